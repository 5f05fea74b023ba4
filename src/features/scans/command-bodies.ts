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
import { runOperation } from '../../editor/operation.js';
import { findPageService, pageService } from '../../editor/page.js';
import type { Position } from '../../geometry/position.js';
import { readWorldFile, writeWorldFile } from '../../geometry/world-file.js';
import { registrationOf } from './registration.js';
import { decodedImage, noPicture, isPrj, isWorldFile, picturesAmong } from './scan-image.js';
import { FITS, isControlPair, isScan, scanOf, type ControlPair, type ScanSource } from './scan-source.js';
import { orderBetween } from '../../model/draw-order.js';
import { randomId } from '../../model/graphic.js';
import { sameJson } from '../../model/json.js';
import { holdsGraphics, type Layer } from '../../model/overlay.js';
import { problem, ProblemError } from '../../problems/problem.js';
import { decodeText } from '../../encoding/text-file.js';

type Sidecars = Pick<ScanSource, 'worldFile' | 'crs'>;

const controlPair = argumentType<ControlPair>('a pair with an “image” point and a “position”', isControlPair);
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

/** Reads the world file and the .prj, if they are among the files. */
async function readSidecars(files: readonly File[]): Promise<Sidecars> {
  const [world, prj] = [onlyOne(files.filter(isWorldFile)), onlyOne(files.filter(isPrj))];
  const crs = prj && (await decodeText(await bytesOf(prj)));
  if (crs !== undefined) await spatialReference(crs);
  return { ...(world && { worldFile: readWorldFile(await bytesOf(world)) }), ...(prj && { crs }) };
}

/**
 * A world file replaces the pairs. If the scan had neither pairs nor a world file, its system was only the default
 * taken from the map, so that is dropped too.
 */
function withSidecars(scan: ScanSource, sidecars: Sidecars): ScanSource {
  if (!sidecars.worldFile) return { ...scan, ...sidecars };
  const { crs, ...rest } = scan;
  const wasUsed = crs !== undefined && (scan.worldFile !== undefined || scan.pairs.length > 0);
  return { ...rest, ...(wasUsed && { crs }), pairs: [], ...sidecars };
}

/** A key that puts a new layer above the other scans, and below all graphics. */
function orderForScan(layers: readonly Layer[]): string {
  const above = layers.find(holdsGraphics)?.order ?? '';
  return orderBetween(layers.findLast(({ order }) => order < above)?.order, above);
}

async function fitMapTo({ cameras }: Editor, scan: ScanSource): Promise<void> {
  const { registration } = await registrationOf(scan);
  const fractions = [0, 0.25, 0.5, 0.75, 1];
  const points = fractions.flatMap((x) => fractions.map((y): Position => [x * scan.width, y * scan.height]));
  const places = points.map((point) => registration?.toGround(point)).filter((place) => place !== undefined);
  if (places.length > 0) cameras[0]?.fit(places);
}

/** A world file's extension is the first and last letters of the picture's, and a w: .png gives .pgw. */
function worldFileName(name: string): string {
  const [, first, last] = /\.(\w)\w*(\w)$/.exec(name) ?? [];
  return `${stemOf(name)}.${first && last ? `${first}${last}w`.toLowerCase() : 'wld'}`;
}

export async function addScan(editor: Editor, args: unknown): Promise<void> {
  const { files } = readArguments(args, { files: listOf(file) });
  const picture = onlyOne(picturesAmong(files));
  if (!picture) throw noPicture();
  const { name } = picture;
  const read = await runOperation(editor, problem('opening', `Opening ${name}…`, { name }), () =>
    Promise.all([decodedImage(editor, picture, pageService(editor, 'decodeImage')), readSidecars(files)]),
  );
  if (!read) return;
  const [{ width, height }, sidecars] = read;
  // A world file's numbers are in a system of their own, which must not be guessed.
  const defaults = sidecars.worldFile ? {} : { crs: findPageService(editor, 'mapProjection')?.() ?? '3857' };
  const source: ScanSource = {
    type: 'scan',
    name,
    width,
    height,
    fit: 'affine',
    pairs: [],
    ...defaults,
    ...sidecars,
  };
  const layer = { id: randomId(), name: stemOf(name), order: orderForScan(editor.state.layers), source };
  if (!editor.commit([{ type: 'add-layer', layer }])) return;
  await editor.run('supply-layer', { layer: layer.id, files: [picture] });
  await fitMapTo(editor, source);
}

export function setScan(editor: Editor, args: unknown): void {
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
}

export async function openWorldFile(editor: Editor, args: unknown): Promise<void> {
  const { files } = readArguments(args, { files: listOf(file) });
  const sidecars = await runOperation(editor, problem('reading', 'Reading…'), () => readSidecars(files));
  if (!sidecars) return;
  const layer = scanLayer(editor, args);
  const source = withSidecars(scanOf(layer), sidecars);
  if (editor.commit([{ type: 'update-layer', id: layer.id, fields: { source } }]))
    await fitMapTo(editor, source);
}

export async function exportWorldFile(editor: Editor, args: unknown): Promise<void> {
  const scan = scanOf(scanLayer(editor, args));
  const { registration, obstacle } = await registrationOf(scan);
  if (obstacle) return editor.report(obstacle);
  pageService(editor, 'download')(
    writeWorldFile(registration.imageToSystem),
    worldFileName(scan.name),
    'application/octet-stream',
  );
}

export const zoomToScan = (editor: Editor, args: unknown): Promise<void> =>
  fitMapTo(editor, scanOf(scanLayer(editor, args)));
