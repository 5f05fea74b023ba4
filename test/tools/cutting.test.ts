import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { sizeOf } from '../../src/model/size.js';
import { Desk } from '../support/desk.js';
import { clicks, near, pixelsOf, square } from './support.js';

const sketch = (desk, tool, ...pixels) =>
  clicks(desk.tool('edit').run('select-all').tool(tool), ...pixels).key('Enter');
/** In square pixels. */
const areas = (desk) => desk.graphics.map((graphic) => Math.round(sizeOf(graphic).squareMetres / 100));

function withArea(rings, options = {}) {
  const desk = new Desk(options);
  const coordinates = rings.map((ring) => [...ring, ring[0]].map(([x, y]) => desk.at(x, y)));
  desk.add({
    geometry: { type: 'Polygon', coordinates },
    style: { fill: 'red' },
    properties: { owner: 'A' },
  });
  return desk;
}

function withLine() {
  const desk = new Desk();
  desk.addLine([
    [0, 0],
    [300, 0],
  ]);
  return desk;
}

describe('reshaping', () => {
  it('replaces the part of a line between the crossings, whichever way it is sketched', () => {
    const detour = [
      [100, 20],
      [100, -50],
      [200, -50],
      [200, 20],
    ];
    for (const pixels of [detour, detour.toReversed()]) {
      assert.deepEqual(pixelsOf(sketch(withLine(), 'reshape', ...pixels)), [
        [0, 0],
        [100, 0],
        [100, -50],
        [200, -50],
        [200, 0],
        [300, 0],
      ]);
    }
  });

  it('sends the shorter end of a line along a sketch that crosses once', () => {
    assert.deepEqual(pixelsOf(sketch(withLine(), 'reshape', [250, 10], [250, -100])), [
      [0, 0],
      [250, 0],
      [250, -100],
    ]);
  });

  it('adds to an area from inside, and takes from it from outside', () => {
    assert.deepEqual(
      areas(sketch(withArea([square]), 'reshape', [150, 50], [300, 50], [300, 150], [150, 150])),
      [50_000],
    );
    assert.deepEqual(areas(sketch(withArea([square]), 'reshape', [-20, 70], [70, -20])), [38_750]);
  });

  it('says so when the sketch misses', () => {
    const desk = sketch(withArea([square]), 'reshape', [100, 100], [300, 100]);
    assert.deepEqual([desk.errors[0].code, areas(desk)], ['sketch-misses', [40_000]]);
  });
});

describe('cutting apart', () => {
  it('gives each piece the style and properties, and the largest the id', () => {
    const desk = withArea([square]);
    const [{ id }] = desk.graphics;
    sketch(desk, 'split', [50, -20], [50, 220]);
    assert.deepEqual(areas(desk), [30_000, 10_000]);
    assert.equal(desk.graphics[0].id, id);
    assert.deepEqual(
      [desk.graphics[1].style, desk.graphics[1].properties],
      [{ fill: 'red' }, { owner: 'A' }],
    );
  });

  it('gives each piece what another program attached, except its id', () => {
    const desk = new Desk();
    const ring = [...square, square[0]].map(([x, y]) => desk.at(x, y));
    const nvg = { '#extension': '<sec level="RESTRICTED"/>' };
    desk.add({ geometry: { type: 'Polygon', coordinates: [ring] }, foreign: { id: 7, nvg } });
    sketch(desk, 'split', [50, -20], [50, 220]);
    assert.deepEqual(
      desk.graphics.map(({ foreign }) => foreign),
      [{ id: 7, nvg }, { nvg }],
    );
  });

  it('cuts from corner to corner, and from ends that lie on the outline', () => {
    assert.deepEqual(areas(sketch(withArea([square]), 'split', [-20, -20], [220, 220])), [20_000, 20_000]);
    assert.deepEqual(areas(sketch(withArea([square]), 'split', [0, 50], [200, 50])), [30_000, 10_000]);
  });

  it('cuts where the sketch only touches the outline from inside', () => {
    const vee = [
      [50, 220],
      [50, 200],
      [100, 0],
      [150, 200],
      [150, 220],
    ];
    for (const pixels of [vee, vee.toReversed()])
      assert.deepEqual(areas(sketch(withArea([square]), 'split', ...pixels)), [15_000, 15_000, 10_000]);
  });

  it('leaves a hole in its piece, or cuts through it', () => {
    const hole = [
      [120, 80],
      [160, 80],
      [160, 120],
      [120, 120],
    ];
    assert.deepEqual(
      areas(sketch(withArea([square, hole]), 'split', [50, -20], [50, 220])),
      [28_400, 10_000],
    );
    assert.deepEqual(
      areas(sketch(withArea([square, hole]), 'split', [140, -20], [140, 220])),
      [27_200, 11_200],
    );
  });

  it('keeps curves', () => {
    const desk = clicks(new Desk().tool('polygon'), [0, 0], [200, 0]).key('A').click(100, -100).click(0, 0);
    sketch(
      desk.run('set-shape-constructor', { shapeConstructor: 'straight' }),
      'split',
      [100, 20],
      [100, -120],
    );
    near(areas(desk), [2500 * Math.PI, 2500 * Math.PI], 1.5);
    assert.ok(desk.graphics.every(({ geometry }) => geometry.curves[0].type === 'arc'));
  });

  it('cuts a line', () => {
    const desk = sketch(withLine(), 'split', [100, -20], [100, 20]);
    assert.deepEqual(
      desk.graphics.map((graphic) => pixelsOf(desk, graphic)),
      [
        [
          [0, 0],
          [100, 0],
        ],
        [
          [100, 0],
          [300, 0],
        ],
      ],
    );
  });

  it('refuses a sketch that stops inside', () => {
    const desk = sketch(withArea([square]), 'split', [50, -20], [50, 100]);
    assert.deepEqual([desk.errors[0].code, areas(desk)], ['sketch-does-not-divide', [40_000]]);
  });

  it('loses no area of any star to any zigzag, across 180 degrees too', () => {
    const radii = fc.array(fc.integer({ min: 60, max: 300 }), { minLength: 5, maxLength: 12 });
    const heights = fc.array(fc.integer({ min: -50, max: 50 }), { minLength: 2, maxLength: 7 });
    const property = fc.property(radii, heights, (star, zigzag) => {
      const ring = star.map((radius, index) =>
        [Math.cos, Math.sin].map((part) => radius * part((2 * Math.PI * index) / star.length)),
      );
      const desk = withArea([ring], { origin: [180, 65] });
      const [whole] = areas(desk);
      sketch(desk, 'split', ...zigzag.map((y, index) => [-350 + (700 * index) / (zigzag.length - 1), y]));
      assert.ok(desk.graphics.length > 1);
      near(
        areas(desk).reduce((sum, area) => sum + area),
        whole,
        5,
      );
    });
    fc.assert(property, { seed: 4, numRuns: 60 });
  });
});
