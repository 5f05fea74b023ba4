import { command } from '../../editor/extension.js';
import { needsPage, pageService } from '../../editor/page.js';

const unavailable = needsPage('unreadableDraft', 'fe-editor autosave');

/** What a user can do with stored data that autosave cannot read. */
export const draftCommands = [
  command('export-draft', {
    unavailable,
    enabled: (editor) => pageService(editor, 'unreadableDraft').canExport(),
    async run(editor) {
      const json = await pageService(editor, 'unreadableDraft').dump();
      pageService(editor, 'download')(json, 'stored-data.json', 'application/json');
    },
  }),
  command('discard-damaged-draft', {
    unavailable,
    enabled: (editor) => pageService(editor, 'unreadableDraft').canDiscard() && !editor.state.readonly,
    async run(editor) {
      await pageService(editor, 'unreadableDraft').discard();
      editor.set({ notice: undefined });
    },
  }),
];
