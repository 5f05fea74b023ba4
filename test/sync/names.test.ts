import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { withDistinctNames } from '../../src/model/layer-names.js';
import { meet, pair } from './support.js';

describe('names in a shared overlay', () => {
  it('include that of the overlay', () => {
    const [one, two] = pair();
    meet(one.run('rename-overlay', { name: 'Op Oak' }), two);
    assert.equal(two.state.settings.name, 'Op Oak');
  });

  it('are told apart in the same way by two people who gave their layers the same one', () => {
    const people = pair().map((person) => person.run('add-layer', { name: 'Enemy' }));
    meet(...people);
    const [one, two] = people.map(({ state }) => withDistinctNames(state.layers));
    assert.deepEqual(one.map(({ name }) => name).sort(), ['Enemy', 'Enemy (2)', 'Overlay']);
    assert.deepEqual(two, one);
  });
});
