import { lazy } from '../../async/lazy.js';
import { command } from '../../editor/extension.js';
import { loadVocabulary } from '../../vocabulary/vocabulary.js';

const adding = lazy(() => import('./add-indented-text.js'));

export const addIndentedText = command('add-indented-text', {
  enabled: ({ state }) => !state.readonly,
  failsHarmlessly: true,
  run: async (editor, args) => (await adding.load()).addIndentedText(editor, args),
});

const renaming = lazy(async () => {
  const [{ renameUnit }, vocabulary] = await Promise.all([import('./rename-unit.js'), loadVocabulary()]);
  return { renameUnit, vocabulary };
});

/** For a box that is about to send a name, so that it is used at once. The command reports a failure to load. */
export const prepareRenaming = (): void => void renaming.load().catch(() => undefined);

export const renameUnit = command('rename-unit', {
  enabled: ({ state }) => !state.readonly,
  run: (editor, args) => renaming.use(({ renameUnit, vocabulary }) => renameUnit(editor, args, vocabulary)),
});
