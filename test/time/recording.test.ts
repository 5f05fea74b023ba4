import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'node:test';
import { shownOverlay } from '../../src/core.js';
import { patched } from '../../src/model/change.js';
import { plan, point, unit } from './support.js';

const longitude = (graphic) => graphic.geometry.coordinates[0];

describe('recording in time', () => {
  it('lets a unit leave at the step before the one in which it is moved', () => {
    const { at, edit, now, stored } = plan([unit('a', [0, 0])]);
    at('PT3H');
    edit('a', { geometry: point(2, 0) });
    expect(stored('a').geometry).to.eql(point(0, 0));
    at('PT2H');
    expect(now('a').geometry).to.eql(point(0, 0));
    at('PT2H30M');
    expect(longitude(now('a'))).to.be.closeTo(1, 1e-9);
  });

  it('renames for all time, and records a strength from the present on', () => {
    const { at, edit, now } = plan([unit('a', [0, 0], { labels: { quantity: '9' } })]);
    at('PT2H');
    edit('a', { labels: { uniqueDesignation: 'B', quantity: '7' } });
    expect(now('a').labels).to.eql({ uniqueDesignation: 'B', quantity: '7' });
    at('PT1H');
    expect(now('a').labels).to.eql({ uniqueDesignation: 'B', quantity: '9' });
  });

  it('makes a graphic appear and disappear, and removes one that would never be there', () => {
    const { editor, at, now, stored } = plan();
    at('PT1H');
    editor.commit(['a', 'b'].map((id) => ({ type: 'add', graphic: unit(id, [0, 0]) })));
    editor.commit([{ type: 'remove', id: 'b' }]);
    at('PT3H');
    editor.commit([{ type: 'remove', id: 'a' }]);
    const isThere = (time) => at(time) && now('a') !== undefined;
    expect([null, 'PT1H', 'PT2H', 'PT3H'].map(isThere)).to.eql([false, true, true, false]);
    expect(stored('b')).to.equal(undefined);
  });

  it('keeps an edit in the course in which it is made', () => {
    const { at, edit, now, addCourse } = plan([unit('a', [0, 0])]);
    addCourse('left');
    at('PT1H', 'left');
    edit('a', { geometry: point(1, 0) });
    expect(longitude(now('a'))).to.equal(1);
    at('PT1H');
    expect(longitude(now('a'))).to.equal(0);
  });

  it('cuts a cycle that states make, for as long as it lasts', () => {
    const { editor, at, edit, now } = plan([unit('a', [0, 0]), unit('b', [1, 0])]);
    at('PT2H');
    edit('a', { parent: 'b' });
    at(null);
    edit('b', { parent: 'a' });
    at('PT2H');
    expect([now('a').parent, now('b').parent]).to.eql([undefined, 'a']);
    expect(editor.state.present.hierarchy.tops().map(({ id }) => id)).to.eql(['a']);
  });

  it('shows after any edits what would be shown afresh, and tells of every change', () => {
    const id = fc.constantFrom('a', 'b', 'c', 'd');
    const action = fc.record({
      type: fc.constantFrom('look', 'look', 'move', 'move', 'link', 'toggle', 'undo', 'redo'),
      id,
      other: id,
      minutes: fc.constantFrom(0, 30, 60, 90, 120, 180),
      course: fc.constantFrom(null, 'left'),
    });
    const byId = (graphics) => Object.fromEntries(Array.from(graphics, (one) => [one.id, one]));
    const property = fc.property(fc.array(action, { maxLength: 30, size: 'max' }), (actions) => {
      const { editor, at, edit, now, stored, addCourse } = plan(
        ['a', 'b', 'c'].map((id, x) => unit(id, [x, 0])),
      );
      const { state } = editor;
      addCourse('left');
      const told = byId(state.shown.graphics);
      state.shown.subscribe((changes) => {
        for (const change of changes)
          if (change.type === 'add') told[change.graphic.id] = change.graphic;
          else if (change.type === 'remove') delete told[change.id];
          else told[change.id] = patched(told[change.id], change.fields);
      });
      actions.forEach(({ type, id, other, minutes, course }, index) => {
        if (type === 'look') at(`PT${minutes}M`, course);
        else if (type === 'undo' || type === 'redo') editor.run(type);
        else if (!stored(id)) editor.commit([{ type: 'add', graphic: unit(id, [5, 5]) }]);
        else if (now(id) && type === 'toggle') editor.commit([{ type: 'remove', id }]);
        else if (now(id) && type === 'link') editor.run('set-parent', { ids: [id], parent: other });
        else if (now(id)) {
          edit(id, { geometry: point(index, 1) });
          expect(now(id).geometry).to.eql(point(index, 1));
        }
        expect(byId(state.shown.graphics)).to.eql(byId(shownOverlay(state, state.viewOptions).graphics));
        expect(told).to.eql(byId(state.shown.graphics));
        for (const { id, parent } of state.present.graphics)
          if (parent) expect(state.present.hierarchy.memberIdsOf(parent)).to.include(id);
      });
    });
    fc.assert(property, { seed: 21, numRuns: 200 });
  });
});
