import type Layer from 'ol/layer/Layer.js';
import type { Editor } from '../../editor/editor.js';
import type { Camera } from '../../editor/map-view.js';
import { listSlot } from '../../editor/slot.js';
import { ProblemError } from '../../problems/problem.js';

export interface Credit {
  readonly text: string;
  readonly href?: string;
}

export type TileKind = 'xyz' | 'wms' | 'wmts' | 'pmtiles';

export interface Basemap {
  /** Where the picture comes from, if not from the package's own files: a server, or a layer of the host's. */
  readonly tiles?: { readonly kind: TileKind; readonly url: string } | Layer;
  readonly showsCountries: boolean;
  readonly credit?: Credit;
}

export const offlineBasemap: Basemap = { showsCountries: true, credit: { text: 'Natural Earth' } };

/** For each map on an editor, what it shows, with the credit that its element gives. Printing reads this. */
export const mapBasemaps = listSlot<{ readonly camera: Camera; current(): Basemap }>();

export const shownBasemap = (editor: Editor, camera: Camera): Basemap | undefined =>
  editor
    .readSlot(mapBasemaps)
    .find((entry) => entry.camera === camera)
    ?.current();

/** The first that fits counts: a template may well hold a WMTS request, and is filled in all the same. */
const URL_PATTERNS: readonly (readonly [TileKind, RegExp])[] = [
  ['xyz', /^(?=.*\{z\})(?=.*\{x\})(?=.*\{-?y\})/],
  ['pmtiles', /^pmtiles:\/\/|\.pmtiles($|[?#])/i],
  ['wmts', /[?&]service=wmts(&|$)|WMTSCapabilities\.xml|[?&]layer=/i],
  ['wms', /[?&](service=wms(&|$)|layers=)/i],
];

const osm: Basemap = {
  tiles: { kind: 'xyz', url: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png' },
  showsCountries: true,
  credit: { text: '© OpenStreetMap contributors', href: 'https://www.openstreetmap.org/copyright' },
};

/** What a map's `basemap` means. */
export function parseBasemap(given: string | Layer | null | undefined): Basemap {
  if (given && typeof given !== 'string') {
    if (typeof given.getSource === 'function') return { tiles: given, showsCountries: true };
    const message = 'A basemap is a text or one OpenLayers layer. Add a group of layers to the map itself.';
    throw new ProblemError('invalid-basemap', message, { basemap: typeof given });
  }
  const name = given?.trim();
  if (!name || name === 'offline') return offlineBasemap;
  if (name === 'none') return { showsCountries: false };
  if (name === 'osm') return osm;
  const [kind] = URL_PATTERNS.find(([, pattern]) => pattern.test(name)) ?? [];
  if (kind) return { tiles: { kind, url: name }, showsCountries: true };
  const message = `The basemap “${name}” is not offline, osm, none, a URL with {z}, {x} and {y}, a WMS URL with “layers”, a WMTS capabilities URL or a .pmtiles file.`;
  throw new ProblemError('invalid-basemap', message, { basemap: name });
}

export const basemapFailure = (cause: string): ProblemError =>
  new ProblemError('basemap-failed', `The basemap could not be loaded, or only in part. ${cause}`, { cause });
