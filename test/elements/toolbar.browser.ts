import { assert } from 'chai';
import { all, choose, click, control, hover, mount, press, settle, type, until } from '../support/browser.js';

const menuOf = (toolbar) => until(() => all(toolbar, '[role=menu]')[0]);
const nameOf = (button) => button.ariaLabel ?? (button.querySelector('.name') ?? button).textContent.trim();
const buttonsOf = (toolbar) => all(toolbar, '[role=toolbar] button');

async function mountToolbar(width, lang = 'en') {
  const page = await mount(`<fe-editor lang="${lang}"><fe-toolbar style="width: ${width}px"></fe-toolbar>
    <fe-map basemap="none"></fe-map><fe-print without="button"></fe-print><fe-export without="button"></fe-export>
  </fe-editor>`);
  const [toolbar] = all(page, 'fe-toolbar');
  await until(() => control(toolbar, { en: 'Unit', de: 'Einheit', fr: 'Unité' }[lang]));
  return { page, toolbar, editor: toolbar.editor };
}

/** The buttons of the row and the items of its menus, each as its name and its picture. */
async function everythingIn(toolbar) {
  const found = new Map();
  const note = (button) => found.set(nameOf(button), button.querySelector('svg')?.innerHTML);
  for (const button of buttonsOf(toolbar)) {
    if (!button.ariaHasPopup) {
      note(button);
      continue;
    }
    button.click();
    const items = async () => [...(await menuOf(toolbar)).querySelectorAll('button')];
    for (const [index, item] of (await items()).entries()) {
      if (!item.ariaHasPopup) {
        note(item);
        continue;
      }
      (await items())[index].click();
      const [back, ...choices] = await items();
      choices.forEach(note);
      back.click();
    }
    await press('Escape');
  }
  return found;
}

describe('the toolbar', () => {
  it('has a picture of its own for each button and menu item', async () => {
    const { toolbar, editor } = await mountToolbar(1200);
    // It gets the picture that any built-in action without one would.
    editor.extend([{ type: 'command', id: 'bare', label: 'Bare', toolbar: 'edit', run() {} }]);
    await until(() => control(toolbar, 'Bare'));
    const pictures = [...(await everythingIn(toolbar)).values()];
    assert.isAbove(pictures.length, 25);
    assert.deepEqual(pictures, [...new Set(pictures)]);
  });

  it('offers the same at every width, a host’s commands too', async () => {
    const { toolbar, editor } = await mountToolbar(1270);
    const own = (id, group) => ({ type: 'command', id, toolbar: group, run() {} });
    editor.extend([own('Send', 'file'), own('Mine', 'mine')]);
    await until(() => control(toolbar, 'Send') && control(toolbar, 'Mine'));
    const widest = [...(await everythingIn(toolbar)).keys()];
    for (const width of [1000, 800, 620, 480, 340]) {
      toolbar.style.width = `${width}px`;
      await settle();
      assert.sameMembers([...(await everythingIn(toolbar)).keys()], widest, `at ${width}`);
    }
  });

  for (const lang of ['en', 'de', 'fr'])
    it(`stays on one row, led by Unit and Control measure, with the modes, in ${lang}`, async () => {
      const { toolbar, editor } = await mountToolbar(1270, lang);
      const leaders = buttonsOf(toolbar).slice(0, 2).map(nameOf);
      for (let width = 1270; width >= 360; width -= 70) {
        toolbar.style.width = `${width}px`;
        await settle();
        const bar = toolbar.getBoundingClientRect();
        const boxes = buttonsOf(toolbar).map((button) => button.getBoundingClientRect());
        const isInRow = (box, index) =>
          box.left >= (boxes[index - 1]?.right ?? 0) - 0.5 && box.right <= bar.right;
        assert.isTrue(boxes.every(isInRow), `at ${width}`);
        assert.deepEqual(buttonsOf(toolbar).slice(0, 2).map(nameOf), leaders);
        assert.isAtLeast(all(toolbar, '[role=toolbar] [aria-pressed]').length, 5);
      }
      await click(buttonsOf(toolbar)[0]);
      assert.equal(editor.state.tool, 'place');
    });

  it('opens a menu by key, shows which group the tool is in, and closes the menu by its button', async () => {
    const { toolbar, editor } = await mountToolbar(1200);
    const draw = control(toolbar, 'Draw');
    draw.focus();
    await press('ArrowDown');
    await menuOf(toolbar);
    assert.equal(draw.ariaExpanded, 'true');
    for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await press(key);
    assert.deepEqual([editor.state.tool, draw.matches('.is-current:focus')], ['line', true]);
    await click(draw);
    await menuOf(toolbar);
    await click(draw);
    assert.isEmpty(all(toolbar, '[role=menu]'));
  });

  it('draws nothing with the click that closes a menu', async () => {
    const { page, toolbar, editor } = await mountToolbar(1200);
    await choose(toolbar, 'Unit');
    await choose(toolbar, 'Draw');
    await menuOf(toolbar);
    await click(all(page, 'fe-map')[0], [800, 300]);
    assert.deepEqual([editor.state.graphics.size, all(toolbar, '[role=menu]').length], [0, 0]);
  });

  it('says why a menu item is disabled', async () => {
    const { toolbar } = await mountToolbar(1200);
    await choose(toolbar, 'Select');
    const copy = await until(() => control(toolbar, /^Copy/));
    await hover(copy);
    assert.isNotEmpty(copy.ariaDescription);
    assert.equal(all(toolbar, '.reason')[0].textContent, copy.ariaDescription);
  });
});

describe('the workbench’s Unit button', () => {
  it('leads to the search, whose result is the next symbol and gives way to side, echelon and name', async () => {
    const page = await mount('<fe-workbench basemap="none"></fe-workbench>');
    await choose(page, 'Properties');
    await choose(page, 'Unit');
    const search = await until(() => all(page, 'input[type=search]:focus')[0]);
    assert.equal(search.ariaLabel, 'Search symbols');
    await type('hostile tank company');
    await until(() => all(page, '[role=treeitem]')[0]?.textContent.includes('Company'));
    await press('Enter');
    assert.equal(page.firstChild.editor.state.template.sidc, 'SHGPUCA----E---');
    const tops = ['Search symbols', 'Hostile', 'Echelon', /^Unique designation/, 'Symbol ID code'].map(
      (name) => control(page, name).getBoundingClientRect().bottom,
    );
    assert.deepEqual(
      tops,
      tops.toSorted((a, b) => a - b),
    );
    assert.isBelow(tops[3], 600);
  });

  it('leaves a search that says so when its result would change the selection', async () => {
    const page = await mount('<fe-workbench basemap="none"></fe-workbench>');
    await choose(page, 'Unit');
    await click(all(page, 'fe-map')[0]);
    await choose(page, 'Edit');
    const search = control(page, 'Search symbols');
    assert.equal(search.placeholder, 'Change the selection to…');
    await click(search);
    await type('tank');
    assert.match(all(page, '.caution')[0].textContent, /changes what is selected/);
  });
});
