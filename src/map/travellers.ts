import type { GraphicChange } from '../shown/stage.js';

/** Time that has stood still for this long is no longer being played or scrubbed. */
const REST_MS = 400;
/** A picture with fewer graphics than this is repainted within a frame, and so keeps its true draw order. */
const FEWEST_GRAPHICS = 500;
/** Each keeps bitmaps of its labels, and more would take too much memory. */
const MOST_TRAVELLERS = 5000;

/**
 * The graphics that have been moving while time is played or scrubbed. They are painted above the rest, which then
 * need not be painted at every frame, and go back to their place in the draw order when time stands still.
 */
export class Travellers {
  #ids = new Set<string>();
  #moment = -Infinity;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onRest: (ids: string[]) => void) {}

  has(id: string): boolean {
    return this.#ids.size > 0 && this.#ids.has(id);
  }

  follow(changes: readonly GraphicChange[], moment: number, shownCount: number): void {
    if (moment === this.#moment) return;
    this.#moment = moment;
    if (shownCount < FEWEST_GRAPHICS) return;
    // A single jump is painted once and in place. So is a picture in which very many move.
    if (this.#timer !== undefined && this.#ids.size < MOST_TRAVELLERS && changes.length < MOST_TRAVELLERS)
      for (const change of changes) if (change.type === 'update') this.#ids.add(change.id);
    this.cancel();
    this.#timer = setTimeout(() => this.#rest(), REST_MS);
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #rest(): void {
    const ids = [...this.#ids];
    [this.#ids, this.#timer] = [new Set(), undefined];
    if (ids.length > 0) this.onRest(ids);
  }
}
