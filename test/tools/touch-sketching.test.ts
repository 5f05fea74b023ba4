import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Desk } from '../support/desk.js';
import { enter, pixelsOf, tipsOf } from './support.js';

const TOUCH = { touch: true };
const THREE = [
  [0, 0],
  [100, 0],
  [100, 50],
];
const taps = (desk, ...pixels) => pixels.reduce((_, [x, y]) => desk.click(x, y, TOUCH), desk);

function drawn(desk) {
  return JSON.stringify([desk.feedback, desk.editor.preview], (key, value) =>
    key === 'id' ? undefined : value,
  );
}

describe('sketching with a finger', () => {
  for (const tool of ['line', 'polygon', 'measure'])
    it(`leaves nothing of a tap that is undone, in the ${tool} tool`, () => {
      const desk = taps(new Desk().tool(tool), ...THREE);
      const before = drawn(desk);
      assert.notEqual(drawn(taps(desk, [300, 300])), before);
      assert.equal(drawn(desk.run('undo')), before);
      assert.deepEqual(desk.errors, []);
    });

  it('reads out the leg that was just drawn', () => {
    const desk = new Desk().tool('line');
    const readings = THREE.map((pixel) => tipsOf(taps(desk, pixel)));
    assert.deepEqual(readings, [[], ['1000 m · 90°'], ['500 m · 180°']]);
    assert.deepEqual(tipsOf(desk.run('undo')), ['1000 m · 90°']);
  });

  it('still takes a typed leg', () => {
    const desk = taps(new Desk().tool('line'), [0, 0]);
    desk.run('set-tool-field', { field: 'length', value: 2000 });
    assert.deepEqual(tipsOf(desk), ['2000 m · 90°']);
    assert.deepEqual(pixelsOf(enter(desk, {}).key('Enter')).at(-1), [200, 0]);
  });

  it('does not follow a finger that pinches or pans', () => {
    const desk = taps(new Desk().tool('line'), ...THREE);
    const before = drawn(desk);
    assert.equal(drawn(desk.cancelPointer().move(300, 300, TOUCH)), before);
  });

  it('goes on following a mouse after undo', () => {
    const desk = taps(new Desk().tool('line'), [0, 0]).click(100, 0).move(0, 70);
    assert.deepEqual(tipsOf(desk.run('undo')), ['700 m · 180°']);
  });
});

it('the hint of Navigate names Place and Edit only while they can be chosen', () => {
  const { editor } = new Desk().tool('navigate');
  assert.match(editor.state.hint.message, /Place or Edit/);
  editor.set({ readonly: true });
  assert.equal(editor.state.hint.message, 'Drag to pan and scroll to zoom.');
  editor.set({ readonly: false });
  assert.match(editor.state.hint.message, /Place or Edit/);
});
