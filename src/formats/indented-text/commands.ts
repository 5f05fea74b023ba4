import { lazy } from '../../async/lazy.js';
import { command } from '../../editor/extension.js';

const adding = lazy(async () => (await import('./add-text.js')).loadAdding());

export const addIndentedText = command('add-indented-text', {
  enabled: ({ state }) => !state.readonly,
  run: (editor, args) => adding.use((body) => body.add(editor, args)),
});
