import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { editRefusal } from '../../src/core.js';
import { supplyPageServices } from '../../src/editor/page.js';
import { writeOverlay } from '../../src/formats/index.js';
import { Desk } from '../support/desk.js';
import { changesTo } from '../support/every-action.js';
import { meet, pair, unit } from '../sync/support.js';

const enemy = { id: 'enemy', name: 'Enemy', order: 'a1' };
const shownIds = ({ state }) => Array.from(state.shown.graphics, ({ id }) => id).sort();
const codes = ({ errors }) => errors.map(({ code }) => code);
const look = (desk, hidden, layer = 'enemy') =>
  desk.run('set-view-options', { layers: { [layer]: { hidden } } });

function twoLayers(options = {}) {
  const desk = new Desk(options);
  desk.editor.apply([{ type: 'add-layer', layer: enemy }], { undoable: false });
  desk.addUnit(0, 0, { id: 'ours' });
  desk.addUnit(100, 0, { id: 'theirs', layer: 'enemy' });
  return desk.run('mark-saved').tool('edit');
}

describe('hiding a layer for oneself', () => {
  it('makes no change, leaves nothing to save or undo, and works read-only', () => {
    const desk = twoLayers();
    desk.editor.set({ readonly: true });
    const [changes, before] = [changesTo(desk.editor), desk.overlay];
    assert.deepEqual(shownIds(look(desk, true)), ['ours']);
    assert.deepEqual(desk.state.viewOptions, { layers: { enemy: { hidden: true } } });
    desk.editor.set({ readonly: false });
    assert.deepEqual([changes, desk.overlay, desk.state.unsaved], [[], before, false]);
    assert.equal(desk.editor.can('undo'), false);
    assert.deepEqual(shownIds(desk.run('set-view-options', { layers: null })), ['ours', 'theirs']);
  });

  it('takes its graphics out of the selection, picking and editing', () => {
    const desk = look(twoLayers().select('ours', 'theirs'), true);
    assert.deepEqual([...desk.state.selection], ['ours']);
    assert.deepEqual([...desk.click(100, 0).state.selection], []);
    assert.deepEqual([...desk.run('select-all').state.selection], ['ours']);
    desk.run('update-graphic', { id: 'theirs', fields: { group: 'x' } });
    desk.run('move-to-layer', { layer: 'enemy' });
    assert.deepEqual(codes(desk), ['layer-hidden', 'layer-hidden']);
    assert.deepEqual(
      desk.run('clear').graphics.map(({ id }) => id),
      ['theirs'],
    );
  });

  it('ends a drag of one of its graphics', () => {
    const desk = twoLayers();
    const before = desk.overlay;
    look(desk.down(100, 0).move(150, 0), true).move(160, 0).up(160, 0);
    assert.deepEqual([desk.overlay, desk.editor.preview.graphics.size, codes(desk)], [before, 0, []]);
  });

  it('stops snapping to it, until it is shown again', async () => {
    const desk = twoLayers({ snapping: true });
    const snap = async () => (await desk.editor.snapper.fullSnap(desk.at(103, 0)))?.name;
    assert.equal(await snap(), 'Enemy');
    look(desk, true);
    assert.equal(await snap(), undefined);
    look(desk, null);
    assert.equal(await snap(), 'Enemy');
  });

  it('is not saved, and is forgotten when another file is opened', async () => {
    const desk = look(twoLayers(), true);
    const { bytes } = await writeOverlay(desk.state);
    await desk.editor.run('open', { file: bytes });
    assert.deepEqual([shownIds(desk), desk.state.viewOptions], [['ours', 'theirs'], { layers: {} }]);
  });

  it('leaves its units out of the exported pictures', async () => {
    const desk = look(twoLayers(), true);
    const drawn = [];
    supplyPageServices(desk.editor, { zipOfPictures: async (units) => void drawn.push(...units) });
    await desk.editor.run('export-symbols');
    assert.deepEqual(drawn, [desk.state.graphics.get('ours')]);
  });

  it('may be asked for before the layer has loaded, whatever its id', () => {
    const desk = look(new Desk(), true, '__proto__');
    const layers = ['__proto__', 'constructor'].map((id) => ({ ...enemy, id }));
    desk.editor.apply(
      layers.map((layer) => ({ type: 'add-layer', layer })),
      { origin: 'load' },
    );
    for (const { id } of layers) desk.addUnit(0, 0, { id, layer: id });
    assert.deepEqual(shownIds(desk), ['constructor']);
  });

  it('leaves other people alone, and outlasts their edits', () => {
    const [me, other] = pair(
      { type: 'add-layer', layer: enemy },
      { type: 'add', graphic: unit('first', { layer: 'enemy' }) },
    );
    look(me, true);
    other.put(unit('second', { layer: 'enemy' }));
    meet(me, other);
    assert.deepEqual([shownIds(me), shownIds(other)], [[], ['first', 'second']]);
    assert.deepEqual(shownIds(look(me, null)), ['first', 'second']);
  });
});

