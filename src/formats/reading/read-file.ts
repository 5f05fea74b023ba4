import type { Format, ReaderOptions } from '../../editor/format.js';
import { requireCodec } from '../../encoding/codec.js';
import { problem, ProblemError } from '../../problems/problem.js';
import { isSavedFile } from '../geojson/saved-format.js';
import type { ReadOptions, ReadResult } from '../options.js';
import { stage } from '../progress.js';
import { isTreeRole } from '../spreadsheet/tree-roles.js';
import { completeOverlay } from './complete-overlay.js';
import { standardInHead } from './file-standard.js';
import { inputFile } from './input-file.js';
import { checkLimit, checkSavedFileSize, isLargeFile } from './limits.js';
import { readRecognized } from './read-recognized.js';
import { recognize } from './recognize.js';
import { tallyOf } from './tally.js';
import { UndecidedError } from './undecided.js';

export type Source = Blob | Uint8Array | ArrayBuffer | string;

/** The mark of a saved file is in its first line, after the overlay's name and other programs' members. */
const BYTES_TO_SEARCH = 10_000_000;

async function startOf(source: Source): Promise<string> {
  if (typeof source === 'string') return source.slice(0, BYTES_TO_SEARCH);
  const start = source.slice(0, BYTES_TO_SEARCH);
  return start instanceof Blob ? start.text() : new TextDecoder().decode(start);
}

async function contentOf(source: Source): Promise<Uint8Array | string> {
  const isBlob = source instanceof Blob;
  const size = isBlob ? source.size : typeof source === 'string' ? source.length : source.byteLength;
  if (isLargeFile(size) && isSavedFile(await startOf(source))) checkSavedFileSize(size);
  else checkLimit('file-too-large', size);
  if (isBlob) return new Uint8Array(await source.arrayBuffer());
  return typeof source === 'string' || ArrayBuffer.isView(source) ? source : new Uint8Array(source);
}

function withFileName(error: unknown, name: string | undefined): unknown {
  if (!(error instanceof ProblemError) || !name) return error;
  const message = `${name} cannot be opened. ${error.message}`;
  const params = { ...error.params, name, unopened: name };
  return error instanceof UndecidedError
    ? new UndecidedError(problem(error.code, message, params), error.decisions)
    : new ProblemError(error.code, message, params);
}

function readerOptions({ columns, ...options }: ReadOptions): ReaderOptions {
  if (!columns) return options;
  const chosen = Object.entries(columns);
  return {
    ...options,
    columns: Object.fromEntries(chosen.flatMap(([key, role]) => (isTreeRole(role) ? [] : [[key, role]]))),
    treeColumns: Object.fromEntries(chosen.flatMap(([key, role]) => (isTreeRole(role) ? [[key, role]] : []))),
  };
}

export async function readFile(
  source: Source,
  formats: readonly Format[],
  options: ReadOptions,
): Promise<ReadResult> {
  try {
    const { encoding, part } = options;
    const bytes = await contentOf(source);
    if (encoding !== undefined) await requireCodec(encoding);
    const opening = { encoding, part, unzipped: { bytes: 0 } };
    const input = await inputFile(options.name ?? '', bytes, { ...opening, ...stage(options, 0, 0.1) });
    const recognized = await recognize(input, formats, { ...opening, ...stage(options, 0.1, 0.1) });
    const content = await readRecognized(recognized, {
      ...readerOptions(options),
      ...stage(options, 0.1, 0.8),
    });
    const { decisions = {} } = content;
    const symbolStandard = standardInHead(recognized.file.head);
    const { overlay, problems: ofLinks } = await completeOverlay(
      symbolStandard ? { ...content, symbolStandard } : content,
      stage(options, 0.8, 1),
    );
    const problems = [...(content.problems ?? []), ...ofLinks];
    return {
      overlay,
      problems,
      decisions,
      format: recognized.format.id,
      tally: tallyOf(overlay.graphics, problems),
    };
  } catch (error) {
    throw withFileName(error, options.name);
  }
}
