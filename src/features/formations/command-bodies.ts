import { listOf, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { namedUnits, selectedWithRolledUp, topmost } from '../../editor/named-units.js';
import { notifySkipped } from '../../editor/selection/skipped-notice.js';
import type { EditorState } from '../../editor/state.js';
import type { Graphic } from '../../model/graphic.js';
import { formationOf, isInOrbat } from '../../model/hierarchy.js';
import { selectableIn } from '../../shown/editability.js';

export { duplicateFormation } from './duplicate-formation.js';
export { placeFormation } from './place-formation.js';
export { zoomToFormation } from './zoom-to-formation.js';

const unitsOfFormations = (state: EditorState, ids: readonly string[] | undefined): Graphic[] =>
  topmost(state.present, namedUnits(state, ids)).flatMap((top) => formationOf(state.present, top));

export function selectFormation(editor: Editor, args: unknown): void {
  const { ids } = readArguments(args, { ids: optional(listOf(text)) });
  const members = unitsOfFormations(editor.state, ids).map(({ id }) => id);
  const selection = new Set([...(ids ? [] : editor.state.selection), ...members]);
  editor.set({ selection });
  notifySkipped(editor, selection.size - editor.state.selection.size);
}

export function unplace(editor: Editor, args: unknown): void {
  const { state } = editor;
  const { ids } = readArguments(args, { ids: optional(listOf(text)) });
  const named = ids ? namedUnits(state, ids) : selectedWithRolledUp(state).filter(isInOrbat);
  const placed = named.filter(({ geometry }) => geometry);
  // A unit that is named is refused, whereas a member that only came along is left where it is.
  const units = ids ? placed : placed.filter(selectableIn(state));
  const fields = { geometry: null, parameters: { leader: null } };
  if (editor.commit(units.map(({ id }) => ({ type: 'update', id, fields }))))
    notifySkipped(editor, placed.length - units.length);
}
