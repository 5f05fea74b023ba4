import { clamp } from '../../geometry/numbers.js';

/** Adding or deleting an item shifts at most twice this many others. */
const CHUNK_LENGTH = 512;

/** The first index at which `isBefore` fails. */
function partitionPoint<Item>(items: readonly Item[], isBefore: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isBefore(items[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Items in order, held in short chunks so that a change does not shift them all. No two may compare as equal. */
export class SortedList<Item> {
  size: number;
  protected readonly chunks: Item[][] = [];

  constructor(
    private readonly compare: (a: Item, b: Item) => number,
    items: readonly Item[] = [],
  ) {
    const sorted = items.toSorted(compare);
    for (let start = 0; start < sorted.length; start += CHUNK_LENGTH)
      this.chunks.push(sorted.slice(start, start + CHUNK_LENGTH));
    this.size = sorted.length;
  }

  add(item: Item): void {
    const [chunkIndex, index] = this.find(item);
    const chunk = (this.chunks[chunkIndex] ??= []);
    chunk.splice(index, 0, item);
    if (chunk.length > 2 * CHUNK_LENGTH) this.chunks.splice(chunkIndex + 1, 0, chunk.splice(CHUNK_LENGTH));
    this.size += 1;
  }

  /** The item must be in the list, as it must for `indexOf`. */
  delete(item: Item): void {
    const [chunkIndex, index] = this.find(item);
    const chunk = this.chunks[chunkIndex]!;
    chunk.splice(index, 1);
    if (chunk.length === 0) this.chunks.splice(chunkIndex, 1);
    this.size -= 1;
  }

  indexOf(item: Item): number {
    const [chunkIndex, index] = this.find(item);
    return this.chunks.slice(0, chunkIndex).reduce((sum, chunk) => sum + chunk.length, index);
  }

  slice(start: number, end: number): Item[] {
    const items: Item[] = [];
    let offset = 0;
    for (const chunk of this.chunks) {
      if (offset >= end) break;
      if (offset + chunk.length > start)
        items.push(...chunk.slice(Math.max(0, start - offset), end - offset));
      offset += chunk.length;
    }
    return items;
  }

  protected find(item: Item): [chunk: number, index: number] {
    const isBefore = (other: Item): boolean => this.compare(other, item) < 0;
    const after = partitionPoint(this.chunks, (chunk) => isBefore(chunk.at(-1)!));
    const chunkIndex = clamp(after, 0, this.chunks.length - 1);
    return [chunkIndex, partitionPoint(this.chunks[chunkIndex] ?? [], isBefore)];
  }
}
