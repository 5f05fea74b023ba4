// The sizes of a control measure as files name them: the standard's fields AM and AN, or words such as "radius".
import type { Graphic } from '../model/graphic.js';
import { isList, type Json, type JsonObject } from '../model/json.js';
import { anUnitsPerDegree, measureKindOf, type MeasureKind } from './kinds.js';
import { layoutOf } from './layout.js';

/** Metres and degrees, as a layout stores them. A value that cannot be read is NaN. */
export interface Sizes {
  readonly distances: readonly number[];
  readonly azimuths: readonly number[];
  /** What had to be assumed, as sentences. */
  readonly doubts: readonly string[];
}

type Units = readonly (readonly [name: RegExp, factor: number])[];

const METRES_PER_UNIT: Units = [
  [/^(m|met(er|re)s?|mètres?)$/, 1],
  [/^(km|kilom[eè]t(er|re)s?)$/, 1000],
  [/^(ft|feet|foot)$/, 0.3048],
  [/^(yds?|yards?)$/, 0.9144],
  [/^(mi|miles?)$/, 1609.344],
  [/^(nmi?)$/, 1852],
];
const DEGREES_PER_MIL = 360 / 6400;
const DEGREES_PER_UNIT: Units = [
  [/^(°|deg|degrees?|degrés?)$/, 1],
  [/^(mils?|strich|millièmes?)$/, DEGREES_PER_MIL],
];

const factorOf = (unit: string, units: Units): number => units.find(([name]) => name.test(unit))?.[1] ?? NaN;

/** A name, the number of one in a series, and a unit: `AM`, `distance2`, `Radius (km)` or `min_range_nm`. */
const FIELD_NAME =
  /^(am|an|distance|radius|width|length|(?:min|max)?[ _]?range|azimuth|attitude)s?[ _]?(\d?)(?:[ _([]+([\p{L}°]+)[)\]]?)?$/u;

interface Field {
  readonly key: string;
  readonly name: string;
  readonly rank: number;
  readonly unit: string | undefined;
  readonly value: Json;
}

function fieldsIn(properties: JsonObject): Field[] {
  return Object.entries(properties)
    .flatMap(([key, value]) => {
      const [, name, rank, unit] = FIELD_NAME.exec(key.trim().toLowerCase()) ?? [];
      // A word after the name that is no unit makes it another name, such as `range_name`.
      const hasUnit = !unit || factorOf(unit, [...METRES_PER_UNIT, ...DEGREES_PER_UNIT]) > 0;
      if (!name || !hasUnit || value === null || value === undefined || value === '') return [];
      return { key, name: name.replace(/[ _]/, ''), rank: Number(rank), unit, value };
    })
    .sort((a, b) => a.rank - b.rank);
}

/** The members of a record that may be sizes. */
export const sizeFieldsIn = (properties: JsonObject): JsonObject =>
  Object.fromEntries(fieldsIn(properties).map(({ key, value }) => [key, value]));

/** Splits a list. A comma also marks decimals and thousands, as it must where there can be only one value. */
function itemsOf(value: Json, isSingle: boolean, isLength: boolean): string[] {
  if (isList(value)) return value.map((item) => (typeof item === 'object' ? '?' : String(item)));
  const text = typeof value === 'object' ? '?' : String(value).trim();
  const isGrouped = (item: string): boolean =>
    isLength && (isSingle ? /^[1-9]\d?,\d{3}\D*$/ : /^([1-9],\d{3}|[1-9]\d*,0\d\d)\D*$/).test(item);
  const asOne = (item: string): string => item.trim().replace(',', isGrouped(item.trim()) ? '' : '.');
  if (text.includes(';')) return text.split(';').filter(Boolean).map(asOne);
  const isOne = isGrouped(text) || (isSingle && /^-?\d+,\d\d?\D*$/.test(text));
  return isOne ? [asOne(text)] : text.split(',').filter((item) => item.trim() !== '');
}

