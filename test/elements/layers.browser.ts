import { assert } from 'chai';
import { assertAccessible } from '../support/accessibility.js';
import {
  all,
  choose,
  click,
  control,
  drag,
  hold,
  mount,
  press,
  release,
  settle,
  type,
  until,
} from '../support/browser.js';

const scan = { id: 'scan', name: 'Sheet', order: 'Zz', source: { type: 'drawing', name: 'sheet.png' } };

async function layersBesideMap() {
  const page = await mount(`
    <fe-map id="ops" center="10, 50" zoom="10" basemap="none" style="width: 500px"></fe-map>
    <fe-layers for="ops" style="position: absolute; top: 0; left: 520px; width: 312px"></fe-layers>`);
  const [map, list] = page.children;
  const { editor } = map;
  const layers = ['Enemy', 'Fires'].map((name, index) => ({ id: name, name, order: `a${index + 1}` }));
  const graphic = {
    id: 'u',
    sidc: 'SHGPUCI--------',
    geometry: { type: 'Point', coordinates: [10, 50] },
    layer: 'Enemy',
  };
  const additions = [...layers, scan].map((layer) => ({ type: 'add-layer', layer }));
  editor.apply([...additions, { type: 'add', graphic }], { undoable: false });
  await until(() => control(list, 'Reorder Fires'));
  return {
    ...{ map, list, editor },
    shown: () => all(list, '.title').map(({ textContent }) => textContent.replace(/\s+/g, '')),
    order: () => editor.state.layers.map(({ name }) => name).reverse(),
  };
}

describe('the layer in <fe-panel>', () => {
  it('is the one to draw on, and with a selection the one to move it to', async () => {
    const { map, editor } = await layersBesideMap();
    const panel = map.parentElement.appendChild(document.createElement('fe-panel'));
    panel.editor = editor;
    async function pick(name, layer) {
      const box = await until(() => control(panel, name));
      assert.deepEqual(
        [...box.options].filter(({ hidden }) => !hidden).map(({ text }) => text),
        ['Fires', 'Enemy', 'Overlay'],
      );
      box.value = layer;
      box.dispatchEvent(new Event('change'));
    }
    editor.run('set-tool', { tool: 'edit' });
    await pick('Draw on', 'Fires');
    assert.deepEqual([editor.state.activeLayer, editor.state.graphics.get('u').layer], ['Fires', 'Enemy']);
    editor.run('select', { ids: ['u'] });
    await pick('Layer', 'Fires');
    assert.equal(editor.state.graphics.get('u').layer, 'Fires');
  });
});

describe('<fe-layers>', () => {
  it('lists layers top first, with counts that follow the graphics', async () => {
    const { list, editor, shown } = await layersBesideMap();
    assert.deepEqual(shown(), ['Fires0', 'Enemy1', 'Overlay0', 'Sheetdrawing']);
    editor.run('set-tool', { tool: 'edit' });
    await choose(list, 'Options: Enemy');
    await choose(list, 'Select graphics');
    await assertAccessible(list);
    await choose(list, 'Options: Fires');
    await choose(list, 'Move selection here');
    assert.deepEqual(shown().slice(0, 2), ['Fires1', 'Enemy0']);
    await choose(list, 'Remove layer');
    assert.deepEqual([shown().slice(0, 2), editor.state.graphics.size], [['Enemy0', 'Overlay0'], 0]);
    await press('Control+z');
    assert.equal(shown()[0], 'Fires1');
  });

  it('adds a layer ready to be named, and shows the name as text', async () => {
    const { list, shown, order } = await layersBesideMap();
    await choose(list, 'Add layer');
    await type('<b>A</b>\n');
    assert.equal(shown()[0], '<b>A</b>0');
    await type('more');
    await press('Escape');
    await press('Tab');
    assert.equal(order()[0], '<b>A</b>');
  });

  it('reorders by keyboard, keeping the focus', async () => {
    const { list, order } = await layersBesideMap();
    control(list, 'Reorder Fires').focus();
    for (let step = 0; step < 3; step += 1) await press('ArrowDown');
    assert.deepEqual(order(), ['Enemy', 'Overlay', 'Fires', 'Sheet']);
    assert.include(list.shadowRoot.textContent, 'Fires is now 3 of 3.');
    await press('Home');
    assert.deepEqual(order(), ['Fires', 'Enemy', 'Overlay', 'Sheet']);
  });

  it('reorders by dragging, unless Escape calls it off', async () => {
    const { list, editor, order } = await layersBesideMap();
    const { top } = control(list, 'Reorder Overlay').getBoundingClientRect();
    await hold(list, [26, top + 15], [26, top - 55]);
    await press('Escape');
    await release();
    assert.isFalse(editor.can('undo'));
    await drag(list, [26, top + 15], [26, top - 20]);
    assert.deepEqual(order(), ['Fires', 'Overlay', 'Enemy', 'Sheet']);
  });

  it('hides and locks, and explains why nothing is placed', async () => {
    const { map, list, editor } = await layersBesideMap();
    const hits = () => editor.cameras[0].hitTest([250, 240], 2).length;
    assert.equal(hits(), 1);
    await choose(list, 'Hide: Enemy');
    assert.equal(hits(), 0);
    await choose(list, 'Draw on Fires');
    await choose(list, 'Lock: Fires');
    await press('p');
    await click(map, [100, 300]);
    assert.equal(editor.state.graphics.size, 1);
    assert.include(all(map, '[role=alert]')[0].textContent, 'The layer “Fires” is locked.');
  });

  it('previews opacity while the slider is held, and commits once', async () => {
    const { list, editor } = await layersBesideMap();
    const opacityIn = ({ layers }) => layers.find(({ id }) => id === 'Enemy').opacity;
    await choose(list, 'Options: Enemy');
    await hold(control(list, 'Opacity'), [100, 8], [60, 8]);
    const previewed = opacityIn(editor.preview);
    assert.isBelow(previewed, 0.6);
    assert.isUndefined(opacityIn(editor.state));
    await release();
    assert.equal(opacityIn(editor.state), previewed);
    editor.run('undo');
    assert.isFalse(editor.can('undo'));
  });

  it('names a missing file and takes it when dropped, even while read-only', async () => {
    const { map, list, editor } = await layersBesideMap();
    map.readonly = true;
    await settle();
    assert.isTrue(control(list, 'Hide: Enemy').disabled);
    const [missing] = all(list, '.missing');
    assert.include(missing.textContent, 'Missing: sheet.png');
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['x'], 'sheet.png'));
    missing.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    await settle();
    assert.equal(editor.state.contents.get('scan').files[0].name, 'sheet.png');
    assert.isEmpty(all(list, '.missing'));
  });
});
