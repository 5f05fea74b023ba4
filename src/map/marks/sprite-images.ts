// Where a sprite's pixels are kept. Making a canvas costs as much as painting a symbol, so few are made.

type Context = OffscreenCanvasRenderingContext2D;
type Paint = (context: Context) => void;

let easel: Context | undefined;

/** All are painted on one canvas. */
export function bitmapOf(width: number, height: number, paint: Paint): ImageBitmap {
  easel ??= new OffscreenCanvas(1, 1).getContext('2d')!;
  Object.assign(easel.canvas, { width, height });
  paint(easel);
  return easel.canvas.transferToImageBitmap();
}

/** A canvas that holds one symbol at any angle, and serves each step of a turn. */
export class Turntable {
  #context: Context | undefined;

  constructor(readonly side: number) {}

  painted(width: number, height: number, paint: Paint): OffscreenCanvas {
    const context = (this.#context ??= new OffscreenCanvas(this.side, this.side).getContext('2d')!);
    context.clearRect(0, 0, this.side, this.side);
    context.save();
    // Curves are smoothed by where their clip lies, and must come out as on a canvas of this size.
    context.beginPath();
    context.rect(0, 0, width, height);
    context.clip();
    paint(context);
    context.restore();
    return context.canvas;
  }
}
