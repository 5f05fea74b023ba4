import assert from 'node:assert/strict';
import { it } from 'node:test';
import { choose, control, openMarkup, overlayOf, settle, shown } from '../support/page.js';

it('the search box leads to what the panels offer', async () => {
  const page = await openMarkup(
    '<fe-workbench basemap="none" center="10, 50" zoom="10" style="height: 700px"></fe-workbench>',
  );
  const search = async (text) => {
    await choose(page, 'Search', 'combobox');
    await page.keyboard.type(text);
    await shown(page, '[role=option][aria-selected=true]');
    await page.keyboard.press('Enter');
    await settle(page);
  };
  await search('rename overlay');
  await page.keyboard.type('Plan Gold\n');
  await search('infantry');
  await page.mouse.click(500, 400);
  await shown(page, 'input.name');
  await page.keyboard.press('Escape');
  await search('range rings');
  await control(page, 'Radius');
  await search('rename');
  await page.waitForSelector('>>> fe-label-editor:focus-within');
  await page.keyboard.type('Alpha\n');
  await search('duplicate layer');
  await shown(page, 'fe-layers');
  await search('table');
  await shown(page, 'fe-table');
  const { graphics, settings } = await overlayOf(page);
  assert.equal(settings.name, 'Plan Gold');
  assert.deepEqual(
    graphics.map(({ labels, parameters }) => [labels.uniqueDesignation, parameters.rings.length]),
    [
      ['Alpha', 1],
      ['Alpha', 1],
    ],
  );
});
