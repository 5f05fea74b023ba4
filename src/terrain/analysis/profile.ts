import type { Position } from '../../geometry/position.js';
import { checkVertices } from '../checks.js';
import { clipSegment } from '../extents.js';
import { section } from '../mesh/section.js';
import { meshOf, type Tin } from '../tin/tin.js';
import { checkGrid, columnAt, elevationAt, isGrid, rowAt, type ElevationGrid, type Surface } from './grid.js';

/** The ground under a line, as samples in order along it. */
export interface Profile {
  /** Measured on the map from the start of the line. */
  readonly distances: Float64Array;
  /** x, y and z of each sample. Every gap in the data holds a sample whose z is NaN. */
  readonly xyz: Float64Array;
}

function edgeFractions(tin: Tin, from: Position, to: Position): number[] {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  return section(meshOf(tin), from, to).flatMap(({ along, isEnd }) => (isEnd ? [] : [along / length]));
}

/** Where a segment crosses the rows and columns of cell centres, which is where a bilinear surface bends. */
function centerFractions(grid: ElevationGrid, from: Position, to: Position): number[] {
  const span = clipSegment(grid.extent, from[0], from[1], to[0], to[1]);
  if (!span) return [];
  const crossings = (start: number, end: number) => {
    const reach = span.map((fraction) => start + fraction * (end - start));
    const first = Math.ceil(Math.min(...reach));
    const length = start === end ? 0 : Math.floor(Math.max(...reach)) - first + 1;
    return Array.from({ length }, (_, i) => (first + i - start) / (end - start));
  };
  const fractions = [
    ...crossings(columnAt(grid, from[0]), columnAt(grid, to[0])),
    ...crossings(rowAt(grid, from[1]), rowAt(grid, to[1])),
  ].sort((a, b) => a - b);
  return fractions.filter((fraction, i) => fraction - (fractions[i - 1] ?? 0) > 1e-9 && fraction < 1 - 1e-9);
}

/** Samples a surface at the vertices of a line and wherever the surface bends under it, so that no crest is missed. */
export function profile(surface: Surface, line: readonly Position[]): Profile {
  checkVertices(line, 2);
  if (isGrid(surface)) checkGrid(surface);
  const distances = [0];
  const xyz = [line[0]![0], line[0]![1], elevationAt(surface, line[0]![0], line[0]![1])];
  line.slice(1).forEach((to, i) => {
    const from = line[i]!;
    const start = distances.at(-1)!;
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    if (length === 0) return;
    const sampleAt = (fraction: number) => {
      const x = fraction === 1 ? to[0] : from[0] + fraction * (to[0] - from[0]);
      const y = fraction === 1 ? to[1] : from[1] + fraction * (to[1] - from[1]);
      return { distance: start + fraction * length, position: [x, y, elevationAt(surface, x, y)] };
    };
    const bends = isGrid(surface) ? centerFractions(surface, from, to) : edgeFractions(surface, from, to);
    [...bends, 1].forEach((fraction, j) => {
      const middle = sampleAt(((bends[j - 1] ?? 0) + fraction) / 2);
      for (const { distance, position } of [
        ...(Number.isNaN(middle.position[2]) ? [middle] : []),
        sampleAt(fraction),
      ]) {
        distances.push(distance);
        xyz.push(...position);
      }
    });
  });
  return { distances: Float64Array.from(distances), xyz: Float64Array.from(xyz) };
}
