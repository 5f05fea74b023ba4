import geographiclib from 'geographiclib-geodesic';
import { RADIANS } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';

const { Geodesic } = geographiclib;
const earth = Geodesic.WGS84;

/** The geodesic between two positions on the WGS 84 ellipsoid. Azimuths are degrees clockwise from north. */
export interface GeodesicPath {
  readonly metres: number;
  readonly azimuth: number;
  /** The direction of travel on arrival. */
  readonly finalAzimuth: number;
}

export function geodesicBetween(from: Position, to: Position): GeodesicPath {
  const { s12 = NaN, azi1 = NaN, azi2 = NaN } = earth.Inverse(from[1], from[0], to[1], to[0]);
  return { metres: s12, azimuth: azi1, finalAzimuth: azi2 };
}

export function destination(from: Position, azimuth: number, metres: number): Position {
  const { lon2 = NaN, lat2 = NaN } = earth.Direct(from[1], from[0], azimuth, metres);
  return [lon2, lat2];
}

/** Square metres inside a ring of geodesics; positive when it runs anticlockwise. */
export function signedArea(ring: readonly Position[]): number {
  const polygon = earth.Polygon(false);
  for (const [longitude, latitude] of ring) polygon.AddPoint(latitude, longitude);
  return polygon.Compute(false, true).area ?? 0;
}

/** The equivalent longitude from -180 to 180. One that is already in range is returned unchanged. */
export function wrapLongitude(longitude: number): number {
  return Math.abs(longitude) <= 180 ? longitude : longitude - 360 * Math.round(longitude / 360);
}

/** The equivalent longitude within 180 degrees of `near`. */
export function longitudeNear(longitude: number, near: number): number {
  return Math.abs(longitude - near) <= 180
    ? longitude
    : longitude - 360 * Math.round((longitude - near) / 360);
}

/** The place `fraction` of the way along a geodesic, with Z and M in proportion. */
export function positionAlong(from: Position, to: Position, fraction: number): Position {
  const { azimuth, metres } = geodesicBetween(from, to);
  const [longitude, latitude] = destination(from, azimuth, metres * fraction);
  const zm = from.slice(2, to.length).map((value, index) => value + (to[index + 2]! - value) * fraction);
  return [longitude, latitude, ...zm];
}

/**
 * Moves positions as one rigid body that takes `from` to `to` and keeps its bearing to north, so that ground sizes
 * hold at any latitude. Z and M are kept. `knownCourses` may give the geodesic from `from` to each position, to save
 * computing it again.
 */
export function groundShift(
  from: Position,
  to: Position,
  knownCourses?: ReadonlyMap<Position, GeodesicPath>,
): (position: Position) => Position {
  return (position) => {
    const { azimuth, metres } = knownCourses?.get(position) ?? geodesicBetween(from, position);
    const [longitude, latitude] = metres === 0 ? to : destination(to, azimuth, metres);
    return position.length > 2 ? [longitude, latitude, ...position.slice(2)] : [longitude, latitude];
  };
}

/** The azimuthal equidistant plane at a place, in metres east and north. Z and M pass through. */
export interface LocalPlane {
  readonly toPlane: (position: Position) => Position;
  readonly toGround: (point: Position) => Position;
}

export function planeAt(origin: Position): LocalPlane {
  return {
    toPlane(position) {
      const { azimuth, metres } = geodesicBetween(origin, position);
      const radians = azimuth * RADIANS;
      return [metres * Math.sin(radians), metres * Math.cos(radians), ...position.slice(2)];
    },
    toGround([east, north, ...zm]) {
      const metres = Math.hypot(east, north);
      const [longitude, latitude] =
        metres === 0 ? origin : destination(origin, Math.atan2(east, north) / RADIANS, metres);
      return [longitude, latitude, ...zm];
    },
  };
}

const DEVIATION_DEGREES = 1e-5;
const MAX_HALVINGS = 10;

/**
 * Adds vertices until straight lines in longitude and latitude stay within about a metre of the geodesics
 * (an edge gets at most 1,024 pieces). Drawing, picking and snapping all use this, so they agree.
 */
export const densify = (path: readonly Position[]): Position[] => densifyUpTo(path, MAX_HALVINGS);

/** The same, with each edge halved at most so many times. */
export function densifyUpTo(path: readonly Position[], halvings: number): Position[] {
  const dense = path.slice(0, 1);
  const halve = (from: Position, to: Position, halvingsLeft: number): void => {
    const east = longitudeNear(to[0], from[0]) - from[0];
    const north = to[1] - from[1];
    // An upper bound of the bulge in degrees, so that nearly all short edges skip the costly geodesic calculation.
    const slope = Math.tan(Math.max(Math.abs(from[1]), Math.abs(to[1])) * RADIANS);
    const bulge = ((Math.abs(east) * (Math.abs(east) / 2 + 2 * Math.abs(north) * slope)) / 8) * RADIANS;
    if (halvingsLeft === 0 || bulge < DEVIATION_DEGREES) {
      dense.push(to);
      return;
    }
    const middle = positionAlong(from, to, 0.5);
    halve(from, middle, halvingsLeft - 1);
    halve(middle, to, halvingsLeft - 1);
  };
  for (let index = 1; index < path.length; index += 1) halve(path[index - 1]!, path[index]!, halvings);
  return dense;
}
