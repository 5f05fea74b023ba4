import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { geoJsonText } from '../../src/formats/geojson/write.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { signedArea } from '../../src/geometry/rings.js';
import { byDrawOrder } from '../../src/model/draw-order.js';
import { positionsOf } from '../../src/model/geometry.js';
import { everyKind } from './every-kind.js';
import {
  area,
  assertNear,
  codesOf,
  graphicsOf,
  line,
  overlayOf,
  point,
  refuses,
  textOf,
  unit,
} from './support.js';

const collection = (features, more = {}) => JSON.stringify({ type: 'FeatureCollection', ...more, features });
const feature = (properties, geometry = point(10, 50), more = {}) => ({
  type: 'Feature',
  properties,
  geometry,
  ...more,
});
const savedOf = async (overlay, options = {}) =>
  JSON.parse(textOf(await writeOverlay(overlay, 'geojson', options)));
const writtenGeometryOf = async (graphic) => (await savedOf(overlayOf([graphic]))).features[0].geometry;
const plain = ({ graphics, layers, settings }) => ({
  graphics: [...graphics].sort(byDrawOrder(layers)),
  layers,
  settings,
});

describe('the saved file', () => {
  it('gives everything back as it was, and the same text again', async () => {
    const written = await writeOverlay(everyKind);
    const read = await readOverlay(written.bytes);
    assert.deepEqual([plain(read.overlay), read.problems, written.problems], [plain(everyKind), [], []]);
    assert.equal(geoJsonText(read.overlay), textOf(written));
  });

  it('of format 1 still opens', async () => {
    const { overlay, problems } = await readOverlay(
      readFileSync(new URL('../fixtures/formats/version-1.geojson', import.meta.url)),
    );
    const graphics = Object.fromEntries(overlay.graphics.map((graphic) => [graphic.id, graphic]));
    assert.deepEqual(
      [problems, overlay.settings],
      [[], { name: 'Version 1', symbolSize: 24, symbolRotation: 0 }],
    );
    assert.deepEqual(
      overlay.layers.map(({ source }) => source?.type),
      ['scan', undefined],
    );
    assert.deepEqual(graphics.unit.labels, { uniqueDesignation: '1', direction: '45' });
    assert.deepEqual(
      [graphics.circle.geometry, graphics.circle.parameters],
      [point(17.43, 68.44), { radius: 1500 }],
    );
    assert.deepEqual(graphics.route.geometry, line([179.5, 10, 5, 0], [-179.5, 10, 5, 60]));
    assert.equal(graphics.arc.geometry.curves[0].type, 'arc');
    assert.deepEqual(
      [graphics.corridor.kind, graphics.corridor.parameters],
      ['control-measure', { distances: [3000] }],
    );
  });

  it('of a later format is refused', () =>
    refuses(collection([], { fe: { version: 99 } }), 'newer-format', /format 99/));

  it('is RFC 7946: no M, no long way round, and outer rings anticlockwise', async () => {
    for (const { geometry } of (await savedOf(everyKind)).features.filter((one) => one.geometry)) {
      assert.ok(positionsOf(geometry).every(({ length }) => length <= 3) && !geometry.curves);
      const polygons =
        { Polygon: [geometry.coordinates], MultiPolygon: geometry.coordinates }[geometry.type] ?? [];
      for (const rings of polygons)
        rings.forEach((ring, index) => assert.equal(signedArea(ring) > 0, index === 0));
    }
    const cut = await writtenGeometryOf({ geometry: line([179.5, 0], [-179.5, 0]) });
    assert.deepEqual(cut.coordinates, [
      [
        [179.5, 0],
        [180, 0],
      ],
      [
        [-180, 0],
        [-179.5, 0],
      ],
    ]);
    const halves = await writtenGeometryOf({ geometry: area([179, -1], [-179, -1], [-179, 1], [179, 1]) });
    assertNear(
      halves.coordinates.map(([ring]) => signedArea(ring)),
      [2, 2],
      0.01,
    );
  });

  it('closes a ring around the pole over the pole', async () => {
    const { coordinates } = await writtenGeometryOf({
      kind: 'circle',
      geometry: point(0, 90),
      parameters: { radius: 111_700 },
    });
    assertNear([signedArea(coordinates[0])], [360], 1);
  });

  it('leaves an area that already ends at the edge of the world as it is', async () => {
    const cap = area([-180, -80], [-180, -90], [180, -90], [180, -80], [60, -80], [-60, -80]);
    const written = await writtenGeometryOf({ geometry: cap });
    assertNear(
      [
        written.coordinates
          .flat(written.type === 'Polygon' ? 0 : 1)
          .reduce((sum, ring) => sum + signedArea(ring), 0),
      ],
      [3600],
    );
  });

  it('yields to coordinates that another program has moved, with a warning', async () => {
    const saved = await savedOf(
      overlayOf([{ kind: 'circle', geometry: point(10, 50), parameters: { radius: 900 } }]),
    );
    saved.features[0].geometry.coordinates[0][5][0] += 0.001;
    const read = await readOverlay(JSON.stringify(saved));
    const [{ kind, geometry, parameters }] = read.overlay.graphics;
    assert.deepEqual(
      [kind, geometry, parameters, codesOf(read)],
      ['shape', saved.features[0].geometry, undefined, ['moved-elsewhere']],
    );
  });

  it('keeps properties that are named like its own', async () => {
    const overlay = overlayOf([
      unit({
        id: 'a',
        labels: { type: 'label', mine: 'x' },
        properties: { type: 'property', sidc: 1, fe: 2, id: 'a' },
      }),
    ]);
    assert.deepEqual(await graphicsOf((await writeOverlay(overlay)).bytes), [...overlay.graphics]);
  });

  it('as drawn has the strokes and texts of control measures, and units as points', async () => {
    const { features } = await savedOf(everyKind, { asDrawn: true });
    const partsOf = (id) => features.filter(({ properties }) => properties.graphic === id);
    assert.ok(partsOf('axis').some(({ properties }) => properties.text === 'RED'));
    assert.ok(
      partsOf('target').some(
        ({ geometry, properties }) => positionsOf(geometry).length > 20 && properties.stroke,
      ),
    );
    assert.deepEqual(
      partsOf('digits 1').map(({ geometry, properties }) => [geometry.type, properties.sidc]),
      [['Point', '10061000161211000000']],
    );
    assert.ok(features.every(({ properties }) => !properties.fe));
  });
});

