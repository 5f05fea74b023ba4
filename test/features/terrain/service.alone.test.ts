import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createEditor } from '../../../src/core.js';
import { supplyPageServices } from '../../../src/editor/page.js';
import { readingsOf } from '../../../src/editor/pointer-readings.js';
import { availableCommands } from '../../../src/elements/shared/extension-queries.js';
import { activeTerrains } from '../../../src/features/terrain/state.js';
import { readElevation } from '../../../src/terrain/index.js';
import { Desk } from '../../support/desk.js';
import { assertNear } from '../../terrain/support.js';
import { ridgeFiles } from './ridge.js';

const commandIds = [
  ...['add-terrain', 'set-terrain', 'reload-terrain', 'set-terrain-capture', 'add-breaklines', 'drape'],
  ...['export-landxml', 'show-profile', 'show-line-of-sight', 'show-viewshed', 'set-sight'],
  ...['clear-profile', 'clear-viewshed'],
];
const toolIds = ['profile', 'line-of-sight', 'viewshed'];
const hostService = { type: 'service', id: 'terrain', start() {} };

const codes = ({ errors }) => errors.map(({ code }) => code);
const commandOf = (editor, id) => editor.extensions('command').find((command) => command.id === id);

async function deskOnRidge(options = {}) {
  const desk = new Desk(options);
  await desk.editor.run('add-terrain', { files: ridgeFiles(), contourInterval: 20 });
  return desk;
}

// This comes first, since it is about what happens before terrain's code has been loaded.
test('a command loads its body on first use, and is synchronous from then on', async () => {
  const editor = createEditor();
  const layer = { id: 'saved', name: 'Ridge', order: 'Zz', source: { type: 'terrain', name: 'ridge.asc' } };
  editor.apply([{ type: 'add-layer', layer }]);
  const first = editor.run('set-terrain', { colors: 'slope' });
  assert.ok(first instanceof Promise);
  assert.deepEqual([await first, editor.state.layers[0].source.colors], [true, 'slope']);
  assert.equal(editor.run('set-terrain', { colors: 'none' }), true);
});

test('a bare editor has every command and tool, and says that it has no terrain', () => {
  const desk = new Desk();
  const { editor } = desk;
  assert.deepEqual(
    commandIds.filter((id) => !commandOf(editor, id).unavailable(editor)),
    ['add-terrain', 'set-terrain-capture', 'set-sight'],
  );
  assert.deepEqual(
    toolIds.map((tool) => editor.can('set-tool', { tool })),
    [false, false, false],
  );
  assert.deepEqual([editor.run('drape'), codes(desk)], [false, ['no-terrain']]);
  assert.equal(activeTerrains(editor), undefined);
});

test("terrain's items join the context menus with the first terrain, after a host's own", async () => {
  const { editor } = new Desk({ extensions: [{ type: 'command', id: 'own', menus: ['graphic'], run() {} }] });
  const listed = () =>
    availableCommands(editor)
      .filter(({ id, menus }) => menus?.includes('graphic') && [...commandIds, 'own'].includes(id))
      .map(({ id }) => id);
  assert.deepEqual(listed(), ['own']);
  await editor.run('add-terrain', { files: ridgeFiles() });
  assert.deepEqual(listed(), ['own', 'drape', 'show-profile', 'show-viewshed']);
});

test('LandXML needs a page to download it', async () => {
  const desk = await deskOnRidge();
  assert.deepEqual([desk.editor.run('export-landxml'), codes(desk)], [false, ['needs-page']]);
  const downloads = [];
  supplyPageServices(desk.editor, { download: (bytes, name) => downloads.push({ bytes, name }) });
  await desk.editor.run('export-landxml');
  const [{ xyz }] = (await readElevation(downloads)).datasets;
  assert.deepEqual([downloads[0].name, xyz.length / 3], ['ridge.xml', 101 * 101 - 11 * 11]);
});

test("a host's command or tool wins, whether it came before terrain or after", async () => {
  const ran = [];
  const own = (id) => ({ type: 'command', id, run: () => void ran.push(id) });
  const tool = { type: 'tool', id: 'profile', start: () => ({ click: () => void ran.push('profile') }) };
  const desk = await deskOnRidge({ extensions: [own('drape'), tool] });
  desk.editor.extend([own('show-viewshed')]);
  desk.run('drape').tool('viewshed').click(50, 100);
  desk.tool('profile').run('undo').click(50, 100);
  assert.deepEqual(ran, ['drape', 'show-viewshed', 'profile']);
});

test('hiding the only terrain for oneself ends a terrain tool', async () => {
  const desk = (await deskOnRidge()).tool('profile');
  desk.run('set-view-options', { layers: { [desk.state.layers[0].id]: { hidden: true } } });
  assert.equal(desk.state.tool, 'navigate');
});

test('stopping the service undoes all that it set up, and starting it again brings terrain back', async () => {
  const desk = await deskOnRidge({ snapping: true });
  const { editor } = desk;
  await editor.snapper.ready();
  const placedAt = (x, y) => {
    const { coordinates } = desk.tool('place').click(x, y).graphics.at(-1).geometry;
    return [desk.pixelOf(coordinates)[0], coordinates[2] ?? -1];
  };
  desk.run('set-terrain-capture', { contours: true });
  assertNear(placedAt(43, 20), [40, 120], 0.02);
  desk.run('show-profile', { positions: [desk.at(20, 170), desk.at(90, 170)] });
  desk.tool('viewshed').move(43, 70);
  assert.ok(desk.feedback.some(({ type }) => type === 'handle'));

  const restart = editor.extend([hostService]);
  assert.deepEqual([desk.state.tool, desk.feedback, readingsOf(editor)], ['navigate', [], []]);
  assert.deepEqual(
    [
      ...commandIds.filter((id) => editor.can(id)),
      ...toolIds.filter((tool) => editor.can('set-tool', { tool })),
    ],
    [],
  );
  assertNear(placedAt(43, 70), [43, -1], 0.02);
  assert.deepEqual(
    [editor.run('add-terrain', { files: ridgeFiles() }), codes(desk)],
    [false, ['service-stopped']],
  );

  restart();
  await activeTerrains(editor).settled();
  assertNear(placedAt(43, 120), [43, 121.5], 0.02);
  assert.deepEqual([readingsOf(editor).length, codes(desk)], [1, ['service-stopped']]);
});

test('stopping the service cancels the work under way', async () => {
  const desk = await deskOnRidge();
  const { analysis } = activeTerrains(desk.editor);
  const viewshed = desk.editor.run('show-viewshed', { position: desk.at(50, 100) });
  const adding = desk.editor.run('add-terrain', { files: ridgeFiles() });
  desk.editor.extend([hostService]);
  await viewshed;
  assert.deepEqual([await adding, codes(desk)], [false, ['service-stopped']]);
  assert.deepEqual([analysis.viewshed, desk.state.layers.length], [undefined, 2]);
});

test("an editor that is created with a host's service never starts ours", () => {
  const desk = new Desk({ extensions: [hostService] });
  assert.deepEqual([desk.editor.run('set-sight'), codes(desk)], [false, ['service-stopped']]);
});
