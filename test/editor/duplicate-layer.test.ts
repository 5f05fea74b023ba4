import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Desk } from '../support/desk.js';

const names = (desk) => desk.state.layers.map(({ name }) => name);

/** In Navigate: a group of two and an imported line on the first layer, and a unit on a second. */
function furnished() {
  const desk = new Desk();
  desk.addUnit(0, 0, { group: 'g', order: 'a5', labels: { uniqueDesignation: 'A' } });
  desk.addUnit(9, 0, { group: 'g', order: 'a1', properties: { fuel: 3 } });
  const line = [
    [0, 0],
    [50, 70],
  ];
  desk.addLine(line, { importedFrom: { source: 's', id: '7' }, foreign: { id: 7 } });
  desk.run('add-layer', { name: 'Enemy' }).addUnit(100, 0);
  return desk;
}

describe('duplicate-layer', () => {
  it('puts copies in the same places and order on an active layer just above, in one step', () => {
    const desk = furnished();
    const before = desk.overlay;
    desk.run('duplicate-layer', { layer: 'default' });
    assert.deepEqual(names(desk), ['Overlay', 'Overlay (2)', 'Enemy']);
    const copies = desk.graphics.filter(({ layer }) => layer === desk.state.layers[1].id);
    const content = ({ kind, geometry, sidc, labels, properties }) => ({
      kind,
      geometry,
      sidc,
      labels,
      properties,
    });
    assert.deepEqual(copies.map(content), before.graphics.slice(0, 3).map(content));
    assert.equal(desk.state.activeLayer, copies[0].layer);
    assert.deepEqual([desk.state.graphics.size, desk.state.selection.size], [7, 0]);
    const after = desk.overlay;
    assert.deepEqual(desk.run('undo').overlay, before);
    assert.deepEqual(desk.run('redo').overlay, after);
  });

  it('ties the copies to each other, and to neither the originals nor their file', () => {
    const [first, second, line] = furnished().run('duplicate-layer', { layer: 'default' }).graphics.slice(3);
    assert.equal(first.group, second.group);
    assert.ok(first.group && first.group !== 'g');
    assert.deepEqual([line.importedFrom, line.foreign], [undefined, undefined]);
  });

  it('passes the selection to the copies, so that a drag leaves the originals where they are', () => {
    const desk = new Desk();
    desk.addUnit(0, 0);
    desk.addUnit(200, 0);
    const originals = desk.graphics;
    desk.tool('edit').select(originals[0].id).run('duplicate-layer');
    const copy = desk.graphics[2];
    assert.deepEqual([...desk.state.selection], [copy.id]);
    desk.drag([0, 0], [60, 60]);
    assert.deepEqual(desk.graphics.slice(0, 2), originals);
    assert.notDeepEqual(desk.graphics[2].geometry, copy.geometry);
    assert.deepEqual([...desk.run('undo').run('undo').state.selection], [originals[0].id]);
    assert.deepEqual([...desk.run('redo').state.selection], [copy.id]);
  });

  it('leaves selected what is on other layers', () => {
    const desk = furnished();
    const [, , line, enemy] = desk.graphics;
    desk.select(line.id, enemy.id).run('duplicate-layer', { layer: 'default' });
    assert.deepEqual(desk.state.selection, new Set([desk.graphics[5].id, enemy.id]));
  });

  it('counts on from the name of a copy', () => {
    const desk = new Desk().run('duplicate-layer').run('duplicate-layer');
    assert.deepEqual(names(desk), ['Overlay', 'Overlay (2)', 'Overlay (3)']);
  });

  it('unlocks the copy, and keeps it hidden and faded', () => {
    const desk = furnished().run('set-layer', { layer: 'default', locked: true, hidden: true, opacity: 0.5 });
    const { locked, hidden, opacity } = desk.run('duplicate-layer', { layer: 'default' }).state.layers[1];
    assert.deepEqual([locked, hidden, opacity, desk.state.graphics.size], [undefined, true, 0.5, 7]);
    assert.equal(desk.state.activeLayer, desk.state.layers[2].id);
  });
});

describe('moving the selection to a layer in Navigate', () => {
  it('is done by a control that names the layer, and not by the key', () => {
    const desk = furnished();
    const [{ id }] = desk.graphics;
    assert.equal(desk.select(id).key('Shift+M').state.graphics.get(id).layer, 'default');
    const layer = desk.state.activeLayer;
    assert.equal(desk.run('move-to-layer', { layer }).state.graphics.get(id).layer, layer);
  });
});
