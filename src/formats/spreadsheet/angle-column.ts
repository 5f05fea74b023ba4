// A latitude or a longitude whose hemisphere, minutes or seconds are in its header or in other columns.
import { problem } from '../../problems/problem.js';
import { decimal } from '../syntax/numbers.js';
import { angleNotations, inDegrees, type AngleNotation } from './angle-notations.js';
import { cellNumber, inHalfWidth, isNumber } from './cell-numbers.js';
import type { CellReader, Columns } from './columns.js';
import { soleTerm, type Term } from './header-words.js';

const AXES = {
  latitude: { positive: 'north', negative: 'south', letters: /[NS]/i },
  longitude: { positive: 'east', negative: 'west', letters: /[EW]/i },
} as const;

export type Axis = keyof typeof AXES;

const LETTERS: Partial<Record<Term, string>> = { north: 'N', south: 'S', east: 'E', west: 'W', o: 'O' };
/** A hemisphere before or after the figures. The s of `44s` in `50d 57m 44s` is not one. */
const OWN_LETTER =
  /^[NSEWO](?![a-z])|(?<![a-z])[NSEWO]$|(?<![a-z]|m ?[\d.,]+ ?)[nsewo]$|north|south|east|west/;
const MINUS = /^[-−‐–]\s*/;
const SOUTH_OR_WEST = String.raw`(?:s|w|south|west|süd|sud|ouest)\b`;
const COUNTS_UP = new RegExp(
  String.raw`(?:\+|pos[a-z]*)\s*${SOUTH_OR_WEST}|\b${SOUTH_OR_WEST}\s*(?:=|is)?\s*(?:\+(?!\s*[a-z])|pos)`,
  'i',
);
const COUNTS_DOWN = new RegExp(
  String.raw`neg|[(\[,/]\s*[-−]\s*${SOUTH_OR_WEST}|\b${SOUTH_OR_WEST}\s*=?\s*[-−]\s*[)\],]`,
  'i',
);

/** N, S, E, W or O for a cell of a hemisphere column, and otherwise the cell. */
export function letterIn(cell: string, axis: Axis): string {
  if (/^[NS][EWO]$/i.test(cell)) return cell.charAt(axis === 'latitude' ? 0 : 1).toUpperCase();
  return LETTERS[soleTerm(cell) ?? 'plain'] ?? cell;
}

/** Whether the header says that its positive numbers are south or west. One like `Lon (E/W)` or `Lon (-W)` does not. */
function isReversed(columns: Columns, column: number, axis: Axis, letterO: string): boolean {
  const { positive, negative } = AXES[axis];
  const header = columns.header(column);
  const terms = columns
    .terms(column)
    .map((term) => (term !== 'o' ? term : letterO === 'W' ? 'west' : 'east'));
  if (!terms.includes(negative)) return false;
  return COUNTS_UP.test(header) || (!terms.includes(positive) && !COUNTS_DOWN.test(header));
}

/** Under `Lon (W)`, a minus sign may repeat the header or reverse it. */
function minusRepeatsHeader(columns: Columns, column: number, axis: Axis): boolean {
  const { positive, negative } = AXES[axis];
  const cells = columns.cells(column);
  const sample = cells.find((cell) => MINUS.test(cell));
  if (!sample) return false;
  const isReversal = COUNTS_UP.test(columns.header(column));
  const answer = columns.questions.ask({
    kind: 'hemisphere',
    column: columns.header(column),
    sample,
    answers:
      isReversal || cells.some((cell) => cellNumber(cell) > 0) ? [positive, negative] : [negative, positive],
    resultOf: (hemisphere) => `${sample.replace(MINUS, '')} ${LETTERS[hemisphere]}`,
    isSure: isReversal,
  });
  return answer === negative;
}

