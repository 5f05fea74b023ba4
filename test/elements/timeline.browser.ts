import { assert } from 'chai';
import { assertAccessible } from '../support/accessibility.js';
import {
  all,
  assertNoRenderBeganAnother,
  choose,
  chooseFromMenu,
  click,
  control,
  drag,
  fill,
  hold,
  mount,
  press,
  release,
  settle,
  type,
  until,
} from '../support/browser.js';

const HOUR = 3_600_000;
const point = (longitude) => ({ type: 'Point', coordinates: [longitude, 50] });

async function open({
  phases = ['Approach', 'Assault', 'Hold'],
  attributes = 'tool="edit"',
  width = 1000,
} = {}) {
  const page = await mount(`<fe-editor ${attributes}>
    <fe-map center="10, 50" zoom="9" basemap="none" style="height: 300px"></fe-map>
    <fe-timeline style="width: ${width}px"></fe-timeline></fe-editor>`);
  const [{ editor }, timeline] = [page.firstElementChild, page.querySelector('fe-timeline')];
  const { state } = editor;
  const steps = phases.map((name, index) => [name, { name, time: `PT${index + 1}H` }]);
  const states = phases.length > 0 ? { moved: { time: 'PT2H', geometry: point(10.2) } } : undefined;
  const changes = [
    { type: 'add', graphic: { id: 'unit', sidc: 'SFGPUCI--------', geometry: point(10), states } },
  ];
  if (states)
    changes.push({
      type: 'update-settings',
      fields: { startTime: 'PT0S', steps: Object.fromEntries(steps) },
    });
  editor.apply(changes, { origin: 'load' });
  const find = (selector) => all(page, selector)[0];
  await until(() => find(states ? '.tick' : '.invitation'));
  /** The pixel of the slider at so many hours. The axis leaves 36 pixels at each end. */
  const at = (hours, y = 22) => [36 + ((find('.track').clientWidth - 72) * hours) / phases.length, y];
  const sign = () => find('.time-sign')?.textContent.trim();
  return { page, editor, state, timeline, find, at, sign, hours: () => state.present.moment / HOUR };
}

const namesOf = ({ settings }) => Object.values(settings.steps ?? {}).map(({ name }) => name);

