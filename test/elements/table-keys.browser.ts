import { assert } from 'chai';
import { all, click, holding, mount, press, settle, type, until } from '../support/browser.js';

async function open(attributes = '') {
  const page = await mount(`<fe-editor ${attributes}>
    <fe-map center="10, 50" zoom="10" basemap="none" style="width: 500px; height: 150px"></fe-map>
    <fe-table style="height: 500px"></fe-table>
  </fe-editor>`);
  const { editor, lastElementChild: table } = page.firstElementChild;
  const add = (index) => ({
    type: 'add',
    graphic: {
      ...{ id: `u${index}`, sidc: 'SFGPUCI--------', labels: { uniqueDesignation: `${index}` } },
      ...{ geometry: { type: 'Point', coordinates: [10, 50 + index / 100] }, properties: { men: index } },
    },
  });
  editor.apply([...Array(11).keys()].map(add), { undoable: false, origin: 'remote' });
  await until(() => all(table, '[role=rowgroup] > [role=row]').length === 11);
  const cell = (name, row) =>
    all(table, '[role=rowgroup] > [role=row]')[row].children[
      all(table, '[role=columnheader]').findIndex(({ title }) => title === name)
    ];
  return {
    ...{ editor, table, cell },
    said: () => all(table, '.summary')[0].innerText,
    each: (read) => [...Array(11).keys()].map((index) => read(editor.state.graphics.get(`u${index}`))),
    async selectTen(name) {
      await click(cell(name, 0));
      await holding(['Shift'], () => click(cell(name, 9)));
    },
  };
}

const name = ({ labels }) => labels?.uniqueDesignation;
const ten = (value, last) => [...Array(10).fill(value), last];

