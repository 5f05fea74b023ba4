import type { Extent } from '../geometry/extent.js';
import type { Position } from '../geometry/position.js';
import type { Vector } from '../geometry/vector.js';
import type { ExactEdge, Run } from './snap-part.js';

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

/**
 * The coordinate space of the shapes: a plane, or the ellipsoid. The index and the search depend only on this
 * interface.
 */
export interface Space {
  /** Whether a straight edge is straight in the coordinates themselves. */
  readonly isPlanar: boolean;
  boxOf(run: Run<unknown>): Box;
  straightEdge(from: Position, to: Position): ExactEdge;
  /** A position that gives the direction in which a straight edge leaves `from` for `to`. */
  towards(from: Position, to: Position): Position;
}

/**
 * One pointer position and its tolerance. It defines flat local coordinates, with the pointer at 0, 0 and the same
 * unit as the tolerance.
 */
export interface Probe {
  readonly space: Space;
  readonly position: Position;
  readonly tolerance: number;
  /** Local points that are no further apart than this count as the same point. */
  readonly epsilon: number;
  /** In the shapes' coordinates. It holds everything within the tolerance. */
  readonly box: Readonly<Box>;
  /**
   * A lower bound of a box's distance, as the square of a fraction of the tolerance. Above 1 the box is out of
   * reach.
   */
  proximityOf(minX: number, minY: number, maxX: number, maxY: number): number;
  /** Converts to local coordinates. NaN for a position that is too far away to be projected. */
  toLocal(position: Position): Vector;
  /** How far a straight edge may deviate from the line between its ends in local coordinates. */
  deviationOf(start: Vector, end: Vector): number;
  /** An upper bound of the tolerance in an edge's own plane, in which the pointer is at `place`. */
  toleranceAt(place: Position): number;
}

export function boxAround({ part: { positions }, first, last }: Run<unknown>): Box {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (let index = first; index <= last; index += 1) {
    const { 0: x, 1: y } = positions[index]!;
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  return { minX, minY, maxX, maxY };
}

/** Widens the box of a run's positions to hold its curves. */
export function withCurves(box: Box, run: Run<unknown>, extentOf: (edge: ExactEdge) => Extent): Box {
  const { curves } = run.part;
  for (let index = run.first; curves && index < run.last; index += 1) {
    const curve = curves.get(index);
    if (!curve) continue;
    const [minX, minY, maxX, maxY] = extentOf(curve);
    box.minX = Math.min(box.minX, minX);
    box.minY = Math.min(box.minY, minY);
    box.maxX = Math.max(box.maxX, maxX);
    box.maxY = Math.max(box.maxY, maxY);
  }
  return box;
}
