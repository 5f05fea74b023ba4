import { geodesicBetween, destination } from '../crs/geodesy.js';
import { RADIANS } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';
import type { Path } from '../model/geometry.js';
import type { MeasureLayout } from './layout.js';

// The standard stores an axis from its tip to its tail, and then one barb of the arrowhead. The head is twice as
// wide as the body, so the barb lies one body's width from the centre line.

/** An axis of advance as a centre line and two sizes, rather than as the standard's control points. */
export interface Axis {
  /** From the tail to the tip. */
  readonly path: Path;
  /** The width of the body, in metres. */
  readonly width: number;
  /** The length of the arrowhead, in metres. */
  readonly head: number;
}

/** The default width of an axis or corridor, as a fraction of its length. */
export const DEFAULT_WIDTH_RATIO = 1 / 10;

export function lengthOf(path: Path): number {
  return path.slice(1).reduce((sum, place, index) => sum + geodesicBetween(path[index]!, place).metres, 0);
}

/** How far a position lies along the line from `from` to `to`, and how far to the right of it, in metres. */
export function offsetFrom(from: Position, to: Position, place: Position): { along: number; right: number } {
  const { azimuth, metres } = geodesicBetween(from, place);
  const turn = (azimuth - geodesicBetween(from, to).azimuth) * RADIANS;
  return { along: metres * Math.cos(turn), right: metres * Math.sin(turn) };
}

/** The reverse of `offsetFrom`. */
export function positionAtOffset(from: Position, to: Position, along: number, right: number): Position {
  const azimuth = geodesicBetween(from, to).azimuth + Math.atan2(right, along) / RADIANS;
  return destination(from, azimuth, Math.hypot(along, right));
}

/** The longest head that fits the leg between the first two control points. */
const longestHead = ([tip, neck]: Path): number => 0.8 * geodesicBetween(tip!, neck!).metres;

/** The control points of an axis along a path of two or more positions. The head is shortened to fit the last leg. */
export function axisPoints(path: Path, width: number, head = width): Position[] {
  const points = [...path].reverse();
  const [tip, neck] = points as [Position, Position];
  return [...points, positionAtOffset(tip, neck, Math.min(head, longestHead(points)), width)];
}

/** The same as a layout, which remembers the length of a head that had to be shortened. */
export function axisLayout(path: Path, width: number, head = width): MeasureLayout {
  const points = axisPoints(path, width, head);
  return { points, distances: [], azimuths: [], ...(head > longestHead(points) && { fullHead: head }) };
}

/** The length that the head has where there is room for it. */
export function fullHeadOf({ points, fullHead = 0 }: MeasureLayout): number {
  const { head } = axisOf(points);
  // Another program may have moved the barb since, and then the barb counts.
  return head > 0.99 * longestHead(points) ? Math.max(head, fullHead) : head;
}

/** The axis that three or more control points describe. */
export function axisOf(points: Path): Axis {
  const { along, right } = offsetFrom(points[0]!, points[1]!, points.at(-1)!);
  return { path: points.slice(0, -1).reverse(), width: Math.abs(right), head: Math.abs(along) };
}
