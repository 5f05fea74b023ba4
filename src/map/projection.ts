import { get as getProjection } from 'ol/proj.js';
import type Projection from 'ol/proj/Projection.js';
import { wrapLongitude } from '../crs/geodesy.js';
import type { Position } from '../geometry/position.js';
import type { SpatialReference } from '../crs/spatial-reference.js';
import { clamp, RADIANS } from '../geometry/numbers.js';
import type { Path } from '../model/geometry.js';

export type MapPoint = [x: number, y: number];

/** The boundary of the part of the earth that a projection shows. */
export interface Horizon {
  /** The boundary as a ring of positions. */
  readonly outline: Path;
  contains(position: Position): boolean;
  /**
   * The parts of a path that are within it, with no edge longer than `stepDegrees`. The parts of a ring are
   * rings, closed along the horizon.
   */
  cut(path: Path, closed: boolean, stepDegrees?: number): Path[];
}

/** Converts between WGS 84 positions and a map's own units. */
export interface MapProjection {
  readonly ol: Projection;
  /** Set when the world repeats to the east and west, this many map units apart. */
  readonly worldWidth?: number;
  /** Web Mercator, which every map starts with, has none of the next three members. */
  readonly reference?: SpatialReference;
  readonly horizon?: Horizon;
  /** The outline of the system's area of use, which a map shows if it has no other place to show. */
  readonly areaOfUse?: Path;
  forward(position: Position): MapPoint | undefined;
  inverse(point: Position): Position | undefined;
}

const RADIUS = 6378137;
/** The poles are infinitely far away; this is well off the map, and finite. */
const MAX_LATITUDE = 89.9;

export const webMercator: MapProjection = {
  ol: getProjection('EPSG:3857')!,
  worldWidth: 2 * Math.PI * RADIUS,
  forward(position) {
    const latitude = clamp(position[1], -MAX_LATITUDE, MAX_LATITUDE);
    return [RADIUS * RADIANS * position[0], RADIUS * Math.atanh(Math.sin(latitude * RADIANS))];
  },
  inverse: ([x, y]) => [wrapLongitude(x / RADIUS / RADIANS), Math.atan(Math.sinh(y / RADIUS)) / RADIANS],
};
