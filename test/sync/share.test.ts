import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Map as YMap } from 'yjs';
import { createEditor } from '../../src/core.js';
import { replacementChanges } from '../../src/model/replacement.js';
import { share } from '../../src/sync/index.js';
import { meet, pair, Person, point, unit } from './support.js';

const add = (graphic) => ({ type: 'add', graphic });
const addLayer = (id, fields = {}) => ({
  type: 'add-layer',
  layer: { id, name: `The ${id}`, order: 'a1', ...fields },
});
const ids = ({ graphics }) => graphics.map(({ id }) => id).sort();
const layerNames = ({ state }) => state.layers.map(({ name }) => name);
const records = ({ doc }) => doc.getMap('force-elements/records');
const edits = ({ doc }) => doc.getMap('force-elements/edits');

describe('a shared overlay', () => {
  it('merges changes to different fields, and to different labels, of one graphic', () => {
    const [one, two] = pair(add(unit('a', { labels: { speed: '5' } })));
    one.update('a', { geometry: point(11, 51), labels: { uniqueDesignation: '1' } });
    two.update('a', { sidc: 'SHGPUCI--------', labels: { higherFormation: '2', speed: null } });
    meet(one, two);
    assert.deepEqual(one.get('a').labels, { uniqueDesignation: '1', higherFormation: '2' });
    assert.deepEqual([one.get('a').sidc, one.get('a').geometry], ['SHGPUCI--------', point(11, 51)]);
    assert.deepEqual(two.overlay, one.overlay);
  });

  it('replaces a geometry whole', () => {
    const line = (...xs) => ({ type: 'LineString', coordinates: xs.map((x) => [x, 0]) });
    const [one, two] = pair(add({ id: 'a', geometry: line(1, 2) }));
    one.update('a', { geometry: line(0, 2) });
    two.update('a', { geometry: line(1, 3) });
    meet(one, two);
    assert.deepEqual([one.get('a').geometry, two.get('a').geometry], [line(1, 3), line(1, 3)]);
  });

  it('carries odd text, unknown kinds and unknown fields unchanged', () => {
    const properties = JSON.parse('{"__proto__": {"a": 1}, "half": "\\ud83d", "none": null}');
    const [one, two] = pair(add({ id: 'a:"b"', kind: 'radar', geometry: null, beams: [1], properties }));
    one.update('a:"b"', { labels: JSON.parse('{"__proto__": "<b>", "type": "null"}') });
    meet(one, two);
    assert.deepEqual(two.overlay, one.overlay);
    assert.deepEqual(Object.keys(two.get('a:"b"').labels), ['__proto__', 'type']);
  });

  it('sends one field for the change of one field, and nothing for a file opened again', () => {
    const [one] = pair(...Array.from({ length: 200 }, (_, index) => add(unit(`u${index}`))));
    const sizes = [];
    one.doc.on('update', (update) => sizes.push(update.length));
    one.apply(...replacementChanges(one.state, one.overlay));
    assert.deepEqual(sizes, []);
    one.update('u7', { labels: { speed: '9' } });
    assert.ok(sizes.length === 1 && sizes[0] < 100, String(sizes));
  });

  it('reaches a read-only editor and passes its guards, as one change', () => {
    const [one, two] = pair();
    const origins = [];
    two.editor.set({ readonly: true });
    two.editor.guard(() => false);
    two.editor.subscribe((update) => update.type === 'change' && origins.push(update.origin));
    one.apply(addLayer('plan'), add(unit('a', { layer: 'plan' })), {
      type: 'update-settings',
      fields: { name: 'X' },
    });
    two.hear(one);
    assert.deepEqual([two.overlay, origins], [one.overlay, ['remote']]);
  });

  it('leaves nothing of a deleted graphic but its id', () => {
    const [one] = pair(add(unit('a', { labels: { speed: 'secret' } })));
    one.update('a', { labels: { type: 'secret' } }).apply({ type: 'remove', id: 'a' });
    assert.deepEqual([records(one).toJSON(), edits(one).toJSON()], [{}, { '["graphic:a"]': 'null' }]);
  });

  it('ends when its extension is removed', () => {
    const [one, two] = pair();
    two.leave();
    one.put(unit('a'));
    two.put(unit('b'));
    meet(one, two);
    assert.deepEqual([ids(one), ids(two)], [['a'], ['b']]);
    meet(one, two.join());
    assert.deepEqual(
      [ids(one), ids(two)],
      [
        ['a', 'b'],
        ['a', 'b'],
      ],
    );
  });

  it('can be given to createEditor, and refuses what is not a document', () => {
    const [one] = pair(add(unit('a')));
    assert.equal(createEditor({ extensions: [share(one.doc)] }).state.graphics.size, 1);
    assert.throws(() => share({}), { code: 'invalid-document' });
  });
});

