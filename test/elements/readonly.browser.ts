import { assert } from 'chai';
import { all, click, drag, mount, press, settle, until, viewOf } from '../support/browser.js';
import { changesTo, furnish, SELECTIONS, someArguments } from '../support/every-action.js';

async function workbench(readonly) {
  const element = (await mount('<fe-workbench basemap="none" center="10, 50" zoom="11"></fe-workbench>'))
    .firstElementChild;
  const { editor } = element;
  furnish(editor);
  editor.run('set-tool', { tool: 'edit' });
  element.readonly = readonly;
  // Some panes bring commands of their own.
  for (const opener of element.shadowRoot.querySelectorAll('nav button[aria-pressed]')) {
    if (opener.ariaPressed !== 'true') opener.click();
    await settle();
  }
  return { element, editor, map: all(element, 'fe-map')[0], changes: changesTo(editor) };
}

function drop(target) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(someArguments().file);
  target.dispatchEvent(
    new DragEvent('drop', { bubbles: true, composed: true, cancelable: true, dataTransfer }),
  );
}

const byHand = {
  async drag({ map }) {
    const [x, y] = viewOf(map).toPixel([10, 50]);
    await drag(map, [x, y], [x + 30, y + 30], [x + 60, y + 60]);
  },
  async keys({ map, editor }) {
    await click(map, [40, 200]);
    editor.run('select', { ids: ['unit'] });
    for (const keys of ['ArrowLeft', 'Delete', 'Control+z']) await press(keys);
  },
  async paste({ map }) {
    await click(map, [40, 200]);
    await press('Control+v');
  },
  'drop on the map': ({ map }) => drop(map),
  'drop beside the map': ({ element }) => drop(element),
};

describe('a read-only workbench', () => {
  // Saving and printing are allowed, but not wanted here. An export may outlast its test, so this is never undone.
  before(() => (HTMLAnchorElement.prototype.click = window.print = () => undefined));

  for (const [name, act] of Object.entries(byHand)) {
    it(`is not changed by what changes an editable one: ${name}`, async () => {
      const editable = await workbench(false);
      await act(editable);
      await until(() => editable.changes.length > 0);
      editable.element.remove();
      const bench = await workbench(true);
      await act(bench);
      await settle();
      await until(() => !bench.editor.state.operation);
      assert.deepEqual(bench.changes, []);
    });
  }

  it('is not changed by any command, those of its elements included, nor by any shortcut', async () => {
    const { element, editor, map, changes } = await workbench(true);
    const surface = map.shadowRoot.querySelector('.surface');
    for (const ids of SELECTIONS) {
      for (const { id, shortcuts = [] } of [...editor.extensions('command'), ...editor.extensions('tool')]) {
        editor.run('select', { ids });
        for (const shortcut of shortcuts) {
          const [ctrlKey, shiftKey, altKey] = ['Mod+', 'Shift+', 'Alt+'].map((name) =>
            shortcut.includes(name),
          );
          const key = shortcut.split(/\+(?=.)/).at(-1);
          surface.dispatchEvent(
            new KeyboardEvent('keydown', { key, ctrlKey, shiftKey, altKey, bubbles: true, composed: true }),
          );
        }
        element.dispatchEvent(
          new CustomEvent('fe-request', { detail: { command: id, args: someArguments() } }),
        );
        if (editor.state.operation) await until(() => !editor.state.operation);
      }
    }
    await settle();
    assert.deepEqual(changes, []);
  });
});
