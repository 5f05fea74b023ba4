import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { inflateSync } from 'node:zlib';
import { writeOverlay } from '../../src/formats/index.js';
import {
  accessibilityFaults,
  choose,
  chooseFromMenu,
  control,
  downloaded,
  openMarkup,
  settle,
} from '../support/page.js';
import { entriesOf, publicPart, SECRETS, wholeExercise } from './support.js';

const textOf = async (overlay) => new TextDecoder().decode((await writeOverlay(overlay)).bytes);

const run = (page, command, args) =>
  page.$eval('fe-workbench', ({ editor }, ...request) => editor.run(...request), command, args);

async function open(overlay = wholeExercise) {
  const page = await openMarkup('<main><fe-workbench src="drill.geojson"></fe-workbench></main>', {
    files: { 'drill.geojson': await textOf(overlay) },
  });
  await page.waitForFunction(() => document.querySelector('fe-workbench').editor?.state.graphics.size > 0);
  return page;
}

/** Waits until the print form or the export dialog has finished its work and shows this text. */
const says = (page, text) =>
  page.waitForFunction(
    (wanted) =>
      [...document.querySelector('fe-workbench').shadowRoot.querySelectorAll('fe-print, fe-export')].some(
        ({ shadowRoot }) =>
          shadowRoot.textContent.includes(wanted) && !shadowRoot.querySelector('[aria-busy=true]'),
      ),
    {},
    text,
  );

const isTicked = async (page, name) =>
  (await control(page, name, 'checkbox')).evaluate(({ checked }) => checked);

/** The streams of a PDF, inflated, with their strings as text. Its dates are not among them. */
function streamsOf(bytes) {
  return [...bytes.toString('latin1').matchAll(/stream\r?\n(x[^]*?)\r?\nendstream/g)].map(([, stream]) =>
    inflateSync(Buffer.from(stream, 'latin1'))
      .toString('latin1')
      .replace(/<([\dA-F]+)>/g, (_, hex) => Buffer.from(hex, 'hex').toString('latin1').replaceAll('\0', ''))
      .replace(/D:\d{14}Z/g, ''),
  );
}

async function fileFrom(page, action) {
  // Chromium drops downloads that come faster than ten a second.
  await pause(110);
  const path = await downloaded(page, action);
  const bytes = readFileSync(path);
  const entries = path.endsWith('.pdf') ? streamsOf(bytes) : entriesOf(bytes);
  return { name: basename(path), entries, text: entries.join(), raw: bytes.toString('latin1') };
}

const printed = (page) => fileFrom(page, () => choose(page, 'Export SVG'));
const exported = (page) => fileFrom(page, () => page.click('body >>> dialog .primary'));

test('a page follows the map after a box was touched, and another file starts afresh', async () => {
  const page = await open();
  await choose(page, 'Print', 'button');
  assert.equal(await isTicked(page, 'SECRET notes (1, hidden)'), false);
  await choose(page, 'SECRET reserve (1)', 'checkbox');
  await says(page, '2 of 9 graphics are left out.');
  await choose(page, 'SECRET reserve (1)', 'checkbox');
  await choose(page, 'Close');
  await run(page, 'set-view-options', { layers: { 'secret-red': { hidden: true } } });
  await run(page, 'import', {
    file: 'sidc,lat,lon,name\nSFGPUCI--------,47.3,9.3,NEWCOMER',
    name: 'Arrivals.csv',
  });
  await choose(page, 'Print', 'button');
  await says(page, 'Layers left out: SECRET reserve (1), SECRET notes (1).');
  assert.equal(await isTicked(page, 'SECRET reserve (1, hidden)'), false);
  const { text } = await printed(page);
  assert.match(text, /NEWCOMER/);
  assert.doesNotMatch(text, /SECRET[23]/);

  await choose(page, 'Overlay (7)', 'checkbox');
  await (
    await page.$('fe-workbench >>> fe-map')
  ).evaluate(({ shadowRoot }) => shadowRoot.querySelector('[tabindex]').focus());
  await page.keyboard.press('ArrowLeft');
  await page.waitForFunction((print) => print.settings.center, {}, await page.$('fe-workbench >>> fe-print'));
  await (await control(page, 'Title', 'textbox')).type('RED SOLUTION');
  const graphics = [{ ...publicPart.graphics[0], geometry: { type: 'Point', coordinates: [20, 50] } }];
  await run(page, 'open', { file: await textOf({ ...publicPart, graphics }) });
  await says(page, 'All layers and sides are chosen.');
  const next = await printed(page);
  assert.equal(next.name, 'Drill.svg');
  assert.match(next.text, /ALPHA/);
  assert.doesNotMatch(next.text, /RED SOLUTION/);
});

