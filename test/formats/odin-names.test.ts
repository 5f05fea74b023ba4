import assert from 'node:assert/strict';
import { it } from 'node:test';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { graphicsOf, line, textOf } from './support.js';

const fileOf = (members, properties = {}) =>
  JSON.stringify({
    type: 'Feature',
    geometry: line([9.5, 51.25], [9.6, 51.25]),
    properties: { sidc: 'GFGPGLB---*H***', ...properties },
    ...members,
  });

it('a name beside the properties is the designation, and is saved where it was', async () => {
  const { overlay } = await readOverlay(fileOf({ name: 'Brigade boundary' }));
  assert.deepEqual(overlay.graphics[0].labels, { uniqueDesignation: 'Brigade boundary' });
  assert.equal(
    JSON.parse(textOf(await writeOverlay(overlay, 'geojson'))).features[0].name,
    'Brigade boundary',
  );
});

it('a name or title beside a designation is a property, and overrules none', async () => {
  const [named] = await graphicsOf(fileOf({ name: 'North', title: '1.Brig/North' }, { t: '1' }));
  assert.deepEqual(
    [named.labels, named.properties],
    [{ uniqueDesignation: '1' }, { name: 'North', title: '1.Brig/North' }],
  );
  const [twice] = await graphicsOf(fileOf({ name: 'North' }, { t: '1', name: 'Inner' }));
  assert.deepEqual([twice.properties, twice.foreign], [{ name: 'Inner' }, { name: 'North' }]);
});

it('a name or title that is changed or deleted leaves no trace, also after saving', async () => {
  const saved = await writeOverlay((await readOverlay(fileOf({ name: 'OLD', title: 'OLD too' }))).overlay);
  const { overlay } = await readOverlay(saved.bytes);
  const { properties, ...graphic } = overlay.graphics[0];
  const renamed = { ...overlay, graphics: [{ ...graphic, labels: { uniqueDesignation: 'New' } }] };
  for (const format of ['geojson', 'csv'])
    assert.doesNotMatch(textOf(await writeOverlay(renamed, format)), /OLD/);
  assert.equal(JSON.parse(textOf(await writeOverlay(renamed))).features[0].name, 'New');
});
