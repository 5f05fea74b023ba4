import type { Pixel } from '../../editor/map-view.js';
import type { Extent } from '../../geometry/extent.js';
import { clamp } from '../../geometry/numbers.js';
import type { Chart } from '../../print/chart/chart-layout.js';
import { paintChart } from '../../print/chart/paint-chart.js';
import { pixelIn } from '../shared/page-scale.js';

const MARGIN = 14;
const [LARGEST_FIT, LARGEST_SCALE, SMALLEST_SCALE] = [1.4, 4, 0.25];
/** A chart starts no smaller than this, at which its names have 10 pixels. */
const LEGIBLE_SCALE = 0.85;
/** Below this scale a symbol is only a few pixels high, and so many of them would slow panning for nothing. */
const [COARSE_SCALE, COARSE_UNITS] = [0.2, 300];
const DRAG_THRESHOLD = 5;
/** So much of the chart stays in sight, however far it is dragged. */
const KEPT_IN_SIGHT = 60;
const WHEEL_PIXELS_PER_DOUBLING = 300;
const PIXELS_PER_WHEEL_LINE = 30;

/**
 * Pans and zooms a chart. The frame holds a canvas, on which this paints, and `.units`, which it moves to match.
 * Until the user moves the chart, that stays fitted to the frame, as far as it is legible so.
 */
export class ChartViewport {
  #chart: Chart | undefined;
  #origin: Pixel = [0, 0];
  #scale = 1;
  #isFitted = true;
  /** Set once the user has asked for the whole chart, however small that makes it. */
  #fitsWhole = false;
  #painting: number | undefined;
  readonly #pointers = new Map<number, Pixel>();
  #hasDragged = false;
  readonly #canvas: HTMLCanvasElement;
  readonly #listening = new AbortController();
  readonly #resizes = new ResizeObserver(() => this.#paint());

