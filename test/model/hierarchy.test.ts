import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { createEditor } from '../../src/core.js';
import { brokenLinks } from '../../src/model/broken-links.js';
import { formationOf, MAX_DEPTH, superiorsOf } from '../../src/model/hierarchy.js';

const unit = (id, parent?, more = {}) => ({
  type: 'add',
  graphic: { id, parent, sidc: 'SFGPUCI--------', geometry: null, ...more },
});
const link = (id, parent) => ({ type: 'update', id, fields: { parent } });
const chain = (name, length) =>
  Array.from({ length }, (_, index) => unit(`${name}${index}`, index ? `${name}${index - 1}` : undefined));
const parents = ({ state }) => Object.fromEntries([...state.graphics].map(({ id, parent }) => [id, parent]));
const ids = (graphics) => graphics.map(({ id }) => id);

function brigade() {
  const editor = createEditor();
  editor.apply([
    unit('bde'),
    unit('bn', 'bde'),
    unit('a', 'bn', { relationship: 'attached' }),
    unit('b', 'bn'),
  ]);
  return editor;
}

describe('the hierarchy', () => {
  test('lists a formation from the top down, and a unit’s superiors from the nearest', () => {
    const editor = brigade();
    const { state } = editor;
    assert.deepEqual(ids(formationOf(state.present, state.graphics.get('bde'))), ['bde', 'bn', 'a', 'b']);
    editor.apply([{ type: 'update', id: 'a', fields: { memberOrder: 'b10' } }]);
    assert.deepEqual(ids(formationOf(state.present, state.graphics.get('bn'))), ['bn', 'b', 'a']);
    assert.deepEqual(ids(superiorsOf(state.present, 'a')), ['bn', 'bde']);
  });

  test('a code without a position is a unit, unless it is that of a control measure', () => {
    const editor = createEditor();
    editor.apply([unit('unit'), unit('line', undefined, { sidc: '10032500001403000000' })]);
    assert.deepEqual(
      [...editor.state.graphics].map(({ kind }) => kind),
      ['unit', 'shape'],
    );
  });

  test('refuses a cycle, and names the unit that was moved', () => {
    const editor = brigade();
    const before = parents(editor);
    for (const [id, parent] of [
      ['bde', 'a'],
      ['bn', 'bn'],
    ])
      assert.throws(() => editor.apply([link(id, parent)]), {
        code: 'parent-cycle',
        params: { id, name: id },
      });
    assert.deepEqual(parents(editor), before);
  });

  test('a unit waits at the top for a parent that comes later, which must not close a cycle', () => {
    const editor = createEditor();
    editor.apply([unit('a', 'bn')]);
    assert.equal(editor.state.present.hierarchy.parentOf('a'), undefined);
    assert.throws(() => editor.apply([unit('bn', 'a')]), { code: 'parent-cycle' });
    editor.apply([unit('bn')]);
    assert.equal(editor.state.present.hierarchy.parentOf('a').id, 'bn');
  });

  test('refuses too many levels, also when a formation is moved down', () => {
    const editor = createEditor();
    editor.apply([...chain('a', MAX_DEPTH - 1), ...chain('b', 2)]);
    assert.throws(() => editor.apply([link('b0', `a${MAX_DEPTH - 2}`)]), { code: 'too-many-levels' });
    assert.ok(editor.apply([link('b0', `a${MAX_DEPTH - 3}`)]));
  });

  test('the members of a removed unit move up, and undo brings them back', () => {
    const editor = brigade();
    const before = parents(editor);
    editor.apply([{ type: 'remove', id: 'bn' }]);
    assert.deepEqual(parents(editor), { bde: undefined, a: 'bde', b: 'bde' });
    editor.run('undo');
    assert.deepEqual(parents(editor), before);
    editor.apply(['bde', 'bn'].map((id) => ({ type: 'remove', id })));
    assert.deepEqual(parents(editor), { a: undefined, b: undefined });
    assert.equal(editor.state.graphics.get('a').relationship, undefined);
    assert.ok(editor.state.present.hierarchy.isFlat);
  });

  test('members on a locked layer move up too', () => {
    const editor = brigade();
    editor.apply([
      { type: 'add-layer', layer: { id: 'held', name: 'Held', order: 'a1', locked: true } },
      { type: 'update', id: 'a', fields: { layer: 'held' } },
    ]);
    assert.ok(editor.commit([{ type: 'remove', id: 'bn' }]));
    assert.equal(editor.state.graphics.get('a').parent, 'bde');
  });

  test('what was made elsewhere is cut into a tree, and keeps every unit', () => {
    const editor = createEditor();
    editor.apply([unit('y', 'x'), unit('x', 'z'), unit('z', 'y'), ...chain('a', MAX_DEPTH + 2)], {
      origin: 'load',
    });
    const found = parents(editor);
    assert.deepEqual([found.x, found.y, found.z], [undefined, 'x', 'y']);
    assert.deepEqual([found[`a${MAX_DEPTH}`], found[`a${MAX_DEPTH + 1}`]], [undefined, `a${MAX_DEPTH}`]);
    assert.equal(editor.state.graphics.size, MAX_DEPTH + 5);
  });

  test('the same links are cut in whichever order the units are looked at', () => {
    const count = 100_000;
    const all = Array.from({ length: count }, (_, index) => String(index));
    const parentOf = (id) => String((Number(id) + 1) % count);
    const cuts = brokenLinks(all, parentOf);
    assert.equal(cuts.size, count / MAX_DEPTH);
    assert.deepEqual(brokenLinks(all.toReversed(), parentOf), cuts);
  });
});
