import { geodesicBetween, destination, planeAt, wrapLongitude } from '../crs/geodesy.js';
import { curveOf } from '../geometry/curve.js';
import type { Extent } from '../geometry/extent.js';
import { line } from '../geometry/lines.js';
import { RADIANS } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';
import { cross, planarDistance, norm, type Vector } from '../geometry/vector.js';
import { boxAround, withCurves, type Box, type Probe, type Space } from './space.js';
import type { ExactEdge, Run } from './snap-part.js';

const RADIUS = 6378137;
const FLATTENING = 1 / 298.257223563;
const ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);
/** No radius of curvature is shorter, so dividing by this never makes an angle too small. */
const MIN_CURVATURE_RADIUS = RADIUS * (1 - ECCENTRICITY_SQUARED);
/** Distances below this count as zero. It is well above the rounding error of degrees and of geodesics. */
const EPSILON_METRES = 1e-5;
/**
 * A step that is short enough to be straight in any plane, and long enough for rounding not to change its direction.
 */
const STEP_METRES = 10;
/** The cosine of the angle from the pointer at which the gnomonic projection is cut off. */
const HORIZON = 0.1;

/** The radius of a circle on the ground, in degrees of longitude and of latitude. */
function radiusInDegrees(latitude: number, metres: number): Vector {
  const radians = metres / MIN_CURVATURE_RADIUS;
  const holdsPole = Math.abs(latitude) + radians / RADIANS >= 90;
  const east = holdsPole ? 360 : Math.asin(Math.sin(radians) / Math.cos(latitude * RADIANS)) / RADIANS;
  return [east, radians / RADIANS];
}

/**
 * An extent that crosses 180 degrees gets every longitude. That is rare, and the index then need not split boxes
 * there.
 */
function extentAround({ 0: longitude, 1: latitude }: Position, { 0: east, 1: north }: Vector): Extent {
  const isWhole = Math.abs(longitude) + east >= 180;
  return [
    isWhole ? -180 : longitude - east,
    latitude - north,
    isWhole ? 180 : longitude + east,
    latitude + north,
  ];
}

function extentOfCurve({ plane, segment }: ExactEdge): Extent {
  const curve = curveOf(segment);
  const places = [0, 1, ...curve.extremes()].map((t) => curve.at(t));
  const furthest = (axis: 0 | 1): number => Math.max(...places.map((place) => Math.abs(place[axis])));
  const origin = plane.toGround([0, 0]);
  return extentAround(origin, radiusInDegrees(origin[1], Math.hypot(furthest(0), furthest(1))));
}

function maxLongitudeStep({ part: { positions }, first, last }: Run<unknown>): number {
  let widest = 0;
  for (let index = first; index < last; index += 1) {
    widest = Math.max(widest, Math.abs(wrapLongitude(positions[index + 1]![0] - positions[index]![0])));
  }
  return widest;
}

function boxOf(run: Run<unknown>): Box {
  const box = boxAround(run);
  const span = box.maxX - box.minX;
  if (span >= 180) [box.minX, box.maxX] = [-180, 180];
  // A geodesic never turns back in longitude, and bulges poleward by less than a sixth of its width squared.
  const bulge = ((span < 1 ? span : maxLongitudeStep(run)) ** 2 * RADIANS) / 6;
  box.minY -= bulge;
  box.maxY += bulge;
  return withCurves(box, run, extentOfCurve);
}

/** Longitude and latitude on WGS 84, with geodesics for straight edges. */
export const geodesicSpace: Space = {
  isPlanar: false,
  boxOf,
  straightEdge(from, to) {
    const plane = planeAt(from);
    return { plane, segment: line([0, 0], plane.toPlane(to)) };
  },
  towards: (from, to) => destination(from, geodesicBetween(from, to).azimuth, STEP_METRES),
};

/** Up to this many radians, two terms of the series for sine and cosine are exact to well within `EPSILON_METRES`. */
const SMALL_ANGLE = 2e-3;

