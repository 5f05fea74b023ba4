import { concatenate } from '../../geometry/lists.js';
import { ProblemError } from '../../problems/problem.js';
import { checkFinite, checkPositive } from '../checks.js';
import { endOf, startOf, xOf, yOf } from '../mesh/mesh.js';
import { countSteps, stageProgress, type ProgressOptions } from '../progress.js';
import { meshOf, type Tin } from '../tin/tin.js';
import { checkGrid, columnX, isGrid, rowY, type ElevationGrid, type Surface } from './grid.js';

export interface Contour {
  readonly elevation: number;
  /** x and y in turn, with higher ground on the left. A closed line repeats its first vertex. */
  readonly xy: Float64Array;
  readonly isClosed: boolean;
}

export interface ContourOptions extends ProgressOptions {
  readonly interval: number;
  /** A height that has a contour, 0 by default. */
  readonly base?: number;
}

const MAX_LEVELS = 10_000;

/** A TIN or a grid as cells. A side has the same number in both of the cells that share it. */
interface Cells {
  readonly count: number;
  readonly heights: Float32Array | Float64Array;
  /** Gives each cell's corners clockwise, and its sides starting from the first corner. The arrays are reused. */
  forEach(visit: (corners: readonly number[], sides: readonly number[]) => void): void;
  endsOf(side: number): [number, number];
  xOf(corner: number): number;
  yOf(corner: number): number;
}

function triangleCells(tin: Tin): Cells {
  const mesh = meshOf(tin);
  const { triangles, twins, outside } = mesh;
  return {
    count: tin.dataTriangleCount,
    heights: mesh.z,
    forEach(visit) {
      const [corners, sides] = [
        [0, 0, 0],
        [0, 0, 0],
      ];
      outside.forEach((isOutside, triangle) => {
        if (isOutside) return;
        for (let i = 0, edge = 3 * triangle; i < 3; i++, edge++) {
          corners[i] = triangles[edge]!;
          sides[i] = Math.max(edge, twins[edge]!);
        }
        visit(corners, sides);
      });
    },
    endsOf: (edge) => [startOf(mesh, edge), endOf(mesh, edge)],
    xOf: (node) => xOf(mesh, node),
    yOf: (node) => yOf(mesh, node),
  };
}

/** The squares between cell centres. Side 2n runs east from centre n, and side 2n + 1 south. */
function squareCells(grid: ElevationGrid): Cells {
  checkGrid(grid);
  const { columns, rows, heights } = grid;
  return {
    count: (columns - 1) * (rows - 1),
    heights,
    forEach(visit) {
      const cornerSteps = [0, 1, columns + 1, columns];
      const sideSteps = [0, 3, 2 * columns, 1];
      const [corners, sides] = [
        [0, 0, 0, 0],
        [0, 0, 0, 0],
      ];
      for (let cell = 0; cell < (rows - 1) * columns; cell++) {
        if (cell % columns === columns - 1) continue;
        for (let i = 0; i < 4; i++) {
          corners[i] = cell + cornerSteps[i]!;
          sides[i] = 2 * cell + sideSteps[i]!;
        }
        visit(corners, sides);
      }
    },
    endsOf: (side) => [side >> 1, (side >> 1) + (side % 2 ? columns : 1)],
    xOf: (cell) => columnX(grid, cell % columns),
    yOf: (cell) => rowY(grid, Math.floor(cell / columns)),
  };
}

/** Records which side the contour leaves a cell by, for each side that it enters by. */
function recordCrossings(
  { heights }: Cells,
  corners: readonly number[],
  sides: readonly number[],
  elevation: number,
  exits: Map<number, number>,
): void {
  const count = corners.length;
  const isHigh = (corner: number) => heights[corners[corner % count]!]! >= elevation;
  // At a saddle the mean height decides whether the high corners are joined. Elsewhere both directions find the same
  // exit.
  const step =
    corners.reduce((sum, corner) => sum + heights[corner]!, 0) / count >= elevation ? count - 1 : 1;
  for (let entry = 0; entry < count; entry++) {
    if (isHigh(entry) || !isHigh(entry + 1)) continue;
    let exit = entry + step;
    while (!isHigh(exit) || isHigh(exit + 1)) exit += step;
    exits.set(sides[entry]!, sides[exit % count]!);
  }
}

