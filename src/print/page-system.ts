import { geodesicBetween } from '../crs/geodesy.js';
import { POLAR, zoneAt } from '../crs/utm.js';
import type { Position } from '../geometry/position.js';
import type { MapPoint, MapProjection } from '../map/projection.js';
import { loadProjection } from '../map/systems/system-projection.js';
import { ProblemError } from '../problems/problem.js';

/** A page that spans more than this is too wide for one UTM zone. */
const MAX_UTM_SPAN_METRES = 2_000_000;
/** A scale factor this close to 1 is ignored, so that the page's grid matches that of a paper map exactly. */
export const SCALE_FACTOR_TOLERANCE = 0.002;

export function defaultSystem(center: Position, metresAcross: number): string {
  if (metresAcross > MAX_UTM_SPAN_METRES) {
    return `+proj=aeqd +lon_0=${Math.round(center[0])} +lat_0=${Math.round(center[1])} +datum=WGS84`;
  }
  const { number, north } = zoneAt(center);
  if (number !== POLAR) return `+proj=utm +zone=${number} ${north ? '' : '+south '}+datum=WGS84`;
  return `+proj=stere +lat_0=${north ? 90 : -90} +k=0.994 +x_0=2000000 +y_0=2000000 +datum=WGS84`;
}

/** A one-entry cache. It holds only a projection that has loaded, so a load that failed is tried again. */
let cached: { readonly system: string; readonly projection: MapProjection } | undefined;

/** Returns the same object for the same system, so that projected paths stay cached while the page is dragged. */
export async function projectionFor(system: string): Promise<MapProjection> {
  if (cached?.system !== system) cached = { system, projection: await loadProjection(system) };
  const { name = '', kind } = cached.projection.reference ?? {};
  if (kind !== 'geographic') return cached.projection;
  const message = `${name} is in degrees, so it has no one scale. Choose a projected system.`;
  throw new ProblemError('print-not-projected', message, { name });
}

export function groundMetresPerUnit(projection: MapProjection, [x, y]: MapPoint): number {
  const nominal = projection.ol.getMetersPerUnit() ?? 1;
  const [west, east] = [-1, 1].map((step) => projection.inverse([x + step / nominal, y]));
  const actual = west && east ? (geodesicBetween(west, east).metres * nominal) / 2 : nominal;
  return Math.abs(actual / nominal - 1) <= SCALE_FACTOR_TOLERANCE ? nominal : actual;
}

export function outsideSystem({ reference }: MapProjection): never {
  const name = reference?.name ?? '';
  const message = `The page lies outside what ${name} can show. Choose another system.`;
  throw new ProblemError('print-outside-crs', message, { name });
}
