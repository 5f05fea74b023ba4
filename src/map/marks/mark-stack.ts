import type { Extent } from '../../geometry/extent.js';
import { clamp } from '../../geometry/numbers.js';
import type { Graphic } from '../../model/graphic.js';
import type { Coverage } from './coverage.js';
import type { Mark } from './mark.js';

/** Further from the origin than any canvas reaches, and within 16 bits. */
const MAX_COORDINATE = 32_000;
const clampToInt16 = (pixel: number): number => clamp(pixel, -MAX_COORDINATE, MAX_COORDINATE);

/** With more changes than this, one pass over the stack is quicker than shifting it for each. */
const MOST_SHIFTS = 16;

/**
 * Marks in draw order, bottom first. Their boxes are packed side by side, four numbers each, so that a search
 * reads one short block of memory and visits only the marks that it finds.
 */
export class MarkStack {
  #marks: Mark[];
  #boxes: Int16Array;

  constructor(
    marks: Mark[],
    private readonly compare: (a: Graphic, b: Graphic) => number,
  ) {
    this.#marks = this.#sorted(marks);
    this.#boxes = new Int16Array(4 * marks.length);
  }

  get size(): number {
    return this.#marks.length;
  }

  /** Lays out every mark and stores its box. It must be called before the first search. */
  layOut(layOut: (mark: Mark) => void): void {
    this.#marks.forEach((mark, index) => {
      layOut(mark);
      this.#storeBox(index);
    });
  }

  /** The added marks must be laid out. */
  replace(removed: Mark[], added: Mark[]): void {
    if (this.#boxes.length < 4 * (this.size + added.length)) {
      const boxes = new Int16Array(5 * (this.size + added.length));
      boxes.set(this.#boxes);
      this.#boxes = boxes;
    }
    const removedIndices = new Map(removed.map((mark) => [mark.graphic.id, this.#indexOf(mark)]));
    // Most edits leave a graphic's place in the order alone.
    const toInsert = added.filter((mark) => {
      const index = removedIndices.get(mark.graphic.id);
      if (index === undefined || this.compare(this.#marks[index]!.graphic, mark.graphic) !== 0) return true;
      removedIndices.delete(mark.graphic.id);
      this.#marks[index] = mark;
      this.#storeBox(index);
      return false;
    });
    const toRemove = new Set(removedIndices.values());
    if (toRemove.size + toInsert.length <= MOST_SHIFTS) return this.#shift(toRemove, toInsert);
    this.#marks = this.#sorted(this.#marks.filter((_, index) => !toRemove.has(index)).concat(toInsert));
    this.#marks.forEach((_, index) => this.#storeBox(index));
  }

  /** For a mark of the stack that has been laid out again. */
  updateBox(mark: Mark): void {
    this.#storeBox(this.#indexOf(mark));
  }

  /** Visits, topmost first, the marks that touch the box and are not wholly under `cover` when their turn comes. */
  search([left, top, right, bottom]: Extent, visit: (mark: Mark) => void, cover?: Coverage): void {
    const boxes = this.#boxes;
    for (let at = 4 * this.size - 4; at >= 0; at -= 4) {
      // All four sides are tested at once, because the processor would often mispredict four separate branches.
      const gaps =
        (right - boxes[at]!) | (bottom - boxes[at + 1]!) | (boxes[at + 2]! - left) | (boxes[at + 3]! - top);
      if (gaps < 0 || cover?.hides(boxes[at]!, boxes[at + 1]!, boxes[at + 2]!, boxes[at + 3]!)) continue;
      visit(this.#marks[at >> 2]!);
    }
  }

  #shift(toRemove: ReadonlySet<number>, toInsert: readonly Mark[]): void {
    for (const index of [...toRemove].sort((a, b) => b - a)) {
      this.#boxes.copyWithin(4 * index, 4 * index + 4, 4 * this.size);
      this.#marks.splice(index, 1);
    }
    for (const mark of toInsert) {
      const index = this.#indexOf(mark);
      this.#boxes.copyWithin(4 * index + 4, 4 * index, 4 * this.size);
      this.#marks.splice(index, 0, mark);
      this.#storeBox(index);
    }
  }

  #sorted(marks: Mark[]): Mark[] {
    return marks.sort((a, b) => this.compare(a.graphic, b.graphic));
  }

  #storeBox(index: number): void {
    const { left, top, right, bottom } = this.#marks[index]!;
    const boxes = this.#boxes;
    const hasBox = left <= right;
    boxes[4 * index] = hasBox ? clampToInt16(Math.floor(left)) : MAX_COORDINATE;
    boxes[4 * index + 1] = clampToInt16(Math.floor(top));
    boxes[4 * index + 2] = hasBox ? clampToInt16(Math.ceil(right)) : -MAX_COORDINATE;
    boxes[4 * index + 3] = clampToInt16(Math.ceil(bottom));
  }

  #indexOf({ graphic }: Mark): number {
    let [low, high] = [0, this.size];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.compare(this.#marks[middle]!.graphic, graphic) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
