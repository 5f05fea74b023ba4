import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { createEditor, createSelectionSet } from '../../src/core.js';
import { geodesicBetween, destination, planeAt } from '../../src/crs/geodesy.js';
import * as planar from '../../src/geometry/index.js';

const point = (...coordinates) => ({ type: 'Point', coordinates });
const line = (...coordinates) => ({ type: 'LineString', coordinates });
const area = (...rings) => ({ type: 'Polygon', coordinates: rings.map((ring) => [...ring, ring[0]]) });
const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];

function editorWith(geometries) {
  const editor = createEditor();
  editor.apply(
    Object.entries(geometries).map(([id, geometry]) => ({ type: 'add', graphic: { id, geometry } })),
  );
  return editor;
}

const lettered = () => editorWith({ a: point(0, 0), b: point(1, 0), c: point(2, 0), d: point(3, 0) });
const setOf = (editor, ids, snapshot = false) => createSelectionSet(editor, { ids: [...ids], snapshot });
const found = async (geometries, shape, relation = undefined) =>
  (await createSelectionSet(editorWith(geometries)).select({ shape, relation })).ids;

describe('a selection set', () => {
  it('adds and removes one id or many, and adds none if one is unknown', () => {
    const set = setOf(lettered(), '');
    set.add('c');
    set.add(['a', 'c', 'd']);
    set.remove('d');
    set.remove(['b', 'nothing']);
    assert.throws(() => set.add(['b', 'nothing']), { code: 'unknown-graphic', params: { id: 'nothing' } });
    assert.deepEqual([set.ids, set.size, set.has('a'), set.has('b')], [['c', 'a'], 2, true, false]);
  });

  it('combines into a third set, and leaves both alone', () => {
    const editor = lettered();
    const [first, second] = [setOf(editor, 'abc'), setOf(editor, 'bcd', true)];
    const ways = ['union', 'intersection', 'difference', 'symmetricDifference'];
    assert.deepEqual(
      ways.map((way) => first[way](second).ids.join('')),
      ['abcd', 'bc', 'a', 'ad'],
    );
    assert.deepEqual([first.ids.join(''), second.ids.join('')], ['abc', 'bcd']);
    for (const way of ways)
      assert.throws(() => first[way](setOf(lettered(), 'a')), { code: 'different-overlays' });
  });

  it('follows edits, deletions and undo while live', () => {
    const editor = lettered();
    const set = setOf(editor, 'ab');
    editor.apply([
      { type: 'update', id: 'a', fields: { group: 'g' } },
      { type: 'remove', id: 'b' },
    ]);
    assert.deepEqual(
      [...set].map(({ id, group }) => [id, group]),
      [['a', 'g']],
    );
    assert.deepEqual([set.size, set.has('b')], [1, false]);
    editor.run('undo');
    assert.deepEqual(set.ids, ['a', 'b']);
  });

  it('keeps a snapshot, in what is made from it too, until it is refreshed', async () => {
    const editor = lettered();
    const set = setOf(editor, 'ab', true);
    editor.apply([
      { type: 'update', id: 'a', fields: { group: 'g' } },
      { type: 'remove', id: 'b' },
    ]);
    assert.deepEqual(await set.search({ where: ({ group }) => group === 'g' }), []);
    assert.deepEqual((await set.select()).union(setOf(editor, 'c')).ids, ['a', 'b', 'c']);
    set.refresh();
    assert.deepEqual(
      [...set].map(({ id, group }) => [id, group]),
      [['a', 'g']],
    );
  });

  it('searches only its members, by attribute and place at once', async () => {
    const filter = { where: ({ id }) => id !== 'b', shape: area(box(-1, -1, 5, 1)) };
    assert.deepEqual((await setOf(lettered(), 'abc').select(filter)).ids, ['a', 'c']);
  });

  it('refuses a filter that it would misread', async () => {
    const set = createSelectionSet(lettered());
    await assert.rejects(set.search({ geometry: point(0, 0) }), /“geometry” is not/);
    await assert.rejects(
      set.search(() => true),
      /must be an object/,
    );
    await assert.rejects(set.search({ where: 'a' }), /“where” must be a function/);
    await assert.rejects(set.search({ relation: 'within' }), /needs a shape/);
    await assert.rejects(set.search({ shape: point(0, 0), relation: 'inside' }), /one of intersects/);
    await assert.rejects(set.search({ shape: point(50, 100) }), /latitude 100/);
    await assert.rejects(set.search({ shape: null }), /not an object/);
  });
});

