import assert from 'node:assert/strict';
import { it } from 'node:test';
import { loadPhrases } from '../../src/elements/phrases/load-phrases.js';
import { parseQuantity, quantityText, unitsOf } from '../../src/elements/shared/quantity-text.js';

const [en, de, fr] = await Promise.all(['en', 'de', 'fr'].map((language) => loadPhrases(language)));
const read = (text, phrases, quantity = 'metres') =>
  parseQuantity(text, unitsOf(quantity, 'degrees'), phrases);

it('a mark that could separate thousands is refused with both readings', () => {
  assert.match(read('1,500', en), /Type 1500 or 1\.5\.$/);
  assert.match(read('-1,500 km', en), /Type -1500km or -1\.5km\.$/);
  for (const text of ['1.500', '1,500']) {
    assert.match(read(text, de), /1500 oder 1,5 ein\.$/);
    assert.match(read(text, fr), /1500 ou 1,5\.$/);
  }
  assert.deepEqual(
    [read('1.500', en), read('0.500', de), read('1234.567', de), read('1.50', fr)],
    [1.5, 0.5, 1234.567, 1.5],
  );
});

it('both readings that a refusal gives can be typed', () => {
  for (const phrases of [en, de, fr]) {
    const readings = read('12,345', phrases).match(/\d[\d.,]*\d/g);
    assert.deepEqual(
      readings.map((text) => read(text, phrases)),
      [12345, 12.345],
    );
  }
});

it('whatever a box shows is read as that value', () => {
  for (const phrases of [en, de, fr]) {
    for (const value of [0, 0.001, 1.234, -12.345, 999.999, 1500, 1.5, 1234.567])
      assert.equal(read(quantityText(value, 3, unitsOf('metres', 'degrees'), phrases), phrases), value);
  }
});

it('only a factor may be a percentage, and a plain number is not asked for with units', () => {
  assert.deepEqual([read('150%', en, 'factor'), read('7 %', de, 'factor')], [1.5, 0.07]);
  assert.deepEqual(
    [read('150%', en, 'number'), read('big', en, 'factor')],
    ['Type a number.', 'Type a number.'],
  );
  assert.match(read('150%', en), /A length may end in/);
});
