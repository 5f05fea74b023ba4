import { groundShift } from '../crs/geodesy.js';
import { sameXY } from '../geometry/vector.js';
import type { NewChange } from '../model/change.js';
import { geometryFault } from '../model/geometry.js';
import { isUnit } from '../model/graphic.js';
import { withMemberIds } from '../model/hierarchy.js';
import { membersRolledInto } from '../shown/rolled-up-members.js';
import type { Editor } from './editor.js';
import { movedOverGround } from './ground.js';

/**
 * Makes the move of a rolled-up symbol a move of the members that it stands for, which keep their places among one
 * another. `leftBehind` counts the hidden members, which stay where they are.
 */
export function withMemberMoves(
  editor: Editor,
  given: readonly NewChange[],
): { changes: readonly NewChange[]; leftBehind: number } {
  const { state } = editor;
  let leftBehind = 0;
  const movedOrRemoved = new Set(
    given.flatMap((change) =>
      change?.type === 'remove' || (change?.type === 'update' && change.fields?.geometry !== undefined)
        ? change.id
        : [],
    ),
  );
  const changes = given.flatMap((change): NewChange | NewChange[] => {
    if (change?.type !== 'update' || !change.fields) return change;
    const { id } = change;
    const symbol = state.shown.graphics.get(id);
    if (!symbol?.rolledUp || !isUnit(symbol)) return change;
    const { geometry, ...others } = change.fields;
    if (geometry?.type !== 'Point' || geometryFault(geometry)) return change;
    // A parent without a position goes on standing at the centre of its members.
    const own = state.present.graphics.get(id)!.geometry ? change : { ...change, fields: others };
    if (sameXY(symbol.geometry.coordinates, geometry.coordinates)) return own;
    const shift = groundShift(symbol.geometry.coordinates, geometry.coordinates);
    for (const member of withMemberIds(state.present, [id]))
      if (!state.visible.graphics.get(member) && state.present.graphics.get(member)!.geometry)
        leftBehind += 1;
    const moves = membersRolledInto(state, id)
      .filter((member) => !movedOrRemoved.has(member.id))
      .map((member): NewChange => ({
        type: 'update',
        id: member.id,
        fields: { geometry: movedOverGround(editor, member.geometry, shift) },
      }));
    return [own, ...moves];
  });
  return { changes, leftBehind };
}
