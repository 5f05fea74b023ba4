import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { geodesicBetween } from '../../src/crs/geodesy.js';
import { sizeOf } from '../../src/model/size.js';
import { outlineOf } from '../../src/model/outline.js';
import { Desk } from '../support/desk.js';
import { clicks, enter, handlesOf, near, pixelsOf, square } from './support.js';

/** Edit, with what `add` makes selected. */
function editing(add, options = {}) {
  const desk = new Desk(options).tool('edit');
  return desk.select(...[add(desk)].flat());
}

const withSquare = () => editing((desk) => desk.addArea(square));
const withLine = (fields = {}) =>
  editing((desk) =>
    desk.addLine(
      [
        [0, 0],
        [100, 0],
        [200, 100],
      ],
      fields,
    ),
  );
const circleAt = (coordinates, radius) => ({
  kind: 'circle',
  geometry: { type: 'Point', coordinates },
  parameters: { radius },
});

describe('the envelope tracker', () => {
  it('has eight handles, each with the cursor of its direction', () => {
    const desk = withSquare();
    const sides = [
      [-14, -14],
      [100, -14],
      [214, -14],
      [214, 100],
      [214, 214],
      [100, 214],
      [-14, 214],
      [-14, 100],
    ];
    const cursors = sides.map(([x, y]) => desk.move(x, y).editor.cursor);
    assert.deepEqual(cursors.slice(0, 4), ['nwse-resize', 'ns-resize', 'nesw-resize', 'ew-resize']);
    assert.deepEqual(cursors.slice(4), cursors.slice(0, 4));
  });

  it('resizes from the opposite side, and keeps the proportions with Shift', () => {
    assert.deepEqual(pixelsOf(withSquare().drag([214, 100], [314, 150]))[2], [300, 200]);
    assert.deepEqual(pixelsOf(withSquare().drag([-14, -14], [36, 86])).slice(0, 3), [
      [50, 100],
      [200, 100],
      [200, 200],
    ]);
    assert.deepEqual(pixelsOf(withSquare().drag([214, 214], [314, 234], { shift: true }))[2], [300, 300]);
  });

  it('turns by its knob', () => {
    assert.deepEqual(pixelsOf(withSquare().drag([100, -36], [300, 104], { shift: true }))[0], [200, 0]);
  });

  it('squashes an ellipse into another ellipse', () => {
    const parameters = { semiMajor: 1000, semiMinor: 500, azimuth: 90 };
    const desk = editing((desk) =>
      desk.add({ kind: 'ellipse', geometry: { type: 'Point', coordinates: desk.at(0, 0) }, parameters }),
    );
    const { semiMajor, semiMinor, azimuth } = desk.drag([0, 64], [0, 364]).graphics[0].parameters;
    near([semiMajor, semiMinor, azimuth % 180], [2000, 1000, 0], 0.01);
  });

  it('scales and turns a lone unit where it stands', () => {
    const desk = editing((desk) => desk.addUnit(0, 0));
    const { geometry } = desk.graphics[0];
    const [x, y] = handlesOf(desk, 'square')[2];
    desk.drag([x, y], [2 * x, 2 * y], { shift: true }).drag(handlesOf(desk, 'round')[0], [200, 0]);
    assert.deepEqual(desk.graphics[0].geometry, geometry);
    near([desk.graphics[0].style.scale, desk.graphics[0].style.rotation], [2, 90], 0.5);
  });

  it('spreads units without changing their size', () => {
    const desk = editing((desk) => [desk.addUnit(0, 0), desk.addUnit(100, 100)]);
    const [x, y] = handlesOf(desk, 'square')[4];
    assert.deepEqual(pixelsOf(desk.drag([x, y], [x + 100, y + 50])), [[200, 150]]);
    assert.equal(desk.graphics[1].style, undefined);
  });
});

