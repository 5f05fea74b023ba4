import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { spatialReference } from '../../src/crs/index.js';
import { readOverlay } from '../../src/formats/index.js';
import { messagesOf, scenario, shapefileFiles } from './samples.js';
import { assertNear, layersOf, codesOf, graphicsOf, line, point, refuses, zipOf } from './support.js';

describe('an ORBAT Mapper scenario', () => {
  const at = (moment) => readOverlay(JSON.stringify(scenario), { moment });
  const battalionAt = async (moment) =>
    (await at(moment)).overlay.graphics.find(({ id }) => id === 'battalion');

  it('opens at the first moment with the most units, with colours and rings', async () => {
    const read = await at(undefined);
    const graphics = Object.fromEntries(read.overlay.graphics.map((graphic) => [graphic.id, graphic]));
    assert.equal(read.decisions.moment, '1940-04-10T00:00:00Z');
    assert.deepEqual(
      read.decisions.moments.map(({ placed }) => placed),
      [1, 2, 2, 2, 1],
    );
    const { labels, style, parameters } = graphics.battalion;
    assert.deepEqual(labels, { uniqueDesignation: '1', reinforcedReduced: '(+)', higherFormation: '6' });
    assert.deepEqual(
      [style, parameters],
      [{ fill: '#aab074' }, { rings: [{ radius: 3704, label: 'Mortars' }] }],
    );
    assert.deepEqual(
      [graphics.fort.sidc, graphics.line.sidc, graphics.zone.parameters],
      ['10061000001303000000', '10032500001403000000', { radius: 5000 }],
    );
    assert.deepEqual(layersOf(read), ['Plan', 'Plan (at other times) (hidden)', 'North', 'South']);
    assert.deepEqual(codesOf(read), [
      'linked-layers',
      'absent-units',
      'hidden-layers',
      'control-measure-by-name',
    ]);
  });

  it('moves units between their states, unless told not to', async () => {
    assertNear((await battalionAt('1940-04-11T12:00Z')).geometry.coordinates, [11.5, 0]);
    const halted = await battalionAt('1940-04-13T00:00Z');
    assert.deepEqual([halted.geometry.coordinates, halted.sidc], [[12, 0], '10031030161211000000']);
    assert.equal(await battalionAt('1940-04-17T00:00Z'), undefined);
  });

  it('is refused when it is encrypted, or the moment is none', async () => {
    await refuses('{"type":"ORBAT-mapper-encrypted"}', 'encrypted-file', /password/);
    await refuses(JSON.stringify(scenario), 'invalid-moment', /soon/, { moment: 'soon' });
  });
});

describe('GeoMessages', () => {
  it('have an attack’s tip first in 2525C, and last in 2525D', async () => {
    const [inC, inD] = await graphicsOf(
      messagesOf(
        { sic: 'GFGPOLKGM-----X', _control_points: '10.1,50;10,50' },
        { identity: 3, symbolset: 25, symbolentity: 140602, _control_points: '10,50;10.1,50' },
      ),
    );
    assert.deepEqual([inD.sidc, inD.geometry], ['10032500001406020000', inC.geometry]);
  });

  it('have a code in many fields, and a coordinate system each', async () => {
    const fields = {
      identity: 6,
      symbolset: 10,
      symbolentity: 110000,
      specialentitysubtype: 95,
      indicator: 2,
      echelon: 15,
      staffcomment: 'Hold',
    };
    const read = await readOverlay(
      messagesOf(
        { ...fields, _wkid: 3857, _control_points: '1113194.9079,0' },
        { ...fields, _wkid: 1, _control_points: '1,2' },
      ),
    );
    const [{ sidc, labels, geometry }] = read.overlay.graphics;
    assert.deepEqual(
      [sidc, labels, codesOf(read)],
      ['10061002151100950000', { staffComments: 'Hold' }, ['outside-crs']],
    );
    assertNear(geometry.coordinates, [10, 0]);
  });

  it('leave a track at its last report, and nothing of what is removed', async () => {
    const report = (_id, x) => ({
      _id,
      sic: 'SFGPUCI--------',
      _control_points: `${x},50`,
      datetimevalid: x,
    });
    const read = await readOverlay(
      messagesOf(report('a', 1), report('b', 2), report('a', 3), { _id: 'b', _action: 'REMOVE' }),
    );
    assert.deepEqual(
      [read.overlay.graphics.map(({ geometry }) => geometry), read.problems[0].params],
      [[point(3, 50)], { count: 3 }],
    );
  });
});

describe('a zipped shapefile', () => {
  const clockwise = (west, size) => [
    [west, west],
    [west, west + size],
    [west + size, west + size],
    [west + size, west],
    [west, west],
  ];

  it('gives holes to their areas, heights, codes and attributes', async () => {
    const shapes = [
      [5, clockwise(0, 5), clockwise(10, 5), clockwise(1, 1).reverse()],
      [
        13,
        [
          [1, 2, 30],
          [2, 2, 40],
        ],
      ],
      [1, [10, 50]],
      [0],
    ];
    const records = [
      { SIDC: '', uniquedesi: '', Größe: 1.5 },
      {},
      { SIDC: 'SFGPUCI--------', uniquedesi: 'Jäger' },
      {},
    ];
    const read = await readOverlay(
      zipOf({ ...shapefileFiles(shapes, records, 'in/Sites'), '__MACOSX/in/._Sites.shp': 'x' }),
    );
    const [ground, route, company] = read.overlay.graphics;
    assert.deepEqual(
      [ground.geometry.coordinates.map(({ length }) => length), ground.properties],
      [[2, 1], { Größe: 1.5 }],
    );
    assert.deepEqual(
      [route.geometry, company.labels],
      [line([1, 2, 30], [2, 2, 40]), { uniqueDesignation: 'Jäger' }],
    );
    assert.deepEqual(
      [layersOf(read), codesOf(read)],
      [['Sites'], ['assumed-encoding', 'assumed-crs', 'no-position']],
    );
  });

  it('in metres needs its .prj, or a system that the user chooses', async () => {
    const files = shapefileFiles([[1, [512350, 5645650]]], [{ name: 'A' }]);
    await refuses(zipOf(files), 'not-degrees', /metres, and no coordinate system is named/);
    const prj = (await spatialReference(32632)).toPrj();
    for (const [graphic] of [
      await graphicsOf(zipOf({ ...files, 'SITES.PRJ': prj })),
      await graphicsOf(zipOf(files), { crs: 32632 }),
    ])
      assertNear(graphic.geometry.coordinates, [9.17586, 50.962325]);
    await refuses(files['sites.shp'], 'unknown-format', /Zip the .shp together/);
  });
});
