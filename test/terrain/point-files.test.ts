import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createTin, readElevation, writeLandXml } from '../../src/terrain/index.js';
import {
  assertNear,
  box,
  fixture,
  flat,
  jacksboroPoints,
  lattice,
  readOne,
  textFile,
  triples,
} from './support.js';

const readText = (text, options) => readElevation([textFile('points.txt', text)], options);
const summary = (problems) => problems.map(({ code, params }) => [code, params.count, params.line]);

test('XYZ text is read with its .prj', async () => {
  const prj = fixture('jacksboro-points.prj');
  const { xyz, crs } = await readOne(fixture('jacksboro-points.csv'), prj);
  assert.deepEqual([xyz, crs], [jacksboroPoints(), prj.bytes.toString()]);
});

test('XYZ text gives the same points however it is saved', async () => {
  const forms = [
    '1234.5 20 -3\n40 50.25 6',
    '  1234.5\t20\t-3\r\n\r\n  40\t50.25\t6\r\n',
    '1234.5, 20, -3, kerb\r40, 50.25, 6, tree\r',
    '１２３４.５ ２０ -３\n40 50.25 6',
    'x,y,z,note\n1234.5,20,-3,12" pipe\n40,50.25,6,8" pipe',
    '1234,5 20 -3\n40 50,25 6',
    'Survey of 3 May 2020;;\n\nX;Y;Z\n1.234,5;20;−3\n40;50,25;6\n;;\n',
    'sep=;\nx;y;z\n1 234,5;20;-3\n4E1;50,25;+6',
    '\ufeff"id","Northing (m)","Easting (m)","note","Elevation"\n1,20,"1,234.5","a, b",-3\n2,50.25,40,"two\nlines",6',
    '# 1 2 3\n# lat lon height\n20 1234.5 -3\n# end\n50.25 40 6',
    'POINT_Z|POINT_X|POINT_Y\n-3|1234.5|20\n6|40|50.25',
  ];
  for (const text of forms) {
    assert.deepEqual(
      triples((await readOne(textFile('points', text))).xyz),
      [
        [1234.5, 20, -3],
        [40, 50.25, 6],
      ],
      text,
    );
  }
});

test('lines without a point are counted, not dropped silently', async () => {
  const { datasets, problems } = await readText('x,y,z (ft)\n1,2,\n1,2,3\n4,5,-9999\n4,five,6\n7,8,NaN\n');
  assert.deepEqual([triples(datasets[0].xyz), datasets[0].metresPerHeightUnit], [[[1, 2, 3]], 0.3048]);
  assert.deepEqual(summary(problems), [
    ['terrain-invalid-lines', 1, 5],
    ['terrain-void-lines', 3, 2],
  ]);
  assert.deepEqual(summary((await readText('1 2 nan\n1 3 4\n')).problems), [['terrain-void-lines', 1, 1]]);
});

test('a row of totals is no point, and a table without a readable line shows one', async () => {
  const { datasets, problems } = await readText('id,x,y,z\na,1,2,3\nb,4,5,6\nTotal,5,7,9\n');
  assert.deepEqual([datasets[0].xyz.length, summary(problems)], [6, [['terrain-invalid-lines', 1, 4]]]);
  await assert.rejects(readText('id,no,x,y,z\n1,2,(84.5),36,7\n'), {
    message: /Line 2 is "1,2,\(84.5\),36,7"/,
  });
});

test('XYZ text that lists every cell of a grid is that grid, with its voids', async () => {
  const lines = lattice(2, (x, y) => (x === 1 && y === 1 ? -9999 : x + 3 * y)).map((point) =>
    point.join(' '),
  );
  const { grid } = await readOne(textFile('dem.xyz', lines.join('\n')));
  const heights = Float32Array.of(6, 7, 8, 3, NaN, 5, 0, 1, 2);
  assert.deepEqual(grid, { columns: 3, rows: 3, extent: [-0.5, -0.5, 2.5, 2.5], heights });
  for (const first of ['0.2 0 0', '1 0 0'])
    assert.equal((await readText(lines.with(0, first).join('\n'))).datasets[0].kind, 'points');
});