function traceLine(cells: Cells, elevation: number, exits: Map<number, number>, first: number): number[] {
  const xy: number[] = [];
  for (let side: number | undefined = first; side !== undefined;) {
    const [a, b] = cells.endsOf(side);
    // Measured from the high end, a contour through a corner lands exactly on it.
    const [high, low] = cells.heights[a]! >= elevation ? [a, b] : [b, a];
    const fraction = (cells.heights[high]! - elevation) / (cells.heights[high]! - cells.heights[low]!);
    const x = cells.xOf(high) + fraction * (cells.xOf(low) - cells.xOf(high));
    const y = cells.yOf(high) + fraction * (cells.yOf(low) - cells.yOf(high));
    if (x !== xy.at(-2) || y !== xy.at(-1)) xy.push(x, y);
    const next = exits.get(side);
    exits.delete(side);
    side = next;
  }
  return xy;
}

function traceLevel(cells: Cells, elevation: number, exits: Map<number, number>): Contour[] {
  const continued = new Set(exits.values());
  const openStarts = [...exits.keys()].filter((side) => !continued.has(side));
  const lines = openStarts.map((side) => traceLine(cells, elevation, exits, side));
  for (const side of exits.keys()) lines.push(traceLine(cells, elevation, exits, side));
  return lines
    .filter((xy) => xy.length > 2)
    .map((xy) => ({
      elevation,
      xy: Float64Array.from(xy),
      isClosed: xy[0] === xy.at(-2) && xy[1] === xy.at(-1),
    }));
}

/** Contour lines, lowest first. They stop where the data do. All share one buffer, which is quick to transfer. */
export function contours(surface: Surface, options: ContourOptions): Contour[] {
  const { interval, base = 0 } = options;
  checkPositive({ interval });
  checkFinite({ base });
  const cells = isGrid(surface) ? squareCells(surface) : triangleCells(surface);
  const levels = new Map<number, { elevation: number; exits: Map<number, number> }>();
  const levelAt = (step: number) => {
    if (!levels.has(step)) {
      if (levels.size === MAX_LEVELS) {
        const message = `An interval of ${interval} gives more than ${MAX_LEVELS} contour levels. Use a larger one.`;
        throw new ProblemError('terrain-too-many-contours', message, { interval, limit: MAX_LEVELS });
      }
      // Fifteen digits turn 0.30000000000000004 back into the height that was meant.
      levels.set(step, { elevation: Number((base + step * interval).toPrecision(15)), exits: new Map() });
    }
    return levels.get(step)!;
  };
  const cellDone = countSteps(stageProgress(options, 0, 2), cells.count);
  cells.forEach((corners, sides) => {
    cellDone();
    let lowest = Infinity;
    let highest = -Infinity;
    for (const corner of corners) {
      lowest = Math.min(lowest, cells.heights[corner]!);
      highest = Math.max(highest, cells.heights[corner]!);
    }
    // With these margins, `recordCrossings` alone decides about heights within rounding of a level. NaN gives no
    // levels.
    const first = Math.ceil((lowest - base) / interval - 1e-6);
    const count = Math.floor((highest - base) / interval + 1e-6) - first + 1;
    for (let i = 0; i < count; i++) {
      const { elevation, exits } = levelAt(first + i);
      recordCrossings(cells, corners, sides, elevation, exits);
    }
  });
  const lines = [...levels.values()]
    .sort((a, b) => a.elevation - b.elevation)
    .flatMap(({ elevation, exits }, i) => {
      options.onProgress?.((1 + i / levels.size) / 2);
      return traceLevel(cells, elevation, exits);
    });
  const shared = concatenate(
    Float64Array,
    lines.map(({ xy }) => xy),
  );
  options.onProgress?.(1);
  let end = 0;
  return lines.map((line) => ({ ...line, xy: shared.subarray(end, (end += line.xy.length)) }));
}
