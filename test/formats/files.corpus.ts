import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, describe, it } from 'node:test';
import { geodesicBetween } from '../../src/crs/geodesy.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { positionsOf } from '../../src/model/geometry.js';
import { functionIdOf } from '../../src/symbols/function-id.js';
import { centerLineOf } from '../../src/tactical/file-conventions.js';
import { everyKind } from './every-kind.js';
import { assertNear, assertRoundTrip, codesOf, WRITTEN_FORMATS } from './support.js';

const corpus = resolve(process.env.FE_CORPUS ?? '../shared/corpus');
const scratch = mkdtempSync(join(tmpdir(), 'formats-'));
after(() => rmSync(scratch, { recursive: true }));

const open = (path, options = {}) => readOverlay(readFileSync(join(corpus, path)), options);
const firstPlace = (graphic) => positionsOf(graphic.geometry)[0];
const placesOf = ({ overlay }) => overlay.graphics.map(firstPlace);

function shapeOf({ geometry, kind }) {
  if (kind === 'circle' || geometry.type.endsWith('Polygon')) return 'areas';
  return geometry.type.endsWith('Point') ? 'points' : 'lines';
}

const shapefiles = JSON.parse(readFileSync(join(corpus, 'shapefiles/expected.json'), 'utf8')).files;

/** Points, lines and areas; then the code and position of the first graphic that has a code, or else of the first. */
const expected = {
  'nvg/spatialillusions-sample-2.0.nvg': [[0, 7, 2], 'G*C*MALC--*****', [15.5, 59.9]],
  'nvg/tno-soap-getnvg-1.5.xml': [[3, 0, 1], 'SFGPUCECS---BE-', [5.5294195, 52.6365548]],
  'nvg/nvgviewer-nffi-0.3.nvg': [[12, 0, 0], 'SFGPUCII-------', [2.35, 48.85]],
  'nvg/milxly2nvg-layer-2.0.2.nvg': [[7, 0, 0], 'SHGPUCI--------', [7.3358216233046, 46.8345720069469]],
  'milx/maparmy-casualty-diagram.milxlyz': [
    [6, 5, 0],
    'SFGPUSMM---E---',
    [146.026057376587, -19.8350853404036],
  ],
  'milx/milxly2nvg-layer.milxly': [[7, 0, 0], 'SHGPUCI--------', [7.3358216233046, 46.8345720069469]],
  'milx/foxhole-sc-ranges.milxly': [
    [0, 111, 0],
    'GHMPNM---------',
    [0.0994924375182119, -0.0717237413871537],
  ],
  'milx/foxhole-text-labels.milxly': [[451, 0, 0], undefined, [0.1056757364362761, -0.08434803993472749]],
  'geojson/milsymbol-situation.json': [[76, 0, 0], 'SFGPU------E---', [13.9264527063343, 56.2888907165595]],
  'geojson/odin-1-brigade.json': [[193, 0, 0], 'SFGPUC-----H---', [13.876594, 47.884115]],
  'geojson/odin-scenario-002.json': [[34, 9, 4], 'GFGPGLP--------', [16.22938, 47.994455]],
  'geojson/odin-main-attack.json': [[0, 1, 0], 'GFGPOLAGM-----X', [14.29458762704842, 46.68438368425787]],
  'geojson/tno-prefixed-sidc.json': [[1, 1, 1], 'SHGAUCATW-MO---', [5.0734375, 52.38901106223458]],
  'kml/maparmy-casualty-diagram.kmz': [[6, 5, 0], undefined, [146.0260574, -19.8350853]],
  'kml/emp3-kml-samples.kml': [[4, 6, 9], undefined, [-122.0822035425683, 37.42228990140251]],
  'csv/esri-units-symbolid.csv': [[70, 0, 0], 'SFGPUCVFA------', [-117.30415, 35.09349]],
  'csv/esri-units-symbolname.csv': [[70, 0, 0], 'SFGPUCVFA--D---', [-117.30415, 35.09349]],
  'csv/esri-coordinate-cases.csv': [[60, 0, 0], 'SUGP-----------', [-47.89774545, -15.79210909]],
  'geomessage/esri-2525c-messages.xml': [[13, 12, 4], 'GFGPOAO-------X', [-2.036933, 51.336149]],
  'geomessage/esri-2525d-messages.xml': [[17, 12, 4], '10032500001517000000', [-2.036933, 51.336149]],
  'geomessage/esri-simple.xml': [[13, 0, 0], 'SFGPEVAL-------', [70.4565, 34.4345]],
};

