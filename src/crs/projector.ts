import proj4 from 'proj4';
import { clamp, RADIANS } from '../geometry/numbers.js';
import type { Definition, Projection, Spheroid } from './definition.js';
import { unsupportedParameter } from './errors.js';
import { longitudeNear, wrapLongitude } from './geodesy.js';
import type { Method } from './projection-methods.js';
import { methodNamed } from './projection.js';

export type Pair = [number, number];
export type Mapping = (x: number, y: number) => Pair | null;

/** Between degrees from Greenwich and a system's own coordinates. Both give null beyond the horizon. */
export interface Projector {
  readonly forward: Mapping;
  readonly inverse: Mapping;
}

/** A point whose round trip is off by more than this lies where the projection folds or breaks down. */
const ROUND_TRIP_METRES = 1;
const EXACT_METRES = 1e-4;
const SEAM_DEGREES = 1e-9;
const EDGE_DEGREES = 1e-9;

export function spheroidTerms({ semiMajorAxis, inverseFlattening }: Spheroid): string {
  return `+a=${semiMajorAxis} ${inverseFlattening ? `+rf=${inverseFlattening}` : `+b=${semiMajorAxis}`}`;
}

/** The false origin and the unit are left out: some of proj4's projections misapply them. */
function projString(method: Method, { parameters }: Projection, spheroid: Spheroid): string {
  const { centralMeridian, standardParallel1, azimuth, rotation = azimuth } = parameters;
  const isSwiss = method.proj === 'omerc' && azimuth === 90 && rotation === 90;
  const isCylinderOrPolar = /^(merc|cea|eqc|stere)/.test(method.proj);
  const terms = {
    lon_0: centralMeridian,
    lonc: centralMeridian,
    lat_0: parameters.latitudeOfOrigin,
    [isCylinderOrPolar ? 'lat_ts' : 'lat_1']: standardParallel1,
    lat_2: parameters.standardParallel2,
    k_0: parameters.scaleFactor ?? 1,
    alpha: azimuth,
    azi: azimuth,
    gamma: rotation,
    h_0: parameters.height,
  };
  return [
    `+proj=${isSwiss ? 'somerc' : method.proj}`,
    spheroidTerms(method.spherical ? { ...spheroid, inverseFlattening: 0 } : spheroid),
    // The exact transverse Mercator series has no spherical form; the approximate one is exact there.
    ...(spheroid.inverseFlattening ? [] : ['+approx']),
    ...Object.entries(terms).flatMap(([key, value]) => (value === undefined ? [] : [`+${key}=${value}`])),
  ].join(' ');
}

/** proj4 says "no answer" with null, an error number, NaN or an exception, according to the projection. */
function solveOrNull(solve: () => { x: number; y: number } | null, factor: number): Pair | null {
  try {
    const point = solve();
    return point && Number.isFinite(point.x + point.y) ? [point.x * factor, point.y * factor] : null;
  } catch {
    return null;
  }
}

