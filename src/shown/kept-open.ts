import { superiorsOf, type Orbat } from '../model/hierarchy.js';
import type { FormationSpreads, Spread } from './formation-spreads.js';
import { idOf, type GraphicChange } from './stage.js';

/** Zooming in and out again does not give exactly the same scale. */
const SAME_SCALE = 1.01;

/** The formations that were in sight during an edit. However crowded it left them, only zooming out closes them. */
export class KeptOpen {
  /** By id, the most metres per pixel at which each is kept open. */
  readonly limits = new Map<string, number>();

  constructor(private readonly stored: Orbat) {}

  /** Keeps these formations open, with their superiors. Returns the ids of all of them. */
  keep(ids: readonly string[], metresPerPixel: number): Set<string> {
    const kept = new Set<string>();
    for (const id of ids) {
      if (kept.has(id)) continue;
      kept.add(id);
      for (const superior of superiorsOf(this.stored, id)) kept.add(superior.id);
    }
    for (const id of kept)
      this.limits.set(id, Math.max(this.limits.get(id) ?? 0, metresPerPixel * SAME_SCALE));
    return kept;
  }

  /** Returns the ids of those that the map has been zoomed out from. */
  release(metresPerPixel: number): string[] {
    const released = [...this.limits.keys()].filter((id) => metresPerPixel > this.limits.get(id)!);
    for (const id of released) this.limits.delete(id);
    return released;
  }
}

/** What was known just before an edit. */
export interface BeforeEdit {
  spreadOf(id: string): Spread | undefined;
  wasRolledUp(id: string): boolean;
}

/**
 * The parents of the units that someone expects to see after their own edit: those that they have put on the map, and
 * those in sight that they have given another parent. Of a formation that is new as a whole, only the head counts.
 */
export function parentsToOpen(
  edits: readonly GraphicChange[],
  { hierarchy }: Orbat,
  spreads: FormationSpreads,
  before: BeforeEdit,
): string[] {
  const isNew = (edit: GraphicChange): boolean =>
    edit.type === 'add' ||
    (edit.type === 'update' && !!edit.fields.geometry && before.spreadOf(edit.id)?.unit?.geometry === null);
  const fresh = new Set(edits.filter(isNew).map(idOf));
  return edits.flatMap((edit) => {
    const id = idOf(edit);
    const parent = hierarchy.parentOf(id)?.id;
    if (parent === undefined) return [];
    const isExpected = fresh.has(id)
      ? !fresh.has(parent)
      : edit.type === 'update' && 'parent' in edit.fields && !before.wasRolledUp(id);
    return isExpected && spreads.of(id).count > 0 ? parent : [];
  });
}
