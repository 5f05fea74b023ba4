// Where a sprite's pixels are kept. Making a canvas costs as much as painting a symbol, so few are made.

type Context = OffscreenCanvasRenderingContext2D;
type Paint = (context: Context) => void;

let sharedContext: Context | undefined;

/** Paints a bitmap. Every bitmap is painted on the same canvas. */
export function bitmapOf(width: number, height: number, paint: Paint): ImageBitmap {
  sharedContext ??= new OffscreenCanvas(1, 1).getContext('2d')!;
  Object.assign(sharedContext.canvas, { width, height });
  paint(sharedContext);
  return sharedContext.canvas.transferToImageBitmap();
}

/** A canvas large enough for one symbol at any angle, which is reused while the symbol is being rotated. */
export class RotationCanvas {
  #context: Context | undefined;

  constructor(readonly side: number) {}

  painted(width: number, height: number, paint: Paint): OffscreenCanvas {
    const context = (this.#context ??= new OffscreenCanvas(this.side, this.side).getContext('2d')!);
    context.clearRect(0, 0, this.side, this.side);
    context.save();
    // Antialiasing depends on the clip, and the result must match that of a canvas of exactly this size.
    context.beginPath();
    context.rect(0, 0, width, height);
    context.clip();
    paint(context);
    context.restore();
    return context.canvas;
  }
}
