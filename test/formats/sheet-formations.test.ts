import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { readOverlay } from '../../src/formats/index.js';
import { formationOf } from '../../src/model/hierarchy.js';
import { totalsOf } from '../../src/model/resources.js';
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

describe('the parent column', () => {
  test('is known by its usual headers', async () => {
    const headers =
      'Unterstellt,Unterstellung,untersteht,Gehört zu,Reports to,Superior,Part of,Rattaché à,Dépend de';
    for (const header of headers.split(',')) {
      const { overlay, problems } = await whole(sheet(`Name,${header}`, '1 Bn,', 'A Coy,1 Bn'));
      assert.deepEqual([treeOf(overlay), problems], ['1 Bn(A Coy)', []], header);
    }
  });

  test('is asked about if an unknown header stands over the names of other rows', async () => {
    const text = sheet(
      'Name,Copy,Boss,Men,SIDC,Lat,Lon',
      '1 Bn,1 Bn,,,SFGPU------F---,1,1',
      'A Coy,A Coy,1 Bn,90,SFGPU------E---,,',
    );
    const asked = await whole(text);
    assert.deepEqual(placesOf(asked.problems), ['possible-parents', 'no-position 3']);
    const { overlay, problems } = await whole(text, {
      answers: { [asked.decisions.questions[0].id]: 'parent' },
    });
    assert.deepEqual([treeOf(overlay), problems], ['1 Bn(A Coy)', []]);
    assert.equal(totalsOf(overlay.graphics)[0].authorized, 90);
    assert.deepEqual((await readOverlay(text)).decisions.questions, []);
  });
});

describe('rows without a side', () => {
  const sidesOf = ({ graphics }) => [...graphics].map(({ sidc }) => sidc[1]).join('');
  const friend = { answers: { 'missing-side': 'friend' } };

  test('are one question, whose answer reaches unplaced units and formations without a row', async () => {
    const text = sheet('Brigade,Battalion,Type,Lat,Lon', 'Iron,1,Infantry,1,1', ',2,Armour,2,2', ',3,,,');
    const { decisions, problems } = await whole(text);
    assert.deepEqual(
      decisions.questions.map(({ id, isAssumed }) => [id, isAssumed]),
      [['missing-side', true]],
    );
    assert.deepEqual(
      problems.map(({ params }) => params.question),
      ['missing-side', 'missing-side'],
    );
    const answered = await whole(text, friend);
    assert.deepEqual([sidesOf(answered.overlay), answered.problems], ['FFFF', []]);
  });

  test('take their superior’s first, and a cell that says “unknown” stands', async () => {
    const text = sheet('Name,Parent,Side', 'Top,,Red', 'Member,Top,', 'Who,,Unknown', 'Ours,,');
    assert.equal(sidesOf((await whole(text, friend)).overlay), 'HHUF');
  });

  test('keep the answer in the next version', async () => {
    const rows = ['Name,Type,Lat,Lon', 'A,Infantry,1,1'];
    const editor = await editorWith(sheet(...rows));
    await editor.run('import', { file: sheet(...rows), name: 'units.csv', mode: 'update', ...friend });
    await update(editor, sheet(...rows, 'B,Infantry,1,1.1'));
    assert.equal(sidesOf(editor.state), 'FF');
  });
});

describe('personnel', () => {
  const amounts = (units) =>
    totalsOf(units)
      .map(({ onHand, authorized }) => `${onHand}/${authorized}`)
      .join();
  const ownOf = ({ graphics }) => [...graphics].map((unit) => amounts([unit]));

  test('comes from the usual headers, in a tree that is read whole', async () => {
    for (const [headers, cells, expected] of [
      ...['Strength', 'Men', 'Stärke', 'Personnel', 'Effectif'].map((one) => [one, '1.250', '1250/1250']),
      ...[
        'Authorised;On hand',
        'Soll;Ist',
        'Sollstärke;Stärke (Ist)',
        'Effectif théorique;Effectif réalisé',
        'Authorized;Strength',
      ].map((two) => [two, '120;98', '98/120']),
      ['Strength (%)', '85', ''],
      ['Strength', 'high', ''],
      ['Equipment;On hand', 'T-72;10', ''],
    ]) {
      const text = sheet(`Name;Parent;${headers}`, `A;;${cells}`);
      assert.equal(amounts((await whole(text)).overlay.graphics), expected, headers);
      assert.equal(amounts((await readOverlay(text)).overlay.graphics), '');
    }
  });

  test('can be given to any column, and a cell that is no number is reported', async () => {
    const { overlay, problems } = await whole(sheet('Name,Parent,Heads', 'A,,12', 'B,,1.5', 'C,,?'), {
      columns: { Heads: 'personnel' },
    });
    assert.deepEqual([ownOf(overlay), placesOf(problems)], [['12/12', '', ''], ['unread-personnel 3']]);
  });

  test('counts nobody twice where a formation’s figure is its total', async () => {
    const text = sheet(
      'Name,Parent,Men',
      'Div,,5000',
      'Bde,Div,1000',
      'Rgt,Bde,',
      '1 Bn,Rgt,600',
      '2 Bn,Rgt,500',
    );
    const { overlay, problems, decisions } = await whole(text);
    assert.deepEqual(ownOf(overlay), ['3900/3900', '0/0', '', '600/600', '500/500']);
    assert.deepEqual(placesOf(problems), ['assumed-strength', 'members-exceed-strength 3']);
    assert.deepEqual(decisions.questions[0].choices, [
      { value: 'totals', result: '5000' },
      { value: 'own', result: '7100' },
    ]);
    const added = await whole(text, { answers: { 'strength:Men': 'own' } });
    assert.deepEqual([amounts(added.overlay.graphics), added.problems], ['7100/7100', []]);
    const staff = await whole(sheet('Name,Parent,Men', 'Bn,,40', 'A,Bn,100'));
    assert.deepEqual([ownOf(staff.overlay), staff.problems], [['40/40', '100/100'], []]);
  });

  test('follows an update, which leaves the unit’s other lines', async () => {
    const version = (men) => sheet('Name,Parent,Men', 'Bn,,500', `A,Bn,${men}`);
    const editor = await editorWith(version(100));
    const { id } = named(editor.state, 'A');
    await editor.run('add-resource', { id, type: 'equipment', name: 'Truck', authorized: 4 });
    await update(editor, version(90));
    assert.deepEqual(ownOf(editor.state), ['410/410', '90/90,4/4']);
    assert.equal(amounts(formationOf(editor.state.present, named(editor.state, 'Bn'))), '500/500,4/4');
  });
});
