import { lifeOf } from '../../document/life.js';
import { versionCode } from '../../document/version-triggers.js';
import type { Editor } from '../../editor/editor.js';
import { command } from '../../editor/extension.js';
import { needsPage, pageService } from '../../editor/page.js';
import { fileNameOf } from './file-name.js';

const unavailable = needsPage('document', 'fe-editor');

/** There can be no version before their code has loaded. */
const hasVersions = (editor: Editor): boolean =>
  versionCode.value?.versionsOf(editor).suggested !== undefined;

/** The commands for a provider's source and for earlier versions. */
export const documentCommands = [
  command('reload-source', {
    unavailable,
    enabled: (editor) => lifeOf(editor).canReload,
    run: (editor) => lifeOf(editor).reload(),
  }),
  command('show-versions', {
    unavailable: needsPage('showPane', 'fe-workbench'),
    run: (editor) => pageService(editor, 'showPane')('versions'),
  }),
  command('keep-version', {
    unavailable,
    enabled: (editor) => !lifeOf(editor).isLoading && editor.state.graphics.size > 0,
    failsHarmlessly: false,
    run: (editor) => lifeOf(editor).keepVersion(),
  }),
  command('restore-version', {
    unavailable,
    enabled: (editor) => !editor.state.readonly && hasVersions(editor),
    run: async (editor, args) => (await versionCode.load()).restoreVersion(editor, args),
  }),
  command('download-version', {
    unavailable,
    enabled: hasVersions,
    failsHarmlessly: false,
    run: async (editor, args) => (await versionCode.load()).downloadVersion(editor, args, fileNameOf),
  }),
];
