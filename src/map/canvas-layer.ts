import Layer from 'ol/layer/Layer.js';
import type { FrameState } from 'ol/Map.js';
import type { MapFrame } from './map-frame.js';

export interface Painter {
  /**
   * Brings the canvas up to date. It is in device pixels and untransformed, and holds what was last painted
   * unless `isBlank`.
   */
  paint(context: CanvasRenderingContext2D, frame: MapFrame, isBlank: boolean): void;
}

/** A picture that took longer than this is moved as a bitmap during gestures, and painted again after them. */
const QUICK_PAINT_MS = 4;

/** An OpenLayers layer that gives a painter a canvas the size of the view. */
export class CanvasLayer extends Layer {
  readonly #canvas = document.createElement('canvas');
  #painted: MapFrame | undefined;
  #wholePaintMs = 0;

  constructor(
    private readonly painter: Painter,
    private readonly currentFrame: () => MapFrame,
    zIndex: number,
  ) {
    super({ zIndex, render: (state) => this.#render(state) });
    Object.assign(this.#canvas.style, { position: 'absolute', left: '0', top: '0', transformOrigin: '0 0' });
  }

  #render({ viewHints }: FrameState): HTMLElement {
    this.#canvas.style.opacity = String(this.getOpacity());
    const frame = this.currentFrame();
    const painted = this.#painted;
    const hasMoved = !frame.equals(painted);
    const isMoving = viewHints.some((count) => count > 0);
    if (hasMoved && isMoving && this.#wholePaintMs > QUICK_PAINT_MS && frame.hasSameCanvas(painted)) {
      const scale = painted.resolution / frame.resolution;
      const left = frame.pixelX(painted.center[0]) - (scale * frame.width) / 2;
      const top = frame.pixelY(painted.center[1]) - (scale * frame.height) / 2;
      this.#canvas.style.transform = `translate(${left}px, ${top}px) scale(${scale})`;
      return this.#canvas;
    }
    const isBlank = !frame.hasSameCanvas(painted);
    if (isBlank) this.#resize(frame);
    const start = performance.now();
    this.painter.paint(this.#canvas.getContext('2d')!, frame, isBlank);
    const elapsed = performance.now() - start;
    this.#wholePaintMs = hasMoved ? elapsed : Math.max(elapsed, this.#wholePaintMs);
    this.#painted = frame;
    this.#canvas.style.transform = '';
    return this.#canvas;
  }

  /** One canvas pixel for each device pixel, even where the ratio is not whole, or the browser would blur it. */
  #resize({ canvasSize, ratio, isStretched }: MapFrame): void {
    const canvas = this.#canvas;
    // A stretched frame is soon followed by another, and reusing a large enough canvas is quicker than resizing it.
    const canReuse = isStretched && canvasSize.width <= canvas.width && canvasSize.height <= canvas.height;
    if (!canReuse) Object.assign(canvas, canvasSize);
    canvas.style.width = `${canvas.width / ratio}px`;
    canvas.style.height = `${canvas.height / ratio}px`;
  }
}

/** Wipes the canvas, and calls `paint` with it scaled to CSS pixels. */
export function repaint(context: CanvasRenderingContext2D, { ratio }: MapFrame, paint: () => void): void {
  context.clearRect(0, 0, context.canvas.width, context.canvas.height);
  context.save();
  context.scale(ratio, ratio);
  paint();
  context.restore();
}
