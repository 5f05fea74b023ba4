import GeoJSONReader from 'jsts/org/locationtech/jts/io/GeoJSONReader.js';
import GeoJSONWriter from 'jsts/org/locationtech/jts/io/GeoJSONWriter.js';
import BufferOp from 'jsts/org/locationtech/jts/operation/buffer/BufferOp.js';
import IsValidOp from 'jsts/org/locationtech/jts/operation/valid/IsValidOp.js';
import { ProblemError } from '../problems/problem.js';
import { pointBetween } from './lines.js';
import { mapPairs } from './lists.js';
import { noded } from './noding.js';
import { isRing, type Part, partsOf, type Path, polygonsOf, straightened } from './parts.js';
import type { Position } from './position.js';
import { encloses, signedArea } from './rings.js';

/**
 * A shape in the form that jsts needs: polygons that do not overlap, the lines outside them, and the points outside
 * both.
 */
export interface Operand {
  readonly polygons: readonly (readonly Path[])[];
  readonly lines: readonly Path[];
  readonly points: Path;
}

const keyOf = (position: Position): string => `${position[0]} ${position[1]}`;
const edgeKeyOf = (from: Position, to: Position): string => [keyOf(from), keyOf(to)].sort().join();

export function toJsts({ polygons, lines, points }: Operand): object {
  const kinds = [
    { type: 'Point', members: points },
    { type: 'LineString', members: lines },
    { type: 'Polygon', members: polygons },
  ].filter(({ members }) => members.length > 0);
  const [only] = kinds;
  if (only && kinds.length === 1)
    return new GeoJSONReader().read({ type: `Multi${only.type}`, coordinates: only.members });
  // Kept flat, because jsts counts the boundary of a nested collection twice.
  const geometries = kinds.flatMap(({ type, members }) =>
    members.map((coordinates) => ({ type, coordinates })),
  );
  return new GeoJSONReader().read({ type: 'GeometryCollection', geometries });
}

function validationErrorOf(rings: readonly Path[]) {
  const validity = new IsValidOp(toJsts({ polygons: [rings], lines: [], points: [] }));
  // Shapefiles write a hole that touches its shell as one ring.
  validity.setSelfTouchingRingFormingHoleValid(true);
  return validity.getValidationError();
}

function checkPolygon(rings: readonly Path[], tolerance: number): void {
  const fault = validationErrorOf(rings);
  if (!fault) return;
  // Rounding can push a hole that touches its shell just across it, which is what a tolerance is for.
  const snapped = noded(
    rings.map((vertices) => ({ role: 'line', vertices })),
    tolerance,
  ).map(({ vertices }) => vertices);
  if (snapped.every((ring) => ring.length > 3) && !validationErrorOf(snapped)) return;
  const { x, y } = fault.getCoordinate();
  const reason = fault.getMessage().toLowerCase();
  throw new ProblemError('invalid-polygon', `A polygon has no clear inside: ${reason} at [${x}, ${y}].`, {
    reason,
    x,
    y,
  });
}

/** The parts with straight edges and only x and y. A polygon without a clear inside is refused. */
export function planarParts(parts: readonly Part[], tolerance: number): Part[] {
  const planar = parts.map(straightened).map(({ role, vertices }) => ({
    role,
    vertices: vertices.map(([x, y]): Position => [x, y]),
  }));
  for (const rings of polygonsOf(planar)) checkPolygon(rings, tolerance);
  return planar;
}

/** Splits a ring into loops wherever it revisits a vertex. Collapsed parts become loops without area. */
function loopsOf(ring: Path): Path[] {
  const loops: Path[] = [];
  const trail: Position[] = [];
  const visited = new Map<string, number>();
  for (const vertex of ring) {
    const start = visited.get(keyOf(vertex));
    if (start !== undefined) {
      const loop = trail.splice(start);
      loop.forEach((each) => visited.delete(keyOf(each)));
      loops.push([...loop, vertex]);
    }
    visited.set(keyOf(vertex), trail.push(vertex) - 1);
  }
  return loops;
}

