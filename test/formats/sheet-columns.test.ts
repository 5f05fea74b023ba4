import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readOverlay } from '../../src/formats/index.js';
import { assertNear, codesOf, refuses } from './support.js';

const CODE = 'SFGPUCI----E---';

/** Reads lines whose cells are divided by semicolons, with a code in front of each. */
const read = ([headers, ...rows], options = {}) =>
  readOverlay([`SIDC;${headers}`, ...rows.map((row) => `${CODE};${row}`)].join('\n'), options);
const placesOf = ({ overlay }) => overlay.graphics.map(({ geometry }) => geometry.coordinates);
const labelsOf = ({ overlay }, field) => overlay.graphics.map(({ labels }) => labels?.[field]);

function eachIsAt(place, sheets, options = {}) {
  for (const lines of sheets) {
    it(lines.join(' / '), async () => {
      const result = await read(lines, options);
      assert.deepEqual(result.problems, []);
      assertNear(placesOf(result)[0], place, 2e-5);
      assert.equal(result.overlay.graphics[0].properties, undefined);
    });
  }
}

describe('a position in the north-east', () => {
  eachIsAt(
    [10.758333, 50.962222],
    [
      ['Lat Deg;Lat Min;Lat Sec;Lon Deg;Lon Min;Lon Sec', '50;57;44;10;45;30'],
      ['Lon Sec;Lat Sec;Lon Min;Lat Min;Lon Deg;Lat Deg', '30;44;45;57;10;50'],
      ['lat_s;lat_m;lat_d;long_s;long_m;long_d', '44;57;50;30;45;10'],
      ['LATD;LATM;LATS;LOND;LONM;LONS', '50;57;44;10;45;30'],
      ['LatDegrees;LatMinutes;LongDegrees;LongMinutes', '50;57,7333;10;45,5'],
      [`Lat °;Lat ';Lat '';Lon °;Lon ';Lon ''`, '50;57;44;10;45;30'],
      ['Latitude;Min;Sec;Longitude;Min;Sec', '50;57;44;10;45;30'],
      ['Latitude;;;Longitude;;;Name', '50;57;44;10;45;30;A'],
      [
        'Breite Grad;Breite Minuten;Breite Sekunden;Länge Grad;Länge Minuten;Länge Sekunden',
        '50;57;44;10;45;30',
      ],
      ['Breite;Länge', '50°57′44″N;10°45′30″O'],
      ['Nördl. Breite;Östl. Länge', '50,962222;10,758333'],
      ['Breite;N/S;Länge;O/W', '50,962222;N;10,758333;O'],
      ['Lat (N/S);Lon (+E/-W)', '50.962222;10.758333'],
      ['Lat;Lon (west is negative)', '50.962222;10.758333'],
      ['Lat (N+ S-);Lon (E+ W-)', '50.962222;10.758333'],
      ['Lat (N=+ S=-);Lon (- = W)', '50.962222;10.758333'],
      ['Lat (N or S);Lon (E or W)', '50.962222;10.758333'],
      ['Lat (S<0);Lon (W = -ve)', '50.962222;10.758333'],
      ['Latitude(s);Longitude(s)', '50.962222;10.758333'],
      ['Lat (D M S);Lon (D:M:S)', '50 57 44;10:45:30'],
      [`Lat (d°m's'');Lon (deg min s)`, '50 57 44;10 45 30'],
      ['Deg N;Min N;Deg E;Min E', '50;57.7333;10;45.5'],
      ['Latitude (y);Longitude (x)', '50.962222;10.758333'],
      ['Location', 'POINT(10.758333 50.962222)'],
      ['Lat;Min;Sec;Lon;Min;Sec', '50.0;57.0;4.4E+01;10;４５;30'],
      ['North;East', '50.962222;10.758333'],
      ['N;E', '50.962222;10.758333'],
      ['Lat (DDMMSS);Lon (DDDMMSS)', '505744;0104530'],
      ['Lat DDMM.mm;Lon DDDMM.mm', '5057.7333;01045.5'],
      ['Lat (DD.MMSS);Lon (DD.MMSS)', '50.5744;10.453'],
      ['latitudeE7;longitudeE7', '509622220;107583330'],
      ['lat_rad;lon_rad', '0.8894586;0.1877683'],
      ['Latitude (gon);Longitude (gon)', '56.624691;11.953703'],
      ['Location', '[10.758333,50.962222]'],
      ['Lon/Lat', `10°45'30" 50°57'44"`],
      ['Koordinaten;Einheit', `50°57'44"N 10°45'30"O;A`],
    ],
  );
});

