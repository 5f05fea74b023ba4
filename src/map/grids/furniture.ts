import type Layer from 'ol/layer/Layer.js';
import type { Extent } from '../../geometry/extent.js';
import { repaint, type Painter } from '../canvas-layer.js';
import type { Frame } from '../frame.js';
import { zIndexes, type OverlayMap } from '../overlay-map.js';
import { tracePaths } from '../paint/canvas.js';
import type { Palette } from '../palette.js';
import type { paintGrids } from './paint-grids.js';
import { paintScaleBar, scaleBarOf } from './scale-bar.js';

export interface Furnishing {
  mgrsGrid: boolean;
  graticule: boolean;
  scaleBar: boolean;
}

const BAR_WIDTH = 200;
const BAR_HEIGHT = 30;

/** Covers what is not the earth, and draws its edge. The context is in CSS pixels. */
export function paintBeyondHorizon(context: CanvasRenderingContext2D, frame: Frame, palette: Palette): void {
  const { horizon, ol, worldWidth } = frame.projection;
  if (!horizon) return;
  const [, bottom = 0, , top = 0] = ol.getExtent();
  const rim = worldWidth ? [] : frame.toPixelPaths(horizon.outline, true, 1);
  const traceEarth = (): void => {
    if (worldWidth) context.rect(-1, frame.pixelY(top), frame.width + 2, (top - bottom) / frame.resolution);
    tracePaths(context, rim, true);
  };
  context.save();
  context.beginPath();
  context.rect(0, 0, frame.width + 1, frame.height + 1);
  traceEarth();
  context.fillStyle = palette.land;
  context.fill('evenodd');
  context.fillStyle = context.strokeStyle = palette.border;
  context.globalAlpha = 0.35;
  context.fill('evenodd');
  context.globalAlpha = 1;
  context.beginPath();
  traceEarth();
  context.stroke();
  context.restore();
}

/** What a map shows of its own geometry: the edge of the earth, the grids and the scale bar. */
export class Furniture {
  /** For the map's element to place. */
  readonly scaleBar = document.createElement('canvas');
  readonly #horizon: Layer;
  readonly #grids: Layer;
  #shown: Furnishing = { mgrsGrid: false, graticule: false, scaleBar: false };
  #paintGrids: typeof paintGrids | undefined;

  /** `covers` gives the elements that lie over the map. */
  constructor(
    private readonly map: OverlayMap,
    private readonly covers: () => Iterable<Element>,
  ) {
    this.#horizon = this.#addStill(paintBeyondHorizon, zIndexes.tiles + 1);
    this.#grids = this.#addStill(
      (...given) => this.#paintGrids?.(...given, { ...this.#shown, covered: this.#covered() }),
      zIndexes.grids,
    );
    Object.assign(this.scaleBar, { className: 'scale-bar', part: 'scale-bar', role: 'img', hidden: true });
    this.scaleBar.style.width = `${BAR_WIDTH}px`;
    map.ol.on('postrender', () => this.#paintBar());
  }

  async show({ mgrsGrid, graticule, scaleBar }: Furnishing): Promise<void> {
    this.#horizon.setVisible(this.map.camera.projection.horizon !== undefined);
    this.#grids.setVisible(mgrsGrid || graticule);
    this.#shown = { mgrsGrid, graticule, scaleBar };
    if (mgrsGrid || graticule) this.#paintGrids ??= (await import('./paint-grids.js')).paintGrids;
    this.map.ol.render();
  }

  /** A map renders on every move of the pointer, so these are painted only when what they depend on changes. */
  #addStill(paint: typeof paintBeyondHorizon, zIndex: number): Layer {
    let painted: unknown[] = [];
    const painter: Painter = {
      paint: (context, frame, isBlank) => {
        const { palette } = this.map;
        const causes = [frame, palette, this.#shown, this.#paintGrids];
        if (!isBlank && causes.every((cause, index) => cause === painted[index])) return;
        painted = causes;
        repaint(context, frame, () => paint(context, frame, palette));
      },
    };
    const layer = this.map.addPainter(painter, zIndex);
    layer.setVisible(false);
    return layer;
  }

  #covered(): Extent[] {
    const pixelAt = (clientX: number, clientY: number) => this.map.ol.getEventPixel({ clientX, clientY });
    return Array.from(this.covers(), (cover) => {
      const { left, top, right, bottom } = cover.getBoundingClientRect();
      const [[x1 = 0, y1 = 0], [x2 = 0, y2 = 0]] = [pixelAt(left, top), pixelAt(right, bottom)];
      return [x1, y1, x2, y2];
    });
  }

  #paintBar(): void {
    const { scaleBar: canvas, map } = this;
    const { frame } = map.camera;
    const bar = this.#shown.scaleBar ? scaleBarOf(frame) : undefined;
    canvas.hidden = !bar;
    if (!bar) return;
    [canvas.width, canvas.height] = [BAR_WIDTH * frame.ratio, BAR_HEIGHT * frame.ratio];
    canvas.ariaLabel = bar.text;
    const context = canvas.getContext('2d')!;
    repaint(context, frame, () => paintScaleBar(context, frame, map.palette, [8, BAR_HEIGHT - 3]));
  }
}
