import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { assertNear, codesOf } from './support.js';

const read = ([headers, ...rows], options = {}) =>
  readOverlay([`SIDC;${headers}`, ...rows.map((row) => `SFGPUCI----E---;${row}`)].join('\n'), options);
const placesOf = ({ overlay }) => overlay.graphics.map(({ geometry }) => geometry.coordinates);

/** The places are from GDAL's gdaltransform. Where a datum has several shifts, it may choose one that is metres from ours. */
function lastIsAt(place, degrees, cases) {
  for (const [lines, crs] of cases)
    it(`${lines.join(' / ')} ${crs ?? ''}`, async () => {
      const result = await read(lines, { crs });
      assert.deepEqual(result.problems, []);
      assertNear(placesOf(result).at(-1), place, degrees);
      assert.notEqual(result.decisions.crs, '');
    });
}

describe('a grid reference on another datum', () => {
  const HANOVER = [9.949473, 52.147301];
  lastIsAt(HANOVER, 2e-5, [
    [['Grid', '32U NC 650 780'], 23032],
    [['Grid', '32U NC 650 780'], 4230],
    [['MGRS (ED50)', '32U NC 650 780']],
    [['MGRS European Datum 1950', '32U NC 100 100', 'NC 650 780']],
    [['MGRS;EPSG', '32UNC650780;4230']],
    [['UTM (ED50)', '32U 565050 5778050']],
    [['Zone;Easting (ED50);Northing (ED50)', '32U;565050;5778050']],
    [['Zone (ED50);Easting;Northing', '32U;565050;5778050']],
  ]);
  lastIsAt([13.378571, 52.517672], 2e-5, [[['Grid', '33U UU 900 200'], 23032]]);
  lastIsAt([144.956794, -37.81959], 5e-5, [[['Grid', '55H CU 200 120'], 4203]]);
  lastIsAt([-84.417327, 32.738186], 1e-4, [
    [['MGRS (NAD27)', '16S GM 4200 2500']],
    [['MGRS (NAD27)', '16S GM 1000 1000', 'GM 4200 2500']],
    [['USNG (NAD 27)', '16S GB 4200 2500']],
  ]);
  lastIsAt([139.670431, 35.69343], 1e-4, [[['MGRS (Tokyo)', '54S UQ 8000 5000'], 4301]]);

  it('goes by its own header beside a latitude and a longitude', async () => {
    const result = await read(['Lat;Lon;MGRS (ED50)', '52.147301;9.949473;32UNC6505078050', ';;32UNC650780']);
    assert.deepEqual(result.problems, []);
    assertNear(placesOf(result)[1], HANOVER, 2e-5);
  });

  it('is exported with the figures that it has on WGS 84', async () => {
    const { overlay } = await read(['MGRS (ED50)', '32U NC 650 780']);
    const { bytes } = await writeOverlay(overlay, 'csv', { notation: 'mgrs' });
    assert.match(new TextDecoder().decode(bytes), /32UNC649\d\d778\d\d/);
  });

  it('is not moved by a system with a grid of its own, which is then not named', async () => {
    const lines = ['Grid', '32U NC 650 780'];
    for (const [crs, codes] of [
      [31467, ['unused-datum']],
      [27700, ['unused-datum']],
      [2154, ['unused-datum']],
      [3857, []],
    ]) {
      const result = await read(lines, { crs });
      assert.deepEqual(
        [placesOf(result), codesOf(result), result.decisions.crs],
        [placesOf(await read(lines)), codes, ''],
      );
    }
  });
});

describe('an Ordnance Survey reference', () => {
  lastIsAt([-1.910409, 51.245989], 2e-5, [
    [['Grid', 'SU 063 496'], 27700],
    ...['OS grid', 'OS Grid Ref', 'NGR', 'BNG', 'OSGB', 'Grid ref (OS)', 'British National Grid'].map(
      (header) => [[header, 'su063496']],
    ),
    [['Position (OSGB36)', '406350 149650']],
  ]);
  lastIsAt([-5.00393, 56.796556], 2e-5, [[['NGR', 'NN 166 712']]]);
  lastIsAt([-1.145366, 60.152977], 2e-5, [[['NGR', 'HU 475 412']]]);

  it('is named as a possibility, once, where nothing says so', async () => {
    const result = await read(['Grid', 'SU 063 496', 'ST 965 485']);
    assert.deepEqual(codesOf(result), ['maybe-british-grid', 'coordinate-no-zone', 'coordinate-no-zone']);
    assert.deepEqual(codesOf(await read(['Grid', 'WB 063 496'])), ['coordinate-no-zone']);
  });

  it('is refused with the cause', async () => {
    assert.deepEqual(codesOf(await read(['NGR', 'ZZ 063 496', 'SU 063 49'])), [
      'no-british-square',
      'coordinate-digits',
    ]);
  });
});

describe('figures without a square', () => {
  for (const [header, square, ...others] of [
    ['Grid', '30U WB', '30U WB 755 780', 'WB 765 785'],
    ['NGR', 'SU', 'SU 063 496'],
  ])
    for (const cell of ['770790', '770 790', 'GR 770 790'])
      it(`${cell} is read in ${square}, and flagged`, async () => {
        const result = await read([header, ...others, cell]);
        assert.deepEqual(codesOf(result), ['assumed-square']);
        assert.deepEqual(placesOf(result), placesOf(await read([header, ...others, `${square} 770 790`])));
      });

  it('are left out if the other rows have several squares, or none', async () => {
    assert.deepEqual(codesOf(await read(['Grid', '30U WB 955 780', 'XB 005 785', '770790'])), ['no-square']);
    assert.deepEqual(codesOf(await read(['Grid', '770790', '770 790'])), ['no-square', 'no-square']);
  });
});
