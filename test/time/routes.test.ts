import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { groundFollower } from '../../src/editor/ground.js';
import { previewedRecords } from '../../src/editor/time/previewed-records.js';
import { routeTexts } from '../../src/elements/movement/route-texts.js';
import { english } from '../../src/elements/phrases/en/index.js';
import { stopsOf } from '../../src/model/time/route.js';
import { Routes } from '../../src/shown/movement/routes.js';
import { selectedRoutes } from '../../src/shown/movement/selected-routes.js';
import { routeCode } from '../../src/tools/edit/trackers.js';
import { Desk } from '../support/desk.js';
import { point } from './support.js';

await routeCode.load();

/** A unit at 0, 0 that is at 200, 0 at H+1 and at 200, 200 at H+2. It is selected in Edit, at the start. */
function march(options = {}, fields = {}) {
  const desk = new Desk(options);
  const steps = { one: { name: 'Cross', time: 'PT1H' }, two: { name: '', time: 'PT2H' } };
  const courses = { left: { name: 'Left', order: 'a0' } };
  desk.editor.apply([{ type: 'update-settings', fields: { steps, courses, startTime: 'PT0S' } }], {
    undoable: false,
  });
  const states = {
    a: { time: 'PT1H', departs: 'PT0S', geometry: point(...desk.at(200, 0)) },
    b: { time: 'PT2H', geometry: point(...desk.at(200, 200)) },
  };
  desk.addUnit(0, 0, { id: 'A', states, ...fields });
  return desk.tool('edit').select('A');
}

const look = (desk, options) => desk.run('set-view-options', options);
const whole = (desk, position) =>
  desk
    .pixelOf(position)
    .map((value) => Math.round(value) + 0)
    .join();
const pathsOf = (desk, route) => route.map(({ path }) => path.map((place) => whole(desk, place)).join(' '));
const legs = (desk, id = 'A') => pathsOf(desk, new Routes(desk.state).of(id));
const handles = (desk, shape) =>
  desk.feedback
    .filter((item) => item.type === 'handle' && item.shape === shape)
    .map(({ position }) => whole(desk, position));
const menuAt = (desk, x, y) => desk.editor.menuAt({ type: 'down', pixel: [x, y], time: 0 }, desk.view);
const previewedLegs = (desk) =>
  pathsOf(
    desk,
    selectedRoutes(new Routes(desk.state, previewedRecords(desk.editor)), desk.state.selection)[0].route,
  );

const AS_PLANNED = ['0,0 200,0', '200,0 200,200'];

