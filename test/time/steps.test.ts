import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEditor } from '../../src/core.js';
import { documentControlOf, toolInputOf } from '../../src/editor/internals.js';
import { stepBodies } from '../../src/features/time/step-commands.js';
import { stepName } from '../../src/features/time/step-name.js';
import { allSteps } from '../../src/model/time/steps.js';
import { plan, point, unit } from './support.js';

await stepBodies.load();

/** A plan in which “a” moves in each of the first two steps. */
function march() {
  const made = plan([unit('a', [10, 50]), unit('b', [11, 50])]);
  const { editor, edit, stored } = made;
  const go = (id) => editor.run('go-to-step', { id });
  go('one');
  edit('a', { geometry: point(10, 51) });
  go('two');
  edit('a', { geometry: point(10, 52) });
  const states = (id = 'a') =>
    Object.entries(stored(id).states ?? {}).map(([key, state]) => ({ key, ...state }));
  return {
    ...made,
    go,
    states,
    times: (id = 'a') =>
      states(id)
        .map(({ departs, time }) => `${departs ?? ''}>${time}`)
        .sort(),
    key: (time, id = 'a') => states(id).find((state) => state.time === time).key,
    view: () => [editor.state.viewOptions.time, editor.state.viewOptions.step],
  };
}

/** The code with which a command is refused. The overlay must stay as it was. */
function refusal(editor, command, args) {
  const snapshot = () => JSON.stringify([editor.state.settings, [...editor.state.graphics]]);
  const before = snapshot();
  assert.equal(editor.run(command, args), false);
  assert.equal(snapshot(), before);
  return editor.state.notice.summary.code;
}

describe('going to a step', () => {
  it('goes on and back, through steps that share a time, and changes nothing', () => {
    const { editor, at, view } = march();
    editor.run('add-step', { id: 'also', time: 'PT2H' });
    documentControlOf(editor).set({ readonly: true });
    editor.subscribe(({ type }) => assert.notEqual(type, 'change'));
    const walk = (command) =>
      Array.from({ length: 5 }, () => (editor.run(command) ? (view()[1] ?? 'start') : 'end'));
    at(null);
    assert.deepEqual(walk('next-step'), ['one', 'two', 'also', 'three', 'end']);
    assert.deepEqual(walk('previous-step'), ['also', 'two', 'one', 'start', 'end']);
    at('PT1H30M');
    assert.equal(walk('previous-step')[0], 'one');
    const { settings } = editor.state;
    assert.deepEqual(
      allSteps(settings).map((step) => stepName(settings, step)),
      ['one', 'two', 'Phase 3', 'three'],
    );
  });

  it('gives back what the last step hid, as this person had it', () => {
    const { editor, go } = march();
    const [{ id: first }] = editor.state.layers;
    editor.apply([{ type: 'add-layer', layer: { id: 'own', name: 'Own', order: 'a5' } }]);
    editor.run('set-view-options', { layers: { [first]: { hidden: true } } });
    editor.run('edit-step', { id: 'one', layers: true });
    editor.run('set-view-options', { layers: { [first]: null, own: { hidden: true } } });
    const shown = () => editor.state.shown.layers.map(({ id }) => id);
    go('one');
    assert.deepEqual(shown(), ['own']);
    go('three');
    assert.deepEqual(shown(), [first]);
    go('one');
    editor.run('remove-step', { id: 'one' });
    assert.deepEqual(shown(), [first]);
  });

  it('keeps a view across the antimeridian, and shows it again with the step’s course', () => {
    const { editor, go, addCourse } = march();
    assert.equal(refusal(editor, 'edit-step', { id: 'one', view: true }), 'no-view-to-keep');
    const fits = [];
    toolInputOf(editor).attach({
      frame: { width: 400, height: 100 },
      toPosition: ([x, y]) => [((350 + x / 10) % 360) - 180, 10 - y / 10],
      fit: (places, { animate }) => fits.push([places[2], places.at(-1), animate]),
    });
    addCourse('A');
    editor.run('edit-step', { id: 'one', view: true, course: 'A' });
    assert.deepEqual(editor.state.settings.steps.one.view, [170, 0, -150, 10]);
    go('one');
    editor.run('go-to-step', { id: 'one', animate: false });
    editor.run('go-to-step', { id: 'one', view: false });
    assert.deepEqual(
      fits,
      [true, false].map((animate) => [[170, 5], [-150, 5], animate]),
    );
    assert.equal(editor.state.viewOptions.course, 'A');
  });
});

