import { assert } from 'chai';
import { createEditor } from '../../src/index.js';
import { all, click, control, mount, press, settle, until } from '../support/browser.js';

const IDS = [
  ...['choose-file', 'save', 'export', 'export-symbols', 'go-to', 'set-map-display', 'show-shortcuts'],
  ...['edit-labels', 'show-print', 'export-page', 'show-import', 'show-export', 'export-draft'],
  ...['discard-damaged-draft', 'copy', 'cut'],
];

const commandsThatLog = (ran) => IDS.map((id) => ({ type: 'command', id, run: () => void ran.push(id) }));

async function addWorkbench(editor, autosave = undefined) {
  const workbench = Object.assign(document.createElement('fe-workbench'), {
    editor,
    autosave,
    basemap: 'none',
  });
  workbench.style.height = '600px';
  (await mount('')).append(workbench);
  await until(() => editor.cameras[0] && all(workbench, 'fe-label-editor')[0]);
  if (autosave) await until(() => editor.state.autosave === 'stored');
  await settle();
  return workbench;
}

describe('commands that need a page', () => {
  it('yield to a host’s that were there before the elements', async () => {
    const ran = [];
    const extended = createEditor();
    extended.extend(commandsThatLog(ran));
    for (const editor of [createEditor({ extensions: commandsThatLog(ran) }), extended]) {
      await addWorkbench(editor, `overrides-${Math.random()}`);
      for (const id of IDS) editor.run(id);
      assert.deepEqual(ran.splice(0), IDS);
    }
  });

  it('yield to a host’s that come later, even after the elements have moved, and then work again', async () => {
    const [editor, ran] = [createEditor(), []];
    const workbench = await addWorkbench(editor);
    const remove = editor.extend(commandsThatLog(ran));
    workbench.parentElement.append(workbench);
    await settle();
    for (const id of IDS) editor.run(id);
    assert.deepEqual(ran, IDS);
    remove();
    assert.isTrue(editor.run('go-to', { position: [10, 50], zoom: 8 }));
    assert.closeTo(editor.cameras[0].center()[1], 50, 1e-6);
  });

  it('leave a key to a host’s command that names it too', async () => {
    const [editor, ran] = [createEditor(), []];
    editor.extend([
      { type: 'command', id: 'upload', shortcuts: ['Mod+S'], run: () => void ran.push('upload') },
    ]);
    await click(all(await addWorkbench(editor), 'fe-map')[0]);
    await press('Control+s');
    assert.deepEqual(ran, ['upload']);
  });

  it('have a button only while their element is there, though saving stays', async () => {
    const [provider] = (await mount('<fe-editor><fe-toolbar></fe-toolbar></fe-editor>')).children;
    const { editor, firstElementChild: toolbar } = provider;
    const buttons = () => ['Save', 'Print', 'Import', 'Export'].filter((name) => control(toolbar, name));
    assert.deepEqual(buttons(), ['Save']);
    const elements = ['fe-print', 'fe-import', 'fe-export'].map((tag) => document.createElement(tag));
    provider.append(...elements);
    await settle();
    assert.deepEqual(buttons(), ['Save', 'Print', 'Import', 'Export']);
    for (const element of elements) element.remove();
    await settle();
    assert.deepEqual(buttons(), ['Save']);
    provider.remove();
    assert.deepEqual([editor.can('save'), editor.can('show-print')], [true, false]);
  });
});

it('one of two <fe-print> elements on an editor opens, and the page goes on', async () => {
  const page = await mount(
    '<fe-editor><fe-map></fe-map><fe-print></fe-print><fe-print></fe-print></fe-editor>',
  );
  const { editor, children } = page.firstElementChild;
  const command = editor.extensions('command').find(({ id }) => id === 'show-print');
  editor.run('show-print');
  await until(() => command.checked(editor));
  assert.deepEqual([children[1].open, children[2].open], [false, true]);
});
