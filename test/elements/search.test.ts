import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { english } from '../../src/elements/phrases/en/index.js';
import { findByName, indexNames } from '../../src/elements/search/graphic-names.js';
import { offeredActions } from '../../src/elements/search/offered-actions.js';
import { symbolResults } from '../../src/elements/search/symbol-results.js';
import { placements } from '../../src/tools/placements.js';
import { loadVocabulary } from '../../src/vocabulary/vocabulary.js';
import { Desk } from '../support/desk.js';
import { scene } from '../tools/gestures.js';

const vocabulary = await loadVocabulary();

describe('finding graphics by name', () => {
  const named = (uniqueDesignation, fields = {}) => ({
    kind: 'unit',
    labels: { uniqueDesignation },
    ...fields,
  });
  const namesFor = (graphics, text, most = 8) => {
    const { found, total } = findByName(indexNames(graphics), text, most);
    return [found.map(({ name }) => name), total];
  };

  it('ranks the same name, its start, a word’s start and then any part, whatever the case and accents', () => {
    const graphics = ['Vorhöhe', 'Alte Höhe', 'Höhe 431', 'HÖHE', 'Tal'].map((name) => named(name));
    assert.deepEqual(namesFor(graphics, ' hohe '), [['HÖHE', 'Höhe 431', 'Alte Höhe', 'Vorhöhe'], 4]);
    assert.deepEqual(namesFor(graphics, '431  hö'), [['Höhe 431'], 1]);
  });

  it('finds the exact name after any number of others, and counts each graphic once', () => {
    const graphics = Array.from({ length: 50 }, (_, at) =>
      named(`A ${at}`, { properties: { name: `A${at}` } }),
    );
    assert.deepEqual(namesFor([...graphics, named('A')], 'a', 2), [['A', 'A 0'], 51]);
  });

  it('reads texts and the names from files', () => {
    const graphics = [
      { kind: 'text', parameters: { text: 'Old\nbridge' } },
      { kind: 'shape', properties: { name: 'Bridge 2' } },
      { kind: 'shape', properties: { name: ['bridge'] } },
    ];
    assert.deepEqual(namesFor(graphics, 'bridge'), [['Bridge 2', 'Old\nbridge'], 2]);
  });
});

it('a whole code finds its symbol, with its own side, and a word of that length is no code', () => {
  const { editor } = new Desk();
  const view = { editor, phrases: english, request: (id, args) => editor.run(id, args) };
  const chosenBy = (text) => {
    symbolResults(view, vocabulary, text, 5).results[0].choose();
    return editor.state.template.sidc;
  };
  assert.equal(chosenBy('shgpuca----e---'), 'SHGPUCA----E---');
  assert.equal(chosenBy('10031000161211000000'), '10031000161211000000');
  assert.match(symbolResults(view, vocabulary, 'decontamination', 5).results[0].name, /decon/i);
});

describe('the words that a found symbol does not hold', () => {
  const cases = [
    ['hostile tank company', []],
    ['planned mech inf bn HQ', []],
    ['feindliche Panzerkompanie', []],
    ['compagnie de chars ennemie', []],
    ['mechanized infantry battal', []],
    ['2nd reinforced tank bn', ['2nd', 'reinforced']],
    ['heavy engineer coy', ['heavy']],
    ['friendly enemy infantry', ['friendly', 'enemy']],
    ['B Company 2nd Battalion infantry', ['B', '2nd', 'Battalion']],
    ['checkpoint company', ['company']],
  ];
  for (const [text, unused] of cases)
    it(`of “${text}” are ${unused.join(', ') || 'none'}`, () =>
      assert.deepEqual(vocabulary.search(text, { edition: '2525C' })[0].unusedWords, unused));
});

describe('the commands that the search offers', () => {
  it('all run without arguments', async () => {
    const ids = offeredActions({ editor: scene().editor, phrases: english })
      .filter(({ type }) => type === 'command')
      .map(({ id }) => id);
    assert.ok(ids.includes('undo') && ids.length > 30);
    const needy = [];
    for (const id of ids)
      for (const selected of ['unit', 'line']) {
        const desk = scene().tool('edit').select(selected);
        await desk.editor.run(id);
        if (desk.errors.some(({ code }) => /argument|extension-failed/.test(code))) needy.push(id);
      }
    assert.deepEqual(needy, []);
  });
});

describe('the recent symbols', () => {
  it('are the last eight codes placed, each once, and not what a page adds', () => {
    const desk = new Desk();
    const codes = [...'ABCDEFGHIE'].map((echelon) => `SFGPUCI----${echelon}---`);
    codes.forEach((sidc, at) => desk.run('set-next-symbol', { sidc }).click(50 * at, 0));
    desk.addUnit(0, 100);
    const recent = desk.editor.readSlot(placements).map(({ sidc }) => sidc[11]);
    assert.equal(recent.join(''), 'EIHGFDCB');
  });
});

describe('set-next-symbol and set-name', () => {
  it('refuse a wrong code and an unknown graphic, and change nothing', () => {
    const desk = new Desk()
      .run('set-next-symbol', { sidc: 'nonsense' })
      .run('set-name', { id: 'x', name: 'A' });
    assert.deepEqual([desk.errors.length, desk.errors[1].code], [2, 'unknown-graphic']);
    assert.deepEqual([desk.state.tool, desk.state.template.sidc], ['navigate', 'SFGPUCI--------']);
  });
});
