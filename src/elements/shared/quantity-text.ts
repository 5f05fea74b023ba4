// How a length, an angle or a number is written in a box, and read from it.
import { MILS_PER_DEGREE, type AngleUnit } from '../../editor/measurement-text.js';
import type { ToolField } from '../../editor/tool.js';
import type { BasicPhrases } from '../phrases/phrases.js';

export type Quantity = Exclude<ToolField['unit'], 'text'> | 'factor';

export interface Units {
  /** The one that is shown, and meant if none is typed. */
  readonly usual: string;
  readonly factors: ReadonlyMap<string, number>;
}

const degreesPer = { '°': 1, deg: 1, mil: 1 / MILS_PER_DEGREE, mils: 1 / MILS_PER_DEGREE };

/** The usual unit is the first. */
const unitTables: Record<Quantity, Record<string, number>> = {
  number: { '': 1 },
  factor: { '': 1, '%': 0.01 },
  metres: { m: 1, km: 1000, ft: 0.3048, yd: 0.9144, mi: 1609.344, nm: 1852, nmi: 1852 },
  degrees: degreesPer,
  bearing: degreesPer,
};

export function unitsOf(quantity: Quantity, angleUnit: AngleUnit): Units {
  const entries = Object.entries(unitTables[quantity]);
  const usual = quantity === 'bearing' && angleUnit === 'mils' ? 'mils' : entries[0]![0];
  return { usual, factors: new Map(entries) };
}

/** `1,500` could be either of two numbers. So could `1.500`, where the decimal mark is a comma. */
const isAmbiguous = (digits: string, { sketching }: BasicPhrases): boolean =>
  /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/.test(digits) && (digits + sketching.decimalMark).includes(',');

/** Adds a zero to what would otherwise be refused. */
const unambiguous = (digits: string, phrases: BasicPhrases): string =>
  isAmbiguous(digits, phrases) ? `${digits}0` : digits;

export const quantityText = (value: number, decimals: number, units: Units, phrases: BasicPhrases): string =>
  unambiguous(String(Number((value / units.factors.get(units.usual)!).toFixed(decimals))), phrases);

/** Metres or degrees, from a number with either decimal mark and perhaps a unit, or else why the text is refused. */
export function parseQuantity(
  text: string,
  { usual, factors }: Units,
  phrases: BasicPhrases,
): number | string {
  const { faults, decimalMark } = phrases.sketching;
  const [, digits = '', unit] =
    /^([-+]?(?:\d+[.,]?\d*|[.,]\d+))(.*)$/.exec(text.replace(/\s/g, '').replace('−', '-')) ?? [];
  const factor = unit === undefined ? undefined : factors.get(unit.toLowerCase() || usual);
  if (factor === undefined) return usual ? faults.unreadable : faults.notNumber;
  const number = Number(digits.replace(',', '.'));
  if (!isAmbiguous(digits, phrases)) return Number((number * factor).toPrecision(15));
  const asDecimal = unambiguous(String(number).replace('.', decimalMark), phrases);
  return `${faults.ambiguous} ${faults.either(digits.replace(/[.,]/, '') + unit, asDecimal + unit)}`;
}
