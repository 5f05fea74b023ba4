import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { german } from '../../src/elements/phrases/de/index.js';
import { english } from '../../src/elements/phrases/en/index.js';
import { french } from '../../src/elements/phrases/fr/index.js';
import { layoutFaults } from '../support/layout-faults.js';
import {
  accessibilityFaults,
  choose,
  chooseFromMenu,
  control,
  openMarkup,
  pixelOf,
  settle,
  shown,
} from '../support/page.js';

const files = { 'overlay.geojson': readFileSync('examples/demo/public/exercise.geojson', 'utf8') };
const hasLoaded = (page) =>
  page.waitForFunction(() => document.querySelector('[src]:not(script)').editor?.state.graphics.size);

async function faultsOf(page) {
  await page.mouse.move(0, 0);
  await page.waitForNetworkIdle({ idleTime: 100 });
  await settle(page);
  return [...(await layoutFaults(page)), ...(await accessibilityFaults(page))];
}

describe('no pane of the workbench is cut off or covered, and axe finds no fault', () => {
  for (const [width, height, lang, dark] of [
    [360, 740, 'de', false],
    [844, 390, 'de', true],
    [1280, 800, 'fr', false],
    [1920, 1080, 'en', true],
  ])
    it(`at ${width} by ${height} in ${lang}`, async () => {
      const page = await openMarkup(
        `<style>body { margin: 0; color-scheme: light dark }</style><main lang="${lang}">
        <fe-workbench src="overlay.geojson" autosave="layout" style="height: 100dvh"></fe-workbench></main>`,
        { files, width, height, dark },
      );
      await hasLoaded(page);
      const { workbench, commands, map } = { en: english, de: german, fr: french }[lang];
      const run = (command, args) =>
        page.$eval('fe-workbench', ({ editor }, ...request) => editor.run(...request), command, args);
      const faults = new Map();
      const check = async (name) => {
        for (const fault of await faultsOf(page))
          if (!faults.has(fault)) faults.set(fault, `${name}: ${fault}`);
      };
      await check('start');
      for (const name of [map.groups.unit, commands['control-measure']]) {
        await choose(page, name, 'button');
        await check(name);
      }
      await run('set-tool', { tool: 'edit' });
      await run('select-all');
      await check('selection');
      for (const name of Object.values(workbench.names).slice(1)) {
        // The timeline opens by itself for an overlay that has time.
        if (await page.$(`::-p-aria([name="${name}"][role="group"])`)) continue;
        if (await page.$(`::-p-aria([name="${name}"][role="button"])`)) await choose(page, name, 'button');
        else {
          await choose(page, workbench.morePanes);
          await choose(page, name, 'menuitemcheckbox');
        }
        await control(page, name, 'group');
        await check(name);
      }
      await run('show-print');
      await check('print');
      for (const mode of ['navigate', 'place', 'edit']) await control(page, commands[mode], 'radio');
      assert.deepEqual([...faults.values()], []);
    });
});

it('the README’s snippet fits one screen as it is written, and can undo and save', async () => {
  const snippet = /```html\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'))[1].replace(/<script.*/, '');
  const page = await openMarkup(`<main>${snippet}</main>`, { files });
  await hasLoaded(page);
  for (const name of ['Unit', 'Undo', 'Save']) await control(page, name, 'button');
  const size = await page.$eval('html', ({ scrollWidth, scrollHeight }) => [scrollWidth, scrollHeight]);
  assert.deepEqual([size, await faultsOf(page)], [[1280, 800], []]);
});

it('separate panels use the width that they are given, from 200 pixels to a whole page', async () => {
  const tags = ['fe-panel', 'fe-label-editor', 'snap-settings', 'fe-layers'];
  const page = await openMarkup(
    `<main lang="de"><fe-map id="ops" src="overlay.geojson" tool="place"></fe-map>
    <div>${tags.map((tag) => `<${tag} for="ops"></${tag}>`).join('')}</div></main>`,
    { files, height: 4500 },
  );
  await hasLoaded(page);
  await shown(page, 'input[type=search]');
  await choose(page, 'Symbol suchen');
  await shown(page, '[role=treeitem]');
  const heights = {};
  for (const width of [200, 312, 1264]) {
    await page.$eval('div', ({ style }, pixels) => (style.width = `${pixels}px`), width);
    assert.deepEqual(await faultsOf(page), [], `at ${width}`);
    heights[width] = await page.$$eval('div > *', (all) => all.map(({ offsetHeight }) => offsetHeight));
  }
  for (const index of [0, 1, 2]) assert.ok(heights[1264][index] < 0.7 * heights[312][index], tags[index]);
});

it('on a phone, a pane leaves the selection in view, and one from More closes by its own button', async () => {
  const page = await openMarkup(
    `<style>body { margin: 0 }</style><main><fe-workbench src="overlay.geojson" style="height: 100dvh"></fe-workbench></main>`,
    { files, width: 390, height: 844 },
  );
  await hasLoaded(page);
  await choose(page, 'Properties', 'button');
  await choose(page, 'Edit', 'radio');
  await page.mouse.click(...(await pixelOf(page, await page.$eval('>>> fe-map', placeNearTheFoot))));
  await chooseFromMenu(page, 'More panels', 'Table');
  await page.waitForFunction(() => {
    const { state, cameras } = document.querySelector('fe-workbench').editor;
    const [selected] = [...state.selection].map((id) => state.graphics.get(id));
    const map = document.querySelector('fe-workbench').shadowRoot.querySelector('fe-map');
    return (
      map.offsetHeight < 400 && cameras[0].toPixel(selected.geometry.coordinates)[1] < map.offsetHeight - 50
    );
  });
  await choose(page, 'Table', 'button');
  await page.waitForSelector('>>> .drawer', { hidden: true });
});

function placeNearTheFoot({ editor, offsetHeight }) {
  const coordinates = editor.cameras[0].toPosition([150, offsetHeight - 70]);
  editor.apply([
    { type: 'add', graphic: { sidc: 'SFGPUCI--------', geometry: { type: 'Point', coordinates } } },
  ]);
  return coordinates;
}
