import type { Format, WriteResult } from '../editor/format.js';
import type { Overlay } from '../model/overlay.js';
import { builtInFormats } from './built-in-formats.js';
import type { ReadOptions, ReadResult, WithFormats, WriteOptions } from './options.js';

export type {
  ColumnRole,
  Decisions,
  FileContent,
  Format,
  FormatOption,
  Icon,
  InputFile,
  TreeRole,
  WriteResult,
} from '../editor/format.js';

export type { ReadOptions, ReadResult, WriteOptions };

const formatsOf = ({ formats = [] }: WithFormats): Format[] =>
  [...new Map([...builtInFormats, ...formats].map((format) => [format.id, format])).values()].reverse();

/** Rejects, with the cause, if nothing in the file can be read. */
export async function readOverlay(
  source: Blob | Uint8Array | ArrayBuffer | string,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const { readFile } = await import('./reading/read-file.js');
  return readFile(source, formatsOf(options), options);
}

export async function writeOverlay(
  overlay: Overlay,
  format: 'geojson' | 'csv' | 'nvg' | 'milx' | 'kml' | (string & {}) = 'geojson',
  options: WriteOptions = {},
): Promise<WriteResult> {
  // An editor's state is live, and may change while the writer loads.
  const { graphics, layers, settings } = overlay;
  const snapshot = { graphics: [...graphics], layers, settings };
  const { writeFile } = await import('./writing/write-file.js');
  return writeFile(snapshot, format, formatsOf(options), options);
}
