import { assert } from 'chai';
import { assertAccessible } from '../support/accessibility.js';
import { all, choose, click, control, mount, press, until } from '../support/browser.js';

async function battalion() {
  const page = await mount(
    '<fe-workbench center="10, 50" zoom="12" basemap="none" style="height: 600px"></fe-workbench>',
  );
  const map = await until(() => all(page, 'fe-map')[0]);
  const { editor } = map;
  const add = (id, parent = undefined) => ({
    type: 'add',
    graphic: { id, parent, sidc: 'SFGPUCI--------', geometry: null, labels: { uniqueDesignation: id } },
  });
  editor.apply([add('Bde'), add('Bn', 'Bde'), add('A', 'Bn'), add('B', 'Bn')]);
  editor.run('set-tool', { tool: 'edit' });
  editor.run('select', { ids: ['Bn'] });
  const ids = (test = () => true) => [...editor.state.graphics].filter(test).map(({ id }) => id);
  return { page, map, editor, ids };
}

describe('the commands on formations', () => {
  it('ask about the members of a parent that is deleted', async () => {
    const { page, editor, ids } = await battalion();
    const question = () => all(page, 'dialog[open]')[0];
    await choose(page, 'Delete selected');
    await until(question);
    assert.include(question().textContent, '2 units are under it. If you keep them, they go under “Bde”.');
    await assertAccessible(question());
    await press('Escape');
    await until(() => !question());
    assert.lengthOf(ids(), 4);

    await press('Delete');
    await choose(page, 'Delete 2 members too');
    assert.deepEqual(ids(), ['Bde']);

    editor.run('undo');
    editor.run('delete');
    await until(question);
    await press('Enter');
    assert.sameMembers(ids(), ['Bde', 'A', 'B']);

    editor.run('delete', { ids: ['Bde'] });
    await until(question);
    editor.apply([{ type: 'remove', id: 'Bde' }], { origin: 'remote' });
    await until(() => !question());
  });

  it('delete nothing, and stop waiting, if the page drops the element during the question', async () => {
    const { page, editor, ids } = await battalion();
    const deleting = editor.run('delete');
    await until(() => all(page, 'dialog[open]')[0]);
    page.remove();
    await deleting;
    assert.lengthOf(ids(), 4);
  });

  it('place from the panel with the keyboard alone, and are in the menu where they apply', async () => {
    const { page, map, editor, ids } = await battalion();
    (await until(() => control(page, 'Place on the map'))).focus();
    await press('Enter');
    await until(() => editor.state.tool === 'place-formation');
    await press('Enter');
    await press('Enter');
    assert.deepEqual([ids(({ geometry }) => geometry), editor.state.tool], [['Bn', 'A', 'B'], 'edit']);

    const namesInMenu = async () => {
      await click(map, undefined, 'right');
      await until(() => control(page, /^Cut/));
      const folded = control(map, /^Order of battle/);
      if (folded) await click(folded);
      const names = all(map, '[role=menuitem] .name').map(({ textContent }) => textContent);
      while (all(map, '[role=menuitem]').length > 0) await press('Escape');
      return names.filter((name) => /^(Add subordinate|Duplicate formation|Place on the map)$/.test(name));
    };
    assert.deepEqual(await namesInMenu(), ['Add subordinate', 'Duplicate formation']);
    editor.apply(['Bde', 'A', 'B'].map((id) => ({ type: 'remove', id })));
    assert.isEmpty(await namesInMenu());
  });
});
