import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { meet, pair } from './support.js';

describe('names in a shared overlay', () => {
  it('include that of the overlay', () => {
    const [one, two] = pair();
    meet(one.run('rename-overlay', { name: 'Op Oak' }), two);
    assert.equal(two.state.settings.name, 'Op Oak');
  });
});
