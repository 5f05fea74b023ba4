import type { Format, InputFile } from '../../editor/format.js';
import { problem, ProblemError, type Problem } from '../../problems/problem.js';
import { inputFile, isZip, type OpenFile, type OpenOptions } from './input-file.js';

export type FormatOf = (file: InputFile) => Format | undefined;

/** A file in a zip that some format can read. Its name is its path, through any zips inside the zip. */
export interface ZipPart {
  readonly format: Format;
  readonly file: OpenFile;
}

/** As in a mail's zip of a data package that holds a KMZ. */
const MOST_NESTED_ZIPS = 3;

/** The readable files of a zip and of the zips in it, and a problem for each zip in it that cannot be opened. */
export async function partsOf(
  zip: OpenFile,
  formatOf: FormatOf,
  options: OpenOptions,
): Promise<{ parts: ZipPart[]; failures: Problem[] }> {
  const parts: ZipPart[] = [];
  const failures: Problem[] = [];
  const open = async (name: string, bytes: Uint8Array, depth: number): Promise<OpenFile | undefined> => {
    try {
      if (depth === MOST_NESTED_ZIPS && isZip(bytes)) {
        const message = `Its zips are nested deeper than the limit of ${MOST_NESTED_ZIPS}.`;
        throw new ProblemError('too-deep', message, { limit: MOST_NESTED_ZIPS, found: depth + 1, ofZips: 1 });
      }
      return await inputFile(name, bytes, options);
    } catch (error) {
      if (!(error instanceof ProblemError) || !/^(damaged-zip|encrypted-file|too-deep)$/.test(error.code))
        throw error;
      failures.push(
        problem(error.code, `${name}: ${error.message}`, { ...error.params, part: name, inZip: name }),
      );
      return undefined;
    }
  };
  const gather = async ({ entries }: OpenFile, folder: string, depth: number): Promise<void> => {
    for (const [path, bytes] of entries) {
      await options.onProgress?.(0);
      const file = await open(folder + path, bytes, depth);
      const format = file && formatOf(file);
      // The CSV reader accepts any text, so without this a README in the zip would be read as a spreadsheet.
      if (format && (format.id !== 'csv' || /\.[ct]sv$/i.test(path))) parts.push({ format, file });
      else if (file?.isZip) await gather(file, `${file.name}/`, depth + 1);
    }
  };
  await gather(zip, '', 1);
  return { parts, failures };
}

/** The part that is asked for, or else the first. In a KMZ that is the doc.kml beside it or above it. */
export function choosePart(parts: readonly ZipPart[], asked: string | undefined): ZipPart | undefined {
  const isAsked = ({ file }: ZipPart): boolean =>
    file.name === asked || (file.isZip && asked?.startsWith(`${file.name}/`) === true);
  const isMain = ({ file: { name } }: ZipPart): boolean =>
    /(^|\/)doc\.kml$/i.test(name) && parts[0]!.file.name.startsWith(name.slice(0, -'doc.kml'.length));
  return parts.find(isAsked) ?? parts.find(isMain) ?? parts[0];
}

function withoutEscapes(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The part that a relative address in a file means. An address with a scheme or a host means none. */
export function linkedPart(parts: readonly ZipPart[], from: string, href: string): ZipPart | undefined {
  if (/^([a-z][a-z\d+.-]*:|[\\/]{2})/i.test(href)) return undefined;
  const steps = from.split('/').slice(0, -1);
  for (const step of href.replace(/#.*/, '').split(/[\\/]/)) {
    if (step === '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  // Windows ignores the case of names, and macOS stores an accent apart from its letter.
  const keyOf = (path: string): string => withoutEscapes(path).normalize().toLowerCase();
  const path = steps.join('/');
  const key = keyOf(path);
  const inside = parts.filter(({ file }) => keyOf(file.name).startsWith(`${key}/`));
  return (
    parts.find(({ file }) => file.name === path) ??
    parts.find(({ file }) => keyOf(file.name) === key) ??
    (key.endsWith('.kmz') ? choosePart(inside, undefined) : undefined)
  );
}
