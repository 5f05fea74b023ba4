// Nothing records where a height came from, so that a file holds plain positions. A height counts as the ground's
// while it is what the ground has there, to the centimetre.
import type { Position } from '../../../geometry/position.js';
import { sameXY } from '../../../geometry/vector.js';
import { geometryFault, mapPositions, type Geometry, type Path } from '../../../model/geometry.js';
import { withZM } from '../../../model/vertex-edits.js';
import type { Terrains } from '../terrains.js';
import { roundedHeight } from './drape.js';

/** In the order in which `mapPositions` visits them, with the control points of curves. */
function allPositions(geometry: Geometry): Position[] {
  const positions: Position[] = [];
  mapPositions(geometry, (position) => (positions.push(position), position));
  return positions;
}

/** The positions whose height a new one has: that which it was moved from, or the two that it was put between. */
function sourcesOf(before: Path, after: Path, index: number): Path {
  const z = after[index]![2]!;
  if (after.length === before.length) return before[index]![2] === z ? [before[index]!] : [];
  const neighbours =
    after.length === before.length + 1 && index > 0 ? before.slice(index - 1, index + 1) : [];
  const [first = NaN, second = NaN] = neighbours.map((position) => position[2]);
  return (z - first) * (z - second) <= 0 ? neighbours : [];
}

/**
 * Gives each vertex that has left the ground by moving the height of its new place, or none where there is no ground.
 * Hidden terrain counts too, since how one person looks at the map must not change what an edit does.
 */
export function followGround(before: Geometry, after: Geometry, terrains: Terrains): Geometry {
  const old = allPositions(before);
  // A geometry that is not valid is left for the transaction to refuse.
  if (old.every(({ length }) => length < 3) || geometryFault(after)) return after;
  const { surfaces } = terrains;
  const groundAt = (position: Position): number[] =>
    surfaces.map((surface) => roundedHeight(surface.heightAt(position))).filter(Number.isFinite);
  const isOnGround = (position: Position): boolean => groundAt(position).includes(position[2]!);
  const edited = allPositions(after);
  let unmoved: ReadonlySet<string> | undefined;
  let index = -1;
  return mapPositions(after, (position) => {
    index += 1;
    if (position.length < 3 || sameXY(position, old[index] ?? [NaN, NaN])) return position;
    // A vertex may have only another index, as in a line that was reversed.
    if (old.length > 1 && (unmoved ??= new Set(old.map(String))).has(String(position))) return position;
    const sources = sourcesOf(old, edited, index);
    const follows = sources.length > 0 && sources.every(isOnGround);
    return follows ? withZM(position, { z: groundAt(position)[0] ?? null }) : position;
  });
}
