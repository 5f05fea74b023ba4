import assert from 'node:assert/strict';
import { test } from 'node:test';
import { zipSync } from 'fflate';
import proj4 from 'proj4';
import { elevationAt, readElevation } from '../../src/terrain/index.js';
import { assertNear, fixture, readGrid, readOne, reference, sum, textFile } from './support.js';

const prj = fixture('jacksboro-utm.prj');
const small = {
  columns: 3,
  rows: 2,
  extent: [500000, 4000000, 500030, 4000020],
  heights: Float32Array.of(1, 2, 3, 4, NaN, -6),
};
const smallText =
  'ncols 3\nnrows 2\nxllcorner 500000\nyllcorner 4000000\ncellsize 10\nNODATA_value -1\n1 2 3\n4 -1 -6\n';
const refuses = (file, expected) =>
  assert.rejects(readElevation([file]), { name: 'ProblemError', ...expected });

for (const expected of reference('rasters.json').rasters) {
  test(`${expected.file} reads as it does in GDAL`, async () => {
    const hasPrj = expected.file.endsWith('.asc');
    const { crs, grid } = await readOne(fixture(expected.file), ...(hasPrj ? [prj] : []));
    const { columns, rows, geoTransform } = expected;
    const [west, width, , north, , height] = geoTransform;
    assert.deepEqual(
      [crs, grid.columns, grid.rows],
      [hasPrj ? prj.bytes.toString() : expected.epsg, columns, rows],
    );
    assertNear(grid.extent, [west, north + rows * height, west + columns * width, north]);
    const valid = grid.heights.filter((z) => !Number.isNaN(z)).sort();
    assert.deepEqual(
      [valid.length, valid[0], valid.at(-1)],
      [expected.validCells, expected.min, expected.max],
    );
    assertNear(sum(valid) / valid.length, expected.mean);
    for (const { row, column, x, y, z } of expected.probes) {
      assert.equal(grid.heights[row * columns + column], z ?? NaN);
      if (z === null) assert.equal(elevationAt(grid, x, y), NaN);
      else assertNear(elevationAt(grid, x, y), z, 1e-3);
    }
  });
}

test('a GeoTIFF gives the same grid however it is stored', async () => {
  for (const name of ['point', 'big-endian', 'cloud', 'lerc', 'lerc_deflate', 'lerc_zstd', 'lowest-void'])
    assert.deepEqual(await readGrid(`gdal/${name}.tif`), small, name);
  assert.deepEqual(await readGrid('gdal/scaled.tif'), {
    ...small,
    heights: small.heights.map((z) => 100 + z / 2),
  });
  assert.deepEqual(await readGrid('gdal/south-up.tif'), {
    ...small,
    heights: Float32Array.of(4, NaN, -6, 1, 2, 3),
  });
});

test('a GeoTIFF gives its unit of height, and a custom projection as WKT', async () => {
  const feet = await readOne(fixture('gdal/feet.tif'));
  assert.deepEqual([feet.crs, feet.metresPerHeightUnit], [32616, 1200 / 3937]);
  const { crs } = await readOne(fixture('gdal/albers.tif'));
  const written = '+proj=aea +lat_1=30 +lat_2=44 +lat_0=22 +lon_0=-95 +x_0=7 +datum=NAD83 +units=us-ft';
  assertNear(proj4(crs).forward([-90, 35]), proj4(written).forward([-90, 35]), 1e-3);
});

test('a plain TIFF is placed by its world file', async () => {
  const tiff = fixture('gdal/beside.tif');
  const { crs, grid } = await readOne(tiff, fixture('gdal/beside.tfw'), { ...prj, name: 'gdal/beside.prj' });
  assert.deepEqual([crs, grid.extent], [prj.bytes.toString(), small.extent]);
  await assert.rejects(readElevation([tiff, textFile('gdal/beside.tfw', '1\n2')]), {
    message: /^gdal.beside.tfw: /,
  });
});

test('a TIFF that holds no placed heights is refused', async () => {
  await refuses(fixture('gdal/plain.tif'), { code: 'terrain-not-georeferenced' });
  await refuses(fixture('gdal/colour.tif'), { code: 'terrain-not-heights' });
});

