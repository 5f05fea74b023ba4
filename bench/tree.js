// The tree among 100,000 units, beside the same tree among 1,000. A ratio of 1 means that the size makes no difference.
import { interleave, median, ratioOf } from './support/compare.js';
import { withBenchPage } from './support/page.js';

const WORK = [
  ['scroll', 'a frame of scrolling', 0.5],
  ['reparent', 'a re-parent', 0.5],
  ['undo', 'the undo of a re-parent', 0.5],
  ['reorder', 'a step down among the siblings', 0.5],
  ['move', 'moving 100 units on the map', 0.5],
];

export default ({ only = '', rounds = 5 }) =>
  withBenchPage(new URL('pages/tree.js', import.meta.url), async (open) => {
    const rows = [];
    for (const shape of ['deep', 'flat'].filter((name) => name.includes(only))) {
      const [small, large] = [await open(), await open()];
      await small.call('show', 1000, shape);
      await large.call('show', 100_000, shape);
      for (const [work, name, target] of WORK) {
        const { baseline, ours } = await interleave(
          { baseline: () => small.call(work, 8), ours: () => large.call(work, 8) },
          { rounds },
        );
        rows.push({
          name: `${name}, in a ${shape} tree of 100,000`,
          baseline: 'one of 1,000',
          ratio: ratioOf(baseline, ours),
          medians: [median(ours), median(baseline)],
          target,
        });
      }
      await Promise.all([small.close(), large.close()]);
    }
    return rows;
  });
