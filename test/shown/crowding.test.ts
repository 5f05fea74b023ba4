import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { shownOverlay } from '../../src/core.js';
import { geodesicBetween } from '../../src/crs/geodesy.js';
import { battalion, overlayOf, pictureOf, unit } from './formations.js';

const at = (metresPerPixel, graphics, options = {}, settings = {}) =>
  pictureOf(shownOverlay(overlayOf(graphics, settings), { ...options, metresPerPixel }));

const EVERY_UNIT = 'A A1 A2 B B1 B2 Bn C C1 C2';
const COMPANIES = 'A+2 B+2 Bn C+2';

describe('roll-up for crowding', () => {
  it('opens level by level, and rolls nothing up without a scale or when switched off', () => {
    assert.deepEqual(
      [200, 50, 10, undefined].map((scale) => at(scale, battalion())),
      ['Bn+9', COMPANIES, EVERY_UNIT, EVERY_UNIT],
    );
    assert.equal(at(200, battalion(), { rollUp: false }), EVERY_UNIT);
  });

  it('opens when a frame with its echelon mark fits between two members, at any symbol size', () => {
    // 900 m are 1.8 symbols of 30 pixels at 16.7 m to the pixel.
    assert.deepEqual([at(17, battalion()), at(16.5, battalion())], [COMPANIES, EVERY_UNIT]);
    assert.equal(at(10, battalion(), {}, { symbolSize: 60 }), COMPANIES);
    assert.equal(at(10, battalion({ style: { scale: 2 } })), COMPANIES);
  });

  it('opens symbols that are sized on the ground once they are large, though they crowd at every zoom', () => {
    assert.equal(at(40, battalion(), {}, { symbolMetres: 400 }), EVERY_UNIT);
    assert.equal(at(40, battalion(), {}, { symbolMetres: 800 }), COMPANIES);
    assert.equal(at(4, battalion(), {}, { symbolMetres: 800 }), EVERY_UNIT);
  });

  it('is the same across the antimeridian and far to the north', () => {
    for (const origin of [
      [180, -20],
      [30, 82],
    ])
      assert.deepEqual(
        [200, 50, 10].map((scale) => at(scale, battalion({ origin }))),
        ['Bn+9', COMPANIES, EVERY_UNIT],
      );
  });

  it('puts an unplaced parent at the centre of its placed members, and only while it is closed', () => {
    const origin = [180, 60];
    const units = [
      unit('P'),
      unit('a', 'P', [-500, 0], { origin }),
      unit('b', 'P', [500, 0], { origin }),
      unit('c', 'P'),
    ];
    const [closed, ...others] = shownOverlay(overlayOf(units), { metresPerPixel: 100 }).graphics;
    assert.deepEqual([closed.id, closed.rolledUp, others], ['P', 2, []]);
    assert.ok(geodesicBetween(closed.geometry.coordinates, origin).metres < 0.1);
    assert.deepEqual(shownOverlay(overlayOf(units), { metresPerPixel: 1 }).graphics, units);
  });

  it('leaves one placed member as it is, unless its parent is on the map too', () => {
    assert.equal(at(1e4, [unit('P'), unit('a', 'P', [0, 0]), unit('b', 'P')]), 'a');
    assert.equal(at(1e4, [unit('P', undefined, [0, 900]), unit('a', 'P', [0, 0])]), 'P+1');
    assert.equal(at(1e4, [unit('P', undefined, [0, 900]), unit('a', 'P')]), 'P');
  });

  it('waits only one zoom level for a pair on one spot', () => {
    const units = [...battalion(), unit('Staff', 'Bn', [0, 0])];
    assert.deepEqual([at(45, units), at(40, units)], ['Bn+10', `${COMPANIES} Staff`]);
  });

  it('opens members that are all on one spot at street level', () => {
    const units = [unit('P', undefined, [0, 0]), unit('a', 'P', [0, 0]), unit('b', 'P', [0, 0])];
    assert.deepEqual([at(2.5, units), at(1.5, units)], ['P+2', 'P a b']);
  });

  it('never lets a symbol stand for members that are off the screen', () => {
    const ships = Array.from({ length: 8 }, (_, index) => unit(`s${index}`, 'Fleet', [100 * index, 0]));
    assert.match(at(5000, [unit('Fleet'), ...ships, unit('far', 'Fleet', [0, 6e6])]), /^far s0 /);
    const many = Array.from({ length: 10_000 }, (_, index) =>
      unit(`u${index}`, 'P', undefined, {
        geometry: { type: 'Point', coordinates: [(index % 100) / 1000, Math.floor(index / 100) / 1000] },
      }),
    );
    // The corners are 7.8 km from the centre, which is 12 symbols at 21.6 m to the pixel.
    assert.equal(at(23, [unit('P'), ...many]), 'P+10000');
    assert.equal(at(20, [unit('P'), ...many]).split(' ').length, 10_000);
  });

  it('keeps sister formations closed while their members would crowd each other', () => {
    const company = (id, east) => [
      unit(id, 'P', [east, 0]),
      ...[1, 2].map((n) => unit(id + n, id, [Math.sign(east) * 600, -3000 * n])),
    ];
    const [west, east] = [company('W', -3000), company('E', 3000)];
    assert.equal(at(30, [unit('P'), ...west]), 'W W1 W2');
    assert.equal(at(30, [unit('P'), ...west, ...east]), 'E+2 W+2');
  });

  it('survives the cycles and lost parents of a host’s overlay', () => {
    const units = [
      unit('a', 'b', [0, 0]),
      unit('b', 'a', [0, 100]),
      unit('c', 'c', [0, 0]),
      unit('d', 'x', [0, 0]),
    ];
    assert.deepEqual([at(100, units), at(0.1, units)], ['a+1 c d', 'a b c d']);
  });
});

describe('roll-up by choice', () => {
  it('shows an echelon at any scale', () => {
    for (const scale of [undefined, 1, 1e4])
      assert.equal(at(scale, battalion(), { rollUp: 'company' }), COMPANIES);
    assert.equal(at(1, battalion(), { rollUp: 'brigade' }), 'Bn+9');
  });

  it('lets one formation be opened or closed against the rule', () => {
    assert.equal(at(200, battalion(), { formations: { A: { open: true } } }), 'A A1 A2 B+2 Bn C+2');
    assert.equal(
      at(1, battalion(), { rollUp: false, formations: { A: { open: false } } }),
      'A+2 B B1 B2 Bn C C1 C2',
    );
  });

  it('never stands a hidden unit for its members, nor a symbol for hidden members', () => {
    const hiding = (ids, metresPerPixel) => {
      const graphics = battalion().map((one) => (ids.includes(one.id) ? { ...one, layer: 'off' } : one));
      const overlay = overlayOf(graphics);
      const layers = [...overlay.layers, { id: 'off', name: 'Off', order: 'a1', hidden: true }];
      return pictureOf(shownOverlay({ ...overlay, layers }, { metresPerPixel }));
    };
    assert.equal(hiding(['Bn'], 200), 'A+2 B+2 C+2');
    assert.equal(hiding(['A'], 200), 'Bn+8');
    assert.equal(hiding(['A1', 'A2', 'B1'], 50), 'A B+1 Bn C+2');
    assert.equal(at(200, battalion(), { formations: { A: { hidden: true } } }), 'Bn+6');
  });
});
