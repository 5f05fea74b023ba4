import type { Extent } from '../../geometry/extent.js';

/** Each band summarises 8 rows, so that a fully covered area is tested in an eighth of the time. */
const BAND_SHIFT = 3;
const BAND = 1 << BAND_SHIFT;

/** The bits of a word that stand for the columns from `first` to `last`. */
const maskOf = (word: number, first: number, last: number): number =>
  (word === first >> 5 ? -1 << (first & 31) : -1) & (word === last >> 5 ? -1 >>> (31 - (last & 31)) : -1);

/** A shape in whole pixels: from `top` down, the first column of each row and the one after its last. */
export interface PixelSpans {
  readonly top: number;
  readonly spans: readonly number[];
}

/** Which device pixels are covered, one bit each. Every box is in whole pixels. */
export class Coverage {
  readonly #words: Int32Array;
  /** A bit is set where all of a band's rows have it. */
  readonly #bands: Int32Array;
  readonly #stride: number;

  /** Only this box is of interest: whatever lies outside it counts as hidden, and touches nothing. */
  constructor(
    private readonly left: number,
    private readonly top: number,
    private readonly right: number,
    private readonly bottom: number,
  ) {
    this.#stride = (right - left + 31) >> 5;
    this.#bands = new Int32Array(this.#stride * ((bottom - top + BAND - 1) >> BAND_SHIFT));
    this.#words = new Int32Array(BAND * this.#bands.length);
  }

  /** Whether every pixel of the box is covered. */
  hides(left: number, top: number, right: number, bottom: number): boolean {
    const stride = this.#stride;
    const first = Math.max(left, this.left) - this.left;
    const last = Math.min(right, this.right) - this.left - 1;
    const endRow = Math.min(bottom, this.bottom) - this.top;
    if (last < first) return true;
    for (let word = first >> 5; word <= last >> 5; word += 1) {
      const mask = maskOf(word, first, last);
      for (let row = Math.max(top, this.top) - this.top; row < endRow; row += 1) {
        if ((this.#bands[(row >> BAND_SHIFT) * stride + word]! & mask) === mask) row |= BAND - 1;
        else if ((this.#words[row * stride + word]! & mask) !== mask) return false;
      }
    }
    return true;
  }

  /** Whether `hides` holds for all the boxes, when they are offset by `x`, `y`. */
  hidesAll(boxes: readonly Extent[], x: number, y: number): boolean {
    for (const box of boxes) if (!this.hides(x + box[0], y + box[1], x + box[2], y + box[3])) return false;
    return true;
  }

  /** Whether any pixel of the box is covered. */
  touches(left: number, top: number, right: number, bottom: number): boolean {
    const first = Math.max(left, this.left) - this.left;
    const last = Math.min(right, this.right) - this.left - 1;
    const endRow = Math.min(bottom, this.bottom) - this.top;
    if (last < first) return false;
    for (let word = first >> 5; word <= last >> 5; word += 1) {
      const mask = maskOf(word, first, last);
      for (let row = Math.max(top, this.top) - this.top; row < endRow; row += 1)
        if ((this.#words[row * this.#stride + word]! & mask) !== 0) return true;
    }
    return false;
  }

  cover(left: number, top: number, right: number, bottom: number): void {
    for (let y = Math.max(top, this.top); y < Math.min(bottom, this.bottom); y += 1)
      this.#coverRow(y, left, right);
  }

  /** Covers a shape, offset by `x`, `y`. */
  coverRows({ top, spans }: PixelSpans, x: number, y: number): void {
    const end = Math.min(y + top + (spans.length >> 1), this.bottom);
    for (let row = Math.max(y + top, this.top); row < end; row += 1) {
      const at = 2 * (row - y - top);
      this.#coverRow(row, x + spans[at]!, x + spans[at + 1]!);
    }
  }

  #coverRow(y: number, left: number, right: number): void {
    const words = this.#words;
    const stride = this.#stride;
    const row = y - this.top;
    const first = Math.max(left, this.left) - this.left;
    const last = Math.min(right, this.right) - this.left - 1;
    if (last < first) return;
    for (let word = first >> 5; word <= last >> 5; word += 1) {
      const before = words[row * stride + word]!;
      const after = (words[row * stride + word] = before | maskOf(word, first, last));
      if (after === before) continue;
      let all = -1;
      for (let other = row & -BAND; all !== 0 && other <= (row | (BAND - 1)); other += 1)
        all &= words[other * stride + word]!;
      this.#bands[(row >> BAND_SHIFT) * stride + word] = all;
    }
  }
}
