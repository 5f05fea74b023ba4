import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { createEditor } from '../../src/core.js';
import { byDrawOrder, isOrderKey, orderBetween } from '../../src/model/draw-order.js';
import { OverlayStore } from '../../src/model/overlay-store.js';
import { replacementChanges } from '../../src/model/replacement.js';
import { Transaction } from '../../src/model/transaction.js';

const point = (coordinates = [10, 50]) => ({ type: 'Point', coordinates });
const add = (id, fields = {}) => ({
  type: 'add',
  graphic: { id, sidc: 'SFGPUCI--------', geometry: point(), ...fields },
});
const update = (id, fields) => ({ type: 'update', id, fields });
const addLayer = (id, order = 'a1', fields = {}) => ({
  type: 'add-layer',
  layer: { id, name: id, order, ...fields },
});

function editorWith(...changes) {
  const editor = createEditor();
  editor.apply(changes, { undoable: false });
  return editor;
}

const overlayOf = ({ state: { graphics, layers, settings } }) => ({
  graphics: [...graphics].sort(byDrawOrder(layers)),
  layers,
  settings,
});

describe('adding a graphic', () => {
  it('gives it an id, a kind, the active layer and the top place', () => {
    const line = { type: 'LineString', coordinates: [point().coordinates, [11, 50]] };
    const editor = editorWith(add(undefined), { type: 'add', graphic: { geometry: line } });
    const [unit, shape] = overlayOf(editor).graphics;
    assert.deepEqual([unit.kind, shape.kind], ['unit', 'shape']);
    assert.equal(unit.layer, editor.state.activeLayer);
    assert.ok(unit.order < shape.order);
    assert.equal(editor.state.graphics.get(unit.id), unit);
  });

  it('never gives the same id twice', () => {
    assert.equal(editorWith(...Array(2000).fill(add(undefined))).state.graphics.size, 2000);
  });

  it("stores a frozen copy, and leaves the caller's objects alone", () => {
    const change = add('a', { properties: { tags: ['x'] } });
    const stored = editorWith(change).state.graphics.get('a');
    change.graphic.properties.tags.push('y');
    change.graphic.geometry.coordinates[0] = 0;
    assert.deepEqual([stored.properties, stored.geometry], [{ tags: ['x'] }, point()]);
    for (const part of [stored, stored.geometry.coordinates, stored.properties.tags])
      assert.ok(Object.isFrozen(part));
  });

  it('keeps positions unrounded, with their heights', () => {
    const geometry = point([10.1234567890123, -0.000000000123, 812.5]);
    assert.deepEqual(editorWith(add('a', { geometry })).state.graphics.get('a').geometry, geometry);
  });

  it('keeps a property named __proto__ as data', () => {
    const text = '{"__proto__":{"strength":1}}';
    const { properties } = editorWith(add('a', { properties: JSON.parse(text) })).state.graphics.get('a');
    assert.deepEqual([JSON.stringify(properties), properties.strength], [text, undefined]);
  });

  it('keeps kinds and fields that it does not know, through edits', () => {
    const editor = editorWith(add('a', { kind: 'weather', isobars: [1000, 1004] }));
    editor.apply([update('a', { geometry: point([0, 0]) })]);
    const { kind, isobars } = editor.state.graphics.get('a');
    assert.deepEqual([kind, isobars], ['weather', [1000, 1004]]);
  });
});

describe('an update', () => {
  const labelled = () => editorWith(add('a', { labels: { uniqueDesignation: '1', higherFormation: '2' } }));

  it('patches labels one by one, and null removes', () => {
    const editor = labelled();
    editor.apply([update('a', { labels: { uniqueDesignation: null, type: 'M2' } })]);
    assert.deepEqual(editor.state.graphics.get('a').labels, { higherFormation: '2', type: 'M2' });
    editor.apply([update('a', { labels: null })]);
    assert.equal('labels' in editor.state.graphics.get('a'), false);
  });

  it('reports, and takes back, only the fields that differ', () => {
    const editor = labelled();
    const told = [];
    editor.subscribe(({ type, changes }) => type === 'change' && told.push(changes));
    const inverse = editor.apply([
      update('a', { geometry: point(), labels: { uniqueDesignation: '1', higherFormation: '3' } }),
    ]);
    assert.deepEqual(told, [[update('a', { labels: { higherFormation: '3' } })]]);
    assert.deepEqual(inverse, [update('a', { labels: { higherFormation: '2' } })]);
  });

  it('that changes nothing is neither told nor a step to undo', () => {
    const editor = labelled();
    const told = [];
    editor.subscribe((news) => told.push(news));
    assert.deepEqual(editor.apply([update('a', { labels: { uniqueDesignation: '1' } })]), []);
    assert.deepEqual([told, editor.can('undo')], [[], false]);
  });

  it('never looks at the other graphics, so it costs the same among any number', () => {
    const store = new OverlayStore();
    const perform = (changes) => {
      const transaction = new Transaction(store, 'default');
      changes.forEach((change) => transaction.stage(change));
      transaction.check();
      transaction.commit(store);
    };
    perform([add('a'), add('b'), add('c')]);
    const [{ byId }, untouched] = [store, store.byId.get('c')];
    for (const walk of ['keys', 'values', 'entries', 'forEach', Symbol.iterator])
      byId[walk] = () => assert.fail('The whole collection was read.');
    perform([update('a', { geometry: point([0, 0]) }), { type: 'remove', id: 'b' }, add('d')]);
    assert.equal(store.byId, byId);
    assert.equal(store.byId.get('c'), untouched);
  });
});

