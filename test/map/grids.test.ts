import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { geodesicBetween, longitudeNear } from '../../src/crs/geodesy.js';
import { formatCoordinate, parseCoordinate } from '../../src/crs/index.js';
import { toGrid } from '../../src/crs/utm.js';
import { MapFrame } from '../../src/map/map-frame.js';
import { graticuleLayout } from '../../src/map/grids/graticule-layout.js';
import { mgrsLayout } from '../../src/map/grids/mgrs-layout.js';
import { scaleBarOf } from '../../src/map/grids/scale-bar.js';
import { visibleExtent } from '../../src/map/grids/visible-extent.js';
import { loadProjection } from '../../src/map/systems/system-projection.js';
import { anywhere, assertNear, between, seeded } from '../crs/support.js';

const frameIn = (projection, center, metres) =>
  new MapFrame(
    projection,
    projection.forward(center),
    metres / projection.ol.getMetersPerUnit(),
    800,
    600,
    1,
  );
const frameOf = async (wkid, center, metres) => frameIn(await loadProjection(wkid), center, metres);
const placed = ({ labels }, frame) =>
  labels.flatMap(({ candidates: [pixel], ...name }) =>
    pixel ? [{ ...name, position: frame.toPosition(pixel) }] : [],
  );

const views = [
  [3857, [9.17, 50.96]],
  [3857, [180, -17]],
  [3413, [-64, 89.95]],
  [3031, [166, -78]],
  [5070, [-122, 47]],
  [2065, [12, 50]],
];

test('the visible extent holds every place in a view', async () => {
  for (const wkid of [3857, 3413, 5070, 8857, 32633, 4326]) {
    const projection = await loadProjection(wkid);
    fc.assert(
      fc.property(anywhere, between(0, 4.7), between(0, 800), between(0, 600), (center, exponent, x, y) => {
        const frame = projection.forward(center) && frameIn(projection, center, 10 ** exponent);
        const place = frame?.toPosition([x, y]);
        if (!place) return;
        const [west, south, east, north] = visibleExtent(frame);
        const longitude = longitudeNear(place[0], (west + east) / 2);
        assert.ok(
          longitude >= west && longitude <= east && place[1] >= south && place[1] <= north,
          `${wkid}`,
        );
      }),
      { ...seeded, numRuns: 40 },
    );
  }
});

test('MGRS figures stand on the lines that they name, and squares are named where they lie', async () => {
  for (const [wkid, center] of views) {
    const frame = await frameOf(wkid, center, 12);
    const names = placed(mgrsLayout(frame), frame);
    const [figures, squares] = ['line', 'zone'].map((rank) => names.filter((name) => name.rank === rank));
    assert.ok(figures.length >= 8 && squares.length >= 1, `${wkid}`);
    for (const { text, position } of figures) {
      const { easting, northing } = toGrid(position);
      const misses = [easting, northing].map((metres) =>
        Math.abs(((((metres - text * 1000) % 1e5) + 1.5e5) % 1e5) - 5e4),
      );
      assertNear(Math.min(...misses), 0, 6);
    }
    for (const { text, position } of squares) {
      assert.equal(formatCoordinate(position, 'mgrs', { precision: 1e5, spaced: true }), text);
    }
  }
});

test('further out, the grid names squares and then only zones', async () => {
  const textsAt = async (metres) =>
    mgrsLayout(await frameOf(3857, [9.17, 50.96], metres)).labels.map(({ text }) => text);
  const [near, far] = [await textsAt(1500), await textsAt(12_000)];
  assert.ok(near.includes('NB') && near.includes('32U'));
  assert.ok(far.includes('32U') && !far.includes('NB'));
});

test('meridians and parallels are named by their own angle', async () => {
  for (const [wkid, center] of views) {
    for (const metres of [0.05, 30, 8000]) {
      const frame = await frameOf(wkid, center, metres);
      const names = placed(graticuleLayout(frame, false), frame).filter(({ text }) => /[NSEW]$/.test(text));
      assert.ok(names.length >= 3, `${wkid} at ${metres}`);
      for (const { text, position } of names) {
        const isLatitude = /[NS]$/.test(text);
        const named = parseCoordinate(isLatitude ? `${text} 0°E` : `0°N ${text}`).position;
        const onLine = isLatitude ? [position[0], named[1]] : [named[0], position[1]];
        assertNear(
          geodesicBetween(position, onLine).metres / frame.metresPerPixel,
          0,
          1,
          `${text} in ${wkid}`,
        );
      }
    }
  }
});

test('the scale bar is as long on the ground as it says', async () => {
  for (const [wkid, center] of [...views, [3857, [17.43, 68.44]], [4326, [10, 60]], [2263, [-74, 40.7]]]) {
    const frame = await frameOf(wkid, center, 20);
    const { metres, pixels, text } = scaleBarOf(frame);
    const [west, east] = [-0.5, 0.5].map((side) => frame.toPosition([400 + side * pixels, 300]));
    assertNear(geodesicBetween(west, east).metres / metres, 1, 1e-4);
    assert.equal(text, metres < 1000 ? `${metres} m` : `${metres / 1000} km`);
    assert.match(text, /^[125]0* k?m$/);
  }
});

test('a view that is centred off the earth has no scale', async () => {
  assert.equal(
    scaleBarOf(new MapFrame(await loadProjection(8857), [1.7e7, 8e6], 1000, 800, 600, 1)),
    undefined,
  );
});
