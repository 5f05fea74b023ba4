import type { Format, InputFile } from '../../editor/format.js';
import { ProblemError, type Problem } from '../../problems/problem.js';
import { isIndentedText } from '../indented-text/recognize.js';
import type { OpenFile, OpenOptions } from './input-file.js';
import { choosePart, partsOf, type FormatOf, type ZipPart } from './zip-parts.js';

export interface Recognized extends ZipPart {
  /** All the readable files in the zip that this one came from. */
  readonly parts?: readonly ZipPart[];
  /** Why some zips in that zip could not be opened. */
  readonly failures?: readonly Problem[];
}

type RecognizeOptions = OpenOptions & { readonly part?: string };

const READABLE =
  'GeoJSON, CSV, xlsx, NVG, MilX, KML, ORBAT Mapper, Spatial Illusions, GeoMessage, indented text or a zipped shapefile';

/** Files that people often try to open, recognised by their first bytes in hex. */
const unsupportedFiles: readonly (readonly [start: RegExp, found: string, advice: string])[] = [
  [/^d0cf11e0/, 'an old or password-protected Office file', 'Save it as xlsx or CSV without a password.'],
  [/^0000270a/, 'one part of a shapefile', 'Zip the .shp together with its .dbf and .prj.'],
  [/^(89504e47|ffd8ff|47494638|49492a00|4d4d002a)/, 'a picture', `Open ${READABLE}.`],
  [/^25504446/, 'a PDF', `Open ${READABLE}.`],
];

const unknown = (found: string, advice = `Open ${READABLE}.`): ProblemError =>
  new ProblemError('unknown-format', `It is ${found}. ${advice}`, { found });

function refuseUnsupported(bytes: Uint8Array): void {
  const start = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('');
  for (const [signature, found, advice] of unsupportedFiles)
    if (signature.test(start)) throw unknown(found, advice);
}

/** A KMZ, a .milxlyz, or any file that was zipped to be sent. */
async function inZip(zip: OpenFile, formatOf: FormatOf, options: RecognizeOptions): Promise<Recognized> {
  const { parts, failures } = await partsOf(zip, formatOf, options);
  const [chosen, failure] = [choosePart(parts, options.part), failures[0]];
  if (chosen) return { ...chosen, parts, failures };
  if (failure) throw new ProblemError(failure.code, failure.message, failure.params);
  if (zip.entries.has('content.xml')) throw unknown('an OpenDocument file', 'Save it as xlsx or CSV.');
  throw unknown('a zip with no overlay, sheet or shapefile in it');
}

export async function recognize(
  file: OpenFile,
  formats: readonly Format[],
  options: RecognizeOptions,
): Promise<Recognized> {
  const formatOf = (given: InputFile) => formats.find((format) => format.read && format.recognizes?.(given));
  const format = formatOf(file);
  if (format && format.id !== 'csv') return { format, file };
  if (file.isZip) return inZip(file, formatOf, options);
  if (file.head.trim() === '' && file.text.trim() === '')
    throw new ProblemError('empty-file', 'The file is empty.');
  refuseUnsupported(file.bytes);
  const ofText = formats.find((one) => one.id === 'indented-text' && one.read !== undefined);
  if (format) return { format: ofText && (await isIndentedText(file)) ? ofText : format, file };
  if (file.root?.toLowerCase() === 'html') throw unknown('a web page');
  throw unknown(file.root ? `XML of another kind (<${file.root}>)` : 'in no format that we know');
}
