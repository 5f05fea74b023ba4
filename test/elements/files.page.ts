import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { scratchFolder } from '../../scripts/site.js';
import { writeOverlay } from '../../src/formats/index.js';
import { assertNear, graphicsOf, overlayOf, point, textOf, unit, zipOf } from '../formats/support.js';
import { shapefileFiles } from '../formats/samples.js';
import { choose, control, downloaded, dropFile, openMarkup, settle } from '../support/page.js';

const overlay = overlayOf(
  [
    unit({ id: 'a', labels: { uniqueDesignation: 'A' }, properties: { fuel: 'low' } }),
    unit({ sidc: 'SHGPUCA--------', layer: 'red', geometry: point(10.6, 50.3) }),
  ],
  [{ id: 'red', name: 'Red', order: 'a1', hidden: true }],
);
const files = { 'plan.geojson': textOf(await writeOverlay(overlay)) };
const headers = { 'content-security-policy': "default-src 'self'" };
const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8');

async function openPage(tags = '<fe-import for="map"></fe-import><fe-export for="map"></fe-export>') {
  const page = await openMarkup(`<fe-map id="map" src="plan.geojson"></fe-map>${tags}`, { files, headers });
  await holds(page, 2);
  return page;
}

const holds = (page, count) =>
  page.waitForFunction(
    (size) => document.querySelector('fe-map').editor?.state.graphics.size === size,
    {},
    count,
  );
const graphicsIn = (page) => page.$eval('fe-map', (map) => [...map.editor.state.graphics]);
const dialogText = (page) => page.$eval('body >>> dialog[open]', (dialog) => dialog.innerText);

/** Waits until the open dialog has finished its work and shows this text. */
async function shows(page, text) {
  const dialog = await page.waitForSelector('body >>> dialog[open]', { visible: true });
  await page.waitForFunction(
    (open, wanted) => open.querySelector('[aria-busy=false]') && open.innerText.includes(wanted),
    {},
    dialog,
    text,
  );
}

const confirm = (page) => page.click('body >>> dialog .primary');

async function drop(page, name, content) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  await dropFile(page, path, [640, 300]);
}

async function assertAccessible(page) {
  await page.evaluate(axe);
  const { violations } = await page.evaluate(() => axe.run([['fe-import'], ['fe-export']]));
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
}

describe('importing', () => {
  it('shows a clean file at once, and a sheet first in the dialog, which can be called off', async () => {
    const page = await openPage();
    await drop(
      page,
      'one.kml',
      '<kml><Placemark><Point><coordinates>10,50</coordinates></Point></Placemark></kml>',
    );
    await holds(page, 1);
    assert.equal(await page.$('body >>> dialog'), null);

    await page.evaluate(() =>
      addEventListener('fe-change', () => (window.changes = (window.changes ?? 0) + 1)),
    );
    await drop(page, 'units.csv', 'name;sidc;lat;lon\n<b>B</b>;SFGPUCI;50,1;\nC;SFGPUCI;50,2;10,2');
    await shows(page, '1 placed, 1 needs attention');
    assert.match(
      await dialogText(page),
      /Row 2 \(<b>B<\/b>\): Only half of its position[^]*Replaces the 1 graphic now open/,
    );
    await assertAccessible(page);
    await page.keyboard.press('Escape');
    await settle(page);
    assert.deepEqual(
      [await page.$('body >>> dialog'), await page.evaluate(() => window.changes ?? 0)],
      [null, 0],
    );
  });

  it('lets the user map columns and choose the system, and is one undo step', async () => {
    const page = await openPage();
    await choose(page, 'Import', 'button');
    await shows(page, 'Drop a file here');
    await assertAccessible(page);
    await drop(page, 'survey.csv', 'Was,Rechts,Hoch\nSFGPUCI--------,512350,5645650');
    await shows(page, 'No column gives a position');
    await (await control(page, 'Rechts', 'combobox')).select('easting');
    await (await control(page, 'Hoch', 'combobox')).select('northing');
    await shows(page, 'no coordinate system is named');
    assert.ok(await page.$('body >>> dialog .primary:disabled'));
    await (await control(page, 'Coordinate system, if not WGS 84', 'combobox')).type('32632\n');
    await shows(page, '1 placed');
    await confirm(page);
    await holds(page, 3);
    assertNear((await graphicsIn(page))[2].geometry.coordinates, [9.17586, 50.962325]);
    await page.$eval('fe-map', (map) => map.editor.run('undo'));
    await holds(page, 2);
  });

  it('updates by id from pasted cells', async () => {
    const page = await openPage();
    await choose(page, 'Import', 'button');
    await (await page.waitForSelector('body >>> textarea', { visible: true })).focus();
    await page.keyboard.sendCharacter('id\tmgrs\na\t32UNB123456');
    await page.keyboard.press('Tab');
    await shows(page, '1 placed');
    await choose(page, 'Update by id');
    await shows(page, 'Changes 1 graphic');
    await confirm(page);
    await page.waitForFunction(
      () => document.querySelector('fe-map').editor.state.graphics.get('a').geometry.coordinates[0] < 10,
    );
    assert.deepEqual(
      (await graphicsIn(page)).map(({ labels }) => labels?.uniqueDesignation),
      ['A', undefined],
    );
  });

  it('offers a shapefile as a reference layer', async () => {
    const page = await openPage();
    await drop(page, 'sites.zip', zipOf(shapefileFiles([[1, [10, 50]]], [{ name: 'Ford' }])));
    await shows(page, '1 placed');
    await choose(page, 'Reference', 'radio');
    await confirm(page);
    await page.waitForFunction(() =>
      document.querySelector('fe-map').editor.state.layers.some(({ source }) => source?.type === 'reference'),
    );
    await holds(page, 2);
  });

  it('without the element opens a sheet at once, and five rows at one grid reference can each be picked', async () => {
    const page = await openPage('');
    await drop(page, 'pile.csv', `sidc,mgrs\n${'SFGPUCI,32UNB123456\n'.repeat(5)}`);
    await holds(page, 5);
    await settle(page);
    const picked = await page.$eval('fe-map', ({ editor }) => {
      const [camera] = editor.cameras;
      return [...editor.state.graphics].map(({ id, geometry, parameters: { leader } }) => {
        const pixel = camera
          .toPixel(geometry.coordinates)
          .map((value, axis) => value + leader[axis] * editor.state.settings.symbolSize);
        return camera.hitTest(pixel, 0).map((hit) => hit.id === id);
      });
    });
    assert.deepEqual(picked, Array(5).fill([true]));
  });
});