describe('a layer that the overlay hides', () => {
  it('can be shown, and then edited, by one person', () => {
    const desk = look(twoLayers().run('set-layer', { layer: 'enemy', hidden: true }), false);
    desk.drag([100, 0], [100, 50]);
    assert.deepEqual(desk.pixelOf(desk.state.graphics.get('theirs').geometry.coordinates), [100, 50]);
    assert.equal(desk.state.layers[1].hidden, true);
  });

  it('is hidden by set-layer also for a person who had shown it for themselves', () => {
    const desk = look(twoLayers(), false).run('set-layer', { layer: 'enemy', hidden: true });
    assert.deepEqual([shownIds(desk), desk.state.unsaved], [['ours'], true]);
    assert.deepEqual(shownIds(desk.run('undo')), ['ours', 'theirs']);
  });
});

describe('while a change to a layer is previewed', () => {
  const fading = () =>
    twoLayers().select('theirs').run('set-layer', { layer: 'default', opacity: 0.5, preview: true });

  it('a layer that someone else adds can be worked on', () => {
    const desk = fading();
    desk.editor.apply([{ type: 'add-layer', layer: { ...enemy, id: 'new' } }], { origin: 'remote' });
    desk.run('move-to-layer', { layer: 'new' });
    assert.deepEqual([desk.state.graphics.get('theirs').layer, codes(desk)], ['new', []]);
    assert.equal(desk.state.shown.layers[0].opacity, 0.5);
  });

  it('a layer that someone else hides leaves the selection, and cannot be edited', () => {
    const desk = fading();
    desk.editor.apply([{ type: 'update-layer', id: 'enemy', fields: { hidden: true } }], {
      origin: 'remote',
    });
    desk.run('update-graphic', { id: 'theirs', fields: { group: 'x' } });
    assert.deepEqual([desk.state.selection.size, codes(desk)], [0, ['layer-hidden']]);
  });

  it('nothing stays selected that the preview hides', () => {
    const desk = twoLayers()
      .select('theirs')
      .run('set-layer', { layer: 'enemy', hidden: true, preview: true });
    assert.deepEqual([desk.state.selection.size, shownIds(desk)], [0, ['ours']]);
    assert.deepEqual(shownIds(desk.run('cancel-preview')), ['ours', 'theirs']);
  });
});

it('set-view-options refuses what it does not know, and changes nothing', () => {
  const desk = twoLayers();
  for (const layers of [['enemy'], { enemy: true }, { enemy: { hidden: 'yes' } }, { enemy: { hide: true } }])
    desk.run('set-view-options', { layers });
  desk.run('set-view-options', { layer: 'enemy', layers: { enemy: { hidden: true } } });
  desk.run('set-view-options', 'enemy');
  assert.deepEqual(codes(desk), [
    ...Array(4).fill('invalid-argument'),
    'unknown-view-option',
    'invalid-argument',
  ]);
  assert.deepEqual(desk.state.viewOptions, { layers: {} });
});

it('editRefusal says why a graphic may not be edited', () => {
  const desk = twoLayers();
  const why = (id) => editRefusal(desk.state, desk.state.graphics.get(id))?.code;
  assert.equal(why('theirs'), undefined);
  look(desk, true);
  assert.equal(why('theirs'), 'layer-hidden');
  desk.run('set-layer', { layer: 'enemy', locked: true });
  desk.editor.set({ readonly: true });
  assert.deepEqual([why('theirs'), why('ours')], ['layer-locked', 'read-only']);
});
