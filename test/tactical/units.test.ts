import assert from 'node:assert/strict';
import { test } from 'node:test';
import { geodesicBetween } from '../../src/crs/geodesy.js';
import { moveChanges } from '../../src/model/move.js';
import { asDrawn } from '../../src/tactical/as-drawn.js';
import { leaderOf, ringsOf } from '../../src/tactical/unit-parameters.js';
import { tacticalEditing } from '../../src/tools/tactical/load-editing.js';
import { Desk } from '../support/desk.js';
import { pathsOf, reopened, textsOf } from './support.js';

await tacticalEditing.load();

function crowd(count) {
  const desk = new Desk().tool('edit');
  return { desk, ids: Array.from({ length: count }, () => desk.addUnit(0, 0)) };
}

test('a 30 km ring moves with its unit from the Arctic to the equator, and is still 30 km', async () => {
  const desk = new Desk({ origin: [17.43, 68.44] }).tool('edit');
  desk.select(desk.addUnit(0, 0)).run('set-range-rings', { rings: [{ radius: 30_000, label: 'SAM' }] });
  const north = async () =>
    pathsOf(await asDrawn(desk.graphics[0], { metresPerPixel: 200 }))[0][0][1].toFixed(6);
  assert.equal(await north(), '68.708953');
  desk.editor.apply(moveChanges(desk.graphics, [17.43, 68.44], [17.43, 0]));
  assert.equal(await north(), '0.271311');
  assert.equal(textsOf(await asDrawn(desk.graphics[0], { metresPerPixel: 200 }))[0].text, 'SAM 30 km');
});

test('a sector runs clockwise through north, and its radius and limits have handles', async () => {
  const { desk, ids } = crowd(1);
  desk.select(ids[0]).run('set-range-rings', { rings: [{ radius: 2000, from: 270, to: 90 }] });
  const [outline] = pathsOf(await asDrawn(desk.graphics[0], { metresPerPixel: 10 }));
  assert.ok(outline.every((place) => desk.pixelOf(place)[1] <= 0));
  desk.drag([0, -200], [0, -300]).drag([300, 0], [100, 100]);
  assert.deepEqual(ringsOf(desk.graphics[0]), [{ radius: 3000, from: 270, to: 135 }]);
});

test('rings that make no sense are refused, and ignored when a file holds them', () => {
  const { desk, ids } = crowd(1);
  desk.select(ids[0]);
  const wrong = [{ radius: 0 }, { radius: '5' }, { radius: 5, from: 10 }, { radius: 2e7 }, null];
  for (const ring of wrong) desk.run('set-range-rings', { rings: [ring] });
  assert.deepEqual(
    desk.errors.map(({ code }) => code),
    ['invalid-ring', 'invalid-argument', 'invalid-argument', 'invalid-ring', 'invalid-argument'],
  );
  assert.deepEqual(ringsOf({ parameters: { rings: [...wrong, { radius: 5 }] } }), [{ radius: 5 }]);
});

test('two of three units at one place are pulled aside, keep their coordinates, and are saved so', async () => {
  const { desk, ids } = crowd(3);
  desk.select(ids[0]).run('pull-aside').select(ids[1]).run('pull-aside');
  assert.deepEqual(desk.graphics.map(leaderOf), [[3, -2.2], [-3, -2.2], undefined]);
  desk.drag([-45, -33], [-75, -33]);
  assert.deepEqual(leaderOf(desk.graphics[1]), [-4, -2.2]);
  const { graphics, file } = await reopened(desk.overlay);
  assert.deepEqual(graphics, desk.graphics);
  assert.deepEqual(
    file.features.map(({ geometry }) => geometry.coordinates),
    ids.map(() => [10, 50]),
  );
});

test('the foot of a leader moves the unit, and a symbol dropped on its foot goes back', () => {
  const { desk, ids } = crowd(1);
  desk
    .select(ids[0])
    .run('pull-aside', { leader: [4, 0] })
    .drag([0, 0], [0, 100]);
  assert.ok(geodesicBetween(desk.graphics[0].geometry.coordinates, desk.at(0, 100)).metres < 1e-3);
  assert.equal(desk.drag([60, 100], [-58, 102]).graphics[0].parameters, undefined);
});

test('stacking one unit stacks all at its place in a column, as one step', () => {
  const { desk, ids } = crowd(3);
  desk.addUnit(300, 0);
  desk.select(ids[2]).run('stack');
  assert.deepEqual(desk.graphics.map(leaderOf), [[3, -1.8], [3, 0], [3, 1.8], undefined]);
  assert.equal(desk.run('put-back').graphics.filter(leaderOf).length, 2);
  assert.equal(desk.run('undo').run('undo').graphics.filter(leaderOf).length, 0);
});
