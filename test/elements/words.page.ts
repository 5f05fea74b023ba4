import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { accessibilityFaults, choose, openMarkup, overlayOf, shown } from '../support/page.js';

const MARKUP = '<main><fe-map id="map" autosave="words"></fe-map><fe-import for="map"></fe-import></main>';
const sheet = (...rows) => ['Name;Type;Side;Echelon;WKT', ...rows].join('\n');
const point = (index) => `POINT (10.${index} 50)`;

async function offer(page, file, name = 'units.csv') {
  await page.waitForFunction(() => document.querySelector('fe-map').editor?.can('show-import'));
  await page.$eval('fe-map', ({ editor }, args) => void editor.run('show-import', args), { file, name });
  await shown(page, '.word');
}

/** The rows of the list, once the dialog has read the file again and shows this text. */
async function listed(page, text) {
  const dialog = await shown(page, 'dialog[open]');
  const isShown = (open, wanted) =>
    open.querySelector('[aria-busy=false]') && open.innerText.includes(wanted);
  await page.waitForFunction(isShown, {}, dialog, text);
  return dialog.$$eval('.word', (rows) => rows.map(({ innerText }) => innerText.replace(/\s+/g, ' ').trim()));
}

async function correct(page, index, search) {
  await (await page.$$('body >>> .word'))[index].click();
  await shown(page, '.word-picker input:focus');
  await page.keyboard.type(search);
  await page.keyboard.press('Enter');
}

async function imported(page, count) {
  await page.click('body >>> dialog .primary');
  await page.waitForFunction(
    (size) => document.querySelector('fe-map').editor.state.graphics.size === size,
    {},
    count,
  );
  return (await overlayOf(page)).graphics.map(({ sidc }) => sidc);
}

describe('the words in the import dialog', () => {
  it('are listed once, the unsure first, and a correction holds for all rows and for later files', async () => {
    const page = await openMarkup(MARKUP);
    await offer(
      page,
      sheet(
        `A;Tank Sqn;Blue;;${point(1)}`,
        `B;Camelry;Red;Coy;${point(2)}`,
        `C;Camelry;Blue;Bn;${point(3)}`,
        'IRON;Fallback trace;Blue;;LINESTRING (10 50, 10 50.1)',
      ),
    );
    assert.deepEqual(await listed(page, '2 of 3 types need a symbol'), [
      'Camelry Not sure: choose a symbol 2 rows',
      'Fallback trace Not sure: choose a symbol 1 row',
      'Tank Sqn Armor · Battalion 1 row',
    ]);
    await correct(page, 0, 'horse cavalry');
    await listed(page, '1 of 3 types needs');
    // A platoon is no line, so that only the phase line is offered.
    await correct(page, 1, 'PL');
    await page.select('body >>> .words select', 'british');
    await listed(page, 'Armor · Company');
    await (await page.$('body >>> .word')).click();
    assert.deepEqual(await accessibilityFaults(page), []);
    await page.keyboard.press('Escape');
    assert.deepEqual(await imported(page, 4), [
      'SFGPUCA----E---',
      'SHGPUCRH---E---',
      'SFGPUCRH---F---',
      'GFGPGLP-------X',
    ]);

    await page.$eval('fe-map', ({ editor }) => editor.run('undo'));
    await page.reload();
    await offer(page, sheet(`X;CAMELRY Sqn;Red;;${point(5)}`, `Y;camelry;Red;;${point(6)}`), 'other.csv');
    assert.deepEqual(await listed(page, 'Every type was understood'), [
      'CAMELRY Sqn Horse cavalry · Company 1 row',
      'camelry Horse cavalry (corrected) 1 row',
    ]);
    await (await page.$$('body >>> .word'))[1].click();
    await choose(page, 'Forget the correction');
    await listed(page, '2 of 2 types need a symbol');
  });

  it('include sides and sizes that are not known, which an update remembers', async () => {
    const page = await openMarkup(MARKUP);
    const rows = [`A;Infantry;Union;pułk;${point(1)}`, `B;Infantry;Union;Bde;${point(2)}`];
    await offer(page, sheet(...rows));
    await listed(page, '2 questions are open');
    await page.select('body >>> [aria-label="Side: Union"]', 'friend');
    await listed(page, 'A question is open');
    await page.select('body >>> [aria-label="Echelon: pułk"]', 'regiment');
    assert.deepEqual(await accessibilityFaults(page), []);
    await shown(page, 'dialog .primary:enabled');
    assert.deepEqual(await imported(page, 2), ['SFGPUCI----G---', 'SFGPUCI----H---']);
    await offer(page, sheet(...rows, `C;Artillery;Union;pułk;${point(3)}`));
    await listed(page, 'Read with the choices made for units.csv');
    assert.equal((await imported(page, 3))[2], 'SFGPUCF----G---');
  });
});
