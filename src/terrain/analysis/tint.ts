import { refuseOption } from '../checks.js';
import { countSteps, type ProgressOptions } from '../progress.js';
import { checkGrid, type ElevationGrid } from './grid.js';

export interface TintStop {
  readonly elevation: number;
  /** Each from 0 to 255. Opaque by default. */
  readonly color: readonly [red: number, green: number, blue: number, alpha?: number];
}

export interface TintOptions extends ProgressOptions {
  /** Gives each height the colour of the stop at or below it, as an atlas does, instead of blending. */
  readonly stepped?: boolean;
}

function checkStops(stops: readonly TintStop[]): void {
  const heights = stops.map(({ elevation }) => elevation);
  const isRising = heights.every((z, i) => Number.isFinite(z) && z >= (heights[i - 1] ?? z));
  if (stops.length === 0 || !isRising)
    refuseOption('stops', `[${heights.join()}]`, 'heights in rising order');
  for (const { color } of stops) {
    const isValid =
      Array.isArray(color) &&
      [3, 4].includes(color.length) &&
      color.every((part = 0) => part >= 0 && part <= 255);
    if (!isValid) refuseOption('color', color, 'three or four numbers from 0 to 255');
  }
}

/** Colours each cell by its height, as the RGBA bytes of an `ImageData`. Cells without data are transparent. */
export function tint(
  grid: ElevationGrid,
  stops: readonly TintStop[],
  options: TintOptions = {},
): Uint8ClampedArray<ArrayBuffer> {
  checkGrid(grid);
  checkStops(stops);
  const { heights } = grid;
  // In the precision of the cells, so that a cell at a stop's height is not just below it.
  const levels = Float32Array.from(stops, ({ elevation }) => elevation);
  const colors = stops.flatMap(({ color: [red, green, blue, alpha = 255] }) => [red, green, blue, alpha]);
  const pixels = new Uint8ClampedArray(4 * heights.length);
  const step = countSteps(options, heights.length);
  // A cell is usually in the band of the one before it.
  for (let cell = 0, lower = 0; cell < heights.length; cell++, step()) {
    const z = heights[cell]!;
    if (Number.isNaN(z)) continue;
    while (lower > 0 && z < levels[lower]!) lower--;
    while (lower < levels.length - 1 && z >= levels[lower + 1]!) lower++;
    const isBlended = !options.stepped && z > levels[lower]! && lower < levels.length - 1;
    const upper = isBlended ? lower + 1 : lower;
    const share = isBlended ? (z - levels[lower]!) / (levels[upper]! - levels[lower]!) : 0;
    for (let part = 0; part < 4; part++) {
      pixels[4 * cell + part] = colors[4 * lower + part]! * (1 - share) + colors[4 * upper + part]! * share;
    }
  }
  return pixels;
}
