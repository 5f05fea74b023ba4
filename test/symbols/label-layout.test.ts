import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { flatten } from '../../src/symbols/draw-instructions.js';
import { labelFields } from '../../src/symbols/label-fields.js';
import { describePlace, labelSlots, placeLabels } from '../../src/symbols/label-layout.js';
import { milsymbolOf, symbolDrawing } from '../../src/symbols/symbol-drawing.js';

const codes = [
  'SFGPUCI----F---',
  'SHGPUCI---BH---',
  'SFGPEVAT--MQ---',
  'GFGPGPP-------X',
  '10030100001101000000',
  '10063000001202000000',
  '10032700001102010000',
  '13032000001103000000',
];

describe('label layout', () => {
  for (const sidc of codes) {
    it(`puts each label of ${sidc} where milsymbol does`, () => {
      const builtIn = ['direction', 'specialHeadquarters', 'engagementBar'];
      const fields = labelFields.filter((field) => !builtIn.includes(field));
      for (const chosen of [fields, ...fields.map((field) => [field, 'uniqueDesignation'])]) {
        const labels = Object.fromEntries(chosen.map((field) => [field, `~${field}`]));
        const theirs = flatten(milsymbolOf(sidc, labels).drawInstructions)
          .filter((item) => item.text?.includes('~'))
          .map(({ text, x, y, textanchor }) => [text, x, y, textanchor]);
        const ours = placeLabels(symbolDrawing(sidc), labels).map(({ text, place }) => [
          text,
          place.x,
          place.y,
          place.textanchor,
        ]);
        assert.deepEqual(ours, theirs);
      }
    });
  }

  it('describes a field by where this symbol draws it', () => {
    const placeOf = (sidc, field) => {
      const drawing = symbolDrawing(sidc);
      const slot = labelSlots(drawing).find(({ fields }) => fields.includes(field));
      return slot && describePlace(slot, drawing);
    };
    assert.deepEqual(placeOf('SFGPUCI--------', 'uniqueDesignation'), { side: 'left', row: 4 });
    assert.deepEqual(placeOf('10030100001101000000', 'uniqueDesignation'), { side: 'right', row: 1 });
    assert.equal(placeOf('10030100001101000000', 'higherFormation'), undefined);
  });

  it('draws a control character or half an emoji as harmless text', () => {
    const [label] = placeLabels(symbolDrawing(codes[0]), { uniqueDesignation: 'A\u000bB\ud83d' });
    assert.equal(label.text, 'A B\ufffd');
  });
});