describe('joining', () => {
  const load = (person, overlay) =>
    person.editor.apply(replacementChanges(person.state, overlay), { origin: 'load' });

  it('with an empty editor writes nothing', () => {
    assert.equal(new Person().join().doc.store.clients.size, 0);
  });

  it('brings the overlay into view once', () => {
    const [one, two] = pair(add(unit('a')));
    one.put(unit('b', { geometry: point(0, 0) }));
    assert.deepEqual(two.hear(one).view.fitted, [[10, 50]]);
  });

  for (const when of ['before joining', 'before the first exchange', 'after it']) {
    it(`with the original file loaded ${when} takes nobody's edits back`, () => {
      const one = new Person().join().put(unit('a')).put(unit('b'));
      const original = one.overlay;
      one
        .update('a', { geometry: point(1, 1) })
        .apply({ type: 'remove', id: 'b' })
        .put(unit('c'));
      one.apply({ type: 'update-settings', fields: { symbolSize: 50 } });
      const edited = one.overlay;
      const two = new Person();
      if (when !== 'before joining') two.join();
      if (when === 'after it') meet(one, two);
      load(two, original);
      if (when === 'before joining') two.join();
      meet(one, two);
      assert.deepEqual([one.overlay, two.overlay], [edited, edited]);
    });
  }

  it('with layers of its own does not add the default one', () => {
    const one = new Person().apply(addLayer('plan'), { type: 'remove-layer', id: 'default' }).join();
    assert.deepEqual(
      [layerNames(one), layerNames(new Person().join().hear(one))],
      [['The plan'], ['The plan']],
    );
  });
});

describe('a layer that one person deletes', () => {
  it('comes back, as it was, with what another has drawn on it', () => {
    const [one, two] = pair(addLayer('plan', { opacity: 0.5 }), add(unit('old', { layer: 'plan' })));
    one.apply({ type: 'remove', id: 'old' }, { type: 'remove-layer', id: 'plan' });
    two.put(unit('new', { layer: 'plan' }));
    meet(one, two);
    assert.deepEqual([ids(one), one.state.layers[1]], [['new'], addLayer('plan', { opacity: 0.5 }).layer]);
    assert.deepEqual([two.overlay, new Person().join().hear(one).overlay], [one.overlay, one.overlay]);
  });

  it('comes back if another has deleted the only other one', () => {
    const [one, two] = pair(addLayer('plan'));
    one.apply({ type: 'remove-layer', id: 'plan' });
    two.apply({ type: 'remove-layer', id: 'default' });
    meet(one, two);
    assert.deepEqual([two.overlay, one.errors, two.errors], [one.overlay, [], []]);
  });
});