describe('moving a step', () => {
  it('takes its states, the departures from it and the view along, also on a locked layer', () => {
    const { editor, go, times, view, edit, at, addCourse } = march();
    addCourse('A');
    at('PT1H', 'A');
    edit('b', { labels: { quantity: '3' } });
    at(null);
    go('one');
    editor.apply([{ type: 'update-layer', id: editor.state.layers[0].id, fields: { locked: true } }]);
    const before = times();
    editor.run('edit-step', { id: 'one', time: 'PT30M' });
    assert.deepEqual([times(), times('b'), view()], [['>PT2H', 'PT0S>PT30M'], ['>PT30M'], ['PT30M', 'one']]);
    editor.run('undo');
    assert.deepEqual([times(), view()], [before, ['PT1H', 'one']]);
  });

  it('is refused where it would change the order of events, unless nothing is recorded there', () => {
    const { editor, at, edit, key } = march();
    const move = (id, time) => refusal(editor, 'edit-step', { id, time });
    assert.deepEqual(
      [move('one', 'PT2H'), move('one', 'PT4H'), move('one', 'PT0S'), move('three', '-PT1H')],
      ['passes-step', 'passes-step', 'before-start', 'before-start'],
    );
    editor.run('edit-state', { id: 'a', state: key('PT2H'), departs: 'PT1H10M' });
    assert.equal(move('one', 'PT1H20M'), 'passes-state');
    at('PT1H30M');
    edit('a', { geometry: point(11, 51) });
    assert.equal(move('one', 'PT1H45M'), 'passes-state');
    editor.run('edit-step', { id: 'three', time: 'PT10M' });
    assert.equal(allSteps(editor.state.settings)[0].id, 'three');
  });

  it('leaves what it shares with another step or another course', () => {
    const { editor, times, addCourse } = march();
    addCourse('A');
    const before = times();
    editor.run('add-step', { id: 'slide', time: 'PT1H' });
    editor.run('add-step', { id: 'own', time: 'PT2H', course: 'A' });
    editor.run('edit-step', { id: 'slide', time: 'PT1H10M' });
    editor.run('edit-step', { id: 'own', time: 'PT2H10M' });
    assert.deepEqual(times(), before);
  });

  it('moves the start with its departures, but not past a step, and makes room before an earlier step', () => {
    const { editor, times } = march();
    editor.run('set-time-settings', { startTime: '-PT1H' });
    assert.deepEqual(times(), ['-PT1H>PT1H', '>PT2H']);
    assert.equal(refusal(editor, 'set-time-settings', { startTime: 'PT1H' }), 'passes-step');
    editor.run('add-step', { time: '-P1D' });
    assert.deepEqual([editor.state.settings.startTime, times()[0]], ['-PT25H', '-PT1H>PT1H']);
  });
});

describe('a start that gets its first time', () => {
  it('has units travel to their first position', () => {
    const editor = createEditor();
    editor.apply([{ type: 'add', graphic: unit('a', [10, 0]) }]);
    editor.run('add-step', { time: '1815-06-18T12:00Z' });
    editor.commit([{ type: 'update', id: 'a', fields: { geometry: point(12, 0) } }]);
    editor.run('set-time-settings', { startTime: '1815-06-18T10:00Z' });
    editor.run('set-view-options', { time: '1815-06-18T11:00Z' });
    assert.equal(editor.state.present.graphics.get('a').geometry.coordinates[0].toFixed(6), '11.000000');
  });
});

