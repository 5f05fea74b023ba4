import { lazy } from '../../async/lazy.js';
import { command } from '../../editor/extension.js';

const adding = lazy(() => import('./add-indented-text.js'));

export const addIndentedText = command('add-indented-text', {
  enabled: ({ state }) => !state.readonly,
  failsHarmlessly: true,
  run: async (editor, args) => (await adding.load()).addIndentedText(editor, args),
});
