import { ProblemError } from '../problems/problem.js';
import { checkFinite, checkPositive, describeValue, unknownChoice } from './checks.js';
import { type Curve, curveOf } from './curve.js';
import { mapPairs } from './lists.js';
import { ordinateOf } from './points.js';
import type { Position } from './position.js';
import { measureSegment } from './measured-segment.js';
import type { Segment } from './shape.js';
import {
  cross,
  dot,
  planarDistance,
  leftNormal,
  minus,
  norm,
  roundingErrorNear,
  times,
  unit,
  type Vector,
} from './vector.js';

/** A segment's position, direction and curvature at one distance along it. */
export interface Station {
  readonly position: Position;
  /** The unit vector in the direction of travel. */
  readonly tangent: Vector;
  /** The unit vector to the left. */
  readonly normal: Vector;
  /** One over the radius: positive when bending left, and infinite at a cusp. */
  readonly curvature: number;
}

export type Turn = 'left' | 'right' | `${'straight' | 'back'}${'' | '-left' | '-right'}`;

/** Angles smaller than this are treated as rounding error. */
const STRAIGHT_RADIANS = 1e-9;
const MAX_PIECES = 1_000_000;

/** The unit tangent and the curvature at `t`. Undefined only for a curve of zero length. */
export function tangentAt(curve: Curve, t: number): Pick<Station, 'tangent' | 'curvature'> | undefined {
  const [velocity, acceleration] = [curve.velocity(t), curve.acceleration(t)];
  const negligible = 1e-12 * curve.maxAcceleration;
  if (norm(velocity) > negligible) {
    return { tangent: unit(velocity), curvature: cross(velocity, acceleration) / norm(velocity) ** 3 + 0 };
  }
  // A Bezier's velocity is zero at a cusp, and where a control point is on its end. Higher derivatives then give the
  // direction.
  const jerk = minus(curve.acceleration(1), curve.acceleration(0));
  const way = norm(acceleration) > negligible ? times(acceleration, t === 1 ? -1 : 1) : jerk;
  if (norm(way) === 0) return undefined;
  const twist = cross(acceleration, jerk);
  return {
    tangent: unit(way),
    curvature: Math.abs(twist) > negligible * curve.maxAcceleration ? twist * Infinity : 0,
  };
}

function requiredTangentAt(curve: Curve, t: number): Pick<Station, 'tangent' | 'curvature'> {
  const course = tangentAt(curve, t);
  if (!course) throw new ProblemError('no-direction', 'The segment has no length, so it has no direction.');
  return course;
}

function checkPieceCount(count: number, name: string): void {
  if (count <= MAX_PIECES) return;
  const message = `That would make ${count} pieces, and the most is ${MAX_PIECES}. Use a larger ${name}.`;
  throw new ProblemError('too-many-pieces', message, { count, most: MAX_PIECES });
}

export function stationAt(segment: Segment, distance: number): Station {
  const measured = measureSegment(segment);
  const t = measured.parameterAt(distance);
  const { tangent, curvature } = requiredTangentAt(measured.curve, t);
  return { position: measured.positionAt(t), tangent, normal: leftNormal(tangent), curvature };
}

/** The stretch between two distances, which runs backwards if `end` is less than `start`. */
export function subcurve<Kind extends Segment>(segment: Kind, start: number, end: number): Kind {
  const measured = measureSegment(segment);
  return measured.between(measured.parameterAt(start), measured.parameterAt(end)) as Kind;
}

export function splitSegment<Kind extends Segment>(segment: Kind, distance: number): [Kind, Kind] {
  const measured = measureSegment(segment);
  const t = measured.parameterAt(distance);
  return [measured.between(0, t) as Kind, measured.between(t, 1) as Kind];
}

/** Pieces of one length, from `offset` on. The last takes what is left. */
export function divideSegment<Kind extends Segment>(
  segment: Kind,
  pieceLength: number,
  { offset = 0 }: { readonly offset?: number } = {},
): Kind[] {
  checkPositive('piece length', pieceLength);
  const measured = measureSegment(segment);
  if (measured.parameterAt(offset) === 1) return [];
  // Without the 1e-9, rounding could add a last piece of zero length.
  const count = Math.max(1, Math.ceil((measured.length - offset) / pieceLength - 1e-9));
  checkPieceCount(count, 'piece length');
  const starts = Array.from({ length: count }, (_, index) =>
    measured.parameterAt(offset + index * pieceLength),
  );
  return mapPairs([...starts, 1], (start, end) => measured.between(start, end) as Kind);
}

/** Positions on the segment, ends included, whose straight path is never further than `deviation` from it. */
export function densifySegment(segment: Segment, deviation: number): Position[] {
  checkPositive('deviation', deviation);
  const measured = measureSegment(segment);
  const count = Math.max(1, Math.ceil(Math.sqrt(measured.curve.maxAcceleration / (8 * deviation))));
  checkPieceCount(count, 'deviation');
  return Array.from({ length: count + 1 }, (_, index) => measured.positionAt(index / count));
}

export function reverseSegment<Kind extends Segment>(segment: Kind): Kind {
  curveOf(segment);
  const reversed = { ...segment, from: segment.to, to: segment.from };
  if (segment.type === 'Line') return reversed;
  return segment.type === 'CubicBezier'
    ? { ...reversed, controls: segment.controls.toReversed() }
    : { ...reversed, sweepRadians: -segment.sweepRadians };
}

/**
 * Which way a path turns where `second` follows `first`. Where they share a tangent, the answer is `straight`
 * or `back`, with the side of the first on which the second peels away, if it does.
 */
export function turnDirection(first: Segment, second: Segment): Turn {
  const arriving = requiredTangentAt(curveOf(first), 1);
  const leaving = requiredTangentAt(curveOf(second), 0);
  if (planarDistance(first.to, second.from) > roundingErrorNear(first.from, first.to, second.to)) {
    const params = { end: describeValue(first.to), start: describeValue(second.from) };
    const message = `The first segment ends at ${params.end}, but the second starts at ${params.start}.`;
    throw new ProblemError('segments-not-connected', message, params);
  }
  const sine = cross(arriving.tangent, leaving.tangent);
  if (Math.abs(sine) > STRAIGHT_RADIANS) return sine > 0 ? 'left' : 'right';
  const way = dot(arriving.tangent, leaving.tangent) > 0 ? 'straight' : 'back';
  const [before, after] = [arriving.curvature, way === 'straight' ? leaving.curvature : -leaving.curvature];
  const noise =
    STRAIGHT_RADIANS *
    Math.max(1 / measureSegment(first).length, Math.min(Math.abs(before), Math.abs(after)));
  if (after - before > noise) return `${way}-left`;
  return before - after > noise ? `${way}-right` : way;
}

/** How far along the segment its Z or M first has this value, or null if it never does. */
export function distanceAtValue(segment: Segment, name: 'z' | 'm', value: number): number | null {
  if (name !== 'z' && name !== 'm') throw unknownChoice('value name', name, ['z', 'm']);
  checkFinite('value', value);
  const { length } = measureSegment(segment);
  const [first, last] = [ordinateOf(segment.from, name), ordinateOf(segment.to, name)];
  if (value === first) return 0;
  const fraction = value === last ? 1 : (value - first) / (last - first);
  return fraction >= 0 && fraction <= 1 ? fraction * length : null;
}
