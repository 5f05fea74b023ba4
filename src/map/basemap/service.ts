import { get as getProjection } from 'ol/proj.js';
import type Projection from 'ol/proj/Projection.js';
import type TileImage from 'ol/source/TileImage.js';
import type Tile from 'ol/Tile.js';
import { decodeText } from '../../encoding/text-file.js';

/** What every source of tiles is made with. */
export interface SourceOptions {
  readonly crossOrigin?: string;
  readonly transition?: number;
  readonly referrerPolicy?: ReferrerPolicy;
}

export interface OpenedTiles {
  readonly source: TileImage;
  /** Why a tile has failed, where that can be found out. */
  explain?(tile: Tile): Promise<string | undefined> | string | undefined;
}

const TIMEOUT_MS = 30_000;

/** The numbers that Web Mercator has had, with any authority and in any form of URN or URL. */
export const WEB_MERCATOR = /\b(3857|3785|900913|102100|102113|41001)$/;
/** The names of WGS 84 with the longitude first. */
export const LONGITUDE_FIRST = /\b(CRS:*|OGC:[\d.]*:)84$/i;

/** Takes a parameter out of a URL. OGC services read the names in any case. */
export function takeParameter({ searchParams }: URL, name: string): string | undefined {
  const keys = [...searchParams.keys()].filter((key) => key.toLowerCase() === name);
  const value = keys.map((key) => searchParams.get(key)).find(Boolean);
  for (const key of keys) searchParams.delete(key);
  return value ?? undefined;
}

export const unreachable = (url: string): string =>
  `The server at ${new URL(url, document.baseURI).host} does not answer, or does not let this page read it (CORS).`;

/** Rejects with what the service itself says is wrong, if it says. */
export async function fetchXml(url: string): Promise<Document> {
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) }).catch(() => {
    throw new Error(unreachable(url));
  });
  const text = await decodeText(new Uint8Array(await response.arrayBuffer()));
  // Parsing a page of HTML would make a strict host report its styles.
  const isXml = /^\s*</.test(text) && !/<html/i.test(text);
  const xml = isXml ? new DOMParser().parseFromString(text.trim(), 'application/xml') : undefined;
  const exception = xml?.querySelector('ServiceException, ExceptionText')?.textContent.trim();
  if (exception) throw new Error(`The server says: ${exception}`);
  if (!response.ok) throw new Error(`The server answered with the status ${response.status}.`);
  if (!xml || xml.querySelector('parsererror'))
    throw new Error('The server’s answer is not what was asked for.');
  return xml;
}

/** A system as services name it, such as `EPSG:27700` or `urn:ogc:def:crs:EPSG:6.18:3:3857`. */
export async function systemNamed(name: string): Promise<{ projection: Projection; isKnownToOl: boolean }> {
  const code = /(?:EPSG|ESRI).*\b(\d+)$/i.exec(name)?.[1];
  const alias = WEB_MERCATOR.test(name) ? 'EPSG:3857' : LONGITUDE_FIRST.test(name) && 'CRS:84';
  const known =
    getProjection(name) ?? (code && getProjection(`EPSG:${code}`)) ?? (alias && getProjection(alias));
  if (known) return { projection: known, isKnownToOl: true };
  const { loadProjection } = await import('../systems/system-projection.js');
  return { projection: (await loadProjection(code ?? name)).ol, isKnownToOl: false };
}