describe('a position in the south-west', () => {
  eachIsAt(
    [-70.66, -33.45],
    [
      ['Lat (S);Lon (W)', '33.45;70.66'],
      ['Latitude South;Longitude West', '33.45;70.66'],
      ['lat_s;lon_w', '33.45;70.66'],
      ['South;West', '33.45;70.66'],
      ['°S;°W', '33.45;70.66'],
      ['Lat;West', '-33.45;70.66'],
      ['Lat;Lon (+W/-E)', '-33.45;70.66'],
      ['Lat (positive south);Lon (W+ E-)', '33.45;70.66'],
      ['Lat-S;Lon-W', '33.45;70.66'],
      ['Y (°S);X (°W)', '33.45;70.66'],
      ['Südl. Breite;Westl. Länge', '33,45;70,66'],
      ['Latitude sud;Longitude ouest', '33,45;70,66'],
      ['Nom;Latitude (S);Longitude (O)', 'A;33,45;70,66'],
      ['Lat (S);Lon (W)', `33°27';70°39'36"`],
      ['Lat (N);Lon (E)', '33.45 S;70.66 W'],
      ['Lat;N/S;Lon;E/W', '33.45;S;70.66;W'],
      ['Lat;N/S;Lon;E/W', '-33.45;S;-70.66;W'],
      ['GPSLatitude;GPSLatitudeRef;GPSLongitude;GPSLongitudeRef', '33.45;S;70.66;W'],
      ['NS;Lat;EW;Lon', 's;33.45;w;70.66'],
      ['Lat;Direction;Lon;Direction', '33.45;South;70.66;West'],
      ['Lat Hem;Lon Hem;Lat;Lon', 'S;W;33.45;70.66'],
      ['Lat;Lon;Hemisphere', '33.45;70.66;SW'],
      ['Latitude;N/S;Longitude;E/O', '33,45;S;70,66;O'],
      ['Lat;Min;Sec;;Lon;Min;Sec;;Name', '33;27;0;S;70;39;36;W;A'],
      ['Lat Deg;Lat Min;Lon Deg;Lon Min', '-33;27;-70;-39.6'],
      ['Lat (ddmm.mm);N/S;Lon (dddmm.mm);E/W', '3327.00;S;07039.60;W'],
    ],
  );

  it('keeps the sign of less than a degree', async () => {
    assert.deepEqual(placesOf(await read(['Lat Deg;Lat Min;Lon Deg;Lon Min', '51;30;-0;7.5'])), [
      [-0.125, 51.5],
    ]);
  });

  it('is not made by a heading or a sector beside the longitude', async () => {
    const result = await read(['Lat;Lon;Direction;Sector', '50.5;10.5;W;W']);
    assert.deepEqual([placesOf(result), labelsOf(result, 'direction')], [[[10.5, 50.5]], ['270']]);
    assert.deepEqual(
      result.problems.map(({ params }) => params.columns),
      ['Sector'],
    );
  });

  it('is flagged where a row contradicts itself or lacks its letter', async () => {
    const result = await read(
      ['Lat;Min;N/S;Lon;E/W', '33;30;S;70;W', '-33;30;N;70;W', '33;61;S;70;W', '33;30;;70;W', '33;30;S;70;X'],
      { keepUnplaced: true },
    );
    assert.deepEqual(codesOf(result), [
      'coordinate-sign-and-letter',
      'coordinate-sixty',
      'empty-hemisphere',
      'unreadable-position',
    ]);
    assert.deepEqual(result.overlay.graphics[2].properties, {
      Lat: '33',
      Min: '61',
      'N/S': 'S',
      Lon: '70',
      'E/W': 'W',
    });
  });
});

