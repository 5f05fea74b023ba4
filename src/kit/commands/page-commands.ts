import { canEditTarget } from '../../editor/edit-target.js';
import { command, type Command } from '../../editor/extension.js';
import { findPageService, needsPage, pageService } from '../../editor/page.js';
import { documentCommands } from './document-commands.js';
import { downloadCommands } from './download-commands.js';
import { draftCommands } from './draft-commands.js';
import { exportCommands } from './export-commands.js';
import { mapCommands } from './map-commands.js';

/** The commands that work through a page's services, in the order of their buttons and of the list of shortcuts. */
export const pageCommands: readonly Command[] = [
  command('choose-file', {
    toolbar: 'file',
    shortcuts: ['Mod+O'],
    unavailable: needsPage('chooseFiles'),
    enabled: (editor) => editor.can('open'),
    async run(editor) {
      const [file] = await pageService(editor, 'chooseFiles')();
      if (file) await editor.run('open', { file });
    },
  }),
  ...downloadCommands,
  ...exportCommands,
  ...mapCommands,
  command('search', {
    shortcuts: ['Mod+K'],
    unavailable: needsPage('focusSearch', 'fe-search'),
    run: (editor) => pageService(editor, 'focusSearch')(),
  }),
  command('find-symbol', {
    unavailable: needsPage('focusSymbolSearch', 'fe-panel'),
    enabled: ({ state }) => canEditTarget(state),
    run: (editor) => pageService(editor, 'focusSymbolSearch')(),
  }),
  command('edit-labels', {
    shortcuts: ['F2'],
    menus: ['graphic'],
    unavailable: needsPage('focusLabelEditor', 'fe-label-editor'),
    enabled: ({ state }) => canEditTarget(state),
    run: (editor) => pageService(editor, 'focusLabelEditor')(),
  }),
  command('show-print', {
    toolbar: 'file',
    shortcuts: ['Mod+P'],
    unavailable: needsPage('print', 'fe-print'),
    checked: (editor) => findPageService(editor, 'print')?.isOpen() ?? false,
    run: (editor) => pageService(editor, 'print').toggle(),
  }),
  command('export-page', {
    unavailable: needsPage('print', 'fe-print'),
    run: (editor, args) => pageService(editor, 'print').exportPage(args),
  }),
  command('show-import', {
    toolbar: 'file',
    unavailable: needsPage('showImport', 'fe-import'),
    enabled: (editor) => editor.can('import'),
    run: (editor, args) => pageService(editor, 'showImport')(args),
  }),
  command('show-export', {
    toolbar: 'file',
    unavailable: needsPage('showExport', 'fe-export'),
    run: (editor) => pageService(editor, 'showExport')(),
  }),
  ...draftCommands,
  ...documentCommands,
];
