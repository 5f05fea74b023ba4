import type { Extent } from '../../geometry/extent.js';
import type { SymbolDrawing } from '../../symbols/symbol-drawing.js';
import type { PaintContext } from '../paint/canvas.js';
import { paintInstructions } from '../paint/instructions.js';
import { frameFillOf, paintSymbol, symbolExtent, type SymbolColors } from '../paint/symbol.js';
import type { Coverage, PixelSpans } from './coverage.js';
import type { SymbolTransform } from './symbol-transform.js';
import { opaqueRows } from './opaque-rows.js';
import { bitmapOf, RotationCanvas } from './sprite-images.js';

export interface SpriteStyle extends SymbolColors {
  readonly highlight: string | undefined;
  /** Device pixels per CSS pixel. */
  readonly ratio: number;
}

/** Larger symbols are drawn from vectors each time: there are few in view, and their bitmaps would be huge. */
const LARGEST_BITMAP = 400;
/** A rotated sprite's box is divided into this many rows and columns. */
const TILES = 4;
const HIGHLIGHT_WIDTH = 4;
const FLAG_RADIUS = 6;

/** A symbol without labels at one size and angle, drawn once from vectors and then copied to whole pixels. */
export class Sprite {
  /** Its bounding box, in whole device pixels from the anchor. */
  readonly box: Extent;
  /** A few boxes that together hold it. When it is rotated, they fit more closely than `box`. */
  readonly #tightBoxes: readonly Extent[];
  readonly #opaqueRows: PixelSpans | undefined;
  readonly #diagonal: number;
  #rotationCanvas: RotationCanvas | undefined;
  #image: CanvasImageSource | undefined;

  constructor(
    readonly drawing: SymbolDrawing,
    readonly transform: SymbolTransform,
    private readonly style: SpriteStyle,
  ) {
    const margin =
      (drawing.flagged ? FLAG_RADIUS + 1 : style.highlight ? HIGHLIGHT_WIDTH + 1 : 0) * style.ratio;
    const extent = symbolExtent(drawing);
    this.box = transform.pixelsAround(extent, margin);
    this.#tightBoxes =
      transform.degrees === 0 ? [this.box] : transform.pixelsAroundTiles(extent, margin, TILES, TILES);
    this.#diagonal = Math.hypot(extent[2] - extent[0], extent[3] - extent[1]) * transform.scale + 2 * margin;
    const isOpaque = style.fill === undefined && frameFillOf(drawing) !== undefined;
    this.#opaqueRows = isOpaque && drawing.frame ? opaqueRows(drawing.frame, transform) : undefined;
  }

  /** Takes over the canvas of the same sprite at another angle. That sprite must not be painted again. */
  reuseCanvasOf(earlier: Sprite): void {
    // Rounding outwards adds up to a pixel on each side.
    const side = Math.ceil(this.#diagonal) + 2;
    this.#rotationCanvas =
      earlier.#rotationCanvas?.side === side ? earlier.#rotationCanvas : new RotationCanvas(side);
  }

  isHidden(coverage: Coverage, x: number, y: number): boolean {
    return coverage.hidesAll(this.#tightBoxes, x, y);
  }

  /** Adds the pixels that it hides when its anchor is at `x`, `y`. */
  cover(coverage: Coverage, x: number, y: number): void {
    if (this.#opaqueRows) coverage.coverRows(this.#opaqueRows, x, y);
  }

  /** The context must be untransformed, and is left so. */
  paint(context: CanvasRenderingContext2D, x: number, y: number): void {
    const { box } = this;
    if (!this.#image) {
      const [width, height] = [box[2] - box[0], box[3] - box[1]];
      if (Math.max(width, height) > LARGEST_BITMAP) return this.#paintVectors(context, x, y);
      const paint = (own: PaintContext & CanvasTransform): void => this.#paintVectors(own, -box[0], -box[1]);
      this.#image = this.#rotationCanvas?.painted(width, height, paint) ?? bitmapOf(width, height, paint);
    }
    context.drawImage(this.#image, x + box[0], y + box[1]);
  }

  #paintVectors(context: PaintContext & CanvasTransform, x: number, y: number): void {
    const { drawing, transform, style } = this;
    const unitsPerPixel = style.ratio / transform.scale;
    context.save();
    transform.applyTo(context, x, y);
    if (style.highlight) {
      // The dark edge keeps cyan visible on water, and beside a friendly symbol's own blue.
      paintInstructions(context, drawing.instructions, {
        halo: { color: '#00707d', width: HIGHLIGHT_WIDTH * unitsPerPixel },
      });
      paintInstructions(context, drawing.instructions, {
        halo: { color: style.highlight, width: (HIGHLIGHT_WIDTH - 1) * unitsPerPixel },
      });
    }
    paintSymbol(context, drawing, style);
    if (drawing.flagged) {
      const [, top, right] = drawing.frame?.extent ?? drawing.extent;
      const [flagX, flagY] = transform.offsetOf(right, top);
      context.setTransform(style.ratio, 0, 0, style.ratio, x + flagX, y + flagY);
      paintInstructions(context, [
        { type: 'circle', cx: 0, cy: 0, r: FLAG_RADIUS, fill: '#ffb020', stroke: '#5c3a00', strokewidth: 1 },
        { type: 'path', d: 'M0 -3v3M0 3v0', stroke: '#2b1b00', strokewidth: 1.75, linecap: 'round' },
      ]);
    }
    context.restore();
  }
}