describe('GeoJSON from other programs', () => {
  it('is read with any spelling of codes and labels, a mark, or as a script', async () => {
    const spellings = [
      { sidc: 'sfgpuci----f---', t: 'A', q: 45 },
      { SIDC: 'app6a:SFGPUCI----F***', uniqueDesignation: 'A', Direction: '45' },
    ];
    const text = collection(spellings.map((properties) => feature(properties)));
    for (const source of [
      text,
      Buffer.from(`\ufeff${text}`),
      `// Day 1\nvar situation = ${text};\n`,
      `\`\`\`json\n${text}\n\`\`\`\n`,
    ]) {
      const graphics = await graphicsOf(source);
      assert.deepEqual(
        graphics.map(({ sidc, labels }) => [sidc, labels]),
        Array(2).fill(['SFGPUCI----F---', { uniqueDesignation: 'A', direction: '45' }]),
      );
    }
  });

  it('keeps every digit of a code that has no quotes', async () => {
    const [{ sidc }] = await graphicsOf(
      collection([feature({ sidc: 'X' })]).replace('"X"', '100310001612110046510000000000'),
    );
    assert.equal(sidc, '100310001612110046510000000000');
  });

  it('keeps what it does not know, a wrong code and a broken geometry through saving', async () => {
    const given = [
      feature({ sidc: 'SFGPXX', deep: { list: [1, null] } }, point(10, 50), { title: 'T', id: 7 }),
      feature({}, line([1, 1])),
    ];
    const read = await readOverlay(collection(given, { licence: 'CC0' }));
    assert.deepEqual(
      read.problems.map(({ code, params }) => [params.feature, code]),
      [
        [1, 'invalid-sidc'],
        [2, 'invalid-geometry'],
      ],
    );
    const {
      licence,
      features: [first, second],
    } = await savedOf(read.overlay);
    assert.deepEqual(
      [licence, first.id, first.title, first.properties.sidc, first.properties.deep],
      ['CC0', 7, 'T', 'SFGPXX', { list: [1, null] }],
    );
    assert.deepEqual(second.properties.unreadGeometry, line([1, 1]));
  });

  it('may name a coordinate system, and is refused with the cause if it needs one', async () => {
    const metres = [feature({}, point(512350, 5645650))];
    for (const properties of [
      { name: 'urn:ogc:def:crs:EPSG::32632' },
      { code: 32632 },
      { href: 'http://127.0.0.1/ref/epsg/32632/proj4/' },
    ])
      assertNear(
        (await graphicsOf(collection(metres, { crs: { properties } })))[0].geometry.coordinates,
        [9.17586, 50.962325],
      );
    await refuses(collection(metres), 'not-degrees', /metres/);
    await refuses(collection([feature({}, point(35, 139))]), 'swapped-axes', /swapped/);
    assert.deepEqual(
      (await graphicsOf(collection([feature({}, point(35, 139))]), { swapAxes: true }))[0].geometry,
      point(139, 35),
    );
  });

  it('has its lines rejoined at 180 degrees', async () => {
    const cut = {
      type: 'MultiLineString',
      coordinates: [
        [
          [179, 0],
          [180, 0],
        ],
        [
          [-180, 0],
          [-179, 0],
        ],
      ],
    };
    assert.deepEqual(
      (await graphicsOf(JSON.stringify(cut)))[0].geometry,
      line([179, 0], [180, 0], [-179, 0]),
    );
  });
});
