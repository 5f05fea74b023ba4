// Grid references that leave out their zone, or the letters of their square too.
import { isBritishReference } from '../../crs/parse-british-grid.js';
import { problem } from '../../problems/problem.js';
import { gridFiguresIn, mostly } from './cell-kinds.js';
import type { CellReader, Columns } from './columns.js';

/** The zone and the letters in front of a reference's figures. */
const SQUARE = /^(\d\d? ?[a-z] ?)?[a-z]{2}(?= ?\d)/i;

/** Gives the function that puts bare figures in the square that all the other `references` of the column share. */
export function squareFiller(column: string, references: readonly string[]): CellReader {
  const others = references.filter((cell) => /\d/.test(cell) && !gridFiguresIn(cell));
  const squares = new Set(others.map((cell) => SQUARE.exec(cell)?.[0].replaceAll(' ', '').toUpperCase()));
  const [square] = squares;
  if (!square || squares.size > 1) return (cell) => cell;
  return (text, _, warn) => {
    const figures = gridFiguresIn(text);
    if (!figures) return text;
    const message = `“${text}” names no square. It is read in ${square}, as the other rows are.`;
    warn(problem('assumed-square', message, { column, text, square }));
    return `${square} ${figures}`;
  };
}

/** Letters such as NC name a square in Scotland and one of MGRS in Germany, so neither is assumed. */
export function checkBritishReferences(
  columns: Columns,
  column: string,
  references: readonly string[],
): void {
  const lettered = references.filter((cell) => SQUARE.test(cell) && !gridFiguresIn(cell));
  if (/mgrs|utm|usng/i.test(column) || !mostly(lettered, isBritishReference)) return;
  const text = lettered.find(isBritishReference)!;
  const message = `Column “${column}”: If “${text}” is an Ordnance Survey reference, choose the British National Grid (27700) as the coordinate system, or name the column OS grid.`;
  columns.report(problem('maybe-british-grid', message, { column, text }));
}
