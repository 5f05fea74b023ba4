import assert from 'node:assert/strict';
import { test } from 'node:test';
import { spatialReference } from '../../src/crs/index.js';
import { setZ } from '../../src/geometry/index.js';
import { createTin, elevationAt, projectElevation, rasterize } from '../../src/terrain/index.js';
import { assertNear, fixture, readGrid, readOne, reference, textFile } from './support.js';

const SURVEY_FOOT = 1200 / 3937;
const gridSet = (crs, grid) => ({ kind: 'grid', name: 'dem', crs, grid });
const pointSet = (crs, xyz, more) => ({
  kind: 'points',
  name: 'survey',
  crs,
  xyz: Float64Array.from(xyz),
  ...more,
});
const codesOf = ({ problems }) => problems.map(({ code }) => code);

async function heightsOf(ground) {
  const plane = await spatialReference(ground.crs);
  return (longitude, latitude) => elevationAt(ground.grid, ...plane.fromWgs84([longitude, latitude]));
}

test('a grid that is already in true metres keeps its cells', async () => {
  const dataset = await readOne(fixture('jacksboro-utm.tif'));
  const ground = await projectElevation([dataset]);
  assert.deepEqual(ground, { crs: 32616, grid: dataset.grid, pointSets: [], problems: [] });
  assert.notEqual(ground.grid.heights.buffer, dataset.grid.heights.buffer);
});

test('a geographic grid lands in its UTM zone, where gdalwarp puts it', async () => {
  const { crs, grid, problems } = await projectElevation([
    await readOne(fixture('jacksboro-geographic.tif')),
  ]);
  const warped = await readGrid('gdal/warped.tif');
  const own = rasterize(grid, { extent: warped.extent, cellSize: 50 });
  const errors = [...own.heights].map((z, cell) => z - warped.heights[cell]);
  assert.deepEqual([crs, problems], [32616, []]);
  // Sampling twice smooths a little. A shift of half a cell would give over 10 m.
  assertNear(Math.hypot(...errors) / Math.sqrt(errors.length), 0, 2.5);
  assert.equal(grid.heights[0], NaN);
});

test('ground stays in its place from any system, at the antimeridian and at a pole', async () => {
  const cases = [
    [4326, [179.5, -17, 180.5, -16], 0.01, [-179.8, -16.5]],
    [4326, [-180, 88, 180, 90], 0.25, [40, 89.5]],
    [4326, [275, 36, 276, 37], 0.01, [-84.4, 36.2]],
    [4230, [10, 50, 10.1, 50.1], 0.001, [10.05, 50.05]],
    [3857, [1110000, 8390000, 1120000, 8400000], 100, [10.02, 59.99]],
    [2065, [1040000, 740000, 1045000, 745000], 50, undefined],
  ];
  for (const [wkid, extent, cellSize, given] of cases) {
    const system = await spatialReference(wkid);
    const place = given ?? system.toWgs84([1042000, 742000]);
    const slope = (x, y) => 1000 * (system.toWgs84([x, y])[1] - place[1]);
    const ground = await projectElevation([gridSet(wkid, rasterize(slope, { extent, cellSize }))]);
    // The ground rises by 1 in 111 m, and may be misplaced by a hundredth of a cell.
    const cellMetres = system.unit.metres * cellSize;
    assertNear((await heightsOf(ground))(...place), 0, cellMetres / 100 / 111);
    assert.match((await spatialReference(ground.crs)).name, /UTM|UPS/);
  }
});

test('tiles are joined without a seam, and the first height wins', async () => {
  const whole = await readOne(fixture('jacksboro-utm.tif'));
  const [west, south, east, north] = whole.grid.extent;
  const part = (from, to) =>
    gridSet(32616, rasterize(whole.grid, { extent: [from, south, to, north], cellSize: 90 }));
  const zeros = gridSet(
    32616,
    rasterize(() => 0, { extent: [west + 9000, south + 9000, west + 9900, south + 9900], cellSize: 90 }),
  );
  const { grid } = await projectElevation([part(west, west + 9000), part(west + 9000, east), zeros]);
  assert.deepEqual(grid, whole.grid);

  const tile = (from) =>
    gridSet(
      4326,
      rasterize(() => 7, { extent: [from, 50, from + 0.1, 50.1], cellSize: 0.002 }),
    );
  const heightAt = await heightsOf(await projectElevation([tile(10), tile(10.1)]));
  for (let i = -50; i <= 50; i++) assertNear(heightAt(10.1 + i / 5000, 50.05), 7, 1e-5);
});

