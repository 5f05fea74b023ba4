import type { Extent } from '../../../geometry/extent.js';
import { clamp } from '../../../geometry/numbers.js';
import { cellHeight, cellWidth, type ElevationGrid } from '../../../terrain/analysis/grid.js';
import { locate } from '../../../terrain/mesh/locate.js';
import { NONE, nodesOf, planeHeight, positionOf } from '../../../terrain/mesh/mesh.js';
import { meshOf, type Tin } from '../../../terrain/tin/tin.js';
import type { HeightField } from './height-field.js';

/** A height, and the rise per metre towards east and north. */
export interface Sample {
  z: number;
  east: number;
  north: number;
}

/** Fills in `sample` and returns true, unless there is no data. It runs for every pixel, so it allocates nothing. */
export type Sampler = (x: number, y: number, sample: Sample) => boolean;

/** Each cell is the mean of four, leaving out those without data. */
export function halved(grid: ElevationGrid): ElevationGrid {
  const [columns, rows] = [Math.ceil(grid.columns / 2), Math.ceil(grid.rows / 2)];
  const heights = new Float32Array(columns * rows);
  const counts = new Uint8Array(heights.length);
  for (let row = 0, cell = 0; row < grid.rows; row++) {
    for (let column = 0; column < grid.columns; column++) {
      const z = grid.heights[cell++]!;
      if (Number.isNaN(z)) continue;
      const whole = (row >> 1) * columns + (column >> 1);
      heights[whole]! += z;
      counts[whole]!++;
    }
  }
  counts.forEach((count, cell) => (heights[cell]! /= count));
  const [west, , , north] = grid.extent;
  const extent: Extent = [
    west,
    north - 2 * rows * cellHeight(grid),
    west + 2 * columns * cellWidth(grid),
    north,
  ];
  return { columns, rows, extent, heights };
}

const halves = new WeakMap<ElevationGrid, ElevationGrid>();

/** The grid, halved until `isEnough`. */
export function coarsened(grid: ElevationGrid, isEnough: (grid: ElevationGrid) => boolean): ElevationGrid {
  if (isEnough(grid) || grid.heights.length === 1) return grid;
  if (!halves.has(grid)) halves.set(grid, halved(grid));
  return coarsened(halves.get(grid)!, isEnough);
}

/** The weights of four cells in a row: Catmull-Rom's, then a cubic B-spline's, then those of its derivative. */
function cubicWeights(t: number, weights: Float64Array): void {
  const u = 1 - t;
  weights[0] = (-t * u * u) / 2;
  weights[1] = 1 + t * t * (1.5 * t - 2.5);
  weights[2] = 1 + u * u * (1.5 * u - 2.5);
  weights[3] = (-t * t * u) / 2;
  weights[4] = (u * u * u) / 6;
  weights[5] = 2 / 3 + t * t * (t / 2 - 1);
  weights[6] = 2 / 3 + u * u * (u / 2 - 1);
  weights[7] = (t * t * t) / 6;
  weights[8] = (-u * u) / 2;
  weights[9] = t * (1.5 * t - 2);
  weights[10] = u * (2 - 1.5 * u);
  weights[11] = (t * t) / 2;
}

/** Fills the cells of a 4 by 4 block that have no data, by continuing the slope at the given cell. */
function fillVoids(block: Float64Array, column: number, row: number): void {
  const nearest = 4 * row + column;
  const z = block[nearest]!;
  const rise = (step: number): number => block[nearest + step]! - z || z - block[nearest - step]! || 0;
  const [across, down] = [rise(1), rise(4)];
  for (let i = 0; i < 16; i++)
    if (Number.isNaN(block[i])) block[i] = z + ((i & 3) - column) * across + ((i >> 2) - row) * down;
}

/**
 * Heights follow a cubic through the cell centres, so that contours are curves at any zoom. Slopes come from
 * a B-spline, whose shading shows no trace of the cells.
 */
export function gridSampler(grid: ElevationGrid): Sampler {
  const { columns, rows, heights, extent } = grid;
  const [width, height] = [cellWidth(grid), cellHeight(grid)];
  const [across, down, block] = [new Float64Array(12), new Float64Array(12), new Float64Array(16)];
  return (x, y, sample) => {
    const column = (x - extent[0]) / width;
    const row = (extent[3] - y) / height;
    if (!(column >= 0 && column < columns && row >= 0 && row < rows)) return false;
    if (Number.isNaN(heights[Math.floor(row) * columns + Math.floor(column)])) return false;
    const left = Math.floor(column - 1.5);
    const top = Math.floor(row - 1.5);
    let sum = 0;
    for (let j = top, cell = 0; j < top + 4; j++) {
      for (let i = left; i < left + 4; i++)
        sum += block[cell++] = i < 0 || i >= columns || j < 0 || j >= rows ? NaN : heights[j * columns + i]!;
    }
    if (Number.isNaN(sum)) fillVoids(block, Math.floor(column) - left, Math.floor(row) - top);
    cubicWeights(column - 1.5 - left, across);
    cubicWeights(row - 1.5 - top, down);
    let z = 0;
    let east = 0;
    let south = 0;
    for (let j = 0; j < 4; j++) {
      const a = block[4 * j]!;
      const b = block[4 * j + 1]!;
      const c = block[4 * j + 2]!;
      const d = block[4 * j + 3]!;
      z += down[j]! * (a * across[0]! + b * across[1]! + c * across[2]! + d * across[3]!);
      south += down[8 + j]! * (a * across[4]! + b * across[5]! + c * across[6]! + d * across[7]!);
      east += down[4 + j]! * (a * across[8]! + b * across[9]! + c * across[10]! + d * across[11]!);
    }
    // A cubic overshoots at the foot of a cliff, which would put contours on a lake.
    const lowest = Math.min(block[5]!, block[6]!, block[9]!, block[10]!);
    const highest = Math.max(block[5]!, block[6]!, block[9]!, block[10]!);
    sample.z = clamp(z, lowest, highest);
    sample.east = east / width;
    sample.north = -south / height;
    return true;
  };
}

export function tinSampler(tin: Tin): Sampler {
  const mesh = meshOf(tin);
  let [last, east, north] = [NONE, 0, 0];
  return (x, y, sample) => {
    const [west, south, eastmost, northmost] = mesh.bounds;
    const triangle = x < west || x > eastmost || y < south || y > northmost ? NONE : locate(mesh, x, y);
    if (triangle === NONE) return false;
    if (triangle !== last) {
      const [a, b, c] = nodesOf(mesh, (last = triangle));
      const [ax, ay, az] = positionOf(mesh, a);
      const [bx, by, bz] = positionOf(mesh, b);
      const [cx, cy, cz] = positionOf(mesh, c);
      const area = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
      east = ((bz - az) * (cy - ay) - (cz - az) * (by - ay)) / area;
      north = ((cz - az) * (bx - ax) - (bz - az) * (cx - ax)) / area;
    }
    sample.z = planeHeight(mesh, triangle, x, y);
    sample.east = east;
    sample.north = north;
    return true;
  };
}

/** Samples the heights without detail finer than `metres`, which would only show as noise. */
export function samplerFor({ data, tin, cellSize }: HeightField, metres: number): Sampler {
  const onGrid = gridSampler(coarsened(data.grid, (grid) => cellWidth(grid) >= metres));
  if (!tin || cellSize < metres) return onGrid;
  const onTin = tinSampler(tin);
  return data.isTin ? onTin : (x, y, sample) => onTin(x, y, sample) || onGrid(x, y, sample);
}
