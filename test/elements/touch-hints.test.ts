import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import { allPhrases } from '../../src/elements/phrases/all-phrases.js';
import { loadPhrases } from '../../src/elements/phrases/load-phrases.js';
import { touchHint, touchPhrases } from '../../src/elements/phrases/touch-hints.js';
import { problem } from '../../src/problems/problem.js';
import { gestures, prepared, scene } from '../tools/gestures.js';

const NEEDS_KEYS_OR_MOUSE = {
  en: /\b(press|Enter|Escape|Shift|Ctrl|Alt|Space|Delete|keys?|scroll|wheel|hover|button|double)\b|click/i,
  de: /drück|Enter|\bEsc\b|Shift|Strg|\bEntf\b|taste|scroll|maus|doppel|klick|(^| )[AF] /i,
  fr: /Entrée|Échap|\bMaj\b|Ctrl|\bSuppr\b|\btouches?\b|flèches du|molette|défiler|survol|bouton|double|cli[cq]| F /i,
};
/** Only a key brings it up. */
const AFTER_A_KEY = ['hint-paste'];

const source = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts') && !/phrases|generated/.test(file))
  .map((file) => readFileSync(`src/${file}`, 'utf8'))
  .join('\n');

/** Those that are written out in the source, and those that the tools put together. */
function englishHints() {
  const written = [...source.matchAll(/'(hint-[\w-]+)',\s+'([^']+)'/g)].map(([, code, text]) =>
    problem(code, text),
  );
  const met = gestures.flatMap((gesture) => {
    const desk = prepared(scene(), gesture);
    return [desk.state.hint, gesture.begin(desk).state.hint, gesture.end(desk).state.hint];
  });
  return [...written, ...met.filter(Boolean)];
}

for (const [language, forbidden] of Object.entries(NEEDS_KEYS_OR_MOUSE))
  it(`no hint in ${language} asks a touch screen for a key or a mouse`, async () => {
    const phrases = await loadPhrases(language);
    const translated = Object.keys(phrases.messages).filter((code) => code.startsWith('hint-'));
    const hints = [...englishHints(), ...translated.map((code) => problem(code, ''))];
    assert.ok(hints.length > 100);
    const texts = hints
      .filter(({ code }) => !AFTER_A_KEY.includes(code))
      .map((hint) => touchHint(phrases, hint));
    assert.deepEqual([...new Set(texts.filter((text) => forbidden.test(text)))], []);
  });

for (const [language, forbidden] of Object.entries(NEEDS_KEYS_OR_MOUSE))
  it(`the panes’ advice in ${language} can be reworded for a finger`, async () => {
    const phrases = allPhrases(await loadPhrases(language));
    const { panel, geometry, georeference } = phrases;
    for (const text of [panel.chooseSymbol, geometry.oneVertex, georeference.start, georeference.waiting]) {
      assert.match(text, forbidden);
      assert.doesNotMatch(touchPhrases(phrases).reword(text), forbidden);
    }
  });

it('a host’s own language is not replaced by the English for touch', async () => {
  const dutch = await loadPhrases('nl', { nl: { messages: { 'hint-navigate': 'Sleep.' } } });
  assert.equal(touchHint(dutch, problem('hint-navigate', 'Drag.')), 'Sleep.');
});
