import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { footprintOf } from '../../src/tactical/footprint.js';
import { leaderOf } from '../../src/tactical/unit-parameters.js';
import { Desk } from '../support/desk.js';

const untangled = async (desk) => (await desk.editor.run('untangle'), desk);

function deskWith(...pixels) {
  const desk = new Desk().tool('edit');
  return { desk, ids: pixels.map(([x, y, fields]) => desk.addUnit(x, y, fields)) };
}

function overlapsOn(desk) {
  const { symbolSize, symbolRotation } = desk.state.settings;
  const boxes = desk.graphics.map((unit) => {
    const [foot, leader] = [desk.view.toPixel(unit.geometry.coordinates), leaderOf(unit) ?? [0, 0]];
    return footprintOf(unit, symbolRotation).map(
      (side, at) => foot[at % 2] + symbolSize * (side + leader[at % 2]),
    );
  });
  const meet = (a, b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
  return boxes.flatMap((a, index) => boxes.slice(0, index).filter((b) => meet(a, b))).length;
}

test('a footprint is the frame, grows by its labels, and turns and scales with the symbol', () => {
  const rounded = (unit, degrees = 0) =>
    footprintOf({ sidc: 'SFGPUCI--------', ...unit }, degrees).map((side) => Math.round(side * 100) / 100);
  assert.deepEqual(rounded({}), [-0.75, -0.5, 0.75, 0.5]);
  assert.deepEqual(rounded({ style: { scale: 2, rotation: 30 } }, 60), [-1, -1.5, 1, 1.5]);
  const [left, , right] = rounded({ labels: { uniqueDesignation: 'ALPHA' } });
  assert.ok(left < -2 && right === 0.75, `${left} to ${right}`);
});

test('any crowd comes apart in one step, keeps its positions, and is then left alone', async () => {
  const pixel = fc.integer({ min: -120, max: 120 });
  const fields = fc.record({
    sidc: fc.constantFrom('SFGPUCI----E---', 'SHGPUCA---AF---', 'SFAPMF---------'),
    labels: fc.record({ uniqueDesignation: fc.constantFrom('A', '2 RIFLES') }),
  });
  const crowds = fc.array(fc.tuple(pixel, pixel, fields), { minLength: 2, maxLength: 15 });
  const comesApart = async (units) => {
    const { desk } = deskWith(...units, units[0]);
    const before = desk.graphics;
    const after = (await untangled(desk)).graphics;
    assert.equal(overlapsOn(desk), 0);
    assert.deepEqual(
      after.map(({ geometry }) => geometry),
      before.map(({ geometry }) => geometry),
    );
    assert.deepEqual((await untangled(desk)).graphics, after);
    assert.deepEqual(desk.run('undo').graphics, before);
  };
  await fc.assert(fc.asyncProperty(crowds, comesApart), { seed: 7, numRuns: 25 });
});

test('the top one of a pile stays, and a symbol goes back once there is room', async () => {
  const { desk } = deskWith([0, 0], [20, 0], [300, 0]);
  assert.deepEqual(
    (await untangled(desk)).graphics.map((unit) => Boolean(leaderOf(unit))),
    [true, false, false],
  );
  assert.deepEqual(desk.state.notice.summary.params, { aside: 1 });
  desk.view.zoomBy(3);
  assert.equal((await untangled(desk)).graphics.filter(leaderOf).length, 0);
});

test('only the selection moves, clear of the others unless they are hidden', async () => {
  const { desk, ids } = deskWith([0, 0], [5, 0]);
  assert.deepEqual(
    (await untangled(desk.select(ids[1]))).graphics.map((unit) => Boolean(leaderOf(unit))),
    [false, true],
  );
  desk.editor.apply([
    { type: 'add-layer', layer: { id: 'away', name: 'Away', order: 'a1', hidden: true } },
    { type: 'update', id: ids[0], fields: { layer: 'away' } },
  ]);
  assert.equal((await untangled(desk)).graphics.filter(leaderOf).length, 0);
});

test('it says how many found no room, and refuses more than could ever fit', async () => {
  const { desk } = deskWith(...Array(200).fill([0, 0]));
  const { severity, summary } = (await untangled(desk)).state.notice;
  assert.deepEqual([severity, summary.code], ['warning', 'untangled-in-part']);
  assert.equal(summary.params.aside, desk.graphics.filter(leaderOf).length);
  assert.equal(summary.params.aside + summary.params.left, 199);
  const { desk: throng } = deskWith(...Array(1001).fill([0, 0]));
  assert.deepEqual(
    (await untangled(throng)).errors.map(({ code }) => code),
    ['too-many-to-untangle'],
  );
});

test('a box selects a symbol where it stands, as well as at its foot', () => {
  const { desk, ids } = deskWith([0, 0, { parameters: { leader: [8, 0] } }]);
  assert.deepEqual([...desk.drag([200, -60], [300, 60]).state.selection], ids);
  assert.deepEqual([...desk.run('select-none').drag([60, -60], [160, 60]).state.selection], []);
  assert.deepEqual([...desk.drag([-60, -60], [60, 60]).state.selection], ids);
});
