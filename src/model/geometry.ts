import type { Position } from '../geometry/position.js';
import { isList, isRecord } from './json.js';

export type Path = readonly Position[];

/** What makes an edge other than straight. It holds in the azimuthal equidistant plane at the edge's start. */
export interface Bend {
  readonly type: 'arc' | 'bezier';
  /** One place that the arc passes through, or the two controls of the Bezier curve. */
  readonly via: Path;
}

export interface Curve extends Bend {
  /** Which of the geometry's lines or rings, counted from 0 across all of its parts. */
  readonly path: number;
  /** The index of the vertex at which the edge starts. */
  readonly edge: number;
}

interface Of<Type extends string, Coordinates> {
  readonly type: Type;
  readonly coordinates: Coordinates;
  readonly curves?: readonly Curve[];
}

export type SimpleGeometry =
  | Of<'Point', Position>
  | Of<'MultiPoint', Path>
  | Of<'LineString', Path>
  | Of<'MultiLineString', readonly Path[]>
  | Of<'Polygon', readonly Path[]>
  | Of<'MultiPolygon', readonly (readonly Path[])[]>;

/** GeoJSON geometry in WGS 84. An edge is a geodesic, taken the short way round, unless `curves` bends it. */
export type Geometry =
  SimpleGeometry | { readonly type: 'GeometryCollection'; readonly geometries: readonly Geometry[] };

/** How many levels of arrays enclose a position in each type's coordinates. */
const NESTING = { Point: 0, MultiPoint: 1, LineString: 1, MultiLineString: 2, Polygon: 2, MultiPolygon: 3 };

export function isGeometryType(type: unknown): type is Geometry['type'] {
  return type === 'GeometryCollection' || (typeof type === 'string' && Object.hasOwn(NESTING, type));
}

export const pointAt = (coordinates: Position): Geometry => ({ type: 'Point', coordinates });

/** The geometry itself or, for a collection, all the simple geometries in it. */
export function membersOf(geometry: Geometry | null): SimpleGeometry[] {
  if (!geometry) return [];
  return geometry.type === 'GeometryCollection' ? geometry.geometries.flatMap(membersOf) : [geometry];
}

export function positionsOf(geometry: Geometry | null): Position[] {
  if (geometry?.type === 'Point') return [geometry.coordinates];
  return membersOf(geometry).flatMap(
    ({ type, coordinates }) => ([coordinates] as unknown[]).flat(NESTING[type]) as Position[],
  );
}

/** The lines or rings of a geometry; points count as one path. */
export function pathsOf({ type, coordinates }: SimpleGeometry): readonly Path[] {
  return ([[coordinates]] as unknown[]).flat(NESTING[type]) as Path[];
}

/** Replaces every position, including the control points of curves. Unknown members of the geometry are kept. */
export function mapPositions(geometry: Geometry, move: (position: Position) => Position): Geometry {
  if (geometry.type === 'GeometryCollection') {
    return { ...geometry, geometries: geometry.geometries.map((member) => mapPositions(member, move)) };
  }
  const descend = (item: unknown, levels: number): unknown =>
    levels === 0 ? move(item as Position) : (item as unknown[]).map((inner) => descend(inner, levels - 1));
  const coordinates = descend(geometry.coordinates, NESTING[geometry.type]);
  const curves = geometry.curves?.map((curve) => ({ ...curve, via: curve.via.map((place) => move(place)) }));
  return { ...geometry, coordinates, ...(curves && { curves }) } as Geometry;
}

export function positionFault(position: unknown): string | undefined {
  const numbers = isList(position) ? position : [];
  // The methods and the iterator of a frozen array are several times slower than a loop over it.
  let count = 0;
  while (count < numbers.length && Number.isFinite(numbers[count])) count += 1;
  if (count < 2 || count < numbers.length) {
    return `${JSON.stringify(position)?.slice(0, 60)} is not a longitude and a latitude`;
  }
  const { 0: longitude, 1: latitude } = position as Position;
  if (Math.abs(latitude) > 90) return `latitude ${latitude} is not between -90 and 90`;
  return Math.abs(longitude) > 180 ? `longitude ${longitude} is not between -180 and 180` : undefined;
}

function firstFault(items: unknown, faultOf: (item: unknown) => string | undefined): string | undefined {
  if (!isList(items)) return 'a list of coordinates is missing';
  for (const item of items) {
    const fault = faultOf(item);
    if (fault) return fault;
  }
  return undefined;
}

function pathFault(path: unknown, type: string): string | undefined {
  const fault = firstFault(path, positionFault);
  if (fault || type === 'MultiPoint') return fault;
  const { length, 0: first, [length - 1]: last } = path as Path;
  if (!type.endsWith('Polygon')) return length < 2 ? 'a line needs two positions' : undefined;
  if (length < 4) return 'an area needs three corners';
  return first?.[0] === last?.[0] && first?.[1] === last?.[1] ? undefined : 'a ring must end where it starts';
}

function curveFault(curve: unknown, geometry: SimpleGeometry): string | undefined {
  const { type, via, path, edge } = (isRecord(curve) ? curve : {}) as Partial<Curve>;
  if (type !== 'arc' && type !== 'bezier') return 'a curve must be an “arc” or a “bezier”';
  if (via?.length !== (type === 'arc' ? 1 : 2)) return 'an arc goes via one place, and a bezier via two';
  if (typeof path !== 'number' || typeof edge !== 'number') return 'a curve needs its path and edge';
  const vertices = geometry.type.endsWith('Point') ? undefined : pathsOf(geometry)[path];
  const exists = vertices?.[edge] && vertices[edge + 1];
  return exists ? firstFault(via, positionFault) : `path ${path} has no edge ${edge} to curve`;
}

/** Why a value is not a valid geometry, as the end of a sentence. Undefined if it is valid. */
export function geometryFault(geometry: unknown): string | undefined {
  if (!isRecord(geometry)) return 'it is not an object';
  const { type } = geometry;
  if (typeof type !== 'string') return 'its type is missing, or is not text';
  if (!isGeometryType(type)) return `“${type}” is not a type of geometry`;
  if (type === 'GeometryCollection') return firstFault(geometry.geometries, geometryFault);
  const descend = (item: unknown, levels: number): string | undefined =>
    levels === 1 ? pathFault(item, type) : firstFault(item, (inner) => descend(inner, levels - 1));
  const { coordinates, curves = [] } = geometry;
  return (
    (type === 'Point' ? positionFault(coordinates) : descend(coordinates, NESTING[type])) ??
    firstFault(curves, (curve) => curveFault(curve, geometry as unknown as SimpleGeometry))
  );
}
