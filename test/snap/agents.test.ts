import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { createEditor } from '../../src/core.js';
import { fromGrid, toGrid } from '../../src/crs/utm.js';
import { snapTypes } from '../../src/snap/snap-types.js';
import { near, point } from '../geometry/support.js';
import { SnappingDesk } from './hand.js';
import { lineString } from './support.js';

const across = (y) => [
  [-100, y],
  [300, y],
];

/** A road on the upper layer, and a unit beside it on the lower. */
function twoLayers() {
  const desk = new SnappingDesk().addLayer('Roads', 'a1');
  desk.addLine(across(0), { layer: 'Roads' });
  desk.addUnit(0, 8, { layer: 'default' });
  return desk;
}

describe('the list of agents', () => {
  test('has one for each type at first, so that type outranks layer', () => {
    const desk = twoLayers();
    assert.deepEqual(desk.state.snapping.agents, snapTypes);
    const { type, name, pixel } = desk.snap(0, 1);
    assert.deepEqual([type, name, pixel], ['point', 'Overlay', [0, 8]]);
  });

  test('is asked in order, and can be reordered, added to, removed from and cleared', () => {
    const desk = twoLayers();
    assert.equal(desk.run('reorder-snap-agent', { agent: 'edge', index: 0 }).snap(0, 1).type, 'edge');
    assert.equal(desk.run('remove-snap-agent', { agent: 'edge' }).snap(0, 1).type, 'point');
    assert.deepEqual(desk.run('clear-snap-agents').snap(0, 1).pixel, [0, 1]);
    desk.run('add-snap-agent', { agent: 'edge' }).run('add-snap-agent', { agent: 'point', index: 0 });
    const { snapping } = desk.state;
    assert.deepEqual(snapping.agents, ['point', 'edge']);
    assert.equal(desk.run('add-snap-agent', { agent: 'edge', index: 0 }).state.snapping, snapping);
  });

  test('by layer, has one for each layer with its own parts, and follows new layers', () => {
    const desk = twoLayers().run('add-snap-agent', { agent: 'extension', index: 0 }).set({ by: 'layer' });
    assert.deepEqual(desk.state.snapping.agents, ['extension', 'layer:Roads', 'layer:default', 'shapes']);
    assert.equal(desk.snap(0, 1).name, 'Roads');
    desk.run('set-layer-snapping', { layer: 'Roads', types: ['vertex'] });
    assert.equal(desk.snap(0, 1).name, 'Overlay');
    assert.equal(desk.snap(-99, 1).type, 'vertex');
    desk.addLayer('Plans', 'a2').addLayer('Scan', 'Zz', { source: { type: 'scan', name: 'a.png' } });
    assert.deepEqual(desk.state.snapping.agents.slice(0, 3), ['extension', 'layer:Plans', 'layer:Roads']);
    assert.deepEqual(desk.set({ by: 'type' }).state.snapping.agents, ['extension', ...snapTypes]);
  });

  test("a layer's agent finds where other layers cross it", () => {
    const desk = twoLayers().set({ by: 'layer', agents: ['layer:Roads'] });
    desk.addLine(
      [
        [50, -90],
        [50, 200],
      ],
      { layer: 'default' },
    );
    const { type, name } = desk.snap(52, 2);
    assert.deepEqual([type, name], ['intersection', 'Roads']);
    assert.equal(desk.snap(52, 30).type, undefined);
  });

  test('of two places in one spot, that on the upper layer is named', () => {
    const desk = twoLayers();
    desk.addUnit(0, 8, { layer: 'Roads' });
    desk.addUnit(0, 8, { layer: 'default' });
    assert.equal(desk.snap(0, 1).name, 'Roads');
  });
});

