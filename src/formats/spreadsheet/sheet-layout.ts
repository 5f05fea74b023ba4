// What a worksheet says outside its rows: which columns are hidden, and which cells are merged.
import { descendantsOf, type Element } from '../../xml/element.js';
import type { Row } from './table.js';

/** From 1 for A. It is 0 for a reference without letters. */
export const columnNumber = (reference: string): number =>
  [...(/^[A-Z]+/.exec(reference)?.[0] ?? '')].reduce(
    (sum, letter) => sum * 26 + letter.charCodeAt(0) - 64,
    0,
  );

export const isTrue = (attribute: string | undefined): boolean => attribute === '1' || attribute === 'true';

/** Gives the test of whether a column, counted from 0, is hidden. */
export function hiddenColumnsIn(sheet: Element): (column: number) => boolean {
  const ranges = descendantsOf(sheet, 'col').flatMap(({ attributes: { hidden, min, max } }) =>
    isTrue(hidden) ? [[Number(min), Number(max)] as const] : [],
  );
  return (column) => ranges.some(([first, last]) => first <= column + 1 && column + 1 <= last);
}

/** A cell that is merged down several rows, such as a side or a formation, holds for each of them. */
export function withMergedCells(rows: readonly Row[], sheet: Element): Row[] {
  const merged = new Map<number, { column: number; last: number }[]>();
  for (const { attributes } of descendantsOf(sheet, 'mergeCell')) {
    const [, letters, first, last] = /^([A-Z]+)(\d+):[A-Z]+(\d+)/.exec(attributes.ref ?? '') ?? [];
    if (!letters) continue;
    const starting = merged.get(Number(first)) ?? [];
    starting.push({ column: columnNumber(letters) - 1, last: Number(last) });
    merged.set(Number(first), starting);
  }
  const open = new Map<number, { text: string; last: number }>();
  return rows.map((row) => {
    for (const [column, { last }] of open) if (last < row.number) open.delete(column);
    for (const { column, last } of merged.get(row.number) ?? [])
      if (row.cells[column]) open.set(column, { text: row.cells[column], last });
    if (open.size === 0) return row;
    const length = Math.max(row.cells.length - 1, ...open.keys()) + 1;
    return {
      ...row,
      cells: Array.from({ length }, (_, column) => open.get(column)?.text ?? row.cells[column] ?? ''),
    };
  });
}
