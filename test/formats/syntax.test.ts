import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { writeOverlay } from '../../src/formats/index.js';
import { hexColor } from '../../src/formats/syntax/colors.js';
import { readWkt } from '../../src/formats/syntax/wkt.js';
import { area, codesOf, graphicsOf, line, overlayOf, point } from './support.js';

describe('a CSS colour', () => {
  it('is understood by name, in hex, and as rgb() or hsl()', () => {
    const colors = [
      ' DarkRed ',
      '#8B0000',
      '#8b0000cc',
      'rgb(139 0 0)',
      'rgba(139, 0, 0, 1)',
      'hsl(0, 100%, 27.25%)',
    ];
    for (const color of colors) assert.equal(hexColor(color), '#8b0000', color);
    for (const other of ['none', 'transparent', 'constructor', '', '#12', 5, undefined])
      assert.equal(hexColor(other), undefined, other);
  });

  for (const format of ['nvg', 'milx', 'kml'])
    it(`is written to ${format}, which reports the loss of its opacity`, async () => {
      const write = (stroke) =>
        writeOverlay(overlayOf([{ geometry: line([1, 2], [3, 4]), style: { stroke } }]), format);
      const named = await write('darkred');
      assert.deepEqual(
        [(await graphicsOf(named.bytes))[0].style, codesOf(named)],
        [{ stroke: '#8b0000' }, []],
      );
      assert.deepEqual(codesOf(await write('#8b000080')), ['loses-style']);
    });
});

describe('well-known text', () => {
  it('may have any case, spacing and number of dimensions', () => {
    const triangle = area([0, 0], [1, 0], [1, 1]).coordinates;
    for (const [text, geometry] of [
      ['srid=4326;point( +1.\n.5 )', point(1, 0.5)],
      ['POINT (1 2 3)', point(1, 2, 3)],
      ['POINTZ(1 2 3e1)', point(1, 2, 30)],
      ['POINT M (1 2 3)', point(1, 2)],
      ['LINESTRING ZM (1 2 3 4 ,\t5 6)', line([1, 2, 3, 4], [5, 6])],
      ['MULTIPOINT ((1 2), 3 4)', { ...line([1, 2], [3, 4]), type: 'MultiPoint' }],
      [
        'MULTIPOLYGON ( ( (0 0,1 0,1 1,0 0) ) , ((0 0,1 0,1 1,0 0), (0 0,1 0,1 1,0 0)) )',
        { type: 'MultiPolygon', coordinates: [triangle, [...triangle, ...triangle]] },
      ],
      [
        'GEOMETRYCOLLECTION (POINT M (1 2 3), POINT Z (1 2 3))',
        { type: 'GeometryCollection', geometries: [point(1, 2), point(1, 2, 3)] },
      ],
    ])
      assert.deepEqual(readWkt(text), geometry, text);
  });

  it('is refused if any of it is wrong', () => {
    const texts = [
      'POINT(1x 2)',
      'POINT(1,5 2,5)',
      'POINT(1)',
      'POINT(1 2',
      'POINT(1 2()',
      'MULTIPOLYGON(M((0 0,1 0,1 1)))',
      'POINT(1 2) POINT(3 4)',
      'POINT EMPTY',
      'CIRCLE(1 2)',
      'POINTS(1 2)',
      'MULTIPOLYGON(((0 0,1 0,1 1)) ((0 0,2 0,2 2)))',
    ];
    for (const text of texts) assert.equal(readWkt(text), undefined, text);
  });

  it('may have a ring as long as a coast', () => {
    const { coordinates } = readWkt(`MULTIPOLYGON(((${'1 2,'.repeat(150_000)}1 2)))`);
    assert.equal(coordinates[0][0].length, 150_001);
  });
});
