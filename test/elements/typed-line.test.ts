import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readTypedLine } from '../../src/elements/formation-editor/typed-line.js';

const partsOf = (text, hasMeasure = false) => {
  const { amount = '', measure = '', name } = readTypedLine(text, hasMeasure);
  return [amount, measure, name].join('|');
};

test('reads the amount of a new line', () => {
  for (const text of [
    '14 x Warrior',
    '14x Warrior',
    '14xWarrior',
    '14 × Warrior',
    ' 14 Warrior',
    'Warrior x 14',
    'Warrior x14',
    'Warrior: 14',
  ])
    assert.equal(partsOf(text), '14||Warrior', text);
  assert.deepEqual(
    [
      '120',
      '1 200 soldiers',
      '18x2S1',
      '6 x 81 mm mortar',
      '2 X-ray sets',
      '44 x Leopard 2',
      '4 M109',
      '3 T-72',
      '5 t truck: 3',
    ].map((text) => partsOf(text)),
    [
      '120||',
      '1 200||soldiers',
      '18||2S1',
      '6||81 mm mortar',
      '2||X-ray sets',
      '44||Leopard 2',
      '4||M109',
      '3||T-72',
      '3||5 t truck',
    ],
  );
  assert.deepEqual(
    ['5000 l diesel', '2.5t of flour', '300 rations'].map((text) => partsOf(text, true)),
    ['5000|l|diesel', '2.5|t|flour', '300||rations'],
  );
});

test('leaves a number that is part of the name', () => {
  for (const name of [
    'Leopard 2',
    '2S1',
    'T-72',
    '81 mm mortar',
    '155mm SP',
    '5 t truck',
    '4x4 truck',
    'Lynx 2',
    '5.56 mm ball',
  ])
    assert.equal(partsOf(name), `||${name}`);
});
