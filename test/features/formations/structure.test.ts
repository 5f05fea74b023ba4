import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { MAX_DEPTH } from '../../../src/model/hierarchy.js';
import { at, brigade, BRIGADE, codesOf, deskWith, infantry, moveToLayer, treeOf, unit } from './support.js';

const higherFormation = (text) => ({ labels: { higherFormation: text } });

describe('set-parent', () => {
  test('keeps the order of the ids, last or before a sibling, as one step in any tool', () => {
    const desk = brigade().tool('navigate');
    desk.run('set-parent', { ids: ['C', 'A'], parent: '2' });
    assert.equal(treeOf(desk), 'bde(1(B) 2(D C A))');
    desk.run('set-parent', { ids: ['A', 'B'], parent: '2', before: 'D' });
    assert.equal(treeOf(desk), 'bde(1 2(A B D C))');
    desk.run('set-parent', { ids: ['A'], parent: '2' });
    assert.equal(treeOf(desk), 'bde(1 2(B D C A))');
    assert.equal(treeOf(desk.run('undo').run('undo').run('undo')), BRIGADE);
  });

  test('takes the selection, and a member goes along under its superior', () => {
    const desk = brigade().select('A', '1').run('set-parent', { parent: '2' });
    assert.equal(treeOf(desk), 'bde(2(D 1(A B C)))');
  });

  test('reorders at the top, where a unit that is added later still comes last', () => {
    const desk = brigade().run('set-parent', { ids: ['2', '1'], parent: null });
    assert.equal(treeOf(desk), 'bde 2(D) 1(A B C)');
    desk.run('set-parent', { ids: ['1'], parent: null, before: 'bde' });
    desk.run('add-subordinate', { parent: null, name: 'new' });
    assert.equal(treeOf(desk), '1(A B C) bde 2(D) new');
  });

  test('counts among the tops the units whose parent goes elsewhere, until it is back', () => {
    const desk = brigade();
    const battalion = desk.state.graphics.get('1');
    assert.equal(treeOf(desk), BRIGADE);
    desk.editor.apply([{ type: 'remove', id: '1' }], { origin: 'remote' });
    assert.equal(treeOf(desk), 'bde(2(D)) A B C');
    desk.editor.apply([{ type: 'add', graphic: battalion }], { origin: 'remote' });
    assert.equal(treeOf(desk), BRIGADE);
  });

  test('makes no undo step for a move to the same place', () => {
    const desk = brigade();
    for (const [id, before] of [
      ['A', 'B'],
      ['B', 'B'],
      ['C', undefined],
    ])
      desk.run('set-parent', { ids: [id], parent: '1', before });
    assert.deepEqual([desk.editor.can('undo'), desk.errors], [false, []]);
  });

  test('a relationship is written in any way, keeps the place, and ends with the parent', () => {
    const desk = brigade();
    const relate = (args) =>
      desk.run('set-parent', { ids: ['A'], parent: '1', ...args }).state.graphics.get('A').relationship;
    assert.equal(relate({ relationship: 'OPCON' }), 'opcon');
    assert.equal(relate({ relationship: 'Organic' }), undefined);
    assert.equal(relate({ relationship: ' direct support' }), 'direct-support');
    assert.equal(treeOf(desk), BRIGADE);
    assert.equal(relate({ before: 'C' }), 'direct-support');
    assert.equal(relate({ parent: '2' }), undefined);
  });

  test('refuses what cannot be, and changes nothing', () => {
    const desk = brigade();
    const line = desk.addLine([
      [0, 0],
      [9, 9],
    ]);
    for (let level = 0; level < MAX_DEPTH; level += 1) desk.add(unit(`x${level}`, `x${level - 1}`));
    const { overlay } = desk;
    const cases = [
      ['unknown-graphic', { ids: ['A', 'none'], parent: '2' }],
      ['unknown-graphic', { ids: ['A'], parent: 'none' }],
      ['not-a-unit', { ids: [line], parent: '2' }],
      ['not-a-unit', { ids: ['A'], parent: line }],
      ['parent-cycle', { ids: ['bde'], parent: 'A' }],
      ['parent-cycle', { ids: ['A'], parent: 'A' }],
      ['too-many-levels', { ids: ['A'], parent: `x${MAX_DEPTH - 1}` }],
      ['unknown-relationship', { ids: ['A'], parent: '2', relationship: 'lent' }],
      ['not-a-sibling', { ids: ['A'], parent: '2', before: 'B' }],
      ['invalid-argument', { ids: ['A'] }],
    ];
    for (const [, args] of cases) assert.equal(desk.editor.run('set-parent', args), false);
    assert.deepEqual(
      codesOf(desk),
      cases.map(([code]) => code),
    );
    assert.deepEqual(desk.overlay, overlay);
  });

  test('finds room between equal keys, and keys that are none', () => {
    for (const keys of [
      ['a5', 'a5', 'a5'],
      ['!', 'a0', 'zz'],
      ['a5', 'a50', 'a50'],
    ])
      for (const [before, tree] of [
        ['A', 'D A B C'],
        ['B', 'A D B C'],
        ['C', 'A B D C'],
      ]) {
        const [A, B, C] = keys.map((memberOrder) => ({ memberOrder }));
        const desk = brigade({ A, B, C }).run('set-parent', { ids: ['D'], parent: '1', before });
        assert.equal(treeOf(desk), `bde(1(${tree}) 2)`);
      }
  });

  test('labels that named the old superiors name the new, and others stay', () => {
    const desk = brigade({
      A: higherFormation('1 Bn'),
      B: higherFormation('1/bde'),
      C: higherFormation('11'),
    });
    const labels = () => [...'ABC'].map((id) => desk.state.graphics.get(id).labels.higherFormation);
    desk.run('set-parent', { ids: ['1'], parent: '2' });
    assert.deepEqual(labels(), ['1 Bn', '1/2', '11']);
    desk.run('set-parent', { ids: [...'ABC'], parent: '2' });
    assert.deepEqual(labels(), ['2', '2/bde', '11']);
    desk.run('set-parent', { ids: [...'ABC'], parent: null });
    assert.deepEqual(labels(), [undefined, undefined, '11']);
  });

  test('restacking does not reorder the tree, and adds nothing to a flat overlay', () => {
    const desk = brigade().select('A').run('bring-to-front').select('2').run('send-to-back');
    assert.deepEqual([desk.graphics[0].id, desk.graphics.at(-1).id, treeOf(desk)], ['2', 'A', BRIGADE]);
    const flat = deskWith([unit('a', undefined), unit('b', undefined)])
      .select('a')
      .run('bring-to-front');
    assert.ok(!('memberOrder' in flat.graphics[1]));
  });
});

