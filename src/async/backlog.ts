import { TimeSlicer } from './time-slicer.js';

/** Up to this many graphics are dealt with at once, since that takes no longer than a few frames. */
export const MAX_SYNC_ITEMS = 20_000;
const BATCH = 4000;
/** Changes that keep coming faster than the slices get through them must not keep a backlog open for ever. */
const LONGEST_WAIT_MS = 1000;

/**
 * Lets something that is derived from the graphics, such as an index, catch up with a very large change in slices.
 * Small changes overtake it, so `work` is usually given ids, and reads each graphic as it is by then.
 */
export class Backlog<Item = string> {
  #waiting: readonly Item[] = [];
  #done = 0;
  #since = 0;
  #slicer: TimeSlicer | undefined;

  constructor(
    private readonly work: (items: readonly Item[]) => void,
    private readonly onCaughtUp?: () => void,
  ) {}

  get isBehind(): boolean {
    return this.#waiting.length > 0;
  }

  add(items: readonly Item[]): void {
    if (items.length <= MAX_SYNC_ITEMS) return this.work(items);
    if (!this.isBehind) this.#since = performance.now();
    [this.#waiting, this.#done] = [this.#waiting.slice(this.#done).concat(items), 0];
    if (performance.now() - this.#since > LONGEST_WAIT_MS) this.finish();
    else if (!this.#slicer) void this.#workInSlices((this.#slicer = new TimeSlicer()));
  }

  /** Does all that is waiting, for a caller that needs an answer now. */
  finish(): void {
    if (this.isBehind) this.#workUntil(() => false);
  }

  /** Drops all that is waiting. */
  cancel(): void {
    this.#slicer?.cancel();
    [this.#waiting, this.#done, this.#slicer] = [[], 0, undefined];
  }

  async #workInSlices(slicer: TimeSlicer): Promise<void> {
    while (await slicer.nextSlice()) this.#workUntil(() => slicer.isSliceOver);
  }

  #workUntil(mustPause: () => boolean): void {
    while (this.#done < this.#waiting.length) {
      if (mustPause()) return;
      this.work(this.#waiting.slice(this.#done, (this.#done += BATCH)));
    }
    this.cancel();
    this.onCaughtUp?.();
  }
}
