import type { Extent } from '../../geometry/extent.js';
import { concatenate } from '../../geometry/lists.js';
import { extentOf } from '../extents.js';
import { convexHull } from '../mesh/hull.js';

/** The level of a point that only full resolution has. */
export const FULL_RESOLUTION = 255;

/** The mass points in one square. A tile is immutable: an edit replaces it. */
export interface Tile {
  readonly key: string;
  readonly extent: Extent;
  readonly xyz: Float64Array;
  /** The range of points that each source owns. */
  readonly sources: ReadonlyMap<string, readonly [start: number, end: number]>;
  /** The points at the corners of the tile's convex hull. */
  readonly hull: readonly number[];
}

/** Tiles are counted from the origin, so that new data never move them. */
export const tileKey = (column: number, row: number): string => `${column} ${row}`;

export function tileExtent(key: string, size: number): Extent {
  const [column, row] = key.split(' ').map(Number) as [number, number];
  return [column * size, row * size, (column + 1) * size, (row + 1) * size];
}

/** The tiles that a line's segments may touch. */
export function keysAlong(positions: readonly (readonly number[])[], size: number): string[] {
  return positions.slice(1).flatMap((to, i) => {
    const box = extentOf([...positions[i]!.slice(0, 2), ...to.slice(0, 2)], 2).map((value) =>
      Math.floor(value / size),
    );
    const keys: string[] = [];
    for (let row = box[1]!; row <= box[3]!; row++) {
      for (let column = box[0]!; column <= box[2]!; column++) keys.push(tileKey(column, row));
    }
    return keys;
  });
}

export function filterPoints(
  xyz: Float64Array,
  keep: (point: number, x: number, y: number) => boolean,
): Float64Array {
  const kept = new Float64Array(xyz.length);
  let length = 0;
  for (let i = 0; i < xyz.length; i += 3) {
    if (!keep(i / 3, xyz[i]!, xyz[i + 1]!)) continue;
    for (let axis = 0; axis < 3; axis++) kept[length++] = xyz[i + axis]!;
  }
  return kept.slice(0, length);
}

/** Sorts points into tiles, keeping their order within each. */
export function partitionByTile(xyz: Float64Array, size: number): Map<string, Float64Array> {
  const rows = new Map<number, Map<number, number[]>>();
  for (let i = 0; i < xyz.length; i += 3) {
    const column = Math.floor(xyz[i]! / size);
    const row = Math.floor(xyz[i + 1]! / size);
    if (!rows.has(row)) rows.set(row, new Map());
    const columns = rows.get(row)!;
    if (!columns.has(column)) columns.set(column, []);
    columns.get(column)!.push(xyz[i]!, xyz[i + 1]!, xyz[i + 2]!);
  }
  return new Map(
    [...rows].flatMap(([row, columns]) =>
      [...columns].map(([column, points]) => [tileKey(column, row), Float64Array.from(points)]),
    ),
  );
}

export function createTile(key: string, extent: Extent, parts: ReadonlyMap<string, Float64Array>): Tile {
  let end = 0;
  const sources = new Map(
    [...parts].map(([name, { length }]) => [name, [end, (end += length / 3)] as const]),
  );
  const xyz = concatenate(Float64Array, [...parts.values()]);
  return { key, extent, xyz, sources, hull: convexHull(xyz, 3) };
}
