import { TimeSlicer } from '../async/time-slicer.js';

/** Keeps one map responsive while it has more slow drawings to make than fit into a frame. */
export class DrawingQueue {
  readonly #waiting = new Map<object, () => void>();
  #current: { readonly slicer: TimeSlicer; readonly done: Promise<void> } | undefined;

  /**
   * Draws at once if the present slice has time left. Otherwise the drawing replaces any that was waiting for the
   * same subject, and the returned promise resolves when nothing is waiting any more.
   */
  add(subject: object, draw: () => void): Promise<void> | undefined {
    if (!this.#current) {
      const slicer = new TimeSlicer();
      this.#current = { slicer, done: this.#drawInSlices(slicer) };
    }
    if (!this.#current.slicer.isSliceOver) return void draw();
    this.#waiting.set(subject, draw);
    return this.#current.done;
  }

  cancel(): void {
    this.#current?.slicer.cancel();
  }

  async #drawInSlices(slicer: TimeSlicer): Promise<void> {
    try {
      while (await slicer.nextSlice()) {
        for (const [subject, draw] of this.#waiting) {
          if (slicer.isSliceOver) break;
          this.#waiting.delete(subject);
          draw();
        }
        if (this.#waiting.size === 0) return;
      }
    } finally {
      this.#current = undefined;
    }
  }
}
