import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createEditor } from '../../src/core.js';
import { commandLinesOf } from '../../src/map/formations/command-lines.js';
import { smallBrigade } from '../support/small-brigade.js';

function linesFor(selection, options, changes = []) {
  const editor = createEditor();
  editor.apply([...smallBrigade().map((graphic) => ({ type: 'add', graphic })), ...changes]);
  editor.run('set-view-options', options);
  editor.set({ selection: new Set(selection) });
  return commandLinesOf(editor, ({ geometry }) => geometry.coordinates);
}

const namesOf = (lines) =>
  lines.map(({ parent, member, dash }) => `${parent.id} ${member.id} ${dash}`).sort();
const update = (id, fields) => ({ type: 'update', id, fields });

it('lines of command show each relationship once', () => {
  const changes = [
    update('West1', { relationship: 'opcon' }),
    update('West2', { relationship: 'direct-support' }),
  ];
  assert.deepEqual(namesOf(linesFor(['West', 'West1'], {}, changes)), [
    'Bde West solid',
    'West West1 dashed',
    'West West2 dotted',
    'West West3 solid',
  ]);
});

it('lines of command lead to no unit that is rolled up or hidden', () => {
  assert.deepEqual(namesOf(linesFor(['West', 'East1'], { rollUp: 'battalion' })), ['Bde West solid']);
  assert.deepEqual(namesOf(linesFor(['Bde'], { formations: { East: { hidden: true } } })), [
    'Bde West solid',
  ]);
});

it('lines of command meet a parent without a position in the middle of its members', () => {
  const [{ parent }] = linesFor(['West1'], {}, [update('West', { geometry: null })]);
  assert.deepEqual(
    [parent.hasSymbol, parent.pixel.map((value) => +value.toFixed(6))],
    [false, [9.86, 49.988]],
  );
});
