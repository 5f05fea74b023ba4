import type { Position } from '../geometry/position.js';
import {
  bandAt,
  bandLatitudes,
  fromGrid,
  POLAR,
  POLE_METRES,
  SOUTHERN_EQUATOR_METRES,
  toGrid,
  type GridPoint,
  type Zone,
} from './utm.js';

export const SQUARE_METRES = 100_000;

/** The letters of a run of 100 km columns or rows, and the number of the first, counted from the false origin. */
interface SquareLetters {
  readonly letters: string;
  readonly first: number;
}

/** I and O are never used; the polar columns also leave out D, E, M, N, V and W. */
export const ALPHABET = 'ABCDEFGHJKLMNPQRSTUVWXYZ';
const UTM_ROW_CYCLE = 20;
const POLAR_EAST: SquareLetters = { letters: 'ABCFGHJKLPQR', first: 20 };
const POLAR_COLUMNS: Readonly<Record<string, SquareLetters>> = {
  A: { letters: 'JKLPQRSTUXYZ', first: 8 },
  B: POLAR_EAST,
  Y: { letters: 'RSTUXYZ', first: 13 },
  Z: { ...POLAR_EAST, letters: POLAR_EAST.letters.slice(0, 7) },
};

function columnsOf({ number }: Zone, band: string): SquareLetters {
  const start = ((number - 1) % 3) * 8;
  return POLAR_COLUMNS[band] ?? { letters: ALPHABET.slice(start, start + 8), first: 1 };
}

/** UTM rows repeat every 2,000 km, and even zones start five letters on. */
function rowsOf({ number, north }: Zone): SquareLetters {
  if (number !== POLAR) return { letters: ALPHABET.slice(0, UTM_ROW_CYCLE), first: number % 2 ? 0 : -5 };
  return north ? { letters: ALPHABET.slice(0, 14), first: 13 } : { letters: ALPHABET, first: 8 };
}

function letterAt({ letters, first }: SquareLetters, metres: number): string {
  return letters.charAt((Math.floor(metres / SQUARE_METRES) - first) % letters.length);
}

/** The older “AL” lettering has each UTM row half a cycle on. */
export const otherRowLetter = (row: string): string =>
  ALPHABET.slice(0, UTM_ROW_CYCLE).includes(row)
    ? ALPHABET.charAt((ALPHABET.indexOf(row) + UTM_ROW_CYCLE / 2) % UTM_ROW_CYCLE)
    : row;

export function polarBand(north: boolean, east: boolean): string {
  return (north ? 'YZ' : 'AB').charAt(east ? 1 : 0);
}

/** Such as `04Q`, or `Y` in a polar area. */
export function gridZoneName({ number }: Zone, band: string): string {
  return number === POLAR ? band : `${String(number).padStart(2, '0')}${band}`;
}

/** The two letters of the 100 km square that holds a point. */
export function squareName({ zone, easting, northing }: GridPoint, band: string): string {
  return letterAt(columnsOf(zone, band), easting) + letterAt(rowsOf(zone), northing);
}

/** Keeps a point that was projected from a grid line from falling a nanometre short of it. */
const NUDGE_METRES = 1e-6;

/** Grid zone, square, easting and northing. A reference names the square that holds the point, so it truncates. */
export function mgrsParts(position: Position, digits: number): string[] {
  const exact = toGrid(position);
  const { zone } = exact;
  const easting = exact.easting + NUDGE_METRES;
  const northing = Math.min(exact.northing + NUDGE_METRES, SOUTHERN_EQUATOR_METRES - NUDGE_METRES);
  const band = zone.number === POLAR ? polarBand(zone.north, easting >= POLE_METRES) : bandAt(position[1]);
  const figures = [easting, northing].map((metres) =>
    String(Math.floor((metres % SQUARE_METRES) / 10 ** (5 - digits))).padStart(digits, '0'),
  );
  return [
    gridZoneName(zone, band),
    squareName({ zone, easting, northing }, band),
    ...(digits ? figures : []),
  ];
}

function touchesBand({ zone, easting, northing }: GridPoint, band: string): boolean {
  const [south, north] = bandLatitudes(band);
  const latitudes = [0, SQUARE_METRES].flatMap((east) =>
    [0, SQUARE_METRES].map((up) => fromGrid({ zone, easting: easting + east, northing: northing + up })[1]),
  );
  return Math.max(...latitudes) > south && Math.min(...latitudes) < north;
}

/** The south-west corner of a 100 km square, or null if the grid zone has none with those letters. */
export function squareCorner(zone: Zone, band: string, square: string): GridPoint | null {
  const [columns, rows] = [columnsOf(zone, band), rowsOf(zone)];
  const [column, row] = [columns.letters.indexOf(square.charAt(0)), rows.letters.indexOf(square.charAt(1))];
  if (column < 0 || row < 0) return null;
  const easting = (columns.first + column) * SQUARE_METRES;
  const lowest = (rows.first + row) * SQUARE_METRES;
  if (zone.number === POLAR) return { zone, easting, northing: lowest };

  const [south, north] = bandLatitudes(band);
  const middle = toGrid([zone.number * 6 - 183, (south + north) / 2], zone).northing;
  const cycle = UTM_ROW_CYCLE * SQUARE_METRES;
  const northing = lowest + cycle * Math.round((middle - lowest) / cycle);
  const corner = { zone, easting, northing };
  return northing >= 0 && northing < SOUTHERN_EQUATOR_METRES && touchesBand(corner, band) ? corner : null;
}
