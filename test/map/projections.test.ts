import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { transform } from 'ol/proj.js';
import { geodesicBetween, densify, destination } from '../../src/crs/geodesy.js';
import { projectPath } from '../../src/map/projected-path.js';
import { webMercator } from '../../src/map/projection.js';
import { loadProjection } from '../../src/map/systems/system-projection.js';
import { anywhere, assertNear, assertSamePlace, between, seeded } from '../crs/support.js';

const { systems } = JSON.parse(readFileSync('test/fixtures/crs/crs.json', 'utf8'));

const ringAround = (center, metres) =>
  densify(Array.from({ length: 73 }, (_, step) => destination(center, 5 * (step % 72), metres)));

/** As a canvas fills rings: by the nonzero rule. */
function isFilled(runs, [x, y]) {
  let winding = 0;
  for (const { points } of runs) {
    points.forEach(([x0, y0], index) => {
      const [x1, y1] = points[(index + 1) % points.length];
      if (y0 <= y !== y1 <= y && x < x0 + ((x1 - x0) * (y - y0)) / (y1 - y0)) winding += Math.sign(y1 - y0);
    });
  }
  return winding !== 0;
}

test('a map in any reference system shows its reference points, and gives them back', async () => {
  for (const { wkt2, name, points } of systems) {
    const projection = await loadProjection(wkt2);
    for (const { wgs84, geographic } of points) {
      const place = wgs84 ?? geographic;
      const point = projection.forward(place);
      assert.ok(point, `${name} shows ${place}`);
      assertSamePlace(projection.inverse(point), place, 0.05, name);
    }
  }
});

test('every name of Web Mercator gives the projection that maps start with', async () => {
  for (const name of [3857, 'EPSG:3857', 102100]) assert.equal(await loadProjection(name), webMercator);
});

test('systems that count westing and southing are shown north up', async () => {
  const { forward } = await loadProjection(2065);
  const [prague, toNorthEast] = [forward([14.4, 50.1]), forward([15.4, 51.1])];
  assert.ok(toNorthEast[0] > prague[0] && toNorthEast[1] > prague[1]);
});

test('what lies beyond the horizon has no point, and what is off the earth no place', async () => {
  assert.equal((await loadProjection(3413)).forward([0, -60]), undefined);
  assert.equal((await loadProjection(32633)).forward([-100, 40]), undefined);
  assert.equal((await loadProjection(8857)).inverse([1.7e7, 8e6]), undefined);
});

test('a line is cut at the seam of a world map and of a cone, and nowhere in a polar view', async () => {
  const runsOf = async (wkid, ...path) => projectPath(path, await loadProjection(wkid), false).length;
  assert.equal(await runsOf(8857, [170, 10], [-170, 10]), 2);
  assert.equal(await runsOf(5070, [80, 50], [90, 50]), 2);
  assert.equal(await runsOf(5070, [170, 50], [-170, 50]), 1);
  assert.equal(await runsOf(4326, [170, 10], [-170, 10]), 1);
  assert.equal(await runsOf(3413, [100, 80], [170, 80], [-120, 80]), 1);
});

test('a meridian bends where the projection bends it', async () => {
  const projection = await loadProjection(8857);
  const [{ extent }] = projectPath(
    [
      [100, -60],
      [100, 60],
    ],
    projection,
    false,
  );
  assertNear(extent[2], projection.forward([100, 0])[0], 1);
});

for (const wkid of [3413, 3031, 3035, 54032, 102035, 5070, 3577, 32633, 27700, 8857, 54009, 4326]) {
  test(`in ${wkid}, an area anywhere covers just the places that are in it`, async () => {
    const projection = await loadProjection(wkid);
    const { worldWidth } = projection;
    const probes = fc.array(anywhere, { minLength: 30, maxLength: 30 });
    fc.assert(
      fc.property(anywhere, between(1e6, 8e6), probes, (center, metres, places) => {
        const runs = projectPath(
          ringAround(center, metres).filter((_, index) => index % 8 === 0),
          projection,
          true,
        );
        for (const place of [center, ...places]) {
          const point = projection.forward(place);
          const beyond = geodesicBetween(center, place).metres - metres;
          const isOnEdge = [0, 90, 180, 270].some(
            (bearing) => !projection.forward(destination(place, bearing, 1e5)),
          );
          const isOnSeam = Math.abs(place[0]) > 179.9 || Math.abs(place[1]) > 89.9;
          if (!point || isOnEdge || isOnSeam || Math.abs(beyond) < 1e5) continue;
          const copies = worldWidth
            ? [-1, 0, 1].map((turn) => [point[0] + turn * worldWidth, point[1]])
            : [point];
          assert.equal(
            copies.some((copy) => isFilled(runs, copy)),
            beyond < 0,
            `at ${place}`,
          );
        }
      }),
      { ...seeded, numRuns: 12 },
    );
  });
}

test('OpenLayers can bring tiles and a host’s features into the projection', async () => {
  const { ol, forward } = await loadProjection(27700);
  assert.equal(ol.getCode(), 'EPSG:27700');
  assertNear(transform([-2, 53], 'EPSG:4326', ol), forward([-2, 53]), 1e-6);
  assertNear(transform(forward([-2, 53]), ol, 'EPSG:3857'), webMercator.forward([-2, 53]), 0.05);
});
