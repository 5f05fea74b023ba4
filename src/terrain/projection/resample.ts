import type { Extent } from '../../geometry/extent.js';
import type { Position } from '../../geometry/position.js';
import {
  cellHeight,
  cellWidth,
  columnAt,
  columnX,
  elevationAt,
  emptyGrid,
  rowAt,
  rowY,
  type ElevationGrid,
} from '../analysis/grid.js';
import { extentOf } from '../extents.js';
import { countSteps, type ProgressOptions } from '../progress.js';

export type Conversion = (position: Position) => Position | null;

/** A grid, with the conversions between its coordinates and those of the target system (the plane). */
export interface SourceGrid {
  readonly grid: ElevationGrid;
  readonly toPlane: Conversion;
  readonly fromPlane: Conversion;
  readonly toMetres: (z: number) => number;
  /** Its extent in the target system. */
  readonly projectedExtent: Extent;
}

const SAMPLES_PER_SIDE = 32;
/**
 * The width of a block in cells. Projecting is slow, so only a block's corners are projected where interpolation is
 * close enough.
 */
const BLOCK = 16;
/** The largest error that interpolation may cause, as a fraction of a cell. */
const MAX_ERROR_CELLS = 0.01;

/** The bounding box of a converted extent. Undefined if part of it is beyond the horizon. */
export function projectExtent([west, south, east, north]: Extent, convert: Conversion): Extent | undefined {
  const shares = Array.from({ length: SAMPLES_PER_SIDE + 1 }, (_, i) => i / SAMPLES_PER_SIDE);
  const corners = shares.flatMap((u) =>
    shares.map((v) => convert([west * (1 - u) + east * u, south * (1 - v) + north * v])),
  );
  return corners.includes(null)
    ? undefined
    : extentOf(
        corners.flatMap((projected) => [projected![0], projected![1]]),
        2,
      );
}

/** The side of a square with the same area, in the target system, as the source's central cell. */
function cellSizeOf({ grid, toPlane }: SourceGrid): number {
  const [x, y] = [columnX(grid, (grid.columns - 1) / 2), rowY(grid, (grid.rows - 1) / 2)];
  const span = (dx: number, dy: number) => {
    const [from, to] = [toPlane([x - dx / 2, y - dy / 2])!, toPlane([x + dx / 2, y + dy / 2])!];
    return Math.hypot(to[0] - from[0], to[1] - from[1]);
  };
  return Math.sqrt(span(cellWidth(grid), 0) * span(0, cellHeight(grid)));
}

/** Makes a function that gives the source coordinates of each cell in one block of the target. */
function createBlockConverter(source: SourceGrid, target: ElevationGrid, left: number, top: number) {
  const exact = (column: number, row: number) =>
    source.fromPlane([columnX(target, column), rowY(target, row)]);
  const [a, b, c, d] = [
    exact(left, top),
    exact(left + BLOCK, top),
    exact(left, top + BLOCK),
    exact(left + BLOCK, top + BLOCK),
  ];
  if (!a || !b || !c || !d) return exact;
  const between = (column: number, row: number): Position => {
    const u = (column - left) / BLOCK;
    const v = (row - top) / BLOCK;
    return [
      (a[0] * (1 - u) + b[0] * u) * (1 - v) + (c[0] * (1 - u) + d[0] * u) * v,
      (a[1] * (1 - u) + b[1] * u) * (1 - v) + (c[1] * (1 - u) + d[1] * u) * v,
    ];
  };
  // In a conformal map the errors along the two axes cancel at the middle, so a side is tried too.
  const isClose = [top, top + BLOCK / 2].every((row) => {
    const [guess, truth] = [between(left + BLOCK / 2, row), exact(left + BLOCK / 2, row)];
    return (
      truth &&
      Math.hypot(
        (guess[0] - truth[0]) / cellWidth(source.grid),
        (guess[1] - truth[1]) / cellHeight(source.grid),
      ) < MAX_ERROR_CELLS
    );
  });
  return isClose ? between : exact;
}

/** Fills those cells of the target that have no data yet. */
function resampleInto(source: SourceGrid, target: ElevationGrid, step: (share: number) => void): void {
  const { columns, rows, heights } = target;
  const [west, south, east, north] = source.projectedExtent;
  const [first, end] = [
    Math.max(0, Math.floor(columnAt(target, west))),
    Math.min(columns, Math.ceil(columnAt(target, east)) + 1),
  ];
  const [highest, bottom] = [
    Math.max(0, Math.floor(rowAt(target, north))),
    Math.min(rows, Math.ceil(rowAt(target, south)) + 1),
  ];
  for (let top = highest; top < bottom; top += BLOCK) {
    step(top === highest ? 0 : BLOCK / (bottom - highest));
    for (let left = first; left < end; left += BLOCK) {
      const locate = createBlockConverter(source, target, left, top);
      for (let row = top; row < Math.min(bottom, top + BLOCK); row++) {
        for (let column = left; column < Math.min(end, left + BLOCK); column++) {
          const cell = row * columns + column;
          const place = Number.isNaN(heights[cell]) && locate(column, row);
          if (place) heights[cell] = source.toMetres(elevationAt(source.grid, place[0], place[1]));
        }
      }
    }
  }
}

/** Whether the target system differs from the source's only in unit, so that no resampling is needed. */
function isAligned({ grid: { extent, columns, rows }, projectedExtent, toPlane }: SourceGrid): boolean {
  const at = ([west, south, east, north]: Extent, u: number, v: number): Position => [
    west + u * (east - west),
    south + v * (north - south),
  ];
  return [0, 0.5, 1].every((u) =>
    [0, 0.5, 1].every((v) => {
      const [projected, expected] = [toPlane(at(extent, u, v))!, at(projectedExtent, u, v)];
      const error = Math.hypot(
        ((projected[0] - expected[0]) * columns) / (projectedExtent[2] - projectedExtent[0]),
        ((projected[1] - expected[1]) * rows) / (projectedExtent[3] - projectedExtent[1]),
      );
      return error < MAX_ERROR_CELLS / 100;
    }),
  );
}

/**
 * One grid in the target system, as fine as the finest source. Where sources overlap, the first that has a height
 * wins.
 */
export function mosaicGrids(sources: readonly SourceGrid[], options: ProgressOptions): ElevationGrid {
  const [only] = sources;
  if (only && sources.length === 1 && isAligned(only))
    return { ...only.grid, extent: only.projectedExtent, heights: only.grid.heights.map(only.toMetres) };
  const target = emptyGrid({
    extent: extentOf(
      sources.flatMap(({ projectedExtent }) => projectedExtent),
      2,
    ),
    // Rounded, so that tiles of one grid are joined cell for cell.
    cellSize: Number(Math.min(...sources.map(cellSizeOf)).toPrecision(7)),
  });
  const step = countSteps(options, sources.length);
  for (const source of sources) resampleInto(source, target, step);
  return target;
}
