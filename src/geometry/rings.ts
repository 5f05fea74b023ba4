import { mapPairs, sumBy } from './lists.js';
import type { Path } from './parts.js';
import type { Position } from './position.js';
import { cross, minus, sideOfLine } from './vector.js';

/** Positive for an anticlockwise ring. Measured from its first vertex, to keep precision far from the origin. */
export function signedArea(ring: Path): number {
  const origin = ring[0]!;
  return (
    sumBy(
      mapPairs(ring, (from, to) => cross(minus(from, origin), minus(to, origin))),
      Number,
    ) / 2
  );
}

/** The area of a shell minus that of its holes, whichever way each is wound. */
export function polygonArea(rings: readonly Path[]): number {
  return rings.reduce((area, ring, index) => area + (index === 0 ? 1 : -1) * Math.abs(signedArea(ring)), 0);
}

/** Whether a position is inside a polygon. Exact, but a position on the outline may go either way. */
export function encloses(rings: readonly Path[], position: Position): boolean {
  let inside = false;
  for (const ring of rings) {
    for (let index = 1; index < ring.length; index += 1) {
      const from = ring[index - 1]!;
      const to = ring[index]!;
      const rises = to[1] > position[1];
      if (from[1] > position[1] !== rises && sideOfLine(from, to, position) > 0 === rises) inside = !inside;
    }
  }
  return inside;
}