describe('a header that speaks of the south or the west', () => {
  for (const headers of [
    'Lat;Lon (w/ sign)',
    'Latitude (sur carte);Longitude',
    'Lat (South Korea);Lon',
    'Lat;Lon (West Bank)',
    'Lat (use - for South);Lon',
    'Breite (Süd mit Minus);Länge',
    'South Lat;South Lon',
    'Lat;Longitude - West',
    'Lat;Lon (east negative)',
  ]) {
    it(`is asked about, and reverses nothing, in ${headers}`, async () => {
      const result = await read([headers, '50.1;10.1']);
      assert.deepEqual(placesOf(result), [[10.1, 50.1]]);
      assert.deepEqual(
        result.decisions.questions.map(({ kind, isAssumed }) => [kind, isAssumed]),
        [['positive', true]],
      );
    });
  }

  it('can be overruled either way', async () => {
    const lines = ['Lat (S);Longitude - West', '50.1;10.1'];
    assert.deepEqual(
      (await read(lines)).decisions.questions.map(({ id, answer, isAssumed }) => [id, answer, isAssumed]),
      [
        ['positive:Lat (S)', 'south', false],
        ['positive:Longitude - West', 'east', true],
      ],
    );
    const answers = { 'positive:Lat (S)': 'north', 'positive:Longitude - West': 'west' };
    assert.deepEqual(placesOf(await read(lines, { answers })), [[-10.1, 50.1]]);
  });

  for (const [header, cell] of [
    ['Sector (North/South)', 'South'],
    ['Bank (east/west)', 'West'],
    ['Facing (N/S/E/W)', 'W'],
    ['Direction (N/E/S/W)', 'SW'],
    ['Wind N/S', 'S'],
  ]) {
    it(`gives no hemisphere in ${header}`, async () => {
      const result = await read([`Lat;Lon;${header}`, `50.1;10.1;${cell}`]);
      const [{ properties, labels }] = result.overlay.graphics;
      assert.deepEqual(placesOf(result), [[10.1, 50.1]]);
      assert.equal(properties?.[header] ?? labels.direction, { SW: '225', W: '270' }[cell] ?? cell);
    });
  }
});

describe('a column that only looks as if it completes another', () => {
  const cases = [
    ['Lat;Lon;Minutes', '50;10;45'],
    ['Lat;Lon;M', '50;10;3'],
    ['Lat;Lon;Lat_min;Lat_max;Lon_min;Lon_max', '50;10;49;51;9;11'],
    ['Lat;Lon;East/West', '50;10;West'],
    ['Lat;Lon;Elevation;State', '50;10;40;FL', 40],
    ['Lat;Lon;Elevation;Civ/Mil', '50;10;700;M', 700],
  ];
  for (const [headers, row, ...height] of cases) {
    it(`changes nothing, and is flagged, in ${headers}`, async () => {
      const result = await read([headers, row]);
      assert.deepEqual([placesOf(result), codesOf(result)], [[[10, 50, ...height]], ['unused-columns']]);
    });
  }

  it('does not take the place of a grid reference', async () => {
    for (const lines of [
      ['MGRS;S;W', '32UNB123456;3;4'],
      ['Room;Where', 'CAMP 10 10;32UNB123456'],
    ])
      assertNear(placesOf(await read(lines))[0], [9.17586, 50.962325]);
  });
});

