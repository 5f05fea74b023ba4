import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { entryOf, loadCatalogues } from '../../src/symbols/catalogue.js';
import { symbolDrawing } from '../../src/symbols/symbol-drawing.js';
import { asDrawn } from '../../src/tactical/as-drawn.js';
import { Desk } from '../support/desk.js';
import { sampleOf, textsOf } from '../tactical/support.js';

const [LETTERS, DIGITS] = ['SFGPUCI--------', '10031000001211000000'];

const nvg = (...symbols) =>
  `<nvg version="2.0.2">${symbols.map((symbol, index) => `<point uri="u:${index}" symbol="${symbol}" x="1${index}" y="50"/>`).join('')}</nvg>`;
const standardIn = async (file) => (await readOverlay(file)).overlay.settings.symbolStandard;
const overlayOf = ({ state }) => ({
  graphics: [...state.graphics],
  layers: state.layers,
  settings: state.settings,
});
const schemesIn = async (overlay, options) =>
  Array.from(
    new TextDecoder().decode((await writeOverlay(overlay, 'nvg', options)).bytes).matchAll(/symbol="(\w+):/g),
    ([, scheme]) => scheme,
  );
const noticeOf = (desk) => desk.state.notice.details.map(({ code }) => code);

function deskOf(standard, ...codes) {
  const desk = new Desk().tool('edit');
  for (const sidc of codes) desk.addUnit(0, 0, { sidc });
  return standard ? desk.run('set-symbol-standard', { standard }) : desk;
}

test('the standard is a setting that is absent at first, and is undone', () => {
  assert.ok(!('symbolStandard' in deskOf().state.settings));
  const desk = deskOf('APP-6');
  assert.equal(desk.state.settings.symbolStandard, 'APP-6');
  assert.ok(!('symbolStandard' in desk.run('undo').state.settings));
});

test('symbols, names and control measures follow the standard', async () => {
  const sidc = 'SFGPEVST-------';
  const [plain, us, nato] = [undefined, '2525', 'APP-6'].map((standard) =>
    symbolDrawing(sidc, undefined, standard),
  );
  assert.equal(plain, us);
  assert.notDeepEqual(us.instructions, nato.instructions);
  const catalogues = await loadCatalogues();
  assert.notEqual(entryOf(catalogues, sidc).name, entryOf(catalogues, sidc, 'APP-6').name);
  const line = {
    ...sampleOf('13032500002603000000'),
    labels: { uniqueDesignation: '1 DIV', country: 'GBR' },
  };
  const wordsBy = async (standard) => textsOf(await asDrawn(line, { metresPerPixel: 10, standard }))[0].text;
  assert.equal(await wordsBy(undefined), 'NFL 1 DIV');
  assert.match(await wordsBy('APP-6'), /1 DIV \(GBR\)/);
});

test('a file sets the standard that it names', async () => {
  const feature = (sidc) =>
    JSON.stringify({
      type: 'Feature',
      properties: { sidc },
      geometry: { type: 'Point', coordinates: [10, 50] },
    });
  const scenario = (symbologyStandard) =>
    JSON.stringify({ type: 'ORBAT-mapper', version: '3.3.0', symbologyStandard, sides: [] });
  for (const [file, standard] of [
    ...['app6a', 'APP6B'].map((scheme) => [nvg(`${scheme}:${LETTERS}`), 'APP-6']),
    ...['app06', 'app6d'].map((scheme) => [nvg(`${scheme}:${DIGITS}`), 'APP-6']),
    [nvg(`2525b:${LETTERS}`), '2525'],
    [nvg(LETTERS), undefined],
    [feature(`app6a:${LETTERS}`), 'APP-6'],
    [feature(LETTERS), undefined],
    [`sidc,lat,lon\nAPP-6D:${DIGITS},50,10`, 'APP-6'],
    ...['app6', 'app6d'].map((name) => [scenario(name), 'APP-6']),
    ...['2525', '2525e'].map((name) => [scenario(name), '2525']),
  ])
    assert.equal(await standardIn(file), standard, file);
});

test('a file with codes of both standards takes the commoner, and says so', async () => {
  const { overlay, problems } = await readOverlay(
    nvg(...['2525c', 'app6a', 'app6a'].map((scheme) => `${scheme}:${LETTERS}`)),
  );
  assert.deepEqual(
    problems.map(({ code, params }) => [code, params]),
    [['mixed-standards', { standard: 'APP-6', count: 1 }]],
  );
  assert.deepEqual(await schemesIn(overlay), ['app6b', 'app6a', 'app6a']);
  assert.deepEqual(
    (await writeOverlay(overlay, 'nvg')).problems.map(({ code }) => code),
    ['loses-standard'],
  );
  assert.deepEqual(await schemesIn(overlay, { scheme: '2525b' }), ['2525b', '2525b', '2525b']);
});

test('every export comes back drawn as it was', async () => {
  for (const standard of [undefined, '2525', 'APP-6'])
    for (const [format, options] of [
      ['geojson'],
      ['geojson', { asDrawn: true }],
      ['csv'],
      ['nvg'],
      ['milx'],
      ['milx', { zipped: true }],
      ['kml'],
      ['kml', { zipped: true }],
    ]) {
      const { bytes, problems } = await writeOverlay(overlayOf(deskOf(standard, DIGITS)), format, options);
      assert.equal((await standardIn(bytes)) ?? '2525', standard ?? '2525', format);
      assert.ok(!problems.some(({ code }) => code === 'loses-settings'), format);
    }
});

test('NVG names the overlay’s standard, unless a code came with a scheme that still suits it', async () => {
  assert.deepEqual(await schemesIn(overlayOf(deskOf(undefined, LETTERS, DIGITS))), ['2525c', 'app06']);
  assert.deepEqual(await schemesIn(overlayOf(deskOf('2525', LETTERS, DIGITS))), ['2525c', '2525d']);
  assert.deepEqual(await schemesIn(overlayOf(deskOf('APP-6', LETTERS, DIGITS))), ['app6b', 'app06']);
  const desk = deskOf();
  await desk.editor.run('open', { file: nvg(`app6a:${LETTERS}`) });
  const saved = await readOverlay((await writeOverlay(overlayOf(desk), 'geojson')).bytes);
  const passedOn = await readOverlay((await writeOverlay(saved.overlay, 'nvg')).bytes);
  assert.deepEqual(await schemesIn(passedOn.overlay), ['app6a']);
  await desk.editor.run('convert-to-number-codes');
  assert.deepEqual(await schemesIn(overlayOf(desk)), ['app06']);
});

test('adding a file of the other standard redraws nothing, and says so', async () => {
  const saved = (await writeOverlay(overlayOf(deskOf(undefined, LETTERS)), 'geojson')).bytes;
  for (const [standard, file, notice] of [
    [undefined, nvg(`app6a:${LETTERS}`), ['other-standard']],
    ['APP-6', nvg(`2525c:${LETTERS}`), ['other-standard']],
    ['APP-6', saved, ['other-standard']],
    ['APP-6', nvg(`app6a:${LETTERS}`), []],
    ['APP-6', `sidc,lat,lon\n${LETTERS},50,10`, []],
  ]) {
    const desk = deskOf(standard, LETTERS);
    await desk.editor.run('import', { file });
    assert.deepEqual([desk.state.settings.symbolStandard, noticeOf(desk)], [standard, notice]);
  }
});

test('an empty overlay takes the standard of an added file, and a sheet that replaces keeps the chosen one', async () => {
  const desk = deskOf();
  await desk.editor.run('import', { file: nvg(`app6a:${LETTERS}`) });
  assert.deepEqual([desk.state.settings.symbolStandard, noticeOf(desk)], ['APP-6', []]);
  await desk.editor.run('open', { file: `sidc,lat,lon\n${LETTERS},50,10` });
  assert.equal(desk.state.settings.symbolStandard, 'APP-6');
  await desk.editor.run('open', {
    file: (await writeOverlay(overlayOf(deskOf(undefined, LETTERS)), 'geojson')).bytes,
  });
  assert.equal(desk.state.settings.symbolStandard, undefined);
});

test('a valid code without an icon is flagged', async () => {
  const { overlay, problems } = await readOverlay(nvg('2525e:15031000001211070000'));
  assert.deepEqual([overlay.graphics[0].kind, ...problems.map(({ code }) => code)], ['unit', 'no-icon']);
});

test('our NVG with 2525 codes is of that standard, and a scheme follows a change of standard', async () => {
  const file = (await writeOverlay(overlayOf(deskOf(undefined, LETTERS, DIGITS)), 'nvg')).bytes;
  const desk = deskOf('APP-6', LETTERS);
  await desk.editor.run('import', { file });
  assert.deepEqual(noticeOf(desk), ['other-standard']);
  await desk.editor.run('open', { file });
  assert.equal(desk.state.settings.symbolStandard, '2525');
  await desk.editor.run('open', { file: nvg(`2525b:${LETTERS}`) });
  assert.deepEqual(await schemesIn(overlayOf(desk.run('set-symbol-standard', { standard: 'APP-6' }))), [
    'app6b',
  ]);
  assert.deepEqual(await schemesIn(overlayOf(desk.run('undo'))), ['2525b']);
});
