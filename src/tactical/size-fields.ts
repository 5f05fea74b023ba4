// The sizes of a control measure as files name them: the standard's fields AM and AN, or words such as "radius".
import type { Graphic } from '../model/graphic.js';
import type { Json, JsonObject } from '../model/json.js';
import { boundedCache } from '../symbols/bounded-cache.js';
import { anUnitsPerDegree, measureKindOf, type MeasureKind } from './kinds.js';
import { layoutOf } from './layout.js';
import {
  DEGREES_PER_MIL,
  DEGREES_PER_UNIT,
  factorOf,
  METRES_PER_UNIT,
  readValues,
  type ValueReading,
} from './size-values.js';

/** Metres and degrees, as a layout stores them. A value that cannot be read is NaN. */
export interface Sizes {
  readonly distances: readonly number[];
  readonly azimuths: readonly number[];
  /** What had to be assumed, as sentences. */
  readonly doubts: readonly string[];
}

/** A name, the number of one in a series, and a unit: `AM`, `distance2`, `Radius (km)` or `min_range_nm`. */
const FIELD_NAME =
  /^(am|an|distance|radius|width|length|(?:min|max)?[ _]?range|azimuth|attitude)s?[ _]?(\d?)(?:[ _([]+([\p{L}°]+)[)\]]?)?$/u;

/**
 * The same sizes in mil-sym's names for its modifiers, and in German and French. Breite and Länge are left out, since
 * they also mean latitude and longitude.
 */
const OTHER_NAMES = Object.entries({
  am: /^am[ _]distance/,
  an: /^an[ _]azimuth/,
  radius: /^rayon/,
  width: /^largeur/,
  length: /^longueur/,
  range: /^(reichweite|port[ée]e)/,
  azimuth: /^azimut(?!h)/,
});

const inEnglish = (key: string): string =>
  OTHER_NAMES.reduce((text, [name, other]) => text.replace(other, name), key);

const UNIT_FIELD = /^(.*?)[ _]?units?$/i;

interface Field {
  readonly key: string;
  readonly name: string;
  readonly rank: number;
  readonly unit: string | undefined;
  readonly value: Json;
}

/** The unit in a field such as `radius_unit`, or in `units` if that is a length and the field no angle. */
function unitBeside(key: string, name: string, properties: JsonObject): string | undefined {
  const valueOf = (prefix: string): string | undefined => {
    const found = Object.keys(properties).find(
      (other) => UNIT_FIELD.exec(other)?.[1]?.toLowerCase() === prefix,
    );
    const value = properties[found ?? ''];
    return typeof value === 'string' ? value.trim().toLowerCase() : undefined;
  };
  const shared = /^(an|azimuth|attitude)$/.test(name) ? undefined : valueOf('');
  return valueOf(key.toLowerCase()) || (shared && factorOf(shared, METRES_PER_UNIT) > 0 ? shared : undefined);
}

/** Every feature of a file has much the same keys. */
const parsedKeys = boundedCache<readonly (string | undefined)[]>(1000);

const partsOf = (key: string): readonly (string | undefined)[] =>
  parsedKeys(key, () => FIELD_NAME.exec(inEnglish(key.normalize('NFKC').trim().toLowerCase())) ?? []);

function fieldsIn(properties: JsonObject): Field[] {
  return Object.entries(properties)
    .filter(([key]) => partsOf(key).length > 0)
    .flatMap(([key, value]) => {
      const [, name, rank, unit] = partsOf(key);
      // A word after the name that is no unit makes it another name, such as `range_name`.
      const hasUnit = !unit || factorOf(unit, [...METRES_PER_UNIT, ...DEGREES_PER_UNIT]) > 0;
      if (!name || !hasUnit || value === null || value === undefined || value === '') return [];
      return {
        key,
        name: name.replace(/[ _]/, ''),
        rank: Number(rank),
        unit: unit ?? unitBeside(key, name, properties),
        value,
      };
    })
    .sort((a, b) => a.rank - b.rank);
}

/** The members of a record that may be sizes. */
export const sizeFieldsIn = (properties: JsonObject): JsonObject =>
  Object.fromEntries(fieldsIn(properties).map(({ key, value }) => [key, value]));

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

  const valuesOf = (field: Field, reading: Omit<ValueReading, 'unit'>): number[] => {
    const { values, isDoubtful } = readValues(field.value, { ...reading, unit: field.unit });
    if (isDoubtful)
      doubts.push(
        `The separator in its ${field.key} is unclear. It is read as ${values.join(' and ')} ${reading.units === METRES_PER_UNIT ? 'm' : 'degrees'}.`,
      );
    return values;
  };

  const lengths = firstOf(choices);
  const distances = lengths.flatMap((field) => {
    const isSingle = lengths.length > 1 || !(isFan || isTurned) || /^m(in|ax)/.test(field.name);
    return valuesOf(field, { units: METRES_PER_UNIT, usualFactor: 1, isSingle });
  });

  const perDegree = anUnitsPerDegree(kind.entity);
  const angles = isTurned || type === 'sectors' ? firstOf([['an'], ['attitude'], ['azimuth']]) : [];
  const azimuths = angles.flatMap((field) => {
    const reading = { units: DEGREES_PER_UNIT, isSingle: isTurned || angles.length > 1 };
    if (field.name === 'an' && perDegree !== 1)
      return valuesOf(field, { ...reading, usualFactor: DEGREES_PER_MIL });
    // Bare numbers beyond a full turn can only be mils. If one of a list is, all are.
    const isBare = readValues(field.value, { ...reading, unit: field.unit, usualFactor: NaN }).values.some(
      Number.isNaN,
    );
    const inDegrees = readValues(field.value, { ...reading, unit: field.unit, usualFactor: 1 }).values;
    const areMils = isBare && inDegrees.some((value) => Math.abs(value) > 360);
    if (areMils || (isBare && perDegree !== 1 && inDegrees.some(Boolean)))
      doubts.push(`Its ${field.key} has no unit, and is taken as ${areMils ? 'mils' : 'degrees'}.`);
    return valuesOf(field, { ...reading, usualFactor: areMils ? DEGREES_PER_MIL : 1 });
  });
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