/** A unit after the last value holds for the whole list, as in `1, 2, 5 km`. */
function valuesOf(
  field: Field,
  units: Units,
  isSingle: boolean,
  unstated: (value: number) => number,
): number[] {
  const items = itemsOf(field.value, isSingle, units === METRES_PER_UNIT).map(
    (item) => /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*(\S*)$/.exec(item.trim().toLowerCase()) ?? [],
  );
  return items.map(([, digits, own]) => {
    const [value, unit] = [Number(digits), own || items.at(-1)?.[2] || field.unit];
    const converted = unit ? value * factorOf(unit, units) : unstated(value);
    return converted === value ? value : Number(converted.toPrecision(12));
  });
}

/** The names that give a form's distances, best first. Those in one list follow each other. */
function distanceNames({ form, entity }: MeasureKind): readonly (readonly string[])[] {
  switch (form.type) {
    case 'axis':
    case 'corridor':
    case 'strip':
      return [['am'], ['width'], ['distance']];
    case 'box':
      // A cued acquisition area has its length first, and a rectangular target its width.
      return [
        ['am'],
        anUnitsPerDegree(entity) === 1 ? ['length', 'width'] : ['width', 'length'],
        ['distance'],
      ];
    case 'circle':
    case 'ellipse':
    case 'rings':
    case 'sectors':
      return [['am'], ['radius'], ['minrange', 'maxrange', 'range'], ['distance']];
    default:
      return [];
  }
}

/** Reads the sizes that a kind needs. Without a unit, lengths are metres and AN is in the unit of the kind's draw rule. */
export function sizesInFields(kind: MeasureKind, properties: JsonObject): Sizes {
  const { type } = kind.form;
  const choices = distanceNames(kind);
  const fields = choices.length > 0 ? fieldsIn(properties) : [];
  const firstOf = (lists: readonly (readonly string[])[]): Field[] => {
    const named = (name: string): Field[] =>
      // Of two spellings of one name, the last counts.
      [...new Map(fields.filter((one) => one.name === name).map((one) => [one.rank, one])).values()];
    return lists.map((names) => names.flatMap(named)).find((found) => found.length > 0) ?? [];
  };
  const doubts: string[] = [];
  const isFan = type === 'rings' || type === 'sectors';
  const isTurned = type === 'box' || type === 'ellipse';

  const lengths = firstOf(choices);
  const distances = lengths.flatMap((field) => {
    const isSingle = lengths.length > 1 || !(isFan || isTurned) || /^m(in|ax)/.test(field.name);
    const values = valuesOf(field, METRES_PER_UNIT, isSingle, (metres) => metres);
    const text = typeof field.value === 'string' ? field.value : '';
    const isLargeUnit = /km|kilo|mi|nm/i.test(`${text} ${field.unit}`);
    if (isLargeUnit && /^\d+,(\d{3}|\d\d?)\D*$/.test(text) && (values.length > 1 || /,\d{3}/.test(text)))
      doubts.push(`The comma in “${text}” may be a decimal one. It is read as ${values.join(' and ')} m.`);
    return values;
  });

  const perDegree = anUnitsPerDegree(kind.entity);
  const angles = isTurned || type === 'sectors' ? firstOf([['an'], ['attitude'], ['azimuth']]) : [];
  const azimuths = angles.flatMap((field) =>
    valuesOf(field, DEGREES_PER_UNIT, isTurned || angles.length > 1, (value) => {
      if (field.name === 'an' && perDegree !== 1) return value / perDegree;
      const isBeyondDegrees = Math.abs(value) > 360;
      if (isBeyondDegrees || (perDegree !== 1 && value !== 0))
        doubts.push(
          `Its ${field.key} of ${value} has no unit, and is taken as ${isBeyondDegrees ? 'mils' : 'degrees'}.`,
        );
      return isBeyondDegrees ? value * DEGREES_PER_MIL : value;
    }),
  );
  return { distances, azimuths, doubts };
}

/** A graphic's AM in metres, and its AN in the unit of its draw rule. Either may be empty. */
export function letteredSizesOf(graphic: Graphic): readonly (readonly [letter: string, text: string])[] {
  const { distances, azimuths } = layoutOf(graphic);
  const perDegree = anUnitsPerDegree(measureKindOf(graphic.sidc)?.entity);
  const angles = azimuths.map((degrees) =>
    perDegree === 1 ? degrees : Number((degrees * perDegree).toFixed(6)),
  );
  return [
    ['AM', distances.join()],
    ['AN', angles.join()],
  ];
}
