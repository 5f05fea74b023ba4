import { assert } from 'chai';
import { placements } from '../../src/tools/placements.js';
import { all, choose, click, control, fill, mount, press, settle, until } from '../support/browser.js';

const PARTS = '<fe-map-settings></fe-map-settings><fe-coordinates></fe-coordinates><fe-print></fe-print>';
const storedKeys = () => Object.keys(localStorage).filter((key) => key.startsWith('force-elements:setting:'));
let page;

/** Takes the last editor away and makes a new one, as a reload does. */
async function visit({ autosave = 'settings', attributes = '' } = {}) {
  page?.remove();
  await import('../../src/elements/binding/editor-settings.js');
  page = await mount(`<fe-editor autosave="${autosave}">${PARTS}
    <fe-map center="10, 50" zoom="10" basemap="none" ${attributes}></fe-map></fe-editor>`);
  const provider = page.firstElementChild;
  await provider.ready();
  await until(() => control(page, 'Graticule') && control(page, /^Coordinate format/));
  const request = (command, args) =>
    provider.dispatchEvent(new CustomEvent('fe-request', { detail: { command, args } }));
  const [, coordinates, print, map] = provider.children;
  return { editor: provider.editor, request, coordinates, print, map };
}

async function chooseEverything({ request }) {
  await choose(page, 'Graticule');
  await choose(page, 'All labels');
  request('set-map-display', { projection: 25832 });
  request('set-snapping', { tolerance: 25, unit: 'metres', agents: ['vertex', 'grid'], currentZ: 7 });
  request('set-angle-unit', { unit: 'mils' });
  await choose(page, /^Coordinate format/);
  await choose(page, 'UTM');
  await press('Escape');
  await choose(page, 'Print');
  await fill(await until(() => control(page, 'Scale')), '25k\t');
  await choose(page, 'Legend');
}

describe('a person’s settings', () => {
  afterEach(() => storedKeys().forEach((key) => localStorage.removeItem(key)));

  it('come back with autosave, and leave nothing to save', async () => {
    await chooseEverything(await visit());
    const { editor, map, coordinates, print } = await visit();
    print.open = true;
    await until(() => map.projection && coordinates.notation && print.settings.scale);
    const { snapping, angleUnit, unsaved } = editor.state;
    assert.deepEqual(
      [map.projection, map.graticule, map.allLabels, map.mgrsGrid],
      [25832, true, true, false],
    );
    assert.deepInclude(snapping, {
      tolerance: 25,
      unit: 'metres',
      agents: ['vertex', 'grid'],
      currentZ: null,
    });
    assert.deepEqual([angleUnit, coordinates.notation], ['mils', 'utm']);
    assert.deepEqual(print.settings, { legend: false, scale: 25_000 });
    assert.deepEqual([unsaved, editor.can('undo')], [false, false]);

    const other = await visit({ autosave: 'another-overlay' });
    await until(() => other.coordinates.notation);
    assert.deepEqual([other.map.graticule, other.map.projection], [true, undefined]);
  });

  it('include the symbols placed last, but no stored code that is wrong', async () => {
    localStorage.setItem(
      'force-elements:setting:recent-symbols',
      '{"codes": [7, "nonsense", "SHGPUCA--------"]}',
    );
    const { request, map } = await visit({ autosave: 'placed' });
    request('set-tool', { tool: 'place' });
    await click(map, [200, 100]);
    const { editor } = await visit({ autosave: 'another-overlay' });
    assert.deepEqual(
      editor.readSlot(placements).map(({ sidc }) => sidc),
      ['SFGPUCI--------', 'SHGPUCA--------'],
    );
    assert.isEmpty(all(page, 'fe-map').flatMap((shown) => all(shown, 'input')));
  });

  it('are neither stored nor read without it', async () => {
    await chooseEverything(await visit({ autosave: '' }));
    assert.isEmpty(storedKeys());
    await visit();
    await choose(page, 'Graticule');
    assert.isFalse((await visit({ autosave: '' })).map.graticule);
  });

  it('overrule the attribute that they were chosen against, and no other', async () => {
    const first = await visit({ attributes: 'scale-bar' });
    await choose(page, 'Scale bar');
    first.request('set-map-display', { projection: 25832 });
    first.editor.run('set-snapping', { tolerance: 30 });
    const { map, editor } = await visit({ attributes: 'scale-bar projection="4326"' });
    assert.deepEqual([map.scaleBar, map.projection, editor.state.snapping.tolerance], [false, '4326', 10]);
    map.setAttribute('scale-bar', '');
    await settle();
    assert.isTrue(map.scaleBar);
  });

  it('give way to a page that sets them on a workbench later', async () => {
    const markup = '<fe-workbench autosave="settings" basemap="none"></fe-workbench>';
    await visit();
    await choose(page, 'Graticule');
    page.remove();
    const workbench = (await mount(markup)).firstElementChild;
    const map = await until(() => workbench.shadowRoot.querySelector('fe-map[graticule]'));
    await settle();
    workbench.graticule = false;
    await settle();
    assert.isFalse(map.graticule);
  });

  it('do no harm when what is stored is wrong', async () => {
    await chooseEverything(await visit());
    const stored = storedKeys().map((key) => [key, JSON.parse(localStorage.getItem(key))]);
    for (const chosen of [
      'nonsense',
      { tolerance: -1, unit: 'feet', notation: 'x', by: 'type', agents: ['x'] },
      0,
    ]) {
      for (const [key, choice] of stored)
        localStorage.setItem(key, chosen ? JSON.stringify({ ...choice, chosen }) : '{');
      const { editor, map, coordinates, print } = await visit();
      await choose(page, 'Print');
      await until(() => control(page, 'Scale'));
      const { snapping, angleUnit, notice } = editor.state;
      assert.deepEqual(
        [
          map.projection,
          map.graticule,
          coordinates.notation,
          print.settings,
          snapping.tolerance,
          angleUnit,
          notice,
        ],
        [undefined, false, undefined, {}, 10, 'degrees', undefined],
      );
    }
  });
});
