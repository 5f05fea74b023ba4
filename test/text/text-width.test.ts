import assert from 'node:assert/strict';
import { test } from 'node:test';
import { estimatedWidth, reservedWidth } from '../../src/text/text-width.js';

/** Ems, regular and bold, from the advance widths of Liberation Sans, which has the metrics of Arial. */
const realWidths = {
  Ford: [2.06, 2.22],
  'Assembly area north': [9.17, 9.89],
  'Minefield, cleared 0600': [10.34, 10.89],
  'Übergang für Fahrzeuge': [10.9, 11.56],
  'Переправа через реку': [10.38, 10.96],
  'OBJ FALCON': [6.28, 6.5],
  'MAX RG(1) 2000': [7.67, 7.72],
  '300800ZJUN25': [7.0, 7.06],
  '13°22′30″E': [4.95, 5.12],
};

test('the estimate is within a tenth of the real width', () => {
  for (const [text, [regular, bold]] of Object.entries(realWidths)) {
    assert.ok(Math.abs(estimatedWidth(text) / regular - 1) < 0.1, text);
    assert.ok(Math.abs(estimatedWidth(text, true) / bold - 1) < 0.1, `${text}, bold`);
  }
});

test('the width reserved for a label holds it even in bold', () => {
  for (const [text, [, bold]] of Object.entries(realWidths)) assert.ok(reservedWidth(text) > bold, text);
});

test('an East Asian character or an emoji counts as one em', () => {
  assert.equal(estimatedWidth('渡河点🚩'), 4);
});
