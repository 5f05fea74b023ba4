import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mirrorOf } from '../../src/kit/mirror-editor.js';
import { MapFrame } from '../../src/map/map-frame.js';
import { crosses, equalParts } from '../../src/map/movement/pixel-paths.js';
import { webMercator } from '../../src/map/projection.js';
import { movementIn, movementOf } from '../../src/shown/movement/movement.js';
import { Routes } from '../../src/shown/movement/routes.js';
import { plan, point, unit } from './support.js';

const to = (time, longitude, latitude, more = {}) => ({
  time,
  geometry: point(longitude, latitude),
  ...more,
});
const FROM_START = { departs: 'PT0S' };
const line = (north) => ({
  type: 'LineString',
  coordinates: [
    [0, north],
    [1, north],
  ],
});

function exercise() {
  const made = plan();
  const graphics = [
    unit('still', [5, 5]),
    unit('hq', [0, 1], { states: { a: to('PT1H', 1, 1, FROM_START) } }),
    unit('mover', [0, 0], { parent: 'hq', states: { a: to('PT1H', 1, 0, FROM_START), b: to('PT2H', 2, 0) } }),
    unit('lost', [0, 0.5], { parent: 'hq', states: { a: { time: 'PT2H', present: false } } }),
    { id: 'front', geometry: line(3), states: { a: { time: 'PT2H', geometry: line(4) } } },
  ];
  made.editor.apply(graphics.map((graphic) => ({ type: 'add', graphic })));
  const look = (options) => made.editor.run('set-view-options', options);
  look({ trails: true, ghosts: true });
  const movement = () => movementIn(new Routes(made.editor.state));
  const idOf = ({ graphic }) => graphic.id;
  const ids = (part) => movement()[part].map(idOf).sort();
  return { ...made, look, movement, ids };
}

test('a trail runs from the start to where the unit is now, and begins anew after a jump', () => {
  const { editor, at, movement, ids, now } = exercise();
  assert.deepEqual(ids('trails'), []);
  at('PT90M');
  const { path } = movement().trails.find(({ graphic }) => graphic.id === 'mover');
  assert.deepEqual([path[0], path.at(-1)], [[0, 0], now('mover').geometry.coordinates]);
  assert.ok(path.every(([longitude], index) => longitude >= (path[index - 1]?.[0] ?? 0)));
  editor.apply([
    { type: 'update', id: 'mover', fields: { states: { b: to('PT2H', 2, 0, { jump: true }) } } },
  ]);
  at('PT2H');
  assert.deepEqual(ids('trails'), ['hq']);
});

test('ghosts are what was different at the previous step, and finding them leaves the present alone', () => {
  const { at, look, movement, ids, now } = exercise();
  look({ trails: false });
  assert.deepEqual(ids('ghosts'), []);
  at('PT1H');
  assert.deepEqual(ids('ghosts'), ['hq', 'mover']);
  at('PT2H');
  assert.deepEqual(ids('ghosts'), ['front', 'lost', 'mover']);
  assert.deepEqual(movement().ghosts.find(({ graphic }) => graphic.id === 'mover').link, [
    [1, 0],
    [2, 0],
  ]);
  at('PT1H');
  assert.deepEqual(now('mover').geometry, point(1, 0));
});

test('what is hidden or rolled up has no trail and no ghost, even if it is gone by now', () => {
  const { editor, at, look, ids } = exercise();
  at('PT2H');
  look({ formations: { hq: { open: false } } });
  assert.deepEqual([ids('trails'), ids('ghosts')], [['hq'], ['front']]);
  look({ formations: { hq: { open: null, hidden: true } } });
  assert.deepEqual([ids('trails'), ids('ghosts')], [[], ['front']]);
  look({ formations: null, layers: { [editor.state.activeLayer]: { hidden: true } } });
  assert.deepEqual([ids('trails'), ids('ghosts')], [[], []]);
});