describe('removing a step', () => {
  it('keeps or deletes what was recorded there, and the view goes back to the start', () => {
    const { editor, go, times, view, stored, edit, now, at } = march();
    go('one');
    editor.commit(['brief', 'lasting'].map((id) => ({ type: 'add', graphic: unit(id, [12, 50]) })));
    go('three');
    edit('lasting', { geometry: point(13, 50) });
    go('one');
    editor.run('remove-step', { id: 'one' });
    assert.deepEqual([times().length, view()], [2, [undefined, undefined]]);
    editor.run('undo');
    editor.run('remove-step', { id: 'one', states: 'delete' });
    assert.deepEqual([times().length, stored('brief'), now('lasting')], [1, undefined, undefined]);
    at('PT3H');
    assert.deepEqual(now('lasting').geometry, point(13, 50));
  });

  it('leaves an overlay without time after the last, as undoing the first does', () => {
    for (const [command, args] of [['remove-step', { id: 'one' }], ['undo']]) {
      const editor = createEditor();
      editor.run('add-step', { id: 'one' });
      editor.run(command, args);
      assert.deepEqual([editor.state.present.isTimed, editor.state.viewOptions], [false, { layers: {} }]);
    }
  });
});

describe('the view', () => {
  const settingsChange = (fields) => [{ type: 'update-settings', fields }];

  it('follows what a peer does to its step', () => {
    const { editor, view } = march();
    editor.apply(settingsChange({ steps: { two: { name: '', time: 'PT150M' } } }), { origin: 'remote' });
    assert.deepEqual(view(), ['PT150M', 'two']);
    editor.apply(settingsChange({ steps: { two: null } }), { origin: 'remote' });
    assert.deepEqual(view(), [undefined, undefined]);
  });

  it('may be set before the overlay loads, and is not taken into another file', async () => {
    const editor = createEditor();
    editor.run('set-view-options', { time: 'PT90M', course: 'A' });
    const settings = { steps: { s: { name: '', time: 'PT2H' } }, courses: { A: { name: 'A', order: 'a0' } } };
    editor.apply(settingsChange(settings), { origin: 'load' });
    assert.deepEqual(editor.state.viewOptions, { layers: {}, time: 'PT90M', course: 'A' });
    const features = [{ type: 'Feature', properties: {}, geometry: point(1, 2) }];
    const text = JSON.stringify({ type: 'FeatureCollection', fe: { version: 1, settings }, features });
    assert.equal(await editor.run('open', { file: new File([text], 'other.geojson') }), true);
    assert.deepEqual([editor.state.present.isTimed, editor.state.viewOptions], [true, { layers: {} }]);
  });
});

describe('dates and H-hour', () => {
  const DATE = '1944-06-06T06:30:00Z';

  it('are never mixed without the date of H-hour', () => {
    const { editor, key } = march();
    const history = createEditor();
    history.run('add-step', { id: 'one', time: DATE });
    for (const [subject, time] of [
      [editor, DATE],
      [history, 'PT2H'],
    ])
      for (const command of ['add-step', 'edit-step', 'set-time-settings', 'set-view-options']) {
        const args = { 'edit-step': { id: 'one', time }, 'set-time-settings': { startTime: time } }[
          command
        ] ?? { time };
        assert.equal(refusal(subject, command, args), 'no-h-hour', command);
      }
    assert.equal(refusal(editor, 'edit-state', { id: 'a', state: key('PT1H'), time: DATE }), 'no-h-hour');
  });

  it('move nothing as H-hour gets a date, another date or none', () => {
    const { editor, times, at, now } = march();
    const before = times();
    editor.run('set-time-settings', { hHour: DATE, timeZone: 'B' });
    editor.run('add-step', { id: 'late', time: '1944-06-06T12:30:00Z' });
    assert.deepEqual(
      [editor.state.settings.steps.late.time, editor.state.settings.timeZone],
      ['PT6H', '+02:00'],
    );
    at('1944-06-06T08:00:00Z');
    const { geometry } = now('a');
    for (const hHour of ['1944-06-07T06:30:00Z', null]) {
      editor.run('set-time-settings', { hHour });
      assert.deepEqual([times(), now('a').geometry], [before, geometry]);
    }
  });

  it('keep the date of H-hour while both are in use', () => {
    const { editor } = march();
    editor.apply([
      { type: 'update-settings', fields: { hHour: DATE, steps: { late: { name: '', time: '1944-06-07' } } } },
    ]);
    assert.equal(refusal(editor, 'set-time-settings', { hHour: null }), 'h-hour-needed');
  });
});

