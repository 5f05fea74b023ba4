import type { Pixel } from '../editor/map-view.js';
import type { Extent } from '../geometry/extent.js';

/**
 * Cuts a path down to a box, one side at a time. What lay outside is replaced by runs along the box's sides,
 * so the box must be larger than what is seen. A canvas loses precision, and dashes slowly, far off screen.
 */
export function clipPath(path: readonly Pixel[], box: Extent, closed: boolean): readonly Pixel[] {
  return box.reduce((points, limit, side) => {
    const axis = side % 2 === 0 ? 0 : 1;
    const isInside = (point: Pixel): boolean => (side < 2 ? point[axis] >= limit : point[axis] <= limit);
    const kept: Pixel[] = [];
    let from = closed ? points.at(-1) : undefined;
    for (const to of points) {
      if (from && isInside(from) !== isInside(to)) {
        const fraction = (limit - from[axis]) / (to[axis] - from[axis]);
        kept.push([from[0] + fraction * (to[0] - from[0]), from[1] + fraction * (to[1] - from[1])]);
      }
      if (isInside(to)) kept.push(to);
      from = to;
    }
    return kept;
  }, path);
}
