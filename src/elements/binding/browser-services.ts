import { lazy } from '../../async/lazy.js';
import type { Editor } from '../../editor/editor.js';
import { findPageService, supplyPageServices } from '../../editor/page.js';
import { chooseFiles, download } from '../shared/files.js';
import { supplyTerrainPage } from '../terrain/terrain-page.js';
import { copyToSystemClipboard } from './system-clipboard.js';

const chartExport = lazy(() => import('../orbat-chart/export-command.js'));

/**
 * Gives an editor the services that need a browser but no particular element. They are never withdrawn, so that a
 * host can still save after it has taken the elements out of the page.
 */
export function supplyBrowserServices(editor: Editor): void {
  if (findPageService(editor, 'copyToSystemClipboard')) return;
  supplyPageServices(editor, {
    download,
    chooseFiles,
    copyToSystemClipboard: (graphics) => copyToSystemClipboard(editor, graphics),
    exportFile: async (args, operation) =>
      (await import('../export/export-file.js')).exportFile(editor, args, operation),
    exportChart: async (args) => (await chartExport.load()).exportChart(editor, args),
    exportBriefing: async (args) =>
      (await import('../briefing/export-command.js')).exportBriefing(editor, args),
    zipOfPictures: async (...request) =>
      (await import('../../map/export-symbols.js')).zipOfPictures(...request),
  });
  supplyTerrainPage(editor);
}
