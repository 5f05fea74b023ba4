import type { Extent } from '../geometry/extent.js';
import type { Position } from '../geometry/position.js';
import type { Vector } from '../geometry/vector.js';
import type { ExactEdge, Run } from './strand.js';

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

/** Where shapes lie: in a plane, or on the ground. The index and the search know no more of it than this. */
export interface Space {
  /** Whether a straight edge is straight in the coordinates themselves. */
  readonly isFlat: boolean;
  boxOf(run: Run<unknown>): Box;
  straightEdge(from: Position, to: Position): ExactEdge;
  /** A place that shows which way a straight edge leaves `from` for `to`. */
  towards(from: Position, to: Position): Position;
}

/** The surroundings of the pointer, as a flat chart that has the pointer at 0, 0 and the tolerance's unit. */
export interface Probe {
  readonly space: Space;
  readonly position: Position;
  readonly tolerance: number;
  /** Places on the chart that are no further apart than this are one place. */
  readonly grain: number;
  /** In the shapes' coordinates. It holds everything within the tolerance. */
  readonly box: Readonly<Box>;
  /** How near a box comes at the least, as the square of a share of the tolerance. Above 1 it is out of reach. */
  gapTo(minX: number, minY: number, maxX: number, maxY: number): number;
  /** Not a number for a place that is too far away for the chart. */
  toChart(position: Position): Vector;
  /** How far a straight edge may stray from the line between its ends on the chart. */
  slackOf(start: Vector, end: Vector): number;
  /** The most that the tolerance comes to in an edge's own plane, where the pointer is at `place`. */
  reachAt(place: Position): number;
}

export function boxAround({ strand: { positions }, first, last }: Run<unknown>): Box {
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
  const { curves } = run.strand;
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
