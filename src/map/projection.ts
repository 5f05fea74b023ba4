import { get as getProjection } from 'ol/proj.js';
import type Projection from 'ol/proj/Projection.js';
import { wrapLongitude } from '../crs/geodesy.js';
import type { Position } from '../geometry/position.js';
import type { SpatialReference } from '../crs/spatial-reference.js';
import { clamp, RADIANS } from '../geometry/numbers.js';
import type { Path } from '../model/geometry.js';

export type MapPoint = [x: number, y: number];

/** The edge of what a projection shows. */
export interface Horizon {
  /** A ring along it. */
  readonly outline: Path;
  contains(position: Position): boolean;
  /**
   * The parts of a path that are within it, with no edge longer than `stepDegrees`. The parts of a ring are
   * rings, closed along the horizon.
   */
  cut(path: Path, closed: boolean, stepDegrees?: number): Path[];
}

/** How a map flattens the earth. */
export interface MapProjection {
  readonly ol: Projection;
  /** Set when the world repeats to the east and west, this many map units apart. */
  readonly worldWidth?: number;
  /** Web Mercator, which every map starts with, does without these three. */
  readonly reference?: SpatialReference;
  readonly horizon?: Horizon;
  /** Places around the area that the system is meant for. */
  readonly home?: Path;
  forward(position: Position): MapPoint | undefined;
  inverse(point: Position): Position | undefined;
}

const RADIUS = 6378137;
/** The poles are infinitely far away; this is well off the map, and finite. */
const HIGHEST_LATITUDE = 89.9;

export const webMercator: MapProjection = {
  ol: getProjection('EPSG:3857')!,
  worldWidth: 2 * Math.PI * RADIUS,
  forward(position) {
    const latitude = clamp(position[1], -HIGHEST_LATITUDE, HIGHEST_LATITUDE);
    return [RADIUS * RADIANS * position[0], RADIUS * Math.atanh(Math.sin(latitude * RADIANS))];
  },
  inverse: ([x, y]) => [wrapLongitude(x / RADIUS / RADIANS), Math.atan(Math.sinh(y / RADIUS)) / RADIANS],
};
