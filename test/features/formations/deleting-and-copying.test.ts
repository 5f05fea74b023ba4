import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { supplyPageServices } from '../../../src/editor/page.js';
import { copiedText } from '../../../src/formats/copied-text.js';
import { at, brigade, BRIGADE, deskWith, moveToLayer, treeOf, unit } from './support.js';

/** Gives the desk a page whose user answers with `answer(members)`. */
function asking(desk, answer) {
  const asked = [];
  const askAboutMembers = async (_, members) => (asked.push(members.map(({ id }) => id)), answer(members));
  supplyPageServices(desk.editor, { askAboutMembers });
  return asked;
}

describe('deleting a parent', () => {
  test('keeps the members without a page, under the next superior, which their labels then name', () => {
    const desk = brigade({ A: { labels: { higherFormation: '1' } } })
      .select('1')
      .run('delete');
    assert.equal(treeOf(desk), 'bde(A B C 2(D))');
    assert.equal(desk.state.graphics.get('A').labels.higherFormation, 'bde');
    assert.equal(treeOf(desk.run('undo')), BRIGADE);
  });

  test('puts the members in its own place among its siblings', () => {
    const desk = brigade().run('set-parent', { ids: ['2'], parent: 'bde', before: '1' });
    desk.run('add-subordinate', { parent: '2', name: 'E' }).run('delete', { ids: ['2'] });
    assert.equal(treeOf(desk), 'bde(D E 1(A B C))');
  });

  test('does as the user answers', async () => {
    const answers = [
      [(members) => members, 'bde(2(D))'],
      [() => [], 'bde(A B C 2(D))'],
      [() => undefined, BRIGADE],
    ];
    for (const [answer, tree] of answers) {
      const desk = brigade().select('1');
      const asked = asking(desk, answer);
      await desk.editor.run('delete');
      assert.deepEqual([asked, treeOf(desk)], [[[...'ABC']], tree]);
    }
  });

  test('does not ask if all members are selected, or it is told', () => {
    const desk = brigade();
    const asked = asking(desk, () => undefined);
    desk
      .select('2', 'D')
      .run('delete')
      .tool('navigate')
      .run('delete', { ids: ['1'], members: 'delete' });
    assert.deepEqual([asked, treeOf(desk)], [[], 'bde']);
  });

  for (const layer of [{ locked: true }, { hidden: true }])
    test(`keeps members on a layer that is ${Object.keys(layer)}, and says so`, () => {
      const desk = moveToLayer(brigade(), ['B'], layer).run('delete', { ids: ['1'], members: 'delete' });
      assert.deepEqual([treeOf(desk), desk.state.notice.summary.code], ['bde(B 2(D))', 'passed-over']);
    });

  test('spares the units that joined or left while the question was open', async () => {
    const desk = brigade();
    asking(desk, (members) => {
      const link = (id, parent) => ({ type: 'update', id, fields: { parent } });
      desk.editor.apply([link('A', '2'), link('D', '1'), { type: 'remove', id: 'B' }], { origin: 'remote' });
      desk.select('2');
      return members;
    });
    await desk.editor.run('delete', { ids: ['1'] });
    assert.deepEqual([treeOf(desk), desk.errors], ['bde(D 2(A))', []]);
  });

  test('with its layer leaves the members on other layers', () => {
    const desk = moveToLayer(brigade(), ['1', 'A'], {}).run('remove-layer', { layer: 'other' });
    assert.equal(treeOf(desk), 'bde(B C 2(D))');
  });
});

describe('copies of units', () => {
  test('are under the copies of their parents, or else follow their originals', () => {
    const desk = brigade().run('set-parent', { ids: ['A'], parent: '1' });
    desk.select('1', 'A', 'C').run('copy').run('paste').select('B').run('copy').run('paste-in-place');
    assert.equal(treeOf(desk), 'bde(1(B B C A) 1(C A) 2(D))');
  });

  test('are made so by Duplicate layer too', () => {
    const desk = moveToLayer(brigade(), ['2', 'D', 'A'], {}).run('duplicate-layer', { layer: 'other' });
    assert.equal(treeOf(desk), 'bde(1(A A B C) 2(D) 2(D))');
  });

  test('come back to their place after a cut, with the members that it left', () => {
    const desk = brigade({ A: { relationship: 'opcon', labels: { higherFormation: '1' } } });
    assert.equal(treeOf(desk.select('B').run('cut').run('paste')), BRIGADE);
    assert.equal(treeOf(desk.select('1').run('cut')), 'bde(A B C 2(D))');
    assert.equal(treeOf(desk.run('paste')), BRIGADE);
    const { relationship, labels } = desk.state.graphics.get('A');
    assert.deepEqual([relationship, labels.higherFormation], ['opcon', '1']);
    assert.equal(treeOf(desk.run('paste')).length, `${BRIGADE} 1`.length);
  });

  test('do not take members from an original that undo has brought back', () => {
    assert.equal(treeOf(brigade().select('2').run('cut').run('undo').run('paste')), 'bde(1(A B C) 2(D) 2)');
  });

  test('go through the system’s clipboard, to the top of another overlay or under their parent in the same', async () => {
    const desk = brigade({ 1: { relationship: 'attached' }, A: at(10, 50) });
    let text;
    supplyPageServices(desk.editor, {
      copyToSystemClipboard: (graphics) => (text = copiedText(desk.state, graphics)),
    });
    desk.select('1', 'A', 'B').run('copy');
    const [other, same] = [deskWith([unit('own', undefined)]), brigade()];
    for (const { editor } of [other, same]) await editor.run('paste', { text });
    assert.deepEqual([treeOf(other), treeOf(same)], ['own 1(A B)', 'bde(1(A B C) 1(A B) 2(D))']);
    assert.ok(other.graphics.every(({ relationship }) => relationship === undefined));
    assert.deepEqual([other.state.notice, same.state.notice], [undefined, undefined]);
  });

  test('of a rolled-up symbol are its whole formation, as it is stored', () => {
    const desk = brigade({ A: at(10, 50), B: at(10.01, 50) });
    desk
      .run('inherit-higher-formation', { on: true })
      .run('set-view-options', { rollUp: 'battalion' })
      .select('1');
    assert.ok(desk.state.selected[0].rolledUp);
    assert.equal(treeOf(desk.run('cut')), 'bde(2(D))');
    assert.equal(treeOf(desk.run('paste')), BRIGADE);
    assert.ok(desk.graphics.every(({ rolledUp, labels }) => !rolledUp && !labels.higherFormation));
    assert.equal(desk.graphics.filter(({ geometry }) => geometry).length, 2);
  });
});
