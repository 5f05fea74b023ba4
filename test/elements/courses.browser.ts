import { assert } from 'chai';
import { documentControlOf } from '../../src/editor/internals.js';
import { assertAccessible } from '../support/accessibility.js';
import { all, choose, click, control, drag, mount, press, settle, type, until } from '../support/browser.js';

const unit = (id) => ({
  id,
  sidc: 'SFGPUCI--------',
  geometry: { type: 'Point', coordinates: [0, 0] },
  properties: { name: id },
});

async function open(tag, ids = ['A', 'B', 'C']) {
  const page = await mount(`<fe-editor><${tag} style="width: 700px"></${tag}></fe-editor>`);
  const element = page.querySelector(tag);
  const { editor } = element;
  const steps = { one: { name: 'One', time: 'PT1H' }, two: { name: 'Two', time: 'PT2H' } };
  editor.apply([
    { type: 'update-settings', fields: { startTime: 'PT0S', steps } },
    ...ids.map((id) => ({ type: 'add', graphic: unit(id) })),
  ]);
  await until(() => all(element, 'h2, [role=gridcell]')[0]);
  await settle();
  return { element, editor, state: editor.state };
}

describe('<fe-courses>', () => {
  it('adds, names, copies, compares and adopts a course', async () => {
    const { element, editor, state } = await open('fe-courses');
    const names = () => all(element, '.courses .name').map(({ textContent }) => textContent);
    await choose(element, 'Add a course of action');
    await type('Left');
    await press('Enter');
    editor.commit([
      { type: 'update', id: 'A', fields: { geometry: { type: 'Point', coordinates: [1, 1] } } },
    ]);
    await choose(element, 'Copy this course');
    await type('left');
    await press('Enter');
    assert.include(all(element, '.refusal')[0].textContent, 'Another course of action is called');
    await press('Escape');
    assert.deepEqual(names(), ['Common situation', 'Left', 'COA 2']);
    await click(all(element, '.difference')[0]);
    assert.deepEqual([...state.selection], ['A']);
    await choose(element, 'Reset the selection to the common situation');
    assert.deepEqual(state.present.graphics.get('A').geometry.coordinates, [0, 0]);

    const [copy, left] = [state.viewOptions.course, Object.keys(state.settings.courses)[0]];
    editor.run('set-view-options', { compare: { course: left, as: 'ghosts' } });
    await press('ArrowUp');
    assert.deepEqual([state.viewOptions.course, state.viewOptions.compare.course], [left, copy]);
    await assertAccessible(element);
    await choose(element, 'Adopt as the plan');
    assert.include((await until(() => all(element, 'dialog[open]')[0])).textContent, 'only in them: COA 2.');
    await choose(element, 'Adopt');
    assert.deepEqual([names(), state.present.graphics.get('A').geometry.coordinates], [[], [1, 1]]);
  });

  it('only switches and compares when read-only, and offers what a lost course has left', async () => {
    const { element, editor, state } = await open('fe-courses');
    editor.apply([
      { type: 'update', id: 'A', fields: { states: { s: { course: 'lost', present: false } } } },
    ]);
    await settle();
    await choose(element, 'Bring it back');
    assert.isUndefined(state.present.graphics.get('A'));
    documentControlOf(editor).set({ readonly: true });
    await settle();
    assert.lengthOf(all(element, 'textarea, .icon-button'), 0);
    await click(control(element, 'Common situation'));
    assert.exists(state.present.graphics.get('A'));
  });
});

describe('<fe-matrix>', () => {
  const cell = (element, row, column) => all(element, `#cell-${row}-${column}`)[0];
  const tasks = (element) => all(element, '[role=gridcell] .task').map(({ textContent }) => textContent);

  it('is edited like a spreadsheet', async () => {
    const { element, state } = await open('fe-matrix');
    await click(cell(element, 1, 1));
    await type('Hold');
    await press('Alt+Enter');
    await type('on');
    await press('Enter');
    await type('Go');
    await press('Tab');
    await type('No');
    await press('Escape');
    assert.deepEqual(tasks(element), ['Hold\non', '', 'Go', '', '', '']);
    for (const key of ['ArrowLeft', 'Shift+ArrowUp', 'Control+x', 'ArrowRight', 'ArrowDown', 'Control+v'])
      await press(key);
    assert.include(all(element, '[role=alert]')[0].textContent, 'Nothing was pasted');
    for (const key of ['ArrowUp', 'Control+v']) await press(key);
    assert.deepEqual(tasks(element), ['', '', '', 'Hold\non', '', 'Go']);
    await assertAccessible(element);
    await press('Delete');
    assert.deepEqual([tasks(element).join(''), state.graphics.size], ['', 3]);
    await press('Control+z');
    assert.equal(tasks(element).join(''), 'Hold\nonGo');
  });

  it('goes to a step, selects a unit, and marks a course’s own task', async () => {
    const { element, editor, state } = await open('fe-matrix');
    await click(cell(element, 0, 2));
    await click(cell(element, 2, 0));
    assert.deepEqual([state.viewOptions.step, [...state.selection]], ['two', ['B']]);
    assert.equal(all(element, '[aria-current]')[0], cell(element, 0, 2));
    editor.run('set-task', { step: 'one', task: 'Hold' });
    editor.run('add-course');
    for (const key of ['ArrowRight', 'Delete']) await press(key);
    assert.deepEqual([all(element, '.own'), tasks(element)[2]], [[cell(element, 2, 1)], '']);
    await choose(element, 'Use the common task');
    assert.deepEqual([all(element, '.own'), tasks(element)[2]], [[], 'Hold']);
  });

  it('keeps text on a click elsewhere, marks by dragging, and takes no text for a course that is not there', async () => {
    const { element, editor } = await open('fe-matrix');
    await click(cell(element, 2, 1));
    await type('Hold');
    await click(cell(element, 3, 2));
    await drag(all(element, '[role=grid]')[0], [300, 60], [600, 120]);
    assert.lengthOf(all(element, '.marked'), 4);
    editor.run('set-view-options', { course: 'nowhere' });
    await type('x');
    assert.include(all(element, '[role=alert]')[0].textContent, 'not in this overlay');
    assert.deepEqual(tasks(element), ['', '', 'Hold', '', '', '']);
  });

  it('renders only the rows in sight', async () => {
    const { element } = await open(
      'fe-matrix',
      Array.from({ length: 3000 }, (_, index) => `U${index}`),
    );
    await click(cell(element, 1, 1));
    await press('Control+End');
    await until(() => cell(element, 2999, 0));
    assert.equal(cell(element, 3000, 0).textContent.trim(), 'U2999');
    assert.isBelow(all(element, '[role=row]').length, 25);
  });
});
