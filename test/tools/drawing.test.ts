import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { geodesicBetween } from '../../src/crs/geodesy.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { sizeOf } from '../../src/model/size.js';
import { Desk } from '../support/desk.js';
import { clicks, enter, near, pixelsOf, tipsOf } from './support.js';

describe('drawing', () => {
  it('adds a point at each click, and one for a double click', () => {
    const desk = new Desk().tool('point').click(10, 20).doubleClick(50, 60);
    assert.deepEqual(
      desk.graphics.map((graphic) => [graphic.geometry.type, ...pixelsOf(desk, graphic)]),
      [
        ['Point', [10, 20]],
        ['Point', [50, 60]],
      ],
    );
  });

  it('finishes a multipoint or a line with Enter or a double click, and selects it', () => {
    for (const [tool, type] of [
      ['multipoint', 'MultiPoint'],
      ['line', 'LineString'],
    ]) {
      const desk = new Desk().tool(tool).click(0, 0).click(100, 0).move(300, 300).key('Enter');
      assert.deepEqual(pixelsOf(desk), [
        [0, 0],
        [100, 0],
      ]);
      desk.click(0, 50).doubleClick(100, 50);
      assert.deepEqual(pixelsOf(desk), [
        [0, 50],
        [100, 50],
      ]);
      assert.equal(desk.graphics.at(-1).geometry.type, type);
      assert.deepEqual([...desk.state.selection], [desk.graphics.at(-1).id]);
    }
  });

  it('shows the sketch with the pointer as its last vertex, and keeps it out of the overlay', () => {
    const desk = new Desk().tool('line').click(0, 0).move(30, -40);
    assert.deepEqual(pixelsOf(desk, [...desk.editor.preview.graphics.values()][0]), [
      [0, 0],
      [30, -40],
    ]);
    assert.deepEqual(tipsOf(desk), ['500 m · 36.9°']);
    assert.deepEqual(tipsOf(desk.run('set-angle-unit', { unit: 'mils' })), ['500 m · 0655 mils']);
    assert.equal(desk.state.graphics.size, 0);
  });

  it('closes a polygon at a click on its first vertex', () => {
    const desk = clicks(new Desk().tool('polygon'), [0, 0], [100, 0], [100, 100], [2, 3]);
    assert.deepEqual(pixelsOf(desk), [
      [0, 0],
      [100, 0],
      [100, 100],
      [0, 0],
    ]);
  });

  it('says why two points are no polygon, and goes on with the sketch', () => {
    const desk = new Desk().tool('polygon').click(0, 0).click(100, 0).key('Enter');
    assert.deepEqual(
      desk.errors.map(({ message }) => message),
      ['This needs at least 3 points.'],
    );
    assert.equal(pixelsOf(desk.click(0, 100).key('Enter')).length, 4);
  });

  it('takes back the last vertex at undo, and only then earlier edits', () => {
    const desk = new Desk().tool('point').click(500, 500).tool('line');
    clicks(desk, [0, 0], [100, 0], [100, 100]).run('undo').click(200, 0).key('Enter');
    assert.deepEqual(pixelsOf(desk), [
      [0, 0],
      [100, 0],
      [200, 0],
    ]);
    desk.click(0, 0).run('undo');
    assert.equal(desk.state.graphics.size, 2);
    assert.equal(desk.run('undo').state.graphics.size, 1);
  });

  it('holds the angle to steps of 15 degrees with Shift', () => {
    const desk = new Desk().tool('line').click(0, 0).click(100, -92, { shift: true }).key('Enter');
    near(geodesicBetween(...desk.graphics[0].geometry.coordinates).azimuth, 45, 1e-6);
  });

  it('takes a typed length and bearing, and the pointer for whichever is not typed', () => {
    const desk = new Desk().tool('line').click(0, 0).move(50, 0);
    enter(desk, { length: 1234.5, bearing: 200 });
    enter(desk.move(500, 500), { bearing: 10 });
    const [first, second, third] = desk.key('Enter').graphics[0].geometry.coordinates;
    near(
      [geodesicBetween(first, second).metres, geodesicBetween(first, second).azimuth + 360],
      [1234.5, 200],
      1e-6,
    );
    near(geodesicBetween(second, third).azimuth, 10, 1e-6);
    near(geodesicBetween(second, third).metres, geodesicBetween(second, desk.at(500, 500)).metres, 1e-6);
  });

  it('draws a rectangle by a drag or two clicks, square with Shift, or to typed sides', () => {
    const desk = new Desk().tool('rectangle').drag([0, 0], [100, 60]);
    assert.deepEqual(pixelsOf(desk), [
      [0, 0],
      [100, 0],
      [100, 60],
      [0, 60],
      [0, 0],
    ]);
    assert.deepEqual(pixelsOf(desk.click(0, 0).click(-80, 30, { shift: true }))[2], [-80, 80]);
    const far = enter(new Desk({ origin: [179.9, 70] }).tool('rectangle').click(0, 0).move(10, 10), {
      width: 30000,
      height: 20000,
    });
    const ring = far.graphics[0].geometry.coordinates[0];
    near(
      ring.slice(1).map((to, index) => geodesicBetween(ring[index], to).metres),
      [30000, 20000, 30000, 20000],
      0.1,
    );
  });

  it('stores and exports a typed radius of 1500 m as exactly 1500', async () => {
    for (const origin of [
      [10, 50],
      [17.43, 68.44],
      [-179.999, -3],
    ]) {
      const desk = enter(new Desk({ origin }).tool('circle').click(0, 0).move(13, 7), { radius: 1500 });
      assert.deepEqual(desk.graphics[0].parameters, { radius: 1500 });
      const { bytes } = await writeOverlay(desk.state, 'geojson');
      assert.match(new TextDecoder().decode(bytes), /"radius":1500[,}]/);
      assert.deepEqual((await readOverlay(bytes)).overlay.graphics, desk.graphics);
    }
  });

  it('draws an ellipse from its centre, with the longer axis as the major one', () => {
    const desk = clicks(new Desk().tool('ellipse'), [0, 0], [0, -50], [120, 0]);
    assert.deepEqual(desk.graphics[0].parameters, { semiMajor: 1200, semiMinor: 500, azimuth: 90 });
    near(sizeOf(desk.graphics[0]).squareMetres / (Math.PI * 1200 * 500), 1, 1e-4);
  });

  it('follows a freehand drag with no more vertices than its corners need', () => {
    const desk = new Desk().tool('freehand').down(0, 0);
    for (let step = 5; step <= 200; step += 5) desk.move(Math.min(step, 100), Math.max(0, step - 100));
    assert.deepEqual(pixelsOf(desk.up(100, 100)), [
      [0, 0],
      [100, 0],
      [100, 100],
    ]);
  });

  it('adds text and callouts as typed, and nothing for no text', () => {
    const desk = enter(new Desk().tool('text').click(0, 0), { text: '  ' });
    assert.equal(desk.state.graphics.size, 0);
    enter(desk.click(10, 10), { text: '<b>"A&B"</b>\n=1+1' });
    enter(desk.tool('callout').drag([0, 0], [80, -40]), { text: 'null' });
    assert.deepEqual(
      desk.graphics.map(({ kind, parameters }) => [kind, parameters.text]),
      [
        ['text', '<b>"A&B"</b>\n=1+1'],
        ['callout', 'null'],
      ],
    );
    assert.deepEqual(pixelsOf(desk), [
      [0, 0],
      [80, -40],
    ]);
  });

  it('puts text on a curve and takes it off again at the same place', () => {
    const desk = enter(new Desk().tool('text').click(40, 40), { text: 'Copper Ridge' }).run(
      'set-text-curve',
      { on: true },
    );
    assert.equal(desk.graphics[0].geometry.curves[0].type, 'bezier');
    assert.deepEqual(pixelsOf(desk.run('set-text-curve', { on: false })), [[40, 40]]);
  });

  it('sets a dimension line off to the side of the third click', () => {
    const desk = clicks(new Desk().tool('dimension'), [0, 0], [100, 0], [50, -30]);
    assert.deepEqual(pixelsOf(desk), [
      [0, 0],
      [100, 0],
    ]);
    near(desk.graphics[0].parameters.offset, -300, 1e-5);
  });

  it('measures length, area and bearing on the ellipsoid, and creates nothing', () => {
    // One degree square at the equator: 12,308.78 km² by GeographicLib.
    const desk = new Desk({ origin: [0, 0], metresPerPixel: 1000 }).tool('measure');
    clicks(
      desk,
      ...[
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
      ].map((place) => desk.view.toPixel(place)),
    ).key('Enter');
    assert.deepEqual(desk.state.hint.params, { length: '333.2 km', area: '12309 km²', bearing: '270°' });
    assert.equal(desk.run('set-angle-unit', { unit: 'mils' }).state.hint.params.bearing, '4800 mils');
    assert.deepEqual([desk.state.graphics.size, desk.editor.can('undo')], [0, false]);
  });

  it('draws in the pen, with only the members that suit each kind', () => {
    const desk = new Desk()
      .tool('line')
      .run('set-style', { style: { stroke: 'red', fill: 'blue', bold: true } });
    clicks(desk, [0, 0], [50, 0]).key('Enter').tool('circle').drag([0, 0], [40, 0]);
    assert.deepEqual(
      desk.graphics.map(({ style }) => style),
      [{ stroke: 'red' }, { stroke: 'red', fill: 'blue' }],
    );
    desk.run('set-style', { style: { strokeWidth: -1 } });
    assert.deepEqual(
      desk.errors.map(({ code }) => code),
      ['invalid-style'],
    );
  });
});
