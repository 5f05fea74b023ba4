import type Layer from 'ol/layer/Layer.js';
import { lazy } from '../../async/lazy.js';
import type { Extent } from '../../geometry/extent.js';
import { repaint, type Painter } from '../canvas-layer.js';
import type { MapFrame } from '../map-frame.js';
import { zIndexes, type OverlayMap } from '../overlay-map.js';
import { tracePaths } from '../paint/canvas.js';
import type { Palette } from '../palette.js';
import { paintScaleBar, scaleBarOf } from './scale-bar.js';

export interface GridsAndScaleBarOptions {
  mgrsGrid: boolean;
  graticule: boolean;
  scaleBar: boolean;
}

const gridCode = lazy(() => import('./paint-grids.js'));

const BAR_WIDTH = 200;
const BAR_HEIGHT = 30;

/** Shades what lies beyond the horizon, and draws the horizon. The context is in CSS pixels. */
export function paintBeyondHorizon(
  context: CanvasRenderingContext2D,
  frame: MapFrame,
  palette: Palette,
): void {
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

/** Paints what belongs to the map and not to the overlay: the horizon, the grids and the scale bar. */
export class GridsAndScaleBar {
  /** The map's element puts this in its own DOM. */
  readonly scaleBar = document.createElement('canvas');
  readonly #horizon: Layer;
  readonly #grids: Layer;
  #shown: GridsAndScaleBarOptions = { mgrsGrid: false, graticule: false, scaleBar: false };

  /** `covers` gives the elements that lie over the map. */
  constructor(
    private readonly map: OverlayMap,
    private readonly covers: () => Iterable<Element>,
  ) {
    this.#horizon = this.#addCachedLayer(paintBeyondHorizon, zIndexes.tiles + 1);
    this.#grids = this.#addCachedLayer(
      (...given) => gridCode.value?.paintGrids(...given, { ...this.#shown, covered: this.#coveredBoxes() }),
      zIndexes.grids,
    );
    Object.assign(this.scaleBar, { className: 'scale-bar', part: 'scale-bar', role: 'img', hidden: true });
    this.scaleBar.style.width = `${BAR_WIDTH}px`;
    map.ol.on('postrender', () => this.#paintScaleBar());
  }

  async show({ mgrsGrid, graticule, scaleBar }: GridsAndScaleBarOptions): Promise<void> {
    this.#horizon.setVisible(this.map.camera.projection.horizon !== undefined);
    this.#grids.setVisible(mgrsGrid || graticule);
    this.#shown = { mgrsGrid, graticule, scaleBar };
    if (mgrsGrid || graticule) await gridCode.load();
    this.map.ol.render();
  }

  /** A map renders on every move of the pointer, so these are painted only when what they depend on changes. */
  #addCachedLayer(paint: typeof paintBeyondHorizon, zIndex: number): Layer {
    let painted: unknown[] = [];
    const painter: Painter = {
      paint: (context, frame, isBlank) => {
        const { palette } = this.map;
        const inputs = [frame, palette, this.#shown, gridCode.value];
        if (!isBlank && inputs.every((input, index) => input === painted[index])) return;
        painted = inputs;
        repaint(context, frame, () => paint(context, frame, palette));
      },
    };
    const layer = this.map.addPainter(painter, zIndex);
    layer.setVisible(false);
    return layer;
  }

  #coveredBoxes(): Extent[] {
    const pixelAt = (clientX: number, clientY: number) => this.map.ol.getEventPixel({ clientX, clientY });
    return Array.from(this.covers(), (cover) => {
      const { left, top, right, bottom } = cover.getBoundingClientRect();
      const [[x1 = 0, y1 = 0], [x2 = 0, y2 = 0]] = [pixelAt(left, top), pixelAt(right, bottom)];
      return [x1, y1, x2, y2];
    });
  }

  #paintScaleBar(): void {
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
