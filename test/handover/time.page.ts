import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { writeOverlay } from '../../src/formats/index.js';
import { defaultLayer, defaultSettings } from '../../src/model/overlay.js';
import {
  accessibilityFaults,
  choose,
  chooseFromMenu,
  control,
  downloaded,
  openMarkup,
} from '../support/page.js';
import { point, unit } from './support.js';

const plan = {
  layers: [defaultLayer],
  settings: {
    ...defaultSettings,
    name: 'Drill',
    startTime: 'PT0S',
    steps: {
      one: { name: 'Advance', time: 'PT1H', notes: 'The NOTED enemy waits' },
      two: { name: 'SECRET pursuit', time: 'PT2H' },
    },
    courses: { north: { name: 'North', order: 'a0' } },
  },
  graphics: [
    unit('own', 'SFGPUCI--------', {
      states: {
        a: { time: 'PT1H', geometry: point(9.1, 47) },
        b: { time: 'PT2H', geometry: point(9.87654, 47), labels: { uniqueDesignation: 'SECRET' } },
      },
    }),
  ],
};

const says = (page, text) => page.waitForSelector(`>>> .omissions ::-p-text(${text})`, { visible: true });
const textFrom = async (page, action) => readFileSync(await downloaded(page, action), 'utf8');

test('a copy up to a step has nothing later, as a file or as a page that names its moment', async () => {
  const files = { 'drill.geojson': new TextDecoder().decode((await writeOverlay(plan)).bytes) };
  const page = await openMarkup('<main><fe-workbench src="drill.geojson"></fe-workbench></main>', { files });
  await page.waitForFunction(() => document.querySelector('fe-workbench').editor?.state.graphics.size > 0);
  await page.$eval('fe-workbench', ({ editor }) =>
    editor.run('set-view-options', { time: 'PT2H', course: 'north' }),
  );
  await chooseFromMenu(page, 'File', 'Export');
  await (await control(page, 'Up to', 'combobox')).select('PT1H');
  await says(page, 'One note is not included');
  await choose(page, 'Include notes', 'checkbox');
  await says(page, 'The notes may tell');
  assert.deepEqual(await accessibilityFaults(page), []);
  await page.waitForSelector('>>> dialog[open] .primary:enabled', { visible: true });
  const file = await textFrom(page, () => page.click('body >>> dialog[open] .primary'));
  assert.match(file, /NOTED/);
  assert.doesNotMatch(file, /SECRET|9\.87654/);

  await choose(page, 'Print', 'button');
  await says(page, 'Shows one moment');
  const sheet = await textFrom(page, () => choose(page, 'Export SVG'));
  assert.match(sheet, /Advance · H\+1 · North/);
  assert.doesNotMatch(sheet, /SECRET|NOTED/);
});
