import assert from 'node:assert/strict';
import { test } from 'node:test';
import { measureEntities } from '../../src/symbols/measures.generated.js';
import { sidcOfFunction } from '../../src/symbols/function-id.js';
import { asDrawn } from '../../src/tactical/as-drawn.js';
import { convertedCode } from '../../src/tactical/convert-code.js';
import { asControlMeasure, centerLineOf, conventionsOfFeature } from '../../src/tactical/file-conventions.js';
import { Desk } from '../support/desk.js';
import { codeOf, pathsOf, sampleOf, textsOf } from './support.js';

const path = [
  [16.391, 48.03],
  [16.42, 48.05],
  [16.47, 48.096],
];
const line = (sidc, coordinates = path) => ({ sidc, geometry: { type: 'LineString', coordinates } });

test('every letter code that has a match is drawn, and converts to the number code that draws the same', async () => {
  for (const id of Object.keys(measureEntities)) {
    const graphic = sampleOf(sidcOfFunction(id, '2525C'));
    const drawing = await asDrawn(graphic, { metresPerPixel: 20 });
    assert.ok(pathsOf(drawing).length > 0, id);
    assert.equal(convertedCode(graphic.sidc).sidc.slice(10), measureEntities[id]);
  }
});

test('a conversion is called exact only if nothing is lost', () => {
  const cases = [
    ['SHGAUCI---AF---', '10061012161211000000', true],
    ['sdgpuci', '10131000001211000000', true],
    ['GFGPGLB----H--X', '10032500181101000000', true],
    ['SFGPUCI----FUS-', '10031000161211000000', false],
    ['SOGPUCI--------', '10011000001211000000', false],
    ['10031000161211000000', 'SFGPUCI----F---', true],
    ['10231000161211000000', 'SDGPUCI----F---', false],
    ['13062510001514030000', 'GHGAOLAGM-----X', true],
  ];
  for (const [given, sidc, isExact] of cases)
    assert.deepEqual(convertedCode(given), { sidc, isExact }, given);
  for (const given of ['GFFPAZSI------X', codeOf('343500'), 'nonsense'])
    assert.equal(convertedCode(given), undefined);
});

test('converting an overlay is one step that lists what was inexact or left', async () => {
  const desk = new Desk().tool('edit');
  const codes = ['SFGPUCI----F---', 'SFGPUCI----FUS-', 'SFGPXXXX-------', '10031000001211000000'];
  const ids = codes.map((sidc) => desk.addUnit(0, 0, { sidc }));
  await desk.editor.run('convert-to-number-codes');
  assert.deepEqual(
    desk.graphics.map(({ sidc }) => sidc),
    ['10031000161211000000', '10031000161211000000', ...codes.slice(2)],
  );
  const { summary, details } = desk.state.notice;
  assert.deepEqual(summary.params, { to: 'number', converted: 2, inexact: 1, left: 1 });
  assert.deepEqual(
    details.map(({ code, params }) => [code, params.id]),
    [
      ['code-inexact', ids[1]],
      ['code-not-converted', ids[2]],
    ],
  );
  assert.deepEqual(
    desk.run('undo').graphics.map(({ sidc }) => sidc),
    codes,
  );
});

test('an axis points the same way whichever convention it was written in', () => {
  const read = (feature) => {
    const { graphic } = asControlMeasure(
      line('GFGPOLAGM------', feature.geometry.coordinates),
      conventionsOfFeature(feature),
    );
    return { graphic, ...centerLineOf(graphic) };
  };
  const geometry = { type: 'LineString', coordinates: path };
  const odin = read({ geometry, properties: { geometry_width: 1000 } });
  const others = [
    read({ geometry: { ...geometry, width: '1000' }, properties: {} }),
    read({ geometry: odin.graphic.geometry, properties: {} }),
  ];
  for (const axis of [odin, ...others]) assert.deepEqual([axis.path, Math.round(axis.width)], [path, 1000]);
  assert.deepEqual(read({ geometry, properties: {} }).path, path);
});

test('a direction of attack is turned round only if its author put the tip last', () => {
  const tipOf = (feature) =>
    asControlMeasure(line('GFGPOLKGM------'), conventionsOfFeature(feature)).graphic.geometry.coordinates[0];
  assert.deepEqual([tipOf({ title: '', properties: {} }), tipOf({ properties: {} })], [path[2], path[0]]);
});

test('a code with no drawing, or with points that do not suit it, stays a plain shape and says why', () => {
  const faults = [
    line('GFFPAZSI------X'),
    line(codeOf('240803')),
    { sidc: codeOf('240803'), geometry: { type: 'Point', coordinates: path[0] } },
  ];
  const results = faults.map((graphic) => asControlMeasure(graphic));
  assert.deepEqual(
    results.map(({ graphic }) => graphic),
    faults,
  );
  assert.deepEqual(
    results.map(({ problem }) => problem.code),
    ['unknown-control-measure', 'incomplete-control-measure', 'incomplete-control-measure'],
  );
});

test('a rectangle or circle that comes as a polygon is drawn along it, under its own code', async () => {
  const geometry = { type: 'Polygon', coordinates: [[...path, [16.39, 48.1], path[0]]] };
  for (const [sidc, text] of [
    ['GFFPACPR---E---', 'PAA'],
    [codeOf('242303'), 'BKB'],
    [codeOf('242305'), 'PKB'],
  ]) {
    const { graphic, problem } = asControlMeasure({ sidc, geometry });
    assert.deepEqual([graphic, problem], [{ sidc, geometry, kind: 'control-measure' }, undefined]);
    assert.equal(textsOf(await asDrawn(graphic, { metresPerPixel: 20 }))[0].text, text);
  }
});
