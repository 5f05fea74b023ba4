import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { geodesicBetween } from '../../src/crs/geodesy.js';

export const fixture = (name) =>
  JSON.parse(readFileSync(new URL(`../fixtures/crs/${name}.json`, import.meta.url), 'utf8'));

export const seeded = { seed: 20_240_607, numRuns: 300 };

/** Evenly spread, unlike `fc.double`, which crowds around zero. */
export const between = (min, max) =>
  fc.integer({ min: 0, max: 1e9 }).map((step) => Math.min(max, min + ((max - min) * step) / 1e9));

export const anywhere = fc.tuple(between(-180, 180), between(-90, 90));

export function assertNear(actual, expected, tolerance, label = '') {
  const [found, wanted] = [[actual].flat(), [expected].flat()];
  const isNear =
    actual !== null &&
    found.length === wanted.length &&
    wanted.every((value, index) => Math.abs(found[index] - value) <= tolerance);
  assert.ok(isNear, `${label} ${actual} is not within ${tolerance} of ${expected}`);
}

export function assertSamePlace(actual, expected, metres, label = '') {
  assert.ok(
    actual && geodesicBetween(actual, expected).metres <= metres,
    `${label} ${actual} is not within ${metres} m of ${expected}`,
  );
}
