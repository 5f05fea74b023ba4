import assert from 'node:assert/strict';
import { it } from 'node:test';
import { markPlace } from '../../src/elements/coordinates/go-to-place.js';
import { Desk } from '../support/desk.js';
import { tipsOf } from '../tools/support.js';

it('the mark of a place that was gone to stays until the user’s own next edit', () => {
  const desk = new Desk();
  markPlace(desk.editor, [10, 50], '50, 10');
  const graphic = { geometry: { type: 'Point', coordinates: [11, 50] } };
  for (const origin of ['remote', 'api']) desk.editor.apply([{ type: 'add', graphic }], { origin });
  assert.deepEqual(tipsOf(desk.tool('place')), ['50, 10']);
  assert.deepEqual(tipsOf(desk.click(0, 0)), []);
  assert.deepEqual([desk.graphics.length, desk.errors], [3, []]);
});
