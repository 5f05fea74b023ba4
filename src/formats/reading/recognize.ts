import type { Format, InputFile } from '../../editor/format.js';
import { ProblemError } from '../../problems/problem.js';
import { plainFile } from './input-file.js';

export interface Recognized {
  readonly format: Format;
  readonly file: InputFile;
  /** The names of all the readable files in the zip that this one came from. */
  readonly parts?: readonly string[];
}

const READABLE = 'GeoJSON, CSV, xlsx, NVG, MilX, KML, ORBAT Mapper, GeoMessage or a zipped shapefile';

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
function inZip(zip: InputFile, formatOf: (file: InputFile) => Format | undefined, part?: string): Recognized {
  const readable = [...zip.entries].flatMap(([name, bytes]) => {
    const file = plainFile(name, bytes);
    const format = formatOf(file);
    // The CSV reader accepts any text, so without this a README in the zip would be read as a spreadsheet.
    return format && (format.id !== 'csv' || /\.[ct]sv$/i.test(name)) ? [{ format, file }] : [];
  });
  const named = (wanted: string | undefined) => readable.find(({ file }) => file.name === wanted);
  const chosen = named(part) ?? named('doc.kml') ?? readable[0];
  if (chosen) return { ...chosen, parts: readable.map(({ file }) => file.name) };
  if (zip.entries.has('content.xml')) throw unknown('an OpenDocument file', 'Save it as xlsx or CSV.');
  throw unknown('a zip with no overlay, sheet or shapefile in it');
}

export function recognize(file: InputFile, formats: readonly Format[], part?: string): Recognized {
  const formatOf = (given: InputFile) => formats.find((format) => format.read && format.recognizes?.(given));
  const format = formatOf(file);
  if (format && format.id !== 'csv') return { format, file };
  if (file.text === '' && file.bytes.length > 3) return inZip(file, formatOf, part);
  if (file.text.trim() === '') throw new ProblemError('empty-file', 'The file is empty.');
  refuseUnsupported(file.bytes);
  if (format) return { format, file };
  if (file.root?.toLowerCase() === 'html') throw unknown('a web page');
  throw unknown(file.root ? `XML of another kind (<${file.root}>)` : 'in no format that we know');
}
