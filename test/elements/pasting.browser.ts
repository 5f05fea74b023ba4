import { assert } from 'chai';
import { choose, click, mount, press, until } from '../support/browser.js';

const PLACE = [10.01, 50.01];
const ROWS = 'name\tlat\tlon\nDepot\t50.02\t10.02';

async function open() {
  const page = await mount(`<fe-editor>
    <fe-map center="10, 50" zoom="11" basemap="none" style="width: 500px; height: 300px"></fe-map>
    <fe-layers style="width: 300px; padding: 8px"></fe-layers>
  </fe-editor><textarea></textarea>`);
  const { editor, children } = page.firstElementChild;
  const [map, layers] = children;
  const geometry = { type: 'Point', coordinates: PLACE };
  editor.apply([{ type: 'add', graphic: { id: 'unit', sidc: 'SFGPUCI--------', geometry } }]);
  editor.run('select', { ids: ['unit'] });
  const box = page.querySelector('textarea');
  return {
    ...{ page, editor, map, box },
    async pressInLayers(...keys) {
      await click(layers, [3, 3]);
      for (const key of keys) await press(key);
    },
    /** As from another program. */
    async copyText(text) {
      box.value = text;
      box.focus();
      box.select();
      await press('Control+c');
    },
    async pasted(count = 2) {
      await until(() => editor.state.graphics.size === count);
      return editor.state.graphics.get([...editor.state.selection][0]);
    },
  };
}

describe('pasting by key', () => {
  it('works after any click in the editor, and leaves Navigate for Edit', async () => {
    const { editor, pressInLayers, pasted } = await open();
    await pressInLayers('Control+c');
    assert.isFalse(editor.can('paste'));
    await press('Control+v');
    assert.notDeepEqual((await pasted()).geometry.coordinates, PLACE);
    assert.equal(editor.state.tool, 'edit');
  });

  it('says so when there is nothing to paste', async () => {
    const { editor, pressInLayers, copyText } = await open();
    await copyText(' ');
    await pressInLayers('Control+v');
    await until(() => editor.state.notice);
    assert.deepEqual([editor.state.notice.summary.code, editor.state.tool], ['hint-paste', 'navigate']);
  });

  it('puts a copy in place, on the active layer, as the menu does', async () => {
    const { editor, map, pressInLayers, pasted } = await open();
    await pressInLayers('Control+c');
    editor.run('add-layer');
    const layer = editor.state.layers.at(-1).id;
    await press('Control+Shift+V');
    const copies = [await pasted()];
    await click(map, [40, 200], 'right');
    await choose(map, /^Paste in place/);
    copies.push(await pasted(3));
    for (const copy of copies) assert.deepEqual([copy.geometry.coordinates, copy.layer], [PLACE, layer]);
  });

  it('puts what another program copied in place too', async function () {
    // Outside a text box, Firefox does not hand a page the clipboard for this key.
    if (/Firefox/.test(navigator.userAgent)) this.skip();
    const { pressInLayers, copyText, pasted } = await open();
    await copyText(ROWS);
    await pressInLayers('Control+Shift+V');
    assert.deepEqual((await pasted()).geometry.coordinates, [10.02, 50.02]);
  });

  describe('on plain http', () => {
    beforeEach(() => Object.defineProperty(navigator, 'clipboard', { value: undefined, configurable: true }));
    afterEach(() => delete navigator.clipboard);

    it('takes whichever was copied last, and offers its own copy to other programs', async () => {
      const { box, pressInLayers, copyText, pasted } = await open();
      await copyText('older');
      await pressInLayers('Control+c');
      await until(async () => {
        box.focus();
        box.select();
        await press('Control+v');
        return box.value.includes('SFGPUCI');
      });
      await pressInLayers('Control+v');
      assert.equal((await pasted()).sidc, 'SFGPUCI--------');
      await copyText(ROWS);
      await pressInLayers('Control+v');
      assert.deepEqual((await pasted(3)).geometry.coordinates, [10.02, 50.02]);
    });
  });
});
