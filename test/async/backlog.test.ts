import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Backlog } from '../../src/async/backlog.js';

const idsOf = (count, prefix = 'u') => Array.from({ length: count }, (_, index) => `${prefix}${index}`);

/** On a clock by which each id takes 10 µs. */
function slowBacklog({ mock }) {
  const clock = { now: 0 };
  mock.method(performance, 'now', () => clock.now);
  const [done, turns] = [[], []];
  let caughtUp;
  const finished = new Promise((resolve) => (caughtUp = resolve));
  const backlog = new Backlog((ids) => {
    clock.now += ids.length / 100;
    done.push(...ids);
    setTimeout(() => turns.push(done.length));
  }, caughtUp);
  return { backlog, clock, done, turns, finished };
}

test('an ordinary change is dealt with at once', (context) => {
  const { backlog, done } = slowBacklog(context);
  backlog.add(idsOf(10_000));
  assert.deepEqual([done.length, backlog.isBehind], [10_000, false]);
});

test('a very large change is dealt with in slices, between which other work gets a turn', async (context) => {
  const { backlog, done, turns, finished } = slowBacklog(context);
  backlog.add(idsOf(50_001));
  assert.deepEqual([done.length, backlog.isBehind], [0, true]);
  await finished;
  assert.deepEqual(done, idsOf(50_001));
  assert.equal(backlog.isBehind, false);
  assert.ok(turns[0] < 10_000);
});

test('finish does what is left of every change, once', async (context) => {
  const { backlog, done } = slowBacklog(context);
  backlog.add(idsOf(30_000));
  await new Promise((resolve) => setTimeout(resolve));
  backlog.add(idsOf(30_000, 'v'));
  backlog.finish();
  assert.deepEqual(done, [...idsOf(30_000), ...idsOf(30_000, 'v')]);
});

test('changes that keep coming do not keep it behind for ever', (context) => {
  const { backlog, clock, done } = slowBacklog(context);
  for (let turn = 0; turn < 3; turn += 1, clock.now += 600) backlog.add(idsOf(30_000));
  assert.deepEqual([done.length, backlog.isBehind], [90_000, false]);
});

test('cancel drops what is waiting, and later changes are dealt with as usual', async (context) => {
  const { backlog, done, finished } = slowBacklog(context);
  backlog.add(idsOf(30_000));
  backlog.cancel();
  assert.equal(backlog.isBehind, false);
  backlog.add(idsOf(30_000, 'v'));
  await finished;
  assert.deepEqual(done, idsOf(30_000, 'v'));
});
