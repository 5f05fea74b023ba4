import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEditor, shownOverlay } from '../../src/core.js';
import { planeAt } from '../../src/crs/geodesy.js';
import { placeLabels } from '../../src/symbols/label-layout.js';
import { symbolDrawing } from '../../src/symbols/symbol-drawing.js';
import { battalion, overlayOf, pictureOf, unit, zoomTo } from './formations.js';

const at = (metresPerPixel, graphics, options = {}) =>
  shownOverlay(overlayOf(graphics), { ...options, metresPerPixel });
const liftOf = ({ parameters }) => -(parameters?.leader?.[1] ?? 0) || 0;

function assertApart({ graphics }, scale) {
  const pixels = graphics.map((one) => {
    const [east, north] = planeAt([10, 50]).toPlane(one.geometry.coordinates);
    return [east / scale, north / scale + 30 * liftOf(one)];
  });
  pixels.forEach(([x, y], index) => {
    for (const other of pixels.slice(0, index))
      assert.ok(Math.abs(x - other[0]) > 45 || Math.abs(y - other[1]) > 40, `${scale}`);
  });
}

/** Nine symbols 2 km apart, in a row that rises a little to the east. */
const row = (fields = {}) =>
  [...'ABCDEFGHI'].map((id, index) =>
    unit(id, index > 0 ? 'A' : undefined, [2000 * index, 40 * index], {
      echelon: index > 0 ? 'company' : 'battalion',
      ...fields,
    }),
  );

describe('a wide formation', () => {
  it('opens a zoom level before its symbols have room, on two levels', () => {
    assert.equal(pictureOf(at(58, row())), 'A+8');
    assert.deepEqual(
      at(54, row()).graphics.map((one) => Math.round(liftOf(one))),
      [0, 2, 0, 2, 0, 2, 0, 2, 0],
    );
    for (let scale = 54; scale > 10; scale /= 1.05) assertApart(at(scale, row()), scale);
  });

  it('lifts a symbol whose designation would lie across its neighbour', () => {
    const lifts = (uniqueDesignation) =>
      at(100, [
        unit('Corps', undefined, [0, 0]),
        unit('far', 'Corps', [0, -40_000]),
        unit('Div', 'Corps', [9000, 10], { labels: { uniqueDesignation } }),
      ]).graphics.map((one) => liftOf(one) > 0);
    assert.deepEqual(lifts('3'), [false, false, false]);
    assert.deepEqual(lifts('3rd Division'), [false, false, true]);
  });
});

describe('a formation that the user has opened', () => {
  for (const options of [{ rollUp: 'company' }, { formations: { A: { open: true } } }])
    it(`gets leaders, and drops labels that lack room, with ${JSON.stringify(options)}`, () => {
      const dated = row({ labels: { dtg: '13191227ZJUN2019' } });
      for (let scale = 150; scale > 15; scale /= 1.07) {
        const shown = at(scale, dated, options);
        assertApart(shown, scale);
        assert.deepEqual(
          shown.graphics.filter(({ labels }) => labels?.dtg).map(({ id }) => id),
          ['A'],
          `${scale}`,
        );
      }
      assert.deepEqual(at(5, dated, options).graphics, dated);
      assert.ok(at(5000, dated, options).graphics.every((one) => liftOf(one) === 0));
    });
});

it('rolled-up formations without a parent are kept apart, and single units lie as they are', () => {
  const pair = (id, east) => [unit(id, undefined, [east, 0]), unit(`${id}1`, id, [east, -500])];
  const units = [...pair('X', 0), ...pair('Y', 5000), ...pair('Z', 10_000)];
  for (let scale = 5000; scale > 20; scale /= 1.3) assertApart(at(scale, units), scale);
  assert.deepEqual(at(40, units).graphics.map(liftOf), [0, 0, 0]);
  assert.deepEqual(at(5000, [...pair('X', 0), unit('a', undefined, [0, 100])]).graphics.map(liftOf), [0, 0]);
});

describe('zooming to a formation', () => {
  /** Its map is so small that every fit ends at 400 m to the pixel. */
  function editorOnSmallMap() {
    const editor = createEditor();
    editor.attach({
      scale: { metresPerPixel: 2000 },
      fit(_, { onArrival }) {
        zoomTo(editor, 400);
        onArrival();
      },
    });
    editor.apply(
      battalion().map((graphic) => ({ type: 'add', graphic })),
      { origin: 'load' },
    );
    return editor;
  }

  it('shows its direct members until the map zooms out', async () => {
    const editor = editorOnSmallMap();
    await editor.run('zoom-to-formation', { id: 'Bn' });
    assert.equal(pictureOf(editor.state.shown), 'A+2 B+2 Bn C+2');
    assertApart({ graphics: [...editor.state.shown.graphics] }, 400);
    zoomTo(editor, 500);
    assert.equal(pictureOf(editor.state.shown), 'Bn+9');
  });

  for (const options of [{}, { rollUp: 'battalion' }, { formations: { Bn: { open: false } } }])
    for (const id of ['A', 'A1'])
      it(`opens all that is above ${id}, with ${JSON.stringify(options)}`, async () => {
        const editor = editorOnSmallMap();
        editor.run('set-view-options', options);
        await editor.run('zoom-to-formation', { id });
        assert.equal(pictureOf(editor.state.shown), 'A A1 A2 B+2 Bn C+2');
      });
});

it('the labels on the right of a rolled-up symbol keep their distance from its stack', () => {
  const labels = { uniqueDesignation: '1', higherFormation: 'I Corps' };
  const placesAt = (count) =>
    Object.fromEntries(
      placeLabels(symbolDrawing('SFGPUCI----I---', labels, '2525', count), labels).map(({ text, place }) => [
        text,
        place.x,
      ]),
    );
  assert.deepEqual(placesAt(3), { 1: placesAt(0)[1], 'I Corps': placesAt(0)['I Corps'] + 18 });
});
