import { numberIn, optionalNumber } from '../syntax/numbers.js';

export type DecimalMark = '.' | ',';

const GROUPED = /^([-+]?\d{1,3}([ \u00a0\u2009\u202f'’.,])(?:\d\d\2)*\d{3}(?:\2\d{3})*)(?:([.,])(\d+))?$/;
const AMBIGUOUS = /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/;

/** East Asian keyboards type figures, signs and Latin letters as wide characters of their own. */
export const inHalfWidth = (cell: string): string =>
  cell.replace(/[！-～]/g, (wide) => wide.normalize('NFKC'));

/** Whether its one point or comma may mark decimals or thousands, as in 1,250. */
export const isAmbiguous = (numeral: string): boolean => AMBIGUOUS.test(numeral);

/**
 * A number with a decimal point or comma, and perhaps with its thousands set apart. The mark in an ambiguous one is
 * taken for a decimal mark, unless `decimalMark` is the other.
 */
export function cellNumber(cell: string | undefined, decimalMark?: DecimalMark): number {
  const text = inHalfWidth(cell ?? '')
    .replace(/[−‐–]/g, '-')
    .replace(/^'|°$/g, '')
    .trim();
  const isThousands = decimalMark && isAmbiguous(text) && !text.includes(decimalMark);
  const plain = isThousands ? undefined : optionalNumber(text.replace(',', '.'));
  if (plain !== undefined) return plain;
  const [, whole, mark = '', point, fraction = ''] = GROUPED.exec(text) ?? [];
  return whole && mark !== point ? numberIn(`${whole.replaceAll(mark, '')}.${fraction}`) : NaN;
}

export const isNumber = (cell: string): boolean => !Number.isNaN(cellNumber(cell));

/** The decimal mark that a number proves its writer to use, by having it or by having the other for thousands. */
export function markShownBy(numeral: string): DecimalMark | undefined {
  const marks = numeral.match(/[.,]/g) as DecimalMark[] | null;
  if (!marks || isAmbiguous(numeral) || !isNumber(numeral)) return undefined;
  const last = marks.at(-1)!;
  return marks.at(-2) !== last ? last : last === '.' ? ',' : '.';
}

/** Splits a cell such as `1,250 ft` or `FL 250` into its number and the text around it. */
export function quantityIn(cell: string): { numeral: string; unit: string } {
  if (cell.length > 80 || isNumber(cell)) return { numeral: cell, unit: '' };
  const [, before = '', numeral = '', after = ''] =
    /^(\p{L}*) ?([-+−]?\d(?:[\d\s'’.,]*\d)?)(\D*)$/u.exec(inHalfWidth(cell)) ?? [];
  return { numeral, unit: `${before} ${after}`.trim() };
}

/** The third number in GeoJSON's `[10.75, 59.91, 30]`. */
const HEIGHT = /(?<=^\[[^,;]+,[^,;]+), ?(-?[\d.]+) ?(?=\]$)/;

export const heightIn = (cell: string): number | undefined =>
  optionalNumber(HEIGHT.exec(cell.slice(0, 80))?.[1]);

/** The two plain numbers that are all of a cell, but for a height, as they are written. */
export function numeralsIn(cell: string): [string, string] | undefined {
  if (cell.length > 80) return undefined;
  const text = cell
    .replace(HEIGHT, '')
    .replace(/^[([]|[)\]]$/g, '')
    .trim();
  const hasNoDecimalComma =
    text.includes('.') || /^-?\d{4,},-?\d{4,}$/.test(text) || /^\[[^;]*\]$/.test(cell);
  const parts = text.split(hasNoDecimalComma ? /\s*[,;/]\s*|\s+/ : /\s*[;/]\s*|,?\s+/);
  return parts.length === 2 && parts.every(isNumber) ? (parts as [string, string]) : undefined;
}

/** Two plain numbers in one cell, in the order written. */
export function pairIn(cell: string): [number, number] | undefined {
  const numerals = numeralsIn(cell);
  return numerals && [cellNumber(numerals[0]), cellNumber(numerals[1])];
}

/** Without the digits that arithmetic in binary adds, so that 1000 ft is 304.8 m. */
export const withoutNoise = (value: number): number => Number(value.toPrecision(15));
