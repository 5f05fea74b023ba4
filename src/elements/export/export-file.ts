import { between, flag, listOf, oneOf, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import type { Icon } from '../../editor/format.js';
import type { OperationControl } from '../../editor/operation.js';
import { writeOverlay, type WriteOptions, type WriteResult } from '../../formats/index.js';
import { portraitCanvas, portraitOf } from '../../map/paint/portrait.js';
import type { Unit } from '../../model/graphic.js';
import { problem, ProblemError } from '../../problems/problem.js';
import { symbolDrawing } from '../../symbols/symbol-drawing.js';
import { download, fileNameOf } from '../shared/files.js';

const ICON_FRAME_HEIGHT = 36;

const argumentTypes = {
  format: text,
  name: optional(text),
  layers: optional(listOf(text)),
  asDrawn: optional(flag),
  notation: optional(oneOf(['mgrs', 'utm', 'dms'] as const)),
  precision: optional(between(0.000001, 100_000)),
  protectCodes: optional(flag),
  scheme: optional(text),
  zipped: optional(flag),
};

export type ExportRequest = Pick<WriteOptions, Exclude<keyof typeof argumentTypes, 'format' | 'name'>> & {
  readonly format: string;
  readonly name?: string;
};

async function iconOf(unit: Unit): Promise<Icon> {
  const portrait = portraitOf(unit);
  const blob = await new Promise<Blob | null>((resolve) =>
    portraitCanvas(portrait, ICON_FRAME_HEIGHT).toBlob(resolve),
  );
  if (!blob)
    throw new ProblemError(
      'picture-too-large',
      `The picture of ${unit.sidc} would be too wide. Shorten its labels.`,
      { id: unit.id },
    );
  const [x, y] = symbolDrawing(unit.sidc, unit.labels).anchor;
  const pixels = (length: number): number => Math.round((length * ICON_FRAME_HEIGHT) / 100);
  return {
    png: new Uint8Array(await blob.arrayBuffer()),
    anchor: [pixels(x) - pixels(portrait.extent[0]), pixels(y) - pixels(portrait.extent[1])],
  };
}

/** Strokes are drawn at the scale of the map that was used last. A zipped KML has icons. */
export function writeFor(
  editor: Editor,
  { format, ...chosen }: ExportRequest,
  options: WriteOptions,
): Promise<WriteResult> {
  return writeOverlay(editor.state, format, {
    ...chosen,
    ...options,
    formats: editor.extensions('format'),
    metresPerPixel: editor.cameras[0]?.metresPerPixel(),
    renderIcon: format === 'kml' && chosen.zipped ? (options.renderIcon ?? iconOf) : undefined,
  });
}

export function exportName(editor: Editor, { format, name, zipped }: ExportRequest): string {
  const extension = editor.extensions('format').find(({ id }) => id === format)?.extension ?? format;
  return (
    name ??
    fileNameOf(editor.state, zipped ? ({ kml: 'kmz', milxly: 'milxlyz' }[extension] ?? extension) : extension)
  );
}

export async function exportFile(editor: Editor, args: unknown, operation: OperationControl): Promise<void> {
  const request = readArguments(args, argumentTypes);
  const { bytes, problems } = await writeFor(editor, request, {
    onProgress: (fraction) => operation.progress(fraction),
  });
  operation.signal.throwIfAborted();
  const name = exportName(editor, request);
  download(bytes, name, 'application/octet-stream');
  const summary = problem('exported', `Exported ${name}${problems.length > 0 ? ', with losses' : ''}.`, {
    name,
    problems: problems.length,
  });
  editor.set({ notice: { severity: 'info', summary, details: problems } });
}
