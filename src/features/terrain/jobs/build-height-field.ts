import { clamp } from '../../../geometry/numbers.js';
import type { Position } from '../../../geometry/position.js';
import type { Problem } from '../../../problems/problem.js';
import {
  cellAt,
  cellHeight,
  cellWidth,
  columnX,
  rasterize,
  rowY,
  type ElevationGrid,
} from '../../../terrain/analysis/grid.js';
import { clipSegment } from '../../../terrain/extents.js';
import { distanceBetween, nodesOf } from '../../../terrain/mesh/mesh.js';
import { stageProgress } from '../../../terrain/progress.js';
import { hasHeights, type Breakline } from '../../../terrain/tin/features.js';
import { createTin, meshOf, type TinData } from '../../../terrain/tin/tin.js';
import type { HeightFieldData } from '../surface/height-field.js';
import type { JobControl } from './job.js';
import type { ParsedSurface } from './read-surface.js';

/** A surface and the lines that have been drawn into it, on its plane. */
export interface HeightFieldInput {
  readonly heights: ParsedSurface['heights'];
  readonly breaklines: readonly Breakline[];
}

/** A TIN is sampled into at least the first and at most the second of these numbers of cells. */
const FEWEST_CELLS = 200_000;
const MOST_CELLS = 4_000_000;
/** The triangles that touch a line through a grid reach no further than this. */
const STRIP_CELLS = 3;

/** The parts of a line that lie on a grid, with a vertex in every cell, so that it shapes only the ground beside it. */
export function splitByCells(grid: ElevationGrid, line: Breakline): Breakline[] {
  if (!hasHeights(line)) return [line];
  return line.positions.slice(1).flatMap((to, index) => {
    const from = line.positions[index]!;
    const [enter = 0, leave = 0] = clipSegment(grid.extent, from[0], from[1], to[0], to[1]) ?? [];
    const count = Math.ceil(
      ((leave - enter) * Math.hypot(to[0] - from[0], to[1] - from[1])) / cellWidth(grid),
    );
    const positions = Array.from({ length: count + 1 }, (_, step): Position => {
      const share = step === count ? leave : enter + ((leave - enter) * step) / count;
      const along = (axis: number): number => from[axis]! * (1 - share) + to[axis]! * share;
      return [along(0), along(1), along(2)];
    });
    return count > 0 ? [{ ...line, positions }] : [];
  });
}

/** The cells that lines with heights pass through. As nodes, they could lie very near the line and form a cliff. */
export function cellsUnder(grid: ElevationGrid, lines: readonly Breakline[]): Set<number> {
  const cells = new Set<number>();
  for (const { positions } of lines.filter(hasHeights)) {
    positions.forEach(([x, y], index) => {
      const [lastX, lastY] = positions[index - 1] ?? [x, y];
      for (const [column, row] of [cellAt(grid, x, y), cellAt(grid, (x + lastX) / 2, (y + lastY) / 2)])
        cells.add(row * grid.columns + column);
    });
  }
  return cells;
}

/** Triangulates only the cells beside the lines that have heights, so that a line costs the same on any grid. */
function triangulateStrips(grid: ElevationGrid, lines: readonly Breakline[]): TinData | undefined {
  const { columns, rows, heights } = grid;
  const breaklines = lines.filter(hasHeights).flatMap((line) => splitByCells(grid, line));
  const cells = new Set<number>();
  for (const [x, y] of breaklines.flatMap(({ positions }) => positions)) {
    const [column, row] = cellAt(grid, x, y);
    for (let j = Math.max(0, row - STRIP_CELLS); j <= Math.min(rows - 1, row + STRIP_CELLS); j++) {
      for (let i = Math.max(0, column - STRIP_CELLS); i <= Math.min(columns - 1, column + STRIP_CELLS); i++)
        if (!Number.isNaN(heights[j * columns + i])) cells.add(j * columns + i);
    }
  }
  for (const cell of cellsUnder(grid, breaklines)) cells.delete(cell);
  if (cells.size < 3) return undefined;
  const xyz = [...cells].flatMap((cell) => [
    columnX(grid, cell % columns),
    rowY(grid, Math.floor(cell / columns)),
    heights[cell]!,
  ]);
  const mesh = meshOf(createTin(Float64Array.from(xyz), { breaklines }));
  const isOnLine = new Uint8Array(mesh.nodeCount);
  mesh.edgeTypes.forEach((type, edge) => type && (isOnLine[mesh.triangles[edge]!] = 1));
  const longest = STRIP_CELLS * Math.max(cellWidth(grid), cellHeight(grid));
  const outside = mesh.outside.map((_, triangle) => {
    const nodes = nodesOf(mesh, triangle);
    const isLong = nodes.some((node, i) => distanceBetween(mesh, node, nodes[(i + 1) % 3]!) > longest);
    return Number(isLong || !nodes.some((node) => isOnLine[node]));
  });
  return { ...mesh, outside };
}

function heightStatistics(grid: ElevationGrid): Pick<HeightFieldData, 'minZ' | 'maxZ' | 'steepness'> {
  const { columns, heights } = grid;
  const [width, height] = [cellWidth(grid), cellHeight(grid)];
  let [minZ, maxZ, total, count] = [Infinity, -Infinity, 0, 0];
  for (let cell = 0; cell < heights.length; cell++) {
    const z = heights[cell]!;
    if (z < minZ) minZ = z;
    if (z > maxZ) maxZ = z;
    if (cell % columns === 0 || cell < columns) continue;
    const slope = Math.sqrt(
      ((z - heights[cell - 1]!) / width) ** 2 + ((z - heights[cell - columns]!) / height) ** 2,
    );
    // Water is level, and would make a coast seem gentler than it is.
    if (slope > 0) {
      total += slope;
      count++;
    }
  }
  return { minZ, maxZ, steepness: count > 0 ? total / count : 0 };
}

export async function buildHeightField(
  { heights, breaklines }: HeightFieldInput,
  control: JobControl,
): Promise<{ heightField: HeightFieldData; problems: readonly Problem[] }> {
  if ('columns' in heights) {
    const tin = triangulateStrips(heights, breaklines);
    return { heightField: { grid: heights, tin, isTin: false, ...heightStatistics(heights) }, problems: [] };
  }
  const tin = createTin(heights.xyz, {
    faces: heights.faces,
    // Where lines meet the first one's height wins, and what the user drew should.
    breaklines: [...breaklines, ...(heights.breaklines ?? [])],
    ...stageProgress(control, 0, 2),
  });
  await control.pause();
  const { extent, minZ, maxZ, nodeCount, problems } = tin;
  const cells = clamp(2 * nodeCount, FEWEST_CELLS, MOST_CELLS);
  const cellSize = Math.sqrt(((extent[2] - extent[0]) * (extent[3] - extent[1])) / cells);
  const grid = rasterize(tin, { extent, cellSize, ...stageProgress(control, 1, 2) });
  return {
    heightField: { grid, tin: tin.data, isTin: true, ...heightStatistics(grid), minZ, maxZ },
    problems,
  };
}
