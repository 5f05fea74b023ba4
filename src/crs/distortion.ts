import { clamp, RADIANS } from '../geometry/numbers.js';
import type { Spheroid } from './definition.js';
import type { Mapping, Pair } from './projector.js';

/** How a projection turns and stretches the ground at one place. */
export interface Distortion {
  /** The bearing of grid north, in degrees clockwise from true north. */
  readonly convergence: number;
  /** Grid length over ground length, going north. */
  readonly meridianScale: number;
  /** Grid length over ground length, going east. */
  readonly parallelScale: number;
}

const STEP_DEGREES = 5e-4;

/** Grid metres per degree along a line: a central difference, or a one-sided one at the edge of the map. */
function derivativeOf(at: (degrees: number) => Pair | null): Pair | null {
  const [before, here, after] = [at(-STEP_DEGREES), at(0), at(STEP_DEGREES)];
  if (!here) return null;
  const sides = [before && differencePerDegree(before, here), after && differencePerDegree(here, after)]
    .filter((side) => side !== null)
    .sort((a, b) => Math.hypot(...a) - Math.hypot(...b));
  const [shorter, longer] = sides;
  // A step over the edge of a world map lands on its far side.
  if (!shorter || !longer || Math.hypot(...longer) > 2 * Math.hypot(...shorter)) return shorter ?? null;
  return [(shorter[0] + longer[0]) / 2, (shorter[1] + longer[1]) / 2];
}

function differencePerDegree(from: Pair, to: Pair): Pair {
  return [(to[0] - from[0]) / STEP_DEGREES, (to[1] - from[1]) / STEP_DEGREES];
}

/**
 * The distortion at a longitude and latitude, by numerical differentiation. `toGrid` must give metres east and
 * north.
 */
export function distortionAt(
  toGrid: Mapping,
  spheroid: Spheroid,
  [longitude, given]: Pair,
): Distortion | null {
  if (!toGrid(longitude, given)) return null;
  // East is undefined at a pole, so the values just beside it are used.
  const limit = 90 - 2 * STEP_DEGREES;
  const latitude = clamp(given, -limit, limit);
  const north = derivativeOf((step) => toGrid(longitude, latitude + step));
  const east = derivativeOf((step) => toGrid(longitude + step, latitude));
  if (!north || !east) return null;

  const flattening = spheroid.inverseFlattening && 1 / spheroid.inverseFlattening;
  const eccentricitySquared = flattening * (2 - flattening);
  const w = 1 - eccentricitySquared * Math.sin(latitude * RADIANS) ** 2;
  const primeVertical = (spheroid.semiMajorAxis * RADIANS) / Math.sqrt(w);
  return {
    convergence: 0 - Math.atan2(north[0], north[1]) / RADIANS,
    meridianScale: Math.hypot(...north) / ((primeVertical * (1 - eccentricitySquared)) / w),
    parallelScale: Math.hypot(...east) / (primeVertical * Math.cos(latitude * RADIANS)),
  };
}
