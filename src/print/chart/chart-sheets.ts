// A chart that would be too small on one sheet is split by formation: an overview comes first, and refers to the
// sheets that show its formations whole.
import { MAX_DEPTH } from '../../model/hierarchy.js';
import { NOTE_SIZE, type ChartStyle } from './block.js';
import { layOutChart, type Chart } from './chart-layout.js';
import { drawnUnitsOf, levelsUnder, unitsUnder, type ChartUnit } from './chart-tree.js';

/** At this scale the smallest text has 6 points, which are 8 pixels. */
export const LEAST_SCALE = 8 / NOTE_SIZE;
/** A small chart grows with the paper, until a sheet's longer side holds only so many of its pixels. */
const LEAST_SIDE = 800;

/** A frame with the gaps around it. What cannot fit even at this is not laid out to find that out. */
const LEAST_UNIT_AREA = 60 * 35;

/** The usual arrangement comes first. The others are narrower and taller. */
const STACKED_LEVELS = [1, 2, MAX_DEPTH];

export interface ChartSheet {
  readonly chart: Chart;
  readonly scale: number;
}

/** Stands for the number of a sheet until that is known. */
const SOME_SHEET = 0;

/** The unit with only so many levels drawn under it. */
const cutAt = (unit: ChartUnit, levels: number): ChartUnit =>
  levels === 0
    ? { ...unit, members: [], cutOff: unitsUnder(unit) }
    : { ...unit, members: unit.members.map((member) => cutAt(member, levels - 1)) };

/** The greatest number from 1 to `most` that passes, or else 1. Small numbers are tried first, since they cost less. */
function greatest(most: number, passes: (count: number) => boolean): number {
  let [low, high] = [1, 2];
  while (high <= most && passes(high)) [low, high] = [high, 2 * high];
  for (high = Math.min(high, most + 1); high - low > 1;) {
    const middle = (low + high) >> 1;
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}

class SheetPlanner {
  /** The head of each sheet. Its references are `SOME_SHEET` where `#sheetOf` has the number. */
  readonly #heads: ChartUnit[] = [];
  /** By the id of a unit that an overview refers to. */
  readonly #sheetOf = new Map<string, number>();

  constructor(
    private readonly style: ChartStyle,
    private readonly room: readonly [width: number, height: number],
  ) {}

  plan(head: ChartUnit): ChartSheet[] {
    this.#addFormation(head);
    const numbered = (unit: ChartUnit): ChartUnit => ({
      ...unit,
      members: unit.members.map(numbered),
      ...(unit.reference?.type === 'detail' && {
        reference: { type: 'detail', sheet: this.#sheetOf.get(unit.graphic.id)! },
      }),
    });
    return this.#heads.map((each) => this.#arrange(numbered(each)));
  }

  /** The first arrangement that is legible, or else the largest. One row is preferred to several. */
  #arrange(head: ChartUnit): ChartSheet {
    const [width, height] = this.room;
    let best: ChartSheet | undefined;
    for (const rowWidth of [Infinity, width / LEAST_SCALE]) {
      for (const stackedLevels of STACKED_LEVELS) {
        const chart = layOutChart(head, this.style, { stackedLevels, width: rowWidth });
        const scale = Math.min(
          Math.max(width, height) / LEAST_SIDE,
          width / chart.width,
          height / chart.height,
        );
        if (scale >= LEAST_SCALE) return { chart, scale };
        if (!best || scale > best.scale) best = { chart, scale };
        if (stackedLevels >= levelsUnder(head) - 1) break;
      }
    }
    return best!;
  }

  #fits(head: ChartUnit): boolean {
    const [width, height] = this.room;
    const most = (width * height) / LEAST_SCALE ** 2 / LEAST_UNIT_AREA;
    return drawnUnitsOf(head).length <= most && this.#arrange(head).scale >= LEAST_SCALE;
  }

  /** Cut at a level. A formation that loses members by this, one level up, refers to its own sheet. */
  #overviewOf(unit: ChartUnit, levels: number, depth = 0): ChartUnit {
    if (depth < Math.max(1, levels - 1))
      return { ...unit, members: unit.members.map((member) => this.#overviewOf(member, levels, depth + 1)) };
    if (levelsUnder(unit) <= levels - depth) return unit;
    return { ...cutAt(unit, levels - depth), reference: { type: 'detail', sheet: SOME_SHEET } };
  }

  /** Shows the members under their head, on as few sheets as hold them in their order. */
  #share(
    members: readonly ChartUnit[],
    headOf: (run: ChartUnit[]) => ChartUnit,
    add: (run: ChartUnit[]) => void,
  ): void {
    for (let start = 0; start < members.length;) {
      const runOf = (count: number): ChartUnit[] => members.slice(start, start + count);
      const run = runOf(greatest(members.length - start, (count) => this.#fits(headOf(runOf(count)))));
      start += run.length;
      add(run);
    }
  }

  #addFormation(unit: ChartUnit): void {
    if (unit.members.length === 0 || this.#fits(unit)) return void this.#heads.push(unit);
    const overview = this.#overviewOf(
      unit,
      greatest(levelsUnder(unit) - 1, (levels) => this.#fits(this.#overviewOf(unit, levels))),
    );
    const first = this.#heads.length;
    if (this.#fits(overview)) this.#heads.push(overview);
    else this.#addInRuns(overview);
    const wholes = new Map(drawnUnitsOf(unit).map((each) => [each.graphic.id, each]));
    for (const [index, head] of this.#heads.slice(first).entries()) {
      for (const parent of drawnUnitsOf(head)) {
        const referring = parent.members.filter(({ reference }) => reference?.type === 'detail');
        this.#addDetails(
          parent,
          referring.map(({ graphic }) => wholes.get(graphic.id)!),
          first + index + 1,
        );
      }
    }
  }

  /** For a unit whose direct members alone are too many for one sheet. */
  #addInRuns(unit: ChartUnit): void {
    const headOf = (members: ChartUnit[]): ChartUnit => ({
      ...unit,
      members,
      reference:
        members.at(-1) === unit.members.at(-1)
          ? { type: 'from', sheet: this.#heads.length }
          : { type: 'next', sheet: this.#heads.length + 2 },
    });
    this.#share(unit.members, headOf, (run) => this.#heads.push(headOf(run)));
  }

  /** Formations that are small enough share a sheet, which shows their parent again. */
  #addDetails(parent: ChartUnit, formations: readonly ChartUnit[], overviewSheet: number): void {
    const reference = { type: 'from', sheet: overviewSheet } as const;
    const headOf = (members: ChartUnit[]): ChartUnit => ({ ...parent, members, reference });
    this.#share(formations, headOf, (run) => {
      for (const { graphic } of run) this.#sheetOf.set(graphic.id, this.#heads.length + 1);
      if (run.length > 1) this.#heads.push(headOf(run));
      else this.#addFormation({ ...run[0]!, reference });
    });
  }
}

/** `room` is the size in pixels of what a sheet has for the chart. */
export const planSheets = (
  head: ChartUnit,
  style: ChartStyle,
  room: readonly [number, number],
): ChartSheet[] => new SheetPlanner(style, room).plan(head);
