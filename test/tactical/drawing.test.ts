import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ErrorLogger, LogLevel } from '@armyc2.c5isr.renderer/mil-sym-ts-web';
import { geodesicBetween, planeAt } from '../../src/crs/geodesy.js';
import { distanceToLine } from '../../src/geometry/lines.js';
import { mapPairs } from '../../src/geometry/lists.js';
import { planarDistance, plus, times } from '../../src/geometry/vector.js';
import { loadCatalogues } from '../../src/symbols/catalogue.js';
import { labelFields } from '../../src/symbols/label-fields.js';
import { isLineOrArea } from '../../src/symbols/valid-ids.js';
import { asDrawn } from '../../src/tactical/as-drawn.js';
import { labelBox, boxesOverlap } from '../../src/tactical/boxes.js';
import { drawMeasure } from '../../src/tactical/draw-measure.js';
import { loadDrawnFields } from '../../src/tactical/drawn-fields.js';
import { controlMeasureOf } from '../../src/tactical/control-measure.js';
import { loadRenderer } from '../../src/tactical/renderer.js';
import { codeOf, entitiesOf, everyCode, pathsOf, sampleOf, textsOf } from './support.js';

const draw = (graphic, metresPerPixel = 10) => asDrawn(graphic, { metresPerPixel });
const line = (sidc, coordinates, fields = {}) => ({
  kind: 'control-measure',
  sidc,
  geometry: { type: 'LineString', coordinates },
  ...fields,
});

function pixelsAbout(center, metresPerPixel) {
  const { toPlane } = planeAt(center);
  return (position) => {
    const [east, north] = toPlane(position);
    return [east / metresPerPixel, -north / metresPerPixel];
  };
}

const gapToPaths = (paths, point) =>
  Math.min(
    ...paths.map((path) =>
      path.reduce(
        (least, to, index) => Math.min(least, distanceToLine(path[index - 1] ?? to, to, point)),
        Infinity,
      ),
    ),
  );

test('the catalogues list all 265 kinds of 2525D and all 284 of 2525E as lines and areas', async () => {
  const catalogues = await loadCatalogues();
  for (const [version, edition, count] of [
    [11, '2525D', 265],
    [15, '2525E', 284],
  ]) {
    const listed = entitiesOf(version).filter(
      (entity) =>
        catalogues(edition).byId.get(`25${entity}`)?.geometry === 'multipoint' &&
        isLineOrArea(codeOf(entity)),
    );
    assert.equal(listed.length, count);
  }
});

test('every kind is drawn where it was put, and no two of its labels overlap', async () => {
  const labels = Object.fromEntries(labelFields.map((field) => [field, field.slice(0, 9).toUpperCase()]));
  for (const code of everyCode) {
    const sidc = codeOf(code.slice(10, 16), { version: code.slice(0, 2), side: 6, echelon: '18' });
    for (const metresPerPixel of [10, 50]) {
      const drawing = await draw(sampleOf(sidc, { labels }), metresPerPixel);
      const toPixel = pixelsAbout([10, 50], metresPerPixel);
      const reach = Math.max(...pathsOf(drawing ?? []).map((path) => Math.hypot(...toPixel(path.at(-1)))));
      assert.ok(reach > 0 && reach < 3000 / metresPerPixel + 100, `${sidc} reaches ${reach} px`);
      const texts = textsOf(drawing).filter(({ size }) => size === 12);
      const boxes = texts.map((text) => labelBox({ ...text, at: toPixel(text.position) }, -0.5));
      boxes.forEach((box, index) => {
        const other = boxes.findIndex((one, before) => before < index && boxesOverlap(one, box));
        assert.equal(texts[other]?.text, undefined, `${sidc}: “${texts[index].text}” lies on another label`);
      });
    }
  }
});

test('a brigade boundary breaks around its echelon mark at every zoom', async () => {
  const render = await loadRenderer();
  for (const sidc of ['GFGPGLB----H--X', codeOf('110100', { echelon: '18' })]) {
    for (const coordinates of [
      [
        [10, 50],
        [10.3, 50],
      ],
      [
        [10, 50],
        [10, 50.2],
      ],
      [
        [10, 50],
        [10.05, 50.04],
        [10.1, 50.02],
        [10.2, 50.1],
        [10.3, 50.1],
      ],
    ]) {
      const measure = controlMeasureOf(
        line(sidc, coordinates, { labels: { uniqueDesignation: '3', uniqueDesignation1: '4' } }),
      );
      for (let metresPerPixel = 0.125; metresPerPixel <= 512; metresPerPixel *= 2) {
        const toPixel = pixelsAbout(coordinates[0], metresPerPixel);
        const half = 1000 * metresPerPixel;
        // Close up, the map asks only for what is around the view: here, the middle of each leg in turn.
        const gaps = mapPairs(measure.points, (from, to) => times(plus(from, to), 0.5)).flatMap(
          ([east, north]) => {
            const window =
              metresPerPixel < 8 ? [east - half, north - half, east + half, north + half] : undefined;
            const drawing = drawMeasure(render, measure, { metresPerPixel, ink: 'black', window });
            const paths = pathsOf(drawing).map((path) => path.map(toPixel));
            return textsOf(drawing)
              .filter(
                ({ text, position }) =>
                  text === 'X' && planarDistance(measure.plane.toPlane(position), [east, north]) < half,
              )
              .map(({ position }) => gapToPaths(paths, toPixel(position)));
          },
        );
        assert.ok(
          gaps.length > 0 && gaps.every((pixels) => pixels > 5 && pixels < 16),
          `${sidc} at ${metresPerPixel} m per pixel: ${gaps}`,
        );
      }
    }
  }
});

