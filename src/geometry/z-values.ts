import { ProblemError } from '../problems/problem.js';
import { checkFinite } from './checks.js';
import { mapPairs } from './lists.js';
import { clamp } from './numbers.js';
import { isRing, mapParts, type Part, partsOf, type Path } from './parts.js';
import { ordinateOf } from './points.js';
import type { Position } from './position.js';
import { type Geometry, isSegment, type Segment } from './shape.js';
import { planarDistance, sameXY } from './vector.js';
import { checkIndex, type VertexAddress } from './vertices.js';

/** Gives the height at a place, or no finite number where it has none. */
export type Surface = (x: number, y: number) => number | null | undefined;

const zOf = (position: Position) => ordinateOf(position, 'z');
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
  const isStep = (from: Position, to: Position) => sameXY(from, to) && Math.abs(zOf(to) - zOf(from)) > 0;
  return partsOf(shape).some(
    ({ role, vertices, curved }) => role !== 'points' && !curved && mapPairs(vertices, isStep).includes(true),
  );
}

/** A height at a distance along a path. */
interface HeightSample {
  readonly along: number;
  readonly z: number;
}

function heightSamplesOf(vertices: Path, start = 0): HeightSample[] {
  let along = start;
  return vertices.map((vertex, index) => ({
    along: (along += planarDistance(vertices[index - 1] ?? vertex, vertex)),
    z: zOf(vertex),
  }));
}

/**
 * Interpolates or extrapolates the height from two samples. If they form a vertical step, the nearer one's height is
 * used.
 */
function zOnSlope(first: HeightSample, second: HeightSample, along: number): number {
  const run = second.along - first.along;
  if (run === 0) return along > second.along ? second.z : first.z;
  return first.z + ((second.z - first.z) * (along - first.along)) / run;
}

function withMissingZFilled(part: Part, partIndex: number): Path {
  const { role, vertices } = part;
  if (vertices.every(hasZ)) return vertices;
  if (role === 'points' || !vertices.some(hasZ)) {
    const message = `Part ${partIndex} has no Z along a path from which to work out the missing ones.`;
    throw new ProblemError('no-z-to-fill-from', message, { part: partIndex });
  }
  const samples = heightSamplesOf(vertices);
  const known = samples.filter(({ z }) => Number.isFinite(z));
  if (isRing(part)) {
    // Missing heights may span a ring's start, so the first and last known ones are repeated one perimeter away.
    const perimeter = samples.at(-1)!.along;
    const [first, last] = [known[0]!, known.at(-1)!];
    known.unshift({ along: last.along - perimeter, z: last.z });
    known.push({ along: first.along + perimeter, z: first.z });
  }
  let passed = isRing(part) ? 1 : 0;
  const result = vertices.map((vertex, index) => {
    if (hasZ(vertex)) {
      passed += 1;
      return vertex;
    }
    const before = clamp(passed - 1, 0, known.length - 2);
    return withZ(
      vertex,
      zOnSlope(known[before]!, known[before + 1] ?? known[before]!, samples[index]!.along),
    );
  });
  return isRing(part) && !hasZ(vertices.at(-1)!) ? withClosingZ(result) : result;
}

/** The ring with its closing vertex at exactly the height of its first. */
function withClosingZ(ring: Path): Path {
  return ring.length === 0 ? ring : ring.with(-1, withZ(ring.at(-1)!, zOf(ring[0]!)));
}

/**
 * Works out each missing Z from the known ones in its part, by distance along it. A line's ends continue the
 * nearest slope; a ring is interpolated all the way round.
 */
export function fillZ<Kind extends Geometry>(geometry: Kind): Kind {
  return mapParts(geometry, withMissingZFilled);
}

/** Puts the vertices between two others on an even slope. The jump from one part to the next has no length. */
export function interpolateZ<Kind extends Geometry>(
  geometry: Kind,
  from: VertexAddress,
  to: VertexAddress,
): Kind {
  const parts = partsOf(geometry);
  let length = 0;
  const samples = parts.map(({ vertices }) => {
    const ofPart = heightSamplesOf(vertices, length);
    length = ofPart.at(-1)?.along ?? length;
    return ofPart;
  });
  const inOrder = samples.flat();
  const rankOf = ({ part = 0, index }: VertexAddress): number => {
    checkIndex('part', part, parts.length - 1);
    checkIndex('vertex index', index, samples[part]!.length - 1);
    const sample = samples[part]![index]!;
    if (Number.isFinite(sample.z)) return inOrder.indexOf(sample);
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
    return isRing(part) && endsChanged ? withClosingZ(result) : result;
  });
}
