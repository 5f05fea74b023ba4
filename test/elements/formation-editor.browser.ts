import { assert } from 'chai';
import { assertAccessible } from '../support/accessibility.js';
import { all, choose, click, control, fill, mount, press, settle, type, until } from '../support/browser.js';

const unit = (id, name, parent, fields = {}) => ({
  ...{ id, parent, sidc: 'SFGPUCI--------', labels: { uniqueDesignation: name } },
  ...{ geometry: { type: 'Point', coordinates: [10, 50] }, ...fields },
});
const rifles = (onHand) => ({
  resources: { k: { type: 'equipment', name: 'Rifle', authorized: 100, onHand } },
});
const BRIGADE = [
  unit('bde', 'Bde', undefined, { geometry: null }),
  unit('1', '1-7', 'bde'),
  unit('2', '2-7', 'bde'),
  unit('a1', 'A', '1', rifles(57)),
  unit('a2', 'A', '2', rifles(57)),
  unit('plt', '1 Plt', 'a1'),
];

async function open(beside, selected, graphics = BRIGADE) {
  const page = await mount(`<fe-editor>
    <fe-map center="10, 50" zoom="10" basemap="none" style="width: 500px; height: 100px"></fe-map>${beside}
  </fe-editor>`);
  const { editor, lastElementChild: element } = page.firstElementChild;
  editor.apply(graphics.map((graphic) => ({ type: 'add', graphic })));
  editor.run('set-tool', { tool: 'edit' });
  editor.run('select', { ids: selected });
  return {
    editor,
    element,
    get: (id) => editor.state.graphics.get(id),
    box: (name) => until(() => control(element, name), name),
  };
}

const INSPECTOR = '<fe-formation-editor style="width: 300px"></fe-formation-editor>';
const RESOURCES = 'Personnel, equipment and supplies';

describe('<fe-formation-editor>', () => {
  it('is folded away in a flat overlay, and can give it its first parent', async () => {
    const { element, get, box } = await open(INSPECTOR, ['a'], [unit('a', 'A'), unit('b', 'Bn')]);
    await box('Order of battle');
    assert.lengthOf(all(element, 'input'), 0);
    await choose(element, 'Order of battle');
    await fill(await box('Parent unit'), 'bn\n');
    assert.equal(get('a').parent, 'b');
    await choose(element, 'Detach from the parent');
    assert.deepEqual([get('a').parent, element.shadowRoot.activeElement?.role], [undefined, 'combobox']);
  });

  it('tells units of one name apart, and selects a superior', async () => {
    const { editor, element, get, box } = await open(INSPECTOR, ['plt']);
    await fill(await box('Parent unit'), 'a');
    assert.deepEqual(
      all(element, '[role=option] small').map(({ textContent }) => textContent.split(' · ')[0]),
      ['1-7 / Bde', '2-7 / Bde'],
    );
    await assertAccessible(element);
    await press('ArrowDown');
    await press('Enter');
    assert.equal(get('plt').parent, 'a2');
    await choose(element, /^2-7/);
    assert.deepEqual([...editor.state.selection], ['2']);
    editor.apply([
      { type: 'add-layer', layer: { id: 'staff', name: 'Staff', order: 'a5', locked: true } },
      { type: 'update', id: 'bde', fields: { layer: 'staff' } },
    ]);
    await settle();
    assert.include(all(element, '.superiors button:disabled')[0].ariaDescription, '“Staff” is locked');
  });

  it('sets the relationship of units under different parents in one step', async () => {
    const { editor, get, box } = await open(INSPECTOR, ['a1', 'a2']);
    assert.equal((await box('Parent unit')).placeholder, 'Mixed');
    Object.assign(await box('Relationship'), { value: 'tacon' }).dispatchEvent(new Event('change'));
    const links = () => ['a1', 'a2'].map((id) => `${get(id).parent} ${get(id).relationship}`);
    assert.deepEqual(links(), ['1 tacon', '2 tacon']);
    editor.run('undo');
    assert.deepEqual(links(), ['1 undefined', '2 undefined']);
  });

  it('takes a line by keyboard, refuses a bad amount beside it, and sums the formation', async () => {
    const { editor, element, get, box } = await open(INSPECTOR, ['bde']);
    // Without a control after it, Tab would take the focus out of Firefox's page for all later tests.
    element.insertAdjacentHTML('afterend', '<button>Next</button>');
    await choose(element, RESOURCES);
    const totals = () =>
      [...all(element, 'tbody tr').at(-1).cells].map(({ textContent }) => textContent.trim());
    await until(() => all(element, 'table').length > 0);
    assert.deepEqual(totals(), ['Rifle', '200', '114', '57']);
    await fill(await box('Add equipment…'), 'rifle\n');
    await until(() => element.shadowRoot.activeElement === control(element, 'Authorised: rifle'));
    await type('2.5\n');
    await until(() => all(element, '.refusal')[0]?.textContent.includes('whole numbers'));
    await fill(await box('Authorised: rifle'), '28\n');
    assert.deepEqual([totals(), (await box('Add equipment…')).value], [['rifle', '228', '142', '62'], '']);
    await assertAccessible(element);
    await fill(await box('Add supplies…'), 'Fuel');
    await press('Tab');
    await until(() => element.shadowRoot.activeElement === control(element, 'Measure: Fuel'));
    await choose(element, 'Remove rifle');
    assert.deepEqual(Object.values(get('bde').resources), [{ type: 'supplies', name: 'Fuel' }]);
    editor.set({ readonly: true });
    await settle();
    assert.deepEqual([all(element, 'input:enabled').length, all(element, 'table').length], [0, 1]);
  });
});

