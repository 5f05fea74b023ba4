import { pixelDistance, type Pixel } from './map-view.js';

/** A pointer event as plain data. */
export interface Input {
  readonly type: 'down' | 'move' | 'up' | 'cancel' | 'leave';
  readonly pixel: Pixel;
  /** Milliseconds on any clock. */
  readonly time: number;
  readonly shift?: boolean;
  readonly alt?: boolean;
  readonly mod?: boolean;
  readonly touch?: boolean;
}

export interface Gesture {
  readonly name: 'hover' | 'click' | 'doubleClick' | 'dragStart' | 'drag' | 'drop';
  readonly input: Input;
}

const DOUBLE_CLICK_MS = 400;

/** How many pixels the pointer may move while pressed and still make a click. */
export const clickTolerance = ({ touch }: Pick<Input, 'touch'>): number => (touch ? 8 : 3);

/** Tells clicks, double clicks and drags apart. */
export class GestureReader {
  #press: Input | undefined;
  #dragging = false;
  #lastClick: Input | undefined;

  get pressed(): boolean {
    return this.#press !== undefined;
  }

  /** Forgets the press, so that its release does nothing, and the last click, so that the next is not a second. */
  reset(): void {
    this.#lastClick = undefined;
    this.#release();
  }

  #release(): void {
    this.#press = undefined;
    this.#dragging = false;
  }

  read(input: Input): Gesture[] {
    const press = this.#press;
    if (input.type === 'down') {
      this.#release();
      this.#press = input;
      return [];
    }
    if (!press) return input.type === 'move' ? [{ name: 'hover', input }] : [];
    const starts = !this.#dragging && pixelDistance(press.pixel, input.pixel) > clickTolerance(press);
    const start: Gesture[] = starts ? [{ name: 'dragStart', input: press }] : [];
    const dragging = (this.#dragging ||= starts);
    if (input.type === 'move') return dragging ? [...start, { name: 'drag', input }] : [];
    this.#release();
    return dragging ? [...start, { name: 'drag', input }, { name: 'drop', input }] : [this.#click(press)];
  }

  #click(input: Input): Gesture {
    const last = this.#lastClick;
    const isSecond =
      last &&
      input.time - last.time < DOUBLE_CLICK_MS &&
      pixelDistance(last.pixel, input.pixel) <= 2 * clickTolerance(input);
    this.#lastClick = isSecond ? undefined : input;
    return { name: isSecond ? 'doubleClick' : 'click', input };
  }
}
