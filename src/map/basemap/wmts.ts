import WMTSCapabilities from 'ol/format/WMTSCapabilities.js';
import { transform } from 'ol/proj.js';
import type Projection from 'ol/proj/Projection.js';
import WMTS, { optionsFromCapabilities } from 'ol/source/WMTS.js';
import {
  fetchXml,
  LONGITUDE_FIRST,
  systemNamed,
  takeParameter,
  WEB_MERCATOR,
  type OpenedTiles,
  type SourceOptions,
} from './service.js';
import { chooseDimensions, chooseFormat, offering, type Named, type Offers } from './wmts-choices.js';

interface Matrix {
  readonly ScaleDenominator: number;
  readonly TopLeftCorner: [number, number];
  readonly TileWidth: number;
  readonly TileHeight: number;
  readonly MatrixWidth: number;
  readonly MatrixHeight: number;
}

interface MatrixSet extends Named {
  SupportedCRS: string | Projection;
  BoundingBox?: unknown;
  readonly TileMatrix: readonly Matrix[];
}

interface OfferedLayer extends Named, Offers {
  BoundingBox?: unknown;
  Style?: readonly Named[];
  readonly WGS84BoundingBox?: readonly [number, number, number, number];
  readonly TileMatrixSetLink?: readonly { readonly TileMatrixSet: string }[];
}

interface Capabilities {
  readonly Contents?: { readonly Layer?: OfferedLayer[]; readonly TileMatrixSet?: MatrixSet[] };
}

/** The size of a pixel that the standard's scales assume. */
const PIXEL_METRES = 0.00028;
/** The systems that need no more code to be loaded, best first. */
const PREFERRED_SYSTEMS = [WEB_MERCATOR, /\b4326$/, LONGITUDE_FIRST];

function pick<Item extends Named>(what: string, name: string | undefined, offered: readonly Item[]): Item {
  const found = name
    ? offered.find(({ Identifier }) => Identifier === name)
    : offered.length === 1 && offered[0];
  if (found) return found;
  const fault = name ? `The service has no ${what} “${name}”.` : `Add “${what}=” and a name to the URL.`;
  throw new Error(`${fault} ${offering(offered.map(({ Identifier }) => Identifier))}`);
}

/** Services get the order of degrees wrong both ways, but a top left corner beyond 90° can only be a longitude. */
function hasLatitudeFirst({ TileMatrix }: MatrixSet, isDeclared: boolean): boolean {
  const [first = 0, second = 0] = TileMatrix[0]?.TopLeftCorner ?? [];
  if (first < -90 || second < -90) return first >= -90;
  return Math.max(first, second) > 90 ? second > 90 : isDeclared;
}

/** Some systems put the northing first, which shows in that their tiles would otherwise miss the layer. */
function hasNorthingFirst({ TileMatrix }: MatrixSet, layer: OfferedLayer, projection: Projection): boolean {
  const [matrix, box] = [TileMatrix.at(-1), layer.WGS84BoundingBox];
  if (!matrix || !box) return false;
  const [x = NaN, y = NaN] = transform(
    [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2],
    'EPSG:4326',
    projection,
  );
  const pixel = (matrix.ScaleDenominator * PIXEL_METRES) / (projection.getMetersPerUnit() ?? 1);
  const width = pixel * matrix.TileWidth * matrix.MatrixWidth;
  const height = pixel * matrix.TileHeight * matrix.MatrixHeight;
  const covers = (left: number, top: number): boolean =>
    x >= left && x <= left + width && y <= top && y >= top - height;
  const [first, second] = matrix.TopLeftCorner;
  return !covers(first, second) && covers(second, first);
}

/** Puts a matrix set in terms that OpenLayers can follow, without adding to its page-wide list of systems. */
async function resolveSystem(set: MatrixSet, layer: OfferedLayer): Promise<void> {
  const { projection, isKnownToOl } = await systemNamed(set.SupportedCRS as string);
  set.SupportedCRS = projection;
  const isSwappedByOl = projection.getAxisOrientation().startsWith('ne');
  const isSwapped =
    projection.getUnits() === 'degrees'
      ? hasLatitudeFirst(set, isSwappedByOl || !isKnownToOl)
      : isKnownToOl
        ? isSwappedByOl
        : hasNorthingFirst(set, layer, projection);
  if (!isKnownToOl || isSwapped !== isSwappedByOl) set.BoundingBox = layer.BoundingBox = undefined;
  if (isSwapped !== isSwappedByOl) for (const { TopLeftCorner } of set.TileMatrix) TopLeftCorner.reverse();
}

/** Tiles from a Web Map Tile Service. `layer`, `tilematrixset`, `style`, `format` and dimensions in the URL choose among them. */
export async function openWmts(address: string, options: SourceOptions): Promise<OpenedTiles> {
  const url = new URL(address, document.baseURI);
  const [name, setName, style, format] = ['layer', 'tilematrixset', 'style', 'format'].map((parameter) =>
    takeParameter(url, parameter),
  );
  for (const parameter of ['service', 'request', 'tilematrix', 'tilerow', 'tilecol'])
    takeParameter(url, parameter);
  if (!/\.xml$/i.test(url.pathname)) {
    url.searchParams.set('SERVICE', 'WMTS');
    url.searchParams.set('REQUEST', 'GetCapabilities');
  }
  const capabilities = new WMTSCapabilities().read(await fetchXml(url.href)) as Capabilities | null;
  if (!capabilities?.Contents) throw new Error('The server’s answer does not describe a WMTS.');

  const layer = pick('layer', name, capabilities.Contents.Layer ?? []);
  const sets = (capabilities.Contents.TileMatrixSet ?? []).filter(({ Identifier }) =>
    layer.TileMatrixSetLink?.some(({ TileMatrixSet }) => TileMatrixSet === Identifier),
  );
  const [preferred = sets[0]] = PREFERRED_SYSTEMS.flatMap((system) =>
    sets.filter(({ SupportedCRS }) => system.test(SupportedCRS as string)),
  );
  const set = pick('tilematrixset', setName ?? preferred?.Identifier, sets);
  await resolveSystem(set, layer);
  // OpenLayers would look a style up by its title, and stumbles if there is none.
  layer.Style = style ? [pick('style', style, layer.Style ?? [])] : (layer.Style ?? [{ Identifier: '' }]);

  const choice = { layer: layer.Identifier, matrixSet: set.Identifier, format: chooseFormat(layer, format) };
  const unsayable = chooseDimensions(layer, url);
  const found = optionsFromCapabilities(capabilities, choice);
  if (!found?.urls?.length) throw new Error(`The service gives no address for tiles in ${choice.format}.`);
  if (found.requestEncoding === 'REST' && unsayable.length > 0)
    throw new Error(`The service’s addresses for tiles have no place for “${unsayable.join(', ')}”.`);
  return { source: new WMTS({ ...found, ...options }) };
}