describe('the handles of a route', () => {
  test('a stop is dragged in one undo step, and the route shows it before the drop', () => {
    const desk = march().down(200, 0).move(250, -30);
    assert.deepEqual(previewedLegs(desk), ['0,0 250,-30', '250,-30 200,200']);
    assert.deepEqual(legs(desk), AS_PLANNED);
    desk.up(250, -30);
    assert.deepEqual(legs(desk), ['0,0 250,-30', '250,-30 200,200']);
    assert.deepEqual(Object.keys(desk.state.graphics.get('A').states), ['a', 'b']);
    assert.deepEqual(legs(desk.run('undo')), AS_PLANNED);
    assert.equal(desk.editor.can('undo'), false);
  });

  test('Escape puts a waypoint back, and adds no new one', () => {
    const desk = march().down(200, 0).move(250, -30).key('Escape').up(250, -30);
    desk.down(100, 0).move(100, 50).key('Escape').up(100, 50);
    assert.deepEqual(legs(desk), AS_PLANNED);
    assert.equal(desk.editor.preview.graphics.size, 0);
  });

  test('the starting position is dragged at a later time, and records nothing then', () => {
    const desk = look(march(), { time: 'PT2H' }).drag([0, 0], [-40, 10]);
    assert.deepEqual(legs(desk), ['-40,10 200,0', '200,0 200,200']);
    assert.deepEqual(Object.keys(desk.state.graphics.get('A').states), ['a', 'b']);
  });

  test('the middle of a leg gives a via point, which arrows move and Delete removes', () => {
    const desk = march().drag([100, 0], [100, -60]);
    assert.equal(legs(desk)[0], '0,0 100,-60 200,0');
    assert.equal(desk.state.hint.code, 'hint-waypoint');
    desk.move(400, 400).key('Shift+ArrowLeft').key('ArrowUp');
    assert.equal(legs(desk)[0], '0,0 90,-61 200,0');
    assert.deepEqual(legs(desk.key('Delete')), AS_PLANNED);
    assert.equal('via' in desk.state.graphics.get('A').states.a, false);
  });

  test('the menu of a stop removes its move, and keeps what else its state says', async () => {
    const desk = march();
    const { a } = desk.state.graphics.get('A').states;
    desk.editor.apply([{ type: 'update', id: 'A', fields: { states: { a: { ...a, task: 'Seize' } } } }]);
    for (const pixel of [
      [200, 200],
      [200, 0],
    ])
      await desk.editor.run('delete-waypoint', menuAt(desk, ...pixel).args);
    assert.deepEqual(desk.state.graphics.get('A').states, { a: { time: 'PT1H', task: 'Seize' } });
  });

  test('without the stop before it, a move is still a move, and leaves when the removed one did', async () => {
    const [byKey, byList] = [march().click(200, 0).key('Delete'), march()];
    await byList.editor.run('remove-state', { id: 'A', state: 'a' });
    for (const desk of [byKey, byList]) {
      assert.deepEqual(legs(desk), ['0,0 200,200']);
      assert.equal(new Routes(desk.state).of('A')[0].departs, 0);
    }
  });

  test('W goes through the waypoints in their order, also those under the unit', () => {
    const desk = march().drag([100, 0], [100, -60]).key('Escape');
    desk.view.showsNoneOf = () => false;
    const chosenAfter = (key) => whole(desk, desk.key(key).feedback.find(({ active }) => active).position);
    assert.deepEqual(['W', 'W', 'W', 'W', 'W', 'Shift+W'].map(chosenAfter), [
      '0,0',
      '100,-60',
      '200,0',
      '200,200',
      '0,0',
      '200,200',
    ]);
  });

  test('the start cannot be deleted, and the unit is not deleted in its place', () => {
    const desk = look(march(), { time: 'PT2H' }).click(0, 0).key('Delete');
    assert.deepEqual(
      desk.errors.map(({ code }) => code),
      ['route-start'],
    );
    assert.deepEqual(legs(desk), AS_PLANNED);
  });

  test('a waypoint under the unit has no handle, so the drag takes the unit and its route follows', () => {
    const desk = look(march(), { time: 'PT58M' });
    assert.deepEqual(
      handles(desk, 'round').filter((pixel) => /^(0|200),(0|200)$/.test(pixel)),
      ['0,0', '200,200'],
    );
    look(desk, { time: 'PT1H' }).down(200, 0).move(220, 40);
    assert.deepEqual(previewedLegs(desk), ['0,0 220,40', '220,40 200,200']);
    assert.deepEqual(legs(desk.up(220, 40)), ['0,0 220,40', '220,40 200,200']);
  });

  test('a waypoint snaps, and its height follows the ground', () => {
    const desk = march({ snapping: true });
    desk.addLine([
      [300, 100],
      [400, 100],
    ]);
    desk.editor.writeSlot(groundFollower, (_, { coordinates: [x, y] }) => point(x, y, 77));
    desk.drag([200, 0], [303, 103]);
    assert.deepEqual(desk.state.graphics.get('A').states.a.geometry.coordinates, [...desk.at(300, 100), 77]);
  });

  test('in a course, a common stop or start is changed for that course alone', () => {
    const desk = look(march(), { course: 'left', time: 'PT2H' });
    desk.drag([200, 0], [200, -50]).drag([200, -50], [200, -80]).drag([0, 0], [0, 30]);
    assert.deepEqual(legs(desk), ['0,30 200,-80', '200,-80 200,200']);
    assert.equal(Object.keys(desk.state.graphics.get('A').states).length, 4);
    assert.equal(new Routes(desk.state).of('A')[0].departs, 0);
    assert.deepEqual(legs(look(desk, { course: null })), AS_PLANNED);
  });

  test('a locked layer and a read-only overlay refuse', async () => {
    const desk = march();
    const edit = { id: 'A', time: 'PT1H', position: [1, 2] };
    desk.editor.set({ readonly: true });
    assert.equal(await desk.editor.run('set-route', edit), false);
    assert.deepEqual(handles(desk, 'small'), []);
    desk.editor.set({ readonly: false });
    await desk.run('set-layer', { id: desk.state.activeLayer, locked: true }).editor.run('set-route', edit);
    assert.equal(desk.errors.at(-1).code, 'layer-locked');
    assert.deepEqual(legs(desk), AS_PLANNED);
  });
});

