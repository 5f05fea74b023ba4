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

/** A grid, and the ways between its coordinates and those of the plane that it is wanted in. */
export interface Sheet {
  readonly grid: ElevationGrid;
  readonly toPlane: Conversion;
  readonly fromPlane: Conversion;
  readonly toMetres: (z: number) => number;
  /** Its extent on the plane. */
  readonly reach: Extent;
}

const SAMPLES_PER_SIDE = 32;
/** Projecting is slow, so only the corners of blocks this many cells wide are, wherever that is close enough. */
const BLOCK = 16;
/** As a share of a cell. */
const MAX_DRIFT = 0.01;

/** The extent of the image of an extent, unless some of that is beyond the horizon. */
export function reachOf([west, south, east, north]: Extent, convert: Conversion): Extent | undefined {
  const shares = Array.from({ length: SAMPLES_PER_SIDE + 1 }, (_, i) => i / SAMPLES_PER_SIDE);
  const images = shares.flatMap((u) =>
    shares.map((v) => convert([west * (1 - u) + east * u, south * (1 - v) + north * v])),
  );
  return images.includes(null)
    ? undefined
    : extentOf(
        images.flatMap((image) => [image![0], image![1]]),
        2,
      );
}

/** The side of a square as large on the plane as the sheet's cells are, on average. */
function cellSizeOf({ grid, toPlane }: Sheet): number {
  const [x, y] = [columnX(grid, (grid.columns - 1) / 2), rowY(grid, (grid.rows - 1) / 2)];
  const span = (dx: number, dy: number) => {
    const [from, to] = [toPlane([x - dx / 2, y - dy / 2])!, toPlane([x + dx / 2, y + dy / 2])!];
    return Math.hypot(to[0] - from[0], to[1] - from[1]);
  };
  return Math.sqrt(span(cellWidth(grid), 0) * span(0, cellHeight(grid)));
}

/** Gives the sheet's coordinates for the cells of one block of the target. */
function locator(sheet: Sheet, target: ElevationGrid, left: number, top: number) {
  const exact = (column: number, row: number) =>
    sheet.fromPlane([columnX(target, column), rowY(target, row)]);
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
        (guess[0] - truth[0]) / cellWidth(sheet.grid),
        (guess[1] - truth[1]) / cellHeight(sheet.grid),
      ) < MAX_DRIFT
    );
  });
  return isClose ? between : exact;
}

/** Fills the cells of the target that are still void. */
function paint(sheet: Sheet, target: ElevationGrid, step: (share: number) => void): void {
  const { columns, rows, heights } = target;
  const [west, south, east, north] = sheet.reach;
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
      const locate = locator(sheet, target, left, top);
      for (let row = top; row < Math.min(bottom, top + BLOCK); row++) {
        for (let column = left; column < Math.min(end, left + BLOCK); column++) {
          const cell = row * columns + column;
          const place = Number.isNaN(heights[cell]) && locate(column, row);
          if (place) heights[cell] = sheet.toMetres(elevationAt(sheet.grid, place[0], place[1]));
        }
      }
    }
  }
}

/** Whether the plane differs from the sheet's own only in unit, so that its cells can stay as they are. */
function isAligned({ grid: { extent, columns, rows }, reach, toPlane }: Sheet): boolean {
  const at = ([west, south, east, north]: Extent, u: number, v: number): Position => [
    west + u * (east - west),
    south + v * (north - south),
  ];
  return [0, 0.5, 1].every((u) =>
    [0, 0.5, 1].every((v) => {
      const [image, expected] = [toPlane(at(extent, u, v))!, at(reach, u, v)];
      const drift = Math.hypot(
        ((image[0] - expected[0]) * columns) / (reach[2] - reach[0]),
        ((image[1] - expected[1]) * rows) / (reach[3] - reach[1]),
      );
      return drift < MAX_DRIFT / 100;
    }),
  );
}

/** One grid on the plane, as fine as the finest sheet. Where sheets overlap, the first that has a height wins. */
export function joinSheets(sheets: readonly Sheet[], options: ProgressOptions): ElevationGrid {
  const [only] = sheets;
  if (only && sheets.length === 1 && isAligned(only))
    return { ...only.grid, extent: only.reach, heights: only.grid.heights.map(only.toMetres) };
  const target = emptyGrid({
    extent: extentOf(
      sheets.flatMap(({ reach }) => reach),
      2,
    ),
    // Rounded, so that tiles of one grid are joined cell for cell.
    cellSize: Number(Math.min(...sheets.map(cellSizeOf)).toPrecision(7)),
  });
  const step = countSteps(options, sheets.length);
  for (const sheet of sheets) paint(sheet, target, step);
  return target;
}
