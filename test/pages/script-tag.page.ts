import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import {
  accessibilityFaults,
  choose,
  control,
  openMarkup,
  overlayOf,
  settle,
  shown,
} from '../support/page.js';

const fourTags = `<fe-map id="ops" src="overlay.geojson"></fe-map>
  <fe-panel for="ops"></fe-panel>
  <fe-label-editor for="ops"></fe-label-editor>
  <snap-settings for="ops"></snap-settings>`;
const overlay = JSON.stringify({
  type: 'Feature',
  geometry: { type: 'Point', coordinates: [10, 50] },
  properties: { sidc: 'SFGPUCI----F---', uniqueDesignation: '41' },
});
const files = { 'overlay.geojson': overlay };
const hasLoaded = (page) =>
  page.waitForFunction(() => document.querySelector('fe-map').editor?.state.graphics.size);

describe('the four basic tags, with one script tag and no stylesheet', () => {
  it('are styled, in place and at work under a strict content security policy', async () => {
    const headers = { 'content-security-policy': "default-src 'self'" };
    const page = await openMarkup(`<main>${fourTags}</main>`, { files, headers });
    await hasLoaded(page);
    const map = await (await page.$('fe-map')).boundingBox();
    const [plus, minus] = await Promise.all(
      ['Zoom in', 'Zoom out'].map(async (name) => (await control(page, name)).boundingBox()),
    );
    assert.ok(map.height >= 300 && plus.width >= 24 && plus.height >= 24);
    assert.ok(plus.x > map.x + map.width - 60 && plus.x + plus.width < map.x + map.width);
    assert.ok(plus.y > map.y && minus.y >= plus.y + plus.height && minus.y < map.y + map.height / 2);
    await choose(page, 'Edit', 'radio');
    await page.click('fe-map');
    await (await control(page, 'Higher formation M')).type('4');
    assert.deepEqual((await overlayOf(page)).graphics[0].labels, {
      uniqueDesignation: '41',
      higherFormation: '4',
    });
    assert.deepEqual(await accessibilityFaults(page), []);
  });

  it('ask for at most 370 kB of gzipped script before the map begins its first picture', async () => {
    const page = await openMarkup('');
    const begun = await page.evaluate(
      (markup) => {
        document.body.innerHTML = markup;
        const { map } = document.querySelector('fe-map');
        return new Promise((resolve) => map.once('precompose', () => resolve(performance.now())));
      },
      fourTags.replace(/ src="[^"]*"/, ''),
    );
    // A request is listed only once it has been answered.
    await page.waitForNetworkIdle();
    const requests = await page.evaluate(() =>
      performance.getEntriesByType('resource').map((entry) => entry.toJSON()),
    );
    const urls = requests.flatMap(({ name, startTime }) => (startTime < begun ? name : []));
    let bytes = 0;
    for (const url of urls) bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
    assert.ok(bytes > 250_000 && bytes <= 370_000, `${bytes} bytes`);
  });
});

it('tags that are in the page before the kit find each other, and a second copy of the kit is harmless', async () => {
  const html = `<!doctype html><fe-panel for="ops"></fe-panel><fe-editor id="ops"><fe-map></fe-map></fe-editor>`;
  const page = await openMarkup('', { files: { 'index.html': html } });
  await page.evaluate(
    `document.querySelector('fe-map').center = [10, 50]; document.querySelector('fe-map').zoom = 9`,
  );
  await page.evaluate(
    `import('/force-elements.js').then(() => import('/force-elements.js?again')).then(() => {})`,
  );
  await choose(page, 'Place', 'radio');
  await page.click('fe-map');
  assert.deepEqual((await overlayOf(page)).graphics[0].geometry.coordinates.map(Math.round), [10, 50]);
});

