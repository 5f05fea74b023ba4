import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readingsOf } from '../../../src/editor/pointer-readings.js';
import { terrainsOf } from '../../../src/features/terrain/activate.js';
import { terrainJobs } from '../../../src/features/terrain/jobs/background.js';
import { JobQueue } from '../../../src/features/terrain/jobs/job-queue.js';
import { defaultSettings, settingsOf } from '../../../src/features/terrain/settings.js';
import { supplyTerrain } from '../../../src/features/terrain/supply-terrain.js';
import { readOverlay, writeOverlay } from '../../../src/formats/index.js';
import { createTin, readElevation, writeLandXml } from '../../../src/terrain/index.js';
import { Desk } from '../../support/desk.js';
import { assertNear } from '../../terrain/support.js';
import { heightAt, PLANE, ridgeFiles, ridgeText } from './ridge.js';

/** A pixel of the desk is 10 m. Node has no `Worker`, so all of this is the work done on the page's own thread. */
async function deskOn(files = ridgeFiles(), args = {}, options = {}) {
  const desk = new Desk(options);
  const isLoaded = await desk.editor.run('add-terrain', { files, ...args });
  const terrains = terrainsOf(desk.editor);
  const model = () => terrains.modelOf(terrains.layers[0]);
  return {
    desk,
    isLoaded,
    terrains,
    model,
    analysis: terrains.analysis,
    z: (x, y) => terrains.heightAt(desk.at(x, y)),
  };
}

const codes = ({ errors }) => errors.map(({ code }) => code);

const square = (z) => Float64Array.of(0, 0, z, 2000, 0, z, 0, -2000, z, 2000, -2000, z);
const landXmlOf = (name, z) => new File([writeLandXml(createTin(square(z)), { name })], `${name}.xml`);

test('files become a layer below the graphics, as one step to undo', async () => {
  const { desk, terrains, z } = await deskOn();
  assert.deepEqual(desk.state.layers[0].source, { type: 'terrain', name: 'ridge.asc' });
  assertNear(
    [z(30, 30), z(100, 50), z(170, 170), z(-50, 0)].map((value) => value || -1),
    [115, 230, -1, -1],
    0.01,
  );
  desk.run('undo');
  assert.deepEqual([desk.state.layers.length, z(30, 30)], [1, NaN]);
  desk.run('redo');
  await terrains.settled();
  assertNear(z(30, 30), 115, 0.01);
  assert.deepEqual(desk.errors, []);
});

test('the readout gives the height, and nothing where there is none', async () => {
  const { desk } = await deskOn();
  const [reading] = readingsOf(desk.editor);
  assert.deepEqual(
    [reading(desk.at(30, 30)), reading(desk.at(170, 170))],
    [{ label: 'Height', text: '115 m' }, undefined],
  );
});

test('a file that cannot be read is named, and leaves no layer', async () => {
  const { desk, isLoaded } = await deskOn([new File([ridgeText().slice(0, 900)], 'cut.asc')]);
  assert.deepEqual([isLoaded, desk.errors.length], [false, 1]);
  assert.match(desk.errors[0].message, /^cut\.asc: /);
  assert.deepEqual([desk.state.layers.length, desk.editor.can('undo')], [1, false]);
});

test('a file without a system waits for one, and its heights can be put in feet', async () => {
  const { desk, terrains, model, z } = await deskOn(ridgeFiles().slice(0, 1));
  assert.deepEqual([codes(desk), model().status], [['terrain-crs-missing'], 'failed']);
  desk.run('set-terrain', { crs: PLANE, heightUnit: 'foot' });
  await terrains.settled();
  assertNear(z(30, 30), 115 * 0.3048, 0.01);
});

