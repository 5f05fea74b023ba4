import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createTin, restoreTin } from '../../src/terrain/index.js';
import { assertNear, box, flat, lattice, ringArea, sum } from './support.js';

const square = box(0, 0, 10, 10).map(([x, y]) => [x, y, 0]);
const pyramid = [...square, [5, 5, 10]];
const codes = (tin) => tin.problems.map(({ code }) => code);

test('a triangle knows its measures', () => {
  const triangle = createTin(
    flat([
      [0, 0, 4],
      [4, 0, 0],
      [0, 3, 4],
    ]),
  ).triangle(0);
  assertNear([triangle.slopeDegrees, triangle.slopePercent, triangle.aspectDegrees], [45, 100, 90]);
  assertNear([triangle.area, triangle.area3D, triangle.perimeter], [6, 6 * Math.SQRT2, 12]);
  assertNear(triangle.normal, [Math.SQRT1_2, 0, Math.SQRT1_2]);
  assertNear(triangle.centroid, [4 / 3, 1, 8 / 3]);
  assertNear([...triangle.circumcircle.center, triangle.circumcircle.radius], [2, 1.5, 2.5]);
  assertNear(
    [triangle.shade({ azimuthDegrees: 90 }), triangle.shade({ azimuthDegrees: 270, altitudeDegrees: 10 })],
    [1, 0],
  );
  assertNear(ringArea(triangle.elevationBand(1, 2)), -(1.5 - 0.375));
  assert.deepEqual([triangle.elevationBand(4, 9), triangle.elevationBand(-2, -1)], [[], []]);
  assert.deepEqual(triangle.neighbours, [undefined, undefined, undefined]);
});

test('level ground has no aspect', () => {
  const { slopeDegrees, aspectDegrees } = createTin(flat(square)).triangleAt(1, 2);
  assert.deepEqual([slopeDegrees, aspectDegrees], [0, NaN]);
});

test('nodes know what surrounds them', () => {
  const tin = createTin(flat(pyramid));
  const [corner, peak] = [tin.node(0), tin.node(4)];
  assert.deepEqual([peak.degree, peak.triangles.length, peak.isOnBoundary], [4, 4, false]);
  assert.deepEqual([corner.neighbours, corner.triangles.length, corner.isOnBoundary], [[1, 4, 3], 2, true]);
  assert.deepEqual(
    corner.edges.map((edge) => tin.edge(edge).from),
    [1, 0, 0],
  );
});

test('volume counts only the ground above the height, after the Z factor', () => {
  const tin = createTin(flat(pyramid), { zFactor: 0.3 });
  assertNear([tin.maxZ, tin.volumeAbove(0), tin.volumeAbove(1.5), tin.volumeAbove(-1)], [3, 100, 12.5, 200]);
});

test('the first of repeated points wins, and a rival height is reported', () => {
  const tin = createTin(flat([...pyramid, [5, 5, 99], [0, 0, 0], [5, 5, 98]]));
  assert.deepEqual(
    [tin.nodeCount, tin.dataNodeCount, tin.elevationAt(5, 5), tin.nearestNode(5, 5).index],
    [8, 5, 10, 4],
  );
  assert.deepEqual([tin.node(5).degree, tin.node(5).isInsideDataArea], [0, false]);
  assert.deepEqual(tin.problems[0].params, { count: 1, x: 5, y: 5 });
});

test('crossing breaklines meet at a new node, at the height of the first', () => {
  const breaklines = [
    {
      positions: [
        [1, 4, 3],
        [9, 4, 3],
      ],
      tag: 7,
    },
    {
      positions: [
        [4, 1, 5],
        [4, 9, 5],
      ],
      type: 'soft',
    },
  ];
  const tin = createTin(flat(square), { breaklines });
  const { position, source, breaklineDegree } = tin.nearestNode(4, 4);
  assert.deepEqual([position, source, breaklineDegree], [[4, 4, 3], 'intersection', 4]);
  assert.deepEqual(Object.fromEntries(tin.countNodeSources()), { original: 8, intersection: 1 });
  assert.deepEqual(Object.fromEntries(tin.countEdgeTypes()), { hard: 2, soft: 2, regular: 16 });
  assert.deepEqual(
    [...tin.countTags('edge')],
    [
      [0, 18],
      [7, 2],
    ],
  );
  assert.deepEqual([tin.breaklines().length, codes(tin)], [4, ['terrain-height-conflict']]);
});

