import type { Extent } from '../../geometry/extent.js';
import type { SymbolDrawing } from '../../symbols/symbol-drawing.js';
import type { Pen } from '../paint/canvas.js';
import { paintInstructions } from '../paint/instructions.js';
import { frameFillOf, paintSymbol, symbolExtent, type SymbolColors } from '../paint/symbol.js';
import type { Coverage, Rows } from './coverage.js';
import type { Pose } from './pose.js';
import { solidRows } from './solid-rows.js';
import { bitmapOf, Turntable } from './sprite-images.js';

export interface SpriteLook extends SymbolColors {
  readonly highlight: string | undefined;
  /** Device pixels per CSS pixel. */
  readonly ratio: number;
}

/** Larger symbols are drawn from vectors each time: there are few in view, and their bitmaps would be huge. */
const LARGEST_BITMAP = 400;
const TILES = 4;
const RIM = 4;
const FLAG_RADIUS = 6;

/** A symbol without labels at one size and angle, drawn once from vectors and then copied to whole pixels. */
export class Sprite {
  /** Whole device pixels from the anchor. */
  readonly box: Extent;
  /** What it can touch, as closely as a few boxes can say. */
  readonly #parts: readonly Extent[];
  readonly #solid: Rows | undefined;
  readonly #diagonal: number;
  #turntable: Turntable | undefined;
  #image: CanvasImageSource | undefined;

  constructor(
    readonly drawing: SymbolDrawing,
    readonly pose: Pose,
    private readonly look: SpriteLook,
  ) {
    const margin = (drawing.flagged ? FLAG_RADIUS + 1 : look.highlight ? RIM + 1 : 0) * look.ratio;
    const extent = symbolExtent(drawing);
    this.box = pose.pixelsAround(extent, margin);
    this.#parts = pose.degrees === 0 ? [this.box] : pose.pixelsAroundTiles(extent, margin, TILES, TILES);
    this.#diagonal = Math.hypot(extent[2] - extent[0], extent[3] - extent[1]) * pose.scale + 2 * margin;
    const isOpaque = look.fill === undefined && frameFillOf(drawing) !== undefined;
    this.#solid = isOpaque && drawing.frame ? solidRows(drawing.frame, pose) : undefined;
  }

  /** Takes the place of the same sprite at another angle, which is not painted again. */
  succeed(earlier: Sprite): void {
    // Rounding outwards adds up to a pixel on each side.
    const side = Math.ceil(this.#diagonal) + 2;
    this.#turntable = earlier.#turntable?.side === side ? earlier.#turntable : new Turntable(side);
  }

  isHidden(coverage: Coverage, x: number, y: number): boolean {
    return coverage.hidesAll(this.#parts, x, y);
  }

  /** Notes what it hides with its anchor at a whole pixel. */
  cover(coverage: Coverage, x: number, y: number): void {
    if (this.#solid) coverage.coverRows(this.#solid, x, y);
  }

  /** The context must be untransformed, and is left so. */
  paint(context: CanvasRenderingContext2D, x: number, y: number): void {
    const { box } = this;
    if (!this.#image) {
      const [width, height] = [box[2] - box[0], box[3] - box[1]];
      if (Math.max(width, height) > LARGEST_BITMAP) return this.#paintVectors(context, x, y);
      const paint = (own: Pen & CanvasTransform): void => this.#paintVectors(own, -box[0], -box[1]);
      this.#image = this.#turntable?.painted(width, height, paint) ?? bitmapOf(width, height, paint);
    }
    context.drawImage(this.#image, x + box[0], y + box[1]);
  }

  #paintVectors(context: Pen & CanvasTransform, x: number, y: number): void {
    const { drawing, pose, look } = this;
    const unitsPerPixel = look.ratio / pose.scale;
    context.save();
    pose.applyTo(context, x, y);
    if (look.highlight) {
      // The dark edge keeps cyan visible on water, and beside a friendly symbol's own blue.
      paintInstructions(context, drawing.instructions, {
        rim: { color: '#00707d', width: RIM * unitsPerPixel },
      });
      paintInstructions(context, drawing.instructions, {
        rim: { color: look.highlight, width: (RIM - 1) * unitsPerPixel },
      });
    }
    paintSymbol(context, drawing, look);
    if (drawing.flagged) {
      const [, top, right] = drawing.frame?.extent ?? drawing.extent;
      const [flagX, flagY] = pose.offsetOf(right, top);
      context.setTransform(look.ratio, 0, 0, look.ratio, x + flagX, y + flagY);
      paintInstructions(context, [
        { type: 'circle', cx: 0, cy: 0, r: FLAG_RADIUS, fill: '#ffb020', stroke: '#5c3a00', strokewidth: 1 },
        { type: 'path', d: 'M0 -3v3M0 3v0', stroke: '#2b1b00', strokewidth: 1.75, linecap: 'round' },
      ]);
    }
    context.restore();
  }
}
