import assert from 'node:assert/strict';
import { it } from 'node:test';
import { accessibilityFaults, choose, control, openMarkup, settle, shown } from '../support/page.js';

const MARKUP = `<main><fe-map id="ops" basemap="none" style="height: 200px"></fe-map>
  <fe-panel for="ops" style="width: 300px"></fe-panel></main>`;
const EMPTY = 'There is nothing on the map yet.';

async function tipOf(page) {
  const tip = await shown(page, '.reason');
  const { x, y, width, height } = await tip.boundingBox();
  const window = page.viewport();
  assert.ok(x >= 0 && y >= 0 && x + width <= window.width && y + height <= window.height);
  return tip.evaluate(({ textContent }) => textContent);
}

async function assertNoTip(page) {
  await settle(page);
  assert.equal(await page.$('>>> .reason'), null);
}

it('a disabled button says why on hover, and stays disabled under its own name', async () => {
  const page = await openMarkup(MARKUP);
  await (await control(page, 'Clear all', 'button')).hover();
  assert.equal(await tipOf(page), EMPTY);
  const button = await control(page, 'Clear all', 'button');
  assert.equal(await button.evaluate(({ disabled }) => disabled), true);
  assert.equal((await page.accessibility.snapshot({ root: button })).description, EMPTY);
  assert.deepEqual(await accessibilityFaults(page), []);
  await page.mouse.move(600, 100);
  await assertNoTip(page);
});

it('a disabled button says why to the keyboard', async () => {
  const page = await openMarkup(MARKUP);
  await (await control(page, 'Zoom out', 'button')).focus();
  await page.keyboard.press('Tab');
  assert.equal(await tipOf(page), `Zoom to all\n${EMPTY}`);
  const note = await control(page, EMPTY, 'note');
  assert.equal(await note.evaluate((element) => element.matches(':focus-visible')), true);
  await page.keyboard.press('Escape');
  await assertNoTip(page);
});

it('a disabled button says why after a tap, until the next', async () => {
  const page = await openMarkup(MARKUP);
  await page.setViewport({ width: 360, height: 640, hasTouch: true });
  await (await control(page, 'Zoom to all', 'button')).tap();
  assert.equal(await tipOf(page), `Zoom to all\n${EMPTY}`);
  await page.touchscreen.tap(100, 150);
  await assertNoTip(page);
});

it('a disabled slider and a disabled mode say why', async () => {
  const page = await openMarkup(MARKUP);
  await (await control(page, 'Rotation', 'slider')).hover();
  assert.equal(await tipOf(page), 'Navigate is for looking. Choose Edit to change the overlay.');
  await page.$eval('fe-map', (map) => (map.readonly = true));
  await settle(page);
  await (await control(page, 'Edit', 'radio')).hover();
  assert.equal(await tipOf(page), 'The overlay is read-only.');
  assert.deepEqual(await accessibilityFaults(page), []);
});

it('a disabled button says why on each click, even if it was disabled under the pointer', async () => {
  const page = await openMarkup('<fe-workbench basemap="none" style="height: 700px"></fe-workbench>');
  const LAST = 'The last layer for graphics cannot be removed.';
  const press = () => page.mouse.down().then(() => page.mouse.up());
  await choose(page, 'Layers', 'button');
  await (await shown(page, '.fold')).click();
  await page.$eval('fe-workbench', ({ editor }) => {
    editor.run('add-layer');
    editor.run('reorder-layer', { index: 0 });
  });
  await settle(page);
  await (await control(page, 'Remove layer', 'button')).hover();
  await page.$eval('fe-workbench', ({ editor }) => editor.run('remove-layer'));
  await settle(page);
  await press();
  assert.equal(await tipOf(page), LAST);
  await page.keyboard.press('Shift');
  await assertNoTip(page);
  await press();
  assert.equal(await tipOf(page), LAST);
  await choose(page, 'Name', 'textbox');
  await assertNoTip(page);
  await choose(page, 'Remove layer', 'button');
  await settle(page);
  assert.equal(await tipOf(page), LAST);
});
