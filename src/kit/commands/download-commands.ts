import { optional, readArguments, text } from '../../editor/arguments.js';
import { markSaved, snapshotOf } from '../../editor/baselines.js';
import { command } from '../../editor/extension.js';
import { runOperation } from '../../editor/operation.js';
import { needsPage, pageService } from '../../editor/page.js';
import { writeOverlay } from '../../formats/index.js';
import { problem } from '../../problems/problem.js';
import { fileNameOf } from './file-name.js';

export const downloadCommands = [
  command('save', {
    toolbar: 'file',
    shortcuts: ['Mod+S'],
    unavailable: needsPage('download'),
    async run(editor, args) {
      const { name = fileNameOf(editor.state, 'geojson') } = readArguments(args, { name: optional(text) });
      const overlay = snapshotOf(editor.state);
      const saved = await runOperation(editor, problem('saving', 'Saving…'), (operation) =>
        writeOverlay(overlay, 'geojson', { onProgress: (fraction) => operation.progress(fraction) }),
      );
      if (!saved) return;
      pageService(editor, 'download')(saved.bytes, name, 'application/geo+json');
      markSaved(editor, overlay);
    },
  }),
];
