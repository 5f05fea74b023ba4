import type { Extent } from '../../geometry/extent.js';
import { RADIANS } from '../../geometry/numbers.js';
import type { Position } from '../../geometry/position.js';

/** Maps milsymbol's units to device pixels, by scaling and rotating about the symbol's anchor. */
export class SymbolTransform {
  /** The cosine and sine of the rotation, times the scale. */
  readonly cos: number;
  readonly sin: number;

  constructor(
    readonly anchor: Position,
    /** Device pixels per symbol unit. */
    readonly scale: number,
    readonly degrees: number,
  ) {
    this.cos = scale * Math.cos(degrees * RADIANS);
    this.sin = scale * Math.sin(degrees * RADIANS);
  }

  /** A point in symbol units, as device pixels from the anchor. */
  offsetOf(x: number, y: number): [number, number] {
    const { cos, sin, anchor } = this;
    return [(x - anchor[0]) * cos - (y - anchor[1]) * sin, (x - anchor[0]) * sin + (y - anchor[1]) * cos];
  }

  /** The inverse of `offsetOf`. */
  symbolPointAt(right: number, down: number): [number, number] {
    const { cos, sin, anchor, scale } = this;
    return [
      anchor[0] + (right * cos + down * sin) / scale ** 2,
      anchor[1] + (down * cos - right * sin) / scale ** 2,
    ];
  }

  /** The whole device pixels around a box in symbol units, with a margin, when the anchor is at `x`, `y`. */
  pixelsAround(box: Extent, margin = 0, x = 0, y = 0): Extent {
    const { cos, sin, anchor } = this;
    const right = (box[0] + box[2]) / 2 - anchor[0];
    const below = (box[1] + box[3]) / 2 - anchor[1];
    const middleX = right * cos - below * sin;
    const middleY = right * sin + below * cos;
    const across = (Math.abs(cos) * (box[2] - box[0]) + Math.abs(sin) * (box[3] - box[1])) / 2 + margin;
    const down = (Math.abs(sin) * (box[2] - box[0]) + Math.abs(cos) * (box[3] - box[1])) / 2 + margin;
    return [
      (x + Math.floor(middleX - across)) | 0,
      (y + Math.floor(middleY - down)) | 0,
      (x + Math.ceil(middleX + across)) | 0,
      (y + Math.ceil(middleY + down)) | 0,
    ];
  }

  /**
   * Like `pixelsAround`, for each tile of a box. Together they fit a rotated box more closely than one
   * upright box can.
   */
  pixelsAroundTiles(box: Extent, margin: number, columns: number, rows: number): Extent[] {
    const width = (box[2] - box[0]) / columns;
    const height = (box[3] - box[1]) / rows;
    const tiles: Extent[] = [];
    for (let tile = 0; tile < columns * rows; tile += 1) {
      const left = box[0] + (tile % columns) * width;
      const top = box[1] + Math.floor(tile / columns) * height;
      tiles.push(this.pixelsAround([left, top, left + width, top + height], margin));
    }
    return tiles;
  }

  /** Makes the context draw in symbol units, with the anchor at a device pixel. */
  applyTo(context: CanvasTransform, x: number, y: number): void {
    const [left, top] = this.offsetOf(0, 0);
    context.setTransform(this.cos, this.sin, -this.sin, this.cos, x + left, y + top);
  }
}