describe('a state', () => {
  it('is moved in time, and leaves when it is told to', () => {
    const { editor, key, times, states } = march();
    const [first, second] = ['PT1H', 'PT2H'].map((time) => ({ id: 'a', state: key(time) }));
    const refused = (args) => refusal(editor, 'edit-state', { ...second, ...args });
    assert.deepEqual(
      [
        { time: 'PT1H' },
        { time: '-PT1H' },
        { departs: 'PT2H' },
        { departs: 'PT30M' },
        { state: 'toString' },
      ].map(refused),
      ['state-time-taken', 'before-start', 'departs-too-late', 'departs-too-early', 'unknown-state'],
    );
    editor.run('edit-state', { ...second, departs: 'PT1H45M' });
    editor.run('edit-state', { ...second, time: 'PT1H30M' });
    assert.deepEqual(times(), ['PT0S>PT1H', 'PT1H>PT1H30M']);
    editor.run('edit-state', { ...first, notes: 'By night', jump: true });
    editor.run('edit-state', { ...first, remove: { field: 'geometry' } });
    editor.run('edit-state', { ...second, remove: { field: 'geometry' } });
    assert.deepEqual(states(), [{ key: first.state, time: 'PT1H', notes: 'By night' }]);
  });

  it('keeps a value that it removes when another is edited', () => {
    const { editor, stored } = march();
    const state = { time: 'PT1H', parent: null, labels: { quantity: null, speed: '5' } };
    editor.apply(
      [{ type: 'update', id: 'b', fields: { states: { s: state, bad: { time: 'PT2H', via: 7 } } } }],
      { origin: 'load' },
    );
    editor.run('edit-state', { id: 'b', state: 's', remove: { field: 'labels', member: 'speed' } });
    editor.run('remove-state', { id: 'b', state: 'bad' });
    assert.deepEqual(stored('b').states, { s: { ...state, labels: { quantity: null } } });
  });

  it('says when a graphic is there, and taking back its going leaves it there from the start', () => {
    const { editor, at, now, key, stored } = march();
    const there = () =>
      [null, 'PT1H', 'PT2H', 'PT3H'].map((time) => (at(time), now('b') ? 'x' : '-')).join('');
    const set = (args) => (editor.run('set-presence', { id: 'b', ...args }), there());
    assert.deepEqual(
      [
        { appears: 'PT1H' },
        { appears: 'PT2H' },
        { disappears: 'PT3H' },
        { appears: null },
        { disappears: 'PT1H' },
        { returns: 'PT3H' },
      ].map(set),
      ['-xxx', '--xx', '--x-', 'xxx-', 'x---', 'x--x'],
    );
    assert.equal(refusal(editor, 'set-presence', { id: 'b', disappears: 'PT2H' }), 'presence-out-of-order');
    assert.equal(
      refusal(editor, 'edit-state', { id: 'b', state: key('PT3H', 'b'), time: 'PT30M' }),
      'presence-out-of-order',
    );
    editor.run('remove-state', { id: 'b', state: key('PT1H', 'b') });
    assert.deepEqual([there(), stored('b').states], ['xxxx', undefined]);
  });
});
