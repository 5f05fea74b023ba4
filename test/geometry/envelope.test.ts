import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  centerEnvelopeAt,
  envelopeCenter,
  envelopeOf,
  expandEnvelope,
  intersectEnvelopes,
  offsetEnvelope,
  unionEnvelopes,
} from '../../src/geometry/index.js';
import { collection, envelope, points, refuses } from './support.js';

const room = envelope([0, 4], [0, 2], { z: [10, 20] });

describe('envelopes', () => {
  it('hold the known Z and M of a geometry', () => {
    assert.deepEqual(
      envelopeOf(points('1 5, 3 2 7, 2 2 NaN 4, 2 3 9 6')),
      envelope([1, 3], [2, 5], { z: [7, 9], m: [4, 6] }),
    );
    assert.deepEqual(
      envelopeOf({ type: 'Point', coordinates: [1, 2, null, 3] }),
      envelope([1, 1], [2, 2], { m: [3, 3] }),
    );
    assert.equal(envelopeOf(collection()), null);
  });

  it('unite and intersect on every axis', () => {
    const other = envelope([3, 9], [-1, 1], { z: [15, 30], m: [0, 1] });
    assert.deepEqual(unionEnvelopes(room, other), envelope([0, 9], [-1, 2], { z: [10, 30], m: [0, 1] }));
    assert.deepEqual(intersectEnvelopes(room, other), envelope([3, 4], [0, 1], { z: [15, 20], m: [0, 1] }));
    assert.equal(intersectEnvelopes(room, { ...other, z: [21, 30] }), null);
    assert.deepEqual(intersectEnvelopes(room, envelope([4, 5], [0, 9])).x, [4, 4]);
  });

  it('expand by an amount or a ratio', () => {
    assert.deepEqual(expandEnvelope(room, { x: 1, z: -2 }), envelope([-1, 5], [0, 2], { z: [12, 18] }));
    assert.deepEqual(expandEnvelope(room, { x: 0.5, y: 2 }, { asRatio: true }), {
      ...room,
      x: [1, 3],
      y: [-1, 3],
    });
    assert.equal(expandEnvelope(room, { y: -1.5 }), null);
  });

  it('move by an offset or to a centre', () => {
    assert.deepEqual(offsetEnvelope(room, { y: 1, z: 5, m: 9 }), envelope([0, 4], [1, 3], { z: [15, 25] }));
    assert.deepEqual(envelopeCenter(room), [2, 1, 15]);
    assert.deepEqual(centerEnvelopeAt(room, [0, 0]), { ...room, x: [-2, 2], y: [-1, 1] });
    assert.deepEqual(centerEnvelopeAt(room, [2, 1, 0]).z, [-5, 5]);
  });

  it('name what is wrong', () => {
    refuses(() => envelopeCenter(envelope([4, 0], [0, 1])), 'invalid-envelope', /x must be \[min, max\]/);
    refuses(() => unionEnvelopes(room, [0, 0, 1, 1]), 'invalid-envelope');
    refuses(() => expandEnvelope(room, 5), 'invalid-amounts');
    refuses(() => offsetEnvelope(room, { x: NaN }), 'invalid-number');
  });
});
