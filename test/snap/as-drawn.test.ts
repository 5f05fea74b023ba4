import assert from 'node:assert/strict';
import { test } from 'node:test';
import { destination, positionAlong } from '../../src/crs/geodesy.js';
import { distanceToLine } from '../../src/geometry/lines.js';
import { mapPairs } from '../../src/geometry/lists.js';
import { mapPositions } from '../../src/model/geometry.js';
import { asDrawn } from '../../src/tactical/as-drawn.js';
import { axisPoints } from '../../src/tactical/axis.js';
import { controlMeasureOf } from '../../src/tactical/control-measure.js';
import { drawnEdgesOf } from '../../src/tactical/drawn-edges.js';
import { tacticalEditing } from '../../src/tools/tactical/load-editing.js';
import { codeOf, everyCode, pathsOf, sampleOf } from '../tactical/support.js';
import { SnappingDesk } from './hand.js';
import { lineString, seeded } from './support.js';

test('a bent axis snaps by its control points, and by no edge between them', () => {
  const desk = new SnappingDesk();
  const points = axisPoints([desk.at(0, 0), desk.at(300, 0), desk.at(300, 300)], 400);
  const id = desk.add({ kind: 'control-measure', sidc: codeOf('151403'), geometry: lineString(...points) });
  const snapAt = (place) => desk.snap(...desk.pixelOf(place).map((value) => value + 1));
  for (const point of points) assert.deepEqual(snapAt(point).position, point);
  const alongEdges = mapPairs(points, (from, to) => positionAlong(from, to, 0.3));
  const types = () => alongEdges.map((place) => snapAt(place).type);
  assert.deepEqual(types(), [undefined, undefined, undefined]);
  desk.editor.apply([{ type: 'update', id, fields: { sidc: codeOf('140300') } }]);
  assert.deepEqual(types(), ['edge', 'edge', 'edge']);
});

test('nor are those edges traced', async () => {
  await tacticalEditing.load();
  const desk = new SnappingDesk();
  const points = axisPoints([desk.at(0, 0), desk.at(300, 0), desk.at(300, 300)], 400);
  desk.add({ kind: 'control-measure', sidc: codeOf('151403'), geometry: lineString(...points) });
  desk.tool('line').run('set-shape-constructor', { shapeConstructor: 'trace' });
  desk.click(...desk.pixelOf(positionAlong(points[2], points[3], 0.5)));
  assert.deepEqual(desk.codes, ['nothing-to-trace']);
});

test('the line that a text follows is not snapped to', () => {
  const desk = new SnappingDesk();
  desk.add({
    kind: 'text',
    parameters: { text: 'Rhine' },
    geometry: lineString(desk.at(0, 0), desk.at(300, 0)),
  });
  assert.deepEqual([desk.snap(100, 1).type, desk.snap(299, 1).type], [undefined, 'point']);
});

test('in every kind, each edge that is snapped to is drawn', async () => {
  const random = seeded(20);
  const undrawn = new Set();
  let edges = 0;
  for (const sidc of everyCode) {
    const sample = sampleOf(sidc);
    // Skewed, so that no edge lies on the drawing only because the sample is regular.
    const graphic = {
      ...sample,
      geometry: mapPositions(sample.geometry, (at) => destination(at, 360 * random(), 200)),
    };
    const { lines = [], rings = [] } = drawnEdgesOf(graphic) ?? {};
    if (lines.length + rings.length === 0) continue;
    const { plane, kind } = controlMeasureOf(graphic);
    const drawn = pathsOf(await asDrawn(graphic, { metresPerPixel: 2 })).map((path) =>
      path.map(plane.toPlane),
    );
    const isDrawn = (place) =>
      drawn.some((path) =>
        mapPairs(path, (a, b) => distanceToLine(a, b, plane.toPlane(place))).some((gap) => gap < 4),
      );
    for (const [from, to] of [...lines, ...rings].flatMap((path) => mapPairs(path, (a, b) => [a, b]))) {
      edges += 1;
      // There are gaps for labels.
      const hits = [0.15, 0.3, 0.45, 0.6, 0.75, 0.9].filter((part) => isDrawn(positionAlong(from, to, part)));
      if (hits.length < 4) undrawn.add(kind.entity);
    }
  }
  assert.deepEqual([...undrawn], []);
  assert.ok(edges > 100);
});

test('a crossing is the same to the last digit from wherever it is snapped to, and at any zoom', () => {
  const random = seeded(23);
  for (let round = 0; round < 60; round += 1) {
    const origin = [360 * random() - 180, 160 * random() - 80];
    const desk = new SnappingDesk({ origin, metresPerPixel: 10 ** (3 * random()) }).set({
      agents: ['intersection'],
    });
    const reach = () => 100 + 900 * random();
    const azimuth = 360 * random();
    const metres = desk.view.metresPerPixel();
    const through = (way) => [way, way + 180].map((one) => destination(origin, one, reach() * metres));
    desk.add({ geometry: lineString(...through(azimuth)) });
    const across = azimuth + 30 + 120 * random();
    const radius = reach() * metres;
    const center = { type: 'Point', coordinates: destination(origin, across + 90, radius) };
    desk.add(
      round % 2
        ? { geometry: lineString(...through(across)) }
        : { kind: 'circle', geometry: center, parameters: { radius } },
    );
    const hits = Array.from({ length: 8 }, (_, index) => {
      if (index === 4) desk.view.zoomBy(1.5);
      return desk.snap(8 * random() - 4, 8 * random() - 4);
    });
    assert.equal(hits[0].type, 'intersection');
    assert.equal(new Set(hits.map(({ position }) => String(position))).size, 1, `round ${round}`);
  }
});
