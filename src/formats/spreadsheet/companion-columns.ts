// Columns that have no meaning of their own, and complete another: minutes and seconds, a hemisphere, a band or a unit.
import type { ColumnRole } from '../../editor/format.js';
import { cellNumber, isNumber } from './cell-numbers.js';
import { isHemisphere, isUnit, mostly } from './cell-kinds.js';
import { axisNamedBy, isMeasured, roleNamedBy, subdivisionIn } from './header-roles.js';
import { soleTerm, termOf, termsIn, wordsOf } from './header-words.js';
import { ROWS_TO_SEARCH, type Table } from './table.js';

type Part = 'minutes' | 'seconds' | 'hemisphere' | 'band' | 'unit';

/** The columns that complete one column. */
export type Companions = Partial<Record<Part, number>>;

const isWhole = (cell: string): boolean => Number.isInteger(cellNumber(cell.replace(/^[NSEW]|[NSEW]$/, '')));
const isBelowSixty = (cell: string): boolean =>
  Math.abs(cellNumber(cell.replace(/['"′″’”]*[ NSEW]*$/, ''))) <= 60;
const isNorthOrSouth = (cell: string): boolean =>
  /^(north|south)$/.test(soleTerm(cell) ?? '') || /^[NS][EWO]$/i.test(cell);
const isEastOrWest = (cell: string): boolean =>
  /^(east|west|o)$/.test(soleTerm(cell) ?? '') || /^[NS][EWO]$/i.test(cell);

const HEMISPHERE = /^(hem|halbk)/;

/** Whether a header has only an axis and words for how it is written. `Sector (North/South)` is about something else. */
const hasNoOtherNoun = (header: string): boolean =>
  wordsOf(header).every(
    (word) =>
      termOf(word) ??
      axisNamedBy(word) ??
      /^(.\d?|nsew|hem.*|halbk.*|zone|ind|indicator|letter|flag)$/.test(word),
  );

const namesOnlyUnit = (header: string): boolean =>
  wordsOf(header).every((word) => termOf(word) ?? /^(measure|mesure|de|masseinheit)$/.test(word));

function saysHemisphere(header: string): boolean {
  const words = wordsOf(header);
  if (!hasNoOtherNoun(header)) return false;
  if (axisNamedBy(header) || words.some((word) => HEMISPHERE.test(word))) return true;
  // A direction that names no axis is a heading.
  if (words.some((word) => /^(dir|direction|richtung)$/.test(word))) return false;
  return words.filter(isHemisphere).length > 1 || words.some((word) => /^(ns|ew|ow|eo|nsew)$/.test(word));
}

/** Columns that look as if they complete a position or a measure, but not surely enough to be taken for it. */
export function doubtfulCompanions(
  { written, samples }: Table,
  roles: readonly ColumnRole[],
  found: ReadonlyMap<number, Companions>,
): number[] {
  const taken = [...found.values()].flatMap((parts) => Object.values(parts));
  const lacks = (part: Part, role: ColumnRole, test: (cell: string) => boolean): boolean => {
    const main = roles.indexOf(role);
    return (
      main >= 0 &&
      found.get(main)?.[part] === undefined &&
      samples[main]!.length > 0 &&
      samples[main]!.every(test)
    );
  };
  const isUnsigned = (cell: string): boolean => cellNumber(cell) >= 0;
  const axes = ['latitude', 'longitude'] as const;
  const lacksMinutes = axes.some((axis) => lacks('minutes', axis, isWhole));
  const [mayBeSouth, mayBeWest] = axes.map((axis) => lacks('hemisphere', axis, isUnsigned));
  const lacksUnit = (['elevation', 'direction'] as const).some(
    (role) => lacks('unit', role, isNumber) && !wordsOf(written[roles.indexOf(role)]!).some(isUnit),
  );
  return roles.flatMap((role, column) => {
    const [header, cells] = [written[column]!, samples[column]!];
    if (
      taken.includes(column) ||
      (role !== 'property' && !/^[a-z]\d?$/i.test(header)) ||
      role === 'ignore' ||
      isMeasured(role)
    )
      return [];
    const namesAxis = wordsOf(header).some(axisNamedBy);
    const has = (letters: RegExp): boolean => cells.some((cell) => letters.test(cell));
    const isDoubtful =
      (lacksMinutes &&
        (namesAxis || subdivisionIn(header) === 'minutes') &&
        mostly(cells, isBelowSixty) &&
        !(axisNamedBy(header) && !subdivisionIn(header))) ||
      (mayBeSouth && cells.every(isNorthOrSouth) && has(/^s/i)) ||
      (mayBeWest && cells.every(isEastOrWest) && has(/^[wo]/i)) ||
      ((mayBeSouth || mayBeWest) &&
        (namesAxis || /^(south|west)$/.test(soleTerm(header) ?? '')) &&
        has(/^(-1?|y|yes|true|x|ja|oui)$/i)) ||
      (lacksUnit &&
        (termsIn(header).includes('unit') || /^(elevation|direction)$/.test(roles[column - 1] ?? '')) &&
        mostly(cells, isUnit));
    return isDoubtful ? column : [];
  });
}

/** By the column that they complete. A column is not taken if someone chose its role, unless that is `property`. */
export function companionsOf(
  { written, samples, rows, width }: Table,
  roles: readonly ColumnRole[],
  isChosen: (column: number) => boolean,
): Map<number, Companions> {
  const found = new Map<number, Companions>();
  const columns = roles.map((_, column) => column);
  // Guessed roles such as `direction` and the lettered labels come from headers like Dir, M and S.
  const free = new Set(
    columns.filter(
      (column) =>
        roles[column] === 'property' || (!isChosen(column) && !/itude|ing$|^zone/.test(roles[column]!)),
    ),
  );
  const take = (main: number, part: Part, column: number | undefined): void => {
    if (column !== undefined) found.set(main, { ...found.get(main), [part]: column });
  };
  const find = (test: (column: number) => boolean): number | undefined => {
    const taken = [...found.values()].flatMap((parts) => Object.values(parts));
    return [...free].find((column) => !taken.includes(column) && test(column));
  };
  const spanOf = (main: number): number[] => [main, ...Object.values(found.get(main) ?? {})];
  const after = (main: number): number => Math.max(...spanOf(main)) + 1;
  const before = (main: number): number => Math.min(...spanOf(main)) - 1;
  const all = (column: number, test: (cell: string) => boolean): boolean =>
    free.has(column) && mostly(samples[column]!, test);

  const axes = (['latitude', 'longitude'] as const)
    .map((axis) => ({
      axis,
      main: roles.indexOf(axis),
      fits: axis === 'latitude' ? isNorthOrSouth : isEastOrWest,
    }))
    .filter(({ main }) => main >= 0);
  const hasMergedHeaders = axes.every(({ main }) => written[main] !== '' && written[main + 1] === '');
  // Beside `Lat Max`, `Lat Min` is a minimum.
  const isLowerBound = (column: number): boolean => {
    const words = wordsOf(written[column]!).join(' ');
    const upper = words.replace(/\bmin\b/, 'max');
    return upper !== words && written.some((header) => wordsOf(header).join(' ') === upper);
  };
  for (const { axis, main } of axes) {
    // Beside decimal degrees, minutes only repeat them.
    const isBesideWhole = (column: number): boolean =>
      mostly(
        rows.slice(0, ROWS_TO_SEARCH).flatMap(({ cells }) => (cells[column] && cells[main]) || []),
        isWhole,
      );
    for (const part of ['minutes', 'seconds'] as const) {
      const fits = (column: number): boolean =>
        subdivisionIn(written[column]!) === part &&
        !isLowerBound(column) &&
        !mostly(samples[column]!, isHemisphere) &&
        isBesideWhole(column);
      // A header that is merged over degrees, minutes and seconds leaves the last two without one.
      const isUnderHeader = (column: number): boolean =>
        hasMergedHeaders &&
        column < width &&
        written[column] === '' &&
        all(column, isBelowSixty) &&
        isBesideWhole(column);
      const isNext = (column: number): boolean =>
        column === after(main) && !axisNamedBy(written[column]!) && (fits(column) || isUnderHeader(column));
      take(
        main,
        part,
        find((column) => fits(column) && axisNamedBy(written[column]!) === axis) ?? find(isNext),
      );
    }
  }

  // Minutes that name no axis and follow only one of the two may be a duration, unless a hemisphere comes after them.
  const minutes = axes.map(({ main }) => found.get(main)?.minutes);
  axes.forEach(({ main, fits }, index) => {
    const column = minutes[index];
    const isStray =
      minutes.includes(undefined) && !axisNamedBy(written[column ?? -1] ?? '') && !all(after(main), fits);
    if (column === undefined || isStray) found.delete(main);
  });

  // Beside only one of the two, a column of N, E and W may be a heading or a sector.
  const side = [after, before].find(
    (next) =>
      axes.length === 2 &&
      axes.every(({ main, fits }) => all(next(main), fits) && hasNoOtherNoun(written[next(main)]!)),
  );
  const hemispheres = axes.map(({ main, fits }) =>
    side ? side(main) : find((column) => all(column, fits) && saysHemisphere(written[column]!)),
  );
  // Alone, a column such as East/West may be a part of the town.
  const standsAlone = (main: number, column: number): boolean =>
    axisNamedBy(written[column]!) !== undefined ||
    wordsOf(written[column]!).some((word) => HEMISPHERE.test(word)) ||
    ([after(main), before(main)].includes(column) && all(column, (cell) => cell.length === 1));
  axes.forEach(({ main }, index) => {
    const column = hemispheres[index];
    if (column !== undefined && (!hemispheres.includes(undefined) || standsAlone(main, column)))
      take(main, 'hemisphere', column);
  });

  const grid = roles.indexOf(roles.includes('zone') ? 'zone' : 'northing');
  if (grid >= 0) {
    take(
      grid,
      'hemisphere',
      find((column) => all(column, isNorthOrSouth) && saysHemisphere(written[column]!)),
    );
    const isBand = (column: number): boolean =>
      /band|letter|zonenfeld/i.test(written[column]!) ||
      (column === grid + 1 && roles[grid] === 'zone' && hasNoOtherNoun(written[column]!));
    take(
      grid,
      'band',
      find((column) => all(column, (cell) => /^[C-X]$/i.test(cell)) && isBand(column)),
    );
  }

  for (const main of columns.filter(
    (column) => isMeasured(roles[column]!) && !/itude$/.test(roles[column]!),
  )) {
    const isItsUnit = (column: number): boolean => {
      const named = roleNamedBy(written[column]!);
      // FL under State and CM under Country are no units.
      return named && isMeasured(named)
        ? named === roles[main]
        : column === main + 1 && namesOnlyUnit(written[column]!);
    };
    const holdsUnits = (column: number): boolean =>
      all(column, isUnit) ||
      (roleNamedBy(written[column]!) === roles[main] && termsIn(written[column]!).includes('unit'));
    const column = find((column) => column !== main && holdsUnits(column) && isItsUnit(column));
    take(main, 'unit', column);
    // One unit after both an easting and a northing is that of both.
    if (/^(east|north)ing$/.test(roles[main]!) && /^(east|north)ing$/.test(roles[main - 1] ?? ''))
      take(main - 1, 'unit', column);
  }
  return found;
}
