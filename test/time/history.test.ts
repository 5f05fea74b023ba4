import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { createEditor } from '../../src/core.js';
import { showSource } from '../../src/document/show-source.js';
import { absenceOf } from '../../src/elements/search/absence.js';
import { english } from '../../src/elements/phrases/en/index.js';
import { toolStateOf } from '../../src/elements/shared/tool-input.js';
import { stepBodies } from '../../src/features/time/step-commands.js';
import { writeOverlay } from '../../src/formats/index.js';
import { routeCode } from '../../src/tools/edit/trackers.js';
import { Desk } from '../support/desk.js';
import { plan, point, unit } from './support.js';

await Promise.all([stepBodies.load(), routeCode.load()]);

const [MORNING, NOON] = ['1815-06-18T11:30:00Z', '1815-06-18T12:00:00Z'];

/** Begun with a date. “a” is placed then, and has moved by noon, which is shown. */
function battle() {
  const editor = createEditor();
  editor.run('add-step', { id: 'first', name: 'Guns open', time: MORNING });
  editor.commit([{ type: 'add', graphic: unit('a', [4, 50]) }]);
  editor.run('add-step', { id: 'noon', time: NOON });
  editor.commit([{ type: 'update', id: 'a', fields: { geometry: point(4, 51) } }]);
  return editor;
}

describe('the first date of an empty overlay', () => {
  test('is its start, so what is placed there is the starting situation', () => {
    const editor = battle();
    editor.run('go-to-step', { id: null });
    assert.equal(editor.state.settings.startTime, MORNING);
    assert.deepEqual(editor.state.present.graphics.get('a').geometry, point(4, 50));
  });

  test('takes the start along when it is corrected or removed', () => {
    const editor = createEditor();
    editor.run('add-step', { id: 'first', time: '1851-06-18T11:30:00Z' });
    for (const time of [MORNING, NOON]) {
      editor.run('edit-step', { id: 'first', time });
      assert.deepEqual(
        [editor.state.settings.startTime, editor.state.settings.steps.first.time],
        [time, time],
      );
    }
    editor.run('remove-step', { id: 'first' });
    assert.equal(editor.state.present.isTimed, false);
  });
});

describe('an overlay opens', () => {
  const late = unit('late', null, { states: { a: { time: 'PT2H', geometry: point(1, 2) } } });
  const later = unit('later', [1, 2], { states: { a: { time: 'PT3H', present: true } } });
  const overlayOf = (graphics) => {
    const { state } = plan(graphics).editor;
    return { graphics: [...state.graphics], layers: state.layers, settings: state.settings };
  };
  const load = (editor, graphics) => {
    showSource(editor, { overlay: overlayOf(graphics), problems: [], tally: {} }, false);
    return editor.state.viewOptions.time;
  };

  test('where it first shows something, unless the page has chosen a time', () => {
    assert.equal(load(createEditor(), [later, late]), 'PT2H');
    assert.equal(load(createEditor(), [later]), 'PT3H');
    assert.equal(load(createEditor(), [late, unit('there', [0, 0])]), undefined);
    assert.equal(load(createEditor(), [unit('never', null)]), undefined);
    const editor = createEditor();
    editor.run('set-view-options', { time: 'PT1H' });
    assert.equal(load(editor, [late]), 'PT1H');
  });

  test('there from a file too', async () => {
    const [editor, { bytes }] = [createEditor(), await writeOverlay(overlayOf([later]), 'geojson')];
    await editor.run('open', { file: new File([bytes], 'late.geojson') });
    assert.equal(editor.state.viewOptions.time, 'PT3H');
  });
});

