import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { documentControlOf } from '../../src/editor/internals.js';
import { courseEdits } from '../../src/features/time/course-commands.js';
import { taskStateAt } from '../../src/features/time/courses/tasks.js';
import { coursesOf, stepsOf } from '../../src/model/time/steps.js';
import { durationText, HOUR } from '../../src/model/time/times.js';
import { statesOf } from '../../src/model/time/track.js';
import { seeded } from '../snap/support.js';
import { plan, point, unit } from './support.js';

const whole = ({ state }) => ({
  graphics: Object.fromEntries(Array.from(state.graphics, (graphic) => [graphic.id, graphic])),
  settings: state.settings,
});
const noticeOf = (editor) => editor.state.notice?.summary;
const names = (editor) => coursesOf(editor.state.settings).map(({ name }) => name);

/** Two units and the courses “x” and “y”. In “x”, which is looked at, one unit moves and a third is added. */
function twoCourses() {
  const desk = plan([unit('a', [0, 0]), unit('b', [1, 0])]);
  const { editor, at, edit } = desk;
  for (const id of ['y', 'x']) editor.run('add-course', { id, name: id });
  at('PT1H', 'x');
  edit('a', { geometry: point(0, 1) });
  editor.commit([{ type: 'add', graphic: unit('own', [2, 2]) }]);
  return desk;
}

/** States of every sort in the courses “x” and “y”, many at one time and some without any. */
function randomPlan(seed) {
  const random = seeded(seed);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const maybe = (fields) => random() < 0.35 && fields;
  const place = () => [random(), random()];
  const graphics = Array.from({ length: 6 }, (_, index) => {
    const own = pick(undefined, undefined, undefined, 'x', 'y');
    const parent = () => (index > 0 ? `u${Math.floor(random() * index)}` : null);
    const states = Array.from({ length: pick(0, 2, 4, 7) }, () => {
      const course = pick(undefined, 'x', 'x', 'y');
      const state = {
        time: pick('PT0S', 'PT1H', 'PT60M', 'PT2H', 'PT3H', course ? undefined : 'PT1H'),
        course,
        ...maybe({ present: random() < 0.6 }),
        ...maybe({ geometry: pick(point(...place()), point(...place()), null) }),
        ...maybe({ via: [place()] }),
        ...maybe(pick({ jump: true }, { departs: 'PT30M' })),
        ...maybe({ parent: parent() }),
        ...maybe({ labels: { [pick('quantity', 'speed')]: pick('1', '2', null) } }),
        ...maybe({ task: pick('Hold', 'Seize', '') }),
      };
      return [`s${random()}`, state];
    });
    const fields = { course: own, parent: parent() ?? undefined, properties: { number: index } };
    return unit(`u${index}`, place(), { ...fields, states: Object.fromEntries(states) });
  });
  const { editor, addCourse } = plan();
  editor.apply(graphics.map((graphic) => ({ type: 'add', graphic })));
  ['x', 'y'].forEach(addCourse);
  if (seed % 2) editor.apply([{ type: 'update-settings', fields: { startTime: null } }]);
  editor.apply([
    { type: 'update-settings', fields: { steps: { own: { name: 'own', time: 'PT4H', course: 'x' } } } },
  ]);
  return editor;
}

/** All that a course shows in the course of time. Units go by their numbers, which a copy keeps. */
function film(editor, course) {
  const times = [
    null,
    ...[-1, 0, 0.25, 0.75, 1, 1.5, 2, 2.5, 3, 4].map((hours) => durationText(hours * HOUR)),
  ];
  const { present, settings, graphics } = editor.state;
  const steps = stepsOf(settings, course ?? undefined);
  const pictures = times.map((time) => {
    editor.run('set-view-options', { time, course });
    return Array.from(present.graphics, ({ id, geometry, labels, properties }) => ({
      number: properties.number,
      geometry,
      labels,
      parent: present.hierarchy.parentOf(id)?.properties.number,
      task:
        taskStateAt(statesOf(graphics.get(id), 0, course ?? undefined), time ? present.moment : NaN)?.task ||
        '',
    })).sort((a, b) => a.number - b.number);
  });
  return { pictures, steps: steps.map(({ name, time }) => [name, time]) };
}

