import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { positionsOf } from '../../src/model/geometry.js';
import { amplifiersOf } from '../../src/symbols/amplifiers.js';
import { axisOf } from '../../src/tactical/axis.js';
import { leaderOf, ringsOf } from '../../src/tactical/unit-parameters.js';
import { tacticalEditing } from '../../src/tools/tactical/load-editing.js';
import { Desk } from '../support/desk.js';
import { enter, near, pixelsOf } from '../tools/support.js';
import { codeOf, reopened } from './support.js';

await tacticalEditing.load();

const drawing = (entity) => new Desk().tool('control-measure').run('set-sidc', { sidc: codeOf(entity) });
const choose = (desk, functionId, traits = {}) =>
  desk.run('set-function', { functionId, edition: '2525E', ...traits });

describe('the head of an axis', () => {
  const headOf = (desk) => axisOf(positionsOf(desk.graphics[0].geometry)).head;
  const squeezed = () =>
    drawing('151403')
      .click(0, 0)
      .click(200, 0)
      .doubleClick(400, 0)
      .run('set-control-measure-size', { name: 'head', value: 650 })
      .drag([200, 0], [380, 0]);

  it('shrinks to fit a short last leg, and is the same again on a long one', () => {
    const desk = squeezed();
    near(headOf(desk), 160, 0.01);
    near(headOf(desk.drag([380, 0], [350, 0])), 400, 0.01);
    near(headOf(desk.drag([350, 0], [200, 0])), 650, 0.01);
    assert.equal(desk.graphics[0].parameters, undefined);
  });

  it('is remembered in the saved file, by a reversal and by a scaling', async () => {
    const desk = squeezed();
    assert.deepEqual((await reopened(desk.overlay)).graphics, desk.graphics);
    near(headOf(desk.run('reverse-control-measure')), 650, 0.01);
    enter(desk.run('undo').key('F'), { factor: 2 });
    near(headOf(desk.run('reverse-control-measure')), 1300, 0.01);
  });

  it('is forgotten when another length is set', () => {
    const desk = squeezed().run('set-control-measure-size', { name: 'head', value: 100 });
    near(headOf(desk.drag([380, 0], [200, 0])), 100, 0.01);
  });
});

describe('a curved control measure', () => {
  function curved(entity) {
    const desk = new Desk().tool('edit');
    const geometry = {
      type: 'LineString',
      coordinates: [desk.at(0, 0), desk.at(200, 0), desk.at(400, 100)],
      curves: [
        { path: 0, edge: 0, type: 'arc', via: [desk.at(100, -60)] },
        { path: 0, edge: 1, type: 'bezier', via: [desk.at(250, 80), desk.at(300, 120)] },
      ],
    };
    desk.select(desk.add({ kind: 'control-measure', sidc: codeOf(entity), geometry }));
    return { desk, geometry };
  }

  it('is reversed with its curves', () => {
    for (const entity of ['140100', '140603']) {
      const { desk, geometry } = curved(entity);
      const [arc, bezier] = geometry.curves;
      assert.deepEqual(desk.run('reverse-control-measure').graphics[0].geometry, {
        type: 'LineString',
        coordinates: geometry.coordinates.toReversed(),
        curves: [
          { ...bezier, edge: 0, via: bezier.via.toReversed() },
          { ...arc, edge: 1 },
        ],
      });
    }
  });

  it('keeps them when it becomes an arrow or an area', () => {
    const { desk, geometry } = curved('140300');
    assert.deepEqual(pixelsOf(choose(desk, '25140603'))[0], [400, 100]);
    assert.deepEqual(choose(desk, '25151700').graphics[0].geometry, {
      ...geometry,
      type: 'Polygon',
      coordinates: [[...geometry.coordinates, geometry.coordinates[0]]],
    });
  });
});

