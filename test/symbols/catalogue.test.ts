import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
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

  it('names a code that only an older edition lists', () => {
    assert.match(entryOf(catalogues, 'SFSPSP---------').name, /Picket/);
  });
});
