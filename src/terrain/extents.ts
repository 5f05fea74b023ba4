import type { Extent } from '../geometry/extent.js';

/** The extent of a flat array of coordinates. With none, the minima are Infinity and the maxima -Infinity. */
export function extentOf(
  coordinates: ArrayLike<number>,
  stride: number,
  count = coordinates.length / stride,
): Extent {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < count * stride; i += stride) {
    const x = coordinates[i]!;
    const y = coordinates[i + 1]!;
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  return [minX, minY, maxX, maxY];
}

/** The fractions of a segment at which it enters and leaves an extent, if it meets it. */
export function clipSegment(
  extent: Extent,
  ax: number,
  ay: number,
  bx: number,
  by: number,
): [enter: number, leave: number] | undefined {
  let enter = 0;
  let leave = 1;
  for (let axis = 0; axis < 2; axis++) {
    const start = axis ? ay : ax;
    const step = axis ? by - ay : bx - ax;
    const low = extent[axis]! - start;
    const high = extent[axis + 2]! - start;
    if (step === 0) {
      if (low > 0 || high < 0) return undefined;
    } else {
      enter = Math.max(enter, (step > 0 ? low : high) / step);
      leave = Math.min(leave, (step > 0 ? high : low) / step);
    }
  }
  return enter <= leave ? [enter, leave] : undefined;
}
