import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { scratchFolder } from '../../scripts/site.js';
import {
  accessibilityFaults,
  choose,
  control,
  downloaded,
  dropFile,
  openMarkup,
  openUrl,
  shown,
} from '../support/page.js';

const WORKBENCH = '<main><fe-workbench src="plan.geojson" autosave="plan"></fe-workbench></main>';

/** A file with a unit for each name, at its longitude. */
const fileOf = (longitudes) =>
  JSON.stringify({
    type: 'FeatureCollection',
    features: Object.entries(longitudes).map(([id, x]) => ({
      type: 'Feature',
      id,
      geometry: { type: 'Point', coordinates: [x, 50] },
      properties: { sidc: 'SFGPUCI--------', uniqueDesignation: id },
    })),
  });

const holds = (page, count, autosave = 'stored') =>
  page.waitForFunction(
    (size, status) => {
      const state = document.querySelector('fe-workbench').editor?.state;
      return state?.graphics.size === size && state.autosave === status && !state.operation;
    },
    { polling: 20 },
    count,
    autosave,
  );

const warning = async (page) =>
  (await shown(page, '.message.is-warning')).evaluate(({ textContent }) => textContent);

async function place(page, x) {
  await page.$eval('fe-workbench', ({ editor }) => editor.run('set-tool', { tool: 'place' }));
  await page.mouse.click(x, 600);
}

/** Whether the browser asks before it reloads the page. The user then stays. */
async function asksBeforeLeaving(page) {
  const asked = new Promise((resolve) => page.once('dialog', resolve));
  const reloaded = new Promise((resolve) => page.once('load', resolve));
  await page.evaluate(() => void setTimeout(() => location.reload()));
  const dialog = await Promise.race([asked, reloaded]);
  await dialog?.dismiss();
  return dialog !== undefined;
}

it('a file opened in a second tab asks first, and the first tab gets its work back after a reload', async () => {
  const other = join(scratchFolder(), 'other.geojson');
  writeFileSync(other, fileOf({ other: 3 }));
  const one = await openMarkup(WORKBENCH, { files: { 'plan.geojson': fileOf({ A: 1, B: 2 }) } });
  await holds(one, 2);
  await place(one, 400);
  const two = await openUrl(one.url(), { beside: one });
  await holds(two, 3);
  await dropFile(two, other, [400, 400]);
  await control(two, 'Replace it in all tabs?', 'dialog');
  assert.deepEqual(await accessibilityFaults(two), []);
  await two.keyboard.press('Escape');
  await holds(two, 3);
  await dropFile(two, other, [400, 400]);
  await choose(two, 'Replace', 'button');
  await holds(two, 1);
  await two.close();

  await holds(one, 1);
  assert.match(await warning(one), /replaced or deleted in another tab/);
  await one.reload();
  await choose(one, 'Show earlier versions');
  const listed = await (await shown(one, '[part=version]')).evaluate(({ innerText }) => innerText);
  assert.match(listed, /Before another tab replaced it\s+\d\d:\d\d:\d\d\s+3 graphics/);
  assert.deepEqual(await accessibilityFaults(one), []);
  const file = await downloaded(one, () => choose(one, 'Download', 'button'));
  assert.equal(JSON.parse(readFileSync(file, 'utf8')).features.length, 3);
  await choose(one, 'Restore', 'button');
  await holds(one, 3);
});

it('a draft is merged with the server’s changed file, though the browser may cache that', async () => {
  const bytes = Buffer.from(fileOf({ A: 1, B: 2 }).padEnd(1000));
  const headers = { 'cache-control': 'max-age=600' };
  const page = await openMarkup(WORKBENCH, { files: { 'plan.geojson': bytes }, headers });
  await holds(page, 2);
  await page.$eval('fe-workbench', ({ editor }) =>
    editor.apply([
      { type: 'update', id: 'A', fields: { geometry: { type: 'Point', coordinates: [1, 51] } } },
    ]),
  );
  await holds(page, 2);
  bytes.write(fileOf({ A: 1.5, B: 2, C: 3 }));
  await page.goto(page.url());
  await holds(page, 3);
  assert.match(await warning(page), /its changes and yours[^]*A: both changed the position/);
});

it('the workbench asks before a page is left only if work would be lost', async () => {
  const page = await openMarkup(WORKBENCH, { files: { 'plan.geojson': fileOf({ A: 1 }) } });
  await holds(page, 1);
  await place(page, 400);
  await holds(page, 2);
  assert.equal(await asksBeforeLeaving(page), false);

  await holds(page, 2);
  await choose(page, 'Table', 'button');
  await (await shown(page, '[role=gridcell] ::-p-text(A)')).click({ count: 2 });
  await shown(page, 'textarea');
  await page.keyboard.type('half typed');
  assert.equal(await asksBeforeLeaving(page), true);
  await page.keyboard.press('Escape');

  await page.$eval('fe-workbench', (workbench) => workbench.removeAttribute('autosave'));
  assert.equal(await asksBeforeLeaving(page), true);
  await page.$eval('fe-workbench', (workbench) => workbench.setAttribute('leave-prompt', 'off'));
  assert.equal(await asksBeforeLeaving(page), false);
});

it('the workbench asks before a page is left while storing fails', async () => {
  const headers = {
    'content-security-policy': 'sandbox allow-scripts allow-modals',
    'access-control-allow-origin': '*',
  };
  const page = await openMarkup('<main><fe-workbench autosave="plan"></fe-workbench></main>', { headers });
  await holds(page, 0, 'failed');
  await place(page, 400);
  assert.equal(await asksBeforeLeaving(page), true);
});

it('versions give way to the draft in a browser whose storage is really full', async () => {
  const page = await openMarkup('');
  const session = await page.createCDPSession();
  await session.send('Storage.overrideQuotaForOrigin', {
    origin: new URL(page.url()).origin,
    quotaSize: 3_000_000,
  });
  await page.evaluate(() => (document.body.innerHTML = '<fe-workbench autosave="plan"></fe-workbench>'));
  const addNoise = (length) =>
    page.$eval(
      'fe-workbench',
      ({ editor }, count) =>
        void editor.apply([
          {
            type: 'add',
            graphic: { geometry: null, properties: { noise: Array.from({ length: count }, Math.random) } },
          },
        ]),
      length,
    );
  await holds(page, 0);
  await addNoise(55_000);
  await holds(page, 1);
  await choose(page, 'Earlier versions', 'button');
  await choose(page, 'Keep a version now');
  await page.waitForFunction(async () => (await navigator.storage.estimate()).usage > 1_900_000, {
    polling: 50,
  });
  await addNoise(65_000);
  await shown(page, '[part=version] .warning');
  await holds(page, 2);
});
