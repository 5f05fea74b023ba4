import { ProblemError } from '../problems/problem.js';
import { checkFinite, checkPosition, checkPositive, describeValue } from './checks.js';
import type { Curve } from './curve.js';
import { withInterpolatedZM } from './points.js';
import type { Position } from './position.js';
import { polynomialRoots } from './roots.js';
import type { CircularArc, EllipticArc } from './shape.js';
import {
  cross,
  dot,
  planarDistance,
  unitVectorAt,
  leftNormal,
  minus,
  norm,
  plus,
  roundingErrorNear,
  sameXY,
  times,
  type Vector,
} from './vector.js';

export type Arc = CircularArc | EllipticArc;

const FULL_TURN = 2 * Math.PI;

/** A circle is the ellipse whose axes are equal. */
export function axesOf(arc: Arc): { axisRatio: number; rotationRadians: number } {
  return arc.type === 'EllipticArc' ? arc : { axisRatio: 1, rotationRadians: 0 };
}

/**
 * The vectors for which the arc is centre + u·cos θ + v·sin θ, for θ from 0 to the sweep. Validates everything but
 * `to`.
 */
function radiiOf(arc: Arc): [u: Vector, v: Vector] {
  const { axisRatio, rotationRadians } = axesOf(arc);
  [arc.center, arc.from].forEach(checkPosition);
  checkFinite('sweep', arc.sweepRadians);
  checkFinite('rotation', rotationRadians);
  checkPositive('axis ratio', axisRatio);
  checkPositive('radius of an arc', planarDistance(arc.from, arc.center));
  if (Math.abs(arc.sweepRadians) > FULL_TURN * (1 + 1e-12)) {
    const message = `An arc sweeps at most one turn (2π radians), but got ${arc.sweepRadians}.`;
    throw new ProblemError('sweep-too-large', message, { sweepRadians: arc.sweepRadians });
  }
  const u = minus(arc.from, arc.center);
  const major = unitVectorAt(rotationRadians);
  const minor = leftNormal(major);
  return [u, plus(times(major, -dot(u, minor) / axisRatio), times(minor, dot(u, major) * axisRatio))];
}

/**
 * Measures from the start and not from the centre, which for a nearly straight arc is far away and would cost
 * precision.
 */
function pointAtAngle(from: Position, u: Vector, v: Vector, radians: number): Vector {
  return plus(from, plus(times(u, -2 * Math.sin(radians / 2) ** 2), times(v, Math.sin(radians))));
}

/** The angles at which the line to centre + `offset` is perpendicular to the ellipse. */
function footAngles(u: Vector, v: Vector, offset: Vector): number[] {
  const [skew, stretch] = [dot(u, v), dot(v, v) - dot(u, u)];
  // A quartic in tan(θ/2), solved for each half of the ellipse so that the tangent stays small.
  return [1, -1].flatMap((half) => {
    const [alongU, alongV] = [half * dot(offset, u), half * dot(offset, v)];
    const quartic = [skew - alongV, 2 * (alongU + stretch), -6 * skew, 2 * (alongU - stretch), skew + alongV];
    return polynomialRoots(quartic, -2, 2).map((root) => 2 * Math.atan(root) + (half < 0 ? Math.PI : 0));
  });
}