describe('an odd cell in a column of positions', () => {
  it('does not turn the order of the others', async () => {
    const result = await read([
      'Position',
      '50.5, 10.2',
      '50.6, 10.3',
      '50.7, 10.1',
      '50.8, 10.4',
      '150.9, 10.2',
    ]);
    assert.deepEqual(
      [placesOf(result)[0], codesOf(result)],
      [
        [10.2, 50.5],
        ['assumed-order', 'swapped-axes'],
      ],
    );
  });

  it('is read in the order of the column', async () => {
    const cells = [`50°30' 10°30'`, `150°30' 10°30'`];
    const result = await read(['Lat/Lon', ...cells]);
    assert.deepEqual([placesOf(result), codesOf(result)], [[[10.5, 50.5]], ['coordinate-latitude-range']]);
    assert.deepEqual(placesOf(await read(['Lon/Lat', ...cells])), [
      [50.5, 10.5],
      [150.5, 10.5],
    ]);
    assert.equal((await read(['Lon/Lat', `10°30' 150°30'`])).tally.placed, 0);
  });

  it('is no GEOREF, GARS or short grid reference unless the column says so', async () => {
    const mixed = await read(['Position', '32UNB123456', 'CAMP 10 10', '112 BN', 'PB 12']);
    assert.deepEqual([mixed.tally.placed, mixed.problems.length], [1, 3]);
    assert.equal((await read(['Position', 'ALFA1234', 'GATE1020', 'CAMP1010'])).tally.placed, 0);
    assert.equal((await read(['Position', '380MU17', '380MU18'])).tally.placed, 2);
  });
});

describe('a position on a grid', () => {
  const place = [9.17586, 50.962325];
  eachIsAt(place, [
    ['Zone;Easting (km);Northing (km)', '32U;512.35;5645.65'],
    ['Zone;Easting;Northing;Unit', '32U;512.35;5645.65;km'],
    ['Zone;Easting_ft;Northing_ft', '32U;1680938.3;18522473.8'],
    ['Zone;Easting;Northing', '32U;512,350;5,645,650'],
    ['Zone;Ostwert;Nordwert', '32U;512.350;5.645.650'],
    ['Zone;E;N', `32U;512'350;5'645'650`],
    ['Zone;Band;Easting;Northing', '32;U;512350;5645650'],
    ['Zone;Hemisphere;Easting;Northing', '32;N;512350;5645650'],
    ['Easting (UTM 32N);Northing (UTM 32N)', '512350;5645650'],
    ['X (EPSG:25832);Y (EPSG:25832)', '512350;5645650'],
    ['Zone;Grid', '32U;NB 123 456'],
  ]);
  eachIsAt(place, [['Rechtswert [km];Hochwert [km]', '512,35;5645,65']], { crs: 32632 });
  eachIsAt(
    [9.541667, 51.291667],
    [
      ['GARS', '380MU17'],
      ['GEOREF', 'NKKG3217'],
    ],
  );

  it('may leave out the zone that the first row gives', async () => {
    const result = await read(['MGRS', '32UNB124456', 'NB 123 456']);
    assertNear(placesOf(result)[1], place);
  });

  it('is converted to the unit of its system', async () => {
    const [feet] = placesOf(await read(['X (ft);Y (ft)', '6000000;2100000'], { crs: 2227 }));
    assert.deepEqual(placesOf(await read(['X;Y', '6000000;2100000'], { crs: 2227 })), [feet]);
    assertNear(placesOf(await read(['X (m);Y (m)', '1828803.658;640081.280'], { crs: 2227 }))[0], feet, 1e-7);
  });

  it('is on the datum that its header names', async () => {
    const named = placesOf(await read(['Lat (ED50);Lon (ED50)', '50;10']));
    assert.deepEqual(named, placesOf(await read(['Lat;Lon', '50;10'], { crs: 4230 })));
    assert.notDeepEqual(named, [[10, 50]]);
  });

  it('is south where the column shows that S is a hemisphere', async () => {
    for (const other of [['32N 512350 5645650'], ['33S 500000 8000000']]) {
      const result = await read(['UTM', '33S 500000 4000000', ...other]);
      assert.deepEqual([result.problems, placesOf(result)[0][1] < 0], [[], true]);
    }
  });
});

