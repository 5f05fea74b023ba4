import { SortedList } from '../shared/sorted-list.js';

interface Weighted {
  /** How many rows the item takes, which is at least one. */
  readonly rows: number;
}

const sumOf = (items: readonly Weighted[], end = items.length): number => {
  let sum = 0;
  for (let index = 0; index < end; index += 1) sum += items[index]!.rows;
  return sum;
};

/** A sorted list whose items take different numbers of rows. It finds a row without visiting every item above it. */
export class WeightedList<Item extends Weighted> extends SortedList<Item> {
  /** The rows of each chunk that has been counted since it last changed. */
  readonly #sums = new Map<readonly Item[] | undefined, number>();

  override add(item: Item): void {
    this.resized(item);
    super.add(item);
  }

  override delete(item: Item): void {
    this.resized(item);
    super.delete(item);
  }

  /** Call this when an item's `rows` change. */
  resized(item: Item): void {
    if (this.#sums.size > 0) this.#sums.delete(this.chunks[this.find(item)[0]]);
  }

  rowsBefore(item: Item): number {
    const [chunkIndex, index] = this.find(item);
    let rows = sumOf(this.chunks[chunkIndex]!, index);
    for (let at = 0; at < chunkIndex; at += 1) rows += this.#rowsOf(this.chunks[at]!);
    return rows;
  }

  /** The items from the one that has this row on, each with its index and with the rows that lie before it. */
  *from(row: number): Generator<[item: Item, index: number, rowsBefore: number]> {
    let [index, rows] = [0, 0];
    for (const chunk of this.chunks) {
      if (rows + this.#rowsOf(chunk) <= row) {
        index += chunk.length;
        rows += this.#rowsOf(chunk);
        continue;
      }
      for (const item of chunk) {
        if (rows + item.rows > row) yield [item, index, rows];
        index += 1;
        rows += item.rows;
      }
    }
  }

  #rowsOf(chunk: readonly Item[]): number {
    let sum = this.#sums.get(chunk);
    if (sum === undefined) this.#sums.set(chunk, (sum = sumOf(chunk)));
    return sum;
  }
}