describe('<fe-timeline>', () => {
  it('adds a phase, takes its name at once, and has the map say where edits go', async () => {
    const { timeline, editor, state, sign } = await open({ phases: [] });
    assert.isUndefined(sign());
    await choose(timeline, 'Add phase');
    await until(() => control(timeline, 'Name of Phase 1')?.matches(':focus'));
    await type('Cross <b>.');
    await press('Enter');
    assert.deepEqual(namesOf(state), ['Cross <b>.']);
    assert.equal(await until(sign), 'Editing Cross <b>. · H+1');
    editor.apply([
      { type: 'update-settings', fields: { courses: { left: { name: 'Left hook', order: 'a0' } } } },
    ]);
    editor.run('set-view-options', { time: 'PT30M', course: 'left' });
    editor.run('set-recording', { mode: 'correct' });
    await settle();
    assert.equal(sign(), 'Editing at H+0:30 · between phases · Left hook · for all time');
    await assertAccessible(timeline.parentElement);
    editor.run('set-tool', { tool: 'navigate' });
    await settle();
    assert.equal(sign(), 'H+0:30 · Left hook');
    assertNoRenderBeganAnother();
  });

  it('reads a first date in the zone that is given after it', async () => {
    const { timeline, state } = await open({ phases: [] });
    await choose(timeline, 'Add date');
    await until(() => control(timeline, 'Date and time')?.matches(':focus'));
    await press('Enter');
    assert.isUndefined(state.settings.steps);
    await type('1815-06-18 11:30');
    await fill(control(timeline, 'Time zone'), '+01:00');
    await choose(timeline, 'Add');
    assert.equal(state.present.moment, Date.parse('1815-06-18T10:30Z'));
    assert.equal(state.settings.timeZone, '+01:00');
  });

  it('scrubs, steps and plays read-only, by mouse and keys, and offers no editing', async () => {
    const { timeline, editor, state, find, at, hours } = await open({ attributes: 'readonly' });
    await drag(find('.track'), at(0.5), at(1.98));
    assert.equal(hours(), 2);
    await hold(find('.track'), at(0.5), at(1.5));
    assert.equal(hours(), 1.5);
    await press('Escape');
    await release();
    assert.equal(hours(), 2);
    const visited = [];
    for (const key of ['ArrowRight', 'End', ',', 'Home', 'PageDown']) {
      await press(key);
      visited.push(find('.track').ariaValueText);
    }
    assert.deepEqual(visited, [
      'H+2:05 · between Assault and Hold',
      'H+3 · Hold',
      'H+2 · Assault',
      'H+0 · Start',
      'H+1 · Approach',
    ]);
    await press('Shift+P');
    await until(() => hours() > 1);
    timeline.remove();
    assert.isTrue(editor.can('play'));
    assert.isFalse(state.unsaved);
    assert.isEmpty(all(timeline, '.add button, [aria-haspopup=dialog]'));
  });

  it('moves a phase or a state by its mark, and neither by the playhead', async () => {
    const { timeline, editor, state, find, at, hours } = await open();
    const timeOfMove = () => state.graphics.get('unit').states.moved.time;
    editor.run('select', { ids: ['unit'] });
    await choose(timeline, 'Assault · H+2');
    await drag(find('.track'), at(2), at(2.5));
    assert.deepEqual([hours(), timeOfMove()], [2.5, 'PT2H']);
    await drag(find('.track'), at(2, -14), at(2.25, -14));
    assert.deepEqual([hours(), state.settings.steps.Assault.time, timeOfMove()], [2.5, 'PT2H15M', 'PT2H15M']);
    await drag(find('.track'), at(2.25, 7), at(1.5, 7));
    assert.deepEqual([state.settings.steps.Assault.time, timeOfMove()], ['PT2H15M', 'PT1H30M']);
  });

  it('edits a phase in its form, and asks what becomes of its changes', async () => {
    const { timeline, editor, state, find } = await open();
    editor.run('go-to-step', { id: 'Assault' });
    await choose(timeline, 'Edit phase');
    await fill(await until(() => control(timeline, 'Time')), 'soon');
    await press('Enter');
    assert.isTrue(find('dialog').open);
    await press('Escape');
    await choose(timeline, 'Edit phase');
    await choose(timeline, 'Use this map view');
    await fill(control(timeline, 'Notes'), 'Go');
    await choose(timeline, 'Delete phase');
    assert.deepEqual(
      [state.settings.steps.Assault.notes, state.settings.steps.Assault.view.length],
      ['Go', 4],
    );
    await choose(timeline, 'Delete them too');
    assert.deepEqual([namesOf(state), state.graphics.get('unit').states], [['Approach', 'Hold'], undefined]);
    assert.isUndefined(find('dialog'));
  });

  it('reaches any of 300 steps at 360 pixels, and zooms by wheel and by two fingers', async () => {
    const phases = Array.from({ length: 300 }, (_, index) => `Event ${index + 1}`);
    const { timeline, find, hours } = await open({ phases, width: 360 });
    await choose(timeline, /^\d+–300:/);
    await choose(timeline, /^Event 299 /);
    assert.equal(hours(), 299);
    const axis = find('.axis');
    const { left, top } = axis.getBoundingClientRect();
    const labels = () =>
      all(timeline, '.tick-label')
        .map(({ textContent }) => textContent.trim())
        .join();
    const finger = (name, pointerId, x) =>
      find('.track').dispatchEvent(
        new PointerEvent(name, {
          pointerId,
          pointerType: 'touch',
          clientX: left + x,
          clientY: top + 50,
          bubbles: true,
          composed: true,
        }),
      );
    const fitted = labels();
    for (const event of [
      ['pointerdown', 5, 150],
      ['pointerdown', 6, 180],
      ['pointermove', 6, 300],
      ['pointerup', 5, 150],
      ['pointerup', 6, 300],
    ])
      finger(...event);
    await settle();
    assert.notEqual(labels(), fitted);
    assert.equal(hours(), 299);
    for (let turn = 0; turn < 5; turn += 1)
      axis.dispatchEvent(new WheelEvent('wheel', { deltaY: -240, clientX: left + 150 }));
    await settle();
    assert.match(all(timeline, '.step')[0].textContent.trim(), /^Event \d+$/);
    await chooseFromMenu(timeline, 'More about time', 'Show all the time');
    assert.equal(labels(), fitted);
  });
});

it('the workbench opens its timeline for an overlay that has time, and keeps it beside the table', async () => {
  const page = await mount('<fe-workbench basemap="none"></fe-workbench>');
  const { editor } = page.firstElementChild;
  assert.isEmpty(all(page, 'fe-timeline'));
  editor.run('add-step');
  await click(await until(() => control(page, 'Play') && control(page, 'Table')));
  assert.isTrue(
    all(page, 'fe-timeline, fe-table').filter((element) => element.checkVisibility()).length === 2,
  );
  await choose(page, 'Timeline');
  editor.run('add-step');
  await settle();
  assert.isUndefined(control(page, 'Play'));
});
