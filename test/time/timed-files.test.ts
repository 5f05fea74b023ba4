import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { createEditor } from '../../src/core.js';
import { zoomToGraphics, zoomToOverlay } from '../../src/editor/commands/view-commands.js';
import { geoJsonText } from '../../src/formats/geojson/write.js';
import { readOverlay } from '../../src/formats/index.js';
import { defaultLayer, defaultSettings } from '../../src/model/overlay.js';
import { entryOf, graphicsAt, iso, scenarioOf } from './scenarios.js';
import { plan, point, unit } from './support.js';

const overlayWith = (graphics, settings = {}) => ({
  graphics: graphics.map((graphic, index) => ({
    kind: 'unit',
    layer: 'default',
    order: `a${index}`,
    ...graphic,
  })),
  layers: [defaultLayer],
  settings: { ...defaultSettings, ...settings },
});
const fileOf = (...args) => geoJsonText(overlayWith(...args));
const codesOf = (problems) => problems.map(({ code }) => code);
const moving = (id, time, fields = {}) =>
  unit(id, [10, 50], { states: { go: { time, geometry: point(11, 51), ...fields } } });

describe('the saved file of an overlay with time', () => {
  const overlay = overlayWith(
    [
      unit('a', [179, 1], {
        properties: { time: 'noon', states: ['TX'], course: 270 },
        states: {
          go: { time: 'PT2H', departs: '-P1D', geometry: point(-179, 1), via: [[180, 2]], task: 'Cross' },
          gone: { course: 'n', present: false, labels: { speed: null }, parent: 'b' },
        },
      }),
      unit('b', null, { course: 'n' }),
    ],
    {
      steps: {
        one: { name: 'One', time: 'PT2H', view: [179, 0, -179, 2], layers: { default: { hidden: true } } },
      },
      courses: { n: { name: 'North', order: 'a0' } },
      hHour: '1815-06-18T11:30:00Z',
      timeZone: 'Europe/Brussels',
    },
  );
  const text = geoJsonText(overlay);

  test('opens whole with or without `timeline`, also if a GIS has turned its data into text', async () => {
    const asText = JSON.stringify(JSON.parse(text), (key, value) =>
      key === 'fe' ? JSON.stringify(value) : value,
    );
    for (const [file, options] of [
      [text, {}],
      [text, { timeline: false }],
      [asText, { timeline: true }],
    ]) {
      const { overlay: read, problems } = await readOverlay(file, options);
      assert.deepEqual([read.graphics, read.settings, problems], [overlay.graphics, overlay.settings, []]);
    }
  });

  test('has its time under `fe`, as the schema says', () => {
    const schema = JSON.parse(readFileSync('schema/overlay.schema.json', 'utf8'));
    const validate = new Ajv2020({ allowUnionTypes: true, strictTuples: false }).compile(schema);
    const file = JSON.parse(text);
    const { fe, ...properties } = file.features[0].properties;
    assert.deepEqual(properties, { sidc: overlay.graphics[0].sidc, ...overlay.graphics[0].properties });
    assert.ok(validate(file), JSON.stringify(validate.errors));
    fe.states.go.time = 'H+2';
    assert.ok(!validate(file));
  });
});

describe('the times of any file', () => {
  const read = (states, settings = {}) => readOverlay(fileOf([unit('a', [1, 2], { states })], settings));
  const go = { time: iso(1), geometry: point(3, 4) };

  for (const [code, states, settings] of [
    ['bad-state-time', { go: { ...go, time: '30 February' } }],
    ['unusable-state', { go: { ...go, via: [[1]] } }],
    ['late-departure', { go: { ...go, departs: iso(2) } }],
    ['missing-state-parent', { go: { ...go, parent: 'nobody' } }],
    ['contradicting-states', { go, other: { ...go, geometry: null } }],
    ['listed-states', [go]],
    ['unusable-step', { go }, { steps: { one: { name: 'One', time: 'dawn' } } }],
  ])
    test(`are kept and reported: ${code}`, async () => {
      const { overlay, problems } = await read(states, settings);
      assert.deepEqual([codesOf(problems), overlay.graphics[0].states], [[code], states]);
      assert.deepEqual(overlay.settings.steps, settings?.steps);
      for (const mode of ['replace', 'add', 'update']) {
        const editor = createEditor();
        await editor.run('import', { file: geoJsonText(overlay), mode });
        assert.deepEqual(editor.state.graphics.get('a').states, states, mode);
      }
    });

  test('are mended where they have one meaning', async () => {
    const step = { name: 'One', time: 'PT1H' };
    const { overlay, problems } = await read(
      { a: { ...go, time: '1982-05-01 03:00+02' }, b: go, c: { course: 'lost', present: false } },
      { steps: { x: step, y: step }, timeZone: 'Nowhere', startTime: 'pt0s' },
    );
    assert.deepEqual(codesOf(problems), [
      'unknown-zone',
      'repeated-step',
      'repeated-state',
      'missing-course',
    ]);
    const { steps, courses, startTime } = overlay.settings;
    assert.deepEqual(Object.keys(overlay.graphics[0].states), ['b', 'c']);
    assert.deepEqual([steps, courses.lost.name, startTime], [{ x: step }, 'lost', 'PT0S']);
  });

  test('are not looked for in what a host of the first release kept under those names', async () => {
    const settings = { steps: 3, courses: ['golf'], startTime: 'dawn', timeZone: 2 };
    const graphics = [
      unit('a', [1, 2], { states: { open: { time: 'morning' }, TX: 1 }, course: 'NE' }),
      unit('b', [1, 3], { states: ['TX'], course: 270 }),
    ];
    const given = overlayWith(graphics, settings);
    const { overlay, problems } = await readOverlay(geoJsonText(given));
    assert.deepEqual([overlay.graphics, overlay.settings, problems], [given.graphics, given.settings, []]);
  });
});

