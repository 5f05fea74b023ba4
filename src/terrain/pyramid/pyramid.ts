import type { Extent } from '../../geometry/extent.js';
import { concatenate } from '../../geometry/lists.js';
import { legaliseAll, trimToCounts } from '../mesh/edit.js';
import { convexHull } from '../mesh/hull.js';
import { placeLandmarks, walk } from '../mesh/locate.js';
import { centroidOf, nodesOf, xOf, yOf, type Mesh } from '../mesh/mesh.js';
import { buildMesh } from '../tin/build.js';
import { maskHullSlivers } from '../tin/data-area.js';
import { hasHeights, linesOf, type Features } from '../tin/features.js';
import { createRefiner, triangleExtent } from './refine.js';
import { filterPoints, FULL_RESOLUTION, type Tile } from './tiles.js';

/**
 * A built terrain. Each level is one mesh over all tiles: it has no seams, and its tolerance holds across the
 * borders of tiles as it does inside them.
 */
export interface Pyramid {
  readonly features: Features;
  /** Coarsest first, as are the meshes. */
  readonly zTolerances: readonly number[];
  readonly meshes: readonly Mesh[];
  /** For each point of each tile, the coarsest level that has it. */
  readonly levels: ReadonlyMap<Tile, Uint8Array>;
  /** The tiles that this build thinned from scratch or took more points from. */
  readonly rebuilt: readonly Extent[];
}

export function pointsAt(levels: Pyramid['levels'], level: number): Float64Array {
  return concatenate(
    Float64Array,
    [...levels].map(([{ xyz }, own]) =>
      level === FULL_RESOLUTION ? xyz : filterPoints(xyz, (point) => own[point]! <= level),
    ),
  );
}

/** Every level has the corners of the whole hull, so that all cover the same ground. */
function keepHull(levels: Pyramid['levels']): void {
  const corners = [...levels].flatMap(([{ hull, xyz }, own]) => hull.map((point) => ({ xyz, own, point })));
  const xy = corners.flatMap(({ xyz, point }) => [xyz[3 * point]!, xyz[3 * point + 1]!]);
  for (const corner of convexHull(xy, 2)) corners[corner]!.own[corners[corner]!.point] = 0;
}

function hasTriangle(old: Mesh, mesh: Mesh, triangle: number): boolean {
  const found = walk(old, ...centroidOf(mesh, triangle));
  const isSame = (a: number, b: number) =>
    xOf(old, a) === xOf(mesh, b) && yOf(old, a) === yOf(mesh, b) && old.z[a] === mesh.z[b];
  return found >= 0 && nodesOf(old, found).every((a) => nodesOf(mesh, triangle).some((b) => isSame(a, b)));
}

/**
 * The mesh from which refinement starts. Its ties are broken by position, so equal points give equal triangles in
 * every build.
 */
function startMesh(xyz: Float64Array, features: Features): Mesh {
  const { mesh } = buildMesh(xyz, { breaklines: linesOf(features).filter(hasHeights) });
  mesh.outside.fill(0);
  legaliseAll(mesh);
  return mesh;
}

function finishMesh(refined: Mesh): Mesh {
  // The mesh is copied because caches such as that of `hullEdges` are keyed by its identity, and it has changed.
  const mesh = { ...refined };
  trimToCounts(mesh);
  placeLandmarks(mesh);
  maskHullSlivers(mesh);
  return mesh;
}

/** Thins the tiles that `previous` lacks, and refines their neighbours again as far as the change reaches. */
export function buildPyramid(
  tiles: readonly Tile[],
  features: Features,
  zTolerances: readonly number[],
  previous: Pyramid | undefined,
  onProgress?: (fraction: number) => void,
): Pyramid {
  const levels = new Map(
    tiles.map((tile) => [
      tile,
      previous?.levels.get(tile)?.slice() ?? new Uint8Array(tile.xyz.length / 3).fill(FULL_RESOLUTION),
    ]),
  );
  const newTiles = tiles.filter((tile) => !previous?.levels.has(tile));
  const rebuilt = new Set(newTiles);
  keepHull(levels);

  const meshes = zTolerances.map((zTolerance, level) => {
    const mesh = startMesh(pointsAt(levels, level), features);
    const refiner = createRefiner(mesh, tiles, (tile, point) => {
      levels.get(tile)![point] = level;
      rebuilt.add(tile);
    });
    newTiles.forEach((tile, i) => {
      onProgress?.((level + i / newTiles.length / 2) / zTolerances.length);
      refiner.addCandidates(tile);
    });
    const old = previous?.meshes[level];
    for (let triangle = 0; old && triangle < mesh.triangleCount; triangle++) {
      if (!hasTriangle(old, mesh, triangle)) refiner.markChanged(triangleExtent(mesh, triangle));
    }
    onProgress?.((level + 0.5) / zTolerances.length);
    refiner.refine(zTolerance);
    return finishMesh(mesh);
  });
  onProgress?.(1);
  return { features, zTolerances, meshes, levels, rebuilt: [...rebuilt].map(({ extent }) => extent) };
}

/** The `count` points that best describe a tile's surface, or its hull if that has more. */
export function thinTo(tile: Tile, count: number): Mesh {
  const hull = new Set(tile.hull);
  const mesh = startMesh(
    filterPoints(tile.xyz, (point) => hull.has(point)),
    {},
  );
  const refiner = createRefiner(mesh, [tile], () => undefined);
  refiner.addCandidates(tile);
  refiner.refine(0, count);
  return finishMesh(mesh);
}
