// Labels that hold a measure. A direction is stored in degrees; a speed or an altitude is text, and keeps its unit.
import { RADIANS } from '../../geometry/numbers.js';
import { problem } from '../../problems/problem.js';
import { isUnit } from './cell-kinds.js';
import { cellNumber, isNumber, quantityIn } from './cell-numbers.js';
import type { CellReader, Columns } from './columns.js';
import { remarkIn, termOf, termsIn, wordsOf, type Term } from './header-words.js';
import type { Answer } from './questions.js';
import { saysUnknown } from './no-value.js';

type AngleUnit = Answer<'angle-unit'>;

const PER_TURN: Readonly<Record<AngleUnit, number>> = {
  'mils-6000': 6000,
  mils: 6400,
  gon: 400,
  mrad: 360_000 * RADIANS,
  radians: 360 * RADIANS,
  degrees: 360,
};
const angleUnits = Object.keys(PER_TURN) as AngleUnit[];
const POINTS = 'N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW'.split(' ');

const unitIn = (terms: readonly Term[]): AngleUnit | undefined =>
  angleUnits.find((unit) => terms.includes(unit));
const degreesOf = (value: number, unit: AngleUnit): number =>
  unit === 'degrees' ? value : Number(((value * 360) / PER_TURN[unit]).toFixed(4));
/** After a direction, M is for magnetic. */
const isNotTrue = (term: Term): boolean => term === 'magnetic' || term === 'm' || term === 'grid';

/** `north-east`, `Nordost` and `nord-est` as NE. An O is left for the column to explain. */
const compassLetters = (cell: string): string =>
  wordsOf(cell)
    .join('')
    .replace(/nor(?:th|d(?:en)?)/g, 'N')
    .replace(/south|sue?d(?:en)?/g, 'S')
    .replace(/(?:w|ou)est(?:en)?/g, 'W')
    .replace(/east|ost(?:en)?|est/g, 'E')
    .toUpperCase();

/** A compass point, or a number with at most a unit after it. */
export function isDirection(cell: string): boolean {
  const { numeral, unit } = quantityIn(cell);
  return numeral ? wordsOf(unit).every(termOf) : POINTS.includes(compassLetters(cell).replaceAll('O', 'E'));
}

function columnUnit(columns: Columns, column: number, understood: readonly Term[]): AngleUnit {
  const terms = columns.terms(column);
  const numbers = columns.cells(column).filter(isNumber);
  const large = numbers.filter((cell) => cellNumber(cell) > 360 || /^[1-6],\d00$/.test(cell));
  const isOpenGrad = terms.includes('grad') && columns.language !== 'de';
  const namesSeveral = terms.includes('degrees') && unitIn(terms) !== 'degrees';
  const stated = unitIn(terms) ?? (terms.includes('grad') && !isOpenGrad ? 'degrees' : undefined);
  const sample = large[0] ?? numbers.find((cell) => cellNumber(cell) > 0);
  if ((stated && !namesSeveral) || !sample) return stated ?? 'degrees';
  // Nearly all directions in mils are over 360. A few among degrees are more likely mistyped.
  const likeliest = large.length * 2 >= numbers.length ? 'mils' : 'degrees';
  const isBeyondGon = large.some((cell) => cellNumber(cell, '.') > PER_TURN.gon);
  return columns.questions.ask({
    kind: 'angle-unit',
    column: columns.header(column),
    sample,
    answers: [
      ...new Set([
        likeliest,
        'degrees',
        'mils',
        'mils-6000',
        stated ?? 'degrees',
        ...(isBeyondGon ? [] : (['gon'] as const)),
      ] as const),
    ],
    resultOf: (unit) => `${degreesOf(cellNumber(sample, large[0] ? '.' : undefined), unit)}°`,
    isSure:
      columns.companions.has(column) ||
      (large.length === 0 && !isOpenGrad && !namesSeveral && columns.unread(column, understood).length === 0),
  });
}

