import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { english } from '../../src/elements/phrases/en/index.js';
import { findInEditions } from '../../src/elements/search/symbol-editions.js';
import { findSymbols } from '../../src/elements/symbol-picker/find-symbols.js';
import { functionIdOf } from '../../src/symbols/function-id.js';
import { isLineOrArea } from '../../src/symbols/valid-ids.js';
import { convertedCode } from '../../src/tactical/convert-code.js';
import { loadVocabulary } from '../../src/vocabulary/vocabulary.js';
import { Desk } from '../support/desk.js';

const vocabulary = await loadVocabulary();
const viewOf = ({ editor }) => ({ editor, phrases: english });
const best = (desk, text) => findInEditions(viewOf(desk), vocabulary, text)[0].sidc;

describe('the edition of what the search box finds', () => {
  it('is that of the next symbol for a unit, and of the next control measure for a line', () => {
    const desk = new Desk();
    assert.equal(best(desk, 'infantry'), 'SFGPUCI--------');
    assert.equal(best(desk, 'hostile battalion boundary'), '10062500161101000000');
    assert.match(best(desk, 'axis of advance'), /^100325\d{4}1514/);
  });

  it('is letters for a line after one with letters, though the units have numbers', () => {
    const desk = new Desk();
    for (const sidc of ['10031000001211000000', 'GFGPGLP-------X']) desk.run('set-next-symbol', { sidc });
    assert.deepEqual(
      [best(desk, 'boundary'), best(desk, 'infantry')],
      ['GFGPGLB-------X', '10031000001211000000'],
    );
  });

  it('keeps the meaning of each measure that is asked for by its name in the edition with letters', () => {
    const desk = new Desk();
    const inLetters = (text) => findSymbols(viewOf(desk), vocabulary, text, '2525C');
    const measures = [...'abcdefghilmnoprstuwz'].flatMap(inLetters).filter(({ sidc }) => isLineOrArea(sidc));
    const names = new Set(measures.map(({ name }) => name));
    const { byId } = vocabulary.catalogues('2525D');
    assert.ok(names.size > 200);
    for (const name of [...names].filter((_, at) => at % 4 === 0)) {
      const sidc = inLetters(name)[0]?.sidc;
      if (!sidc || !isLineOrArea(sidc)) continue;
      const converted = convertedCode(sidc).sidc;
      assert.equal(best(desk, name), byId.has(functionIdOf(converted)) ? converted : sidc, name);
    }
  });

  it('stays letters for a measure that the edition with numbers does not list', () => {
    assert.equal(best(new Desk(), 'Axis of Advance for Feint'), 'GFGPPA--------X');
  });
});
