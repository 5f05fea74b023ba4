import { lazy } from '../../../async/lazy.js';
import { type JobSource, JobQueue } from '../../../features/terrain/jobs/job-queue.js';
import type { TerrainSurface } from '../../../features/terrain/surface/terrain-surface.js';
import { extentsIntersect } from '../../../geometry/extent.js';
import type { MapFrame } from '../../map-frame.js';
import type { MapProjection } from '../../projection.js';
import type { TileStyle } from './draw-tile.js';
import { boxOf, sharpResolution, tilesOver, type TileCoord } from './tile-grid.js';
import type { createJobs, PlainTileData } from './tile-jobs.js';
import { TileTransform, TILE_PIXELS } from './tile-transform.js';

/** All that decides what tiles show. Tiles drawn from earlier inputs stay on the map until they are drawn again. */
export interface TileInputs extends Omit<PlainTileData, 'heightField'> {
  readonly surface: TerrainSurface;
  readonly style: TileStyle;
  readonly projection: MapProjection;
  readonly size: number;
}

interface Tile extends TileCoord {
  readonly inputs: TileInputs;
  /** Undefined for a tile outside the surface. */
  readonly bitmap: ImageBitmap | undefined;
}

const tileJobs: JobSource<ReturnType<typeof createJobs>> = {
  createWorker: () => new Worker(new URL('./tile.worker.js', import.meta.url), { type: 'module' }),
  code: lazy(() => import('./tile-jobs.js')),
};

/** How many tiles are kept besides those in and around the view. */
const SPARE_TILES = 32;
/** Coarse tiles are this many times as wide as sharp ones, or up to twice that. */
const COARSE_SCALE = 3;
/** Further from the ground than this, a projection may fold the earth back onto it. */
const FARTHEST_METRES = 3e6;

const keyOf = ({ resolution, column, row }: TileCoord): string => `${resolution} ${column} ${row}`;

function transformOf(
  { resolution, column, row }: TileCoord,
  { surface, projection }: TileInputs,
): TileTransform {
  const [west, south, east, north] = surface.heightField.data.grid.extent;
  return TileTransform.from(([x, y]) => {
    const position = projection.inverse([
      (column * TILE_PIXELS + x) * resolution,
      -(row * TILE_PIXELS + y) * resolution,
    ]);
    const point = position && surface.toPlane(position);
    const beyond = point && Math.max(west - point[0], point[0] - east, south - point[1], point[1] - north);
    return beyond !== undefined && beyond < FARTHEST_METRES ? point : undefined;
  });
}

/** The tiles of one terrain on one map, and the worker that draws them. */
export class TileStore {
  /** The oldest first. */
  readonly #tiles = new Map<string, Tile>();
  readonly #queue: JobQueue<ReturnType<typeof createJobs>>;
  #sentToWorker: Partial<PlainTileData> = {};

  /** Aborting `signal` ends the worker and frees the tiles. */
  constructor(signal: AbortSignal) {
    this.#queue = new JobQueue(tileJobs, signal);
    signal.addEventListener('abort', () => {
      for (const key of this.#tiles.keys()) this.#drop(key);
    });
  }

  /** The tiles in view that are not drawn yet, the middle ones first. */
  missing(frame: MapFrame, inputs: TileInputs): TileCoord[] {
    return this.#notDrawn(tilesOver(frame, sharpResolution(frame)), inputs);
  }

  /** What a pan or a zoom will want next: coarse tiles of the surroundings, and a ring of sharp ones. */
  missingNearby(frame: MapFrame, inputs: TileInputs): TileCoord[] {
    return this.#notDrawn(this.#nearby(frame), inputs);
  }

  async draw(coord: TileCoord, frame: MapFrame, inputs: TileInputs): Promise<void> {
    const { surface, style, size, mesh, viewshed } = inputs;
    const transform = transformOf(coord, inputs);
    let bitmap: ImageBitmap | undefined;
    if (extentsIntersect(transform.extent, surface.heightField.data.grid.extent)) {
      const scale = surface.metresPerPixelIn(frame) ?? frame.metresPerPixel;
      const isSharp = coord.resolution === sharpResolution(frame);
      const request = {
        size,
        nodes: transform.nodes,
        metresPerPixel: isSharp ? scale : (scale * coord.resolution) / frame.resolution,
        // Lines would be fat and blurred in a tile that is enlarged.
        style: isSharp ? style : { ...style, contours: false, mesh: false },
      };
      const data = { heightField: surface.heightField.data, mesh, viewshed };
      const changed = Object.entries(data).filter(
        ([name, value]) => this.#sentToWorker[name as keyof PlainTileData] !== value,
      );
      this.#sentToWorker = data;
      bitmap = await this.#queue.run('drawTile', { changed: Object.fromEntries(changed), request });
    }
    this.#drop(keyOf(coord));
    this.#tiles.set(keyOf(coord), { ...coord, inputs, bitmap });
    this.#evict(frame, inputs);
  }

  /** Paints the sharp tiles. Where one is missing, tiles of other resolutions fill its place. */
  paint(context: CanvasRenderingContext2D, frame: MapFrame, inputs: TileInputs): void {
    const sharp = sharpResolution(frame);
    const isComplete = this.missing(frame, inputs).length === 0;
    const blur = ({ resolution }: Tile): number => Math.abs(Math.log(resolution / sharp));
    const usable = [...this.#tiles.values()].filter(
      (tile) => tile.inputs.projection === frame.projection && (!isComplete || tile.resolution === sharp),
    );
    const canvas = [0, 0, frame.width * frame.ratio, frame.height * frame.ratio] as const;
    for (const tile of usable.sort((a, b) => blur(b) - blur(a))) {
      const box = boxOf(tile, frame);
      if (!extentsIntersect(box, canvas)) continue;
      const area = [box[0], box[1], box[2] - box[0], box[3] - box[1]] as const;
      // Tiles may be translucent.
      if (!isComplete) context.clearRect(...area);
      if (tile.bitmap) context.drawImage(tile.bitmap, ...area);
    }
  }

  /** Drops outdated tiles once the view is complete, and the oldest of those far from the view. */
  #evict(frame: MapFrame, inputs: TileInputs): void {
    const isComplete = this.missing(frame, inputs).length === 0;
    const near = new Set(this.#nearby(frame).map(keyOf));
    for (const [key, tile] of this.#tiles) {
      const isSpare = !near.has(key) && this.#tiles.size > near.size + SPARE_TILES;
      if (isSpare || (isComplete && tile.inputs !== inputs)) this.#drop(key);
    }
  }

  #nearby(frame: MapFrame): TileCoord[] {
    const coarse = 2 ** Math.ceil(Math.log2(COARSE_SCALE * frame.resolution));
    return [...tilesOver(frame, coarse, 0.5), ...tilesOver(frame, sharpResolution(frame), 1)];
  }

  #notDrawn(coords: TileCoord[], inputs: TileInputs): TileCoord[] {
    return coords.filter((coord) => this.#tiles.get(keyOf(coord))?.inputs !== inputs);
  }

  #drop(key: string): void {
    this.#tiles.get(key)?.bitmap?.close();
    this.#tiles.delete(key);
  }
}
