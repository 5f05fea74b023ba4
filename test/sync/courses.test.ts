import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { courseEdits } from '../../src/features/time/course-commands.js';
import { meet, pair, point, unit } from './support.js';

function planners() {
  const fields = {
    startTime: 'PT0S',
    steps: { one: { name: 'One', time: 'PT1H' } },
    courses: { x: { name: 'Left', order: 'a0' } },
  };
  const states = { move: { time: 'PT1H', geometry: point(11, 50) } };
  const people = pair({ type: 'update-settings', fields }, { type: 'add', graphic: unit('a', { states }) });
  for (const { editor } of people) editor.run('go-to-step', { id: 'one' });
  return people;
}

const move = ({ editor }, x) =>
  editor.commit([{ type: 'update', id: 'a', fields: { geometry: point(x, 50) } }]);

describe('courses of action that are shared', () => {
  before(() => courseEdits.load());

  for (const command of ['remove-course', 'adopt-course'])
    it(`keep what one does in a course, and keep it there, while another runs ${command}`, () => {
      for (const order of ['slice', 'toReversed']) {
        const [remover, worker] = planners()[order]();
        worker.editor.run('set-view-options', { course: 'x' });
        move(worker, 12);
        worker.editor.commit([{ type: 'add', graphic: unit('late') }]);
        remover.editor.run(command, { id: 'x' });
        meet(remover, worker);
        const seen = ({ state: { present } }) => [present.graphics.get('a').geometry, present.graphics.size];
        assert.deepEqual(
          [seen(remover), seen(worker)],
          [
            [point(11, 50), 1],
            [point(12, 50), 2],
          ],
        );
        assert.deepEqual(remover.state.settings.courses, { x: { name: 'Left', order: 'a0' } });
        assert.equal(remover.state.notice.summary.code, 'course-back');
      }
    });

  it('keep both a task and a move that two people give one unit in one step', () => {
    for (const order of ['slice', 'toReversed']) {
      const [writer, mover] = planners()[order]();
      writer.editor.run('set-task', { ids: ['a'], step: 'one', task: 'Hold' });
      move(mover, 12);
      meet(writer, mover);
      assert.deepEqual(writer.state.present.graphics.get('a').geometry, point(12, 50));
      assert.deepEqual(
        Object.values(mover.get('a').states).flatMap(({ task }) => task ?? []),
        ['Hold'],
      );
    }
  });
});
