import { editsTemplate } from '../../editor/edit-target.js';
import { isEditing } from '../../editor/state.js';
import { editRefusal } from '../../shown/editability.js';
import type { View } from '../shared/controls.js';
import type { CellEdit, Column } from './columns.js';

/** How a cell can be edited, or undefined if it cannot be at present. */
export function editOf({ editor: { state } }: View, id: string, column: Column): CellEdit | undefined {
  const graphic = state.visible.graphics.get(id);
  return graphic && !editRefusal(state, graphic) ? column.edit?.(graphic) : undefined;
}

/** The Navigate tool allows no edits, so an edit in the table switches to the Edit tool. */
export function allowEdits({ editor: { state }, request }: View): void {
  if (!state.readonly && !isEditing(state)) request('set-tool', { tool: 'edit' });
}

/** A code goes through `set-sidc`, which knows what a graphic may become, and acts on the selection. */
function recode({ editor: { state }, request }: View, id: string, sidc: string): void {
  const { selection } = state;
  if (editsTemplate(state)) request('set-tool', { tool: 'edit' });
  request('select', { ids: [id] });
  request('set-sidc', { sidc });
  request('select', { ids: [...selection] });
}

/** Gives a column's cells one value, in one undo step. Throws a `ProblemError`, changing none, if any refuses it. */
export function writeCells(view: View, ids: readonly string[], column: Column, value: string): void {
  const edits = ids.flatMap((id) => {
    // Read now, since someone else may have changed the graphic while the value was typed.
    const edit = editOf(view, id, column);
    return edit && edit.value !== value ? [[id, edit] as const] : [];
  });
  if (edits.length > 0)
    column.write?.(
      view,
      edits.map(([id]) => id),
      value,
    );
  const updates = edits.flatMap(([id, edit]) => (edit.patch ? [[id, edit.patch(value)] as const] : []));
  if (!updates[0]) return;
  const [id, fields] = updates[0];
  allowEdits(view);
  if (updates.length > 1) view.request('update-graphics', { fieldsById: Object.fromEntries(updates) });
  else if (fields.sidc) recode(view, id, fields.sidc);
  else view.request('update-graphic', { id, fields });
}