export function arcCurve(arc: Arc): Curve {
  const { from, to, center, sweepRadians: sweep } = arc;
  const { axisRatio } = axesOf(arc);
  const [u, v] = radiiOf(arc);
  const elongation = Math.max(axisRatio, 1 / axisRatio);
  const majorRadius = Math.sqrt((dot(u, u) + dot(v, v)) / (1 + elongation ** -2));

  const end = pointAtAngle(from, u, v, sweep);
  if (
    planarDistance(end, to) >
    1e-6 * majorRadius * Math.abs(sweep) + roundingErrorNear(from, center) * elongation
  ) {
    const params = { expected: describeValue(end), actual: describeValue(to) };
    const message = `The arc's centre and sweep lead to ${params.expected}, but it ends at ${params.actual}.`;
    throw new ProblemError('inconsistent-arc', message, params);
  }

  const mix = (ofU: number, ofV: number, factor: number) =>
    plus(times(u, ofU * factor), times(v, ofV * factor));
  const parametersAt = (angles: number[]): number[] =>
    angles
      .map((angle) => (angle * sweep < 0 ? angle + Math.sign(sweep) * FULL_TURN : angle) / sweep)
      .filter((t) => t >= 0 && t <= 1);

  return {
    at: (t) => (t === 1 ? [to[0], to[1]] : pointAtAngle(from, u, v, t * sweep)),
    velocity: (t) => mix(-Math.sin(t * sweep), Math.cos(t * sweep), sweep),
    acceleration: (t) => mix(Math.cos(t * sweep), Math.sin(t * sweep), -sweep * sweep),
    maxAcceleration: majorRadius * sweep * sweep,
    hasConstantSpeed: axisRatio === 1,
    extremes: () =>
      parametersAt(
        ([0, 1] as const).flatMap((axis) => [Math.atan2(v[axis], u[axis]), Math.atan2(-v[axis], -u[axis])]),
      ),
    perpendicularFeet(position) {
      const offset = minus(position, center);
      return parametersAt(
        axisRatio === 1 ? [Math.atan2(dot(offset, v), dot(offset, u))] : footAngles(u, v, offset),
      );
    },
    piece: (start, finish, pieceFrom, pieceTo) => ({
      ...arc,
      from: pieceFrom,
      to: pieceTo,
      sweepRadians: sweep * (finish - start),
    }),
  };
}

/**
 * The arc that starts at `from` and sweeps around `center`: circular, or elliptic if axes are given.
 * Its end has the Z and M of its start.
 */
export function arcAround(center: Position, from: Position, sweepRadians: number): CircularArc;
export function arcAround(
  center: Position,
  from: Position,
  sweepRadians: number,
  axes: { readonly axisRatio: number; readonly rotationRadians?: number },
): EllipticArc;
export function arcAround(
  center: Position,
  from: Position,
  sweepRadians: number,
  axes?: { readonly axisRatio: number; readonly rotationRadians?: number },
): Arc {
  const closed = { from, to: from, center, sweepRadians };
  const arc: Arc = axes
    ? {
        type: 'EllipticArc',
        ...closed,
        axisRatio: axes.axisRatio,
        rotationRadians: axes.rotationRadians ?? 0,
      }
    : { type: 'CircularArc', ...closed };
  const end = pointAtAngle(from, ...radiiOf(arc), sweepRadians);
  return Math.abs(sweepRadians) === FULL_TURN ? arc : { ...arc, to: withInterpolatedZM(end, from, from, 0) };
}

/** The circular arc from `from` to `to` by way of `via`. If it ends where it starts, `via` is the far side of a circle. */
export function arcThrough(from: Position, via: Position, to: Position): CircularArc {
  [from, via, to].forEach(checkPosition);
  const [toVia, chord] = [minus(via, from), minus(to, from)];
  if (sameXY(from, to) && !sameXY(from, via)) {
    return { type: 'CircularArc', from, to, center: plus(from, times(toVia, 0.5)), sweepRadians: FULL_TURN };
  }
  const onward = minus(to, via);
  const turn = cross(toVia, onward);
  if (Math.abs(turn) <= 1e-12 * norm(toVia) * norm(onward)) {
    throw new ProblemError(
      'collinear-points',
      'The three points lie on one line, so no arc passes through them.',
    );
  }
  // The path turns at `via` by half the sweep, wherever on the arc that is.
  const sweepRadians = 2 * Math.atan2(turn, dot(toVia, onward));
  const toCenter = plus(chord, times(leftNormal(chord), dot(toVia, onward) / turn));
  return { type: 'CircularArc', from, to, center: plus(from, times(toCenter, 0.5)), sweepRadians };
}