describe('what is passed over', () => {
  test('hidden and excluded layers, but not locked ones', () => {
    const desk = twoLayers();
    const update = (fields) => desk.editor.apply([{ type: 'update-layer', id: 'Roads', fields }]);
    update({ hidden: true });
    assert.equal(desk.snap(50, 1).type, undefined);
    update({ hidden: null, locked: true });
    assert.equal(desk.snap(50, 1).type, 'edge');
    assert.equal(
      desk.run('set-layer-snapping', { layer: 'Roads', excluded: true }).snap(50, 1).type,
      undefined,
    );
  });

  test('everything, while snapping is off or suspended', () => {
    const desk = twoLayers();
    assert.deepEqual(desk.set({ enabled: false }).snap(0, 1).pixel, [0, 1]);
    desk.set({ enabled: true }).editor.snapper.isSuspended = true;
    assert.deepEqual(desk.snap(0, 1).pixel, [0, 1]);
  });

  test('what is being moved', () => {
    const desk = twoLayers().tool('edit');
    const id = desk.addUnit(50, 50);
    const pixel = () => desk.pixelOf(desk.state.graphics.get(id).geometry.coordinates);
    desk.drag([50, 50], [56, 50]);
    assert.deepEqual(pixel(), [56, 50]);
    // It is the unit's position that snaps, wherever its symbol is held.
    desk.drag([66, 50], [13, 10]);
    assert.deepEqual(pixel(), [0, 8]);
  });
});

test('the index follows edits, undo and a move to another layer', () => {
  const desk = twoLayers();
  const id = desk.addUnit(50, 50);
  desk.editor.apply([
    { type: 'update', id, fields: { geometry: point(...desk.at(90, 90)), layer: 'Roads' } },
  ]);
  assert.deepEqual([desk.snap(51, 51).name, desk.snap(91, 91).name], [undefined, 'Roads']);
  desk.run('undo');
  assert.deepEqual([desk.snap(51, 51).name, desk.snap(91, 91).name], ['Overlay', undefined]);
  desk.editor.apply([{ type: 'remove', id }]);
  assert.equal(desk.snap(51, 51).type, undefined);
});

test('the tolerance is in pixels, or in metres whatever the zoom', () => {
  const desk = twoLayers();
  assert.deepEqual([desk.snap(50, -9.9).type, desk.snap(50, -10.1).type], ['edge', undefined]);
  assert.equal(desk.set({ unit: 'metres' }).state.snapping.tolerance, 100);
  desk.view.zoomBy(1);
  assert.deepEqual([desk.snap(100, -19.9).type, desk.snap(100, -20.1).type], ['edge', undefined]);
});

test('control measures, callouts and dimensions snap by their own points', () => {
  const desk = new SnappingDesk();
  desk.addLine(across(0), { kind: 'callout', parameters: { text: 'Bridge' } });
  desk.addLine(across(50), { kind: 'dimension' });
  desk.addLine(
    [
      [0, 100],
      [90, 100],
      [90, 190],
    ],
    { kind: 'control-measure', sidc: 'GFGPGLP--------' },
  );
  const types = [
    [-99, 1],
    [299, 1],
    [30, 1],
    [299, 51],
    [30, 51],
    [89, 101],
  ].map((pixel) => desk.snap(...pixel).type);
  assert.deepEqual(types, ['point', undefined, undefined, 'point', undefined, 'vertex']);
});

describe('the agents of the sketch', () => {
  const desk = new SnappingDesk();
  const sketch = [desk.at(0, 0), desk.at(100, 100), desk.at(200, 100)];
  const cases = [
    ['sketch-vertex', [3, 2], [0, 0], [201, 100]],
    ['sketch-edge', [52, 48], [50, 50], [50, 90]],
    ['perpendicular', [204, -60], [200, -60], [260, 100]],
    ['parallel', [262, 158], [260, 160], [260, 100]],
    ['extension', [400, 95], [400, 100], [50, 100]],
  ];
  for (const [id, pointer, pixel, miss] of cases) {
    test(id, () => {
      const hit = desk.set({ agents: [id] }).snap(...pointer, { sketch });
      near([hit.type, hit.pixel], [id, pixel], 0.02);
      assert.deepEqual(hit.guide?.at(-1), id.startsWith('sketch') ? undefined : hit.position);
      assert.equal(desk.snap(...miss, { sketch }).type, undefined);
      for (const few of [[], [sketch[2]], [sketch[2], sketch[2]]]) {
        assert.equal(desk.snap(...pointer, { sketch: few }).type, undefined);
      }
      assert.deepEqual(desk.errors, []);
    });
  }
});

