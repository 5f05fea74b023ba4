import assert from 'node:assert/strict';
import { test } from 'node:test';
import proj4 from 'proj4';
import {
  reprojection,
  searchSpatialReferences,
  spatialReference,
  verticalSystem,
} from '../../src/crs/index.js';
import { assertNear, assertSamePlace, fixture } from './support.js';

const { systems } = fixture('crs');
const british = systems.find(({ code }) => code === 27700);
const [{ geographic, projected, wgs84 }] = british.points;

test('a system tells its parts', async () => {
  const reference = await spatialReference(2263);
  assert.equal(reference.name, 'NAD_1983_StatePlane_New_York_Long_Island_FIPS_3104_Feet');
  assert.equal(reference.datum.name, 'D_North_American_1983');
  assert.equal(reference.datum.spheroid.semiMajorAxis, 6378137);
  assert.equal(reference.projection.method, 'Lambert_Conformal_Conic');
  assertNear(reference.projection.parameters.falseEasting, 300_000, 1e-6);
  assertNear(reference.unit.metres, 1200 / 3937, 1e-15);
  assert.deepEqual(reference.areaOfUse, [-74.26, 40.47, -71.8, 41.3]);
  assertNear((await spatialReference(4326)).unit.metres, 111_319.49, 0.01);
});

test('a WKID may be spelt in any usual way', async () => {
  const spellings = [
    '3857',
    'EPSG:3857',
    ' epsg 3857\n',
    'ESRI:102100',
    '+init=epsg:3857',
    'urn:ogc:def:crs:EPSG::3857',
    'urn:ogc:def:crs:EPSG:6.18:3857',
    'http://www.opengis.net/def/crs/EPSG/0/3857',
  ];
  for (const text of spellings) assert.equal((await spatialReference(text)).wkid, 3857, text);
  assert.equal((await spatialReference('urn:ogc:def:crs:OGC:1.3:CRS84')).wkid, 4326);
  assert.equal((await spatialReference('EPSG:4812')).kind, 'projected');
});

test('a .prj reads the same however it was saved', async () => {
  const text = british.esriWkt;
  const utf16 = Buffer.from(`\uFEFF${text}\r\n`, 'utf16le');
  const saved = [
    `\uFEFF${text}\r\n\0\x1A`,
    text.replaceAll(',', ',\r\n\t'),
    text.toLowerCase(),
    text.replaceAll('[', ' (').replaceAll(']', ')'),
    text.replace(/"(.*?)"/g, '“$1”'),
    utf16,
    Buffer.from(utf16).swap16(),
    Buffer.from(text.replace('British', 'Britéish'), 'latin1'),
  ];
  for (const source of saved)
    assertSamePlace((await spatialReference(source)).toWgs84(projected), wgs84, 0.01);
});

test('a system can be given by its parts', async () => {
  const reference = await spatialReference({
    name: 'Own grid',
    datum: 4277,
    unit: { name: 'Kilometer', metres: 1000 },
    projection: {
      method: 'Transverse_Mercator',
      parameters: {
        centralMeridian: -2,
        latitudeOfOrigin: 49,
        scaleFactor: 0.9996012717,
        falseEasting: 4e5,
        falseNorthing: -1e5,
      },
    },
  });
  for (const copy of [reference, await spatialReference(reference.toPrj())]) {
    assertNear(
      copy.fromWgs84(wgs84),
      projected.map((metres) => metres / 1000),
      1e-5,
    );
    assert.equal(copy.name, 'Own grid');
  }
});