test('Export keeps its choice, shares it with Print, names a part as one, and goes back to the map', async () => {
  const page = await open();
  await chooseFromMenu(page, 'File', 'Export');
  await choose(page, 'Hostile (5)', 'checkbox');
  await says(page, 'Sides left out: Hostile (5).');
  await says(page, 'partial-Drill.geojson · 3 graphics');
  assert.deepEqual(await accessibilityFaults(page), []);
  const part = await exported(page);
  assert.equal(part.name, 'partial-Drill.geojson');
  assert.doesNotMatch(part.text, SECRETS);

  await chooseFromMenu(page, 'File', 'Export');
  assert.equal(await isTicked(page, 'Hostile (5)'), false);
  await choose(page, 'PNG pictures', 'radio');
  await says(page, 'Graphics other than placed units get no picture: 1.');
  assert.equal((await exported(page)).entries.length, 2);

  await choose(page, 'Print', 'button');
  assert.equal(await isTicked(page, 'Hostile (5)'), false);
  await choose(page, 'SECRET notes (1, hidden)', 'checkbox');
  await says(page, 'Hidden on the map, but included: SECRET notes.');
  assert.deepEqual(await accessibilityFaults(page), []);
  await choose(page, 'As on the map');
  await says(page, '1 of 9 graphics is left out.');
});

test('lists in a host’s print settings hold until the user chooses, who starts from them', async () => {
  const page = await open();
  await page.$eval(
    'fe-workbench >>> fe-print',
    (print) => (print.settings = { layers: ['default'], dpi: 96 }),
  );
  await choose(page, 'Print', 'button');
  await choose(page, 'Neutral (1)', 'checkbox');
  await says(page, 'Sides left out: Neutral (1).');
  assert.equal(await isTicked(page, 'SECRET reserve (1)'), false);
  assert.deepEqual(await page.$eval('fe-workbench >>> fe-print', ({ settings }) => settings), { dpi: 96 });
});

test('nothing that is left out is in the bytes of any file, and Save and a plain export stay whole', async () => {
  const requests = [
    ...['pdf', 'svg', 'png'].map((format) => ['export-page', { format, dpi: 48, basemap: false }]),
    ['export-symbols', { frameHeight: 32 }],
    ...['geojson', 'csv', 'nvg', 'milx', 'kml'].map((format) => ['export', { format, asChosen: true }]),
    ['export', { format: 'geojson', asDrawn: true, asChosen: true, name: 'drawn.geojson' }],
    ...['milx', 'kml'].map((format) => ['export', { format, zipped: true, asChosen: true }]),
  ];
  const filesOf = async (page, more) => {
    const files = [];
    for (const [command, args] of requests)
      files.push(await fileFrom(page, () => run(page, command, { ...args, ...more(files.length) })));
    return files;
  };
  const page = await open();
  await run(page, 'set-handover', { sides: { hostile: false } });
  const parts = await filesOf(page, () => ({}));
  const wholes = await filesOf(page, (index) => ({ asChosen: false, name: `whole-${parts[index].name}` }));
  const expected = await filesOf(await open(publicPart), () => ({}));
  for (const [index, { name, entries, text, raw }] of parts.entries()) {
    assert.match(name, /^(partial-Drill|drawn)\./);
    if (!name.endsWith('.png')) assert.match(wholes[index].text, SECRETS, name);
    assert.doesNotMatch(text + raw, SECRETS, name);
    // This holds for pictures too, and for the page's scale and centre, in which no search would find anything.
    assert.deepEqual(entries, expected[index].entries, name);
    assert.notDeepEqual(entries, wholes[index].entries, name);
  }
  const whole = await textOf(wholeExercise);
  for (const [command, args] of [
    ['save', {}],
    ['export', { format: 'geojson', name: 'copy.geojson' }],
  ]) {
    assert.equal((await fileFrom(page, () => run(page, command, args))).raw, whole);
  }
});

test('the dialog says that a scan’s picture and terrain’s heights are not in a GeoJSON file', async () => {
  const backdrops = [
    { id: 'heights', name: 'Ridge', order: 'Zx', source: { type: 'terrain', name: 'ridge.asc' } },
    { id: 'sheet', name: 'Sheet', order: 'Zy', source: { type: 'scan', name: 'sheet.png' } },
  ];
  const page = await open({ ...publicPart, layers: [...backdrops, ...publicPart.layers] });
  await chooseFromMenu(page, 'File', 'Export');
  await says(page, 'The scan’s picture is not in the file.');
  await says(page, 'The terrain’s heights are not in the file.');
  for (const name of ['Ridge', 'Sheet']) await choose(page, name, 'checkbox');
  await settle(page);
  await says(page, 'Nothing is lost.');
});
