import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { withDistinctNames } from '../../src/model/layer-names.js';
import { Desk } from '../support/desk.js';

const namesOf = (layers) => layers.map(({ name }) => name);
const layersNamed = (...names) =>
  names.map((name, index) => ({ id: `x${index}`, name, order: `a${index + 1}` }));

describe('the names of layers', () => {
  it('are refused if another layer has them, however they are spelt', () => {
    for (const name of ['Forces armées', ' forces  ARMÉES ', 'Forces arme\u0301es']) {
      for (const command of ['add-layer', 'set-layer', 'duplicate-layer']) {
        const desk = new Desk()
          .run('add-layer', { name: 'Forces armées' })
          .run(command, { layer: 'default', name });
        assert.deepEqual(namesOf(desk.state.layers), ['Overlay', 'Forces armées']);
        assert.equal(desk.state.notice.summary.message, 'There is already a layer named “Forces armées”.');
      }
    }
  });

  it('may change in case alone', () => {
    assert.deepEqual(namesOf(new Desk().run('set-layer', { name: 'OVERLAY' }).state.layers), ['OVERLAY']);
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
