import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { mergeRecords } from '../../src/document/merge-records.js';

const point = (x) => ({ type: 'Point', coordinates: [x, 50] });
const BASE = {
  id: 'a',
  kind: 'shape',
  layer: 'default',
  order: 'a0',
  geometry: point(0),
  properties: { fuel: 1, men: 1 },
};

/** Each side is a patch of the base, or null for its removal. Gives the merged graphic and the conflicts. */
function merged(mine, theirs) {
  const recordsWith = (fields) =>
    new Map(fields && [['graphic:a', JSON.parse(JSON.stringify({ ...BASE, ...fields }))]]);
  const { records, conflicts } = mergeRecords(recordsWith({}), recordsWith(mine), recordsWith(theirs));
  return [records.get('graphic:a'), conflicts.flatMap(({ removedBy, fields }) => removedBy ?? fields)];
}

describe('merging one graphic', () => {
  it('takes each side’s properties, and a removal of one', () => {
    assert.deepEqual(merged({ properties: { men: 1 } }, { properties: { fuel: 1, men: 2 } }), [
      { ...BASE, properties: { men: 2 } },
      [],
    ]);
  });

  it('finds no conflict in the same change on both sides, nor in the draw order', () => {
    const moved = { geometry: point(1) };
    assert.deepEqual(merged({ ...moved, order: 'a1' }, { ...moved, order: 'a2' }), [
      { ...BASE, ...moved, order: 'a1' },
      [],
    ]);
    assert.deepEqual(merged(null, { order: 'a2' }), [undefined, []]);
  });

  it('keeps my value of a field that both changed, and names it', () => {
    const mine = { properties: { fuel: 2, men: 1 } };
    assert.deepEqual(merged(mine, { properties: { fuel: 3, men: 1 } }), [
      { ...BASE, ...mine },
      ['properties.fuel'],
    ]);
  });

  it('keeps what one side changed and the other removed', () => {
    const moved = { ...BASE, geometry: point(1) };
    assert.deepEqual(
      [merged(null, moved), merged(moved, null)],
      [
        [moved, ['mine']],
        [moved, ['theirs']],
      ],
    );
  });

  it('keeps mine whole if the two changes together would make no sense', () => {
    const circle = { kind: 'circle', parameters: { radius: 100 } };
    const line = {
      geometry: {
        type: 'LineString',
        coordinates: [
          [0, 0],
          [1, 1],
        ],
      },
    };
    assert.deepEqual(merged(circle, line), [{ ...BASE, ...circle }, ['kind']]);
  });
});
