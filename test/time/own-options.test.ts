import assert from 'node:assert/strict';
import { it } from 'node:test';
import { writeOverlay } from '../../src/formats/index.js';
import { plan, unit } from './support.js';

it('a host’s format still gets its own options named “time” and “course”', async () => {
  const { editor } = plan([unit('a', [0, 0])]);
  const format = {
    type: 'format',
    id: 'report',
    options: [{ name: 'time' }, { name: 'course', choices: [{ value: 'true' }, { value: 'magnetic' }] }],
    write: ({ graphics }, { time, course }) => ({
      bytes: new TextEncoder().encode(`${graphics.length} ${time} ${course}`),
      problems: [],
    }),
  };
  const options = { formats: [format], time: true, course: 'magnetic' };
  const { bytes } = await writeOverlay(editor.state, 'report', options);
  assert.equal(new TextDecoder().decode(bytes), '1 true magnetic');
});