describe('an elevation', () => {
  const cases = [
    ['Elevation (ft)', '1000', 304.8],
    ['elev_ft', '1000', 304.8],
    ['Elevation in feet AMSL', '1,000', 304.8],
    ['Elevation', '1000 ft', 304.8],
    ['Elevation', `1000'`, 304.8],
    ['Elevation (ft)', '300 m', 300],
    ['Elevation;Unit', '1000;ft', 304.8],
    ['Elevation unit;Name;Elevation', 'feet;A;1000', 304.8],
    ['Höhe [km]', '1.5', 1500],
    ['Höhe (m ü. NN)', '120', 120],
    ['Élévation (pieds)', '1 000', 304.8],
    ['Elevation (FL)', '100', 3048],
    ['Elevation', 'FL100', 3048],
    ['Elevation (depth, m)', '30', -30],
    ['Elevation', '1,250', 1250],
    ['Elevation', '1.250', 1.25],
    ['Elevation', '1,250.5 m', 1250.5],
  ];
  for (const [header, cell, metres] of cases)
    eachIsAt([10.1, 50.1, metres], [[`Lat;Lon;${header}`, `50.1;10.1;${cell}`]]);
  eachIsAt([10.1, 50.1, 1250], [['Lat;Lon;Höhe', '50,1;10,1;1.250']]);
  eachIsAt([10.1, 50.1, 1.25], [['Lat;Lon;Höhe', '50,1;10,1;1,250']]);

  eachIsAt([10.1, 50.1, 30], [['Location', '[10.1, 50.1, 30]']]);

  it('keeps its sign if its header has both heights and depths', async () => {
    const result = await read(['Lat;Lon;Elevation/Depth (m)', '50;10;312']);
    assert.deepEqual([codesOf(result), placesOf(result)], [['unread-header'], [[10, 50, 312]]]);
  });

  it('that cannot be read is flagged and kept', async () => {
    const result = await read(['Lat;Lon;Elevation', '50;10;300 ft AGL', '51;10;n/a']);
    assert.deepEqual([codesOf(result), placesOf(result)[0]], [['unread-elevation'], [10, 50]]);
    assert.deepEqual(result.overlay.graphics[0].properties, { Elevation: '300 ft AGL' });
  });
});

describe('a label', () => {
  const cases = [
    ['direction', 'Direction (mils)', ['1600', '200', '1,600'], ['90', '11.25', '90']],
    ['direction', 'Azimuth (mils, 6000)', ['1500'], ['90']],
    ['direction', 'Richtung in Strich', ['4800'], ['270']],
    ['direction', 'Richtung (Grad)', ['90'], ['90']],
    ['direction', 'Gisement (gon)', ['100'], ['90']],
    ['direction', 'heading_rad', ['3.14159265'], ['180']],
    ['direction', 'Direction', ['1600 mils', '090°', '45 deg', '270T'], ['90', '90', '45', '270']],
    ['direction', 'Direction;Unit', ['1600;mils', '45;deg'], ['90', '45']],
    ['direction', 'Heading', ['NNE', 'south-west', 'n'], ['22.5', '225', '0']],
    ['direction', 'Richtung', ['NO', 'Südost'], ['45', '135']],
    ['direction', 'Direction;Nom', ['NO;A', 'sud-ouest;B'], ['315', '225']],
    ['speed', 'Speed (kts)', ['20', '30 km/h'], ['20 kts', '30 km/h']],
    ['speed', 'speed_kmh', ['20'], ['20 km/h']],
    ['speed', 'Vitesse;Unité', ['20;m/s'], ['20 m/s']],
    ['quantity', 'Qty (optional)', ['15'], ['15']],
    ['quantity', 'Qty (kg)', ['15'], ['15 kg']],
    ['speed', 'Speed', ['20'], ['20']],
    ['altitudeDepth', 'Altitude (ft AGL)', ['500'], ['500 ft AGL']],
    ['altitudeDepth', 'Flight level', ['250'], ['FL 250']],
    ['altitudeDepth', 'Depth m', ['30'], ['30 m']],
  ];
  for (const [field, header, cells, expected] of cases) {
    it(`under “${header}” is ${expected.join(', ')}`, async () => {
      const result = await read([`Lat;Lon;${header}`, ...cells.map((cell) => `50.1;10.1;${cell}`)]);
      assert.deepEqual([labelsOf(result, field), result.problems], [expected, []]);
    });
  }
});

