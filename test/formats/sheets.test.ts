import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { workbookOf } from './samples.js';
import { assertNear, codesOf, graphicsOf, overlayOf, refuses, textOf, unit } from './support.js';

const CODE = 'SFGPUCI----F---';
const rows = [
  ['sidc', 'latitude', 'longitude', 'name', 'direction'],
  [CODE, '50.25', '-10.5', 'Jäger, “1” €', '45.5'],
  ['10061000161211000000', '-33.5', '151.125', '2', ''],
];
const clean = [
  { sidc: CODE, place: [-10.5, 50.25], labels: { uniqueDesignation: 'Jäger, “1” €', direction: '45.5' } },
  { sidc: '10061000161211000000', place: [151.125, -33.5], labels: { uniqueDesignation: '2' } },
];

const joined = (table, separator = ',', end = '\n') =>
  table
    .map((cells) => cells.map((cell) => (cell.includes(separator) ? `"${cell}"` : cell)).join(separator))
    .join(end);
const withCommas = rows.map((cells) => cells.map((cell) => cell.replace('.', ',')));
const essence = ({ overlay }) =>
  overlay.graphics.map(({ sidc, geometry, labels }) => ({ sidc, place: geometry.coordinates, labels }));
const windows1252 = (text) =>
  Buffer.from(text.replace('“', '\x93').replace('”', '\x94').replace('€', '\x80'), 'latin1');
const placesIn = async (text, options = {}) =>
  (await graphicsOf(text, options)).map(({ geometry }) => geometry.coordinates);
const whereAndWhat = ({ problems }) => problems.map(({ code, params }) => [params.row, code]);

describe('a sheet gives the same result as a clean one when saved with', () => {
  const variants = {
    commas: joined(rows),
    semicolons: joined(rows, ';'),
    tabs: joined(rows, '\t'),
    'decimal commas and semicolons': joined(withCommas, ';'),
    'decimal commas in quotes': joined(withCommas),
    'a byte order mark': Buffer.from(`\ufeff${joined(rows)}`),
    'UTF-16': Buffer.from(`\ufeff${joined(rows, '\t', '\r\n')}`, 'utf16le'),
    'UTF-16 without a mark, high byte first': Buffer.from(joined(rows), 'utf16le').swap16(),
    'Windows-1252': windows1252(joined(rows, ';')),
    'carriage returns': joined(rows, ',', '\r'),
    'mixed line ends': joined(rows).replace('\n', '\r\n'),
    'titles and blank rows': `Order of battle, day 1;;;;\nUnit: 3 Bde\n\n${joined(rows, ';', '\n;;;;\n')}\n\n`,
    'Excel’s hint': `sep=;\n${joined(rows, ';')}`,
    'other headers': joined([
      ['Symbol ID', 'LAT (°N)', 'Long_WGS84', 'Unit Name', 'HEADING'],
      ...rows.slice(1),
    ]),
    'x and y': joined([['Code', 'Y', 'X', 'T', 'Q'], ...rows.slice(1)]),
    'stray spaces': joined(rows)
      .replace(/,(?! )/g, ' , ')
      .replaceAll('\n', ' \n '),
    'repeated headers': joined([rows[0], rows[1], rows[0], rows[2]]),
    'protected codes': joined(rows, ';').replace(/1006\d+/, '="$&"'),
    'a workbook': workbookOf({
      Units: [
        ['Title'],
        [],
        rows[0],
        [CODE, 50.25, -10.5, rows[1][3], 45.5],
        [rows[2][0], -33.5, 151.125, 2],
      ],
    }),
  };
  for (const [name, source] of Object.entries(variants)) {
    it(name, async () => {
      const read = await readOverlay(source, { name: 'misnamed.kml' });
      const reported = name === 'Windows-1252' ? ['assumed-encoding'] : [];
      assert.deepEqual([essence(read), read.problems.map(({ code }) => code)], [clean, reported]);
    });
  }
});

