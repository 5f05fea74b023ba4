import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { createEditor } from '../../src/core.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { assertStandsAsIn, assertValidScenario, momentsIn } from './scenarios.js';

for (const [version, units, states, steps] of [
  ['0.6.0', 90, 29, 4],
  ['3.3.0', 139, 173, 8],
])
  describe(`the Falklands scenario of version ${version}, whole`, () => {
    const path = `orbat-mapper/falkland82-v${version}.json`;
    const text = readFileSync(join(process.env.FE_CORPUS ?? '../shared/corpus', path), 'utf8');

    test('has every unit, state and event, and asks nothing', async () => {
      const { overlay, decisions } = await readOverlay(text, { timeline: true });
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

    test('is written back so that it reads the same', async () => {
      const { overlay } = await readOverlay(text, { timeline: true });
      const { bytes, problems } = await writeOverlay(overlay, 'orbat-mapper');
      const written = JSON.parse(Buffer.from(bytes).toString());
      assertValidScenario(written);
      assert.deepEqual(
        problems.filter(({ code }) => code !== 'loses-leaders'),
        [],
      );
      const again = (await readOverlay(bytes, { timeline: true })).overlay;
      const essence = ({ layer, memberOrder, states = {}, ...rest }) => [
        rest,
        Object.values(states).map(({ memberOrder, ...state }) => state),
      ];
      assert.deepEqual(again.graphics.map(essence), overlay.graphics.map(essence));
      assert.deepEqual(again.settings.steps, overlay.settings.steps);
      assert.deepEqual(
        written.sides.map(({ id, groups }) => [id, groups.map(({ name }) => name)]),
        JSON.parse(text).sides.map(({ id, groups }) => [id, groups.map(({ name }) => name)]),
      );
    });

    test('is written back with a move that has been corrected', async () => {
      const editor = createEditor();
      await editor.run('open', { file: text });
      const { graphic, states } = [...editor.state.present.tracks.values()].find(
        ({ legs }) => legs.length > 0,
      );
      const { time } = states.findLast(({ state }) => state.geometry).state;
      editor.run('set-view-options', { time });
      editor.commit([
        { type: 'update', id: graphic.id, fields: { geometry: { type: 'Point', coordinates: [-58, -50] } } },
      ]);
      const written = JSON.parse(
        Buffer.from((await writeOverlay(editor.state, 'orbat-mapper')).bytes).toString(),
      );
      assert.match(JSON.stringify(written), /"location":\[-58,-50\]/);
      assertStandsAsIn(written, editor.state, momentsIn(JSON.parse(text)));
    });
  });