describe('the vertex tracker', () => {
  it('moves a vertex, and with the first of a ring the last', () => {
    assert.deepEqual(pixelsOf(withSquare().drag([1, 1], [51, 31])), [
      [50, 30],
      [200, 0],
      [200, 200],
      [0, 200],
      [50, 30],
    ]);
  });

  it('inserts a vertex by the handle between two, or by a double click', () => {
    assert.deepEqual(pixelsOf(withLine().drag([50, 0], [50, 40])), [
      [0, 0],
      [50, 40],
      [100, 0],
      [200, 100],
    ]);
    assert.deepEqual(pixelsOf(withLine().doubleClick(25, 2)), [
      [0, 0],
      [25, 0],
      [100, 0],
      [200, 100],
    ]);
  });

  it('deletes the chosen vertex, but not the last that a shape needs', () => {
    const desk = withSquare().click(0, 0).key('Delete');
    assert.deepEqual(pixelsOf(desk), [
      [200, 0],
      [200, 200],
      [0, 200],
      [200, 0],
    ]);
    desk.click(200, 0).key('Delete');
    assert.deepEqual([pixelsOf(desk).length, desk.errors[0].code], [4, 'too-few-vertices']);
  });

  it('edits Z and M as one step, keeps them through a move, and interpolates them into a new vertex', () => {
    const desk = enter(withLine().click(0, 0), { z: 100, m: 1 });
    enter(desk.click(100, 0), { z: 200, m: 3 }).click(50, 0).drag([0, 0], [0, 30]);
    near(
      desk.graphics[0].geometry.coordinates.map((position) => position.slice(2)),
      [[100, 1], [150, 2], [200, 3], []],
      1e-6,
    );
    desk.run('undo').run('undo').run('undo');
    assert.deepEqual(
      desk.graphics[0].geometry.coordinates.map(({ length }) => length),
      [4, 2, 2],
    );
  });

  it('fills, raises and multiplies the heights of a whole graphic', () => {
    const desk = editing((desk) =>
      desk.addLine([
        [0, 0],
        [100, 0],
        [400, 0],
        [500, 0],
      ]),
    );
    const { id } = desk.graphics[0];
    desk.run('set-vertex', { id, index: 0, z: 10 }).run('set-vertex', { id, index: 2, z: 50 });
    desk.run('adjust-heights', { fill: true }).run('adjust-heights', { multiply: 2, add: 1 });
    assert.deepEqual(
      desk.graphics[0].geometry.coordinates.map(([, , z]) => z),
      [21, 41, 101, 101],
    );
    assert.equal(desk.run('set-vertices', { z: null }).graphics[0].geometry.coordinates[1].length, 2);
  });

  it('drags Bezier handles, takes them along with their vertex, and splits the curve without changing it', () => {
    const desk = clicks(new Desk().tool('line').click(0, 0).key('B'), [0, -100], [100, -100], [100, 0])
      .key('Enter')
      .tool('edit');
    desk.drag([0, -100], [-20, -100]).drag([100, 0], [120, 0]);
    near(
      desk.graphics[0].geometry.curves[0].via.map((place) => desk.pixelOf(place)),
      [
        [-20, -100],
        [120, -100],
      ],
      0.05,
    );
    const { metres } = sizeOf(desk.graphics[0]);
    desk.click(...handlesOf(desk, 'small')[0]);
    assert.equal(desk.graphics[0].geometry.curves.length, 2);
    near(sizeOf(desk.graphics[0]).metres, metres, 1e-3);
  });

  it('stretches a line from one end', () => {
    assert.deepEqual(pixelsOf(withLine().tool('stretch').drag([200, 100], [-200, 400])), [
      [0, 0],
      [0, 200],
      [-200, 400],
    ]);
  });
});

describe('sketch extensions', () => {
  it('show only the centre and radius of a circle, and refuse it vertices', () => {
    const desk = editing((desk) => desk.add(circleAt(desk.at(0, 0), 1000)));
    assert.deepEqual(handlesOf(desk), [
      [0, 0],
      [100, 0],
    ]);
    desk.drag([100, 0], [0, -150]).drag([0, 0], [30, 0]).doubleClick(30, 150);
    assert.deepEqual([desk.graphics[0].parameters, pixelsOf(desk)], [{ radius: 1500 }, [[30, 0]]]);
    assert.equal(desk.editor.can('insert-vertex', { id: desk.graphics[0].id, station: 0.5 }), false);
    assert.equal(desk.editor.can('set-tool', { tool: 'reshape' }), false);
  });

  it("move a callout's text and its anchor separately", () => {
    const desk = editing((desk) =>
      desk.addLine(
        [
          [0, 0],
          [100, 0],
        ],
        { kind: 'callout', parameters: { text: 'Ford' } },
      ),
    );
    assert.deepEqual(pixelsOf(desk.drag([80, 0], [80, -50])), [
      [0, 0],
      [100, -50],
    ]);
    assert.deepEqual(pixelsOf(desk.drag([0, 0], [10, 40])), [
      [10, 40],
      [100, -50],
    ]);
    assert.equal(enter(desk.doubleClick(55, -5), { text: 'Bridge' }).graphics[0].parameters.text, 'Bridge');
  });

  it("ask a host's before the kit's, and switch one off that throws", () => {
    const broken = {
      type: 'sketch-extension',
      id: 'broken',
      applies: () => true,
      handles: () => assert.fail('no handles'),
    };
    const desk = editing((desk) => desk.add(circleAt(desk.at(0, 0), 1000)), { extensions: [broken] });
    assert.deepEqual(handlesOf(desk), []);
    assert.deepEqual([desk.errors[0].code, handlesOf(desk).length], ['extension-failed', 2]);
  });
});

