// A tile server of every kind, on loopback. Its world is four colours that meet at `MIDDLE`, so a picture shows at
// once whether tiles are in their places.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { crc32, deflateSync } from 'node:zlib';
import { zxyToTileId } from 'pmtiles';
import proj4 from 'proj4';

export const MIDDLE = [-2, 53];
/** North-west, north-east, south-west, south-east. */
export const QUARTERS = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 0],
];

const SIZE = 256;
const HALF_WORLD = Math.PI * 6378137;
const SYSTEMS = {
  3857: { definition: 'EPSG:3857', corner: [-HALF_WORLD, HALF_WORLD], span: 2 * HALF_WORLD },
  4326: { definition: 'EPSG:4326', corner: [-180, 90], span: 180, northingFirst: true },
  32630: { definition: '+proj=utm +zone=30 +datum=WGS84', corner: [0, 6_500_000], span: 1_000_000 },
  3035: {
    definition: '+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000 +ellps=GRS80',
    corner: [2_000_000, 5_500_000],
    span: 3_000_000,
    northingFirst: true,
  },
};

function chunk(name, data) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(name), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

function pictureOf(system, [left, bottom, right, top]) {
  const [x, y] = proj4(SYSTEMS[system].definition, MIDDLE);
  const [column, row] = [((x - left) / (right - left)) * SIZE, ((top - y) / (top - bottom)) * SIZE];
  // Each row starts with a byte that names its filter.
  const rows = Buffer.alloc(SIZE * (SIZE + 1)).map((_, at) => {
    const [across, down] = [(at % (SIZE + 1)) - 1, Math.floor(at / (SIZE + 1))];
    return across < 0 ? 0 : Number(across + 0.5 > column) + 2 * Number(down + 0.5 > row);
  });
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.from([0, 0, 1, 0, 0, 0, 1, 0, 8, 3, 0, 0, 0])),
    chunk('PLTE', Buffer.from(QUARTERS.flat())),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

function tileOf(system, level, column, row) {
  const { corner, span } = SYSTEMS[system];
  const side = span / 2 ** level;
  const [left, top] = [corner[0] + column * side, corner[1] - row * side];
  return pictureOf(system, [left, top - side, left + side, top]);
}

const refusal = (text) =>
  `<ServiceExceptionReport><ServiceException>${text}</ServiceException></ServiceExceptionReport>`;

function wms({ layers, crs, srs, bbox, version }) {
  if (layers !== 'quarters') return refusal(`Could not find layer ${layers}`);
  const system = (version === '1.3.0' ? crs : srs).replace('EPSG:', '');
  const [a, b, c, d] = bbox.split(',').map(Number);
  return pictureOf(
    system,
    version === '1.3.0' && SYSTEMS[system].northingFirst ? [b, a, d, c] : [a, b, c, d],
  );
}

function matrixSet([system, { corner, span, northingFirst }]) {
  const metres = system === '4326' ? HALF_WORLD / 180 : 1;
  const matrices = Array.from(
    { length: 12 },
    (_, level) => `<TileMatrix><ows:Identifier>level-${level}</ows:Identifier>
      <ScaleDenominator>${(span * metres) / SIZE / 2 ** level / 0.00028}</ScaleDenominator>
      <TopLeftCorner>${(northingFirst ? corner.toReversed() : corner).join(' ')}</TopLeftCorner>
      <TileWidth>${SIZE}</TileWidth><TileHeight>${SIZE}</TileHeight>
      <MatrixWidth>${2 ** level * (system === '4326' ? 2 : 1)}</MatrixWidth><MatrixHeight>${2 ** level}</MatrixHeight>
    </TileMatrix>`,
  );
  return `<TileMatrixSet><ows:Identifier>set-${system}</ows:Identifier>
    <ows:SupportedCRS>urn:ogc:def:crs:EPSG::${system}</ows:SupportedCRS>${matrices.join('')}</TileMatrixSet>`;
}

/** With `endpoint`, tiles are asked for by parameters; without, by path. */
function capabilities(origin, names, endpoint = undefined) {
  const links = Object.keys(SYSTEMS).map(
    (system) => `<TileMatrixSetLink><TileMatrixSet>set-${system}</TileMatrixSet></TileMatrixSetLink>`,
  );
  const layers = names.map(
    (name) => `<Layer><ows:Identifier>${name}</ows:Identifier>
      <ows:WGS84BoundingBox><ows:LowerCorner>-6 50</ows:LowerCorner><ows:UpperCorner>2 56</ows:UpperCorner></ows:WGS84BoundingBox>
      <Style isDefault="true"><ows:Identifier>default</ows:Identifier></Style><Format>image/png</Format>${links.join('')}
      <ResourceURL format="image/png" resourceType="tile"
        template="${origin}/rest/{TileMatrixSet}/{TileMatrix}/{TileCol}/{TileRow}.png"/></Layer>`,
  );
  const operations = `<ows:OperationsMetadata><ows:Operation name="GetTile"><ows:DCP><ows:HTTP>
    <ows:Get xlink:href="${origin}/${endpoint}?"/></ows:HTTP></ows:DCP></ows:Operation></ows:OperationsMetadata>`;
  return `<Capabilities version="1.0.0" xmlns="http://www.opengis.net/wmts/1.0" xmlns:ows="http://www.opengis.net/ows/1.1"
    xmlns:xlink="http://www.w3.org/1999/xlink">${endpoint ? operations : ''}
    <Contents>${layers.join('')}${Object.entries(SYSTEMS).map(matrixSet).join('')}</Contents></Capabilities>`;
}