describe('a wrong change undoes its whole transaction', () => {
  const ring = (...corners) => ({ type: 'Polygon', coordinates: [corners.map((x) => [x, x * x])] });
  const circular = {};
  circular.self = circular;
  const cases = [
    [{ type: 'move' }, 'invalid-change', /“move” is not a type of change/],
    [null, 'invalid-change', /not a type of change/],
    [{ type: 'add' }, 'invalid-change', /needs a graphic/],
    [update('a'), 'invalid-change', /object of fields/],
    [update('a', { id: 'z' }), 'invalid-change', /id cannot be changed/],
    [add('a'), 'duplicate-id', /“a” is already in use/],
    [update('z', {}), 'unknown-graphic', /“z”/],
    [{ type: 'remove', id: 'z' }, 'unknown-graphic', /“z”/],
    [add('z', { geometry: undefined }), 'invalid-graphic', /geometry/],
    [add('z', { geometry: point([10, 91]) }), 'invalid-graphic', /latitude 91/],
    [add('z', { geometry: point([181, 0]) }), 'invalid-graphic', /longitude 181/],
    [add('z', { geometry: point(['10', '50']) }), 'invalid-graphic', /not a longitude and a latitude/],
    [add('z', { geometry: point([NaN, 0]) }), 'not-json', /NaN/],
    [add('z', { geometry: { type: 'Circle' } }), 'invalid-graphic', /“Circle” is not a type/],
    [add('z', { geometry: { type: 'LineString', coordinates: [[0, 0]] } }), 'invalid-graphic', /two/],
    [add('z', { geometry: ring(0, 1, 2, 3) }), 'invalid-graphic', /end where it starts/],
    [add('z', { order: '5' }), 'invalid-graphic', /order key/],
    [add('z', { properties: { seen: new Date(0) } }), 'not-json', /“seen” holds Date/],
    [add('z', { properties: circular }), 'too-deep', /nested/],
    [add('z', { layer: 'nowhere' }), 'unknown-layer', /“nowhere”/],
    [update('a', { labels: { uniqueDesignation: 7 } }), 'invalid-graphic', /labels/],
    [update('a', { style: { fillOpacity: 2 } }), 'invalid-graphic', /fillOpacity .* 0 to 1/],
    [update('a', { kind: null }), 'invalid-graphic', /kind/],
    [update('a', { kind: 'circle' }), 'invalid-graphic', /radius/],
    [addLayer('default'), 'duplicate-id', /“default”/],
    [addLayer('b', 'a1', { opacity: -1 }), 'invalid-layer', /opacity/],
    [{ type: 'remove-layer', id: 'default' }, 'last-layer', /at least one layer/],
    [{ type: 'update-settings', fields: { symbolSize: 0 } }, 'invalid-settings', /symbolSize/],
  ];
  for (const [change, code, message] of cases) {
    it(`${code}: ${message.source}`, () => {
      const editor = editorWith(add('a'));
      const before = overlayOf(editor);
      const good = [add('new'), update('a', { labels: { type: 'x' } })];
      assert.throws(() => editor.apply([...good, change]), { code, message });
      assert.deepEqual([overlayOf(editor), editor.can('undo')], [before, false]);
    });
  }

  it('as does a single change that is not in a list', () => {
    assert.throws(() => createEditor().apply(add('a')), { code: 'invalid-change', message: /list/ });
  });
});

