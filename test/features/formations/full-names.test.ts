import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEditor } from '../../../src/core.js';
import { readOverlay, writeOverlay } from '../../../src/formats/index.js';
import { inTreeOrder } from '../../../src/formats/tree-order.js';
import { nameForDesignation } from '../../../src/model/serials.js';
import { memberName, unitName } from '../../../src/model/unit-name.js';
import { textOf } from '../../formats/support.js';

const WELSH = '1st Battalion, Royal Welsh (armoured infantry)';
const BRIGADE = `12 Armoured Brigade
  HQ & Signal Squadron
  ${WELSH}
    A Company
  2nd Mechanised Infantry Battalion
    Mortar Pl
  3rd Tank Battalion (44 x Leopard 2)
    C Tank Company
  19 Field Artillery Regiment (155mm SP)
  26 Engr Sqn
  Bde Recce Sqn`;

async function brigade() {
  const editor = createEditor();
  await editor.run('add-indented-text', { text: BRIGADE });
  const named = (name) => [...editor.state.graphics].find((unit) => unitName(unit) === name)!;
  const now = ({ id }) => editor.state.graphics.get(id)!;
  const namesOf = (unit) => [now(unit).properties?.name, now(unit).labels?.uniqueDesignation];
  return { editor, named, now, namesOf };
}

describe('rename-unit', () => {
  it('has a designation that was read from the name follow it, as one step', async () => {
    const { editor, named, now, namesOf } = await brigade();
    for (const [from, name, designation] of [
      [WELSH, '2nd Battalion, Royal Welsh', '2'],
      ['A Company', 'Fire Support Company', 'Fire Support'],
      ['A Company', 'Recce Pl', undefined],
      ['Mortar Pl', '4 Mortar Pl', '4'],
      ['A Company', 'Prince Rupert’s Own Loyal Volunteers Company', undefined],
    ]) {
      const unit = named(from);
      await editor.run('rename-unit', { id: unit.id, name });
      assert.deepEqual([...namesOf(unit), now(unit).sidc], [name, designation, unit.sidc]);
      editor.run('undo');
      assert.deepEqual(now(unit), unit);
    }
  });

  it('changes only the number of a designation that someone chose', async () => {
    const { editor, named, namesOf } = await brigade();
    const unit = named('3rd Tank Battalion');
    editor.run('set-name', { id: unit.id, name: '3 Tk' });
    await editor.run('rename-unit', { id: unit.id, name: '4th Tank Battalion' });
    assert.deepEqual(namesOf(unit), ['4th Tank Battalion', '4 Tk']);
    await editor.run('rename-unit', { id: unit.id, name: '' });
    assert.deepEqual(namesOf(unit), [undefined, '4 Tk']);
    await editor.run('rename-unit', { id: unit.id, name: 'The Greys', keepsDesignation: true });
    assert.deepEqual(namesOf(unit), ['The Greys', '4 Tk']);
  });

  it('gives a copy its own name, which can be changed like any other', async () => {
    const { editor, named, namesOf } = await brigade();
    await editor.run('duplicate-formation', { id: named('2nd Mechanised Infantry Battalion').id });
    const [copy] = editor.state.selected;
    assert.deepEqual(namesOf(copy), ['2nd Mechanised Infantry Battalion (2)', '2 (2)']);
    await editor.run('rename-unit', { id: copy!.id, name: '6th Mechanised Infantry Battalion' });
    assert.deepEqual(namesOf(copy), ['6th Mechanised Infantry Battalion', '6']);
    await editor.run('duplicate-formation', { id: named('Mortar Pl').id });
    assert.deepEqual(namesOf(editor.state.selected[0]), ['Mortar Pl (2)', undefined]);
  });

  it('reads the symbol of a new unit where the words are sure', async () => {
    const { editor, named, now, namesOf } = await brigade();
    for (const [name, ...wanted] of [
      ['Recce Pl', 'Recce Pl', undefined, 'SFGPUCR----D---'],
      ['D Coy', 'D Coy', 'D', 'SFGPUCIZ---E---'],
      ['D', undefined, 'D', 'SFGPUCIZ---E---'],
      ['B Tank Sqn (OPCON)', 'B Tank Sqn', 'B', 'SFGPUCA----E---'],
      ['Mrotar Pl', 'Mrotar Pl', 'Mrotar', 'SFGPUCIZ---D---'],
    ]) {
      editor.run('add-subordinate', { parent: named(WELSH).id });
      const unit = editor.state.selected[0]!;
      await editor.run('rename-unit', { id: unit.id, name, readsSymbol: true });
      assert.deepEqual([...namesOf(unit), now(unit).sidc], wanted);
    }
    assert.equal(named('B Tank Sqn').relationship, 'opcon');
  });
});

