import { union, type Extent } from '../../geometry/extent.js';
import { Coverage } from './coverage.js';

/**
 * Finds which marks and labels are hidden in a part of the canvas, in one pass from the top mark down.
 *
 * A label is crowded out by the frames and labels above it, even by labels that are crowded out themselves.
 * Whether it shows therefore depends only on its neighbours, and an edit cannot affect labels far away.
 */
export class OcclusionPass {
  /** The pixels that opaque symbol frames cover. */
  readonly frames: Coverage;
  readonly #labels: Coverage | undefined;
  /** The box round the labels that this pass has shown or hidden. */
  changedLabelsBox: Extent | undefined;

  /** Labels that meet `thinningBox` are tested for crowding again. Their visible parts must lie within `box`. */
  constructor(
    box: Extent,
    readonly thinningBox?: Extent,
  ) {
    this.frames = new Coverage(...box);
    this.#labels = thinningBox && new Coverage(...box);
  }

  /** Whether something lies on the middle half of a label. */
  isCrowded([left, top, right, bottom]: Extent): boolean {
    const across = (right - left) >> 2;
    const down = (bottom - top) >> 2;
    return (
      this.frames.touches(left + across, top + down, right - across, bottom - down) ||
      this.#labels!.touches(left + across, top + down, right - across, bottom - down)
    );
  }

  addLabel(label: Extent): void {
    this.#labels!.cover(label[0], label[1], label[2], label[3]);
  }

  noteLabelChange(labels: Extent): void {
    this.changedLabelsBox = union(this.changedLabelsBox ?? labels, labels);
  }
}
