import type { Curve } from './curve.js';
import type { Position } from './position.js';
import type { Line } from './shape.js';
import { cross, dot, planarDistance, minus, norm, sideOfLine, type Vector } from './vector.js';

export function line(from: Position, to: Position): Line {
  return { type: 'Line', from, to };
}

export function pointBetween(from: Position, to: Position, fraction: number): Vector {
  if (fraction === 1) return [to[0], to[1]];
  return [from[0] + (to[0] - from[0]) * fraction, from[1] + (to[1] - from[1]) * fraction];
}

/** The fraction of the way from `from` to `to` that is nearest to `position`, from 0 to 1. */
export function nearestFraction(from: Position, to: Position, position: Position): number {
  const direction = minus(to, from);
  const fraction = dot(minus(position, from), direction) / dot(direction, direction);
  return fraction > 0 ? Math.min(fraction, 1) : 0;
}

/** Exactly zero for a position that is exactly on the line. */
export function distanceToLine(from: Position, to: Position, position: Position): number {
  const fraction = nearestFraction(from, to, position);
  if (fraction === 0 || fraction === 1) return planarDistance(position, fraction === 0 ? from : to);
  if (sideOfLine(from, to, position) === 0) return 0;
  const direction = minus(to, from);
  return Math.abs(cross(direction, minus(position, from))) / norm(direction);
}

/** Whether each line has its ends strictly on opposite sides of the other. Exact. */
export function linesCross(a: Line, b: Line): boolean {
  return (
    sideOfLine(a.from, a.to, b.from) * sideOfLine(a.from, a.to, b.to) < 0 &&
    sideOfLine(b.from, b.to, a.from) * sideOfLine(b.from, b.to, a.to) < 0
  );
}

/** The scale that turns coordinates into integers. Only values below 1e-44 lose digits. */
const FIXED_POINT = 2 ** 200;

/**
 * The crossing point of two lines that are known to cross. Integer arithmetic rounds only once, at the end, so all
 * lines through one point give exactly the same result.
 */
export function crossingOf(a: Line, b: Line): Vector {
  const whole = (value: number) => BigInt(Math.round(value * FIXED_POINT));
  const step = (from: Position, to: Position) =>
    [whole(to[0]) - whole(from[0]), whole(to[1]) - whole(from[1])] as const;
  const [alongA, alongB, offset] = [step(a.from, a.to), step(b.from, b.to), step(a.from, b.from)];
  const numerator = offset[0] * alongB[1] - offset[1] * alongB[0];
  const denominator = alongA[0] * alongB[1] - alongA[1] * alongB[0];
  const coordinate = (axis: 0 | 1) =>
    Number((whole(a.from[axis]) * denominator + alongA[axis] * numerator) / denominator) / FIXED_POINT;
  return [coordinate(0), coordinate(1)];
}

export function distanceBetweenLines(a: Line, b: Line): number {
  if (linesCross(a, b)) return 0;
  return Math.min(
    distanceToLine(a.from, a.to, b.from),
    distanceToLine(a.from, a.to, b.to),
    distanceToLine(b.from, b.to, a.from),
    distanceToLine(b.from, b.to, a.to),
  );
}

export function lineCurve({ from, to }: Line): Curve {
  return {
    at: (t) => pointBetween(from, to, t),
    velocity: () => minus(to, from),
    acceleration: () => [0, 0],
    maxAcceleration: 0,
    hasConstantSpeed: true,
    extremes: () => [],
    perpendicularFeet: (position) => [nearestFraction(from, to, position)],
    piece: (_start, _end, pieceFrom, pieceTo) => line(pieceFrom, pieceTo),
  };
}
