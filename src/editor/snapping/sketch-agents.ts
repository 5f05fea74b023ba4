import { densify, planeAt } from '../../crs/geodesy.js';
import { mapPairs } from '../../geometry/lists.js';
import { leftNormal, minus, norm, sameXY, times, unit, type Vector } from '../../geometry/vector.js';
import type { sketchAgentIds } from './agent-list.js';
import { nearestOn } from './paths.js';
import type { BuiltInAgent } from './probe.js';

/** Further than this a geodesic would come round the other way. */
const LONGEST_RAY = 19_000_000;

const bothWays = (way: Vector): Vector[] => [way, times(way, -1)];

/** Snaps to geodesics that leave the last vertex in some directions, chosen from those of the sketch's edges. */
const rays =
  (choose: (last: Vector, earlier: Vector[]) => Vector[]): BuiltInAgent =>
  ({ probe, sketch }) => {
    const origin = sketch.at(-1);
    if (!origin) return undefined;
    const plane = planeAt(origin);
    const ways = mapPairs(sketch.map(plane.toPlane), (from, to) => minus(to, from)).filter(
      (way) => norm(way) > 0,
    );
    const last = ways.pop();
    if (!last) return undefined;
    const pointer = plane.toPlane(probe.position);
    const length = Math.min(norm(pointer) + 2 * probe.toleranceAt(pointer), LONGEST_RAY);
    const paths = choose(last, ways).map((way) => [origin, plane.toGround(times(unit(way), length))]);
    const position = nearestOn(probe, 'line', paths)?.position;
    return position && !sameXY(position, origin)
      ? { position, guide: densify([origin, position]) }
      : undefined;
  };

export const sketchAgents: Readonly<Record<(typeof sketchAgentIds)[number], BuiltInAgent>> = {
  // Not the last vertex: the next one would lie on top of it.
  'sketch-vertex': ({ probe, sketch }) => nearestOn(probe, 'points', [sketch.slice(0, -1)]),
  'sketch-edge': ({ probe, sketch }) => nearestOn(probe, 'line', [sketch]),
  perpendicular: rays((last) => bothWays(leftNormal(last))),
  parallel: rays((_last, earlier) => earlier.flatMap(bothWays)),
  extension: rays((last) => [last]),
};
