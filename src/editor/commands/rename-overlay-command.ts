import { readArguments, text } from '../arguments.js';
import { command } from '../extension.js';

export const renameOverlay = command('rename-overlay', {
  enabled: ({ state }) => !state.readonly,
  run(editor, args) {
    const name = readArguments(args, { name: text }).name.trim() || null;
    editor.commit([{ type: 'update-settings', fields: { name } }]);
  },
});