test('an ASCII grid gives the same grid however it is saved', async () => {
  const forms = [
    `\ufeff${smallText.toUpperCase().replaceAll('\n', '\r\n')}\x1a`,
    smallText
      .replace('xllcorner 500000', 'xllcenter 500005')
      .replace('yllcorner 4000000', 'yllcenter\t4000005'),
    smallText.replace('cellsize 10', 'dx 10,0\ndy 10,0').replace('1 2 3\n4', '1,0 2,00\n3 4e0'),
    smallText.replaceAll('-1', 'nan'),
    smallText.replace('NODATA_value -1\n', '').replace('-1', '-9999'),
    smallText.replace('-1', '-3.4028234663852886e+38').replace('-1', '-3.402823466e+38'),
  ];
  for (const text of forms) assert.deepEqual((await readOne(textFile('dem.txt', text))).grid, small, text);
  assert.deepEqual(
    (await readOne({ name: 'dem', bytes: Buffer.from(`\ufeff${smallText}`, 'utf16le') })).grid,
    small,
  );
});

test('a bad ASCII grid is refused with the place of the fault', async () => {
  await refuses(textFile('a.asc', smallText.replace('4 ', 'x ')), {
    message: 'a.asc: "x" on line 8 is not a number.',
  });
  await refuses(textFile('a.asc', smallText.replace('cellsize 10\n', '')), {
    params: { file: 'a.asc', key: 'cellsize' },
  });
  await refuses(textFile('a.asc', `${smallText}7`), { message: /7 heights for 3 by 2 cells/ });
  await refuses(textFile('a.asc', smallText.replace(/1 2 3\n.*/, '-1 '.repeat(6))), {
    code: 'terrain-no-heights',
  });
});

test('DTED heights below the sea are read, and a bad checksum is reported', async () => {
  const { name, bytes } = fixture('w085_n36.dt0');
  bytes.writeUInt16BE(0x8000 + 420, 3428 + 8);
  bytes.writeInt16BE(-28, 3428 + 10);
  const { datasets, problems } = await readElevation([{ name, bytes }]);
  assert.deepEqual(
    [120, 119].map((row) => datasets[0].grid.heights[121 * row]),
    [-420, -28],
  );
  assert.deepEqual(
    problems.map(({ code, params }) => [code, params.count]),
    [['terrain-invalid-checksum', 1]],
  );
});

test('a file that is cut short anywhere is refused, by name', async () => {
  for (const name of [
    'jacksboro-utm.tif',
    'gdal/point.tif',
    'jacksboro-utm.asc',
    'w085_n36.dt0',
    'w085_n36.dt1.gz',
  ]) {
    const { bytes } = fixture(name);
    for (const length of [0, 6, 100, bytes.length >> 1, bytes.length - 12]) {
      await refuses({ name: 'cut', bytes: bytes.subarray(0, length) }, { message: /^cut: / });
    }
  }
});

test('an archive is opened, and what cannot be read is listed beside what can', async () => {
  const text = (content) => textFile('', content).bytes;
  const bytes = zipSync({
    'a/DEM.asc': text(smallText),
    'a/dem.PRJ': prj.bytes,
    'a/notes.txt': text('Surveyed in May.'),
    'b.prj': prj.bytes,
    '__MACOSX/._DEM.asc': text('\0'),
  });
  const { datasets, problems } = await readElevation([{ name: 'site.zip', bytes }]);
  assert.deepEqual(
    datasets.map(({ name, format, crs }) => [name, format, crs]),
    [['site.zip/a/DEM.asc', 'ascii-grid', prj.bytes.toString()]],
  );
  assert.deepEqual(
    problems.map(({ code }) => code),
    ['terrain-unknown-format', 'terrain-sidecar-alone'],
  );
  await assert.rejects(readElevation([]), { code: 'terrain-no-files' });
});

test('a mask inside a GeoTIFF, beside it or as its alpha band marks no data', async () => {
  for (const names of [['masked.tif'], ['mask-beside.tif', 'mask-beside.tif.msk'], ['alpha.tif']]) {
    const { grid } = await readOne(...names.map((name) => fixture(`gdal/${name}`)));
    assert.deepEqual(grid, small, names[0]);
  }
  assert.equal((await readGrid('gdal/mask-beside.tif')).heights[4], 0);
});

test('an .aux.xml file gives the system, place, no-data value and scale of its TIFF', async () => {
  const { grid, crs } = await readOne(fixture('gdal/noted.tif.aux.xml'), fixture('gdal/noted.tif'));
  assert.deepEqual(grid, { ...small, heights: small.heights.map((z) => 100 + z / 2) });
  assert.match(String(crs), /UTM zone 16N/);
});

test('a damaged .aux.xml file is reported, and its raster is still read', async () => {
  const { datasets, problems } = await readElevation([
    textFile('a.asc', smallText),
    textFile('a.asc.aux.xml', '<PAMDataset><SRS>'),
  ]);
  assert.deepEqual(
    [datasets.length, problems.map(({ code, params }) => [code, params.file])],
    [1, [['terrain-file-damaged', 'a.asc.aux.xml']]],
  );
});
