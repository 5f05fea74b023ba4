import { between, optional, readArguments } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { command } from '../../editor/extension.js';
import { runOperation } from '../../editor/operation.js';
import { needsPage, pageService } from '../../editor/page.js';
import { byDrawOrder } from '../../model/draw-order.js';
import { isUnit } from '../../model/graphic.js';
import { problem } from '../../problems/problem.js';
import { fileNameOf } from './file-name.js';

function hasUnits({ state }: Editor): boolean {
  for (const graphic of state.shown.graphics) if (isUnit(graphic)) return true;
  return false;
}

export const exportCommands = [
  command('export', {
    unavailable: needsPage('exportFile'),
    run: (editor, args) =>
      runOperation(editor, problem('exporting', 'Exporting…'), (operation) =>
        pageService(editor, 'exportFile')(args, operation),
      ),
  }),
  command('export-symbols', {
    unavailable: needsPage('zipOfPictures'),
    enabled: hasUnits,
    async run(editor, args) {
      const { frameHeight = 128 } = readArguments(args, { frameHeight: optional(between(8, 1024)) });
      const units = [...editor.state.shown.graphics].filter(isUnit).sort(byDrawOrder(editor.state.layers));
      const zip = await runOperation(
        editor,
        problem('exporting-symbols', 'Drawing the pictures…'),
        (operation) => pageService(editor, 'zipOfPictures')(units, frameHeight, operation),
      );
      if (zip) pageService(editor, 'download')(zip, fileNameOf(editor.state, 'zip'), 'application/zip');
    },
  }),
];
