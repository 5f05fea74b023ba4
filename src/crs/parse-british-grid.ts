// Ordnance Survey references, such as SU 063 496.
import type { Position } from '../geometry/position.js';
import { refusal } from '../problems/problem.js';
import { SQUARE_METRES } from './mgrs.js';
import type { CoordinateResult } from './notation.js';
import { placeInSquare } from './parse-grid-reference.js';

const REFERENCE = /^([A-Z]{2}) ?(\d+)(?:(?:[,/-] ?| )(\d+))?$/;
/** Five rows of five, from the north-west. They name the 500 km squares, and the 100 km squares within each. */
const LETTERS = 'ABCDEFGHJKLMNOPQRSTUVWXYZ';

const partsOf = (text: string): string[] =>
  REFERENCE.exec(text.normalize('NFKC').replace(/\s+/g, ' ').toUpperCase())?.slice(1) ?? [];

/** The south-west corner of a 100 km square. The grid starts at SV, and is 7 squares wide and 13 high. */
function cornerOf(square: string): [easting: number, northing: number] | undefined {
  const [large = -1, small = -1] = [...square].map((letter) => LETTERS.indexOf(letter));
  const column = ((large % 5) - 2) * 5 + (small % 5);
  const row = (3 - Math.floor(large / 5)) * 5 + 4 - Math.floor(small / 5);
  const exists = small >= 0 && column >= 0 && column < 7 && row >= 0 && row < 13;
  return exists ? [column * SQUARE_METRES, row * SQUARE_METRES] : undefined;
}

export const isBritishReference = (text: string): boolean => cornerOf(partsOf(text)[0] ?? '') !== undefined;

/** Gives the centre of the square. `toWgs84` is that of EPSG:27700. Undefined unless the text is two letters and figures. */
export function parseBritishGrid(
  text: string,
  toWgs84: (position: Position) => Position | null,
): CoordinateResult | undefined {
  const [square, first = '', second] = partsOf(text);
  if (!square) return undefined;
  const corner = cornerOf(square);
  if (!corner)
    return refusal('no-british-square', `The British National Grid has no square ${square}.`, { square });
  const place = placeInSquare(first, second);
  if ('ok' in place) return place;
  const position = toWgs84([corner[0] + place.east, corner[1] + place.north])!;
  return { ok: true, position, notation: 'mgrs', precision: place.precision };
}
