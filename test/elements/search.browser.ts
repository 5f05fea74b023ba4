import { assert } from 'chai';
import { namePromptCode } from '../../src/elements/name-prompt/watch-placements.js';
import { loadRecentSymbols } from '../../src/elements/search/recent-symbols.js';
import { english } from '../../src/elements/phrases/en/index.js';
import { render } from 'lit';
import { assertAccessible } from '../support/accessibility.js';
import { all, choose, click, mount, press, settle, type, until } from '../support/browser.js';
import { pictureOf } from '../support/picture.js';

const unit = (id, name, coordinates, fields = {}) => ({
  type: 'add',
  graphic: {
    id,
    sidc: 'SFGPUCI--------',
    labels: { uniqueDesignation: name },
    geometry: { type: 'Point', coordinates },
    ...fields,
  },
});

async function searching({ search = 'style="width: 140px"', editor: attributes = '' } = {}) {
  const page = await mount(`<fe-editor ${attributes}><fe-search ${search}></fe-search>
    <fe-map basemap="none" center="11, 48" zoom="10" style="width: 900px; height: 400px"></fe-map></fe-editor>`);
  await namePromptCode.load();
  const [element, map] = page.firstElementChild.children;
  const [box] = all(element, 'input');
  const textOf = (node) => node.textContent.replace(/\s+/g, ' ').trim();
  const find = async (text) => {
    map.editor.cameras[0].focus();
    await press('Control+k');
    await until(() => all(element, '.results')[0]);
    if (text) await type(text);
    return all(element, '[role=option]').map(textOf);
  };
  const status = () => textOf(all(element, '[role=status]')[0]);
  return { page, element, map, box, editor: map.editor, find, status };
}

