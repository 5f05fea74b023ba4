import { RADIANS } from '../../geometry/numbers.js';
import { checkFinite, refuseOption } from '../checks.js';
import { sunDirection, type Light } from '../light.js';
import { countSteps, type ProgressOptions } from '../progress.js';
import { cellHeight, cellWidth, checkGrid, type ElevationGrid } from './grid.js';

export interface ReliefOptions extends ProgressOptions {
  /** Multiplies heights, to bring them to the unit of x and y or to exaggerate them. */
  readonly zFactor?: number;
}

const MAX_BREAKS = 254;

/** The rise per cell along three heights in a row, from those that exist. */
function rise(before: number, middle: number, after: number): number {
  if (Number.isNaN(before)) return after - middle;
  return Number.isNaN(after) ? middle - before : (after - before) / 2;
}

/** Horn's 1-2-1 mean of three parallel rises, leaving out those that are missing. */
function hornMean(first: number, middle: number, last: number): number {
  const all = first + 2 * middle + last;
  if (!Number.isNaN(all)) return all / 4;
  const known = [first, middle, middle, last].filter((value) => !Number.isNaN(value));
  return known.reduce((mean, value) => mean + value / known.length, 0);
}

/** Gives the rise towards east and north in each cell that has data, up to the edges of the grid and its voids. */
function forEachGradient(
  grid: ElevationGrid,
  options: ReliefOptions,
  visit: (cell: number, east: number, north: number) => void,
): void {
  const { zFactor = 1 } = options;
  checkGrid(grid);
  checkFinite({ zFactor });
  const { columns, rows, heights } = grid;
  const [perColumn, perRow] = [zFactor / cellWidth(grid), zFactor / cellHeight(grid)];
  const at = (column: number, row: number) =>
    column < 0 || column >= columns || row < 0 || row >= rows ? NaN : heights[row * columns + column]!;
  const step = countSteps(options, rows);
  for (let row = 0; row < rows; row++, step()) {
    for (let column = 0; column < columns; column++) {
      const center = at(column, row);
      if (Number.isNaN(center)) continue;
      const northWest = at(column - 1, row - 1);
      const north = at(column, row - 1);
      const northEast = at(column + 1, row - 1);
      const west = at(column - 1, row);
      const east = at(column + 1, row);
      const southWest = at(column - 1, row + 1);
      const south = at(column, row + 1);
      const southEast = at(column + 1, row + 1);
      visit(
        row * columns + column,
        perColumn *
          hornMean(
            rise(northWest, north, northEast),
            rise(west, center, east),
            rise(southWest, south, southEast),
          ),
        perRow *
          hornMean(
            rise(southWest, west, northWest),
            rise(south, center, north),
            rise(southEast, east, northEast),
          ),
      );
    }
  }
}

/** The brightness of each cell, from 1 to 255. 0 means no data. */
export function hillshade(grid: ElevationGrid, options: Light & ReliefOptions = {}): Uint8Array {
  const [sunEast, sunNorth, sunUp] = sunDirection(options);
  const shades = new Uint8Array(grid.heights.length);
  forEachGradient(grid, options, (cell, east, north) => {
    const brightness =
      (sunUp - east * sunEast - north * sunNorth) / Math.sqrt(1 + east * east + north * north);
    shades[cell] = 1 + Math.round(254 * Math.max(0, brightness));
  });
  return shades;
}

/** The slope class of each cell: 1 below the first break, 2 from there to the second, and so on. 0 means no data. */
export function slopeClasses(
  grid: ElevationGrid,
  breaksDegrees: readonly number[],
  options: ReliefOptions = {},
): Uint8Array {
  const isRising = breaksDegrees.every((angle, i) => angle > (breaksDegrees[i - 1] ?? 0) && angle < 90);
  if (!isRising || breaksDegrees.length > MAX_BREAKS) {
    refuseOption('breaksDegrees', breaksDegrees, `up to ${MAX_BREAKS} rising angles between 0 and 90`);
  }
  const limits = breaksDegrees.map((angle) => Math.tan(angle * RADIANS) ** 2);
  const classes = new Uint8Array(grid.heights.length);
  forEachGradient(grid, options, (cell, east, north) => {
    let passed = 0;
    while (passed < limits.length && east * east + north * north >= limits[passed]!) passed++;
    classes[cell] = 1 + passed;
  });
  return classes;
}
