import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { searchCatalogue } from '../../src/symbols/catalogue-search.js';
import { entryOf, loadCatalogues } from '../../src/symbols/catalogue.js';
import { editions, sidcOfFunction } from '../../src/symbols/function-id.js';
import { parseSidc } from '../../src/symbols/index.js';

const catalogues = await loadCatalogues();

describe('the catalogue', () => {
  for (const edition of editions) {
    it(`lists only codes of ${edition} that the parser accepts`, () => {
      const ids = [...catalogues(edition).byId.keys()];
      assert.ok(ids.length > 1000);
      assert.deepEqual(
        ids.filter((id) => !parseSidc(sidcOfFunction(id, edition)).ok),
        [],
      );
    });
  }

  const searches = [
    ['2525C', 'mech inf', 'SGUCIZ--'],
    ['2525D', 'mech inf', '10121102'],
    ['2525E', 'Mechanised infantry', '10121102'],
    ['2525C', 'infantry', 'SGUCI---'],
    ['2525C', 'armour', 'SGUCA---'],
    ['2525C', 'recce', 'SGUCR---'],
    ['2525D', 'field arty', '10130300'],
  ];
  for (const [edition, words, id] of searches) {
    it(`finds "${words}" first in ${edition}`, () => {
      assert.equal(searchCatalogue(catalogues(edition), words)[0].id, id);
    });
  }

  it('names a code that only an older edition lists', () => {
    assert.match(entryOf(catalogues, 'SFSPSP---------').name, /Picket/);
  });
});
