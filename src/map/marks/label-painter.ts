import type { Extent } from '../../geometry/extent.js';
import type { PlacedLabel } from '../../symbols/label-layout.js';
import type { PaintContext } from '../paint/canvas.js';
import { HALO_WIDTH } from '../paint/figure.js';
import { alignmentOf } from '../paint/instructions.js';
import { labelExtent } from '../paint/symbol.js';
import { fontOf } from '../paint/text.js';
import type { Scene } from '../scene.js';
import { bitmapOf } from './sprite-images.js';
import type { SymbolTransform } from './symbol-transform.js';

/** In common fonts, these characters stay between the baseline and the height of a capital. */
const PLAIN_CAPITALS = /^[\dA-IK-PR-Z .-]*$/;

/** A label's bounding box, in symbol units. The closer this fits, the more labels are found to be hidden. */
export function tightLabelExtent(label: PlacedLabel): Extent {
  const extent = labelExtent(label);
  const { y, fontsize, alignmentBaseline } = label.place;
  if (alignmentBaseline || !PLAIN_CAPITALS.test(label.text)) return extent;
  return [extent[0], y - 0.82 * fontsize, extent[2], y + 0.1 * fontsize];
}

export interface LabelImage {
  readonly image: ImageBitmap;
  readonly left: number;
  readonly top: number;
}

/** Paints many labels while changing the context as little as it can: setting a font costs more than a label. */
export class LabelPainter<Context extends PaintContext & CanvasTransform = CanvasRenderingContext2D> {
  #size = 0;
  #place: PlacedLabel['place'] | undefined;
  #bold = false;

  constructor(
    readonly context: Context,
    private readonly scene: Scene,
    /** The sprites' pixel ratio, so that halos keep their proportion to them when the canvas is stretched. */
    private readonly ratio: number,
  ) {
    const { palette } = scene;
    context.fillStyle = palette.ink;
    context.strokeStyle = palette.halo ?? palette.ink;
    context.lineWidth = 2 * HALO_WIDTH * ratio;
    context.lineJoin = 'round';
  }

  /** A label as a bitmap, with its place in device pixels from the anchor. Copying it is quicker than writing it. */
  imageOf(label: PlacedLabel, transform: SymbolTransform): LabelImage {
    const { scene, ratio } = this;
    // The extent is an estimate, and an accent or a wide font may reach past it.
    const margin = HALO_WIDTH * ratio + (label.place.fontsize * transform.scale) / 4;
    const [left, top, right, bottom] = transform.pixelsAround(tightLabelExtent(label), margin);
    const image = bitmapOf(right - left, bottom - top, (own) =>
      new LabelPainter(own, scene, ratio).paint(label, transform, -left, -top),
    );
    return { image, left, top };
  }

  paint({ text, place }: PlacedLabel, transform: SymbolTransform, anchorX: number, anchorY: number): void {
    const { context } = this;
    const size = place.fontsize * transform.scale;
    const bold = place.fontweight === 'bold';
    if (size !== this.#size || bold !== this.#bold)
      context.font = fontOf((this.#size = size), (this.#bold = bold));
    if (place.textanchor !== this.#place?.textanchor || !this.#place) context.textAlign = alignmentOf(place);
    if (place.alignmentBaseline !== this.#place?.alignmentBaseline) {
      context.textBaseline = place.alignmentBaseline ?? 'alphabetic';
    }
    this.#place = place;
    const offset = transform.offsetOf(place.x, place.y);
    let x = anchorX + offset[0];
    let y = anchorY + offset[1];
    if (transform.degrees !== 0) {
      const { cos, sin, scale } = transform;
      context.setTransform(cos / scale, sin / scale, -sin / scale, cos / scale, x, y);
      x = y = 0;
    }
    if (this.scene.palette.halo) context.strokeText(text, x, y);
    context.fillText(text, x, y);
    if (transform.degrees !== 0) context.resetTransform();
  }
}