const scenarios = {
  'orbat-mapper/falkland82-v3.3.0.json': [
    139,
    53,
    13,
    'HMS Hermes',
    '10033000001201000000',
    [-1.1173328036438257, 50.80685167353582],
  ],
  'orbat-mapper/falkland82-v0.6.0.json': [
    90,
    20,
    4,
    'Naval Party 8901',
    '10031000141211004600',
    [-57.92047949206542, -51.685295093903676],
  ],
};

const paths = [
  ...Object.keys(expected),
  ...Object.keys(scenarios),
  ...shapefiles.map(({ file }) => `shapefiles/${file}`),
];

describe('files that other programs wrote', () => {
  it('are all listed here', () => {
    const folders = ['nvg', 'milx', 'geojson', 'kml', 'csv', 'geomessage', 'orbat-mapper', 'shapefiles'];
    const found = folders.flatMap((folder) =>
      readdirSync(join(corpus, folder)).map((name) => `${folder}/${name}`),
    );
    assert.deepEqual(found.filter((path) => !/xsd|LICENSE|expected/.test(path)).sort(), paths.toSorted());
  });

  for (const [path, [counts, sidc, position]] of Object.entries(expected)) {
    it(`${path} opens with its counts and first position`, async () => {
      const { graphics } = (await open(path)).overlay;
      assert.deepEqual(
        ['points', 'lines', 'areas'].map(
          (shape) => graphics.filter((graphic) => shapeOf(graphic) === shape).length,
        ),
        counts,
      );
      const first = graphics.find((graphic) => graphic.sidc) ?? graphics[0];
      assert.equal(first.sidc, sidc);
      // An axis that was written from its tail is stored from its tip.
      assertNear(centerLineOf(first)?.path[0] ?? firstPlace(first), position);
    });
  }

  for (const [path, [total, everPlaced, features, name, sidc, position]] of Object.entries(scenarios)) {
    it(`${path} opens at its fullest moment, and at every other`, async () => {
      const { overlay, decisions, problems } = await open(path);
      const units = overlay.graphics.filter(({ kind }) => kind === 'unit');
      assert.equal(overlay.graphics.length - units.length, features);
      assert.equal(units.length, Math.max(...decisions.moments.map(({ placed }) => placed)));
      assert.equal(problems.find(({ code }) => code === 'absent-units').params.count, total - units.length);
      assert.equal(overlay.graphics.find(({ kind }) => kind === 'circle').parameters.radius, 370_000);
      assert.deepEqual(new Set(units.map(({ style }) => style?.fill)), new Set([undefined, '#aab074']));
      assert.ok(!codesOf({ problems }).includes('invalid-sidc'));
      const seen = new Map();
      for (const { moment, placed } of decisions.moments) {
        const present = (await open(path, { moment })).overlay.graphics.filter(({ kind }) => kind === 'unit');
        assert.equal(present.length, placed);
        for (const graphic of present) if (!seen.has(graphic.id)) seen.set(graphic.id, graphic);
      }
      assert.equal(seen.size, everPlaced);
      const first = [...seen.values()].find(({ properties }) => properties.name === name);
      assert.deepEqual([first.sidc, firstPlace(first)], [sidc, position]);
      assert.equal(
        [...seen.values()].flatMap(({ parameters }) => parameters?.rings ?? []).length,
        total === 139 ? 4 : 0,
      );
    });
  }

  for (const { file, features, vertices, firstVertexGeographic, firstRecord, geometry } of shapefiles) {
    it(`${file} opens as GDAL reads it`, async () => {
      const { overlay, problems } = await open(`shapefiles/${file}`);
      // Natural Earth's .cpg declares Latin-1, and an encoding that is not Unicode is always named.
      assert.deepEqual(
        problems.map(({ code, params }) => [code, params]),
        file.startsWith('naturalearth') ? [['legacy-encoding', { encoding: 'ISO-8859-1' }]] : [],
      );
      assert.equal(overlay.graphics.length, features);
      assert.equal(overlay.graphics.flatMap((graphic) => positionsOf(graphic.geometry)).length, vertices);
      assert.ok(
        overlay.graphics.every((graphic) => graphic.geometry.type.endsWith(geometry.replace(' ', ''))),
      );
      // GDAL's figure is on the file's own datum, which is within two metres of WGS 84.
      assert.ok(geodesicBetween(firstPlace(overlay.graphics[0]), firstVertexGeographic).metres < 2);
      assert.deepEqual(overlay.graphics[0].properties, firstRecord);
    });
  }

  for (const path of paths) {
    it(`${path} survives every format, and its NVG is valid`, async () => {
      const { overlay } = await open(path);
      for (const format of WRITTEN_FORMATS) await assertRoundTrip(overlay, format);
      await assertValidNvg(overlay);
    });
  }

  it('the brigade opens clean, with 193 labelled units', async () => {
    const { overlay, problems, decisions } = await open('geojson/odin-1-brigade.json');
    assert.equal(overlay.graphics.filter(({ kind, labels }) => kind === 'unit' && labels).length, 193);
    assert.deepEqual([problems, decisions.needReview], [[], undefined]);
  });

  it('names resolve to the functions of the answer key, or are flagged', async () => {
    const [named, key] = await Promise.all([
      open('csv/esri-units-symbolname.csv'),
      open('csv/esri-units-symbolid.csv'),
    ]);
    const flagged = new Set(named.problems.map(({ params }) => params.row));
    const [right, all] = [new Set(), new Set()];
    named.overlay.graphics.forEach(({ sidc }, index) => {
      const wanted = functionIdOf(key.overlay.graphics[index].sidc);
      all.add(wanted);
      if (functionIdOf(sidc) === wanted) right.add(wanted);
      assert.equal(flagged.has(index + 2), functionIdOf(sidc) !== wanted);
    });
    assert.equal(all.size, 10);
    assert.ok(right.size >= 9);
  });

  it('each way of writing the cities gives the same places, or a problem', async () => {
    const path = 'csv/esri-coordinate-cases.csv';
    const truth = placesOf(await open(path));
    const without = { LON: 'ignore', LAT: 'ignore', MGRS: 'ignore' };
    for (const [columns, least] of [
      [{ MGRS: 'position' }, 60],
      [{ UTM: 'position' }, 60],
      [{ DMS_TWO_1: 'latitude', DMS_TWO_2: 'longitude' }, 50],
    ]) {
      const read = await open(path, { columns: { ...without, ...columns }, keepUnplaced: true });
      assert.ok(read.tally.placed >= least, `${read.tally.placed} from ${Object.keys(columns)}`);
      placesOf(read).forEach((place, index) => {
        if (place)
          assert.ok(
            geodesicBetween(place, truth[index]).metres < 5,
            `row ${index + 2} from ${Object.keys(columns)}`,
          );
        else assert.ok(read.problems.some(({ params }) => params.row === index + 2));
      });
    }
  });

  it('the same drawing reads the same from two formats', async () => {
    const [milx, nvg] = await Promise.all([
      open('milx/milxly2nvg-layer.milxly'),
      open('nvg/milxly2nvg-layer-2.0.2.nvg'),
    ]);
    const essence = ({ overlay }) =>
      overlay.graphics.map(({ sidc, geometry, labels }) => ({ sidc, geometry, labels }));
    assert.deepEqual(essence(nvg), essence(milx));
    const pair = await Promise.all([
      open('milx/maparmy-casualty-diagram.milxlyz'),
      open('kml/maparmy-casualty-diagram.kmz'),
    ]);
    assert.deepEqual(...pair.map(({ overlay }) => overlay.graphics.map(({ style }) => style?.stroke)));
  });

  it('attacks point the same way in both of Esri’s editions', async () => {
    const tips = async (path) =>
      (await open(path)).overlay.graphics.flatMap((graphic) =>
        /^(axis|arrow)$/.test(centerLineOf(graphic)?.type) ? [firstPlace(graphic)] : [],
      );
    const [inC, inD] = await Promise.all([
      tips('geomessage/esri-2525c-messages.xml'),
      tips('geomessage/esri-2525d-messages.xml'),
    ]);
    assert.equal(inC.length, 3);
    inC.forEach((tip, index) => assert.ok(geodesicBetween(tip, inD[index]).metres < 300));
  });
});