describe('turning', () => {
  const rings = [{ radius: 900 }, { radius: 2000, from: 300, to: 30, label: 'MG' }];
  function twoUnits() {
    const desk = new Desk().tool('edit');
    return desk.select(...[0, 200].map((x) => desk.addUnit(x, 0, { parameters: { rings } })));
  }

  it('turns the sectors of one unit or several', () => {
    const several = twoUnits();
    const one = twoUnits();
    for (const desk of [several, one.select(one.graphics[0].id)]) {
      const [ring, { from, to, ...rest }] = ringsOf(enter(desk.key('A'), { angle: 90 }).graphics[0]);
      near([from, to], [30, 120], 0.05);
      assert.deepEqual([ring, rest], [rings[0], { radius: 2000, label: 'MG' }]);
    }
  });

  it('turns a rectangle or an ellipse whose file gave no azimuth', () => {
    for (const [sidc, expected] of [
      [codeOf('240802'), 30],
      ['GFFPATR-------X', 30],
      [codeOf('200101'), 330],
    ]) {
      const desk = new Desk().tool('edit');
      const geometry = { type: 'Point', coordinates: desk.at(0, 0) };
      desk.select(
        desk.add({ kind: 'control-measure', sidc, geometry, parameters: { distances: [400, 900] } }),
      );
      near(enter(desk.key('A'), { angle: 30 }).graphics[0].parameters.azimuths, [expected], 1e-6);
    }
  });

  it('leaves ranges and sectors alone when units are only spread out', () => {
    assert.deepEqual(enter(twoUnits().key('F'), { factor: 3 }).graphics.map(ringsOf), [rings, rings]);
  });

  it('or scaling a callout leaves the place that it points at', () => {
    for (const [tool, key, values, box] of [
      ['edit', 'A', { angle: 90 }, [50, 150]],
      ['rotate', 'A', { angle: 180 }, [-50, 50]],
      ['scale', 'F', { factor: 2 }, [250, 50]],
    ]) {
      const desk = enter(new Desk().tool('callout').drag([50, 50], [150, 50]), { text: 'Ford' });
      assert.deepEqual(pixelsOf(enter(desk.tool(tool).key(key), values)), [[50, 50], box]);
    }
  });
});

describe('among several selected units that stand aside', () => {
  function pulledAside() {
    const desk = new Desk().tool('edit');
    desk.select(...[0, 300, 600].map((x) => desk.addUnit(x, 0))).run('pull-aside', { leader: [3, -2] });
    // The desk knows nothing of leaders, so every press is on the second unit.
    desk.view.hitTest = () => [desk.graphics[1]];
    return { desk, before: desk.graphics, size: desk.state.settings.symbolSize };
  }

  it('dragging one symbol changes only its leader', () => {
    const { desk, before, size } = pulledAside();
    desk.drag([300 + 3 * size, -2 * size], [300 + 5 * size, -size]);
    assert.deepEqual(desk.graphics, before.with(1, { ...before[1], parameters: { leader: [5, -1] } }));
    assert.equal(desk.state.selection.size, 3);
    assert.deepEqual(desk.run('undo').graphics, before);
  });

  it('dragging the foot of a leader moves them all', () => {
    const { desk, before } = pulledAside();
    desk.drag([300, 0], [300, 100]);
    assert.deepEqual(
      desk.graphics.map((unit) => pixelsOf(desk, unit)[0]),
      [0, 300, 600].map((x) => [x, 100]),
    );
    assert.deepEqual(desk.graphics.map(leaderOf), before.map(leaderOf));
  });
});

describe('an echelon', () => {
  const [BOUNDARY, BATTLE_POSITION, INFANTRY, ARMOUR] = ['25110100', '25151200', '10121100', '10120500'];
  const echelonsOf = (desk) => desk.graphics.map(({ sidc }) => amplifiersOf(sidc).echelon);
  const sketch = (desk) => desk.click(0, 0).click(200, 0).doubleClick(200, 200);

  it('stays for the next of the same kind, and does not pass to another', () => {
    const desk = sketch(drawing('110100').run('set-amplifiers', { echelon: 'brigade' }));
    sketch(choose(desk.tool('control-measure'), BOUNDARY));
    sketch(choose(desk.tool('control-measure'), BATTLE_POSITION));
    sketch(choose(desk.tool('control-measure'), BOUNDARY, { echelon: 'company' }));
    assert.deepEqual(echelonsOf(desk), ['brigade', 'brigade', undefined, 'company']);
  });

  it('passes from unit to unit, but not between a unit and a line', () => {
    const desk = choose(new Desk().tool('place'), INFANTRY, { echelon: 'brigade' });
    assert.equal(amplifiersOf(choose(desk, ARMOUR).state.template.sidc).echelon, 'brigade');
    assert.equal(amplifiersOf(choose(desk, BOUNDARY).state.controlMeasureTemplate.sidc).echelon, undefined);
    desk.run('set-amplifiers', { echelon: 'corps' });
    assert.equal(amplifiersOf(choose(desk, INFANTRY).state.template.sidc).echelon, undefined);
  });
});
