import { assert } from 'chai';
import { assertAccessible } from '../support/accessibility.js';
import {
  all,
  choose,
  click,
  control,
  fill,
  holding,
  mount,
  press,
  settle,
  type,
  until,
} from '../support/browser.js';

const unit = (id, coordinates, uniqueDesignation, fields = {}) => ({
  ...{ id, sidc: 'SFGPUCI--------', labels: { uniqueDesignation } },
  ...{ geometry: { type: 'Point', coordinates }, ...fields },
});

const zone = [
  [9.9, 49.95],
  [10.05, 49.95],
  [10.05, 50.05],
  [9.9, 50.05],
  [9.9, 49.95],
];

const scene = [
  unit('a', [10, 50, 120], '10 Bn', { properties: { strength: 640, note: 'one\r\ntwo' } }),
  unit('b', [10.1, 50], '2 Bn', { sidc: 'SHGPUCA--------' }),
  unit('c', [30, 10], 'Légion'),
  { id: 'zone', geometry: { type: 'Polygon', coordinates: [zone] } },
  {
    id: 'road',
    geometry: {
      type: 'LineString',
      coordinates: [
        [8, 50],
        [12, 50],
      ],
    },
  },
];

async function tableBelowMap(graphics = scene) {
  const page = await mount(`
    <fe-map id="ops" center="10, 50" zoom="10" basemap="none" style="width: 500px; height: 200px"></fe-map>
    <fe-table for="ops"></fe-table>`);
  const [map, table] = page.children;
  const { editor } = map;
  editor.apply(
    graphics.map((graphic) => ({ type: 'add', graphic })),
    { undoable: false },
  );
  const ready = () => until(() => all(table, '[role=grid][aria-busy=false]')[0]);
  const grid = await ready();
  const rows = () => all(grid, '[role=rowgroup] > [role=row]');
  const heading = (name) => all(grid, '[role=columnheader]').find(({ title }) => title === name);
  const cells = (name) =>
    rows().map((row) => row.children[[...heading(name).parentElement.children].indexOf(heading(name))]);
  return {
    ...{ map, table, editor, grid, rows, heading, cells },
    selection: () => [...editor.state.selection].sort().join(' '),
    async texts(name = 'Unique designation') {
      await settle();
      await ready();
      return cells(name).map((cell) => cell.querySelector('.text').textContent);
    },
    async pick(name, value) {
      Object.assign(control(table, name), { value }).dispatchEvent(new Event('change'));
      await settle();
    },
    async edit(name, row, text) {
      await click(cells(name)[row]);
      await press('F2');
      await type(text);
      await press('Enter');
    },
  };
}

