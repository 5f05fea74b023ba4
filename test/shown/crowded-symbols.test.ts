import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEditor, shownOverlay } from '../../src/core.js';
import { planeAt } from '../../src/crs/geodesy.js';
import { overlayOf, pictureOf, unit, zoomTo } from './formations.js';

const DTG = '13191227ZJUN2019';
const at = (metresPerPixel, graphics, options = {}) =>
  shownOverlay(overlayOf(graphics), { ...options, metresPerPixel });
const idsOf = ({ graphics }, holds) => [...graphics].filter(holds).map(({ id }) => id);
const isLifted = ({ parameters }) => parameters?.leader;

/** The far member has the formation open from 100 m to the pixel, when the others still crowd. */
const withFarMember = (members) => [
  unit('Bde', undefined, [0, 0]),
  unit('far', 'Bde', [36_000, 0]),
  ...members,
];
const column = withFarMember([1, 2, 3, 4].map((n) => unit(`P${n}`, 'Bde', [0, -500 * n])));

describe('symbols that lack room in an open formation', () => {
  it('cover one another at no scale, and each goes back to its place once', () => {
    let lifted;
    for (let scale = 99; scale > 5; scale /= 1.05) {
      const shown = at(scale, column);
      const places = shown.graphics.map(({ geometry, parameters }) => {
        const [east, north] = planeAt([10, 50]).toPlane(geometry.coordinates);
        return [east / scale, north / scale - 30 * (parameters?.leader[1] ?? 0)];
      });
      assert.equal(places.length, 6);
      places.forEach(([x, y], index) => {
        for (const other of places.slice(0, index))
          assert.ok(Math.abs(x - other[0]) > 45 || Math.abs(y - other[1]) > 40, `${scale}`);
      });
      const now = idsOf(shown, isLifted);
      assert.ok(now.every((id) => lifted?.includes(id) ?? true));
      lifted = now;
    }
    assert.deepEqual(lifted, []);
  });

  it('lie as they are when the user has asked for every unit', () => {
    assert.deepEqual(idsOf(at(90, column, { rollUp: false }), isLifted), []);
  });

  it('get no leader in the overlay when they are moved', () => {
    const editor = createEditor();
    editor.attach({ scale: { metresPerPixel: 90 } });
    editor.apply(column.map((graphic) => ({ type: 'add', graphic })));
    assert.ok(isLifted(editor.state.shown.graphics.get('P1')));
    const { geometry } = unit('', '', [0, -600]);
    editor.apply([{ type: 'update', id: 'P1', fields: { geometry } }], { origin: 'user' });
    assert.deepEqual(idsOf(editor.state, isLifted), []);
    zoomTo(editor, 5);
    assert.deepEqual(idsOf(editor.state.shown, isLifted), []);
  });

  it('lack their date and time only while it would run into a neighbour', () => {
    const row = withFarMember(
      [1, 2].map((n) => unit(`P${n}`, 'Bde', [8000 * n, -9000], { labels: { dtg: DTG } })),
    );
    const dated = (scale) => idsOf(at(scale, row), ({ labels }) => labels?.dtg);
    assert.deepEqual([dated(90), dated(40)], [['P1'], ['P1', 'P2']]);
  });

  it('lack their higher formation only while it would run into a neighbour’s designation', () => {
    const labels = { uniqueDesignation: 'Alpha', higherFormation: '1-104' };
    const row = withFarMember([1, 2].map((n) => unit(`P${n}`, 'Bde', [8000 * n, -9000], { labels })));
    const labelled = (scale) => idsOf(at(scale, row), (one) => one.labels.higherFormation);
    assert.deepEqual([labelled(90), labelled(40)], [['P2'], ['P1', 'P2']]);
  });

  it('keep a formation closed until the labels between them fit', () => {
    const pair = (labels) => [unit('Coy', undefined, [0, 0]), unit('P', 'Coy', [1000, 0], { labels })];
    assert.equal(pictureOf(at(10, pair({}))), 'Coy P');
    assert.equal(pictureOf(at(10, pair({ dtg: DTG }))), 'Coy+1');
    assert.equal(pictureOf(at(5.5, pair({ dtg: DTG }))), 'Coy P');
    assert.equal(pictureOf(at(10, pair({ higherFormation: DTG }))), 'Coy P');
  });
});
