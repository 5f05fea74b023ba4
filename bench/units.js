// Up to 10,000 units, with every label written, against the two usual ways of drawing them.
import { contest, medianOf, rowsOfParts, sliderStep } from './support/stage.js';

const BAKED = 'an ol VectorLayer with an icon per unit';
const SHARED = 'an ol VectorLayer with shared icons and text';

/** In a fresh page each time, so that no first frame finds a warm cache. */
const sampler = (stage, count, measure, kind) => (contender) => async () => {
  const tab = await stage(contender, count, kind);
  const costs = { firstFrame: await tab.call('firstFrame'), ...(await measure(tab)) };
  await tab.close();
  return costs;
};

const drawing = (kind, what) =>
  async function (stage, rounds = 5) {
    const redraws = async ({ call }) => ({ redraw: await medianOf(3, () => call('redraw')) });
    const sample = sampler(stage, 10_000, redraws, kind);
    const compare = await contest({ kit: sample('kit'), shared: sample('shared') }, rounds);
    return [
      { name: `First frame of 10,000 ${what}`, target: 2.5, ...compare('firstFrame', 'kit', 'shared') },
      { name: `Full redraw of 10,000 ${what}`, target: 4, ...compare('redraw', 'kit', 'shared') },
    ].map((row) => ({ ...row, baseline: SHARED }));
  };

async function baked(stage, rounds = 3) {
  const sample = sampler(stage, 10_000, async (tab) => ({ memory: await tab.processMegabytes() }));
  const compare = await contest({ kit: sample('kit'), baked: sample('baked') }, rounds);
  return [
    { name: 'First frame of 10,000 land units', target: 10, ...compare('firstFrame', 'kit', 'baked') },
    { name: 'Memory of a page of 10,000', target: 4, unit: 'MB', ...compare('memory', 'kit', 'baked') },
  ].map((row) => ({ ...row, baseline: BAKED }));
}

async function slides(tab, steps) {
  await tab.call('startEditing');
  return { resize: await sliderStep(tab, 'size', steps), rotate: await sliderStep(tab, 'rotation', steps) };
}

async function changing(stage, rounds = 3) {
  const sample = sampler(stage, 10_000, async (tab) => ({
    feed: await medianOf(5, (turn) => tab.call('feed', turn)),
    ...(await slides(tab, 3)),
  }));
  const compare = await contest({ kit: sample('kit'), shared: sample('shared') }, rounds);
  return [
    { name: 'Resize step of 10,000', target: 3, ...compare('resize', 'kit', 'shared') },
    { name: 'Rotate step of 10,000', target: 5, ...compare('rotate', 'kit', 'shared') },
    { name: 'Live feed moving 1,000 of 10,000', target: 3, ...compare('feed', 'kit', 'shared') },
  ].map((row) => ({ ...row, baseline: SHARED }));
}

async function few(stage, rounds = 3) {
  const sample = sampler(stage, 1000, (tab) => slides(tab, 7));
  const compare = await contest(
    { kit: sample('kit'), shared: sample('shared'), baked: sample('baked') },
    rounds,
  );
  return [
    {
      name: 'Resize step of 1,000 (we paint fewer pixels and stretch them until the slider rests)',
      ...compare('resize', 'kit', 'shared', 'baked'),
    },
    { name: 'Rotate step of 1,000', ...compare('rotate', 'kit', 'shared', 'baked') },
  ].map((row) => ({ ...row, baseline: 'the better of the two vector layers', target: 1.5 }));
}

// milsymbol builds a table of icons for each side in each dimension, which weighs on the mixed scene's first frame.
const [land, mixed] = [drawing('land', 'land units'), drawing('mixed', 'land, sea and air symbols')];

export default (choice) => rowsOfParts({ land, mixed, baked, changing, few }, choice);
