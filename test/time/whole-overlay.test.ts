// What must hold across courses, steps and the clipboard, where each of them alone would not show a fault.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEditor } from '../../src/core.js';
import { writeOverlay } from '../../src/formats/index.js';
import { HOUR } from '../../src/model/time/times.js';
import { plan, point, unit } from './support.js';

const courses = { A: { name: 'A', order: 'a0' } };

describe('the span of an overlay', () => {
  function editorWith(...graphics) {
    const editor = createEditor();
    editor.apply([
      { type: 'update-settings', fields: { courses } },
      ...graphics.map((graphic) => ({ type: 'add', graphic })),
    ]);
    return editor;
  }
  const moving = (id, state) => unit(id, [0, 0], { states: { s: { geometry: point(1, 0), ...state } } });

  it('counts the states of a course that is not looked at', () => {
    const editor = editorWith(moving('u', { time: 'PT2H', course: 'A' }));
    assert.deepEqual(editor.state.present.span, [2 * HOUR, 2 * HOUR]);
    editor.run('add-step', { time: '1982-04-02' });
    assert.equal(editor.state.notice.summary.code, 'no-h-hour');
  });

  it('begins with the first departure, so that a single move can be played', () => {
    const editor = editorWith(moving('u', { time: 'PT2H', departs: 'PT1H' }));
    assert.deepEqual([editor.state.present.span, editor.can('play')], [[HOUR, 2 * HOUR], true]);
  });

  it('shrinks when the last graphic that reaches an end goes', () => {
    const times = { a: 'PT1H', b: 'PT3H', c: 'PT3H' };
    const editor = editorWith(...Object.entries(times).map(([id, time]) => moving(id, { time })));
    const spans = ['c', 'b', 'a'].map((id) => {
      editor.apply([{ type: 'remove', id }]);
      return editor.state.present.span?.map((moment) => moment / HOUR);
    });
    assert.deepEqual(spans, [[1, 3], [1, 1], undefined]);
  });
});

describe('a move whose earlier stop is taken away', () => {
  const removals = {
    'with its step': (editor) => editor.run('remove-step', { id: 'one', states: 'delete' }),
    'as a part of its state': (editor, state) =>
      editor.run('edit-state', { id: 'u', state, remove: { field: 'geometry' } }),
    'with its state': (editor, state) => editor.run('remove-state', { id: 'u', state }),
  };
  for (const [how, remove] of Object.entries(removals))
    it(`still travels when that goes ${how}`, async () => {
      const { editor, at, edit, now, stored } = plan([unit('u', [0, 0])]);
      at('PT1H');
      edit('u', { geometry: point(0, 1) });
      const [first] = Object.keys(stored('u').states);
      at('PT2H');
      edit('u', { geometry: point(2, 0) });
      await remove(editor, first);
      at('PT1H');
      assert.ok(Math.abs(now('u').geometry.coordinates[0] - 1) < 1e-9);
    });
});

it('no state names a parent that has gone with the step in which it appeared', async () => {
  const { editor, at, edit, stored } = plan([unit('u', [0, 0])]);
  at('PT1H');
  editor.commit([{ type: 'add', graphic: unit('parent', [1, 0]) }]);
  at('PT2H');
  edit('u', { parent: 'parent' });
  await editor.run('remove-step', { id: 'one', states: 'delete' });
  assert.deepEqual(
    [stored('parent'), Object.values(stored('u').states).map(({ parent }) => parent)],
    [undefined, [null]],
  );
});

it('a copy that is pasted in a course is there, whatever had become of its original in that course', () => {
  const { editor, at, addCourse } = plan([unit('u', [0, 0])]);
  addCourse('A');
  editor.set({ tool: 'edit' });
  at(null, 'A');
  editor.commit([{ type: 'remove', id: 'u' }]);
  at(null);
  editor.run('select', { ids: ['u'] });
  editor.run('copy');
  at(null, 'A');
  editor.run('paste');
  assert.deepEqual(
    [...editor.state.shown.graphics].map(({ geometry }) => geometry),
    [point(0, 0)],
  );
});

it('what is cut and pasted stays out of a course that it had left, and is not there twice before that', () => {
  const { editor, at, addCourse } = plan([unit('u', [0, 0])]);
  addCourse('A');
  editor.set({ tool: 'edit' });
  at('PT1H', 'A');
  editor.commit([{ type: 'remove', id: 'u' }]);
  at('PT2H');
  editor.run('select', { ids: ['u'] });
  editor.run('cut');
  editor.run('paste');
  const countAt = (time, course) => (at(time, course), editor.state.present.graphics.size);
  assert.deepEqual([countAt(null, 'A'), countAt('PT2H', 'A'), countAt('PT2H', null)], [1, 0, 1]);
});

describe('pasted text with time', () => {
  const fileOf = async (graphic, settings = {}) => {
    const source = createEditor();
    source.apply([
      { type: 'update-settings', fields: settings },
      { type: 'add', graphic },
    ]);
    const { bytes } = await writeOverlay(source.state, 'geojson');
    return new TextDecoder().decode(bytes);
  };
  function editing() {
    const { editor } = plan();
    editor.set({ tool: 'edit' });
    return editor;
  }
  const codes = ({ state: { notice } }) =>
    notice && [notice.summary, ...notice.details].map(({ code }) => code);

  it('says so if it is not there at this time', async () => {
    const editor = editing();
    const states = { s: { time: 'PT2H', present: true } };
    await editor.run('paste', { text: await fileOf(unit('u', [0, 0], { states })) });
    assert.equal(editor.state.graphics.size, 1);
    assert.ok(codes(editor).includes('pasted-elsewhere'));
  });

  it('brings the course that it is in', async () => {
    const editor = editing();
    await editor.run('paste', { text: await fileOf(unit('u', [0, 0], { course: 'A' }), { courses }) });
    assert.deepEqual(
      [Object.keys(editor.state.settings.courses), editor.state.shown.graphics.size],
      [['A'], 0],
    );
    assert.ok(codes(editor).includes('pasted-elsewhere'));
  });

  it('does not turn a plan into dates of 1970', async () => {
    const editor = editing();
    const states = { s: { time: '1982-04-02T06:00:00Z', geometry: point(1, 0) } };
    await editor.run('paste', { text: await fileOf(unit('u', [0, 0], { states })) });
    const { present, settings } = editor.state;
    assert.deepEqual([present.hasDates, settings.hHour], [false, '1982-04-02T06:00:00Z']);
    assert.ok(codes(editor).includes('h-hour-assumed'));
  });
});