describe('exporting', () => {
  it('shows the losses first, leaves hidden layers out, and draws the icons of a KMZ', async () => {
    const page = await openPage();
    await choose(page, 'Export', 'button');
    await shows(page, 'Nothing is lost.');
    await choose(page, 'MilX', 'radio');
    await shows(page, 'Properties are left out: 1 graphic (A).');
    await assertAccessible(page);
    await choose(page, 'KML', 'radio');
    await shows(page, 'Nothing is lost.');
    const path = await downloaded(page, () => confirm(page));
    assert.match(path, /overlay\.kmz$/);
    const kmz = unzipSync(readFileSync(path));
    assert.equal(strFromU8(kmz['icons/1.png'].subarray(1, 4)), 'PNG');
    assert.doesNotMatch(strFromU8(kmz['doc.kml']), /SHGP|Red/);
    assert.deepEqual(
      (await graphicsOf(readFileSync(path))).map(({ sidc }) => sidc),
      ['SFGPUCI----F---'],
    );
  });

  it('offers the options that a host’s format declares, and checks them in a command', async () => {
    const page = await openPage();
    await page.$eval('fe-map', ({ editor }) => {
      const choices = [{ label: 'All' }, { value: 5, label: 'Five' }];
      editor.extend([
        {
          type: 'format',
          id: 'marks',
          label: 'Marks',
          extension: 'mrk',
          options: [
            { name: 'digits', label: 'Digits', choices },
            { name: 'packed', label: 'Packed', initial: true, extension: 'mrz' },
          ],
          write: (_, { digits, packed }) => ({
            bytes: new TextEncoder().encode(`${digits} ${packed}`),
            problems: [],
          }),
        },
      ]);
    });
    await choose(page, 'Export', 'button');
    await choose(page, 'Marks', 'radio');
    await (await control(page, 'Digits', 'combobox')).select('5');
    await shows(page, 'Nothing is lost.');
    await assertAccessible(page);
    const path = await downloaded(page, () => confirm(page));
    assert.deepEqual([path.slice(-4), readFileSync(path, 'utf8')], ['.mrz', '5 true']);
    const refusal = await page.$eval('fe-map', async ({ editor }) => {
      await editor.run('export', { format: 'marks', digits: 6 });
      return editor.state.notice.summary.message;
    });
    assert.equal(refusal, 'The argument “digits” must be one of 5.');
  });

  it('by Save writes everything', async () => {
    const page = await openPage('<fe-toolbar for="map"></fe-toolbar>');
    const path = await downloaded(page, () => choose(page, 'Save', 'button'));
    assert.equal(readFileSync(path, 'utf8'), files['plan.geojson']);
  });
});
