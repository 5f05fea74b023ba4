// For lists that render only the rows in sight. Each row is as high as a control.
import type { ReactiveControllerHost } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { clamp } from '../../geometry/numbers.js';

/** Extra rows rendered beyond each end of the viewport, so that a quick scroll shows no gap. */
const OVERSCAN_ROWS = 6;

/** Sets a custom property through the CSSOM, which a strict content security policy allows. */
export const cssNumber = (name: string, value: number): unknown =>
  ref((element) => (element as HTMLElement | undefined)?.style.setProperty(name, String(value)));

/** What a scrolling element shows of its rows, in its own pixels. */
export class RowViewport {
  element: HTMLElement | undefined;
  top = 0;
  height = 0;
  rowHeight = 30;
  readonly #resizes = new ResizeObserver(() => this.measure());

  constructor(private readonly host: ReactiveControllerHost) {}

  /** The `ref` of the element that scrolls. */
  readonly attach = (element: Element | undefined): void => {
    this.#resizes.disconnect();
    this.element = element as HTMLElement | undefined;
    if (element) this.#resizes.observe(element);
  };

  /** Its `scroll` listener. */
  readonly measure = (): void => {
    const { element } = this;
    if (!element) return;
    [this.top, this.height] = [element.scrollTop, element.clientHeight];
    this.rowHeight = parseFloat(getComputedStyle(element).getPropertyValue('--_control')) || this.rowHeight;
    this.host.requestUpdate();
  };

  rowsToRender(size: number): [start: number, end: number] {
    const count = Math.ceil(this.height / this.rowHeight) + 2 * OVERSCAN_ROWS;
    const start = clamp(Math.floor(this.top / this.rowHeight) - OVERSCAN_ROWS, 0, size - count);
    return [start, start + count];
  }
}
