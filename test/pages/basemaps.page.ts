import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { builtModule } from '../../scripts/site.js';
import { MIDDLE, QUARTERS, serveMaps } from '../support/map-server.js';
import { openFolder, overlayOf, settle, shown } from '../support/page.js';

let kit, server;

before(async () => {
  [kit, server] = await Promise.all([builtModule('test/support/kit-with-tiles.ts', 'kit.js'), serveMaps()]);
});
after(() => server.close());

/** A small map, under a policy that lets in nothing but the tile server. */
async function openMap(options = {}) {
  const html = `<!doctype html><script type="module" src="kit.js"></script><fe-map center="${MIDDLE}" zoom="8"></fe-map>`;
  const headers = { 'content-security-policy': `default-src 'self' ${server.url}` };
  return openFolder(kit, { files: { 'index.html': html }, headers, width: 420, height: 500, ...options });
}

const set = (page, properties) =>
  page.$eval('fe-map', (map, given) => void Object.assign(map, given), properties);
const creditOf = (page) =>
  page.$eval('fe-map', (map) => map.shadowRoot.querySelector('.attribution')?.innerText);

/** Runs in the page: the colours at the corners of a small square about the middle of the screenshot. */
async function cornersOf(bytes) {
  const shot = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
  const context = new OffscreenCanvas(shot.width, shot.height).getContext('2d', { willReadFrequently: true });
  context.drawImage(shot, 0, 0);
  return [1, 13].flatMap((y) => [1, 13].map((x) => [...context.getImageData(x, y, 1, 1).data.slice(0, 3)]));
}

/** Waits for the tiles, which must meet within six pixels of the middle. */
async function assertInPlace(page, tries = 60) {
  await page.waitForFunction(() =>
    document
      .querySelector('fe-map')
      .map.getAllLayers()
      .some((layer) => layer.getSource()),
  );
  const [x, y] = await page.$eval('fe-map', async (element) => {
    await element.updateComplete;
    await new Promise((done) => (element.map.once('rendercomplete', done), element.map.render()));
    const { left, top, width, height } = element.getBoundingClientRect();
    return [left + width / 2, top + height / 2];
  });
  const clip = { x: x - 7, y: y - 7, width: 15, height: 15 };
  const shot = await page.screenshot({ clip, captureBeyondViewport: false });
  const corners = await page.evaluate(cornersOf, [...shot]);
  // Tiles fade in, from the land's light colour.
  if (corners.flat().some((level) => level > 0 && level < 255) && tries > 0)
    return assertInPlace(page, tries - 1);
  assert.deepEqual(corners, QUARTERS);
}

async function assertShowsAndPrints(page) {
  await assertInPlace(page);
  assert.deepEqual(await page.$eval('fe-map', async (map) => (await import('/kit.js')).printed(map)), {
    isWhole: true,
    corner: QUARTERS[0],
  });
  assert.equal(await page.$eval('fe-map', ({ editor }) => editor.state.notice?.summary.message), undefined);
}

describe('a basemap lies in its place, and can be printed', () => {
  const kinds = {
    XYZ: ['/xyz/{z}/{x}/{y}.png'],
    WMS: [
      '/wms?layers=quarters',
      '/wms?SERVICE=WMS&REQUEST=GetMap&VERSION=1.3.0&LAYERS=quarters&CRS=EPSG:4326&BBOX=0,0,1,1&WIDTH=9&HEIGHT=9',
      '/wms?layers=quarters&version=1.3.0&crs=EPSG:3035',
    ],
    WMTS: [
      '/WMTSCapabilities.xml',
      '/wmts?service=WMTS&request=GetCapabilities&layer=quarters',
      ...[4326, 32630, 3035].map((system) => `/wmts?LAYER=quarters&TileMatrixSet=set-${system}`),
    ],
    PMTiles: ['/raster.pmtiles'],
  };
  for (const [kind, paths] of Object.entries(kinds)) {
    it(`from ${kind}, also in another projection`, async () => {
      const page = await openMap();
      for (const path of paths) {
        await set(page, { basemap: server.url + path });
        await assertShowsAndPrints(page);
      }
      await set(page, { projection: 32630 });
      await assertInPlace(page);
    });
  }

  it("from a host's layer, which is credited and left as it was", async () => {
    const page = await openMap();
    for (const [kind, options] of [
      ['XYZ', { url: `${server.url}/xyz/{z}/{x}/{y}.png` }],
      ['TileWMS', { url: `${server.url}/wms`, params: { LAYERS: 'quarters' } }],
    ]) {
      await page.evaluate(`import('/kit.js').then(({ TileLayer, ${kind} }) => {
        const source = new ${kind}({ ...${JSON.stringify(options)}, attributions: '<b>Survey</b> &amp; friends' });
        document.querySelector('fe-map').basemap = globalThis.layer = new TileLayer({ source });
      })`);
      await assertShowsAndPrints(page);
      assert.equal(await creditOf(page), 'Survey & friends');
    }
    await set(page, { basemap: 'none' });
    const left = `[layer.getZIndex() ?? 'none', document.querySelector('fe-map').map.getAllLayers().includes(layer)]`;
    assert.deepEqual([await page.evaluate(left), await creditOf(page)], [['none', false], undefined]);
  });
});

