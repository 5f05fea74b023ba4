import { geodesicBetween, destination, planeAt, positionAlong } from '../crs/geodesy.js';
import { RADIANS } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';
import type { Vector } from '../geometry/vector.js';

// A rectangle on the ground is aligned with north at its centre, and is given by two opposite corners.

const planeBetween = (from: Position, to: Position) => planeAt(positionAlong(from, to, 0.5));

/** Metres east and north from one corner to the other. */
export function sidesOf(from: Position, to: Position): Vector {
  const [east, north] = planeBetween(from, to).toPlane(to);
  return [2 * east, 2 * north];
}

export function oppositeCorner(from: Position, [east, north]: Vector): Position {
  const [atCenter, metres] = [Math.atan2(east, north) / RADIANS, Math.hypot(east, north)];
  let azimuth = atCenter;
  // The diagonal's azimuth changes between the corner and the centre. Each round corrects most of the remaining error.
  for (let round = 0; round < 8 && metres > 0; round += 1) {
    azimuth += atCenter - geodesicBetween(from, destination(from, azimuth, metres / 2)).finalAzimuth;
  }
  return destination(from, azimuth, metres);
}

export function rectangleRing(from: Position, to: Position): Position[] {
  const { toPlane, toGround } = planeBetween(from, to);
  const [east, north] = toPlane(to);
  return [
    from,
    toGround([east, -north, ...from.slice(2)]),
    to,
    toGround([-east, north, ...to.slice(2)]),
    from,
  ];
}
