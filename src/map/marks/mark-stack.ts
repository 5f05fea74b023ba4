import type { Extent } from '../../geometry/extent.js';
import { clamp } from '../../geometry/numbers.js';
import type { Graphic } from '../../model/graphic.js';
import type { Coverage } from './coverage.js';
import type { Mark } from './mark.js';

/** Further from the origin than any canvas reaches, and within 16 bits. */
const FAR = 32_000;
const near = (pixel: number): number => clamp(pixel, -FAR, FAR);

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

  /** Must be called before the first search. */
  layOut(layOut: (mark: Mark) => void): void {
    this.#marks.forEach((mark, index) => {
      layOut(mark);
      this.#pack(index);
    });
  }

  /** The added marks must be laid out. */
  exchange(removed: Mark[], added: Mark[]): void {
    if (this.#boxes.length < 4 * (this.size + added.length)) {
      const boxes = new Int16Array(5 * (this.size + added.length));
      boxes.set(this.#boxes);
      this.#boxes = boxes;
    }
    const places = new Map(removed.map((mark) => [mark.graphic.id, this.#placeOf(mark)]));
    // Most edits leave a graphic's place in the order alone.
    const arriving = added.filter((mark) => {
      const index = places.get(mark.graphic.id);
      if (index === undefined || this.compare(this.#marks[index]!.graphic, mark.graphic) !== 0) return true;
      places.delete(mark.graphic.id);
      this.#marks[index] = mark;
      this.#pack(index);
      return false;
    });
    const leaving = new Set(places.values());
    if (leaving.size + arriving.length <= MOST_SHIFTS) return this.#shift(leaving, arriving);
    this.#marks = this.#sorted(this.#marks.filter((_, index) => !leaving.has(index)).concat(arriving));
    this.#marks.forEach((_, index) => this.#pack(index));
  }

  /** Visits, topmost first, the marks that touch the box and are not wholly under `cover` when their turn comes. */
  search([left, top, right, bottom]: Extent, visit: (mark: Mark) => void, cover?: Coverage): void {
    const boxes = this.#boxes;
    for (let at = 4 * this.size - 4; at >= 0; at -= 4) {
      // One test for all four sides: in a scattered crowd, each branch would often be guessed wrong.
      const gaps =
        (right - boxes[at]!) | (bottom - boxes[at + 1]!) | (boxes[at + 2]! - left) | (boxes[at + 3]! - top);
      if (gaps < 0 || cover?.hides(boxes[at]!, boxes[at + 1]!, boxes[at + 2]!, boxes[at + 3]!)) continue;
      visit(this.#marks[at >> 2]!);
    }
  }

  #shift(leaving: ReadonlySet<number>, arriving: readonly Mark[]): void {
    for (const index of [...leaving].sort((a, b) => b - a)) {
      this.#boxes.copyWithin(4 * index, 4 * index + 4, 4 * this.size);
      this.#marks.splice(index, 1);
    }
    for (const mark of arriving) {
      const index = this.#placeOf(mark);
      this.#boxes.copyWithin(4 * index + 4, 4 * index, 4 * this.size);
      this.#marks.splice(index, 0, mark);
      this.#pack(index);
    }
  }

  #sorted(marks: Mark[]): Mark[] {
    return marks.sort((a, b) => this.compare(a.graphic, b.graphic));
  }

  #pack(index: number): void {
    const { left, top, right, bottom } = this.#marks[index]!;
    const boxes = this.#boxes;
    const isSomewhere = left <= right;
    boxes[4 * index] = isSomewhere ? near(Math.floor(left)) : FAR;
    boxes[4 * index + 1] = near(Math.floor(top));
    boxes[4 * index + 2] = isSomewhere ? near(Math.ceil(right)) : -FAR;
    boxes[4 * index + 3] = near(Math.ceil(bottom));
  }

  #placeOf({ graphic }: Mark): number {
    let [low, high] = [0, this.size];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.compare(this.#marks[middle]!.graphic, graphic) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
