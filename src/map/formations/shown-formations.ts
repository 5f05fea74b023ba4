import type { EditorState } from '../../editor/state.js';
import { isUnit, type Graphic, type Unit } from '../../model/graphic.js';
import { superiorsOf } from '../../model/hierarchy.js';

/** The symbol that a unit is rolled up in, if it is. */
export function holderOf(state: EditorState, id: string): Unit | undefined {
  const { graphics } = state.shown;
  if (graphics.get(id) || !visibleOf(state).get(id)) return undefined;
  return superiorsOf(state, id)
    .map((superior) => graphics.get(superior.id))
    .find(isRolledUp);
}

export const visibleOf = (state: EditorState) => state.graphics;

export const isRolledUp = (graphic: Graphic | undefined): graphic is Unit & { rolledUp: number } =>
  graphic !== undefined && isUnit(graphic) && graphic.rolledUp !== undefined;

/** The units under this one, at any depth, that have a position and are not hidden. */
export function placedMembersOf(state: EditorState, id: string, found: Unit[] = []): Unit[] {
  for (const memberId of state.hierarchy.memberIdsOf(id)) {
    const member = visibleOf(state).get(memberId);
    if (member && isUnit(member)) found.push(member);
    placedMembersOf(state, memberId, found);
  }
  return found;
}
