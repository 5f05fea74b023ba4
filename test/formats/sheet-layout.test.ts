import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { readOverlay } from '../../src/formats/index.js';
import { escapeXml } from '../../src/text/xml-text.js';
import { workbookFiles } from './samples.js';
import { assertNear, codesOf, refuses, zipOf } from './support.js';

const CODE = 'SFGPUCI----E---';
const summaryOf = ({ overlay }) =>
  overlay.graphics.map(({ labels, geometry }) => [labels.uniqueDesignation, ...geometry.coordinates]);
const read = (lines, options = {}) => readOverlay(lines.join('\n').replaceAll('#', CODE), options);

describe('a sheet with several tables', () => {
  const lines = [
    'Name,SIDC,Lat,Lon',
    'A,#,50.1,10.1',
    '',
    'Enemy forces',
    'SIDC,Lon (W),Lat,Unit,Elevation (ft)',
    '#,10.2,50.2,B,1000',
  ];

  it('reads each by its own headers', async () => {
    const result = await read(lines);
    assert.deepEqual(
      [summaryOf(result), result.problems],
      [
        [
          ['A', 10.1, 50.1],
          ['B', -10.2, 50.2, 304.8],
        ],
        [],
      ],
    );
  });

  it('needs no blank row between them, and may go back to the first headers', async () => {
    const result = await read([
      lines[0],
      lines[1],
      'Name,SIDC,Lon,Lat',
      'B,#,10.2,50.2',
      lines[0],
      'C,#,50.3,10.3',
    ]);
    assert.deepEqual(
      [summaryOf(result), result.problems],
      [
        [
          ['A', 10.1, 50.1],
          ['B', 10.2, 50.2],
          ['C', 10.3, 50.3],
        ],
        [],
      ],
    );
  });

  it('is refused if they are too many', () =>
    refuses('Lat,Lon\n1.5,2.5\nLon,Lat\n1.5,2.5\n'.repeat(501), 'too-many-tables'));

  it('takes a chosen role for a column of any of them', async () => {
    const result = await read(lines, { columns: { 'Elevation (ft)': 'ignore' } });
    assert.deepEqual(summaryOf(result)[1], ['B', -10.2, 50.2]);
  });
});

describe('headers in two rows', () => {
  const sheets = {
    'parts below an axis': [
      'Name,SIDC,Latitude,,,Longitude,,',
      ',,Deg,Min,Sec,Deg,Min,Sec',
      'A,#,50,30,0,-10,15,0',
    ],
    'parts as letters': [
      'Name,SIDC,Latitude,,,,Longitude,,,',
      ',,D,M,S,N/S,D,M,S,E/W',
      'A,#,50,30,0,N,10,15,0,W',
    ],
    'units below the names': ['Name,SIDC,Lat,Lon', ',,°N,°W', 'A,#,50.5,10.25'],
    'units of which some are unknown': [
      'Name,SIDC,Lat,Lon,Fuel',
      '-,-,(deg),(deg W),litres',
      'A,#,50.5,10.25,3',
    ],
    'names below a group': ['Name,SIDC,Position,', ',,Lat,Lon', 'A,#,50.5,-10.25'],
  };
  for (const [name, lines] of Object.entries(sheets)) {
    it(`may have ${name}`, async () => {
      const result = await read(lines);
      assert.deepEqual([summaryOf(result), result.problems], [[['A', -10.25, 50.5]], []]);
    });
  }
});

