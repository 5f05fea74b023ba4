import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import {
  accessibilityFaults,
  chooseFromMenu,
  control,
  downloaded,
  openMarkup,
  overlayOf,
  settle,
  shown,
} from '../support/page.js';

it('on a phone, a finger moves a unit by its grip, the tree makes way while one is placed, and it exports', async () => {
  const page = await openMarkup(`<meta name="viewport" content="width=device-width">
    <main><fe-workbench style="height: 660px" center="10, 50" zoom="11"></fe-workbench></main>`);
  await page.setViewport({ width: 376, height: 680, hasTouch: true, isMobile: true });
  const map = await shown(page, 'fe-map');
  await map.evaluate(({ editor }) => {
    const unit = (id) => ({ id, sidc: 'SFGPUCI----E---', geometry: null, labels: { uniqueDesignation: id } });
    editor.apply(['Alpha', 'Bravo'].map((id) => ({ type: 'add', graphic: unit(id) })));
  });
  const middleOf = async (selector) => Object.values(await (await shown(page, selector)).clickablePoint());
  const tap = async (selector) => page.touchscreen.tap(...(await middleOf(selector)));
  const bravo = async () => (await overlayOf(page)).graphics.find(({ id }) => id === 'Bravo');

  await (await control(page, 'ORBAT: order of battle', 'button')).tap();
  await tap('[aria-label^=Bravo]');
  await page.touchscreen.touchStart(...(await middleOf('.cursor .grip')));
  await page.touchscreen.touchMove(...(await middleOf('[aria-label^=Alpha]')));
  await shown(page, '.receives');
  await page.touchscreen.touchEnd();
  await settle(page);
  assert.equal((await bravo()).parent, 'Alpha');
  assert.deepEqual(await accessibilityFaults(page), []);

  await tap('.cursor .menu');
  await tap('[role=menu] [aria-keyshortcuts=Enter]');
  await page.waitForSelector('>>> fe-orbat', { hidden: true });
  await map.tap();
  await shown(page, 'fe-orbat');
  assert.equal((await bravo()).geometry.type, 'Point');

  for (const [name, expected] of [
    ['Export as indented text', /\n {4}Alpha.*\r\n {8}Bravo/],
    ['Export as a sheet', /Alpha[^]*Bravo/],
  ]) {
    const path = await downloaded(page, () => chooseFromMenu(page, 'More actions', name));
    assert.match(readFileSync(path, 'utf8'), expected);
  }
});
