import type { Editor } from '../../editor/editor.js';
import type { Command } from '../../editor/extension.js';
import { copiedGraphics } from '../../formats/clipboard-commands.js';
import { writeOverlay } from '../../formats/index.js';

/** What each editor last put on the system's clipboard; null while that is unknown or was refused. */
const written = new WeakMap<Editor, string | null>();

async function share(editor: Editor): Promise<void> {
  written.set(editor, null);
  const { bytes } = await writeOverlay({ ...editor.state, graphics: copiedGraphics(editor) });
  const text = new TextDecoder().decode(bytes);
  await navigator.clipboard.writeText(text);
  written.set(editor, text);
}

/** Also offers what is copied to other tabs and programs, as GeoJSON. */
export function withSystemClipboard(command: Command): Command {
  return {
    ...command,
    run(editor, args) {
      const done = command.run(editor, args);
      // Where the page may not use the system's clipboard, the editor's own still works.
      share(editor).catch(() => undefined);
      return done;
    },
  };
}

/** The arguments of `paste` for the system clipboard's text: none, if the editor's own copy is the newer. */
export function pasteArguments(editor: Editor, text: string): { text: string } | undefined {
  const own = written.get(editor);
  return own === null || text.trim() === '' || text.replace(/\r/g, '') === own ? undefined : { text };
}
