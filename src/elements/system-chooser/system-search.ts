import { searchSpatialReferences, type CatalogueEntry } from '../../crs/catalogue.js';
import { longitudeNear } from '../../crs/geodesy.js';
import { POLAR, zoneAt } from '../../crs/utm.js';
import type { Extent } from '../../geometry/extent.js';
import type { Position } from '../../geometry/position.js';

const MOST_RESULTS = 40;
/** Web Mercator, WGS 84, the two polar stereographic systems and Equal Earth. */
const USUAL_WKIDS = [3857, 4326, 3995, 3031, 8857];

export function covers([west, south, east, north]: Extent, [longitude, latitude]: Position): boolean {
  const half = (east - west + (east < west ? 360 : 0)) / 2;
  const offset = longitudeNear(longitude, west + half) - west - half;
  return Math.abs(offset) <= half && latitude >= south && latitude <= north;
}

/** A definition in full, and not words to search for. */
export const isDefinition = (text: string): boolean => /^\s*\w+\s*\[|proj\s*=|^\s*(urn|https?):/i.test(text);

function zoneWkid(position: Position): number {
  const { number, north } = zoneAt(position);
  return (north ? 32600 : 32700) + (number === POLAR ? 61 : number);
}

/** The systems that match, those meant for `near` first. With no words, the usual ones and the UTM zone there. */
export async function findSystems(words: string, near: Position | undefined): Promise<CatalogueEntry[]> {
  if (words.trim() === '') {
    const wkids = [...(near ? [zoneWkid(near)] : []), ...USUAL_WKIDS];
    return (await Promise.all(wkids.map((wkid) => searchSpatialReferences(`${wkid}`, { limit: 1 })))).flat();
  }
  const number = Number(/^\D*?(?:epsg|esri|wkid)?\W*(\d+)\s*$/i.exec(words)?.[1]);
  const rank = ({ wkid, areaOfUse }: CatalogueEntry): number =>
    wkid === number ? 0 : near && covers(areaOfUse, near) ? 1 : 2;
  return (await searchSpatialReferences(words, { limit: Infinity }))
    .filter(({ kind }) => kind !== 'vertical')
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MOST_RESULTS);
}
