import { ProblemError } from '../problems/problem.js';
import { checkPosition, describeValue, unknownChoice } from './checks.js';
import { curveOf } from './curve.js';
import { line } from './lines.js';
import { mapPairs } from './lists.js';
import type { Position } from './position.js';
import { measureSegment } from './measured-segment.js';
import { densifySegment } from './segments.js';
import { type Envelope, type Geometry, isSegment, type Segment, SEGMENT_TYPES, type Shape } from './shape.js';
import { sameXY } from './vector.js';

export type Path = readonly Position[];

/** One list of vertices in a shape. A shell is followed by its holes, and both repeat their first vertex. */
export interface Part {
  readonly role: 'points' | 'line' | 'shell' | 'hole';
  readonly vertices: Path;
  /** What joins the two vertices, if the shape is a curved segment. */
  readonly curved?: Segment;
}

const GEOMETRY_TYPES = [
  'Point',
  'MultiPoint',
  'LineString',
  'MultiLineString',
  'Polygon',
  'MultiPolygon',
  'GeometryCollection',
];
const MIN_VERTICES = { points: 1, line: 2, shell: 4, hole: 4 };

export const AXES = ['x', 'y', 'z', 'm'] as const;

export function isRing({ role }: Part): boolean {
  return role === 'shell' || role === 'hole';
}

function listOf<Item>(list: readonly Item[], type: string): readonly Item[] {
  if (Array.isArray(list)) return list as readonly Item[];
  const params = { type, value: describeValue(list) };
  throw new ProblemError(
    'invalid-coordinates',
    `A ${type} has ${params.value} where a list belongs.`,
    params,
  );
}

/** Throws unless a part is empty, or has enough valid vertices and, for a ring, is closed. */
export function checkPart(part: Part, index: number): void {
  const { role, vertices } = part;
  vertices.forEach(checkPosition);
  const [count, fewest] = [vertices.length, MIN_VERTICES[role]];
  if (count > 0 && count < fewest) {
    const needs = isRing(part)
      ? 'A ring needs three corners and its first again'
      : 'A line needs two vertices';
    throw new ProblemError('too-few-vertices', `${needs}, but part ${index} has ${count}.`, {
      part: index,
      count,
      fewest,
    });
  }
  if (count > 0 && isRing(part) && !sameXY(vertices[0]!, vertices.at(-1)!)) {
    const params = { part: index, start: describeValue(vertices[0]), end: describeValue(vertices.at(-1)) };
    const message = `A ring must end where it starts, but part ${index} runs from ${params.start} to ${params.end}.`;
    throw new ProblemError('open-ring', message, params);
  }
}

export function checkEnvelope(envelope: Envelope): void {
  for (const axis of AXES) {
    const range = envelope?.[axis];
    if (range === undefined && (axis === 'z' || axis === 'm')) continue;
    if (range && Number.isFinite(range[0]) && Number.isFinite(range[1]) && range[0] <= range[1]) continue;
    const params = { axis, value: describeValue(range) };
    const message = `An envelope's ${axis} must be [min, max], but got ${params.value}.`;
    throw new ProblemError('invalid-envelope', message, params);
  }
}

/**
 * The geometry with each part's vertices replaced. Parts are checked, and numbered in the order written.
 * Other members are kept, except a `bbox`, which would no longer be true.
 */