describe('courses of action', () => {
  before(() => courseEdits.load());

  it('adds one under a free name, and switches to it', () => {
    const { editor } = plan();
    editor.run('add-course', { name: 'COA 2' });
    editor.run('add-course', { id: 'next' });
    assert.deepEqual([names(editor), editor.state.viewOptions.course], [['COA 2', 'COA 3'], 'next']);
    editor.run('edit-course', { id: 'next', name: 'coa 2' });
    assert.equal(noticeOf(editor).code, 'course-name-taken');
    editor.run('edit-course', { id: 'next', name: ' Left hook ', notes: 'Fast' });
    assert.deepEqual(editor.state.settings.courses.next, { name: 'Left hook', notes: 'Fast', order: 'a1' });
  });

  it('shows after adopting just what the course showed, and undoes that in one step', () => {
    for (let seed = 1; seed <= 60; seed += 1) {
      const editor = randomPlan(seed);
      const [stored, shown] = [whole(editor), film(editor, 'x')];
      editor.run('adopt-course', { id: 'x' });
      assert.equal(editor.state.viewOptions.course, undefined);
      assert.deepEqual(film(editor, null), shown, `seed ${seed}`);
      assert.doesNotMatch(JSON.stringify(whole(editor)), /course/);
      editor.run('undo');
      assert.deepEqual(whole(editor), stored);
    }
  });

  it('shows the same in a copy, which outlives its original and changes no other course', () => {
    for (let seed = 1; seed <= 15; seed += 1) {
      const editor = randomPlan(seed);
      const shown = ['x', 'y', null].map((course) => film(editor, course));
      editor.run('copy-course', { id: 'x', newId: 'z' });
      editor.run('remove-course', { id: 'x' });
      assert.doesNotMatch(JSON.stringify(whole(editor)), /"x"/);
      assert.deepEqual(
        ['z', 'y', null].map((course) => film(editor, course)),
        shown,
        `seed ${seed}`,
      );
    }
  });

  it('gives a copy groups of its own, unless they have common members', () => {
    const own = (id, group) => unit(id, [0, 0], { course: 'x', group, properties: { id } });
    const { editor, addCourse } = plan([
      own('a', 'g'),
      own('b', 'g'),
      own('c', 'h'),
      unit('d', [0, 0], { group: 'h' }),
    ]);
    addCourse('x');
    editor.run('copy-course', { id: 'x', newId: 'z' });
    const [a, b, c] = [...editor.state.graphics]
      .filter(({ course }) => course === 'z')
      .map(({ group }) => group);
    assert.deepEqual([a === b, a === 'g', c], [true, false, 'h']);
  });

  it('says what went with a course', () => {
    const { editor } = twoCourses();
    editor.run('remove-course', { id: 'x' });
    assert.deepEqual(noticeOf(editor).params, { name: 'x', own: 1, changed: 1, steps: 0 });
    assert.equal(editor.state.viewOptions.course, undefined);
  });

  it('keeps the notes of an adopted course', () => {
    const { editor } = twoCourses();
    editor.run('edit-course', { id: 'x', notes: 'Why' });
    editor.run('adopt-course', { id: 'x' });
    assert.deepEqual([names(editor), noticeOf(editor).params.others], [['x'], 'y']);
  });

  it('reaches hidden layers, but changes nothing if one is locked or the overlay is read-only', () => {
    const { editor, stored } = twoCourses();
    const setLayer = (fields) => editor.apply([{ type: 'update-layer', id: stored('a').layer, fields }]);
    setLayer({ locked: true });
    const unchanged = whole(editor);
    for (const id of ['copy-course', 'remove-course', 'adopt-course']) {
      editor.run(id, { id: 'x' });
      assert.equal(noticeOf(editor).code, 'course-on-locked-layer');
    }
    setLayer({ locked: false, hidden: true });
    documentControlOf(editor).set({ readonly: true });
    editor.run('remove-course', { id: 'x' });
    assert.deepEqual(whole(editor), unchanged);
    documentControlOf(editor).set({ readonly: false });
    editor.run('remove-course', { id: 'x' });
    assert.deepEqual([stored('own'), stored('a').states], [undefined, undefined]);
  });

  it('makes the selection the same as the common situation again', () => {
    const { editor, now, stored } = twoCourses();
    editor.run('select', { ids: ['a', 'own'] });
    editor.run('remove-differences');
    assert.deepEqual([now('a').geometry, stored('own')], [point(0, 0), undefined]);
  });

  it('refuses an edit in a course that the overlay lacks', () => {
    const { editor, at, stored } = twoCourses();
    at(null, 'nowhere');
    editor.set({ tool: 'edit' });
    editor.run('select', { ids: ['b'] });
    editor.run('delete');
    assert.deepEqual([noticeOf(editor).code, stored('b').id], ['course-missing', 'b']);
  });

  it('tells someone whose course another has removed', () => {
    const { editor, at } = twoCourses();
    at(null, 'y');
    editor.apply([{ type: 'update-settings', fields: { courses: { y: null } } }], { origin: 'remote' });
    assert.deepEqual([noticeOf(editor).code, editor.state.viewOptions.course], ['course-gone', undefined]);
  });

  it('brings a course back for both, if one removes it while the other works in it', () => {
    const [one, other] = [twoCourses(), plan()];
    const { graphics, settings } = whole(one.editor);
    const load = Object.values(graphics).map((graphic) => ({ type: 'add', graphic }));
    other.editor.apply([...load, { type: 'update-settings', fields: settings }], { origin: 'load' });
    other.at('PT1H', 'x');
    const sent = [one, other].map(({ editor }) => {
      const list = [];
      editor.subscribe((update) => update.origin === 'user' && list.push(...update.changes));
      return list;
    });
    one.editor.run('remove-course', { id: 'x' });
    other.editor.commit([{ type: 'add', graphic: unit('late', [3, 3]) }]);
    one.editor.apply(sent[1], { origin: 'remote' });
    other.editor.apply(sent[0], { origin: 'remote' });
    for (const { editor, at, now } of [one, other]) {
      assert.deepEqual([names(editor), noticeOf(editor).code], [['y', 'x'], 'course-back']);
      at('PT1H');
      assert.equal(now('late'), undefined);
      at('PT1H', 'x');
      assert.equal(now('late').id, 'late');
    }
  });
});

