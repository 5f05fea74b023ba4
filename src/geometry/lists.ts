/** Maps each pair of consecutive items. */
export function mapPairs<Item, Result>(
  items: readonly Item[],
  map: (first: Item, second: Item, index: number) => Result,
): Result[] {
  return items.slice(1).map((second, index) => map(items[index]!, second, index));
}

export function sumBy<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + valueOf(item), 0);
}

/** The first item with the lowest cost. */
export function minBy<Item>(items: readonly Item[], costOf: (item: Item) => number): Item | undefined {
  let least: Item | undefined;
  let lowestCost = Infinity;
  for (const item of items) {
    const cost = costOf(item);
    if (least === undefined || cost < lowestCost) [least, lowestCost] = [item, cost];
  }
  return least;
}

/** Joins lists of numbers into one typed array. */
export function concatenate<Whole extends Uint8Array | Float64Array>(
  Kind: new (length: number) => Whole,
  parts: readonly ArrayLike<number>[],
): Whole {
  const whole = new Kind(sumBy(parts, ({ length }) => length));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