describe('what cannot be honoured is flagged', () => {
  const cases = [
    ['not-true-north', 'Lat;Lon;Heading (magnetic)', '50;10;90', '51;10;80'],
    ['not-true-north', 'Lat;Lon;Heading', '50;10;090°M', '51;10;080°M'],
    ['unread-direction', 'Lat;Lon;Heading (deg)', '50;10;1600'],
    ['unread-direction', 'Lat;Lon;Heading', '50;10;uphill'],
    ['unread-header', 'Lat;Lon (from Paris)', '50;10', '51;10'],
    ['unread-header', 'Lat;Lon;Elevation (ft AGL)', '50;10;100'],
    ['unread-header', 'Position (lat S, lon W)', '33.45, 70.66'],
    ['unused-datum', 'MGRS (OSGB36)', '30UWB755780'],
    ['unused-datum', 'MGRS (Tokyo)', '54SUE8000050000'],
    ['unused-datum', 'MGRS;EPSG', '32UNB1234567890;31467'],
    ['unused-datum', 'MGRS;Datum', '32UNB1234567890;WGS 84', '32UNB1234567890;ED50'],
    ['unused-datum', 'Lat;Lon;Map datum', '35.4;139.6;Tokyo'],
    ['unread-header', 'Lat;Lon;Speed (max)', '50;10;15'],
    ['unused-columns', 'Lat;Lon;H1;H2', '33.45;70.66;S;W'],
    ['unused-columns', 'Lat;Lon;Lon sign', '33.45;70.66;-'],
    ['unused-columns', 'Lat;Lat part 2;Lon;Lon part 2', '50;30;10;45'],
    ['unused-columns', 'Lat;Lon;Elevation;Name;Units', '50.1;10.1;1000;A;ft'],
    ['unread-elevation', 'Lat;Lon;Elevation;Elevation unit', '50.1;10.1;10;furlongs'],
    ['empty-minutes', 'Lat;Min;Lon;Min', '50;30;10;30', '50;#N/A;10;30'],
    ['repeated-columns', 'Lat;Lon;;Name;Lat;Lon', '50;10;;B;51;11'],
  ];
  for (const [code, ...lines] of cases)
    it(`${lines.join(' / ')} as ${code}`, async () => assert.deepEqual(codesOf(await read(lines)), [code]));
});