describe('tasks', () => {
  before(() => courseEdits.load());

  it('overrides a common task in a course, blanks it, and goes back to it', () => {
    const { editor, stored } = twoCourses();
    const set = (task, course) => editor.run('set-task', { ids: ['b'], step: 'two', task, course });
    const tasks = () =>
      [undefined, 'x', 'y'].map((course) => taskStateAt(statesOf(stored('b'), 0, course), 2 * HOUR)?.task);
    set('Hold', null);
    set(' Seize\r\nthe bridge ');
    assert.deepEqual(tasks(), ['Hold', 'Seize\nthe bridge', 'Hold']);
    set('');
    assert.deepEqual(tasks(), ['Hold', '', 'Hold']);
    set(null);
    set('Hold', 'y');
    assert.deepEqual(Object.values(stored('b').states), [{ time: 'PT2H', task: 'Hold' }]);
    set('', null);
    assert.equal(stored('b').states, undefined);
  });

  it('never changes where or when a unit moves', () => {
    const withoutTasks = (editor) =>
      ['x', null].map((course) =>
        film(editor, course).pictures.map((units) => units.map(({ task, ...rest }) => rest)),
      );
    for (let seed = 1; seed <= 8; seed += 1) {
      const editor = randomPlan(seed);
      const shown = withoutTasks(editor);
      const ids = Array.from(editor.state.graphics, ({ id }) => id);
      for (const task of ['New', '']) {
        const tasks = ids.flatMap((id) => ['one', 'two', 'three'].map((step) => ({ id, step, task })));
        for (const course of [null, 'x']) editor.run('set-tasks', { tasks, course });
        assert.equal(taskStateAt(statesOf(editor.state.graphics.get('u0'), 0, 'x'), HOUR)?.task ?? '', task);
        assert.deepEqual(withoutTasks(editor), shown, `seed ${seed}`);
      }
    }
  });
});