async function assertValidNvg(overlay, options = {}) {
  const { bytes } = await writeOverlay(overlay, 'nvg', options);
  execFileSync('xmllint', ['--nonet', '--noout', '--schema', join(corpus, 'nvg/xsd-2.0/nvg.2.0.xsd'), '-'], {
    input: bytes,
    stdio: 'pipe',
  });
}

describe('other programs', () => {
  const ogr2ogr = (...args) => execFileSync('ogr2ogr', args, { cwd: scratch, stdio: 'pipe' });
  const essence = ({ graphics }) =>
    [...graphics]
      .map(({ properties, foreign, ...graphic }) => graphic)
      .sort((a, b) => (a.id < b.id ? -1 : 1));
  const save = async (name, format, options = {}) =>
    writeFileSync(join(scratch, name), (await writeOverlay(everyKind, format, options)).bytes);
  const featuresIn = (name) => JSON.parse(readFileSync(join(scratch, name), 'utf8')).features;

  it('xmllint finds NVG of every kind of graphic valid', () => assertValidNvg(everyKind));

  it('xmllint finds NVG that is passed on valid, whole or in part', async () => {
    for (const name of ['composite.nvg', 'marked.nvg']) {
      const { overlay } = await readOverlay(
        readFileSync(new URL(`../fixtures/formats/${name}`, import.meta.url)),
      );
      await assertValidNvg(overlay);
      await assertValidNvg(overlay, { sides: ['friend'] });
    }
  });

  const trips = {
    GeoJSON: [['-f', 'GeoJSON', 'a.json', 'saved.json']],
    'RFC 7946': [['-f', 'GeoJSON', '-lco', 'RFC7946=YES', 'b.json', 'saved.json']],
    GeoPackage: [
      ['-f', 'GPKG', '-nlt', 'GEOMETRY', 'c.gpkg', 'saved.json'],
      ['-f', 'GeoJSON', 'c.json', 'c.gpkg'],
    ],
  };
  for (const [name, steps] of Object.entries(trips)) {
    it(`graphics survive a trip through ogr2ogr, by way of ${name}`, async () => {
      await save('saved.json', 'geojson');
      for (const step of steps) ogr2ogr(...step);
      const { overlay, problems } = await readOverlay(readFileSync(join(scratch, steps.at(-1).at(-2))));
      assert.deepEqual(problems, []);
      // In this mode GDAL 3.6 itself drops the points of a geometry collection.
      const [after, before] = [overlay, everyKind].map((one) =>
        essence(one).filter(({ id }) => name !== 'RFC 7946' || id !== 'mixed'),
      );
      assert.deepEqual(
        ...[after, before].map((all) =>
          all.map(({ geometry, ...rest }) => ({ ...rest, type: geometry?.type })),
        ),
      );
      after.forEach(({ geometry }, index) =>
        assertNear(positionsOf(geometry).flat(), positionsOf(before[index].geometry).flat(), 1e-7),
      );
    });
  }

  it('GDAL reads our KML, our CSV and GeoJSON as drawn', async () => {
    await Promise.all([
      save('all.kml', 'kml'),
      save('all.csv', 'csv'),
      save('drawn.json', 'geojson', { asDrawn: true }),
    ]);
    ogr2ogr('-f', 'GeoJSON', 'kml.json', 'all.kml', 'Overlay');
    assert.ok(featuresIn('kml.json').some(({ properties }) => properties.Name === '<b>"A&B"</b>'));
    ogr2ogr('-f', 'GeoJSON', 'csv.json', 'all.csv');
    assert.equal(featuresIn('csv.json').length, everyKind.graphics.size);
    ogr2ogr('-f', 'GeoJSON', 'gis.json', 'drawn.json');
    assert.equal(featuresIn('gis.json').length, featuresIn('drawn.json').length);
  });

  it('we read the workbook, the projected GeoJSON and the shapefile that GDAL makes of a sheet', async () => {
    writeFileSync(
      join(scratch, 'units.csv'),
      'sidc,lon,lat,uniqueDesignation\nSFGPUCI----F---,10.5,50.25,Jäger\n',
    );
    const points = [
      '-oo',
      'X_POSSIBLE_NAMES=lon',
      '-oo',
      'Y_POSSIBLE_NAMES=lat',
      '-oo',
      'AUTODETECT_TYPE=YES',
      '-s_srs',
      'EPSG:4326',
      '-t_srs',
      'EPSG:25832',
    ];
    for (const name of ['units.xlsx', 'units.geojson', 'units.shp.zip']) {
      ogr2ogr(...points, name, 'units.csv');
      const [graphic] = (await readOverlay(readFileSync(join(scratch, name)))).overlay.graphics;
      assert.deepEqual(
        [graphic.sidc, graphic.labels],
        ['SFGPUCI----F---', { uniqueDesignation: 'Jäger' }],
        name,
      );
      assertNear(firstPlace(graphic), [10.5, 50.25], 2e-5);
    }
  });
});