describe('<fe-table>', () => {
  it('lists every graphic, and sorts both ways and back', async () => {
    const { table, texts, heading } = await tableBelowMap();
    assert.deepEqual(await texts('Graphic'), ['Infantry', 'Armor', 'Infantry', 'Area', 'Line']);
    await click(heading('Unique designation'));
    assert.deepEqual(await texts(), ['2 Bn', '10 Bn', 'Légion', '', '']);
    await assertAccessible(table);
    await press('Enter');
    assert.deepEqual(await texts(), ['Légion', '10 Bn', '2 Bn', '', '']);
    await press('Enter');
    assert.deepEqual(await texts(), ['10 Bn', '2 Bn', 'Légion', '', '']);
  });

  it('searches by every word, filters, and selects what is listed', async () => {
    const { table, texts, pick, selection } = await tableBelowMap();
    await fill(control(table, 'Search'), 'legion inf');
    assert.deepEqual(await texts(), ['Légion']);
    await pick('Affiliation', 'hostile');
    assert.isEmpty(await texts());
    assert.include(table.shadowRoot.textContent, 'No graphic matches.');
    await choose(table, 'Clear filters');
    await pick('Kind', 'shape');
    await choose(table, 'Select these');
    assert.equal(selection(), 'road zone');
  });

  it('finds units by what their codes say', async () => {
    const { table, texts } = await tableBelowMap([
      unit('a', [10, 50], 'A', { sidc: 'SFGPUCI---AF---' }),
      unit('b', [10.1, 50], 'B', { sidc: 'SHGAUCA----E---' }),
      unit('c', [10.2, 50], 'C', { sidc: '10031000161303000000' }),
    ]);
    const found = {
      battalion: 'AC',
      headquarters: 'A',
      planned: 'B',
      'tank coy': 'B',
      Artilleriebataillon: 'C',
    };
    for (const [words, names] of Object.entries(found)) {
      await fill(control(table, 'Search'), words);
      assert.equal((await texts()).join(''), names, words);
    }
  });

  it('lists what is in view, and follows the map', async () => {
    const { map, texts, pick, rows } = await tableBelowMap();
    await pick('Where', 'view');
    assert.deepEqual(await texts('Graphic'), ['Infantry', 'Armor', 'Area', 'Line']);
    map.center = [30, 10];
    await until(() => rows().length === 1);
    assert.deepEqual(await texts(), ['Légion']);
  });

  it('lists what is inside or crosses a shape, and follows the shape but not the selection', async () => {
    const { editor, texts, pick, cells } = await tableBelowMap();
    editor.run('select', { ids: ['zone'] });
    await settle();
    await pick('Where', 'within');
    assert.deepEqual(await texts(), ['10 Bn']);
    await pick('Where', 'intersects');
    assert.deepEqual(await texts('Graphic'), ['Infantry', 'Line']);
    await click(cells('Graphic')[0]);
    const geometry = { type: 'Polygon', coordinates: [zone.map(([x, y]) => [x + 0.15, y])] };
    editor.apply([{ type: 'update', id: 'zone', fields: { geometry } }]);
    assert.deepEqual(await texts('Graphic'), ['Armor', 'Line']);
  });

  it('shares its selection with the map, by pointer and by keys', async () => {
    const { map, editor, rows, cells, selection } = await tableBelowMap();
    await click(cells('Graphic')[1]);
    await holding(['Shift'], () => click(cells('Graphic')[3]));
    await holding(['Control'], () => click(cells('Graphic')[2]));
    assert.equal(selection(), 'b zone');
    for (const key of ['ArrowUp', 'Shift+ArrowUp', 'Control+ArrowDown', 'Control+ArrowDown', 'Space'])
      await press(key);
    assert.equal(selection(), 'a b c');
    editor.run('set-tool', { tool: 'edit' });
    await click(map, [330, 110]);
    assert.deepEqual(
      rows().map(({ ariaSelected }) => ariaSelected === 'true'),
      [false, true, false, false, false],
    );
  });

  it('keeps text as it is typed, in one undo step each', async () => {
    const { editor, grid, texts, edit } = await tableBelowMap();
    const typed = ['null', '<b>"A&B"</b>', '=1+1'];
    for (const [row, text] of typed.entries()) await edit('Unique designation', row, text);
    assert.deepEqual((await texts()).slice(0, 3), typed);
    assert.deepEqual(
      [...'abc'].map((id) => editor.state.graphics.get(id).labels.uniqueDesignation),
      typed,
    );
    assert.isEmpty(all(grid, 'b'));
    await press('Control+z');
    assert.deepEqual((await texts()).slice(0, 3), ['null', '<b>"A&B"</b>', 'Légion']);
  });

  it('edits by typing, goes on with Tab, keeps an edit on leaving and drops it on Escape', async () => {
    const { map, editor, cells } = await tableBelowMap();
    editor.run('set-tool', { tool: 'edit' });
    await click(cells('Unique designation')[0]);
    await type('wrong');
    await press('Escape');
    await type('N1');
    await press('Tab');
    await type('P2');
    await click(map, [20, 20]);
    assert.deepEqual(editor.state.graphics.get('a').labels, {
      uniqueDesignation: 'N1',
      higherFormation: 'P2',
    });
  });

  it('checks codes, positions and numbers, and keeps a wrong value with its reason', async () => {
    const { table, editor, edit } = await tableBelowMap();
    const first = () => editor.state.graphics.get('a');
    const position = () => first().geometry.coordinates.map((value) => +value.toFixed(5));
    // No square of this name is near the unit.
    await edit('Position', 0, 'NK 123 456');
    assert.include(all(table, '[role=alert]')[0].textContent, 'needs its grid zone');
    await assertAccessible(table);
    await press('Home');
    await type('32V \n');
    assert.deepEqual(position().map(Math.round), [9, 58, 120]);
    editor.run('undo');
    await edit('Position', 0, 'NB 123 456');
    assert.deepEqual(position(), [9.17586, 50.96232, 120]);
    await edit('Symbol ID code', 0, 'sfgpuca');
    for (const key of ['ArrowLeft', 'Enter', 'ArrowDown', 'ArrowDown', 'Enter']) await press(key);
    await edit('strength', 0, '12');
    await edit('strength', 0, 'many');
    await press('Escape');
    assert.deepEqual([first().sidc, first().properties.strength], ['SNGPUCA--------', 12]);
  });

  it('recodes only its own row, even in Place with others selected', async () => {
    const { editor, cells, texts, selection } = await tableBelowMap();
    editor.run('set-tool', { tool: 'place' });
    await click(cells('Symbol ID code')[0]);
    await press('Shift+ArrowDown');
    await type('SNGPUCF\n');
    assert.deepEqual((await texts('Symbol ID code')).slice(0, 2), ['SFGPUCI--------', 'SNGPUCF--------']);
    assert.deepEqual([selection(), editor.state.template.sidc], ['a b', 'SFGPUCI--------']);
  });

  it('lets an edit go on while other changes move its row', async () => {
    const { editor, cells, heading, texts } = await tableBelowMap();
    await click(heading('Unique designation'));
    await texts();
    await click(cells('Higher formation')[0]);
    await press('F2');
    await type('3 ');
    editor.apply([{ type: 'update', id: 'b', fields: { labels: { uniqueDesignation: 'Z' } } }], {
      origin: 'remote',
    });
    await settle();
    await type('Bde\n');
    assert.deepEqual(editor.state.graphics.get('b').labels, {
      uniqueDesignation: 'Z',
      higherFormation: '3 Bde',
    });
  });

  it('changes nothing when an edit is opened and closed', async () => {
    const { editor, edit } = await tableBelowMap();
    for (const name of ['Position', 'note']) await edit(name, 0, '');
    assert.isFalse(editor.can('undo'));
  });

  it('neither selects nor edits a locked row', async () => {
    const { editor, grid, cells, selection } = await tableBelowMap();
    editor.run('set-layer', { locked: true });
    await click(cells('Unique designation')[0]);
    await press('F2');
    assert.deepEqual([selection(), all(grid, 'textarea'), editor.state.notice], ['', [], undefined]);
    assert.lengthOf(all(grid, '[aria-label="On a locked layer"]'), 5);
  });

  it('renders only a window of thousands, and goes to the end or to what is selected', async () => {
    const many = Array.from({ length: 3000 }, (_, index) =>
      unit(`u${index}`, [-60, index / 100], `${index}`),
    );
    const { editor, grid, rows, texts, selection } = await tableBelowMap(many);
    const isSeen = (row) => row.getBoundingClientRect().bottom <= grid.getBoundingClientRect().bottom + 1;
    grid.focus();
    await press('Control+End');
    assert.deepEqual([selection(), (await texts()).at(-1), isSeen(rows().at(-1))], ['u2999', '2999', true]);
    editor.run('select', { ids: ['u1500'] });
    await until(async () => (await texts()).includes('1501'));
    assert.isBelow(rows().length, 30);
    assert.equal(grid.ariaRowCount, '3001');
  });
});
