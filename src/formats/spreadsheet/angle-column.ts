// A latitude or a longitude whose hemisphere, minutes or seconds are in its header or in other columns.
import { problem } from '../../problems/problem.js';
import { decimal } from '../syntax/numbers.js';
import { angleNotations, inDegrees, type AngleNotation } from './angle-notations.js';
import { cellNumber, inHalfWidth, isNumber } from './cell-numbers.js';
import { AXES, MINUS, reversedSigns, type Axis } from './column-signs.js';
import type { CellReader, Columns } from './columns.js';
import { soleTerm, type Term } from './header-words.js';

const LETTERS: Partial<Record<Term, string>> = { north: 'N', south: 'S', east: 'E', west: 'W', o: 'O' };
/** A hemisphere before or after the figures. The s of `44s` in `50d 57m 44s` is not one. */
const OWN_LETTER =
  /^[NSEWO](?![a-z])|(?<![a-z])[NSEWO]$|(?<![a-z]|m ?[\d.,]+ ?)[nsewo]$|north|south|east|west/;

/** N, S, E, W or O for a cell of a hemisphere column, and otherwise the cell. */
export function letterIn(cell: string, axis: Axis): string {
  if (/^[NS][EWO]$/i.test(cell)) return cell.charAt(axis === 'latitude' ? 0 : 1).toUpperCase();
  return LETTERS[soleTerm(cell) ?? 'plain'] ?? cell;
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

/** Undefined if the column's cells say everything themselves. `other` is the column of the other axis. */
export function angleReader(
  columns: Columns,
  [column, other]: readonly [number, number],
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
  const unlettered = (): string[] =>
    columns
      .cells(column)
      .map(inHalfWidth)
      .filter((cell) => /\d/.test(cell) && !OWN_LETTER.test(cell));
  const reversed =
    hemisphere === undefined ? reversedSigns(columns, [column, other], axis, unlettered, letterO) : undefined;
  if (!reversed && !letterO && notation === 'degrees' && !columns.companions.has(column)) return undefined;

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
        warn(
          problem('empty-hemisphere', message, {
            column: columns.header(hemisphere),
            text: cell,
            answer: positive,
          }),
        );
      }
      return `${(reversed?.(isSigned) ?? isSigned) ? '-' : ''}${figures}`;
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
