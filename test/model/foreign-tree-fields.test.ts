// Before the order of battle, a program could keep data of its own under the names that it now uses.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { shownOverlay } from '../../src/core.js';
import { mergeRecords } from '../../src/document/merge-records.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { graphicKey, recordsOf } from '../../src/model/records.js';
import { applyEdit, diffRecords } from '../../src/storage/entries.js';
import { at, deskWith, treeOf, unit } from '../features/formations/support.js';
import { overlayOf, unit as storedUnit } from '../shown/formations.js';

const VALUES = [5, 'x y', '', true, [1], {}, { a: null }, { a: 1, b: null }, { toString: 1 }];
const FIELDS = ['resources', 'parent', 'relationship', 'memberOrder', 'rolledUp'];
const update = (fields) => [{ type: 'update', id: 'A', fields }];
const line = { type: 'personnel', name: 'Officers', authorized: 4 };

describe('another program’s data under the names of the order of battle', () => {
  it('is saved, opened and loaded whole', async () => {
    const graphics = FIELDS.flatMap((field) =>
      VALUES.map((value, index) => unit(field + index, undefined, '-', { ...at(10, 50), [field]: value })),
    );
    const { bytes } = await writeOverlay(deskWith(graphics).overlay);
    const { state } = deskWith((await readOverlay(bytes)).overlay.graphics);
    for (const field of FIELDS)
      assert.deepEqual(
        VALUES.map((_, index) => state.graphics.get(field + index)[field]),
        VALUES,
      );
  });

  it('replaces `resources` whole in a patch, its event, its undo and the draft', () => {
    const values = [{ fuel: 1, water: 2 }, { fuel: 1 }, { water: null, oil: 3 }, {}, [1], { fuel: 2 }];
    const { editor, state } = deskWith([unit('A')]);
    const told = [];
    editor.subscribe((news) => news.type === 'change' && told.push(news.changes[0].fields.resources));
    for (const resources of values) {
      const before = state.graphics.get('A');
      editor.apply(update({ resources }));
      const [edit] = diffRecords(new Map([[graphicKey('A'), state.graphics.get('A')]]), () => before);
      assert.deepEqual(applyEdit(before, edit).record.resources, resources);
    }
    assert.deepEqual(told, values);
    for (const resources of values.toReversed()) {
      assert.deepEqual(state.graphics.get('A').resources, resources);
      editor.run('undo');
    }
    assert.equal(state.graphics.get('A').resources, undefined);
  });

  it('stays beside lines that are added and removed', () => {
    const { editor, state } = deskWith([unit('A', undefined, '-', { resources: { fuel: 1, oil: null } })]);
    editor.apply(update({ resources: { key: line } }));
    assert.deepEqual(state.graphics.get('A').resources, { fuel: 1, oil: null, key: line });
    editor.run('undo');
    assert.deepEqual(state.graphics.get('A').resources, { fuel: 1, oil: null });
  });

  it('is kept when both sides of a merge have changed it', () => {
    const [base, mine, theirs] = [[1], [2], [3]].map((resources) =>
      recordsOf(overlayOf([storedUnit('A', undefined, [0, 0], { resources })])),
    );
    const { records, conflicts } = mergeRecords(base, mine, theirs);
    assert.deepEqual([records.get(graphicKey('A')).resources, conflicts[0].fields], [[2], ['resources']]);
  });

  it('is in a duplicate', () => {
    const own = { parent: 7, relationship: 'ally', rolledUp: 3 };
    const { state } = deskWith([unit('A', undefined, '-', { ...at(10, 50), ...own })])
      .select('A')
      .run('duplicate-layer', { id: 'default' });
    const { parent, relationship, rolledUp } = [...state.graphics].find(({ id }) => id !== 'A');
    assert.deepEqual({ parent, relationship, rolledUp }, own);
  });

  it('does not disturb the order of members', () => {
    const members = [9, true, 1].map((memberOrder, index) => unit('ABC'[index], 'Bn', '-', { memberOrder }));
    assert.equal(treeOf(deskWith([unit('Bn'), ...members])), 'Bn(A B C)');
  });

  it('is never shown as a count of members', () => {
    const desk = deskWith([unit('A', undefined, '-', { ...at(10, 50), rolledUp: 3 }), unit('B')]);
    const counts = ({ graphics }) => [...graphics].map(({ rolledUp }) => rolledUp);
    desk.editor.apply([{ type: 'update', id: 'B', fields: { rolledUp: 7 } }]);
    assert.deepEqual(counts(desk.state), [3, 7]);
    for (const shown of [desk.state.shown, shownOverlay(desk.overlay)])
      assert.deepEqual(counts(shown), [undefined, undefined]);
    desk
      .run('set-parent', { ids: ['A'], parent: 'B' })
      .run('set-view-options', { formations: { B: { open: true } } });
    assert.deepEqual(counts(desk.state.shown), [undefined, undefined]);
  });
});
