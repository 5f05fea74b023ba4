import { sameJson } from '../../model/json.js';
import type { BackdropContext, BackdropPainter } from '../backdrop-painters.js';
import type { Frame } from '../frame.js';
import { createCanvas } from '../paint/canvas.js';
import type { Palette } from '../palette.js';
import { settingsOf } from './source.js';
import { paintStudy } from './study/paint-study.js';
import { failureOf } from './terrain-model.js';
import { terrainsOf, type Terrains } from './terrains.js';
import { themeOf } from './tiles/colors.js';
import { tileSize } from './tiles/tile-grid.js';
import { TileStore, type Edition } from './tiles/tile-store.js';

/** A zoom passes through many scales, and only the one where it rests is worth drawing. */
const ZOOM_REST_MS = 90;

const darkPalettes = new WeakMap<Palette, boolean>();

/** Light ink means dark ground. A host may give it in any notation, which only a canvas can read. */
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

/** Paints a terrain layer from tiles, which are drawn off the page's thread for the very pixels of the frame. */
export class TerrainPainter implements BackdropPainter {
  readonly #tiles = new TileStore();
  readonly #terrains: Terrains;
  #frame: Frame | undefined;
  #edition: Edition | undefined;
  #painted: object | undefined;
  #tilesDrawn = 0;
  #zoomedAt = -Infinity;
  /** Resolves when the next tile is in, while any is on its way. */
  #drawing: Promise<void> | undefined;
  #isStopped = false;

  constructor(private readonly context: BackdropContext) {
    this.#terrains = terrainsOf(context.editor);
  }

  paint(context: CanvasRenderingContext2D, frame: Frame, isBlank: boolean): void {
    if (this.#frame && this.#frame.resolution !== frame.resolution) this.#zoomedAt = performance.now();
    if (!frame.equals(this.#frame)) this.#frame = frame;
    const edition = this.#currentEdition();
    const { study } = this.#terrains;
    const palette = this.context.palette();
    const picture = { frame: this.#frame, edition, palette, section: study.section, tiles: this.#tilesDrawn };
    if (!isBlank && haveSameMembers(picture, this.#painted)) return;
    this.#painted = picture;
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    if (!edition) return;
    this.#drawNext();
    this.#tiles.paint(context, frame, edition);
    context.save();
    context.scale(frame.ratio, frame.ratio);
    paintStudy(context, frame, study, edition.ground, { ...themeOf(edition.look.isDark), ...palette });
    context.restore();
  }

  async settled(): Promise<void> {
    for (;;) {
      await this.#terrains.settled();
      const edition = this.#currentEdition();
      if (this.#isStopped || !edition || this.#tiles.missing(this.#frame!, edition).length === 0) return;
      this.#drawNext();
      await this.#drawing;
    }
  }

  dispose(): void {
    this.#isStopped = true;
    this.#tiles.close();
  }

  #currentEdition(): Edition | undefined {
    const layer = this.context.layer();
    const { ground, mesh } = this.#terrains.modelOf(layer) ?? {};
    const frame = this.#frame;
    if (!ground || !frame) return undefined;
    const { crs, heightUnit, surface, breaklines, ...display } = settingsOf(layer);
    const look = { ...display, isDark: isDark(this.context.palette()) };
    const { viewshed } = this.#terrains.study;
    const edition = {
      ground,
      mesh: look.mesh ? mesh : undefined,
      viewshed: viewshed?.ground === ground ? viewshed.cells : undefined,
      look: this.#edition && sameJson(look, this.#edition.look) ? this.#edition.look : look,
      projection: frame.projection,
      size: tileSize(frame),
    };
    if (!haveSameMembers(edition, this.#edition)) this.#edition = edition;
    return this.#edition;
  }

  #drawNext(): void {
    const [frame, edition] = [this.#frame, this.#edition];
    if (this.#drawing || this.#isStopped || !frame || !edition) return;
    const [inView] = this.#tiles.missing(frame, edition);
    const place = inView ?? this.#tiles.missingNearby(frame, edition)[0];
    if (!place) return;
    const rest = this.#zoomedAt + ZOOM_REST_MS - performance.now();
    const work = async (): Promise<void> => {
      if (rest > 0) return new Promise((resolve) => setTimeout(resolve, rest));
      await this.#tiles.draw(place, frame, edition);
      // A tile from out of sight may have been panned into it meanwhile.
      if (!inView && frame === this.#frame) return;
      this.#tilesDrawn += 1;
      this.context.repaint();
    };
    this.#drawing = work()
      .catch((error: unknown) => {
        if (!this.#isStopped) this.context.editor.report(failureOf(error, this.context.layer().name));
        this.#isStopped = true;
      })
      .then(() => {
        this.#drawing = undefined;
        this.#drawNext();
      });
  }
}