describe('a ship that comes onto the map at H+1', () => {
  function voyage() {
    const desk = new Desk();
    const states = {
      a: { time: 'PT1H', geometry: point(...desk.at(200, 0)) },
      b: { time: 'PT2H', geometry: point(...desk.at(200, 200)) },
    };
    desk.editor.apply([
      { type: 'update-settings', fields: { startTime: 'PT0S' } },
      { type: 'add', graphic: unit('ship', null, { states }) },
      { type: 'add', graphic: unit('ashore', null) },
    ]);
    desk.view.showsNoneOf = () => false;
    return desk.tool('edit').select('ship');
  }
  const stops = (desk) =>
    Object.values(desk.state.graphics.get('ship').states).map(({ geometry }) =>
      desk
        .pixelOf(geometry.coordinates)
        .map((value) => Math.round(value) + 0)
        .join(),
    );

  test('is found at that time', () => {
    const { editor, state } = voyage();
    const absence = (id) => absenceOf({ editor, phrases: english }, state.graphics.get(id));
    assert.deepEqual(absence('ship').options, { time: 'PT1H', course: null });
    assert.equal(absence('ashore'), undefined);
    editor.run('set-view-options', { time: 'PT1H' });
    assert.equal(absence('ship'), undefined);
  });

  test('has waypoints that can be dragged before then', () => {
    const desk = voyage().drag([200, 200], [250, 220]).drag([200, 0], [150, 10]);
    assert.deepEqual(stops(desk), ['150,10', '250,220']);
    assert.deepEqual([[...desk.state.selection], desk.state.graphics.get('ship').geometry], [['ship'], null]);
  });

  test('has its chosen waypoint moved by a typed position, and not its present stop', () => {
    const desk = voyage().run('set-view-options', { time: 'PT1H' });
    assert.equal(toolStateOf(desk.editor).waypoint, undefined);
    desk.key('W').key('W');
    toolStateOf(desk.editor).waypoint.moveTo(desk.at(300, 300));
    assert.deepEqual(stops(desk), ['200,0', '300,300']);
    assert.deepEqual(toolStateOf(desk.editor).waypoint.position, desk.at(300, 300));
  });
});

describe('another time zone', () => {
  const times = ({ state: { settings, graphics, viewOptions } }) => [
    settings.startTime,
    settings.steps.noon.time,
    ...Object.values(graphics.get('a').states).flatMap(({ departs, time }) => [departs, time]),
    viewOptions.time,
  ];
  const [morning, noon] = ['1815-06-18T11:12:30Z', '1815-06-18T11:42:30Z'];
  const IN_BRUSSELS = [morning, noon, morning, noon, noon];

  test('keeps the clock times if asked to, as one step of undo', () => {
    const editor = battle();
    const before = times(editor);
    editor.run('set-time-settings', { timeZone: 'Europe/Brussels', keepClockTimes: true });
    assert.deepEqual([times(editor), editor.state.notice], [IN_BRUSSELS, undefined]);
    editor.run('undo');
    assert.deepEqual([times(editor), editor.state.settings.timeZone], [before, undefined]);
  });

  test('offers that once, also after a zone that was only tried', () => {
    const editor = battle();
    for (const timeZone of ['B', 'Europe/Brussels']) editor.run('set-time-settings', { timeZone });
    const { summary, actions, severity } = editor.state.notice;
    assert.equal(severity, 'warning');
    assert.match(summary.message, /1815-06-18 11:30 is now 1815-06-18 11:47:30/);
    editor.run(actions[0]);
    assert.deepEqual(
      [times(editor), editor.state.notice, editor.can(actions[0])],
      [IN_BRUSSELS, undefined, false],
    );
  });

  test('moves a plan by its H-hour, offers nothing without dates, and refuses a time that clocks skipped', () => {
    const { editor } = plan();
    editor.run('set-time-settings', { timeZone: 'A' });
    assert.equal(editor.state.notice, undefined);
    editor.run('set-time-settings', { hHour: '2026-03-29T01:30:00Z' });
    editor.run('set-time-settings', { timeZone: 'Europe/Berlin', keepClockTimes: true });
    assert.equal(editor.state.notice.summary.code, 'clock-time-unclear');
    editor.run('set-time-settings', { timeZone: null, keepClockTimes: true });
    const { hHour, timeZone, steps } = editor.state.settings;
    assert.deepEqual([hHour, timeZone, steps.one.time], ['2026-03-29T02:30:00Z', undefined, 'PT1H']);
  });
});