describe('a sheet in text', () => {
  it('loses no row between lone quotes', async () => {
    const rows = [
      'A,#,50.1,10.1,"',
      'B,#,50.2,10.2,x',
      'C,#,50.3,10.3,"',
      'D,#,50.4,10.4,"two',
      'lines, 1.5"',
      'E,#,50.5,10.5,"',
    ];
    for (const length of [3, 5, 6]) {
      const { overlay, problems } = await read(['Name,SIDC,Lat,Lon,Remarks', ...rows.slice(0, length)]);
      const remarks = ['"', 'x', '"', 'two\nlines, 1.5', '"'].slice(0, Math.max(3, length - 1));
      assert.deepEqual([overlay.graphics.map(({ labels }) => labels.staffComments), problems], [remarks, []]);
    }
  });

  it('leaves out totals in any of its languages', async () => {
    const totals = ['Total (2 units)', 'Zwischensumme', 'Gesamtergebnis', 'Sous-total', 'Blue Total'];
    const result = await read([
      'Name,SIDC,Lat,Lon',
      'Total Force,#,30,10',
      ...totals.map((name) => `${name},,2,2`),
    ]);
    assert.deepEqual([result.tally.placed, codesOf(result)], [1, totals.map(() => 'total-row')]);
  });

  it('keeps a place with the name of a total, but no sum or mean', async () => {
    const places = ['Name,Lat,Lon', 'Verdun,49.2,5.4', 'Arras,50.3,2.8'];
    const isKept = async (lines) => !codesOf(await read(lines)).includes('total-row');
    assert.ok(await isKept([...places, 'Somme,50.0,2.7']));
    assert.ok(await isKept(['Name,MGRS', 'Arras,31UDR850700', 'Somme,31UDR780380']));
    for (const total of ['Somme,99.5,8.2', 'Moyenne,49.75,4.1', 'Total,2,2', 'Total,,'])
      assert.equal(await isKept([...places, total]), false, total);
  });

  it('does not judge a column by its total, also in our own CSV', async () => {
    for (const lines of [
      ['Name,SIDC,Lat,Lon', 'A,#,50.3,10.1', 'B,#,51.3,10.1', 'Total,,101.6,20.2'],
      ['id,layer,kind,sidc,longitude,latitude', 'a,L,unit,#,10.1,50.3', 'Total,,,,10.1,50.3'],
    ]) {
      const result = await read(lines);
      assert.deepEqual(codesOf(result), ['total-row']);
      assert.deepEqual(result.overlay.graphics[0].geometry.coordinates, [10.1, 50.3]);
    }
  });

  it('counts a line end once where it lies across two pieces of the text', async () => {
    const start = `Name,SIDC,Lat,Lon,Extra\r\nA,${CODE},50,10,`.padEnd(65_535, 'x');
    const { problems } = await readOverlay(Buffer.from(`${start}\r\nB,${CODE},,\r\n`));
    assert.deepEqual(
      problems.map(({ params }) => params.row),
      [3],
    );
  });

  it('reads full-width figures with their minutes, hemisphere and unit', async () => {
    const result = await read([
      'Name,SIDC,Lat Deg,Lat Min,Lon (W),Elevation',
      'A,#,５０,３０,１０．５,１０００ ft',
    ]);
    assert.deepEqual([summaryOf(result), result.problems], [[['A', -10.5, 50.5, 304.8]], []]);
  });
});