test('of several surfaces the first is shown, the user is told, and another can be chosen', async () => {
  const { desk, terrains, model, z } = await deskOn([landXmlOf('old', 10), landXmlOf('new', 25)], {
    crs: PLANE,
  });
  assert.deepEqual([model().parsed.surfaces, z(50, 50)], [['old', 'new'], 10]);
  assert.equal(desk.state.notice.summary.code, 'terrain-several-surfaces');
  desk.run('set-terrain', { surface: 'new' });
  await terrains.settled();
  assert.equal(z(50, 50), 25);
});

test('the topmost layer that is shown and has a height gives it', async () => {
  const { desk, terrains, z } = await deskOn([landXmlOf('plain', 10)], { crs: PLANE });
  await desk.editor.run('add-terrain', { files: ridgeFiles() });
  assertNear([z(30, 30), z(170, 170)], [115, 10], 0.01);
  desk.editor.apply([{ type: 'update-layer', id: terrains.layers[0].id, fields: { hidden: true } }]);
  assert.equal(z(30, 30), 10);
});

test('settings are checked, saved and undone, and nonsense in a saved file counts as the default', async () => {
  const { desk } = await deskOn();
  desk
    .run('set-terrain', { slopeBreaks: [20, 10] })
    .run('set-terrain', { colors: 'slope', contourInterval: 25 });
  assert.deepEqual(codes(desk), ['invalid-argument']);
  const { overlay } = await readOverlay((await writeOverlay(desk.state, 'geojson')).bytes);
  assert.deepEqual(settingsOf(overlay.layers[0]), {
    ...defaultSettings,
    colors: 'slope',
    contourInterval: 25,
  });
  assert.deepEqual(settingsOf(desk.run('undo').state.layers[0]), defaultSettings);
  const source = {
    type: 'terrain',
    name: 'a',
    colors: 7,
    sunAzimuth: 'north',
    breaklines: [{ type: 'hard' }],
  };
  assert.deepEqual(settingsOf({ source }), defaultSettings);
});

test('a profile follows the sketch, with its crest, climb and gaps', async () => {
  const { desk, analysis } = await deskOn();
  desk.tool('profile').click(20, 170).doubleClick(190, 170);
  const { length, lowest, highest, climb, descent } = analysis.section;
  // The void takes 240 m of slope out of the climb.
  assertNear([length, lowest, highest, climb, descent], [1700, 110, 230, 120 + 40 - 12, 75], 1.5);
  assertNear(analysis.section.at(300).height, 125, 0.01);
  assert.equal(analysis.section.at(1500).height, NaN);
  assertNear(analysis.section.distanceNear(desk.at(50, 171), 50), 300, 0.1);
  assert.equal(desk.graphics.length, 0);
  analysis.setCursor(800);
  assert.equal(desk.feedback.find(({ type }) => type === 'tip').text, '230 m');
});

test('the profile of a graphic follows it until it is deleted', async () => {
  const { desk, analysis } = await deskOn();
  const id = desk.addLine([
    [20, 20],
    [60, 20],
  ]);
  desk.tool('edit').select(id).run('show-profile');
  assertNear(analysis.section.highest, 130, 0.01);
  desk.drag([30, 20], [50, 20]);
  assertNear(analysis.section.highest, 140, 0.01);
  desk.run('delete');
  assert.equal(analysis.section, undefined);
});

test('a line of sight is answered while it is aimed, and again when the heights change', async () => {
  const { desk, analysis } = await deskOn();
  const tips = () => desk.feedback.filter(({ type }) => type === 'tip').map(({ text }) => text);
  desk.tool('line-of-sight').click(20, 50).move(80, 50);
  assert.ok(tips().includes('Visible'));
  assert.ok(desk.move(140, 50) && tips().includes('Hidden'));
  desk.click(140, 50);
  assert.equal(analysis.sight.isVisible, false);
  assert.ok(analysis.sight.blockedAt > 700 && analysis.sight.blockedAt <= 800);
  // From 1,200 m, the crest at 230 m and the target at 172 m line up with an eye at 346 m, on ground of 110 m.
  assert.equal(desk.run('set-sight', { observerHeight: 235 }) && analysis.sight.isVisible, false);
  assert.equal(desk.run('set-sight', { observerHeight: 237 }) && analysis.sight.isVisible, true);
  desk.click(20, 50).click(170, 170);
  assert.deepEqual(codes(desk), ['terrain-target-outside']);
});

