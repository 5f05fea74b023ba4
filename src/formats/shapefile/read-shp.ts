// The libraries `shpjs` and `shapefile` both drop M, round a 20-digit code in a number field, return deleted records
// and accept a file that is cut short. `shapefile` also drops Z, and `shpjs` any ring that is wound the wrong way
// and lies outside the others. So this folder reads .shp and .dbf itself.
import type { Position } from '../../geometry/position.js';
import { encloses, signedArea } from '../../geometry/rings.js';
import { ProblemError } from '../../problems/problem.js';
import { checkLimit } from '../reading/limits.js';

const HEADER_BYTES = 100;
const FILE_CODE = 9994;
const [POINT, LINE, POLYGON, MULTIPOINT] = [1, 3, 5, 8];
/** Any M below this stands for no value. */
const LEAST_M = -1e38;

/** The content of each record. Lengths in the file are trusted only as far as the file goes. */
export function recordsOf(shp: Uint8Array): DataView[] {
  const view = new DataView(shp.buffer, shp.byteOffset, shp.length);
  if (shp.length < HEADER_BYTES || view.getInt32(0) !== FILE_CODE)
    throw new ProblemError('damaged-shapefile', 'Its .shp is not a shapefile.', { damage: 'shp' });
  const end = 2 * view.getUint32(24);
  const records: DataView[] = [];
  for (let at = HEADER_BYTES; at < end;) {
    const length = at + 8 <= shp.length ? 2 * view.getUint32(at + 4) : Infinity;
    if (at + 8 + length > shp.length)
      throw new ProblemError('file-cut-short', `Its .shp is cut short at record ${records.length + 1}.`, {
        record: records.length + 1,
      });
    checkLimit('too-many-features', records.push(new DataView(shp.buffer, shp.byteOffset + at + 8, length)));
    at += 8 + length;
  }
  return records;
}

/** Outer rings run clockwise. Each of the others is a hole in one of them, usually the one before it. */
function polygonsOf(rings: readonly Position[][]): Position[][][] {
  const polygons: Position[][][] = [];
  const unmatchedHoles: Position[][] = [];
  const holds = (polygon: Position[][] | undefined, hole: Position[]): boolean =>
    polygon !== undefined && hole.slice(0, 2).some((place) => encloses([polygon[0]!], place));
  for (const ring of rings) {
    if (ring.length === 0 || signedArea(ring) <= 0) polygons.push([ring]);
    else if (holds(polygons.at(-1), ring)) polygons.at(-1)!.push(ring);
    else unmatchedHoles.push(ring);
  }
  const outers = [...polygons];
  for (const ring of unmatchedHoles) {
    const polygon = outers.find((outer) => holds(outer, ring));
    if (polygon) polygon.push(ring);
    else polygons.push([ring]);
  }
  return polygons;
}

/** The record as GeoJSON, unchecked; null for an empty shape; undefined if it is damaged or of an unknown type. */
export function geometryOf(record: DataView): unknown {
  const { byteLength } = record;
  const uint32 = (at: number): number => (at + 4 <= byteLength ? record.getUint32(at, true) : NaN);
  const float64 = (at: number): number => (at + 8 <= byteLength ? record.getFloat64(at, true) : NaN);
  const type = uint32(0);
  if (type === 0) return null;
  const [form, hasZ] = [type % 10, type > 10 && type < 20];
  if (type > 30 || ![POINT, LINE, POLYGON, MULTIPOINT].includes(form)) return undefined;
  const withZm = (x: number, y: number, z: number, m: number): Position =>
    !hasZ ? [x, y] : m > LEAST_M ? [x, y, z, m] : [x, y, z];
  if (form === POINT)
    return { type: 'Point', coordinates: withZm(float64(4), float64(12), float64(20), float64(28)) };

  const [partCount, count] = form === MULTIPOINT ? [0, uint32(36)] : [uint32(36), uint32(40)];
  const xy = form === MULTIPOINT ? 40 : 44 + 4 * partCount;
  if (!(xy + 16 * count <= byteLength)) return undefined;
  if (count === 0) return null;
  // Z and M each follow as a range and then a value for every point.
  const z = xy + 16 * count + 16;
  const m = z + 8 * count + 16;
  const places = Array.from({ length: count }, (_, index) =>
    withZm(
      float64(xy + 16 * index),
      float64(xy + 16 * index + 8),
      float64(z + 8 * index),
      float64(m + 8 * index),
    ),
  );
  if (form === MULTIPOINT) return { type: 'MultiPoint', coordinates: places };
  const starts = Array.from({ length: partCount }, (_, index) => uint32(44 + 4 * index));
  if (starts[0] !== 0 || starts.some((start, index) => start > (starts[index + 1] ?? count)))
    return undefined;
  const paths = starts.map((start, index) => places.slice(start, starts[index + 1]));
  if (form === POLYGON && !places.every(([x, y]) => Number.isFinite(x + y))) return undefined;
  const [name, parts] = form === LINE ? ['LineString', paths] : ['Polygon', polygonsOf(paths)];
  return parts.length === 1
    ? { type: name, coordinates: parts[0] }
    : { type: `Multi${name}`, coordinates: parts };
}

/** Whether its shapes have M but no Z, which a position cannot hold. */
export const hasOnlyM = (record: DataView): boolean =>
  record.byteLength >= 4 && Math.floor(record.getUint32(0, true) / 10) === 2;
