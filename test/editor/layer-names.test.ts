import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { nameClash, withDistinctNames } from '../../src/model/layer-names.js';
import { Desk } from '../support/desk.js';

const namesOf = (layers) => layers.map(({ name }) => name);
const layersNamed = (...names) =>
  names.map((name, index) => ({ id: `x${index}`, name, order: `a${index + 1}` }));

describe('the names of layers', () => {
  it('clash with that of another layer, however they are spelt', () => {
    const layers = layersNamed('Overlay', 'Forces armées');
    for (const name of ['Forces armées', ' forces  ARMÉES ', 'Forces arme\u0301es']) {
      assert.equal(nameClash(layers, name, 'x0').message, 'There is already a layer named “Forces armées”.');
      assert.equal(nameClash(layers, name, 'x1'), undefined);
    }
  });

  it('may be given twice by a page’s commands', () => {
    const desk = new Desk()
      .run('add-layer', { name: 'Enemy' })
      .run('add-layer', { name: 'Enemy' })
      .run('set-layer', { layer: 'default', name: 'Enemy' });
    assert.deepEqual([namesOf(desk.state.layers), desk.errors], [['Enemy', 'Enemy', 'Enemy'], []]);
  });

  it('may be shared by layers from elsewhere, which can still be changed', () => {
    const desk = new Desk();
    desk.editor.apply(layersNamed('Enemy', 'Enemy').map((layer) => ({ type: 'add-layer', layer })));
    desk.run('set-layer', { layer: 'x1', name: 'Enemy', locked: true });
    assert.deepEqual([desk.state.layers[2].locked, desk.errors], [true, []]);
  });

  it('are then listed with numbers that no other layer has, and that reordering leaves alone', () => {
    const layers = layersNamed('Enemy', 'enemy', 'Enemy (2)', 'Enemy', 'Own');
    const listed = ['Enemy', 'enemy (3)', 'Enemy (2)', 'Enemy (4)', 'Own'];
    assert.deepEqual(namesOf(withDistinctNames(layers)), listed);
    assert.deepEqual(namesOf(withDistinctNames(layers.toReversed())), listed.toReversed());
  });
});
