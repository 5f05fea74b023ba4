import { assert } from 'chai';
import { english } from '../../src/elements/phrases/en/index.js';
import { smallBrigade } from '../support/small-brigade.js';
import { editorWith, exported, pdfTexts } from './support.js';

const ALL = smallBrigade().map(({ id }) => id);
const BATTALIONS = ['Bde', 'West', 'East'];

async function textsOn(editor, settings) {
  const { file } = await exported(editor, 'svg', settings);
  const svg = new DOMParser().parseFromString(await file.text(), 'image/svg+xml');
  return [...svg.querySelectorAll('text')].map(({ textContent }) => textContent);
}

async function unitsOn(editor, settings) {
  const texts = await textsOn(editor, settings);
  return ALL.filter((id) => texts.includes(id));
}

describe('roll-up on paper', () => {
  it('follows the scale and the symbol size of the page', async () => {
    const editor = editorWith(...smallBrigade());
    assert.deepEqual(await unitsOn(editor, { scale: 5_000_000 }), ['Bde']);
    assert.deepEqual(await unitsOn(editor, { scale: 250_000 }), BATTALIONS);
    assert.deepEqual(await unitsOn(editor, { scale: 250_000, symbolMillimetres: 1 }), ALL);
    assert.deepEqual(await unitsOn(editor, { paper: 'A0' }), ALL);
  });

  it('follows the map’s choice unless it has its own', async () => {
    const editor = editorWith(...smallBrigade());
    editor.run('set-view-options', { rollUp: 'battalion', formations: { East: { open: true } } });
    assert.deepEqual(await unitsOn(editor, { paper: 'A0' }), [...BATTALIONS, 'East1', 'East2', 'East3']);
    assert.deepEqual(await unitsOn(editor, { rollUp: 'battalion' }), BATTALIONS);
    assert.deepEqual(await unitsOn(editor, { rollUp: false }), ALL);
    assert.throws(() => exported(editor, 'svg', { rollUp: 'horde' }), /rollUp/);
  });

  it('explains the mark in the legend only where it is printed', async () => {
    const editor = editorWith(...smallBrigade());
    const legendOf = async (rollUp) => (await textsOn(editor, { legend: true, rollUp })).join(' ');
    const [rolledUp, whole] = [await legendOf('battalion'), await legendOf(false)];
    assert.include(rolledUp, english.rollUp.legend);
    assert.notInclude(rolledUp, 'Company');
    assert.notInclude(whole, english.rollUp.legend);
    assert.include(whole, 'Company');
  });

  it('counts members among what is off the page, and cuts a series from what is shown', async () => {
    const editor = editorWith(...smallBrigade());
    const settings = { rollUp: 'battalion', scale: 10_000 };
    const { problems } = await exported(editor, 'svg', { ...settings, center: [9.86, 50] });
    assert.deepEqual(
      problems.map(({ code, params }) => [code, params.count]),
      [['print-off-page', 5]],
    );
    const sheets = await pdfTexts((await exported(editor, 'pdf', { ...settings, series: true })).file);
    assert.sameMembers(
      ALL.filter((id) => sheets.flat().some(({ text }) => text === id)),
      BATTALIONS,
    );
  });
});
