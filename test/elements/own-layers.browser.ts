import { assert } from 'chai';
import { Doc } from 'yjs';
import { share } from '../../src/sync/index.js';
import { assertAccessible } from '../support/accessibility.js';
import { choose, control, mount, press, settle, until, viewOf } from '../support/browser.js';
import { changesTo } from '../support/every-action.js';

async function enemyOnMap(prepare) {
  const page = await mount(`
    <fe-map id="ops" center="10, 50" zoom="10" basemap="none" style="width: 500px"></fe-map>
    <fe-layers for="ops" style="position: absolute; top: 0; left: 520px; width: 312px"></fe-layers>`);
  const [map, list] = page.children;
  const { editor } = map;
  const geometry = { type: 'Point', coordinates: [10, 50] };
  editor.apply([
    { type: 'add-layer', layer: { id: 'enemy', name: 'Enemy', order: 'a1' } },
    { type: 'add', graphic: { id: 'u', sidc: 'SHGPUCI--------', geometry, layer: 'enemy' } },
  ]);
  prepare(map);
  await settle();
  await until(() => control(list, 'Hide: Enemy'));
  const isDrawn = () => viewOf(map).hitTest(viewOf(map).toPixel([10, 50]), 2).length > 0;
  return { list, editor, isDrawn, changes: changesTo(editor) };
}

const situations = {
  'read-only': (map) => (map.readonly = true),
  shared: (map) => map.editor.extend([share(new Doc())]),
};

describe('<fe-layers>', () => {
  for (const [name, prepare] of Object.entries(situations)) {
    it(`hides a layer of a ${name} overlay for this person only`, async () => {
      const { list, editor, isDrawn, changes } = await enemyOnMap(prepare);
      assert.isTrue(isDrawn());
      await choose(list, 'Show for me: Enemy');
      assert.deepEqual([isDrawn(), control(list, 'Show for me: Enemy').checked], [false, false]);
      await assertAccessible(list);
      await press('Space');
      assert.deepEqual([isDrawn(), editor.state.viewOptions.layers, changes], [true, {}, []]);
    });
  }

  it('shows for oneself what the eye has hidden for everyone', async () => {
    const { list, editor, isDrawn } = await enemyOnMap(situations.shared);
    await choose(list, 'Hide: Enemy');
    assert.deepEqual([isDrawn(), control(list, 'Show for me: Enemy').checked], [false, false]);
    await choose(list, 'Show for me: Enemy');
    assert.deepEqual([isDrawn(), editor.state.layers[1].hidden], [true, true]);
  });

  it('offers that in any other overlay only once the page has hidden something', async () => {
    const { list, editor, isDrawn } = await enemyOnMap(() => undefined);
    assert.isUndefined(control(list, 'Show for me: Enemy'));
    editor.run('set-view-options', { layers: { enemy: { hidden: true } } });
    assert.isFalse(isDrawn());
    await choose(list, 'Show for me: Enemy');
    assert.isTrue(isDrawn());
  });
});