describe('a column that is ambiguous', () => {
  const first = (result) => placesOf(result)[0];
  const heading = (result) => [Number(labelsOf(result, 'direction')[0])];
  const cases = [
    [
      'hemisphere:UTM',
      ['UTM', '11S 540000 3900000', '11S 545000 3905000'],
      first,
      { north: [-116.560353, 35.242279], south: [-116.374, -55.045] },
    ],
    [
      'hemisphere:Zone',
      ['Zone;Easting;Northing', '11;540000;3900000', '11;545000;3905000'],
      first,
      { north: [-116.5604, 35.2423], south: [-116.374, -55.045] },
    ],
    ['hemisphere:Lon (W)', ['Lat;Lon (W)', '40;-70', '41;-71'], first, { west: [-70, 40], east: [70, 40] }],
    ['letter-o:Lon', ['Lat;Lon', '40 N;3 O', '41 N;4 O'], first, { east: [3, 40], west: [-3, 40] }],
    [
      'axis-order:Position',
      ['Position', '50.5, 10.5', '51.5, 10.5'],
      first,
      { 'latitude-first': [10.5, 50.5], 'longitude-first': [50.5, 10.5] },
    ],
    [
      'notation:Lat',
      ['Lat;Lon', '505744;104530', '505800;104600'],
      first,
      { ddmmss: [10.7583, 50.9622], e5: [1.0453, 5.05744] },
    ],
    [
      'notation:Lat',
      ['Lat;Lon', '5057.5;1045.0'],
      first,
      { ddmm: [10.75, 50.9583], ddmmss: [0.1792, 0.8493] },
    ],
    [
      'notation:Lat (DDMMSS)',
      ['Lat (DDMMSS);Lon (DDMMSS)', '37.5;-122.1'],
      first,
      { degrees: [-122.1, 37.5] },
    ],
    [
      'notation:Lat (DMS)',
      ['Lat (DMS);Lon (DMS)', '37.3;10.3'],
      first,
      { degrees: [10.3, 37.3], 'dd.mmss': [10.5, 37.5] },
    ],
    [
      'angle-unit:Direction (deg/mils)',
      ['Lat;Lon;Direction (deg/mils)', '50;10;320'],
      heading,
      { degrees: [320], mils: [18] },
    ],
    ['notation:Lat', ['Lat;Lon', '509622220;107583330'], first, { e7: [10.7583, 50.9622] }],
    [
      'notation:Lat',
      ['Lat;Lon', '0.8894586;0.1877683'],
      first,
      { degrees: [0.1878, 0.8895], radians: [10.7583, 50.9622] },
    ],
    [
      'length-unit:Easting',
      ['Zone;Easting;Northing', '32U;512.35;5645.65'],
      first,
      { km: [9.1759, 50.9623] },
    ],
    [
      'length-unit:Elevation (Ellen)',
      ['Lat;Lon;Elevation (Ellen)', '50;10;100'],
      first,
      { m: [10, 50, 100], ft: [10, 50, 30.48] },
    ],
    [
      'decimal-mark:Elevation',
      ['Lat;Lon;Elevation', '50;10;1,250', '51;10;2,500'],
      first,
      { point: [10, 50, 1250], comma: [10, 50, 1.25] },
    ],
    [
      'angle-unit:Direction',
      ['Lat;Lon;Direction', '50;10;1500', '51;10;200'],
      heading,
      { mils: [84.375], 'mils-6000': [90] },
    ],
  ];
  for (const [id, lines, valueOf, outcomes] of cases) {
    it(`${lines.join(' / ')} is asked about once`, async () => {
      const open = await read(lines);
      const [likeliest] = Object.keys(outcomes);
      assert.deepEqual(
        open.problems.map(({ params }) => [params.question, params.row]),
        [[id, undefined]],
      );
      assert.deepEqual(
        open.decisions.questions.map((one) => [one.id, one.answer, one.isAssumed]),
        [[id, likeliest, true]],
      );
      assert.equal(open.tally.placed, lines.length - 1);
      assertNear(valueOf(open), outcomes[likeliest], 1e-3);
      for (const [answer, expected] of Object.entries(outcomes)) {
        const answered = await read(lines, { answers: { [id]: answer } });
        assert.deepEqual([answered.problems, answered.decisions.questions[0].isAssumed], [[], false]);
        assertNear(valueOf(answered), expected, 1e-3);
      }
    });
  }

  it('shows what each answer would mean', async () => {
    const [{ sample, choices }] = (await read(['Position', '50.5, -10.5'])).decisions.questions;
    assert.deepEqual(
      [sample, ...choices.map(({ result }) => result)],
      ['50.5, -10.5', '50.5°N 10.5°W', '10.5°S 50.5°E'],
    );
  });

  it('places no row that may be a thousand times off until it is answered', async () => {
    const lines = ['X;Y', '512,350;5645650', '513,350;5645650'];
    const open = await read(lines, { crs: 32632 });
    assert.deepEqual([open.tally.placed, codesOf(open)], [0, ['ambiguous-number']]);
    assertNear(
      first(await read(lines, { crs: 32632, answers: { 'decimal-mark:X': 'point' } })),
      [9.17586, 50.962325],
    );
  });

  it('does not take metres under Lat and Lon for degrees', async () => {
    assert.equal((await read(['Lat;Lon', '5645650;512350'])).tally.placed, 0);
  });

  it('passes over an answer that no longer fits, and refuses one that means nothing', async () => {
    assert.deepEqual(
      first(await read(['Lat;Lon', '50.5;10.5'], { answers: { 'notation:Lat': 'ddmmss' } })),
      [10.5, 50.5],
    );
    await refuses('Position\n"50.5, 10.5"', 'unknown-answer', /latitude-first/, {
      answers: { 'axis-order:Position': 'yes' },
    });
  });
});

