import type { Position } from '../../geometry/position.js';
import { refuseOption } from '../checks.js';
import { countSteps, stageProgress, type ProgressOptions } from '../progress.js';
import { cellAt, cellHeight, cellWidth, checkGrid, type ElevationGrid } from './grid.js';
import {
  GRAZING_SLOPE,
  requiredElevationAt,
  HIDDEN,
  resolveSight,
  VISIBLE,
  type SightOptions,
} from './sight.js';

export interface ViewshedOptions extends SightOptions, ProgressOptions {
  readonly range?: number;
}

/** The horizon where nothing blocks the view yet. It is finite so that it can be interpolated. */
const NO_HORIZON = -1e9;

/**
 * For each cell, 1 if a target there is hidden, 2 if it is seen, and 0 for no data or out of range.
 * The observer stands at the centre of a cell. The horizon is carried outwards from cell to cell, each taking it
 * from the two that its ray passes between, so the work is proportional to the number of cells.
 */
export function viewshed(grid: ElevationGrid, observer: Position, options: ViewshedOptions = {}): Uint8Array {
  checkGrid(grid);
  const { observerHeight, targetHeight, sinking } = resolveSight(options);
  const { range = Infinity } = options;
  if (!(range > 0)) refuseOption('range', range, 'a number above zero');
  requiredElevationAt(grid, observer, 'observer');
  const { columns, rows, heights } = grid;
  const [width, height] = [cellWidth(grid), cellHeight(grid)];
  const [column, row] = cellAt(grid, observer[0], observer[1]);
  const origin = row * columns + column;
  const eye = heights[origin]! + observerHeight;
  const visibility = new Uint8Array(heights.length);
  visibility[origin] = VISIBLE;

  const sweepQuadrant = (east: number, south: number, progress: ProgressOptions) => {
    const lastI = Math.min(east > 0 ? columns - 1 - column : column, Math.floor(range / width));
    const lastJ = Math.min(south > 0 ? rows - 1 - row : row, Math.floor(range / height));
    // Horizons are kept as rise per ring of cells, which is linear across a ring wherever the ground is a plane.
    let previous = new Float64Array(lastI + 1).fill(NO_HORIZON);
    let current = previous.slice();
    const step = countSteps(progress, lastJ + 1);
    for (let j = 0; j <= lastJ; j++, step(), [previous, current] = [current, previous]) {
      for (let i = j === 0 ? 1 : 0; i <= lastI; i++) {
        const ring = Math.max(i, j);
        const straight = i > j ? current[i - 1]! : previous[i]!;
        const diagonal = i > 0 && j > 0 ? previous[i - 1]! : straight;
        const horizon = i === j ? diagonal : straight + (Math.min(i, j) / ring) * (diagonal - straight);

        const cell = origin + south * j * columns + east * i;
        const squaredDistance = (i * width) ** 2 + (j * height) ** 2;
        const ground = (heights[cell]! - sinking * squaredDistance - eye) / ring;
        current[i] = ground > horizon ? ground : horizon;
        if (Number.isNaN(ground) || squaredDistance > range ** 2) continue;
        visibility[cell] = ground + targetHeight / ring >= horizon - GRAZING_SLOPE * width ? VISIBLE : HIDDEN;
      }
    }
  };
  for (const i of [0, 1, 2, 3]) sweepQuadrant(i % 2 ? -1 : 1, i < 2 ? 1 : -1, stageProgress(options, i, 4));
  return visibility;
}
