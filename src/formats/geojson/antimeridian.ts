import { longitudeNear, positionAlong } from '../../crs/geodesy.js';
import type { Position } from '../../geometry/position.js';
import type { Geometry, Path } from '../../model/geometry.js';

const crosses = (from: Position, to: Position): boolean => Math.abs(to[0] - from[0]) > 180;
const pathCrosses = (path: Path): boolean => path.some((to, index) => crosses(path[index - 1] ?? to, to));
const withLongitude = (longitude: number, [, ...rest]: Position): Position => [longitude, ...rest];

/** Where the geodesic meets the 180th meridian, found by bisection. */
function crossing(from: Position, to: Position): Position {
  let [near, far] = [0, 1];
  for (let step = 0; step < 50; step += 1) {
    const middle = (near + far) / 2;
    if (Math.abs(longitudeNear(positionAlong(from, to, middle)[0], from[0])) < 180) near = middle;
    else far = middle;
  }
  return positionAlong(from, to, near);
}

function cutPath(path: Path): Position[][] {
  const pieces: Position[][] = [[]];
  path.forEach((to, index) => {
    const from = path[index - 1];
    if (from && crosses(from, to)) {
      const [edge, at] = [Math.sign(from[0]) * 180, crossing(from, to)];
      if (from[0] !== edge) pieces.at(-1)?.push(withLongitude(edge, at));
      pieces.push(to[0] === -edge ? [] : [withLongitude(-edge, at)]);
    }
    pieces.at(-1)?.push(to);
  });
  return pieces;
}

/** Twice the area in square degrees; positive when the ring runs anticlockwise. */
function signedArea(ring: Path): number {
  let [sum, x] = [0, ring[0]?.[0] ?? 0];
  ring.forEach((to, index) => {
    const next = Math.abs(to[0] - (ring[index - 1] ?? to)[0]) === 360 ? to[0] : longitudeNear(to[0], x);
    sum += (x - next) * ((ring[index - 1] ?? to)[1] + to[1]);
    x = next;
  });
  return sum;
}

/** +1 for a ring that goes once round the earth eastwards, -1 westwards, otherwise 0. */
const turnsOf = (ring: Path): number =>
  ring.reduce((turns, to, i) => turns + (crosses(ring[i - 1] ?? to, to) ? -Math.sign(to[0]) : 0), 0);

/** The outer ring anticlockwise and holes clockwise, so that the inside is always on the left. */
function rewindRings(rings: readonly Path[]): Path[] {
  return rings.map((ring, index) => {
    // A ring round the earth encloses the nearer pole.
    const sense = turnsOf(ring) * ring.reduce((sum, [, latitude]) => sum + latitude, 0) || signedArea(ring);
    return sense !== 0 && sense > 0 !== (index === 0) ? ring.toReversed() : ring;
  });
}

/** How far round the edge of the world map a place on it lies, anticlockwise from the south-east corner. */
const aroundEdge = ([longitude, latitude]: Position): number =>
  longitude > 0 ? 90 + latitude : 270 - latitude;

/** Closes pieces that end on the map's edge by following the edge, with the inside on the left, to the next. */
function closeAlongEdge(pieces: readonly Path[]): Path[] {
  const open = new Set(pieces);
  const rings: Path[] = [];
  for (const first of open) {
    const ring: Position[] = [];
    for (let piece = first; open.delete(piece);) {
      piece.forEach((position) => ring.push(position));
      const end = ring.at(-1)!;
      const gap = (next: Path): number => (aroundEdge(next[0]!) - aroundEdge(end) + 360) % 360;
      piece = [first, ...open].reduce((nearest, next) => (gap(next) < gap(nearest) ? next : nearest));
      const [edge, , ...zm] = end;
      const corner = (x: number): Position => [x, edge / 2, ...zm];
      if (piece[0]![0] !== edge) ring.push(corner(edge), corner(0), corner(-edge));
    }
    rings.push([...ring, ring[0]!]);
  }
  return rings.filter((ring) => ring.length >= 4);
}

function encloses(ring: Path, [x, y]: Position): boolean {
  return ring.reduce((inside, [toX, toY], index) => {
    const [fromX, fromY] = ring[index - 1] ?? [toX, toY];
    return inside !== (fromY > y !== toY > y && x < fromX + ((y - fromY) / (toY - fromY)) * (toX - fromX));
  }, false);
}

function cutArea(given: readonly Path[]): Path[][] {
  const rings = rewindRings(given);
  if (!rings[0] || !pathCrosses(rings[0])) return [rings];
  const pieces = rings.filter(pathCrosses).flatMap((ring) => {
    const [first = [], ...others] = cutPath(ring);
    return [[...(others.pop() ?? []).slice(0, -1), ...first], ...others];
  });
  const holes = rings.filter((ring) => !pathCrosses(ring));
  return closeAlongEdge(pieces).map((outer) => [outer, ...holes.filter((hole) => encloses(outer, hole[0]!))]);
}

/** The geometry as RFC 7946 wants it: cut at 180 degrees, with rings wound by the right-hand rule. */
export function cutAndRewind(geometry: Geometry): Geometry {
  const { type } = geometry;
  if (type === 'GeometryCollection')
    return { ...geometry, geometries: geometry.geometries.map(cutAndRewind) };
  if (type === 'LineString' || type === 'MultiLineString') {
    const lines = type === 'LineString' ? [geometry.coordinates] : geometry.coordinates;
    if (!lines.some(pathCrosses)) return geometry;
    const coordinates = lines.flatMap(cutPath).filter((line) => line.length > 1);
    return { ...geometry, type: 'MultiLineString', coordinates };
  }
  if (type === 'Point' || type === 'MultiPoint') return geometry;
  const areas = (type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates).flatMap(cutArea);
  return type === 'Polygon' && areas.length === 1
    ? { ...geometry, coordinates: areas[0]! }
    : { ...geometry, type: 'MultiPolygon', coordinates: areas };
}

/** Joins the pieces of a line that another program cut at 180 degrees. */
export function rejoinAtAntimeridian(geometry: Geometry): Geometry {
  if (geometry.type !== 'MultiLineString') return geometry;
  const lines: Position[][] = [];
  for (const line of geometry.coordinates) {
    const [end, start] = [lines.at(-1)?.at(-1), line[0]];
    const continues = end && start && Math.abs(end[0] - start[0]) === 360 && end[1] === start[1];
    if (continues) lines.push([...lines.pop()!, ...line.slice(1)]);
    else lines.push([...line]);
  }
  if (lines.length === geometry.coordinates.length) return geometry;
  return lines.length === 1
    ? { ...geometry, type: 'LineString', coordinates: lines[0]! }
    : { ...geometry, coordinates: lines };
}
