import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { replacementChanges } from '../../src/model/replacement.js';
import { Desk } from '../support/desk.js';
import { battalion, overlayOf, unit, zoomTo } from './formations.js';

/** A is rolled up at its members' centre, HQ stands on a leader, and both show the label of their parent. */
function crowdedDesk() {
  const desk = new Desk({ metresPerPixel: 30 });
  const staff = [unit('HQ', 'Bn', [0, 0]), unit('Guard', 'HQ', [0, -100]), unit('Aid', 'Bn', [0, -10])];
  const graphics = [...battalion(), ...staff].map((one) =>
    ['Bn', 'A'].includes(one.id) ? { ...one, geometry: null } : one,
  );
  const overlay = overlayOf(graphics, { inheritsHigherFormation: true });
  desk.editor.apply(replacementChanges(desk.state, overlay), { origin: 'load' });
  zoomTo(desk.editor, 30);
  const [a, hq] = ['A', 'HQ'].map((id) => desk.state.shown.graphics.get(id));
  assert.deepEqual([a.rolledUp, a.labels.higherFormation, hq.parameters.leader.length], [2, 'Bn', 2]);
  return desk.tool('edit');
}

describe('what is derived for a shown graphic', () => {
  for (const origin of ['user', 'api']) {
    it(`is not in a copy that is added with the origin ${origin}`, () => {
      const { editor, state } = crowdedDesk();
      for (const id of ['A', 'HQ']) {
        editor.apply([{ type: 'add', graphic: { ...state.shown.graphics.get(id), id: 'copy' } }], { origin });
        assert.deepEqual(state.graphics.get('copy'), { ...state.graphics.get(id), id: 'copy' });
        editor.run('undo');
      }
    });

    it(`is not stored when the graphic is written back with the origin ${origin}`, () => {
      const { editor, state } = crowdedDesk();
      for (const id of ['A', 'HQ']) {
        const [stored, shown] = [state.graphics.get(id), state.shown.graphics.get(id)];
        const fields = { ...shown, labels: { ...shown.labels, type: 'x' } };
        editor.apply([{ type: 'update', id, fields }], { origin });
        assert.deepEqual(state.graphics.get(id), { ...stored, labels: { ...stored.labels, type: 'x' } });
      }
    });
  }

  it('is not stored by `update-graphic`', () => {
    const desk = crowdedDesk();
    const before = desk.overlay;
    for (const shown of [...desk.state.shown.graphics])
      desk.run('update-graphic', { id: shown.id, fields: shown });
    assert.deepEqual(desk.overlay, before);
  });

  it('is not in a copy that a tool makes of what it has picked', () => {
    const { editor, state, view } = crowdedDesk();
    const [picked] = view.hitTest(view.toPixel(state.shown.graphics.get('A').geometry.coordinates), 2);
    const { geometry } = unit('copy', 'Bn', [900, 900]);
    const labels = { ...picked.labels, type: 'x' };
    editor.commit([{ type: 'add', graphic: { ...picked, id: 'copy', geometry, labels } }]);
    assert.deepEqual(state.graphics.get('copy'), {
      ...state.graphics.get('A'),
      ...{ id: 'copy', geometry, labels: { uniqueDesignation: 'A', type: 'x' } },
    });
  });

  it('leaves alone the same position and label where they are meant', () => {
    const { editor, state } = crowdedDesk();
    const { geometry } = state.shown.graphics.get('A');
    editor.apply([
      { type: 'add', graphic: { id: 'pin', geometry } },
      { type: 'update', id: 'A', fields: { labels: { higherFormation: 'Bn', type: 'x' } } },
    ]);
    assert.deepEqual(state.graphics.get('pin').geometry, geometry);
    assert.equal(state.graphics.get('A').labels.higherFormation, 'Bn');
  });
});