describe('<fe-search>', () => {
  it('puts a named unit on the map', async () => {
    const { element, map, box, editor, find } = await searching();
    const [first] = await find('hostile tank company');
    assert.equal(first, 'Armor Hostile · Company');
    assert.deepEqual([box.ariaExpanded, box.getAttribute('aria-activedescendant')], ['true', 'result-0']);
    await assertAccessible(element);
    await press('Enter');
    await click(map, [600, 200]);
    await type('Panther\n');
    const [{ sidc, labels }] = editor.state.graphics;
    assert.deepEqual([sidc, labels], ['SHGPUCA----E---', { uniqueDesignation: 'Panther' }]);
    assert.deepEqual([box.value, box.ariaExpanded], ['', 'false']);
  });

  it('makes a symbol the next one and never recodes the selection', async () => {
    const { editor, find } = await searching();
    editor.apply([unit('a', 'A', [11, 48])]);
    for (const [words, tool] of [
      ['feindliche Artillerie', 'place'],
      ['phase line', 'control-measure'],
    ]) {
      editor.set({ tool: 'edit', selection: new Set(['a']) });
      await find(`${words}\n`);
      assert.deepEqual([editor.state.tool, editor.state.graphics.get('a').sidc], [tool, 'SFGPUCI--------']);
    }
    const { template, controlMeasureTemplate } = editor.state;
    assert.deepEqual(
      [template.sidc, controlMeasureTemplate.sidc],
      ['SHGPUCF--------', '10032500001403000000'],
    );
  });

  it('puts a graphic whose name is typed exactly first, selects it and goes there', async () => {
    const { map, editor, find } = await searching();
    editor.apply([unit('other', 'Tank park', [11, 48]), unit('tank', 'TANK', [20, 40])]);
    assert.match((await find('tan'))[0], /^Tank park/);
    await type('k\n');
    assert.deepEqual([[...editor.state.selection], editor.state.tool], [['tank'], 'navigate']);
    await until(() => Math.abs(map.center[0] - 20) < 0.01);
  });

  it('takes a designation for the start of a name, and goes to where that graphic has moved meanwhile', async () => {
    const { map, editor, find } = await searching();
    editor.apply([unit('a', '2 Tank Bn', [11, 48])]);
    assert.match((await find('2 tank'))[0], /^2 Tank Bn/);
    const geometry = { type: 'Point', coordinates: [20, 40] };
    editor.apply([{ type: 'update', id: 'a', fields: { geometry } }], { origin: 'remote' });
    await press('Enter');
    await until(() => Math.abs(map.center[0] - 20) < 0.01);
  });

  it('says that a graphic is on a hidden layer, before and after it is chosen', async () => {
    const { editor, find } = await searching();
    editor.apply([unit('a', 'Ghost', [11, 48])]);
    editor.run('set-layer', { name: 'Plans', hidden: true });
    assert.include((await find('ghost'))[0], 'On the hidden layer “Plans”');
    await press('Enter');
    assert.equal(editor.state.notice.summary.message, 'Ghost. On the hidden layer “Plans”.');
  });

  it('leaves a lasting warning in place when its own caution ends', async () => {
    const { editor, find } = await searching();
    editor.apply([unit('a', 'Ghost', [11, 48])]);
    editor.run('set-layer', { hidden: true });
    const summary = { code: 'not-stored', message: 'Nothing is being stored.', params: {} };
    editor.set({ notice: { severity: 'warning', summary, details: [] } });
    await find('ghost\n');
    assert.equal(editor.state.notice.summary.code, 'search-caution');
    await find('tank\n');
    assert.equal(editor.state.notice?.summary, summary);
  });

  it('takes its mark off the map when it is removed', async () => {
    const { element, map, find } = await searching();
    const isMarked = () => pictureOf(map, { withFeedback: true }).data.some(Boolean);
    await find('48N 11E\n');
    await until(isMarked);
    element.remove();
    await settle();
    assert.isFalse(isMarked());
  });

  it('goes to coordinates, and says what is wrong with others', async () => {
    const { map, find, status } = await searching();
    for (const [text, expected] of [
      ['45°30′N 7°15′E', [7.25, 45.5]],
      ['31U DQ 48251 11932', [2.2945, 48.8582]],
    ]) {
      await find(`${text}\n`);
      map.center.forEach((degrees, axis) => assert.closeTo(degrees, expected[axis], 0.001));
    }
    assert.isEmpty(await find('32U PU 123'));
    assert.include(status(), 'equal length');
  });

  it('runs commands and tools, and says why one is disabled', async () => {
    const { box, editor, find } = await searching();
    assert.deepEqual(await find('undo'), ['Undo There is nothing to undo. Ctrl+Z']);
    await press('Enter');
    assert.equal(box.value, 'undo');
    await press('Escape');
    await find('polygon\n');
    assert.equal(editor.state.tool, 'polygon');
  });

  it('names the words that it has not used, and takes no guess on Enter', async () => {
    const { editor, find, status } = await searching();
    await find('hostile tnak company\n');
    assert.deepEqual([status().includes('“tnak”'), editor.state.tool], [true, 'navigate']);
    await press('ArrowDown');
    await press('Enter');
    assert.equal(editor.state.template.sidc, 'SHGPU------E---');
    await find('2nd tank battalion\n');
    assert.equal(editor.state.notice.summary.message, 'Armor. Not in this symbol: 2nd.');
  });

  it('offers only what can be done when read-only', async () => {
    const { editor, find } = await searching({ editor: 'readonly' });
    editor.apply([unit('a', 'Infantry school', [11, 48])], { origin: 'load' });
    for (const [text, expected] of [
      ['infantry', ['Infantry school Infantry · Friend']],
      ['polygon', []],
      ['zoom in', ['Zoom in +']],
    ])
      assert.deepEqual(await find(text), expected);
  });

  it('lists the recent symbols, as does the row of buttons', async () => {
    const { page, element, map, editor, find } = await searching();
    for (const [at, sidc] of ['SFGPUCI----F---', 'SHGPUCA----E---', 'SHGPUCA----E---'].entries()) {
      editor.run('set-next-symbol', { sidc });
      await click(map, [500 + 80 * at, 200]);
    }
    assert.deepEqual(await find(''), ['Armor Hostile · Company', 'Infantry Friend · Battalion']);
    await click(all(element, '[role=option]')[1]);
    assert.equal(editor.state.template.sidc, 'SFGPUCI----F---');
    const view = { editor, phrases: english, request: (id, args) => editor.run(id, args) };
    render((await loadRecentSymbols()).render(view), page.appendChild(document.createElement('div')));
    editor.run('set-tool', { tool: 'edit' });
    await choose(page, 'Armor · Hostile · Company');
    assert.deepEqual([editor.state.template.sidc, editor.state.tool], ['SHGPUCA----E---', 'place']);
  });

  it('keeps its results in the window, wherever it stands', async () => {
    const { element, find } = await searching({
      search: 'style="position: fixed; right: 0; bottom: 0; width: 140px"',
    });
    await find('infantry');
    const { left, top, right, bottom } = all(element, '.results')[0].getBoundingClientRect();
    assert.isTrue(left >= 0 && top >= 0 && right <= innerWidth && bottom <= element.offsetTop);
  });

  it('is a button when compact, which opens the box until something is chosen', async () => {
    const { element, box, editor } = await searching({ search: 'compact' });
    assert.isFalse(box.checkVisibility());
    await choose(element, 'Search');
    await until(() => all(element, '.results')[0]);
    await type('engineers');
    await click(all(element, '[role=option]')[0]);
    await settle();
    assert.deepEqual([box.checkVisibility(), editor.state.template.sidc], [false, 'SFGPUCE--------']);
    await choose(element, 'Search');
    await choose(element, 'Close');
    assert.isFalse(box.checkVisibility());
  });
});
