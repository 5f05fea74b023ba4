import type { Change } from '../model/change.js';
import { isOrderKey } from '../model/draw-order.js';
import type { Graphic } from '../model/graphic.js';
import { formationOf, memberOrderOf, membersOfUnit, superiorsOf, type Orbat } from '../model/hierarchy.js';
import { relabelling } from '../model/higher-formation.js';
import { selectableIn } from '../shown/editability.js';
import { keyChanges, keyJustAfter } from './member-order.js';
import { topmost } from './named-units.js';
import type { EditorState } from './state.js';

export const removalOf = (graphics: Iterable<Graphic>): Change[] =>
  Array.from(graphics, ({ id }) => ({ type: 'remove', id }));

/** The units that are under any of these graphics, at any depth, and are not among them. */
export function membersBeyond(orbat: Orbat, graphics: readonly Graphic[]): Graphic[] {
  if (orbat.hierarchy.isFlat) return [];
  const all = new Set(graphics);
  return topmost(orbat, graphics)
    .flatMap((top) => formationOf(orbat, top))
    .filter((unit) => !all.has(unit));
}

/**
 * Removes graphics of `orbat`. The write path moves their members up. This gives those members their parent's place in the
 * order, and keeps their labels true.
 */
export function deletionOf(
  state: EditorState,
  graphics: readonly Graphic[],
  orbat: Orbat = state.present,
): Change[] {
  const members = membersBeyond(orbat, graphics);
  if (members.length === 0) return removalOf(graphics);
  const [removed, canEdit] = [new Set(graphics), selectableIn(state)];
  const keptUnder = ({ id }: Graphic): Graphic[] =>
    membersOfUnit(orbat, id).flatMap((member) => (removed.has(member) ? keptUnder(member) : member));
  const places = graphics.flatMap((unit) => {
    const key = memberOrderOf(unit);
    const hasPlace = isOrderKey(key) && !removed.has(orbat.hierarchy.parentOf(unit.id)!);
    return hasPlace ? keyChanges(keptUnder(unit).filter(canEdit), key, keyJustAfter(key)) : [];
  });
  const labels = members.filter(canEdit).flatMap((unit) => {
    const before = superiorsOf(orbat, unit.id);
    const after = before.filter((superior) => !removed.has(superior));
    return relabelling(unit, before, after);
  });
  return [...removalOf(graphics), ...places, ...labels];
}
