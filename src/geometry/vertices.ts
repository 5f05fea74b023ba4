import { ProblemError } from '../problems/problem.js';
import { describeValue } from './checks.js';
import { checkPart, isRing, mapParts, type Part, partsOf } from './parts.js';
import type { Position } from './position.js';
import type { Geometry } from './shape.js';

/**
 * A place in a geometry's lists of vertices. Every line, ring, Point and MultiPoint is one part, counted from 0
 * in the order written.
 */
export interface VertexAddress {
  /** The first by default. */
  readonly part?: number;
  readonly index: number;
}

export function checkIndex(name: string, value: number, most: number): void {
  if (Number.isInteger(value) && value >= 0 && value <= most) return;
  const message =
    most < 0
      ? `There is no ${name} ${describeValue(value)}, because the geometry is empty there.`
      : `The ${name} must be a whole number from 0 to ${most}, but got ${describeValue(value)}.`;
  throw new ProblemError('index-out-of-range', message, { name, value: describeValue(value), most });
}

/** A part's vertices, without the repeat that closes a ring. */
export function cornersOf(part: Part): readonly Position[] {
  return isRing(part) ? part.vertices.slice(0, -1) : part.vertices;
}

/**
 * Removes `count` vertices at an address and puts `inserted` in their place, as `toSpliced` does for an array.
 * A ring's closing vertex is not counted, and follows its first.
 */
export function spliceVertices<Kind extends Geometry>(
  geometry: Kind,
  { part: target = 0, index }: VertexAddress,
  count: number,
  inserted: readonly Position[] = [],
): Kind {
  checkIndex('part', target, partsOf(geometry).length - 1);
  return mapParts(geometry, (part, partIndex) => {
    if (partIndex !== target) return part.vertices;
    const corners = cornersOf(part);
    checkIndex('vertex index', index, corners.length);
    checkIndex('number of vertices to remove', count, corners.length - index);
    const vertices = [...corners.slice(0, index), ...inserted, ...corners.slice(index + count)];
    if (part.role !== 'points' && vertices.length === 0) {
      const message = `That would leave part ${target} without vertices. Remove the part instead.`;
      throw new ProblemError('part-emptied', message, { part: target });
    }
    if (isRing(part)) vertices.push(vertices[0]!);
    checkPart({ role: part.role, vertices }, target);
    return vertices;
  });
}
