import assert from 'node:assert/strict';
import { test } from 'node:test';
import { spatialReference, verticalSystem } from '../../src/crs/index.js';
import { readOverlay } from '../../src/formats/index.js';
import { assertNear, fixture } from './support.js';

const systems = fixture('projjson');
systems.boundInCompound = { type: 'CompoundCRS', name: 'Both', components: [systems.shifted, systems.feet] };

// The expected positions are those of `gdaltransform`.
const cases = [
  ['rdNew', [4.8926, 52.3731], [121317.754, 487362.091]],
  ['paris', [2.5, 48.5], [612086.046, 2389036.1]],
  ['bound', [-1.5, 52], [434423.007, 233624.375]],
  ['boundInCompound', [9.5, 51], [535168.067, 5650146.372]],
  ['ensemble', [9.5, 51], [9.5, 51]],
];
for (const [name, place, expected] of cases) {
  test(`PROJJSON (${name}) projects as GDAL does, as an object, text or bytes`, async () => {
    const text = JSON.stringify(systems[name], null, 2);
    const bytes = new TextEncoder().encode(`\ufeff${text.replaceAll('\n', '\r\n')}`);
    for (const source of [systems[name], text, bytes])
      assertNear((await spatialReference(source)).fromWgs84(place), expected, 0.01, name);
  });
}

test('PROJJSON gives its code, its area and a spheroid that is measured in feet', async () => {
  const [fromJson, fromCode] = [await spatialReference(systems.clarkeInFeet), await spatialReference(2314)];
  assert.equal(fromJson.wkid, 2314);
  assertNear(fromJson.areaOfUse, fromCode.areaOfUse, 0.01);
  assertNear(fromJson.project([-61.3, 10.5]), fromCode.project([-61.3, 10.5]), 0.01);
});

test('PROJJSON says what Z means', async () => {
  assert.equal((await spatialReference(systems.depths)).toWgs84([500000, 5500000, 12])[2], -12);
  assert.equal((await spatialReference(systems.boundInCompound)).vertical.name, 'NAVD88 height (ftUS)');
  assertNear([(await verticalSystem(JSON.stringify(systems.feet))).unit.metres], [1200 / 3937], 1e-12);
});

test('PROJJSON that is of no use is refused with the cause', async () => {
  const { conversion, ...withoutConversion } = systems.rdNew;
  for (const [source, code] of [
    [systems.geocentric, 'crs-unsupported-kind'],
    [systems.feet, 'crs-unsupported-kind'],
    [{ type: 'EngineeringCRS', name: 'Site' }, 'crs-unsupported-kind'],
    [withoutConversion, 'crs-missing-part'],
    ['{"name": "RD New"}', 'crs-missing-part'],
    [JSON.stringify(systems.rdNew).slice(0, 200), 'crs-json-syntax'],
  ])
    await assert.rejects(spatialReference(source), { code });
});

test('a GeoJSON file or its reader may give the system as PROJJSON', async () => {
  const geometry = { type: 'Point', coordinates: [121317.754, 487362.091] };
  const file = { type: 'FeatureCollection', features: [{ type: 'Feature', geometry, properties: {} }] };
  for (const { overlay } of [
    await readOverlay(JSON.stringify({ ...file, crs: systems.rdNew })),
    await readOverlay(JSON.stringify(file), { crs: JSON.stringify(systems.rdNew) }),
  ])
    assertNear(overlay.graphics[0].geometry.coordinates, [4.8926, 52.3731], 1e-6);
});
