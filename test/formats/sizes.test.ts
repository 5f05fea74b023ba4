import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { geodesicBetween } from '../../src/crs/geodesy.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { asDrawn } from '../../src/tactical/as-drawn.js';
import { codeOf, pathsOf, textsOf } from '../tactical/support.js';

const [CIRCLE, TARGET, RINGS, SECTORS] = ['ATC', 'ATR', 'AXC', 'AXS'].map((id) => `GFFP${id}-------X`);
const CENTER = [10, 50];

const readFixture = (name) => readOverlay(readFileSync(`test/fixtures/formats/${name}`), { name });
const textOf = async (overlay, format) =>
  new TextDecoder().decode((await writeOverlay(overlay, format)).bytes);
const summaryOf = ({ overlay, problems }) => [
  overlay.graphics[0].parameters,
  ...problems.map(({ code }) => code),
];
const feature = (properties, geometry = { type: 'Point', coordinates: CENTER }) =>
  readOverlay(JSON.stringify({ type: 'Feature', properties, geometry }));

const placesOf = async (graphic) =>
  pathsOf(await asDrawn(graphic, { metresPerPixel: 10 }))
    .flat()
    .map((place) => geodesicBetween(CENTER, place));

/** How far a drawing reaches along a bearing, to ten metres. */
async function reachOf(graphic, bearing) {
  const along = ({ metres, azimuth }) => metres * Math.cos(((azimuth - bearing) * Math.PI) / 180);
  return Math.round(Math.max(...(await placesOf(graphic)).map(along)) / 10) * 10;
}

const elements = (fields, write) => Object.entries(fields).map(write).join('');
const filesWith = {
  geojson: (sidc, fields) =>
    JSON.stringify({
      type: 'Feature',
      properties: { sidc, ...fields },
      geometry: { type: 'Point', coordinates: CENTER },
    }),
  csv: (sidc, fields) =>
    `sidc,lon,lat,${Object.keys(fields)}\n${sidc},10,50,"${Object.values(fields).join('","')}"`,
  nvg: (sidc, fields) =>
    `<nvg version="2.0.2"><point symbol="2525c:${sidc}" x="10" y="50" modifiers="${elements(fields, ([key, value]) => `${key}:${value};`)}"/></nvg>`,
  kml: (sidc, fields) =>
    `<kml><Placemark><ExtendedData>${elements({ sidc, ...fields }, ([key, value]) => `<Data name="${key}"><value>${value}</value></Data>`)}</ExtendedData><Point><coordinates>10,50</coordinates></Point></Placemark></kml>`,
  geomessage: (sic, fields) =>
    `<geomessages><geomessage><_wkid>4326</_wkid><_control_points>10,50</_control_points>${elements({ sic, ...fields }, ([key, value]) => `<${key}>${value}</${key}>`)}</geomessage></geomessages>`,
  milx: (sidc, fields) =>
    `<MilXDocument_Layer><MilXLayer><GraphicList><MilXGraphic><MssStringXML><![CDATA[<Symbol ID="${sidc}">${elements(fields, ([key, value]) => `<Attribute ID="${key}">${value}</Attribute>`)}</Symbol>]]></MssStringXML><PointList><Point><X>10</X><Y>50</Y></Point></PointList></MilXGraphic></GraphicList></MilXLayer></MilXDocument_Layer>`,
};

test('AM and AN have the units of the draw rule in every format', async () => {
  for (const [format, fileWith] of Object.entries(filesWith))
    for (const [sidc, fields, parameters] of [
      [CIRCLE, { AM: '500' }, { distances: [500] }],
      [TARGET, { AM: '400,2000', AN: '1600' }, { distances: [400, 2000], azimuths: [90] }],
      [RINGS, { AM: '1000,2000,3000,4000' }, { distances: [1000, 2000, 3000, 4000] }],
      [SECTORS, { AM: '5000', AN: '30,90' }, { distances: [0, 5000], azimuths: [30, 90] }],
      [codeOf('200600'), { AM: '2000,400', AN: '30' }, { distances: [2000, 400], azimuths: [30] }],
      [codeOf('200700'), { AM: '5000', AN: '30,90' }, { distances: [0, 5000], azimuths: [30, 90] }],
      [codeOf('200101'), { AM: '2000,400', AN: '30' }, { distances: [2000, 400], azimuths: [30] }],
    ])
      assert.deepEqual(
        summaryOf(await readOverlay(fileWith(sidc, fields))),
        [parameters],
        `${format} ${sidc}`,
      );
});

