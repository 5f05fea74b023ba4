import assert from 'node:assert/strict';
import { test } from 'node:test';
import { boundedCache } from '../../src/symbols/bounded-cache.js';

test('a full cache forgets its oldest entry and keeps the others', () => {
  const [cache, made] = [boundedCache(2), []];
  for (const key of ['a', 'b', 'a', 'c', 'b', 'a']) cache(key, () => made.push(key));
  assert.deepEqual(made, ['a', 'b', 'c', 'a']);
});