/** Between degrees from the prime meridian and metres from the natural origin. */
function planeProjector(method: Method, projection: Projection, spheroid: Spheroid): Projector {
  const { centralMeridian = 0, standardParallel1 = 0, standardParallel2 } = projection.parameters;
  if (standardParallel2 !== undefined && Math.abs(standardParallel1 + standardParallel2) < EDGE_DEGREES) {
    throw unsupportedParameter(method.name, 'Standard_Parallel_2', standardParallel2);
  }
  const maths = new proj4.Proj(projString(method, projection, spheroid));
  const metresPerDegree = spheroid.semiMajorAxis * RADIANS;
  const { maxLongitudeOffset: reach = 180 } = method;

  const toPlane: Mapping = (longitude, latitude) => {
    const near = longitudeNear(longitude, centralMeridian);
    if (Math.abs(near - centralMeridian) > reach + EDGE_DEGREES && Math.abs(latitude) < 90) return null;
    return solveOrNull(() => maths.forward({ x: near * RADIANS, y: latitude * RADIANS }), 1);
  };
  const toGlobe: Mapping = (x, y) => {
    const place = solveOrNull(() => maths.inverse({ x, y }), 1 / RADIANS);
    if (!place || Math.abs(place[1]) > 90 + EDGE_DEGREES) return null;
    return [place[0], clamp(place[1], -90, 90)];
  };
  const roundTripError = ([longitude, latitude]: Pair, x: number, y: number): Pair => {
    const back = toPlane(longitude, latitude);
    return back ? [back[0] - x, back[1] - y] : [Infinity, Infinity];
  };

  return {
    forward(longitude, latitude) {
      const point = toPlane(longitude, latitude);
      if (!point || method.maxLongitudeOffset) return point;
      const back = toGlobe(point[0], point[1]);
      if (!back) return null;
      const east = (longitudeNear(back[0], longitude) - longitude) * Math.cos(latitude * RADIANS);
      return Math.hypot(east, back[1] - latitude) * metresPerDegree < ROUND_TRIP_METRES ? point : null;
    },
    inverse(x, y) {
      const place = toGlobe(x, y);
      if (!place) return null;
      // The meridian opposite the central one is both edges of the map, and rounding picks either.
      const isOnSeam = Math.abs(Math.abs(place[0] - centralMeridian) - 180) < SEAM_DEGREES;
      for (const longitude of isOnSeam ? [centralMeridian - 180, centralMeridian + 180] : [place[0]]) {
        const miss = roundTripError([longitude, place[1]], x, y);
        const metres = Math.hypot(...miss);
        // Equal-area inverses round to the pole from kilometres away, which on their maps is only a metre.
        if (metres >= (Math.abs(place[1]) === 90 ? EXACT_METRES : ROUND_TRIP_METRES)) continue;
        // Some inverses are truncated series. Subtracting the round-trip error and inverting again corrects them.
        const better = metres > EXACT_METRES ? toGlobe(x - miss[0], y - miss[1]) : null;
        return better && Math.hypot(...roundTripError(better, x, y)) < metres
          ? better
          : [longitude, place[1]];
      }
      return null;
    },
  };
}

function isLonLat(longitude: number, latitude: number): boolean {
  return Number.isFinite(longitude) && Math.abs(latitude) <= 90;
}

export function createProjector({ datum, primeMeridian, angularUnit, plane }: Definition): Projector {
  const meridian = primeMeridian.degrees;
  if (!plane) {
    const { degrees } = angularUnit;
    return {
      forward: (longitude, latitude) =>
        isLonLat(longitude, latitude)
          ? [wrapLongitude(longitude - meridian) / degrees, latitude / degrees]
          : null,
      // Files count longitude to 360 as well as to 180; anything larger is not an angle.
      inverse: (x, y) =>
        Math.abs(x * degrees) <= 360 && Math.abs(y * degrees) <= 90 + EDGE_DEGREES
          ? [wrapLongitude(x * degrees + meridian), clamp(y * degrees, -90, 90)]
          : null,
    };
  }

  const method = methodNamed(plane.projection.method);
  const { forward, inverse } = planeProjector(method, plane.projection, datum.spheroid);
  const { falseEasting = 0, falseNorthing = 0 } = plane.projection.parameters;
  const { metres } = plane.unit;
  const sign = method.reversed ? -1 : 1;
  return {
    forward(longitude, latitude) {
      const point = isLonLat(longitude, latitude) ? forward(longitude - meridian, latitude) : null;
      return point && [(falseEasting + sign * point[0]) / metres, (falseNorthing + sign * point[1]) / metres];
    },
    inverse(x, y) {
      if (!Number.isFinite(x + y)) return null;
      const place = inverse(sign * (x * metres - falseEasting), sign * (y * metres - falseNorthing));
      return place && [wrapLongitude(place[0] + meridian), place[1]];
    },
  };
}
