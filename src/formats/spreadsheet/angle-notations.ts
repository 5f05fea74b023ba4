// The ways in which a latitude or a longitude is written as one plain number.
import { RADIANS } from '../../geometry/numbers.js';
import type { Position } from '../../geometry/position.js';
import { isOnGlobe, placeText } from '../whereabouts.js';
import { cellNumber, withoutNoise } from './cell-numbers.js';
import type { Columns } from './columns.js';
import type { Answer } from './questions.js';

export type AngleNotation = Answer<'notation'>;

/** NaN if the minutes or the seconds are 60 or more. */
function unpack(packed: number, fields: number): number {
  if (fields === 1) return packed;
  const last = packed % 100;
  const rest = (packed - last) / 100;
  return last < 60 ? unpack(rest, fields - 1) + last / 60 ** (fields - 1) : NaN;
}

const sizes: Readonly<Record<AngleNotation, (size: number) => number>> = {
  degrees: (size) => size,
  ddmm: (size) => unpack(size, 2),
  ddmmss: (size) => unpack(size, 3),
  'dd.mmss': (size) => unpack(withoutNoise(size * 10_000), 3),
  e7: (size) => size / 1e7,
  e6: (size) => size / 1e6,
  e5: (size) => size / 1e5,
  radians: (size) => size / RADIANS,
  gon: (size) => withoutNoise(size * 0.9),
};

export const angleNotations = Object.keys(sizes) as AngleNotation[];

export const inDegrees = (value: number, notation: AngleNotation): number =>
  (value < 0 ? -1 : 1) * sizes[notation](Math.abs(value));

const ROWS_TO_TEST = 1000;
const RADIAN_DECIMALS = /[.,]\d{5}/;

/** The notation of a latitude and a longitude column, from their headers or else from the size of their numbers. */
export function notationOf(columns: Columns, latitude: number, longitude: number): AngleNotation {
  const terms = [latitude, longitude].flatMap((column) => columns.terms(column));
  const stated = angleNotations.find((notation) => notation !== 'degrees' && terms.includes(notation));
  const rows = columns.rows
    .slice(0, ROWS_TO_TEST)
    .map(({ cells }) => [cells[longitude] ?? '', cells[latitude] ?? ''] as const)
    .map((texts) => ({ texts, x: cellNumber(texts[0]), y: cellNumber(texts[1]) }))
    .filter(({ x, y }) => !Number.isNaN(x + y));
  const [first] = rows;
  // People fill a template's DDMMSS column with degrees. Packed, such small numbers would all be close to 0° N, 0° E.
  const isDoubted =
    /^(ddmm|e\d)/.test(stated ?? '') && rows.every(({ x, y }) => Math.abs(x) <= 180 && Math.abs(y) <= 90);
  if (!first || (stated && !isDoubted)) return stated ?? 'degrees';

  const placeOf = ({ x, y }: typeof first, notation: AngleNotation): Position => [
    inDegrees(x, notation),
    inDegrees(y, notation),
  ];
  // A few mistyped rows must not rule a notation out. They are flagged when they are read.
  const fits = (notation: AngleNotation): boolean =>
    rows.filter((row) => !isOnGlobe(placeOf(row, notation))).length * 10 <= rows.length;
  const isPacked =
    rows.filter(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) > 360).length * 2 > rows.length;
  let answers: AngleNotation[] = [];
  if (stated) {
    answers = ['degrees', stated];
  } else if (isPacked) {
    const isWhole = rows.every(({ x, y }) => Number.isInteger(x) && Number.isInteger(y));
    const [packed, scaled] = [
      (['ddmm', 'ddmmss'] as const).filter(fits),
      isWhole ? (['e7', 'e6', 'e5'] as const).filter(fits) : [],
    ];
    // Numbers of up to seven digits may as well be metres, so they are not placed on a guess.
    const isLong = rows.some(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) >= 1e7);
    answers =
      packed.length > 0 || isLong ? [...packed, ...scaled.reverse(), 'degrees'] : ['degrees', ...scaled];
  } else if (terms.includes('dms') && rows.some(({ x, y }) => x % 1 || y % 1) && fits('dd.mmss')) {
    answers = ['degrees', 'dd.mmss'];
  } else if (terms.includes('grad') && columns.language !== 'de') {
    answers = ['degrees', 'gon'];
  } else if (
    !terms.includes('degrees') &&
    rows.every(
      ({ x, y, texts }) =>
        Math.abs(x) <= Math.PI && Math.abs(y) <= Math.PI / 2 && RADIAN_DECIMALS.test(texts.join(' ')),
    )
  ) {
    answers = ['degrees', 'radians'];
  }
  if (answers.length < 2) return 'degrees';
  return columns.questions.ask({
    kind: 'notation',
    column: columns.header(latitude),
    sample: first.texts.toReversed().join('; '),
    answers,
    resultOf: (notation) => placeText(placeOf(first, notation)),
  });
}
