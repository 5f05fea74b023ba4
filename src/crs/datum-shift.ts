import proj4 from 'proj4';
import type { Extent } from '../geometry/extent.js';
import { hasWgs84Spheroid, type DatumTransformation } from './datum.js';
import { WGS84, type Datum } from './definition.js';
import { spheroidTerms, type Pair } from './projector.js';

/** Moves longitude and latitude between a datum and WGS 84, at height 0. */
export interface DatumShift {
  toWgs84(place: Pair): Pair;
  fromWgs84(place: Pair): Pair;
  transformationAt(place: Pair): DatumTransformation | null;
}

type Shift = Pick<DatumShift, 'toWgs84' | 'fromWgs84'>;

const NO_SHIFT: Shift = { toWgs84: (place) => place, fromWgs84: (place) => place };

function helmertShift(datum: Datum, { helmert }: DatumTransformation): Shift {
  if (helmert.every((value) => value === 0) && hasWgs84Spheroid(datum)) return NO_SHIFT;
  const converter = proj4(
    `+proj=longlat ${spheroidTerms(datum.spheroid)} +towgs84=${helmert.join(',')}`,
    `+proj=longlat ${spheroidTerms(WGS84.spheroid)} +datum=WGS84`,
  );
  return { toWgs84: (place) => converter.forward(place), fromWgs84: (place) => converter.inverse(place) };
}

function degreesOutside([west, south, east, north]: Extent, [longitude, latitude]: Pair): number {
  const width = east - west + (east < west ? 360 : 0);
  const fromWest = (longitude - west + 720) % 360;
  const across = Math.max(0, Math.min(fromWest - width, 360 - fromWest));
  return across + Math.max(0, south - latitude, latitude - north);
}

/** Uses the first of `choices` whose area holds the place, or else the nearest. With none, nothing moves. */
export function createDatumShift(datum: Datum, choices: readonly DatumTransformation[]): DatumShift {
  if (choices.length === 0) return { ...NO_SHIFT, transformationAt: () => null };
  const shifts: Shift[] = [];
  const shiftAt = (index: number): Shift => (shifts[index] ??= helmertShift(datum, choices[index]!));
  const choiceAt = (place: Pair): number => {
    let nearest = 0;
    let least = Infinity;
    for (let index = 0; index < choices.length && least > 0; index += 1) {
      const area = choices[index]!.areaOfUse;
      const distance = area ? degreesOutside(area, place) : 0;
      if (distance < least) [nearest, least] = [index, distance];
    }
    return nearest;
  };
  return {
    transformationAt: (place) => choices[choiceAt(place)]!,
    fromWgs84: (place) => shiftAt(choiceAt(place)).fromWgs84(place),
    toWgs84(place) {
      // The transformation is chosen by the WGS 84 position, so that both directions agree near the edge of an area.
      const guess = choiceAt(place);
      const shifted = shiftAt(guess).toWgs84(place);
      const choice = choiceAt(shifted);
      return choice === guess ? shifted : shiftAt(choice).toWgs84(place);
    },
  };
}