export function mapParts<Kind extends Geometry>(
  geometry: Kind,
  map: (part: Part, index: number) => Path,
): Kind {
  let count = 0;
  const visit = (member: Geometry): Geometry => {
    const { type, bbox, ...rest } = (member ?? {}) as Geometry & { bbox?: unknown };
    const path = (role: Part['role'], coordinates: readonly (readonly number[])[]): Path => {
      const part = { role, vertices: listOf(coordinates, type) as Path };
      checkPart(part, count);
      return map(part, count++);
    };
    const rings = (polygon: readonly (readonly (readonly number[])[])[]) => {
      if (listOf(polygon, type)[0]?.length === 0 && polygon.some((ring) => ring?.length > 0)) {
        throw new ProblemError('hole-without-shell', `Part ${count} is an empty shell, but has a hole.`, {
          part: count,
        });
      }
      return polygon.map((ring, index) => path(index === 0 ? 'shell' : 'hole', ring));
    };
    const having = (coordinates: unknown) => ({ type, ...rest, coordinates }) as Geometry;

    switch (member?.type) {
      case 'Point': {
        const vertices = path(
          'points',
          listOf(member.coordinates, type).length > 0 ? [member.coordinates] : [],
        );
        if (vertices.length <= 1) return having(vertices[0] ?? []);
        throw new ProblemError('too-many-vertices', 'A Point has one vertex. Use a MultiPoint for more.');
      }
      case 'MultiPoint':
        return having(path('points', member.coordinates));
      case 'LineString':
        return having(path('line', member.coordinates));
      case 'MultiLineString':
        return having(listOf(member.coordinates, type).map((each) => path('line', each)));
      case 'Polygon':
        return having(rings(member.coordinates));
      case 'MultiPolygon':
        return having(listOf(member.coordinates, type).map(rings));
      case 'GeometryCollection':
        return { ...rest, type: member.type, geometries: listOf(member.geometries, type).map(visit) };
      default:
        throw unknownChoice('geometry type', type, GEOMETRY_TYPES);
    }
  };
  return visit(geometry) as Kind;
}

function outlineOf(envelope: Envelope): Part {
  checkEnvelope(envelope);
  const [[west, east], [south, north]] = [envelope.x, envelope.y];
  const [low, high] = [
    [west, south],
    [east, north],
  ] as const;
  if (sameXY(low, high)) return { role: 'points', vertices: [low] };
  if (west === east || south === north) return { role: 'line', vertices: [low, high] };
  return { role: 'shell', vertices: [low, [east, south], high, [west, north], low] };
}

/** The parts of a shape in the order written. Throws if the shape is invalid. */
export function partsOf(shape: Shape): Part[] {
  if (isSegment(shape)) {
    curveOf(shape);
    return [
      { role: 'line', vertices: [shape.from, shape.to], ...(shape.type !== 'Line' && { curved: shape }) },
    ];
  }
  if (shape?.type === 'Envelope') return [outlineOf(shape)];
  if (!GEOMETRY_TYPES.includes(shape?.type)) {
    throw unknownChoice('shape type', shape?.type, [...GEOMETRY_TYPES, ...SEGMENT_TYPES, 'Envelope']);
  }
  const parts: Part[] = [];
  mapParts(shape, (part) => {
    parts.push(part);
    return part.vertices;
  });
  return parts;
}

/** The edges of a part. A single point is an edge of zero length, so that searches can treat all parts alike. */
export function edgesOf({ role, vertices, curved }: Part): Segment[] {
  if (curved) return [curved];
  return role === 'points' ? vertices.map((vertex) => line(vertex, vertex)) : mapPairs(vertices, line);
}

/** Each polygon as its shell and then its holes. */
export function polygonsOf(parts: readonly Part[]): Path[][] {
  const polygons: Path[][] = [];
  for (const { role, vertices } of parts) {
    if (role === 'shell') polygons.push([vertices]);
    if (role === 'hole' && vertices.length > 0) polygons.at(-1)!.push(vertices);
  }
  return polygons.filter(([shell]) => shell!.length > 0);
}

/** How far `straightened` may deviate from a part: a ten-millionth of a curve's length. */
export function straighteningError({ curved }: Part): number {
  return curved ? 1e-7 * measureSegment(curved).length : 0;
}

/** The part with short straight edges in place of a curve. */
export function straightened(part: Part): Part {
  const deviation = straighteningError(part);
  return {
    role: part.role,
    vertices: part.curved && deviation > 0 ? densifySegment(part.curved, deviation) : part.vertices,
  };
}
