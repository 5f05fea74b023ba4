import assert from 'node:assert/strict';
import { it } from 'node:test';
import { control, openMarkup, pixelOf, settle, shown } from '../support/page.js';

it('a phone is told to tap, and renames a unit from its menu', async () => {
  const page = await openMarkup(`<meta name="viewport" content="width=device-width">
    <fe-workbench basemap="none" center="10, 50" zoom="11" style="position: fixed; inset: 0; height: auto"></fe-workbench>`);
  await page.setViewport({ width: 390, height: 844, hasTouch: true, isMobile: true });
  const map = await shown(page, 'fe-map');
  await map.evaluate(({ editor }) => {
    const geometry = { type: 'Point', coordinates: [10, 50] };
    editor.apply([{ type: 'add', graphic: { sidc: 'SFGPUCI--------', geometry } }]);
    editor.run('set-tool', { tool: 'edit' });
  });
  await page.waitForSelector('>>> .vacant ::-p-text(Tap a symbol on the map)');
  await settle(page);
  await page.touchscreen.touchStart(...(await pixelOf(page, [10, 50])));
  const item = await shown(page, '[role=menuitem]');
  await page.touchscreen.touchEnd();
  assert.match(await item.evaluate(({ textContent }) => textContent), /Edit labels/);
  await item.tap();
  await shown(page, 'fe-label-editor >>> input:focus');
  await page.keyboard.type('Bravo\n');
  const names = await map.evaluate(({ editor }) => [...editor.state.graphics].map(({ labels }) => labels));
  assert.deepEqual(names, [{ uniqueDesignation: 'Bravo' }]);

  await (await control(page, 'Search', 'button')).tap();
  await shown(page, 'fe-search >>> input:focus');
  await page.keyboard.type('Fulda');
  await shown(page, '.results ::-p-text(Place names are not searched)');
  await page.$eval('fe-workbench >>> fe-search >>> input', (input) => input.select());
  await page.keyboard.type('50.55N 9.68E');
  await shown(page, '.results ::-p-text(Go to 50.55N 9.68E)');
});
