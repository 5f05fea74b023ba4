import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { overlayOf } from '../formats/support.js';
import { seeded } from '../snap/support.js';
import {
  assertSamePlace,
  assertStandsAsIn,
  assertValidScenario,
  CODE,
  graphicsAt,
  HOUR,
  iso,
  randomScenario,
} from './scenarios.js';
import { point, unit } from './support.js';

const whole = async (file) => (await readOverlay(file, { timeline: true })).overlay;

async function written(overlay, options = {}) {
  const { bytes, problems } = await writeOverlay(overlay, 'orbat-mapper', options);
  const scenario = JSON.parse(Buffer.from(bytes).toString());
  assertValidScenario(scenario);
  return { scenario, again: await whole(bytes), codes: problems.map(({ code }) => code) };
}

const planOf = (graphics, settings = {}) => {
  const overlay = overlayOf(graphics.map((graphic) => ({ kind: 'unit', ...graphic })));
  return { ...overlay, settings: { ...overlay.settings, ...settings } };
};

/** Units as the editor records them: they change their labels, or are gone for a while, in the midst of a move. */
function randomPlan(random) {
  const whole = (count) => Math.floor(random() * count);
  const place = () => [((179.5 + random() + 180) % 360) - 180, 50 + random()];
  const state = () => {
    const hours = whole(12);
    return {
      time: iso(hours),
      ...(random() < 0.5 && { geometry: random() < 0.15 ? null : point(...place()) }),
      ...(random() < 0.3 && { via: Array.from({ length: whole(4) }, place) }),
      ...(random() < 0.4 && { departs: iso(hours - whole(5)) }),
      ...(random() < 0.1 && { jump: true }),
      ...(random() < 0.15 && { present: random() < 0.5 }),
      ...(random() < 0.3 && { labels: { staffComments: random() < 0.3 ? null : `note ${whole(9)}` } }),
    };
  };
  const states = () =>
    Object.fromEntries(Array.from({ length: whole(8) }, (_, index) => [`s${index}`, state()]));
  return planOf(
    ['a', 'b', 'c'].map((id) => unit(id, random() < 0.7 ? place() : null, { sidc: CODE, states: states() })),
  );
}

const moments = Array.from({ length: 27 }, (_, index) => Date.parse(iso(index / 2 - 1)));

