// What elements ask of extensions at every render. An extension that throws here is switched off.
import type { Editor } from '../../editor/editor.js';
import type { Command, Extension } from '../../editor/extension.js';
import { extensionQueriesOf } from '../../editor/internals.js';

export const askExtension = <Answer>(
  editor: Editor,
  extension: Extension,
  ask: () => Answer,
): Answer | undefined => extensionQueriesOf(editor).queryExtension(extension, ask);

/** The commands that get a button, a menu item and a line in the list of shortcuts. */
export const availableCommands = (editor: Editor): Command[] =>
  editor
    .extensions('command')
    .filter((command) => askExtension(editor, command, () => !command.unavailable?.(editor)));

/** Undefined for a command that is no toggle. */
export const isChecked = (editor: Editor, command: Command): boolean | undefined =>
  askExtension(editor, command, () => command.checked?.(editor));
