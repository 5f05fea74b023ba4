import { assert } from 'chai';
import {
  all,
  choose,
  click,
  control,
  fill,
  hover,
  mount,
  press,
  settle,
  type,
  until,
} from '../support/browser.js';
import { furnish } from '../support/every-action.js';

const MAP = 'center="10, 50" zoom="11" basemap="none" style="width: 500px; height: 300px; flex: none"';
const BOXES = 'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=color], [type=file])';

/** Gives the list of the keys that have reached a command of the host's. */
function addProbes(editor) {
  const heard = [];
  for (const key of ['Mod+J', 'F8', 'Q'])
    editor.extend([
      { type: 'command', id: `probe-${key}`, shortcuts: [key], run: () => void heard.push(key) },
    ]);
  return heard;
}

function reset(editor, ids = ['unit']) {
  editor.run('set-tool', { tool: 'edit' });
  editor.run('select', { ids });
}

async function open(markup, around = (inner) => inner) {
  const page = await mount(
    around(`<fe-editor><div style="display: flex; align-items: start"><fe-map ${MAP}></fe-map>
      <div style="width: 600px">${markup}</div></div></fe-editor>`),
  );
  const { editor } = page.querySelector('fe-editor');
  furnish(editor);
  reset(editor);
  await settle();
  return { page, editor, map: page.querySelector('fe-map'), heard: addProbes(editor) };
}

const SELECTIONS = {
  'fe-geometry-editor': ['circle'],
  'fe-style-editor': ['area'],
  'fe-tactical-editor': ['phase'],
};

const ELEMENTS = [
  'fe-toolbar',
  'fe-panel',
  'fe-label-editor',
  'fe-symbol-picker',
  'fe-style-editor',
  'fe-geometry-editor',
  'fe-layers',
  'fe-table',
  'fe-orbat',
  'snap-settings',
  'fe-map-settings',
  'fe-coordinates',
  'fe-terrain',
  'fe-georeference',
  'fe-profile',
  'fe-orbat-chart',
  'fe-timeline',
  'fe-courses',
  'fe-matrix',
  'fe-briefing',
  'fe-versions',
  'fe-search',
  'fe-print',
  'fe-tactical-editor',
];

for (const tag of ELEMENTS) {
  describe(`keys in <${tag}>`, () => {
    async function shown() {
      const opened = await open(`<${tag} ${tag === 'fe-print' ? 'open' : ''} style="padding: 8px"></${tag}>`);
      const element = opened.page.querySelector(tag);
      if (tag === 'fe-tactical-editor') {
        const { geometry } = opened.editor.state.graphics.get('line');
        const graphic = { id: 'phase', kind: 'control-measure', sidc: 'GFGPGLP-------X', geometry };
        opened.editor.apply([{ type: 'add', graphic }]);
      }
      reset(opened.editor, SELECTIONS[tag]);
      await hover(element);
      return { ...opened, element };
    }

    it('are shortcuts after a click on plain ground, and the page’s after a click outside', async () => {
      const { element, page, heard } = await shown();
      await click(element, [3, 3]);
      await press('q');
      await click(page, [5, 850]);
      await press('F8');
      assert.deepEqual(heard, ['Q']);
    });

    it('are shortcuts after a click on any button, whatever becomes of it', async function () {
      this.timeout(60_000);
      const { editor, element, page, heard } = await shown();
      // No file is chosen or saved.
      page.addEventListener('fe-request', stopFiles, true);
      const buttons = () => all(element, 'button, summary').filter((button) => button.checkVisibility());
      for (let index = 0; index < Math.min(buttons().length, 40); index += 1) {
        const button = buttons()[index];
        const name = button.ariaLabel ?? button.textContent.trim();
        document.body.dispatchEvent(new PointerEvent('pointerdown'));
        await click(button);
        const prompt = () => all(page, ':modal, :popover-open')[0];
        // A menu or a dialog loads on first use.
        if (button.ariaHasPopup) await until(prompt);
        if (prompt()) await press('Escape');
        await press('Control+j');
        assert.deepEqual(heard.splice(0), ['Mod+J'], name);
        reset(editor, SELECTIONS[tag]);
        await settle();
      }
    });

    it('are text in every box, except those that a box has no use for', async function () {
      this.timeout(60_000);
      const { editor, element, heard } = await shown();
      for (const details of all(element, 'details')) details.open = true;
      await settle();
      const { size } = editor.state.graphics;
      for (const box of all(element, BOXES)) {
        if (!box.checkVisibility() || box.disabled) continue;
        box.focus();
        await type('qLn');
        for (const key of ['Backspace', 'Delete', 'Control+j']) await press(key);
        const { graphics, tool } = editor.state;
        assert.deepEqual([heard.splice(0), graphics.size, tool], [['Mod+J'], size, 'edit'], box.outerHTML);
      }
    });
  });
}

