import { parseDecimal } from './text.js';

/** Spaces come before commas because "1,5 2,5 3,5" splits on both. */
const DELIMITERS = [';', '\t', '|', ' ', ','];
const SAMPLE_LINES = 200;

/** The marks that people put between thousands, other than points and commas. */
const GROUP_MARK = /(?<=\d)[\s'’](?=\d{3}(?!\d))/g;
const NUMBER = /^[+-]?(\d+|\d{1,3}([.,])\d{3}(\2\d{3})*)?([.,]\d+|(?<=\d)\.)?(?<=[\d.])(e[+-]?\d+)?$/i;

/** Quotes count only around a whole cell, so that an inch mark, as in 12" pipe, is left alone. */
const QUOTED = /(?<=^|[\s,;|])"(?:[^"]|"")*"(?=$|[\s,;|])/g;

/**
 * The lines of a table. A quoted cell that spans lines is joined onto its first, and blank lines keep the line
 * numbers right.
 */
export function splitLines(text: string): string[] {
  const lines: string[] = [];
  const joined = text.replace(/\r\n?/g, '\n').replace(QUOTED, (cell) => cell.replaceAll('\n', '\r'));
  for (const line of joined.split('\n')) {
    if (line.includes('\r')) lines.push(line.replaceAll('\r', ' '), ...line.match(/\r/g)!.fill(''));
    else lines.push(line);
  }
  return lines;
}

export function splitCells(line: string, delimiter: string): string[] {
  const quoted = line.match(QUOTED) ?? [];
  // A line holds no line break, so one can stand in for each quoted cell.
  const bare = quoted.length > 0 ? line.replace(QUOTED, '\n') : line;
  const cells = delimiter === ' ' ? (bare.match(/[\S\n]+/g) ?? []) : bare.split(delimiter);
  return cells.map((cell) =>
    (quoted.length > 0 ? cell.replace(/\n/g, () => quoted.shift()!.slice(1, -1)) : cell).trim(),
  );
}

const normalizeCell = (cell: string): string =>
  cell.normalize('NFKC').replace('−', '-').replace(GROUP_MARK, '');

export const looksNumeric = (cell: string): boolean => NUMBER.test(normalizeCell(cell));

/** The delimiter that finds three numbers in most of the opening lines, if any does. */
export function findDelimiter(lines: readonly string[]): string | undefined {
  const sample = lines.slice(0, SAMPLE_LINES);
  const scores = DELIMITERS.map(
    (delimiter) =>
      sample.filter((line) => splitCells(line, delimiter).filter(looksNumeric).length >= 3).length,
  );
  const best = Math.max(...scores);
  return best > 0 ? DELIMITERS[scores.indexOf(best)] : undefined;
}

/** The decimal mark that a number must be using. Undefined where it could be either, as in "1,234" and "12". */
export function decimalMarkOf(cell: string): '.' | ',' | undefined {
  const text = normalizeCell(cell);
  const last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
  if (last < 0 || /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text) || !NUMBER.test(text)) return undefined;
  const isRepeated = text.indexOf(text[last]!) < last;
  return (text[last] === '.') === isRepeated ? ',' : '.';
}

/** NaN unless the cell is a number written with this decimal mark. */
export function parseCell(cell: string, mark: '.' | ','): number {
  const plain = mark === '.' ? parseDecimal(cell) : NaN;
  if (!Number.isNaN(plain)) return plain;
  if (!looksNumeric(cell) || (decimalMarkOf(cell) ?? mark) !== mark) return NaN;
  return parseDecimal(
    normalizeCell(cell)
      .replaceAll(mark === '.' ? ',' : '.', '')
      .replace(',', '.'),
  );
}