describe('a scenario that is written', () => {
  test('has the units of a plan where they are, to its own rules and when it is read again', async () => {
    const random = seeded(23);
    for (let round = 0; round < 20; round += 1) {
      const overlay = randomPlan(random);
      const { scenario, again } = await written(overlay);
      assertStandsAsIn(scenario, overlay, moments);
      for (const moment of moments) {
        const [ours, read] = [graphicsAt(overlay, moment), graphicsAt(again, moment)];
        for (const [id, { geometry, labels }] of read) {
          assertSamePlace(geometry?.coordinates, ours.get(id)?.geometry?.coordinates, id);
          if (geometry) assert.equal(labels?.staffComments, ours.get(id).labels?.staffComments);
        }
      }
    }
  });

  test('has the positions and parents of the scenario that it was read from', async () => {
    const random = seeded(24);
    for (let round = 0; round < 20; round += 1) {
      const scenario = randomScenario(random);
      assertStandsAsIn(scenario, (await written(await whole(JSON.stringify(scenario)))).again, moments);
    }
  });

  test('gives a plan without dates an H-hour, its steps as events and its tasks as notes', async () => {
    const states = {
      s: { time: 'PT2H', departs: 'PT0S', geometry: point(11, 50), task: 'Seize the bridge' },
    };
    const steps = {
      one: { name: 'Assault', time: 'PT2H', notes: 'Go.', view: [179, 1, -179, 2], layers: {} },
    };
    const { scenario, again, codes } = await written(
      planOf([unit('a', [10, 50], { states })], { steps, timeZone: '+02:00' }),
    );
    assert.deepEqual(codes, ['stand-in-h-hour', 'loses-letter-codes', 'loses-step-layers']);
    assert.deepEqual([scenario.timeZone, scenario.startTime], ['Etc/GMT-2', '1999-12-31T23:00:00Z']);
    const { name, time, notes, view } = again.settings.steps.one;
    assert.deepEqual([name, time, notes, view], ['Assault', '2000-01-01T02:00:00Z', 'Go.', steps.one.view]);
    assert.equal(again.graphics[0].states.s.notes, 'Seize the bridge');
    const halfway = graphicsAt(again, Date.UTC(2000, 0, 1) + HOUR).get('a');
    assert.deepEqual(
      [halfway.sidc, +halfway.geometry.coordinates[0].toFixed(3)],
      ['10031000001211000000', 10.5],
    );
  });

  test('has the common situation, or the one course that is included', async () => {
    const courses = { n: { name: 'North', order: 'a0' }, s: { name: 'South', order: 'a1' } };
    const states = { go: { time: iso(1), course: 'n', geometry: point(10, 51) } };
    const graphics = [
      unit('a', [10, 50], { sidc: CODE, states }),
      unit('b', [9, 9], { sidc: CODE, course: 's' }),
    ];
    const latitudes = async (options) => {
      const { again, codes } = await written(planOf(graphics, { courses }), options);
      return [
        codes[0],
        ...[...graphicsAt(again, iso(1)).values()].map(({ geometry }) => geometry.coordinates[1]),
      ];
    };
    assert.deepEqual(await latitudes({}), ['common-only', 50]);
    assert.deepEqual(await latitudes({ courses: ['n'] }), ['course-as-plan', 51]);
    assert.deepEqual(await latitudes({ courses: ['n'], course: null }), ['common-only', 50]);
    assert.deepEqual(await latitudes({ course: 'n' }), ['course-as-plan', 51]);
    assert.deepEqual(await latitudes({ courses: ['s'] }), ['course-as-plan', 50, 9]);
  });

  test('never puts a unit under a side that is not its own', async () => {
    const hostile = '10061000141211000000';
    const { again, codes } = await written(
      planOf([
        unit('a', [1, 1], { sidc: CODE }),
        unit('b', [2, 2], { sidc: hostile, parent: 'a' }),
        unit('c', [3, 3], { sidc: CODE, states: { s: { time: iso(1), sidc: hostile } } }),
      ]),
    );
    const sides = (hours) =>
      ['a', 'b', 'c'].map((id) => graphicsAt(again, iso(hours)).get(id).sidc[3]).join('');
    assert.deepEqual([sides(0), sides(1), codes], ['363', '366', ['loses-mixed-sides']]);
  });

  test('lets a member take over from its parent', async () => {
    const to = (parent) => ({ s: { time: iso(1), parent } });
    const graphics = [
      unit('a', [1, 1], { states: to('b') }),
      unit('b', [2, 2], { parent: 'a', states: to(null) }),
    ];
    const now = graphicsAt((await written(planOf(graphics))).again, iso(1));
    assert.deepEqual([now.get('a').parent, now.get('b').parent], ['b', undefined]);
  });

  test('has resources that change, or that a unit gets later', async () => {
    const line = (name, onHand) => ({ type: 'equipment', name, authorized: 14, onHand });
    const states = { s: { time: iso(1), resources: { t: line('Tank', 9), b: line('Bridge', 2) } } };
    const { again } = await written(
      planOf([unit('a', [1, 1], { resources: { t: line('Tank', 14) }, states })]),
    );
    const onHand = (hours) =>
      Object.values(graphicsAt(again, iso(hours)).get('a').resources).map((one) => one.onHand);
    assert.deepEqual(
      [onHand(0), onHand(1)],
      [
        [14, 0],
        [9, 2],
      ],
    );
  });

  test('has a line that is reshaped, recoloured, gone and back', async () => {
    const line = (north) => ({
      type: 'LineString',
      coordinates: [
        [1, 1],
        [2, north],
      ],
    });
    const changes = [
      { present: true },
      { geometry: line(3) },
      { style: { stroke: '#ff0000' } },
      { present: false },
      { present: true },
    ];
    const states = Object.fromEntries(
      changes.map((change, index) => [index, { time: iso(index + 1), ...change }]),
    );
    const { again } = await written(planOf([{ id: 'l', kind: 'shape', geometry: line(2), states }]));
    const shown = (hours) =>
      [...graphicsAt(again, iso(hours)).values()]
        .map(({ geometry, style }) => `${geometry.coordinates[1][1]}${style?.stroke ?? ''}`)
        .join();
    assert.deepEqual([0, 1, 2, 3, 4, 5].map(shown), ['', '2', '3', '3#ff0000', '', '3#ff0000']);
  });

  test('has the control measures and shapes that it came with', async () => {
    const overlay = await whole(readFileSync('test/fixtures/formats/orbat-kinds.json'));
    const essence = ({ graphics }) =>
      new Map(
        graphics.map(({ id, kind, sidc, geometry, labels, parameters }) => [
          id,
          { kind, sidc, geometry, labels, parameters },
        ]),
      );
    assert.deepEqual(essence((await written(overlay)).again), essence(overlay));
  });

  test('has a control measure by its kind, or as strokes if ORBAT Mapper is not known to have it', async () => {
    const geometry = {
      type: 'LineString',
      coordinates: [
        [10, 50],
        [10.1, 50.1],
      ],
    };
    const measure = (id, sidc) => ({
      id,
      sidc,
      geometry,
      kind: 'control-measure',
      labels: { uniqueDesignation: 'RED' },
    });
    const { scenario, codes } = await written(
      planOf([measure('a', 'GHGPGLP-------X'), measure('b', 'GFMPOWU-------X')]),
    );
    assert.deepEqual(
      scenario.layerStack
        .flatMap(({ items }) => items)
        .map((item) => [item.graphicKind ?? item.geometry.type, item.name, item.standardIdentity]),
      [
        ['phase-line', 'RED', '6'],
        ['MultiLineString', 'RED', undefined],
      ],
    );
    assert.deepEqual(codes, ['loses-control-points']);
  });
});