function stopFiles(event) {
  if (/^(save|choose-file|export)/.test(event.detail.command)) event.stopPropagation();
}

describe('the shortcuts', () => {
  it('undo and redo after a click has disabled its own button', async () => {
    const { page, editor } = await open('<fe-toolbar></fe-toolbar><fe-panel></fe-panel>');
    await choose(page, 'Clear all');
    assert.equal(editor.state.graphics.size, 0);
    await press('Control+z');
    assert.equal(editor.state.graphics.size, 4);
    while (editor.can('undo')) await choose(page, 'Undo');
    await press('Control+y');
    assert.equal(editor.state.graphics.size, 4);
  });

  it('work after the clicked element has left the page', async () => {
    const { page, heard } = await open('<fe-layers style="padding: 8px"></fe-layers>');
    await click(page.querySelector('fe-layers'), [3, 3]);
    page.querySelector('fe-layers').remove();
    await press('q');
    assert.deepEqual(heard, ['Q']);
  });

  it('work inside something of the host’s that takes the focus, until that is itself clicked', async () => {
    const { page, heard } = await open(
      '<fe-layers style="padding: 8px"></fe-layers>',
      (inner) => `<main tabindex="0" style="height: 880px">${inner}</main>`,
    );
    await click(page.querySelector('fe-layers'), [3, 3]);
    await press('q');
    await click(page, [5, 850]);
    await press('F8');
    assert.deepEqual(heard, ['Q']);
  });

  it('rest while a dialog is open, even with nothing in it focused, and work after it', async () => {
    const { page, heard } = await open('<fe-import></fe-import>');
    await choose(page, 'Import');
    const dialog = await until(() => all(page, ':modal')[0]);
    all(dialog, ':focus')[0].blur();
    await press('F8');
    await press('Escape');
    await press('q');
    assert.deepEqual([heard, dialog.open], [['Q'], false]);
  });

  it('work after a choice from a list', async () => {
    const { page, editor } = await open('<fe-map-settings></fe-map-settings><fe-panel></fe-panel>');
    for (const details of all(page, 'details')) details.open = true;
    (await until(() => all(page, 'select').find((list) => list.checkVisibility()))).focus();
    await press('Control+z');
    assert.equal(editor.state.graphics.size, 0);
  });

  it('reach the tool from a button, and lead to the box that it asks for', async () => {
    const { page, editor } = await open('<fe-toolbar></fe-toolbar>');
    await click(page.querySelector('fe-toolbar'), [1, 1]);
    editor.run('select', { ids: ['line'] });
    await press('a');
    const box = await until(() => all(page, 'input:focus')[0]);
    await type('30');
    await press('Backspace');
    assert.deepEqual([box.value, editor.state.graphics.size], ['3', 4]);
  });

  it('leave Enter to a button that the keyboard has reached', async () => {
    const { page, map, editor } = await open('');
    editor.run('set-tool', { tool: 'line' });
    for (const x of [60, 160]) await click(map, [x, 200]);
    await press('Tab');
    (await until(() => control(page, /^Cancel/))).focus();
    await press('Enter');
    assert.deepEqual([editor.state.graphics.size, editor.can('finish-sketch')], [4, false]);
  });

  it('leave Mod+C to text that is marked', async () => {
    const { page } = await open('<fe-layers style="padding: 8px"></fe-layers><p>Orders</p>');
    const asked = [];
    page.addEventListener('fe-request', ({ detail }) => asked.push(detail.command));
    await click(page.querySelector('fe-layers'), [3, 3]);
    getSelection().selectAllChildren(page.querySelector('p'));
    await press('Control+c');
    getSelection().empty();
    await press('Control+c');
    assert.deepEqual(asked, ['copy']);
  });
});

