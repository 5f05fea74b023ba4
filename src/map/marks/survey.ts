import { union, type Extent } from '../../geometry/extent.js';
import { Coverage } from './coverage.js';

/**
 * One pass over a part of the canvas, from the top mark down.
 *
 * A label is crowded out by the frames and labels above it, whether or not those labels are written themselves.
 * Its fate so depends on its neighbours alone, and an edit cannot ripple across the map.
 */
export class Survey {
  /** Where opaque frames lie. */
  readonly frames: Coverage;
  readonly #labels: Coverage | undefined;
  /** Around the labels that have come or gone. */
  revised: Extent | undefined;

  /** The labels that meet `judged` are thinned afresh; all that can be seen of them must lie within `box`. */
  constructor(
    box: Extent,
    readonly judged?: Extent,
  ) {
    this.frames = new Coverage(...box);
    this.#labels = judged && new Coverage(...box);
  }

  /** Whether something lies on the middle half of a label. */
  crowds([left, top, right, bottom]: Extent): boolean {
    const across = (right - left) >> 2;
    const down = (bottom - top) >> 2;
    return (
      this.frames.touches(left + across, top + down, right - across, bottom - down) ||
      this.#labels!.touches(left + across, top + down, right - across, bottom - down)
    );
  }

  claim(label: Extent): void {
    this.#labels!.cover(label[0], label[1], label[2], label[3]);
  }

  revise(labels: Extent): void {
    this.revised = union(this.revised ?? labels, labels);
  }
}
