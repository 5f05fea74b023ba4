import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { readOverlay } from '../../src/formats/index.js';
import { assertStandsAsIn } from './scenarios.js';

for (const [version, units, states, steps] of [
  ['0.6.0', 90, 29, 4],
  ['3.3.0', 139, 173, 8],
])
  describe(`the Falklands scenario of version ${version}, whole`, () => {
    const path = `orbat-mapper/falkland82-v${version}.json`;
    const text = readFileSync(join(process.env.FE_CORPUS ?? '../shared/corpus', path), 'utf8');

    test('has every unit, state and event, and asks nothing', async () => {
      const { overlay, decisions, problems } = await readOverlay(text, { timeline: true });
      const read = overlay.graphics.filter(({ kind }) => kind === 'unit');
      assert.deepEqual(
        [read.length, read.flatMap((unit) => Object.keys(unit.states ?? {})).length],
        [units, states],
      );
      assert.equal(Object.keys(overlay.settings.steps).length, steps);
      assert.deepEqual([overlay.settings.timeZone, decisions.needReview], ['Atlantic/Stanley', undefined]);
    });

    test('has each unit where the file says, at every state and between them', async () => {
      assertStandsAsIn(JSON.parse(text), (await readOverlay(text, { timeline: true })).overlay);
    });
  });
