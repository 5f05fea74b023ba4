import type { Editor } from '../../editor/editor.js';
import type { Slot } from '../../editor/slot.js';
import type { Graphic } from '../../model/graphic.js';

/**
 * The text that the editor last put on the system's clipboard, or null while that is under way or if it was refused.
 * It is changed in place, since nothing renders it.
 */
const lastWritten: Slot<{ text?: string | null }> = { initial: () => ({}) };

async function writeGeoJson(editor: Editor, graphics: readonly Graphic[]): Promise<void> {
  const written = editor.readSlot(lastWritten);
  written.text = null;
  const { state } = editor;
  const { copiedText } = await import('../../formats/copied-text.js');
  const text = copiedText(state, graphics);
  await navigator.clipboard.writeText(text);
  written.text = text;
}

export function copyToSystemClipboard(editor: Editor, graphics: readonly Graphic[]): void {
  // Where the page may not use the system's clipboard, the editor's own still works.
  writeGeoJson(editor, graphics).catch(() => undefined);
}

/** The arguments of `paste` for the system clipboard's text: none, if the editor's own copy is the newer. */
export function pasteArguments(editor: Editor, text: string): { text: string } | undefined {
  const own = editor.readSlot(lastWritten).text;
  return own === null || text.trim() === '' || text.replace(/\r/g, '') === own ? undefined : { text };
}
