import { ProblemError } from '../problems/problem.js';
import { checkFinite } from './checks.js';
import { mapPairs } from './lists.js';
import { clamp } from './numbers.js';
import { isRing, mapParts, type Part, partsOf, type Path } from './parts.js';
import { valueOf } from './points.js';
import type { Position } from './position.js';
import { type Geometry, isSegment, type Segment } from './shape.js';
import { gap, samePlace } from './vector.js';
import { checkIndex, type VertexAddress } from './vertices.js';

/** Gives the height at a place, or no finite number where it has none. */
export type Surface = (x: number, y: number) => number | null | undefined;

const zOf = (position: Position) => valueOf(position, 'z');
const hasZ = (position: Position) => Number.isFinite(zOf(position));

/** A height that is not known leaves the position as it was. */
function withZ(position: Position, z: number): Position {
  return Number.isFinite(z) ? [position[0], position[1], z, ...position.slice(3)] : position;
}

function mapZ<Kind extends Geometry | Segment>(shape: Kind, zAt: (position: Position) => number): Kind {
  const change = (position: Position) => withZ(position, zAt(position));
  if (!isSegment(shape)) return mapParts(shape as Kind & Geometry, ({ vertices }) => vertices.map(change));
  const [from, to] = partsOf(shape)[0]!.vertices.map(change);
  return { ...shape, from, to };
}

/** Gives every vertex one height, or the height of a surface. A vertex off the surface is left as it was. */
export function setZ<Kind extends Geometry | Segment>(shape: Kind, z: number | Surface): Kind {
  if (typeof z === 'function') return mapZ(shape, ([x, y]) => z(x, y) ?? NaN);
  checkFinite('height', z);
  return mapZ(shape, () => z);
}

export function offsetZ<Kind extends Geometry | Segment>(shape: Kind, offset: number): Kind {
  checkFinite('offset', offset);
  return mapZ(shape, (position) => zOf(position) + offset);
}

export function multiplyZ<Kind extends Geometry | Segment>(shape: Kind, factor: number): Kind {
  checkFinite('factor', factor);
  return mapZ(shape, (position) => zOf(position) * factor);
}

/** Whether two vertices in a row are at one place but at different heights. */
export function hasVerticalStep(shape: Geometry | Segment): boolean {
  const isStep = (from: Position, to: Position) => samePlace(from, to) && Math.abs(zOf(to) - zOf(from)) > 0;
  return partsOf(shape).some(
    ({ role, vertices, curved }) => role !== 'points' && !curved && mapPairs(vertices, isStep).includes(true),
  );
}

/** A height at a distance along a path. */
interface Level {
  readonly along: number;
  readonly z: number;
}

function levelsOf(vertices: Path, start = 0): Level[] {
  let along = start;
  return vertices.map((vertex, index) => ({
    along: (along += gap(vertices[index - 1] ?? vertex, vertex)),
    z: zOf(vertex),
  }));
}

/** The height on the slope through two levels, also beyond them. A vertical step has no slope to follow. */
function zOnSlope(first: Level, second: Level, along: number): number {
  const run = second.along - first.along;
  if (run === 0) return along > second.along ? second.z : first.z;
  return first.z + ((second.z - first.z) * (along - first.along)) / run;
}

function filled(part: Part, partIndex: number): Path {
  const { role, vertices } = part;
  if (vertices.every(hasZ)) return vertices;
  if (role === 'points' || !vertices.some(hasZ)) {
    const message = `Part ${partIndex} has no Z along a path from which to work out the missing ones.`;
    throw new ProblemError('no-z-to-fill-from', message, { part: partIndex });
  }
  const levels = levelsOf(vertices);
  const known = levels.filter(({ z }) => Number.isFinite(z));
  if (isRing(part)) {
    // A ring's gap may span its start, so the heights at either end are repeated one lap away.
    const lap = levels.at(-1)!.along;
    const [first, last] = [known[0]!, known.at(-1)!];
    known.unshift({ along: last.along - lap, z: last.z });
    known.push({ along: first.along + lap, z: first.z });
  }
  let passed = isRing(part) ? 1 : 0;
  const result = vertices.map((vertex, index) => {
    if (hasZ(vertex)) {
      passed += 1;
      return vertex;
    }
    const before = clamp(passed - 1, 0, known.length - 2);
    return withZ(vertex, zOnSlope(known[before]!, known[before + 1] ?? known[before]!, levels[index]!.along));
  });
  return isRing(part) && !hasZ(vertices.at(-1)!) ? closed(result) : result;
}

/** The ring with its closing vertex at exactly the height of its first. */
function closed(ring: Path): Path {
  return ring.length === 0 ? ring : ring.with(-1, withZ(ring.at(-1)!, zOf(ring[0]!)));
}

/**
 * Works out each missing Z from the known ones in its part, by distance along it. A line's ends continue the
 * nearest slope; a ring is interpolated all the way round.
 */
export function fillZ<Kind extends Geometry>(geometry: Kind): Kind {
  return mapParts(geometry, filled);
}

/** Puts the vertices between two others on an even slope. The jump from one part to the next has no length. */
export function interpolateZ<Kind extends Geometry>(
  geometry: Kind,
  from: VertexAddress,
  to: VertexAddress,
): Kind {
  const parts = partsOf(geometry);
  let length = 0;
  const levels = parts.map(({ vertices }) => {
    const ofPart = levelsOf(vertices, length);
    length = ofPart.at(-1)?.along ?? length;
    return ofPart;
  });
  const inOrder = levels.flat();
  const rankOf = ({ part = 0, index }: VertexAddress): number => {
    checkIndex('part', part, parts.length - 1);
    checkIndex('vertex index', index, levels[part]!.length - 1);
    const level = levels[part]![index]!;
    if (Number.isFinite(level.z)) return inOrder.indexOf(level);
    const where = `vertex ${index} of part ${part}`;
    throw new ProblemError('missing-z', `A slope needs Z at both ends, but ${where} has none.`, { where });
  };
  const [first, last] = [rankOf(from), rankOf(to)].sort((a, b) => a - b) as [number, number];

  let rank = -1;
  return mapParts(geometry, (part) => {
    const result = part.vertices.map((vertex) => {
      rank += 1;
      if (rank <= first || rank >= last) return vertex;
      return withZ(vertex, zOnSlope(inOrder[first]!, inOrder[last]!, inOrder[rank]!.along));
    });
    const endsChanged = result[0] !== part.vertices[0] || result.at(-1) !== part.vertices.at(-1);
    return isRing(part) && endsChanged ? closed(result) : result;
  });
}
