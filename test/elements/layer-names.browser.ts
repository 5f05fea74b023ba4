import { assert } from 'chai';
import { assertAccessible } from '../support/accessibility.js';
import { all, choose, click, control, fill, hover, mount, press, type, until } from '../support/browser.js';

async function layersBesideMap({ lang = 'en', width = 312 } = {}) {
  const page = await mount(`<div lang="${lang}">
    <fe-map id="ops" center="10, 50" zoom="10" basemap="none" style="width: 500px"></fe-map>
    <fe-layers for="ops" style="position: absolute; top: 0; left: 520px; width: ${width}px"></fe-layers></div>`);
  const [map, list] = page.firstElementChild.children;
  const { editor } = map;
  const graphic = { id: 'u', sidc: 'SHGPUCI--------', geometry: { type: 'Point', coordinates: [10, 50] } };
  editor.apply([
    { type: 'add', graphic },
    { type: 'add-layer', layer: { id: 'enemy', name: 'Enemy', order: 'a1' } },
  ]);
  await until(() => control(list, /Enemy/));
  return { map, list, editor, names: () => editor.state.layers.map(({ name }) => name) };
}

describe('names in <fe-layers>', () => {
  const ways = {
    Enter: () => press('Enter'),
    Tab: () => press('Tab'),
    'a click': (map) => click(map, [50, 300]),
  };
  for (const [way, commit] of Object.entries(ways)) {
    it(`are taken or refused aloud by ${way}`, async () => {
      const { map, list, editor, names } = await layersBesideMap();
      await choose(list, 'Options: Overlay');
      const box = control(list, 'Name');
      for (const [typed, reason] of [
        ['enemy', 'There is already a layer named “Enemy”.'],
        ['', 'A layer needs a name.'],
      ]) {
        await fill(box, typed);
        await commit(map);
        assert.deepEqual([names()[0], box.value, box.ariaInvalid], ['Overlay', typed, 'true']);
        assert.include(list.shadowRoot.textContent, reason);
      }
      await fill(box, 'Own');
      await commit(map);
      assert.deepEqual([names()[0], box.ariaInvalid], ['Own', 'false']);
      await fill(control(list, 'Overlay name'), 'Op Oak');
      await commit(map);
      assert.equal(editor.state.settings.name, 'Op Oak');
    });
  }

  it('are restored by Escape, even after a refusal', async () => {
    const { list, editor, names } = await layersBesideMap();
    await choose(list, 'Add layer');
    await type('Enemy\n');
    await assertAccessible(list);
    await press('Escape');
    await press('Tab');
    assert.deepEqual([control(list, 'Name').value, names()[2]], ['Layer 3', 'Layer 3']);
    assert.notInclude(list.shadowRoot.textContent, 'already');
    assert.isUndefined(editor.state.notice);
  });

  it('are made in the language of the page', async () => {
    const { list, names } = await layersBesideMap({ lang: 'de' });
    await choose(list, 'Ebene hinzufügen');
    assert.equal(names()[2], 'Ebene 3');
  });

  it('can be read, and told apart, in 200 pixels', async () => {
    const { list, editor } = await layersBesideMap({ lang: 'de', width: 200 });
    const layer = (id) => ({
      type: 'add-layer',
      layer: { id, name: 'Enemy artillery positions', order: 'a2' },
    });
    editor.apply([layer('a'), layer('b')]);
    await choose(list, 'Optionen: Enemy');
    assert.exists(control(list, 'Optionen: Enemy artillery positions (2)'));
    for (const name of all(list, '.name')) {
      assert.isAbove(name.clientWidth, 70);
      assert.isAtMost(name.scrollHeight, name.clientHeight + 1);
    }
    const { right } = list.getBoundingClientRect();
    for (const part of all(list, 'button, input')) assert.isAtMost(part.getBoundingClientRect().right, right);
  });
});

describe('<fe-layers> in Navigate', () => {
  it('says why a button is disabled', async () => {
    const { list, editor } = await layersBesideMap();
    const reasons = () =>
      ['Select graphics', 'Move selection here', 'Remove layer'].map(
        (name) => control(list, name).ariaDescription,
      );
    await choose(list, 'Options: Enemy');
    await hover(control(list, 'Move selection here'));
    await until(() => all(list, '.reason')[0]?.textContent === 'Select something first.');
    assert.equal(reasons()[0], 'Nothing is on this layer.');
    editor.run('set-layer', { layer: 'default', locked: true });
    await choose(list, 'Options: Overlay');
    for (const reason of reasons()) assert.include(reason, 'The layer “Overlay” is locked.');
  });

  it('duplicates a layer ready to be named, and moves the selection', async () => {
    const { list, editor, names } = await layersBesideMap();
    await choose(list, 'Options: Overlay');
    await choose(list, 'Select graphics');
    await choose(list, 'Duplicate layer');
    await type('Plan B\n');
    assert.deepEqual([names(), editor.state.graphics.size], [['Overlay', 'Plan B', 'Enemy'], 2]);
    await choose(list, 'Options: Enemy');
    await choose(list, 'Move selection here');
    const layers = [...editor.state.graphics].map(({ id, layer }) => [id === 'u', layer]);
    assert.sameDeepMembers(layers, [
      [true, 'default'],
      [false, 'enemy'],
    ]);
    assert.equal(editor.state.tool, 'navigate');
  });
});
