// Reads lengths and angles as people write them, alone or in a list: `500`, `1,600`, `2,5 km` or `1, 2, 5 NM`.
import { isList, type Json } from '../model/json.js';

type Units = readonly (readonly [name: RegExp, factor: number])[];

export const METRES_PER_UNIT: Units = [
  [/^(m|met(er|re)s?|mètres?)$/, 1],
  [/^(km|kilom[eè]t(er|re)s?)$/, 1000],
  [/^(ft|feet|foot)$/, 0.3048],
  [/^(yds?|yards?)$/, 0.9144],
  [/^(mi|miles?)$/, 1609.344],
  [/^(nmi?)$/, 1852],
];
export const DEGREES_PER_MIL = 360 / 6400;
export const DEGREES_PER_UNIT: Units = [
  [/^(°|deg|degrees?|degrés?)$/, 1],
  [/^(mils?|strich|millièmes?)$/, DEGREES_PER_MIL],
];

export const factorOf = (unit: string, units: Units): number =>
  units.find(([name]) => name.test(unit))?.[1] ?? NaN;

export interface ValueReading {
  readonly units: Units;
  /** The unit that the field's name gives. */
  readonly unit: string | undefined;
  /** The metres or degrees that a number without any unit counts. */
  readonly usualFactor: number;
  /** Whether there can be only one value, so that a comma marks decimals or thousands. */
  readonly isSingle: boolean;
}

const NUMBER_AND_UNIT = /^([-+]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:e[-+]?\d+)?)\s*([\p{L}°]*)$/u;
/** A space or an apostrophe can only mark thousands, and so can the first of two different marks. */
const THOUSANDS_MARK = /(?<=^\d\d?)(?:[ '’](?=\d{3}(?!\d))|,(?=\d{3}\.\d+\D*$)|\.(?=\d{3},\d\d?\D*$))/;
/** The mark in such a number may stand before decimals or before thousands. */
const THREE_DIGITS_AFTER_MARK = /^[1-9]\d?[.,]\d{3}$/;

function itemsOf(value: Json, { isSingle, units }: ValueReading): string[] {
  const textOf = (item: unknown): string =>
    typeof item === 'string' || typeof item === 'number'
      ? String(item).normalize('NFKC').trim().toLowerCase().replace(THOUSANDS_MARK, '')
      : '?';
  if (isList(value)) return value.map(textOf);
  const text = textOf(value);
  const isOne = isSingle
    ? /^-?(\d+,\d\d?|\d\d?,\d{3})\D*$/.test(text)
    : units === METRES_PER_UNIT && /^([1-9],\d{3}|[1-9]\d?,0\d\d)\D*$/.test(text);
  // In `1,500, 3,000` only the comma with a space after it parts two values.
  const separator = text.includes(';') ? ';' : /\d,\d{3}\b/.test(text) && text.includes(', ') ? ', ' : ',';
  return (isOne ? [text] : text.split(separator)).map(textOf).filter(Boolean);
}

/** In metres or degrees, with NaN for what cannot be read. A unit after the last value holds for the whole list. */
export function readValues(value: Json, reading: ValueReading): { values: number[]; isDoubtful: boolean } {
  const { units, usualFactor } = reading;
  const items = itemsOf(value, reading).map((item) => NUMBER_AND_UNIT.exec(item) ?? []);
  let isDoubtful = false;
  const values = items.map(([, digits = '?', own]) => {
    const unit = own || items.at(-1)?.[2] || reading.unit;
    const factor = unit ? factorOf(unit, units) : usualFactor;
    // Sizes run to thousands of metres, feet or mils, but not of kilometres or degrees.
    const isSmallUnit = units === METRES_PER_UNIT ? factor <= 1 : factor < 1;
    const isUnclear = typeof value === 'string' && THREE_DIGITS_AFTER_MARK.test(digits);
    const hasComma = digits.includes(',');
    const isGrouped = isUnclear && isSmallUnit && (hasComma || digits.endsWith('0'));
    // `2,5 km` and `15,500 m` may each be one radius or two.
    const asOne = factor > 1 ? /^\d+,\d\d?\D*$/ : /^\d\d,\d{3} ?\p{L}+$/u;
    const mayBeOne = items.length === 2 && typeof value === 'string' && asOne.test(value);
    isDoubtful ||= mayBeOne || (isUnclear && isSmallUnit !== hasComma);
    const number = Number(isGrouped ? digits.replace(/[.,]/, '') : digits.replace(',', '.'));
    return factor === 1 ? number : Number((number * factor).toPrecision(12));
  });
  return { values, isDoubtful };
}
