import { listOf, optional, readArguments, text } from '../../editor/arguments.js';
import { zoomToGraphics } from '../../editor/commands/view-commands.js';
import type { Editor } from '../../editor/editor.js';
import { namedUnits, selectedWithRolledUp, topmost } from '../../editor/named-units.js';
import { notifySkipped } from '../../editor/selection/skipped-notice.js';
import type { EditorState } from '../../editor/state.js';
import type { Graphic } from '../../model/graphic.js';
import { formationOf, isInOrbat } from '../../model/hierarchy.js';
import { ProblemError } from '../../problems/problem.js';
import { selectableIn } from '../../shown/editability.js';

export { duplicateFormation } from './duplicate-formation.js';
export { placeFormation } from './place-formation.js';

const unitsOfFormations = (state: EditorState, ids: readonly string[] | undefined): Graphic[] =>
  topmost(state, namedUnits(state, ids)).flatMap((top) => formationOf(state, top));

export function selectFormation(editor: Editor, args: unknown): void {
  const { ids } = readArguments(args, { ids: optional(listOf(text)) });
  const members = unitsOfFormations(editor.state, ids).map(({ id }) => id);
  const selection = new Set([...(ids ? [] : editor.state.selection), ...members]);
  editor.set({ selection });
  notifySkipped(editor, selection.size - editor.state.selection.size);
}

export function zoomToFormation({ state, cameras }: Editor, args: unknown): void {
  const { id } = readArguments(args, { id: optional(text) });
  const placed = unitsOfFormations(state, id === undefined ? id : [id]).filter(({ geometry }) => geometry);
  if (placed.length === 0)
    throw new ProblemError('formation-not-placed', 'Nothing in this formation is on the map yet.');
  zoomToGraphics(cameras[0], placed);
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