test('doubtful XYZ text is refused until an option settles it', async () => {
  const pointsOf = async (...input) => [...(await readText(...input)).datasets[0].xyz];
  await assert.rejects(readText('1,20.5,10.5,3\n'), { code: 'terrain-columns-unclear' });
  assert.deepEqual(await pointsOf('1,20.5,10.5,3\n', { columns: [2, 1, 3] }), [10.5, 20.5, 3]);
  await assert.rejects(readText('1,234;5;6\n'), { code: 'terrain-number-unclear' });
  assert.deepEqual(await pointsOf('1,234;5;6\n', { decimalMark: ',' }), [1.234, 5, 6]);
  for (const text of ['x,y,z\n', 'x,y\n1.5,2.5\n'])
    await assert.rejects(readText(text), { code: 'terrain-too-few-columns' });
  await assert.rejects(readText('{"coordinates": [\n1, 2, 3, 4\n]}'), { code: 'terrain-unknown-format' });
});

const landXml = (surface) => `<?xml version="1.0"?>
  <x:LandXML xmlns:x="http://www.landxml.org/schema/LandXML-1.2">
    <x:Units><x:Imperial linearUnit="foot"/></x:Units>
    <x:Surfaces><x:Surface name="Yard">${surface.replace(/<(\/?)/g, '<$1x:')}</x:Surface></x:Surfaces>
  </x:LandXML>`;
const yard = `<Definition><Pnts><P id="10">0 0 1</P><P id="20">0 4 1</P><P id="30">2 4 1</P><P id="7">2 0 1</P></Pnts>
  <Faces><F>10 20 30</F><F i="1">10 30 7</F></Faces></Definition>`;

test('LandXML is northing first, and its invisible faces are no part of the surface', async () => {
  const dataset = await readOne(textFile('yard', landXml(yard)));
  const tin = createTin(dataset.xyz, dataset);
  assert.deepEqual(
    [dataset.name, dataset.metresPerHeightUnit, tin.area, tin.extent],
    ['Yard', 0.3048, 4, [0, 0, 4, 2]],
  );
  assert.deepEqual([tin.elevationAt(3, 1), tin.elevationAt(1, 1)], [1, NaN]);
});

test('LandXML source data make the surface only when it has no faces', async () => {
  const source = `<SourceData><DataPoints><PntList3D>0 0 1 0 4 1 2 4 1</PntList3D></DataPoints>
    <Breaklines><Breakline><PntList3D>0 1 5 1 4 5</PntList3D></Breakline></Breaklines></SourceData>`;
  const dataset = await readOne(textFile('yard', landXml(source)));
  assert.equal(createTin(dataset.xyz, dataset).maxZ, 5);
  const { datasets, problems } = await readText(landXml(source + yard));
  assert.deepEqual([datasets[0].breaklines, problems[0].code], [[], 'terrain-source-lines-unused']);
});

test('columns are found by German and French headings, and by two headings of three', async () => {
  for (const headings of ['Höhe;Hochwert;Rechtswert', 'Cote;Nord;Est', 'DGM;Northing;Easting']) {
    const { datasets } = await readText(`${headings}\n1;20;300\n2;25;310\n3;41;305`);
    assert.deepEqual([...datasets[0].xyz.subarray(0, 3)], [300, 20, 1]);
  }
});

test('heights come before depths, and a code or a number is not taken for them', async () => {
  for (const headings of ['x,y,Depth,Elevation', 'x,y,Code,DGM']) {
    const { datasets } = await readText(`${headings}\n300,20,7,1\n310,25,8,2\n305,41,9,3`);
    assert.deepEqual([...datasets[0].xyz.subarray(0, 3), datasets[0].isDepth], [300, 20, 1, undefined]);
  }
});