test('a comparison shows as ghosts what differs in the other course, unless that course is gone', () => {
  const { editor, at, look, ids, edit, addCourse } = exercise();
  addCourse('left');
  at('PT2H', 'left');
  edit('mover', { geometry: point(2, 2) });
  editor.commit([{ type: 'add', graphic: unit('reserve', [3, 3]) }]);
  look({ compare: { course: null, as: 'ghosts' } });
  assert.deepEqual(ids('ghosts'), ['mover']);
  look({ course: null, compare: { course: 'left', as: 'ghosts' } });
  assert.deepEqual(ids('ghosts'), ['mover', 'reserve']);
  look({ ghosts: false, compare: { course: 'gone', as: 'ghosts' } });
  assert.deepEqual(ids('ghosts'), []);
});

test('a page gets the same from a plain overlay, with arrows for the moves since the previous step', () => {
  const { editor, at, movement } = exercise();
  at('PT2H');
  const { state } = editor;
  const { arrows, ...others } = movementOf(state, { ...state.viewOptions, arrows: true }, [
    ...state.shown.graphics,
  ]);
  assert.deepEqual({ ...others, arrows: [] }, movement());
  assert.deepEqual(
    arrows.map(({ graphic, path }) => [graphic.id, path[0], path.at(-1)]),
    [['mover', [1, 0], [2, 0]]],
  );
});

test('a trail takes the short way over the antimeridian, and the geodesic near a pole', () => {
  const { editor, at } = plan([
    unit('ship', [179, 0], { states: { a: to('PT1H', -179, 0, FROM_START) } }),
    unit('plane', [0, 80], { states: { a: to('PT1H', 170, 80, FROM_START) } }),
  ]);
  editor.run('set-view-options', { trails: true });
  at('PT1H');
  const [ship, plane] = movementIn(new Routes(editor.state)).trails;
  const frame = new MapFrame(webMercator, webMercator.forward([180, 0]), 1113.195, 400, 400, 1);
  const [pixels, ...copies] = frame.toPixelPaths(ship.path, false);
  assert.deepEqual([Math.round(pixels[0][0]), Math.round(pixels.at(-1)[0]), copies], [100, 300, []]);
  assert.ok(Math.max(...plane.path.map(([, latitude]) => latitude)) > 89);
});

test('a path is cut into equal parts for fading, and is known to cross a label or to miss it', () => {
  const path = [
    [0, 0],
    [30, 0],
    [30, 10],
  ];
  assert.deepEqual(equalParts(path, 2), [
    [
      [0, 0],
      [20, 0],
    ],
    [
      [20, 0],
      [30, 0],
      [30, 10],
    ],
  ]);
  const diagonal = [
    [0, 0],
    [100, 100],
  ];
  const boxes = [
    [40, 45, 60, 50],
    [60, 10, 90, 40],
    [110, 105, 130, 125],
  ];
  assert.deepEqual(
    boxes.map((box) => crosses(diagonal, box)),
    [true, false, false],
  );
});

test('the other side of a comparison follows edits, undo and the time, in its own course', () => {
  const { editor, at, look, edit, addCourse } = exercise();
  addCourse('left');
  at('PT2H', 'left');
  look({ compare: { course: null, as: 'side-by-side' } });
  const running = new AbortController();
  const mirror = mirrorOf(editor, running.signal);
  const there = (id) => mirror.state.shown.graphics.get(id)?.geometry.coordinates;
  edit('mover', { geometry: point(2, 2) });
  assert.deepEqual(there('mover'), [2, 0]);
  look({ course: null, compare: { course: 'left', as: 'side-by-side' } });
  assert.deepEqual(there('mover'), [2, 2]);
  editor.run('undo');
  assert.deepEqual(there('mover'), [2, 0]);
  at('PT1H');
  assert.deepEqual([there('mover'), mirror.state.readonly], [[1, 0], true]);
  running.abort();
  at('PT2H');
  assert.deepEqual(there('mover'), [1, 0]);
});
