import RBush, { type BBox } from 'rbush';
import type { Extent } from '../geometry/extent.js';
import type { Vector } from '../geometry/vector.js';
import type { Leader } from './unit-parameters.js';

/**
 * A unit's true position on the screen (`foot`) and the box around its symbol. All lengths here are in symbol sizes.
 */
export interface UnitBox {
  readonly foot: Vector;
  readonly footprint: Extent;
}

/** A longer line would be too hard to follow. */
export const MAX_LEADER_LENGTH = 8;
const MIN_LEADER_LENGTH = 1.5;
const STEP = 0.5;
const GAP = 0.08;
const POSITION_MARK: Extent = [-0.1, -0.1, 0.1, 0.1];

/** The leaders to try, in circles of growing radius. */
const LEADERS: Leader[] = [];
for (let length = MIN_LEADER_LENGTH; length <= MAX_LEADER_LENGTH; length += STEP) {
  const count = 4 * Math.round((Math.PI * length) / STEP / 2);
  for (let index = 0; index < count; index += 1) {
    const radians = (2 * Math.PI * index) / count;
    const [right, down] = [Math.cos(radians), -Math.sin(radians)].map(
      (part) => Math.round(100 * length * part) / 100 + 0,
    );
    LEADERS.push([right!, down!]);
  }
}

function boxOf({ foot: [x, y], footprint }: UnitBox, [right, down]: Leader = [0, 0]): BBox {
  return {
    minX: x + right + footprint[0] - GAP,
    minY: y + down + footprint[1] - GAP,
    maxX: x + right + footprint[2] + GAP,
    maxY: y + down + footprint[3] + GAP,
  };
}

/**
 * A leader for each unit that keeps it clear of the others and of the `fixed` ones: null if it needs none, the
 * shortest that will do, or undefined if there is no room. Earlier units choose first.
 */
export function findLeaders(
  units: readonly UnitBox[],
  fixed: readonly UnitBox[],
): (Leader | null | undefined)[] {
  const occupied = new RBush<BBox>().load(fixed.map((unit) => boxOf(unit)));
  const occupyIfFree = (box: BBox): boolean => {
    if (occupied.collides(box)) return false;
    occupied.insert(box);
    return true;
  };
  const stays = units.map((unit) => occupyIfFree(boxOf(unit)));
  // The foot of a leader is where the unit really is, so no symbol is moved onto one.
  occupied.load(
    units.flatMap(({ foot }, index) => (stays[index] ? [] : boxOf({ foot, footprint: POSITION_MARK }))),
  );
  return units.map((unit, index) =>
    stays[index] ? null : LEADERS.find((leader) => occupyIfFree(boxOf(unit, leader))),
  );
}