it('a WMTS is asked for Web Mercator where it has it, and a key in the URL goes to a WMS with each tile', async () => {
  const page = await openMap();
  for (const [path, expected] of [
    ['/WMTSCapabilities.xml', /^\/(WMTSCap|rest\/set-3857\/)/],
    ['/wms?key=a%26b&layers=quarters', /^\/wms\?key=a%26b&/],
  ]) {
    server.requests.length = 0;
    await set(page, { basemap: server.url + path });
    await assertInPlace(page);
    assert.deepEqual(
      server.requests.filter((request) => !expected.test(request)),
      [],
    );
  }
});

it('a WMTS may call its system by an old or odd name, and have its degrees in either order', async () => {
  const page = await openMap();
  await set(page, { projection: 25830 });
  for (const query of [
    ...[
      'urn:ogc:def:crs:EPSG::900913',
      'EPSG:102100',
      'urn:ogc:def:crs:ESRI::102100',
      'OSGEO:41001',
      'urn:ogc:def:crs:EPSG:6.18.3:3785',
      'http://www.opengis.net/def/crs/EPSG/0/3857',
    ].map((name) => `name=${name}`),
    ...['urn:ogc:def:crs:OGC:1.3:CRS84', 'urn:ogc:def:crs:OGC::CRS84', 'CRS:84'].map(
      (name) => `set=4326&swap=1&name=${name}`,
    ),
    'set=4326&name=urn:ogc:def:crs:OGC:1.3:CRS84',
    'set=4326&swap=1',
    'set=32630',
  ]) {
    await set(page, { basemap: `${server.url}/odd?layer=odd&${query}` });
    await assertInPlace(page).catch((error) => assert.fail(`${query}: ${error.message}`));
  }
});

it('a WMTS with paths is asked for pictures, in the format and at the time that the URL names', async () => {
  const page = await openMap();
  for (const [query, ending] of [
    ['', '.png?t=2020&e=0'],
    ['&format=image/jpeg&TIME=1999', '.jpg?t=1999&e=0'],
    ['&format=jpg&elevation=500', '.jpg?t=2020&e=500'],
  ]) {
    server.requests.length = 0;
    await set(page, { basemap: `${server.url}/odd?layer=odd${query}` });
    await assertInPlace(page);
    const endings = server.requests.flatMap((request) => /^\/rest\/.*?(\..*)/.exec(request)?.[1] ?? []);
    assert.deepEqual([...new Set(endings)], [ending]);
  }
});

it('a WMTS that has only close levels is left out from far away', async () => {
  const page = await openMap();
  await set(page, { zoom: 1, basemap: `${server.url}/odd?layer=odd&from=10` });
  await page.waitForFunction(() =>
    document
      .querySelector('fe-map')
      .map.getAllLayers()
      .some((layer) => layer.getSource()),
  );
  server.requests.length = 0;
  await settle(page);
  assert.deepEqual(
    server.requests.filter((request) => request.startsWith('/rest')),
    [],
  );
  await set(page, { zoom: 10 });
  await assertInPlace(page);
});

it('OpenStreetMap is told the origin under a strict referrer policy, and no other server is', async () => {
  const page = await openMap({
    headers: {
      'referrer-policy': 'same-origin',
      'content-security-policy': `default-src 'self' ${server.url}`,
    },
  });
  // Its tiles are fetched from the test's own server, and the page's policy lets no request go anywhere else.
  await page.evaluate((url) => {
    const { get, set: setSource } = Object.getOwnPropertyDescriptor(HTMLImageElement.prototype, 'src');
    Object.defineProperty(HTMLImageElement.prototype, 'src', {
      get,
      set(source) {
        setSource.call(this, source.replace('https://tile.openstreetmap.org', `${url}/xyz`));
      },
    });
  }, server.url);
  for (const [basemap, referrer] of [
    [`${server.url}/xyz/{z}/{x}/{y}.png?own`, undefined],
    ['osm', `${new URL(page.url()).origin}/`],
  ]) {
    server.referrers.length = 0;
    await set(page, { basemap });
    await assertShowsAndPrints(page);
    assert.deepEqual([...new Set(server.referrers)], [referrer]);
  }
});

