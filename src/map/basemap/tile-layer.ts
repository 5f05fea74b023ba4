import type Layer from 'ol/layer/Layer.js';
import TileLayer from 'ol/layer/Tile.js';
import type { TileSourceEvent } from 'ol/source/Tile.js';
import XYZ from 'ol/source/XYZ.js';
import { messageOf } from '../../problems/problem.js';
import { basemapFailure, type Basemap, type Credit, type TileKind } from './basemap.js';
import { copyOfLayer } from './host-layer.js';
import type { OpenedTiles, SourceOptions } from './service.js';

export { guardLayer } from './guard-layer.js';

/** OpenStreetMap refuses requests without a Referer, so it is told the page's origin whatever the page's own policy. */
const referrerFor = (url: string): SourceOptions =>
  /^(https?:)?\/\/([^/]+\.)?(openstreetmap|osm)\.(org|de|fr)\//i.test(url)
    ? { referrerPolicy: 'strict-origin' }
    : {};

const openers: Record<TileKind, (url: string, options: SourceOptions) => Promise<OpenedTiles> | OpenedTiles> =
  {
    xyz: (url, options) => ({ source: new XYZ({ ...options, ...referrerFor(url), url, maxZoom: 19 }) }),
    wms: async (url, options) => (await import('./wms.js')).openWms(url, options),
    wmts: async (url, options) => (await import('./wmts.js')).openWmts(url, options),
    pmtiles: async (url, options) => (await import('./pmtiles.js')).openPmtiles(url, options),
  };

interface Options {
  /** Asks for tiles with CORS, which an export needs in order to read them. The screen does not, so any server works there. */
  readonly forExport?: boolean;
  /** Told of the first tile that fails. */
  readonly onFailure?: (error: Error) => void;
}

/** The layer for a basemap that has `tiles`. Rejects if a service or an archive cannot be used at all. */
export async function createTileLayer(
  { tiles }: Basemap,
  { forExport, onFailure }: Options = {},
): Promise<Layer> {
  const options = forExport ? { crossOrigin: 'anonymous', transition: 0 } : {};
  if (!tiles) return new TileLayer();
  if ('getSource' in tiles) return forExport ? copyOfLayer(tiles, options) : tiles;
  try {
    const opened = await openers[tiles.kind](tiles.url, options);
    const reportFailure = async ({ tile }: TileSourceEvent): Promise<void> =>
      onFailure?.(basemapFailure((await opened.explain?.(tile)) ?? `Tiles are missing from ${tiles.url}`));
    if (onFailure) opened.source.once('tileloaderror', (event) => void reportFailure(event));
    return new TileLayer({ source: opened.source });
  } catch (error) {
    throw basemapFailure(messageOf(error));
  }
}

/** Sources give their credit as HTML, of which the words and a lone web link are kept. */
export function creditOf(attributions: readonly string[]): Credit | undefined {
  // A strict host would report a style even in a document that is never shown.
  const markup = [...new Set(attributions)].join(', ').replace(/\sstyle\s*=/gi, ' data-style=');
  const { body } = new DOMParser().parseFromString(markup, 'text/html');
  const text = body.textContent.replace(/\s+/g, ' ').trim();
  const links = [...body.querySelectorAll('a')].map((link) => link.getAttribute('href') ?? '');
  const href = links.length === 1 ? links.find((link) => /^https?:\/\//i.test(link)) : undefined;
  return text ? { text, href } : undefined;
}