test('what cannot be converted correctly is refused with its cause', async () => {
  const changed = (from, to) => british.esriWkt.replace(from, to);
  const refusals = [
    [54012, 'crs-unsupported-projection', /Eckert_IV/],
    ['+proj=wintri', 'crs-unsupported-projection', /wintri/],
    [54003, 'crs-unsupported-parameter', /Miller_Cylindrical/],
    [1, 'crs-unknown-wkid', /WKID 1\b/],
    [5703, 'crs-unsupported-kind', /vertical/],
    ['LOCAL_CS["Site"]', 'crs-unsupported-kind', /LOCAL_CS/],
    ['', 'crs-unstated', /empty/],
    ['{B286C06B-0879-11D2-AACA-00C04FA33C20}', 'crs-unstated', /unknown/],
    ['British grid', 'crs-unrecognized', /British grid/],
    [british.esriWkt.slice(0, -1), 'crs-wkt-cut-short', /PROJCS/],
    [`${british.esriWkt}]`, 'crs-wkt-syntax', /character/],
    [changed('0.9996012717', '0,9996012717'), 'crs-invalid-value', /0,9996012717/],
    [changed('49.0', '149.0'), 'crs-invalid-value', /Latitude_Of_Origin/],
    [changed('6377563.396', '0'), 'crs-invalid-value', /semi-major/],
    [changed('Central_Meridian', 'Central_Meridien'), 'crs-unsupported-parameter', /Central_Meridien/],
    [changed(',UNIT["Meter",1.0]', ''), 'crs-missing-part', /UNIT/],
    ['+proj=utm +zone=61', 'crs-invalid-value', /61/],
    ['+proj=utm +zone=33 +lon_0=10', 'crs-unsupported-parameter', /centralMeridian/],
    ['+proj=utm +zone=33 +ellps=potato', 'crs-invalid-value', /potato/],
    ['+proj=utm +zone=33 +towgs84=1,2', 'crs-invalid-value', /3 or 7/],
    ['+proj=utm +zone=33 +nadgrids=ntv2.gsb', 'crs-unsupported-parameter', /ntv2/],
    ['+proj=aea +lat_1=30 +lat_2=-30', 'crs-unsupported-parameter', /Standard_Parallel_2/],
    ['Projection STATEPLANE\nFipszone 9999', 'crs-invalid-value', /Fipszone/],
    ['Projection ALBERS\nParameters\n29 30 0', 'crs-parameter-count', /needs 6/],
  ];
  for (const [source, code, message] of refusals)
    await assert.rejects(spatialReference(source), { code, message });
  await assert.rejects(verticalSystem(4326), { code: 'crs-not-vertical' });
});

test('Workstation files equal the systems that they describe', async () => {
  const files = [
    ['Projection UTM\r\nZone -56\r\nDatum WGS84\r\nUnits METERS\r\nParameters\r\n', 32756],
    ['projection utm\nzone 56\ndatum wgs84\nyshift 10000000.0\nparameters', 32756],
    ['Projection STATEPLANE\nFipszone 3104\nDatum NAD83\nUnits FEET\nParameters', 2263],
    ['Projection POLAR\nDatum WGS84\nParameters\n0 0 0 /* meridian\n-71 0 0\n0\n0', 3031],
    ['Projection ALBERS\nDatum NAD83\nParameters\n34 0 0\n40 30 0\n-120 0 0\n0 0 0\n0\n-4000000', 3310],
  ];
  for (const [text, wkid] of files) {
    const [point] = systems.find(({ code }) => code === wkid).points;
    assertNear((await spatialReference(text)).fromWgs84(point.wgs84), point.projected, 0.01, text);
  }
});

