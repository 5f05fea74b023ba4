// What people set in their system: reduced motion and forced colours.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { accessibilityFaults, choose, control, openMarkup, settle, shown } from '../support/page.js';

/** A workbench with one unit in the middle of its map, on a system with these media features. */
async function openWith(features) {
  const page = await openMarkup(
    '<main><fe-workbench basemap="none" center="10, 50" zoom="10" style="height: 700px"></fe-workbench></main>',
  );
  // Puppeteer's own method refuses forced-colors.
  const session = await page.createCDPSession();
  await session.send('Emulation.setEmulatedMedia', {
    features: Object.entries(features).map(([name, value]) => ({ name, value })),
  });
  const map = await shown(page, 'fe-map');
  await map.evaluate(({ editor }) => {
    const geometry = { type: 'Point', coordinates: [10, 50] };
    editor.apply([{ type: 'add', graphic: { id: 'unit', sidc: 'SHGPU----------', geometry } }]);
  });
  await settle(page);
  return { page, map };
}

describe('reduced motion', () => {
  it('is not the default', async () => {
    const { map } = await openWith({ 'prefers-reduced-motion': 'no-preference' });
    assert.ok(await map.evaluate(({ editor, map }) => editor.run('zoom-in') && map.getView().getAnimating()));
  });

  it('makes the view jump, whatever moves it', async () => {
    const { page, map } = await openWith({ 'prefers-reduced-motion': 'reduce' });
    await map.evaluate(({ map }) => {
      const view = map.getView();
      globalThis.views = new Set();
      map.on('postrender', () => globalThis.views.add(`${view.getCenter()} ${view.getResolution()}`));
    });
    const movers = {
      'a button': () => choose(page, 'Zoom in', 'button'),
      'a double click': () => map.click({ count: 2, offset: { x: 60, y: 200 } }),
      'the wheel': () => page.mouse.wheel({ deltaY: -300 }),
      'an arrow key': () => page.keyboard.press('ArrowLeft'),
      'a fit': () => map.evaluate(({ editor }) => editor.run('zoom-to-all')),
    };
    for (const [name, move] of Object.entries(movers)) {
      await map.evaluate(({ map }) => (globalThis.views.clear(), map.renderSync()));
      await page.waitForFunction('views.size === 1');
      await move();
      await page.waitForFunction('views.size > 1');
      await page.waitForFunction(({ map }) => !map.getView().getAnimating(), {}, map);
      await settle(page);
      assert.equal(await page.evaluate('views.size'), 2, `${name} showed views on the way`);
    }
  });
});

/** The colour on the screen at a pixel from the middle of an element. */
async function colourAt(page, element, [right, down]) {
  const { x, y, width, height } = await element.boundingBox();
  const clip = {
    x: Math.round(x + width / 2 + right),
    y: Math.round(y + height / 2 + down),
    width: 1,
    height: 1,
  };
  const shot = await page.screenshot({ clip, captureBeyondViewport: false });
  return page.evaluate(
    async (bytes) => {
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
      return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
    },
    [...shot],
  );
}

const GROUND_FOR_INK = { 'rgb(0, 0, 0)': [244, 241, 232], 'rgb(238, 241, 245)': [38, 44, 51] };

for (const [scheme, text] of [
  ['light', 'rgb(0, 0, 0)'],
  ['dark', 'rgb(255, 255, 255)'],
]) {
  describe(`forced colours, ${scheme}`, () => {
    const open = () => openWith({ 'forced-colors': 'active', 'prefers-color-scheme': scheme });

    it('reach the controls, and leave the map and its symbols alone', async () => {
      const { page, map } = await open();
      const button = await control(page, 'Zoom in', 'button');
      assert.equal(await button.evaluate((element) => getComputedStyle(element).color), text);
      assert.deepEqual(await colourAt(page, map, [0, 0]), [255, 128, 128]);
      const ink = await map.$eval('>>> .probes > .ink', (probe) => getComputedStyle(probe).color);
      assert.deepEqual(await colourAt(page, map, [100, 100]), GROUND_FOR_INK[ink]);
      assert.deepEqual(await accessibilityFaults(page), []);
    });

    it('reach the letters in the diagram of labels, which the browser leaves alone', async () => {
      const { page } = await open();
      await choose(page, 'Place', 'radio');
      const letter = await shown(page, 'tspan');
      assert.equal(await letter.evaluate((element) => getComputedStyle(element).fill), text);
    });

    it('take tints away, so whatever is chosen has an outline', async () => {
      const { page } = await open();
      await choose(page, 'Place', 'radio');
      await choose(page, 'Find a symbol');
      await shown(page, '[role=treeitem][aria-selected=true]');
      for (const chosen of ['[aria-pressed=true]', '.segments label:has(:checked)', '[aria-selected=true]']) {
        const outlines = await page.$$eval(`>>> ${chosen}`, (elements) =>
          elements.map((element) => getComputedStyle(element).outlineStyle),
        );
        assert.deepEqual([...new Set(outlines)], ['solid'], chosen);
      }
    });
  });
}
