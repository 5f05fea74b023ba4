import RBush, { type BBox } from 'rbush';
import type { Extent } from '../geometry/extent.js';
import type { Vector } from '../geometry/vector.js';
import type { Leader } from './unit-parameters.js';

/** A unit on the screen. Like all lengths here, its members are in symbol sizes. */
export interface Claim {
  readonly foot: Vector;
  readonly footprint: Extent;
}

/** A longer line would be too hard to follow. */
export const LONGEST_LEADER = 8;
const SHORTEST_LEADER = 1.5;
const STEP = 0.5;
const GAP = 0.08;
const FOOT: Extent = [-0.1, -0.1, 0.1, 0.1];

/** Shortest first. */
const LEADERS: Leader[] = [];
for (let length = SHORTEST_LEADER; length <= LONGEST_LEADER; length += STEP) {
  const count = 4 * Math.round((Math.PI * length) / STEP / 2);
  for (let index = 0; index < count; index += 1) {
    const radians = (2 * Math.PI * index) / count;
    const [right, down] = [Math.cos(radians), -Math.sin(radians)].map(
      (part) => Math.round(100 * length * part) / 100 + 0,
    );
    LEADERS.push([right!, down!]);
  }
}

function boxOf({ foot: [x, y], footprint }: Claim, [right, down]: Leader = [0, 0]): BBox {
  return {
    minX: x + right + footprint[0] - GAP,
    minY: y + down + footprint[1] - GAP,
    maxX: x + right + footprint[2] + GAP,
    maxY: y + down + footprint[3] + GAP,
  };
}

/**
 * A place for each claim that is clear of the others and of what is `fixed`: null for its own position, the
 * shortest leader that will do, or undefined if there is no room. Earlier claims have the first choice.
 */
export function freePlaces(claims: readonly Claim[], fixed: readonly Claim[]): (Leader | null | undefined)[] {
  const taken = new RBush<BBox>().load(fixed.map((claim) => boxOf(claim)));
  const takes = (box: BBox): boolean => {
    if (taken.collides(box)) return false;
    taken.insert(box);
    return true;
  };
  const stays = claims.map((claim) => takes(boxOf(claim)));
  // The foot of a leader is where the unit really is, so no symbol is moved onto one.
  taken.load(claims.flatMap(({ foot }, index) => (stays[index] ? [] : boxOf({ foot, footprint: FOOT }))));
  return claims.map((claim, index) =>
    stays[index] ? null : LEADERS.find((leader) => takes(boxOf(claim, leader))),
  );
}
