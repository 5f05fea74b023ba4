import type { Extent } from '../../../geometry/extent.js';
import type { MapFrame } from '../../map-frame.js';
import { TILE_PIXELS } from './tile-transform.js';

/** A square of a map, counted right and down from the origin of its projection. */
export interface TileCoord {
  /** Map units per CSS pixel of the tile. */
  readonly resolution: number;
  readonly column: number;
  readonly row: number;
}

/** A whole number of device pixels, so that tiles meet without a hairline and are copied without blur. */
export const tileSize = ({ ratio }: MapFrame): number => Math.round(TILE_PIXELS * ratio);

/** The resolution of the tiles that are drawn in a frame pixel for pixel. */
export const sharpResolution = (frame: MapFrame): number =>
  (frame.resolution * tileSize(frame)) / (TILE_PIXELS * frame.ratio);

/** Where a tile lies on a frame's canvas, in whole device pixels. */
export function boxOf({ resolution, column, row }: TileCoord, frame: MapFrame): Extent {
  const { center, width, height, ratio } = frame;
  const size = (tileSize(frame) * resolution) / sharpResolution(frame);
  const left = Math.round((width / 2 - center[0] / frame.resolution) * ratio);
  const top = Math.round((height / 2 + center[1] / frame.resolution) * ratio);
  const edge = (origin: number, index: number): number => origin + Math.round(index * size);
  return [edge(left, column), edge(top, row), edge(left, column + 1), edge(top, row + 1)];
}

/** The tiles that cover a frame and `margin` more on each side, those nearest its centre first. */
export function tilesOver(frame: MapFrame, resolution: number, margin = 0): TileCoord[] {
  const span = TILE_PIXELS * resolution;
  const [x, y] = [frame.center[0] / span, -frame.center[1] / span];
  const [across, down] = [frame.width, frame.height].map(
    (pixels) => ((pixels / 2 + 1) * frame.resolution) / span + margin,
  );
  const coords: TileCoord[] = [];
  for (let row = Math.floor(y - down!); row < y + down!; row++) {
    for (let column = Math.floor(x - across!); column < x + across!; column++)
      coords.push({ resolution, column, row });
  }
  const distanceFromCenter = ({ column, row }: TileCoord): number =>
    Math.hypot(column + 0.5 - x, row + 0.5 - y);
  return coords.sort((a, b) => distanceFromCenter(a) - distanceFromCenter(b));
}
