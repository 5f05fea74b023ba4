import { rankSystems, searchSpatialReferences, type CatalogueEntry } from '../../crs/catalogue.js';
import { longitudeNear } from '../../crs/geodesy.js';
import { POLAR, zoneAt } from '../../crs/utm.js';
import type { Extent } from '../../geometry/extent.js';
import type { Position } from '../../geometry/position.js';

const MAX_RESULTS = 40;
/** Web Mercator, WGS 84, the two polar stereographic systems and Equal Earth. */
const COMMON_WKIDS = [3857, 4326, 3995, 3031, 8857];

export function covers([west, south, east, north]: Extent, [longitude, latitude]: Position): boolean {
  const half = (east - west + (east < west ? 360 : 0)) / 2;
  const offset = longitudeNear(longitude, west + half) - west - half;
  return Math.abs(offset) <= half && latitude >= south && latitude <= north;
}

/** Whether the text is a definition (WKT, PROJJSON, a PROJ string, a URN or a URL) rather than a search query. */
export const isDefinition = (text: string): boolean =>
  /^\s*(\w+\s*\[|\{)|proj\s*=|^\s*(urn|https?):/i.test(text);

function zoneWkid(position: Position): number {
  const { number, north } = zoneAt(position);
  return (north ? 32600 : 32700) + (number === POLAR ? 61 : number);
}

/** The systems that match, those meant for `near` first. An empty query gives the UTM zone there and common systems. */
export async function findSystems(query: string, near: Position | undefined): Promise<CatalogueEntry[]> {
  if (query.trim() === '') {
    const wkids = [...(near ? [zoneWkid(near)] : []), ...COMMON_WKIDS];
    return (await Promise.all(wkids.map((wkid) => searchSpatialReferences(`${wkid}`, { limit: 1 })))).flat();
  }
  const place = near && {
    position: near,
    isLocal: ({ areaOfUse }: CatalogueEntry) => covers(areaOfUse, near),
  };
  return (await rankSystems(query, place)).filter(({ kind }) => kind !== 'vertical').slice(0, MAX_RESULTS);
}
