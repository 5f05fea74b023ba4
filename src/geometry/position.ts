/** x and y (or longitude and latitude in degrees), then optionally Z, then optionally M. */
export type Position = readonly [x: number, y: number, ...zm: number[]];

/** West, south, east and north. */
export type Extent = readonly [minX: number, minY: number, maxX: number, maxY: number];

/** Inside out (infinite) if there are no points. */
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
