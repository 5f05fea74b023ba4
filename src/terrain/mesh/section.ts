import type { Position } from '../../geometry/position.js';
import { locate, walk } from './locate.js';
import {
  distanceToNode,
  endOf,
  isDataEdge,
  nodesOf,
  NONE,
  planeHeight,
  pointAlong,
  positionOf,
  startOf,
  xOf,
  yOf,
  type Mesh,
} from './mesh.js';
import { trianglesIntersecting } from './search.js';

export interface SectionPoint {
  /** The distance from the start of the segment. */
  readonly along: number;
  readonly position: readonly [x: number, y: number, z: number];
  /** Whether this is an end of the segment, and not a crossing. */
  readonly isEnd: boolean;
  readonly isData: boolean;
}

function endPoint(mesh: Mesh, [x, y]: Position, along: number): SectionPoint[] {
  const data = locate(mesh, x, y);
  const triangle = data === NONE ? walk(mesh, x, y) : data;
  if (triangle < 0) return [];
  const node = nodesOf(mesh, triangle).find((node) => distanceToNode(mesh, node, x, y) <= mesh.tolerance);
  const position =
    node === undefined ? ([x, y, planeHeight(mesh, triangle, x, y)] as const) : positionOf(mesh, node);
  return [{ along, position, isEnd: true, isData: data !== NONE }];
}

/**
 * The places where the surface bends under a segment, in order: its ends, and each edge or node that it crosses.
 * The part beyond the hull is left out, but triangles outside the data area are not.
 */
export function section(mesh: Mesh, from: Position, to: Position): SectionPoint[] {
  const { tolerance } = mesh;
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (length <= tolerance) return endPoint(mesh, from, 0);
  const east = (to[0] - from[0]) / length;
  const north = (to[1] - from[1]) / length;
  const offsetOf = (node: number) => (xOf(mesh, node) - from[0]) * north - (yOf(mesh, node) - from[1]) * east;
  const alongOf = (x: number, y: number) => (x - from[0]) * east + (y - from[1]) * north;

  const crossings: SectionPoint[] = [];
  const record = (edge: number, position: SectionPoint['position']) => {
    const along = alongOf(position[0], position[1]);
    const isOnSegment = along >= -tolerance && along <= length + tolerance;
    if (isOnSegment)
      crossings.push({
        along,
        position,
        isEnd: along <= tolerance || along >= length - tolerance,
        isData: isDataEdge(mesh, edge),
      });
    return isOnSegment;
  };
  trianglesIntersecting(mesh, from[0], from[1], (edge) => {
    // Both directions of an edge must give the very same point.
    const a = Math.min(startOf(mesh, edge), endOf(mesh, edge));
    const b = Math.max(startOf(mesh, edge), endOf(mesh, edge));
    const [offsetA, offsetB] = [offsetOf(a), offsetOf(b)];
    const touching = [a, b].filter((node) => Math.abs(offsetOf(node)) <= tolerance);
    if (touching.length === 0)
      return offsetA * offsetB < 0 && record(edge, pointAlong(mesh, a, b, offsetA / (offsetA - offsetB)));
    return (
      touching.filter((node) => record(edge, positionOf(mesh, node))).length > 0 || touching.length === 2
    );
  });

  const [first, last] = [endPoint(mesh, from, 0), endPoint(mesh, to, length)];
  const between = crossings.filter(
    ({ along, isEnd }) => !isEnd || (along < length / 2 ? first : last).length === 0,
  );
  const points: SectionPoint[] = [];
  for (const point of [...first, ...between.sort((a, b) => a.along - b.along), ...last]) {
    const previous = points.at(-1);
    if (!previous || point.along - previous.along > tolerance) points.push(point);
    // A masked sliver is crossed at the same place as the ground beside it, but at another height.
    else if (!previous.isData) points[points.length - 1] = point;
  }
  return points;
}
