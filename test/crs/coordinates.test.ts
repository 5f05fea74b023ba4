import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { geodesicBetween, destination } from '../../src/crs/geodesy.js';
import { formatCoordinate, parseCoordinate, spatialReference } from '../../src/crs/index.js';
import { parseCoordinateNear } from '../../src/crs/parse-coordinate.js';
import { anywhere, assertNear, assertSamePlace, fixture, seeded } from './support.js';

const { points, geodesics } = fixture('coordinates');

function parsed(text) {
  const result = parseCoordinate(text);
  assert.ok(result.ok, `${text}: ${result.message}`);
  return result;
}

test('MGRS agrees with GeographicLib in both directions', () => {
  for (const { lon, lat, mgrs, mgrs1km, mgrsCentre } of points) {
    assert.equal(formatCoordinate([lon, lat], 'mgrs'), mgrs);
    assert.equal(formatCoordinate([lon, lat], 'mgrs', { precision: 1000 }), mgrs1km);
    assertSamePlace(parsed(mgrs).position, mgrsCentre, 1e-3, mgrs);
    assertSamePlace(parsed(mgrs1km).position, [lon, lat], 712, mgrs1km);
  }
});

test('UTM and UPS agree with GeographicLib in both directions', async () => {
  for (const { lon, lat, utmUps, zone, hemisphere, easting, northing, convergence, scale } of points) {
    const [name, ...figures] = formatCoordinate([lon, lat], 'utm', { precision: 1e-4 }).split(' ');
    assert.equal(name, utmUps.split(' ')[0]);
    assertNear(figures.map(Number), [easting, northing], 2e-4, utmUps);
    assertSamePlace(parsed(utmUps).position, [lon, lat], 1e-3, utmUps);

    const reference = await spatialReference((hemisphere === 'N' ? 32600 : 32700) + (zone || 61));
    const distortion = reference.distortionAt([lon, lat]);
    assertNear(Math.sin(((distortion.convergence - convergence) * Math.PI) / 360), 0, 1e-8, utmUps);
    assertNear(distortion.parallelScale, scale, 1e-6, utmUps);
  }
});

test('degrees, minutes and seconds agree with GeographicLib in both directions', () => {
  for (const { lon, lat, dms } of points) {
    assertSamePlace(parsed(dms).position, [lon, lat], 0.03, dms);
    const written = formatCoordinate([lon, lat], 'dms', { precision: 0.04 });
    assert.equal(written, dms.replace(/0*(\d+)d/g, '$1°'));
    assertSamePlace(parsed(written).position, parsed(dms).position, 1e-6, dms);
  }
});

test('geodesics agree with GeographicLib', () => {
  for (const { from, to, distance, azimuth1, azimuth2, azimuthUnique } of geodesics) {
    const { metres, azimuth, finalAzimuth } = geodesicBetween(from, to);
    assertNear(metres, distance, 1e-6);
    assertSamePlace(destination(from, azimuth1, distance), to, 1e-6);
    if (azimuthUnique) assertNear([azimuth, finalAzimuth], [azimuth1, azimuth2], 1e-8);
  }
});

test('a grid reference may have spaces, lower case and a one-digit zone', () => {
  for (const text of [
    '4QFJ 12345 67890',
    '4QFJ1234567890',
    '04 Q F J 12345-67890',
    'MGRS: 4Q FJ 1234567890',
  ]) {
    for (const typed of [text, text.toLowerCase()])
      assertNear(parsed(typed).position, [-157.916076, 21.409801], 1e-6);
  }
});

test('a position near the pole has a polar reference', () => {
  assert.equal(formatCoordinate([-64.58372, 89.95337], 'mgrs'), 'YZG9532497778');
  assert.equal(formatCoordinate([-64.58372, 89.95337], 'mgrs', { spaced: true }), 'Y ZG 95324 97778');
});

test('a short reference means the centre of its square, and comes back as it was', () => {
  const { position, notation, precision } = parsed('32UNB123456');
  assertNear(position, [9.17586, 50.962325], 1e-6);
  assert.equal(formatCoordinate(position, notation, { precision }), '32UNB123456');
  assert.equal(parsed('32UNB').precision, 100_000);
});