describe('a file with time that is added', () => {
  const add = async (editor, file, mode = 'add') => {
    await editor.run('import', { file, name: 'more.geojson', mode });
    return codesOf(editor.state.notice.details ?? []);
  };
  const addedTo = ({ state }) =>
    [...state.graphics].filter(({ importedFrom, states }) => importedFrom ?? states);

  test('brings its steps and courses under ids of their own, and is undone as one', async () => {
    const { editor, at, addCourse } = plan([unit('a', [1, 1]), unit('b', [2, 2])]);
    addCourse('n');
    at('PT2H');
    const before = editor.state.settings;
    const settings = {
      steps: {
        one: { name: 'Theirs', time: 'PT5H', course: 'n', layers: { default: { hidden: true } } },
        x: before.steps.two,
      },
      courses: { n: { name: 'South', order: 'a0' } },
    };
    await add(
      editor,
      fileOf([moving('a', 'PT5H', { course: 'n', parent: 'b' }), unit('b', [3, 3])], settings),
    );
    const { steps, courses } = editor.state.settings;
    const [south] = Object.keys(courses).filter((id) => id !== 'n');
    const [theirs, ...others] = Object.values(steps).filter(
      (step) => !Object.values(before.steps).includes(step),
    );
    const [added] = addedTo(editor);
    assert.deepEqual(
      [theirs.course, theirs.layers, others, courses[south].name],
      [south, { [added.layer]: { hidden: true } }, [], 'South'],
    );
    assert.deepEqual(Object.keys(added.states), ['go']);
    assert.deepEqual(
      [added.states.go.course, editor.state.graphics.get(added.states.go.parent).geometry],
      [south, point(3, 3)],
    );
    assert.equal(graphicsAt(editor.state, 'PT0S').size, 4);
    assert.match(editor.state.notice.summary.message, /Changes in time: 1\. Phases: 2\./);
    editor.run('undo');
    assert.deepEqual([editor.state.settings, editor.state.graphics.size], [before, 2]);
  });

  const H = '1982-05-01T00:00:00Z';
  for (const [what, own, time, settings, expected] of [
    ['dates to a plan', {}, iso(5), { startTime: iso(0) }, ['PT5H', H, 'h-hour-assumed']],
    ['dates to a plan with an H-hour', { hHour: H }, iso(5), {}, ['PT5H', H]],
    ['a plan to a plan with an H-hour', { hHour: H }, 'PT5H', {}, ['PT5H', H]],
    ['a plan with another H-hour', { hHour: H }, 'PT5H', { hHour: iso(24) }, ['PT29H', H, 'other-h-hour']],
    [
      'a plan to dates',
      { steps: null, startTime: H },
      'PT5H',
      {},
      ['1982-05-01T05:00:00Z', H, 'h-hour-assumed'],
    ],
    [
      'a plan to an overlay without time',
      { steps: null, startTime: null },
      'PT5H',
      { hHour: H },
      ['PT5H', H],
    ],
  ])
    test(`relates ${what}`, async () => {
      const { editor } = plan();
      editor.apply([{ type: 'update-settings', fields: own }]);
      const codes = await add(editor, fileOf([moving('a', time)], settings));
      assert.deepEqual([addedTo(editor)[0].states.go.time, editor.state.settings.hHour, ...codes], expected);
    });

  test('as an update brings new states and events, and keeps what was recorded here', async () => {
    const version = (...state) =>
      JSON.stringify(
        scenarioOf([entryOf('a', { state })], {
          events: state.map(({ t }) => ({ id: t, title: t, startTime: t })),
        }),
      );
    const [first, second] = [
      { id: 's', t: iso(0), location: [1, 1] },
      { id: 't', t: iso(4), location: [4, 4] },
    ];
    const editor = createEditor();
    await editor.run('open', { file: version(first), name: 'more.geojson' });
    assert.match(editor.state.notice.summary.message, /: 1 placed\. Changes/);
    editor.run('set-view-options', { time: iso(2) });
    editor.commit([{ type: 'update', id: 'a', fields: { geometry: point(2, 2) } }]);
    await add(editor, version(first, second), 'update');
    const places = [0, 2, 4].map(
      (hours) => graphicsAt(editor.state, iso(hours)).get('a').geometry.coordinates[0],
    );
    assert.deepEqual([places, Object.keys(editor.state.settings.steps).length], [[1, 2, 4], 2]);
  });
});

test('a map is fitted to wherever units go', () => {
  const fitted = [];
  zoomToGraphics(
    { fit: (positions) => fitted.push(...positions) },
    overlayWith([moving('a', 'PT1H')]).graphics,
  );
  assert.deepEqual(fitted, [
    [10, 50],
    [11, 51],
  ]);
});

test('a scenario is first shown on the units that it starts with, also when it has been saved and is loaded', async () => {
  const far = entryOf('B', { location: [11, 51], state: [{ t: iso(9), location: [-60, -50] }] });
  const scenario = JSON.stringify(scenarioOf([entryOf('A', { location: [10, 50] }), far]));
  const saved = geoJsonText((await readOverlay(scenario, { timeline: true })).overlay);
  const editor = createEditor();
  await editor.run('open', { file: saved });
  const fitted = [];
  zoomToOverlay({ fit: (positions) => fitted.push(...positions) }, editor.state);
  assert.deepEqual(fitted.map(([longitude]) => longitude).sort(), [10, 11]);
});