test('each turned shape lies as its draw rule says', async () => {
  for (const [sidc, fields, longAxis, reach] of [
    [TARGET, { am: '400,2000', an: 800 }, 135, 1000],
    [codeOf('200600'), { length: 2000, width: 400, an: 30 }, 30, 1000],
    [codeOf('200101'), { am: '1000,200', an: 30 }, 60, 1000],
  ]) {
    const [graphic] = (await feature({ sidc, ...fields })).overlay.graphics;
    assert.deepEqual(
      [await reachOf(graphic, longAxis), await reachOf(graphic, longAxis + 90)],
      [reach, 200],
      sidc,
    );
  }
});

test('a rectangular target is written in mils, and keeps its attitude through every format', async () => {
  const { overlay } = await readFixture('rect-target.nvg');
  assert.match(await textOf(overlay, 'nvg'), /AM:400,2000;AN:1600"/);
  for (const format of ['geojson', 'csv', 'nvg', 'milx', 'kml']) {
    const [graphic] = (await readOverlay(await textOf(overlay, format))).overlay.graphics;
    assert.deepEqual(graphic.parameters, { distances: [400, 2000], azimuths: [90] }, format);
  }
  // Version 0.1 wrote degrees there, beside the embedded shape.
  const older = (await textOf(overlay, 'nvg')).replace('AN:1600', 'AN:90');
  assert.deepEqual((await readOverlay(older)).overlay.graphics[0].parameters.azimuths, [90]);
});

test('a size is read in the unit that its value or its name gives', async () => {
  for (const [fields, metres] of [
    [{ am: '2 km' }, 2000],
    [{ 'Radius (km)': '2,5' }, 2500],
    [{ radius_nm: 2 }, 3704],
    [{ radius: 2, radius_unit: 'NM' }, 3704],
    [{ radius: 2, Units: 'km' }, 2000],
    [{ radius: 200, unit: 'A Bty' }, 200],
    [{ AM_DISTANCE: 700 }, 700],
    [{ 'Rayon (km)': 3 }, 3000],
    [{ Reichweite: 3000, Breite: 50 }, 3000],
    [{ 'Range [ft]': 1000 }, 304.8],
    [{ radius: '1,500' }, 1500],
    [{ AM: '12,500 m' }, 12500],
    [{ AM: '2\u202f000' }, 2000],
    [{ AM: '2.000,5' }, 2000.5],
    [{ AM: '2,000.5' }, 2000.5],
    [{ 'Radius（km）': '1.250' }, 1250],
    [{ distance: 500, range_name: 'North' }, 500],
  ])
    assert.deepEqual(summaryOf(await feature({ sidc: CIRCLE, ...fields })), [{ distances: [metres] }]);
  for (const [sidc, fields, distances, azimuths] of [
    [SECTORS, { am: '1, 2.5 km', an: '800 mils, 1600 mils' }, [1000, 2500], [45, 90]],
    [SECTORS, { am: '1,500, 3,000', an: '800,1600', an_unit: 'mils' }, [1500, 3000], [45, 90]],
    [SECTORS, { min_range: 500, max_range: 4000, azimuth1: 350, azimuth2: 20 }, [500, 4000], [350, 20]],
    [SECTORS, { am: [0, 1000, 1000, 3000], an: [0, 90, 10, 80] }, [0, 1000, 3000], [0, 90, 10, 80]],
    [TARGET, { AM_DISTANCE: '400,2000', AN_AZIMUTH: 1600 }, [400, 2000], [90]],
    [TARGET, { Longueur: 2000, Largeur: 400, 'Azimut (millièmes)': 1600 }, [400, 2000], [90]],
    [TARGET, { Length: '2,000', Width: 400, AN: '1,600' }, [400, 2000], [90]],
    [TARGET, { Length: 2000, Width: 400, AN: '30°' }, [400, 2000], [30]],
    [TARGET, { am: '400,5;2000', 'Attitude (mils)': 3200 }, [400.5, 2000], [180]],
  ])
    assert.deepEqual(summaryOf(await feature({ sidc, ...fields })), [{ distances, azimuths }]);
});

test('an axis is drawn although its width cannot be read, and a list that may be one number is reported', async () => {
  const line = { type: 'LineString', coordinates: [CENTER, [10.1, 50], [10.2, 50.1]] };
  const { overlay, problems } = await feature({ sidc: 'GFGPOLAGM-----X', width: 'TBD' }, line);
  assert.deepEqual([overlay.graphics[0].kind, problems[0].code], ['control-measure', 'doubtful-sizes']);
  assert.deepEqual(summaryOf(await feature({ sidc: RINGS, range: '15,500 m' })), [
    { distances: [15, 500] },
    'doubtful-sizes',
  ]);
});

test('the unit after a list of altitudes holds for all of them', async () => {
  const area = { type: 'Polygon', coordinates: [[CENTER, [10.1, 50], [10.1, 50.1], CENTER]] };
  const { overlay } = await feature({ sidc: 'GFGPAAR-------X', altitudeDepth: '500, 3000 FT' }, area);
  assert.equal(overlay.graphics[0].labels.altitudeDepth, '500 FT; 3000 FT');
});

test('a size that is assumed, left over or unreadable is reported', async () => {
  for (const [sidc, fields, parameters] of [
    [TARGET, { am: '400,2000', azimuth: 1600 }, { distances: [400, 2000], azimuths: [90] }],
    [TARGET, { am: '400,2000', attitude: 30 }, { distances: [400, 2000], azimuths: [30] }],
    [CIRCLE, { am: '2.000' }, { distances: [2000] }],
    [CIRCLE, { am: '1,500 km' }, { distances: [1500] }],
    [SECTORS, { am: 5000, an: '320,1600' }, { distances: [0, 5000], azimuths: [18, 90] }],
    [RINGS, { am: '2,5 km' }, { distances: [2000, 5000] }],
    [CIRCLE, { am: '500,1000' }, { distances: [500, 1000] }],
    [SECTORS, { am: '100,200,300', an: '30,90' }, { distances: [100, 200, 300], azimuths: [30, 90, 30, 90] }],
    [SECTORS, { am: '5000', an: '30,90,40,80' }, { distances: [0, 5000], azimuths: [30, 90] }],
    [codeOf('200700'), { am: '100,200,300', an: '0,9,1,8' }, { distances: [100, 200], azimuths: [0, 9] }],
  ])
    assert.deepEqual(summaryOf(await feature({ sidc, ...fields })), [parameters, 'doubtful-sizes']);
  for (const fields of [{ AM: 'wide,2000' }, { AM: '400,2000', AN: '3 furlongs' }]) {
    const result = await readOverlay(filesWith.nvg(TARGET, fields));
    assert.deepEqual(summaryOf(result), [undefined, 'incomplete-control-measure']);
    assert.deepEqual(result.overlay.graphics[0].properties, fields);
  }
});

test('a sheet’s column of azimuths turns a shape', async () => {
  const sheet = filesWith.csv(codeOf('200600'), { Length: 2000, Width: 400, Azimuth: 30 });
  assert.deepEqual(summaryOf(await readOverlay(sheet)), [{ distances: [2000, 400], azimuths: [30] }]);
});

test('a fan keeps the bands that its NVG shape cannot show', async () => {
  const { overlay } = await readOverlay(`<nvg version="2.0.2">
    <circle symbol="2525c:${RINGS}" modifiers="AM:1000,2000,3000" cx="10" cy="50" r="3000"/>
    <arcband symbol="2525c:${SECTORS}" modifiers="AM:0,1000,3000;AN:30,90,40,80" cx="10" cy="50" minr="0" maxr="3000" startangle="30" endangle="90"/>
  </nvg>`);
  assert.deepEqual(
    overlay.graphics.map(({ parameters }) => parameters),
    [{ distances: [1000, 2000, 3000] }, { distances: [0, 1000, 3000], azimuths: [30, 90, 40, 80] }],
  );
});

test('a circular target is a circle in KML and in a GeoMessage', async () => {
  for (const name of ['circular-target.kml', 'circular-target-geomessage.xml']) {
    const [graphic] = (await readFixture(name)).overlay.graphics;
    assert.equal(await reachOf(graphic, 0), 500, name);
  }
});

test('a fan is drawn with one range, and with any number of rings or sectors', async () => {
  const [fan] = (await readFixture('one-range-fan.geojson')).overlay.graphics;
  const saved = { ...fan, parameters: { distances: [5000], azimuths: [30, 90] } };
  const radiiOf = async (graphic) =>
    new Set((await placesOf(graphic)).map(({ metres }) => Math.round(metres / 100) * 100));
  for (const graphic of [fan, saved]) assert.ok((await radiiOf(graphic)).has(5000));
  const am = Array.from({ length: 12 }, (_, index) => 1000 * (index + 1));
  for (const fields of [{ sidc: RINGS }, { sidc: SECTORS, an: am.flatMap(() => [30, 90]) }]) {
    const [graphic] = (await feature({ ...fields, am })).overlay.graphics;
    const radii = await radiiOf(graphic);
    const words = textsOf(await asDrawn(graphic, { metresPerPixel: 10 })).map(({ text }) => text);
    for (const radius of am)
      assert.ok(radii.has(radius) && words.some((text) => text.endsWith(` ${radius}`)), `${radius}`);
  }
});

test('altitudes that come as a list, or as X and X1, are the lower and the upper one', async () => {
  const line = { type: 'LineString', coordinates: [CENTER, [10.2, 50]] };
  for (const [fields, label] of [
    [{ x: '500,3000' }, '500 m; 3000 m'],
    [{ X: [500, 3000] }, '500 m; 3000 m'],
    [{ x: '500 FT AGL, FL 120' }, '500 FT AGL; FL 120'],
    [{ x: 'GL', x1: 'FL120' }, 'GL; FL120'],
    [{ x: '1,500 FT' }, '1,500 FT'],
    [{ x: 'low, fast' }, 'low, fast'],
  ]) {
    const { overlay } = await feature({ sidc: 'GFGPALC-------X', am: 2000, ...fields }, line);
    assert.equal(overlay.graphics[0].labels.altitudeDepth, label);
  }
});

test('MilX sizes go out as they came in, as location attributes', async () => {
  const sizesIn = (xml) =>
    Array.from(
      xml.matchAll(/<AttrType>(\w+)<\/AttrType><Value>([^<]*)/g),
      ([, type, value]) => `${type} ${value}`,
    );
  const { overlay } = await readFixture('sizes.milxly');
  const { bytes, problems } = await writeOverlay(overlay, 'milx');
  const xml = new TextDecoder().decode(bytes);
  assert.deepEqual(sizesIn(xml), ['Width 2000', 'Width 400', 'Length 2000', 'Attitude 30', 'Width 2000']);
  assert.doesNotMatch(xml, /ID=(&quot;|")A[MN]/);
  assert.deepEqual(problems, []);
  assert.equal(await reachOf(overlay.graphics[1], 30), 1000);
  const byAnother = await readOverlay(xml.replace(/<\?fe .*\?>/, ''));
  assert.deepEqual(
    byAnother.overlay.graphics.map(({ parameters }) => parameters),
    overlay.graphics.map(({ parameters }) => parameters),
  );
});

test('MilX has a point on each ring of a fan', async () => {
  const xml = await textOf((await feature({ sidc: RINGS, am: '1000,2000,3000,4000' })).overlay, 'milx');
  for (const file of [xml, xml.replace(/<\?fe .*\?>/, '')]) {
    const { distances } = (await readOverlay(file)).overlay.graphics[0].parameters;
    assert.deepEqual(distances.map(Math.round), [1000, 2000, 3000, 4000]);
  }
});

test('an AN that equals the embedded azimuths is in degrees, when another program has moved the graphic', async () => {
  const fe = JSON.stringify({
    kind: 'control-measure',
    parameters: { distances: [400, 2000], azimuths: [70] },
    checksum: '0',
  });
  for (const [an, degrees] of [
    [70, 70],
    [1600, 90],
  ]) {
    const { overlay } = await readOverlay(
      `<nvg version="2.0.2"><point symbol="2525c:GFFPATR-------X" modifiers="AM:400,2000;AN:${an}" x="10" y="50"><ExtendedData><SimpleData key="fe">${fe}</SimpleData></ExtendedData></point></nvg>`,
    );
    assert.deepEqual(overlay.graphics[0].parameters.azimuths, [degrees]);
  }
});
