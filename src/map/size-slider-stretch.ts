/** Stretched or shrunk by more than this, a picture is too blurred or too large to show even for a moment. */
const MAX_STRETCH = 4 / 3;
/** With more marks than this in view, drawing the sprites is too small a part of the work to be worth any blur. */
const MAX_MARKS = 2000;
/** A slider that has been still for this long gets a sharp picture, though it is still held. */
const REST_MS = 200;

/**
 * Avoids drawing new sprites while the symbol size slider moves. The picture is painted at the pixel ratio at which
 * the existing sprites have the right size, and the browser stretches the canvas.
 */
export class SizeSliderStretch {
  #sharpSize: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onRest: () => void) {}

  moved(): void {
    this.released();
    this.#timer = setTimeout(() => {
      this.released();
      this.onRest();
    }, REST_MS);
  }

  released(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  /** By how much the canvas is to be stretched: 1 for a sharp picture. */
  stretchFor(symbolSize: number, visibleMarkCount: number): number {
    const stretch = symbolSize / (this.#sharpSize ?? symbolSize);
    const isClose = stretch !== 1 && Math.max(stretch, 1 / stretch) <= MAX_STRETCH;
    if (this.#timer !== undefined && isClose && visibleMarkCount <= MAX_MARKS) return stretch;
    this.#sharpSize = symbolSize;
    return 1;
  }
}
