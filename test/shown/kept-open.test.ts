import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createEditor } from '../../src/core.js';
import { replacementChanges } from '../../src/model/replacement.js';
import { battalion, overlayOf, pictureOf, unit, zoomTo } from './formations.js';

const COMPANIES = 'A+2 B+2 Bn C+2';

function editorWith(graphics = battalion(), metresPerPixel = 50) {
  const editor = createEditor();
  editor.attach({ scale: { metresPerPixel } });
  editor.apply(replacementChanges(editor.state, overlayOf(graphics)), { origin: 'load' });
  return editor;
}

const pictureIn = (editor) => pictureOf(editor.state.shown);
const moved = (id, at) => ({ type: 'update', id, fields: { geometry: unit('', '', at).geometry } });
const huddle = [moved('A', [-300, -300]), moved('C', [300, -300])];

for (const origin of ['user', 'remote', 'api'])
  it(`an edit by “${origin}” leaves a crowded formation open until the map zooms out`, () => {
    const editor = editorWith();
    editor.apply(huddle, { origin });
    assert.equal(pictureIn(editor), COMPANIES);
    for (const metresPerPixel of [40, 50]) zoomTo(editor, metresPerPixel);
    assert.equal(pictureIn(editor), COMPANIES);
    zoomTo(editor, 60);
    assert.equal(pictureIn(editor), 'Bn+9');
  });

it('deleting a formation’s own unit shows its members, and undo rolls them up again', async () => {
  const editor = editorWith();
  await editor.run('delete', { ids: ['A'], members: 'keep' });
  assert.equal(pictureIn(editor), 'A1 A2 B+2 Bn C+2');
  editor.run('undo');
  assert.equal(pictureIn(editor), COMPANIES);
});

it('a unit is seen where its user puts it, and someone else’s opens nothing', () => {
  const editor = editorWith([...battalion(), unit('B3', 'B')]);
  editor.apply([{ type: 'add', graphic: unit('C3', 'C', [6000, -6100]) }], { origin: 'remote' });
  editor.commit([{ type: 'add', graphic: unit('A3', 'A', [-6000, -6100]) }]);
  assert.equal(pictureIn(editor), 'A A1 A2 A3 B+2 Bn C+3');
  editor.commit([moved('B3', [0, -6100])]);
  assert.equal(pictureIn(editor), 'A A1 A2 A3 B B1 B2 B3 Bn C+3');
});

it('a formation that is placed as a whole is seen as its head', async () => {
  const editor = editorWith(
    battalion().map((one) => ({ ...one, geometry: null })),
    200,
  );
  await editor.run('place-formation', { id: 'Bn', position: [10, 50] });
  assert.equal(pictureIn(editor), 'Bn+9');
});

it('a unit stays in sight under a new parent, but linking a flat file rolls it up', async () => {
  const flat = battalion().map(({ parent, ...one }) => ({
    ...one,
    labels: { ...one.labels, ...(parent && { higherFormation: parent }) },
  }));
  const editor = editorWith(flat);
  await editor.run('set-parent', { ids: ['A1'], parent: 'A' });
  assert.equal(editor.state.shown.graphics.size, 10);
  await editor.run('infer-hierarchy');
  assert.equal(pictureIn(editor), COMPANIES);
});

it('a formation that an edit left open still closes by hand, and when a file is opened', () => {
  const editor = editorWith();
  editor.commit(huddle);
  editor.run('close-formation', { ids: ['Bn'] });
  assert.equal(pictureIn(editor), 'Bn+9');
  editor.run('reset-formation', { ids: ['Bn'] });
  editor.apply([moved('B', [0, -600])], { origin: 'load' });
  assert.equal(pictureIn(editor), 'Bn+9');
});
