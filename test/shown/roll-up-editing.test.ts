import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { editRefusal } from '../../src/core.js';
import { groundFollower } from '../../src/editor/ground.js';
import { replacementChanges } from '../../src/model/replacement.js';
import { membersRolledInto, symbolFor } from '../../src/shown/rolled-up-members.js';
import { Desk } from '../support/desk.js';
import { battalion, overlayOf, pictureOf, unit, zoomTo } from './formations.js';

const COMPANIES = 'A+2 B+2 Bn C+2';

/** At 50 m to the pixel the companies are closed, and A is at pixel -120, 120. */
function deskWith(graphics = battalion(), settings = {}) {
  const desk = new Desk({ metresPerPixel: 50 });
  desk.editor.apply(replacementChanges(desk.state, overlayOf(graphics, settings)), { origin: 'load' });
  zoomTo(desk.editor, 50);
  return desk.tool('edit');
}

const withUnplacedA = () => battalion().map((one) => (one.id === 'A' ? { ...one, geometry: null } : one));
const pixels = (desk, ...ids) =>
  ids.map((id) =>
    desk.pixelOf(desk.state.graphics.get(id).geometry.coordinates).map((v) => Math.round(v) + 0),
  );
const handlesOf = (desk) => desk.feedback.filter(({ type }) => type === 'handle');

function onOwnLayer(desk, id, fields) {
  desk.editor.apply([
    { type: 'add-layer', layer: { id: 'other', name: 'Other', order: 'a1', ...fields } },
    { type: 'update', id, fields: { layer: 'other' } },
  ]);
}

