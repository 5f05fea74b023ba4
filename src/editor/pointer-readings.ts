import type { Position } from '../geometry/position.js';
import type { Editor } from './editor.js';
import { addToSlot, listSlot } from './slot.js';

/** Something known of a place, such as its height. `label` names it, and `text` is shown. */
export type Reading = (position: Position) => { readonly label: string; readonly text: string } | undefined;

const readings = listSlot<Reading>();

export const readingsOf = (editor: Editor): readonly Reading[] => editor.readSlot(readings);

/** Has every `<fe-coordinates>` of an editor show a reading for the pointer, until the returned function is called. */
export const addReading = (editor: Editor, reading: Reading): (() => void) =>
  addToSlot(editor, readings, reading);
