import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { unzipSync } from 'fflate';
import { scratchFolder } from '../../scripts/site.js';
import {
  accessibilityFaults,
  choose,
  chooseFromMenu,
  control,
  downloaded,
  dropFile,
  openDemo,
  overlayOf,
  pixelOf,
  settle,
  shown,
} from '../support/page.js';

const exercise = JSON.parse(readFileSync('examples/demo/public/exercise.geojson', 'utf8'));

async function openExercise(options = {}) {
  const page = await openDemo(options);
  await holds(page, exercise.features.length);
  return page;
}

const holds = (page, count) =>
  page.waitForFunction(
    (size) => document.querySelector('fe-workbench').editor?.state.graphics.size === size,
    {},
    count,
  );

function fileWith(name, text) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, text);
  return path;
}

const unit = (sidc, coordinates, labels = {}) => ({
  type: 'Feature',
  geometry: { type: 'Point', coordinates },
  properties: { sidc, ...labels },
});
const collection = (...features) => JSON.stringify({ type: 'FeatureCollection', features });

test('an overlay is edited, saved and opened again just as it was', async () => {
  const page = await openExercise();
  await choose(page, 'Place', 'radio');
  await page.mouse.click(420, 140);
  await choose(page, 'Edit', 'radio');
  await page.mouse.move(420, 140);
  await page.mouse.down();
  await page.mouse.move(450, 170, { steps: 3 });
  await page.mouse.up();
  const typed = { uniqueDesignation: 'null', higherFormation: '<b>"A&B"</b>', staffComments: '=1+1' };
  await (await control(page, 'Unique designation T')).type(typed.uniqueDesignation);
  await (await control(page, 'Higher formation M')).type(typed.higherFormation);
  await (await control(page, 'Staff comments G')).type(typed.staffComments);
  await (await control(page, 'Size', 'slider')).press('ArrowRight');
  await choose(page, 'Hostile');
  await choose(page, 'Undo');
  const edited = await overlayOf(page);
  const placed = edited.graphics.at(-1);
  assert.deepEqual([placed.sidc, placed.labels, edited.settings.symbolSize], ['SFGPUCI--------', typed, 31]);
  assert.deepEqual(await pixelOf(page, placed.geometry.coordinates), [450, 170]);

  const path = await downloaded(page, () => choose(page, 'Save'));
  const { fe, ...properties } = JSON.parse(readFileSync(path, 'utf8')).features.at(-1).properties;
  assert.deepEqual(properties, { sidc: placed.sidc, ...typed });

  const other = await openExercise();
  const [dialog] = await Promise.all([other.waitForFileChooser(), chooseFromMenu(other, 'File', 'Open')]);
  await dialog.accept([path]);
  await holds(other, edited.graphics.length);
  assert.deepEqual(await overlayOf(other), edited);
});

test('a dropped file is opened and shown; one that cannot be read is named, and changes nothing', async () => {
  const page = await openExercise();
  const places = [
    [17.4, 68.4],
    [17.9, 68.6],
  ];
  const text = collection(...places.map((place) => unit('app6a:sfgpuci', place, { t: '1' })));
  await dropFile(page, fileWith('north.js', `\ufeffvar units = ${text};`), [800, 400]);
  await holds(page, 2);
  const [[left, bottom], [right, top]] = await Promise.all(places.map((place) => pixelOf(page, place)));
  const map = await (await page.$('>>> fe-map')).boundingBox();
  assert.ok(left > map.x && right < map.x + map.width && top > map.y && bottom < map.y + map.height);
  assert.ok(bottom - top > map.height / 2);

  const before = await overlayOf(page);
  // Beside the map, where a browser would otherwise leave the page to show the file.
  await dropFile(page, fileWith('cut-short.geojson', text.slice(0, 90)), [200, 300]);
  const alert = await shown(page, '[role=alert]');
  assert.match(await alert.evaluate(({ textContent }) => textContent), /cut-short\.geojson/);
  assert.deepEqual(await overlayOf(page), before);
  await choose(page, 'Undo');
  await holds(page, exercise.features.length);
});

