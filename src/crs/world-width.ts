import { methodNamed } from './projection.js';
import type { SpatialReference } from './spatial-reference.js';

/** PROJ's name for the system's kind of projection, such as `merc`. */
export const familyOf = ({ projection }: SpatialReference): string =>
  projection ? methodNamed(projection.method).proj.replace(/ .*/, '') : 'longlat';

/** In degrees east of Greenwich. */
export const centralMeridianOf = ({ projection, primeMeridian }: SpatialReference): number =>
  primeMeridian.degrees + (projection?.parameters.centralMeridian ?? 0);

/** How far apart, in its own units, the copies of the world lie in a system that repeats to the east. */
export function worldWidthOf(reference: SpatialReference): number | undefined {
  if (!['longlat', 'merc', 'cea', 'eqc', 'mill'].includes(familyOf(reference))) return undefined;
  const meridian = centralMeridianOf(reference);
  const [west, east] = [-90, 90].map((offset) => reference.project([meridian + offset, 0]));
  return west && east ? 2 * (east[0] - west[0]) : undefined;
}

/** The same x in the copy of the world that is nearest `near`. */
export const xNear = (x: number, near: number, worldWidth: number | undefined): number =>
  worldWidth ? x - worldWidth * Math.round((x - near) / worldWidth) : x;
