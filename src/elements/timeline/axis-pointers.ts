import { clickTolerance } from '../../editor/gestures.js';
import { pixelIn } from '../shared/page-scale.js';

/** What a press does from then on. */
export interface AxisDrag {
  /** `isFree` is set while Alt is held, which switches off snapping to marks. */
  move(pixel: number, isFree: boolean): void;
  /** For a press that is released where it was made. */
  click?(pixel: number): void;
  drop?(): void;
  cancel?(): void;
}

interface Owner {
  press(event: PointerEvent, pixel: number): AxisDrag | undefined;
  /** Zooms about a pixel, and then pans. */
  pinch(factor: number, pixel: number, pan: number): void;
  changed(): void;
}

/** Tells an axis's clicks, drags and pinches apart. It is the listener for the axis's `pointerdown`. */
export class AxisPointers {
  readonly #pixels = new Map<number, number>();
  #press: { readonly drag: AxisDrag; readonly pixel: number; hasMoved?: boolean } | undefined;
  #listening: AbortController | undefined;
  /** Whether the last press moved. The click that the browser sends after it then means nothing. */
  wasDragged = false;

  constructor(private readonly owner: Owner) {}

  get isDown(): boolean {
    return this.#pixels.size > 0;
  }

  handleEvent(event: PointerEvent): void {
    if (event.button !== 0) return;
    const axis = event.currentTarget as HTMLElement;
    const [pixel] = pixelIn(axis, event);
    this.#pixels.set(event.pointerId, pixel);
    if (this.#listening) return this.#giveUp();
    const options = { signal: (this.#listening = new AbortController()).signal, capture: true };
    const page = axis.ownerDocument;
    page.addEventListener('pointermove', (moved) => this.#move(moved, pixelIn(axis, moved)[0]), options);
    page.addEventListener('pointerup', (lifted) => this.#lift(lifted), options);
    page.addEventListener('pointercancel', () => this.stop(), options);
    page.addEventListener('keydown', (pressed) => this.#keyPressed(pressed), options);
    this.wasDragged = false;
    const drag = this.owner.press(event, pixel);
    this.#press = drag && { drag, pixel };
  }

  stop(): void {
    this.#giveUp();
    this.#pixels.clear();
    this.#listening?.abort();
    this.#listening = undefined;
  }

  #giveUp(): void {
    this.#press?.drag.cancel?.();
    this.#press = undefined;
    this.owner.changed();
  }

  #keyPressed(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    this.stop();
  }

  #move(event: PointerEvent, pixel: number): void {
    const before = this.#pixels.get(event.pointerId);
    if (before === undefined) return;
    // A menu can swallow the release.
    if (event.pointerType === 'mouse' && event.buttons === 0) return this.stop();
    this.#pixels.set(event.pointerId, pixel);
    const [, other] = [...this.#pixels].find(([id]) => id !== event.pointerId) ?? [];
    if (other !== undefined) {
      this.wasDragged = true;
      // Fingers that are one above the other would zoom without bound.
      const spread = (own: number): number => Math.max(24, Math.abs(own - other));
      return this.owner.pinch(spread(pixel) / spread(before), (before + other) / 2, (before - pixel) / 2);
    }
    const press = this.#press;
    if (!press) return;
    press.hasMoved ||=
      Math.abs(pixel - press.pixel) > clickTolerance({ touch: event.pointerType === 'touch' });
    if (!press.hasMoved) return;
    this.wasDragged = true;
    press.drag.move(pixel, event.altKey);
    this.owner.changed();
  }

  #lift({ pointerId }: PointerEvent): void {
    if (!this.#pixels.delete(pointerId) || this.isDown) return;
    const press = this.#press;
    this.#press = undefined;
    if (press?.hasMoved) press.drag.drop?.();
    else press?.drag.click?.(press.pixel);
    this.stop();
  }
}
