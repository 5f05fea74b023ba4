import assert from 'node:assert/strict';
import { test } from 'node:test';
import { styleFieldsOf } from '../../src/editor/pen.js';
import { snapPartsOf } from '../../src/editor/snapping/snap-parts.js';
import { fullStyleOf } from '../../src/model/full-style.js';
import { entryForKind, isBuiltInKind } from '../../src/model/kinds.js';
import { outlineOf } from '../../src/model/outline.js';
import { sizeOf } from '../../src/model/size.js';
import { transformChanges } from '../../src/model/transform.js';
import { graphicFault } from '../../src/model/validation.js';

const point = { type: 'Point', coordinates: [10, 60] };
const line = { type: 'LineString', coordinates: [point.coordinates, [10.1, 60]] };
const graphicOf = (kind, geometry, parameters) => ({
  id: 'a',
  layer: 'l',
  order: 'a0',
  kind,
  geometry,
  parameters,
});

/** All that the model and the snapper say about a graphic. */
const behaviourOf = (graphic) => ({
  fault: graphicFault(graphic),
  styleFields: styleFieldsOf(graphic),
  style: fullStyleOf(graphic),
  outline: outlineOf(graphic),
  size: sizeOf(graphic),
  snapTargets: snapPartsOf(graphic, 'owner'),
  transformed: transformChanges([graphic], { anchor: [10, 59], degrees: 30, factors: [2, 3] }),
});

test('a kind that is not built in behaves as a plain shape, whatever its name', () => {
  const parameters = { radius: -1, offset: 5, text: 7 };
  for (const kind of ['minefield', 'constructor', '__proto__', 'toString']) {
    assert.equal(isBuiltInKind(kind), false);
    assert.equal(entryForKind({ shape: 'found' }, kind), undefined);
    for (const geometry of [point, line, null]) {
      assert.deepEqual(
        behaviourOf(graphicOf(kind, geometry, parameters)),
        behaviourOf(graphicOf('shape', geometry, parameters)),
      );
    }
  }
});

test('a circle or an ellipse whose geometry is not a point keeps that geometry', () => {
  const parameters = { radius: 500, semiMajor: 500, semiMinor: 100, azimuth: 0 };
  const plain = behaviourOf(graphicOf('shape', line, parameters));
  for (const kind of ['circle', 'ellipse']) {
    const { outline, size, snapTargets } = behaviourOf(graphicOf(kind, line, parameters));
    assert.deepEqual([outline, size, snapTargets], [plain.outline, plain.size, plain.snapTargets]);
  }
});

test('each kind checks its own parameters', () => {
  const faultOf = (kind, parameters) => graphicFault(graphicOf(kind, point, parameters));
  assert.equal(faultOf('circle', undefined), 'parameters radius must be a number from 0.001 to 10000000');
  assert.equal(faultOf('ellipse', { semiMajor: 2, semiMinor: 1 }), 'parameters azimuth must be a number');
  assert.equal(faultOf('text', { text: 7 }), 'parameters text must be text');
  assert.equal(faultOf('callout', { text: 7 }), 'parameters text must be text');
  assert.equal(faultOf('dimension', { offset: 'far' }), 'parameters offset must be a number');
});