test('a BOUNDCRS brings its own shift', async () => {
  const target = systems.find(({ code }) => code === 4326).wkt2;
  const [dx, dy, dz, rx, ry, rz, ppm] = british.toWgs84.towgs84;
  const values = {
    'X-axis translation': dx,
    'Y-axis translation': dy,
    'Z-axis translation': dz,
    'X-axis rotation': -rx,
    'Y-axis rotation': -ry,
    'Z-axis rotation': -rz,
    'Scale difference': 1 + ppm / 1e6,
  };
  const parameters = Object.entries(values).map(([name, value]) => `PARAMETER["${name}",${value}]`);
  const source = british.wkt2.replace(/DATUM\["[^"]*"/, 'DATUM["Own"');
  const reference = await spatialReference(
    `BOUNDCRS[SOURCECRS[${source}],TARGETCRS[${target}],ABRIDGEDTRANSFORMATION["Own",METHOD["Coordinate Frame rotation"],${parameters}]]`,
  );
  assertSamePlace(reference.toWgs84(projected), wgs84, 0.01);
});

test('the shift follows the place unless the caller fixes one', async () => {
  const nad27 = await spatialReference(4267);
  assert.equal(nad27.transformationAt([-150, 64]).wkid, 1176);
  assert.notEqual(nad27.transformationAt([-100, 40]).wkid, 1176);
  const fixed = await spatialReference(4267, { transformation: 1176 });
  assert.equal(fixed.transformationAt([-100, 40]).wkid, 1176);
  assert.equal((await spatialReference(4490)).transformationAt([110, 30]), null);
  await assert.rejects(spatialReference(4267, { transformation: 1314 }), {
    code: 'crs-unknown-transformation',
    message: /1173/,
  });
});

test('a familiar datum name on another spheroid is not trusted', async () => {
  const { problems } = await spatialReference(british.esriWkt.replace('6377563.396', '6378388'));
  assert.equal(problems[0].code, 'crs-no-datum-shift');
});

test('there is no position beyond the horizon', async () => {
  const [utm, mercator, world, degrees] = await Promise.all(
    [32633, 3857, 54009, 4326].map((wkid) => spatialReference(wkid)),
  );
  const globe = await spatialReference('+proj=ortho +lat_0=50 +lon_0=10 +datum=WGS84');
  const beyond = [
    utm.project([61, 10]),
    utm.project([-165, 10]),
    utm.unproject([5e7, 0]),
    utm.unproject([5e5, 3e7]),
    utm.project([15, 91]),
    mercator.project([0, 90]),
    mercator.project([0, -90]),
    mercator.unproject([3e7, 0]),
    world.unproject([1.8e7, 9e6]),
    world.project([NaN, 0]),
    world.toWgs84([0, Infinity]),
    globe.project([-170, -50]),
    degrees.toWgs84([500_000, 5_000_000]),
    degrees.fromWgs84([0, NaN]),
  ];
  beyond.forEach((position, index) => assert.equal(position, null, `case ${index}`));
  for (const edge of [-180, 180])
    assertNear(mercator.unproject(mercator.project([edge, 10])), [edge, 10], 1e-9);
});

test('a place near the pole of an equal-area map is not rounded to the pole', async () => {
  const { project, unproject } = await spatialReference(6933);
  assert.notEqual(unproject(project([10, 89.98]))?.[1], 90);
  assertNear(unproject(project([10, 90])), [10, 90], 1e-9);
});

test('Z and M are kept, and Z follows the vertical system', async () => {
  assert.deepEqual((await spatialReference(27700)).fromWgs84([...wgs84, 12, 7]).slice(2), [12, 7]);
  const depths = await spatialReference(4326, { vertical: 5715 });
  assert.deepEqual(depths.toWgs84([1, 2, 30, 7]), [1, 2, -30, 7]);
  const feet = await spatialReference(27700, { vertical: 6360 });
  assertNear(feet.fromWgs84([...wgs84, 1200])[2], 3937, 1e-9);
  assert.equal(feet.project([...geographic, 1200])[2], 1200);
});

test('systems on one datum need no shift, and others say when theirs is missing', async () => {
  const [geographic2000, grid2000, world] = await Promise.all(
    [4490, 4491, 4326].map((wkid) => spatialReference(wkid)),
  );
  assert.deepEqual(reprojection(geographic2000, grid2000).problems, []);
  assert.equal(reprojection(grid2000, world).problems[0].code, 'crs-no-datum-shift');
  assertSamePlace(reprojection(await spatialReference(27700), world).convert(projected), wgs84, 0.01);
});

test('a path is densified to the deviation, with Z in proportion', async () => {
  const [world, polar] = [await spatialReference(4326), await spatialReference(3413)];
  const [arc, ...others] = reprojection(world, polar).convertPath(
    [
      [0, 70, 0],
      [90, 70, 90],
    ],
    50,
  );
  const radius = Math.hypot(arc[0][0], arc[0][1]);
  assert.deepEqual(others, []);
  assert.ok(arc.length < 300);
  arc.slice(1).forEach(([x, y, z], index) => {
    assertNear(Math.hypot((x + arc[index][0]) / 2, (y + arc[index][1]) / 2), radius, 50);
    assertNear(z, polar.unproject([x, y])[0], 1e-9);
  });
  assert.equal(
    reprojection(world, polar).convertPath(
      [
        [0, 70],
        [0, 71],
      ],
      500,
    )[0].length,
    2,
  );
});

test('a path is cut at the horizon and at the edge of the map', async () => {
  const [world, utm, mercator] = await Promise.all([4326, 32631, 3857].map((wkid) => spatialReference(wkid)));
  const [inside, ...others] = reprojection(world, utm).convertPath(
    [
      [-90, 10],
      [90, 10],
    ],
    100,
  );
  assert.deepEqual(others, []);
  assertNear(
    [inside[0], inside.at(-1)].map((end) => utm.unproject(end)[0]),
    [-42, 48],
    1e-6,
  );
  const parts = reprojection(world, mercator).convertPath(
    [
      [170, 0],
      [195, 0],
    ],
    100,
  );
  assertNear(
    parts.flatMap((part) => [part[0], part.at(-1)].map((end) => mercator.unproject(end)[0])),
    [170, 180, -180, -165],
    1e-6,
  );
});

test('systems are found by the words that people use', async () => {
  const queries = {
    'WGS 84 / UTM zone 33N': 32633,
    'ed50 utm 33n': 23033,
    'british national': 27700,
    'EPSG:102100': 3857,
    wgs84: 4326,
    'Lambert-93 RGF': 2154,
  };
  for (const [query, wkid] of Object.entries(queries))
    assert.equal((await searchSpatialReferences(query))[0]?.wkid, wkid, query);
  const heights = await searchSpatialReferences('navd', { kind: 'vertical', limit: 2 });
  assert.deepEqual(
    heights.map(({ kind }) => kind),
    ['vertical', 'vertical'],
  );
  assert.deepEqual(await searchSpatialReferences('no such grid'), []);
});

test("proj4's page-wide definitions are left alone", async () => {
  const before = Object.keys(proj4.defs);
  await spatialReference(2056);
  assert.deepEqual(Object.keys(proj4.defs), before);
});
