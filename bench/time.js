// What time costs: a frame of playback, a jump, and an edit that is recorded as a state.
import assert from 'node:assert/strict';
import { median, ratioOf } from './support/compare.js';
import { press, work } from './support/edits.js';
import { contest, medianOf, MIDDLE, rowsOfParts } from './support/stage.js';

const HOUR = 3600;

async function playing(stage, rounds = 5) {
  const sample = (contender) => async () => {
    const { call, close } = await stage(contender, 10_000);
    await call('giveRoutes', 10, 1);
    await call('firstFrame');
    const frames = await call('playFrames', 48);
    await close();
    // The mean counts the first frames, in which we sort out what moves.
    return { frame: frames.reduce((sum, cost) => sum + cost) / frames.length };
  };
  const compare = await contest({ kit: sample('kit'), shared: sample('shared') }, rounds);
  const name = 'A frame of playing 10,000 labelled units, of which 1,000 move';
  const baseline = 'moving ol features with shared icons and text';
  return [{ name, baseline, target: 6, ...compare('frame', 'kit', 'shared') }];
}

async function jumping(stage, rounds = 3) {
  const sample = (every) => async () => {
    const { call, close } = await stage('kit', 100_000);
    await call('giveRoutes', every, 10);
    await call('firstFrame');
    const jumps = (offset) => medianOf(5, (turn) => call('showTime', (((turn * 7) % 9) + 1) * HOUR + offset));
    const costs = {
      toState: await jumps(0),
      between: await jumps(HOUR / 2),
      redraw: await medianOf(5, () => call('redraw')),
    };
    await close();
    return costs;
  };
  const rows = [];
  for (const [every, what] of [
    [10, 'a tenth of them travel'],
    [1, 'all travel'],
  ]) {
    const samples = [];
    while (samples.length < rounds) samples.push(await sample(every)());
    for (const [cost, where] of [
      ['toState', 'to a step'],
      ['between', 'between steps'],
    ]) {
      const of = (name) => samples.map((one) => one[name]);
      rows.push({
        name: `A jump ${where} among 100,000 with 10 states each, ${what}`,
        baseline: 'our own full redraw',
        target: 1 / 2,
        ratio: ratioOf(of('redraw'), of(cost)),
        medians: [median(of(cost)), median(of('redraw'))],
      });
    }
  }
  return rows;
}

async function editing(stage, rounds = 3) {
  const sample = (count) => async () => {
    const tab = await stage('thinned', count);
    const { page, call } = tab;
    await call('giveRoutes', 1, 10);
    await call('firstFrame');
    await call('showTime', 5 * HOUR);
    await call('startEditing');
    await page.mouse.click(...MIDDLE);
    assert.deepEqual(await call('counts'), [count, 1]);
    const before = await call('lastUnit');
    const edit = await medianOf(7, async () => {
      const cost = await work(tab, () => page.keyboard.press('Delete'));
      assert.notDeepEqual((await call('lastUnit')).states, before.states);
      return cost + (await work(tab, () => press(page, 'z')));
    });
    assert.deepEqual(await call('lastUnit'), before);
    await tab.close();
    return { edit };
  };
  const compare = await contest({ many: sample(100_000), few: sample(1000) }, rounds);
  const name = 'A recorded edit and its undo among 100,000 with 10 states each';
  return [{ name, baseline: 'ourselves at 1,000', target: 1 / 2, ...compare('edit', 'many', 'few') }];
}

export default (choice) => rowsOfParts({ playing, jumping, editing }, choice);