describe('a row’s position', () => {
  const forms = {
    MGRS: ['MGRS', '32U NB 12350 45650'],
    UTM: ['UTM', '32U 512350 5645650'],
    'UTM without spaces': ['UTM', '32U5123505645650'],
    'UTM in three columns': ['Zone;Easting;Northing', '32U;512 350;5.645.650,0'],
    'DMS in one cell': ['Position', `50°57'44.37"N 9°10'33.10"E`],
    'DMS in two': ['Lat;Lon', '50 57 44,37 N;9 10 33,10 E'],
    'signed minutes': ['Lat;Lon', '+50 57.7395;9 10.5516'],
    'a labelled pair': ['Lon/Lat', '9.17586, 50.962325'],
    'well-known text': ['WKT', 'POINT(9.17586 50.962325)'],
    'metres with their system': ['X;Y;EPSG', '512350;5645650;32632'],
    'an unnamed column': ['Wo', '32UNB1235045650'],
  };
  for (const [name, [headers, cells]] of Object.entries(forms)) {
    it(`may be ${name}`, async () => {
      const read = await readOverlay(`sidc;${headers}\n${CODE};${cells}`);
      assert.deepEqual(read.problems, []);
      assertNear(essence(read)[0].place, [9.17586, 50.962325], 1e-5);
    });
  }

  it('is found in pasted cells that have no headers', async () => {
    assert.equal((await placesIn(`${CODE}\t32UNB123456\tA\n${CODE}\t32UNB124456\tB`)).length, 2);
  });

  it('is never 0 for want of a value, and each row that has none is named', async () => {
    const cells = ['50,', ',', '0,0', '120.5,35', '5645650,512350', 'north,east', '50,190', '50,5,10,5'];
    const read = await readOverlay(
      `Title\n\nsidc,lat,lon\n${cells.map((pair) => `${CODE},${pair}`).join('\n')}`,
    );
    assert.deepEqual(
      essence(read).map(({ place }) => place),
      [[0, 0]],
    );
    assert.deepEqual(whereAndWhat(read), [
      [4, 'half-position'],
      [5, 'no-position'],
      [7, 'swapped-axes'],
      [8, 'not-degrees'],
      [9, 'unreadable-position'],
      [10, 'off-globe'],
      [11, 'extra-cells'],
    ]);
    assert.deepEqual(read.tally, { placed: 1, attention: 7 });
    assert.match(read.problems[2].message, /^Row 7: Latitude 120.5 .* swapped/);
  });

  it('is kept as text, undrawn, when asked', async () => {
    const [{ geometry, properties }] = await graphicsOf(`sidc,lat,lon\n${CODE},50,`, { keepUnplaced: true });
    assert.deepEqual([geometry, properties], [null, { lat: '50' }]);
  });

  it('follows the user’s choice of columns, order and system', async () => {
    assert.deepEqual(await placesIn('lat,lon\n120.5,35', { swapAxes: true }), [[120.5, 35]]);
    await refuses('a,b\n50.5,10.5', 'no-position-column', /Its columns are: a, b/);
    assert.deepEqual(await placesIn('a,b\n50.5,10.5', { columns: { a: 'latitude', 1: 'longitude' } }), [
      [10.5, 50.5],
    ]);
    assert.deepEqual(codesOf(await readOverlay('Easting,Northing\n80,45')), ['not-degrees']);
    assertNear((await placesIn('Easting,Northing\n512350,5645650', { crs: 32632 }))[0], [9.17586, 50.962325]);
    assert.deepEqual(codesOf(await readOverlay('x;y\n512,350;5645650', { crs: 32632 })), [
      'ambiguous-number',
    ]);
  });

  it('in one cell has its latitude first, with a warning, unless the numbers show otherwise', async () => {
    const doubtful = await readOverlay(`sidc;position\n${CODE};50.5, 10.5`);
    assert.deepEqual([essence(doubtful)[0].place, codesOf(doubtful)], [[10.5, 50.5], ['assumed-order']]);
    const sure = await readOverlay(`sidc;location\n${CODE};-117.5,35.5\n${CODE};-116.5,35.5`);
    assert.deepEqual([essence(sure)[0].place, sure.problems], [[-117.5, 35.5], []]);
  });

  it('takes S for a band only where other rows have bands', async () => {
    assert.deepEqual(codesOf(await readOverlay(`sidc,utm\n${CODE},10S 602136 4129675`)), [
      'coordinate-band-or-hemisphere',
    ]);
    assert.ok((await placesIn('utm\n10S 602136 4129675\n32U 512350 5645650'))[0][1] > 0);
  });

  it('is flagged when two columns disagree', async () => {
    const read = await readOverlay(
      `sidc,lat,lon,mgrs\n${CODE},50.962325,9.17586,32UNB123456\n${CODE},51,9,32UNB123456\n${CODE},,,32UNB124456`,
    );
    assert.deepEqual([read.tally.placed, whereAndWhat(read)], [3, [[3, 'positions-differ']]]);
  });

  it('is the centre of its grid square, which comes back as it was typed', async () => {
    const { overlay } = await readOverlay(`sidc,mgrs\n${CODE},32UNB123456`);
    assertNear(overlay.graphics[0].geometry.coordinates, [9.17586, 50.962325]);
    for (const options of [{}, { notation: 'mgrs' }, { notation: 'mgrs', precision: 100 }]) {
      const written = await writeOverlay(overlay, 'csv', options);
      assert.match(textOf(written), /,32UNB123456\r\n$/);
      assert.deepEqual(written.problems, []);
    }
    assert.deepEqual(codesOf(await writeOverlay(overlay, 'csv', { notation: 'mgrs', precision: 1000 })), [
      'loses-precision',
    ]);
  });

  it('may be shared by five rows, which then stand apart on leaders', async () => {
    const graphics = await graphicsOf(`sidc,mgrs\n${`${CODE},32UNB123456\n`.repeat(5)}`);
    assert.equal(new Set(graphics.map(({ geometry }) => String(geometry.coordinates))).size, 1);
    assert.equal(new Set(graphics.map(({ parameters }) => String(parameters.leader))).size, 5);
  });
});

