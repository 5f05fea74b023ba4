import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { geodesicBetween, destination, planeAt, positionAlong } from '../../src/crs/geodesy.js';
import { curveOf, distanceToCurve } from '../../src/geometry/curve.js';
import { planarEdge } from '../../src/model/edges.js';
import { near, point } from '../geometry/support.js';
import { SnappingDesk } from './hand.js';
import { lineString, seeded } from './support.js';

const metres = (from, to) => geodesicBetween(from, to).metres;

/** How far a place is from the geodesic between two others. */
function offGeodesic(from, to, place) {
  const [along, toPlace] = [geodesicBetween(from, to), geodesicBetween(from, place)];
  return metres(destination(from, along.azimuth, toPlace.metres), place);
}

test('edges are geodesics, at any length, place and zoom', () => {
  const random = seeded(11);
  for (let round = 0; round < 250; round += 1) {
    const origin = [
      [180, 0, random() * 360 - 180][round % 3],
      [89.999, -70, 0, 45, random() * 180 - 90][round % 5],
    ];
    const metresPerPixel = 10 ** (random() * 6 - 2);
    const desk = new SnappingDesk({ origin, metresPerPixel });
    const through = (azimuth) =>
      [azimuth, azimuth + 180].map((way) =>
        destination(origin, way, Math.min(metresPerPixel * 10 ** (1.5 + random() * 7), 8e6)),
      );
    const azimuth = random() * 360;
    const [first, second] = [through(azimuth), through(azimuth + 10 + random() * 160)];
    desk.add({ geometry: lineString(...first) });
    const onEdge = desk.set({ agents: ['edge'] }).snap(3, -4);
    assert.ok(offGeodesic(...first, onEdge.position) < 1e-6, `round ${round}`);
    const way = [Math.sin((azimuth * Math.PI) / 180), -Math.cos((azimuth * Math.PI) / 180)];
    near(
      onEdge.pixel,
      way.map((part) => part * (3 * way[0] - 4 * way[1])),
      0.1,
    );
    desk.add({ geometry: lineString(...second) });
    const crossing = desk.set({ agents: ['intersection'] }).snap(3, -4);
    assert.ok(metres(crossing.position, origin) < 1e-4, `round ${round}`);
  }
});

test('a long edge is found where it bows, far from the latitudes of its ends', () => {
  const ends = [
    [120, 60],
    [-120, 60],
  ];
  const origin = positionAlong(...ends, 0.5);
  const desk = new SnappingDesk({ origin, metresPerPixel: 1 });
  desk.add({ geometry: lineString(...ends) });
  const { type, position } = desk.snap(4, 4);
  assert.equal(type, 'midpoint');
  assert.ok(origin[1] > 73 && metres(position, origin) < 1e-6);
});

test('a vertex comes back to the last bit, from either side of 180 degrees', () => {
  const desk = new SnappingDesk({ origin: [-179.9999, 10] });
  desk.add({ geometry: point(179.99987654321, 10.0000123) });
  assert.deepEqual(desk.snap(0, 0).position, [179.99987654321, 10.0000123]);
});

test('an end that was snapped to an edge makes an intersection, and a line traced along one makes none', () => {
  const desk = new SnappingDesk({ origin: [17, 68] });
  desk.addLine([
    [-9000, -3000],
    [18_000, 6000],
  ]);
  const [start, end] = [desk.snap(0, 0).position, desk.snap(300, 100).position];
  desk.add({ geometry: lineString(start, end) });
  assert.deepEqual([desk.snap(1, 1).type, desk.snap(90, 31).type], ['endpoint', 'edge']);
  desk.add({ geometry: lineString(end, desk.at(300, 900)) });
  const { type, position } = desk.snap(302, 102);
  assert.deepEqual([type, position], ['intersection', end]);
});

test('the tolerance is a circle on the screen where the map stretches one way', () => {
  const desk = new SnappingDesk();
  // Plate carrée at 75 degrees, where a pixel is four times as tall on the ground as it is wide.
  Object.assign(desk.view, {
    toPosition: ([x, y]) => [x / 1000, 75 - y / 1000],
    toPixel: ([longitude, latitude]) => [longitude * 1000, (75 - latitude) * 1000],
  });
  desk.addUnit(0, 0);
  const types = [
    [9.5, 0],
    [0, 9.5],
    [10.5, 0],
    [0, 10.5],
  ].map((pixel) => desk.snap(...pixel).type);
  assert.deepEqual(types, ['point', 'point', undefined, undefined]);
  desk.addLine([
    [80, 80],
    [140, 140],
  ]);
  near(desk.snap(104, 92).pixel, [98, 98], 0.1);
});

