import { extentContains, extentsIntersect, type Extent } from '../../geometry/extent.js';
import { concatenate } from '../../geometry/lists.js';
import type { Position } from '../../geometry/position.js';
import { ProblemError } from '../../problems/problem.js';
import { rasterize, type ElevationGrid, type GridLayout } from '../analysis/grid.js';
import { checkExtent, checkPoints, checkPositive, refuseOption } from '../checks.js';
import { extentOf } from '../extents.js';
import type { ProgressOptions } from '../progress.js';
import { checkFeatures, hasHeights, linesOf, type Features } from '../tin/features.js';
import { meshOf, tinOf, type Interpolation, type Tin } from '../tin/tin.js';
import { buildPyramid, type Pyramid } from './pyramid.js';
import { extractMesh, levelSurface, overviewSurface } from './surfaces.js';
import {
  createTile,
  filterPoints,
  FULL_RESOLUTION,
  keysAlong,
  partitionByTile,
  tileExtent,
  tileKey,
  type Tile,
} from './tiles.js';

export interface TerrainOptions {
  /** The side of a square tile. Tiles are counted from x = 0, y = 0. */
  readonly tileSize: number;
  /** For each pyramid level, how far it may be from any point. */
  readonly zTolerances?: readonly number[];
  /** 50,000 by default. */
  readonly maxOverviewPoints?: number;
}

export interface TerrainSource extends Features {
  /** Mass points: x, y and z in turn. */
  readonly points?: Float64Array;
}

/** Breaklines or polygons that are given replace those of the source. */
export interface TerrainEdit extends Features {
  /** Removes the source's points in this extent, before any are added. */
  readonly removePoints?: Extent;
  readonly addPoints?: Float64Array;
}

export interface TerrainQuery {
  /** Everything by default. */
  readonly extent?: Extent;
  /** Picks the coarsest level that is within it. The default, 0, is full resolution. */
  readonly zTolerance?: number;
}

/** Sources of heights in square tiles, with a pyramid of ever coarser surfaces. Queries answer from the last build. */
export interface Terrain {
  readonly tileSize: number;
  /** Finest first. Setting them makes the terrain invalid. */
  zTolerances: readonly number[];
  readonly sourceNames: readonly string[];
  /** False until it is built, and after sources or levels are added or removed. It cannot be queried then. */
  readonly isValid: boolean;
  /** Whether sources have been edited since the last build. */
  readonly isDirty: boolean;
  readonly dirtyTiles: readonly Extent[];
  /** The tiles that hold points or vertices with heights. */
  readonly tiles: readonly Extent[];
  /** The extent of those tiles, if there are any. */
  readonly extent: Extent | undefined;

  addSource(name: string, source: TerrainSource): void;
  removeSource(name: string): void;
  editSource(name: string, edit: TerrainEdit): void;
  /** Gives the tiles that it thinned. Throw from `onProgress` to cancel, which leaves the terrain as it was. */
  build(options?: ProgressOptions): readonly Extent[];

  /** The points and vertices with heights in the tiles that meet the extent. */
  pointCount(query?: TerrainQuery): number;
  /** A source's mass points in the extent, as x, y and z in turn. */
  points(name: string, query?: TerrainQuery): Float64Array;
  /** The level's triangles that meet the extent, so neighbouring extents join exactly. */
  tin(query?: TerrainQuery): Tin;
  grid(
    query: TerrainQuery & GridLayout & ProgressOptions & { readonly interpolation?: Interpolation },
  ): ElevationGrid;
  overview(): Tin;
}

interface StoredSource extends Required<Features> {
  readonly points: Map<string, Float64Array>;
}

function sortTolerances(zTolerances: readonly number[]): readonly number[] {
  for (const zTolerance of zTolerances) checkPositive({ zTolerance });
  if (zTolerances.length >= FULL_RESOLUTION)
    refuseOption('zTolerances', `${zTolerances.length} levels`, `fewer than ${FULL_RESOLUTION} levels`);
  return Object.freeze([...new Set(zTolerances)].sort((a, b) => a - b));
}

