import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { createEditor } from '../../src/core.js';
import { Move } from '../../src/elements/orbat/move.js';
import { TreeRows } from '../../src/elements/orbat/tree-rows.js';
import { graphicIdOf } from '../../src/model/change.js';
import { byMemberOrder, formationOf, MAX_DEPTH, membersOfUnit } from '../../src/model/hierarchy.js';

const CODES = ['SFGPUCI----E---', 'SHGPUCA----E---'];
const add = (id, fields = {}) => ({
  type: 'add',
  graphic: { id, sidc: CODES[0], geometry: null, ...fields },
});

function follow(editor, matches = undefined) {
  const rows = new TreeRows(editor.state.present, undefined, matches);
  editor.subscribe(
    ({ type, changes }) =>
      type === 'change' && rows.update(changes.flatMap((change) => graphicIdOf(change) ?? [])),
  );
  return rows;
}

/** The rows as a plain walk over the whole overlay gives them. */
function walk(state, isUnfolded, matches = () => true) {
  const isListed = (unit) => formationOf(state.present, unit).some(matches);
  const rowsOf = (units, depth) =>
    units
      .filter(isListed)
      .flatMap(({ id }, position, { length }) => [
        [id, depth, position, length],
        ...(isUnfolded(id) ? rowsOf(membersOfUnit(state.present, id), depth + 1) : []),
      ]);
  const tops = [...state.graphics]
    .filter(({ id }) => !state.present.hierarchy.parentOf(id))
    .sort(byMemberOrder);
  return CODES.map((code, side) => [
    side,
    rowsOf(
      tops.filter(({ sidc }) => sidc === code),
      1,
    ),
  ])
    .filter(([, rows]) => rows.length > 0)
    .flatMap(([side, rows], position, { length }) => [[side, 0, position, length], ...rows]);
}

const plain = (rows) => rows.map(({ key, depth, position, siblings }) => [key, depth, position, siblings]);

describe('the rows of the tree', () => {
  it('know whether the top of a side is on several layers', () => {
    const editor = createEditor();
    const [{ id: own }] = editor.state.layers;
    editor.run('add-layer', { name: 'Argentina' });
    const { id: layer } = editor.state.layers.find(({ id }) => id !== own);
    editor.apply([
      add('a', { layer: own }),
      add('b', { layer, parent: 'a' }),
      add('c', { layer, sidc: CODES[1] }),
    ]);
    const rows = follow(editor);
    const after = (change) => (editor.apply([change]), rows.hasSeveralLayers(0));
    const update = (fields) => after({ type: 'update', id: 'b', fields });
    assert.deepEqual(
      [
        rows.hasSeveralLayers(0),
        update({ parent: null }),
        update({ layer: own }),
        update({ layer }),
        after({ type: 'remove', id: 'b' }),
      ],
      [false, true, false, true, false],
    );
  });

  it('match a plain walk after any edits, folds and undos, with and without a search', () => {
    const id = fc.constantFrom(...'abcdefgh');
    const fields = fc.record(
      { parent: id, sidc: fc.constantFrom(...CODES), memberOrder: fc.constantFrom('a0', 'a1', 'a5') },
      { requiredKeys: [] },
    );
    const edit = fc.tuple(fc.constantFrom('put', 'put', 'put', 'remove'), id, fields);
    const step = fc.oneof(
      fc.uniqueArray(edit, { selector: ([, key]) => key, maxLength: 4 }),
      id,
      fc.constant(null),
    );
    const matches = ({ memberOrder }) => memberOrder === 'a5';
    const check = (steps) => {
      const editor = createEditor();
      const { state } = editor;
      const [all, found, folded] = [follow(editor), follow(editor, matches), new Set()];
      all.setAllUnfolded(true);
      for (const next of steps) {
        if (next === null) editor.run('undo');
        else if (typeof next === 'string') all.setUnfolded(next, folded.delete(next) || !folded.add(next));
        else {
          const changes = next.flatMap(([verb, key, given]) => {
            if (!state.graphics.get(key)) return verb === 'put' ? add(key, given) : [];
            return verb === 'put' ? { type: 'update', id: key, fields: given } : { type: 'remove', id: key };
          });
          editor.apply(changes, { origin: 'remote', undoable: true });
        }
        const expected = walk(state, (key) => !folded.has(key));
        assert.deepEqual(plain(all.slice(0, Infinity)), expected);
        assert.deepEqual(
          expected.map(([key]) => all.indexOf(key)),
          [...expected.keys()],
        );
        assert.deepEqual(
          plain(found.slice(0, Infinity)),
          walk(state, () => true, matches),
        );
        for (const unit of state.graphics)
          assert.equal(all.unitsUnder(unit.id), formationOf(state.present, unit).length - 1);
      }
    };
    fc.assert(fc.property(fc.array(step, { minLength: 10, maxLength: 30 }), check), {
      seed: 20,
      numRuns: 60,
    });
  });

  it('find any row among thousands of siblings of different sizes', () => {
    const editor = createEditor();
    editor.apply(Array.from({ length: 2500 }, (_, index) => add(`u${index}`)));
    const rows = follow(editor);
    for (const [id, parent] of [
      ['u7', 'u1200'],
      ['u2400', 'u3'],
      ['u600', 'u7'],
      ['u601', 'u2499'],
    ]) {
      editor.run('set-parent', { ids: [id], parent });
      rows.reveal(id);
      const expected = walk(editor.state, () => true);
      for (const start of [0, 510, 1195, 2490]) {
        assert.deepEqual(plain(rows.slice(start, start + 20)), expected.slice(start, start + 20));
        assert.equal(rows.indexOf(expected[start][0]), start);
      }
    }
  });
});

