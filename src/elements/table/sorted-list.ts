import { clamp } from '../../geometry/numbers.js';

/** An item is put in or taken out by shifting at most twice this many others. */
const RUN_LENGTH = 512;

/** The first index at which `isBefore` fails. */
function boundary<Item>(items: readonly Item[], isBefore: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isBefore(items[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Items in order, held in short runs so that a change does not shift them all. No two may compare as equal. */
export class SortedList<Item> {
  size: number;
  readonly #runs: Item[][] = [];

  constructor(
    private readonly compare: (a: Item, b: Item) => number,
    items: readonly Item[] = [],
  ) {
    const sorted = items.toSorted(compare);
    for (let start = 0; start < sorted.length; start += RUN_LENGTH)
      this.#runs.push(sorted.slice(start, start + RUN_LENGTH));
    this.size = sorted.length;
  }

  add(item: Item): void {
    const [place, index] = this.#find(item);
    const run = (this.#runs[place] ??= []);
    run.splice(index, 0, item);
    if (run.length > 2 * RUN_LENGTH) this.#runs.splice(place + 1, 0, run.splice(RUN_LENGTH));
    this.size += 1;
  }

  /** The item must be in the list, as it must for `indexOf`. */
  delete(item: Item): void {
    const [place, index] = this.#find(item);
    const run = this.#runs[place]!;
    run.splice(index, 1);
    if (run.length === 0) this.#runs.splice(place, 1);
    this.size -= 1;
  }

  indexOf(item: Item): number {
    const [place, index] = this.#find(item);
    return this.#runs.slice(0, place).reduce((sum, run) => sum + run.length, index);
  }

  slice(start: number, end: number): Item[] {
    const items: Item[] = [];
    let offset = 0;
    for (const run of this.#runs) {
      if (offset >= end) break;
      if (offset + run.length > start) items.push(...run.slice(Math.max(0, start - offset), end - offset));
      offset += run.length;
    }
    return items;
  }

  #find(item: Item): [run: number, index: number] {
    const isBefore = (other: Item): boolean => this.compare(other, item) < 0;
    const after = boundary(this.#runs, (run) => isBefore(run.at(-1)!));
    const place = clamp(after, 0, this.#runs.length - 1);
    return [place, boundary(this.#runs[place] ?? [], isBefore)];
  }
}
