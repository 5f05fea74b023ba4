import Flatbush from 'flatbush';
import RBush from 'rbush';
import type { Box, Probe, Space } from './space.js';
import type { NearRun, Run, SnapPart } from './snap-part.js';

/** A box for every eight edges takes a sixth of the memory of one for each, and is searched as fast. */
const EDGES_PER_RUN = 8;
/** Fewer runs than this are not worth a tree of their own. */
const MIN_PACKED_RUNS = 256;

type DynamicRun<Owner> = Run<Owner> & Box;

/** Parts that were added together, in a static tree. A removed part stays in the tree and is skipped by searches. */
interface PackedTree<Owner> {
  readonly tree: Flatbush;
  readonly parts: (SnapPart<Owner> | undefined)[];
  /** Two numbers for each run: the index of its part, and that of its first position. */
  readonly runs: Uint32Array;
  liveRuns: number;
}

/** Where a part's runs are stored: in a packed tree, or one by one in the dynamic tree. */
type PartLocation<Owner> =
  { readonly pack: PackedTree<Owner>; readonly slot: number } | readonly DynamicRun<Owner>[];

/** Separate points need not lie near each other, so each is a run of its own. */
const stepOf = ({ role }: SnapPart<unknown>): number => (role === 'points' ? 1 : EDGES_PER_RUN);

const runCount = (part: SnapPart<unknown>): number =>
  Math.ceil((part.positions.length - (part.role === 'points' ? 0 : 1)) / stepOf(part));

function runAt<Owner>(part: SnapPart<Owner>, first: number): Run<Owner> {
  const last = part.role === 'points' ? first : Math.min(first + EDGES_PER_RUN, part.positions.length - 1);
  return { part, first, last };
}

const nearRun = <Owner>({ part, first, last }: Run<Owner>, proximity: number): NearRun<Owner> => ({
  part,
  first,
  last,
  proximity,
});

/** Keeps the nearest of the runs that it is offered. */
class NearestRuns<Owner> {
  readonly #runs: NearRun<Owner>[] = [];
  /** Once the limit is reached, runs with this proximity or more are rejected. */
  #bound = Infinity;

  constructor(readonly limit: number) {}

  /** Sorted nearest first if there are so many that a search might run out of budget. */
  get runs(): NearRun<Owner>[] {
    if (this.#runs.length > this.limit / 16) this.#keepNearest();
    return this.#runs;
  }

  wants(proximity: number): boolean {
    return proximity <= 1 && proximity < this.#bound;
  }

  add(run: NearRun<Owner>): void {
    if (this.wants(run.proximity) && this.#runs.push(run) === 2 * this.limit) this.#keepNearest();
  }

  #keepNearest(): void {
    const [dropped] = this.#runs.sort((a, b) => a.proximity - b.proximity).splice(this.limit);
    this.#bound = dropped?.proximity ?? this.#bound;
  }
}

/** A spatial index of runs. The cost of a change depends on its own size, and not on that of the index. */
export class RunIndex<Owner> {
  readonly #packedTrees = new Set<PackedTree<Owner>>();
  readonly #dynamicTree = new RBush<DynamicRun<Owner>>();
  readonly #locations = new Map<SnapPart<Owner>, PartLocation<Owner>>();

  constructor(private readonly space: Space) {}

  add(parts: readonly SnapPart<Owner>[]): void {
    const count = parts.reduce((sum, part) => sum + runCount(part), 0);
    if (count >= MIN_PACKED_RUNS) this.#buildPackedTree(parts, count);
    else for (const part of parts) this.#insertDynamic(part);
  }

  remove(parts: readonly SnapPart<Owner>[]): void {
    const shrunk = new Set<PackedTree<Owner>>();
    for (const part of parts) {
      const location = this.#locations.get(part) ?? [];
      this.#locations.delete(part);
      if ('pack' in location) {
        location.pack.parts[location.slot] = undefined;
        location.pack.liveRuns -= runCount(part);
        shrunk.add(location.pack);
      } else for (const run of location) this.#dynamicTree.remove(run);
    }
    for (const pack of shrunk) {
      if (pack.liveRuns > pack.tree.numItems / 4) continue;
      this.#packedTrees.delete(pack);
      this.add(pack.parts.filter((part) => part !== undefined));
    }
  }

  /** The nearest runs, at most `limit`, whose owners pass `admits`. */
  near(probe: Probe, admits: (owner: Owner) => boolean, limit: number): NearRun<Owner>[] {
    if (this.#locations.size === 0) return [];
    const { box } = probe;
    const nearest = new NearestRuns<Owner>(limit);
    for (const pack of this.#packedTrees) {
      const { minX, minY, maxX, maxY } = pack.tree;
      const overlaps = minX <= box.maxX && maxX >= box.minX && minY <= box.maxY && maxY >= box.minY;
      if (overlaps) this.#search(pack, probe, admits, nearest);
    }
    for (const run of this.#dynamicTree.search(box)) {
      const proximity = probe.proximityOf(run.minX, run.minY, run.maxX, run.maxY);
      if (admits(run.part.owner)) nearest.add(nearRun(run, proximity));
    }
    return nearest.runs;
  }

  #search(
    { tree, parts, runs }: PackedTree<Owner>,
    probe: Probe,
    admits: (owner: Owner) => boolean,
    nearest: NearestRuns<Owner>,
  ): void {
    const { minX, minY, maxX, maxY } = probe.box;
    const runOf = (id: number): Run<Owner> => runAt(parts[runs[2 * id]!]!, runs[2 * id + 1]!);
    const counts = (id: number): boolean => {
      const part = parts[runs[2 * id]!];
      return part !== undefined && admits(part.owner);
    };
    const found: NearRun<Owner>[] = [];
    // Unlike `search`, `collides` stops as soon as its callback returns true.
    const isOverLimit = tree.collides(minX, minY, maxX, maxY, (id, west, south, east, north) => {
      const proximity = probe.proximityOf(west, south, east, north);
      return (
        nearest.wants(proximity) && counts(id) && found.push(nearRun(runOf(id), proximity)) > nearest.limit
      );
    });
    if (!isOverLimit) return found.forEach((run) => nearest.add(run));
    for (const run of tree
      .neighbors(probe.position[0], probe.position[1], nearest.limit, Infinity, counts)
      .map(runOf)) {
      const box = this.space.boxOf(run);
      nearest.add(nearRun(run, probe.proximityOf(box.minX, box.minY, box.maxX, box.maxY)));
    }
  }

  #buildPackedTree(parts: readonly SnapPart<Owner>[], count: number): void {
    const [tree, runs] = [new Flatbush(count), new Uint32Array(2 * count)];
    const pack = { tree, parts: [...parts], runs, liveRuns: count };
    parts.forEach((part, slot) => {
      const step = stepOf(part);
      for (let first = 0, end = runCount(part) * step; first < end; first += step) {
        const { minX, minY, maxX, maxY } = this.space.boxOf(runAt(part, first));
        const id = tree.add(minX, minY, maxX, maxY);
        runs[2 * id] = slot;
        runs[2 * id + 1] = first;
      }
      this.#locations.set(part, { pack, slot });
    });
    tree.finish();
    this.#packedTrees.add(pack);
  }

  #insertDynamic(part: SnapPart<Owner>): void {
    const runs = Array.from({ length: runCount(part) }, (_, index) => {
      const run = runAt(part, index * stepOf(part));
      return Object.assign(this.space.boxOf(run), run);
    });
    for (const run of runs) this.#dynamicTree.insert(run);
    this.#locations.set(part, runs);
  }
}
