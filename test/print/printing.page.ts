import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { test } from 'node:test';
import {
  accessibilityFaults,
  choose,
  control,
  downloaded,
  openMarkup,
  settle,
  shown,
} from '../support/page.js';

const overlay = JSON.stringify({
  type: 'FeatureCollection',
  name: 'Drill',
  features: [9, 9.1].map((x) => ({
    type: 'Feature',
    geometry: { type: 'Point', coordinates: [x, 47] },
    properties: { sidc: 'SFGPUCI--------' },
  })),
});

/** One dot of pure green. */
const TILE = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR4nGNg+M/wHwAEAQH/cetH5QAAAABJRU5ErkJggg==',
  'base64',
);

async function tileServer(context, answer) {
  const server = createServer((request, response) => answer(request, response));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  context.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/{z}/{x}/{y}.png`;
}

/** Waits until the form or the map shows this text. */
const says = (page, text) =>
  page.waitForFunction(
    (wanted) =>
      [...document.querySelector('fe-workbench').shadowRoot.querySelectorAll('fe-print, fe-map')].some(
        ({ shadowRoot }) => shadowRoot.textContent.includes(wanted),
      ),
    {},
    text,
  );

async function printing(attributes = '', options = {}) {
  const page = await openMarkup(`<fe-workbench src="drill.geojson" ${attributes}></fe-workbench>`, {
    files: { 'drill.geojson': overlay },
    ...options,
  });
  await page.waitForFunction(() => document.querySelector('fe-workbench').editor?.state.graphics.size === 2);
  await choose(page, 'Print', 'button');
  await says(page, 'covers');
  return page;
}

const stateOf = (page) =>
  page.$eval('fe-workbench', ({ editor }) => ({
    center: editor.cameras[0].center(),
    canUndo: editor.can('undo'),
    graphics: [...editor.state.graphics],
  }));

test('Print opens the form, the page is dragged into place, and Export PDF fetches its library only then', async () => {
  const page = await printing('readonly', { headers: { 'Content-Security-Policy': "default-src 'self'" } });
  const before = await stateOf(page);
  const scale = await control(page, 'Scale', 'combobox');
  await scale.click();
  await page.keyboard.type('1:50 000\n');
  await says(page, '1:50,000 covers');
  const { x, y, width, height } = await (await page.$('fe-workbench >>> fe-map')).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 80, y + height / 2, { steps: 3 });
  await page.mouse.up();
  await settle(page);
  const [longitude, latitude] = await page.$eval(
    'fe-workbench >>> fe-print',
    ({ settings }) => settings.center,
  );
  assert.ok(longitude > 9.055 && Math.abs(latitude - 47) < 0.001, `${longitude}, ${latitude}`);

  const fetchedLibrary = () =>
    page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => /\/pdf-/.test(name)));
  assert.equal(await fetchedLibrary(), false);
  const path = await downloaded(page, () => choose(page, 'Export PDF'));
  assert.equal(await fetchedLibrary(), true);
  assert.equal(basename(path), 'Drill.pdf');
  assert.match(readFileSync(path, 'latin1'), /^%PDF-.*\/MediaBox \[ 0 0 841\.88\d* 595\.27\d* \]/s);
  assert.deepEqual(await stateOf(page), before);
  await choose(page, 'Close');
  assert.equal(await page.$eval('fe-workbench', ({ editor }) => editor.state.tool), 'navigate');
});

test('Print brings the outline into view if none of it is, and otherwise leaves the view', async () => {
  const page = await printing('center="9.05, 47" zoom="10"');
  const zoom = () => page.$eval('fe-workbench >>> fe-map', (map) => map.zoom);
  assert.equal(await zoom(), 10);
  await choose(page, 'Close');
  await page.$eval('fe-workbench', (workbench) => (workbench.zoom = 17));
  await choose(page, 'Print', 'button');
  await page.waitForFunction(() => document.querySelector('fe-workbench').editor.cameras[0].zoom < 14);
});

test('tiles are printed with their credit where the server allows it', async (context) => {
  const url = await tileServer(context, (_, response) =>
    response.writeHead(200, { 'Access-Control-Allow-Origin': '*' }).end(TILE),
  );
  const page = await printing(`basemap="${url}" attribution="Survey Office"`);
  await page.$eval('fe-workbench >>> fe-print', (print) => (print.settings = { dpi: 96 }));
  const svg = readFileSync(await downloaded(page, () => choose(page, 'Export SVG')), 'utf8');
  assert.match(svg, />Survey Office</);
  const corners = await page.evaluate(
    async (src) => {
      const image = await createImageBitmap(await (await fetch(src)).blob());
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d', {
        willReadFrequently: true,
      });
      context.drawImage(image, 0, 0);
      return [
        [1, 1],
        [image.width - 2, image.height - 2],
      ].map(([x, y]) => [...context.getImageData(x, y, 1, 1).data].map((value) => value > 128));
    },
    /href="(data:[^"]+)"/.exec(svg)[1],
  );
  assert.deepEqual(corners, Array(2).fill([false, true, false, true]));
});

test('a tile server that forbids export gets a message, and the offer to print without it', async (context) => {
  const url = await tileServer(context, (_, response) => response.end(TILE));
  const page = await printing(`basemap="${url}"`, { expected: /CORS|ERR_FAILED/ });
  await choose(page, 'Export SVG');
  await says(page, 'does not allow its tiles to be exported');
  const svg = readFileSync(await downloaded(page, () => choose(page, 'Export without the basemap')), 'utf8');
  assert.doesNotMatch(svg, /<image/);
});

test('an export that waits shows progress, and can be cancelled', async (context) => {
  const url = await tileServer(context, ({ headers }, response) => headers.origin || response.end(TILE));
  const page = await printing(`basemap="${url}"`);
  await choose(page, 'Export PNG');
  await page.waitForSelector('body > .ol-viewport, body > div > .ol-viewport');
  await (await (await shown(page, '.operation')).$('button')).click();
  await page.waitForFunction(
    () =>
      !document.querySelector('.ol-viewport') &&
      !document.querySelector('fe-workbench').editor.state.operation,
  );
  assert.equal(await page.$eval('fe-workbench', ({ editor }) => editor.state.notice), undefined);
});

test('what is off the page is counted, and the keyboard turns the page into a series that is exported whole', async () => {
  const page = await printing();
  await (await control(page, 'Scale', 'combobox')).click();
  await page.keyboard.type('10k\n');
  await says(page, '2 graphics are off the page.');
  await (await control(page, 'Print on several sheets', 'checkbox')).focus();
  await page.keyboard.press('Space');
  await says(page, 'All fits on 2 sheets.');
  await page.keyboard.press('Tab');
  await page.keyboard.type('25\n');
  assert.equal(
    await page.$eval('fe-workbench >>> fe-print', ({ settings }) => settings.overlapMillimetres),
    25,
  );
  const isOfBarePage = (fault) => /^(landmark-one-main|region):/.test(fault);
  assert.deepEqual(
    (await accessibilityFaults(page)).filter((fault) => !isOfBarePage(fault)),
    [],
  );
  assert.match(
    readFileSync(await downloaded(page, () => choose(page, 'Export PDF')), 'latin1'),
    /\/Count 2\b/,
  );
  assert.equal(basename(await downloaded(page, () => choose(page, 'Export SVG'))), 'Drill.zip');
});

test('a moved page comes back to the overlay on Fit, and when a file is added elsewhere while the form is closed', async () => {
  const page = await printing();
  const centerOf = () => page.$eval('fe-workbench >>> fe-print', ({ settings }) => settings.center);
  const drag = async () => {
    const { x, y, width, height } = await (await page.$('fe-workbench >>> fe-map')).boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + height / 2 + 30, { steps: 3 });
    await page.mouse.up();
    await settle(page);
    assert.ok(await centerOf());
  };
  await drag();
  await (await control(page, 'Scale', 'combobox')).focus();
  await page.keyboard.press('Enter');
  assert.equal(await centerOf(), undefined);

  await drag();
  await choose(page, 'Close');
  const graphic = {
    sidc: 'SFGPUCI--------',
    geometry: { type: 'Point', coordinates: [11, 48] },
    labels: { uniqueDesignation: 'FAR' },
  };
  const path = await downloaded(page, () =>
    page.$eval(
      'fe-workbench',
      ({ editor }, added) => {
        editor.apply([{ type: 'add', graphic: added }]);
        return editor.run('export-page', { format: 'svg', basemap: false });
      },
      graphic,
    ),
  );
  assert.match(readFileSync(path, 'utf8'), />FAR</);
  assert.equal(await centerOf(), undefined);
});
