import { planeAt } from '../../crs/geodesy.js';
import type { Position } from '../../geometry/position.js';
import { positionsOf } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { formationOf, membersOfUnit, type Orbat } from '../../model/hierarchy.js';
import { blockOf, GAPS, spotsOf, type Block } from './layout.js';

/** A layout is made smaller if it would reach further than this, so that it cannot wrap round the earth. */
const LONGEST_REACH = 4_000_000;

/** The least distance to a unit that is on the map already, as a part of the smallest gap. It must be under a half. */
const CLEARANCE = 0.45;

/** How the unplaced units of a formation are to stand. */
export interface Arrangement {
  /** What goes around the chosen place. */
  readonly main: Block;
  /** Subordinate formations that are partly on the map. The rest of each goes around what is there. */
  readonly apart: readonly { readonly block: Block; readonly center: Position }[];
  /** The positions of the units that stay where they are. */
  readonly taken: readonly Position[];
}

const positionsIn = (units: readonly Graphic[]): Position[] =>
  units.flatMap(({ geometry }) => positionsOf(geometry));

function middleOf(positions: readonly Position[]): Position {
  const plane = planeAt(positions[0]!);
  const points = positions.map(plane.toPlane);
  const mean = (axis: 0 | 1): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return plane.toGround([mean(0), mean(1)]);
}

export function arrange(orbat: Orbat, top: Graphic): Arrangement {
  const apart: Arrangement['apart'][number][] = [];
  const taken = positionsIn(formationOf(orbat, top));
  const blockUnder = (unit: Graphic): Block =>
    blockOf(
      unit,
      membersOfUnit(orbat, unit.id).flatMap((member) => {
        const block = blockUnder(member);
        if (taken.length === 0) return block;
        const placed = positionsIn(member.geometry ? [member] : formationOf(orbat, member));
        if (placed.length === 0) return block;
        if (!member.geometry || block.members.length > 0) apart.push({ block, center: middleOf(placed) });
        return [];
      }),
    );
  return { main: blockUnder(top), apart, taken };
}

/** From a block's own metres to the ground. */
export function groundOf({ side, front, rear }: Block, center: Position): (point: Position) => Position {
  const scale = Math.min(1, LONGEST_REACH / Math.max(side, front, rear));
  const { toGround } = planeAt(center);
  return ([east, north]) => (east || north ? toGround([east * scale, north * scale]) : center);
}

const smallestGap = ({ gap, members }: Block): number =>
  members.reduce((least, { block }) => Math.min(least, smallestGap(block)), gap || Infinity);

/** Gives each position back, or the nearest to its east that is clear of `taken` and of those that it gave before. */
function clearing(
  taken: readonly Position[],
  center: Position,
  metres: number,
): (position: Position) => Position {
  const { toPlane, toGround } = planeAt(center);
  const cellOf = (point: Position) => [Math.floor(point[0] / metres), Math.floor(point[1] / metres)] as const;
  const cells = new Set(taken.map((position) => cellOf(toPlane(position)).join()));
  const isNear = (column: number, row: number): boolean =>
    [-1, 0, 1].some((right) => [-1, 0, 1].some((up) => cells.has(`${column + right},${row + up}`)));
  return (position) => {
    const point = toPlane(position);
    const [column, row] = cellOf(point);
    let steps = 0;
    while (isNear(column + steps, row)) steps += 1;
    cells.add(`${column + steps},${row}`);
    return steps === 0 ? position : toGround([point[0] + steps * metres, point[1]]);
  };
}

/** The position of each unplaced unit. The formation's own unit stands exactly at `center`. */
export function positionsAround(
  { main, apart, taken }: Arrangement,
  center: Position,
): Map<Graphic, Position> {
  const parts = [{ block: main, center }, ...apart];
  const gap = parts.reduce((least, { block }) => Math.min(least, smallestGap(block)), Infinity);
  const occupied = main.unit.geometry ? taken : [...taken, center];
  const clear =
    taken.length > 0 && clearing(occupied, center, CLEARANCE * (gap < Infinity ? gap : GAPS.platoon));
  const positions = new Map<Graphic, Position>();
  for (const part of parts) {
    const toGround = groundOf(part.block, part.center);
    for (const { unit, east, north } of spotsOf(part.block)) {
      if (unit.geometry) continue;
      const position = toGround([east, north]);
      positions.set(unit, clear && unit !== main.unit ? clear(position) : position);
    }
  }
  return positions;
}
