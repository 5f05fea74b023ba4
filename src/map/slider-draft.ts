/** Beyond this, either way, a stretched picture is too blurred or too large even for a moment. */
const MOST_STRETCH = 4 / 3;
/** In a thicker crowd, drawing the sprites is too small a part of the work to be worth any blur. */
const MOST_MARKS = 2000;
/** A slider that has been still for this long gets a sharp picture, though it is still held. */
const REST_MS = 200;

/**
 * Spares a moving size slider the drawing of new sprites. The picture is painted at the pixel ratio at which the
 * sprites that there are have the right size, and the browser stretches the canvas.
 */
export class SliderDraft {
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
  stretchFor(symbolSize: number, marksInSight: number): number {
    const stretch = symbolSize / (this.#sharpSize ?? symbolSize);
    const isClose = stretch !== 1 && Math.max(stretch, 1 / stretch) <= MOST_STRETCH;
    if (this.#timer !== undefined && isClose && marksInSight <= MOST_MARKS) return stretch;
    this.#sharpSize = symbolSize;
    return 1;
  }
}
