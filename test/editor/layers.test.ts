import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Desk } from '../support/desk.js';

const names = (desk) => desk.state.layers.map(({ name }) => name);
const codes = (desk) => desk.errors.map(({ code }) => code);

/** A unit on the first layer, and one on a second, which is active. */
function twoLayers() {
  const desk = new Desk().tool('edit');
  const below = desk.addUnit(0, 0);
  const layer = desk.run('add-layer', { name: 'Enemy' }).state.activeLayer;
  return { desk, below, layer, above: desk.addUnit(100, 0) };
}

describe('layer commands', () => {
  it('add an active layer on top, under a name that is free', () => {
    const desk = new Desk().run('add-layer', { name: 'Layer 3' }).key('Shift+L');
    assert.deepEqual(names(desk), ['Overlay', 'Layer 3', 'Layer 4']);
    assert.equal(desk.state.activeLayer, desk.state.layers[2].id);
  });

  it('rename, hide, lock and fade, and save nothing for the usual values', () => {
    const { desk, layer } = twoLayers();
    const plain = desk.state.layers[1];
    const fields = { name: '<b>"A&B"</b>', hidden: true, locked: true, opacity: 0.4 };
    assert.deepEqual(desk.run('set-layer', { layer, ...fields }).state.layers[1], { ...plain, ...fields });
    desk.run('set-layer', { name: 'Enemy', hidden: false, locked: false, opacity: 1 });
    assert.deepEqual(desk.state.layers[1], plain);
  });

  it('preview an opacity without changing the overlay', () => {
    const { desk } = twoLayers();
    desk.run('set-layer', { opacity: 0.2, preview: true });
    assert.deepEqual([desk.editor.preview.layers[1].opacity, desk.state.layers[1].opacity], [0.2, undefined]);
    assert.equal(desk.run('cancel-preview').editor.preview.layers, undefined);
  });

  it('reorder to every place, even among layers that share a key', () => {
    for (const orders of [
      ['a1', 'a2', 'a3'],
      ['a0', 'a0', 'a0'],
    ]) {
      for (let from = 0; from < 4; from += 1) {
        for (let index = 0; index < 4; index += 1) {
          const desk = new Desk();
          desk.editor.apply(
            orders.map((order, n) => ({ type: 'add-layer', layer: { id: `x${n}`, name: `${n}`, order } })),
          );
          const wanted = names(desk).toSpliced(from, 1).toSpliced(index, 0, names(desk)[from]);
          assert.deepEqual(
            names(desk.run('reorder-layer', { layer: desk.state.layers[from].id, index })),
            wanted,
          );
        }
      }
    }
  });

  it('remove a layer with its graphics in one step, but not the last one', () => {
    const { desk, below } = twoLayers();
    const before = desk.overlay;
    desk.run('remove-layer').run('remove-layer');
    assert.deepEqual([desk.graphics.map(({ id }) => id), codes(desk)], [[below], ['last-layer']]);
    assert.deepEqual(desk.run('undo').overlay, before);
  });

  it('move the selection to the active layer or to a named one', () => {
    const { desk, below, layer } = twoLayers();
    assert.equal(desk.select(below).key('Shift+M').state.graphics.get(below).layer, layer);
    assert.equal(desk.run('move-to-layer', { layer: 'default' }).state.graphics.get(below).layer, 'default');
  });

  it('say what is wrong with their arguments', () => {
    const { desk } = twoLayers();
    const scan = { id: 'scan', name: 'Scan', order: 'Zz', source: { type: 'scan', name: 'a.png' } };
    desk.editor.apply([{ type: 'add-layer', layer: scan }]);
    const before = desk.overlay;
    desk.run('set-layer', { name: ' ' }).run('add-layer', { name: '' }).run('set-layer', { opacity: 50 });
    desk.run('reorder-layer', { index: 3 }).run('remove-layer', { layer: 'x' });
    desk.run('set-active-layer', { layer: 'scan' });
    assert.deepEqual(codes(desk), [
      ...['unnamed-layer', 'unnamed-layer', 'invalid-argument'],
      ...['invalid-argument', 'unknown-layer', 'unknown-layer'],
    ]);
    assert.deepEqual(desk.overlay, before);
  });
});

for (const state of ['hidden', 'locked']) {
  describe(`a ${state} layer`, () => {
    const closed = () => {
      const scene = twoLayers();
      scene.desk
        .select(scene.below, scene.above)
        .run('copy')
        .run('set-layer', { [state]: true });
      return scene;
    };

    it('leaves the selection, and is selected again by undo', () => {
      const { desk, below, above } = closed();
      assert.deepEqual([...desk.state.selection], [below]);
      assert.deepEqual([...desk.run('undo').state.selection], [below, above]);
    });

    it('cannot be picked', () => {
      const { desk, below, above } = closed();
      assert.deepEqual([...desk.click(100, 0).state.selection], []);
      assert.deepEqual([...desk.run('select-all').state.selection], [below]);
      assert.deepEqual([...desk.select(above).state.selection], []);
      assert.equal(desk.state.notice.summary.code, 'passed-over');
    });

    const routes = {
      placing: ({ desk }) => desk.tool('place').click(50, 50),
      drawing: ({ desk }) => desk.tool('line').click(50, 50).key('Enter'),
      pasting: ({ desk }) => desk.run('paste'),
      'moving a graphic to it': ({ desk }) => desk.run('move-to-layer'),
      'editing a cell': ({ desk, above }) =>
        desk.run('update-graphic', { id: above, fields: { layer: 'default' } }),
      "a host's tool": ({ desk, above }) =>
        desk.editor.apply([{ type: 'remove', id: above }], { origin: 'user' }),
    };
    for (const [name, attempt] of Object.entries(routes)) {
      it(`refuses ${name}, and says why`, () => {
        const scene = closed();
        const before = scene.desk.overlay;
        attempt(scene);
        assert.deepEqual(scene.desk.overlay, before);
        assert.deepEqual(codes(scene.desk), [`layer-${state}`]);
        assert.match(scene.desk.errors[0].message, new RegExp(`“Enemy” is ${state}`));
      });
    }

    it('survives Clear all, which says so', () => {
      const { desk, above } = closed();
      assert.deepEqual(
        desk.run('clear').graphics.map(({ id }) => id),
        [above],
      );
      assert.deepEqual(desk.state.notice.summary.params, { count: 1 });
    });

    it('yields to the API, and to opening another file', async () => {
      const { desk, above } = closed();
      assert.ok(desk.editor.apply([{ type: 'update', id: above, fields: { group: 'g' } }]));
      await desk.editor.run('open', { file: '{"type":"Point","coordinates":[1,2]}' });
      assert.deepEqual([desk.graphics.length, names(desk), codes(desk)], [1, ['Overlay'], []]);
    });
  });
}

describe('a lock', () => {
  it('keeps a layer from being removed, and a scan from being moved', () => {
    const desk = new Desk();
    const source = { type: 'scan', name: 'a.png' };
    desk.editor.apply([
      { type: 'add-layer', layer: { id: 's', name: 'S', order: 'Zz', locked: true, source } },
    ]);
    desk.run('remove-layer', { layer: 's' });
    desk.editor.commit([{ type: 'update-layer', id: 's', fields: { source: { ...source, points: [] } } }]);
    assert.deepEqual([desk.state.layers[0].source, codes(desk)], [source, ['layer-locked', 'layer-locked']]);
  });
});
