import type { Editor } from '../../editor/editor.js';
import { stoppedSourceTypes } from '../../features/source-types.js';
import { backdropPainters, type BackdropPainter } from '../../map/backdrop-painters.js';
import type { Basemap } from '../../map/basemap/basemap.js';
import { NaturalEarth } from '../../map/basemap/natural-earth.js';
import { MapFrame } from '../../map/map-frame.js';
import { paperPalette } from '../../map/palette.js';
import type { Layer } from '../../model/overlay.js';
import { problem, ProblemError, type Problem } from '../../problems/problem.js';
import { createStripCanvas, splitIntoStrips } from '../canvas-strips.js';
import { lightnessOf, type BackgroundStrip } from '../display-list.js';
import { PIXELS_PER_INCH } from '../layout.js';
import type { PagePlan } from '../plan.js';
import type { TileCount } from './tiles.js';

/** Land is white, so that it takes no ink. */
const backgroundPalette = { ...paperPalette, land: '#ffffff', water: '#dcebf3', halo: '#ffffff' };

/** The basemap, scans, terrain and reference layers of a page, painted one strip at a time. */
export class PageBackground {
  readonly #tiles: TileCount = { loaded: 0, failed: 0 };
  readonly #missingLayers: Layer[] = [];
  readonly #painters: { painter: BackdropPainter; opacity: number }[] = [];
  #needsRepaint = false;

  constructor(
    private readonly plan: PagePlan,
    private readonly basemap: Basemap | undefined,
    private readonly signal: AbortSignal,
  ) {}

  async load(editor: Editor): Promise<void> {
    const [palette, repaint] = [() => backgroundPalette, () => void (this.#needsRepaint = true)];
    if (this.basemap?.showsCountries && !this.basemap.tiles) {
      const fail = (error: unknown): never => {
        throw error;
      };
      this.#painters.push({ painter: new NaturalEarth(palette, repaint, fail), opacity: 1 });
    }
    const stopped = stoppedSourceTypes(editor);
    for (const layer of this.plan.layers.filter(({ source }) => source && !stopped.includes(source.type))) {
      const content = editor.state.contents.get(layer.id);
      const painter =
        content &&
        (await backdropPainters.get(layer.source!.type)?.({
          editor,
          content,
          layer: () => layer,
          palette,
          repaint,
        }));
      if (painter) this.#painters.push({ painter, opacity: layer.opacity ?? 1 });
      else this.#missingLayers.push(layer);
    }
  }

  dispose(): void {
    for (const { painter } of this.#painters) painter.dispose?.();
  }

  get problems(): Problem[] {
    const { failed } = this.#tiles;
    return [
      ...this.#missingLayers.map(({ name }) =>
        problem(
          'print-layer-missing',
          `The file of the layer “${name}” is not at hand, so it is not on the page.`,
          { name },
        ),
      ),
      ...(failed > 0
        ? [
            problem(
              'print-tiles-missing',
              `${failed} tiles of the basemap could not be loaded, and have left gaps.`,
              { failed },
            ),
          ]
        : []),
    ];
  }

  stripsOf(frame: MapFrame): BackgroundStrip[] {
    if (this.#painters.length === 0 && !this.basemap?.tiles) return [];
    const { layout, settings } = this.plan;
    const ratio = settings.dpi / PIXELS_PER_INCH;
    const [left, top, right, bottom] = layout.map.map((pixels) => Math.round(pixels * ratio)) as [
      number,
      number,
      number,
      number,
    ];
    return splitIntoStrips(right - left, bottom - top, settings.dpi).map(([first, last]) => {
      const box = [left / ratio, (top + first) / ratio, right / ratio, (top + last) / ratio] as const;
      const [x, y] = [(box[0] + box[2]) / 2 - layout.map[0], (box[1] + box[3]) / 2 - layout.map[1]];
      const center = [
        frame.center[0] + (x - frame.width / 2) * frame.resolution,
        frame.center[1] - (y - frame.height / 2) * frame.resolution,
      ] as const;
      const part = new MapFrame(
        frame.projection,
        center,
        frame.resolution,
        box[2] - box[0],
        box[3] - box[1],
        ratio,
      );
      return { box, paint: () => this.#paint(part, right - left, last - first) };
    });
  }

  async #paint(frame: MapFrame, width: number, height: number): Promise<HTMLCanvasElement> {
    const { transparent, monochrome } = this.plan.settings;
    const context = createStripCanvas(width, height);
    context.fillStyle = 'white';
    if (!transparent) context.fillRect(0, 0, width, height);
    if (this.basemap?.tiles) await this.#paintTiles(context, frame, this.basemap);
    for (const { painter, opacity } of this.#painters) {
      const own = createStripCanvas(width, height);
      await this.#paintUntilLoaded(painter, own, frame);
      context.globalAlpha = opacity;
      context.drawImage(own.canvas, 0, 0);
      own.canvas.width = 0;
    }
    if (monochrome) {
      const image = context.getImageData(0, 0, width, height);
      const { data } = image;
      for (let at = 0; at < data.length; at += 4)
        data[at] = data[at + 1] = data[at + 2] = lightnessOf(data[at]!, data[at + 1]!, data[at + 2]!);
      context.putImageData(image, 0, 0);
    }
    return context.canvas;
  }

  /** A painter shows what it has at once, and asks to paint again when it has more. */
  async #paintUntilLoaded(
    painter: BackdropPainter,
    context: CanvasRenderingContext2D,
    frame: MapFrame,
  ): Promise<void> {
    do {
      this.signal.throwIfAborted();
      this.#needsRepaint = false;
      context.clearRect(0, 0, context.canvas.width, context.canvas.height);
      painter.paint(context, frame, true);
      await painter.settled?.();
    } while (this.#needsRepaint);
  }

  async #paintTiles(context: CanvasRenderingContext2D, frame: MapFrame, basemap: Basemap): Promise<void> {
    const { paintTiles } = await import('./tiles.js');
    await paintTiles(context, frame, basemap, this.#tiles, this.signal);
    if (this.#tiles.loaded > 0 || this.#tiles.failed === 0) return;
    const message =
      "The basemap's server does not allow its tiles to be exported, or cannot be reached. The page can be made without the basemap.";
    throw new ProblemError('print-tiles-refused', message);
  }
}
