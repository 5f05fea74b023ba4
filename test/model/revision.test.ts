import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { difference, patched } from '../../src/model/change.js';
import { frozenJson, isEmpty } from '../../src/model/json.js';
import { revision } from '../../src/model/revision.js';

const value = fc.constantFrom('a', 'b', 0, -0, [1, 2], { x: [1] }, null, undefined);
const members = fc.dictionary(fc.constantFrom('p', 'q', 'constructor', '__proto__'), value);
const patch = fc.record(
  {
    geometry: value,
    sidc: value,
    properties: members,
    toString: value,
    labels: fc.oneof(members, fc.constant(null)),
    style: members,
  },
  { requiredKeys: [] },
);

test('a revision is what patching the whole record and comparing the two would give', () => {
  const agrees = (first, second) => {
    const before = frozenJson(patched({ id: 'a', geometry: null }, first));
    const after = frozenJson(patched(before, second));
    const [fields, undoFields] = [difference(before, after), difference(after, before)];
    const revised = revision(before, second);
    assert.deepEqual(revised, isEmpty(fields) ? undefined : { after, fields, undoFields });
    // What is frozen throughout is given back as it is.
    for (const part of Object.values(revised ?? {})) assert.equal(frozenJson(part), part);
  };
  fc.assert(fc.property(patch, patch, agrees), { seed: 11, numRuns: 2000 });
});
