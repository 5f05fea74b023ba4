import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { readOverlay } from '../../src/formats/index.js';
import { editorWith, named, placesOf, treeOf } from './trees.js';

const sheet = (...rows) => rows.join('\n');
const whole = (text, options = {}) => readOverlay(text, { timeline: true, ...options });
/** As the dialog proposes it. */
const update = (editor, file) =>
  editor.run('import', { file, name: 'units.csv', mode: 'update', edited: 'keep' });

describe('links that cannot be made', () => {
  const cycle = ['Union,Corps,Brigade', 'Corps,Union,Corps'];

  test('a cycle is cut at the higher echelon, in either order', async () => {
    for (const rows of [cycle, cycle.toReversed()])
      assert.equal(treeOf((await whole(sheet('Name,Parent,Size', ...rows))).overlay), 'Corps(Union)');
  });

  test('a misspelt parent gets a suggestion, but another number or letter does not', async () => {
    const parents = ['2nd Brigde', '2nd Brigaed', '2nd Brigate', '3nd Brigade', 'B Coy'];
    const rows = parents.map((parent, index) => `U${index},${parent}`);
    const { problems } = await whole(sheet('Name,Parent', '2nd Brigade,', 'A Coy,', ...rows));
    assert.deepEqual(
      problems.map(({ params }) => params.nearest),
      ['2nd Brigade', '2nd Brigade', '2nd Brigade', undefined, undefined],
    );
    assert.match(problems[0].message, /Is “2nd Brigade” meant\?$/);
  });

  test('an update makes the link of an unchanged row once other rows allow it, and keeps its edits', async () => {
    const editor = await editorWith(sheet('Name,Parent', 'One,Two', 'Two,', 'Lost,Three'));
    const { id } = named(editor.state, 'Lost');
    editor.apply([{ type: 'update', id, fields: { labels: { uniqueDesignation: 'Found' } } }]);
    await update(editor, sheet('Name,Parent', 'One,Two', 'Two,', 'Lost,Three', 'Three,Two'));
    assert.equal(treeOf(editor.state), 'Two(One, Three(Found))');
  });

  test('an update mends a cycle by an emptied cell, wherever it was cut, and nothing of the cell stays', async () => {
    for (const header of ['Name,Parent', 'Name,Reports to'])
      for (const rows of [
        ['One,Two', 'Two,One'],
        ['Two,One', 'One,Two'],
      ]) {
        const editor = await editorWith(sheet(header, ...rows));
        await update(editor, sheet(header, 'One,Two', 'Two,'));
        assert.equal(treeOf(editor.state), 'Two(One)');
        const { labels, properties } = named(editor.state, 'Two');
        assert.deepEqual([labels, properties], [{ uniqueDesignation: 'Two' }, undefined]);
      }
  });

  test('an empty parent cell leaves the link in a list of changes, and in a sheet of one formation', async () => {
    const editor = await editorWith(sheet('Name,Parent', 'Bde,', '1 Bn,Bde', '2 Bn,Bde', 'A,1 Bn'));
    await update(editor, sheet('Name,Parent', 'Bde,', '1 Bn,', '2 Bn,', 'A,2 Bn'));
    await update(editor, sheet('Name,Parent', '2 Bn,', 'A,2 Bn'));
    assert.equal(treeOf(editor.state), 'Bde(1 Bn, 2 Bn(A))');
  });
});

test('a formation whose name has a word that is not known is still a unit of its echelon', async () => {
  const { overlay } = await whole(
    sheet(
      'Division,Brigade,Battalion,Type',
      '3rd Canadian Division,231 Malta Brigade,1 Dorset,Infantry',
      ',Iron,,',
    ),
  );
  assert.deepEqual(
    overlay.graphics.map(({ sidc }) => sidc),
    ['SUGPU------I---', 'SUGPU------H---', 'SUGPUCI----F---', 'SUGPU------H---'],
  );
});
