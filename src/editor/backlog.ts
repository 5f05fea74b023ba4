/** Up to this many graphics are dealt with at once, since that takes no longer than a few frames. */
export const MOST_AT_ONCE = 20_000;
const BATCH = 4000;
const SLICE_MS = 12;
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
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly work: (items: readonly Item[]) => void,
    private readonly onCaughtUp?: () => void,
  ) {}

  get isBehind(): boolean {
    return this.#waiting.length > 0;
  }

  add(items: readonly Item[]): void {
    if (items.length <= MOST_AT_ONCE) return this.work(items);
    if (!this.isBehind) this.#since = performance.now();
    [this.#waiting, this.#done] = [this.#waiting.slice(this.#done).concat(items), 0];
    if (performance.now() - this.#since > LONGEST_WAIT_MS) this.finish();
    else this.#timer ??= setTimeout(() => this.#workFor(SLICE_MS));
  }

  /** For whoever needs an answer now. */
  finish(): void {
    if (this.isBehind) this.#workFor(Infinity);
  }

  #workFor(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const end = performance.now() + milliseconds;
    while (this.#done < this.#waiting.length) {
      if (performance.now() > end) return void (this.#timer = setTimeout(() => this.#workFor(SLICE_MS)));
      this.work(this.#waiting.slice(this.#done, (this.#done += BATCH)));
    }
    [this.#waiting, this.#done] = [[], 0];
    this.onCaughtUp?.();
  }
}