export function directionReader(columns: Columns, column: number): CellReader {
  const header = columns.header(column);
  const understood: Term[] = [...angleUnits, 'grad', 'hemisphere', 'north', 'magnetic', 'm', 'grid'];
  const usual = columnUnit(columns, column, understood);
  if (unitIn(columns.terms(column))) columns.checkHeader(column, understood, usual);
  const beside = columns.companions.get(column)?.unit;
  const texts = [...new Set(columns.cells(column))].filter((cell) => !isNumber(cell));
  const mayBeMils = PER_TURN[usual] > 1000 || texts.length > 0 || beside !== undefined;
  const mark = mayBeMils ? columns.decimalMark(column, PER_TURN.mils) : undefined;

  const units = [...texts.map((cell) => quantityIn(cell).unit), ...new Set(columns.cells(beside))];
  if ([...columns.terms(column), ...units.flatMap(termsIn)].some(isNotTrue)) {
    const message = `Column “${header}”: Its directions are from magnetic or grid north, and are drawn from true north without a correction.`;
    columns.report(problem('not-true-north', message, { column: header }));
  }
  const points = texts.map((cell) => cell.toUpperCase()).filter((letters) => /^[NSEWO]{1,3}$/.test(letters));
  const pointOf = (letters: string, o: string): number => POINTS.indexOf(letters.replaceAll('O', o)) * 22.5;
  const withO = points.find((letters) => letters.includes('O'));
  const letterO = withO
    ? columns.letterO(
        column,
        points.join(''),
        withO,
        (answer) => `${pointOf(withO, answer === 'east' ? 'E' : 'W')}°`,
      )
    : '';

  return (cell, row, warn) => {
    const { numeral, unit: own } = quantityIn(cell);
    const written = own || (row[beside ?? -1] ?? '');
    const terms = written ? wordsOf(written).map((word) => (word === 'g' ? 'grid' : termOf(word))) : [];
    const isKnown = terms.every(
      (term) => term && (term === 'plain' || understood.includes(term)) && term !== 'north',
    );
    const stated =
      terms.includes('grad') || cell.endsWith('°') ? 'degrees' : unitIn(terms.flatMap((term) => term ?? []));
    // A cell's “mils” are those that the header has.
    const unit = !stated || (stated === 'mils' && usual === 'mils-6000') ? usual : stated;
    const value = cellNumber(numeral, PER_TURN[unit] > 1000 ? mark : undefined);
    if (isKnown && Math.abs(value) <= PER_TURN[unit]) return String(degreesOf(value, unit));
    const point = numeral ? -1 : pointOf(compassLetters(cell), letterO);
    if (point >= 0) return String(point);
    const text = own ? cell : `${cell} ${written}`.trim();
    if (!saysUnknown(cell))
      warn(
        problem('unread-direction', `“${text}” is not a direction in ${unit}. It is kept as written.`, {
          column: header,
          text,
          unit,
        }),
      );
    return text;
  };
}

/** Units that only labels have, and the levels that an altitude is measured from. */
const LABEL_UNIT =
  /^(mach|nm|mi|miles?|agl|a?msl|asl|nn|nhn|kg|lbs?|t|tons?|tonnes?|tonnen|l|lit(re|er)s?|gal|gallons?|rds|rounds|pcs|stuck|pax)$/;

/** The unit that a header gives, as it is written. It is empty if the header's remark is anything else, such as “max”. */
function unitInHeader(columns: Columns, column: number): string {
  const header = columns.table.written[column] ?? '';
  // A single capital in brackets is the letter of the field.
  const remark = remarkIn(header).replace(/^(in|en) |^[CXZ]$/, '');
  const words = wordsOf(remark);
  const isKnown = (word: string): boolean => isUnit(word) || LABEL_UNIT.test(word);
  const text = words
    .filter((word) => !isKnown(word) && (termOf(word) !== 'plain' || /\d/.test(word)))
    .join(' ');
  if (text) {
    const name = columns.header(column);
    const message = `Column “${name}”: “${text}” in its header is not understood. Its cells are kept as they are.`;
    columns.report(problem('unread-header', message, { column: name, text }));
    return '';
  }
  const units = header.length > 1 ? wordsOf(header).filter(isUnit).map(termOf) : [];
  return units.includes('fl') ? 'FL' : words.some(isKnown) ? remark : units.join(' ');
}

/** Puts the unit from the header, or from the column beside it, after each bare number. */
export function measureLabelReader(columns: Columns, column: number): CellReader | undefined {
  const beside = columns.companions.get(column)?.unit;
  const usual = unitInHeader(columns, column);
  if (!usual && beside === undefined) return undefined;
  return (cell, row) => {
    const unit = row[beside ?? -1] || usual;
    if (!unit || !isNumber(cell)) return cell;
    return /^(fl|mach)$/i.test(unit) ? `${unit} ${cell}` : `${cell} ${unit}`;
  };
}
