import assert from 'node:assert/strict';
import { it } from 'node:test';
import axe from 'axe-core';
import { openMarkup } from '../support/page.js';

const run = (page, command, args) =>
  page.$eval('>>> fe-map', ({ editor }, id, given) => editor.run(id, given), command, args);

async function shows(page, pattern) {
  const dialog = await page.waitForSelector('body >>> dialog[open]', { visible: true });
  const matches = (open, source) =>
    open.querySelector('[aria-busy=false]') && RegExp(source).test(open.innerText);
  await page.waitForFunction(matches, {}, dialog, pattern.source);
}

it('a sheet without positions is previewed as a tree, opens the tree’s pane, and is later updated', async () => {
  const page = await openMarkup('<fe-workbench style="height: 700px"></fe-workbench>');
  await page.waitForFunction(() =>
    document.querySelector('fe-workbench').shadowRoot?.querySelector('fe-map')?.editor?.can('show-import'),
  );
  const sheet = (boss) => `Name,Boss\n1 Bn,\n2 Bn,\nA Coy,${boss}`;
  await run(page, 'open', { file: sheet('1 Bn'), name: 'units.csv' });
  await shows(page, /No column gives a position/);
  await (await page.waitForSelector('body >>> select[aria-label=Boss]')).select('parent');
  await shows(page, /1 Bn\s+A Coy\s+2 Bn\s+3 units in the order of battle, 3 without a position/);
  await page.evaluate(axe.source);
  const violations = await page.evaluate(() => axe.run({ fromShadowDom: ['fe-workbench', 'fe-import'] }));
  assert.deepEqual(violations.violations, []);
  await page.click('body >>> dialog[open] .primary');
  await page.waitForSelector('body >>> fe-orbat >>> [role=treeitem]', { visible: true });

  await run(page, 'open', { file: sheet('2 Bn'), name: 'units.csv' });
  await shows(page, /1 Changed\s+A Coy[^]*Parent unit: 1 Bn → 2 Bn/);
});
