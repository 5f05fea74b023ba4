import { sendMouse } from '@web/test-runner-commands';
import { assert } from 'chai';
import { all, click, holding, mount, press, settle, until, viewOf } from '../support/browser.js';
import { changesTo, furnish } from '../support/every-action.js';

async function open() {
  const page = await mount(`<fe-editor>
    <fe-map center="10, 50" zoom="11" basemap="none" style="width: 600px; height: 400px"></fe-map>
    <fe-layers style="width: 300px; padding: 8px"></fe-layers>
  </fe-editor>`);
  const { editor, children } = page.firstElementChild;
  furnish(editor);
  return { editor, map: children[0], layers: children[1] };
}

const move = (position) => sendMouse({ type: 'move', position });

/** Drags from the middle of the map, where the graphics are, and gives how far the ground has moved. */
async function dragged(map, button) {
  map.center = [10, 50];
  await settle();
  await sendMouse({ type: 'down', button });
  for (const x of [310, 320, 380]) await move([x, 200]);
  await sendMouse({ type: 'up', button });
  await move([300, 200]);
  return viewOf(map).toPixel([10, 50])[0] - 300;
}

const ways = {
  'the right button': (map) => dragged(map, 'right'),
  async Space(map) {
    let distance;
    await holding(['Space'], async () => (distance = await dragged(map, 'left')));
    return distance;
  },
};

for (const [way, pan] of Object.entries(ways)) {
  describe(`a drag with ${way}`, () => {
    it('pans in every tool, a host’s too, and does nothing else', async function () {
      this.timeout(60_000);
      const { editor, map, layers } = await open();
      const greedy = { dragStart: () => assert.fail('The tool was dragged'), click: () => assert.fail() };
      editor.extend([{ type: 'tool', id: 'own', start: () => greedy }]);
      const changes = changesTo(editor);
      await click(layers, [3, 3]);
      await move([300, 200]);
      const tried = [];
      for (const { id } of editor.extensions('tool')) {
        editor.run('set-tool', { tool: 'edit' });
        editor.run('select', { ids: ['line'] });
        if (!editor.can('set-tool', { tool: id })) continue;
        await editor.run('set-tool', { tool: id });
        assert.isAtLeast(await pan(map), 60, id);
        assert.deepEqual([editor.state.tool, changes, all(map, '[role=menu]')], [id, [], []], id);
        assert.isFalse(editor.can('cancel-sketch'), id);
        tried.push(id);
      }
      assert.includeMembers(tried, ['navigate', 'edit', 'place', 'freehand', 'own']);
    });

    it('keeps a sketch', async () => {
      const { editor, map } = await open();
      const changes = changesTo(editor);
      editor.run('set-tool', { tool: 'line' });
      for (const x of [60, 160]) await click(map, [x, 150]);
      await move([300, 200]);
      assert.isAtLeast(await pan(map), 60);
      await click(map, [500, 150]);
      await press('Enter');
      assert.lengthOf(changes[0].graphic.geometry.coordinates, 3);
    });
  });
}

it('a right click that slips by a pixel or two opens the menu, and so does one after a pan', async () => {
  const { map } = await open();
  await move([300, 200]);
  await dragged(map, 'right');
  await sendMouse({ type: 'down', button: 'right' });
  await move([302, 200]);
  await sendMouse({ type: 'up', button: 'right' });
  assert.include((await until(() => all(map, '[role=menu]')[0])).textContent, 'Paste');
});

it('a double click finishes a sketch while Space suspends snapping', async () => {
  const { editor, map } = await open();
  const changes = changesTo(editor);
  editor.run('set-tool', { tool: 'line' });
  await click(map, [60, 150]);
  await move([160, 150]);
  await holding(['Space'], async () => {
    for (const type of ['down', 'up', 'down', 'up']) await sendMouse({ type });
  });
  assert.lengthOf(changes, 1);
});
