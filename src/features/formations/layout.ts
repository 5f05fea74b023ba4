import type { Graphic } from '../../model/graphic.js';
import { amplifiersOf, type Echelon } from '../../symbols/amplifiers.js';
import { subordinateCode } from './add-subordinate.js';
import { stationOf, type Station } from './station.js';

/** Metres of free ground between neighbouring formations of each echelon. */
export const GAPS: Record<Echelon, number> = {
  team: 30,
  squad: 60,
  section: 120,
  platoon: 300,
  company: 800,
  battalion: 2000,
  regiment: 5000,
  brigade: 5000,
  command: 5000,
  division: 12_000,
  corps: 30_000,
  army: 60_000,
  armyGroup: 60_000,
  region: 60_000,
};

/** Labels stand to the left and right of a symbol, so columns need more room than rows. */
const COLUMN_GAPS = 2;
/** In a formation of usual size, more members than this at one station take a second row. */
const MOST_ABREAST = 4;

/** A unit with its members around it. All distances are metres from the unit. */
export interface Block {
  readonly unit: Graphic;
  /** The least distance between the unit and a member, and between one member's block and the next. */
  readonly gap: number;
  readonly members: readonly { readonly east: number; readonly north: number; readonly block: Block }[];
  /** How far the block reaches to the west and to the east, which is the same. */
  readonly side: number;
  readonly front: number;
  readonly rear: number;
}

const largest = (blocks: readonly Block[], valueOf: (block: Block) => number): number =>
  blocks.reduce((most, block) => Math.max(most, valueOf(block)), 0);

/** Each level is at least twice as wide apart as the next, so that roll-up opens one at a time. */
function gapBetween(parent: Graphic, members: readonly Block[]): number {
  const usual = amplifiersOf(subordinateCode(parent.sidc ?? '')).echelon ?? 'platoon';
  const wanted = largest(members, ({ unit, gap }) =>
    Math.max(GAPS[amplifiersOf(unit.sidc ?? '').echelon ?? usual], 2 * gap),
  );
  return Math.min(wanted, GAPS.region);
}

/** Even rows, in reading order. */
function rowsOf(members: readonly Block[], rows: number): Block[][] {
  const count = members.length;
  const start = (row: number): number => Math.ceil((row * count) / rows);
  return Array.from({ length: rows }, (_, row) => members.slice(start(row), start(row + 1)));
}

/**
 * The rows north and south of a unit, from north to south. Reconnaissance stands ahead of the line, and support behind
 * the unit. Members that are all alike stand around it, and three of them two up and one back.
 */
function rowsAround(members: readonly Block[]): [forward: Block[][], back: Block[][]] {
  const stations = members.map((block) => stationOf(block.unit, block.members.length > 0));
  if (new Set(stations).size === 1) {
    const rows = rowsOf(members, members.length < 3 ? 1 : 2 * Math.round(Math.sqrt(members.length) / 2));
    const half = Math.ceil(rows.length / 2);
    return [rows.slice(0, half), rows.slice(half)];
  }
  const rowsAt = (station: Station): Block[][] => {
    const there = members.filter((_, index) => stations[index] === station);
    return rowsOf(there, Math.ceil(there.length / Math.max(MOST_ABREAST, Math.sqrt(members.length))));
  };
  return [[...rowsAt('ahead'), ...rowsAt('line')], rowsAt('rear')];
}

/** Sets the members' blocks in centred rows. The front is to the north. */
export function blockOf(unit: Graphic, blocks: readonly Block[]): Block {
  if (blocks.length === 0) return { unit, gap: 0, members: [], side: 0, front: 0, rear: 0 };
  const gap = gapBetween(unit, blocks);
  const members: Block['members'][number][] = [];
  let [side, front, rear] = [0, 0, 0];
  const setRow = (row: readonly Block[], north: number): void => {
    const width = row.reduce((sum, block) => sum + 2 * block.side, (row.length - 1) * COLUMN_GAPS * gap);
    let west = -width / 2;
    for (const block of row) {
      members.push({ east: west + block.side, north, block });
      west += 2 * block.side + COLUMN_GAPS * gap;
    }
    side = Math.max(side, width / 2);
  };
  const [forward, back] = rowsAround(blocks);
  for (const row of forward.reverse()) {
    const north = front + gap + largest(row, (block) => block.rear);
    setRow(row, north);
    front = north + largest(row, (block) => block.front);
  }
  for (const row of back) {
    const south = rear + gap + largest(row, (block) => block.front);
    setRow(row, -south);
    rear = south + largest(row, (block) => block.rear);
  }
  return { unit, gap, members, side, front, rear };
}

export interface Spot {
  readonly unit: Graphic;
  readonly east: number;
  readonly north: number;
}

/** Where each unit of a block stands, itself first. Members that are closer than `leastGap` are left out. */
export function spotsOf(block: Block, leastGap = 0, east = 0, north = 0, spots: Spot[] = []): Spot[] {
  spots.push({ unit: block.unit, east, north });
  if (block.gap >= leastGap)
    for (const member of block.members)
      spotsOf(member.block, leastGap, east + member.east, north + member.north, spots);
  return spots;
}