describe('a row’s symbol', () => {
  const symbolOf = async (headers, cells) => {
    const read = await readOverlay(`lat;lon;${headers}\n50;10;${cells}`);
    return [read.overlay.graphics[0].sidc, ...codesOf(read)];
  };
  const cases = [
    ['Type;Side;Echelon', 'mech inf;Blue;Bn', 'SFGPUCIZ---F---'],
    ['Type;Side;Echelon', 'ｍｅｃｈ ｉｎｆ;Ｂｌｕｅ;Ｂｎ', 'SFGPUCIZ---F---'],
    ['Unit type;Affiliation;Size', 'Tank;ENEMY;Company/Battery/Troop', 'SHGPUCA----E---'],
    ['Type;Side', 'tank;suspect', 'SSGPEVAT-------'],
    ['Symbol', 'hostile recon brigade HQ', 'SHGPUCR---AH---'],
    ['SymbolName', 'Infantry Motorized F~Battalion/Squadron~Headquarters', 'SFGPUCIM--AF---'],
    ['Type;Side;Status', 'Artillery;neutral;planned', 'SNGAUCF--------'],
    ['SIDC;Side', 'S*G*UCI---;red', 'SHGPUCI--------'],
    ['SIDC;Side', `${CODE};red`, CODE, 'sides-differ'],
    ['Type', 'Infantry', 'SUGPUCI--------', 'no-side'],
    ['Type;Side', 'Site;Blue', 'SFGP-----------', 'unknown-symbol'],
    ['Type;Side', 'Air;Blue', 'SFGP-----------', 'unknown-symbol'],
    [
      'Type;Side;Echelon',
      'Infantry;Mauve;Horde',
      'SUGPUCI--------',
      'unknown-affiliation',
      'unknown-echelon',
    ],
    ['SIDC', '', 'SUGP-----------', 'no-sidc'],
    ['SIDC', 'SFGPXXXX', 'SFGPXXXX', 'invalid-sidc'],
    ['SIDC', '1.0031E+19', 'SUGP-----------', 'rounded-sidc'],
    ['SIDC', '1,00310E+19', 'SUGP-----------', 'rounded-sidc'],
  ];
  for (const [headers, cells, ...expected] of cases)
    it(`from ${headers} “${cells}” is ${expected.join(', ')}`, async () =>
      assert.deepEqual(await symbolOf(headers, cells), expected));

  it('is not guessed from a workbook’s number, which has lost digits', async () => {
    const read = await readOverlay(
      workbookOf({
        A: [
          ['sidc', 'lat', 'lon'],
          [{ xml: '><v>10031000161211000000</v>' }, 50, 10],
        ],
      }),
    );
    assert.equal(read.overlay.graphics[0].sidc, 'SUGP-----------');
    assert.match(
      read.problems[0].message,
      /^Row 2: A spreadsheet has turned its code into the number .* 15 digits/,
    );
  });

  it('keeps the words that its code does not say', async () => {
    const [{ properties }] = await graphicsOf('lat,lon,type,side,strength\n50,10,Space marines,Blue,12');
    assert.deepEqual(properties, { type: 'Space marines', strength: '12' });
  });
});

