import { RADIANS } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';
import { refusal, type Refusal } from '../problems/problem.js';

/** `dd` is decimal degrees, `dm` degrees and minutes, and `dms` degrees, minutes and seconds. */
export type Notation = 'mgrs' | 'utm' | 'dd' | 'dm' | 'dms';

export interface ParsedCoordinate {
  readonly ok: true;
  /** WGS 84 longitude and latitude. For MGRS, the centre of the square. */
  readonly position: Position;
  readonly notation: Notation;
  /** What the last digit is worth, in metres. `formatCoordinate` writes as many digits when given it. */
  readonly precision: number;
}

export type CoordinateResult = ParsedCoordinate | Refusal;

/** Along the equator. */
export const METRES_PER_DEGREE = 6378137 * RADIANS;

/** The angular notations, indexed by their number of subdivisions (minutes, seconds). */
export const ANGULAR_NOTATIONS = ['dd', 'dm', 'dms'] as const;

/** Whether it gives a latitude and a longitude, and not a place on a grid. */
export const isAngular = (notation: Notation): boolean => ANGULAR_NOTATIONS.some((one) => one === notation);

export function decimalsIn(number: string): number {
  return number.split('.')[1]?.length ?? 0;
}

export function unrecognized(text: string): Refusal {
  return refusal(
    'coordinate-unrecognized',
    `"${text}" is not a coordinate. Write it like 32U NB 123 456, 32n 512300 5645600 or 50.96 N 9.17 E.`,
    { text },
  );
}