describe('undo in a shared overlay', () => {
  it('takes back only your own changes', () => {
    const [one, two] = pair(add(unit('a')));
    one.update('a', { labels: { speed: '1' } });
    two.update('a', { labels: { type: '2' } }).put(unit('b'));
    meet(one, two);
    meet(one.run('undo'), two);
    assert.deepEqual(
      [ids(two), two.get('a').labels, one.editor.can('undo')],
      [['a', 'b'], { type: '2' }, false],
    );
  });

  it('leaves a field that another has changed since', () => {
    const [one, two] = pair(add(unit('a')));
    one.update('a', { geometry: point(1, 1), labels: { speed: '1' } });
    two.hear(one).update('a', { geometry: point(2, 2) });
    meet(one.hear(two).run('undo'), two);
    assert.deepEqual([two.get('a').geometry, two.get('a').labels], [point(2, 2), undefined]);
  });

  it('brings a deleted graphic back for everyone', () => {
    const [one, two] = pair(add(unit('a')));
    const before = one.hear(two.update('a', { labels: { speed: '1' } })).overlay;
    meet(one.apply({ type: 'remove', id: 'a' }), two);
    meet(one.run('undo'), two);
    assert.deepEqual(two.overlay, before);
  });
});

describe('an invalid remote record', () => {
  const whole = (fields) =>
    JSON.stringify({ ...unit('bad'), kind: 'unit', layer: 'default', order: 'a0', ...fields });
  const cases = [
    ['a latitude of 91', records, 'graphic:bad', whole({ geometry: point(0, 91) }), /latitude 91/],
    ['another id', records, 'graphic:bad', whole({ id: 'a' }), /id differs/],
    ['broken JSON', records, 'graphic:bad', '{"id"', /not JSON/],
    ['a Yjs type', records, 'graphic:bad', new YMap(), /not JSON/],
    [
      'too deep',
      records,
      'graphic:bad',
      whole({ deep: JSON.parse('['.repeat(200) + ']'.repeat(200)) }),
      /nested/,
    ],
    ['on a scan', records, 'graphic:bad', whole({ layer: 'scan' }), /cannot hold graphics/],
    ['an unknown type', records, 'thing:bad', '{}', /not a graphic/],
    ['a layer without an order', records, 'layer:bad', '{"id":"bad","name":""}', /order/],
    ['a size of 0', edits, '["settings","symbolSize"]', '0', /symbolSize/],
    ['a label that is a number', edits, '["graphic:a","labels","speed"]', '5', /labels/],
    ['an edit of the id', edits, '["graphic:a","id"]', '"b"', /id differs/],
    ['an edit of nothing', edits, 'nonsense', '1', /names no field/],
  ];
  for (const [name, map, key, value, cause] of cases) {
    it(`is set aside and reported once, and the rest go on: ${name}`, () => {
      const [one, two] = pair(add(unit('a')), addLayer('scan', { source: { type: 'scan', name: 'x.png' } }));
      one.doc.transact(() => {
        map(one).set(key, value);
        edits(one).set('["graphic:a","labels","type"]', '"good"');
      });
      two
        .hear(one)
        .update('a', { geometry: point(3, 3) })
        .apply(addLayer('plan'));
      meet(one, two);
      assert.deepEqual(
        two.errors.map(({ code }) => code),
        ['invalid-shared-records'],
      );
      assert.match(two.errors[0].message, cause);
      assert.deepEqual(
        [ids(two), two.get('a').labels, one.get('a').geometry],
        [['a'], { type: 'good' }, point(3, 3)],
      );
      assert.ok(map(two).has(key));
      assert.deepEqual([one.overlay, new Person().join().hear(two).overlay], [two.overlay, two.overlay]);
    });
  }

  it('appears once it is mended', () => {
    const [one] = pair();
    records(one).set('graphic:bad', whole({ order: '' }));
    records(one).set('graphic:bad', whole({}));
    assert.deepEqual(ids(one), ['bad']);
  });

  it('from a newer editor stops editing, and leaves the document alone', () => {
    const [one, two] = [new Person().put(unit('a')).join(), new Person().join()];
    two.hear(one);
    one.doc.getMap('force-elements').set('version', 2);
    assert.equal(two.hear(one).editor.apply([{ type: 'remove', id: 'a' }]), null);
    assert.deepEqual([two.errors[0].code, records(two).has('graphic:a')], ['newer-shared-overlay', true]);
  });
});