test('bad LandXML is refused with its cause', async () => {
  await assert.rejects(readText(landXml(yard).slice(0, -20)), {
    code: 'terrain-file-damaged',
    message: /line \d+/,
  });
  await assert.rejects(readText(landXml(yard.replace('10 20 30', '10 20 31'))), /missing point 31/);
  await assert.rejects(readText(landXml(yard.replace('0 4 1', '0 4'))), /"0 4" is not a northing/);
  await assert.rejects(readText('<LandXML></LandXML>'), { code: 'terrain-no-surface' });
});

test('a TIN survives a trip through LandXML', async () => {
  const tin = createTin(flat(lattice(8, (x, y) => Math.sin(x * y))), {
    breaklines: [
      {
        positions: [
          [0.3, 0.1, 2],
          [7.7, 3.3, 1 / 3],
        ],
      },
    ],
    polygons: [{ type: 'erase', rings: [box(2.5, 4.5, 5.5, 6.5)] }],
  });
  const options = { name: 'Cut & "fill" <é>', crs: 32616, unit: 'us-survey-foot' };
  const dataset = await readOne({ name: 'out.xml', bytes: writeLandXml(tin, options) });
  const copy = createTin(dataset.xyz, dataset);
  const shapes = (tin) =>
    [...tin.triangles()].map(({ vertices }) => vertices.map(String).sort().join(' ')).sort();
  assert.deepEqual([dataset.name, dataset.crs, dataset.metresPerUnit], [options.name, 32616, 1200 / 3937]);
  assert.deepEqual(
    [shapes(copy), copy.countEdgeTypes(), copy.problems],
    [shapes(tin), tin.countEdgeTypes(), []],
  );
});

/** A square of two triangles, the second masked, with a hard diagonal and one enclosing node. */
function esriFolder() {
  const pack = (method, size, values) => {
    const bytes = Buffer.alloc(size * values.length);
    values.forEach((value, i) => bytes[method](value, size * i));
    return bytes;
  };
  const integers = (...values) => pack('writeInt32BE', 4, values);
  const head = Array(25).fill(0);
  const parts = {
    tdenv9: integers(5, 2),
    tnxy: pack('writeDoubleBE', 8, [-99, -99, 0, 0, 0, 2, 2, 2, 2, 0]),
    tnz: pack('writeFloatBE', 4, [-3.4e38, 1, 1, 3, 3]),
    tnod: integers(2, 3, 4, 2, 4, 5),
    tedg: integers(-1, 0, 0, 0, -2, 0),
    teval: integers(5, 1, 4, 0, 1, 5, 4, 0),
    tmsx: integers(...head, 50, 2, 56, 8),
    tmsk: integers(...head, 1, 2, 0, 2, 8, 1, 0, 2, 0b10),
  };
  return Object.entries(parts).map(([part, bytes]) => ({ name: `site\\${part.toUpperCase()}.ADF`, bytes }));
}

test('an Esri TIN keeps its mask and breaklines', async () => {
  const dataset = await readOne(...esriFolder());
  const tin = createTin(dataset.xyz, dataset);
  assert.deepEqual(
    [dataset.name, dataset.crs, tin.nodeCount, tin.area, tin.elevationAt(1.5, 0.5)],
    ['site', undefined, 4, 2, NaN],
  );
  assertNear(tin.elevationAt(0.5, 1.5), 1.5);
  assert.deepEqual(
    tin.breaklines().map(({ type, positions }) => [type, positions.toSorted()]),
    [
      [
        'hard',
        [
          [0, 0, 1],
          [2, 2, 3],
        ],
      ],
    ],
  );
});

test('an Esri TIN with a part missing or cut short names the part', async () => {
  const [header, xy, ...rest] = esriFolder();
  await assert.rejects(readElevation([header, ...rest]), {
    code: 'terrain-part-missing',
    message: /tnxy\.adf/,
  });
  await assert.rejects(
    readElevation([header, { ...xy, bytes: xy.bytes.subarray(8) }, ...rest]),
    /tnxy\.adf has 72 of 80 bytes/,
  );
});
