import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { editions, functionIdOf } from '../../src/symbols/function-id.js';
import { parseSidc } from '../../src/symbols/parse-sidc.js';
import { measureKindOf } from '../../src/tactical/kinds.js';
import { codeIn, isDrawnOut, kindOf, listedMeanings } from '../../src/vocabulary/meanings.js';
import { loadVocabulary } from '../../src/vocabulary/vocabulary.js';

const vocabulary = await loadVocabulary();
const { catalogues } = vocabulary;
const meanings = listedMeanings();
const namesOf = (test) => meanings.filter(test).map(({ names }) => names.en);

describe('the lists of meanings', () => {
  it('have only codes of the standards', () => {
    assert.deepEqual(
      namesOf(({ letters }) => letters && !catalogues('2525C').byId.has(letters)),
      [],
    );
    const isListed = (id) => ['2525D', 'APP-6D'].some((edition) => catalogues(edition).byId.has(id));
    assert.deepEqual(
      namesOf(({ numbers }) => numbers && !isListed(numbers)),
      [],
    );
    for (const edition of editions) {
      const isRefused = (meaning) => !parseSidc(codeIn(meaning, edition, catalogues) ?? meaning.sidc).ok;
      assert.deepEqual(namesOf(isRefused), [], edition);
    }
  });

  it('have each code in the list of its kind, and only lines and areas that can be drawn', () => {
    assert.deepEqual(
      namesOf(({ sidc, kind }) => kindOf(sidc) !== kind),
      [],
    );
    const isOtherwiseDrawn = (meaning) =>
      isDrawnOut(meaning) && measureKindOf(meaning.sidc)?.entity !== meaning.numbers.slice(2);
    assert.deepEqual(namesOf(isOtherwiseDrawn), []);
  });

  it('give no type to a word that only names a side or a status', () => {
    for (const word of [
      'friend',
      'enemy',
      'neutral',
      'unknown',
      'suspect',
      'planned',
      'damaged',
      'destroyed',
      'red',
      'blue',
    ])
      assert.equal(vocabulary.understand(word).isSure, false, word);
  });

  it('name over 400 of them in German and French', () => {
    assert.ok(meanings.length > 400);
    assert.deepEqual(
      namesOf(({ names }) => !names.de || !names.fr),
      [],
    );
  });

  it('give each phrase its own meaning, or a unit or an axis of the same name', () => {
    const preferred = new Set();
    for (const meaning of meanings)
      for (const phrase of meaning.phrases.filter((text) => !text.startsWith('?'))) {
        const { isSure, sidc } = vocabulary.understand(phrase.replace(/^[+=]/, ''), {
          shape: isDrawnOut(meaning) ? meaning.kind : 'point',
          given: meaning.kind === 'unit' ? { echelon: 'company' } : undefined,
        });
        assert.ok(isSure, phrase);
        if (functionIdOf(sidc) !== functionIdOf(meaning.sidc))
          preferred.add(`${meaning.names.en}: ${vocabulary.nameOf(sidc)}`);
      }
    assert.deepEqual(
      [...preferred],
      [
        'Howitzer: Howitzers',
        'Self-propelled howitzer: Self-propelled artillery',
        'Mortar: Mortars',
        'Multiple rocket launcher: Multiple rocket launchers',
        'Direction of main attack: Axis of advance, main attack',
        'Direction of supporting attack: Axis of advance, supporting attack',
      ],
    );
  });
});
