import type { Pixel } from '../../editor/map-view.js';
import type { Editor } from '../../editor/editor.js';
import { isUnit, type Unit } from '../../model/graphic.js';
import { isInOrbat } from '../../model/hierarchy.js';
import { relationshipLine, type RelationshipLine } from '../../model/relationship-lines.js';

/** A unit's symbol, or the middle of its members if it has no position. */
interface LineEnd {
  readonly id: string;
  readonly pixel: Pixel;
  readonly hasSymbol: boolean;
}

export interface CommandLine {
  readonly parent: LineEnd;
  readonly member: LineEnd;
  readonly dash: RelationshipLine;
}

/** From each selected unit to its parent and its members. A unit that is hidden, or rolled up in another, has none. */
export function commandLinesOf(
  { state, preview }: Pick<Editor, 'state' | 'preview'>,
  pixelOf: (unit: Unit) => Pixel | undefined,
): CommandLine[] {
  const { shown, present } = state;
  const { hierarchy } = present;
  const ends = new Map<string, LineEnd | undefined>();
  const endOf = (id: string): LineEnd | undefined => {
    if (!ends.has(id)) ends.set(id, findEnd(id));
    return ends.get(id);
  };
  const findEnd = (id: string): LineEnd | undefined => {
    const unit = shown.graphics.get(id) && (preview.graphics.get(id) ?? shown.graphics.get(id));
    if (unit && isUnit(unit)) {
      const pixel = pixelOf(unit);
      return pixel && { id, pixel, hasSymbol: true };
    }
    if (!unit || unit.geometry) return undefined;
    const pixels = [...hierarchy.memberIdsOf(id)].flatMap((member) => endOf(member) ?? []);
    const mean = (axis: 0 | 1): number =>
      pixels.reduce((sum, { pixel }) => sum + pixel[axis], 0) / pixels.length;
    return pixels.length > 0 ? { id, pixel: [mean(0), mean(1)], hasSymbol: false } : undefined;
  };

  // A line belongs to the member at its lower end, so a selected parent and member share one.
  const memberIds = new Set<string>();
  for (const id of state.selection) {
    if (!isInOrbat(state.present.graphics.get(id))) continue;
    memberIds.add(id);
    for (const member of hierarchy.memberIdsOf(id)) memberIds.add(member);
  }
  return [...memberIds].flatMap((id) => {
    const parentId = hierarchy.parentOf(id)?.id;
    const member = parentId !== undefined && endOf(id);
    const parent = member && endOf(parentId);
    return parent
      ? { parent, member, dash: relationshipLine(state.present.graphics.get(id)?.relationship) }
      : [];
  });
}
