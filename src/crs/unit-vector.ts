import { RADIANS } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';

/** A position as a unit vector from the centre of a spherical earth. */
export type UnitVector = readonly [x: number, y: number, z: number];

export function unitVectorOf([longitude, latitude]: Position): UnitVector {
  const across = Math.cos(latitude * RADIANS);
  return [
    across * Math.cos(longitude * RADIANS),
    across * Math.sin(longitude * RADIANS),
    Math.sin(latitude * RADIANS),
  ];
}

export const dot = (a: UnitVector, b: UnitVector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
