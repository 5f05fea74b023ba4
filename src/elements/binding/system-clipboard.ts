import type { Editor } from '../../editor/editor.js';
import type { Slot } from '../../editor/slot.js';
import { hasCopy } from '../../formats/clipboard-commands.js';
import type { Graphic } from '../../model/graphic.js';
import { problem } from '../../problems/problem.js';
import type { Request } from './shortcuts.js';

/**
 * The text that the editor last put on the system's clipboard, or null while that is under way or if it was refused.
 * It is changed in place, since nothing renders it.
 */
const lastWritten: Slot<{ text?: string | null }> = { initial: () => ({}) };

const nothingToPaste = problem('hint-paste', 'There is nothing to paste. Copy something first.');

export function copyToSystemClipboard(editor: Editor, graphics: readonly Graphic[]): void {
  const written = editor.readSlot(lastWritten);
  const { state } = editor;
  written.text = null;
  import('./write-clipboard.js')
    .then(({ writeGraphics }) => writeGraphics(state, graphics))
    .then(
      (text) => (written.text = text),
      // The editor's own clipboard still works, and is the newer until the user may have copied in another window.
      () => addEventListener('blur', () => (written.text ??= ''), { once: true }),
    );
}

/** The browser hands over the clipboard only in the paste event that follows the key, if it sends one at all. */
export function pasteAfterKey(editor: Editor, request: Request, command: string, page: Document): void {
  let args: { text: string } | undefined;
  // Judged at once: a moment later our own copy may have reached the clipboard, and make this text look newer.
  const read = ({ clipboardData }: ClipboardEvent): void => {
    const [text, own] = [clipboardData?.getData('text/plain') ?? '', editor.readSlot(lastWritten).text];
    if (own !== null && text.trim() !== '' && text.replace(/\r/g, '') !== own) args = { text };
  };
  page.addEventListener('paste', read);
  setTimeout(() => {
    page.removeEventListener('paste', read);
    if (editor.state.readonly) return;
    if (!args && !hasCopy(editor))
      return editor.set({ notice: { severity: 'info', summary: nothingToPaste, details: [] } });
    // Navigate allows no edits, but whoever presses this key wants one.
    if (editor.state.tool === 'navigate') request('set-tool', { tool: 'edit' });
    request(command, args);
  });
}
