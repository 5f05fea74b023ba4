import assert from 'node:assert/strict';
import { test } from 'node:test';
import { spatialReference } from '../../src/crs/index.js';
import { applyAffine } from '../../src/geometry/affine.js';
import { MapFrame } from '../../src/map/map-frame.js';
import { parseControlPosition } from '../../src/features/scans/control-position.js';
import { placementOf } from '../../src/features/scans/placement.js';
import { patchesOf } from '../../src/map/scan/raster.js';
import { registrationOf } from '../../src/features/scans/registration.js';
import { scanOf } from '../../src/features/scans/scan-source.js';
import { loadProjection } from '../../src/map/systems/system-projection.js';
import { assertNear, assertSamePlace } from '../crs/support.js';

const utm = await spatialReference(32632);
/** 5 m to the pixel, and turned a little. */
const SHEET = [4.8, 1.4, 500_000, 1.4, -4.8, 5_650_000];
const POINTS = [
  [100, 100],
  [1900, 150],
  [1850, 1400],
  [120, 1380],
  [1000, 700],
  [600, 1200],
];
const pairAt = (image, [east, north] = [0, 0]) => {
  const [x, y] = applyAffine(SHEET, image);
  return { image, position: utm.toWgs84([x + east, y + north]) };
};
const blank = {
  type: 'scan',
  name: 'sheet.png',
  width: 2000,
  height: 1500,
  crs: '32632',
  fit: 'affine',
  pairs: [],
};
const register = (fields) => registrationOf({ ...blank, ...fields });
const pairsAt = (points) => points.map((point) => pairAt(point));

for (const fit of ['affine', 'conformal']) {
  test(`the ${fit} fit recovers a sheet from true pairs`, async () => {
    const { registration } = await register({ fit, pairs: pairsAt(POINTS) });
    assertNear(registration.imageToSystem, SHEET, 1e-5);
    assertNear([registration.rms.metres, registration.rms.pixels], [0, 0], 1e-5);
    assert.equal(registration.caution, undefined);
  });

  test(`the ${fit} fit names the one bad pair, wherever it is`, async () => {
    for (const bad of POINTS.keys()) {
      const pairs = pairsAt(POINTS).with(bad, pairAt(POINTS[bad], [300, -100]));
      const { suspect, caution, rms } = (await register({ fit, pairs })).registration;
      assert.deepEqual([suspect, caution.params], [bad, { pair: bad + 1 }]);
      assertNear(rms.metres / rms.pixels, 5, 0.15);
    }
  });
}

test('one wrong pair of four is named in an affine fit, however it was mistyped', async () => {
  const corners = POINTS.slice(0, 4);
  for (const mistake of [
    [1000, 0],
    [0, -1000],
    [100, 0],
    [10_000, 0],
    [0, 100_000],
  ]) {
    for (const bad of corners.keys()) {
      const pairs = pairsAt(corners).with(bad, pairAt(corners[bad], mistake));
      const { suspect, caution } = (await register({ pairs })).registration;
      assert.deepEqual(
        [suspect, caution.code, caution.params],
        [bad, 'scan-likely-pair', { pair: bad + 1 }],
        `${mistake}`,
      );
    }
  }
  const clicked = corners.map((point, index) => pairAt(point, [index % 2 ? 8 : -8, 5]));
  assert.equal((await register({ pairs: clicked })).registration.caution, undefined);
});

test('a poor fit gets a warning even when no one pair can be blamed', async () => {
  const codeOf = async (fields) => (await register(fields)).registration.caution.code;
  const scattered = POINTS.map((point, index) =>
    pairAt(point, [index % 2 ? 300 : -300, index % 3 ? 200 : -200]),
  );
  assert.equal(await codeOf({ pairs: scattered }), 'scan-poor-fit');
  const three = pairsAt(POINTS.slice(0, 3)).with(1, pairAt(POINTS[1], [1000, 0]));
  assert.equal(await codeOf({ pairs: three, fit: 'conformal' }), 'scan-poor-fit');
  assert.equal(await codeOf({ pairs: three }), 'scan-distorted');
});

test('a grid reference for a control point is the crossing that it names', async () => {
  for (const [text, wkid, crossing] of [
    ['16S GF 42 25', 32616, [742_000, 4_025_000]],
    ['16sgf420250', 32616, [742_000, 4_025_000]],
    ['MGRS: 16S GF 4 2', 32616, [740_000, 4_020_000]],
    ['GF 42000 25000', 32616, [742_000, 4_025_000]],
    // The middle of this square is in zone 17.
    ['16S GF 69 25', 32616, [769_000, 4_025_000]],
    ['56H LH 34 51', 32756, [334_000, 6_251_000]],
    ['Z AH 01 02', 32661, [2_001_000, 2_002_000]],
    ['16N 742000 4025000', 32616, [742_000, 4_025_000]],
  ]) {
    const { position } = parseControlPosition(text, utm, [-84.3, 36.3]);
    assertNear((await spatialReference(wkid)).fromWgs84(position), crossing, 1e-3);
  }
  assertNear(parseControlPosition('NKLF 30 15', undefined, undefined).position, [10.5, 50.25], 1e-9);
  assertNear(
    parseControlPosition('501000 5649000', utm, undefined).position,
    utm.toWgs84([501_000, 5_649_000]),
    1e-9,
  );
});