describe('keys in a table cell', () => {
  for (const tool of ['navigate', 'place', 'edit', 'line']) {
    it(`are text in the tool “${tool}”`, async () => {
      const { editor, cell, each } = await open();
      for (const [row, word] of ['Alpha', 'Lion'].entries()) {
        editor.run('set-tool', { tool });
        await click(cell('Unique designation', row));
        await type(`${word}\n`);
      }
      assert.deepEqual([each(name).slice(0, 3), editor.state.layers.length], [['Alpha', 'Lion', '2'], 1]);
    });
  }

  for (const [where, column, attributes] of [
    ['on a name', 'Graphic', ''],
    ['while read-only', 'Unique designation', 'readonly'],
  ]) {
    it(`change nothing ${where}, and say so`, async () => {
      const { editor, cell, said } = await open(attributes);
      await click(cell(column, 0));
      await type('Lemp');
      await press('Backspace');
      assert.deepEqual([editor.state.tool, editor.can('undo')], ['navigate', false]);
      assert.include(said(), 'This cell cannot be changed.');
    });
  }

  it('fill a column, since Enter, Down and Up move on from typed text', async () => {
    const { editor, cell, each } = await open();
    await click(cell('Unique designation', 0));
    await type('P\nQ');
    await press('ArrowDown');
    await type('R\n\n\n');
    assert.deepEqual([each(name).slice(0, 4), [...editor.state.selection]], [['P', 'Q', 'R', '3'], ['u3']]);
    await type('S');
    await press('ArrowUp');
    await type('T\n');
    assert.deepEqual(each(name).slice(0, 5), ['P', 'Q', 'T', 'S', '4']);
  });

  it('fill a column in the order shown, though each value sorts its row away', async () => {
    const { table, cell, each } = await open();
    await click(all(table, '[role=columnheader]').find(({ title }) => title === 'Unique designation'));
    await click(cell('Unique designation', 0));
    await type('X\nY\nZ\n');
    assert.deepEqual(each(name).slice(0, 4), ['X', 'Y', 'Z', '3']);
  });

  it('leave the arrows to an edit begun with F2, and to several lines', async () => {
    const { cell, each } = await open();
    await click(cell('Unique designation', 0));
    for (const key of ['F2', 'A', 'ArrowDown', 'B', 'Enter', 'ArrowDown']) await press(key);
    for (const key of ['C', 'Shift+Enter', 'ArrowUp', 'D', 'Enter']) await press(key);
    assert.deepEqual(each(name).slice(0, 3), ['AB', 'DC\n', '2']);
  });

  it('stay on a refused value, and name it when another cell is edited', async () => {
    const { editor, cell, each, said } = await open();
    await click(cell('Symbol ID code', 0));
    await type('banana');
    await press('ArrowDown');
    const reason = said().trim();
    assert.deepEqual([...editor.state.selection], ['u0']);
    await click(cell('Unique designation', 2));
    await type('P\nQ\n');
    for (const part of ['“banana”', reason]) assert.include(editor.state.notice.summary.message, part);
    assert.deepEqual(each(name).slice(2, 4), ['P', 'Q']);
  });

  it('are named if their row is locked meanwhile', async () => {
    const { editor, cell } = await open();
    await click(cell('Unique designation', 0));
    await type('Alpha');
    editor.run('set-layer', { locked: true });
    await settle();
    assert.include(editor.state.notice.summary.message, '“Alpha”');
  });

  it('change every selected row, in one undo step', async () => {
    const { editor, each, said, selectTen } = await open();
    await selectTen('Unique designation');
    await type('9');
    assert.include(said(), 'This changes 10 rows');
    await press('Enter');
    assert.deepEqual(each(name), ten('9', '10'));
    await press('Control+z');
    assert.deepEqual([each(name)[0], editor.can('undo')], ['0', false]);
  });

  it('change no row if the edit is only opened, or if the value is refused', async () => {
    const { editor, selectTen, said } = await open();
    await selectTen('men');
    for (const key of ['Enter', 'Enter']) await press(key);
    await type('many\n');
    assert.include(said(), 'This cell holds a number');
    assert.isFalse(editor.can('undo'));
  });

  it('choose from a list by its first letters', async () => {
    const { each, selectTen } = await open();
    await selectTen('Affiliation');
    await type('neu');
    await press('Enter');
    assert.deepEqual(
      each(({ sidc }) => sidc[1]),
      ten('N', 'F'),
    );
  });

  it('change no row by a letter that no choice begins with', async () => {
    const { editor, selectTen, cell } = await open();
    editor.apply([{ type: 'update', id: 'u1', fields: { sidc: 'SHGPUCI--------' } }], { origin: 'remote' });
    await selectTen('Affiliation');
    await type('x');
    await click(cell('men', 10));
    assert.isFalse(editor.can('undo'));
    await selectTen('Affiliation');
    await type('f');
    await press('Enter');
    assert.equal(editor.state.graphics.get('u1').sidc[1], 'F');
  });

  it('store a word as typed in a row that held true or false', async () => {
    const { editor, each, selectTen } = await open();
    const update = (men, row) => ({ type: 'update', id: `u${row}`, fields: { properties: { men } } });
    editor.apply(['unknown', true, false].map(update));
    await selectTen('men');
    await type('7\n');
    assert.deepEqual(each(({ properties }) => properties.men).slice(0, 4), ['7', '7', '7', 7]);
  });

  it('paste a word into the cell, and a copied graphic beside it', async () => {
    const { editor, each, cell } = await open();
    const box = document.createElement('textarea');
    cell('Graphic', 0).getRootNode().host.parentElement.append(box);
    box.value = 'Alpha\n';
    box.focus();
    box.select();
    await press('Control+c');
    await click(cell('Unique designation', 0));
    await press('Control+v');
    await until(() => all(cell('Unique designation', 0), 'textarea:focus')[0]);
    await press('Enter');
    assert.deepEqual([each(name)[0], editor.state.graphics.size], ['Alpha', 11]);
    for (const keys of ['Control+c', 'Control+v']) await press(keys);
    await until(() => editor.state.graphics.size === 12);
  });

  it('move only one row to a position, and say so', async () => {
    const { each, selectTen, said } = await open();
    await selectTen('Position');
    await type('51N 11E');
    assert.include(said(), 'This changes one row only');
    await press('Enter');
    assert.deepEqual(each(({ geometry }) => Math.round(geometry.coordinates[0])).slice(7), [10, 10, 11, 10]);
  });

  for (const key of ['Delete', 'Backspace']) {
    it(`clear it with ${key}, unless it cannot be empty`, async () => {
      const { editor, each, cell, said, selectTen } = await open();
      await selectTen('Unique designation');
      await press(key);
      assert.deepEqual(each(name), ten(undefined, '10'));
      await press('Control+z');
      for (const column of ['Affiliation', 'Symbol ID code', 'Position', 'Layer']) {
        await click(cell(column, 0));
        await press(key);
        assert.include(said(), 'This cell cannot be empty', column);
      }
      assert.isFalse(editor.can('undo'));
    });
  }

  it('delete the graphic from its name', async () => {
    const { editor, cell } = await open();
    await click(cell('Graphic', 3));
    await press('Delete');
    assert.deepEqual([editor.state.graphics.size, editor.state.graphics.get('u3')], [10, undefined]);
  });

  it('keep the edit before a shortcut such as Mod+S', async () => {
    const { editor, cell, each } = await open();
    const saved = [];
    const run = () => void saved.push(each(name)[0]);
    editor.extend([{ type: 'command', id: 'upload', shortcuts: ['Mod+S'], run }]);
    await click(cell('Unique designation', 0));
    await type('Alpha');
    await press('Control+s');
    await settle();
    await type('Bravo\n');
    assert.deepEqual([saved, each(name)[0]], [['Alpha'], 'Bravo']);
  });
});
