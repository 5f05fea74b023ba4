import { spatialReference } from '../../crs/spatial-reference.js';
import {
  argumentType,
  between,
  crs as system,
  file,
  listOf,
  oneOf,
  optional,
  readArguments,
  text,
} from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { command, type Command } from '../../editor/extension.js';
import { runOperation } from '../../editor/operation.js';
import type { Position } from '../../geometry/position.js';
import { readWorldFile, writeWorldFile } from '../../geometry/world-file.js';
import { registrationOf } from '../../map/scan/registration.js';
import { decodeImage, isPrj, isWorldFile, picturesAmong } from '../../map/scan/scan-image.js';
import {
  FITS,
  isControlPair,
  isScan,
  scanOf,
  type ControlPair,
  type ScanSource,
} from '../../map/scan/scan-source.js';
import { orderBetween } from '../../model/draw-order.js';
import { randomId } from '../../model/graphic.js';
import { sameJson } from '../../model/json.js';
import { holdsGraphics, type Layer } from '../../model/overlay.js';
import { problem, ProblemError } from '../../problems/problem.js';
import { decodeText } from '../../text/decode-text.js';
import { displaysOf } from '../map/display-controller.js';
import { download } from '../shared/files.js';

type Companions = Pick<ScanSource, 'worldFile' | 'crs'>;

const controlPair = argumentType<ControlPair>('a pair with an “image” point and a “position”', isControlPair);
const isWritable = ({ state }: Editor): boolean => !state.readonly;
const bytesOf = async (given: File): Promise<Uint8Array> => new Uint8Array(await given.arrayBuffer());
const stemOf = (name: string): string => name.replace(/\.[^.]*$/, '');

function scanLayer({ state }: Editor, args: unknown): Layer {
  const { layer: id } = readArguments(args, { layer: text });
  const layer = state.layers.find((candidate) => candidate.id === id && isScan(candidate));
  if (layer) return layer;
  throw new ProblemError('unknown-layer', `There is no scan with the id “${id}”.`, { id });
}

function onlyOne(files: readonly File[]): File | undefined {
  if (files.length < 2) return files[0];
  const names = files.map(({ name }) => name).join(', ');
  throw new ProblemError('scan-too-many-files', `Open one scan at a time, not ${names}.`, { names });
}

/** What a world file and a .prj among the files say. */
async function companionsOf(files: readonly File[]): Promise<Companions> {
  const [world, prj] = [onlyOne(files.filter(isWorldFile)), onlyOne(files.filter(isPrj))];
  const crs = prj && decodeText(await bytesOf(prj));
  if (crs !== undefined) await spatialReference(crs);
  return { ...(world && { worldFile: readWorldFile(await bytesOf(world)) }), ...(prj && { crs }) };
}

/** A world file replaces the pairs. A system that nothing was placed in yet was only the map's, and is dropped. */
function withCompanions(scan: ScanSource, companions: Companions): ScanSource {
  if (!companions.worldFile) return { ...scan, ...companions };
  const { crs, ...rest } = scan;
  const wasUsed = crs !== undefined && (scan.worldFile !== undefined || scan.pairs.length > 0);
  return { ...rest, ...(wasUsed && { crs }), pairs: [], ...companions };
}

/** Above the scans that are there, and below all graphics. */
function orderForScan(layers: readonly Layer[]): string {
  const above = layers.find(holdsGraphics)?.order ?? '';
  return orderBetween(layers.findLast(({ order }) => order < above)?.order, above);
}

async function showScan({ cameras }: Editor, scan: ScanSource): Promise<void> {
  const { registration } = await registrationOf(scan);
  const fractions = [0, 0.25, 0.5, 0.75, 1];
  const points = fractions.flatMap((x) => fractions.map((y): Position => [x * scan.width, y * scan.height]));
  const places = points.map((point) => registration?.toGround(point)).filter((place) => place !== undefined);
  if (places.length > 0) cameras[0]?.fit(places);
}

/** A picture and its world file are named alike: the first and last letters of its extension, and a w. */
function worldFileName(name: string): string {
  const [, first, last] = /\.(\w)\w*(\w)$/.exec(name) ?? [];
  return `${stemOf(name)}.${first && last ? `${first}${last}w`.toLowerCase() : 'wld'}`;
}

export const scanCommands = (): Command[] => [
  command('add-scan', {
    enabled: isWritable,
    async run(editor, args) {
      const { files } = readArguments(args, { files: listOf(file) });
      const picture = onlyOne(picturesAmong(files));
      if (!picture) throw new ProblemError('scan-no-picture', 'Choose a PNG or JPEG picture of the map.');
      const { name } = picture;
      const read = await runOperation(editor, problem('opening', `Opening ${name}…`, { name }), () =>
        Promise.all([decodeImage(picture), companionsOf(files)]),
      );
      if (!read) return;
      const [{ width, height }, companions] = read;
      const known = companions.worldFile ? {} : { crs: displaysOf(editor)[0]?.source ?? '3857' };
      const source: ScanSource = {
        type: 'scan',
        name,
        width,
        height,
        fit: 'affine',
        pairs: [],
        ...known,
        ...companions,
      };
      const layer = { id: randomId(), name: stemOf(name), order: orderForScan(editor.state.layers), source };
      if (!editor.commit([{ type: 'add-layer', layer }])) return;
      await editor.run('supply-layer', { layer: layer.id, files: [picture] });
      await showScan(editor, source);
    },
  }),
  command('set-scan', {
    enabled: isWritable,
    run(editor, args) {
      const layer = scanLayer(editor, args);
      const scan = scanOf(layer);
      const {
        opacity,
        pairs = scan.pairs,
        fit = scan.fit,
        crs = scan.crs,
      } = readArguments(args, {
        opacity: optional(between(0, 1)),
        pairs: optional(listOf(controlPair)),
        fit: optional(oneOf(FITS)),
        crs: optional(system),
      });
      const source = { ...scan, pairs, fit, ...(crs !== undefined && { crs: String(crs) }) };
      const group = opacity === undefined ? undefined : `opacity of ${layer.id}`;
      const fields = { source: sameJson(source, scan) ? undefined : source, opacity };
      editor.commit([{ type: 'update-layer', id: layer.id, fields }], group);
    },
  }),
  command('open-world-file', {
    enabled: isWritable,
    async run(editor, args) {
      const { files } = readArguments(args, { files: listOf(file) });
      const companions = await runOperation(editor, problem('reading', 'Reading…'), () =>
        companionsOf(files),
      );
      if (!companions) return;
      const layer = scanLayer(editor, args);
      const source = withCompanions(scanOf(layer), companions);
      if (editor.commit([{ type: 'update-layer', id: layer.id, fields: { source } }]))
        await showScan(editor, source);
    },
  }),
  command('export-world-file', {
    async run(editor, args) {
      const scan = scanOf(scanLayer(editor, args));
      const { registration, obstacle } = await registrationOf(scan);
      if (obstacle) return editor.report(obstacle);
      download(
        writeWorldFile(registration.imageToSystem),
        worldFileName(scan.name),
        'application/octet-stream',
      );
    },
  }),
  command('zoom-to-scan', { run: (editor, args) => showScan(editor, scanOf(scanLayer(editor, args))) }),
];
