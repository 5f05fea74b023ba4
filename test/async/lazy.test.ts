import assert from 'node:assert/strict';
import { it } from 'node:test';
import { lazy } from '../../src/async/lazy.js';
import { ProblemError } from '../../src/core.js';

it('fetches once, on first use, and from then on works at once', async () => {
  let fetches = 0;
  const code = lazy(async () => ({ answer: (fetches += 1) }));
  assert.deepEqual([code.value, fetches], [undefined, 0]);
  const early = [code.use(({ answer }) => answer), code.use(({ answer }) => answer)];
  assert.deepEqual(await Promise.all(early), [1, 1]);
  assert.equal(
    code.use(({ answer }) => answer),
    1,
  );
});

it('fails as a problem, and tries again when it is next asked', async () => {
  const answers = [() => Promise.reject(new TypeError('offline')), async () => ({ answer: 2 })];
  const code = lazy(() => answers.shift()());
  await assert.rejects(code.load(), (error) => error instanceof ProblemError && error.code === 'not-loaded');
  assert.equal(code.hasFailed, true);
  assert.deepEqual([await code.load(), code.hasFailed], [{ answer: 2 }, false]);
});
