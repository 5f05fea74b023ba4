// What a unit keeps in its `parameters`: `rings`, a list of range rings, and `leader`, where its symbol stands.
import type { Graphic } from '../model/graphic.js';
import { isList, isRecord } from '../model/json.js';
import { LONGEST_RADIUS } from '../model/radius.js';

export type RangeRing = {
  /** Metres on the ground. */
  readonly radius: number;
  /** With `to`, makes a sector that runs clockwise between these degrees from true north. */
  readonly from?: number;
  readonly to?: number;
  /** Shown before the range. */
  readonly label?: string;
};

/** From the true position to the symbol, right and down, in multiples of the overlay's symbol size. */
export type Leader = readonly [right: number, down: number];

export function isRangeRing(ring: unknown): ring is RangeRing {
  if (!isRecord(ring)) return false;
  const { radius, from, to, label = '' } = ring;
  const hasLimits = (from === undefined && to === undefined) || [from, to].every(Number.isFinite);
  return (
    typeof radius === 'number' &&
    radius > 0 &&
    radius <= LONGEST_RADIUS &&
    hasLimits &&
    typeof label === 'string'
  );
}

export function isLeader(leader: unknown): leader is Leader {
  return isList(leader) && leader.length === 2 && leader.every(Number.isFinite);
}

const NO_RINGS: readonly RangeRing[] = [];

export function ringsOf({ parameters }: Pick<Graphic, 'parameters'>): readonly RangeRing[] {
  const rings: unknown = parameters?.rings;
  return isList(rings) ? rings.filter(isRangeRing) : NO_RINGS;
}

export function leaderOf({ parameters }: Pick<Graphic, 'parameters'>): Leader | undefined {
  const leader = parameters?.leader;
  return isLeader(leader) ? leader : undefined;
}

/** Whether a unit has range rings or a leader line. */
export const hasAttachments = ({ parameters }: Graphic): boolean =>
  Boolean(parameters?.rings ?? parameters?.leader);

/** The height of a row in symbol sizes, which is enough for a hostile frame with its echelon. */
const STACK_STEP = 1.8;
const MIN_ROWS_PER_COLUMN = 8;

/** The leader for unit `index` of `count` that share a position, when they are stacked in columns beside it. */
export function stackedLeader(index: number, count: number): Leader {
  const rows = Math.max(MIN_ROWS_PER_COLUMN, Math.ceil(Math.sqrt(2 * count)));
  const top = (Math.min(count, rows) - 1) / 2;
  return [3 + 4.5 * Math.floor(index / rows), Math.round(10 * STACK_STEP * ((index % rows) - top)) / 10];
}
