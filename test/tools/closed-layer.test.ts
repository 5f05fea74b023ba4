import assert from 'node:assert/strict';
import { it } from 'node:test';
import { tacticalEditing } from '../../src/tools/tactical/load-editing.js';
import { Desk } from '../support/desk.js';

await tacticalEditing.load();

function closed(tool, fields) {
  const desk = new Desk();
  desk.editor.apply([{ type: 'update-layer', id: desk.state.activeLayer, fields }]);
  return desk.tool(tool);
}

const drawingTools = new Desk().editor.extensions('tool').filter(({ draws }) => draws);

for (const cause of ['locked', 'hidden']) {
  it(`every drawing tool refuses its first click while the active layer is ${cause}`, () => {
    assert.ok(drawingTools.length > 10);
    for (const { id } of drawingTools) {
      const desk = closed(id, { [cause]: true });
      if (id === 'freehand') desk.down(100, 100).move(200, 150);
      else desk.click(100, 100);
      const { busy = false, form } = desk.editor.toolState;
      assert.deepEqual(
        [desk.errors.map(({ code }) => code), busy, form],
        [[`layer-${cause}`], false, undefined],
        id,
      );
    }
  });
}

it('measuring needs no open layer', () => {
  const desk = closed('measure', { locked: true }).click(100, 100);
  assert.deepEqual([desk.errors, desk.editor.toolState.busy], [[], true]);
});