describe('add-subordinate', () => {
  test('is one echelon down, without the marks and status of the parent', () => {
    const cases = {
      'SHGAUCA---BH---': 'SHGPUCA----F---',
      [infantry('G')]: infantry('F'),
      [infantry('I')]: infantry('H'),
      [infantry('E')]: infantry('D'),
      [infantry('A')]: infantry('A'),
      [infantry()]: infantry(),
      '10061016161211020000': '10061000151211020000',
    };
    for (const [sidc, expected] of Object.entries(cases)) {
      const desk = deskWith([unit('top', undefined, '-', { sidc })]).run('add-subordinate', {
        parent: 'top',
      });
      assert.equal(desk.state.selected[0].sidc, expected);
    }
  });

  test('is unplaced, last and selected, with its parent’s fill and layer', () => {
    const desk = moveToLayer(brigade({ 1: { ...at(10, 50), style: { fill: 'red', scale: 2 } } }), ['1'], {});
    desk
      .run('set-parent', { ids: ['A'], parent: '1' })
      .select('1')
      .run('add-subordinate', { name: ' E ' });
    const { kind, geometry, style, layer } = desk.state.selected[0];
    assert.deepEqual([kind, geometry, style, layer], ['unit', null, { fill: 'red' }, 'other']);
    assert.equal(treeOf(desk), 'bde(1(B C A E) 2(D))');
  });

  test('takes a code, but not a wrong one or that of a line', () => {
    const desk = brigade().run('add-subordinate', { parent: '2', sidc: 's*gpuca' });
    assert.equal(desk.state.selected[0].sidc, 'SFGPUCA--------');
    for (const sidc of ['10032500001403000000', 'X']) desk.run('add-subordinate', { parent: '2', sidc });
    assert.deepEqual(codesOf(desk), ['not-a-unit-code', 'too-short']);
  });
});

describe('commands on a whole formation', () => {
  test('a duplicate follows its original under another name, and stands clear of it and of other duplicates', async () => {
    const desk = brigade({
      1: { relationship: 'attached' },
      A: { ...at(10, 50), ...higherFormation('1') },
      B: at(10.02, 50),
    });
    await desk.editor.run('duplicate-formation', { id: '1' });
    assert.deepEqual(
      desk.state.selected.map(({ relationship }) => relationship),
      ['attached'],
    );
    await desk.editor.run('duplicate-formation', { id: '1' });
    assert.equal(treeOf(desk), 'bde(1(A B C) 1 (2)(A B C) 1 (3)(A B C) 2(D))');
    const placed = desk.graphics.filter(({ geometry }) => geometry);
    const across = placed.map(({ geometry }) => desk.pixelOf(geometry.coordinates)[0]);
    assert.ok(across.slice(1).every((x, index) => x - across[index] > 60));
    assert.deepEqual(
      placed.flatMap(({ labels }) => labels.higherFormation ?? []),
      ['1', '1 (2)', '1 (3)'],
    );
    assert.equal(treeOf(desk.run('undo').run('undo')), BRIGADE);
  });

  test('a duplicate has the locked members too', async () => {
    const desk = moveToLayer(brigade(), ['D'], { locked: true });
    await desk.editor.run('duplicate-formation', { id: '2' });
    assert.equal(treeOf(desk), 'bde(1(A B C) 2(D) 2 (2)(D))');
    assert.equal(desk.state.notice.summary.code, 'copies-on-other-layer');
  });

  test('selecting and zooming work read-only, and say what they leave out', async () => {
    const desk = moveToLayer(brigade({ A: at(10, 50), B: at(11, 51) }), ['C'], { locked: true });
    desk.editor.set({ readonly: true });
    await desk.editor.run('select-formation', { ids: ['1'] });
    assert.deepEqual(
      [[...desk.state.selection], desk.state.notice.summary.code],
      [['1', 'A', 'B'], 'passed-over'],
    );
    await desk.editor.run('zoom-to-formation', { id: 'bde' });
    assert.deepEqual(desk.view.fitted, [
      [10, 50],
      [11, 51],
    ]);
    assert.equal(await desk.editor.run('zoom-to-formation', { id: '2' }), false);
    assert.deepEqual(codesOf(desk), ['formation-not-placed']);
  });
});
