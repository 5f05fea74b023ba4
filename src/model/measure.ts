import { geodesicBetween, signedArea } from '../crs/geodesy.js';
import { mapPairs, sumBy } from '../geometry/lists.js';
import type { Position } from '../geometry/position.js';
import { measureSegment } from '../geometry/measured-segment.js';
import { planarEdge } from './edges.js';
import type { Outline } from './outline.js';
import type { Chain } from './vertices.js';

/** Geodesics are accurate to some nanometres, so rounding to a millionth restores a length or angle that was typed. */
export const roundToMillionth = (value: number): number => Math.round(value * 1e6) / 1e6 + 0;

export const metresBetween = (from: Position, to: Position): number =>
  roundToMillionth(geodesicBetween(from, to).metres);

/** The same direction in degrees from 0 up to, but not including, 360. */
export const normalizeBearing = (degrees: number): number => roundToMillionth((degrees % 360) + 360) % 360;

export const bearingBetween = (from: Position, to: Position): number =>
  roundToMillionth(normalizeBearing(geodesicBetween(from, to).azimuth));

/** Metres on the ellipsoid, following any curves. */
export function lengthOf(chain: Chain): number {
  const edges = mapPairs(chain, (from, to) =>
    to.bend
      ? measureSegment(planarEdge(from.position, to).segment).length
      : geodesicBetween(from.position, to.position).metres,
  );
  return sumBy(edges, (metres) => metres);
}

/** Square metres on the ellipsoid, less holes. */
export function areaOf({ areas }: Outline): number {
  const parts = areas.flatMap((rings) =>
    rings.map((ring, index) => (index === 0 ? 1 : -1) * Math.abs(signedArea(ring))),
  );
  return sumBy(parts, (size) => size);
}
