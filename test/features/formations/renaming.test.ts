import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { deskWith, moveToLayer, unit } from './support.js';

const under = (id, parent, higherFormation) => unit(id, parent, '-', { labels: { higherFormation } });
const battalion = () =>
  deskWith([
    unit('bn', undefined, '-', { labels: { uniqueDesignation: '1-7 Inf' } }),
    under('A', 'bn', '1-7 Inf'),
    under('B', 'bn', '1-7'),
    under('C', 'bn', 'TF Iron'),
    under('1', 'A', 'A/1-7 Inf'),
  ]);
const labelsOf = ({ state }) =>
  ['A', 'B', 'C', '1'].map((id) => state.graphics.get(id).labels.higherFormation);
const BEFORE = ['1-7 Inf', '1-7', 'TF Iron', 'A/1-7 Inf'];
const RENAMED = ['2-8', '2-8', 'TF Iron', 'A/2-8'];

describe('renaming a parent', () => {
  it('changes the labels that named it, in the same undo step', () => {
    for (const [command, args] of [
      ['set-name', { id: 'bn', name: '2-8' }],
      ['set-label', { field: 'uniqueDesignation', text: '2-8' }],
      ['update-graphic', { id: 'bn', fields: { labels: { uniqueDesignation: '2-8' } } }],
    ]) {
      const desk = battalion().select('bn');
      assert.deepEqual(labelsOf(desk.run(command, args)), RENAMED);
      assert.deepEqual(labelsOf(desk.run('undo')), BEFORE);
    }
  });

  it('keeps a shortened name that still fits', () => {
    const desk = battalion().run('set-name', { id: 'bn', name: '1-7 Cav' });
    assert.deepEqual(labelsOf(desk), ['1-7 Cav', '1-7', 'TF Iron', 'A/1-7 Cav']);
  });

  it('follows a name that is deleted and typed again', () => {
    const desk = battalion().select('bn');
    const type = (...texts) =>
      texts.forEach((text) => desk.run('set-label', { field: 'uniqueDesignation', text, group: 'box' }));
    type('1-7', '1', '', 'T', 'TF', '', '2', '2-8');
    assert.deepEqual(labelsOf(desk), RENAMED);
    type('', '1-7 Inf');
    assert.deepEqual(labelsOf(desk), BEFORE);
  });

  it('leaves a locked member, a label that is set with it, and a host’s own change alone', () => {
    const desk = moveToLayer(battalion(), ['B'], { locked: true });
    const fieldsById = {
      bn: { labels: { uniqueDesignation: '2-8' } },
      A: { labels: { higherFormation: 'X' } },
    };
    assert.deepEqual(labelsOf(desk.run('update-graphics', { fieldsById })), ['X', '1-7', 'TF Iron', 'A/2-8']);
    desk.editor.apply([{ type: 'update', id: 'bn', fields: { labels: { uniqueDesignation: '3' } } }]);
    assert.equal(labelsOf(desk).at(-1), 'A/2-8');
  });
});
