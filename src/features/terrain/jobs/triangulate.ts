import { problem, type Problem } from '../../../problems/problem.js';
import { cellHeight, cellWidth, gridPoints } from '../../../terrain/analysis/grid.js';
import { writeLandXml } from '../../../terrain/files/write-landxml.js';
import { centroidOf, positionOf } from '../../../terrain/mesh/mesh.js';
import { stageProgress } from '../../../terrain/progress.js';
import { createTerrain } from '../../../terrain/pyramid/terrain.js';
import type { Breakline } from '../../../terrain/tin/features.js';
import { createTin, meshOf, restoreTin, type Tin, type TinData } from '../../../terrain/tin/tin.js';
import { dataNodes } from '../../../terrain/tin/totals.js';
import { HeightField, type HeightFieldData } from '../surface/height-field.js';
import { coarsened } from '../surface/sampling.js';
import { cellsUnder, splitByCells } from './build-height-field.js';
import type { JobControl } from './job.js';

export interface Triangulation {
  readonly heightField: HeightFieldData;
  readonly breaklines: readonly Breakline[];
}

/** A larger grid is averaged down first: its mesh would take minutes, and its LandXML hundreds of megabytes. */
const MOST_NODES = 500_000;
/** The Z tolerances of the mesh's levels, as shares of the surface's range of heights. */
const TOLERANCE_SHARES = [1 / 4, 1 / 8, 1 / 16, 1 / 32, 1 / 64];
const NODES_PER_TILE = 5000;

/** Masks the triangles that bridge ground without data. */
function maskedToData(heightField: HeightField, tin: Tin): Tin {
  const mesh = meshOf(tin);
  const outside = mesh.outside.map(
    (isOutside, triangle) =>
      isOutside || Number(Number.isNaN(heightField.heightAt(...centroidOf(mesh, triangle)))),
  );
  return restoreTin({ ...mesh, outside });
}

function fullTin(heightField: HeightField, lines: readonly Breakline[]): { tin: Tin; problems: Problem[] } {
  if (heightField.tin && heightField.data.isTin) return { tin: heightField.tin, problems: [] };
  const grid = coarsened(
    heightField.data.grid,
    ({ heights }) => heights.reduce((count, z) => count + Number(!Number.isNaN(z)), 0) <= MOST_NODES,
  );
  const breaklines = lines.flatMap((line) => splitByCells(grid, line));
  const heights = grid.heights.slice();
  for (const cell of cellsUnder(grid, breaklines)) heights[cell] = NaN;
  const metres = Number(Math.max(cellWidth(grid), cellHeight(grid)).toPrecision(3));
  const message = `The grid is too large to triangulate whole, so it was averaged to cells of ${metres} m.`;
  return {
    tin: maskedToData(heightField, createTin(gridPoints({ ...grid, heights }), { breaklines })),
    problems: grid === heightField.data.grid ? [] : [problem('terrain-grid-averaged', message, { metres })],
  };
}

/** The surface as TINs, coarsest first. The last has every node. */
export async function meshLevels(
  { heightField: data, breaklines }: Triangulation,
  control: JobControl,
): Promise<{ levels: TinData[]; problems: Problem[] }> {
  const heightField = new HeightField(data);
  const { tin, problems } = fullTin(heightField, breaklines);
  const range = data.maxZ - data.minZ || 1;
  const zTolerances = TOLERANCE_SHARES.map((share) => share * range);
  const terrain = createTerrain({
    tileSize: Math.sqrt((tin.area * NODES_PER_TILE) / tin.nodeCount),
    zTolerances,
  });
  const mesh = meshOf(tin);
  const nodes = dataNodes(mesh);
  const points = new Float64Array(3 * nodes.length);
  nodes.forEach((node, index) => points.set(positionOf(mesh, node), 3 * index));
  terrain.addSource('nodes', { points });
  await control.pause();
  terrain.build(stageProgress(control, 0, 1));
  await control.pause();
  const levels = zTolerances.map((zTolerance) => maskedToData(heightField, terrain.tin({ zTolerance })));
  return { levels: [...levels, tin].map(({ data }) => data), problems };
}

export async function landXml(
  {
    heightField,
    breaklines,
    name,
    crs,
  }: Triangulation & { readonly name: string; readonly crs: number | string },
  control: JobControl,
): Promise<{ bytes: Uint8Array; problems: Problem[] }> {
  const { tin, problems } = fullTin(new HeightField(heightField), breaklines);
  control.onProgress(0.4);
  await control.pause();
  return { bytes: writeLandXml(tin, { name, crs }), problems };
}
