import assert from 'node:assert/strict';
import { it } from 'node:test';
import {
  accessibilityFaults,
  choose,
  control,
  openMarkup,
  overlayOf,
  settle,
  shown,
} from '../support/page.js';

const flat = (rows) => ({
  'flat.geojson': JSON.stringify({
    type: 'FeatureCollection',
    features: rows.map(([id, echelon, higherFormation], index) => ({
      type: 'Feature',
      id,
      geometry: { type: 'Point', coordinates: [10 + index / 10, 50] },
      properties: { sidc: `SFGPUCI----${echelon}---`, uniqueDesignation: id, higherFormation },
    })),
  }),
});
const labelled = flat([
  ['1-7 Cav', 'F'],
  ['A', 'E', '1-7 Cav'],
  ['B', 'E', '1-7'],
]);
const workbench = (more = '') =>
  `<main><fe-workbench basemap="none" src="flat.geojson" ${more}></fe-workbench></main>`;
const parentsOf = async (page) => (await overlayOf(page)).graphics.map(({ parent }) => parent ?? null);

it('the offer to link fits a phone in German', async () => {
  const page = await openMarkup(`<div lang="de">${workbench()}</div>`, { files: labelled, width: 320 });

  await control(page, 'Nicht jetzt', 'button');
  const { x, width } = await (await shown(page, '.offer .row')).boundingBox();
  assert.ok(x + width <= 320);
});

it('the workbench offers to link a flat file, and asks about what is not certain', async () => {
  const page = await openMarkup(workbench(), { files: labelled });
  await (await shown(page, '.offer .primary')).click();
  await choose(page, 'Cancel', 'button');
  assert.deepEqual(await parentsOf(page), [null, '1-7 Cav', null]);
  assert.equal(await page.$('>>> .offer'), null);

  await choose(page, 'Link the remaining units…', 'button');
  const parent = await control(page, 'Parent for 1-7', 'combobox');
  assert.equal(await parent.evaluate(({ value }) => value), '1-7 Cav');
  assert.deepEqual(await accessibilityFaults(page), []);
  await choose(page, 'Link 1 unit', 'button');
  await settle(page);
  assert.deepEqual(await parentsOf(page), [null, '1-7 Cav', '1-7 Cav']);
});

it('the offer can be turned down, and is not made read-only or where nothing would be linked', async () => {
  const page = await openMarkup(workbench(), { files: labelled });
  await choose(page, 'Not now', 'button');
  await settle(page);
  assert.deepEqual([await page.$('>>> .offer'), await parentsOf(page)], [null, [null, null, null]]);
  for (const [more, files] of [
    ['readonly', labelled],
    [
      '',
      flat([
        ['A', 'E', '1'],
        ['B', 'E', '1'],
      ]),
    ],
  ]) {
    const other = await openMarkup(workbench(more), { files });
    await other.waitForFunction(() => document.querySelector('fe-workbench').editor.state.graphics.size > 0);
    await other.waitForNetworkIdle();
    assert.equal(await other.$('>>> .offer'), null);
  }
});
