import type { Progress } from '../editor/format.js';

const ITEMS_PER_REPORT = 500;

/** Visits each item, and reports progress between batches. `onProgress` cancels the work by throwing. */
export async function forEachWithProgress<Item>(
  items: readonly Item[],
  { onProgress }: Progress,
  visit: (item: Item, index: number) => void | Promise<void>,
): Promise<void> {
  for (const [index, item] of items.entries()) {
    if (index % ITEMS_PER_REPORT === 0) await onProgress?.(index / items.length);
    const pending = visit(item, index);
    if (pending) await pending;
  }
}

/** The progress of one stage, as a share of the whole. */
export function stage({ onProgress }: Progress, from: number, to: number): Progress {
  return { onProgress: (fraction) => onProgress?.(from + fraction * (to - from)) };
}
