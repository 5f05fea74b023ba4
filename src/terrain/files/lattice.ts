import type { ElevationGrid } from '../analysis/grid.js';
import { extentOf } from '../extents.js';

const MIN_PER_SIDE = 3;
/** How far rounding in a text file may move a point from the centre of its cell, as a share of the cell. */
const MAX_OFFSET = 0.01;

/** The points as a grid, if they list every cell of one exactly once, in any order. A z of NaN means no data. */
export function gridOfLattice(xyz: Float64Array): ElevationGrid | undefined {
  const count = xyz.length / 3;
  const [west, south, east, north] = extentOf(xyz, 3);
  let columns = 0;
  for (let i = 0; i < xyz.length; i += 3) if (xyz[i + 1] === north) columns++;
  const rows = count / columns;
  if (!Number.isInteger(rows) || Math.min(columns, rows) < MIN_PER_SIDE) return undefined;

  const [width, height] = [(east - west) / (columns - 1), (north - south) / (rows - 1)];
  const heights = new Float32Array(count);
  const isTaken = new Uint8Array(count);
  for (let i = 0; i < xyz.length; i += 3) {
    const column = (xyz[i]! - west) / width;
    const row = (north - xyz[i + 1]!) / height;
    const offset = Math.hypot(column - Math.round(column), row - Math.round(row));
    const cell = Math.round(row) * columns + Math.round(column);
    if (!(offset < MAX_OFFSET) || isTaken[cell]) return undefined;
    isTaken[cell] = 1;
    heights[cell] = xyz[i + 2]!;
  }
  return {
    columns,
    rows,
    heights,
    extent: [west - width / 2, south - height / 2, east + width / 2, north + height / 2],
  };
}
