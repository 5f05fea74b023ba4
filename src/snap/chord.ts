import type { Vector } from '../geometry/vector.js';
import type { NearEdge } from './near-edge.js';

/**
 * A straight line in the probe's local coordinates that approximates an edge from `t` = `first` to `last`. The edge
 * is never further from it than `deviation`.
 */
export interface Chord<Owner> {
  readonly edge: NearEdge<Owner>;
  readonly first: number;
  readonly last: number;
  readonly start: Vector;
  readonly end: Vector;
  readonly deviation: number;
  /** The distance from the pointer. */
  readonly distance: number;
}

export const parameterOn = ({ first, last }: Chord<unknown>, fraction: number): number =>
  first + (last - first) * fraction;

// These two repeat functions of `geometry/lines.ts` for the special case of the pointer, at 0, 0. They run for every
// nearby edge, where the vectors that the general ones allocate would double the time of a search.

/** The fraction of the way from `start` to `end` that is nearest to the pointer. */
export function nearestFractionOn(start: Vector, end: Vector): number {
  const across = end[0] - start[0];
  const up = end[1] - start[1];
  const fraction = -(start[0] * across + start[1] * up) / (across * across + up * up);
  return fraction > 0 ? Math.min(fraction, 1) : 0;
}

export function distanceAt(start: Vector, end: Vector, fraction: number): number {
  const x = start[0] + (end[0] - start[0]) * fraction;
  const y = start[1] + (end[1] - start[1]) * fraction;
  return Math.sqrt(x * x + y * y);
}
