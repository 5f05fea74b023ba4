import { assert } from 'chai';
import { membersOfUnit } from '../../src/model/hierarchy.js';
import { assertAccessible } from '../support/accessibility.js';
import {
  all,
  choose,
  click,
  control,
  fill,
  hold,
  holding,
  hover,
  mount,
  press,
  release,
  settle,
  type,
  until,
} from '../support/browser.js';

const at = (east) => ({ type: 'Point', coordinates: [10 + east, 50] });
const unit = (id, parent, sidc, geometry = null, more = {}) => ({
  type: 'add',
  graphic: { id, sidc, geometry, labels: { uniqueDesignation: id }, ...(parent && { parent }), ...more },
});
const [BATTALION, COMPANY, PLATOON] = ['F', 'E', 'D'].map((echelon) => `SFGPUCI----${echelon}---`);
const crowd = (count, prefix, more) =>
  Array.from({ length: count }, (_, index) => unit(`${prefix}${index}`, undefined, PLATOON, null, more));

async function open(...others) {
  const page = await mount(`<div style="display: flex">
    <fe-orbat for="ops" style="width: 320px"></fe-orbat>
    <fe-map id="ops" center="10, 50" zoom="11" basemap="none" style="width: 500px; height: 420px"></fe-map>
  </div>`);
  const [orbat, map] = page.firstElementChild.children;
  const { editor } = map;
  editor.apply([
    unit('First', undefined, BATTALION, at(0)),
    unit('Alpha', 'First', COMPANY, at(0.05)),
    unit('Anvil', 'Alpha', PLATOON, at(0.1)),
    unit('Bravo', 'First', COMPANY),
    unit('Blade', 'Bravo', PLATOON),
    unit('Tanks', 'First', 'SNGPUCA----E---', null, { relationship: 'opcon' }),
    unit('Enemy', undefined, 'SHGPUCI----F---', at(-0.1)),
    ...others,
  ]);
  const find = (selector) => orbat.shadowRoot.querySelector(selector);
  const row = (name) => control(orbat, new RegExp(`^${name},`));
  await until(() => row('First')?.ariaLabel.includes('Infantry'));
  return {
    ...{ page, orbat, map, editor, find, row },
    lines: () =>
      all(orbat, '[role=treeitem]').map(
        (item) => ' '.repeat(item.ariaLevel - 1) + item.ariaLabel.split(',')[0],
      ),
    members: (id) => membersOfUnit(editor.state.present, id).map(({ labels }) => labels?.uniqueDesignation),
    selected: () => [...editor.state.selection].sort(),
    said: () => find('#message').textContent,
    async chooseFor(name, ...items) {
      await click(row(name), undefined, 'right');
      for (const item of items)
        await click(all(orbat, '[role=menu] .name').find(({ textContent }) => textContent === item));
    },
  };
}

