import { wrapLongitude } from '../../crs/geodesy.js';
import type { Position } from '../../geometry/position.js';
import { geometryFault, type Geometry } from '../../model/geometry.js';
import { isList, isRecord, sameJson } from '../../model/json.js';
import { problem, ProblemError, problemOf, type Problem } from '../../problems/problem.js';
import { optionalNumber } from '../syntax/numbers.js';
import { WGS_84, type FileCrs } from './file-crs.js';

/** Web maps give longitudes past 180 when panned round the world; much further than this, they are metres. */
const FURTHEST_LONGITUDE = 720;
/** Rounding in other programs can leave a position this many degrees past 180° or 90°. */
const ROUNDING_TOLERANCE = 1e-9;

const clamped = (value: number, most: number): number =>
  Math.abs(value) > most && Math.abs(value) < most + ROUNDING_TOLERANCE ? Math.sign(value) * most : value;

function toValidWgs84(given: Position, fileCrs: FileCrs): Position {
  const [x, y] = given;
  const position = fileCrs.toWgs84(given);
  if (!position) {
    const message = `${x}, ${y} lies outside the coordinate system ${fileCrs.name}.`;
    throw new ProblemError('outside-crs', message, { x, y, crs: fileCrs.name });
  }
  const [longitude, latitude] = [clamped(position[0], 180), clamped(position[1], 90)];
  if (Math.abs(longitude) > FURTHEST_LONGITUDE || Math.abs(latitude) > 180) {
    const message = `${x}, ${y} are not degrees. They look like metres, and no coordinate system is named.`;
    throw new ProblemError('not-degrees', message, { x, y });
  }
  if (Math.abs(latitude) > 90) {
    const hint = Math.abs(longitude) <= 90 ? ' Latitude and longitude may be swapped.' : '';
    const message = `Latitude ${latitude} is beyond 90 degrees.${hint}`;
    throw new ProblemError(hint ? 'swapped-axes' : 'off-globe', message, { longitude, latitude });
  }
  return [wrapLongitude(longitude), latitude, ...position.slice(2)];
}

function normalizePosition(items: readonly unknown[], fileCrs: FileCrs): readonly unknown[] {
  const position = items.map((item) => (typeof item === 'string' ? (optionalNumber(item) ?? item) : item));
  while (position.length > 2 && position.at(-1) === null) position.pop();
  const isWhole = position.length >= 2 && position.every(Number.isFinite);
  return isWhole ? toValidWgs84(position as unknown as Position, fileCrs) : position;
}

function normalizeCoordinates(coordinates: unknown, areRings: boolean, fileCrs: FileCrs): unknown {
  if (!isList(coordinates)) return coordinates;
  if (!isList(coordinates[0])) return normalizePosition(coordinates, fileCrs);
  const items = coordinates.map((item) => normalizeCoordinates(item, areRings, fileCrs));
  const [first, last] = [items[0], items.at(-1)];
  const isOpenRing =
    areRings &&
    isList(first) &&
    isList(last) &&
    !isList(first[0]) &&
    !sameJson(first.slice(0, 2), last.slice(0, 2));
  return isOpenRing ? [...items, first] : items;
}

function normalize(geometry: unknown, fileCrs: FileCrs): unknown {
  if (!isRecord(geometry)) return geometry;
  // A bounding box would go stale at the first edit.
  const { bbox, ...kept } = geometry;
  if (isList(kept.geometries))
    return { ...kept, geometries: kept.geometries.map((member) => normalize(member, fileCrs)) };
  const areRings = kept.type === 'Polygon' || kept.type === 'MultiPolygon';
  return { ...kept, coordinates: normalizeCoordinates(kept.coordinates, areRings, fileCrs) };
}

export type GeometryResult = { geometry: Geometry; fault?: undefined } | { geometry: null; fault: Problem };

export function withoutGeometry(code: string, message: string, params?: Problem['params']): GeometryResult {
  return { geometry: null, fault: problem(code, message, params) };
}

/**
 * Brings a geometry to WGS 84, and repairs faults that have only one meaning: numbers in quotes, a null height,
 * an open ring, a longitude of 181.
 */
export function normalizeGeometry(given: unknown, fileCrs = WGS_84): GeometryResult {
  if (given === null || given === undefined) return withoutGeometry('no-position', 'It has no position.');
  try {
    const geometry = normalize(given, fileCrs);
    const fault = geometryFault(geometry)?.replaceAll('null', '?');
    return fault
      ? withoutGeometry('invalid-geometry', `Its position is unusable: ${fault}.`, { fault })
      : { geometry: geometry as Geometry };
  } catch (error) {
    if (error instanceof ProblemError) return { geometry: null, fault: problemOf(error) };
    throw error;
  }
}
