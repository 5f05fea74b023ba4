import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { readOverlay } from '../../src/formats/index.js';
import { seeded } from '../snap/support.js';
import { assertStandsAsIn, entryOf, graphicsAt, iso, randomScenario, scenarioOf } from './scenarios.js';

const whole = (scenario) => readOverlay(JSON.stringify(scenario), { timeline: true });
const codesOf = ({ problems }) => problems.map(({ code }) => code);
const at = ({ overlay }, hours, id) => graphicsAt(overlay, iso(hours)).get(id);
const point = (...coordinates) => ({ type: 'Point', coordinates });
const withItems = (items, layer = {}) =>
  scenarioOf([], { layerStack: [{ id: 'l', kind: 'overlay', name: 'Plan', items, ...layer }] });
const spot = (id, fields) => ({ id, kind: 'geometry', name: id, geometry: point(1, 2), ...fields });

describe('a scenario that is read whole', () => {
  test('has each unit where the file says, and under the parent that it says', async () => {
    const random = seeded(21);
    for (let round = 0; round < 20; round += 1) {
      const scenario = randomScenario(random);
      const read = await whole(scenario);
      assertStandsAsIn(scenario, read.overlay);
    }
  });

  test('follows a unit that is said to leave before its previous entry', async () => {
    const random = seeded(22);
    const moments = Array.from({ length: 25 }, (_, index) => Date.parse(iso(index * 0.7 - 0.63)));
    for (let round = 0; round < 20; round += 1) {
      const scenario = randomScenario(random, true);
      assertStandsAsIn(scenario, (await whole(scenario)).overlay, moments);
    }
  });

  test('changes codes, amplifiers, status and resources, and keeps titles as notes', async () => {
    const damaged = '10031030141211000000';
    const state = [
      { id: 'hit', t: iso(1), sidc: damaged, status: 'Hit', title: 'Shelled', description: 'At dawn.' },
      { t: iso(2), textAmplifiers: { speed: '5' }, reinforcedStatus: 'Reduced', status: null },
      { t: iso(3), diff: { equipment: [{ name: 'Tank', onHand: -3 }] } },
      { t: iso(4), update: { equipment: [{ name: 'Tank', onHand: 2 }] }, textAmplifiers: { speed: '' } },
    ];
    const equipment = [{ name: 'Tank', count: 14 }];
    const read = await whole(scenarioOf([entryOf('a', { location: [1, 2], equipment, state })]));
    const summary = (hours) => {
      const { sidc, properties, labels, resources } = at(read, hours, 'a');
      return [
        sidc[6],
        properties.status,
        labels.speed,
        labels.reinforcedReduced,
        resources['equipment Tank'].onHand,
      ];
    };
    assert.deepEqual([0, 1, 2, 3, 4].map(summary), [
      ['0', undefined, undefined, undefined, undefined],
      ['3', 'Hit', undefined, undefined, undefined],
      ['3', undefined, '5', '(-)', undefined],
      ['3', undefined, '5', '(-)', 11],
      ['3', undefined, undefined, '(-)', 2],
    ]);
    assert.equal(read.overlay.graphics[0].states.hit.notes, 'Shelled\n\nAt dawn.');
    assert.deepEqual(codesOf(read), []);
  });

  test('gives a formation that changes sides the identity of its new side', async () => {
    const state = [{ t: iso(1), hierarchy: { targetId: 'red', placement: 'on' } }];
    const scenario = scenarioOf([entryOf('a', { state, subUnits: [entryOf('b', { location: [1, 2] })] })]);
    scenario.sides.push({ id: 'red', name: 'Red', standardIdentity: '6', groups: [] });
    const read = await whole(scenario);
    assert.deepEqual([at(read, 0, 'b').sidc[3], at(read, 1, 'b').sidc[3]], ['3', '6']);
  });

  test('shows an item within its own times and those of its layer, with its patches', async () => {
    const state = [
      { t: iso(3), patch: { geometry: point(5, 6) } },
      { t: iso(4), patch: { name: 'Later' } },
    ];
    const items = [spot('a', { visibleUntilT: iso(5), state }), spot('never', { visibleUntilT: iso(1) })];
    const read = await whole(withItems(items, { visibleFromT: iso(2) }));
    const shown = (hours) => {
      const item = at(read, hours, 'a');
      return item && `${item.labels.uniqueDesignation} ${item.geometry.coordinates}`;
    };
    assert.deepEqual([1, 2, 2.9, 3, 4, 5].map(shown), [
      undefined,
      'a 1,2',
      'a 1,2',
      'a 5,6',
      'Later 5,6',
      undefined,
    ]);
    assert.deepEqual(
      [0, 1, 2, 3].filter((hours) => at(read, hours, 'never')),
      [],
    );
  });

  test('makes steps of events, with a view that may cross the antimeridian', async () => {
    const units = [entryOf('a', { location: [179.5, 0] }), entryOf('b', { location: [-179.5, 1] })];
    const where = { type: 'units', units: ['a', 'b', 'gone'] };
    const events = [
      { id: 'e', title: 'Landing', subTitle: 'Red Beach', description: 'Wet.', startTime: iso(1), where },
    ];
    const { name, time, notes, view } = (await whole(scenarioOf(units, { events }))).overlay.settings.steps.e;
    assert.deepEqual([name, time, notes], ['Landing', '1982-05-01T01:00:00Z', 'Red Beach\n\nWet.']);
    assert.deepEqual(
      view.map((degrees) => +degrees.toFixed(2)),
      [179.35, -0.15, -179.35, 1.15],
    );
  });

  test('reads times without an offset in its zone, which may be a military one', async () => {
    const units = [entryOf('a', { state: [{ id: 's', t: '1815-06-18T11:30', location: [4, 50] }] })];
    for (const [given, timeZone, time] of [
      ['Bravo', '+02:00', '09:30'],
      ['X-ray', '-11:00', '22:30'],
      ['Z', 'UTC', '11:30'],
      ['Etc/GMT-1', 'Etc/GMT-1', '10:30'],
      ['Mars/Olympus', undefined, '11:30'],
    ]) {
      const { overlay, problems } = await whole(scenarioOf(units, { timeZone: given }));
      assert.deepEqual(
        [overlay.settings.timeZone, overlay.graphics[0].states.s.time, problems.length],
        [timeZone, `1815-06-18T${time}:00Z`, timeZone ? 0 : 1],
      );
    }
  });

  test('reports and keeps entries with a bad time, and reports a bad position', async () => {
    const bad = [{ t: '5/6/1982', location: [1, 2] }, { t: '', sidc: 'x' }, 7];
    const state = [...bad, { t: iso(1), location: [10, 95] }, { t: iso(2), viaStartTime: 'soon' }];
    const read = await whole(
      scenarioOf([entryOf('a', { state })], { events: [{ title: 'E', startTime: 'May' }] }),
    );
    assert.deepEqual(codesOf(read), [
      'unread-time',
      'unusable-state-position',
      ...bad.map(() => 'bad-state-time'),
      'unusable-step',
    ]);
    assert.deepEqual(read.overlay.graphics[0].properties.unreadStates, bad);
  });

  test('has no time if nothing in it changes', async () => {
    const { settings } = (await whole(scenarioOf([entryOf('a', { location: [1, 2] })]))).overlay;
    assert.deepEqual([settings.startTime, settings.steps], [undefined, undefined]);
  });
});
