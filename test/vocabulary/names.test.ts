import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { groupBy } from '../../src/model/group-by.js';
import { editions } from '../../src/symbols/function-id.js';
import { loadVocabulary } from '../../src/vocabulary/vocabulary.js';

const vocabulary = await loadVocabulary();

const FRAGMENT =
  /^(friendly |enemy )?(light|medium|heavy|small|large|low|high|irregular|rectangular|circular|general|other|unspecified|completed?|planned|under construction|(static|dynamic) depiction|easy|difficult|attempted|self.propelled|towed|motorized|mechanized|armored|airborne|mountain|attack|utility|military|civilian|ground|theater|corps|lines?|areas?|points?|main attack|class [ivx]+|.)$/i;

describe('a symbol’s name', () => {
  const cases = [
    ['GFMPOADC------X', 'en', 'Antitank ditch, complete'],
    ['10032500002902020000', 'en', 'Antitank ditch, complete'],
    ['GFMPOFD-------X', 'en', 'Minefield, dynamic depiction'],
    ['GFMPOWU-------X', 'en', 'Wire, unspecified'],
    ['10032500001514030000', 'en', 'Axis of advance, main attack'],
    ['10032500001406020000', 'en', 'Direction of main attack'],
    ['SFGPUCIZ---F---', 'de-AT', 'Panzergrenadiere'],
    ['10031000001211000001', 'fr', 'Infanterie parachutiste'],
    ['10031000001211000042', 'de', 'Infanterie'],
    ['SFGPU-----AH---', 'de', 'Gefechtsstand'],
    ['SFGPUCFHC------', 'de', 'Howitzers, arctic'],
    ['SFGPUCE--------', 'es', 'Engineers'],
  ];
  for (const [sidc, language, name] of cases)
    it(`is “${name}” for ${sidc} in ${language}`, () =>
      assert.equal(vocabulary.nameOf(sidc, language), name));

  it('is missing for a code that no edition has', () =>
    assert.equal(vocabulary.nameOf('SFGPXXXX-------'), undefined));

  for (const edition of editions) {
    const symbols = vocabulary.catalogues(edition).entries.filter(({ geometry }) => geometry !== 'none');

    it(`stands alone throughout ${edition}`, () => {
      const names = symbols.map((entry) => vocabulary.nameOfEntry(entry));
      assert.deepEqual(
        names.filter((name) => FRAGMENT.test(name)),
        [],
      );
    });

    it(`is shared in ${edition} only where the standard’s headings are too`, () => {
      for (const language of ['en', 'de', 'fr']) {
        const groups = groupBy(symbols, (entry) => vocabulary.nameOfEntry(entry, language).toLowerCase());
        const shared = [...groups].filter(
          ([, group]) => new Set(group.map(({ path, name }) => path + name)).size > 1,
        );
        assert.deepEqual(
          shared.map(([name]) => name),
          [],
          language,
        );
      }
    });
  }
});
