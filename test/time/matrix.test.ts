import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import fc from 'fast-check';
import { supplyPageServices } from '../../src/editor/page.js';
import { readBlock, writeBlock } from '../../src/elements/matrix/block-text.js';
import { recordedText } from '../../src/elements/matrix/cells.js';
import { UnitRows } from '../../src/elements/matrix/unit-rows.js';
import { english } from '../../src/elements/phrases/en/index.js';
import { courseEdits } from '../../src/features/time/course-commands.js';
import { matrixColumns } from '../../src/features/time/courses/matrix.js';
import { plan, point, unit } from './support.js';

const named = (id, fields = {}) => unit(id, [0, 0], { properties: { name: id }, ...fields });

function brigade() {
  const desk = plan([
    named('Enemy', { sidc: 'SHGPUCI--------' }),
    named('Bde'),
    named('North', { parent: 'Bde' }),
    named('South', { parent: 'Bde' }),
    named('A', { parent: 'North' }),
  ]);
  const setStates = (id, states) => desk.editor.apply([{ type: 'update', id, fields: { states } }]);
  return { ...desk, setStates };
}

async function sheetOf(editor, args = {}) {
  let file;
  const withdraw = supplyPageServices(editor, { download: (bytes, name) => (file = { bytes, name }) });
  await editor.run('export-matrix', args);
  withdraw();
  return file && { name: file.name, lines: new TextDecoder().decode(file.bytes).trim().split('\r\n') };
}

describe('the synchronisation matrix', () => {
  before(() => courseEdits.load());

  it('lists units by side and formation, whenever they are there, and leaves out hidden ones', () => {
    const { editor, setStates, at } = brigade();
    const rows = new UnitRows(editor.state);
    const listed = () => (
      rows.refresh(),
      rows.listed.map(({ unit, superiors }) => ' '.repeat(superiors.length) + unit.id)
    );
    setStates('A', { s: { time: 'PT2H', present: true, parent: 'South' } });
    at('PT3H');
    assert.deepEqual(listed(), ['Bde', ' North', '  A', ' South', 'Enemy']);
    rows.search = 'nort';
    assert.deepEqual(listed(), [' North', '  A']);
    rows.search = '';
    editor.run('set-view-options', { formations: { North: { hidden: true } } });
    assert.deepEqual(listed(), ['Bde', ' South', 'Enemy']);
  });

  it('does not list its rows again for a task, a move or another time', () => {
    const { editor, at, edit } = brigade();
    const rows = new UnitRows(editor.state);
    editor.subscribe((update) => update.type === 'change' && rows.overlayChanged(update.changes));
    rows.refresh();
    const { listed } = rows;
    at('PT1H');
    edit('A', { geometry: point(1, 1) });
    editor.run('set-task', { ids: ['A'], step: 'two', task: 'Hold' });
    rows.refresh();
    assert.equal(rows.listed, listed);
    edit('A', { properties: { name: 'Alpha' } });
    rows.refresh();
    assert.equal(rows.listed[2].unit.properties.name, 'Alpha');
  });

  it('says what is recorded in each step, and shares a long move among them', () => {
    const { editor, setStates } = brigade();
    setStates('A', {
      move: {
        time: 'PT2H',
        departs: 'PT0S',
        geometry: point(0.2, 0),
        parent: 'South',
        relationship: 'attached',
      },
      end: { time: 'PT3H', present: false },
    });
    setStates('Enemy', { s: { time: 'PT2H', present: true } });
    const hints = (id) =>
      matrixColumns(editor.state.settings, undefined).map((column) =>
        recordedText({ editor, phrases: english }, id, column),
      );
    assert.deepEqual(hints('A'), ['moves 11.1 km', 'moves 11.1 km · attached to South', 'disappears']);
    assert.deepEqual(hints('Enemy'), ['not there', 'appears', '']);
  });

  it('says when a unit’s strength changes, and not when a state repeats it', () => {
    const { editor, setStates } = brigade();
    const resources = { tanks: { name: 'Tanks', kind: 'equipment', onHand: 9 } };
    setStates('A', { loss: { time: 'PT2H', resources }, same: { time: 'PT3H', resources } });
    const hints = matrixColumns(editor.state.settings, undefined).map((column) =>
      recordedText({ editor, phrases: english }, 'A', column),
    );
    assert.deepEqual(hints, ['', 'strength changes', '']);
  });

  it('heads a column with the date too, once H-hour has one', async () => {
    const { editor } = brigade();
    await editor.run('set-time-settings', { hHour: '2027-03-14T05:30:00Z' });
    assert.match((await sheetOf(editor)).lines[0], /,two \(H\+2 · 14 Mar 2027 07:30\),/);
  });

  it('reads a block as Excel copies it, and reads back what it writes', () => {
    assert.deepEqual(readBlock('"Hold" the line\t"two\n""lines"""\r\n\t"FOX"\r\n'), [
      ['"Hold" the line', 'two\n"lines"'],
      ['', '"FOX"'],
    ]);
    assert.equal(writeBlock([['=1+1']]), "'=1+1");
    const cell = fc.string({ unit: fc.constantFrom(...'a"\'=\t\n '), maxLength: 5 });
    const readsBack = fc.property(fc.array(fc.tuple(cell, cell), { minLength: 1 }), (rows) =>
      assert.deepEqual(readBlock(writeBlock(rows)), rows),
    );
    fc.assert(readsBack, { seed: 21 });
  });

  it('exports a course as a sheet, with one column for steps at one time, and no formula', async () => {
    const { editor } = brigade();
    await editor.run('add-step', { id: 'also', name: '=also', time: 'PT2H' });
    editor.run('set-task', { ids: ['A', 'North'], step: 'one', task: 'Hold' });
    editor.run('add-course', { name: 'Left' });
    editor.run('set-task', { ids: ['North'], step: 'one', task: '' });
    editor.run('set-task', { ids: ['A'], step: 'also', task: '=SUM(1)\nthen, rest' });
    const { name, lines } = await sheetOf(editor);
    assert.equal(name, 'overlay Left matrix.csv');
    assert.equal(lines[0], 'Side,Formation,Unit,one (H+1),two / =also (H+2),three (H+3),SIDC');
    assert.deepEqual(lines.slice(2, 4), [
      'Friendly,Bde,North,,,,SFGPUCI--------',
      `Friendly,Bde > North,A,Hold,"'=SUM(1)\nthen, rest",,SFGPUCI--------`,
    ]);
  });

  it('gives students a sheet without the enemy and later steps, and none of a course that is left out', async () => {
    const { editor } = brigade();
    editor.run('set-task', { ids: ['Enemy', 'A'], step: 'one', task: 'Hold' });
    editor.run('set-task', { ids: ['A'], step: 'two', task: 'Secret' });
    await editor.run('set-handover', { sides: { hostile: false }, until: 'PT1H' });
    const { name, lines } = await sheetOf(editor);
    assert.match(name, /^partial-/);
    assert.match(lines.join(), /A,Hold/);
    assert.doesNotMatch(lines.join(), /Enemy|Secret|two|three/);
    editor.run('add-course');
    assert.equal(await sheetOf(editor, { courses: [] }), undefined);
    assert.equal(editor.state.notice.summary.code, 'matrix-course-left-out');
  });
});