  constructor(
    readonly frame: HTMLElement,
    private readonly leavesWheelToPage: () => boolean,
  ) {
    const { signal } = this.#listening;
    this.#canvas = frame.querySelector('canvas')!;
    this.#resizes.observe(frame);
    // The canvas's colour has a transition, which tells of a change of theme.
    this.#canvas.addEventListener('transitionend', () => this.#schedule(), { signal });
    frame.addEventListener('wheel', this.#wheel, { signal, passive: false });
    frame.addEventListener('pointerdown', this.#press, { signal });
    frame.addEventListener('pointermove', this.#move, { signal });
    for (const type of ['pointerup', 'pointercancel', 'pointerleave'] as const)
      frame.addEventListener(type, ({ pointerId }) => this.#pointers.delete(pointerId), { signal });
    frame.addEventListener('click', (event) => this.#hasDragged && event.stopImmediatePropagation(), {
      signal,
      capture: true,
    });
  }

  dispose(): void {
    this.#listening.abort();
    this.#resizes.disconnect();
    cancelAnimationFrame(this.#painting ?? 0);
  }

  show(chart: Chart, { fits }: { fits: boolean }): void {
    if (chart === this.#chart) return;
    this.#chart = chart;
    if (fits) [this.#isFitted, this.#fitsWhole] = [true, false];
    this.#paint();
  }

  fit(): void {
    this.#isFitted = this.#fitsWhole = true;
    this.#paint();
  }

  panBy(x: number, y: number): void {
    this.#origin = [this.#origin[0] + x, this.#origin[1] + y];
    this.#isFitted = false;
    this.#schedule();
  }

  /** What is at the pixel stays there. */
  zoomBy(factor: number, [x, y]: Pixel = [this.frame.clientWidth / 2, this.frame.clientHeight / 2]): void {
    const scale = clamp(this.#scale * factor, Math.min(SMALLEST_SCALE, this.#fittingScale), LARGEST_SCALE);
    const growth = scale / this.#scale - 1;
    this.#scale = scale;
    this.panBy(growth * (this.#origin[0] - x), growth * (this.#origin[1] - y));
  }

  /** Pans no further than it takes to show a box of the chart. */
  reveal(box: Extent): void {
    if (this.#isFitted && this.#scale <= this.#fittingScale) return;
    const shiftOf = (axis: 0 | 1, size: number): number => {
      const edgeAt = (index: number): number => this.#origin[axis] + this.#scale * box[index]!;
      return Math.max(MARGIN - edgeAt(axis), Math.min(0, size - MARGIN - edgeAt(axis + 2)));
    };
    const [x, y] = [shiftOf(0, this.frame.clientWidth), shiftOf(1, this.frame.clientHeight)];
    if (x || y) this.panBy(x, y);
  }

  get #fittingScale(): number {
    const { width = 1, height = 1 } = this.#chart ?? {};
    const roomIn = (size: number): number => Math.max(1, size - 2 * MARGIN);
    return Math.min(
      LARGEST_FIT,
      roomIn(this.frame.clientWidth) / width,
      roomIn(this.frame.clientHeight) / height,
    );
  }

  readonly #wheel = (event: WheelEvent): void => {
    if (this.leavesWheelToPage() && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels =
      event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
    // A pinch on a touchpad arrives with Control, and in much smaller steps.
    const doublings = (-pixels / WHEEL_PIXELS_PER_DOUBLING) * (event.ctrlKey ? 3 : 1);
    this.zoomBy(2 ** clamp(doublings, -0.5, 0.5), pixelIn(this.frame, event));
  };

  readonly #press = (event: PointerEvent): void => {
    if (event.button > 1) return;
    this.#pointers.set(event.pointerId, pixelIn(this.frame, event));
    this.#hasDragged = this.#pointers.size > 1;
  };

  readonly #move = (event: PointerEvent): void => {
    const from = this.#pointers.get(event.pointerId);
    if (!from) return;
    const to = pixelIn(this.frame, event);
    const distance = (a: Pixel, b: Pixel): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
    if (!this.#hasDragged && distance(from, to) < DRAG_THRESHOLD) return;
    this.#hasDragged = true;
    // Capturing at the press would take the click away from the unit under it.
    this.frame.setPointerCapture(event.pointerId);
    this.#pointers.set(event.pointerId, to);
    const other = [...this.#pointers.values()].find((pixel) => pixel !== to);
    const share = other ? 0.5 : 1;
    this.panBy(share * (to[0] - from[0]), share * (to[1] - from[1]));
    if (other && distance(from, other) > 0)
      this.zoomBy(distance(to, other) / distance(from, other), [
        (to[0] + other[0]) / 2,
        (to[1] + other[1]) / 2,
      ]);
  };

  #schedule(): void {
    this.#painting ??= requestAnimationFrame(() => this.#paint());
  }

  #paint(): void {
    cancelAnimationFrame(this.#painting ?? 0);
    this.#painting = undefined;
    const [chart, { clientWidth: width, clientHeight: height }] = [this.#chart, this.frame];
    if (!chart || width * height === 0) return;
    if (this.#isFitted) this.#scale = Math.max(this.#fittingScale, this.#fitsWhole ? 0 : LEGIBLE_SCALE);
    const scale = this.#scale;
    const placed = (axis: 0 | 1, room: number, size: number): number => {
      if (!this.#isFitted) return clamp(this.#origin[axis], KEPT_IN_SIGHT - size, room - KEPT_IN_SIGHT);
      if (size <= room - 2 * MARGIN) return (room - size) / 2;
      // What does not fit starts with its head in sight.
      const { box } = chart.units[0]!;
      return clamp((room - scale * (box[axis] + box[axis + 2]!)) / 2, room - MARGIN - size, MARGIN);
    };
    const [x, y] = (this.#origin = [
      placed(0, width, scale * chart.width),
      placed(1, height, scale * chart.height),
    ]);
    this.frame.querySelector<HTMLElement>('.units')!.style.transform =
      `matrix(${scale}, 0, 0, ${scale}, ${x}, ${y})`;

    const ratio = devicePixelRatio;
    Object.assign(this.#canvas, { width: Math.round(width * ratio), height: Math.round(height * ratio) });
    const context = this.#canvas.getContext('2d')!;
    context.setTransform(ratio * scale, 0, 0, ratio * scale, ratio * x, ratio * y);
    paintChart(context, chart, {
      ink: getComputedStyle(this.#canvas).color,
      within: [-x / scale, -y / scale, (width - x) / scale, (height - y) / scale],
      isCoarse: scale < COARSE_SCALE && chart.units.length > COARSE_UNITS,
    });
  }
}