test('a breakline gives its height to the points under it, and comes out as one line', () => {
  const tin = createTin(flat(lattice(4)), {
    breaklines: [
      {
        positions: [
          [0, 0, 4],
          [4, 4, 8],
        ],
        tag: 3,
      },
    ],
  });
  const [{ positions, type, tag }, ...others] = tin.breaklines();
  assert.deepEqual([tin.nodeCount, type, tag, others], [25, 'hard', 3, []]);
  assert.deepEqual(
    positions.toSorted(),
    [0, 1, 2, 3, 4].map((i) => [i, i, 4 + i]),
  );
});

test('a line without heights follows the ground, and ends where that does', () => {
  const tin = createTin(flat(pyramid), {
    breaklines: [
      {
        positions: [
          [-5, 2],
          [9, 2],
        ],
      },
      {
        positions: [
          [20, 0],
          [30, 0],
        ],
      },
    ],
  });
  assertNear(tin.breaklines()[0].positions.toSorted(), [
    [0, 2, 0],
    [2, 2, 4],
    [8, 2, 4],
    [9, 2, 2],
  ]);
  assert.deepEqual(Object.fromEntries(tin.countNodeSources()), { original: 6, densified: 3 });
  assert.deepEqual(codes(tin), ['terrain-line-outside']);
});

test('draping on a turned grid ignores the slivers along its sides', () => {
  const turn = ([x, y, ...z]) => [0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y, ...z];
  const points = flat(lattice(12, (x) => x * x).map(turn));
  for (let x = 0.5; x < 12; x++) {
    const tin = createTin(points, {
      breaklines: [
        {
          positions: [
            [x, -1],
            [x, 13],
          ].map(turn),
        },
      ],
    });
    for (const [, , z] of tin.breaklines().flatMap(({ positions }) => positions)) assertNear(z, x * x + 0.25);
    for (const { slopeDegrees } of tin.triangles()) assert.ok(slopeDegrees < 88);
  }
});

test('natural neighbours stop at a hard line and at the boundary, but not at a soft line', () => {
  const points = flat(lattice(4, (x) => (x > 2 ? 100 : 0)));
  const reach = (options) =>
    Math.max(...[...createTin(points, options).naturalNeighbours(1.95, 1.5).keys()].map((node) => node % 5));
  const positions = [
    [2, 0, 0],
    [2, 4, 0],
  ];
  assert.equal(reach({ breaklines: [{ positions, type: 'soft' }] }), 3);
  assert.equal(reach({ breaklines: [{ positions, type: 'hard' }] }), 2);
  assert.equal(reach({ polygons: [{ type: 'erase', rings: [box(2, 0, 4, 4)] }] }), 2);
});

test('natural heights have no step beside a long soft line', () => {
  const points = lattice(6, (x, y) => Math.sin(x) * Math.cos(2 * y));
  const tin = createTin(flat(points), {
    breaklines: [
      {
        positions: [
          [0.2, 2.3, 0],
          [5.9, 3.6, 0],
        ],
        type: 'soft',
      },
    ],
  });
  for (let y = 1; y < 5; y += 0.001)
    assertNear(tin.elevationAt(2.6, y + 0.001, 'natural'), tin.elevationAt(2.6, y, 'natural'), 0.02);
});

test('polygons clip, erase and tag, and come out again with their holes', () => {
  const polygons = [
    { type: 'clip', rings: [box(1, 1, 9, 9), box(2, 2, 3, 3)] },
    { type: 'erase', rings: [box(3, 3, 5, 5).reverse()] },
    { type: 'fill', rings: [box(6, 6, 20, 20)], tag: 12 },
  ];
  const tin = createTin(flat(lattice(10)), { polygons });
  assert.deepEqual([tin.area, tin.extent], [59, [1, 1, 9, 9]]);
  assert.deepEqual(
    [tin.elevationAt(4, 4), tin.elevationAt(0.5, 5), tin.elevationAt(3, 4), tin.elevationAt(1, 1)],
    [NaN, NaN, 0, 0],
  );
  assert.deepEqual(
    tin.dataArea().map((rings) => rings.map(ringArea)),
    [[64, -1, -4]],
  );
  assert.deepEqual(
    tin.regions(({ tag }) => tag || undefined).map(({ value, rings }) => [value, rings.map(ringArea)]),
    [[12, [9]]],
  );
  assert.deepEqual(
    [...tin.countTags('triangle')],
    [
      [0, 100],
      [12, 18],
    ],
  );
});

