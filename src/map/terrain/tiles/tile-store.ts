import { meets } from '../../../geometry/extent.js';
import type { Frame } from '../../frame.js';
import type { MapProjection } from '../../projection.js';
import type { Ground } from '../ground/ground.js';
import type { SceneryData } from '../worker/jobs.js';
import { Workshop } from '../worker/workshop.js';
import type { Look } from './draw-tile.js';
import { Lattice, TILE } from './lattice.js';
import { boxOf, sharpResolution, tilesOver, type TilePlace } from './tile-grid.js';

/** All that decides what tiles show. Those of an earlier edition stand in until they are drawn again. */
export interface Edition extends Omit<SceneryData, 'relief'> {
  readonly ground: Ground;
  readonly look: Look;
  readonly projection: MapProjection;
  readonly size: number;
}

interface Tile extends TilePlace {
  readonly edition: Edition;
  /** None where there is no ground. */
  readonly picture: ImageBitmap | undefined;
}

const SPARE_TILES = 32;
/** Coarse tiles are this many times as wide as sharp ones, or up to twice that. */
const BACKUP_SCALE = 3;
/** Further from the ground than this, a projection may fold the earth back onto it. */
const FARTHEST_METRES = 3e6;

const keyOf = ({ resolution, column, row }: TilePlace): string => `${resolution} ${column} ${row}`;

function latticeOf({ resolution, column, row }: TilePlace, { ground, projection }: Edition): Lattice {
  const [west, south, east, north] = ground.relief.data.grid.extent;
  return Lattice.through(([x, y]) => {
    const position = projection.inverse([(column * TILE + x) * resolution, -(row * TILE + y) * resolution]);
    const point = position && ground.toPlane(position);
    const beyond = point && Math.max(west - point[0], point[0] - east, south - point[1], point[1] - north);
    return beyond !== undefined && beyond < FARTHEST_METRES ? point : undefined;
  });
}

/** The tiles of one terrain on one map, and the workshop that draws them. */
export class TileStore {
  /** The oldest first. */
  readonly #tiles = new Map<string, Tile>();
  readonly #closing = new AbortController();
  readonly #workshop = new Workshop(this.#closing.signal);
  #sent: Partial<SceneryData> = {};

  /** The tiles in view that are not drawn yet, the middle ones first. */
  missing(frame: Frame, edition: Edition): TilePlace[] {
    return this.#lacking(tilesOver(frame, sharpResolution(frame)), edition);
  }

  /** What a pan or a zoom will want next: coarse tiles of the surroundings, and a ring of sharp ones. */
  missingNearby(frame: Frame, edition: Edition): TilePlace[] {
    return this.#lacking(this.#nearby(frame), edition);
  }

  async draw(place: TilePlace, frame: Frame, edition: Edition): Promise<void> {
    const { ground, look, size, mesh, viewshed } = edition;
    const lattice = latticeOf(place, edition);
    let picture: ImageBitmap | undefined;
    if (meets(lattice.extent, ground.relief.data.grid.extent)) {
      const scale = ground.metresPerPixelIn(frame) ?? frame.metresPerPixel;
      const isSharp = place.resolution === sharpResolution(frame);
      const request = {
        size,
        nodes: lattice.nodes,
        metresPerPixel: isSharp ? scale : (scale * place.resolution) / frame.resolution,
        // Lines would be fat and blurred in a tile that is enlarged.
        look: isSharp ? look : { ...look, contours: false, mesh: false },
      };
      const scenery = { relief: ground.relief.data, mesh, viewshed };
      const changed = Object.entries(scenery).filter(
        ([name, value]) => this.#sent[name as keyof SceneryData] !== value,
      );
      this.#sent = scenery;
      picture = await this.#workshop.run('drawTile', { changed: Object.fromEntries(changed), request });
    }
    this.#drop(keyOf(place));
    this.#tiles.set(keyOf(place), { ...place, edition, picture });
    this.#tidy(frame, edition);
  }

  /** Paints the best that there is: where a sharp tile is missing, whatever others cover its place. */
  paint(context: CanvasRenderingContext2D, frame: Frame, edition: Edition): void {
    const sharp = sharpResolution(frame);
    const isWhole = this.missing(frame, edition).length === 0;
    const blur = ({ resolution }: Tile): number => Math.abs(Math.log(resolution / sharp));
    const usable = [...this.#tiles.values()].filter(
      (tile) => tile.edition.projection === frame.projection && (!isWhole || tile.resolution === sharp),
    );
    const canvas = [0, 0, frame.width * frame.ratio, frame.height * frame.ratio] as const;
    for (const tile of usable.sort((a, b) => blur(b) - blur(a))) {
      const box = boxOf(tile, frame);
      if (!meets(box, canvas)) continue;
      const area = [box[0], box[1], box[2] - box[0], box[3] - box[1]] as const;
      // Tiles may be translucent.
      if (!isWhole) context.clearRect(...area);
      if (tile.picture) context.drawImage(tile.picture, ...area);
    }
  }

  close(): void {
    this.#closing.abort();
    for (const key of this.#tiles.keys()) this.#drop(key);
  }

  /** Drops what is out of date once nothing in view needs a stand-in, and the oldest of what is far away. */
  #tidy(frame: Frame, edition: Edition): void {
    const isWhole = this.missing(frame, edition).length === 0;
    const near = new Set(this.#nearby(frame).map(keyOf));
    for (const [key, tile] of this.#tiles) {
      const isSpare = !near.has(key) && this.#tiles.size > near.size + SPARE_TILES;
      if (isSpare || (isWhole && tile.edition !== edition)) this.#drop(key);
    }
  }

  #nearby(frame: Frame): TilePlace[] {
    const coarse = 2 ** Math.ceil(Math.log2(BACKUP_SCALE * frame.resolution));
    return [...tilesOver(frame, coarse, 0.5), ...tilesOver(frame, sharpResolution(frame), 1)];
  }

  #lacking(places: TilePlace[], edition: Edition): TilePlace[] {
    return places.filter((place) => this.#tiles.get(keyOf(place))?.edition !== edition);
  }

  #drop(key: string): void {
    this.#tiles.get(key)?.picture?.close();
    this.#tiles.delete(key);
  }
}