test('angles are read as people type them', () => {
  const spellings = {
    dd: [
      '48.5, -11.25',
      '48.5 -11.25',
      '48.5,-11.25',
      '48,5 -11,25',
      '48,5; −11,25',
      '48,5, -11,25',
      '48,5,-11,25',
      '(48.5, -11.25)',
      '48.5N, 11.25W.',
      '48.5N 11.25W',
      'N48.5 W11.25',
      '11.25 w 48.5 n',
      '48,5° N, 11,25° W',
      'lon: -11.25 lat: 48.5',
      '48.5 north 11.25 west',
      'geo:48.5,-11.25',
      '４８．５\u00a0-11.25',
      '48.5\t-11.25',
    ],
    dm: [
      "48°30'N 11°15'W",
      'N 48 30.0 W 011 15.0',
      '48 30 -11 15',
      '4830N01115W',
      '4830.00N, 01115.00W',
      "48°30,0' -11°15,0'",
      '48 30 N 11 15.00000 W',
    ],
    dms: [
      `48°30'00"N 11°15'00"W`,
      '48º 30′ 00″ N, 11º 15′ 00″ W',
      "48°30'00''N 11°15'00''W",
      '48:30:00N 11:15:00W',
      '48-30-00N 011-15-00W',
      '48d30m00sN 11d15m00sW',
      '483000N 0111500W',
      '48 30 0 -11 15 0',
      '48-30-00 -11-15-00',
      `48°30'00" -11°15'00"`,
    ],
  };
  for (const [notation, texts] of Object.entries(spellings)) {
    for (const text of texts)
      assert.deepEqual([parsed(text).position, parsed(text).notation], [[-11.25, 48.5], notation], text);
  }
  assert.deepEqual(parsed(`-0°30' -0°15'`).position, [-0.25, -0.5]);
  assert.deepEqual(parsed('48 30 15 S 11 E').position, [11, -(48 + 30 / 60 + 15 / 3600)]);
});

test('UTM is read as people type it', () => {
  const texts = [
    '32U 512350 5645650',
    '32N 512350mE 5645650mN',
    'UTM zone 32 north 512350, 5645650',
    '32u E512350 N5645650',
    '32U N 5645650 E 512350',
    '32 U 5645650N 512350E',
    '32U 512350,0 5645650,0',
  ];
  for (const text of texts) assertNear(parsed(text).position, [9.17586, 50.962325], 1e-6, text);
  assert.ok(parsed('56S 334000 6252000').position[1] < 0);
  assert.ok(parsed('33 south 500000 4000000').position[1] < 0);
});

test('an angle that cannot be a latitude is the longitude', () => {
  assert.deepEqual(parsed('-110.25, 35.5').position, [-110.25, 35.5]);
  assert.deepEqual(parsed(`151°15' -33°30'`).position, [151.25, -33.5]);
});

test('GARS and GEOREF give the centre of their cell', () => {
  // The last of each is GeographicLib's example.
  const cells = {
    '001AA': [-179.75, -89.75],
    '720qz2': [179.875, 89.875],
    'GARS 380MU17': [9.541667, 51.291667],
    'GARS 120 MM': [-120.25, 47.75],
    '381NH45': [10.375, 57.625],
    NKKG3217: [9.541667, 51.291667],
    'GJ PJ 342 171': [-76.429167, 38.285833],
    NKLN2444638946: [10.407442, 57.649108],
  };
  for (const [text, place] of Object.entries(cells))
    assert.deepEqual(
      parsed(text).position.map((degrees) => degrees.toFixed(5)),
      place.map((degrees) => degrees.toFixed(5)),
      text,
    );
  for (const text of [
    '120 mm',
    '300ft',
    'TANK 1030',
    '000AA',
    '721AA',
    '380RA',
    '380MU57',
    'HALF',
    'NKKG6017',
    'NKKG3260',
    'NKKG32171',
    'NKKG 32 1755',
  ])
    assert.equal(parseCoordinate(text).ok, false, text);
});

