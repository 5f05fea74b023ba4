import { lazy, type Lazy } from '../../async/lazy.js';
import type { Position } from '../../geometry/position.js';
import type { Path } from '../../model/geometry.js';
import { ProblemError } from '../../problems/problem.js';
import { repaint, type Painter } from '../canvas-layer.js';
import type { MapFrame } from '../map-frame.js';
import { tracePaths } from '../paint/canvas.js';
import type { Palette } from '../palette.js';

interface Countries {
  readonly land: readonly Path[];
  readonly borders: readonly Path[];
}

/** Each path is whole steps of x and y from the point before. */
interface Packed {
  readonly perDegree: number;
  readonly land: number[][];
  readonly borders: number[][];
}

function unpack({ countriesJson }: { countriesJson: string }): Countries {
  const { perDegree, land, borders } = JSON.parse(countriesJson) as Packed;
  const pathOf = (steps: number[]): Path => {
    let [x, y] = [0, 0];
    return Array.from({ length: steps.length / 2 }, (_, index): Position => {
      x += steps[2 * index]!;
      y += steps[2 * index + 1]!;
      return [x / perDegree, y / perDegree];
    });
  };
  return { land: land.map(pathOf), borders: borders.map(pathOf) };
}

/** The message is only the cause, since the map puts it into a sentence of its own. */
const notLoaded = (cause: string): ProblemError => new ProblemError('not-loaded', cause, { cause });

export const outlines = {
  coarse: lazy(() => import('./coarse.generated.js').then(unpack), notLoaded),
  fine: lazy(() => import('./fine.generated.js').then(unpack), notLoaded),
};

/** Closer than this, the corners of the coarse outlines show. */
const FINE_BELOW_METRES = 9000;

/** Land, water and borders from the package's own files. */
export class NaturalEarth implements Painter {
  /** Each map asks once for each level of detail, so that it reports a failure once. */
  readonly #requests = new Map<Lazy<Countries>, Promise<void>>();
  #painted: { frame: MapFrame; palette: Palette; countries: Countries } | undefined;

  constructor(
    private readonly palette: () => Palette,
    private readonly onLoad: () => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  paint(context: CanvasRenderingContext2D, frame: MapFrame, isBlank: boolean): void {
    // The fine outlines are ten times heavier, so they wait until there is a picture.
    const coarse = this.#request(outlines.coarse);
    const countries =
      (coarse && frame.metresPerPixel < FINE_BELOW_METRES && this.#request(outlines.fine)) || coarse;
    const palette = this.palette();
    const last = this.#painted;
    if (
      !countries ||
      (!isBlank && last?.frame === frame && last.palette === palette && last.countries === countries)
    )
      return;
    this.#painted = { frame, palette, countries };
    const trace = (paths: readonly Path[], closed: boolean): void => {
      context.beginPath();
      for (const path of paths) tracePaths(context, frame.toPixelPaths(path, closed), closed);
    };
    repaint(context, frame, () => {
      context.fillStyle = palette.water;
      context.fillRect(0, 0, frame.width + 1, frame.height + 1);
      trace(countries.land, true);
      context.fillStyle = palette.land;
      context.fill();
      trace(countries.borders, false);
      context.strokeStyle = palette.border;
      context.lineJoin = 'round';
      context.stroke();
    });
  }

  async settled(): Promise<void> {
    await Promise.all(this.#requests.values());
  }

  #request(countries: Lazy<Countries>): Countries | undefined {
    if (!countries.value && !this.#requests.has(countries))
      this.#requests.set(countries, countries.load().then(this.onLoad, this.onError));
    return countries.value;
  }
}
