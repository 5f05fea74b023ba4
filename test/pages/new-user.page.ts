// An afternoon's work by mouse and keys alone, in the page that the README starts with. With FE_SHOTS set to a
// folder, it leaves a picture of each step there.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { it } from 'node:test';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { scratchFolder } from '../../scripts/site.js';
import { geodesicBetween } from '../../src/crs/geodesy.js';
import { formatCoordinate } from '../../src/crs/index.js';
import { readOverlay } from '../../src/formats/index.js';
import { orderOfBattle } from '../support/order-of-battle.js';
import {
  choose,
  chooseFromMenu,
  control,
  downloaded,
  dropFile,
  openMarkup,
  overlayOf,
  pixelOf,
  settle,
  shown,
} from '../support/page.js';

const ON_THE_MAP = [600, 400];

const graphicsOf = async (page, kind) => (await overlayOf(page)).graphics.filter((one) => one.kind === kind);

const says = (page, text) => page.waitForSelector(`::-p-text(${text})`, { visible: true });

async function clickAt(page, position, [right, down] = [0, 0]) {
  const [x, y] = await pixelOf(page, position);
  await page.mouse.move(x + right + 1, y + down);
  await page.mouse.click(x + right, y + down);
  await settle(page);
}

async function pick(page, name, option) {
  const list = await control(page, name, 'combobox');
  await list.select(
    await list.evaluate(({ options }, text) => [...options].find((one) => one.text === text).value, option),
  );
}

async function chooseControlMeasure(page, words, name) {
  await choose(page, 'Control measure', 'button');
  const search = await shown(page, 'fe-symbol-picker >>> input[type=search]');
  await search.click({ count: 3 });
  await search.type(words);
  await (await page.waitForSelector(`>>> [role=tree] ::-p-text(${name})`, { visible: true })).click();
  await page.waitForSelector(`>>> .caption ::-p-text(${name})`, { visible: true });
  await says(page, 'Click');
}

async function draw(page, ...clicks) {
  for (const [position, offset] of clicks) await clickAt(page, position, offset);
  await page.keyboard.press('Enter');
  await says(page, 'Selected symbol');
}

