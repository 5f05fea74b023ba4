import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { geodesicBetween } from '../../src/crs/geodesy.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { sizeOf } from '../../src/model/size.js';
import { outlineOf } from '../../src/model/outline.js';
import { Desk } from '../support/desk.js';
import { clicks, enter, near, pixelsOf, square } from './support.js';

const using = (desk, id) => desk.run('set-shape-constructor', { shapeConstructor: id });
const drawn = (desk) =>
  outlineOf(desk.graphics.at(-1)).lines[0].map((position) => desk.view.toPixel(position));

describe('shape constructors', () => {
  it('arc: passes through the middle click, as part of a true circle', () => {
    const desk = clicks(using(new Desk().tool('line'), 'arc'), [0, 0], [60, -80], [200, 0]).key('Enter');
    assert.deepEqual(pixelsOf(desk), [
      [0, 0],
      [200, 0],
    ]);
    const center = [100, 12.5];
    for (const [x, y] of drawn(desk))
      near(Math.hypot(x - center[0], y - center[1]), Math.hypot(...center), 0.01);
  });

  it('tangent arc: leaves the way the last edge arrived', () => {
    const desk = clicks(new Desk().tool('line'), [0, 0], [100, 0])
      .key('T')
      .click(100, 100)
      .click(100, 200)
      .key('Enter');
    near(sizeOf(desk.graphics[0]).metres, 1000 + 1000 * Math.PI, 0.01);
    near(
      desk.graphics[0].geometry.curves.map(({ via }) => desk.pixelOf(via[0])),
      [
        [150, 50],
        [50, 150],
      ],
      0.05,
    );
  });

  it('Bezier: is the cubic of its four clicks', () => {
    const desk = clicks(
      using(new Desk().tool('line'), 'bezier'),
      [0, 0],
      [0, -100],
      [100, -100],
      [100, 0],
    ).key('Enter');
    near(Math.min(...drawn(desk).map(([, y]) => y)), -75, 0.02);
  });

  it('right angle: is square to the last edge, also with a typed length', () => {
    const desk = clicks(new Desk().tool('line'), [0, 0], [100, 100]).key('R').click(200, 100).move(0, -100);
    enter(desk, { length: 1000 * Math.SQRT2 }).key('Enter');
    assert.deepEqual(pixelsOf(desk), [
      [0, 0],
      [100, 100],
      [150, 50],
      [50, -50],
    ]);
  });

  it('trace: follows an outline the shorter way, past its first vertex', () => {
    const desk = new Desk();
    desk.addArea(square);
    clicks(desk.tool('line').click(-50, 100).key('C'), [2, 100], [100, -3])
      .key('S')
      .click(100, -50)
      .key('Enter');
    assert.deepEqual(pixelsOf(desk), [
      [-50, 100],
      [0, 100],
      [0, 0],
      [100, 0],
      [100, -50],
    ]);
  });

  it('trace: keeps a curve a curve, backwards too', () => {
    const desk = clicks(using(new Desk().tool('line'), 'arc'), [0, 0], [100, -100], [200, 0]).key('Enter');
    clicks(using(desk, 'trace'), [200, 0], [100, -100]).key('Enter');
    assert.deepEqual(pixelsOf(desk), [
      [200, 0],
      [100, -100],
    ]);
    near(sizeOf(desk.graphics[1]).metres, 500 * Math.PI, 0.01);
  });

  it('trace: says so when there is nothing to follow', () => {
    const desk = using(new Desk().tool('line'), 'trace').click(0, 0);
    assert.deepEqual(
      desk.errors.map(({ code }) => code),
      ['nothing-to-trace'],
    );
  });

  for (const origin of [
    [10, 50],
    [179.5, 78],
  ]) {
    const far = () => new Desk({ origin, metresPerPixel: 1000 }).tool('point');

    it(`direction-direction: meets both bearings exactly near ${origin}`, () => {
      const desk = using(far(), 'direction-direction');
      enter(desk.click(0, 0).move(10, 0), { bearing: 40 });
      enter(desk.click(200, 0).move(210, 0), { bearing: 330 });
      const place = desk.graphics[0].geometry.coordinates;
      near(
        [desk.at(0, 0), desk.at(200, 0)].map((from) => geodesicBetween(from, place).azimuth),
        [40, -30],
        1e-7,
      );
    });

    it(`distance-distance: is at both distances, on the side of the last click, near ${origin}`, () => {
      const desk = using(far(), 'distance-distance');
      enter(desk.click(0, 0).move(10, 0), { length: 150_000 });
      enter(desk.click(200, 0).move(210, 0), { length: 120_000 }).click(100, 300);
      const place = desk.graphics[0].geometry.coordinates;
      near(
        [desk.at(0, 0), desk.at(200, 0)].map((from) => geodesicBetween(from, place).metres),
        [150_000, 120_000],
        1e-5,
      );
      assert.ok(desk.pixelOf(place)[1] > 0);
    });
  }

  it('refuse parallel directions and circles that do not meet', () => {
    const desk = clicks(
      using(new Desk().tool('point'), 'direction-direction'),
      [0, 0],
      [100, 0],
      [0, 50],
      [100, 50],
    ).key('Escape');
    clicks(using(desk, 'distance-distance'), [0, 0], [20, 0], [200, 0], [220, 0]);
    assert.deepEqual(
      desk.errors.map(({ code }) => code),
      ['parallel-directions', 'circles-apart'],
    );
    assert.equal(desk.state.graphics.size, 0);
  });

  it('drop half a segment when another is chosen, and undo click by click', () => {
    const desk = clicks(new Desk().tool('line').click(0, 0).key('B'), [0, 50], [50, 50]).run('undo');
    assert.equal(desk.state.hint.code, 'hint-bezier-second');
    assert.deepEqual(pixelsOf(desk.key('S').click(100, 0).key('Enter')), [
      [0, 0],
      [100, 0],
    ]);
    assert.equal(desk.graphics[0].geometry.curves, undefined);
  });

  it('make an area of one edge and one arc', () => {
    const desk = clicks(new Desk().tool('polygon'), [0, 0], [200, 0]).key('A').click(100, -100).click(0, 0);
    near(sizeOf(desk.graphics[0]).squareMetres / ((Math.PI * 1000 ** 2) / 2), 1, 1e-4);
  });

  it('leave true curves in the saved file, beside plain lines for other programs', async () => {
    const desk = clicks(new Desk({ origin: [179.99, 60] }).tool('polygon'), [0, 0], [200, 0])
      .key('T')
      .click(200, 200);
    clicks(desk.key('B'), [150, 300], [50, 100], [0, 200]).key('Enter');
    const { bytes } = await writeOverlay(desk.state, 'geojson');
    const { geometry } = JSON.parse(new TextDecoder().decode(bytes)).features[0];
    assert.deepEqual([geometry.type, 'curves' in geometry], ['MultiPolygon', false]);
    assert.deepEqual(
      desk.graphics[0].geometry.curves.map(({ type }) => type),
      ['arc', 'bezier'],
    );
    assert.deepEqual((await readOverlay(bytes)).overlay.graphics, desk.graphics);
  });
});
