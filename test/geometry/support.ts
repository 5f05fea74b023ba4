import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { arcAround, lengthOf } from '../../src/geometry/index.js';

export const fixture = (name) =>
  JSON.parse(readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8'));

/** Deep equality, with numbers allowed to differ by `tolerance`. */
export function near(actual, expected, tolerance = 1e-9) {
  const settled = (value, wanted) => {
    if (typeof value === 'number') return Math.abs(value - wanted) <= tolerance ? wanted : value;
    if (Array.isArray(value)) return value.map((item, index) => settled(item, wanted?.[index]));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, settled(item, wanted?.[key])]),
    );
  };
  assert.deepEqual(settled(actual, expected), expected);
}

export const refuses = (action, code, message = /./) =>
  assert.throws(action, { name: 'ProblemError', code, message });

export const forAll = (arbitraries, check, numRuns = 200) =>
  fc.assert(fc.property(...arbitraries, check), { seed: 2525, numRuns });

const pairs = (text) => text.split(',').map((each) => each.trim().split(' ').map(Number));

export const point = (...coordinates) => ({ type: 'Point', coordinates });
export const points = (text) => ({ type: 'MultiPoint', coordinates: pairs(text) });
export const path = (text) => ({ type: 'LineString', coordinates: pairs(text) });
export const polygon = (...rings) => ({
  type: 'Polygon',
  coordinates: rings.map(pairs).map((ring) => [...ring, ring[0]]),
});
export const box = (west, south, east, north) =>
  polygon(`${west} ${south}, ${east} ${south}, ${east} ${north}, ${west} ${north}`);
export const collection = (...geometries) => ({ type: 'GeometryCollection', geometries });
export const line = (from, to) => ({ type: 'Line', from, to });
export const bezier = (from, first, second, to) => ({
  type: 'CubicBezier',
  from,
  controls: [first, second],
  to,
});
export const circle = ([x, y], radius) => arcAround([x, y], [x + radius, y], 2 * Math.PI);
export const envelope = (x, y, more = {}) => ({ type: 'Envelope', x, y, ...more });

/** Hundredths, which are mostly not exact in binary. */
export const between = (min, max) =>
  fc.integer({ min: Math.round(min * 100), max: Math.round(max * 100) }).map((count) => count / 100);
export const anyPlace = fc.tuple(between(-100, 100), between(-100, 100));

const anyArc = fc
  .tuple(
    anyPlace,
    anyPlace,
    between(-6.28, 6.28),
    fc.option(fc.record({ axisRatio: between(0.05, 1), rotationRadians: between(-3, 3) }), {
      nil: undefined,
      freq: 2,
    }),
  )
  .filter(([center, from]) => Math.hypot(center[0] - from[0], center[1] - from[1]) > 1)
  .map((parameters) => arcAround(...parameters));

/** Z rises from 10 to 30 while M falls from 100 to 0. */
export const anySegment = fc
  .oneof(
    fc.tuple(anyPlace, anyPlace).map((ends) => line(...ends)),
    fc.tuple(anyPlace, anyPlace, anyPlace, anyPlace).map((corners) => bezier(...corners)),
    anyArc,
    anyArc,
  )
  .filter((segment) => lengthOf(segment) > 1)
  .map((segment) => ({ ...segment, from: [...segment.from, 10, 100], to: [...segment.to, 30, 0] }));

export const anyAffine = fc
  .tuple(
    between(-3, 3),
    between(-3, 3),
    between(-500, 500),
    between(-3, 3),
    between(-3, 3),
    between(-500, 500),
  )
  .filter(([a, b, , d, e]) => Math.abs(a * e - b * d) > 0.2);
