import assert from 'node:assert/strict';
import { test } from 'node:test';
import { terrainsOf } from '../../../src/features/terrain/activate.js';
import { positionsOf } from '../../../src/model/geometry.js';
import { tacticalEditing } from '../../../src/tools/tactical/load-editing.js';
import { Desk } from '../../support/desk.js';
import { codeOf, reopened } from '../../tactical/support.js';
import { clicks, enter, near } from '../../tools/support.js';
import { ridgeFiles } from './ridge.js';

await tacticalEditing.load();

/** West of the ridge, the ground at pixel x is 100 + x / 2 metres high. */
async function deskOnRidge(options = {}) {
  const desk = new Desk(options);
  await desk.editor.run('add-terrain', { files: ridgeFiles() });
  return desk;
}

const heightsOf = (desk) => positionsOf(desk.graphics.at(-1).geometry).map(([, , z]) => z);
const placed = async () => (await deskOnRidge()).tool('place').click(20, 50).tool('edit');

test('a unit takes the height of its new place however it is moved, in the same undo step', async () => {
  const desk = await placed();
  for (const move of [
    () => desk.drag([20, 50], [60, 50]),
    () => desk.run('nudge', { right: 40, down: 0 }),
    () => desk.run('move-to', { position: desk.at(60, 90) }),
    () => desk.run('pull-aside').drag([20, 50], [60, 50]),
    () => enter(desk.tool('rotate').drag([20, 50], [40, 50]).key('A'), { angle: 180 }),
  ]) {
    assert.deepEqual(heightsOf(move()), [130]);
    assert.deepEqual(heightsOf(desk.run('undo').run('put-back')), [110]);
  }
});

test('a typed height stays beside heights that follow, and so does M', async () => {
  const desk = clicks((await deskOnRidge()).tool('line'), [10, 20], [30, 120], [50, 20]).key('Enter');
  const { id } = desk.graphics[0];
  // The typed height is that of the first vertex's ground.
  desk.tool('edit').run('set-vertex', { id, index: 1, z: 105 }).run('set-vertex', { id, index: 2, m: 7 });
  assert.deepEqual(heightsOf(desk.run('nudge', { right: 20, down: 0 })), [115, 105, 135]);
  assert.deepEqual(heightsOf(desk.drag([50, 120], [80, 140]).drag([70, 20], [84, 20])), [115, 105, 142]);
  assert.equal(desk.graphics[0].geometry.coordinates[2][3], 7);
});

test('a vertex that snaps elsewhere, or is drawn out of an edge, lies on the ground', async () => {
  const desk = await deskOnRidge({ snapping: true });
  desk.addUnit(80, 150);
  clicks(desk.tool('line'), [10, 20], [30, 120]).key('Enter').tool('edit');
  assert.deepEqual(heightsOf(desk.drag([30, 120], [78, 148])), [105, 140]);
  assert.deepEqual(heightsOf(desk.drag([45, 85], [4, 100])), [105, 102, 140]);
});

test('every handle that moves a point keeps a typed height, and follows with one from the ground', async () => {
  const measure = (entity) => (desk) =>
    desk.tool('control-measure').run('set-sidc', { sidc: codeOf(entity) });
  for (const [draw, index] of [
    [(desk) => desk.tool('circle').drag([20, 50], [20, 150]), 0],
    [(desk) => enter(desk.tool('callout').drag([20, 50], [20, 150]), { text: 'Ford' }), 0],
    [(desk) => clicks(measure('240203')(desk), [20, 50], [20, 150]), 0],
    [(desk) => clicks(measure('151403')(desk), [20, 50], [20, 190]).key('Enter'), 1],
  ]) {
    const desk = draw(await deskOnRidge()).tool('edit');
    assert.equal(heightsOf(desk.drag([20, 50], [60, 50]))[index], 130);
    assert.equal(heightsOf(desk.run('set-vertices', { z: 900 }).drag([60, 50], [20, 50]))[index], 900);
  }
});

test('a pasted copy takes the height of its own place', async () => {
  const desk = (await placed()).run('copy');
  assert.deepEqual(heightsOf(desk.run('paste', { position: desk.at(60, 50) })), [130]);
});

test('reversing a line changes no height', async () => {
  const desk = await deskOnRidge();
  const coordinates = [
    [...desk.at(20, 50), 110],
    [...desk.at(60, 50), 110],
  ];
  desk.add({
    id: 'a',
    kind: 'control-measure',
    sidc: codeOf('140100'),
    geometry: { type: 'LineString', coordinates },
  });
  assert.deepEqual(heightsOf(desk.tool('edit').select('a').run('reverse-control-measure')), [110, 110]);
});

test('where there is no ground, a height that was the ground’s goes', async () => {
  const desk = await placed();
  assert.deepEqual(heightsOf(desk.drag([20, 50], [-100, 50])), [undefined]);
});

test('it follows hidden terrain, and after the file has been saved, which holds a plain position', async () => {
  const { graphics, file } = await reopened((await placed()).overlay);
  near(file.features[0].geometry.coordinates.slice(2), [110], 0);
  const desk = await deskOnRidge();
  desk.run('set-view-options', { layers: { [desk.state.layers[0].id]: { hidden: true } } });
  assert.deepEqual(terrainsOf(desk.editor).shown, []);
  desk.add(graphics[0]);
  assert.deepEqual(heightsOf(desk.tool('edit').drag([20, 50], [60, 50])), [130]);
});

test('a host’s or a peer’s change is stored as it is given', async () => {
  const desk = await placed();
  const geometry = { type: 'Point', coordinates: [...desk.at(60, 50), 110] };
  for (const origin of ['api', 'remote']) {
    desk.editor.apply([{ type: 'update', id: desk.graphics[0].id, fields: { geometry } }], { origin });
    assert.deepEqual(desk.graphics[0].geometry, geometry);
  }
});
