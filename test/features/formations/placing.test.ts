import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { shownOverlay } from '../../../src/core.js';
import { geodesicBetween } from '../../../src/crs/geodesy.js';
import { english } from '../../../src/elements/phrases/en/index.js';
import { disabledReason } from '../../../src/elements/reasons/disabled-reason.js';
import { formationOf } from '../../../src/model/hierarchy.js';
import { at, brigade, BRIGADE, codesOf, deskWith, moveToLayer, treeOf, unit } from './support.js';

const positionOf = ({ state }, id) => state.graphics.get(id).geometry?.coordinates;
const metres = (a, b) => geodesicBetween(a.geometry.coordinates, b.geometry.coordinates).metres;
const nearest = (units, others) =>
  Math.min(
    ...units.flatMap((one) => others.filter((other) => other !== one).map((other) => metres(one, other))),
  );

/** A brigade whose formations have from one to five members. */
function uneven(id = 'x', parent = undefined, level = 0, count = 5) {
  const members = Array.from({ length: level < 3 ? count : 0 }, (_, index) =>
    uneven(`${id}${index}`, id, level + 1, 1 + ((index + level) % 4)),
  );
  return [unit(id, parent, 'HFED'[level]), ...members.flat()];
}

describe('place-formation with a position', () => {
  test('puts a lone unit exactly there, in one step', async () => {
    const desk = brigade().tool('navigate');
    await desk.editor.run('place-formation', { id: 'A', position: [10.123, 50.456] });
    assert.deepEqual([positionOf(desk, 'A'), [...desk.state.selection]], [[10.123, 50.456], ['A']]);
    assert.equal(positionOf(desk.run('undo'), 'A'), undefined);
  });

  for (const position of [
    [10, 50],
    [179.999, -20],
    [30, 89.99],
  ])
    test(`keeps each formation together and apart from the others at ${position}`, async () => {
      const desk = deskWith(uneven());
      await desk.editor.run('place-formation', { id: 'x', position });
      const { state, graphics } = desk;
      assert.deepEqual(positionOf(desk, 'x'), position);
      assert.ok(graphics.every(({ geometry }) => Math.abs(geometry.coordinates[0]) <= 180));
      for (const top of graphics.slice(1)) {
        const own = formationOf(state.present, top);
        const gap = nearest(
          own,
          graphics.filter((other) => !own.includes(other)),
        );
        assert.ok(gap > 0.999 * [2000, 800, 300][top.id.length - 2], `${top.id}: ${gap} m`);
      }
      assert.ok(graphics.every((other) => metres(graphics[0], other) < 15_000));
    });

  test('gives a formation that roll-up opens level by level', async () => {
    const desk = deskWith(uneven());
    await desk.editor.run('place-formation', { id: 'x', position: [10, 50] });
    const deepest = Array.from({ length: 20 }, (_, step) => {
      const { graphics } = shownOverlay(desk.overlay, { metresPerPixel: 600 / Math.SQRT2 ** step });
      return Math.max(...graphics.map(({ id }) => id.length));
    });
    assert.deepEqual([...new Set(deepest)], [1, 2, 3, 4]);
  });

  test('gives a rolled-up formation’s own unit a position without moving its members', async () => {
    const desk = brigade({ D: at(12, 50) }).run('set-view-options', { rollUp: 'battalion' });
    await desk.editor.run('place-formation', { id: '2', position: [10, 50] });
    assert.deepEqual(
      [positionOf(desk, '2'), positionOf(desk, 'D')],
      [
        [10, 50],
        [12, 50],
      ],
    );
    await desk.editor.run('unplace');
    assert.ok(desk.graphics.every(({ geometry }) => geometry === null));
  });

  test('leaves placed members where they are, and puts their own members beside them', async () => {
    const desk = brigade({ 1: at(11, 50), A: at(11, 50.0072), D: at(12, 50) });
    await desk.editor.run('place-formation', { id: 'bde', position: [10, 50] });
    const get = (id) => desk.state.graphics.get(id);
    assert.deepEqual(
      ['bde', '1', 'D'].map((id) => positionOf(desk, id)),
      [
        [10, 50],
        [11, 50],
        [12, 50],
      ],
    );
    for (const [id, near] of ['B1', 'C1', '2D']) assert.ok(metres(get(id), get(near)) < 2000, id);
    assert.ok(nearest(desk.graphics, desk.graphics) > 300);
    assert.deepEqual(desk.state.notice.summary.params, { count: 4, stayed: 3 });
    await desk.editor.run('place-formation', { id: 'bde', position: [10, 50] });
    assert.deepEqual(codesOf(desk), ['already-placed']);
  });

  test('passes over a locked member, and says so', async () => {
    const desk = moveToLayer(brigade(), ['D'], { locked: true });
    await desk.editor.run('place-formation', { id: '2', position: [10, 50] });
    assert.deepEqual([positionOf(desk, 'D'), desk.state.notice.summary.code], [undefined, 'passed-over']);
    await desk.editor.run('place-formation', { id: 'D', position: [10, 50] });
    assert.deepEqual(codesOf(desk), ['layer-locked']);
  });
});

