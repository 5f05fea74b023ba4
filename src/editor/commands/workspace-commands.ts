import { ProblemError } from '../../problems/problem.js';
import { file, listOf, readArguments, text } from '../arguments.js';
import { command } from '../extension.js';
import { notPresent } from '../named-units.js';
import { noticesOf } from '../notices.js';
import { setLayerContent } from '../layer-contents.js';
import { notifySkipped } from '../selection/skipped-notice.js';
import { cancelOperation } from '../operation.js';

export const workspaceCommands = [
  command('select', {
    run(editor, args) {
      const { ids } = readArguments(args, { ids: listOf(text) });
      const id = ids.find((candidate) => !editor.state.graphics.get(candidate));
      if (id !== undefined)
        throw new ProblemError('unknown-graphic', `There is no graphic with the id “${id}”.`, { id });
      const { graphics, present } = editor.state;
      const selection = new Set(ids.filter((one) => present.graphics.get(one)));
      editor.set({ selection });
      const absent = ids.find((one) => !selection.has(one));
      if (absent)
        editor.set({ notice: { severity: 'info', summary: notPresent(graphics.get(absent)!), details: [] } });
      notifySkipped(editor, selection.size - editor.state.selection.size);
    },
  }),
  command('select-all', {
    menus: ['map'],
    shortcuts: ['Mod+A'],
    enabled: ({ state }) => state.present.graphics.size > 0,
    run(editor) {
      // Setting a selection leaves out whatever is locked.
      editor.set({ selection: new Set(Array.from(editor.state.visible.graphics, ({ id }) => id)) });
    },
  }),
  command('select-none', {
    shortcuts: ['Escape'],
    enabled: ({ state }) => state.selection.size > 0,
    run: (editor) => editor.set({ selection: new Set() }),
  }),
  command('supply-layer', {
    run(editor, args) {
      const { layer, files } = readArguments(args, { layer: text, files: listOf(file) });
      setLayerContent(editor, layer, { files: [...files] });
    },
  }),
  command('cancel-operation', {
    enabled: ({ state }) => state.operation !== undefined,
    run: cancelOperation,
  }),
  command('dismiss-notice', {
    run: (editor) => noticesOf(editor).withdraw((notice) => notice === editor.state.notice),
  }),
];