describe('looking at an order of battle', () => {
  it('changes nothing, works read-only, and has a way back', () => {
    const desk = deskWith();
    const { editor, state } = desk;
    editor.set({ readonly: true });
    editor.subscribe(({ type }) => assert.notEqual(type, 'change'));
    assert.deepEqual(state.viewOptions, { layers: {} });
    assert.equal(pictureOf(desk.select('A').run('open-formation').state.shown), 'A A1 A2 B+2 Bn C+2');
    assert.equal(pictureOf(desk.select('A1').run('close-formation').state.shown), COMPANIES);
    assert.deepEqual([...state.selection], ['A']);
    assert.equal(editor.can('close-formation'), false);
    assert.equal(pictureOf(desk.select('Bn').run('close-formation').state.shown), 'Bn+9');
    assert.equal(pictureOf(desk.run('open-formation', { ids: ['B'] }).state.shown), 'A+2 B B1 B2 Bn C+2');
    desk.select('A', 'B1').run('reset-formation');
    desk.run('set-view-options', { rollUp: 'battalion', commandLines: true });
    assert.deepEqual(state.viewOptions, { layers: {}, rollUp: 'battalion', commandLines: true });
    desk.run('set-view-options', { rollUp: null, commandLines: null });
    assert.deepEqual([state.viewOptions, state.unsaved, desk.errors], [{ layers: {} }, false, []]);
  });

  it('refuses a bad option by name', () => {
    const desk = deskWith();
    for (const bad of [{ rollUp: 'Company' }, { commandLines: 1 }, { formations: { A: { closed: true } } }]) {
      assert.equal(desk.editor.run('set-view-options', bad), false);
      assert.equal(desk.errors.at(-1).params.name, Object.keys(bad)[0]);
    }
    assert.deepEqual(desk.state.viewOptions, { layers: {} });
  });

  it('follows the map that was used last, and no zoom is a change of the workspace', () => {
    const { editor, state } = deskWith();
    const other = { scale: { metresPerPixel: 200 } };
    const detach = editor.attach(other);
    assert.equal(pictureOf(state.shown), COMPANIES);
    const updates = [];
    editor.subscribe(({ type }) => updates.push(type));
    editor.prefer(other);
    zoomTo(editor, 210);
    assert.deepEqual([pictureOf(state.shown), updates], ['Bn+9', ['feedback']]);
    assert.deepEqual([symbolFor(state, 'A1').id, membersRolledInto(state, 'Bn').length], ['Bn', 9]);
    detach();
    assert.equal(pictureOf(state.shown), COMPANIES);
  });

  it('opens a formation on a Mercator map by the scale at its own latitude', () => {
    const { editor, state, view } = deskWith(battalion({ origin: [10, 60] }));
    const shownAt = (metresPerPixel) => {
      view.scale = { metresPerPixel, isMercator: true };
      editor.followScale();
      return state.shown.graphics.size;
    };
    assert.deepEqual([shownAt(35), shownAt(32)], [4, 10]);
  });

  it('keeps a rolled-up member selected and editable, without handles', () => {
    const desk = deskWith();
    zoomTo(desk.editor, 10);
    assert.equal(handlesOf(desk.select('A1')).length, 5);
    zoomTo(desk.editor, 50);
    assert.deepEqual(handlesOf(desk), []);
    desk.run('set-label', { field: 'staffComments', text: 'x' });
    assert.equal(desk.state.graphics.get('A1').labels.staffComments, 'x');
    assert.equal(desk.run('select-all').state.selection.size, 10);
    assert.equal(desk.run('clear').state.graphics.size, 0);
  });

  it('guards a hidden formation, and forgets it with its document', () => {
    const desk = deskWith().select('A1', 'B');
    const { editor, state } = desk;
    desk.run('set-view-options', { formations: { A: { hidden: true } } });
    assert.deepEqual([pictureOf(state.shown), [...state.selection]], ['B+2 Bn C+2', ['B']]);
    assert.equal(
      editRefusal(state, state.graphics.get('A1')).message,
      'The formation “A” is hidden. Show it first.',
    );
    assert.equal(editor.commit([{ type: 'remove', id: 'A1' }]), false);
    editor.apply(replacementChanges(state, overlayOf(battalion())), { origin: 'load' });
    assert.deepEqual([pictureOf(state.shown), state.viewOptions], [COMPANIES, { layers: {} }]);
  });

  it('shows an inherited label that never becomes the unit’s own', () => {
    const desk = deskWith(battalion(), { inheritsHigherFormation: true }).select('A');
    const { editor, state } = desk;
    const labelIn = ({ graphics }) => graphics.get('A').labels.higherFormation;
    desk.run('set-name', { id: 'Bn', name: '1-7' });
    assert.deepEqual([labelIn(state.shown), state.selected[0].labels.higherFormation], ['1-7', undefined]);
    const shown = state.shown.graphics.get('A');
    editor.commit([
      { type: 'update', id: 'A', fields: { ...shown, labels: { ...shown.labels, speed: '5' } } },
    ]);
    assert.deepEqual(state.graphics.get('A'), {
      ...battalion()[1],
      labels: { uniqueDesignation: 'A', speed: '5' },
    });
    desk.run('set-label', { field: 'higherFormation', text: '1-7' });
    assert.equal(labelIn(state), '1-7');
    editor.apply([{ type: 'update-settings', fields: { inheritsHigherFormation: 'no' } }]);
    assert.equal(state.shown.graphics.get('B').labels.higherFormation, undefined);
  });
});