describe('place-formation as a tool', () => {
  const toolIds = ({ editor }) => editor.extensions('tool').map(({ id }) => id);

  test('shows what a click then places, and goes back to the tool before', async () => {
    const desk = brigade().tool('navigate');
    const tools = toolIds(desk);
    await desk.editor.run('place-formation', { id: '2' });
    await desk.editor.run('place-formation', { id: '1' });
    assert.equal(desk.state.hint.code, 'hint-place-formation');
    const previewed = [...desk.move(30, 40).editor.preview.graphics.values()].map(
      ({ geometry }) => geometry.coordinates,
    );
    desk.click(30, 40);
    assert.deepEqual(
      previewed,
      [...'1ABC'].map((id) => positionOf(desk, id)),
    );
    assert.deepEqual(
      [desk.state.tool, desk.editor.preview.graphics.size, toolIds(desk)],
      ['navigate', 0, tools],
    );
  });

  test('snaps', async () => {
    const desk = deskWith([unit('a', undefined)], { snapping: true });
    desk.addLine([
      [100, 100],
      [200, 100],
    ]);
    await desk.editor.run('place-formation', { id: 'a' });
    assert.deepEqual(desk.pixelOf(positionOf(desk.click(102, 103), 'a')), [100, 100]);
  });

  test('ends with Escape, with another tool, and when its unit goes', async () => {
    const endings = [
      ['edit', (desk) => desk.key('Escape')],
      ['line', (desk) => desk.tool('line')],
      ['edit', (desk) => desk.editor.apply([{ type: 'remove', id: '1' }], { origin: 'remote' })],
      ['navigate', (desk) => desk.editor.set({ readonly: true })],
    ] as const;
    for (const [tool, end] of endings) {
      const desk = brigade();
      await desk.editor.run('place-formation', { id: '1' });
      end(desk.move(5, 5));
      assert.deepEqual([desk.state.tool, desk.editor.preview.graphics.size, desk.errors], [tool, 0, []]);
      assert.ok(!toolIds(desk).includes('place-formation'));
    }
  });
});

describe('an unplaced unit', () => {
  test('keeps its place in the tree, and loses its leader', async () => {
    const desk = brigade({ A: { ...at(10, 50), parameters: { leader: [1, 1] } } });
    await desk.editor.run('unplace', { ids: ['A'] });
    const { geometry, parameters } = desk.state.graphics.get('A');
    assert.deepEqual([geometry, parameters, treeOf(desk)], [null, undefined, BRIGADE]);
  });

  test('takes a symbol, labels and a style', () => {
    const desk = brigade().select('A').run('set-affiliation', { affiliation: 'hostile' });
    desk.run('set-label', { field: 'type', text: 'BMP' }).run('set-style', { style: { fill: 'red' } });
    const { sidc, labels, style } = desk.state.graphics.get('A');
    assert.deepEqual([sidc, labels.type, style], ['SHGPUCI----E---', 'BMP', { fill: 'red' }]);
    assert.deepEqual([desk.feedback, desk.state.hint.code], [[], 'hint-edit']);
  });

  test('is the reason that is given for what needs a position', () => {
    const { editor } = brigade().select('A');
    for (const id of [
      'move-to',
      'rotate',
      'scale',
      'zoom-to-selection',
      'set-range-rings',
      'stack',
      'unplace',
    ])
      assert.equal(disabledReason({ editor, phrases: english }, id), english.reasons.notPlaced, id);
    assert.equal(editor.can('nudge'), false);
  });
});
