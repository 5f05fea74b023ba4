import assert from 'node:assert/strict';
import { test } from 'node:test';
import { writeOverlay } from '../../src/formats/index.js';
import { defaultLayer, defaultSettings } from '../../src/model/overlay.js';
import { openMarkup } from '../support/page.js';
import { codeOf, entitiesOf, sampleOf } from '../tactical/support.js';

const COLUMNS = 20;
const HEADERS = { 'content-security-policy': "default-src 'self'" };

async function openGallery(graphics, options = {}) {
  const { bytes } = await writeOverlay(
    { graphics, layers: [defaultLayer], settings: defaultSettings },
    'geojson',
  );
  const files = { 'gallery.geojson': Buffer.from(bytes), 'page.css': 'fe-map { height: 1500px }' };
  const body =
    '<link rel="stylesheet" href="page.css"><fe-map src="gallery.geojson" basemap="none"></fe-map>';
  return openMarkup(body, { files, headers: HEADERS, width: 2400, height: 1520, ...options });
}

/** Runs in the page: how many pixels of the overlay are inked within `reach` of each place. */
function inkAround(places, reach) {
  const element = document.querySelector('fe-map');
  const canvases = element.map?.getViewport().querySelectorAll('canvas');
  const [view] = element.editor?.cameras ?? [];
  if (!canvases?.length || !view) return [];
  const copy = new OffscreenCanvas(canvases[0].width, canvases[0].height).getContext('2d', {
    willReadFrequently: true,
  });
  for (const canvas of canvases) copy.drawImage(canvas, 0, 0);
  return places.map((place) => {
    const [x, y] = view.toPixel(place);
    const { data } = copy.getImageData(x - reach, y - reach, 2 * reach, 2 * reach);
    return data.filter((value, index) => index % 4 === 3 && value > 128).length;
  });
}

const inked = (page, places, reach) =>
  page.waitForFunction(
    `(ink => ink.length > 0 && ink.every(Boolean))((${inkAround})(${JSON.stringify(places)}, ${reach}))`,
    { polling: 200 },
  );

test('every kind of 2525E is drawn under a strict content security policy, hatching and emblems included', async () => {
  const entities = entitiesOf(15);
  const centers = entities.map((_, index) => [
    10 + 0.04 * (index % COLUMNS),
    0.03 * Math.floor(index / COLUMNS),
  ]);
  const graphics = entities.map((entity, index) =>
    sampleOf(codeOf(entity), { id: entity, center: centers[index] }),
  );
  const page = await openGallery(graphics);
  // The middles of these areas have only a faint tint until the renderer has drawn them.
  await inked(
    page,
    ['151100', '240301', '270707', '271700', '272000'].map((entity) => centers[entities.indexOf(entity)]),
    14,
  );
  await inked(page, centers, 45);
});

test('if the renderer cannot be loaded, the control points are drawn and the user is told', async () => {
  const page = await openGallery([], { expected: /Failed to load resource|ERR_FAILED/ });
  await page.setRequestInterception(true);
  page.on('request', (request) => (/renderer/.test(request.url()) ? request.abort() : request.continue()));
  const { id, layer, order, ...graphic } = sampleOf(codeOf('140300'));
  const code = await page.evaluate(async (added) => {
    const element = document.querySelector('fe-map');
    await customElements.whenDefined('fe-map');
    const told = new Promise((resolve) =>
      element.addEventListener('fe-error', ({ detail }) => resolve(detail.code)),
    );
    while (element.editor.state.operation) await new Promise(requestAnimationFrame);
    element.editor.apply([{ type: 'add', graphic: added }]);
    element.editor.run('zoom-to-all');
    return told;
  }, graphic);
  assert.equal(code, 'drawing-not-loaded');
  await inked(page, [[10, 50]], 5);
});
