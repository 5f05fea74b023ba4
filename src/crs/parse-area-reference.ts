// GARS and GEOREF, which name a cell of latitude and longitude. A reference is read as the centre of its cell.
import { ALPHABET } from './mgrs.js';
import { METRES_PER_DEGREE, type ParsedCoordinate } from './notation.js';

const GARS = /^(\d{3}) ?([A-HJ-NP-Q])([A-HJ-NP-Z]) ?(?:([1-4]) ?([1-9])?)?$/;
const GEOREF = /^([A-HJ-NP-Z])([A-HJ-M]) ?([A-HJ-NP-Q])([A-HJ-NP-Q]) ?([0-5]\d{1,5}) ?([0-5]\d{1,5})$/;

/** `east` and `north` are the degrees from 180° W and the South Pole to the cell's south-west corner. */
const centreOf = (east: number, north: number, size: number): ParsedCoordinate => ({
  ok: true,
  position: [east + size / 2 - 180, north + size / 2 - 90],
  notation: 'dm',
  precision: size * METRES_PER_DEGREE,
});

/** Half-degree cells, then quadrants and ninths that are numbered from the north-west. */
export function parseGars(text: string): ParsedCoordinate | undefined {
  const [, column, high = '', low = '', quadrant, ninth] = GARS.exec(text.toUpperCase()) ?? [];
  let [east, north, size] = [
    (Number(column) - 1) / 2,
    ALPHABET.indexOf(high) * 12 + ALPHABET.indexOf(low) / 2,
    0.5,
  ];
  if (!(east >= 0 && east < 360)) return undefined;
  for (const [digit, across] of [
    [quadrant, 2],
    [ninth, 3],
  ] as const) {
    if (!digit) break;
    size /= across;
    east += ((Number(digit) - 1) % across) * size;
    north += (across - Math.ceil(Number(digit) / across)) * size;
  }
  return centreOf(east, north, size);
}

/** Two letters for 15°, two for 1°, then minutes east and north. Four letters alone are more likely a word. */
export function parseGeoref(text: string): ParsedCoordinate | undefined {
  const match = GEOREF.exec(text.toUpperCase());
  if (!match) return undefined;
  const figures = match[5]! + match[6]!;
  const digits = figures.length / 2;
  const [east, north] = [figures.slice(0, digits), figures.slice(digits)];
  if (east.length !== north.length || north >= '6' || (/\d \d/.test(text) && east !== match[5]))
    return undefined;
  const size = 1 / 60 / 10 ** (digits - 2);
  const degrees = (index: number): number =>
    ALPHABET.indexOf(match[index]!) * 15 + ALPHABET.indexOf(match[index + 2]!);
  return centreOf(degrees(1) + Number(east) * size, degrees(2) + Number(north) * size, size);
}
