import type { Position } from '../../../geometry/position.js';
import { cellHeight, cellWidth, rasterize, type ElevationGrid } from '../../../terrain/analysis/grid.js';
import { HIDDEN, VISIBLE, type SightOptions } from '../../../terrain/analysis/sight.js';
import { viewshed } from '../../../terrain/analysis/viewshed.js';
import { stage } from '../../../terrain/progress.js';
import { Relief, type ReliefData } from '../ground/relief.js';
import type { JobControl } from './job-control.js';

export interface Viewshed extends Omit<ElevationGrid, 'heights'> {
  readonly visibility: Uint8Array;
  /** In square metres. */
  readonly seenArea: number;
  readonly hiddenArea: number;
  readonly observer: Position;
  readonly range: number;
}

export interface ViewshedRequest extends SightOptions {
  readonly relief: ReliefData;
  readonly observer: Position;
  readonly range: number;
}

const MOST_CELLS_OUT = 1500;

/** A TIN is sampled afresh, with a cell's centre under the observer. */
function gridAround(
  { relief: data, observer: [x, y], range }: ViewshedRequest,
  control: JobControl,
): ElevationGrid {
  if (!data.tin) return data.grid;
  const relief = new Relief(data);
  const [west, south, east, north] = data.grid.extent;
  const reaches = [x - west, y - south, east - x, north - y].map((metres) => Math.min(range, metres));
  const cellSize = Math.max(relief.cellSize, Math.max(...reaches) / MOST_CELLS_OUT);
  const out = (side: number): number => (Math.ceil(reaches[side]! / cellSize) + 0.5) * cellSize;
  const extent = [x - out(0), y - out(1), x + out(2), y + out(3)] as const;
  return rasterize(relief.heightAt, { extent, cellSize, ...stage(control, 0, 2) });
}

export async function findViewshed(request: ViewshedRequest, control: JobControl): Promise<Viewshed> {
  const { observer, range } = request;
  const grid = gridAround(request, control);
  await control.pause();
  const visibility = viewshed(grid, observer, { ...request, range, ...stage(control, 1, 2) });
  const areaOf = (kind: number): number =>
    visibility.reduce((count, own) => count + Number(own === kind), 0) * cellWidth(grid) * cellHeight(grid);
  const { heights, ...layout } = grid;
  return { ...layout, visibility, seenArea: areaOf(VISIBLE), hiddenArea: areaOf(HIDDEN), observer, range };
}