test('curvature and refraction decide what is seen over a plain', async () => {
  const plain = Float64Array.of(0, 100, 0, 20_000, 100, 0, 0, -100, 0, 20_000, -100, 0);
  const { desk, analysis } = await deskOn([new File([writeLandXml(createTin(plain))], 'plain.xml')], {
    crs: PLANE,
  });
  // Two eyes 2 m up meet at 10.1 km with no refraction, and at 11.7 km by radio.
  desk.run('show-line-of-sight', { observer: desk.at(1, 0), target: desk.at(1121, 0) });
  const verdicts = [{ refraction: 0.13 }, { refraction: 0.25 }, { refraction: 0, curvature: false }].map(
    (settings) => desk.run('set-sight', settings) && analysis.sight.isVisible,
  );
  assert.deepEqual(verdicts, [false, true, true]);
});

test('a viewshed stops at the ridge and at its range', async () => {
  const { desk, analysis } = await deskOn();
  desk.tool('viewshed').click(50, 100);
  await analysis.settled();
  assertNear(analysis.viewshed.cells.seenArea, 1020 * 2020, 1);
  await desk.editor.run('set-sight', { range: 300 });
  assertNear(analysis.viewshed.cells.seenArea / (Math.PI * 300 ** 2), 1, 0.02);
  assert.equal(desk.run('clear-viewshed') && analysis.viewshed, undefined);
});

test('draping gives vertices the height of the ground, keeps M, and counts those that it misses', async () => {
  const { desk } = await deskOn();
  const coordinates = [
    [...desk.at(20, 20), 0, 5],
    [...desk.at(140, 20), 0, 17],
    [...desk.at(140, -50), 9, 20],
  ];
  const id = desk.add({ geometry: { type: 'LineString', coordinates } });
  const line = () => desk.state.graphics.get(id).geometry.coordinates.map((position) => position.slice(2));
  desk.tool('edit').select(id).run('drape');
  assert.deepEqual(line(), [
    [110, 5],
    [170, 17],
    [9, 20],
  ]);
  assert.deepEqual(desk.state.notice.summary.params, { graphics: 1, missed: 1 });
  desk.run('undo').run('drape', { densify: true });
  assertNear(
    line().find(([z]) => z > 229.9),
    [230, 13],
    0.01,
  );
});

for (const [kind, files, level] of [
  ['grid', ridgeFiles, heightAt(300)],
  ['TIN', () => [landXmlOf('plain', 115)], 115],
]) {
  test(`a line with heights cuts into a ${kind} as a breakline, until that is undone`, async () => {
    const { desk, terrains, analysis, z } = await deskOn(files(), { crs: PLANE });
    const coordinates = [
      [...desk.at(31, 20), 60],
      [...desk.at(31, 120), 80],
    ];
    desk.tool('edit').select(desk.add({ geometry: { type: 'LineString', coordinates } }));
    desk.run('add-breaklines').run('add-breaklines', { type: 'soft' });
    await terrains.settled();
    assert.deepEqual(settingsOf(terrains.layers[0]).breaklines, [{ type: 'soft', positions: coordinates }]);
    assertNear(z(31, 70), 70, 0.05);
    desk.run('show-profile', { positions: [desk.at(10, 71), desk.at(60, 71)] });
    assertNear(analysis.section.lowest, 70.2, 0.05);
    if (kind === 'grid') assertNear(z(36, 70), heightAt(360), 0.01);
    desk.run('undo').run('undo');
    await terrains.settled();
    assertNear(z(30, 70), level, 0.01);
    assert.deepEqual(desk.errors, []);
  });
}

