import { between, optional, readArguments, text } from '../../editor/arguments.js';
import { markSaved, snapshotOf } from '../../editor/baselines.js';
import type { Editor } from '../../editor/editor.js';
import { command } from '../../editor/extension.js';
import { runOperation } from '../../editor/operation.js';
import { supplyPageServices } from '../../editor/page.js';
import { writeOverlay } from '../../formats/index.js';
import { byDrawOrder } from '../../model/draw-order.js';
import { isUnit } from '../../model/graphic.js';
import { problem } from '../../problems/problem.js';
import { chooseFiles, download, fileNameOf } from '../shared/files.js';
import { addTerrainCommand, awaitTerrain } from '../terrain/offer-terrain.js';
import { withSystemClipboard } from './system-clipboard.js';

function hasUnits({ state }: Editor): boolean {
  for (const graphic of state.graphics) if (isUnit(graphic)) return true;
  return false;
}

const browserCommands = [
  addTerrainCommand,
  command('choose-file', {
    toolbar: 'file',
    shortcuts: ['Mod+O'],
    enabled: (editor) => editor.can('open'),
    async run(editor) {
      const [file] = await chooseFiles();
      if (file) await editor.run('open', { file });
    },
  }),
  command('save', {
    toolbar: 'file',
    shortcuts: ['Mod+S'],
    async run(editor, args) {
      const { name = fileNameOf(editor.state, 'geojson') } = readArguments(args, { name: optional(text) });
      const overlay = snapshotOf(editor.state);
      const saved = await runOperation(editor, problem('saving', 'Saving…'), ({ progress }) =>
        writeOverlay(overlay, 'geojson', { onProgress: progress }),
      );
      if (!saved) return;
      download(saved.bytes, name, 'application/geo+json');
      markSaved(editor, overlay);
    },
  }),
  command('export', {
    run: (editor, args) =>
      runOperation(editor, problem('exporting', 'Exporting…'), async (operation) =>
        (await import('../export/export-file.js')).exportFile(editor, args, operation),
      ),
  }),
  command('export-symbols', {
    enabled: hasUnits,
    async run(editor, args) {
      const { frameHeight = 128 } = readArguments(args, { frameHeight: optional(between(8, 1024)) });
      const units = [...editor.state.graphics].filter(isUnit).sort(byDrawOrder(editor.state.layers));
      const zip = await runOperation(
        editor,
        problem('exporting-symbols', 'Drawing the pictures…'),
        async (operation) => {
          const { zipOfPictures } = await import('../../map/export-symbols.js');
          return zipOfPictures(units, frameHeight, operation);
        },
      );
      if (zip) download(zip, fileNameOf(editor.state, 'zip'), 'application/zip');
    },
  }),
];

const equipped = new WeakSet<Editor>();

/** Gives an editor the commands that need a page, except where its host has supplied its own. */
export function equip(editor: Editor): void {
  if (equipped.has(editor)) return;
  equipped.add(editor);
  supplyPageServices(editor, { download, chooseFiles });
  awaitTerrain(editor);
  const commands = editor.extensions('command');
  editor.extend([
    ...browserCommands.filter(({ id }) => !commands.some((other) => other.id === id)),
    ...commands.filter(({ id }) => id === 'copy' || id === 'cut').map(withSystemClipboard),
  ]);
}
