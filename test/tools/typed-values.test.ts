import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { metresBetween } from '../../src/model/measure.js';
import { gestures, prepared, scene } from './gestures.js';

const good = { metres: 1234.5, bearing: 77.25, degrees: -20, number: 1.5, text: 'Ford' };
const bad = {
  metres: [0, -5, 50_000_000],
  bearing: [1600, 5600],
  degrees: [1600],
  number: [0, 1e6],
  text: [],
};

/** The ways in which a tool comes to show boxes. */
const openings = {
  'a click': (desk) => desk.click(300, 300).move(380, 340),
  'two clicks': (desk) => desk.click(300, 300).click(400, 280).move(380, 380),
  A: (desk) => desk.key('A'),
  F: (desk) => desk.key('F'),
};

const endings = {
  'Enter in the box': (desk) => desk.run('submit-tool-fields'),
  'Enter on the map': (desk) => desk.key('Enter'),
  'a click on the map': (desk) => desk.click(...desk.lastPixel),
  Finish: (desk) => desk.run('finish-sketch'),
  'a change of tool': (desk) => desk.tool('navigate'),
};

function opened(gesture, opening) {
  const desk = prepared(scene(), gesture);
  desk.lastPixel = opening === 'two clicks' ? [380, 380] : [380, 340];
  return openings[opening](desk);
}

/** Every field of every tool, found by trying each opening. */
const fields = [...new Map(gestures.map((gesture) => [gesture.tool, { ...gesture, on: 'area' }])).values()]
  .filter(({ tool }) => tool !== 'stretch')
  .flatMap((gesture) =>
    Object.keys(openings).flatMap((opening) =>
      (opened(gesture, opening).editor.toolState.form?.fields ?? []).map((field) => ({
        gesture,
        opening,
        field,
      })),
    ),
  );

const withoutIds = (desk) => desk.graphics.map(({ id, ...graphic }) => graphic);

it('the search for fields finds each sort of them', () => {
  assert.deepEqual(new Set(fields.map(({ field }) => field.unit)), new Set(Object.keys(good)));
});

for (const { gesture, opening, field } of fields) {
  const type = (desk, value, refusal = undefined) =>
    desk.run('set-tool-field', { field: field.id, value, refusal });
  const typed = (value) => type(opened(gesture, opening), value);

  describe(`${gesture.tool}, after ${opening}: ${field.id}`, () => {
    it('gives the same result however the typing ends', () => {
      const results = Object.entries(endings).map(([name, end]) => {
        const desk = end(typed(good[field.unit]));
        // Enter and a click only add a vertex to a sketch that can take more.
        if (desk.editor.toolState.undo && !/Finish|tool/.test(name)) desk.run('finish-sketch');
        return [withoutIds(desk), desk.errors.map(({ code }) => code)];
      });
      for (const result of results) assert.deepEqual(result, results[0]);
    });

    it('refuses a bad value however the typing ends, and changes nothing', () => {
      for (const [value, reason] of [
        ...bad[field.unit].map((number) => [number]),
        ['1,500', 'Which comma?'],
      ]) {
        for (const [name, end] of Object.entries(endings)) {
          const desk = opened(gesture, opening);
          const before = desk.overlay;
          end(type(type(desk, good[field.unit]), value, reason).move(...desk.lastPixel));
          assert.deepEqual([desk.overlay, desk.editor.history.canUndo], [before, false], `${value}, ${name}`);
          assert.equal(desk.errors.length, 1, `${value}, ${name}`);
          assert.match(desk.errors[0].message, reason ? /“1,500” was not used. Which comma/ : /from .+ to /);
        }
      }
    });

    it('takes a corrected value', () => {
      const corrected = type(type(opened(gesture, opening), '?', 'No.'), good[field.unit]);
      assert.deepEqual(
        withoutIds(corrected.run('finish-sketch')),
        withoutIds(typed(good[field.unit]).run('finish-sketch')),
      );
    });
  });
}

describe('typed values', () => {
  const start = (tool) => scene().tool(tool).click(300, 300).move(380, 340);
  const type = (desk, field, value) => desk.run('set-tool-field', { field, value });

  it('are used exactly by Finish', () => {
    assert.equal(
      type(start('circle'), 'radius', 1234.5).run('finish-sketch').graphics.at(-1).parameters.radius,
      1234.5,
    );
    const line = type(type(start('line'), 'length', 2500), 'bearing', 90)
      .run('finish-sketch')
      .graphics.at(-1);
    assert.equal(metresBetween(...line.geometry.coordinates).toFixed(4), '2500.0000');
  });

  it('stay refused while another box is typed in, and are forgotten with their vertex', () => {
    const desk = type(type(start('line').click(400, 400).move(450, 400), 'length', 0), 'bearing', 90);
    assert.equal(desk.run('submit-tool-fields').errors.length, 1);
    desk.key('Backspace').click(500, 300).key('Enter');
    assert.deepEqual([desk.errors.length, desk.graphics.at(-1).geometry.coordinates.length], [1, 2]);
  });

  it('mention mils when an angle is too large', () => {
    assert.match(type(start('line'), 'bearing', 1600).key('Enter').errors[0].message, /360°.*mils/);
  });

  it('get digits and Backspace once Rotate or Scale has asked for them', () => {
    for (const [tool, key, field] of [
      ['rotate', 'A', 'angle'],
      ['scale', 'F', 'factor'],
      ['rotate', '3', 'angle'],
    ]) {
      const desk = prepared(scene(), { tool, on: 'area' }).key(key).key('3');
      assert.deepEqual(desk.editor.toolState.form.ask, { field, text: '3' });
      assert.ok(desk.key('Backspace').key('Delete').state.graphics.get('area'));
    }
  });
});

describe('revert-group', () => {
  const label = (desk, text, group) => desk.run('set-label', { field: 'uniqueDesignation', text, group });

  it('takes back what was typed, and leaves undo and redo as they were', () => {
    const desk = label(label(scene().select('unit'), 'A', 'first'), 'B', 'second').run('undo');
    const before = desk.overlay;
    label(label(desk, 'C', 'third'), 'CD', 'third').run('revert-group', { group: 'third' });
    assert.deepEqual(desk.overlay, before);
    assert.equal(desk.run('redo').state.graphics.get('unit').labels.uniqueDesignation, 'B');
    assert.equal(desk.run('undo').run('undo').editor.can('undo'), false);
  });

  it("takes back neither another step, nor someone else's change", () => {
    const desk = label(label(scene().select('unit'), 'A', 'first'), 'B', 'second');
    const name = () => desk.state.graphics.get('unit').labels.uniqueDesignation;
    desk.run('revert-group', { group: 'first' });
    assert.equal(name(), 'B');
    desk.run('nudge', { right: 9, down: 0 });
    const { geometry } = desk.state.graphics.get('unit');
    label(desk, 'C', 'third');
    const fields = { labels: { uniqueDesignation: 'Theirs' } };
    desk.editor.apply([{ type: 'update', id: 'unit', fields }], { origin: 'remote' });
    desk.run('revert-group', { group: 'third' });
    assert.deepEqual([name(), desk.state.graphics.get('unit').geometry], ['Theirs', geometry]);
  });
});
