import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { markLoaded, snapshotOf } from '../../src/editor/baselines.js';
import { createEditor } from '../../src/core.js';
import { writeOverlay } from '../../src/formats/index.js';
import { choiceOf, handoverOf, patchFor } from '../../src/handover/choice.js';
import { replacementChanges } from '../../src/model/replacement.js';
import { editorOf, publicPart, unit, wholeExercise } from './support.js';

const layersOf = (editor) => handoverOf(editor).overlay.layers.map(({ name }) => name);
const hide = (editor, id, hidden = true) => editor.run('set-view-options', { layers: { [id]: { hidden } } });

/** Does what a click on the category's box does. */
function toggle(editor, id) {
  const decision = handoverOf(editor).decisions.find((one) => one.id === id);
  return editor.run('set-handover', patchFor([{ ...decision, isIncluded: !decision.isIncluded }]));
}

async function withoutEnemy() {
  const editor = editorOf(wholeExercise);
  for (const id of ['secret-red', 'hostile']) await toggle(editor, id);
  return editor;
}

const chosen = { layers: { 'secret-red': false }, sides: { hostile: false } };

describe('the choice of what is handed over', () => {
  it('follows the map after a box was touched, also for layers that come later', async () => {
    const editor = editorOf(wholeExercise);
    for (const id of ['secret-red', 'secret-red', 'secret-notes', 'secret-notes']) await toggle(editor, id);
    assert.deepEqual(choiceOf(editor), {});
    hide(editor, 'secret-red');
    await editor.run('import', { file: 'sidc,lat,lon\nSFGPUCI--------,47,9', name: 'Arrivals.csv' });
    assert.deepEqual(layersOf(editor), ['Overlay', 'Arrivals']);
  });

  it('keeps a layer out whatever the map does, and changes nothing else', async () => {
    const editor = await withoutEnemy();
    for (const hidden of [true, false]) hide(editor, 'secret-red', hidden);
    assert.deepEqual(choiceOf(editor), chosen);
    assert.deepEqual(
      [editor.can('undo'), editor.state.unsaved, editor.state.shown.graphics.size],
      [false, false, 8],
    );
    assert.deepEqual(choiceOf(editorOf(wholeExercise)), {});
  });

  it('includes a hidden layer until the map shows it, so that hiding it anew counts', async () => {
    const editor = editorOf(wholeExercise);
    await toggle(editor, 'secret-notes');
    assert.ok(layersOf(editor).includes('SECRET notes'));
    for (const hidden of [false, true]) hide(editor, 'secret-notes', hidden);
    assert.ok(!layersOf(editor).includes('SECRET notes'));
  });

  it('is forgotten with the overlay, though the next has layers of the same ids', async () => {
    const editor = await withoutEnemy();
    await toggle(editor, 'default');
    await editor.run('open', { file: (await writeOverlay(wholeExercise)).bytes });
    assert.deepEqual([choiceOf(editor), layersOf(editor)], [{}, ['Overlay', 'SECRET reserve']]);
  });

  it('comes back when the user has opened the partial file to check it, and undoes that', async () => {
    const editor = await withoutEnemy();
    await toggle(editor, 'default');
    const choice = choiceOf(editor);
    await editor.run('open', { file: (await writeOverlay(publicPart)).bytes });
    editor.run('undo');
    assert.deepEqual(choiceOf(editor), choice);
  });

  it('is forgotten when someone else replaces every graphic, but not when they edit', async () => {
    const editor = await withoutEnemy();
    const replace = (gone, id) =>
      editor.apply(
        [...gone.map(({ id }) => ({ type: 'remove', id })), { type: 'add', graphic: unit(id, 'SFGPUCI') }],
        { origin: 'remote' },
      );
    replace(publicPart.graphics, 'first');
    assert.deepEqual(choiceOf(editor), chosen);
    replace([...editor.state.graphics], 'second');
    assert.deepEqual(choiceOf(editor), {});
  });

  it('outlasts starting over, which is the same overlay', async () => {
    const editor = await withoutEnemy();
    markLoaded(editor, snapshotOf(editor.state));
    editor.apply([{ type: 'remove', id: 'own' }]);
    assert.equal(await editor.run('start-over'), true);
    assert.deepEqual(choiceOf(editor), chosen);
  });

  it('comes back with a layer that undo restores, and does not pass to another of its id', async () => {
    const editor = await withoutEnemy();
    const removal = [
      { type: 'remove', id: 'secret-2' },
      { type: 'remove-layer', id: 'secret-red' },
    ];
    editor.apply(removal);
    editor.run('undo');
    assert.deepEqual(choiceOf(editor), chosen);
    editor.apply(removal);
    editor.apply([{ type: 'add-layer', layer: { id: 'secret-red', name: 'Another', order: 'a5' } }]);
    assert.deepEqual(layersOf(editor), ['Overlay', 'Another']);
  });

  it('may be made by a page before its overlay has loaded', async () => {
    const editor = createEditor();
    await editor.run('set-handover', chosen);
    editor.apply(replacementChanges(editor.state, wholeExercise), { origin: 'load' });
    assert.deepEqual(
      handoverOf(editor).overlay.graphics.map(({ id }) => id),
      ['own', 'other', 'box'],
    );
  });

  it('refuses a misspelt name, and goes back to the map for null', async () => {
    const editor = await withoutEnemy();
    for (const args of [
      { side: { hostile: false } },
      { sides: { enemy: false } },
      { layers: ['default'] },
      'all',
    ])
      assert.equal(await editor.run('set-handover', args), false, JSON.stringify(args));
    assert.deepEqual(choiceOf(editor), chosen);
    await editor.run('set-handover', { layers: null, sides: { hostile: null } });
    assert.deepEqual(choiceOf(editor), {});
  });
});