test('feet become metres in the same projection, and a guessed unit of height is reported', async () => {
  const xyz = [2500000, 700000, 1000, 2501000, 700000, 1000, 2500000, 701000, 2000];
  const lines = {
    breaklines: [{ positions: [xyz.slice(0, 3), xyz.slice(6)] }],
    faces: Uint32Array.of(0, 1, 2),
  };
  const ground = await projectElevation([pointSet(2274, xyz, lines)]);
  const [set] = ground.pointSets;
  const tin = createTin(set.xyz, set);
  assertNear(
    [...set.xyz],
    xyz.map((value) => value * SURVEY_FOOT),
    1e-6,
  );
  assertNear(tin.triangle(0).slopeDegrees, 45);
  assert.deepEqual(
    [tin.nodeCount, tin.breaklines().length, codesOf(ground)],
    [3, 1, ['terrain-height-unit-assumed']],
  );
  const [plane, original] = await Promise.all([spatialReference(ground.crs), spatialReference(2274)]);
  assertNear(plane.toWgs84([set.xyz[0], set.xyz[1]]), original.toWgs84(xyz.slice(0, 2)), 1e-9);
});

test('units come from the file, or else from its vertical system', async () => {
  const first = async (...given) => [...(await projectElevation([pointSet(...given)])).pointSets[0].xyz];
  assertNear(await first('EPSG:32616+6360', [5e5, 4e6, 10]), [5e5, 4e6, 10 * SURVEY_FOOT]);
  assertNear(await first('EPSG:32616+5715', [5e5, 4e6, 10]), [5e5, 4e6, -10]);
  assertNear(
    await first(32616, [5e8, 4e9, 10], { metresPerUnit: 0.001, metresPerHeightUnit: 0.01 }),
    [5e5, 4e6, 0.1],
  );
  assertNear(await first(2274, [3937e3, 3937e2, 0], { metresPerUnit: 0.3048 }), [12e5, 12e4, 0], 1e-6);
});

test('a graphic is draped on a table of longitudes and latitudes', async () => {
  const table = textFile('a.csv', 'lat,lon,ele\n50,10,5\n50,10.01,5\n50.01,10,5\n');
  const { crs, pointSets } = await projectElevation([await readOne(table)]);
  const [plane, tin] = [await spatialReference(crs), createTin(pointSets[0].xyz)];
  const line = {
    type: 'LineString',
    coordinates: [
      [10.001, 50.001],
      [11, 50],
    ],
  };
  const draped = setZ(line, (x, y) => tin.elevationAt(...plane.fromWgs84([x, y])));
  assertNear(draped.coordinates, [
    [10.001, 50.001, 5],
    [11, 50],
  ]);
  assert.equal((await readOne(table, textFile('a.prj', 'EPSG:4230'))).crs, 'EPSG:4230');
});

test('DTED keeps its heights on the plane', async () => {
  const expected = reference('rasters.json').rasters.find(({ file }) => file.endsWith('.dt1.gz'));
  const heightAt = await heightsOf(await projectElevation([await readOne(fixture(expected.file))]));
  for (const { x, y, z } of expected.probes) {
    if (z === null) assert.equal(heightAt(x, y), NaN);
    else assertNear(heightAt(x, y), z, 10);
  }
});

test('a GeoTIFF in a system without a code lies where GDAL says', async () => {
  for (const line of fixture('gdal/custom/centres.txt').bytes.toString().trim().split('\n')) {
    const [name, ...center] = line.split(' ');
    const system = await spatialReference((await readOne(fixture(`gdal/custom/${name}.tif`))).crs);
    assertNear(system.toWgs84([500015, 4000010]), center.map(Number), 1e-7);
  }
});

test('a missing, unknown or impossible system is refused by name, and a stretched one is reported', async () => {
  const refuses = (crs, code, options) =>
    assert.rejects(projectElevation([pointSet(crs, [5e5, 4e6, 1])], options), {
      code,
      message: options ? /metres/ : /^survey: /,
    });
  await refuses(undefined, 'terrain-crs-missing');
  await refuses('the local grid', 'crs-unrecognized');
  await refuses(4326, 'terrain-outside-crs');
  await refuses(32616, 'terrain-invalid-option', { crs: 2274 });
  assert.deepEqual(codesOf(await projectElevation([pointSet(4326, [0, 10, 0, 30, 10, 0])])), [
    'terrain-stretched',
  ]);
  assert.deepEqual(codesOf(await projectElevation([pointSet(4490, [110, 30, 0])])), ['crs-no-datum-shift']);
});
