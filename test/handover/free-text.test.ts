import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pagesOf } from '../../src/elements/briefing/pages.js';
import { english } from '../../src/elements/phrases/en/index.js';
import { handoverOf } from '../../src/handover/choice.js';
import { mentionsOfLeftOut } from '../../src/handover/mentions.js';
import { plan, unit } from '../time/support.js';

const named = (id, name, sidc = 'SHGPUCI--------') =>
  unit(id, [0, 0], { sidc, labels: { uniqueDesignation: name } });

const OWN = { sides: ['friend'] };

async function exercise() {
  const enemy = [named('foe', 'KRAKEN'), named('letter', 'A'), named('namesake', 'Tanks')];
  const { editor } = plan([...enemy, named('tanks', 'Tanks', 'SFGPUCI--------')]);
  const tasks = [
    { id: 'foe', step: 'one', task: 'Ambush' },
    { id: 'tanks', step: 'one', task: 'Fix Kraken’s flank' },
    { id: 'tanks', step: 'two', task: 'Take a bridge at Krakenburg' },
    { id: 'tanks', step: 'three', task: 'Tanks rest' },
  ];
  await editor.run('set-tasks', { tasks });
  return editor;
}

describe('free text in a part', () => {
  it('is pointed out where it holds a whole name that only a left-out graphic has', async () => {
    const editor = await exercise();
    await editor.run('edit-step', { id: 'two', notes: 'KRAKEN withdraws.' });
    const found = (lists) =>
      mentionsOfLeftOut(handoverOf(editor, lists).overlay, editor.state.graphics).map(
        ({ owner, text }) => `${owner}: ${text}`,
      );
    assert.deepEqual(found({}), []);
    assert.deepEqual(found(OWN), ['Tanks: Fix Kraken’s flank']);
    assert.deepEqual(found({ ...OWN, withNotes: true }), [
      'Tanks: Fix Kraken’s flank',
      'two: KRAKEN withdraws.',
    ]);
  });

  it('puts the tasks that are handed over under a page’s notes, and the date in its heading', async () => {
    const editor = await exercise();
    await editor.run('edit-step', { id: 'one', notes: 'Go.' });
    await editor.run('set-time-settings', { hHour: '2027-03-14T05:30:00Z' });
    const first = (lists) => pagesOf({ editor, phrases: english }, handoverOf(editor, lists), {})[0].text;
    assert.equal(first({}).notes, 'Go.\n\nTasks\n• Tanks: Fix Kraken’s flank\n• KRAKEN: Ambush');
    assert.equal(first(OWN).notes, 'Tasks\n• Tanks: Fix Kraken’s flank');
    assert.equal(first({}).time, 'H+1 · 14 Mar 2027 06:30');
  });
});
