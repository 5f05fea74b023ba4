import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import {
  contours,
  createTin,
  elevationAt,
  gridPoints,
  hillshade,
  lineOfSight,
  profile,
  rasterize,
  slopeClasses,
  tint,
  viewshed,
} from '../../src/terrain/index.js';
import { assertNear, box, flat, lattice, readGrid, reference, ringArea, triples } from './support.js';

const jacksboro = await readGrid('jacksboro-utm.tif');
const cropLike = ({ extent }) => rasterize(jacksboro, { extent, cellSize: 90 });
const gridOf = (rows) => ({
  columns: rows[0].length,
  rows: rows.length,
  extent: [0, 0, rows[0].length, rows.length],
  heights: Float32Array.from(rows.flat()),
});
const pairs = (xy) => Array.from({ length: xy.length / 2 }, (_, i) => [xy[2 * i], xy[2 * i + 1]]);
const pyramid = [...box(0, 0, 10, 10).map(([x, y]) => [x, y, 0]), [5, 5, 10]];

test('a grid is bilinear, and has no height in a void or beyond its edge', () => {
  const grid = gridOf([
    [0, 4, NaN],
    [8, 12, 2],
  ]);
  const probes = [
    [1, 1],
    [0, 2],
    [1.9, 1.5],
    [2.1, 1.5],
    [3.1, 0.5],
  ];
  assert.deepEqual(
    probes.map(([x, y]) => elevationAt(grid, x, y)),
    [6, 0, 4, NaN, NaN],
  );
  assert.deepEqual(triples(gridPoints(grid)).slice(1, 3), [
    [1.5, 1.5, 4],
    [0.5, 0.5, 8],
  ]);
  assert.throws(() => rasterize(grid, { extent: grid.extent, cellSize: 1e-6 }), {
    code: 'terrain-grid-too-large',
  });
});

test('hillshade and slope classes match gdaldem', async () => {
  const [shades, slopes] = [await readGrid('gdal/hillshade.tif'), await readGrid('gdal/slope.tif')];
  const ownShades = hillshade(cropLike(shades), { azimuthDegrees: 300, altitudeDegrees: 35, zFactor: 2 });
  const breaks = [5, 15, 25];
  const classes = slopeClasses(cropLike(slopes), breaks);
  const inner = [...slopes.heights.keys()].filter((cell) => !Number.isNaN(slopes.heights[cell]));
  assert.equal(inner.length, 62 * 62);
  for (const cell of inner) {
    assertNear(ownShades[cell], shades.heights[cell], 1);
    assert.equal(classes[cell], 1 + breaks.filter((angle) => slopes.heights[cell] >= angle).length);
  }
});

test('a tint blends or steps between its stops, and leaves voids clear', () => {
  const grid = gridOf([[500, -5, 50, NaN, 100, 150]]);
  const stops = [
    { elevation: 0, color: [0, 100, 0] },
    { elevation: 100, color: [200, 0, 0] },
    { elevation: 200, color: [200, 0, 80, 55] },
  ];
  const [green, red, top] = [
    [0, 100, 0, 255],
    [200, 0, 0, 255],
    [200, 0, 80, 55],
  ];
  const clear = [0, 0, 0, 0];
  assert.deepEqual(
    [...tint(grid, stops)],
    [top, green, [100, 50, 0, 255], clear, red, [200, 0, 40, 155]].flat(),
  );
  assert.deepEqual([...tint(grid, stops, { stepped: true })], [top, green, green, clear, red, red].flat());
  for (const bad of [[], stops.toReversed(), [{ elevation: 0, color: 'red' }]])
    assert.throws(() => tint(grid, bad), { code: 'terrain-invalid-option' });
});

test('a plane has one slope up to its edges and voids', () => {
  const grid = rasterize((x, y) => (x === 2.5 && y === 1.5 ? NaN : x + y), {
    extent: [0, 0, 5, 4],
    cellSize: 1,
  });
  assert.deepEqual([...slopeClasses(grid, [54, 55])], Array(20).fill(2).with(12, 0));
  assert.equal(new Set(hillshade(grid)).size, 2);
  assert.throws(() => slopeClasses(grid, [30, 10]), { code: 'terrain-invalid-option' });
});

