import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEditor } from '../../src/core.js';
import { handoverOf, setHandover } from '../../src/handover/choice.js';
import { handOver } from '../../src/handover/handover.js';
import { replacementChanges } from '../../src/model/replacement.js';
import { battalion, overlayOf, pictureOf, unit } from '../shown/formations.js';

describe('handing over an order of battle', () => {
  it('gives the stored records, however the map rolls them up and labels them', () => {
    const graphics = [unit('Bde'), ...battalion().map((one) => ({ parent: 'Bde', ...one }))];
    const overlay = overlayOf(graphics, { inheritsHigherFormation: true });
    const viewOptions = { layers: {}, rollUp: 'brigade', formations: { Bde: { open: false } } };
    assert.deepEqual(handOver({ ...overlay, viewOptions }, {}, {}).overlay, overlay);
  });

  it('says nothing of a parent that is left out, whose members move up', () => {
    const hostile = { sidc: 'SHGPUCI--------' };
    const graphics = [
      unit('top', undefined, [0, 0]),
      unit('SECRET1', 'top', [0, 0], hostile),
      unit('a', 'SECRET1', [0, 0]),
      unit('SECRET2', 'SECRET3', [0, 0], hostile),
      unit('SECRET3', 'SECRET2', [0, 0], hostile),
      unit('b', 'SECRET2', [0, 0], { relationship: 'opcon' }),
    ];
    const { overlay } = handOver(overlayOf(graphics, { inheritsHigherFormation: true }), {
      sides: ['friend'],
    });
    assert.deepEqual(overlay.graphics, [graphics[0], unit('a', 'top', [0, 0]), unit('b', undefined, [0, 0])]);
  });

  it('leaves out a hidden formation as it does a hidden layer, and accounts for it', () => {
    const editor = createEditor();
    editor.apply(replacementChanges(editor.state, overlayOf(battalion())), { origin: 'load' });
    const hide = (hidden) => editor.run('set-view-options', { formations: { A: { hidden } } });
    const count = (given) => handoverOf(editor, given).overlay.graphics.length;
    hide(true);
    const { overlay, omissions, isPartial, lists } = handoverOf(editor);
    assert.deepEqual([pictureOf(overlay), isPartial], ['B B1 B2 Bn C C1 C2', true]);
    assert.deepEqual(
      omissions.map(({ dimension, name, leftOut }) => [dimension, name, leftOut]),
      [['formations', 'A', 3]],
    );
    assert.deepEqual([count({ asChosen: false }), count({ ...lists, asChosen: false })], [10, 7]);
    setHandover(editor, { formations: { A: true } });
    assert.equal(count(), 10);
    hide(false);
    hide(true);
    assert.equal(count(), 7);
  });
});