// Nearly every angle here is small, and `Math.sin` would take most of the time of a search.
const sine = (x: number): number => (Math.abs(x) < SMALL_ANGLE ? x - (x * x * x) / 6 : Math.sin(x));
const cosine = (x: number): number =>
  Math.abs(x) < SMALL_ANGLE ? 1 - (x * x * (1 - (x * x) / 12)) / 2 : Math.cos(x);

/**
 * Two ground vectors, in metres east and north: one unit of the tolerance (such as a pixel) along each local axis.
 */
export type Axes = readonly [Vector, Vector];

export const metreAxes: Axes = [
  [1, 0],
  [0, 1],
];

/**
 * The gnomonic projection about a position, in units of the axes. It works across the antimeridian and at the poles,
 * is quick to compute, and keeps geodesics almost straight.
 */
export function localProjectionAt(
  origin: Position,
  { 0: right, 1: down } = metreAxes,
): (position: Position) => Vector {
  const { 0: longitude, 1: latitude } = origin;
  const sin = Math.sin(latitude * RADIANS);
  const cos = Math.cos(latitude * RADIANS);
  const squash = 1 - ECCENTRICITY_SQUARED * sin * sin;
  const eastRadius = RADIUS / Math.sqrt(squash);
  const northRadius = (eastRadius * (1 - ECCENTRICITY_SQUARED)) / squash;
  const area = cross(right, down);
  return (position) => {
    const turn = (position[0] - longitude) * RADIANS;
    const rise = (position[1] - latitude) * RADIANS;
    const up = sine(rise);
    const level = cosine(rise);
    // The radius of the position's parallel, and how far the longitude difference moves it towards the earth's axis.
    const parallel = cos * level - sin * up;
    const behind = 2 * parallel * sine(turn / 2) ** 2;
    const height = level - behind * cos;
    const scale = height > HORIZON ? 1 / (height * area) : NaN;
    const east = eastRadius * parallel * sine(turn) * scale;
    const north = northRadius * (up + behind * sin) * scale;
    return [east * down[1] - north * down[0], north * right[0] - east * right[1]];
  };
}

/**
 * A probe on the ellipsoid. When `axes` describe a map's pixel, the tolerance is a circle on the screen in any
 * projection.
 */
export function geodesicProbe(position: Position, tolerance: number, axes: Axes): Probe {
  const { 0: right, 1: down } = axes;
  const { 0: longitude, 1: latitude } = position;

  // The longest and the shortest that one unit is on the ground in any direction: the singular values of the axes.
  const longest =
    (planarDistance(right, [down[1], -down[0]]) + planarDistance(right, [-down[1], down[0]])) / 2;
  const shortest = Math.abs(cross(right, down)) / longest;
  const reach = tolerance * longest + EPSILON_METRES;
  const spread = radiusInDegrees(latitude, reach);
  const { 0: minX, 1: minY, 2: maxX, 3: maxY } = extentAround(position, spread);
  return {
    space: geodesicSpace,
    position,
    tolerance,
    epsilon: EPSILON_METRES / shortest,
    box: { minX, minY, maxX, maxY },
    proximityOf(west, south, east, north) {
      const across = Math.abs(wrapLongitude((west + east) / 2 - longitude)) - (east - west) / 2;

      const along = Math.max(south - latitude, latitude - north, 0);
      const squared = (Math.max(across, 0) / spread[0]) ** 2 + (along / spread[1]) ** 2;
      // In degrees a small circle is almost an ellipse, and a circle of any size stays inside its box.
      return squared / (spread[0] < 1 ? 1.05 : 2);
    },
    toLocal: localProjectionAt(position, axes),
    deviationOf(start, end) {
      // The earth's flattening bends a geodesic, and the projection's growing scale shifts points along it.
      const angle = (Math.max(norm(start), norm(end)) * longest) / RADIUS;
      return ((planarDistance(start, end) * longest) ** 2 * (FLATTENING + angle)) / (2 * RADIUS * shortest);
    },
    toleranceAt(place) {
      // An azimuthal equidistant plane stretches sideways, the more the further from its centre.
      const angle = Math.min(norm(place) / MIN_CURVATURE_RADIUS, 3.1);
      return 1.01 * reach * (angle > 0 ? angle / Math.sin(angle) : 1);
    },
  };
}
