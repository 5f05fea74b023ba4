import { extentContains, type Extent } from '../geometry/extent.js';
import type { Position } from '../geometry/position.js';

/** Null when the two share no area. */
export function intersection(a: Extent, b: Extent): Extent | null {
  const [minX, minY] = [Math.max(a[0], b[0]), Math.max(a[1], b[1])];
  const [maxX, maxY] = [Math.min(a[2], b[2]), Math.min(a[3], b[3])];
  return minX < maxX && minY < maxY ? [minX, minY, maxX, maxY] : null;
}

export function isInside([x, y]: Position, extent: Extent): boolean {
  return extentContains(extent, x, y);
}

/** The fractions of an edge at which it enters and leaves a box. */
function crossing(from: Position, to: Position, box: Extent): [enter: number, leave: number] {
  let [enter, leave] = [0, 1];
  for (const axis of [0, 1] as const) {
    const [least, most, run] = [box[axis] - from[axis], box[axis + 2]! - from[axis], to[axis] - from[axis]];
    if (run === 0) {
      if (least > 0 || most < 0) return [1, 0];
    } else {
      enter = Math.max(enter, Math.min(least / run, most / run));
      leave = Math.min(leave, Math.max(least / run, most / run));
    }
  }
  return [enter, leave];
}

/** The parts of a path that lie in a box. */
export function clipPath(path: readonly Position[], box: Extent): Position[][] {
  const parts: Position[][] = [];
  let open: Position[] | null = null;
  for (let index = 1; index < path.length; index += 1) {
    const [from, to] = [path[index - 1]!, path[index]!];
    const [enter, leave] = crossing(from, to, box);
    const at = (t: number): Position => [from[0] + (to[0] - from[0]) * t, from[1] + (to[1] - from[1]) * t];
    if (enter < leave) {
      if (!open) parts.push((open = [at(enter)]));
      open.push(at(leave));
    }
    if (leave < 1) open = null;
  }
  return parts;
}