describe('the grid agent', () => {
  async function gridAt(origin, settings, metresPerPixel = 10) {
    const desk = new SnappingDesk({ origin, metresPerPixel }).set({ agents: ['grid'], ...settings });
    await desk.editor.snapper.ready();
    const { easting, northing } = toGrid(desk.snap(0, 0).position);
    return [easting, northing];
  }
  const inZone = (number, easting, northing) =>
    fromGrid({ zone: { number, north: true }, easting, northing });

  test('takes a crossing before a line, at the spacing that the zoom shows or at its own', async () => {
    const place = inZone(32, 571_040, 5_539_020);
    near(await gridAt(place), [571_000, 5_539_000], 1e-4);
    near(await gridAt(inZone(32, 571_040, 5_539_420)), [571_000, 5_539_420], 1e-4);
    near(await gridAt(place, {}, 200), [570_000, 5_540_000], 1e-4);
    near(await gridAt(place, { gridSpacing: 25 }), [571_050, 5_539_025], 1e-4);
    near(await gridAt(inZone(0, 2_001_030, 1_999_010)), [2_001_000, 1_999_000], 1e-4);
  });

  test('at the border of a zone, takes each grid on its own side', async () => {
    for (let step = 0; step < 20; step += 1) {
      const [easting, northing] = await gridAt([11.9999, 50 + step / 30], { tolerance: 100 });
      near(
        [easting, northing],
        [easting, northing].map((metres) => Math.round(metres / 1000) * 1000),
        1e-4,
      );
    }
  });
});

describe("a host's agent", () => {
  const wholeDegrees = {
    type: 'snap-agent',
    id: 'degrees',
    snap: ({ position }) => ({ position: position.map(Math.round) }),
  };

  test('joins the end of the list, counts within the tolerance, and leaves with its extension', () => {
    const desk = new SnappingDesk();
    const remove = desk.editor.extend([wholeDegrees]);
    assert.equal(desk.state.snapping.agents.at(-1), 'degrees');
    const { type, position } = desk.snap(3, 3);
    assert.deepEqual([type, position], ['degrees', [10, 50]]);
    assert.equal(desk.snap(30, 3).type, undefined);
    remove();
    assert.deepEqual(desk.state.snapping.agents, snapTypes);
  });

  test('stays off once it has been taken from the list', () => {
    const desk = new SnappingDesk({ extensions: [wholeDegrees] }).run('remove-snap-agent', {
      agent: 'degrees',
    });
    assert.equal(desk.set({ tips: false }).snap(3, 3).type, undefined);
  });

  test('is switched off if it throws or offers nonsense, and the next is asked', () => {
    const nonsense = { type: 'snap-agent', id: 'nonsense', snap: () => ({ position: [NaN, 0] }) };
    const throwing = { type: 'snap-agent', id: 'throwing', snap: () => assert.fail('broken') };
    const desk = new SnappingDesk({ extensions: [nonsense, throwing, wholeDegrees] });
    assert.equal(desk.snap(3, 3).type, 'degrees');
    assert.deepEqual(desk.codes, ['extension-failed', 'extension-failed']);
    assert.deepEqual(desk.state.snapping.agents, [...snapTypes, 'degrees']);
  });
});

describe("a host's shapes", () => {
  test('are added under a name, updated and removed, and a bad token is an error', () => {
    const desk = new SnappingDesk();
    const { snapper } = desk.editor;
    const token = snapper.addShapes([point(...desk.at(0, 0), 12)], 'Wells');
    const { name, position } = desk.snap(1, 1);
    assert.deepEqual([name, position], ['Wells', [10, 50, 12]]);
    assert.throws(() => snapper.updateShapes(token, [point(500, 0)]), /Shape 0 is wrong: longitude 500/);
    snapper.updateShapes(token, [lineString(desk.at(0, 50), desk.at(90, 50))]);
    assert.deepEqual(
      [desk.snap(1, 1).type, desk.set({ by: 'layer' }).snap(1, 51).name],
      [undefined, 'Wells'],
    );
    snapper.removeShapes(token);
    assert.equal(desk.snap(1, 51).type, undefined);
    assert.throws(() => snapper.removeShapes(token), { code: 'unknown-token' });
    assert.throws(() => snapper.updateShapes(7, []), { code: 'unknown-token' });
  });

  test('go with a layer, if they are given one', () => {
    const desk = twoLayers();
    desk.editor.snapper.addShapes([point(...desk.at(50, 50), 12)], 'Contours', { layer: 'Roads' });
    assert.equal(desk.snap(51, 51).hasZ, false);
    assert.equal(desk.run('set-layer-snapping', { layer: 'Roads', z: true }).snap(51, 51).hasZ, true);
    assert.equal(
      desk.run('set-layer-snapping', { layer: 'Roads', excluded: true }).snap(51, 51).type,
      undefined,
    );
  });

  test('can be snapped to with no map, given a tolerance in metres', async () => {
    const editor = createEditor();
    editor.snapper.addShapes([point(10, 50)], 'Wells');
    await assert.rejects(editor.snapper.fullSnap([10, 50]), { code: 'no-map' });
    editor.run('set-snapping', { unit: 'metres', tolerance: 20 });
    assert.deepEqual(await editor.snapper.fullSnap([10.0001, 50]), {
      position: [10, 50],
      type: 'point',
      name: 'Wells',
    });
    assert.equal(await editor.snapper.fullSnap([10.001, 50]), null);
  });
});

