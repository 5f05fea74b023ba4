import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { createEditor, shownOverlay } from '../../src/core.js';
import { patched } from '../../src/model/change.js';
import { ShownPipeline } from '../../src/shown/pipeline.js';

const LAYERS = ['default', 'b', 'c'];
const geometry = { type: 'Point', coordinates: [10, 50] };
const byId = (graphics) => [...graphics].sort((a, b) => (a.id < b.id ? -1 : 1));

const [layer, id] = [fc.constantFrom(...LAYERS), fc.constantFrom('p', 'q', 'r', 's')];
const change = fc.oneof(
  fc.record({ id, layer }).map((graphic) => ({ type: 'add', graphic: { ...graphic, geometry } })),
  fc.record({ type: fc.constant('remove'), id }),
  fc.record({ type: fc.constant('update'), id, fields: fc.record({ layer }) }),
  fc.record({ type: fc.constant('update'), id, fields: fc.record({ group: fc.constantFrom('x', 'y') }) }),
  fc.record({ type: fc.constant('update-layer'), id: layer, fields: fc.record({ hidden: fc.boolean() }) }),
);
const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ changes: fc.array(change, { minLength: 1, maxLength: 4 }) }) },
  fc.record({ command: fc.constantFrom('undo', 'redo', 'cancel-preview') }),
  fc
    .tuple(layer, fc.option(fc.record({ hidden: fc.boolean() })))
    .map(([name, options]) => ({ command: 'set-view-options', args: { layers: { [name]: options } } })),
  fc
    .record({ layer, hidden: fc.boolean(), preview: fc.boolean() })
    .map((args) => ({ command: 'set-layer', args })),
);

/** Leaves out the changes that would be refused, given those before them. */
function possible(changes, { graphics }) {
  const ids = new Set(Array.from(graphics, (graphic) => graphic.id));
  return changes.filter((one) => {
    if (one.type === 'add') return !ids.has(one.graphic.id) && ids.add(one.graphic.id);
    return one.type === 'remove' ? ids.delete(one.id) : one.type !== 'update' || ids.has(one.id);
  });
}

it('what is shown, and a copy that follows only its changes, always agree with the rule', () => {
  const property = fc.property(fc.array(step, { minLength: 10, maxLength: 30 }), (steps) => {
    const editor = createEditor();
    const { state } = editor;
    editor.apply(
      ['b', 'c'].map((name) => ({ type: 'add-layer', layer: { id: name, name, order: `a${name}` } })),
      { undoable: false },
    );
    const [copy, errors] = [new Map(), []];
    editor.subscribe((update) => update.type === 'error' && errors.push(update.problem));
    state.shown.subscribe((changes) => {
      for (const one of changes) {
        assert.equal(copy.has(one.id ?? one.graphic.id), one.type !== 'add');
        if (one.type === 'remove') copy.delete(one.id);
        else copy.set(one.id ?? one.graphic.id, one.graphic ?? patched(copy.get(one.id), one.fields));
      }
    });
    for (const { changes, command, args } of steps) {
      if (changes) editor.apply(possible(changes, state));
      else editor.run(command, args);
      const layers = editor.preview.layers ?? state.layers;
      const visible = layers
        .filter((one) => !(state.viewOptions.layers[one.id]?.hidden ?? one.hidden))
        .map((one) => one.id);
      const expected = byId(state.graphics).filter((graphic) => visible.includes(graphic.layer));
      assert.deepEqual(byId(state.shown.graphics), expected);
      assert.deepEqual(byId(copy.values()), expected);
      assert.deepEqual(byId(shownOverlay({ ...state, layers }, state.viewOptions).graphics), expected);
      assert.equal(state.shown.graphics.size, expected.length);
      assert.deepEqual(
        state.shown.layers.map((one) => one.id),
        visible,
      );
    }
    assert.deepEqual(errors, []);
  });
  fc.assert(property, { seed: 16, numRuns: 150 });
});

it('an edit reads only the graphic that it changes, with a layer hidden too', () => {
  const all = new Map(
    Array.from({ length: 100 }, (_, index) => [`g${index}`, { id: `g${index}`, layer: LAYERS[index % 3] }]),
  );
  const read = new Set();
  const graphics = {
    size: all.size,
    get: (key) => read.add(key) && all.get(key),
    [Symbol.iterator]: () => read.add('all') && all.values(),
  };
  const options = { layers: { b: { hidden: true } } };
  const pipeline = new ShownPipeline({ graphics, layers: LAYERS.map((key) => ({ id: key })) }, options);
  const { layers } = pipeline.shown;
  read.clear();
  const [shown, hidden] = ['g0', 'g1'].map((key) => ({ type: 'update', id: key, fields: { group: 'x' } }));
  assert.deepEqual(pipeline.update([shown, hidden], options), [shown]);
  assert.deepEqual([...read], ['g0', 'g1']);
  assert.equal(pipeline.shown.layers, layers);
});

it('shownOverlay gives a flat overlay, in which no layer is hidden', () => {
  const layers = [
    { id: 'own', name: 'Own', order: 'a0' },
    { id: 'enemy', name: 'Enemy', order: 'a1', hidden: true },
  ];
  const graphics = layers.map((one) => ({ id: `on ${one.id}`, layer: one.id, geometry }));
  const overlay = { graphics, layers, settings: { symbolSize: 30, symbolRotation: 0 } };
  assert.deepEqual(shownOverlay(overlay), { ...overlay, graphics: [graphics[0]], layers: [layers[0]] });
  assert.deepEqual(shownOverlay(overlay, { layers: { own: { hidden: true }, enemy: { hidden: false } } }), {
    ...overlay,
    graphics: [graphics[1]],
    layers: [{ id: 'enemy', name: 'Enemy', order: 'a1' }],
  });
});
