import assert from 'node:assert/strict';
import { test } from 'node:test';
import { estimatedWidth } from '../../src/text/text-width.js';
import { wrapped } from '../../src/text/wrap.js';

test('a long text breaks between words, and keeps its own breaks', () => {
  assert.equal(
    wrapped('Bridge out since dawn, use the north-western ford\n\n  B Coy', 10),
    'Bridge out since\ndawn, use the north-\nwestern ford\n\n  B Coy',
  );
  assert.equal(wrapped('Ford - easy', 20), 'Ford - easy');
});

test('a text without spaces breaks too, and loses nothing', () => {
  for (const text of [
    '橋は夜明けから通行できない。'.repeat(5),
    'x'.repeat(200),
    '🚁'.repeat(50),
    'e\u0301'.repeat(90),
  ]) {
    const lines = wrapped(text, 20).split('\n');
    assert.equal(lines.join(''), text);
    assert.ok(lines.length > 1);
    assert.ok(
      lines.every((line) => line.isWellFormed() && !/^[\p{M}。]/u.test(line) && estimatedWidth(line) <= 36),
    );
  }
});

test('a number keeps its sign, and a unit that is bound to it', () => {
  for (const kept of ['-15', 'H-2', '10\u00a0km', '10\u202fkm'])
    for (let length = 1; length < 20; length += 1)
      assert.ok(wrapped(`${'n'.repeat(length)} ${kept} more`, 8).includes(kept), `${kept} after ${length}`);
});
