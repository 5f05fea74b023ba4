import { envelopeAround } from './envelope.js';
import { distanceToLine, pointBetween } from './lines.js';
import { minBy, mapPairs, sumBy } from './lists.js';
import { centroidOf, edgeLength } from './measure.js';
import { edgesOf, type Part, partsOf, type Path, polygonsOf } from './parts.js';
import type { Position } from './position.js';
import { encloses, polygonArea } from './rings.js';
import { measureSegment } from './measured-segment.js';
import type { Shape } from './shape.js';
import { planarDistance, type Vector } from './vector.js';

const ROWS = 15;
/** The centroid looks best, so it wins unless another point has this many times its clearance. */
const CENTROID_ADVANTAGE = 1.5;

/** The middle of the widest interval inside the polygon on the horizontal line at `y`. */
function middleOfRow(rings: readonly Path[], y: number): Vector[] {
  const crossings: number[] = [];
  for (const ring of rings) {
    for (let index = 1; index < ring.length; index += 1) {
      const from = ring[index - 1]!;
      const to = ring[index]!;
      if (from[1] > y !== to[1] > y)
        crossings.push(pointBetween(from, to, (y - from[1]) / (to[1] - from[1]))[0]);
    }
  }
  crossings.sort((a, b) => a - b);
  const intervals = mapPairs(crossings, (west, east) => ({ west, east })).filter(
    (_, index) => index % 2 === 0,
  );
  const widest = minBy(intervals, ({ west, east }) => west - east);
  return widest ? [[(widest.west + widest.east) / 2, y]] : [];
}

function clearanceAt(rings: readonly Path[], place: Position): number {
  if (!encloses(rings, place)) return 0;
  let clearance = Infinity;
  for (const ring of rings) {
    for (let index = 1; index < ring.length; index += 1)
      clearance = Math.min(clearance, distanceToLine(ring[index - 1]!, ring[index]!, place));
  }
  return clearance;
}

function interiorPoint(rings: readonly Path[]): Position | undefined {
  const [south, north] = envelopeAround(rings[0]!)!.y;
  const rows = Array.from({ length: ROWS }, (_, row) => south + ((north - south) * (row + 1)) / (ROWS + 1));
  // Those rows could all run along horizontal edges, so one is added that passes between the lowest vertices.
  const nextUp = rings.flat().reduce((lowest, [, y]) => (y > south ? Math.min(lowest, y) : lowest), north);
  const centroid = centroidOf({ type: 'Polygon', coordinates: rings })!;
  const candidates = [centroid, ...[...rows, (south + nextUp) / 2].flatMap((y) => middleOfRow(rings, y))];
  const best = minBy(
    candidates,
    (place) => -clearanceAt(rings, place) * (place === centroid ? CENTROID_ADVANTAGE : 1),
  )!;
  return clearanceAt(rings, best) > 0 ? best : undefined;
}

function halfwayAlong(part: Part): Position | undefined {
  const edges = edgesOf(part);
  let remaining = sumBy(edges, edgeLength) / 2;
  for (const edge of edges) {
    const length = edgeLength(edge);
    if (length > 0 && remaining <= length) {
      const measured = measureSegment(edge);
      return measured.curve.at(measured.parameterAt(remaining));
    }
    remaining -= length;
  }
  return undefined;
}

function centralVertex(shape: Shape, parts: readonly Part[]): Position | null {
  const centroid = centroidOf(shape);
  if (!centroid) return null;
  const [x, y] = minBy(
    parts.flatMap(({ vertices }) => vertices),
    (vertex) => planarDistance(vertex, centroid),
  )!;
  return [x, y];
}

/**
 * A place for a label that is always on the shape: well inside its largest polygon, else halfway along its
 * longest line, else its most central point. Null for an empty geometry.
 */
export function labelPointOf(shape: Shape): Position | null {
  const parts = partsOf(shape);
  const largest = minBy(polygonsOf(parts), (rings) => -polygonArea(rings));
  const inside = largest && interiorPoint(largest);
  if (inside) return inside;
  const longest = minBy(parts, (part) => -sumBy(edgesOf(part), edgeLength));
  return (longest && halfwayAlong(longest)) ?? centralVertex(shape, parts);
}