describe('a unit in an order of battle', () => {
  it('has its parent’s designation as a placeholder, and not as its text', async () => {
    const { editor, box } = await open('<fe-label-editor></fe-label-editor>', ['a1']);
    editor.run('inherit-higher-formation', { on: true });
    const input = await box(/^Higher formation/);
    await until(() => input.placeholder === '1-7');
    assert.equal(input.value, '');
  });

  it('has the whole panel without a position', async () => {
    const { element, get, box } = await open('<fe-panel><fe-label-editor></fe-label-editor></fe-panel>', [
      'bde',
    ]);
    await fill(await box(/^Unique designation/), '4 Bde');
    await choose(element, 'Hostile');
    await box('Place on the map');
    const { labels, sidc, geometry, kind } = get('bde');
    assert.deepEqual([labels.uniqueDesignation, sidc[1], geometry, kind], ['4 Bde', 'H', null, 'unit']);
  });

  it('is listed, moved and found by its parent in the table', async () => {
    const { editor, element, get, box } = await open('<fe-table style="height: 400px"></fe-table>', []);
    const rows = () => all(element, '[role=rowgroup] > [role=row]');
    const cell = (name, row) =>
      rows()[row].children[all(element, '[role=columnheader]').findIndex(({ title }) => title === name)];
    await until(() => rows().length === BRIGADE.length);
    const texts = [cell('Position', 0), cell('Parent unit', 3), cell('Relationship', 3)].map((each) =>
      each.textContent.trim(),
    );
    assert.deepEqual(texts, ['Not on the map', '1-7', 'Organic']);
    await click(cell('Parent unit', 1));
    await type('A\n');
    assert.include(all(element, '.summary')[0].innerText, '2 units are named “A”');
    await type('/2-7\n');
    assert.equal(get('1').parent, 'a2');
    await fill(await box('Search'), 'zulu');
    await until(() => rows().length === 0);
    editor.apply([{ type: 'update', id: '2', fields: { labels: { uniqueDesignation: 'Zulu' } } }]);
    await until(() => rows().length === 2);
  });
});
