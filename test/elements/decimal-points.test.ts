import assert from 'node:assert/strict';
import { it } from 'node:test';
import { allPhrases } from '../../src/elements/phrases/all-phrases.js';
import { loadPhrases } from '../../src/elements/phrases/load-phrases.js';

for (const language of ['de', 'fr'])
  it(`places and factors have a decimal point in ${language}, as lengths do`, async () => {
    const { sheets, terrain } = allPhrases(await loadPhrases(language));
    assert.match(sheets.result('36.29°N 84.13°E'), /^36\.29°N 84\.13°/);
    assert.match(terrain.refractions.light, /0\.13/);
    assert.equal(sheets.result('1.234'), '1,234');
  });
