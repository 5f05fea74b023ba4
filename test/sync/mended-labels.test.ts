import assert from 'node:assert/strict';
import { it } from 'node:test';
import { meet, pair, steppingClock, unit } from './support.js';

const adding = (id, parent, higherFormation = parent) => ({
  type: 'add',
  graphic: unit(id, { parent, labels: { uniqueDesignation: id, higherFormation } }),
});
const brigade = () => pair(adding('bde'), adding('1', 'bde'), adding('2', 'bde'), adding('B', '2', '2/bde'));
const moving = (person, id, parent) => person.run('set-parent', { ids: [id], parent });

/** The labels of 1, 2 and B, once both have heard all. */
function agreedLabels(ann, bob) {
  meet(ann, bob);
  meet(ann, bob);
  assert.deepEqual(ann.overlay, bob.overlay);
  return ['1', '2', 'B'].map((id) => ann.get(id)?.labels.higherFormation);
}

it('labels go back with a move that a mend undoes, and return with it', (context) => {
  steppingClock(context);
  const [ann, bob] = brigade();
  assert.deepEqual(agreedLabels(moving(ann, '1', '2'), moving(bob, '2', '1')), ['2', 'bde', '2/bde']);
  assert.equal(bob.state.notice.summary.code, 'shared-move-undone');
  assert.deepEqual(agreedLabels(ann.run('undo'), bob), ['bde', '1', '2/1']);
});

it('labels follow a unit whose new parent was deleted meanwhile', () => {
  const [ann, bob] = brigade();
  assert.deepEqual(agreedLabels(ann.run('delete', { ids: ['1'] }), moving(bob, '2', '1')), [
    undefined,
    'bde',
    '2/bde',
  ]);
});

it('an undo that cannot take a move back leaves its labels too', () => {
  const [ann, bob] = brigade();
  meet(moving(ann, 'B', '1'), bob);
  meet(ann, moving(bob, '2', 'B'));
  assert.deepEqual(agreedLabels(ann.run('undo'), bob), ['bde', 'B', '1/bde']);
  assert.deepEqual([ann.get('B').parent, ann.state.notice.summary.code], ['1', 'move-outdated']);
});
