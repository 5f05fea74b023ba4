import { checkNotNegative, checkPosition, unknownChoice } from './checks.js';
import { curveOf, distanceToCurve, nearestParameter } from './curve.js';
import { distanceToLine, pointBetween } from './lines.js';
import { minBy, sumBy } from './lists.js';
import { centroidOf, edgeLength } from './measure.js';
import { edgesOf, type Part, partsOf, polygonsOf } from './parts.js';
import type { Position } from './position.js';
import { encloses } from './rings.js';
import { measureSegment } from './measured-segment.js';
import { tangentAt } from './segments.js';
import type { Segment, Shape } from './shape.js';
import { cornersOf } from './vertices.js';
import { cross, planarDistance, minus, plus, sameXY, type Vector } from './vector.js';

export type HitTarget = 'boundary' | 'vertex' | 'midpoint' | 'endpoint' | 'centroid';

export interface Hit {
  /** The place that was hit, with the shape's Z and M there. */
  readonly position: Position;
  readonly distance: number;
  /** The line, ring or list of points, counted as in a `VertexAddress`. */
  readonly part: number;
  /** The vertex for a `vertex` hit or a lone point; otherwise the segment, which starts at the vertex of that index. */
  readonly index: number;
  /** The distance along the part from its start. */
  readonly along: number;
  /** The side of the part that the query is on, facing along it. Null when on it, and for points and centroids. */
  readonly side: 'left' | 'right' | null;
}

/** A location on a part: the index of an edge, and a parameter on it. */
interface EdgeLocation {
  readonly edge: number;
  readonly t: number;
}

function nearestLocation(edges: readonly Segment[], position: Position): EdgeLocation {
  const edge = minBy([...edges.keys()], (index) => distanceToEdge(edges[index]!, position))!;
  return { edge, t: nearestParameter(curveOf(edges[edge]!), position) };
}

function distanceToEdge(edge: Segment, position: Position): number {
  return edge.type === 'Line'
    ? distanceToLine(edge.from, edge.to, position)
    : distanceToCurve(curveOf(edge), position);
}

function pointOn(edge: Segment, t: number): Vector {
  return edge.type === 'Line' ? pointBetween(edge.from, edge.to, t) : curveOf(edge).at(t);
}

function halfway(edge: Segment): number {
  if (edge.type === 'Line') return 0.5;
  const measured = measureSegment(edge);
  return measured.parameterAt(measured.length / 2);
}

/** For each target, the locations on a part that may be the nearest. */
const CANDIDATE_LOCATIONS: Record<
  Exclude<HitTarget, 'centroid'>,
  (part: Part, edges: Segment[], position: Position) => EdgeLocation[]
> = {
  boundary: (_part, edges, position) => [nearestLocation(edges, position)],
  vertex: (part, edges) =>
    cornersOf(part).map((_, edge) => (edge < edges.length ? { edge, t: 0 } : { edge: edge - 1, t: 1 })),
  midpoint: ({ role }, edges) =>
    role === 'points' ? [] : edges.map((each, edge) => ({ edge, t: halfway(each) })),
  endpoint: ({ role }, edges) =>
    role === 'points'
      ? edges.map((_, edge) => ({ edge, t: 0 }))
      : [
          { edge: 0, t: 0 },
          { edge: edges.length - 1, t: 1 },
        ],
};

function sideOf(allEdges: readonly Segment[], position: Position): Hit['side'] {
  const edges = allEdges.filter((edge) => edgeLength(edge) > 0);
  if (edges.length === 0) return null;
  const { edge, t } = nearestLocation(edges, position);
  if (distanceToEdge(edges[edge]!, position) === 0) return null;
  const isClosed = sameXY(edges[0]!.from, edges.at(-1)!.to);
  const tangent = (index: number, at: number): Vector => {
    const each = isClosed ? edges.at(index % edges.length) : edges[index];
    return each ? tangentAt(curveOf(each), at)!.tangent : [0, 0];
  };
  // Beyond a sharp corner the two edges give different sides, so their mean direction decides.
  const neighbour: Vector = t === 0 ? tangent(edge - 1, 1) : t === 1 ? tangent(edge + 1, 0) : [0, 0];
  const turn = cross(plus(tangent(edge, t), neighbour), minus(position, pointOn(edges[edge]!, t)));
  if (turn === 0) return null;
  return turn > 0 ? 'left' : 'right';
}

function hitOnParts(
  parts: readonly Part[],
  position: Position,
  target: keyof typeof CANDIDATE_LOCATIONS,
): Hit | null {
  const candidates = parts.flatMap((each, part) => {
    const edges = edgesOf(each);
    return edges.length > 0
      ? CANDIDATE_LOCATIONS[target](each, edges, position).map((location) => ({
          location,
          part,
          edges,
        }))
      : [];
  });
  const nearest = minBy(candidates, ({ location, edges }) =>
    planarDistance(pointOn(edges[location.edge]!, location.t), position),
  );
  if (!nearest) return null;
  const { location, part, edges } = nearest;
  const measured = measureSegment(edges[location.edge]!);
  const place = measured.positionAt(location.t);
  return {
    position: place,
    distance: planarDistance(place, position),
    part,
    index: target === 'vertex' ? location.edge + location.t : location.edge,
    along: sumBy(edges.slice(0, location.edge), edgeLength) + measured.distanceAt(location.t),
    side: sideOf(edges, position),
  };
}

function hitOnCentroid(shape: Shape, position: Position): Hit | null {
  const centroid = centroidOf(shape);
  return (
    centroid && {
      position: centroid,
      distance: planarDistance(centroid, position),
      part: 0,
      index: 0,
      along: 0,
      side: null,
    }
  );
}

/** The nearest `target` of the shape (its boundary by default), or null if there is none within `radius`. */
export function hitTest(
  shape: Shape,
  position: Position,
  { target = 'boundary', radius = Infinity }: { readonly target?: HitTarget; readonly radius?: number } = {},
): Hit | null {
  checkPosition(position);
  if (radius !== Infinity) checkNotNegative('radius', radius);
  const targets = [...Object.keys(CANDIDATE_LOCATIONS), 'centroid'];
  if (!targets.includes(target)) throw unknownChoice('hit target', target, targets);
  const hit =
    target === 'centroid' ? hitOnCentroid(shape, position) : hitOnParts(partsOf(shape), position, target);
  return hit && hit.distance <= radius ? hit : null;
}

/** The shape's nearest point, which inside a polygon is the position itself. Null for an empty geometry. */
export function nearestPoint(shape: Shape, position: Position): Position | null {
  checkPosition(position);
  const parts = partsOf(shape);
  const hit = hitOnParts(parts, position, 'boundary');
  const isInside = hit && hit.distance > 0 && polygonsOf(parts).some((rings) => encloses(rings, position));
  return isInside ? position : (hit?.position ?? null);
}
