import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { gestures, prepared, scene, terrainGestures } from './gestures.js';

const allGestures = [...gestures, ...terrainGestures];

function assertUntouched(desk, before) {
  assert.deepEqual(desk.overlay, before);
  assert.deepEqual([desk.editor.can('undo'), desk.editor.preview.graphics.size, desk.errors], [false, 0, []]);
}

it('there is a gesture here for every tool', () => {
  const tools = scene()
    .editor.extensions('tool')
    .map(({ id }) => id);
  assert.deepEqual(new Set(allGestures.map(({ tool }) => tool)), new Set(tools));
});

for (const gesture of allGestures) {
  const { tool, name, begin, end, isDrag, isTyped, changes = true } = gesture;
  const started = async () => {
    const desk = scene();
    await gesture.setUp?.(desk);
    prepared(desk, gesture);
    return { desk, before: desk.overlay };
  };

  describe(name ? `${tool}: ${name}` : tool, () => {
    it('changes nothing when it is cancelled', async () => {
      const ways = [
        (desk) => desk.key('Escape'),
        // A change of tool commits what has been typed.
        ...(isTyped ? [] : [(desk) => desk.tool('navigate')]),
        ...(isDrag ? [(desk) => desk.cancelPointer()] : []),
      ];
      for (const cancel of ways) {
        const { desk, before } = await started();
        assertUntouched(end(cancel(begin(desk))), before);
      }
    });

    it(changes ? 'is one undo step' : 'leaves the overlay alone', async () => {
      const { desk, before } = await started();
      const after = end(begin(desk)).overlay;
      if (changes) assert.notDeepEqual(after, before);
      assertUntouched(changes ? desk.run('undo') : desk, before);
      assert.deepEqual(desk.run('redo').overlay, after);
    });

    it('leaves no trace when it is vetoed', async () => {
      const { desk, before } = await started();
      desk.editor.guard(() => false);
      assertUntouched(end(begin(desk)), before);
      assert.ok(!desk.editor.toolState.busy);
    });
  });
}

it('any run of edits, all undone, gives the first overlay back, and all redone the last', () => {
  const commands = [
    ['delete'],
    ['nudge', { right: 7, down: -3 }],
    ['set-style', { style: { stroke: 'red', fill: null, scale: 2 } }],
    ['set-label', { field: 'uniqueDesignation', text: 'A', group: 'typing' }],
    ['set-affiliation', { affiliation: 'hostile' }],
    ['set-symbol-size', { size: 44 }],
    ['set-vertices', { z: 12, m: 3 }],
    ['copy'],
    ['paste'],
    ['select-all'],
    ['clear'],
    ['undo'],
  ];
  const edits = [
    ...gestures.map((gesture) => (desk) => gesture.end(gesture.begin(prepared(desk, gesture))).tool('edit')),
    ...commands.map(
      ([command, args]) =>
        (desk) =>
          desk.run(command, args),
    ),
  ];
  const property = fc.property(fc.array(fc.nat(edits.length - 1), { minLength: 5, maxLength: 25 }), (run) => {
    const desk = scene();
    const first = desk.overlay;
    for (const index of run) edits[index](desk);
    const last = desk.overlay;
    let steps = 0;
    for (; desk.editor.can('undo'); steps += 1) desk.run('undo');
    assert.deepEqual(desk.overlay, first);
    for (; steps > 0; steps -= 1) desk.run('redo');
    assert.deepEqual(desk.overlay, last);
    assert.deepEqual(
      desk.errors.filter(({ code }) => code === 'extension-failed'),
      [],
    );
  });
  fc.assert(property, { seed: 7, numRuns: 60 });
});
