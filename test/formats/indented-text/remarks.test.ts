import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { labelOf, readText } from './support.js';

const read = async (line) => {
  const { lines, unitCount } = await readText(`12 Armoured Brigade\n  ${line}`);
  return { line: lines[1]!, units: unitCount - 1 };
};

describe('a number on a line', () => {
  it('counts no units where it counts their equipment', async () => {
    for (const [text, note] of [
      ['SP Howitzer Battalion (18 x 2S1)', '18 x 2S1'],
      ['Mortar Bty (6 x 120mm)', '6 x 120mm'],
      ['Mortar Pl (8 x 81mm mortars)', '8 x 81mm mortars'],
      ['AD Bty (4 x 2S6)', '4 x 2S6'],
      ['Mortar Pl: 6 x 120mm', '6 x 120mm'],
      ['Mortar Pl – 6x 120mm', '6x 120mm'],
      ['Mortar Pl, 6 x 120mm', '6 x 120mm'],
      ['Mortar Pl 6 x 120mm', '6 x 120mm'],
      ['Mortar Pl (120mm, x6)', '120mm, x6'],
      ['Mortar Pl 120mm x 6', '120mm x 6'],
      ['Artillery Bn 2S1 x18', '2S1 x18'],
      ['Tank Coy, Leopard x 10', 'Leopard x 10'],
    ]) {
      const { line, units } = await read(text);
      assert.deepEqual([units, line.unit.notes, line.unit.designation], [1, [note], undefined], text);
    }
  });

  it('counts units where it stands alone or before them', async () => {
    for (const text of [
      '3x Mortar Pl',
      '3 x 81mm Mortar Pl',
      'Mortar Pl x3',
      'Mortar Pl (x3)',
      'Mortar Pl – 3 x',
    ])
      assert.equal((await read(text)).units, 3, text);
  });
});

it('takes the formation that a unit is attached from, but not a time', async () => {
  for (const [remark, ...wanted] of [
    ['att from 2 Bn', '2 Bn', []],
    ['attached from 12 May', undefined, ['attached from 12 May']],
    ['attached from H+2', undefined, ['attached from H+2']],
  ]) {
    const { relationship, higherFormation, notes } = (await read(`C Coy (${String(remark)})`)).line.unit;
    assert.deepEqual([relationship, higherFormation, notes], ['attached', ...wanted]);
  }
});

it('reads a headquarters that shares a squadron with an arm, and a unit in support', async () => {
  for (const [text, label] of [
    ['HQ & Signal Squadron', 'HQ | UUS | company'],
    ['Headquarters and Signals Company', 'HQ | UUS | company'],
    ['Stabs- und Fernmeldekompanie', 'HQ | UUS | company'],
    ['1 Bty (in support)', '1 | UCF | company | direct-support'],
    ['1 Bty in support', '1 | UCF | company | direct-support'],
    ['A Coy (R 2)', 'A | UCA | company'],
  ])
    assert.equal(labelOf((await read(text)).line), `1 | ${label}`, text);
});
