import assert from 'node:assert/strict';
import { test } from 'node:test';
import { geodesicBetween } from '../../src/crs/geodesy.js';
import { positionsOf } from '../../src/model/geometry.js';
import { transformChanges } from '../../src/model/transform.js';
import { asDrawn } from '../../src/tactical/as-drawn.js';
import { centerLineOf } from '../../src/tactical/file-conventions.js';
import { measureKindOf } from '../../src/tactical/kinds.js';
import { controlMeasureOf } from '../../src/tactical/control-measure.js';
import { sampleClicks } from '../../src/tactical/samples.js';
import { sizesOf } from '../../src/tactical/sizes.js';
import { tacticalEditing } from '../../src/tools/tactical/load-editing.js';
import { Desk } from '../support/desk.js';
import { codeOf, everyCode, pathsOf, reopened, sampleOf } from './support.js';

await tacticalEditing.load();

const drawing = (sidc) => new Desk().tool('control-measure').run('set-sidc', { sidc });
const pixelsOf = (desk, positions) =>
  positions.map((position) => desk.pixelOf(position).map((value) => Math.round(value) + 0));
const sizes = (graphic) => {
  const { kind, layout } = controlMeasureOf(graphic);
  return sizesOf(kind.form, layout);
};

function editing(sidc) {
  const desk = new Desk().tool('edit');
  return desk.select(desk.add(sampleOf(sidc)));
}

function axisDesk() {
  return drawing(codeOf('151403')).click(0, 0).click(200, 0).doubleClick(400, 0);
}

test('a new control measure goes under the units, and over the last one', () => {
  const desk = new Desk().tool('place').click(100, 0).click(300, 0);
  for (const y of [0, 40])
    desk
      .tool('control-measure')
      .run('set-sidc', { sidc: codeOf('140300') })
      .click(0, y)
      .doubleClick(400, y);
  assert.deepEqual(
    desk.graphics.map(({ kind, geometry }) => [kind, pixelsOf(desk, positionsOf(geometry))[0]]),
    [
      ['control-measure', [0, 0]],
      ['control-measure', [0, 40]],
      ['unit', [100, 0]],
      ['unit', [300, 0]],
    ],
  );
});

test('every kind is drawn by clicks, changed by a handle, saved and opened again', async () => {
  for (const sidc of everyCode) {
    const desk = drawing(sidc);
    for (const place of sampleClicks(measureKindOf(sidc).form, desk.at(0, 0), 3000))
      desk.click(...desk.pixelOf(place));
    if (desk.graphics.length === 0) desk.key('Enter');
    const [drawn] = desk.graphics;
    assert.equal(drawn?.sidc, sidc);
    const [x, y] = desk.pixelOf(
      desk.feedback.findLast(({ type, shape }) => type === 'handle' && shape !== 'small').position,
    );
    desk.drag([x, y], [x + 25, y + 15]);
    const [changed] = desk.graphics;
    assert.notDeepEqual(changed, drawn, sidc);
    assert.ok(pathsOf(await asDrawn(changed, { metresPerPixel: 10 })).length > 0, sidc);
    const { graphics, problems } = await reopened(desk.overlay);
    assert.deepEqual([graphics, problems, desk.errors], [[changed], [], []], sidc);
    assert.deepEqual(desk.run('undo').graphics, [drawn], sidc);
  }
});

test('an axis is drawn from its tail to its tip, shown as it grows, and stored tip first', () => {
  const desk = drawing(codeOf('151403'));
  assert.equal(desk.state.hint.code, 'hint-control-measure-tail');
  desk.click(0, 0).move(200, 0);
  assert.equal(desk.state.hint.code, 'hint-control-measure-towards-tip');
  assert.ok(controlMeasureOf([...desk.editor.preview.graphics.values()][0]));
  desk.click(200, 0).doubleClick(400, 0);
  assert.deepEqual(pixelsOf(desk, desk.graphics[0].geometry.coordinates), [
    [400, 0],
    [200, 0],
    [0, 0],
    [360, -40],
  ]);
  assert.deepEqual([desk.state.tool, desk.state.selection.size], ['edit', 1]);
});

test('an axis keeps its width when its tip moves, and gains and loses bends', () => {
  const desk = axisDesk().drag([400, 0], [200, -300]);
  const path = () => pixelsOf(desk, centerLineOf(desk.graphics[0]).path);
  assert.ok(Math.abs(centerLineOf(desk.graphics[0]).width - 400) < 1e-3);
  desk.drag([100, 0], [100, 80]);
  assert.deepEqual(path(), [
    [0, 0],
    [100, 80],
    [200, 0],
    [200, -300],
  ]);
  desk.drag([100, 80], [198, 2]);
  assert.deepEqual(path(), [
    [0, 0],
    [200, 0],
    [200, -300],
  ]);
  desk.run('reverse-control-measure');
  assert.deepEqual(path(), [
    [200, -300],
    [200, 0],
    [0, 0],
  ]);
});

test('a kind with fixed points finishes by itself, or early with its usual proportions', () => {
  const whole = drawing(codeOf('152000')).click(0, -30).click(0, 30).click(150, 0);
  assert.deepEqual(pixelsOf(whole, whole.graphics[0].geometry.coordinates), [
    [150, 0],
    [0, -30],
    [0, 30],
  ]);
  const early = drawing(codeOf('152000')).click(0, -30).doubleClick(0, 30);
  assert.deepEqual(pixelsOf(early, early.graphics[0].geometry.coordinates), [
    [70, 0],
    [0, -30],
    [0, 30],
  ]);
  assert.equal(early.editor.can('delete-vertex', { id: early.graphics[0].id, index: 1 }), false);
});

