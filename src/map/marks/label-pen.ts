import type { Extent } from '../../geometry/extent.js';
import type { PlacedLabel } from '../../symbols/label-layout.js';
import { HALO_WIDTH } from '../paint/figure.js';
import { alignmentOf } from '../paint/instructions.js';
import { labelExtent } from '../paint/symbol.js';
import { fontOf } from '../paint/text.js';
import type { Scene } from '../scene.js';
import type { Pose } from './pose.js';

/** In no common face do these reach below the line or above a capital. */
const LOW_LETTERS = /^[\dA-IK-PR-Z .-]*$/;

/** All that a label can touch, in symbol units. The closer this fits, the more labels are found to be hidden. */
export function inkOf(label: PlacedLabel): Extent {
  const extent = labelExtent(label);
  const { y, fontsize, alignmentBaseline } = label.place;
  if (alignmentBaseline || !LOW_LETTERS.test(label.text)) return extent;
  return [extent[0], y - 0.82 * fontsize, extent[2], y + 0.1 * fontsize];
}

/** Writes many labels while changing the context as little as it can: setting a font costs more than a label. */
export class LabelPen {
  #size = 0;
  #place: PlacedLabel['place'] | undefined;
  #bold = false;

  constructor(
    readonly context: CanvasRenderingContext2D,
    private readonly scene: Scene,
    /** That of the sprites, so that a halo is stretched along with them. */
    ratio: number,
  ) {
    const { palette } = scene;
    context.fillStyle = palette.ink;
    context.strokeStyle = palette.halo ?? palette.ink;
    context.lineWidth = 2 * HALO_WIDTH * ratio;
    context.lineJoin = 'round';
  }

  write({ text, place }: PlacedLabel, pose: Pose, anchorX: number, anchorY: number): void {
    const { context } = this;
    const size = place.fontsize * pose.scale;
    const bold = place.fontweight === 'bold';
    if (size !== this.#size || bold !== this.#bold)
      context.font = fontOf((this.#size = size), (this.#bold = bold));
    if (place.textanchor !== this.#place?.textanchor || !this.#place) context.textAlign = alignmentOf(place);
    if (place.alignmentBaseline !== this.#place?.alignmentBaseline) {
      context.textBaseline = place.alignmentBaseline ?? 'alphabetic';
    }
    this.#place = place;
    const offset = pose.offsetOf(place.x, place.y);
    let x = anchorX + offset[0];
    let y = anchorY + offset[1];
    if (pose.degrees !== 0) {
      const { cos, sin, scale } = pose;
      context.setTransform(cos / scale, sin / scale, -sin / scale, cos / scale, x, y);
      x = y = 0;
    }
    if (this.scene.palette.halo) context.strokeText(text, x, y);
    context.fillText(text, x, y);
    if (pose.degrees !== 0) context.resetTransform();
  }
}
