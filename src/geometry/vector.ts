import { orient2d } from 'robust-predicates';
import type { Position } from './position.js';

/** A direction and a size in the plane. */
export type Vector = readonly [x: number, y: number];

export const minus = (a: Position, b: Position): Vector => [a[0] - b[0], a[1] - b[1]];
export const plus = (a: Position, b: Position): Vector => [a[0] + b[0], a[1] + b[1]];
export const times = (a: Position, factor: number): Vector => [a[0] * factor, a[1] * factor];
export const dot = (a: Position, b: Position): number => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Position, b: Position): number => a[0] * b[1] - a[1] * b[0];
export const norm = (a: Position): number => Math.sqrt(dot(a, a));
export const unit = (a: Position): Vector => [a[0] / norm(a), a[1] / norm(a)];
/** The vector turned a quarter turn anticlockwise. */
export const leftNormal = (a: Position): Vector => [0 - a[1], a[0]];
/** The unit vector at an angle, anticlockwise from the x axis. */
export const unitVectorAt = (radians: number): Vector => [Math.cos(radians), Math.sin(radians)];
export const planarDistance = (a: Position, b: Position): number => norm(minus(a, b));
export const sameXY = (a: Position, b: Position): boolean => a[0] === b[0] && a[1] === b[1];

/** 1 if `position` is left of the line through `from` and `to`, -1 if right, 0 if on it. Exact. */
export function sideOfLine(from: Position, to: Position, position: Position): number {
  return 0 - Math.sign(orient2d(from[0], from[1], to[0], to[1], position[0], position[1]));
}

/** An upper bound of the rounding error in a result that is computed from these positions. */
export function roundingErrorNear(...positions: Position[]): number {
  return 16 * Number.EPSILON * Math.max(...positions.map(([x, y]) => Math.abs(x) + Math.abs(y)));
}
