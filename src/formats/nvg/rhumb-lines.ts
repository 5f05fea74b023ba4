import { geodesicBetween, longitudeNear, positionAlong, wrapLongitude } from '../../crs/geodesy.js';
import { WGS84 } from '../../crs/definition.js';
import { clamp, RADIANS } from '../../geometry/numbers.js';
import type { Position } from '../../geometry/position.js';
import { positionFault, type Path } from '../../model/geometry.js';

const TOLERANCE_METRES = 5;
/** A leg becomes at most 1,024 edges, which keeps the tolerance over a third of the globe. */
const MAX_HALVINGS = 10;
const FLATTENING = 1 / WGS84.spheroid.inverseFlattening;
const ECCENTRICITY = Math.sqrt(FLATTENING * (2 - FLATTENING));

/** Mercator's northing, against which longitude changes evenly along a rhumb line. */
function isometricLatitude(latitude: number): number {
  const sine = Math.sin(clamp(latitude, -89.9999, 89.9999) * RADIANS);
  return Math.atanh(sine) - ECCENTRICITY * Math.atanh(ECCENTRICITY * sine);
}

function rhumbMiddle([fromX, fromY]: Position, [toX, toY]: Position): Position {
  const y = (fromY + toY) / 2;
  const rise = isometricLatitude(toY) - isometricLatitude(fromY);
  const fraction = Math.abs(rise) < 1e-9 ? 0.5 : (isometricLatitude(y) - isometricLatitude(fromY)) / rise;
  return [wrapLongitude(fromX + fraction * (longitudeNear(toX, fromX) - fromX)), y];
}

function positionsBetween(from: Position, to: Position, halvings: number): Position[] {
  if (halvings === MAX_HALVINGS) return [];
  const middle = rhumbMiddle(from, to);
  const share = geodesicBetween(from, middle).metres / geodesicBetween(from, to).metres;
  if (
    !(share < Infinity) ||
    geodesicBetween(middle, positionAlong(from, to, share)).metres <= TOLERANCE_METRES
  ) {
    // Across the equator a rhumb line lies on both sides of the geodesic, and meets it in the middle.
    if (from[1] * to[1] >= 0 || halvings > 0) return [];
    const halves = [positionsBetween(from, middle, 1), positionsBetween(middle, to, 1)] as const;
    return halves[0].length + halves[1].length > 0 ? [...halves[0], middle, ...halves[1]] : [];
  }
  return [
    ...positionsBetween(from, middle, halvings + 1),
    middle,
    ...positionsBetween(middle, to, halvings + 1),
  ];
}

/** Our edges are geodesics, so a leg of constant bearing gets as many more vertices as keep it within 5 m. */
export function alongRhumbLines(path: Path, isRing: boolean): Path {
  if (path.some(positionFault)) return path;
  return path.flatMap((from, index) => {
    const to = path[index + 1] ?? (isRing ? path[0] : undefined);
    return to ? [from, ...positionsBetween(from, to, 0)] : [from];
  });
}
