import type { Position } from './position.js';

/** West, south, east and north. */
export type Extent = readonly [minX: number, minY: number, maxX: number, maxY: number];

/** With no points, the minima are Infinity and the maxima -Infinity. */
export function extentOf(points: Iterable<Position>): Extent {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    minX = Math.min(minX, x);
    minY = Math.min(minY, y);
    maxX = Math.max(maxX, x);
    maxY = Math.max(maxY, y);
  }
  return [minX, minY, maxX, maxY];
}

/** The extent with every side moved outwards. */
export const expandExtent = ([minX, minY, maxX, maxY]: Extent, by: number): Extent => [
  minX - by,
  minY - by,
  maxX + by,
  maxY + by,
];

export function union(a: Extent, b: Extent): Extent {
  return [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])];
}

/** Whether two extents overlap or touch. */
export const extentsIntersect = (a: Extent, b: Extent): boolean =>
  a[0] <= b[2] && a[2] >= b[0] && a[1] <= b[3] && a[3] >= b[1];

/** Whether all of `inner` is inside `outer` or on its edge. */
export const holds = (outer: Extent, inner: Extent): boolean =>
  inner[0] >= outer[0] && inner[1] >= outer[1] && inner[2] <= outer[2] && inner[3] <= outer[3];

/** Whether a point is inside an extent or on its edge. */
export const extentContains = (extent: Extent, x: number, y: number): boolean =>
  x >= extent[0] && y >= extent[1] && x <= extent[2] && y <= extent[3];

/** The larger of the horizontal and vertical gaps between two extents. Negative if they overlap. */
export const gapBetweenExtents = (a: Extent, b: Extent): number =>
  Math.max(a[0] - b[2], b[0] - a[2], a[1] - b[3], b[1] - a[3]);
