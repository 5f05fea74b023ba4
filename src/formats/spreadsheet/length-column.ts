// Elevations, eastings and northings in units other than the one that is stored.
import { problem } from '../../problems/problem.js';
import { decimal } from '../syntax/numbers.js';
import { cellNumber, quantityIn, withoutNoise } from './cell-numbers.js';
import type { CellReader, Columns } from './columns.js';
import { soleTerm, type Term } from './header-words.js';
import type { Answer } from './questions.js';
import { saysUnknown } from './no-value.js';

type LengthUnit = Answer<'length-unit'>;

const METRES: Readonly<Record<LengthUnit, number>> = {
  m: 1,
  km: 1000,
  cm: 0.01,
  ft: 0.3048,
  'us-ft': 1200 / 3937,
  yd: 0.9144,
  fathoms: 1.8288,
  /** A flight level is a hundred feet of pressure altitude, which is taken for the height. */
  fl: 30.48,
};

const lengthUnits = Object.keys(METRES) as LengthUnit[];
/** No aircraft or seabed is further from sea level, so a larger number cannot have been meant. */
const MOST_ELEVATION = 100_000;

/** After a length, the mark for minutes is feet. */
const asLength = (term: Term | undefined): LengthUnit | undefined =>
  term === 'minutes' ? 'ft' : lengthUnits.find((unit) => unit === term);

export const lengthUnitIn = (terms: readonly Term[]): LengthUnit | undefined =>
  lengthUnits.find((unit) => terms.includes(unit));

/** Gives a cell's length in units of `unitMetres`, or NaN. Its own unit comes first, then that beside it, then the column's. */
function lengthOf(
  columns: Columns,
  column: number,
  usual: LengthUnit | undefined,
  unitMetres: number,
  most?: number,
) {
  const mark = columns.decimalMark(column, most);
  const beside = columns.companions.get(column)?.unit ?? -1;
  return (cell: string, row: readonly string[]): number => {
    const { numeral, unit: own } = quantityIn(cell);
    const written = own || row[beside];
    const unit = written ? (/^(mm|mins?)$/i.test(written) ? undefined : asLength(soleTerm(written))) : usual;
    if (written && !unit) return NaN;
    const factor = unit ? METRES[unit] / unitMetres : 1;
    // People write “ft” for the survey foot too, and the system knows which it has.
    const value = cellNumber(numeral, mark);
    return factor === 1 || (unit === 'ft' && Math.abs(factor - 1) < 1e-5)
      ? value
      : withoutNoise(value * factor);
  };
}

function askUnit(
  columns: Columns,
  column: number,
  answers: readonly LengthUnit[],
  isSure: boolean,
): LengthUnit {
  const sample = columns.table.samples[column]?.[0] ?? '';
  const value = cellNumber(quantityIn(sample).numeral);
  const resultOf = (unit: LengthUnit): string => `${withoutNoise(value * METRES[unit])} m`;
  return columns.questions.ask({
    kind: 'length-unit',
    column: columns.header(column),
    sample,
    answers,
    resultOf,
    isSure,
  });
}

export function elevationReader(columns: Columns, column: number): CellReader {
  const header = columns.header(column);
  const terms = columns
    .terms(column)
    .map((term) => (term === 'minutes' && /['′’]/.test(header) ? 'ft' : term));
  // `Elevation/Depth` and `Elevation (negative for depth)` hold both, each with its sign.
  const isDepth =
    terms.includes('depth') && !/[/&]|\b(or|oder|ou|and|und|et|neg|minus)\b|n[eé]gati|[(,] ?-/i.test(header);
  const understood: Term[] = [
    ...lengthUnits,
    ...(isDepth ? (['depth'] as const) : []),
    ...(terms.includes('ft') ? (['minutes'] as const) : []),
  ];
  const stated = lengthUnits.filter((unit) => terms.includes(unit));
  const isSure =
    stated.length === 1 || (stated.length === 0 && columns.unread(column, understood).length === 0);
  const answers = [...new Set([...stated, 'm', 'ft', 'km', 'fl'] as const)];
  const unit = askUnit(columns, column, answers, isSure || columns.companions.has(column));
  if (stated.length === 1) columns.checkHeader(column, understood, `${unit} above sea level`);
  const metresIn = lengthOf(columns, column, unit, 1, MOST_ELEVATION);
  // Depths are written with or without a minus sign, and are below the sea either way.
  return (cell, row, warn) => {
    const metres = metresIn(cell, row);
    if (!Number.isNaN(metres)) return decimal(isDepth ? -Math.abs(metres) : metres);
    const text = `${cell} ${row[columns.companions.get(column)?.unit ?? -1] ?? ''}`.trim();
    if (!saysUnknown(cell))
      warn(
        problem(
          'unread-elevation',
          `“${text}” is not an elevation that can be read. It is kept as a property.`,
          { column: header, text },
        ),
      );
    return text;
  };
}

/** The unit of a pair of grid columns, if their headers give one or UTM numbers are too small for metres. */
export function gridUnitOf(
  columns: Columns,
  easting: number,
  northing: number,
  isUtm: boolean,
): LengthUnit | undefined {
  const stated = lengthUnitIn([easting, northing].flatMap((column) => columns.terms(column)));
  const isBelow = (column: number, limit: number): boolean =>
    columns.table.samples[column]!.every((cell) => cellNumber(cell) < limit && !/\d,\d{3}$/.test(cell));
  if (stated || !isUtm || columns.companions.get(easting)?.unit !== undefined) return stated;
  return isBelow(easting, 1000) && isBelow(northing, 10_000) && columns.table.samples[easting]!.length > 0
    ? askUnit(columns, easting, ['km', 'm'], false)
    : undefined;
}

/** `unitMetres` is the unit of the coordinate system. */
export function gridReader(
  columns: Columns,
  column: number,
  usual: LengthUnit | undefined,
  unitMetres: number,
): CellReader {
  const unit = lengthUnitIn(columns.terms(column)) ?? usual;
  columns.checkHeader(
    column,
    [...lengthUnits, 'east', 'north', 'grid'],
    unit ?? 'the coordinate system’s unit',
  );
  const lengthIn = lengthOf(columns, column, unit, unitMetres, unit === 'km' ? 50_000 : undefined);
  return (cell, row) => {
    const length = lengthIn(cell, row);
    const beside = row[columns.companions.get(column)?.unit ?? -1];
    return Number.isNaN(length) ? `${cell} ${beside ?? ''}`.trim() : decimal(length);
  };
}
