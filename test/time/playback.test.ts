import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { toolInputOf } from '../../src/editor/internals.js';
import { playback, playerCode } from '../../src/features/time/playback.js';
import { readableMoment } from '../../src/features/time/resting-time.js';
import { intervalFor, nearestRound, roundBetween } from '../../src/features/time/round-times.js';
import { describeSpeed, speedOf } from '../../src/features/time/speeds.js';
import { DAY, HOUR, MINUTE } from '../../src/model/time/times.js';
import { plan, point, unit } from './support.js';

/** The plan of three hours, with a clock and frames that the test moves. */
async function playing(test) {
  await playerCode.load();
  const made = plan([unit('a', [10, 50])]);
  const frames = new Map();
  let [now, count] = [0, 0];
  test.mock.method(performance, 'now', () => now);
  globalThis.requestAnimationFrame = (run) => (frames.set((count += 1), run), count);
  globalThis.cancelAnimationFrame = (id) => void frames.delete(id);
  test.after(() => {
    delete globalThis.requestAnimationFrame;
    delete globalThis.cancelAnimationFrame;
  });
  function pass(milliseconds, frame = 10) {
    for (const end = now + milliseconds; now < end;) {
      now += frame;
      for (const [id, run] of [...frames]) if (frames.delete(id)) run(now);
    }
  }
  const { editor } = made;
  editor.run('play');
  return { ...made, pass, frames, minutes: () => editor.state.present.moment / MINUTE };
}

describe('playing', () => {
  it('shows the layers of a step from its time until the next step', async (test) => {
    const { editor, pass, minutes } = await playing(test);
    const [{ id }] = editor.state.layers;
    await editor.run('edit-step', { id: 'one', layers: { [id]: { hidden: true } } });
    editor.run('play');
    const seen = [6000, 12_000, 12_000].map((milliseconds) => {
      pass(milliseconds, 1000);
      return [minutes(), editor.state.shown.graphics.size];
    });
    assert.deepEqual(seen, [
      [30, 1],
      [90, 0],
      [150, 1],
    ]);
    assert.deepEqual(editor.state.viewOptions.layers, {});
  });

  it('follows real time whatever the frames, stops at the end, and then starts again', async (test) => {
    const { editor, pass, frames, minutes } = await playing(test);
    pass(1000);
    pass(1000, 250);
    assert.equal(minutes(), 10);
    pass(40_000, 500);
    assert.deepEqual([minutes(), frames.size], [180, 0]);
    editor.run('play');
    pass(200);
    assert.equal(minutes(), 1);
  });

  it('loops at the chosen speed, read-only, and changes nothing', async (test) => {
    const { editor, pass, minutes } = await playing(test);
    const heard = new Set();
    editor.set({ readonly: true });
    editor.subscribe(({ type }) => heard.add(type));
    editor.run('set-playback', { speed: 3600, loop: true });
    pass(3500, 100);
    assert.equal(minutes(), 180);
    pass(1100, 100);
    assert.equal(minutes(), 30);
    assert.ok(!heard.has('change') && !heard.has('unsaved') && !heard.has('error'));
    assert.equal(editor.run('set-playback', { speed: 0 }), false);
    editor.run('set-playback', { speed: null });
    assert.equal(speedOf(editor), 300);
  });

  it('comes to rest on a round time, or on a step that is close', async (test) => {
    const { editor, pass, frames, minutes } = await playing(test);
    pass(1030);
    assert.deepEqual([minutes(), readableMoment(editor) / MINUTE], [5.15, 5]);
    editor.run('pause');
    assert.deepEqual([minutes(), frames.size], [5, 0]);
    editor.run('play');
    pass(10_920);
    editor.run('pause');
    assert.equal(minutes(), 60);
  });

  it('pauses before an edit, which is recorded at a round time', async (test) => {
    const { pass, frames, edit, stored } = await playing(test);
    pass(2030);
    edit('a', { geometry: point(11, 50) });
    assert.deepEqual(
      [Object.values(stored('a').states).map(({ time }) => time), frames.size],
      [['PT10M'], 0],
    );
  });

  it('pauses at a press on the map, unless that is only for looking', async (test) => {
    const { editor, frames } = await playing(test);
    const view = { toPosition: () => undefined };
    for (const [tool, running] of [
      ['navigate', 1],
      ['edit', 0],
    ]) {
      editor.run('set-tool', { tool });
      toolInputOf(editor).input({ type: 'down', pixel: [0, 0], time: 0 }, view);
      assert.equal(frames.size, running, tool);
    }
  });

  it('stays where anything else puts the time', async (test) => {
    const { editor, pass, frames, minutes } = await playing(test);
    pass(100);
    editor.run('go-to-step', { id: 'two' });
    assert.deepEqual([minutes(), frames.size, editor.can('play')], [120, 0, true]);
  });

  it('leaves no frame waiting once the service is stopped or the map is gone', async (test) => {
    const { editor, pass, frames } = await playing(test);
    const restore = editor.extend([{ type: 'service', id: playback.id, start() {} }]);
    assert.equal(frames.size, 0);
    restore();
    const detach = toolInputOf(editor).attach({});
    editor.run('play');
    pass(20);
    assert.equal(frames.size, 1);
    detach();
    pass(10);
    assert.equal(frames.size, 0);
  });

  it('takes about half a minute for a plan, a war or a century', () => {
    for (const [days, count, unit] of [
      [90, 3, 'day'],
      [36_525, 5, 'year'],
    ]) {
      const { editor } = plan();
      editor.run('add-step', { time: `P${days}D` });
      const { speed, ...words } = describeSpeed(speedOf(editor));
      assert.deepEqual(words, { count, unit });
    }
  });
});

describe('round times', () => {
  const between = (from, to, least, zone) =>
    roundBetween(Date.parse(from), Date.parse(to), intervalFor(least, { zone }), { zone }).map((moment) =>
      new Date(moment).toISOString().slice(0, 19),
    );

  it('follow the clock of the zone, in 1815 too', () => {
    assert.deepEqual(between('1815-06-18T09:00Z', '1815-06-18T15:00Z', 3 * HOUR, '+05:30'), [
      '1815-06-18T09:30:00',
      '1815-06-18T12:30:00',
    ]);
    assert.deepEqual(between('1815-06-17T12:00Z', '1815-06-18T12:00Z', DAY, 'Europe/Brussels'), [
      '1815-06-17T23:42:30',
    ]);
  });

  it('go on through both changes of the clocks', () => {
    for (const day of ['2024-03-31', '2024-10-27'])
      for (const least of [15 * MINUTE, HOUR])
        assert.equal(
          between(`${day}T00:00Z`, `${day}T03:00Z`, least, 'Europe/Berlin').length,
          (3 * HOUR) / least + 1,
        );
  });

  it('begin anew with each month, and count from H-hour in a plan', () => {
    const days = between('1982-04-20', '1982-05-09', 7 * DAY, 'UTC').map((date) => date.slice(5, 10));
    assert.deepEqual(days, ['04-22', '05-01', '05-08']);
    const reckoning = { hHour: 7 * MINUTE };
    assert.equal(nearestRound(-50 * MINUTE, intervalFor(HOUR, reckoning), reckoning), -53 * MINUTE);
  });
});
