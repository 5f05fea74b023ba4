import assert from 'node:assert/strict';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { writeOverlay } from '../../src/formats/index.js';
import { dropFile, openMarkup, shown } from '../support/page.js';
import { overlayOf, textOf, unit } from './support.js';

const sheet = fileURLToPath(new URL('../fixtures/encodings/cp1251.csv', import.meta.url));
const plan = textOf(await writeOverlay(overlayOf([unit({ labels: { uniqueDesignation: 'Süd' } })])));

const shows = (page, name) =>
  page.waitForFunction(
    (wanted) =>
      [...(document.querySelector('fe-map').editor?.state.graphics ?? [])].some(
        ({ labels }) => labels.uniqueDesignation === wanted,
      ),
    {},
    name,
  );
const fetchesDetector = (page) =>
  page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => /jschardet/.test(name)));

it('fetches the detector only for text that is not Unicode, whose encoding is then chosen by its words', async () => {
  const page = await openMarkup(
    '<fe-map id="map" src="plan.geojson"></fe-map><fe-import for="map"></fe-import>',
    {
      files: { 'plan.geojson': plan },
      headers: { 'content-security-policy': "default-src 'self'" },
    },
  );
  await shows(page, 'Süd');
  assert.equal(await fetchesDetector(page), false);

  await dropFile(page, sheet, [640, 300]);
  const box = await shown(page, 'select[aria-label="Text encoding"]');
  assert.equal(await fetchesDetector(page), true);
  const encoding = await box.evaluate(
    ({ options }) => [...options].find(({ text }) => text.includes('Київ')).value,
  );
  await box.select(encoding);
  await page.waitForFunction(
    (dialog) =>
      dialog.querySelector('[aria-busy=false]') && dialog.innerText.includes('is read as Windows-1251.'),
    {},
    await page.$('body >>> dialog[open]'),
  );
  await page.click('body >>> dialog .primary');
  await shows(page, 'Київ');
});
