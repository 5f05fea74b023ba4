import { argumentType, between, flag, oneOf, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import type { FormatOption, Icon } from '../../editor/format.js';
import type { OperationControl } from '../../editor/operation.js';
import { builtInFormats } from '../../formats/built-in-formats.js';
import { withoutSources } from '../../formats/import-sources.js';
import { writeOverlay, type WriteOptions, type WriteResult } from '../../formats/index.js';
import { sourceDataLosses } from '../../formats/source-data.js';
import { writesOneMoment } from '../../formats/writing/one-moment.js';
import { handoverOf } from '../../handover/choice.js';
import {
  handoverArguments,
  withoutHandoverArguments,
  type HandoverArguments,
} from '../../handover/dimensions.js';
import { checkLayersExist, handoverName, lossesFor, type Handover } from '../../handover/handover.js';
import { notifyExported } from '../../kit/commands/export-notice.js';
import { fileNameOf } from '../../kit/commands/file-name.js';
import { symbolCanvas, standaloneSymbol } from '../../map/paint/standalone-symbol.js';
import { splitOwnOptions } from '../../formats/writing/own-options.js';
import { isEmpty, isRecord } from '../../model/json.js';
import type { Unit } from '../../model/graphic.js';
import { ProblemError } from '../../problems/problem.js';
import type { SymbolStandard } from '../../symbols/standard.js';
import { symbolDrawing } from '../../symbols/symbol-drawing.js';
import { download } from '../shared/files.js';

const ICON_FRAME_HEIGHT = 36;

const argumentTypes = {
  format: text,
  name: optional(text),
  ...handoverArguments,
  asDrawn: optional(flag),
  notation: optional(oneOf(['mgrs', 'utm', 'dms'] as const)),
  precision: optional(between(0.000001, 100_000)),
  protectCodes: optional(flag),
  taskOrganization: optional(flag),
  scheme: optional(text),
  zipped: optional(flag),
};

export type ExportRequest = Pick<WriteOptions, Extract<keyof typeof argumentTypes, keyof WriteOptions>> &
  HandoverArguments & {
    readonly format: string;
    readonly name?: string;
    /** The options that a host's format declares. */
    readonly [option: string]: unknown;
  };

async function iconOf(unit: Unit, standard: SymbolStandard | undefined): Promise<Icon> {
  const symbol = standaloneSymbol(unit, standard);
  const blob = await new Promise<Blob | null>((resolve) =>
    symbolCanvas(symbol, ICON_FRAME_HEIGHT).toBlob(resolve),
  );
  if (!blob)
    throw new ProblemError(
      'picture-too-large',
      `The picture of ${unit.sidc} would be too wide. Shorten its labels.`,
      { id: unit.id, sidc: String(unit.sidc) },
    );
  const [x, y] = symbolDrawing(unit.sidc, unit.labels, standard).anchor;
  const pixels = (length: number): number => Math.round((length * ICON_FRAME_HEIGHT) / 100);
  return {
    png: new Uint8Array(await blob.arrayBuffer()),
    anchor: [pixels(x) - pixels(symbol.extent[0]), pixels(y) - pixels(symbol.extent[1])],
  };
}

export const formatOf = (editor: Editor, id: string) =>
  editor.extensions('format').find((format) => format.id === id);

/** A host's format that replaces a built-in one has the same options, unless it declares its own. */
export const optionsOf = (editor: Editor, id: string): readonly FormatOption[] =>
  formatOf(editor, id)?.options ?? builtInFormats.find((format) => format.id === id)?.options ?? [];

const enabledOptions = (editor: Editor, request: ExportRequest): FormatOption[] =>
  optionsOf(editor, request.format).filter(({ name }) => request[name] === true);

/** The arguments of `export`, with those that only the format declares checked against their declarations. */
function requestOf(editor: Editor, args: unknown): ExportRequest {
  const format = formatOf(editor, readArguments(args, { format: text }).format);
  const [own] = splitOwnOptions(format, isRecord(args) ? args : {});
  const blanked = Object.fromEntries(Object.keys(own).map((name) => [name, undefined]));
  const request = { ...readArguments({ ...(args as object), ...blanked }, argumentTypes), ...own };
  for (const { name, choices } of optionsOf(editor, request.format)) {
    const values = choices?.flatMap(({ value }) => value ?? []);
    const type = values
      ? argumentType(`one of ${values.join(', ')}`, (given) => values.some((value) => value === given))
      : flag;
    if (!Object.hasOwn(argumentTypes, name) || name in own)
      readArguments(args, { [name]: optional<unknown>(type) });
  }
  return request;
}

/** Strokes are drawn at the scale of the map that was used last. */
export async function writeExport(
  editor: Editor,
  handover: Handover,
  request: ExportRequest,
  options: WriteOptions,
): Promise<WriteResult> {
  const [{ format }, { overlay, isPartial, moment }] = [request, handover];
  const writer = formatOf(editor, format);
  const isFlat = writesOneMoment(writer, request);
  const needsIcons = enabledOptions(editor, request).some((option) => option.needsIcons);
  const [own] = splitOwnOptions(writer, request);
  const when = moment && {
    course: moment.course ?? (request.course === undefined ? undefined : null),
    ...(isFlat && { time: moment.time ?? 'start' }),
  };
  // A format with a `time` or a `course` of its own cannot be told ours, and is given that moment ready made.
  const hasClash = !isEmpty(splitOwnOptions(writer, when ?? {})[0]);
  const chosen = hasClash ? handover.flat : overlay;
  // The record of an import names its file and lists all of its rows, those that are left out too.
  const written = isPartial ? withoutSources(chosen) : chosen;
  const { bytes, problems } = await writeOverlay(written, format, {
    ...withoutHandoverArguments(request),
    ...options,
    ...(hasClash ? undefined : when),
    ...own,
    formats: editor.extensions('format'),
    metresPerPixel: editor.cameras[0]?.metresPerPixel(),
    renderIcon: needsIcons
      ? (options.renderIcon ?? ((unit) => iconOf(unit, overlay.settings.symbolStandard)))
      : undefined,
  });
  // The other formats leave such layers out altogether, and say so themselves.
  const lacking = format === 'geojson' && !request.asDrawn ? sourceDataLosses(overlay.layers) : [];
  return { bytes, problems: [...problems, ...lacking, ...lossesFor(handover, isFlat)] };
}

export function exportName(editor: Editor, handover: Handover, request: ExportRequest): string {
  const { extension = request.format } =
    enabledOptions(editor, request).find((option) => option.extension) ??
    formatOf(editor, request.format) ??
    {};
  const name = fileNameOf(handover.overlay, extension);
  // Otherwise it would replace the plain CSV file of the same overlay.
  const isSheet = enabledOptions(editor, request).some((option) => option.name === 'taskOrganization');
  return (
    request.name ?? handoverName(handover, isSheet ? name.replace(/(?=\.csv$)/, ' task organisation') : name)
  );
}

export async function exportFile(editor: Editor, args: unknown, operation: OperationControl): Promise<void> {
  const request = requestOf(editor, args);
  const [, lists] = splitOwnOptions(formatOf(editor, request.format), request);
  checkLayersExist(editor.state, lists);
  // A program that exports to keep a copy must get all of the overlay, whatever its user has hidden or chosen.
  const handover = handoverOf(editor, { ...lists, asChosen: lists.asChosen ?? false });
  const { bytes, problems } = await writeExport(editor, handover, request, {
    onProgress: (fraction) => operation.progress(fraction),
  });
  operation.signal.throwIfAborted();
  const name = exportName(editor, handover, request);
  download(bytes, name, 'application/octet-stream');
  notifyExported(editor, name, handover, problems);
}