describe('moving a rolled-up symbol', () => {
  it('takes its members along, in one undo step', () => {
    const desk = deskWith();
    const before = desk.overlay;
    desk.drag([-120, 120], [-220, 100]);
    assert.deepEqual(pixels(desk, 'A', 'A1', 'A2', 'B'), [
      [-220, 100],
      [-220, 118],
      [-220, 136],
      [0, 120],
    ]);
    assert.deepEqual(desk.run('undo').overlay, before);
  });

  it('never gives an unplaced parent a position, by drag, nudge or typing', () => {
    const desk = deskWith(withUnplacedA());
    desk.down(-120, 147).move(-150, 147);
    const [preview, ...others] = desk.editor.preview.graphics.values();
    assert.deepEqual(
      [Math.round(desk.pixelOf(preview.geometry.coordinates)[0]), preview.rolledUp, others],
      [-150, 2, []],
    );
    desk.up(-150, 147).run('nudge', { right: -10, down: 0 });
    assert.deepEqual(pixels(desk, 'A1', 'A2'), [
      [-160, 138],
      [-160, 156],
    ]);
    desk.run('move-to', { position: desk.at(-200, 100) });
    assert.deepEqual(pixels(desk, 'A1', 'A2'), [
      [-200, 91],
      [-200, 109],
    ]);
    assert.deepEqual(desk.state.graphics.get('A'), withUnplacedA()[1]);
  });

  it('stays closed through a zoom in mid-drag', () => {
    const desk = deskWith().down(-120, 120).move(-150, 120);
    zoomTo(desk.editor, 5);
    assert.equal(pictureOf(desk.state.shown), COMPANIES);
    desk.up(-150, 120);
    assert.deepEqual([pixels(desk, 'A1'), desk.state.shown.graphics.size], [[[-150, 138]], 10]);
  });

  it('moves a member that is selected too only once', () => {
    const desk = deskWith().select('A', 'A1').drag([-120, 120], [-150, 120]);
    assert.deepEqual(pixels(desk, 'A1', 'A2'), [
      [-150, 138],
      [-150, 156],
    ]);
  });

  it('keeps each formation’s shape when several are turned', () => {
    const desk = deskWith().select('A', 'C').key('A');
    desk.editor.advance(({ form }) => form.change('angle', 180));
    desk.editor.advance(({ form }) => form.submit());
    assert.deepEqual(pixels(desk, 'A', 'A2'), [
      [120, 120],
      [120, 156],
    ]);
  });

  it('is refused, with the reason, if a member is locked', () => {
    const desk = deskWith();
    onOwnLayer(desk, 'A2', { locked: true });
    const before = desk.overlay;
    assert.deepEqual(desk.drag([-120, 120], [-150, 120]).overlay, before);
    assert.equal(desk.state.notice.summary.code, 'layer-locked');
  });

  it('leaves a hidden member where it is, and says so', () => {
    const desk = deskWith();
    onOwnLayer(desk, 'A2', { hidden: true });
    desk.drag([-120, 120], [-150, 120]);
    assert.deepEqual(pixels(desk, 'A1', 'A2'), [
      [-150, 138],
      [-120, 156],
    ]);
    assert.deepEqual(desk.state.notice.summary.params, { count: 1 });
  });

  it('moves a formation that stands aside for want of room, and never stores its leader', () => {
    const staff = [unit('HQ', 'Bn', [0, 0]), unit('Guard', 'HQ', [0, -100])];
    const desk = deskWith(
      [...battalion(), ...staff]
        .map((one) => (one.id === 'Bn' ? { ...one, geometry: null } : one))
        .concat(unit('Aid', 'Bn', [0, -10])),
    );
    zoomTo(desk.editor, 30);
    const aside = desk.state.shown.graphics.get('HQ');
    assert.deepEqual([aside.rolledUp, aside.parameters.leader.length], [1, 2]);
    assert.deepEqual(handlesOf(desk.select('HQ')), []);
    desk.editor.commit([{ type: 'update', id: 'HQ', fields: { parameters: { ...aside.parameters } } }]);
    desk.view.hitTest = () => [desk.state.pickable.get('HQ')];
    desk.drag([0, -57], [40, -57]);
    assert.deepEqual(pixels(desk, 'HQ', 'Guard'), [
      [40, 0],
      [40, 2],
    ]);
    assert.equal(desk.state.graphics.get('HQ').parameters, undefined);
  });

  it('keeps members on the ground', () => {
    const desk = deskWith(withUnplacedA());
    desk.editor.writeSlot(groundFollower, (_, { coordinates: [x, y] }) => ({
      type: 'Point',
      coordinates: [x, y, 7],
    }));
    desk.drag([-120, 147], [-150, 147]);
    assert.equal(desk.state.graphics.get('A2').geometry.coordinates[2], 7);
  });

  it('is not what placing the parent, a table’s cell or the host’s own change does', async () => {
    const geometry = unit('A', 'Bn', [-6000, -6000]).geometry;
    for (const act of [
      (editor) => editor.run('place-formation', { id: 'A', position: geometry.coordinates }),
      (editor) => editor.run('update-graphic', { id: 'A', fields: { geometry } }),
      (editor) => editor.apply([{ type: 'update', id: 'A', fields: { geometry } }]),
    ]) {
      const desk = deskWith(withUnplacedA());
      await act(desk.editor);
      assert.deepEqual(pixels(desk, 'A', 'A1'), [
        [-120, 120],
        [-120, 138],
      ]);
    }
  });
});
