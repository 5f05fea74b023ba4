import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import { assertNear } from '../formats/support.js';
import { openMarkup } from '../support/page.js';

const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8');
const sheet = (headers, rows) =>
  [`Name,SIDC,${headers}`, ...rows.map((row, index) => `${index + 1} Coy,SFGPUCI----E---,${row}`)].join('\n');

async function openPage() {
  const page = await openMarkup('<fe-map id="map"></fe-map><fe-import for="map"></fe-import>');
  await page.waitForFunction(() => document.querySelector('fe-map').editor?.can('show-import'));
  return page;
}

const offer = (page, file) =>
  page.$eval(
    'fe-map',
    ({ editor }, text) => void editor.run('show-import', { file: text, name: 'units.csv' }),
    file,
  );

/** Waits until the open dialog has finished its work and shows this text, and gives all of its text. */
async function shows(page, text) {
  const dialog = await page.waitForSelector('body >>> dialog[open]', { visible: true });
  const isShown = (open, wanted) =>
    open.querySelector('[aria-busy=false]') && open.innerText.includes(wanted);
  await page.waitForFunction(isShown, {}, dialog, text);
  return dialog.evaluate((open) => open.innerText);
}

describe('the import dialog', () => {
  it('asks once about a column, shows where each answer lands, and remembers the answer', async () => {
    const page = await openPage();
    await offer(page, sheet('UTM', ['11S 540000 3900000', '11S 545000 3905000']));
    const asked = await shows(page, 'Which hemisphere is meant in “UTM”?');
    assert.match(asked, /North \(assumed\)\s+35.2423°N 116.5604°W\s+South\s+55.04\d+°S/);
    assert.match(asked, /Within 3.5\d km of 35.26°N 116.53°W/);
    await page.evaluate(axe);
    assert.deepEqual((await page.evaluate(() => axe.run([['fe-import']]))).violations, []);

    await page.click('body >>> .question [value=south]');
    assert.doesNotMatch(await shows(page, 'of 55.02°S'), /assumed/);
    await page.click('body >>> dialog .primary');
    await page.waitForFunction(() => document.querySelector('fe-map').editor.state.graphics.size === 2);
    const [first] = await page.$eval('fe-map', ({ editor }) => [...editor.state.graphics]);
    assertNear(first.geometry.coordinates, [-116.374, -55.045], 1e-3);

    await offer(page, sheet('UTM', ['11S 540000 3900000', '11S 546000 3905000']));
    assert.match(await shows(page, 'Read with the choices made for units.csv.'), /1\s+Changed/i);
  });

  it('names a row that is far from the rest, and shows it on request', async () => {
    const page = await openPage();
    await offer(page, sheet('Lat,Lon', ['50.1,10.1', '50.2,10.1', '50.1,10.2', '10.2,50.2']));
    const text = await shows(page, '1 is far from the rest:');
    const preview = await page.waitForSelector('body >>> .preview fe-map');
    await page.waitForFunction(({ editor }) => editor.cameras[0]?.zoom > 8, {}, preview);
    assert.match(text, /4 Coy \(57\d0 km\)/);
    await page.click('body >>> .whereabouts button');
    await page.waitForFunction(({ editor }) => editor.cameras[0].zoom < 6, {}, preview);
  });
});
