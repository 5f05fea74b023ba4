import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as terrain from '../../src/terrain/index.js';
import { fixture, jacksboroPoints, readOne } from './support.js';

const geographic = await readOne(fixture('jacksboro-geographic.tif'));
const { grid } = await readOne(fixture('jacksboro-utm.tif'));
const tin = terrain.createTin(jacksboroPoints());
const stops = [{ elevation: 0, color: [0, 0, 0] }];
const read = (name) => (options) => terrain.readElevation([fixture(name)], options);

const jobs = {
  'reading a GeoTIFF': read('jacksboro-utm.tif'),
  'reading an ASCII grid': read('jacksboro-utm.asc'),
  'reading XYZ text': read('jacksboro-points.csv'),
  projecting: (options) => terrain.projectElevation([geographic], options),
  rasterizing: (options) => terrain.rasterize(tin, { extent: tin.extent, cellSize: 300, ...options }),
  shading: (options) => terrain.hillshade(grid, options),
  'classing slopes': (options) => terrain.slopeClasses(grid, [10], options),
  tinting: (options) => terrain.tint(grid, stops, options),
  contouring: (options) => terrain.contours(tin, { interval: 100, ...options }),
  'a viewshed': (options) => terrain.viewshed(grid, [748215, 4024485], options),
};

for (const [name, job] of Object.entries(jobs)) {
  test(`${name} reports progress, can be cancelled, and gives a result that can be transferred`, async () => {
    const fractions = [];
    const result = await job({ onProgress: (fraction) => fractions.push(fraction) });
    assert.ok(fractions.length > 10 && fractions.length < 500, `${fractions.length} reports`);
    assert.ok(fractions.every((fraction, i) => fraction >= (fractions[i - 1] ?? 0)));
    assert.equal(fractions.at(-1), 1);

    const reason = new Error('Cancelled');
    const onProgress = (fraction) => fraction > 0.4 && assert.fail(reason);
    await assert.rejects(
      async () => job({ onProgress }),
      (error) => error === reason,
    );

    const [copy, transfer] = [structuredClone(result), terrain.transferables(result)];
    assert.deepEqual(structuredClone(result, { transfer }), copy);
    assert.deepEqual(
      transfer.map(({ byteLength }) => byteLength),
      [0],
    );
  });
}

test('a TIN is transferred whole', () => {
  const { data } = terrain.createTin(jacksboroPoints());
  const moved = terrain.restoreTin(structuredClone(data, { transfer: terrain.transferables(data) }));
  assert.deepEqual(
    [data.xy.length, moved.elevationAt(748215, 4024485)],
    [0, tin.elevationAt(748215, 4024485)],
  );
});
