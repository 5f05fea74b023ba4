import { ProblemError } from '../../problems/problem.js';
import { file, listOf, readArguments, text } from '../arguments.js';
import { command } from '../extension.js';
import { notePassedOver } from '../selection/closed-layers.js';
import { isPickable } from '../state.js';
import { cancelOperation } from '../operation.js';

export const workspaceCommands = [
  command('select', {
    run(editor, args) {
      const { ids } = readArguments(args, { ids: listOf(text) });
      const id = ids.find((candidate) => !editor.state.graphics.get(candidate));
      if (id !== undefined)
        throw new ProblemError('unknown-graphic', `There is no graphic with the id “${id}”.`, { id });
      const selection = new Set(ids);
      editor.set({ selection });
      notePassedOver(editor, selection.size - editor.state.selection.size);
    },
  }),
  command('select-all', {
    menus: ['map'],
    shortcuts: ['Mod+A'],
    enabled: ({ state }) => state.graphics.size > 0,
    run(editor) {
      const pickable = [...editor.state.graphics].filter((graphic) => isPickable(editor.state, graphic));
      editor.set({ selection: new Set(pickable.map(({ id }) => id)) });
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
      editor.set({ contents: new Map(editor.state.contents).set(layer, { files: [...files] }) });
    },
  }),
  command('cancel-operation', {
    enabled: ({ state }) => state.operation !== undefined,
    run: cancelOperation,
  }),
  command('dismiss-notice', { run: (editor) => editor.set({ notice: undefined }) }),
];