describe('rotating and scaling', () => {
  it('work about an anchor that can be moved, and keep it for the next turn', () => {
    const desk = withSquare().tool('rotate').drag([100, 100], [0, 0]).drag([300, 0], [0, 300]);
    assert.deepEqual(pixelsOf(desk).slice(0, 3), [
      [0, 0],
      [0, 200],
      [-200, 200],
    ]);
    assert.deepEqual(pixelsOf(enter(desk.key('F'), { factor: 0.5 }))[2], [-100, 100]);
  });

  it('scale by a drag, circles and control measures included', () => {
    const measure = { kind: 'control-measure', parameters: { distances: [100, 300], azimuths: [10] } };
    const desk = editing((desk) => [
      desk.add(circleAt(desk.at(-100, 0), 200)),
      desk.addLine(
        [
          [100, 0],
          [120, 0],
        ],
        measure,
      ),
    ]);
    enter(desk.tool('scale').drag([0, 100], [0, 200], { shift: true }).key('A'), { angle: 30 });
    assert.deepEqual(
      [desk.graphics[0].parameters.radius, desk.graphics[1].parameters.distances],
      [400, [200, 600]],
    );
    near(desk.graphics[1].parameters.azimuths, [40], 0.05);
  });

  it('ask for an angle at A and a factor at F in Edit too, and refuse a factor of nothing', () => {
    const desk = enter(withSquare().key('A'), { angle: 180 });
    assert.deepEqual(pixelsOf(desk)[0], [200, 200]);
    enter(desk.key('F'), { factor: 0 });
    assert.deepEqual([desk.errors[0].code, pixelsOf(desk)[0]], ['invalid-factor', [200, 200]]);
  });

  it('keep ground sizes at any latitude and across 180 degrees', () => {
    for (const origin of [
      [0, 0],
      [179.8, 68],
      [-40, -89.7],
    ]) {
      const desk = editing(
        (desk) =>
          desk.addArea([
            [0, 0],
            [300, 20],
            [100, 200],
          ]),
        { origin, metresPerPixel: 300 },
      );
      const before = sizeOf(desk.graphics[0]);
      const after = sizeOf(enter(desk.key('A'), { angle: 73 }).graphics[0]);
      near([after.metres / before.metres, after.squareMetres / before.squareMetres], [1, 1], 1e-6);
    }
  });
});

describe('moving', () => {
  it('keeps a 30 km ring at 30 km from latitude 68.44 to the equator', () => {
    const desk = editing((desk) => desk.add(circleAt([17.43, 68.44], 30_000)), {
      origin: [17.43, 68.44],
      metresPerPixel: 1000,
    });
    const north = () =>
      outlineOf(desk.graphics[0]).areas[0][0].reduce((most, [, latitude]) => Math.max(most, latitude), -90);
    near(north(), 68.708953, 1e-6);
    const [x, y] = desk.view.toPixel([17.43, 0]);
    desk.drag([0, 15], [x, y + 15]);
    near(north(), 0.271311, 1e-6);
    assert.equal(desk.graphics[0].parameters.radius, 30_000);
  });

  it('takes a line from 178 and 179 east to one short line across 180 degrees', () => {
    const desk = new Desk({ origin: [179, 10], metresPerPixel: 1000 }).tool('edit');
    desk.add({
      geometry: {
        type: 'LineString',
        coordinates: [
          [178, 10],
          [179, 10],
        ],
      },
    });
    desk.drag(desk.view.toPixel([178, 10]), desk.view.toPixel([179.5, 10]));
    const { type, coordinates } = desk.graphics[0].geometry;
    assert.equal(type, 'LineString');
    near(
      coordinates,
      [
        [179.5, 10],
        [-179.5, 10],
      ],
      1e-9,
    );
    near(geodesicBetween(...coordinates).metres, 109_639, 1);
  });
});