it('a layer that throws while it is drawn is given up, and the overlay is drawn on', async () => {
  const page = await openMap();
  await page.evaluate(`import('/kit.js').then(({ TileLayer, XYZ }) => {
    const source = new XYZ({ url: '${server.url}/xyz/{z}/{x}/{y}.png' });
    source.getTile = () => { throw new Error('Out of order.'); };
    addEventListener('fe-error', ({ detail }) => (globalThis.failure = detail));
    document.querySelector('fe-map').basemap = globalThis.layer = new TileLayer({ source });
  })`);
  await page.waitForFunction('globalThis.failure');
  assert.match(
    await page.evaluate('`${failure.code} ${failure.message}`'),
    /^basemap-failed .*Out of order\./,
  );
  assert.equal(await page.evaluate(`Object.hasOwn(layer, 'render')`), false);
  await page.$eval(
    'fe-map',
    ({ map }) => new Promise((done) => (map.once('rendercomplete', () => done()), map.render())),
  );
});

it("an archive's own credit is shown, unless the page gives one", async () => {
  const page = await openMap();
  await set(page, { basemap: `pmtiles://${server.url}/raster.pmtiles` });
  const link = await shown(page, '.attribution a');
  assert.deepEqual(await link.evaluate(({ href, text }) => [href, text]), [
    'https://example.com/terms',
    '© Archive',
  ]);
  await set(page, { attribution: 'Ours' });
  assert.equal(await creditOf(page), 'Ours');
});

it('the code for a kind of basemap loads only when it is used', async () => {
  const page = await openMap();
  const loaded = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .flatMap(({ name }) => /parts\/(tile-layer|wms|wmts|pmtiles)-/.exec(name)?.[1] ?? []),
    );
  await settle(page);
  assert.deepEqual(await loaded(), []);
  await set(page, { basemap: `${server.url}/raster.pmtiles` });
  await assertInPlace(page);
  assert.deepEqual(await loaded(), ['tile-layer', 'pmtiles']);
});

it('a basemap that fails says why, and the editor works on', async () => {
  const page = await openMap({ expected: /Failed to load resource/ });
  await page.evaluate(
    `globalThis.errors = []; addEventListener('fe-error', ({ detail }) => errors.push(detail))`,
  );
  await page.$eval('fe-map', ({ editor }) => editor.run('set-tool', { tool: 'place' }));
  const failures = [
    ['/down/{z}/{x}/{y}.png', /Tiles are missing from .*\/down\//],
    ['/wms?layers=roads', /The server says: Could not find layer roads/],
    ['/wms?service=WMS', /needs “layers=”/],
    ['/wms?layers=quarters&crs=EPSG:1', /\b1\b/],
    ['/wmts?service=WMTS', /Add “layer=”.*It offers: quarters, other\./],
    ['/wmts?layer=roads', /no layer “roads”\. It offers: quarters, other\./],
    ['/wmts?layer=other&style=night', /no style “night”\. It offers: default\./],
    ['/wmts?layer=other&time=1999', /no dimension “time”/],
    ['/odd?layer=odd&vector=1', /no pictures.*It offers: application\/vnd\.mapbox-vector-tile\./],
    ['/odd?layer=odd&format=webp', /no format “webp”\. It offers: .*image\/png, image\/jpeg\./],
    ['/odd?layer=odd&band=b', /no place for “Band”/],
    ['/down?service=WMTS', /status 503/],
    ['/login?service=WMTS', /not what was asked for/],
    ['/vector.pmtiles', /holds vector tiles.*Use a raster archive/],
    ['/raster.pmtiles?whole', /range requests/],
    ['/login/map.pmtiles', /not a PMTiles archive/],
    ['/down.pmtiles', /status 503/],
  ];
  for (const [index, [path, cause]] of failures.entries()) {
    await set(page, { basemap: server.url + path });
    await page.waitForFunction('errors.length > 0');
    const errors = await page.evaluate('errors.splice(0)');
    assert.deepEqual(
      errors.map(({ code }) => code),
      ['basemap-failed'],
      path,
    );
    assert.match(errors[0].message, cause);
    await page.mouse.click(40 + 18 * index, 400);
  }
  assert.equal((await overlayOf(page)).graphics.length, failures.length);
  assert.equal(await creditOf(page), 'Natural Earth');
});

it('a server that never answers holds up neither the editor nor the next basemap', async () => {
  const page = await openMap();
  await set(page, { basemap: `${server.url}/silent?service=WMTS` });
  await page.$eval('fe-map', ({ editor }) => editor.run('set-tool', { tool: 'place' }));
  await page.mouse.click(60, 400);
  assert.equal((await overlayOf(page)).graphics.length, 1);
  await set(page, { basemap: `${server.url}/xyz/{z}/{x}/{y}.png` });
  await assertInPlace(page);
});
