import assert from 'node:assert/strict';
import { test } from 'node:test';
import { spatialReference } from '../../src/crs/index.js';
import { readSurface } from '../../src/features/terrain/jobs/read-surface.js';
import { projectElevation, readElevation } from '../../src/terrain/index.js';
import { assertNear, fixture, textFile } from './support.js';

const tiff = (name) => ({ ...fixture(`gdal/${name}.tif`), name: 'dem.tif' });
const ascii = textFile(
  'dem.asc',
  'ncols 2\nnrows 2\nxllcorner 500000\nyllcorner 4000000\ncellsize 10\n1 2\n3 4\n',
);
const prjOf = async (crs) => textFile('dem.prj', (await spatialReference(crs)).toPrj());
const bandUnit = (file, unit) =>
  textFile(
    `${file}.aux.xml`,
    `<PAMDataset><PAMRasterBand band="1"><UnitType>${unit}</UnitType></PAMRasterBand></PAMDataset>`,
  );
const xyz = (heading, z) =>
  textFile('dem.csv', `x,y,${heading}\n500000,4000000,${z}\n500010,4000003,${z}\n500004,4000010,${z}`);

/** Every file's first number is 1, so its height in metres is the unit, with its direction. */
async function assertMeans(files, metres, codes = []) {
  const { datasets, problems } = await readElevation(files);
  const ground = await projectElevation(datasets);
  assertNear([ground.grid?.heights[0] ?? ground.pointSets[0].xyz[2]], [metres], 1e-7);
  assert.deepEqual(
    [...problems, ...ground.problems].map(({ code }) => code),
    codes,
  );
}

test('a GeoTIFF gives the unit and direction of its heights by its vertical system or its band', async () => {
  await assertMeans([tiff('unstated')], 1);
  await assertMeans([tiff('band-in-feet')], 0.3048);
  await assertMeans([tiff('depths')], -1);
  await assertMeans([tiff('british-feet')], 0.3048007491);
  await assertMeans([tiff('depths-in-feet')], -1200 / 3937);
});

test('an .aux.xml names the unit in any usual spelling', async () => {
  const units = {
    Feet: 0.3048,
    'US survey foot': 1200 / 3937,
    ftUS: 1200 / 3937,
    cm: 0.01,
    fathoms: 1.8288,
    'm a.s.l.': 1,
    Fuß: 0.3048,
  };
  for (const [unit, metres] of Object.entries(units)) {
    await assertMeans([tiff('unstated'), bandUnit('dem.tif', unit)], metres);
    await assertMeans([ascii, await prjOf(32616), bandUnit('dem.asc', unit)], metres);
  }
});

test('a unit that is no length, or that contradicts the vertical system, is reported', async () => {
  for (const unit of ['m/s', '0.1 m', '100 ft'])
    await assertMeans([tiff('unstated'), bandUnit('dem.tif', unit)], 1, ['terrain-height-unit-unknown']);
  await assertMeans([tiff('depths'), bandUnit('dem.tif', 'ft')], -0.3048, ['terrain-height-units-differ']);
  await assertMeans([tiff('depths-in-feet'), bandUnit('dem.tif', 'ft')], -1200 / 3937);
});

test('a .prj gives its vertical system also to a file that names its own horizontal one', async () => {
  for (const file of [ascii, tiff('unstated')])
    await assertMeans([file, await prjOf('32616+6358')], -1200 / 3937);
});

test('the heading of a column says its unit, and whether it holds depths', async () => {
  const prj = await prjOf(32616);
  await assertMeans([xyz('Depth', 1), prj], -1);
  await assertMeans([xyz('DEPTH_FT', 1), prj], -0.3048);
  await assertMeans([xyz('Sounding (fathoms)', 1), prj], -1.8288);
  await assertMeans([xyz('Height [cm]', 1), prj], 0.01);
  await assertMeans([xyz('Depth (m)', -1), prj], -1, ['terrain-negative-depths']);
});

test('choosing another horizontal system keeps the meaning of the heights', async () => {
  const files = [ascii, await prjOf('32616+6358')].map(({ name, bytes }) => new File([bytes], name));
  const options = { files, crs: 32617, heightUnit: 'stated', surface: '' };
  const { heights } = await readSurface(options, { pause: async () => {} });
  assertNear([heights.heights[0]], [-1200 / 3937], 1e-7);
});

test('what GIS programs leave in a folder is passed over, unless it is all that was given', async () => {
  const metadata = textFile(
    'tin/metadata.xml',
    '<?xml version="1.0"?>\r\n<!-- ArcGIS -->\r\n<metadata xml:lang="en"><Esri/></metadata>',
  );
  const others = [
    'dem.tif.xml',
    'dem.aux',
    'dem.rrd',
    'dem.tif.vat.dbf',
    'dem.qml',
    'dem.lyrx',
    'info/arc.dir',
    'README.txt',
    'dem.tif.PC.12.sr.lock',
  ];
  await assertMeans([tiff('unstated'), metadata, ...others.map((name) => textFile(name, '<x/>'))], 1);
  await assertMeans([tiff('unstated'), textFile('roads.xml', '<roads/>')], 1, ['terrain-unknown-format']);
  await assert.rejects(readElevation([metadata]), { code: 'terrain-unknown-format' });
});
