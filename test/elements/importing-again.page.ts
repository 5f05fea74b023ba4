import assert from 'node:assert/strict';
import { it } from 'node:test';
import axe from 'axe-core';
import { choose, control, openMarkup } from '../support/page.js';

const HEAD = 'Name,Higher formation,SIDC,Lat,Lon';
const row = (name, longitude = 10) => `${name},1 Bn,SFGPUCI--------,5${name.charCodeAt(0) - 65},${longitude}`;
const sheet = (...rows) => [HEAD, ...rows].join('\n');

const run = (page, command, args) =>
  page.$eval('fe-map', ({ editor }, id, given) => editor.run(id, given), command, args);

async function pageWith(...imports) {
  const page = await openMarkup('<fe-map id="map"></fe-map><fe-import for="map"></fe-import>');
  await page.waitForFunction(() => document.querySelector('fe-map').editor?.can('show-import'));
  for (const [name, file] of imports) await run(page, 'import', { file, name });
  return page;
}

/** Waits until the dialog has finished its work and its text matches. */
async function shows(page, pattern) {
  const dialog = await page.waitForSelector('body >>> dialog[open]', { visible: true });
  const matches = (open, source) =>
    open.querySelector('[aria-busy=false]') && RegExp(source).test(open.innerText);
  await page.waitForFunction(matches, {}, dialog, pattern.source);
}

async function imported(page) {
  await page.click('body >>> dialog .primary');
  await page.waitForFunction(
    () => document.querySelector('fe-map').editor.state.notice?.summary.code === 'updated',
  );
  return page.$eval('fe-map', ({ editor }) =>
    [...editor.state.graphics].map(
      ({ labels, geometry }) => labels.uniqueDesignation + geometry.coordinates[0],
    ),
  );
}

it('a sheet that is opened again is proposed as an update, and the user decides about the missing', async () => {
  const page = await pageWith(['units.csv', sheet(...[...'ABCD'].map((name) => row(name)))]);
  await page.$eval('fe-map', ({ editor }) =>
    editor.apply([{ type: 'remove', id: [...editor.state.graphics][3].id }]),
  );
  await run(page, 'open', { file: sheet(row('E'), row('D'), row('B', 11), row('A')), name: 'units (1).csv' });
  await shows(
    page,
    /1 Added\s+1 Changed\s+B \/ 1 Bn Row 4\s+Position: moved 70.2 km\s+1 Unchanged\s+1 Missing[^]*1 Deleted here/,
  );
  await page.evaluate(axe.source);
  assert.deepEqual((await page.evaluate(() => axe.run('fe-import'))).violations, []);
  await choose(page, 'Add', 'radio').then(() => choose(page, 'Leave out', 'radio'));
  await choose(page, 'Remove', 'radio');
  await shows(page, /Changes 1 graphic, adds 1, removes 1\./);
  assert.deepEqual(await imported(page), ['A10', 'B11', 'E10']);
});

it('a changed symbol is told in words, with the traits that differ', async () => {
  const withCodes = (...codes) =>
    sheet(...codes.map((code, index) => row('ABCD'[index]).replace('SFGPUCI--------', code)));
  const page = await pageWith(['units.csv', withCodes(...Array(4).fill('SFGPUCIZ---F---'))]);
  const file = withCodes('SFGPUCIL---F---', 'SFGPUCIZ---E---', 'SHGPUCIZ---F---', 'SFGPUCIZ---FGB-');
  await run(page, 'show-import', { file, name: 'units.csv', mode: 'update' });
  await shows(page, /Row 2\s+Symbol: Mechanized infantry → Light infantry\s+B/);
  await shows(page, /Symbol: Mechanized infantry · Battalion → Mechanized infantry · Company\s+C/);
  await shows(page, /Row 4\s+Side: Friend → Hostile\s+D[^]*code: SFGPUCIZ---F--- → SFGPUCIZ---FGB-/);
});

it('a type cell that was kept as a property is not listed beside the new symbol', async () => {
  const withType = (type) => `Name,Type,Side,Lat,Lon\nA,${type},Friend,50,10`;
  const page = await pageWith(['units.csv', withType('Armd Inf')]);
  const kept = await page.$eval('fe-map', ({ editor }) => [...editor.state.graphics][0].properties);
  assert.deepEqual(kept, { Type: 'Armd Inf' });
  await run(page, 'show-import', { file: withType('Infantry'), name: 'units.csv', mode: 'update' });
  await shows(page, /Row 2\s+Symbol: [^→]*→ Infantry\s+0 Unchanged/);
});

it('a sheet that may be the next turn waits for a mode, and edits on the map stay', async () => {
  const page = await pageWith(['units.csv', sheet(row('A'), row('B'), row('C'))]);
  await page.$eval('fe-map', ({ editor }) => {
    const geometry = { type: 'Point', coordinates: [9, 50] };
    editor.apply([{ type: 'update', id: [...editor.state.graphics][0].id, fields: { geometry } }]);
  });
  await run(page, 'open', { file: sheet(row('A'), row('B', 11), row('C', 11)), name: 'later.csv' });
  await shows(page, /3 rows match[^]*Choose what to do/);
  assert.equal(await page.$('body >>> .modes input:checked'), null);
  assert.ok(await page.$('body >>> dialog .primary:disabled'));
  await choose(page, 'Update', 'radio');
  await shows(page, /2 Changed[^]*1 Edited on the map only/);
  assert.deepEqual(await imported(page), ['A9', 'B11', 'C11']);
});

it('pasted cells that fit two earlier imports wait for the user to choose', async () => {
  const file = sheet(row('A'), row('B'));
  const page = await pageWith(['first.csv', file], ['second.csv', file]);
  await run(page, 'set-tool', { tool: 'edit' });
  await run(page, 'paste', { text: sheet(row('A'), row('B', 12)).replaceAll(',', '\t') });
  await shows(page, /fits more than one earlier import/);
  assert.ok(await page.$('body >>> dialog .primary:disabled'));
  await (await control(page, 'What to update', 'combobox')).select('1');
  await shows(page, /1 Changed/);
  assert.deepEqual(await imported(page), ['A10', 'B10', 'A10', 'B12']);
});

it('a sheet that only may be there already says so, and can be matched by other columns', async () => {
  const page = await pageWith(['units.csv', `${HEAD},Serial\n${row('A')},7\n${row('B')},8\n${row('C')},9`]);
  await run(page, 'show-import', {
    file: `${HEAD},Serial\n${row('A', 11)},7\n${row('E', 11)},8\n${row('C', 11)},9`,
    name: 'later.csv',
  });
  await shows(page, /2 rows match graphics on the overlay \(units.csv\)/);
  await choose(page, 'Compare', 'button');
  await shows(page, /It is not certain[^]*1 Added/);
  await page.click('body >>> .key-columns summary');
  await choose(page, 'Serial', 'checkbox');
  await shows(page, /matched by: Serial[^]*0 Added\s+3 Changed/);
  assert.deepEqual(await imported(page), ['A11', 'E11', 'C11']);
});

it('two sources with one name and the same units can be told apart', async () => {
  const [west, east] = [10, 12].map((longitude) => sheet(row('A', longitude), row('B', longitude)));
  const page = await pageWith(['units.csv', west], ['units.csv', east]);
  await run(page, 'show-import', { file: `${west}\n${row('C')}`, name: 'units.csv' });
  await shows(page, /A, B · 50.00°, 10.00°[^]*A, B · 50.00°, 12.00°[^]*Adds 1 graphic\./);
});
