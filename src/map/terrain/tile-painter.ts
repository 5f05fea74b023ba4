import { settingsOf } from '../../features/terrain/settings.js';
import { problemFromFailure } from '../../features/terrain/terrain-model.js';
import type { Terrains } from '../../features/terrain/terrains.js';
import { sameJson } from '../../model/json.js';
import type { BackdropContext, BackdropPainter } from '../backdrop-painters.js';
import type { MapFrame } from '../map-frame.js';
import { createCanvas } from '../paint/canvas.js';
import type { Palette } from '../palette.js';
import { paintAnalysis } from './paint-analysis.js';
import { themeOf } from './tiles/colors.js';
import { tileSize } from './tiles/tile-grid.js';
import { TileStore, type TileInputs } from './tiles/tile-store.js';

/** A zoom passes through many scales, and only the one where it rests is worth drawing. */
const ZOOM_REST_MS = 90;

const darkPalettes = new WeakMap<Palette, boolean>();

/** Light ink means a dark theme. A host may give the colour in any notation, so a canvas is used to read it. */
function isDark(palette: Palette): boolean {
  if (!darkPalettes.has(palette)) {
    const context = createCanvas(1, 1);
    context.fillStyle = palette.ink;
    context.fillRect(0, 0, 1, 1);
    darkPalettes.set(palette, context.getImageData(0, 0, 1, 1).data[1]! > 128);
  }
  return darkPalettes.get(palette)!;
}

const haveSameMembers = (a: object, b: object | undefined): boolean =>
  Object.entries(a).every(([name, value]) => b && (b as Record<string, unknown>)[name] === value);

/** Paints a terrain layer from tiles, which a worker draws at the frame's exact scale. */
export class TilePainter implements BackdropPainter {
  readonly #stopped = new AbortController();
  readonly #tiles = new TileStore(this.#stopped.signal);
  #frame: MapFrame | undefined;
  #inputs: TileInputs | undefined;
  #painted: object | undefined;
  #tilesDrawn = 0;
  #zoomedAt = -Infinity;
  /** Resolves when the next tile is in, while any is on its way. */
  #drawing: Promise<void> | undefined;
  /** Set after a failure too, so that it is reported once. */
  #isStopped = false;

  constructor(
    private readonly context: BackdropContext,
    readonly terrains: Terrains,
  ) {
    // A hidden layer is not asked to paint, so its worker must end without waiting for that.
    terrains.signal.addEventListener('abort', () => this.dispose(), { signal: this.#stopped.signal });
  }

  paint(context: CanvasRenderingContext2D, frame: MapFrame, isBlank: boolean): void {
    if (this.#frame && this.#frame.resolution !== frame.resolution) this.#zoomedAt = performance.now();
    if (!frame.equals(this.#frame)) this.#frame = frame;
    const inputs = this.#currentInputs();
    const { analysis } = this.terrains;
    const palette = this.context.palette();
    const picture = {
      frame: this.#frame,
      inputs,
      palette,
      section: analysis.section,
      tiles: this.#tilesDrawn,
    };
    if (!isBlank && haveSameMembers(picture, this.#painted)) return;
    this.#painted = picture;
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    if (!inputs) return;
    this.#drawNext();
    this.#tiles.paint(context, frame, inputs);
    context.save();
    context.scale(frame.ratio, frame.ratio);
    paintAnalysis(context, frame, analysis, inputs.surface, { ...themeOf(inputs.style.isDark), ...palette });
    context.restore();
  }

  async settled(): Promise<void> {
    for (;;) {
      await this.terrains.settled();
      const inputs = this.#currentInputs();
      if (this.#isStopped || !inputs || this.#tiles.missing(this.#frame!, inputs).length === 0) return;
      this.#drawNext();
      await this.#drawing;
    }
  }

  dispose(): void {
    this.#isStopped = true;
    this.#stopped.abort();
  }

  #currentInputs(): TileInputs | undefined {
    const layer = this.context.layer();
    const { surface, mesh } = this.terrains.modelOf(layer) ?? {};
    const frame = this.#frame;
    if (!surface || !frame) return undefined;
    const { crs, heightUnit, surface: surfaceName, breaklines, ...display } = settingsOf(layer);
    const style = { ...display, isDark: isDark(this.context.palette()) };
    const { viewshed } = this.terrains.analysis;
    const inputs = {
      surface,
      mesh: style.mesh ? mesh : undefined,
      viewshed: viewshed?.surface === surface ? viewshed.cells : undefined,
      style: this.#inputs && sameJson(style, this.#inputs.style) ? this.#inputs.style : style,
      projection: frame.projection,
      size: tileSize(frame),
    };
    if (!haveSameMembers(inputs, this.#inputs)) this.#inputs = inputs;
    return this.#inputs;
  }

  #drawNext(): void {
    const [frame, inputs] = [this.#frame, this.#inputs];
    if (this.#drawing || this.#isStopped || !frame || !inputs) return;
    const [inView] = this.#tiles.missing(frame, inputs);
    const coord = inView ?? this.#tiles.missingNearby(frame, inputs)[0];
    if (!coord) return;
    const rest = this.#zoomedAt + ZOOM_REST_MS - performance.now();
    const work = async (): Promise<void> => {
      if (rest > 0) return new Promise((resolve) => setTimeout(resolve, rest));
      await this.#tiles.draw(coord, frame, inputs);
      // A tile outside the view needs no repaint, unless the map has moved while it was drawn.
      if (!inView && frame === this.#frame) return;
      this.#tilesDrawn += 1;
      this.context.repaint();
    };
    this.#drawing = work()
      .catch((error: unknown) => {
        if (!this.#isStopped)
          this.context.editor.report(problemFromFailure(error, this.context.layer().name));
        this.#isStopped = true;
      })
      .then(() => {
        this.#drawing = undefined;
        this.#drawNext();
      });
  }
}