test('residuals are metres on the ground, not those of Web Mercator', async () => {
  const pairs = pairsAt(POINTS).with(4, pairAt(POINTS[4], [300, 0]));
  const [inUtm, inMercator] = await Promise.all(['32632', '3857'].map((crs) => register({ crs, pairs })));
  assertNear(inMercator.registration.rms.metres / inUtm.registration.rms.metres, 1, 0.03);
});

test('what stops a fit is named', async () => {
  const codeOf = async (fields) => (await register(fields)).obstacle?.code;
  const alongRoad = pairsAt([
    [100, 100],
    [900, 503],
    [1900, 998],
  ]);
  assert.equal(await codeOf({ pairs: pairsAt(POINTS.slice(0, 2)) }), 'too-few-control-points');
  assert.equal(await codeOf({ pairs: alongRoad }), 'collinear-control-points');
  assert.equal(await codeOf({ pairs: alongRoad, fit: 'conformal' }), undefined);
  assert.equal(
    await codeOf({
      pairs: pairsAt([
        [5, 5],
        [5, 5],
        [5, 5],
      ]),
    }),
    'coincident-control-points',
  );
  assert.equal(
    await codeOf({ pairs: [...pairsAt(POINTS), { image: [0, 0], position: [-120, 0] }] }),
    'scan-pair-outside-crs',
  );
  assert.equal(await codeOf({ worldFile: SHEET, crs: undefined }), 'scan-crs-missing');
  assert.equal(await codeOf({ worldFile: SHEET, crs: '4326' }), 'scan-outside-crs');
  assert.equal(await codeOf({ worldFile: SHEET, crs: '1' }), 'crs-unknown-wkid');
});

test('three pairs are said to prove nothing, and swapped ones to mirror the scan', async () => {
  const [a, b, c] = pairsAt(POINTS);
  const swapped = [a, { ...b, position: c.position }, { ...c, position: b.position }];
  assert.equal((await register({ pairs: [a, b, c] })).registration.caution.code, 'scan-unchecked');
  assert.equal((await register({ pairs: swapped })).registration.caution.code, 'scan-mirrored');
});

test('a world file places the scan until there are three pairs, and the first two check it', async () => {
  const { registration } = await register({ worldFile: SHEET, pairs: [pairAt([10, 10], [30, 40])] });
  assert.deepEqual(registration.imageToSystem, SHEET);
  assertNear([registration.rms.metres, registration.rms.pixels], [50 / 0.9996, 10], 0.01);
});

test('a scan may lie across the antimeridian', async () => {
  const pairs = [
    { image: [0, 0], position: [179, -16] },
    { image: [2000, 0], position: [-179, -16] },
    { image: [0, 1500], position: [179, -17.5] },
  ];
  const { toGround, toImage } = (await register({ crs: '4326', pairs })).registration;
  assertSamePlace(toGround([1500, 500]), [-179.5, -16.5], 0.001);
  assertNear(toImage([-179.5, -16.5]), [1500, 500], 1e-6);
});

test('a damaged record is refused with the field that is wrong', () => {
  for (const [field, value] of [
    ['pairs', [{ image: [1] }]],
    ['width', '20'],
    ['fit', 'rubber'],
    ['worldFile', [1]],
  ]) {
    const layer = { name: 'Sheet', source: { ...blank, [field]: value } };
    assert.throws(() => scanOf(layer), { code: 'invalid-scan', params: { name: 'Sheet', field } });
  }
});

test('in any projection, each pixel of a raster is drawn within half a pixel of its place', async () => {
  const size = { width: 1200, height: 450 };
  const arctic = placementOf(await spatialReference(4326), [0.1, 0, 120, 0, -0.1, 85], size);
  const views = [
    [3857, [180, 65], 20_000],
    [3413, [0, 90], 15_000],
    [8857, [0, 0], 45_000],
    [5070, [-150, 60], 9000],
    [32601, [-177, 60], 5],
  ];
  for (const [wkid, center, metres] of views) {
    const projection = await loadProjection(wkid);
    const frame = new MapFrame(projection, projection.forward(center), metres, 800, 600, 1);
    const patches = patchesOf(frame, size, arctic);
    let checked = 0;
    for (let x = 3.5; x < 800; x += 11) {
      for (let y = 3.5; y < 600; y += 11) {
        const around = [
          [0, 0],
          [-5, -5],
          [5, -5],
          [5, 5],
          [-5, 5],
        ].map(([right, down]) => frame.toPosition([x + right, y + down]));
        const point = around.every(Boolean) && arctic.toImage(around[0]);
        if (!point || !(point[0] > 0 && point[0] < size.width && point[1] > 0 && point[1] < size.height))
          continue;
        const holders = patches.filter(({ box }) => x > box[0] && y > box[1] && x < box[2] && y < box[3]);
        assert.equal(holders.length, 1, `${wkid} at ${x}, ${y}`);
        assertNear(applyAffine(holders[0].imageToCanvas, point), [x, y], 0.5);
        checked += 1;
      }
    }
    assert.ok(checked > 30, `${wkid}`);
  }
});
