import { assert } from 'chai';
import { namePromptCode } from '../../src/elements/name-prompt/watch-placements.js';
import { focusedElement } from '../../src/elements/shared/focus.js';
import { assertAccessible } from '../support/accessibility.js';
import { all, choose, click, drag, hover, mount, press, settle, type, until } from '../support/browser.js';

async function placing(beside = '') {
  const page = await mount(`<fe-map id="ops" basemap="none" center="11, 48" zoom="10"
    style="width: 700px; height: 400px"></fe-map>${beside}`);
  await namePromptCode.load();
  const [map] = page.children;
  const { editor } = map;
  editor.run('set-tool', { tool: 'place' });
  const names = () => [...editor.state.graphics].map(({ labels }) => labels?.uniqueDesignation);
  return { page, map, editor, names, prompt: () => all(map, 'input.name')[0] };
}

async function drawMeasure({ map, editor }, sidc, finish = () => press('Enter')) {
  editor.run('set-next-symbol', { sidc });
  await until(() => editor.state.hint?.code.startsWith('hint-control-measure'));
  await click(map, [100, 100]);
  await click(map, [400, 120]);
  await finish();
}

describe('the prompt for a name', () => {
  it('takes letters that are shortcuts, and names that unit alone without leaving Place', async () => {
    const { map, editor, names, prompt } = await placing();
    await click(map, [100, 100]);
    await assertAccessible(map);
    await type('Alpha 1-9x');
    await press('Backspace');
    await press('Enter');
    assert.isUndefined(prompt());
    await click(map, [300, 100]);
    assert.deepEqual([names(), editor.state.tool], [['Alpha 1-9', undefined], 'place']);
    assert.deepEqual(editor.state.template.labels, {});
  });

  it('keeps the name at the next click, even one on the prompt itself', async () => {
    const { map, names, prompt } = await placing();
    await click(map, [100, 100]);
    await type('E');
    await click(prompt());
    await type('e');
    await click(map, [300, 100]);
    assert.deepEqual(names(), ['E', 'e', undefined]);
  });

  it('leaves the unit unnamed on Escape, and gives the letters back to the shortcuts', async () => {
    const { map, editor, names } = await placing();
    await click(map, [100, 100]);
    await type('Wrong');
    await press('Escape');
    await press('e');
    assert.deepEqual([names(), editor.state.tool], [[undefined], 'edit']);
  });

  it('deletes nothing on Backspace or Delete, and undoes the placement on Ctrl+Z until it is typed in', async () => {
    const { map, names, prompt } = await placing();
    await click(map, [100, 100]);
    await press('Control+z');
    assert.deepEqual([names(), prompt()], [[], undefined]);
    await click(map, [200, 100]);
    await press('Backspace');
    await press('Delete');
    await type('Bravo');
    await press('Control+z');
    assert.deepEqual([names(), prompt().value], [[undefined], '']);
    await type('Bravo\n');
    await press('Control+z');
    assert.deepEqual(names(), [undefined]);
  });

  it('takes a tool’s letter and a drag of the unit for the shortcut', async () => {
    const { map, editor, names } = await placing();
    await click(map, [100, 100]);
    await press('e');
    await drag(map, [100, 100], [150, 100], [200, 100]);
    const [{ geometry }] = editor.state.graphics;
    assert.deepEqual([names(), editor.state.tool], [[undefined], 'edit']);
    assert.closeTo(editor.cameras[0].toPixel(geometry.coordinates)[0], 200, 2);
  });

  it('replaces the name that the panel gave, for that unit only, and works with Randomize', async () => {
    const { map, editor, names, prompt } = await placing();
    editor.run('set-label', { field: 'uniqueDesignation', text: 'Usual' });
    editor.run('set-randomize', { on: true });
    await click(map, [100, 100]);
    assert.equal(prompt().value, 'Usual');
    await type('Other');
    await click(map, [300, 100]);
    await press('Enter');
    assert.deepEqual(names(), ['Other', 'Usual']);
  });

  it('keeps the name when the tool changes or the page’s own box is clicked', async () => {
    const { page, map, editor, names } = await placing('<input aria-label="Remarks">');
    await click(map, [100, 100]);
    await type('One');
    await click(page.lastElementChild);
    await type('en');
    await click(map, [300, 100]);
    await type('Two');
    editor.run('set-tool', { tool: 'navigate' });
    assert.deepEqual([names(), page.lastElementChild.value], [['One', 'Two'], 'en']);
  });

  it('says so if someone else has removed the graphic', async () => {
    const { map, editor, names, prompt } = await placing();
    await click(map, [100, 100]);
    await type('Late');
    editor.apply([{ type: 'remove', id: [...editor.state.selection][0] }], { origin: 'remote' });
    const { code, params } = editor.state.notice.summary;
    assert.deepEqual([names(), prompt(), code, params], [[], undefined, 'name-not-kept', { name: 'Late' }]);
  });

  it('works with the crosshair, whose arrows go on moving it', async () => {
    const { map, editor, names } = await placing();
    editor.cameras[0].focus();
    for (const key of ['Enter', 'Enter', 'Shift+ArrowRight', 'Enter']) await press(key);
    await type('Second\n');
    assert.deepEqual(names(), [undefined, 'Second']);
    const [first] = editor.state.graphics;
    assert.closeTo(editor.cameras[0].toPixel(first.geometry.coordinates)[0], 250, 2);
    assert.equal(focusedElement(document), map.map.getTargetElement());
  });

  it('stays within the map, and follows its unit', async () => {
    const { map, prompt } = await placing();
    await click(map, [10, 390]);
    const { left, bottom } = prompt().getBoundingClientRect();
    assert.isAtLeast(left, 0);
    assert.isBelow(bottom, 375);
    await click(map, [200, 200]);
    await hover(map, [500, 100]);
    const before = prompt().getBoundingClientRect().left;
    map.center = map.editor.cameras[0].toPosition([250, 200]);
    await until(() => Math.abs(prompt().getBoundingClientRect().left - before - 100) < 2);
  });

  it('appears only on the map that was clicked', async () => {
    const { page, map } = await placing('<fe-map for="ops" basemap="none" style="height: 200px"></fe-map>');
    await click(page.lastElementChild, [100, 100]);
    assert.deepEqual([all(map, 'input.name').length, all(page, 'input.name').length], [0, 1]);
  });

  it('names a control measure, however it was finished', async () => {
    const bench = await placing();
    await drawMeasure(bench, 'GFGPGLP-------X');
    await type('GOLD\n');
    await drawMeasure(bench, 'GFGPGLP-------X', () => choose(bench.map, 'Finish'));
    await type('pearl\n');
    assert.deepEqual([bench.names(), bench.editor.state.tool], [['GOLD', 'pearl'], 'edit']);
  });

  it('does not ask for a name that a measure would not draw', async () => {
    const bench = await placing();
    await drawMeasure(bench, 'GFMPOADC------X');
    await settle();
    assert.lengthOf(bench.names(), 1);
    await until(() => !bench.prompt());
  });
});
