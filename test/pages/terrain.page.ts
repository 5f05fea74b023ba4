import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createTin, readElevation } from '../../src/terrain/index.js';
import {
  accessibilityFaults,
  choose,
  downloaded,
  openDemo,
  openMarkup,
  pixelOf,
  shown,
} from '../support/page.js';
import { assertNear, fixture, reference } from '../terrain/support.js';

const files = Object.fromEntries(
  ['jacksboro-utm.tif', 'jacksboro-points.csv'].map((name) => [name, fixture(name).bytes]),
);

const markup = (src) => `<main><fe-map id="ops" basemap="none" center="-84.25, 36.3" zoom="12"></fe-map>
  <fe-terrain for="ops" src="${src}"></fe-terrain></main>`;

/** Waits until one of the map's canvases has many colours in its middle, as only shaded ground has. */
async function groundIsDrawn(page) {
  const map = await shown(page, 'fe-map');
  await page.waitForFunction(
    ({ shadowRoot }) =>
      [...shadowRoot.querySelectorAll('canvas')].some((canvas) => {
        const copy = new OffscreenCanvas(200, 200).getContext('2d');
        copy.drawImage(canvas, 100 - canvas.width / 2, 100 - canvas.height / 2);
        const pixels = new Uint32Array(copy.getImageData(0, 0, 200, 200).data.buffer);
        return pixels.every((pixel) => pixel >>> 24 === 255) && new Set(pixels).size > 1000;
      }),
    { polling: 100 },
    map,
  );
}

const stateOf = (page) =>
  page.$eval('>>> fe-map', ({ editor }) => ({
    canUndo: editor.can('undo'),
    unsaved: Boolean(editor.state.unsaved),
    notice: editor.state.notice?.summary.message ?? '',
  }));

test('the demo opens on its ground, with nothing to undo or save, and reads out heights', async () => {
  const page = await openDemo();
  await groundIsDrawn(page);
  assert.deepEqual(await stateOf(page), { canUndo: false, unsaved: false, notice: '' });
  assert.ok(page.workers().length > 0);
  await page.mouse.move(...(await pixelOf(page, [-84.25, 36.3])));
  await page.waitForFunction(
    ({ shadowRoot }) => /\b\d{3} m\b/.test(shadowRoot.textContent),
    {},
    await shown(page, 'fe-coordinates'),
  );

  await choose(page, 'Terrain', 'button');
  await choose(page, 'Line of sight', 'button');
  for (const position of [
    [-84.27, 36.33],
    [-84.2, 36.32],
  ])
    await page.mouse.click(...(await pixelOf(page, position)));
  await shown(page, 'svg[role=slider]');
  assert.deepEqual(await accessibilityFaults(page), []);
});

test('from one script tag under a strict policy, a worker does the work', async () => {
  const page = await openMarkup(markup('jacksboro-utm.tif'), {
    files,
    headers: { 'content-security-policy': "default-src 'self'" },
  });
  await groundIsDrawn(page);
  await choose(page, 'Slope');
  assert.ok(page.workers().length > 0);
});

test('where workers are forbidden, the page does it', async () => {
  const headers = { 'content-security-policy': "default-src 'self'; worker-src 'none'" };
  const page = await openMarkup(markup('jacksboro-utm.tif'), { files, headers, expected: /worker/i });
  await groundIsDrawn(page);
  assert.deepEqual([page.workers().length, (await stateOf(page)).notice], [0, '']);
});

test('points are triangulated once their system is chosen, and saved as LandXML', async () => {
  const page = await openMarkup(markup('jacksboro-points.csv'), { files, height: 1400 });
  await (await shown(page, 'input[role=combobox]')).type('32616');
  await shown(page, '[role=option]');
  await page.keyboard.press('Enter');
  await groundIsDrawn(page);
  await (await shown(page, 'fe-terrain >>> summary')).click();
  const path = await downloaded(page, () => choose(page, 'Export as LandXML'));
  const [set] = (await readElevation([{ name: 'saved.xml', bytes: readFileSync(path) }])).datasets;
  assert.deepEqual([path.endsWith('jacksboro-points.xml'), set.crs], [true, 32616]);
  assertNear(createTin(set.xyz, set).area3D / reference('tin.json').area3D, 1);
});

test('a source that cannot be fetched says so', async () => {
  const page = await openMarkup(markup('absent.tif'), { expected: /404/ });
  await shown(page, 'fe-terrain >>> .error');
  assert.equal((await stateOf(page)).notice, 'absent.tif could not be loaded: the server answered 404.');
});
