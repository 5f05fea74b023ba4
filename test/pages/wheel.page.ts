import assert from 'node:assert/strict';
import { it } from 'node:test';
import { openMarkup, settle, shown } from '../support/page.js';

/** Turns a real wheel over a map at the top of a long page. */
async function turnWheelOver(attributes) {
  const page = await openMarkup(`<fe-map ${attributes} zoom="8" style="margin-bottom: 200vh"></fe-map>`);
  await (await shown(page, '.ol-viewport canvas')).hover();
  await settle(page);
  await page.mouse.wheel({ deltaY: 120 });
  await page.waitForFunction(() => scrollY > 0 || document.querySelector('fe-map').zoom < 7.9);
  await settle(page);
  return page.$eval('fe-map', ({ zoom }) => ({ scrolled: scrollY > 0, zoomed: zoom < 7.9 }));
}

it('the wheel zooms a map and leaves the page where it is', async () => {
  assert.deepEqual(await turnWheelOver(''), { scrolled: false, zoomed: true });
});

it('with wheel="page" it scrolls the page and leaves the map as it is', async () => {
  assert.deepEqual(await turnWheelOver('wheel="page"'), { scrolled: true, zoomed: false });
});