test('the mesh has coarser levels, and goes to LandXML with its breaklines and without its void', async () => {
  const { desk, terrains, model } = await deskOn();
  desk
    .tool('edit')
    .select(
      desk.addLine([
        [25, 25],
        [65, 45],
      ]),
    )
    .run('add-breaklines')
    .run('set-terrain', { mesh: true });
  await terrains.settled();
  const sizes = model().mesh.map(({ z }) => z.length);
  assert.deepEqual(
    sizes,
    sizes.toSorted((a, b) => a - b),
  );
  assert.ok(sizes[0] < 100 && sizes.at(-1) > 101 * 101 - 121);
  const { heightField, breaklines } = model().surface;
  const request = { heightField: heightField.data, breaklines, name: 'ridge', crs: 32632 };
  const { bytes } = await new JobQueue(terrainJobs, new AbortController().signal).run('landXml', request);
  const [set] = (await readElevation([{ name: 'ridge.xml', bytes }])).datasets;
  const tin = createTin(set.xyz, set);
  assert.deepEqual([set.breaklines.length, tin.elevationAt(1700, -1700)], [1, NaN]);
  assertNear(tin.elevationAt(950, -500), heightAt(950), 0.01);
});

test('new vertices take the height of the ground, or the typed one', async () => {
  const { desk } = await deskOn();
  desk.run('set-snapping', { currentZ: 7 }).tool('place').click(30, 30).click(170, 170);
  desk.run('set-terrain-capture', { heights: false }).click(60, 30);
  assert.deepEqual(
    desk.graphics.map(({ geometry }) => geometry.coordinates[2]),
    [115, 7, 7],
  );
});

test('contours are snapped to when that is asked for, and give their height', async () => {
  const { desk } = await deskOn(ridgeFiles(), { contourInterval: 20 }, { snapping: true });
  await desk.editor.snapper.ready();
  desk.tool('place').click(43, 20).run('set-terrain-capture', { contours: true }).click(43, 120);
  const placed = desk.graphics.map(({ geometry: { coordinates } }) => [
    ...desk.pixelOf(coordinates),
    coordinates[2],
  ]);
  assertNear(
    placed,
    [
      [43, 20, 121.5],
      [40, 120, 120],
    ],
    0.02,
  );
});

test('long work shows as an operation that can be cancelled, and can be done again', async (context) => {
  context.mock.timers.enable({ apis: ['setInterval'] });
  const { desk, terrains, model } = await deskOn();
  desk.run('set-terrain', { heightUnit: 'foot' });
  context.mock.timers.tick(500);
  assert.equal(desk.state.operation.description.code, 'terrain-loading');
  desk.run('cancel-operation');
  await terrains.settled();
  assert.deepEqual([model().status, desk.errors], ['cancelled', []]);
  desk.run('reload-terrain');
  await terrains.settled();
  assert.equal(model().status, 'ready');
});

test('terrain from the page outlasts the opening of an overlay, but not its own removal', async () => {
  const desk = new Desk();
  const hasTerrain = () => desk.state.layers.some(({ source }) => source?.type === 'terrain');
  const stop = supplyTerrain(desk.editor, 'data:,lon lat z%0A10 50 1%0A10.1 50 2%0A10 50.1 3');
  assert.deepEqual([hasTerrain(), desk.editor.can('undo')], [true, false]);
  await desk.editor.run('open', { file: '{"type":"Point","coordinates":[10,50]}' });
  assert.deepEqual([hasTerrain(), desk.graphics.length], [true, 1]);
  assert.deepEqual(
    [desk.run('undo').graphics.length, hasTerrain(), desk.editor.can('undo')],
    [0, true, false],
  );
  desk.editor.commit([{ type: 'remove-layer', id: desk.state.layers[0].id }]);
  await desk.editor.run('open', { file: '{"type":"Point","coordinates":[10,50]}' });
  assert.deepEqual([hasTerrain(), desk.errors], [false, []]);
  stop(false);
});
