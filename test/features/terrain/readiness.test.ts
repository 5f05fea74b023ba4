import assert from 'node:assert/strict';
import { test } from 'node:test';
import { supplyPageServices } from '../../../src/editor/page.js';
import { terrainCode } from '../../../src/features/terrain/service.js';
import { activeTerrains } from '../../../src/features/terrain/state.js';
import { Desk } from '../../support/desk.js';
import { ridgeFiles } from './ridge.js';

const STUDIES = ['add-breaklines', 'drape', 'show-profile', 'show-line-of-sight', 'show-viewshed'];

function assertRefused({ editor, errors }, ids, code) {
  for (const id of ids)
    assert.deepEqual([editor.run(id), errors.splice(0).map((error) => error.code)], [false, [code]], id);
}

test('commands that need a surface say why there is none', async () => {
  const desk = new Desk();
  const { editor } = desk;
  const all = [...STUDIES, 'export-landxml'];
  supplyPageServices(editor, { download() {} });
  await terrainCode.load();
  const adding = editor.run('add-terrain', { files: ridgeFiles() });
  assertRefused(desk, all, 'terrain-not-ready');
  await adding;
  assert.equal(editor.can('show-viewshed'), true);

  editor.run('reload-terrain');
  assertRefused(desk, ['export-landxml'], 'terrain-not-ready');
  await activeTerrains(editor).settled();

  const layer = editor.state.layers[0].id;
  editor.run('set-layer', { layer, hidden: true });
  assertRefused(desk, STUDIES, 'no-terrain-shown');
  assert.equal(editor.can('export-landxml'), true);

  editor.run('remove-layer', { layer });
  assertRefused(desk, all, 'no-terrain');
});
