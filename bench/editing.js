// How the cost of editing grows with the overlay, with the toolbar, panel and label editor in the page.
import assert from 'node:assert/strict';
import { changeEverything, press, work } from './support/edits.js';
import { contest, medianOf, MIDDLE, rowsOfParts } from './support/stage.js';

const [x, y] = MIDDLE;

async function smallEdits(stage, contender, rounds = 3) {
  const isAutosaved = contender === 'autosaved';
  const sample = (count) => async () => {
    const tab = await stage(contender, count);
    const { page, call } = tab;
    await call('firstFrame');
    if (isAutosaved) assert.deepEqual(await call('keepVersion'), ['stored', true]);
    await call('startEditing');
    const pick = await medianOf(7, async () => {
      await page.keyboard.press('Escape');
      // Two clicks that came sooner would be a double click.
      await new Promise((resolve) => setTimeout(resolve, 400));
      assert.deepEqual(await call('counts'), [count, 0]);
      await page.mouse.move(x, y);
      return work(tab, () => page.mouse.click(x, y));
    });
    const before = await call('lastUnit');
    const edit = await medianOf(7, async () => {
      const cost = await work(tab, () => page.keyboard.press('Delete'));
      assert.equal(await call('lastUnit'), undefined);
      return cost + (await work(tab, () => press(page, 'z')));
    });
    assert.deepEqual(await call('lastUnit'), before);
    await call('focusLabel');
    const type = await medianOf(7, () => work(tab, () => page.keyboard.press('a')));
    assert.match((await call('lastUnit')).labels.uniqueDesignation, /a{7}/);
    let pause;
    if (isAutosaved) {
      await call('watch');
      await call('keepVersion');
      pause = Math.max(...(await call('frames')).map(({ ms }) => ms));
    }
    await tab.close();
    return { pick, edit, type, pause };
  };
  const compare = await contest({ many: sample(100_000), few: sample(1000) }, rounds);
  const rows = [
    { name: 'One edit and its undo among 100,000', ...compare('edit', 'many', 'few') },
    { name: 'A pick among 100,000', ...compare('pick', 'many', 'few') },
    { name: 'A typed character among 100,000', ...compare('type', 'many', 'few') },
  ].map((row) => ({ ...row, baseline: 'ourselves at 1,000', target: 1 / 2 }));
  if (!isAutosaved) return rows;
  const name = 'Keeping a version of 100,000, the longest pause';
  return [
    ...rows.map((row) => ({ ...row, name: `${row.name}, with autosave and versions` })),
    { name, baseline: 'ourselves at 1,000', ...compare('pause', 'many', 'few') },
  ];
}

const small = (stage, rounds) => smallEdits(stage, 'thinned', rounds);
const autosaved = (stage, rounds) => smallEdits(stage, 'autosaved', rounds);

const TITLES = {
  open: 'Opening',
  save: 'Saving',
  edit: 'Starting to edit',
  select: 'Selecting all of',
  move: 'Moving all of',
  undo: 'Undoing a move of',
  remove: 'Deleting all of',
  restore: 'Undoing the deletion of',
};

/** Costs among 100,000 over those among 10,000, as rows. */
async function growth(stage, contender, rounds) {
  const sample = (count) => async () => {
    const tab = await stage(contender, count);
    const costs = {};
    await changeEverything(tab, count, async (name, act) => {
      await tab.call('watch');
      costs[name] = await work(tab, act);
      costs[`${name} pause`] = Math.max(...(await tab.call('frames')).map(({ ms }) => ms));
    });
    await tab.close();
    return { ...costs, 'select and move': costs.select + costs.move };
  };
  const compare = await contest({ many: sample(100_000), few: sample(10_000) }, rounds);
  return (name, cost, target) => ({
    name,
    baseline: 'ourselves at 10,000',
    target,
    ...compare(cost, 'many', 'few'),
  });
}

const pauses = (row, where) =>
  Object.entries(TITLES).map(([cost, title]) =>
    row(`${title} 100,000${where}, the longest pause`, `${cost} pause`),
  );

async function whole(stage, rounds = 3) {
  const row = await growth(stage, 'thinned', rounds);
  return [
    row('Opening 100,000', 'open', 0.0834),
    row('Saving 100,000', 'save', 0.0834),
    row('Selecting and moving 100,000', 'select and move', 0.0834),
    ...pauses(row, ''),
  ];
}

const workbench = async (stage, rounds = 3) =>
  pauses(await growth(stage, 'workbench', rounds), ' in a workbench with its table');

/** The heap after a warm-up that fills the history and the caches, over the heap after much more of the same. */
async function memory(stage) {
  const tab = await stage('thinned', 1000);
  await tab.call('firstFrame');
  const rows = [];
  for (const [name, step, warmUp, times] of [
    ['10,000 edits', 'edit', 2000, 10_000],
    ['adding and removing a workbench 50 times', 'comeAndGo', 10, 50],
  ]) {
    await tab.call(step, warmUp);
    const before = await tab.heapMegabytes();
    await tab.call(step, times);
    const after = await tab.heapMegabytes();
    const figures = { ratio: before / after, target: 0.9, medians: [after, before], unit: 'MB' };
    rows.push({ name: `Heap after ${name}`, baseline: 'the heap before', ...figures });
  }
  await tab.close();
  return rows;
}

export default (choice) => rowsOfParts({ small, autosaved, whole, workbench, memory }, choice);
