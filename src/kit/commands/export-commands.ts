import { lazy } from '../../async/lazy.js';
import type { Editor } from '../../editor/editor.js';
import { command } from '../../editor/extension.js';
import { runOperation } from '../../editor/operation.js';
import { needsPage, pageService } from '../../editor/page.js';
import { isUnit } from '../../model/graphic.js';
import { problem } from '../../problems/problem.js';

/** The control loads this before it is first used, so that a tick takes effect at once. */
export const choosing = lazy(() => import('../../handover/choice.js'));

/** Arguments may ask for units that are not shown. */
function hasUnits({ state }: Editor, args: unknown): boolean {
  for (const graphic of (args ? state : state.visible).graphics) if (isUnit(graphic)) return true;
  return false;
}

export const exportCommands = [
  command('set-handover', { run: (editor, args) => choosing.use((body) => body.setHandover(editor, args)) }),
  command('export', {
    unavailable: needsPage('exportFile'),
    run: (editor, args) =>
      runOperation(editor, problem('exporting', 'Exporting…'), (operation) =>
        pageService(editor, 'exportFile')(args, operation),
      ),
  }),
  command('export-matrix', {
    unavailable: needsPage('download'),
    run: (editor, args) =>
      runOperation(editor, problem('exporting', 'Exporting…'), async () =>
        (await import('./export-matrix.js')).exportMatrix(editor, args),
      ),
  }),
  command('export-symbols', {
    unavailable: needsPage('zipOfPictures'),
    enabled: hasUnits,
    run: (editor, args) =>
      runOperation(editor, problem('exporting-symbols', 'Drawing the pictures…'), async (operation) =>
        (await import('./export-symbols.js')).exportSymbols(editor, args, operation),
      ),
  }),
];