describe('Z', () => {
  function ramp() {
    const desk = new SnappingDesk();
    desk.add({ geometry: lineString([...desk.at(0, 0), 100, 1], [...desk.at(400, 0), 500, 2]) });
    return desk;
  }
  const withZ = (desk) => desk.run('set-layer-snapping', { layer: 'default', z: true });

  test('is taken only from a layer that has it switched on, in proportion along an edge, with its own sign', () => {
    const desk = ramp();
    assert.deepEqual([desk.snap(1, 1).position, desk.snap(1, 1).hasZ], [[10, 50], false]);
    assert.deepEqual([withZ(desk).snap(1, 1).position, desk.snap(1, 1).hasZ], [[10, 50, 100], true]);
    near(desk.snap(100, 3).position[2], 200, 0.01);
  });

  test('comes from a snap, then a surface, then the current Z', () => {
    const desk = withZ(ramp()).set({ currentZ: 7 });
    const remove = desk.editor.snapper.addSurface(([, latitude]) => (latitude > 49.99 ? 33 : NaN));
    const heights = () => [1, 50, 500].map((y) => desk.snap(1, y).position[2]);
    assert.deepEqual(heights(), [100, 33, 7]);
    remove();
    assert.deepEqual(heights(), [100, 7, 7]);
    assert.equal(desk.snap(1, 50, { except: new Set(['dragged']) }).position.length, 2);
    desk.set({ enabled: false });
    assert.deepEqual(heights(), [7, 7, 7]);
  });

  test('has a tolerance, a cylinder around the current Z, for the layers that give one', () => {
    const desk = ramp().set({ currentZ: 200, zTolerance: 20 });
    assert.equal(desk.snap(300, 3).type, 'edge');
    withZ(desk);
    assert.deepEqual(
      [70, 90, 110, 130].map((x) => desk.snap(x, 3).type),
      [undefined, 'edge', 'edge', undefined],
    );
  });
});

describe('the settings', () => {
  test('go through JSON into another editor', () => {
    const desk = twoLayers().set({ by: 'layer', unit: 'metres', tolerance: 500, currentZ: 0, tips: false });
    desk.run('set-layer-snapping', { layer: 'Roads', z: true, types: ['edge'] });
    const other = createEditor();
    assert.ok(other.run('set-snapping', JSON.parse(JSON.stringify(desk.state.snapping))));
    assert.deepEqual(other.state.snapping, desk.state.snapping);
    assert.equal(desk.snap(0, 1).name, undefined);
  });

  const refused = [
    ['set-snapping', { tolerence: 5 }, /no snap setting named “tolerence”/],
    ['set-snapping', { enabled: false, tolerance: 500 }, /“tolerance” must be a number from 1 to 100/],
    ['set-snapping', '{"enabled": false}', /must be an object/],
    ['set-snapping', { agents: ['corner'] }, /no snap agent named “corner”/],
    ['set-snapping', { layers: { a: { types: ['corner'] } } }, /“types” must be a list/],
    ['set-snapping', { zTolerance: -1 }, /“zTolerance” must be/],
    ['set-layer-snapping', { layer: 'gone', z: true }, /no layer with the id “gone”/],
    ['add-snap-agent', { agent: 'layer:gone' }, /no layer with the id “gone”/],
    ['reorder-snap-agent', { agent: 'edge', index: -1 }, /“index” must be a whole number/],
  ];
  for (const [command, args, message] of refused) {
    test(`are unchanged by ${command} ${JSON.stringify(args)}, which is refused with its cause`, () => {
      const desk = new SnappingDesk();
      const { snapping } = desk.state;
      assert.match(desk.run(command, args).errors[0].message, message);
      assert.equal(desk.state.snapping, snapping);
    });
  }
});