describe('the tree', () => {
  it('lists units by side under their superiors, with marks, and in step with the selection', async () => {
    const { orbat, editor, lines, row, selected } = await open();
    assert.deepEqual(lines(), ['Friend', ' First', '  Alpha', '  Bravo', '  Tanks', 'Hostile', ' Enemy']);
    assert.equal(row('Bravo').ariaLabel, 'Bravo, Infantry, Company, 1 unit, Not on the map');
    assert.include(row('Tanks').innerText, 'OPCON');
    editor.run('select', { ids: ['Anvil'] });
    await until(() => row('Anvil')?.ariaSelected === 'true');
    await assertAccessible(orbat);
    await holding(['Shift'], () => click(row('Tanks')));
    await holding(['Control'], () => click(row('Bravo')));
    assert.deepEqual(selected(), ['Anvil', 'Tanks']);
  });

  it('is rearranged by keys, which say what came of it', async () => {
    const { editor, row, members, said } = await open();
    await click(row('Bravo'));
    await press('Alt+ArrowUp');
    assert.deepEqual(
      [members('First'), said()],
      [['Bravo', 'Alpha', 'Tanks'], 'Bravo (Company): 1 of 3 under First (Battalion).'],
    );
    await press('Alt+ArrowUp');
    assert.equal(said(), 'It is the first already.');
    for (const key of ['Alt+ArrowDown', 'Alt+ArrowRight']) await press(key);
    assert.deepEqual(members('Alpha'), ['Anvil', 'Bravo']);
    await press('Alt+ArrowLeft');
    assert.deepEqual(members('First'), ['Alpha', 'Bravo', 'Tanks']);
    for (const key of ['Alt+Enter', 'End', 'Enter']) await press(key);
    assert.deepEqual(members('Enemy'), ['Bravo']);
    await press('Control+z');
    assert.equal(editor.state.graphics.get('Bravo').parent, 'First');
  });

  it('is rearranged by dragging, which unfolds, refuses beforehand and is called off by Escape', async () => {
    const { row, find, members, selected } = await open();
    await hold(row('Tanks'), [150, 15], [150, -58]);
    assert.exists(find('.line'));
    await release();
    assert.deepEqual(members('First'), ['Tanks', 'Alpha', 'Bravo']);
    await hold(row('Tanks'), [150, 15], [150, 75]);
    await hover(await until(() => row('Blade')));
    await release();
    assert.deepEqual(members('Blade'), ['Tanks']);
    await hold(row('First'), [150, 15], [150, 45]);
    assert.include(find('.drag-label').innerText, 'cannot be put under itself');
    await hover(row('Enemy'));
    await press('Escape');
    await release();
    assert.deepEqual([members('Enemy'), selected(), find('.drag-label')], [[], ['First'], null]);
  });

  it('places a formation that is dragged onto the map, or by the keys', async () => {
    const { orbat, map, editor, row } = await open();
    const { graphics } = editor.state;
    await hold(row('Bravo'), [150, 15], [200, 15]);
    await hover(map, [150, 300]);
    assert.isAbove(editor.preview.graphics.size, 0);
    await release();
    await until(() => graphics.get('Blade').geometry);
    assert.deepEqual(
      editor.cameras[0].toPixel(graphics.get('Bravo').geometry.coordinates).map(Math.round),
      [150, 300],
    );
    assert.equal(editor.preview.graphics.size, 0);
    assert.notInclude(row('Bravo').ariaLabel, 'Not on the map');
    await click(row('Tanks'));
    await press('Enter');
    await until(() => map.shadowRoot.querySelector('.crosshair:not([hidden])'));
    await press('Shift+ArrowRight');
    await press('Enter');
    assert.deepEqual(
      editor.cameras[0].toPixel(graphics.get('Tanks').geometry.coordinates).map(Math.round),
      editor.cameras[0].toPixel(editor.cameras[0].center()).map(Math.round),
    );
    await until(() => orbat.shadowRoot.activeElement?.role === 'tree');
  });

  it('adds and names several units without leaving the keys', async () => {
    const { editor, row, members } = await open();
    await click(row('Enemy'));
    for (const [key, name] of [
      ['Insert', 'One'],
      ['Shift+Enter', 'Two'],
      ['Control+Enter', 'Deep'],
    ]) {
      await press(key);
      await type(name);
    }
    for (const key of ['Enter', 'F2', 'x', 'Escape']) await press(key);
    const [deep] = editor.state.selected;
    assert.deepEqual(
      [members('Enemy'), members(deep.parent), deep.sidc],
      [['One', 'Two'], ['Deep'], 'SHGPUCI----D---'],
    );
  });

  it('keeps the rows in sight, the focus and typed text while someone else edits', async () => {
    const { editor, row, find } = await open(...crowd(200, 'p'));
    const remote = (...changes) => (editor.apply(changes, { origin: 'remote' }), settle());
    editor.run('select', { ids: ['p100'] });
    await click(await until(() => row('p95')));
    await press('F2');
    await type('Half');
    const { top } = row('p95').getBoundingClientRect();
    await remote(...crowd(40, 'q', { parent: 'First' }));
    assert.equal(row('p95').getBoundingClientRect().top, top);
    await remote({
      type: 'update',
      id: 'p95',
      fields: { parent: 'Blade', labels: { uniqueDesignation: 'Theirs' } },
    });
    await type('way');
    await press('Enter');
    assert.equal(editor.state.graphics.get('p95').labels.uniqueDesignation, 'Halfway');
    await press('F2');
    await type('Lost');
    await remote({ type: 'remove', id: 'p95' });
    assert.include(editor.state.notice.summary.message, 'Lost');
    assert.isTrue(find('[role=tree]').matches(':focus'));
  });

  it('scrolls while a row is held at its edge', async () => {
    const { row, find } = await open(...crowd(100, 'p'));
    const scroller = find('.scroller');
    await hold(row('Alpha'), [150, 15]);
    await hover(scroller, [150, scroller.clientHeight - 2]);
    await until(() => scroller.scrollTop > 90);
    await press('Escape');
    await release();
  });

  it('does not render when units move on the map', async () => {
    const { orbat, editor } = await open();
    editor.apply([{ type: 'update', id: 'Alpha', fields: { geometry: at(0.2) } }]);
    assert.isFalse(orbat.isUpdatePending);
    editor.apply([{ type: 'update', id: 'Alpha', fields: { geometry: null } }]);
    assert.isTrue(orbat.isUpdatePending);
  });

  it('finds units by name or symbol, with their superiors', async () => {
    const { orbat, row, lines, selected } = await open();
    await click(row('Enemy'));
    await type('blad');
    assert.deepEqual(lines(), ['Friend', ' First', '  Bravo', '   Blade']);
    for (const key of ['Enter', 'Escape']) await press(key);
    assert.deepEqual([selected(), lines().length], [['Blade'], 8]);
    await fill(control(orbat, 'Search the units'), 'tank coy');
    assert.deepEqual(lines(), ['Friend', ' First', '  Tanks']);
    await fill(control(orbat, 'Search the units'), 'b comp');
    assert.deepEqual(lines(), ['Friend', ' First', '  Bravo']);
  });

  it('cuts whole formations, and pastes them or a list under the current row', async () => {
    const { page, editor, row, members } = await open();
    const box = page.appendChild(
      Object.assign(document.createElement('textarea'), { value: 'C Coy\n  1 Pl' }),
    );
    box.focus();
    box.select();
    await press('Control+c');
    await click(row('First'));
    await press('Control+v');
    assert.equal((await until(() => all(page, 'dialog textarea')[0])).value, box.value);
    await choose(page, 'Cancel');
    await click(row('Bravo'));
    await press('Control+x');
    await click(row('Enemy'));
    await press('Control+v');
    await until(() => members('Enemy').length > 0);
    assert.deepEqual(members(membersOfUnit(editor.state.present, 'Enemy')[0].id), ['Blade']);
  });

  it('pastes a copy beside the row that it was copied from, each time', async () => {
    const { editor, row } = await open();
    const names = (id) =>
      membersOfUnit(editor.state.present, id).map(({ labels }) => labels.uniqueDesignation);
    await click(row('Bravo'));
    await press('Control+c');
    for (const count of [4, 5]) {
      await press('Control+v');
      await until(() => names('First').length === count);
    }
    assert.deepEqual(
      [names('First').filter((name) => name === 'Bravo').length, names('Bravo')],
      [3, ['Blade']],
    );
  });

  it('sets a relationship from the menu, and only looks while read-only', async () => {
    const { map, editor, row, chooseFor, said, selected } = await open();
    await chooseFor('Alpha', 'Relationship', 'Direct support');
    assert.equal(editor.state.graphics.get('Alpha').relationship, 'direct-support');
    map.readonly = true;
    await chooseFor('Bravo', 'Select the whole formation');
    await until(() => selected().join() === 'Blade,Bravo');
    await press('F2');
    assert.equal(said(), 'The overlay is read-only.');
    await chooseFor('Alpha', 'Hide for me');
    await until(() => row('Alpha').ariaLabel.includes('Hidden for you'));
    await chooseFor('Alpha', 'Hide for me');
    await until(() => editor.state.visible.graphics.get('Anvil'));
  });

  it('shows, finds and edits a full name, and reads that of a new unit', async () => {
    const properties = { name: '1st Battalion, Royal Welsh' };
    const { editor, row } = await open(unit('1', undefined, BATTALION, null, { properties }));
    await click(row(properties.name));
    await press('F2');
    await type('2nd Battalion, Royal Welsh');
    await press('Enter');
    await until(() => row('2nd Battalion, Royal Welsh'));
    assert.equal(editor.state.graphics.get('1').labels.uniqueDesignation, '2');
    await press('Insert');
    await type('Recce Pl');
    await press('Enter');
    await until(() => row('Recce Pl'));
    assert.equal(editor.state.selected[0].sidc, 'SFGPUCR----D---');
    await type('welsh');
    await until(() => !row('First'));
    assert.exists(row('2nd Battalion, Royal Welsh'));
  });

  it('says how to start while it is empty', async () => {
    const page = await mount('<fe-editor><fe-orbat style="width: 320px"></fe-orbat></fe-editor>');
    const { editor } = page.firstElementChild;
    const empty = await until(() => all(page, '.no-rows')[0]);
    await assertAccessible(page);
    await choose(empty, 'Add a unit at the top');
    await type('HQ');
    await press('Enter');
    assert.equal(await until(() => editor.state.selected[0].properties?.name), 'HQ');
  });
});