it("inside another element's shadow root, the map takes Tab, arrows, drags and the wheel in every mode", async () => {
  const page = await openMarkup(`<div><template shadowrootmode="open">
    <fe-map center="10, 50" zoom="8" basemap="none"></fe-map></template></div>`);
  await control(page, 'Map', 'application');
  const map = await page.$('div >>> fe-map');
  async function moves(action, holds) {
    const before = await map.evaluate(({ center, zoom }) => ({ center, zoom }));
    await action();
    await page.waitForFunction(holds, {}, map, before);
    await page.waitForFunction(
      ({ map: ol }) => !ol.getView().getAnimating() && !ol.getView().getInteracting(),
      {},
      map,
    );
  }
  await page.keyboard.press('Tab');
  await moves(
    () => page.keyboard.press('ArrowUp'),
    ({ center }, before) => center[1] > before.center[1] + 0.2,
  );
  await moves(
    async () => {
      await page.mouse.move(600, 300);
      await page.mouse.down();
      await page.mouse.move(400, 300, { steps: 4 });
      await page.mouse.up();
    },
    ({ center }, before) => center[0] > before.center[0] + 0.5,
  );
  for (const [key, tool] of Object.entries({ p: 'place', e: 'edit', n: 'navigate' })) {
    await page.keyboard.press(key);
    assert.equal(await map.evaluate(({ editor }) => editor.state.tool), tool);
    await moves(
      () => page.mouse.wheel({ deltaY: -120 }),
      ({ zoom }, before) => zoom > before.zoom + 0.1,
    );
  }
});

it('a tile template is asked for tiles and credited, and its failure is reported', async () => {
  const page = await openMarkup(
    '<fe-map basemap="tiles/{z}/{x}/{y}.png" attribution="© <b>Survey</b>" center="10, 50" zoom="5"></fe-map>',
    { expected: /404/ },
  );
  const alert = await shown(page, '[role=alert]');
  assert.match(await alert.evaluate(({ textContent }) => textContent), /basemap.*tiles/);
  assert.equal(
    await page.$eval('fe-map >>> [part~=attribution]', ({ innerText }) => innerText),
    '© <b>Survey</b>',
  );
  await page.waitForFunction(() =>
    performance.getEntries().some(({ name }) => name.endsWith('/tiles/5/16/10.png')),
  );
});

/** Runs in the page: the share of the overlay's opaque pixels that a screenshot shows exactly as they were drawn. */
async function shareUnblurred(map, screenshot) {
  const shot = await createImageBitmap(new Blob([new Uint8Array(screenshot)]));
  const pixelsOf = (images) => {
    const context = new OffscreenCanvas(shot.width, shot.height).getContext('2d');
    for (const image of images) context.drawImage(image, 0, 0);
    return new Uint32Array(context.getImageData(0, 0, shot.width, shot.height).data.buffer);
  };
  const [drawn, shown] = [pixelsOf(map.map.getViewport().querySelectorAll('canvas')), pixelsOf([shot])];
  const opaque = [...drawn.keys()].filter((at) => drawn[at] >>> 24 === 255);
  const { left, top } = map.getBoundingClientRect();
  const [x, y] = [left, top].map((offset) => offset * devicePixelRatio);
  const shifts = [Math.floor(x), Math.ceil(x)].flatMap((right) =>
    [Math.floor(y), Math.ceil(y)].map((down) => down * shot.width + right),
  );
  const matches = shifts.map((shift) => opaque.filter((at) => drawn[at] === shown[at + shift]).length);
  return { share: Math.max(...matches) / opaque.length, area: opaque.length / devicePixelRatio ** 2 };
}

for (const screenRatio of [1.25, 1.5, 2.625]) {
  it(`at a pixel ratio of ${screenRatio}, each pixel drawn is one pixel of the screen`, async () => {
    const style =
      'position: absolute; left: 13px; top: 7px; width: 301px; height: 203px; --fe-map-halo: transparent';
    const markup = `<fe-map src="overlay.geojson" basemap="none" style="${style}"></fe-map>`;
    const page = await openMarkup(markup, { files, screenRatio });
    await hasLoaded(page);
    await settle(page);
    const screenshot = [...(await page.screenshot({ captureBeyondViewport: false }))];
    const { share, area } = await page.$eval('fe-map', shareUnblurred, screenshot);
    assert.ok(area > 1300 && area < 1600, `The symbol covers ${area} CSS pixels.`);
    assert.equal(share, 1);
  });
}