function verticesOf({ breaklines = [], polygons = [] }: Features): Position[] {
  const lines = [
    ...breaklines,
    ...polygons.flatMap(({ rings }) => rings.map((positions) => ({ positions }))),
  ];
  return lines.filter(hasHeights).flatMap(({ positions }) => positions);
}

export function createTerrain(options: TerrainOptions): Terrain {
  const { tileSize, maxOverviewPoints = 50_000 } = options;
  checkPositive({ tileSize, maxOverviewPoints });
  let zTolerances = sortTolerances(options.zTolerances ?? []);
  const sources = new Map<string, StoredSource>();
  const dirty = new Set<string>();
  let pyramid: Pyramid | undefined;
  const surfaces = new Map<number | 'overview', Tin>();

  const keyAt = (x: number, y: number) => tileKey(Math.floor(x / tileSize), Math.floor(y / tileSize));
  const pointKeys = () => new Set([...sources.values()].flatMap(({ points }) => [...points.keys()]));
  const allFeatures = (): Features => ({
    breaklines: [...sources.values()].flatMap(({ breaklines }) => breaklines),
    polygons: [...sources.values()].flatMap(({ polygons }) => polygons),
  });
  const occupiedTiles = () =>
    [...new Set([...pointKeys(), ...verticesOf(allFeatures()).map(([x, y]) => keyAt(x, y))])].map((key) =>
      tileExtent(key, tileSize),
    );

  function invalidate(): void {
    pyramid = undefined;
    surfaces.clear();
    dirty.clear();
  }

  function sourceNamed(name: string): StoredSource {
    const source = sources.get(name);
    if (!source)
      throw new ProblemError('terrain-unknown-source', `The terrain has no source named "${name}".`, {
        name,
      });
    return source;
  }

  function built(): Pyramid {
    if (!pyramid)
      throw new ProblemError(
        'terrain-not-built',
        'The terrain must be built first: it is new, or its sources or levels have changed.',
      );
    return pyramid;
  }

  function levelFor({ extent, zTolerance = 0 }: TerrainQuery): number {
    if (extent) checkExtent(extent);
    if (!(zTolerance >= 0)) refuseOption('zTolerance', zTolerance, 'zero or more');
    const level = built().zTolerances.findIndex((own) => own <= zTolerance);
    return level < 0 ? FULL_RESOLUTION : level;
  }

  function surfaceAt(level: number): Tin {
    if (!surfaces.has(level)) surfaces.set(level, tinOf(levelSurface(built(), level)));
    return surfaces.get(level)!;
  }

  function markChangedLines(before: Features, after: Features): void {
    const describe = ({ breaklines = [], polygons = [] }: Features) =>
      new Map<string, Features>([
        ...breaklines.map((line) => [JSON.stringify(line), { breaklines: [line] }] as const),
        ...polygons.map((polygon) => [JSON.stringify(polygon), { polygons: [polygon] }] as const),
      ]);
    const [old, current] = [describe(before), describe(after)];
    for (const [text, feature] of [...old, ...current]) {
      if (old.has(text) && current.has(text)) continue;
      for (const key of linesOf(feature).flatMap(({ positions }) => keysAlong(positions, tileSize)))
        dirty.add(key);
    }
  }

  function editSource(name: string, edit: TerrainEdit): void {
    const source = sourceNamed(name);
    const {
      removePoints,
      addPoints = new Float64Array(),
      breaklines = source.breaklines,
      polygons = source.polygons,
    } = edit;
    if (removePoints) checkExtent(removePoints);
    checkPoints(addPoints);
    checkFeatures(edit);
    const replace = (key: string, xyz: Float64Array) => {
      if (xyz.length > 0) source.points.set(key, xyz);
      else source.points.delete(key);
      dirty.add(key);
    };
    for (const [key, xyz] of source.points) {
      if (!removePoints || !extentsIntersect(tileExtent(key, tileSize), removePoints)) continue;
      const kept = filterPoints(xyz, (_, x, y) => !extentContains(removePoints, x, y));
      if (kept.length < xyz.length) replace(key, kept);
    }
    for (const [key, xyz] of partitionByTile(addPoints, tileSize))
      replace(key, concatenate(Float64Array, [source.points.get(key) ?? new Float64Array(), xyz]));
    markChangedLines(source, { breaklines, polygons });
    sources.set(name, { points: source.points, ...structuredClone({ breaklines, polygons }) });
  }

  function currentTiles(): Tile[] {
    const clean = new Map(
      [...(pyramid?.levels.keys() ?? [])]
        .filter(({ key }) => !dirty.has(key))
        .map((tile) => [tile.key, tile]),
    );
    const partsOf = (key: string) =>
      new Map(
        [...sources].flatMap(([name, { points }]) =>
          points.has(key) ? [[name, points.get(key)!] as const] : [],
        ),
      );
    return [...pointKeys()].map(
      (key) => clean.get(key) ?? createTile(key, tileExtent(key, tileSize), partsOf(key)),
    );
  }

  return {
    tileSize,
    get zTolerances() {
      return zTolerances;
    },
    set zTolerances(values) {
      zTolerances = sortTolerances(values);
      invalidate();
    },
    get sourceNames() {
      return [...sources.keys()];
    },
    get isValid() {
      return pyramid !== undefined;
    },
    get isDirty() {
      return dirty.size > 0;
    },
    get dirtyTiles() {
      return [...dirty].map((key) => tileExtent(key, tileSize));
    },
    get tiles() {
      return occupiedTiles();
    },
    get extent() {
      const corners = occupiedTiles().flat();
      return corners.length > 0 ? extentOf(corners, 2) : undefined;
    },

    addSource(name, source) {
      if (sources.has(name))
        throw new ProblemError('terrain-source-exists', `The terrain already has a source named "${name}".`, {
          name,
        });
      const { points = new Float64Array(), breaklines = [], polygons = [] } = source;
      checkPoints(points);
      checkFeatures(source);
      sources.set(name, {
        points: partitionByTile(points, tileSize),
        ...structuredClone({ breaklines, polygons }),
      });
      invalidate();
    },
    removeSource(name) {
      sourceNamed(name);
      sources.delete(name);
      invalidate();
    },
    editSource,
    build({ onProgress } = {}) {
      if (pyramid && dirty.size === 0) return [];
      pyramid = buildPyramid(currentTiles(), allFeatures(), zTolerances.toReversed(), pyramid, onProgress);
      surfaces.clear();
      dirty.clear();
      return pyramid.rebuilt;
    },

    pointCount(query = {}) {
      const level = levelFor(query);
      const isWanted = (tile: Extent) => !query.extent || extentsIntersect(tile, query.extent);
      let count = verticesOf(built().features).filter(([x, y]) =>
        isWanted(tileExtent(keyAt(x, y), tileSize)),
      ).length;
      for (const [tile, levels] of built().levels) {
        if (isWanted(tile.extent)) for (const own of levels) if (own <= level) count++;
      }
      return count;
    },
    points(name, query = {}) {
      sourceNamed(name);
      const level = levelFor(query);
      const { extent } = query;
      const tiles = [...built().levels].filter(([tile]) => !extent || extentsIntersect(tile.extent, extent));
      return concatenate(
        Float64Array,
        tiles.map(([tile, levels]) => {
          const [start, end] = tile.sources.get(name) ?? [0, 0];
          return filterPoints(
            tile.xyz.subarray(3 * start, 3 * end),
            (point, x, y) => levels[start + point]! <= level && (!extent || extentContains(extent, x, y)),
          );
        }),
      );
    },
    tin(query = {}) {
      const whole = surfaceAt(levelFor(query));
      return query.extent ? tinOf(extractMesh(meshOf(whole), query.extent)) : whole;
    },
    grid(query) {
      const tin = surfaceAt(levelFor(query));
      return rasterize((x, y) => tin.elevationAt(x, y, query.interpolation), query);
    },
    overview() {
      if (!surfaces.has('overview')) {
        const coarsest = surfaceAt(levelFor({ zTolerance: Infinity }));
        const isSmall = coarsest.nodeCount <= maxOverviewPoints;
        surfaces.set(
          'overview',
          isSmall ? coarsest : tinOf(overviewSurface(meshOf(coarsest), built().features, maxOverviewPoints)),
        );
      }
      return surfaces.get('overview')!;
    },
  };
}
