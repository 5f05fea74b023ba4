import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { positionsOf } from '../../src/model/geometry.js';
import { clickSequenceOf } from '../../src/tactical/click-sequence.js';
import { measureKindOf } from '../../src/tactical/kinds.js';
import { Desk } from '../support/desk.js';
import { everyCode } from '../tactical/support.js';
import { prepared, scene } from './gestures.js';
import { clicks, pixelsOf } from './support.js';

const PIXELS = [
  [50, -40],
  [60, 240],
  [300, 260],
];
/** How far the finishing double click misses the last point, with a mouse and with a finger. */
const MISSES = [
  [1, 0, {}],
  [-2, 2, {}],
  [7, -9, { touch: true }],
];

const shapesOf = ({ graphics }) => graphics.map(({ geometry, parameters }) => ({ geometry, parameters }));

function assertFinishesAsEnterDoes(start, pixels, name) {
  const expected = shapesOf(clicks(start(), ...pixels).key('Enter'));
  assert.notDeepEqual(expected, shapesOf(start()), name);
  const [x, y] = pixels.at(-1);
  for (const [right, down, keys] of MISSES) {
    const desk = clicks(start(), ...pixels).doubleClick(x + right, y + down, keys);
    assert.deepEqual(shapesOf(desk), expected, name);
  }
}

describe('a finishing double click beside the last point', () => {
  it('adds no vertex in any tool', () => {
    for (const tool of ['multipoint', 'line', 'polygon'])
      assertFinishesAsEnterDoes(() => scene().tool(tool), PIXELS, tool);
    assertFinishesAsEnterDoes(() => prepared(scene(), { tool: 'reshape', on: 'area' }), PIXELS, 'reshape');
    for (const tool of ['ellipse', 'dimension'])
      assertFinishesAsEnterDoes(() => scene().tool(tool), PIXELS.slice(0, 2), tool);
  });

  it('adds none to any form of control measure', () => {
    const byForm = new Map(everyCode.map((sidc) => [JSON.stringify(measureKindOf(sidc).form), sidc]));
    for (const [form, sidc] of byForm) {
      const { least, most } = clickSequenceOf(JSON.parse(form));
      const start = () => new Desk().tool('control-measure').run('set-sidc', { sidc });
      if (most > least) assertFinishesAsEnterDoes(start, PIXELS.slice(0, Math.min(3, most - 1)), sidc);
    }
  });

  it('adds none when both clicks snap to one edge', () => {
    const desk = new Desk({ snapping: true });
    desk.addLine([
      [200, -500],
      [200, 900],
    ]);
    clicks(desk.tool('line'), [0, 0], [194, 100]).doubleClick(195, 102);
    assert.deepEqual(pixelsOf(desk), [
      [0, 0],
      [200, 100],
    ]);
  });

  it('does not keep anybody from a short leg that is typed or clicked', () => {
    const desk = clicks(new Desk().tool('line'), [0, 0], [8, 0]);
    desk.run('set-tool-field', { field: 'length', value: 2 }).run('submit-tool-fields').key('Enter');
    assert.equal(positionsOf(desk.graphics[0].geometry).length, 3);
  });
});