describe('a move in the tree', () => {
  function start(...changes) {
    const editor = createEditor();
    editor.apply([
      add('bn'),
      add('a', { parent: 'bn' }),
      add('b', { parent: 'bn' }),
      add('c', { parent: 'bn' }),
      ...changes,
    ]);
    const rows = follow(editor);
    return { editor, moveOf: (...ids) => new Move(editor.state, rows, ids) };
  }

  it('steps among the siblings, and not past their ends', () => {
    const { moveOf } = start();
    const steps = (...ids) => ['up', 'down', 'in', 'out'].map((step) => moveOf(...ids).destinationOf(step));
    const out = { parent: null, before: undefined };
    assert.deepEqual(steps('a'), [undefined, { parent: 'bn', before: 'c' }, undefined, out]);
    assert.deepEqual(steps('c', 'b'), [{ parent: 'bn', before: 'a' }, undefined, { parent: 'a' }, out]);
    assert.deepEqual(steps('a', 'bn'), [undefined, undefined, undefined, undefined]);
  });

  it('ends in the same order whether or not it names both neighbours', () => {
    for (const [id, before, after, order] of [
      ['c', 'b', 'a', 'acb'],
      ['b', 'c', undefined, 'abc'],
      ['c', 'a', undefined, 'cab'],
    ]) {
      const { editor, moveOf } = start();
      const args = moveOf(id).argumentsFor({ parent: 'bn', before });
      editor.run('set-parent', args);
      assert.deepEqual(
        [
          args.after,
          membersOfUnit(editor.state.present, 'bn')
            .map((unit) => unit.id)
            .join(''),
        ],
        [after, order],
      );
    }
  });

  it('is refused beforehand exactly where the command would refuse it', () => {
    const chain = Array.from({ length: MAX_DEPTH }, (_, level) =>
      add(`n${level}`, level ? { parent: `n${level - 1}` } : {}),
    );
    for (const [parent, code] of [
      ['a', 'parent-cycle'],
      ['n30', 'too-many-levels'],
      ['n29', undefined],
    ]) {
      const { editor, moveOf } = start(...chain);
      assert.equal(moveOf('bn').refusalAt({ parent })?.code, code);
      editor.run('set-parent', { ids: ['bn'], parent });
      assert.equal(editor.state.notice?.summary.code, code);
    }
  });
});

it('pasting under a parent links the copies to it in one step, and their labels follow', () => {
  const editor = createEditor();
  const named = (uniqueDesignation, higherFormation) => ({
    labels: { uniqueDesignation, ...(higherFormation && { higherFormation }) },
  });
  editor.apply([
    add('one', named('1')),
    add('two', named('2')),
    add('coy', { parent: 'one', relationship: 'opcon', ...named('A', '1') }),
    add('pl', { parent: 'coy', ...named('3', 'A/1') }),
  ]);
  editor.run('set-tool', { tool: 'edit' });
  editor.run('select', { ids: ['coy', 'pl'] });
  editor.run('copy');
  editor.run('paste', { parent: 'two' });
  const pasted = formationOf(editor.state.present, editor.state.graphics.get('two')).slice(1);
  assert.deepEqual(
    pasted.map(({ labels, relationship }) => [labels.higherFormation, relationship]),
    [
      ['2', undefined],
      ['A/2', undefined],
    ],
  );
  editor.run('undo');
  assert.equal(editor.state.graphics.size, 4);
});
