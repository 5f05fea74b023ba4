import type { Position } from '../../../geometry/position.js';
import { cellHeight, cellWidth, rasterize, type ElevationGrid } from '../../../terrain/analysis/grid.js';
import { HIDDEN, VISIBLE, type SightOptions } from '../../../terrain/analysis/sight.js';
import { viewshed } from '../../../terrain/analysis/viewshed.js';
import { stageProgress } from '../../../terrain/progress.js';
import { HeightField, type HeightFieldData } from '../surface/height-field.js';
import type { JobControl } from './job.js';

export interface Viewshed extends Omit<ElevationGrid, 'heights'> {
  readonly visibility: Uint8Array;
  /** In square metres. */
  readonly seenArea: number;
  readonly hiddenArea: number;
  readonly observer: Position;
  readonly range: number;
}

export interface ViewshedRequest extends SightOptions {
  readonly heightField: HeightFieldData;
  readonly observer: Position;
  readonly range: number;
}

const MOST_CELLS_TO_EDGE = 1500;

/** The grid to look across. A TIN is sampled into a new one, with a cell's centre under the observer. */
function gridAround(
  { heightField: data, observer: [x, y], range }: ViewshedRequest,
  control: JobControl,
): ElevationGrid {
  if (!data.tin) return data.grid;
  const heightField = new HeightField(data);
  const [west, south, east, north] = data.grid.extent;
  const reaches = [x - west, y - south, east - x, north - y].map((metres) => Math.min(range, metres));
  const cellSize = Math.max(heightField.cellSize, Math.max(...reaches) / MOST_CELLS_TO_EDGE);
  const out = (side: number): number => (Math.ceil(reaches[side]! / cellSize) + 0.5) * cellSize;
  const extent = [x - out(0), y - out(1), x + out(2), y + out(3)] as const;
  return rasterize(heightField.heightAt, { extent, cellSize, ...stageProgress(control, 0, 2) });
}

export async function findViewshed(request: ViewshedRequest, control: JobControl): Promise<Viewshed> {
  const { observer, range } = request;
  const grid = gridAround(request, control);
  await control.pause();
  const visibility = viewshed(grid, observer, { ...request, range, ...stageProgress(control, 1, 2) });
  const areaOf = (kind: number): number =>
    visibility.reduce((count, own) => count + Number(own === kind), 0) * cellWidth(grid) * cellHeight(grid);
  const { heights, ...layout } = grid;
  return { ...layout, visibility, seenArea: areaOf(VISIBLE), hiddenArea: areaOf(HIDDEN), observer, range };
}
