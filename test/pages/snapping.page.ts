import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { choose, openMarkup, pixelOf } from '../support/page.js';

test('a user adds a reference layer and places a symbol on its end', async (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'reference-'));
  context.after(() => rmSync(folder, { recursive: true }));
  const coordinates = [
    [10, 50],
    [10.1, 50],
  ];
  writeFileSync(join(folder, 'Roads.geojson'), JSON.stringify({ type: 'LineString', coordinates }));
  const page = await openMarkup('<fe-workbench center="10, 50" zoom="12"></fe-workbench>', {
    headers: { 'content-security-policy': "default-src 'self'" },
  });

  await choose(page, 'Place');
  await choose(page, 'Snap settings');
  const [dialog] = await Promise.all([page.waitForFileChooser(), choose(page, 'Add reference layer')]);
  await dialog.accept([join(folder, 'Roads.geojson')]);
  await page.waitForSelector('::-p-aria(Take Z from Roads)');
  await page.$eval('fe-workbench', ({ editor }) => editor.snapper.ready());
  const [x, y] = await pixelOf(page, coordinates[0]);
  await page.mouse.click(x + 4, y + 4);

  const placed = await page.$eval('fe-workbench', ({ editor }) => [...editor.state.graphics][0].geometry);
  assert.deepEqual(placed.coordinates, [10, 50]);
});
