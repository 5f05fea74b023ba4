import { ProblemError } from '../problems/problem.js';
import { checkFinite } from './checks.js';
import { type Curve, curveOf } from './curve.js';
import { mapPairs, sumBy } from './lists.js';
import { withInterpolatedZM } from './points.js';
import type { Position } from './position.js';
import { bisect } from './roots.js';
import type { Segment } from './shape.js';
import { norm, roundingErrorNear } from './vector.js';

/** Converts between a curve's parameter and the distance along it. */
interface ArcLength {
  readonly length: number;
  distanceAt(t: number): number;
  parameterAt(distance: number): number;
}

/** A segment with its arc length worked out, for finding positions by their distance along it. */
export interface MeasuredSegment extends ArcLength {
  readonly curve: Curve;
  /** The position at `t`, with Z and M. At 0 and 1 it is the segment's own end. */
  positionAt(t: number): Position;
  between(start: number, end: number): Segment;
}

/** Five-point Gauss-Legendre quadrature on -1 to 1, as nodes and weights. */
const QUADRATURE = [
  [0, 128 / 225],
  ...[1, -1].flatMap((ring) =>
    [1, -1].map(
      (side) =>
        [
          (side * Math.sqrt(5 + 2 * ring * Math.sqrt(10 / 7))) / 3,
          (322 - 13 * ring * Math.sqrt(70)) / 900,
        ] as const,
    ),
  ),
] as const;

/** The integral of `f`, exact to rounding on a span where `f` is smooth and changes little. */
export function integrate(f: (t: number) => number, start: number, end: number): number {
  const half = (end - start) / 2;
  return half * sumBy(QUADRATURE, ([node, weight]) => weight * f(start + half * (1 + node)));
}

/** Parameters from 0 to 1 that are close enough together for `integrate` to follow the curve's speed. */
export function integrationStops(curve: Curve): number[] {
  const speed = (t: number) => norm(curve.velocity(t));
  const tolerance = 1e-14 * integrate(speed, 0, 1);
  const refine = (start: number, end: number, whole: number): number[] => {
    const middle = (start + end) / 2;
    const [first, second] = [integrate(speed, start, middle), integrate(speed, middle, end)];
    return Math.abs(first + second - whole) > tolerance && end - start > 1e-9
      ? [...refine(start, middle, first), ...refine(middle, end, second)]
      : [middle, end];
  };
  // The speed is not smooth at a cusp, so the extremes, which include every cusp, are stops too.
  const seeds = [0, 0.25, 0.5, 0.75, 1, ...curve.extremes()].sort((a, b) => a - b);
  return [0, ...mapPairs(seeds, (start, end) => refine(start, end, integrate(speed, start, end))).flat()];
}

function uniformArcLength(curve: Curve): ArcLength {
  const length = norm(curve.velocity(0));
  return { length, distanceAt: (t) => t * length, parameterAt: (distance) => distance / length };
}

function tabulatedArcLength(curve: Curve): ArcLength {
  const speed = (t: number) => norm(curve.velocity(t));
  const stops = integrationStops(curve);
  let length = 0;
  const distances = [0, ...mapPairs(stops, (start, end) => (length += integrate(speed, start, end)))];
  const distanceFrom = (index: number, t: number) => distances[index]! + integrate(speed, stops[index]!, t);
  return {
    length,
    distanceAt: (t) =>
      distanceFrom(
        stops.findLastIndex((stop) => stop <= t),
        t,
      ),
    parameterAt(distance) {
      const index = distances.findLastIndex((reached) => reached < distance);
      return bisect((t) => distanceFrom(index, t) - distance, stops[index]!, stops[index + 1]!);
    },
  };
}

export function measureSegment(segment: Segment): MeasuredSegment {
  const curve = curveOf(segment);
  const { from, to } = segment;
  const arcLength = curve.hasConstantSpeed ? uniformArcLength(curve) : tabulatedArcLength(curve);
  const { length } = arcLength;
  const hasValues = from.length > 2 && to.length > 2;

  const positionAt = (t: number): Position => {
    if (t === 0 || t === 1) return t === 0 ? from : to;
    if (!hasValues) return curve.at(t);
    return withInterpolatedZM(curve.at(t), from, to, length > 0 ? arcLength.distanceAt(t) / length : t);
  };

  return {
    curve,
    length,
    positionAt,
    distanceAt: (t) => arcLength.distanceAt(t),
    parameterAt(distance) {
      checkFinite('distance', distance);
      const tolerance = 1e-9 * length + roundingErrorNear(from, to);
      if (distance < -tolerance || distance > length + tolerance) {
        const message = `The distance ${distance} is not on the segment, which runs from 0 to ${length}.`;
        throw new ProblemError('distance-out-of-range', message, { distance, length });
      }
      if (distance <= 0) return 0;
      return distance >= length ? 1 : arcLength.parameterAt(distance);
    },
    between: (start, end) => curve.piece(start, end, positionAt(start), positionAt(end)),
  };
}