describe('a new designation', () => {
  it('takes the place of the old one in the name, unless it only abbreviates that', () => {
    for (const [name, before, after, wanted] of [
      ['1st Battalion, Royal Welsh', '1', '2', '2nd Battalion, Royal Welsh'],
      ['1st Battalion, Royal Welsh', '1', '12', '12th Battalion, Royal Welsh'],
      ['1st Battalion, Royal Welsh', '1 Royal Welsh', '1 RW', '1st Battalion, Royal Welsh'],
      ['1st Battalion, 7th Cavalry', '1-7', '3-8', '3rd Battalion, 8th Cavalry'],
      ['2e compagnie', '2', '3', '3e compagnie'],
      ['A Company', 'A', 'C', 'C Company'],
      ['A Company', undefined, 'C', 'C Company'],
      ['A Company', 'A', 'Kilo', 'Kilo Company'],
      ['2nd Bn (2)', '2 (2)', '6', '6th Bn'],
      ['Task Force Iron', 'Iron', 'Steel', 'Task Force Steel'],
      ['Fire Support Company', 'Fire Support', 'FSp', 'Fire Support Company'],
      ['Mortar Pl', undefined, '4', 'Mortar Pl'],
    ])
      assert.equal(nameForDesignation(name!, before, after!), wanted);
  });

  it('may be typed key by key', async () => {
    const { editor, named, namesOf } = await brigade();
    const unit = named(WELSH);
    editor.run('set-tool', { tool: 'edit' });
    editor.run('select', { ids: [unit.id] });
    for (const text of ['', 'R', 'Ro', '', '2', '23'])
      editor.run('set-label', { field: 'uniqueDesignation', text, group: 'typing' });
    assert.deepEqual(namesOf(unit), [WELSH.replace('1st', '23rd'), '23']);
  });
});

describe('a unit that is not organic', () => {
  const ways = {
    'in one step': (editor, ids, parent) =>
      editor.run('set-parent', { ids, parent, relationship: 'attached' }),
    'after a drag': (editor, ids, parent) => {
      editor.run('set-parent', { ids, parent });
      editor.run('set-relationship', { ids, relationship: 'attached' });
    },
  };
  for (const [way, attach] of Object.entries(ways))
    it(`keeps or gets its own formation, ${way}`, async () => {
      for (const higherFormation of [null, '3']) {
        const { editor, named, now } = await brigade();
        const { id } = named('C Tank Company');
        editor.apply([{ type: 'update', id, fields: { labels: { higherFormation } } }]);
        attach(editor, [id], named(WELSH).id);
        assert.equal(memberName(now({ id })), 'C/3 Tank Company');
        editor.run('set-relationship', { ids: [id], relationship: 'organic' });
        assert.deepEqual(
          [memberName(now({ id })), now({ id }).labels!.higherFormation],
          ['C Tank Company', '1'],
        );
      }
    });
});

describe('an export', () => {
  async function changedBrigade() {
    const { editor, named } = await brigade();
    const parent = named(WELSH).id;
    editor.run('set-parent', { ids: [named('C Tank Company').id], parent, relationship: 'direct-support' });
    await editor.run('duplicate-formation', { id: named('26 Engr Sqn').id });
    editor.run('set-name', { id: parent, name: '1 RW' });
    const geometry = { type: 'Point', coordinates: [9.703106384624956, 52.84141507755693] };
    editor.apply([{ type: 'update', id: named('12 Armoured Brigade').id, fields: { geometry } }]);
    return editor;
  }
  const essence = (graphics) =>
    inTreeOrder([...graphics]).map(({ unit: { sidc, labels, properties, relationship }, superiors }) =>
      JSON.parse(JSON.stringify([superiors.length, sidc, labels, properties, relationship])),
    );
  const readBack = async ({ bytes }) =>
    essence((await readOverlay(bytes, { timeline: true })).overlay.graphics);

  it('as text has the user’s own wording, and reads back', async () => {
    const { state } = await changedBrigade();
    const written = await writeOverlay(state, 'indented-text');
    assert.deepEqual(
      textOf(written)
        .trim()
        .split('\r\n')
        .map((line) => line.trim()),
      [
        'Task organisation',
        'Echelon names: British',
        '',
        'Friendly',
        '12 Armoured Brigade',
        'HQ & Signal Squadron',
        `${WELSH} [label “1 RW”]`,
        'A Company',
        'C Tank Company (direct support from 3)',
        '2nd Mechanised Infantry Battalion',
        'Mortar Pl',
        '3rd Tank Battalion – 44 x Leopard 2',
        '19 Field Artillery Regiment (155mm SP)',
        '26 Engr Sqn',
        '“26 Engr Sqn (2)” [label “26 (2)”] [SFGPUCE----E---]',
        'Bde Recce Sqn',
      ],
    );
    assert.deepEqual(await readBack(written), essence(state.graphics));
  });

  it('as a task organisation is in words, and reads back', async () => {
    const editor = await changedBrigade();
    const written = await writeOverlay(editor.state, 'csv', { taskOrganization: true });
    for (const row of [
      '12 Armoured Brigade,,,12,Brigade,Armor,Friendly,,,,32UND4735854861,52.84142,9.70311,',
      ',C Tank Company,C,Company,Armor,Friendly,Direct support,3,,',
      ',3rd Tank Battalion,,3,Battalion,Armor,Friendly,,,44 x Leopard 2,',
    ])
      assert.ok(textOf(written).includes(row), row);
    assert.deepEqual(await readBack(written), essence(editor.state.graphics));
    await editor.run('import', { file: written.bytes, name: 'sheet.csv', mode: 'update' });
    assert.equal(editor.state.notice!.summary.message, 'sheet.csv: 0 added, 0 changed, 12 unchanged.');
  });
});
