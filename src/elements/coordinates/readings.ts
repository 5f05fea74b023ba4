import type { Editor } from '../../editor/editor.js';
import type { Position } from '../../geometry/position.js';

/** Something known of a place, such as its height. `label` names it, and `text` is shown. */
export type Reading = (position: Position) => { readonly label: string; readonly text: string } | undefined;

const readings = new WeakMap<Editor, readonly Reading[]>();

export const readingsOf = (editor: Editor): readonly Reading[] => readings.get(editor) ?? [];

/** Has every `<fe-coordinates>` of an editor show a reading for the pointer, until the result is called. */
export function addReading(editor: Editor, reading: Reading): () => void {
  const keep = (kept: readonly Reading[]): void => {
    readings.set(editor, kept);
    editor.redraw();
  };
  keep([...readingsOf(editor), reading]);
  return () => keep(readingsOf(editor).filter((other) => other !== reading));
}