test('every size can be typed, and its handle then stands where it says', () => {
  for (const entity of [
    '151403',
    '170100',
    '240102',
    '240803',
    '240802',
    '200101',
    '200600',
    '200700',
    '242100',
    '242200',
    '342100',
    '140800',
  ]) {
    const desk = editing(codeOf(entity));
    for (const { name, index, unit, value: old } of sizes(desk.graphics[0])) {
      const value = unit === 'metres' ? Math.round(old / 10) * 10 + 50 : 40;
      desk.run('set-control-measure-size', { name, index, value });
      const size = sizes(desk.graphics[0]).find((one) => one.name === name && one.index === index);
      assert.ok(Math.abs(size.value - value) < 1e-3, `${entity} ${name} is ${size.value}`);
      assert.equal(size.valueAt(size.position), value, `${entity} ${name}`);
    }
    assert.deepEqual(desk.errors, []);
  }
});

test('the handles of rectangles and ellipses lie on what is drawn, however they are turned', async () => {
  for (const entity of ['240802', '200600', '200101']) {
    const desk = editing(codeOf(entity)).run('set-control-measure-size', { name: 'bearing', value: 25 });
    desk.editor.apply(transformChanges(desk.graphics, { anchor: desk.at(0, 0), degrees: 10 }));
    const [length, width, bearing] = sizes(desk.graphics[0]);
    assert.ok(Math.abs(bearing.value - 35) < 0.01, entity);
    const outline = pathsOf(await asDrawn(desk.graphics[0], { metresPerPixel: 10 })).flat();
    for (const size of [length, width]) {
      const [x, y] = desk.pixelOf(size.position);
      const reach = Math.max(
        ...outline
          .map((place) => desk.pixelOf(place))
          .map(([east, south]) => (east * x + south * y) / Math.hypot(x, y)),
      );
      assert.ok(Math.abs(reach - Math.hypot(x, y)) < 1.5, `${entity} ${size.name}`);
    }
  }
});

test('a typed radius is stored exactly, and an impossible one is refused', () => {
  const desk = editing(codeOf('240803')).run('set-control-measure-size', { name: 'radius', value: 1500 });
  desk
    .run('set-control-measure-size', { name: 'radius', value: -1 })
    .run('set-control-measure-size', { name: 'width', value: 5 });
  assert.deepEqual(desk.graphics[0].parameters, { distances: [1500] });
  assert.deepEqual(
    desk.errors.map(({ code }) => code),
    ['invalid-size', 'unsuitable-control-measure'],
  );
  const typed = drawing(codeOf('240803'))
    .click(0, 0)
    .move(50, 0)
    .run('set-tool-field', { field: 'radius', value: 1234 })
    .run('submit-tool-fields');
  assert.deepEqual(typed.graphics[0].parameters, { distances: [1234] });
});

test('a range fan gains and loses sectors', () => {
  const desk = drawing(codeOf('242200'))
    .click(0, 0)
    .click(0, -100)
    .click(50, 0)
    .run('set-range-fan-bands', { count: 2 });
  assert.deepEqual(desk.graphics[0].parameters, { distances: [0, 1000, 1500], azimuths: [0, 90, 0, 90] });
  assert.deepEqual(desk.run('set-range-fan-bands', { count: 1 }).graphics[0].parameters, {
    distances: [0, 1000],
    azimuths: [0, 90],
  });
});

test('the tool follows the code, and each remembers its own', () => {
  const desk = new Desk().tool('place').run('set-sidc', { sidc: 'GFGPGLB----H--X' });
  assert.equal(desk.state.tool, 'control-measure');
  desk
    .run('set-label', { field: 'uniqueDesignation', text: '4' })
    .click(0, 0)
    .doubleClick(100, 0)
    .tool('place')
    .click(0, 50);
  assert.deepEqual(
    desk.graphics.map(({ kind, sidc, labels }) => [kind, sidc, labels?.uniqueDesignation]),
    [
      ['control-measure', 'GFGPGLB----H--X', '4'],
      ['unit', 'SFGPUCI--------', undefined],
    ],
  );
});

test('a control measure that becomes another kind keeps its place and direction, and never becomes a unit', () => {
  const desk = axisDesk().run('set-sidc', { sidc: codeOf('140603') });
  assert.deepEqual(pixelsOf(desk, positionsOf(desk.graphics[0].geometry)), [
    [400, 0],
    [200, 0],
    [0, 0],
  ]);
  for (const entity of ['170100', '240803', '151700', '342300', '242200', '140300']) {
    const [graphic] = desk.run('set-sidc', { sidc: codeOf(entity) }).graphics;
    assert.equal(controlMeasureOf(graphic).kind.entity, entity);
    assert.ok(geodesicBetween(desk.at(200, 0), positionsOf(graphic.geometry)[0]).metres < 8000);
  }
  assert.equal(desk.graphics[0].parameters, undefined);
  assert.equal(desk.editor.can('randomize-sidc'), false);
  desk.run('set-sidc', { sidc: 'SFGPUCI--------' });
  assert.deepEqual(
    [desk.graphics[0].sidc, desk.errors.map(({ code }) => code)],
    [codeOf('140300'), ['other-geometry']],
  );
});
