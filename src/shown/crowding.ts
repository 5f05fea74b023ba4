// When a formation opens. Every result is a symbol size on the ground: the metres that the height of a frame covers.
import { wrapLongitude } from '../crs/geodesy.js';
import { RADIANS } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';

/** Where a symbol is drawn. */
export interface Spot {
  readonly position: Position;
  /** Of its latitude. */
  readonly cosine: number;
  /** As a multiple of the overlay's symbol size. */
  readonly scale: number;
}

/** The room that a symbol needs, in symbol sizes: its frame of 1.5 by 1, a short label and an echelon mark. */
const [ROOM_ACROSS, ROOM_DOWN] = [2.4, 1.8];
/** No symbol stands for a member further away than this many symbol sizes, or the map would look empty there. */
const MOST_REACH = 12;
/** More symbols than this cannot have room within that reach, so their distances need not be compared. */
export const MOST_COMPARED = 128;
/** No zoom parts members on one spot, so they are shown from street level on. */
const STACKED_METRES = 60;
const LEAST_METRES = 5;
const METRES_PER_DEGREE = 111_200;

/** In metres, with each axis divided by a length. It is exact enough wherever symbols are near one another. */
export function distanceBetween(a: Spot, b: Spot, across = 1, down = 1): number {
  const east = (wrapLongitude(a.position[0] - b.position[0]) * (a.cosine + b.cosine)) / 2 / across;
  const north = (a.position[1] - b.position[1]) / down;
  return Math.sqrt(east * east + north * north) * METRES_PER_DEGREE;
}

export const spotAt = (position: Position, scale = 1): Spot => ({
  position,
  cosine: Math.cos(position[1] * RADIANS),
  scale,
});

/** For each symbol, the largest size at which it is clear of all the others. Two that are each other's nearest count once. */
function clearances(symbols: readonly Spot[], others: readonly Spot[]): number[] {
  const nearestOf = new Map<Spot | undefined, Spot | undefined>();
  return symbols.flatMap((symbol) => {
    let [nearest, least]: [Spot | undefined, number] = [undefined, Infinity];
    for (const other of others) {
      const size =
        (2 * distanceBetween(symbol, other, ROOM_ACROSS, ROOM_DOWN)) / (symbol.scale + other.scale);
      if (size < least && other !== symbol) [nearest, least] = [other, size];
    }
    nearestOf.set(symbol, nearest);
    return nearestOf.get(nearest) === symbol ? [] : least;
  });
}

/**
 * The largest size at which a formation is open. It waits until all its `symbols` have room among the `others`, which
 * include them, but for no more than one zoom level after half of them have. Its farthest member is `reach` metres away.
 */
export function openingSize(symbols: readonly Spot[], others: readonly Spot[], reach: number): number {
  if (symbols.length < 2) return Infinity;
  const sizes = symbols.length > MOST_COMPARED ? [0] : clearances(symbols, others).sort((a, b) => a - b);
  const least = reach < 1 ? STACKED_METRES : LEAST_METRES;
  return Math.max(sizes[0]!, sizes[sizes.length >> 1]! / 2, reach / MOST_REACH, least);
}