test('labels are drawn as typed', async () => {
  for (const name of ['null', '<b>"A&B"</b>', '=1+1', 'C:\\new', 'GRID', '河']) {
    const texts = textsOf(await draw(sampleOf(codeOf('140300'), { labels: { uniqueDesignation: name } })));
    assert.deepEqual(
      texts.map(({ text }) => text),
      [`PL ${name}`, `PL ${name}`],
    );
  }
  const labels = { uniqueDesignation: 'ASH', altitudeDepth: '500 FT AGL; FL 120' };
  assert.deepEqual(
    textsOf(await draw(sampleOf(codeOf('171000'), { labels })))
      .map(({ text }) => text)
      .sort(),
    ['ASH', 'MAX ALT: FL 120', 'MIN ALT: 500 FT AGL', 'ROZ'],
  );
});

test('side, status, colour and width apply, with or without labels', async () => {
  const strokeOf = async (sidc, style) => (await draw(sampleOf(sidc, { style })))[0].stroke;
  assert.deepEqual(await strokeOf(codeOf('140300')), { color: '#000000', width: 2, dash: undefined });
  assert.equal((await strokeOf('GHGPGLP-------X')).color, '#e0281e');
  assert.equal((await strokeOf(codeOf('290302'))).color, '#14a03c');
  for (const planned of [codeOf('140300', { status: 1 }), 'GFGAGLP-------X', 'GHGSGLP-------X'])
    assert.equal((await strokeOf(planned)).dash.length, 2);
  for (const entity of ['140300', '290302']) {
    const { color, width } = await strokeOf(codeOf(entity), { stroke: 'rebeccapurple', strokeWidth: 5 });
    assert.deepEqual([color, width], ['rebeccapurple', 5]);
  }
});

test('the head of a direction of attack is at its first point', async () => {
  const drawing = await draw(
    line(codeOf('140602'), [
      [10.1, 50],
      [10, 50],
    ]),
  );
  const offLine = pathsOf(drawing)
    .flat()
    .filter(([, latitude]) => Math.abs(latitude - 50) > 3e-4);
  assert.ok(offLine.length > 0 && offLine.every(([longitude]) => longitude > 10.09));
});

test('a level line keeps the ticks at its ends', async () => {
  assert.equal(pathsOf(await draw(sampleOf(codeOf('240701'), { center: [0, 0] }))).length, 3);
});

test('a radius is true on the ground anywhere, the antimeridian and the pole included', async () => {
  for (const center of [
    [17.43, 68.44],
    [180, 0],
    [-64, 89.9],
  ]) {
    const circle = {
      kind: 'control-measure',
      sidc: codeOf('240803'),
      geometry: { type: 'Point', coordinates: center },
      parameters: { distances: [30_000] },
    };
    const radii = pathsOf(await draw(circle, 100))
      .flat()
      .map((place) => geodesicBetween(center, place).metres);
    assert.ok(Math.abs(Math.max(...radii) - 30_000) < 1 && Math.min(...radii) > 29_950, `${center}`);
  }
  const across = pathsOf(
    await draw(
      line(codeOf('140100'), [
        [179.5, 10],
        [-179.5, 10],
      ]),
      300,
    ),
  ).flat();
  assert.ok(across.length > 50 && across.every(([longitude]) => Math.abs(longitude) > 179.4));
});

test('hatching and mines are paths', async () => {
  assert.ok(pathsOf(await draw(sampleOf(codeOf('240301')))).length > 20);
  assert.equal(pathsOf(await draw(sampleOf(codeOf('270707')))).length, 4);
});

test('what cannot be drawn as its code says gives no drawing', async () => {
  const ends = [
    [10, 50],
    [10.1, 50],
  ];
  assert.equal(await draw(line('GFFPAZSI------X', ends)), undefined);
  assert.equal(await draw(line(codeOf('151403'), ends)), undefined);
  assert.equal(await draw(line(codeOf('170100'), ends, { parameters: { distances: 'wide' } })), undefined);
  assert.equal(await draw(line(codeOf('170100'), ends, { parameters: { distances: [-5] } })), undefined);
  assert.equal(await draw(line(codeOf('140100'), [ends[0], ends[0]])), undefined);
});

test('only the labels that a kind draws are offered for it', async () => {
  const { fieldsOf } = await loadDrawnFields();
  assert.deepEqual(fieldsOf(codeOf('140300')), ['uniqueDesignation']);
  assert.deepEqual(fieldsOf(codeOf('240803')), ['targetNumber']);
  assert.ok(fieldsOf('GFGPGLB----H--X').includes('uniqueDesignation1'));
});

test("the renderer's library logs nothing while it draws, and keeps a host's log level", async (t) => {
  const before = ErrorLogger.getLevel();
  t.after(() => ErrorLogger.setLevel(before));
  const logs = ['log', 'error', 'warn'].map((name) => t.mock.method(console, name, () => {}));
  ErrorLogger.setLevel(LogLevel.FINER);
  const point = [10, 50];
  await draw(line('10032500001514040000', [point, point, point]));
  assert.deepEqual(
    logs.map(({ mock }) => mock.callCount()),
    [0, 0, 0],
  );
  assert.equal(ErrorLogger.getLevel(), LogLevel.FINER);
});