test('contours have the vertices that gdal_contour finds between cell centres', async () => {
  const grid = cropLike(await readGrid('gdal/slope.tif'));
  const [west, south, east, north] = grid.extent;
  const own = contours(grid, { interval: 100 }).flatMap(({ elevation, xy }) =>
    pairs(xy).map((vertex) => [...vertex, elevation]),
  );
  const expected = reference('gdal/contours.geojson')
    .features.flatMap(({ properties, geometry }) =>
      geometry.coordinates.map((vertex) => [...vertex, properties.elevation]),
    )
    .filter(([x, y]) => x > west && x < east && y > south && y < north);
  const missingFrom =
    (others) =>
    ([x, y, z]) =>
      !others.some((other) => other[2] === z && Math.abs(other[0] - x) + Math.abs(other[1] - y) < 0.01);
  assert.ok(expected.length > 1000);
  assert.deepEqual([expected.filter(missingFrom(own)), own.filter(missingFrom(expected))], [[], []]);
});

test('contours ring a hill anticlockwise, and open where data are missing', () => {
  const rings = contours(createTin(flat(pyramid)), { interval: 4, base: 2 });
  assert.deepEqual(
    rings.map(({ elevation, isClosed, xy }) => [elevation, isClosed, ringArea(pairs(xy))]),
    [
      [2, true, 64],
      [6, true, 16],
    ],
  );
  const erased = createTin(flat(lattice(10, (x, y) => -Math.hypot(x - 5, y - 5))), {
    polygons: [{ type: 'erase', rings: [box(5, 4, 10, 6)] }],
  });
  assert.deepEqual(
    contours(erased, { interval: 100, base: -3 }).map(({ isClosed }) => isClosed),
    [false],
  );
  const hill = contours(
    gridOf([
      [0, 0, 0],
      [0, 2, 0],
      [0, 0, 0],
    ]),
    { interval: 1 },
  );
  assert.deepEqual(
    hill.map(({ xy }) => ringArea(pairs(xy))),
    [0.5],
  );
  assert.throws(() => contours(jacksboro, { interval: 1e-9 }), { code: 'terrain-too-many-contours' });
});

test('a saddle joins its high corners only when its middle is high', () => {
  const cutOff = (base) =>
    contours(
      gridOf([
        [10, 0],
        [0, 10],
      ]),
      { interval: 100, base },
    ).map(({ xy }) => Math.hypot(xy[0] - xy[2], xy[1] - xy[3]));
  assertNear([...cutOff(1), ...cutOff(9)], Array(4).fill(0.1 * Math.SQRT2));
});

test('contours lie at their height, and end only at the boundary', () => {
  const rows = fc.array(fc.array(fc.integer({ min: 0, max: 6 }), { minLength: 6, maxLength: 6 }), {
    minLength: 6,
    maxLength: 6,
  });
  fc.assert(
    fc.property(rows.map(gridOf), (grid) => {
      for (const surface of [grid, createTin(gridPoints(grid))]) {
        for (const { elevation, xy, isClosed } of contours(surface, { interval: 1.5 })) {
          const vertices = pairs(xy);
          for (const [x, y] of vertices) assertNear(elevationAt(surface, x, y), elevation);
          assert.ok(
            isClosed || [vertices[0], vertices.at(-1)].every((end) => end.includes(0.5) || end.includes(5.5)),
          );
        }
      }
    }),
    { seed: 3, numRuns: 60 },
  );
});