/**
 * A service of one matrix set with paths only, as its parameters describe it: `set` is the system and `name` what the
 * service calls it, `swap` turns its corner round, and `from` is its first level. It lists vector tiles first.
 */
function oddCapabilities(origin, { set = '3857', name = `EPSG:${set}`, swap, from = 0, vector }) {
  const system = { ...SYSTEMS[set], northingFirst: Boolean(SYSTEMS[set].northingFirst) !== Boolean(swap) };
  const matrices = matrixSet([set, system])
    .replace(`urn:ogc:def:crs:EPSG::${set}`, name)
    .replace(new RegExp(`(<TileMatrix>.*?</TileMatrix>){${from}}`, 's'), '');
  const resources = [
    ['application/vnd.mapbox-vector-tile', 'pbf'],
    ...(vector
      ? []
      : [
          ['image/png', 'png'],
          ['image/png', 'png?t={time}&e={Elevation}'],
          ['image/jpeg', 'jpg?t={Time}&e={Elevation}'],
        ]),
  ].map(
    ([format, ending]) => `<Format>${format}</Format><ResourceURL format="${format}" resourceType="tile"
      template="${origin}/rest/{TileMatrixSet}/{TileMatrix}/{TileCol}/{TileRow}.${ending.replace('&', '&amp;')}"/>`,
  );
  const dimensions = Object.entries({ Time: 2020, Elevation: 0, Band: 'a' }).map(
    ([id, value]) =>
      `<Dimension><ows:Identifier>${id}</ows:Identifier><Default>${value}</Default></Dimension>`,
  );
  return `<Capabilities version="1.0.0" xmlns="http://www.opengis.net/wmts/1.0" xmlns:ows="http://www.opengis.net/ows/1.1">
    <Contents><Layer><ows:Identifier>odd</ows:Identifier>${resources.join('')}${dimensions.join('')}
    <TileMatrixSetLink><TileMatrixSet>set-${set}</TileMatrixSet></TileMatrixSetLink></Layer>${matrices}</Contents></Capabilities>`;
}

const varint = (value) => (value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))]);

/** An archive of the one tile at level 7 that holds the middle. */
function archive(tileType) {
  const tile = tileOf(3857, 7, 63, 41);
  const directory = Buffer.from([1, zxyToTileId(7, 63, 41), 1, tile.length, 1].flatMap(varint));
  const attribution = '<a href="https://example.com/terms" style="color: red">&copy; Archive</a>';
  const parts = [directory, Buffer.from(JSON.stringify({ attribution })), Buffer.alloc(0), tile];
  const header = Buffer.alloc(127, 0);
  header.write('PMTiles\x03');
  let offset = header.length;
  parts.forEach(({ length }, index) => {
    header.writeUInt32LE(offset, 8 + 16 * index);
    header.writeUInt32LE(length, 16 + 16 * index);
    offset += length;
  });
  header.set([1, 1, 1, tileType, 7, 7], 96);
  return Buffer.concat([header, ...parts]);
}

const numbersIn = (...texts) => texts.join(' ').match(/\d+/g).map(Number);

function answer({ origin, pathname, searchParams }) {
  const query = Object.fromEntries([...searchParams].map(([name, value]) => [name.toLowerCase(), value]));
  const { tilematrixset, tilematrix, tilecol, tilerow } = query;
  return {
    xyz: () => tileOf(3857, ...numbersIn(pathname)),
    rest: () => tileOf(...numbersIn(pathname)),
    wms: () => wms(query),
    wmts: () =>
      query.request === 'GetTile'
        ? tileOf(...numbersIn(tilematrixset, tilematrix, tilecol, tilerow))
        : capabilities(origin, ['quarters', 'other'], 'wmts'),
    'WMTSCapabilities.xml': () => capabilities(origin, ['quarters']),
    odd: () => oddCapabilities(origin, query),
    'raster.pmtiles': () => archive(2),
    'vector.pmtiles': () => archive(1),
    login: () => '<!doctype html><html><style></style>Please sign in',
  }[pathname.split('/')[1]]?.();
}

/** Never answers below `/silent`, and ignores ranges if the URL ends in `?whole`. */
export async function serveMaps() {
  const [requests, referrers] = [[], []];
  const server = createServer((request, response) => {
    const url = new URL(request.url, `http://${request.headers.host}`);
    requests.push(request.url);
    referrers.push(request.headers.referer);
    if (url.pathname.startsWith('/silent')) return;
    const body = answer(url);
    response.setHeader('access-control-allow-origin', '*');
    const [, first, last] = /(\d+)-(\d+)/.exec(request.headers.range) ?? [];
    if (body === undefined) response.writeHead(503).end();
    else if (first && url.search !== '?whole')
      response.writeHead(206).end(Buffer.from(body).subarray(+first, +last + 1));
    else response.writeHead(200).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    referrers,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
