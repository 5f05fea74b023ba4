// Typed text where something else happens meanwhile, and in the boxes of the table and the import dialog.
import { assert } from 'chai';
import { all, click, control, fill, mount, press, settle, type, until } from '../support/browser.js';
import { addUnit, mountMap } from '../support/picture.js';

const refusals = (page) => all(page, '.refusal').filter((text) => text.textContent);

describe('the code box', () => {
  async function editing() {
    const mounted = await mountMap('<fe-panel for="ops"></fe-panel>');
    const id = await addUnit(mounted.map, [100, 100], { sidc: 'SHGPUCF----E---' });
    mounted.editor.run('set-tool', { tool: 'edit' });
    mounted.editor.run('select', { ids: [id] });
    return { ...mounted, id, box: await until(() => control(mounted.page, 'Symbol ID code')) };
  }

  it("restores the unit although a host's change has come between", async () => {
    const { editor, id, box } = await editing();
    await fill(box, 'SFGPUC');
    editor.apply([{ type: 'update', id, fields: { properties: { seen: 1 } } }]);
    await type('IX');
    await press('Tab');
    const { sidc, properties } = editor.state.graphics.get(id);
    assert.deepEqual([sidc, properties], ['SHGPUCF----E---', { seen: 1 }]);
  });

  it('stops listening to the page once it has been removed with refused text', async () => {
    const { page, box } = await editing();
    const listeners = new Set();
    document.addEventListener = (type, listener, options) => {
      if (type === 'click') listeners.add(listener);
      Document.prototype.addEventListener.call(document, type, listener, options);
    };
    document.removeEventListener = (type, listener, options) => {
      listeners.delete(listener);
      Document.prototype.removeEventListener.call(document, type, listener, options);
    };
    try {
      await fill(box, '?');
      await press('Tab');
      assert.equal(listeners.size, 1);
      page.remove();
      document.body.click();
      assert.equal(listeners.size, 0);
    } finally {
      delete document.addEventListener;
      delete document.removeEventListener;
    }
  });
});

describe('a table cell', () => {
  async function open() {
    const { page, map, editor } = await mountMap();
    page.insertAdjacentHTML('beforeend', '<fe-table for="ops" style="height: 300px"></fe-table>');
    const id = await addUnit(map, [100, 100], { labels: { direction: '45' } });
    const row = await until(() => all(page, '[role=rowgroup] > [role=row]')[0]);
    async function typeIn(name, text) {
      const cell =
        row.children[all(page, '[role=columnheader]').findIndex(({ title }) => title.startsWith(name))];
      cell.scrollIntoView({ block: 'nearest', inline: 'center' });
      await click(cell);
      await type(text);
    }
    return { page, editor, id, typeIn, labels: () => editor.state.graphics.get(id).labels };
  }

  it('refuses the direction that the label editor refuses', async () => {
    const { page, typeIn, labels } = await open();
    await typeIn('Direction', '5600\n');
    assert.equal(labels().direction, '45');
    assert.include(all(page, '.summary')[0].innerText, 'mils');
    await fill(all(page, 'textarea')[0], '315');
    await press('Enter');
    assert.equal(labels().direction, '315');
  });

  it('says what was not used when its graphic is removed by someone else', async () => {
    const { editor, id, typeIn } = await open();
    await typeIn('Unique', 'Alpha');
    editor.apply([{ type: 'remove', id }], { origin: 'remote' });
    await settle();
    assert.include(editor.state.notice?.summary.message, '“Alpha” was not used.');
  });

  it('says what was not used when another cell is edited in its place', async () => {
    const { editor, typeIn, labels } = await open();
    await typeIn('Symbol ID', '?\n');
    await typeIn('Unique', 'A');
    assert.match(editor.state.notice?.summary.message, /^“\?” was not used\. \S/);
    await press('Enter');
    assert.equal(labels().uniqueDesignation, 'A');
  });
});

it('the import dialog takes no moment but the one in its box', async () => {
  const page = await mount('<fe-editor><fe-import></fe-import></fe-editor>');
  const { editor } = page.firstElementChild;
  const state = [2001, 2003].map((year, at) => ({ t: `${year}-05-05T00:00:00Z`, location: [10 + at, 50] }));
  const subUnits = [{ id: 'a', sidc: '10031000001211000000', state }];
  const file = JSON.stringify({
    type: 'ORBAT-mapper',
    version: '1.0.0',
    sides: [{ name: 'Blue', groups: [{ subUnits }] }],
  });
  await editor.run('show-import', { file, name: 'scenario.json', timeline: false });
  const box = await until(() => all(page, '[type=datetime-local]')[0]);
  const confirm = async () => click(await until(() => all(page, 'dialog button.primary:enabled')[0]));
  box.focus();
  await press('Backspace');
  await confirm();
  assert.deepEqual([editor.state.graphics.size, refusals(page).length], [0, 1]);
  box.focus();
  await type('05052004');
  await until(() => box.value.startsWith('2004-05-05') && refusals(page).length === 0);
  await confirm();
  await until(() => editor.state.graphics.size > 0);
  assert.deepEqual([...editor.state.graphics][0].geometry.coordinates, [11, 50]);
});

for (const [tool, name] of [
  ['line', 'Length'],
  ['polygon', 'Length'],
  ['circle', 'Radius'],
])
  it(`on a phone, the first box of the tool “${tool}” is in view`, async () => {
    const { map, editor } = await mountMap();
    map.style.width = '390px';
    editor.run('set-tool', { tool });
    await click(map, [200, 200]);
    const box = await until(() => control(map, name));
    const [{ left, right }, ending] = [box, all(map, '.ending')[0]].map((one) => one.getBoundingClientRect());
    assert.isAtLeast(left, 0);
    assert.isAtMost(right, ending.left);
  });
