// Tells a row of totals from a place or a unit with a name like one, such as Somme.
import type { ColumnRole } from '../../editor/format.js';
import { cellNumber, isNumber } from './cell-numbers.js';
import { startsLikeTotal, type Row } from './table.js';

const NEAR_DEGREES = 5;
const NEAR_METRES = 500_000;
/** A mean is near the others however it was rounded, and no place has such a name. */
const MEAN = /^(average|mittelwert|moyenne)/i;
/** A sheet may show a mean with two decimals. */
const ROUNDING = 0.005;

/** What is needed of the numbers that one column has in some rows. */
class Tally {
  sum = 0;
  count = 0;
  least = Infinity;
  most = -Infinity;

  add(value: number): void {
    if (Number.isNaN(value)) return;
    this.sum += value;
    this.count += 1;
    this.least = Math.min(this.least, value);
    this.most = Math.max(this.most, value);
  }

  isSumOrMean(value: number): boolean {
    return [this.sum, this.sum / this.count].some((result) => Math.abs(result - value) <= ROUNDING);
  }

  isNear(value: number): boolean {
    const margin = Math.abs(this.most) > 360 ? NEAR_METRES : NEAR_DEGREES;
    return this.count === 0 || (value >= this.least - margin && value <= this.most + margin);
  }
}

/** The cells of each row of totals. */
export function totalsAmong(rows: readonly Row[], roles: readonly ColumnRole[]): Set<Row['cells']> {
  const cellOf = (cells: Row['cells'], role: ColumnRole): string => cells[roles.indexOf(role)] ?? '';
  // A row with a code, a type or a kind is a graphic, whatever its name.
  const isNamedTotal = (cells: Row['cells']): boolean =>
    startsLikeTotal(cells) &&
    (['sidc', 'symbol', 'kind'] as const).every((role) =>
      ['', cells.find(Boolean)].includes(cellOf(cells, role)),
    );
  const totals = new Set(rows.map(({ cells }) => cells).filter(isNamedTotal));
  if (totals.size === 0) return totals;

  const axes = roles.includes('latitude')
    ? (['latitude', 'longitude'] as const)
    : (['northing', 'easting'] as const);
  const numbersOf = (cells: Row['cells']): number[] => axes.map((role) => cellNumber(cellOf(cells, role)));
  const tallies = (): Tally[] => axes.map(() => new Tally());
  const add = (cells: Row['cells'], to: Tally[]): void =>
    numbersOf(cells).forEach((value, axis) => to[axis]!.add(value));
  const all = tallies();
  for (const { cells } of rows) if (!totals.has(cells)) add(cells, all);
  // A subtotal is of the rows since the last one.
  let group = tallies();
  for (const { cells } of rows) {
    if (totals.has(cells)) {
      const numbers = numbersOf(cells);
      const isComputed = [all, group].some((some) =>
        numbers.every((value, axis) => some[axis]!.isSumOrMean(value)),
      );
      const isNear = numbers.every((value, axis) => !Number.isNaN(value) && all[axis]!.isNear(value));
      // No formula gives a grid reference, or an angle with its marks.
      const isSpeltOut = (['position', 'wkt', ...axes] as const)
        .map((role) => cellOf(cells, role))
        .some((cell) => /\d\D+\d|\d{4}/.test(cell) && !isNumber(cell) && !startsLikeTotal([cell]));
      if (isSpeltOut || (isNear && !isComputed && !MEAN.test(cells.find(Boolean)!))) totals.delete(cells);
    }
    if (totals.has(cells)) group = tallies();
    else add(cells, group);
  }
  return totals;
}
