import assert from 'node:assert/strict';
import { test } from 'node:test';
import { spatialReference } from '../../src/crs/index.js';
import { formatInSystem, parseInSystem } from '../../src/crs/coordinates-in-system.js';
import { assertSamePlace } from './support.js';

const grid = await spatialReference(27700);
const london = grid.toWgs84([530000.5, 180000.25]);

test('a projected system’s numbers are read as people write them', () => {
  for (const text of [
    '530000.5 180000.25',
    ' 530000.5,180000.25 ',
    '530000.5, 180000.25',
    '530000,5 180000,25',
    '530000,5; 180000,25',
    '530000.5\t180000.25',
    'E 530000.5 N 180000.25',
    'N180000.25 E530000.5',
    'x=530000.5, y=180000.25',
    '180000.25mN 530000.5mE',
  ]) {
    assertSamePlace(parseInSystem(text, grid).position, london, 1e-6, text);
  }
});

test('grid references and degrees with their letters mean the same in every system', () => {
  assertSamePlace(parseInSystem('4QFJ1234567890', grid).position, [-157.916076, 21.409801], 0.1);
  assert.deepEqual(parseInSystem('51.5N 0.1E', grid).position, [0.1, 51.5]);
});

test('what could mean two places, or none, is refused', () => {
  for (const [text, code] of [
    ['530,000 180,000', 'coordinate-ambiguous'],
    ['530 000 180 000', 'coordinate-not-a-pair'],
    ['530000,5', 'coordinate-not-a-pair'],
    ['99000000 0', 'coordinate-outside-crs'],
  ]) {
    assert.equal(parseInSystem(text, grid).code, code, text);
  }
});

test('numbers are written to the precision, in the system’s unit, and not beyond its horizon', async () => {
  assert.equal(formatInSystem(london, grid, 0.01), '530000.50 180000.25');
  assert.equal(formatInSystem([120, 0], grid), undefined);
  const feet = await spatialReference(2263);
  assert.equal(formatInSystem(feet.toWgs84([1e6, 2e5]), feet, 0.1), '1000000.0 200000.0');
});

test('degrees are on a geographic system’s own datum, both ways', async () => {
  const ed50 = await spatialReference(4230);
  const { position } = parseInSystem('48.5N 11.25E', ed50);
  assertSamePlace(position, ed50.toWgs84([11.25, 48.5]), 1e-6);
  assert.equal(formatInSystem(position, ed50), '48.500000°N 11.250000°E');
});
