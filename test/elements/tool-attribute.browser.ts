import { assert } from 'chai';
import { mount, settle, until } from '../support/browser.js';

const stamp = { type: 'tool', id: 'stamp', start: () => ({}) };
const mounted = async (markup) => (await mount(markup)).firstElementChild;

describe('the tool attribute', () => {
  for (const tag of ['fe-map', 'fe-editor', 'fe-workbench']) {
    it(`chooses a tool on <${tag}>, now and when it changes, and leaves the user's choice alone`, async () => {
      const element = await mounted(`<${tag} tool="edit" basemap="none"></${tag}>`);
      const { editor } = element;
      assert.equal(editor.state.tool, 'edit');
      editor.run('set-tool', { tool: 'place' });
      element.parentElement.append(element);
      await settle();
      assert.equal(editor.state.tool, 'place');
      element.setAttribute('tool', 'line');
      await settle();
      assert.equal(editor.state.tool, 'line');
    });
  }

  it('waits for the end of read-only, unless the tool only looks', async () => {
    const map = await mounted('<fe-map tool="edit" readonly basemap="none"></fe-map>');
    for (const [values, tool] of [
      [{}, 'navigate'],
      [{ readonly: false }, 'edit'],
      [{ readonly: true }, 'navigate'],
      [{ readonly: false }, 'edit'],
      [{ readonly: true, tool: 'measure' }, 'measure'],
    ]) {
      Object.assign(map, values);
      await settle();
      assert.equal(map.editor.state.tool, tool);
    }
  });

  it('waits for a tool of the page, unless another is chosen first', async () => {
    const page = await mount('<fe-map tool="stamp" basemap="none"></fe-map>'.repeat(2));
    const editors = [...page.children].map(({ editor }) => editor);
    editors[1].run('set-tool', { tool: 'edit' });
    for (const editor of editors) editor.extend([stamp]);
    assert.deepEqual(
      editors.map(({ state }) => [state.tool, state.notice]),
      [
        ['stamp', undefined],
        ['edit', undefined],
      ],
    );
  });

  it('reports a tool that does not come, and takes that back if it does', async () => {
    const map = await mounted('<fe-map tool="stamp" basemap="none"></fe-map>');
    const errors = [];
    map.addEventListener('fe-error', ({ detail }) => errors.push(detail.message));
    await until(() => errors.length);
    assert.deepEqual(errors, ['There is no tool named “stamp”.']);
    map.editor.extend([stamp]);
    assert.deepEqual([map.editor.state.tool, map.editor.state.notice], ['stamp', undefined]);
  });
});
