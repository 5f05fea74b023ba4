import { ProblemError } from '../problems/problem.js';
import { decodeUnicode } from '../text/unicode.js';
import { type Affine, composeAffines, isSingular, invertibleDeterminant, translation } from './affine.js';

/** A number as it was written, and the line it is on. */
interface Entry {
  readonly text: string;
  readonly line: number;
}

const TERM_COUNT = 6;

function entriesOf(content: string): Entry[] {
  const lines = content
    .normalize('NFKC')
    .replace(/[\u2212\u2010-\u2013]/g, '-')
    // Old DOS editors end a file with Ctrl-Z, and some writers pad it with zeros.
    .replace(/["\p{Cf}]|(?![\t\r\n])\p{Cc}/gu, '')
    .split(/\r\n?|\n/)
    .map((text, index) => ({ text: withoutComment(text), line: index + 1 }))
    .filter(({ text }) => text !== '');
  if (lines.length >= TERM_COUNT) return lines;
  // With fewer lines than terms, spaces separate the terms and cannot be grouping digits.
  return lines.flatMap(({ text, line }) => {
    const cells = text.split(/[,;]?\s+|;/);
    const isRowOfCells = cells.length === 1 && text.split(',').length === TERM_COUNT;
    return (isRowOfCells ? text.split(',') : cells).map((cell) => ({ text: cell, line }));
  });
}

/** A line without its comment, any words after the number, and a spreadsheet's empty cells. */
function withoutComment(line: string): string {
  return line
    .replace(/(#|\/\/|!).*|(?<=\d[\s,;]*\s)[(\p{L}](?![+-]?\d).*/u, '')
    .replace(/^[\s;]+|[\s,;]+$/g, '');
}

/** NaN unless the text is a number with this decimal mark, and any other marks group its digits in threes. */
function numberIn(text: string, decimalMark: '.' | ','): number {
  const groupMark = decimalMark === '.' ? "[, '’]" : "[. '’]";
  const pattern = `^([+-]?)(\\d*|[1-9]\\d{0,2}(?:${groupMark}\\d{3})+)(?:[${decimalMark}](\\d*))?(?:[ed]([+-]?\\d+))?$`;
  const [, sign, whole = '', fraction = '', exponent = '0'] = new RegExp(pattern, 'i').exec(text) ?? [];
  const value = Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}e${exponent}`);
  return Number.isFinite(value) ? value : NaN;
}

function entryError(code: string, { text, line }: Entry, reason: string): ProblemError {
  const value = text.length > 40 ? `${text.slice(0, 39)}…` : text;
  return new ProblemError(code, `Line ${line} of the world file, "${value}", ${reason}`, { line, value });
}

/** Parses the six terms. One program wrote the whole file, so they must all use the same decimal mark. */
function termsOf(entries: readonly Entry[]): number[] {
  const withPoints = entries.map(({ text }) => numberIn(text, '.'));
  const withCommas = entries.map(({ text }) => numberIn(text, ','));
  const unreadable = entries.find(
    (_, index) => Number.isNaN(withPoints[index]) && Number.isNaN(withCommas[index]),
  );
  if (unreadable) throw entryError('world-file-not-a-number', unreadable, 'is not a number.');

  const [pointsFit, commasFit] = [!withPoints.includes(NaN), !withCommas.includes(NaN)];
  if (pointsFit !== commasFit) return pointsFit ? withPoints : withCommas;
  const doubtful = pointsFit
    ? entries.find(({ text }) => text.includes(','))
    : entries[withPoints.findIndex(Number.isNaN)];
  if (!doubtful) return withPoints;
  throw entryError(
    'world-file-ambiguous-number',
    doubtful,
    'leaves it unclear whether the file uses decimal points or commas. Write decimal points, and no thousands separators.',
  );
}

/**
 * The transform from image to map in a world file (.pgw, .jgw, .tfw, .wld). Image coordinates are columns and
 * rows from the outer top left corner, although the file itself gives the centre of the first pixel.
 */
export function readWorldFile(content: string | Uint8Array): Affine {
  const terms = termsOf(entriesOf(typeof content === 'string' ? content : decodeUnicode(content)));
  if (terms.length !== TERM_COUNT) {
    const message = `A world file has six numbers, one to a line, but this one has ${terms.length}.`;
    throw new ProblemError('world-file-term-count', message, { count: terms.length });
  }
  const [a, d, b, e, c, f] = terms as unknown as Affine;
  const fromCenters: Affine = [a, b, c, d, e, f];
  if (isSingular(fromCenters)) {
    const message = 'The first four numbers of the world file give its pixels no area. Check their order.';
    throw new ProblemError('world-file-flat', message);
  }
  return composeAffines(translation(-0.5, -0.5), fromCenters);
}

/** A number at full precision and without an exponent, which older programs cannot read. */
function decimal(value: number): string {
  return value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 21 });
}

/** The text of a world file for a transform as `readWorldFile` gives it. */
export function writeWorldFile(imageToMap: Affine): string {
  invertibleDeterminant(imageToMap);
  const [a, b, c, d, e, f] = composeAffines(translation(0.5, 0.5), imageToMap);
  return [a, d, b, e, c, f].map((term) => `${decimal(term)}\n`).join('');
}