describe('layers', () => {
  it('order the picture before the order keys of graphics do', () => {
    const editor = editorWith(addLayer('top'), add('a', { layer: 'top' }), add('b'));
    const order = () => overlayOf(editor).graphics.map(({ id }) => id);
    assert.deepEqual(order(), ['b', 'a']);
    editor.apply([{ type: 'update-layer', id: 'top', fields: { order: 'Zz' } }]);
    assert.deepEqual(order(), ['a', 'b']);
  });

  it('go only together with their graphics, in either order', () => {
    const editor = editorWith(addLayer('top'), add('a', { layer: 'top' }));
    const removal = { type: 'remove-layer', id: 'top' };
    assert.throws(() => editor.apply([removal]), { code: 'unknown-layer' });
    editor.apply([removal, { type: 'remove', id: 'a' }]);
    assert.deepEqual(overlayOf(editor), overlayOf(createEditor()));
  });
});

describe('any run of changes', () => {
  const id = fc.constantFrom('a', 'b', 'c');
  const layer = fc.constantFrom('default', 'one');
  const maybe = (value) => fc.option(value, { nil: null, freq: 3 });
  const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
  const fields = some({
    layer,
    geometry: maybe(fc.tuple(fc.integer({ min: -180, max: 180 }), fc.nat(90)).map(point)),
    labels: maybe(some({ type: maybe(fc.string()), speed: maybe(fc.string()) })),
    style: maybe(some({ bold: maybe(fc.boolean()) })),
    parameters: maybe(some({ points: maybe(fc.array(fc.nat())) })),
    properties: maybe(some({ note: maybe(fc.string()) })),
    unheardOf: maybe(fc.nat()),
  });
  const change = fc.oneof(
    fc.tuple(id, fields).map(([name, given]) => add(name, given)),
    fc.tuple(id, fields).map(([name, patch]) => update(name, patch)),
    id.map((name) => ({ type: 'remove', id: name })),
    layer.map((name) => addLayer(name)),
    layer.map((name) => ({ type: 'remove-layer', id: name })),
    some({ name: maybe(fc.string()) }).map((patch) => ({ type: 'update-settings', fields: patch })),
  );
  const run = fc.array(fc.array(change, { minLength: 1, maxLength: 3 }), { minLength: 8, maxLength: 20 });
  const check = (holds) => fc.assert(fc.property(run, holds), { seed: 7, numRuns: 150 });

  function attempt(editor, changes) {
    try {
      return editor.apply(changes);
    } catch (error) {
      assert.equal(error.name, 'ProblemError');
      return [];
    }
  }

  it('is taken back exactly by its inverses', () =>
    check((transactions) => {
      const editor = editorWith(add('a'));
      const steps = transactions.map((changes) => [overlayOf(editor), attempt(editor, changes)]);
      for (const [before, inverse] of steps.reverse()) {
        editor.apply(inverse);
        assert.deepEqual(overlayOf(editor), before);
      }
    }));

  it('is undone and redone exactly', () =>
    check((transactions) => {
      const editor = editorWith(add('a'));
      const first = overlayOf(editor);
      for (const changes of transactions) attempt(editor, changes);
      const last = overlayOf(editor);
      while (editor.run('undo'));
      assert.deepEqual(overlayOf(editor), first);
      while (editor.run('redo'));
      assert.deepEqual(overlayOf(editor), last);
    }));

  it('is reported as JSON from which another editor makes the same overlay', () =>
    check((transactions) => {
      const [editor, mirror] = [createEditor(), createEditor()];
      editor.subscribe(({ changes }) => changes && mirror.apply(JSON.parse(JSON.stringify(changes))));
      for (const changes of transactions) attempt(editor, changes);
      assert.deepEqual(overlayOf(mirror), overlayOf(editor));
    }));

  it('leaves an overlay that can take the place of another', () =>
    check((transactions) => {
      const [editor, other] = [createEditor(), editorWith(addLayer('two'), add('a', { layer: 'two' }))];
      for (const changes of transactions) attempt(editor, changes);
      other.apply(replacementChanges(other.state, editor.state));
      assert.deepEqual(overlayOf(other), overlayOf(editor));
    }));
});

it('there is always an order key between two others', () => {
  const places = fc.array(fc.nat(), { maxLength: 60 });
  const holds = (picks) => {
    const keys = [];
    for (const pick of picks) {
      const index = pick % (keys.length + 1);
      keys.splice(index, 0, orderBetween(keys[index - 1], keys[index]));
    }
    assert.deepEqual([...new Set(keys)].sort(), keys);
    assert.ok(keys.every(isOrderKey));
  };
  fc.assert(fc.property(places, holds), { seed: 7 });
});
