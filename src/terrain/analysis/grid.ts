import { extentContains, type Extent } from '../../geometry/extent.js';
import { clamp } from '../../geometry/numbers.js';
import { ProblemError } from '../../problems/problem.js';
import { checkExtent, checkPositive, refuseOption } from '../checks.js';
import { countSteps, type ProgressOptions } from '../progress.js';
import type { Tin } from '../tin/tin.js';

/** Heights at the centres of cells, row by row from the north-west. NaN means no data. */
export interface ElevationGrid {
  readonly columns: number;
  readonly rows: number;
  /** The outer edges of the cells. */
  readonly extent: Extent;
  readonly heights: Float32Array;
}

export type Surface = Tin | ElevationGrid;

export interface GridLayout {
  /** The grid starts at its north-west corner, and overshoots it if the cells do not fit. */
  readonly extent: Extent;
  readonly cellSize: number;
}

/** This is a gigabyte of heights, which is as much as a browser tab can be relied on to hold. */
const MAX_CELLS = 2 ** 28;

export const isGrid = (surface: Surface): surface is ElevationGrid => 'heights' in surface;

export function checkCellCount(columns: number, rows: number): void {
  if (columns * rows <= MAX_CELLS) return;
  const message = `A grid of ${columns} by ${rows} cells is more than the ${MAX_CELLS} that fit in memory. Use larger cells or a smaller area.`;
  throw new ProblemError('terrain-grid-too-large', message, { columns, rows, limit: MAX_CELLS });
}

export function checkGrid({ columns, rows, heights }: ElevationGrid): void {
  if (heights.length !== columns * rows)
    refuseOption('heights', heights.length, `${columns} times ${rows} numbers`);
}

export const cellWidth = ({ extent, columns }: ElevationGrid): number => (extent[2] - extent[0]) / columns;
export const cellHeight = ({ extent, rows }: ElevationGrid): number => (extent[3] - extent[1]) / rows;
export const columnX = (grid: ElevationGrid, column: number): number =>
  grid.extent[0] + (column + 0.5) * cellWidth(grid);
export const rowY = (grid: ElevationGrid, row: number): number =>
  grid.extent[3] - (row + 0.5) * cellHeight(grid);
export const columnAt = (grid: ElevationGrid, x: number): number =>
  (x - grid.extent[0]) / cellWidth(grid) - 0.5;
export const rowAt = (grid: ElevationGrid, y: number): number =>
  (grid.extent[3] - y) / cellHeight(grid) - 0.5;

const clampToGrid = (position: number, count: number): number => clamp(position, 0, count - 1);

/** The column and row of the cell nearest to a point. */
export function cellAt(grid: ElevationGrid, x: number, y: number): [column: number, row: number] {
  return [
    Math.round(clampToGrid(columnAt(grid, x), grid.columns)),
    Math.round(clampToGrid(rowAt(grid, y), grid.rows)),
  ];
}

/** The height at a point, or NaN. It is linear on a TIN. On a grid it is bilinear among the cells that have data. */
export function elevationAt(surface: Surface, x: number, y: number): number {
  if (!isGrid(surface)) return surface.elevationAt(x, y);
  if (!extentContains(surface.extent, x, y)) return NaN;
  const { columns, rows, heights } = surface;
  const column = clampToGrid(columnAt(surface, x), columns);
  const row = clampToGrid(rowAt(surface, y), rows);
  if (Number.isNaN(heights[Math.round(row) * columns + Math.round(column)])) return NaN;
  let weighted = 0;
  let total = 0;
  for (let j = Math.floor(row); j <= Math.ceil(row); j++) {
    for (let i = Math.floor(column); i <= Math.ceil(column); i++) {
      const height = heights[j * columns + i]!;
      if (Number.isNaN(height)) continue;
      const weight = (1 - Math.abs(i - column)) * (1 - Math.abs(j - row));
      weighted += weight * height;
      total += weight;
    }
  }
  return weighted / total;
}

/** A grid of square cells without data. */
export function emptyGrid({ extent, cellSize }: GridLayout): ElevationGrid {
  checkExtent(extent);
  checkPositive({ cellSize });
  const [west, south, east, north] = extent;
  // Rounding must not add a row to an extent that the cells fit exactly.
  const cellsIn = (length: number) => Math.max(1, Math.ceil(length / cellSize - 1e-6));
  const [columns, rows] = [cellsIn(east - west), cellsIn(north - south)];
  checkCellCount(columns, rows);
  return {
    columns,
    rows,
    extent: [west, north - rows * cellSize, west + columns * cellSize, north],
    heights: new Float32Array(columns * rows).fill(NaN),
  };
}

/** Samples a surface, or any function of x and y, at the centres of square cells. */
export function rasterize(
  source: Surface | ((x: number, y: number) => number),
  options: GridLayout & ProgressOptions,
): ElevationGrid {
  const grid = emptyGrid(options);
  const { columns, rows, heights, extent } = grid;
  const { cellSize } = options;
  const heightAt =
    typeof source === 'function' ? source : (x: number, y: number) => elevationAt(source, x, y);
  const step = countSteps(options, rows);
  for (let row = 0, cell = 0; row < rows; row++, step()) {
    for (let column = 0; column < columns; column++) {
      heights[cell++] = heightAt(extent[0] + (column + 0.5) * cellSize, extent[3] - (row + 0.5) * cellSize);
    }
  }
  return grid;
}

/** The centres of the cells that have data, as x, y and z in turn. */
export function gridPoints(grid: ElevationGrid): Float64Array {
  checkGrid(grid);
  const { columns, heights } = grid;
  const xyz = new Float64Array(
    3 * heights.reduce((count, height) => (Number.isNaN(height) ? count : count + 1), 0),
  );
  let i = 0;
  heights.forEach((height, cell) => {
    if (Number.isNaN(height)) return;
    xyz[i++] = columnX(grid, cell % columns);
    xyz[i++] = rowY(grid, Math.floor(cell / columns));
    xyz[i++] = height;
  });
  return xyz;
}
