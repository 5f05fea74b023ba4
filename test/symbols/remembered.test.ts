import assert from 'node:assert/strict';
import { test } from 'node:test';
import { remembered } from '../../src/symbols/remembered.js';

test('a full cache forgets its oldest entry and keeps the others', () => {
  const [cache, made] = [remembered(2), []];
  for (const key of ['a', 'b', 'a', 'c', 'b', 'a']) cache(key, () => made.push(key));
  assert.deepEqual(made, ['a', 'b', 'c', 'a']);
});