describe('curves are exact', () => {
  const center = [17.43, 68.44];
  function ring(metresPerPixel, azimuth) {
    const desk = new SnappingDesk({ origin: destination(center, azimuth, 30_000), metresPerPixel });
    desk.add({ kind: 'circle', geometry: point(...center), parameters: { radius: 30_000 } });
    return desk;
  }

  test('a circle has its centre for a point, and a rim with no vertices', () => {
    for (const [metresPerPixel, azimuth] of [
      [0.02, 0],
      [10, 123.4],
      [1000, 180],
    ]) {
      const desk = ring(metresPerPixel, azimuth);
      const { type, position } = desk.snap(2, 3);
      near([type, metres(center, position)], ['edge', 30_000], 1e-6);
      assert.deepEqual(desk.snap(...desk.pixelOf(center)).position, center);
    }
  });

  test('an ellipse lies along its azimuth', () => {
    const desk = new SnappingDesk();
    desk.add({
      kind: 'ellipse',
      geometry: point(10, 50),
      parameters: { semiMajor: 5000, semiMinor: 2000, azimuth: 90 },
    });
    near(
      [desk.snap(505, 0).pixel, desk.snap(0, 195).pixel, desk.snap(300, 160).type],
      [[500, 0], [0, 200], 'edge'],
    );
  });

  test('a geodesic from the last vertex to a tangent is square to the radius', () => {
    const desk = ring(10, 40);
    const previous = destination(
      desk.at(0, 0),
      geodesicBetween(center, desk.at(0, 0)).finalAzimuth + 90,
      900_000,
    );
    const { type, position } = desk.snap(4, 3, { sketch: [previous] });
    assert.equal(type, 'tangent');
    assert.ok(metres(position, desk.at(0, 0)) < 1e-3);
  });

  test('two circles cross on both rims', () => {
    const desk = ring(10, 40);
    const other = destination(desk.at(0, 0), 100, 7000);
    desk.add({ kind: 'circle', geometry: point(...other), parameters: { radius: 7000 } });
    const { type, position } = desk.snap(4, 3);
    near([type, metres(center, position), metres(other, position)], ['intersection', 30_000, 7000], 1e-5);
  });

  for (const bend of [
    { type: 'arc', via: [[180, 61]] },
    {
      type: 'bezier',
      via: [
        [179, 62],
        [-179, 61],
      ],
    },
  ]) {
    test(`the ${bend.type} of an area across 180 degrees is the one in the plane at its start`, () => {
      const [start, end] = [
        [178, 60],
        [-178, 60],
      ];
      const curve = curveOf(planarEdge(start, { position: end, bend }).segment);
      const plane = planeAt(start);
      const desk = new SnappingDesk({ origin: plane.toGround(curve.at(0.303)), metresPerPixel: 0.1 });
      const coordinates = [[[180, 58], start, end, [180, 58]]];
      desk.add({ geometry: { type: 'Polygon', coordinates, curves: [{ path: 0, edge: 1, ...bend }] } });
      const { type, position } = desk.snap(3, 3);
      near([type, distanceToCurve(curve, plane.toPlane(position))], ['edge', 0], 1e-6);
      assert.equal(desk.snap(...desk.pixelOf(positionAlong(start, end, 0.3))).type, undefined);
    });
  }
});

test('no degenerate graphic, at any zoom, makes snapping fail or stray', () => {
  const [here, pole, far] = [
    [10, 50],
    [0, 90],
    [-170, -50],
  ];
  const bent = (to, type, via) => ({ ...lineString(here, to), curves: [{ path: 0, edge: 0, type, via }] });
  const geometries = [
    lineString(here, here, here),
    lineString(here, pole, far, here),
    lineString([-180, 0], [180, 0], [0, 0]),
    bent(here, 'arc', [here]),
    bent(here, 'bezier', [here, here]),
    bent([10, 51], 'arc', [[10.00001, 50.5]]),
    bent([10, 51], 'arc', [[10.01, 52]]),
    bent([10, 51], 'bezier', [
      [10, 53],
      [10, 48],
    ]),
    { type: 'MultiPoint', coordinates: [] },
    null,
  ];
  for (const origin of [here, pole]) {
    for (const metresPerPixel of [0.01, 100, 100_000]) {
      const desk = new SnappingDesk({ origin, metresPerPixel });
      for (const geometry of geometries) desk.add({ geometry });
      for (const [semiMajor, semiMinor] of [
        [1e7, 0.001],
        [0.001, 0.001],
        [5, 1e7],
      ]) {
        desk.add({
          kind: 'ellipse',
          geometry: point(...origin),
          parameters: { semiMajor, semiMinor, azimuth: 30 },
        });
      }
      for (const agent of desk.state.snapping.agents) {
        const { pixel } = desk.set({ agents: [agent] }).snap(2, 1, { sketch: [desk.at(30, 30)] });
        assert.ok(Math.hypot(pixel[0] - 2, pixel[1] - 1) < 10.2, `${agent} at ${metresPerPixel}: ${pixel}`);
      }
      assert.deepEqual(desk.errors, []);
    }
  }
});
