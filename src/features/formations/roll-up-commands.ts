import { listOf, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { command } from '../../editor/extension.js';
import { isGiven, namedUnits } from '../../editor/named-units.js';
import type { EditorState } from '../../editor/state.js';
import type { Graphic } from '../../model/graphic.js';
import { superiorsOf } from '../../model/hierarchy.js';

const hasMembers = ({ present: { hierarchy } }: EditorState, { id }: Graphic): boolean =>
  hierarchy.memberIdsOf(id).size > 0;

/** The formation that closing a selected unit means: its own, or else the one that it is in. */
function formationAround(state: EditorState, unit: Graphic): Graphic | undefined {
  const parent = state.present.hierarchy.parentOf(unit.id);
  if (!state.shown.graphics.get(unit.id)?.rolledUp) return hasMembers(state, unit) ? unit : parent;
  // It is closed already, and stands for its parent only if that has no symbol to click.
  return parent?.geometry ? undefined : parent;
}

const idsIn = (args: unknown): readonly string[] | undefined =>
  readArguments(args, { ids: optional(listOf(text)) }).ids;

function setOpen(editor: Editor, entries: readonly (readonly [id: string, open: boolean | null])[]): void {
  const formations = Object.fromEntries(entries.map(([id, open]) => [id, { open }]));
  void editor.run('set-view-options', { formations });
}

function openFormation(editor: Editor, args: unknown): void {
  const { state } = editor;
  const units = namedUnits(state, idsIn(args)).filter((unit) => hasMembers(state, unit));
  const closedAbove = units
    .flatMap(({ id }) => superiorsOf(state.present, id))
    .filter(({ id }) => state.viewOptions.formations?.[id]?.open === false);
  setOpen(editor, [
    ...closedAbove.map(({ id }) => [id, null] as const),
    ...units.map(({ id }) => [id, true] as const),
  ]);
}

function closeFormation(editor: Editor, args: unknown): void {
  const { state } = editor;
  const ids = idsIn(args);
  const units = namedUnits(state, ids);
  const formations = ids
    ? units.filter((unit) => hasMembers(state, unit))
    : units.flatMap((unit) => formationAround(state, unit) ?? []);
  setOpen(
    editor,
    formations.map(({ id }) => [id, false]),
  );
  // What was selected has gone into these symbols.
  if (!ids) editor.set({ selection: new Set(formations.map(({ id }) => id)) });
}

/** Those of the units and their superiors that were opened or closed by hand. */
const setByHand = (state: EditorState, units: readonly Graphic[]): Graphic[] =>
  state.viewOptions.formations
    ? units
        .flatMap((unit) => [unit, ...superiorsOf(state.present, unit.id)])
        .filter(({ id }) => state.viewOptions.formations?.[id]?.open !== undefined)
    : [];

function resetFormation(editor: Editor, args: unknown): void {
  const ids = idsIn(args);
  const units = namedUnits(editor.state, ids);
  setOpen(
    editor,
    (ids ? units : setByHand(editor.state, units)).map(({ id }) => [id, null]),
  );
}

const inSelection =
  (test: (state: EditorState, unit: Graphic) => unknown) =>
  (state: EditorState): boolean =>
    !state.present.hierarchy.isFlat && state.selected.some((unit) => test(state, unit));

export const canOpen = inSelection(
  (state, unit) => unit.rolledUp ?? (hasMembers(state, unit) && !state.shown.graphics.get(unit.id)),
);
export const canClose = inSelection(formationAround);
export const canReset = inSelection((state, unit) => setByHand(state, [unit]).length);

const givenOr =
  (test: (state: EditorState) => boolean) =>
  ({ state }: Editor, args: unknown): boolean =>
    isGiven(args, 'ids') || test(state);

const menus = ['graphic'];

/** These change only how one person looks at the overlay, so they work while it is read-only. */
export const rollUpCommands = [
  command('open-formation', { menus, enabled: givenOr(canOpen), run: openFormation }),
  command('close-formation', { menus, enabled: givenOr(canClose), run: closeFormation }),
  command('reset-formation', { menus, enabled: givenOr(canReset), run: resetFormation }),
];
