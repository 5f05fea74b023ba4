import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { parentSearch } from '../../src/elements/formation-editor/parent-search.js';
import { unitNamed } from '../../src/elements/table/link-columns.js';
import { resourceEdits } from '../../src/features/formations/resource-commands.js';
import { formationOf } from '../../src/model/hierarchy.js';
import { resourcesOf, totalsOf } from '../../src/model/resources.js';
import { unitName } from '../../src/model/unit-name.js';
import { Desk } from '../support/desk.js';

function deskWith(...rows) {
  const desk = new Desk();
  for (const [id, parent, name = id] of rows)
    desk.add({ id, parent, sidc: 'SFGPUCI--------', geometry: null, labels: { uniqueDesignation: name } });
  return desk;
}

describe('resources', () => {
  before(() => resourceEdits.load());
  const linesOf = ({ state }, id) => resourcesOf(state.graphics.get(id)).map(([, line]) => line);

  it('are added, changed and removed, each in one step', () => {
    const desk = deskWith(['a']);
    desk.run('add-resource', { id: 'a', type: 'supplies', name: ' Fuel ', authorized: 2.5, measure: 't' });
    const [key] = Object.keys(desk.state.graphics.get('a').resources);
    desk.run('set-resource', { id: 'a', key, onHand: 0, measure: null });
    const changed = [{ type: 'supplies', name: 'Fuel', authorized: 2.5, onHand: 0 }];
    assert.deepEqual(linesOf(desk, 'a'), changed);
    assert.equal(desk.run('remove-resource', { id: 'a', key }).state.graphics.get('a').resources, undefined);
    assert.deepEqual(linesOf(desk.run('undo'), 'a'), changed);
    assert.deepEqual([linesOf(desk.run('undo'), 'a')[0].measure, desk.errors], ['t', []]);
  });

  it('refuse what makes no sense, and change nothing', () => {
    const desk = deskWith(['a']).run('add-resource', { id: 'a', type: 'equipment', name: 'M1 A2' });
    desk.add({ id: 'old', sidc: 'SFGPUCI--------', geometry: null, resources: ['theirs'] });
    const { overlay } = desk;
    for (const [args, code] of [
      [{ authorized: -1 }, 'amount-out-of-range'],
      [{ onHand: 1e10 }, 'amount-out-of-range'],
      [{ onHand: NaN }, 'invalid-argument'],
      [{ authorized: '4' }, 'invalid-argument'],
      [{ authorized: 1.5 }, 'amount-not-whole'],
      [{ name: ' ' }, 'resource-unnamed'],
      [{ name: 'm1a2' }, 'duplicate-resource'],
      [{ type: 'morale' }, 'invalid-argument'],
      [{ id: 'old' }, 'foreign-resources'],
    ]) {
      desk.editor.run('add-resource', { id: 'a', type: 'equipment', name: 'Truck', ...args });
      assert.equal(desk.errors.pop()?.code, code);
    }
    desk.editor.run('set-resource', { id: 'a', key: 'toString', onHand: 1 });
    assert.deepEqual([desk.errors.pop().code, desk.overlay], ['unknown-resource', overlay]);
  });

  it('sum up the tree without rounding noise, whatever the case and spaces', () => {
    const desk = deskWith(['top'], ['a', 'top'], ['b', 'a'], ['other']);
    const add = (id, name, amounts) => desk.run('add-resource', { id, type: 'supplies', name, ...amounts });
    add('top', 'Diesel fuel', { authorized: 0.1, measure: 't' });
    add('b', 'diesel  FUEL', { authorized: 0.2, onHand: 0, measure: 'T' });
    add('a', 'Diesel fuel', { onHand: 40, measure: 'l' });
    add('other', 'Diesel fuel', { authorized: 9, measure: 't' });
    assert.deepEqual(totalsOf(formationOf(desk.state.present, desk.state.graphics.get('top'))), [
      { type: 'supplies', name: 'Diesel fuel', measure: 't', authorized: 0.3, onHand: 0.1 },
      { type: 'supplies', name: 'Diesel fuel', measure: 'l', authorized: 0, onHand: 40 },
    ]);
    const tenth = { resources: { a: { type: 'supplies', name: 'Water', authorized: 0.1 } } };
    assert.equal(totalsOf(Array(9_999).fill(tenth))[0].onHand, 999.9);
  });

  it('pass over stored values of another shape', () => {
    const good = { type: 'personnel', name: 'Officers', authorized: 5 };
    const lines = {
      a: 3,
      b: { ...good, type: 'x' },
      c: { ...good, onHand: '2' },
      d: { ...good, name: 1 },
      good,
    };
    assert.deepEqual(resourcesOf({ resources: lines }), [['good', good]]);
    for (const resources of ['text', 7, [good], undefined]) assert.deepEqual(resourcesOf({ resources }), []);
  });
});

describe('finding a parent by name', () => {
  const companies = Array.from({ length: 30 }, (_, at) => [
    [`${at + 1}-7`, 'bde'],
    [`a${at + 1}`, `${at + 1}-7`, 'A'],
  ]);
  const brigade = () =>
    deskWith(['bde', undefined, 'Armée'], ...companies.flat(), ['moved', 'a1'], ['own', 'moved', 'A']);

  it('lists the best matches first, and never the moved unit or its members', () => {
    const find = parentSearch(brigade().state.present, new Set(['moved']), unitName);
    const ids = (text) => find(text).units.map(({ id }) => id);
    assert.deepEqual([ids('a')[0], ids('a').length, find('a').more], ['a1', 20, 11]);
    for (const text of ['A 2-7', 'a/2-7']) assert.deepEqual(ids(text), ['a2', 'a12', 'a22']);
    assert.deepEqual([ids('armee'), ids('moved'), ids('(')], [['bde'], [], []]);
  });

  it('takes a name in the table only if it means one unit', () => {
    const { state } = brigade();
    assert.deepEqual(
      ['a / 2-7', 'ARMEE', 'A/moved/A'].map((text) => unitNamed(state, text).id),
      ['a2', 'bde', 'own'],
    );
    assert.throws(() => unitNamed(state, 'A'), {
      code: 'several-units-named',
      params: { name: 'A', count: 31 },
    });
    assert.throws(() => unitNamed(state, 'Z'), { code: 'no-unit-named' });
  });
});
