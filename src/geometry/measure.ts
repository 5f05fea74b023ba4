import { curveOf } from './curve.js';
import { pointBetween } from './lines.js';
import { mapPairs, sumBy } from './lists.js';
import { edgesOf, isRing, type Part, partsOf, polygonsOf } from './parts.js';
import type { Position } from './position.js';
import { polygonArea, signedArea } from './rings.js';
import { integrate, measureSegment, integrationStops } from './measured-segment.js';
import type { Segment, Shape } from './shape.js';
import { cross, planarDistance, minus, norm, plus, roundingErrorNear, times, type Vector } from './vector.js';

export function edgeLength(edge: Segment): number {
  return edge.type === 'Line' ? planarDistance(edge.from, edge.to) : measureSegment(edge).length;
}

/** The length in the plane of all lines, curves and outlines. */
export function lengthOf(shape: Shape): number {
  return sumBy(partsOf(shape).flatMap(edgesOf), edgeLength);
}

/** The area of all polygons, minus their holes. Points, lines and segments have none. */
export function areaOf(shape: Shape): number {
  return sumBy(polygonsOf(partsOf(shape)), polygonArea);
}

/** A point mass, with its position relative to some origin. */
type Mass = readonly [weight: number, place: Vector];

/** A ring as a fan of signed triangles from the origin. The parts outside the ring cancel out. */
function areaMasses({ role, vertices }: Part, origin: Position): Mass[] {
  const sign = Math.sign(signedArea(vertices)) * (role === 'shell' ? 1 : -1);
  const corners = vertices.map((vertex) => minus(vertex, origin));
  return mapPairs(corners, (from, to) => [(sign * cross(from, to)) / 2, times(plus(from, to), 1 / 3)]);
}

function lengthMass(edge: Segment, origin: Position): Mass {
  const length = edgeLength(edge);
  if (edge.type === 'Line' || length === 0) {
    return [length, pointBetween(minus(edge.from, origin), minus(edge.to, origin), 0.5)];
  }
  const curve = curveOf(edge);
  // The extra stops are for circles: their constant speed needs few, but their coordinates need more.
  const stops = [...integrationStops(curve), ...Array.from({ length: 16 }, (_, index) => index / 16)].sort(
    (a, b) => a - b,
  );
  const mean = (axis: 0 | 1) => {
    const moment = (t: number) => (curve.at(t)[axis] - origin[axis]) * norm(curve.velocity(t));
    return (
      sumBy(
        mapPairs(stops, (start, end) => integrate(moment, start, end)),
        Number,
      ) / length
    );
  };
  return [length, [mean(0), mean(1)]];
}

function centerOfMass(masses: readonly Mass[], origin: Position, minWeight: number): Vector | undefined {
  const total = sumBy(masses, ([weight]) => weight);
  const mean = (axis: 0 | 1) => sumBy(masses, ([weight, place]) => weight * place[axis]) / total;
  return total > minWeight ? plus(origin, [mean(0), mean(1)]) : undefined;
}

/**
 * The centre of gravity in the plane: of the areas if there are any, else of the lines, else of the points.
 * It may lie outside the shape; `labelPointOf` never does. Null for an empty geometry.
 */
export function centroidOf(shape: Shape): Position | null {
  const parts = partsOf(shape).filter(({ vertices }) => vertices.length > 0);
  const origin = parts[0]?.vertices[0];
  if (!origin) return null;
  const lengths = parts.flatMap(edgesOf).map((edge) => lengthMass(edge, origin));
  const length = sumBy(lengths, ([weight]) => weight);
  const areas = parts.filter(isRing).flatMap((part) => areaMasses(part, origin));
  const points = () =>
    parts.flatMap(({ vertices }) => vertices.map((vertex): Mass => [1, minus(vertex, origin)]));
  return (
    // The area of a collapsed ring is only rounding error, which would put its centre anywhere.
    centerOfMass(areas, origin, length * roundingErrorNear(origin, [length, 0])) ??
    centerOfMass(lengths, origin, 0) ??
    centerOfMass(points(), origin, 0)!
  );
}
