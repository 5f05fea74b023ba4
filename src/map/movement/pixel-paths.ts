import { pixelDistance, type Pixel } from '../../editor/map-view.js';
import type { Extent } from '../../geometry/extent.js';
import type { PaintContext } from '../paint/canvas.js';

export type PixelPath = readonly Pixel[];

export const pixelLength = (path: PixelPath): number =>
  path.reduce((sum, pixel, index) => sum + (index && pixelDistance(path[index - 1]!, pixel)), 0);

/** The part of a path between two distances from its start. */
export function partOf(path: PixelPath, from: number, to: number): Pixel[] {
  const part: Pixel[] = [];
  for (let [index, before] = [1, 0]; index < path.length && before < to; index += 1) {
    const [a, b] = [path[index - 1]!, path[index]!];
    const length = pixelDistance(a, b);
    const at = (distance: number): Pixel => {
      const fraction = (distance - before) / length;
      return [a[0] + (b[0] - a[0]) * fraction, a[1] + (b[1] - a[1]) * fraction];
    };
    if (length > 0 && before + length > from) {
      if (part.length === 0) part.push(at(Math.max(from, before)));
      part.push(before + length > to ? at(to) : b);
    }
    before += length;
  }
  return part;
}

/** A path cut into parts of equal length. */
export function equalParts(path: PixelPath, count: number): Pixel[][] {
  const share = pixelLength(path) / count;
  const parts = [path.slice(0, 1)];
  for (let [index, gone] = [1, 0]; index < path.length; index += 1) {
    const [from, to] = [path[index - 1]!, path[index]!];
    const length = pixelDistance(from, to);
    while (parts.length < count && gone + length > parts.length * share) {
      const fraction = (parts.length * share - gone) / length;
      const cut: Pixel = [from[0] + (to[0] - from[0]) * fraction, from[1] + (to[1] - from[1]) * fraction];
      parts.at(-1)!.push(cut);
      parts.push([cut]);
    }
    parts.at(-1)!.push(to);
    gone += length;
  }
  return parts;
}

export function crosses(path: PixelPath, [left, top, right, bottom]: Extent): boolean {
  return path.some(([x, y], index) => {
    const [fromX, fromY] = path[index - 1] ?? [x, y];
    if (Math.max(x, fromX) < left || Math.min(x, fromX) > right) return false;
    if (Math.max(y, fromY) < top || Math.min(y, fromY) > bottom) return false;
    // The edge's line misses the box if it passes the middle further off than any corner is.
    const [across, down] = [x - fromX, y - fromY];
    const offset = across * (top + bottom - 2 * y) - down * (left + right - 2 * x);
    return Math.abs(offset) <= Math.abs(across) * (bottom - top) + Math.abs(down) * (right - left);
  });
}

/** A place on a path, and the way that the path runs there as a vector one pixel long. */
export interface Heading {
  readonly pixel: Pixel;
  readonly way: Pixel;
}

export function headingAt(path: PixelPath, distance: number): Heading | undefined {
  const part = partOf(path, distance - 1, distance);
  const [from, pixel] = [part[0], part.at(-1)];
  const length = from && pixel && pixelDistance(from, pixel);
  return length ? { pixel, way: [(pixel[0] - from[0]) / length, (pixel[1] - from[1]) / length] } : undefined;
}

/** A triangle whose tip is at the heading's pixel. */
export function traceArrowhead(
  context: PaintContext,
  { pixel: [x, y], way: [right, down] }: Heading,
  size: number,
): void {
  context.moveTo(x, y);
  for (const side of [0.45, -0.45])
    context.lineTo(x - size * (right + side * down), y - size * (down - side * right));
  context.closePath();
}