describe('a spatial filter', () => {
  const scene = {
    inside: point(10.5, 50.5),
    corner: point(10, 50),
    onMeridian: point(11, 50.3),
    inHole: point(10.15, 50.15),
    through: line([9, 50.6], [12, 50.6]),
    overlapping: area(box(10.8, 50.8, 12, 52)),
    around: area(box(8, 48, 13, 53)),
    overHole: area(box(10.05, 50.05, 10.3, 50.3)),
    split: {
      type: 'MultiPoint',
      coordinates: [
        [10.6, 50.4],
        [30, 30],
      ],
    },
    far: point(-170, -50.5),
    nowhere: null,
  };
  const expected = {
    intersects: ['inside', 'corner', 'onMeridian', 'through', 'overlapping', 'around', 'overHole', 'split'],
    disjoint: ['inHole', 'far'],
    within: ['inside'],
    contains: ['around'],
    crosses: ['through', 'split'],
    overlaps: ['overlapping', 'overHole'],
    touches: ['corner', 'onMeridian'],
  };
  for (const [relation, ids] of Object.entries(expected)) {
    it(`finds what ${relation} an area with a hole`, async () => {
      assert.deepEqual(
        await found(scene, area(box(10, 50, 11, 51), box(10.1, 50.1, 10.2, 50.2)), relation),
        ids,
      );
    });
  }

  it('takes the short way across 180 degrees', async () => {
    const graphics = {
      east: point(179.5, 0),
      west: point(-179.5, 0),
      on: point(180, 0.5),
      greenwich: point(0, 0),
      across: line([179.8, 0], [-179.8, 0]),
      elsewhere: line([-10, 0], [10, 0]),
    };
    assert.deepEqual(await found(graphics, area(box(179, -1, -179, 1)), 'within'), [
      'east',
      'west',
      'on',
      'across',
    ]);
    assert.deepEqual(await found(graphics, area(box(-1, -1, 1, 1))), ['greenwich', 'elsewhere']);
  });

  for (const sign of [1, -1]) {
    it(`encloses the pole at ${90 * sign}, with edges that are geodesics`, async () => {
      const cap = area([0, 90, 180, -90].map((longitude) => [longitude, 80 * sign]));
      const graphics = {
        pole: point(0, 90 * sign),
        // The edge between two corners at 80 degrees reaches 82.89.
        aboveEdge: point(45, 83 * sign),
        belowEdge: point(45, 82.8 * sign),
        overPole: line([20, 88 * sign], [-160, 88 * sign]),
        otherPole: point(0, -90 * sign),
      };
      assert.deepEqual(await found(graphics, cap, 'within'), ['pole', 'aboveEdge', 'overPole']);
    });
  }

  it('is not misled by a shape that holds the antipode, or a line that passes it', async () => {
    const graphics = {
      farSide: area(box(170, -10, -170, 10)),
      longWayRound: line([20, 0], [120, 0], [-120, 0], [-20, 0]),
      equator: line([0, 0], [120, 0], [-120, 0], [0, 0]),
    };
    assert.deepEqual(await found(graphics, area(box(-5, -5, 5, 5))), ['equator']);
    assert.deepEqual(await found(graphics, graphics.equator), Object.keys(graphics));
    assert.deepEqual(await found({ on: point(180, 0), off: point(0, 0) }, graphics.longWayRound), ['on']);
  });

  it('copes with an area that crosses itself', async () => {
    const bowTie = area([
      [0, 0],
      [2, 2],
      [2, 0],
      [0, 2],
    ]);
    const graphics = { wing: point(0.2, 1), gap: point(1, 1.8), through: line([-1, 0.5], [3, 0.5]) };
    assert.deepEqual(await found(graphics, bowTie, 'within'), ['wing']);
    assert.deepEqual(await found(graphics, bowTie, 'crosses'), ['through']);
  });

  const anywhere = fc.tuple(
    fc.oneof(fc.constantFrom(180, -179.99), fc.integer({ min: -180, max: 180 })),
    fc.oneof(fc.constantFrom(89.99, -90), fc.integer({ min: -89, max: 89 })),
  );

  it('agrees with geodesic distance for a circle anywhere', async () => {
    const radii = fc.constantFrom(50, 30_000, 2_000_000, 9_000_000);
    const property = fc.asyncProperty(anywhere, radii, async (center, radius) => {
      const places = [0.5, 0.99, 1.01, 2].flatMap((part) =>
        [0, 100, 200, 300].map((azimuth) => destination(center, azimuth, part * radius)),
      );
      const circle = { kind: 'circle', geometry: point(...center), parameters: { radius } };
      const near = places.flatMap((place, index) =>
        geodesicBetween(center, place).metres < radius ? [`${index}`] : [],
      );
      assert.deepEqual(await found({ ...places.map((place) => point(...place)) }, circle, 'within'), near);
    });
    await fc.assert(property, { seed: 16, numRuns: 20 });
  });

  it('agrees with the planar relations for small shapes anywhere', async () => {
    // Odd and even kilometres keep the two shapes from merely touching, which no two planes would agree on.
    const kilometres = (offset) => fc.integer({ min: -4, max: 4 }).map((step) => 2000 * step + offset);
    const boxes = (offset) =>
      fc
        .tuple(...Array(4).fill(kilometres(offset)))
        .filter(([west, south, east, north]) => west !== east && south !== north)
        .map((sides) => box(...sides));
    const property = fc.asyncProperty(anywhere, boxes(0), boxes(1000), async (origin, shape, other) => {
      const placed = (ring) => ring.map(planeAt(origin).toGround);
      const makers = { area, line: (ring) => line(...ring), point: ([first]) => point(...first) };
      const graphics = Object.fromEntries(
        Object.entries(makers).map(([id, make]) => [id, make(placed(other))]),
      );
      const set = createSelectionSet(editorWith(graphics));
      for (const relation of Object.keys(expected)) {
        const ids = Object.keys(makers).filter((id) => planar[relation](makers[id](other), area(shape)));
        assert.deepEqual((await set.select({ shape: area(placed(shape)), relation })).ids, ids, relation);
      }
    });
    await fc.assert(property, { seed: 16, numRuns: 25 });
  });
});
