// An overlay with everything in it, as each release wrote it. The `version-` files never change; `records.json` is
// what they must open as.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { applyUpdate, Doc } from 'yjs';
import { createEditor } from '../../src/core.js';
import { readOverlay } from '../../src/formats/index.js';
import { scanOf } from '../../src/features/scans/scan-source.js';
import { settingsOf } from '../../src/features/terrain/settings.js';
import { share } from '../../src/sync/index.js';
import { controlMeasureOf } from '../../src/tactical/control-measure.js';
import { leaderOf, ringsOf } from '../../src/tactical/unit-parameters.js';

const fixture = (name) => readFileSync(`test/fixtures/whole/${name}`);
const byId = (records) => Object.fromEntries([...records].map((record) => [record.id, record]));
const keyed = ({ settings, layers, graphics }) => ({
  settings,
  layers: byId(layers),
  graphics: byId(graphics),
});
const expected = keyed(JSON.parse(fixture('records.json')));

it('a saved file of version 1 opens whole', async () => {
  const { overlay, problems } = await readOverlay(fixture('version-1.geojson'));
  assert.deepEqual([keyed(overlay), problems], [expected, []]);
});

it('a shared document of version 1 opens whole', () => {
  const doc = new Doc();
  applyUpdate(doc, fixture('version-1.yjs'));
  const editor = createEditor();
  editor.extend([share(doc)]);
  assert.deepEqual([keyed(editor.state), editor.state.notice], [expected, undefined]);
});

// A member that is renamed in the code would still be carried along, but no longer heeded.
it('the members of those records are understood', () => {
  const { layers, graphics } = expected;
  assert.deepEqual(
    { type: 'terrain', name: 'ground.tif', ...settingsOf(layers.terrain) },
    layers.terrain.source,
  );
  assert.deepEqual(scanOf(layers.scan), layers.scan.source);
  assert.deepEqual(
    { rings: ringsOf(graphics.battery), leader: leaderOf(graphics.battery) },
    graphics.battery.parameters,
  );
  const { distances, azimuths } = controlMeasureOf(graphics.fan).layout;
  assert.deepEqual({ distances, azimuths }, graphics.fan.parameters);
});