test('on a phone, work that lies elsewhere is in view when it is restored, clear of the zoom buttons', async () => {
  const page = await openExercise({ width: 375, height: 667 });
  const places = [
    [10, 52],
    [10.4, 52],
  ];
  const text = collection(...places.map((place) => unit('SFGPUCI--------', place)));
  await dropFile(page, fileWith('far.geojson', text), [150, 200]);
  await holds(page, 2);
  await page.waitForFunction(() => document.querySelector('fe-workbench').editor.state.autosave === 'stored');
  await page.reload();
  await holds(page, 2);
  const [[west], [east]] = await Promise.all(places.map((place) => pixelOf(page, place)));
  const buttons = await (await page.$('>>> fe-map >>> .controls')).boundingBox();
  // A frame is 45 pixels wide, and the buttons are 10 wider for a finger.
  assert.ok(west > 23 && east + 23 < buttons.x - 10 && east - west > 100, `${west}, ${east}`);
});

/** Runs in the page: the height of a PNG's blue or red frame, the width of its ink, and whether ink meets an edge. */
async function measure(bytes) {
  const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data, width, height } = context.getImageData(0, 0, image.width, image.height);
  const [frameRows, inkColumns] = [[], new Set()];
  let isClipped = false;
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] === 0) continue;
    const [x, y] = [(at / 4) % width, Math.floor(at / 4 / width)];
    isClipped ||= x === 0 || y === 0 || x === width - 1 || y === height - 1;
    inkColumns.add(x);
    if (data[at] === 128 && data[at + 2] === 255) frameRows.push(y);
  }
  const inkWidth = Math.max(...inkColumns) - Math.min(...inkColumns);
  return { frameHeight: frameRows.at(-1) - frameRows[0] + 1, inkWidth, isClipped };
}

test('Export to PNG gives a zip of whole pictures, named by code, with frames of one height', async () => {
  const page = await openExercise();
  const features = [
    unit('SFGPUCI--------', [10, 50]),
    unit('SFGPUCI--------', [10.1, 50], { uniqueDesignation: '1/4: WWWWWWWWWWWWWWW', staffComments: 'Ågjy' }),
    unit('SFGPUCA---BH---', [10.2, 50], { direction: 200, higherFormation: '東京' }),
    unit('10031000161211020000', [10.3, 50], { direction: 90 }),
  ];
  await dropFile(page, fileWith('four.geojson', collection(...features)), [800, 400]);
  await holds(page, 4);
  const path = await downloaded(page, () => choose(page, 'Export to PNG'));
  const files = Object.entries(unzipSync(readFileSync(path)));
  assert.match(basename(path), /\.zip$/);
  assert.equal(files.length, 4);
  const widths = [];
  for (const [index, [name, bytes]] of files.entries()) {
    assert.match(name, new RegExp(`^[\\w-]*${features[index].properties.sidc}[\\w-]*\\.png$`));
    const { frameHeight, inkWidth, isClipped } = await page.evaluate(measure, [...bytes]);
    // Of the 128 pixels, the outline takes five.
    assert.ok(Math.abs(frameHeight - 123) <= 1, `${name} has a frame of ${frameHeight}`);
    assert.equal(isClipped, false, name);
    widths.push(inkWidth);
  }
  assert.ok(widths[1] > 4 * widths[0]);
});

for (const [width, dark] of [
  [1440, false],
  [360, true],
]) {
  test(`at ${width} pixels, ${dark ? 'dark' : 'light'}, it fits, and axe finds no fault in any mode`, async () => {
    const page = await openExercise({ width, dark });
    assert.deepEqual(await accessibilityFaults(page), []);
    await choose(page, 'Place', 'radio');
    await (await control(page, 'Symbol ID code', 'textbox')).type('?');
    await (await shown(page, 'summary::-p-text(Find a symbol)')).press('Enter');
    await shown(page, '[role=treeitem]');
    assert.deepEqual(await accessibilityFaults(page), []);
    if (width < 720) await chooseFromMenu(page, 'More panels', 'Snap settings');
    else await choose(page, 'Snap settings', 'button');
    await control(page, 'Snapping', 'checkbox');
    await settle(page);
    assert.deepEqual(await accessibilityFaults(page), []);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
  });
}