describe('a sheet', () => {
  it('does not place its row of totals', async () => {
    const read = await readOverlay(`name,sidc,lat,lon\nA,${CODE},1,1\nTotal,,1,1`);
    assert.deepEqual([read.tally.placed, whereAndWhat(read)], [1, [[3, 'total-row']]]);
  });

  it('loses no row to a stray quote', async () => {
    const graphics = await graphicsOf(
      'lat,lon,name\n1,1,"two\nlines"\n2,2,"A" Coy\n3,3,"B, C"\n4,4,"open\n5,5,E',
    );
    assert.deepEqual(
      graphics.map(({ labels }) => labels.uniqueDesignation),
      ['two\nlines', '"A" Coy', 'B, C', '"open', 'E'],
    );
  });

  it('puts its rows on the layers that they name, and flags a repeated id', async () => {
    const read = await readOverlay(`id,layer,sidc,lat,lon\na,Blue,${CODE},1,1\na,Red,${CODE},2,2`);
    assert.deepEqual(
      read.overlay.layers.map(({ name }) => name),
      ['Blue', 'Red'],
    );
    assert.deepEqual(whereAndWhat(read), [[3, 'duplicate-id']]);
  });

  it('of a workbook is the first with positions, unless another is asked for', async () => {
    const extras = [
      { xml: ' s="1"><v>45292.5</v>' },
      { xml: ' t="inlineStr"><is><r><t>A</t></r><r><t>B</t></r></is>' },
      { xml: ' t="str"><f>1+1</f><v>two</v>' },
    ];
    const book = workbookOf({
      Notes: [['Read me']],
      Blue: [
        ['lat', 'lon', 'Seen', 'Rich', 'Sum'],
        [1, 2, ...extras],
      ],
      Red: [
        ['lat', 'lon'],
        [3, 4],
      ],
    });
    const read = await readOverlay(book);
    assert.deepEqual(read.overlay.graphics[0].properties, {
      Seen: '2024-01-01T12:00:00',
      Rich: 'AB',
      Sum: 'two',
    });
    assert.equal(read.problems[0].message, 'Only “Blue” is read. The file also holds: Notes, Red.');
    assert.deepEqual(await placesIn(book, { part: 'Red' }), [[4, 3]]);
  });

  it('that we write has no cell that a spreadsheet would run, and reads back as it was', async () => {
    const texts = ['=1+1', '+49', '-x', '@SUM(A1)', "'=quoted", '\t=tab', 'a;=1', "'plain", '--', ' spaced '];
    const overlay = overlayOf(
      texts.map((text) =>
        unit({ id: text, labels: { uniqueDesignation: text }, properties: { [texts[0]]: text } }),
      ),
    );
    const written = await writeOverlay(overlay, 'csv');
    assert.doesNotMatch(textOf(written), /(^|,)"?[=+\-@\t]/m);
    assert.match(textOf(written), /,"a;=1",/);
    const graphics = await graphicsOf(written.bytes);
    assert.deepEqual(
      graphics.map(({ id, labels, properties }) => [id, labels.uniqueDesignation, properties[texts[0]]]),
      texts.map((text) => [text, text, text]),
    );
  });

  it('that we write can shield number codes from rounding', async () => {
    const overlay = overlayOf([unit({ sidc: '10031000161211000000' })]);
    assert.deepEqual(codesOf(await writeOverlay(overlay, 'csv')), ['loses-long-codes']);
    const written = await writeOverlay(overlay, 'csv', { protectCodes: true });
    assert.deepEqual(
      [written.problems, (await graphicsOf(written.bytes))[0].sidc],
      [[], '10031000161211000000'],
    );
  });
});
