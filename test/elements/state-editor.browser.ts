import { assert } from 'chai';
import { documentControlOf } from '../../src/editor/internals.js';
import { assertAccessible } from '../support/accessibility.js';
import { all, choose, click, control, fill, mount, press, settle, until } from '../support/browser.js';

const point = (...coordinates) => ({ type: 'Point', coordinates });
const STATES = {
  move: { time: 'PT1H', departs: 'PT0S', geometry: point(10, 50.1), labels: { quantity: '12' } },
  own: { time: 'PT2H', course: 'A', task: '<b>Hold</b>' },
  bad: { time: 'PT3H', via: 7 },
};

async function open(states = STATES) {
  const page = await mount(`<fe-editor>
    <fe-map center="10, 50" zoom="10" basemap="none" style="width: 500px; height: 130px"></fe-map>
    <fe-state-editor style="width: 300px"></fe-state-editor>
  </fe-editor>`);
  const { editor, firstElementChild: map, lastElementChild: element } = page.firstElementChild;
  const graphic = {
    id: 'a',
    sidc: 'SFGPUCI--------',
    geometry: point(10, 50),
    labels: { uniqueDesignation: 'A' },
    states,
  };
  editor.run('add-step', { id: 'one', name: 'Advance' });
  editor.apply(
    [
      { type: 'add', graphic },
      { type: 'update-settings', fields: { courses: { A: { name: 'North', order: 'a0' } } } },
    ],
    { origin: 'load' },
  );
  editor.run('set-tool', { tool: 'edit' });
  editor.run('select', { ids: ['a'] });
  await click(await until(() => all(element, 'summary')[0], 'the fold'));
  await until(() => all(element, '.state').length, 'the states');
  const rows = () => all(element, '.state');
  return {
    editor,
    map,
    element,
    rows,
    box: (name) => until(() => control(element, name), name),
    stored: () => editor.state.graphics.get('a'),
  };
}

const textOf = (element) => element.textContent.replace(/\s+/g, ' ').trim();

describe('<fe-state-editor>', () => {
  it('lists the states in words, and edits the chosen one', async () => {
    const { editor, element, rows, box, stored } = await open();
    assert.deepEqual(rows().map(textOf), [
      'H+1 Advance Moves · Quantity: 12',
      'H+2 North Task: <b>Hold</b>',
      'H+3 Cannot be used, and is passed over.',
    ]);
    assert.deepEqual(
      rows().map((row) => row.ariaCurrent),
      ['time', null, null],
    );
    await click(rows()[0]);
    await fill(await box('Leaves'), 'H+2\n');
    assert.equal(textOf(all(element, '.refusal')[0]), 'It must leave before it arrives.');
    await fill(await box('Leaves'), 'h + 20 min\n');
    await choose(element, 'Remove “Quantity: 12”');
    assert.deepEqual(stored().states.move, { time: 'PT1H', departs: 'PT20M', geometry: point(10, 50.1) });
    await assertAccessible(element);
    await press('ArrowDown');
    await press('Enter');
    assert.include(editor.state.viewOptions, { time: 'PT2H', course: 'A' });
    await press('End');
    await press('Delete');
    assert.hasAllKeys(stored().states, ['move', 'own']);

    documentControlOf(editor).set({ readonly: true });
    await settle();
    await press('Delete');
    assert.hasAllKeys(stored().states, ['move', 'own']);
    assert.isEmpty(all(element, 'input:enabled, textarea:read-write'));
  });

  it('stays with a graphic that is told to appear later, and shows few of many states', async () => {
    const states = Array.from({ length: 500 }, (_, index) => [
      `s${index}`,
      { time: `PT${index + 2}H`, notes: 'x' },
    ]);
    const { editor, rows, box } = await open(Object.fromEntries(states));
    await fill(await box('Appears'), 'D+10\n');
    assert.deepEqual([editor.state.viewOptions.time, [...editor.state.selection]], ['PT240H', ['a']]);
    const current = await until(() => rows().find((row) => row.ariaCurrent), 'the state in force');
    assert.equal(textOf(current), 'D+10 Appears · x');
    assert.isBelow(rows().length, 25);
  });

  it('offers to make a new name from now on, and ends an unusual mode with the selection', async () => {
    const { editor, map, element, stored } = await open();
    const rename = (uniqueDesignation) =>
      editor.commit([{ type: 'update', id: 'a', fields: { labels: { uniqueDesignation } } }], 'typing');
    const names = () => [stored().labels.uniqueDesignation, stored().states.move.labels.uniqueDesignation];
    rename('B');
    rename('Bn');
    await until(() => control(map, 'Only from now on'), 'the offer');
    await choose(map, 'Only from now on');
    assert.deepEqual([names(), editor.state.notice], [['A', 'Bn'], undefined]);
    editor.run('undo');
    assert.deepEqual(names(), ['A', undefined]);

    editor.commit([{ type: 'update', id: 'a', fields: { sidc: 'SFGPUCA--------' } }]);
    await until(() => control(map, 'At earlier times too'), 'the other offer');
    await choose(map, 'At earlier times too');
    assert.deepEqual([stored().sidc, stored().states], ['SFGPUCA--------', STATES]);

    await choose(element, 'From now on');
    rename('C');
    assert.deepEqual(names(), ['A', 'C']);
    editor.run('select-none');
    editor.run('select', { ids: ['a'] });
    await settle();
    assert.isTrue(control(element, 'As usual').checked);
  });
});
