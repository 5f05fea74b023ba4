import type { Change } from '../model/change.js';
import type { Graphic } from '../model/graphic.js';
import { formationOf, superiorsOf } from '../model/hierarchy.js';
import { relabelling } from '../model/higher-formation.js';
import { selectableIn } from '../shown/editability.js';
import { topmost } from './named-units.js';
import type { EditorState } from './state.js';

export const removalOf = (graphics: Iterable<Graphic>): Change[] =>
  Array.from(graphics, ({ id }) => ({ type: 'remove', id }));

/** The units that are under any of these graphics, at any depth, and are not among them. */
export function membersBeyond(state: EditorState, graphics: readonly Graphic[]): Graphic[] {
  if (state.hierarchy.isFlat) return [];
  const all = new Set(graphics);
  return topmost(state, graphics)
    .flatMap((top) => formationOf(state, top))
    .filter((unit) => !all.has(unit));
}

/** Removes stored graphics. The write path moves their members up, and this keeps those members' labels true. */
export function deletionOf(state: EditorState, graphics: readonly Graphic[]): Change[] {
  const removed = new Set(graphics);
  const labels = membersBeyond(state, graphics)
    .filter(selectableIn(state))
    .flatMap((unit) => {
      const before = superiorsOf(state, unit.id);
      const after = before.filter((superior) => !removed.has(superior));
      return relabelling(unit, before, after);
    });
  return [...removalOf(graphics), ...labels];
}
