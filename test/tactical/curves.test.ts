import assert from 'node:assert/strict';
import { test } from 'node:test';
import { distanceToLine, pointBetween } from '../../src/geometry/lines.js';
import { mapPairs } from '../../src/geometry/lists.js';
import { norm } from '../../src/geometry/vector.js';
import { controlMeasureOf } from '../../src/tactical/control-measure.js';
import { drawMeasure } from '../../src/tactical/draw-measure.js';
import { loadRenderer } from '../../src/tactical/renderer.js';
import { codeOf, pathsOf, sampleOf } from './support.js';

const render = await loadRenderer();

/** In metres from the first control point. */
function linesOf(graphic, options) {
  const measure = controlMeasureOf(graphic);
  const drawing = drawMeasure(render, measure, { ink: 'black', ...options });
  return pathsOf(drawing).map((path) => path.map(measure.plane.toPlane));
}

test('large circles stay within half a pixel of their radius', () => {
  // Seize, Isolate, Occupy, Secure, Retain and a circular free fire area.
  for (const entity of ['342300', '341500', '341700', '342100', '151205', '240203']) {
    const graphic = sampleOf(codeOf(entity));
    const { points, layout } = controlMeasureOf(graphic);
    const radius = layout.distances[0] ?? norm(points[1]);
    const metresPerPixel = radius / 1000;
    const rim = linesOf(graphic, { metresPerPixel }).find((line) => line.length > 8);
    const radii = [...rim, ...mapPairs(rim, (a, b) => pointBetween(a, b, 0.5))].map(norm);
    const spread = (Math.max(...radii) - Math.min(...radii)) / metresPerPixel;
    assert.ok(spread < 0.5, `${entity}: ${spread} px`);
  }
});

test('the arrow of Seize and its like starts on the circle', () => {
  for (const entity of ['342300', '343000', '344500']) {
    const [circle, ...arrow] = linesOf(sampleOf(codeOf(entity)), { metresPerPixel: 1 });
    assert.ok(Math.abs(Math.min(...arrow.flat().map(norm)) - norm(circle[0])) < 0.5, entity);
  }
});

test('a curve stays where it is when only a part of it is in view', () => {
  const graphic = sampleOf(codeOf('342100'));
  const [whole] = linesOf(graphic, { metresPerPixel: 0.05 });
  const [x, y] = whole[101];
  const part = linesOf(graphic, { metresPerPixel: 0.05, window: [x - 50, y - 50, x + 50, y + 50] });
  assert.ok(
    part.some((line) => mapPairs(line, (a, b) => distanceToLine(a, b, [x, y])).some((gap) => gap < 0.05)),
  );
});

test('the corners of an area stay corners, however regular they are', () => {
  const ring = Array.from({ length: 13 }, (_, index) => [
    10 + 0.015 * Math.cos(((index % 12) * Math.PI) / 6),
    50 + 0.01 * Math.sin(((index % 12) * Math.PI) / 6),
  ]);
  const graphic = sampleOf(codeOf('150200'), { geometry: { type: 'Polygon', coordinates: [ring] } });
  assert.equal(linesOf(graphic, { metresPerPixel: 1 })[0].length, 13);
});