test('an extent lists what meets it', () => {
  const tin = createTin(flat(lattice(4)), { nodeTags: new Int32Array(25).fill(9, 20) });
  const extent = [0.9, 0.9, 2.1, 1.1];
  assert.deepEqual(
    [...tin.nodes(extent)].map(({ index }) => index),
    [6, 7],
  );
  assert.equal([...tin.edges(extent)].length >= tin.node(6).degree + tin.node(7).degree - 1, true);
  assert.equal([...tin.triangles([-Infinity, 3.5, Infinity, Infinity])].length, 8);
  assert.deepEqual([...tin.triangles([5, 5, 6, 6])], []);
  assert.deepEqual(
    [...tin.countTags('node')],
    [
      [0, 20],
      [9, 5],
    ],
  );
});

test('given faces are kept though they are not Delaunay, and are the whole data area', () => {
  const points = flat([
    [0, 0, 0],
    [5, -1, 9],
    [10, 0, 0],
    [5, 1, 9],
    [5, 8, 0],
  ]);
  const tin = createTin(points, { faces: Uint32Array.of(0, 1, 2, 0, 3, 2) });
  assert.deepEqual(
    [tin.elevationAt(5, 0), tin.elevationAt(5, 4), tin.area, tin.breaklines(), tin.problems],
    [0, NaN, 10, [], []],
  );
  const overlapping = createTin(points, { faces: Uint32Array.of(0, 1, 2, 0, 3, 2, 0, 1, 3) });
  assert.deepEqual([overlapping.area, codes(overlapping)], [10, ['terrain-faces-changed']]);
  const draped = createTin(points, {
    faces: Uint32Array.of(0, 1, 2, 0, 3, 2),
    breaklines: [
      {
        positions: [
          [4, -5],
          [6, 5],
        ],
      },
    ],
  });
  assertNear([draped.area, draped.volumeAbove(0)], [10, tin.volumeAbove(0)]);
});

test('a TIN survives being posted from a worker', () => {
  const tin = createTin(flat(pyramid), { polygons: [{ type: 'erase', rings: [box(1, 1, 3, 3)] }] });
  const copy = restoreTin(structuredClone(tin.data));
  assert.deepEqual(
    [copy.area, copy.breaklines(), copy.elevationAt(6, 5)],
    [tin.area, tin.breaklines(), tin.elevationAt(6, 5)],
  );
  assertNear(sum(copy.dataArea().flat().map(ringArea)), 96);
});

test('progress rises from 0 to 1', () => {
  const fractions = [];
  createTin(flat(pyramid), {
    breaklines: [
      {
        positions: [
          [1, 1],
          [2, 7],
        ],
      },
    ],
    onProgress: (fraction) => fractions.push(fraction),
  });
  assert.deepEqual([fractions[0], fractions.at(-1), fractions], [0, 1, fractions.toSorted()]);
});

test('bad input is refused with its cause', () => {
  const refused = [
    ['terrain-no-area', []],
    [
      'terrain-no-area',
      [
        [0, 0, 0],
        [1, 1, 0],
        [2, 2, 0],
        [2, 2, 1],
      ],
    ],
    ['terrain-invalid-points', [[1, 2]]],
    ['terrain-invalid-point', [...square, [1, 1, NaN]]],
    ['terrain-short-line', square, { breaklines: [{ positions: [[1, 1]] }] }],
    [
      'terrain-invalid-vertex',
      square,
      {
        breaklines: [
          {
            positions: [
              [1, 1],
              [NaN, 2],
            ],
          },
        ],
      },
    ],
    [
      'terrain-mixed-heights',
      square,
      {
        breaklines: [
          {
            positions: [
              [1, 1],
              [2, 2, 2],
            ],
          },
        ],
      },
    ],
    ['terrain-invalid-face', square, { faces: Uint32Array.of(0, 1, 4) }],
    ['terrain-invalid-option', square, { polygons: [{ type: 'cut', rings: [square] }] }],
  ];
  for (const [code, points, options] of refused)
    assert.throws(() => createTin(flat(points), options), { code });
  assert.throws(() => createTin(flat(square)).node(4), /"index" must be a whole number below 4, not 4/);
});
