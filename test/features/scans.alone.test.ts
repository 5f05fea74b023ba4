import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { createEditor } from '../../src/core.js';
import { supplyPageServices } from '../../src/editor/page.js';

const WORLD_FILE = '50\n0\n0\n-50\n500025\n5649975\n';
const sidecars = [new File([WORLD_FILE], 'sheet.pgw'), new File(['EPSG:32632'], 'sheet.prj')];
const picture = new File(['pixels'], 'sheet.png');
const source = { type: 'scan', name: 'sheet.png', width: 400, height: 300, fit: 'affine', pairs: [] };
const COMMANDS = ['add-scan', 'set-scan', 'open-world-file', 'export-world-file', 'zoom-to-scan'];
const hostService = { type: 'service', id: 'scans', start() {} };

function withSavedScan(options = {}) {
  const editor = createEditor(options);
  editor.apply([{ type: 'add-layer', layer: { id: 'sheet', name: 'Sheet', order: 'Zz', source } }]);
  const errors = [];
  editor.subscribe((update) => update.type === 'error' && errors.push(update.problem));
  return { editor, errors, layer: () => editor.state.layers.find(({ id }) => id === 'sheet') };
}

describe('scans without a page', () => {
  test('are changed by set-scan, which is synchronous once it has loaded', async () => {
    const { editor, layer } = withSavedScan();
    assert.equal(await editor.run('set-scan', { layer: 'sheet', crs: 32632 }), true);
    assert.equal(editor.run('set-scan', { layer: 'sheet', fit: 'conformal', opacity: 0.5 }), true);
    assert.deepEqual(layer().source, { ...source, crs: '32632', fit: 'conformal' });
    assert.equal(layer().opacity, 0.5);
    editor.run('undo');
    assert.equal(layer().source.fit, 'affine');
  });

  test('take a world file', async () => {
    const { editor, layer } = withSavedScan();
    assert.equal(await editor.run('open-world-file', { layer: 'sheet', files: sidecars }), true);
    assert.deepEqual(layer().source.worldFile, [50, 0, 500_000, 0, -50, 5_650_000]);
  });

  test('say which element a command needs', () => {
    const { editor, errors } = withSavedScan();
    for (const id of ['add-scan', 'export-world-file', 'zoom-to-scan'])
      assert.equal(editor.run(id, { layer: 'sheet', files: [picture] }), false);
    assert.deepEqual(
      errors.map(({ code, params }) => `${code} ${params.tag}`),
      ['needs-page fe-georeference', 'needs-page ', 'needs-page fe-map'],
    );
  });

  test('are added and exported through whatever supplies the page’s services', async () => {
    const editor = createEditor();
    const downloads = [];
    supplyPageServices(editor, {
      decodeImage: async () => ({ width: 400, height: 300 }),
      download: (content, name) => downloads.push([name, content]),
    });
    await editor.run('add-scan', { files: [picture, ...sidecars] });
    await editor.run('export-world-file', { layer: editor.state.layers[0].id });
    assert.deepEqual(downloads, [['sheet.pgw', WORLD_FILE]]);
  });
});

describe('the scans service', () => {
  test('is stopped by a host’s service of the same id, and starts again without it', async () => {
    const { editor, errors, layer } = withSavedScan();
    const restart = editor.extend([hostService]);
    for (const id of COMMANDS) assert.equal(editor.run(id, { layer: 'sheet', opacity: 0.5 }), false);
    assert.deepEqual(
      errors.map(({ code }) => code),
      COMMANDS.map(() => 'service-stopped'),
    );
    assert.deepEqual(layer(), { id: 'sheet', name: 'Sheet', order: 'Zz', source });
    restart();
    assert.equal(await editor.run('set-scan', { layer: 'sheet', opacity: 0.5 }), true);
  });

  test('never starts if the host’s is given to createEditor', () => {
    assert.equal(withSavedScan({ extensions: [hostService] }).editor.can('set-scan'), false);
  });
});