describe('Mod+S in a box', () => {
  for (const [tag, ids, name, text, read] of [
    ['fe-label-editor', ['unit'], /^Unique designation/, 'A1', ({ labels }) => labels.uniqueDesignation],
    ['fe-geometry-editor', ['circle'], /^Radius/, '750', ({ parameters }) => `${parameters.radius}`],
  ]) {
    it(`of <${tag}> saves what has been typed, and leaves the focus there`, async () => {
      const { page, editor } = await open(`<${tag}></${tag}>`);
      reset(editor, ids);
      const saved = [];
      page.addEventListener(
        'fe-request',
        ({ detail }) => detail.command === 'save' && saved.push(read(editor.state.graphics.get(ids[0]))),
        true,
      );
      page.addEventListener('fe-request', stopFiles, true);
      const box = await until(() => control(page, name));
      await fill(box, text);
      await press('Control+s');
      assert.deepEqual([saved, box.matches(':focus')], [[text], true]);
    });
  }
});

it('Mod+K leads from a box of the workbench to its search', async () => {
  const page = await mount('<fe-workbench basemap="none" style="height: 800px"></fe-workbench>');
  const { editor } = page.firstElementChild;
  furnish(editor);
  reset(editor);
  await fill(await until(() => control(page, /^Unique designation/)), 'A1');
  await press('Control+k');
  await until(() => all(page, 'fe-search')[0].matches(':focus-within'));
  await type('tank');
  assert.deepEqual(
    [all(page, 'input:focus')[0].value, editor.state.graphics.get('unit').labels.uniqueDesignation],
    ['tank', 'A1'],
  );
});

describe('the host’s keys', () => {
  const own = '<button>Own</button><p>Own text</p>';
  for (const [where, markup] of Object.entries({
    'inside <fe-editor>': own,
    'in the toolbar’s slot': `<fe-toolbar>${own}</fe-toolbar>`,
    'in the panel’s slot': `<fe-panel>${own}</fe-panel>`,
  })) {
    it(`stay its own ${where}`, async () => {
      const { page, map, heard } = await open(markup);
      for (const part of page.querySelectorAll('button, p')) {
        await click(map, [20, 200]);
        await click(part);
        for (const key of ['q', 'Control+j']) await press(key);
      }
      assert.isEmpty(heard);
    });
  }

  it('are its own again once it has hidden the editor, or moved the focus', async () => {
    const { page, heard } = await open('<fe-layers style="padding: 8px"></fe-layers><button>Own</button>');
    await click(page.querySelector('fe-layers'), [3, 3]);
    page.hidden = true;
    await press('q');
    page.hidden = false;
    page.querySelector('button').focus();
    page.querySelector('button').remove();
    await press('q');
    assert.isEmpty(heard);
  });

  it('are text in its boxes and in the editor’s, within a closed shadow root', async () => {
    const page = await mount('<div></div>');
    const root = page.firstElementChild.attachShadow({ mode: 'closed' });
    root.innerHTML = `<fe-editor><fe-map ${MAP}></fe-map><fe-label-editor></fe-label-editor></fe-editor><input />`;
    const { editor, lastElementChild: labels } = root.firstElementChild;
    furnish(editor);
    reset(editor);
    const heard = addProbes(editor);
    const box = await until(() => control(labels, /^Unique designation/));
    await click(box);
    await type('q q');
    await press('Backspace');
    root.lastElementChild.focus();
    await type('q');
    assert.deepEqual([heard, editor.state.graphics.size], [[], 4]);
    assert.deepEqual([box.value.slice(-2), root.lastElementChild.value], ['q ', 'q']);
  });

  it('go to the one of two editors that was clicked last', async () => {
    const page = await mount('<fe-editor><fe-layers style="padding: 8px"></fe-layers></fe-editor>'.repeat(2));
    const heard = [...page.children].map(({ editor }) => addProbes(editor));
    const [first, second] = page.querySelectorAll('fe-layers');
    await click(first, [3, 3]);
    await press('q');
    await click(second, [3, 3]);
    await press('F8');
    assert.deepEqual(heard, [['Q'], ['F8']]);
  });
});