describe('headers', () => {
  const rolesIn = async (text) => (await readOverlay(text)).decisions.columns.map(({ role }) => role);
  const roles = [
    'uniqueDesignation',
    'symbol',
    'affiliation',
    'echelon',
    'higherFormation',
    'direction',
    'speed',
    'staffComments',
    'latitude',
    'longitude',
  ];
  const row = 'A;Infantry;Blue;Bn;3;90;20;x;50;10';

  it('may be German or French', async () => {
    assert.deepEqual(
      await rolesIn(
        `Einheit;Typ;Partei;Größe;Übergeordneter Verband;Richtung;Geschwindigkeit;Bemerkung;Breite;Länge\n${row}`,
      ),
      roles,
    );
    assert.deepEqual(
      await rolesIn(
        `Désignation;Type d'unité;Camp;Échelon;Unité supérieure;Cap;Vitesse;Remarques;Latitude;Longitude\n${row}`,
      ),
      roles,
    );
  });

  it('that only look like them stay properties', async () => {
    const found = await rolesIn(
      'MGRS;Camp;Cap;Länge (m);Min elevation;Wind direction\n32UNB123456;Bastion;120;12;3;90',
    );
    assert.deepEqual(found, ['position', ...Array(5).fill('property')]);
  });
});

describe('the way that a unit faces', () => {
  const under = (header, ...cells) =>
    read([`Lat;Lon;${header}`, ...cells.map((cell) => `50.1;10.1;${cell}`)]);
  for (const name of ['Facing', 'Bearing', 'Azimuth', 'Orientation', 'Blickrichtung', 'Direction of fire'])
    it(`is its direction under “${name}”`, async () => {
      for (const result of [await under(`${name} (mils)`, 4800, 800), await under(name, 'West', 'NE')])
        assert.deepEqual([labelsOf(result, 'direction'), result.problems], [['270', '45'], []]);
    });

  it('stays a property if it is in other words, or beside a heading', async () => {
    for (const result of [
      await under('Facing', 'the ridge'),
      await under('Facing', '2nd Bde'),
      await under('Facing;Heading', '90;180'),
    ])
      assert.deepEqual(
        [Object.keys(result.overlay.graphics[0].properties), result.problems],
        [['Facing'], []],
      );
  });
});

describe('a column named Formation', () => {
  for (const [field, headers, ...rows] of [
    ['uniqueDesignation', 'Formation;Commander', 'I Corps;Ney', 'II Corps;Reille'],
    ['uniqueDesignation', 'Id;Parent;Formation', '1;Nord;I Corps', '2;Nord;II Corps'],
    ['higherFormation', 'Formation;Name', 'I Corps;A', 'II Corps;B'],
    ['higherFormation', 'Regiment;Formation', '45e;I Corps', '1er;II Corps'],
    ['higherFormation', 'Formation', 'I Corps', 'I Corps'],
  ])
    it(`is the ${field} in ${headers}`, async () => {
      const result = await read([`${headers};Lat;Lon`, ...rows.map((row) => `${row};50;10`)]);
      assert.equal(labelsOf(result, field)[0], 'I Corps');
    });
});
