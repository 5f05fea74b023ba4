import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Rows } from '../../src/elements/table/rows.js';
import { SortedList } from '../../src/elements/shared/sorted-list.js';
import { compareKeys, sortKeyOf } from '../../src/elements/table/text-keys.js';

describe('the order of cells', () => {
  const sorted = (texts, descending) =>
    texts.toSorted((a, b) => compareKeys(sortKeyOf(a), sortKeyOf(b), descending));

  it('goes by value, without case or accents, and leaves empty cells last both ways', () => {
    const order = ['-10', '-2.5', '0.25', '0.5', '9', '10', '2 Bn', '10 Bn', 'a/2', 'A/10', 'Élan', 'Fox'];
    assert.deepEqual(sorted([' ', ...order.toReversed()], false), [...order, ' ']);
    assert.deepEqual(sorted(['', ...order], true), [...order.toReversed(), '']);
  });

  it('tells symbol codes apart by their last digit', () => {
    const codes = ['10031000001211000001', '10031000001211000002'];
    assert.deepEqual(sorted(codes.toReversed(), false), codes);
  });
});

describe('a sorted list', () => {
  it('matches a plain array as it grows over many runs and shrinks to nothing', () => {
    const numbers = [...new Set(fc.sample(fc.nat(), { seed: 4, numRuns: 5000 }))];
    const list = new SortedList((a, b) => a - b, numbers.slice(0, 700));
    const check = (members) => {
      const plain = members.toSorted((a, b) => a - b);
      assert.deepEqual([list.size, list.slice(0, Infinity)], [plain.length, plain]);
      assert.deepEqual(list.slice(500, 1600), plain.slice(500, 1600));
      assert.deepEqual(
        plain.map((number) => list.indexOf(number)),
        [...plain.keys()],
      );
    };
    for (const number of numbers.slice(700)) list.add(number);
    check(numbers);
    for (const number of numbers.slice(30)) list.delete(number);
    check(numbers.slice(0, 30));
    for (const number of numbers.slice(0, 30)) list.delete(number);
    list.add(7);
    check([7]);
  });
});

describe('the rows of the table', () => {
  const query = { matches: ({ value }) => value % 3 > 0, keyOf: ({ value }) => value, descending: true };
  const graphic = (id, value) => ({ id: `${id}`, order: 'a0', value });
  const viewOf = (map) => ({ get: (id) => map.get(id), [Symbol.iterator]: () => map.values() });
  const many = (count) => new Map(Array.from({ length: count }, (_, id) => [`${id}`, graphic(id, id)]));

  it('are the same after any edits as when made afresh', async () => {
    const edits = fc.array(fc.tuple(fc.nat(20), fc.option(fc.nat(9))), { maxLength: 60 });
    const property = fc.asyncProperty(edits, async (steps) => {
      const graphics = many(10);
      const [followed, fresh] = [0, 1].map(() => new Rows(viewOf(graphics), () => {}));
      await followed.rebuild(query);
      for (const [id, value] of steps) {
        if (value === null) graphics.delete(`${id}`);
        else graphics.set(`${id}`, graphic(id, value));
        followed.update([`${id}`]);
      }
      await fresh.rebuild(query);
      assert.deepEqual(followed.ids(), fresh.ids());
    });
    await fc.assert(property, { seed: 4, numRuns: 100 });
  });

  it('look at no other graphic for an edit', async () => {
    let looks = 0;
    const rows = new Rows(viewOf(many(5000)), () => {});
    await rows.rebuild({ matches: () => (looks += 1) > 0 });
    rows.update(['77']);
    assert.equal(looks, 5001);
  });

  it('take in what changes while they are made, and heed only the last query', async () => {
    const graphics = many(6);
    const rows = new Rows(viewOf(graphics), () => {});
    const change = () => {
      graphics.set('1', graphic(1, 100));
      rows.update(['1']);
    };
    const overtaken = rows.rebuild(new Promise((resolve) => setTimeout(resolve, 0, { matches: () => true })));
    await rows.rebuild({ ...query, keyOf: ({ id, value }) => (id === '5' && change(), value) });
    await overtaken;
    assert.deepEqual(rows.ids(), ['1', '5', '4', '2']);
  });
});