test('a profile has every bend, and marks the gaps', () => {
  const { distances, xyz } = profile(createTin(flat(pyramid)), [
    [-2, 2],
    [5, 2],
    [5, 2],
    [5, 8],
  ]);
  assert.deepEqual([...distances], [0, 1, 2, 4, 7, 10, 13]);
  assert.deepEqual(
    triples(xyz).map(([, , z]) => z),
    [NaN, NaN, 0, 4, 4, 10, 4],
  );
  const overGrid = profile(gridOf([[1, 9, NaN, 3]]), [
    [0, 0.5],
    [4, 0.5],
  ]);
  assert.deepEqual(
    triples(overGrid.xyz)
      .filter(([x]) => x % 1 === 0.5)
      .map(([, , z]) => z),
    [1, 9, NaN, 3],
  );
});

test('a crest hides the ground behind it, but not a tall target', () => {
  const tin = createTin(flat(pyramid));
  const { isVisible, obstruction, visibility } = lineOfSight(tin, [0, 5], [10, 5]);
  assert.deepEqual([isVisible, obstruction, [...visibility]], [false, [5, 5, 10], [2, 2, 1]]);
  assert.deepEqual(
    [17.9, 18.1].map((targetHeight) => lineOfSight(tin, [0, 5], [10, 5], { targetHeight }).isVisible),
    [false, true],
  );
  assert.equal(lineOfSight(tin, [1, 1], [1, 1]).isVisible, true);
  assert.throws(() => lineOfSight(tin, [0, 5], [11, 5]), { code: 'terrain-target-outside' });
});

test('on a plain the horizon is where curvature and refraction put it', () => {
  const plain = rasterize(() => 0, { extent: [-50, -50, 20050, 50], cellSize: 100 });
  for (const refraction of [0, 0.25]) {
    const options = { observerHeight: 10, refraction };
    const horizon = Math.sqrt((2 * 6371000 * 10) / (1 - refraction));
    assertNear(100 * viewshed(plain, [0, 0], options).lastIndexOf(2), horizon, 100);
    assert.deepEqual(
      [-200, 200].map((beyond) => lineOfSight(plain, [0, 0], [horizon + beyond, 0], options).isVisible),
      [true, false],
    );
  }
  assert.equal(viewshed(plain, [0, 0], { curvature: false, observerHeight: 0 }).includes(1), false);
});

test('the earth bulges into a ray over one large flat triangle', () => {
  const sea = createTin(
    flat([
      [-1000, -9000, 0],
      [-1000, 9000, 0],
      [90000, 0, 0],
    ]),
  );
  const sees = (x) =>
    lineOfSight(sea, [0, 0], [x, 0], { observerHeight: 10, targetHeight: 10, refraction: 0 }).isVisible;
  assert.deepEqual([sees(22500), sees(22650)], [true, false]);
});

test('a viewshed leaves out voids and far cells, and sees past a void', () => {
  assert.deepEqual(
    [...viewshed(gridOf([[0, NaN, 0, 9, NaN, 0, 0]]), [0.5, 0.5], { range: 5 })],
    [2, 0, 2, 2, 0, 1, 0],
  );
  assert.throws(() => viewshed(gridOf([[NaN, 0]]), [0.5, 0.5]), { code: 'terrain-observer-outside' });
});

const views = {
  ridge: [[748215, 4024485], {}],
  valley: [[749565, 4023135], { observerHeight: 10, targetHeight: 2 }],
  mast: [[740925, 4012275], { observerHeight: 100, refraction: 0.25 }],
  flat: [[748215, 4024485], { curvature: false }],
};
for (const [name, [observer, options]] of Object.entries(views)) {
  test(`the ${name} viewshed agrees with gdal_viewshed`, async (context) => {
    const expected = await readGrid(`gdal/viewshed-${name}.tif`);
    const own = viewshed(cropLike(expected), observer, options);
    const share = (cells) =>
      cells.filter((cell) => own[cell] === expected.heights[cell]).length / cells.length;
    const all = [...own.keys()];
    const seen = all.filter((cell) => own[cell] === 2 || expected.heights[cell] === 2);
    context.diagnostic(
      `${name}: ${share(all)} of ${all.length} cells, ${share(seen)} of ${seen.length} seen`,
    );
    assertNear([share(all), share(seen)], [1, 1], 0.005);
  });
}