/** What O stands for in a longitude's header, cells or hemisphere column. Empty if none has one. */
function letterOIn(columns: Columns, column: number, hemisphere: number | undefined): string {
  const inHeaders = [column, hemisphere ?? column]
    .flatMap((one) => columns.terms(one))
    .map((term) => LETTERS[term]);
  const cells = columns.cells(column);
  const letters = new Set([
    ...inHeaders,
    ...cells.map((cell) => OWN_LETTER.exec(cell)?.[0].toUpperCase()),
    ...[...new Set(columns.cells(hemisphere))].map((cell) => letterIn(cell, 'longitude')),
  ]);
  if (!letters.has('O')) return '';
  const figures = (cells.find((cell) => /O/i.test(cell)) ?? cells[0] ?? '').replace(/O/i, '').trim();
  return columns.letterO(
    column,
    [...letters].join(''),
    `${figures} O`,
    (answer) => `${figures} ${LETTERS[answer]}`,
  );
}

/** One of degrees, minutes and seconds, without its sign, mark or letter. An empty one is 0. */
function fieldOf(cell: string): string {
  const text = cell.replace(MINUS, '').replace(/[°º'"′″’”\s]|^[NSEWO]|[NSEWO]$/g, '') || '0';
  return isNumber(text) ? decimal(cellNumber(text)) : text;
}

/** Undefined if the column's cells say everything themselves. */
export function angleReader(
  columns: Columns,
  column: number,
  axis: Axis,
  notation: AngleNotation,
): CellReader | undefined {
  const { positive, negative, letters } = AXES[axis];
  const { minutes, seconds, hemisphere } = columns.companions.get(column) ?? {};
  const understood: Term[] = [
    positive,
    negative,
    'o',
    'hemisphere',
    'grad',
    'dms',
    'minutes',
    'seconds',
    ...angleNotations,
  ];
  columns.checkHeader(column, understood, 'degrees');
  const letterO = axis === 'longitude' ? letterOIn(columns, column, hemisphere) : '';
  const reversed = hemisphere === undefined && isReversed(columns, column, axis, letterO);
  if (!reversed && !letterO && notation === 'degrees' && !columns.companions.has(column)) return undefined;
  const keepsMinus = reversed && minusRepeatsHeader(columns, column, axis);

  return (written, row, warn) => {
    const cell = inHalfWidth(written);
    if (!/\d/.test(cell)) return cell;
    const parts = [minutes, seconds].map((part) => inHalfWidth(row[part ?? -1] ?? ''));
    const isSigned = [cell, ...parts].some((part) => MINUS.test(part));
    const [own] = [cell, ...parts].flatMap((part) => OWN_LETTER.exec(part)?.[0] ?? []);
    let figures = cell.replace(OWN_LETTER, '').trim().replace(MINUS, '').replace(/^\+/, '');
    if (minutes !== undefined && !row[minutes] && /^\d+$/.test(figures)) {
      const header = columns.header(minutes);
      warn(problem('empty-minutes', `“${header}” is empty, and is taken as 0.`, { column: header }));
    }
    if (parts.some(Boolean)) figures = [figures, ...parts].map(fieldOf).join(' ').replace(/ 0$/, '');
    else if (notation !== 'degrees' && inDegrees(cellNumber(figures), notation) >= 0)
      figures = decimal(inDegrees(cellNumber(figures), notation));

    const beside = row[hemisphere ?? -1];
    const named = [own, beside]
      .flatMap((text) => (text ? letterIn(text, axis) : []))
      .map((letter) => (letter === 'O' ? letterO : letter));
    const [letter] = named;
    if (!letter) {
      if (hemisphere !== undefined && !isSigned) {
        const message = `“${columns.header(hemisphere)}” is empty, so ${cell} is taken as ${positive}.`;
        warn(problem('empty-hemisphere', message, { column: columns.header(hemisphere) }));
      }
      return `${(reversed ? !isSigned || keepsMinus : isSigned) ? '-' : ''}${figures}`;
    }
    const isNegative = /^[SW]$/.test(letter);
    // What contradicts itself is left as it is, for the parser to refuse with the reason.
    if (
      letter.length > 1 ||
      !letters.test(letter) ||
      named.some((other) => other !== letter) ||
      (isSigned && !isNegative)
    )
      return `${isSigned ? '-' : ''}${figures} ${named.join(' ')}`;
    return /^\d{4,}/.test(figures) ? `${figures}${letter}` : `${isNegative ? '-' : ''}${figures}`;
  };
}