describe('the route of a rolled-up formation', () => {
  for (const isPlaced of [true, false])
    test(`${isPlaced ? 'with' : 'without'} a position of its own, its members travel and are rerouted together`, () => {
      const desk = march({}, { states: undefined, ...(!isPlaced && { geometry: null }) });
      desk.addUnit(0, -20, { id: 'B', parent: 'A' });
      desk.addUnit(0, 20, { id: 'C', parent: 'A' });
      look(desk, { formations: { A: { open: false } }, time: 'PT1H' })
        .select('A')
        .drag([0, 0], [200, 0]);
      look(desk, { time: 'PT30M' });
      const now = (id) => whole(desk, desk.state.present.graphics.get(id).geometry.coordinates);
      assert.deepEqual([now('B'), now('C')], ['100,-20', '100,20']);
      look(desk, { time: null }).drag([100, 0], [100, 80]).drag([200, 0], [260, 0]);
      assert.deepEqual(
        ['A', 'B', 'C'].flatMap((id) => legs(desk, id)),
        ['0,0 100,80 260,0', '0,-20 100,60 260,-20', '0,20 100,100 260,20'],
      );
      desk.click(100, 80).key('Delete');
      assert.deepEqual(legs(desk, 'C'), ['0,20 260,20']);
      assert.deepEqual(desk.errors, []);
    });
});

test('set-route sets a stop and the way to it, and names a stop that is not there', async () => {
  const desk = march();
  await desk.editor.run('set-route', {
    id: 'A',
    time: 'PT120M',
    position: desk.at(0, 200),
    via: [desk.at(150, 150)],
  });
  assert.deepEqual(legs(desk), ['0,0 200,0', '200,0 150,150 0,200']);
  await desk.editor.run('set-route', { id: 'A', time: 'PT3H', via: [] });
  await desk.editor.run('set-route', { id: 'nobody', via: [] });
  assert.deepEqual(
    desk.errors.map(({ code }) => code),
    ['unknown-waypoint', 'unknown-waypoint'],
  );
});

test('stops are named by their steps, and legs by distance and speed in the units of their kind', () => {
  const desk = march({ metresPerPixel: 92.6 });
  const [texts, route] = [
    routeTexts({ editor: desk.editor, phrases: english }),
    new Routes(desk.state).of('A'),
  ];
  assert.deepEqual(
    stopsOf(route).map(({ moment }) => texts.stop(moment, { id: 'A' })),
    ['Start', 'Cross', 'Phase 2'],
  );
  assert.equal(texts.stop(5 * 3_600_000, { id: 'A' }), 'H+5');
  desk.addUnit(0, 0, { id: 'late', states: { a: { time: 'PT1H', present: true } } });
  assert.equal(texts.stop(-Infinity, { id: 'late' }), 'Cross');
  assert.equal(texts.leg(route[0], { sidc: 'SFGPUCI--------' }), '18.52 km · 18.5 km/h');
  for (const sidc of ['SFSPCL---------', 'SHAPMF---------', '10033000001201000000'])
    assert.equal(texts.leg(route[0], { sidc }), '10 NM · 10 kn');
});
