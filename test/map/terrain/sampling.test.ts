import assert from 'node:assert/strict';
import { test } from 'node:test';
import { contourScale } from '../../../src/features/terrain/surface/contour-scale.js';
import { gridSampler, halved, tinSampler } from '../../../src/features/terrain/surface/sampling.js';
import { levelFor } from '../../../src/map/terrain/tiles/draw-mesh.js';
import { boxOf, sharpResolution, tilesOver } from '../../../src/map/terrain/tiles/tile-grid.js';
import { TileTransform } from '../../../src/map/terrain/tiles/tile-transform.js';
import { createTin, rasterize } from '../../../src/terrain/index.js';
import { assertNear, flat, lattice } from '../../terrain/support.js';

const gridOf = (heightAt) => rasterize(heightAt, { extent: [0, 0, 80, 80], cellSize: 10 });
const plane = (x, y) => 5 + x / 4 - y / 2;

function sampled(sampler, x, y) {
  const sample = { z: 0, east: 0, north: 0 };
  return sampler(x, y, sample) ? [sample.z, sample.east, sample.north] : undefined;
}

test('a plane keeps its height and slope on a grid, up to its edges and voids, and on a TIN', () => {
  const onGrid = gridSampler(gridOf((x, y) => (x === 45 && y === 45 ? NaN : plane(x, y))));
  const onTin = tinSampler(
    createTin(flat(lattice(2).map(([x, y]) => [40 * x, 40 * y, plane(40 * x, 40 * y)]))),
  );
  for (const [x, y] of [
    [22, 27],
    [1, 2],
    [79, 38],
    [38, 44],
    [52, 51],
  ]) {
    for (const sampler of [onGrid, onTin])
      assertNear(sampled(sampler, x, y), [plane(x, y), 0.25, -0.5], 1e-5);
  }
  assert.deepEqual(
    [sampled(onGrid, 43, 48), sampled(onGrid, 81, 5), sampled(onTin, -1, 5)],
    [undefined, undefined, undefined],
  );
});

test('heights pass through the cells, and a lake stays level up to its cliff', () => {
  const sampler = gridSampler(gridOf((x) => (x > 40 ? 100 : 0)));
  assert.deepEqual(
    [26, 30, 35, 45, 50].map((x) => sampled(sampler, x, 40)[0]),
    [0, 0, 0, 100, 100],
  );
});

test('halving a grid leaves voids out of the mean', () => {
  const grid = {
    columns: 3,
    rows: 2,
    extent: [0, 0, 3, 2],
    heights: Float32Array.of(1, 2, NaN, 6, NaN, NaN),
  };
  const { heights, ...layout } = halved(grid);
  assert.deepEqual(
    { ...layout, heights: [...heights] },
    {
      columns: 2,
      rows: 1,
      extent: [0, 0, 4, 2],
      heights: [3, NaN],
    },
  );
});

test('contours thin out with the zoom, by round steps that keep to a chosen interval', () => {
  const heightField = { minZ: 200, maxZ: 1000, steepness: 0.25 };
  const intervals = (chosen) =>
    [0.01, 5, 25, 400].map((metres) => contourScale(heightField, chosen, metres).interval);
  assert.deepEqual(
    [intervals(0), intervals(25)],
    [
      [2, 10, 50, 1000],
      [25, 25, 25, 250],
    ],
  );
  assert.deepEqual(
    [10, 20, 25, 50, 0.5].map((chosen) => contourScale(heightField, chosen, 0.1).indexEvery),
    [5, 5, 4, 4, 4],
  );
});

test('the mesh is the finest level whose triangles can be told apart', () => {
  const levels = [100, 10_000, 1_000_000].map((dataNodeCount) => ({ area: 1e8, dataNodeCount }));
  assert.deepEqual(
    [0.5, 5, 50, 500].map((metres) => levels.indexOf(levelFor(levels, metres))),
    [2, 1, 0, -1],
  );
});

test('a lattice takes pixels to the plane and back', () => {
  const place = ([x, y]) => [500 + 3 * x + y + (x * x) / 2000, 900 + x - 3 * y];
  const tile = TileTransform.from(place);
  const point = new Float64Array(2);
  tile.toPlane(70, 201, point);
  assertNear([...point], place([70, 201]), 0.2);
  assertNear(tile.inverse()(...point), [70, 201], 0.01);
});

test('tiles cover a frame and meet on whole pixels, at any pixel ratio', () => {
  for (const ratio of [1, 1.1, 1.5, 3.125]) {
    const frame = { center: [-9_378_123.4, 4_342_345.6], resolution: 13.7, width: 777, height: 501, ratio };
    const boxes = tilesOver(frame, sharpResolution(frame)).map((place) => boxOf(place, frame));
    const [width, height] = [Math.ceil(777 * ratio), Math.ceil(501 * ratio)];
    const within = (from, to, most) => Math.max(0, Math.min(to, most) - Math.max(from, 0));
    const covered = boxes.reduce(
      (sum, [left, top, right, bottom]) => sum + within(left, right, width) * within(top, bottom, height),
      0,
    );
    assert.equal(covered, width * height);
    assert.deepEqual(
      new Set(boxes.map(([left, , right]) => right - left)),
      new Set([Math.round(256 * ratio)]),
    );
  }
});
