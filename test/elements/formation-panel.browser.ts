import { assert } from 'chai';
import { all, choose, click, control, fill, mount, press, settle, type, until } from '../support/browser.js';

const unit = (id, parent, east) => ({
  type: 'add',
  graphic: {
    ...{ id, parent, sidc: 'SFGPUCI--------', labels: { uniqueDesignation: id } },
    geometry: east === undefined ? null : { type: 'Point', coordinates: [10 + east, 50] },
  },
});

async function open() {
  const page = await mount(`<fe-editor style="display: flex">
    <fe-orbat style="width: 220px"></fe-orbat>
    <fe-map center="10, 50" zoom="6" basemap="none" style="width: 250px; height: 400px"></fe-map>
    <fe-panel style="width: 300px"></fe-panel>
  </fe-editor>`);
  const { editor, children } = page.firstElementChild;
  const [tree, map, panel] = children;
  editor.apply([
    unit('Bn', undefined, 0),
    unit('Alpha', 'Bn', 0.05),
    unit('Bravo', 'Bn'),
    unit('Far', undefined, 3),
  ]);
  const box = (name) => until(() => control(panel, name), name);
  return { page, editor, tree, map, panel, box, get: (id) => editor.state.graphics.get(id) };
}

describe('the order of battle in the panel', () => {
  it('links and places a unit in Navigate', async () => {
    const { editor, panel, box, get } = await open();
    editor.run('select', { ids: ['Bravo'] });
    await fill(await box('Parent unit'), 'alpha\n');
    assert.deepEqual([get('Bravo').parent, editor.state.tool], ['Alpha', 'navigate']);
    await choose(panel, 'Place on the map');
    await until(() => editor.state.tool === 'place-formation');
  });

  it('is reached from a row’s menu, and reads the amount of a new line', async () => {
    const { page, tree, panel, box, get } = await open();
    await click(await until(() => control(tree, /^Alpha,/)));
    await press('Shift+F10');
    await choose(page, 'Personnel, equipment and supplies…');
    await until(() => control(panel, 'Add personnel…')?.matches(':focus'));
    await type('120\n');
    await fill(await box('Add equipment…'), '14\n');
    assert.match(all(panel, '.refusal')[0].textContent, /Say what is counted/);
    await type(' x Warrior\n');
    assert.deepEqual(Object.values(get('Alpha').resources), [
      { type: 'personnel', name: 'All ranks', authorized: 120 },
      { type: 'equipment', name: 'Warrior', authorized: 14 },
    ]);
  });

  it('draws the preview again when its formation opens', async () => {
    const { editor, panel } = await open();
    const picture = () => all(panel, '.portrait canvas')[0]?.toDataURL();
    editor.run('select', { ids: ['Bn'] });
    await until(() => editor.state.selected[0].rolledUp);
    await settle();
    const closed = picture();
    editor.run('open-formation');
    await until(() => picture() !== closed);
  });

  it('leaves a hidden formation out of Zoom to all', async () => {
    const { editor } = await open();
    editor.run('set-view-options', { formations: { Bn: { hidden: true } } });
    editor.run('zoom-to-all');
    await until(() => Math.abs(editor.cameras[0].center()[0] - 13) < 0.01);
  });
});
