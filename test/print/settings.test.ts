import assert from 'node:assert/strict';
import { test } from 'node:test';
import { layOut, MILLIMETRE, sizeOf } from '../../src/print/layout.js';
import { papers, parseScale, readPageSettings } from '../../src/print/settings.js';

test('a scale is read as people write it', () => {
  for (const text of ['1:50,000', '1 : 50 000', '1/50.000', '50000', "1:50'000", '50k', '0,05M'])
    assert.equal(parseScale(text), 50_000, text);
  assert.equal(parseScale(' '), 'fit');
  for (const text of ['1:50', '2:50000', '1:50,00', 'large', '-5000'])
    assert.equal(parseScale(text), undefined, text);
});

test('a wrong setting is refused by name', () => {
  assert.throws(() => readPageSettings({ paper: 'B5' }), /“paper” must be one of A4, A3/);
  assert.throws(() => readPageSettings({ center: [47, 190] }), /“center” must be a longitude and a latitude/);
});

test('on any paper the parts of a page keep apart, and the map keeps most of it', () => {
  for (const paper of Object.keys(papers)) {
    for (const [orientation, hasIndex] of ['landscape', 'portrait'].flatMap((way) => [
      [way, false],
      [way, true],
    ])) {
      const { width, height, map, markings, heading, footer, legend, index } = layOut(
        readPageSettings({ paper, orientation, title: 'T', marking: 'M' }),
        500,
        { hasIndex },
      );
      const boxes = [map, ...markings, heading, footer, legend, ...(hasIndex ? [index] : [])];
      const overlap = (a, b) =>
        [0, 1].every((axis) => Math.min(a[axis + 2], b[axis + 2]) - Math.max(a[axis], b[axis]) > 1e-6);
      assert.ok(boxes.every((a) => boxes.every((b) => a === b || !overlap(a, b))));
      assert.ok(
        boxes.every(
          ([left, top, right, bottom]) =>
            Math.min(left, top, width - right, height - bottom) > 8 * MILLIMETRE,
        ),
      );
      assert.ok(sizeOf(map)[0] * sizeOf(map)[1] > 0.45 * width * height);
    }
  }
});