/** The union of the polygons, without their collapsed parts. */
function dissolved(polygons: readonly Path[][]): Path[][] {
  const valid = polygons.flatMap((rings) => {
    const loops = rings.flatMap((ring, index) => {
      const winding = Math.sign(signedArea(ring)) * (index === 0 ? 1 : -1);
      return loopsOf(ring).map((loop) => ({ loop, area: signedArea(loop) * winding }));
    });
    const holes = loops.filter(({ area }) => area < 0).map(({ loop }) => loop);
    // A zero buffer counts how often each point is covered, so it does not matter which shell is given the holes.
    return loops
      .filter(({ area }) => area > 0)
      .map(({ loop }, index) => (index === 0 ? [loop, ...holes] : [loop]));
  });
  if (valid.length <= 1 && valid.flat().length <= 1) return valid;
  const union = BufferOp.bufferOp(toJsts({ polygons: valid, lines: [], points: [] }), 0);
  const geometry = new GeoJSONWriter().write(union);
  return polygonsOf(partsOf(geometry));
}

/** The runs of consecutive edges that pass the test. */
function subpathsWhere(path: Path, keeps: (from: Position, to: Position) => boolean): Path[] {
  const subpaths: Position[][] = [[]];
  mapPairs(path, (from, to) => {
    const open = subpaths.at(-1)!;
    if (!keeps(from, to)) subpaths.push([]);
    else open.push(...(open.length === 0 ? [from, to] : [to]));
  });
  return subpaths.filter((subpath) => subpath.length > 0);
}

/**
 * Sorts noded parts by their dimension, because a tolerance may have collapsed a polygon to a line, or a line to a
 * point.
 */
export function operandOf(parts: readonly Part[]): Operand {
  const polygons = dissolved(polygonsOf(parts));
  const isInside = (place: Position) => polygons.some((rings) => encloses(rings, place));
  const outline = new Set(polygons.flat().flatMap((ring) => mapPairs(ring, edgeKeyOf)));
  const isUncovered = (from: Position, to: Position) =>
    !outline.has(edgeKeyOf(from, to)) && !isInside(pointBetween(from, to, 0.5));
  // A collapsed ring runs along each edge twice, but must become one line.
  const isNewAndUncovered = (from: Position, to: Position) =>
    isUncovered(from, to) && Boolean(outline.add(edgeKeyOf(from, to)));
  const lines = [
    ...parts.flatMap(({ role, vertices }) => (role === 'line' ? subpathsWhere(vertices, isUncovered) : [])),
    ...parts.filter(isRing).flatMap(({ vertices }) => subpathsWhere(vertices, isNewAndUncovered)),
  ];

  const lone = parts.flatMap(({ role, vertices }) =>
    role === 'points' || vertices.length === 1 ? vertices : [],
  );
  const taken = new Set(lone.length > 0 ? [...polygons.flat(2), ...lines.flat()].map(keyOf) : []);
  return { polygons, lines, points: lone.filter((point) => !taken.has(keyOf(point)) && !isInside(point)) };
}

/**
 * The same shape, with no path that starts on one of `points`. jsts judges a path that meets no other by its
 * first vertex alone, and would take all of it to be on the point.
 */
export function startedAwayFrom(operand: Operand, points: Path): Operand {
  const avoided = new Set(points.map(keyOf));
  const newStart = ([first, second]: Path) =>
    avoided.has(keyOf(first!)) ? pointBetween(first!, second!, 0.5) : undefined;
  const lines = operand.lines.flatMap((path): Path[] => {
    const start = newStart(path);
    return start ? [[start, path[0]!], path.with(0, start)] : [path];
  });
  const restarted = (ring: Path): Path => {
    const start = newStart(ring);
    return start ? [...ring.with(0, start), start] : ring;
  };
  return { ...operand, lines, polygons: operand.polygons.map((rings) => rings.map(restarted)) };
}

/**
 * Whether the lines have a boundary: an endpoint that no other line continues. Lines that form closed loops have
 * none.
 */
export function hasBoundary({ lines }: Operand): boolean {
  const loose = new Set<string>();
  for (const key of lines.flatMap((path) => [keyOf(path[0]!), keyOf(path.at(-1)!)])) {
    if (!loose.delete(key)) loose.add(key);
  }
  return loose.size > 0;
}