test('a grid reference without its zone is in the square nearby, also across the edge of a zone', () => {
  fc.assert(
    fc.property(anywhere, fc.integer({ min: 0, max: 359 }), (position, bearing) => {
      const whole = formatCoordinate(position, 'mgrs');
      const near = Math.abs(position[1]) < 78 ? destination(position, bearing, 80_000) : position;
      assertSamePlace(parseCoordinateNear(whole.slice(-12), near).position, parsed(whole).position, 0.001);
    }),
    seeded,
  );
  assert.equal(parseCoordinateNear('GF 420 250', [10, 50]).code, 'coordinate-no-zone');
  assert.equal(parseCoordinateNear('NB 420 25', [9, 51]).code, 'coordinate-digits');
});

test('text that is wrong or could mean two places is refused with the reason', () => {
  const refusals = {
    empty: [' '],
    unrecognized: ['Berlin', '32U', '48.5 N 11.2 E 300', '48.5.1 11', `48'30° 11'15°`, '48.5 - 11.25'],
    ambiguous: ['1e5 3', '48.5-11.2', '48-11', '48,11', '48,1,11', '48 30 11', '48.5', '48.5, 11.2, 300'],
    'same-axis': ['48N 11S'],
    'sign-and-letter': ['-48 S 11 E'],
    sixty: ['48 61 N 11 0 E'],
    'latitude-range': ['-122.4, 97.8', '95 N 10 E', 'lat 95 lon 10'],
    'longitude-range': ['10, 181'],
    zone: ['61UNB1234', '0UNB1234', '32XNB1234', '32INB1234', '61N 500000 100000'],
    'no-zone': ['NB 123 456'],
    digits: ['32UNB12345', '32UNB 1234 56'],
    square: ['32UAB1234', '32UNO1234', '32TNB1234', 'ZZZ1234'],
    'no-hemisphere': ['32 512350 5645650'],
    'band-or-hemisphere': ['33S 500000 4000000'],
    'outside-zone': ['32U 5645650 512350'],
    'outside-band': ['32T 512350 5645650'],
  };
  for (const [code, texts] of Object.entries(refusals)) {
    for (const text of texts) assert.equal(parseCoordinate(text).code, `coordinate-${code}`, text);
  }
});

test('rounding carries, and zero has no sign', () => {
  assert.equal(formatCoordinate([-1e-9, 10.9999999], 'dms'), `11°00'00.00"N 0°00'00.00"E`);
  assert.equal(formatCoordinate([190.5, -1.25], 'dd', { precision: 2000 }), '1.25°S 169.50°W');
  assert.throws(() => formatCoordinate([0, 91], 'dd'), { code: 'coordinate-off-globe' });
  assert.throws(() => formatCoordinate([0, 0], 'dd', { precision: 0 }), { code: 'coordinate-precision' });
});

test('whatever is written is read back to its precision', () => {
  const notations = fc.constantFrom('mgrs', 'utm', 'dd', 'dm', 'dms');
  const precisions = fc.constantFrom(0.001, 1, 10, 1000, 100_000);
  fc.assert(
    fc.property(anywhere, notations, precisions, fc.boolean(), (place, notation, precision, spaced) => {
      const text = formatCoordinate(place, notation, { precision, spaced });
      const result = parsed(text);
      assert.equal(result.notation, notation);
      assertSamePlace(result.position, place, precision, text);
    }),
    { ...seeded, numRuns: 3000 },
  );
});

test('no text makes the parser throw or leave the globe', () => {
  const pieces = fc.constantFrom(
    ...`0 1 32 48 512350 5645650 . , ; - ° ' " N S E W U NB Z lat m d`.split(' '),
    ' ',
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 9 }), (parts) => {
      const result = parseCoordinate(parts.join(''));
      assert.ok(
        result.ok
          ? Math.abs(result.position[0]) <= 180 && Math.abs(result.position[1]) <= 90
          : result.message,
      );
    }),
    { ...seeded, numRuns: 3000 },
  );
});
