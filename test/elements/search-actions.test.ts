import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { supplyPageServices } from '../../src/editor/page.js';
import { german } from '../../src/elements/phrases/de/index.js';
import { english } from '../../src/elements/phrases/en/index.js';
import { french } from '../../src/elements/phrases/fr/index.js';
import { actionResults } from '../../src/elements/search/action-results.js';
import { panes } from '../../src/elements/workbench/panes.js';
import { scene } from '../tools/gestures.js';

/** An editor with what a workbench supplies, and a unit selected. */
function workbench(phrases = english) {
  const desk = scene().tool('edit').select('unit');
  const { editor } = desk;
  const calls = [];
  const box = { checkVisibility: () => true, focus: () => calls.push('title'), select() {} };
  supplyPageServices(editor, {
    showPane: (id) => calls.push(id),
    overlayNameBox: () => box,
    focusLabelEditor: async () => void calls.push('labels'),
  });
  const view = { editor, phrases, request: (id, args) => editor.run(id, args) };
  return { desk, calls, find: (text) => actionResults(view, text).results };
}

describe('searching for what the panels offer', () => {
  for (const [phrases, name, texts] of [
    [english, 'Add ring', ['range rings', 'add ring', 'ring', 'add range ring']],
    [english, 'Add sector', ['arc of fire', 'sector']],
    [english, 'Edit labels', ['rename', 'rename unit']],
    [english, 'Rename overlay', ['rename overlay']],
    [english, 'Add layer', ['new layer']],
    [english, 'Duplicate layer', ['duplicate layer']],
    [english, 'Layers', ['layers', 'remove layer']],
    [german, 'Ring hinzufügen', ['Reichweite', 'range rings']],
    [french, 'Ajouter un secteur', ['secteur de tir']],
  ])
    it(`finds “${name}” first`, () => {
      const { find } = workbench(phrases);
      for (const text of texts) assert.equal(find(text)[0]?.name, name, text);
    });

  it('opens each pane by its name and by the word under its icon, in each language', () => {
    for (const phrases of [english, german, french])
      for (const { id } of panes)
        for (const text of [phrases.workbench.names[id], phrases.workbench.captions[id]]) {
          const { find, calls } = workbench(phrases);
          for (const { choose } of find(text).slice(0, 2)) choose?.();
          assert.ok(calls.includes(id), text);
        }
  });

  it('adds a ring and then a sector, and shows their boxes', () => {
    const { desk, find, calls } = workbench();
    for (const text of ['ring', 'arc of fire']) find(text)[0].choose();
    const [ring, sector] = desk.state.graphics.get('unit').parameters.rings;
    assert.deepEqual([ring.from, sector.from, sector.to], [undefined, 330, 30]);
    assert.deepEqual([sector.radius > ring.radius, calls], [true, ['properties', 'properties']]);
  });

  it('warns before it replaces rings that differ', () => {
    const { desk, find } = workbench();
    find('ring')[0].choose();
    desk.addUnit(300, 300);
    desk.run('select-all');
    assert.equal(find('ring')[0].caution, english.search.replacesRings);
  });

  it('says why a sector needs a unit, and then leaves Enter to the control measure', () => {
    const { desk, find } = workbench();
    desk.select();
    const [{ detail, choose, isExact }] = find('sector');
    assert.deepEqual([detail, choose, isExact], ['Select a unit first.', undefined, false]);
  });

  it('renames the selected unit, or else the overlay', () => {
    const { desk, find, calls } = workbench();
    find('rename')[0].choose();
    desk.select();
    find('rename')[0].choose();
    assert.deepEqual(calls, ['labels', 'title']);
  });

  it('offers no pane and no name box that the page lacks', () => {
    const view = { editor: scene().editor, phrases: english };
    for (const text of ['table', 'rename overlay']) assert.deepEqual(actionResults(view, text).results, []);
  });
});
