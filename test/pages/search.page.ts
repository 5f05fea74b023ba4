import assert from 'node:assert/strict';
import { it } from 'node:test';
import { focusedElement } from '../../src/elements/shared/focus.js';
import { accessibilityFaults, control, openMarkup, overlayOf, settle, shown } from '../support/page.js';

const markup = (attributes = '') => `<main><fe-editor><fe-search ${attributes}></fe-search>
  <fe-map basemap="none" center="11, 48" zoom="10"></fe-map></fe-editor></main>`;

const placed = async (page) =>
  (await overlayOf(page)).graphics.map(({ sidc, labels }) => [sidc, labels?.uniqueDesignation]);

/** Keeps every script from arriving, until the returned function is called. */
async function holdScripts(page) {
  let release;
  const promise = new Promise((resolve) => (release = resolve));
  await page.setRequestInterception(true);
  page.on('request', (request) => promise.then(() => request.continue()));
  return release;
}

it('someone who is faster than the search loads gets their named units', async () => {
  const page = await openMarkup(markup());
  const box = await control(page, 'Search', 'combobox');
  const release = await holdScripts(page);
  await box.click();
  await page.keyboard.type('hostile tank company\n');
  await page.mouse.click(400, 300);
  await page.keyboard.type('Panthex');
  await page.keyboard.press('Backspace');
  await page.keyboard.type('r');
  await page.mouse.click(600, 300);
  await page.keyboard.type('Leo');
  assert.deepEqual(await placed(page), []);
  release();
  await shown(page, 'input.name');
  await page.keyboard.type('pard\n');
  assert.deepEqual(await placed(page), [
    ['SHGPUCA----E---', 'Panther'],
    ['SHGPUCA----E---', 'Leopard'],
  ]);
});

it('clicks and keys that follow words which find nothing do nothing', async () => {
  const page = await openMarkup(markup());
  const box = await control(page, 'Search', 'combobox');
  await page.$eval('fe-map', ({ editor }) => editor.run('set-tool', { tool: 'place' }));
  const release = await holdScripts(page);
  await box.click();
  await page.keyboard.type('qqq\n');
  await page.mouse.click(400, 300);
  await page.keyboard.type('Name');
  release();
  await shown(page, '.results ::-p-text(Nothing matches “qqq”)');
  assert.deepEqual(await placed(page), []);
});

it('on a phone, a unit is found, placed and named by taps, and the keyboard waits to be asked', async () => {
  const page = await openMarkup(markup('compact'));
  await page.setViewport({ width: 360, height: 640, hasTouch: true });
  await (await control(page, 'Search', 'button')).tap();
  await page.keyboard.type('mech inf bn');
  const option = await shown(page, '[role=option]');
  const { x, y, width, height } = await (await shown(page, '.results')).boundingBox();
  assert.ok(x >= 0 && y >= 0 && x + width <= 360 && y + height <= 640);
  assert.deepEqual(await accessibilityFaults(page), []);
  await option.tap();
  await page.touchscreen.tap(180, 250);
  const prompt = await shown(page, 'input.name');
  await settle(page);
  const focusedTag = () => page.evaluate(`(${focusedElement})(document).localName`);
  assert.equal(await focusedTag(), 'div');
  await prompt.tap();
  assert.equal(await focusedTag(), 'input');
  await page.keyboard.type('2-7');
  await page.touchscreen.tap(100, 400);
  assert.deepEqual(await placed(page), [
    ['SFGPUCIZ---F---', '2-7'],
    ['SFGPUCIZ---F---', undefined],
  ]);
});
