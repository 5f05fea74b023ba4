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

const BOX = 'Units, one on each line';

async function openDialog() {
  const page = await openMarkup('<main><fe-workbench basemap="none"></fe-workbench></main>');
  await (await shown(page, '[role=combobox]')).type('type a formation');
  await choose(page, 'Type a formation', 'option');
  await shown(page, '.typing');
  return { page, box: await control(page, BOX, 'textbox') };
}

async function pressWith(page, modifier, key) {
  await page.keyboard.down(modifier);
  await page.keyboard.press(key);
  await page.keyboard.up(modifier);
}

const stateOf = (box) => box.evaluate((one) => [one.value, one.matches(':focus')]);

it('a formation is typed with Tab and Enter, a flagged word is settled, and the units are added', async () => {
  const { page, box } = await openDialog();
  await page.keyboard.type('1 Mech Inf Bn\n\tA Coy\n\t1 Pl\n');
  await pressWith(page, 'Shift', 'Tab');
  await page.keyboard.type('Mrotar Pl');
  const text = '1 Mech Inf Bn\n\tA Coy\n\t\t1 Pl\n\tMrotar Pl';
  assert.deepEqual(await stateOf(box), [text, true]);
  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');
  assert.deepEqual(await stateOf(box), [text, false]);

  await choose(page, 'Check next', 'button');
  await shown(page, '.word-picker');
  assert.deepEqual(await accessibilityFaults(page), []);
  await page.keyboard.type('mortars\n');
  await shown(page, '.verdict.is-info');
  await choose(page, 'Add 4 units', 'button');
  await page.waitForSelector('>>> .typing', { hidden: true });
  const { graphics } = await overlayOf(page);
  assert.deepEqual(
    graphics.map(({ sidc, parent }) => [sidc, graphics.findIndex(({ id }) => id === parent)]),
    [
      ['SFGPUCIZ---F---', -1],
      ['SFGPUCIZ---E---', 0],
      ['SFGPUCIZ---D---', 1],
      ['SFGPUCFM---D---', 0],
    ],
  );
});

it('a long text shows few rows, and stays in the dialog if it is refused', async () => {
  const { page, box } = await openDialog();
  const text = Array.from({ length: 2000 }, (_, at) => (at % 10 ? `\t${at} Coy` : `${at} Inf Bn`)).join('\n');
  await box.evaluate((one, value) => {
    one.value = value;
    one.dispatchEvent(new Event('input'));
  }, text);
  await page.$eval('>>> fe-map', ({ editor }) => void editor.guard(() => false));
  await choose(page, 'Add 2,000 units', 'button');
  await settle(page);
  assert.equal((await page.$$('>>> .preview li')).length, 60);
  assert.equal((await stateOf(box))[0], text);
});

it('a list that is pasted onto a map on its own opens the dialog', async () => {
  const page = await openMarkup('<main><fe-map basemap="none" tool="edit"></fe-map></main>');
  const text = '1 Inf Bn\n\tA Coy';
  await page.$eval('fe-map', ({ editor }, pasted) => editor.run('paste', { text: pasted }), text);
  assert.equal((await stateOf(await control(page, BOX, 'textbox')))[0], text);
  await choose(page, 'Add 2 units', 'button');
  await page.waitForFunction(() => document.querySelector('fe-map').editor.state.graphics.size === 2);
});
