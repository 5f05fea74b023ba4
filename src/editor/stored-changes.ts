import { groundShift } from '../crs/geodesy.js';
import { sameXY } from '../geometry/vector.js';
import { fieldsOf, type GraphicPatch, type NewChange } from '../model/change.js';
import { geometryFault } from '../model/geometry.js';
import { isUnit } from '../model/graphic.js';
import { withMemberIds } from '../model/hierarchy.js';
import { membersRolledInto } from '../shown/rolled-up-members.js';
import type { Editor } from './editor.js';
import { movedOverGround } from './ground.js';
import type { EditorState } from './state.js';

/** A patch that was made by copying a shown graphic must not store the labels or the leader that were derived for it. */
function withoutDerived(state: EditorState, id: string, given: GraphicPatch): GraphicPatch {
  const [shown, own] = [state.shown.graphics.get(id), state.visible.graphics.get(id)];
  if (!shown || !own || shown === own) return given;
  const { rolledUp, ...fields } = given;
  for (const field of ['labels', 'parameters'] as const) {
    const entries = Object.entries(fieldsOf(given[field]));
    const isDerived = ([name, value]: [string, unknown]): boolean =>
      value === fieldsOf(shown[field])[name] && value !== fieldsOf(own[field])[name];
    // A label on its own has been typed.
    if (entries.length > +(field === 'labels'))
      Object.assign(fields, { [field]: Object.fromEntries(entries.filter((entry) => !isDerived(entry))) });
  }
  return fields;
}

/**
 * Turns a user's changes to shown graphics into changes of the stored records. Moving a rolled-up symbol moves the
 * members that it stands for as one rigid body. `leftBehind` counts the hidden members, which stay where they are.
 */
export function storedChanges(
  editor: Editor,
  given: readonly NewChange[],
): { changes: readonly NewChange[]; leftBehind: number } {
  const { state } = editor;
  let leftBehind = 0;
  if (state.hierarchy.isFlat) return { changes: given, leftBehind };
  const movedOrRemoved = new Set(
    given.flatMap((change) =>
      change?.type === 'remove' || (change?.type === 'update' && change.fields?.geometry !== undefined)
        ? change.id
        : [],
    ),
  );
  const changes = given.flatMap((change): NewChange | NewChange[] => {
    if (change?.type === 'add' && change.graphic?.rolledUp)
      return { ...change, graphic: { ...change.graphic, rolledUp: undefined } };
    if (change?.type !== 'update' || !change.fields) return change;
    const { id } = change;
    const fields = withoutDerived(state, id, change.fields);
    const symbol = state.shown.graphics.get(id);
    if (!symbol?.rolledUp || !isUnit(symbol))
      return fields === change.fields ? change : { ...change, fields };
    const { geometry, ...others } = fields;
    if (geometry?.type !== 'Point' || geometryFault(geometry))
      return { ...change, fields: { ...others, geometry } };
    const own = { ...change, fields: state.graphics.get(id)!.geometry ? { ...others, geometry } : others };
    if (sameXY(symbol.geometry.coordinates, geometry.coordinates)) return own;
    const shift = groundShift(symbol.geometry.coordinates, geometry.coordinates);
    for (const member of withMemberIds(state, [id]))
      if (!state.visible.graphics.get(member) && state.graphics.get(member)!.geometry) leftBehind += 1;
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