const steps = {
  async 'bring 200 units in from a spreadsheet'(page) {
    const sheet = join(scratchFolder(), 'units.csv');
    writeFileSync(sheet, orderOfBattle());
    await says(page, 'Drop a file on the map');
    await dropFile(page, sheet, ON_THE_MAP);
    await says(page, '200 placed');
    await (await shown(page, 'dialog button.primary')).click();
    await says(page, 'units.csv: 200 placed.');
    const units = await graphicsOf(page, 'unit');
    const written = orderOfBattle().match(/16S \w\w \d+ \d+/g);
    const read = units.map(({ geometry }) =>
      formatCoordinate(geometry.coordinates, 'mgrs', { precision: 100, spaced: true }),
    );
    assert.deepEqual(read.sort(), written.sort());
    assert.equal(units.filter(({ sidc }) => /^SH.P.{7}E/.test(sidc)).length, 80);
  },

  async 'lay the ground under them'(page) {
    await dropFile(page, resolve('examples/demo/public/jacksboro.tif'), ON_THE_MAP);
    await page.waitForFunction(() => {
      const { layers, operation } = document.querySelector('fe-workbench').editor.state;
      return layers.length === 3 && !operation;
    });
  },

  async 'untangle them'(page) {
    const before = await graphicsOf(page, 'unit');
    await choose(page, 'Edit', 'radio');
    await chooseFromMenu(page, 'Arrange', 'Untangle');
    await says(page, 'make the symbols smaller');
    await (await control(page, 'Size', 'slider')).focus();
    while ((await overlayOf(page)).settings.symbolSize > 15) await page.keyboard.press('ArrowLeft');
    await chooseFromMenu(page, 'Arrange', 'Untangle');
    await shown(page, '.message.is-info');
    const after = await graphicsOf(page, 'unit');
    assert.deepEqual(
      after.map(({ geometry }) => geometry),
      before.map(({ geometry }) => geometry),
    );
    const found = await page.$eval(
      '>>> fe-map',
      ({
        editor: {
          state,
          cameras: [map],
        },
      }) =>
        [...state.graphics].filter(({ id, geometry, parameters: { leader = [0, 0] } = {} }) => {
          const pixel = map
            .toPixel(geometry.coordinates)
            .map((foot, axis) => foot + leader[axis] * state.settings.symbolSize);
          return map.hitTest(pixel, 0)[0]?.id === id;
        }).length,
    );
    assert.equal(found, 200, 'A click on each symbol picks that one.');
  },

  async 'draw boundaries that snap, on the right layer'(page) {
    await pick(page, 'Draw on', 'Own');
    await chooseControlMeasure(page, 'boundary', 'Boundary');
    const corner = [-84.222, 36.3125];
    await draw(page, [[-84.226, 36.4]], [corner], [[-84.226, 36.225]]);
    await chooseControlMeasure(page, 'boundary', 'Boundary');
    await draw(page, [[-84.405, 36.312]], [corner, [-4, 3]]);
    const [front, flank] = (await graphicsOf(page, 'control-measure')).map(
      ({ geometry }) => geometry.coordinates,
    );
    assert.deepEqual(flank.at(-1).slice(0, 2), front[1].slice(0, 2));
  },

  async 'add an axis and rings'(page) {
    await chooseControlMeasure(page, 'axis', 'Axis of advance, main attack');
    await draw(page, [[-84.245, 36.262]], [[-84.215, 36.262]], [[-84.17, 36.287]]);
    const [tip] = (await graphicsOf(page, 'control-measure')).at(-1).geometry.coordinates;
    assert.ok(geodesicBetween(tip, [-84.17, 36.287]).metres < 400);
    const battery = (await graphicsOf(page, 'unit')).find(
      ({ labels, parameters }) => labels.higherFormation === '18' && !parameters?.leader,
    );
    await clickAt(page, battery.geometry.coordinates);
    await choose(page, 'Add ring');
    const radius = await control(page, 'Radius');
    await radius.click({ count: 3 });
    await radius.type('6 km\n');
    const ringed = (await graphicsOf(page, 'unit')).filter(({ parameters }) => parameters?.rings);
    assert.deepEqual(
      ringed.map(({ id, parameters }) => [id, parameters.rings]),
      [[battery.id, [{ radius: 6000 }]]],
    );
  },

  async 'check a line of sight'(page) {
    await choose(page, 'Terrain', 'button');
    await choose(page, 'Line of sight', 'button');
    await shown(page, 'fe-profile');
    await says(page, 'Click where the observer stands');
    await settle(page);
    await clickAt(page, [-84.29, 36.33]);
    await clickAt(page, [-84.16, 36.33]);
    await says(page, 'The target is hidden by ground');
  },

  async 'hand over a copy without the enemy'(page) {
    await chooseFromMenu(page, 'File', 'Export');
    await choose(page, 'Enemy (80)', 'checkbox');
    await says(page, '123 graphics');
    const button = await shown(page, 'dialog[open] button.primary:enabled');
    const bytes = readFileSync(await downloaded(page, () => button.click()));
    assert.doesNotMatch(String(bytes), /Enemy|"SH/);
    const { overlay, problems } = await readOverlay(bytes);
    const { graphics, layers } = await overlayOf(page);
    const own = layers.find(({ name }) => name === 'Own').id;
    // A part does not say which files its graphics came from.
    const expected = graphics.filter(({ layer }) => layer === own).map(({ importedFrom, ...rest }) => rest);
    assert.deepEqual([overlay.graphics, problems], [expected, []]);
  },

  async 'print it'(page) {
    await choose(page, 'Elevation profile', 'button');
    await choose(page, 'Print', 'button');
    await pick(page, 'Paper', 'A3');
    await (await control(page, 'Title', 'textbox')).type('Operation overlay');
    await says(page, '1:100,000 covers');
    await choose(page, 'Size symbols as on the screen');
    const file = await downloaded(page, () => choose(page, 'Export PDF'));
    if (process.env.FE_SHOTS) writeFileSync(join(process.env.FE_SHOTS, 'page.pdf'), readFileSync(file));
    const sheet = await (
      await getDocument({ data: new Uint8Array(readFileSync(file)), verbosity: 0 }).promise
    ).getPage(1);
    const texts = (await sheet.getTextContent()).items.map(({ str }) => str);
    assert.deepEqual(
      sheet.view.map((points) => Math.round((points * 25.4) / 72)),
      [0, 0, 420, 297],
    );
    for (const text of ['Operation overlay', '1:100,000', '6 km', 'Axis of advance, main attack', 'Boundary'])
      assert.ok(texts.includes(text), text);
  },
};

it('a new user takes an order of battle from a spreadsheet to paper', async () => {
  const markup =
    '<style>body { margin: 0 } fe-workbench { height: 100dvh }</style><fe-workbench></fe-workbench>';
  const page = await openMarkup(markup, { width: 1354, height: 896 });
  for (const [index, [name, step]] of Object.entries(steps).entries()) {
    try {
      await step(page);
    } catch (cause) {
      throw new Error(`Could not ${name}: ${cause.message}`, { cause });
    } finally {
      if (process.env.FE_SHOTS)
        await page.screenshot({ path: join(process.env.FE_SHOTS, `${index + 1}.png`) });
    }
  }
});
