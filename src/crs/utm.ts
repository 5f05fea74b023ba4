import proj4 from 'proj4';
import { clamp, RADIANS } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';
import { wrapLongitude } from './geodesy.js';

/** One of the 120 UTM planes or, with the number 0, one of the two polar (UPS) ones. */
export interface Zone {
  readonly number: number;
  readonly north: boolean;
}

export interface GridPoint {
  readonly zone: Zone;
  readonly easting: number;
  readonly northing: number;
}

export const POLAR = 0;
export const POLE_METRES = 2_000_000;
export const SOUTHERN_EQUATOR_METRES = 10_000_000;
export const UTM_SOUTH_LIMIT = -80;
export const UTM_NORTH_LIMIT = 84;
/** The latitude bands from south to north. */
export const BANDS = 'CDEFGHJKLMNPQRSTUVWX';

/**
 * The west and east limits of the irregular zones around Norway and Svalbard. Null for a zone that does not exist.
 */
const IRREGULAR_ZONES = new Map<string, [number, number] | null>([
  ['31V', [0, 3]],
  ['32V', [3, 12]],
  ['31X', [0, 9]],
  ['32X', null],
  ['33X', [9, 21]],
  ['34X', null],
  ['35X', [21, 33]],
  ['36X', null],
  ['37X', [33, 42]],
]);

type GridPlanes = Record<'transverse' | 'polar', InstanceType<typeof proj4.Proj>>;

/** The grid's two projections, on an ellipsoid that is given in PROJ's terms. */
export const gridPlanes = (ellipsoid: string): GridPlanes => ({
  transverse: new proj4.Proj(`+proj=tmerc +k_0=0.9996 +x_0=500000 ${ellipsoid}`),
  polar: new proj4.Proj(`+proj=stere +lat_0=90 +k_0=0.994 ${ellipsoid}`),
});
const ON_WGS_84 = gridPlanes('+datum=WGS84');

export function bandAt(latitude: number): string {
  return BANDS.charAt(clamp(Math.floor(latitude / 8) + 10, 0, BANDS.length - 1));
}

export function bandLatitudes(band: string): [south: number, north: number] {
  const south = UTM_SOUTH_LIMIT + 8 * BANDS.indexOf(band);
  return [south, band === 'X' ? UTM_NORTH_LIMIT : south + 8];
}

export function zoneLongitudes(number: number, band: string): [west: number, east: number] | null {
  const irregular = IRREGULAR_ZONES.get(`${number}${band}`);
  return irregular === undefined ? [number * 6 - 186, number * 6 - 180] : irregular;
}

/** A zone holds its western and southern edges, so longitude 180 is in zone 1 and 84 north is polar. */
export function zoneAt([longitude, latitude]: Position): Zone {
  const north = latitude >= 0;
  if (latitude < UTM_SOUTH_LIMIT || latitude >= UTM_NORTH_LIMIT) return { number: POLAR, north };
  const wrapped = wrapLongitude(longitude);
  const regular = ((Math.floor(wrapped / 6) + 30) % 60) + 1;
  const neighbour = [regular - 1, regular + 1].find((number) => {
    const span = IRREGULAR_ZONES.get(`${number}${bandAt(latitude)}`);
    return span && span[0] <= wrapped && wrapped < span[1];
  });
  return { number: neighbour ?? regular, north };
}

export function toGrid(position: Position, zone = zoneAt(position)): GridPoint {
  const [longitude, latitude] = position;
  if (zone.number === POLAR) {
    // The southern plane is the mirror image of the northern one.
    const sign = zone.north ? 1 : -1;
    const { x, y } = ON_WGS_84.polar.forward({
      x: longitude * RADIANS,
      y: sign * latitude * RADIANS,
    });
    return { zone, easting: POLE_METRES + x, northing: POLE_METRES + sign * y };
  }
  const fromMeridian = wrapLongitude(longitude - (zone.number * 6 - 183));
  const { x, y } = ON_WGS_84.transverse.forward({
    x: fromMeridian * RADIANS,
    y: latitude * RADIANS,
  });
  return { zone, easting: x, northing: zone.north ? y : y + SOUTHERN_EQUATOR_METRES };
}

export function fromGrid(
  { zone, easting, northing }: GridPoint,
  { transverse, polar } = ON_WGS_84,
): [longitude: number, latitude: number] {
  if (zone.number === POLAR) {
    const sign = zone.north ? 1 : -1;
    const { x, y } = polar.inverse({ x: easting - POLE_METRES, y: sign * (northing - POLE_METRES) });
    return [x / RADIANS, (sign * y) / RADIANS];
  }
  const { x, y } = transverse.inverse({
    x: easting,
    y: zone.north ? northing : northing - SOUTHERN_EQUATOR_METRES,
  });
  return [wrapLongitude(x / RADIANS + zone.number * 6 - 183), y / RADIANS];
}
