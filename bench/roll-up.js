// What an order of battle costs: a change of parent as the overlay grows, and a zoom with and without roll-up.
import assert from 'node:assert/strict';
import { withBenchPage } from './support/page.js';
import { contest, medianOf } from './support/stage.js';

/** In half levels, from where all the brigades are in view to where one company fills the map. */
const ZOOMS = Array.from({ length: 17 }, (_, step) => 6 + step / 2);

async function reparenting(open, rounds) {
  const sample = (count) => async () => {
    const { call, close } = await open();
    await call('prepare', count, 12, true);
    const edit = await medianOf(15, async () => {
      const [cost, ...parents] = await call('reparent');
      assert.deepEqual(parents, ['u32', 'u1']);
      return cost;
    });
    await close();
    return { edit };
  };
  const compare = await contest({ many: sample(100_000), few: sample(1000) }, rounds);
  const name = 'A re-parent and its undo among 100,000';
  return [{ name, baseline: 'ourselves at 1,000', target: 1 / 2, ...compare('edit', 'many', 'few') }];
}

async function zooming(open, rounds) {
  const sample = (rollUp) => async () => {
    const { call, close } = await open();
    await call('prepare', 100_000, ZOOMS[0], rollUp);
    assert.equal((await call('shownCount')) < 1000, rollUp);
    const steps = [];
    for (const zoom of ZOOMS.slice(1)) steps.push(await call('zoomTo', zoom));
    assert.equal(await call('shownCount'), 100_000);
    for (const zoom of ZOOMS.toReversed().slice(1)) steps.push(await call('zoomTo', zoom));
    await close();
    return { all: steps.reduce((sum, cost) => sum + cost), slowest: Math.max(...steps) };
  };
  const compare = await contest({ on: sample(true), off: sample(false) }, rounds);
  return [
    { name: 'Zooming 100,000 rolled-up units in and out', target: 1, ...compare('all', 'on', 'off') },
    { name: 'The slowest step of that zoom', ...compare('slowest', 'on', 'off') },
  ].map((row) => ({ ...row, baseline: 'ourselves without roll-up' }));
}

export default ({ only = '', rounds = 3 }) =>
  withBenchPage(new URL('pages/roll-up.js', import.meta.url), async (open) => {
    const rows = [];
    for (const [name, part] of Object.entries({ reparenting, zooming }))
      if (new RegExp(only).test(name)) rows.push(...(await part(open, rounds)));
    return rows;
  });
