// Drives bench/pages/units.js from Node, with a real mouse and keys.
import { interleave, median, ratioOf } from './compare.js';
import { withBenchPage } from './page.js';
import { codesOf, mapSize } from './scenes.js';

export const MIDDLE = [mapSize.width / 2, mapSize.height / 2];
const SIDE_WIDTH = 320;

/** Calls `use(stage)`, where `stage(contender, count, kind)` gives a fresh page whose map is still empty. */
const withStage = (use) =>
  withBenchPage(
    new URL('../pages/units.js', import.meta.url),
    (open) =>
      use(async (contender, count, kind = 'land') => {
        const tab = await open();
        await tab.call('prepare', contender, codesOf(kind), count);
        return tab;
      }),
    { width: mapSize.width + SIDE_WIDTH, height: mapSize.height },
  );

export async function medianOf(times, cost) {
  const costs = [];
  while (costs.length < times) costs.push(await cost(costs.length));
  return median(costs);
}

/** Holds a slider, and gives the milliseconds from a move of it to the pixels. */
export async function sliderStep({ page, call }, name, steps) {
  const [x, y] = await call('thumbOf', name);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await call('rest');
  const cost = await medianOf(steps, async (step) => {
    await call('expect', 'input');
    await page.mouse.move(x + 5 * (step + 1), y);
    return call('outcome');
  });
  await call('dropSlider');
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await call('rest');
  return cost;
}

/**
 * Interleaves contenders that each give costs by name. In the resulting `compare(cost, ours, ...others)`,
 * the baseline is whichever of the others is best in each round.
 */
export async function contest(contenders, rounds) {
  const samples = await interleave(contenders, { rounds, warmUp: 0 });
  return (cost, ours, ...others) => {
    const own = samples[ours].map((sample) => sample[cost]);
    const best = own.map((_, round) => Math.min(...others.map((other) => samples[other][round][cost])));
    return { ratio: ratioOf(best, own), medians: [median(own), median(best)] };
  };
}

/** The rows of the parts whose names match `only`. */
export async function rowsOfParts(parts, { only = '', rounds }) {
  return withStage(async (stage) => {
    const rows = [];
    for (const [name, part] of Object.entries(parts))
      if (new RegExp(only).test(name)) rows.push(...(await part(stage, rounds)));
    return rows;
  });
}