describe('a workbook', () => {
  const SHEET = 'xl/worksheets/s0.xml';
  const workbook = (rows, edit = (xml) => xml, patterns = []) => {
    const files = workbookFiles({ Units: rows });
    const formats = patterns.map(
      (pattern, index) => `<numFmt numFmtId="${164 + index}" formatCode="${escapeXml(pattern)}"/>`,
    );
    const styles = patterns.map((_, index) => `<xf numFmtId="${164 + index}"/>`);
    return zipOf({
      ...files,
      [SHEET]: edit(files[SHEET]),
      'xl/styles.xml': `<styleSheet><numFmts>${formats.join('')}</numFmts><cellXfs><xf numFmtId="0"/>${styles.join('')}</cellXfs></styleSheet>`,
    });
  };
  const styled = (value, style = 1) => ({ xml: ` s="${style}"><v>${value}</v>` });

  it('gives its visible sheet as it is shown, and a hidden one on request', async () => {
    const bytes = readFileSync(new URL('../fixtures/sheets/hidden-sheet.xlsx', import.meta.url));
    const [current, degrees] = (await readOverlay(bytes)).overlay.graphics;
    assert.deepEqual(current.labels, {
      uniqueDesignation: 'CURRENT',
      dtg: '151200ZMAR23',
      higherFormation: '007',
    });
    assert.deepEqual(current.properties, { Seen: '2023-03-15', Strength: '85%' });
    assert.deepEqual(degrees.geometry.coordinates, [10.25, 50.5]);
    assert.equal(summaryOf(await readOverlay(bytes, { part: 'Old' }))[0][0], 'OLD');
  });

  const formats = [
    ['[h]°mm\\\'ss\\"', 33.4501 / 24, 33.4501],
    ['[h]:mm:ss', 33.45 / 24, 33.45],
    ['[hh]"° "mm"\' "ss.0" S"', 33.45 / 24, -33.45],
    ['00\\°00\\\'00\\"', 332700, 33.45],
    ['0.0"°S"', 33.45, -33.45],
    ['0.0"°N";0.0"°S"', -33.45, -33.45],
    ['0.00°', -33.456, -33.456],
    ['#,##0.00;[Red]\\-#,##0.00', -33.456, -33.456],
  ];
  for (const [pattern, stored, latitude] of formats) {
    it(`reads ${stored} under the format ${pattern} as latitude ${latitude}`, async () => {
      const result = await readOverlay(
        workbook(
          [
            ['sidc', 'lat', 'lon'],
            [CODE, styled(stored), 10],
          ],
          undefined,
          [pattern],
        ),
      );
      assert.deepEqual(result.problems, []);
      assertNear(result.overlay.graphics[0].geometry.coordinates, [10, latitude], 1e-8);
    });
  }

  it('honours a unit in a format, and never doubts the point in its own numbers', async () => {
    const rows = [
      ['name', 'sidc', 'lat', 'lon', 'elevation'],
      ['A', CODE, 50, 10, styled(1000)],
      ['B', CODE, 51, 10, 1.125],
    ];
    const result = await readOverlay(workbook(rows, undefined, ['#,##0" ft"']));
    assert.deepEqual(
      [summaryOf(result), result.problems],
      [
        [
          ['A', 10, 50, 304.8],
          ['B', 10, 51, 1.125],
        ],
        [],
      ],
    );
  });

  it('gives a merged cell to each of its rows', async () => {
    const rows = [
      ['parent', 'sidc', 'lat', 'lon'],
      ['3 Bde', CODE, 50, 10],
      [undefined, CODE, 51, 10],
      [undefined, CODE, 52, 10],
    ];
    const merge = (xml) => xml.replace('</sheetData>', '$&<mergeCells><mergeCell ref="A2:A3"/></mergeCells>');
    const { graphics } = (await readOverlay(workbook(rows, merge))).overlay;
    assert.deepEqual(
      graphics.map(({ labels }) => labels?.higherFormation),
      ['3 Bde', '3 Bde', undefined],
    );
  });

  it('asks about hidden rows, and prefers a visible column to a hidden one', async () => {
    const rows = [
      ['name', 'sidc', 'latitude', 'lat', 'lon'],
      ['A', CODE, 1, 50, 10],
      ['B', CODE, 2, 51, 10],
    ];
    const hide = (xml) =>
      xml
        .replace('<sheetData>', '<cols><col min="3" max="3" hidden="1"/></cols>$&')
        .replace('<row r="3"', '$& hidden="1"');
    const open = await readOverlay(workbook(rows, hide));
    assert.deepEqual(
      [summaryOf(open), codesOf(open)],
      [
        [
          ['A', 10, 50],
          ['B', 10, 51],
        ],
        ['hidden-rows', 'hidden-columns'],
      ],
    );
    const answered = await readOverlay(workbook(rows, hide), {
      answers: { 'hidden-rows': 'skip' },
      columns: { latitude: 'ignore' },
    });
    assert.deepEqual([summaryOf(answered), answered.problems], [[['A', 10, 50]], []]);
  });
});
