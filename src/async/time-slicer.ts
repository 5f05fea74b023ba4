/** Short enough that the page can still paint at nearly every refresh of the display. */
const SLICE_MS = 12;

/**
 * Divides long work into slices, between which the page paints and takes input. The work asks `isSliceOver` as it
 * goes, awaits `nextSlice` when it is, and stops once `isCancelled` is true.
 */
export class TimeSlicer {
  #sliceEnd: number;
  #isCancelled = false;

  /** The first slice starts at once. */
  constructor(private readonly sliceMs = SLICE_MS) {
    this.#sliceEnd = performance.now() + sliceMs;
  }

  get isSliceOver(): boolean {
    return performance.now() > this.#sliceEnd;
  }

  get isCancelled(): boolean {
    return this.#isCancelled;
  }

  cancel(): void {
    this.#isCancelled = true;
  }

  /** Gives the page a turn, and then says whether the work should go on. */
  async nextSlice(): Promise<boolean> {
    await new Promise((resolve) => setTimeout(resolve));
    this.#sliceEnd = performance.now() + this.sliceMs;
    return !this.#isCancelled;
  }
}
