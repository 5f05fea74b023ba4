import {
  argumentType,
  between,
  flag,
  listOf,
  oneOf,
  optional,
  readArguments,
  text,
} from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import type { FormatOption, Icon } from '../../editor/format.js';
import type { OperationControl } from '../../editor/operation.js';
import { builtInFormats } from '../../formats/built-in-formats.js';
import { writeOverlay, type WriteOptions, type WriteResult } from '../../formats/index.js';
import { fileNameOf } from '../../kit/commands/file-name.js';
import { symbolCanvas, standaloneSymbol } from '../../map/paint/standalone-symbol.js';
import type { Unit } from '../../model/graphic.js';
import { problem, ProblemError } from '../../problems/problem.js';
import { symbolDrawing } from '../../symbols/symbol-drawing.js';
import { download } from '../shared/files.js';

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
  /** The options that a host's format declares. */
  readonly [option: string]: unknown;
};

async function iconOf(unit: Unit): Promise<Icon> {
  const symbol = standaloneSymbol(unit);
  const blob = await new Promise<Blob | null>((resolve) =>
    symbolCanvas(symbol, ICON_FRAME_HEIGHT).toBlob(resolve),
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
    anchor: [pixels(x) - pixels(symbol.extent[0]), pixels(y) - pixels(symbol.extent[1])],
  };
}

const formatOf = (editor: Editor, id: string) =>
  editor.extensions('format').find((format) => format.id === id);

/** A host's format that replaces a built-in one has the same options, unless it declares its own. */
export const optionsOf = (editor: Editor, id: string): readonly FormatOption[] =>
  formatOf(editor, id)?.options ?? builtInFormats.find((format) => format.id === id)?.options ?? [];

const enabledOptions = (editor: Editor, request: ExportRequest): FormatOption[] =>
  optionsOf(editor, request.format).filter(({ name }) => request[name] === true);

/** The arguments of `export`, with those that only the format declares checked against their declarations. */
function requestOf(editor: Editor, args: unknown): ExportRequest {
  const request = readArguments(args, argumentTypes);
  for (const { name, choices } of optionsOf(editor, request.format)) {
    const values = choices?.flatMap(({ value }) => value ?? []);
    const type = values
      ? argumentType(`one of ${values.join(', ')}`, (given) => values.some((value) => value === given))
      : flag;
    if (!Object.hasOwn(argumentTypes, name)) readArguments(args, { [name]: optional<unknown>(type) });
  }
  return request;
}

/** Strokes are drawn at the scale of the map that was used last. */
export function writeExport(
  editor: Editor,
  request: ExportRequest,
  options: WriteOptions,
): Promise<WriteResult> {
  const { format, ...chosen } = request;
  const needsIcons = enabledOptions(editor, request).some((option) => option.needsIcons);
  return writeOverlay(editor.state, format, {
    ...chosen,
    ...options,
    formats: editor.extensions('format'),
    metresPerPixel: editor.cameras[0]?.metresPerPixel(),
    renderIcon: needsIcons ? (options.renderIcon ?? iconOf) : undefined,
  });
}

export function exportName(editor: Editor, request: ExportRequest): string {
  const { extension = request.format } =
    enabledOptions(editor, request).find((option) => option.extension) ??
    formatOf(editor, request.format) ??
    {};
  return request.name ?? fileNameOf(editor.state, extension);
}

export async function exportFile(editor: Editor, args: unknown, operation: OperationControl): Promise<void> {
  const request = requestOf(editor, args);
  const { bytes, problems } = await writeExport(editor, request, {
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
