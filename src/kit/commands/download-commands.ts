import { optional, readArguments, text } from '../../editor/arguments.js';
import { markSaved, snapshotOf } from '../../editor/baselines.js';
import { command } from '../../editor/extension.js';
import { runOperation } from '../../editor/operation.js';
import { findPageService, needsPage, pageService } from '../../editor/page.js';
import { writeOverlay } from '../../formats/index.js';
import { problem, ProblemError } from '../../problems/problem.js';
import { fileNameOf } from './file-name.js';

const saving = problem('saving', 'Saving…');

export const downloadCommands = [
  command('save', {
    toolbar: 'file',
    shortcuts: ['Mod+S'],
    unavailable: needsPage('download'),
    failsHarmlessly: false,
    async run(editor, args) {
      const { name } = readArguments(args, { name: optional(text) });
      const saved = await runOperation(editor, saving, async (operation) => {
        const overlay = snapshotOf(editor.state);
        if (overlay.graphics.length === 0 && findPageService(editor, 'document')?.isMissing)
          throw new ProblemError(
            'nothing-loaded',
            'There is nothing to save, since the overlay could not be loaded.',
          );
        const onProgress = (fraction: number) => operation.progress(fraction);
        return { overlay, ...(await writeOverlay(overlay, 'geojson', { onProgress })) };
      });
      if (!saved) return;
      const { overlay, bytes } = saved;
      pageService(editor, 'download')(bytes, name ?? fileNameOf(overlay, 'geojson'), 'application/geo+json');
      markSaved(editor, overlay);
    },
  }),
];
