import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { relationships as de } from '../../src/elements/phrases/de/relationships.js';
import { relationships as en } from '../../src/elements/phrases/en/relationships.js';
import { relationships as fr } from '../../src/elements/phrases/fr/relationships.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { MAX_DEPTH } from '../../src/model/hierarchy.js';
import { amplifiersOf } from '../../src/symbols/amplifiers.js';
import { workbookFiles } from './samples.js';
import { codesOf, overlayOf, point, refuses, textOf, unit, zipOf } from './support.js';
import { editorWith, named, placesOf, treeOf } from './trees.js';

const sheet = (...rows) => rows.join('\n');
const whole = (text, options = {}) => readOverlay(text, { timeline: true, ...options });

async function assertTree(text, tree, problems = [], options = {}) {
  const result = await whole(text, options);
  assert.equal(treeOf(result.overlay), tree);
  assert.deepEqual(placesOf(result.problems), problems);
  return result;
}

describe('a parent column', () => {
  test('takes any dash for another, but does not run two numbers together', async () => {
    await assertTree(sheet('Name,Parent', '1-7,', 'A,1‒7', 'B,1 ― 7'), '1-7(A, B)');
    await assertTree(sheet('Name,Parent', '1 2 Bn,', 'A,12 Bn'), '1 2 Bn, A', ['missing-parent 3']);
  });

  test('gives ids or names, in any order, case and spacing, under headers in three languages', async () => {
    for (const text of [
      sheet('Id,Name,Parent', '2,A Coy,1', '3,B Coy,1.0', '1,1 Bn,'),
      sheet('Unit ID;Name;Parent ID', 'a;A Coy;BN', 'b;B Coy;bn', 'bn;1 Bn;'),
      sheet('Name,Reports to', 'A Coy, 1  bn', 'B Coy,1BN', '1 Bn,-'),
      sheet('Bezeichnung;Übergeordnete Einheit', '1 Bn;', 'A Coy;1 Bn', 'B Coy;1 Bn'),
      sheet('Nom;Unité supérieure', '1 Bn;', 'A Coy;1 Bn', 'B Coy;1 Bn'),
      sheet('Name,Higher HQ', '1 Bn,', 'A Coy,1 Bn', 'B Coy,1 Bn'),
    ])
      await assertTree(text, '1 Bn(A Coy, B Coy)');
  });

  test('goes by its header where ids and names are alike, and otherwise does not guess', async () => {
    const rows = ['1,2,', '2,1,', '3,A,1'];
    await assertTree(sheet('Id,Name,Parent id', ...rows), '2(A), 1');
    await assertTree(sheet('Id,Name,Parent name', ...rows), '2, 1(A)');
    await assertTree(sheet('Id,Name,Parent', ...rows), '2, 1, A', ['ambiguous-parent 4']);
  });

  test('tells namesakes apart by a path, a side or the order of a whole tree', async () => {
    const top = ['Name,Parent', '1-7 Cav,', '2-7 Cav,', 'A Coy,1-7 Cav', 'A Coy,2-7 Cav'];
    await assertTree(
      sheet(...top, 'Sec,1/A/2-7', '1 Pl,A/2-7', '2 Pl,1-7 Cav > A Coy'),
      '1-7 Cav(A Coy(2 Pl)), 2-7 Cav(A Coy(1 Pl(Sec)))',
    );
    await assertTree(
      sheet('Name,Parent,Side', 'HQ,,Blue', 'HQ,,Red', 'R,HQ,Red', 'B,HQ,Blue'),
      'HQ(B), HQ(R)',
    );
    await assertTree(
      sheet('Name,Parent', '1 Bn,', 'A Coy,1 Bn', '1 Pl,A Coy', '2 Bn,', 'A Coy,2 Bn', '2 Pl,A Coy'),
      '1 Bn(A Coy(1 Pl)), 2 Bn(A Coy(2 Pl))',
      ['parents-by-order'],
    );
    const { problems } = await assertTree(
      sheet(...top, '1 Pl,A Coy'),
      '1-7 Cav(A Coy), 2-7 Cav(A Coy), 1 Pl',
      ['ambiguous-parent 6'],
    );
    assert.match(problems[0].message, /^Row 6 \(1 Pl\): .*“A Coy”.*rows 4, 5/);
  });

  test('keeps every unit and what was written when a link cannot be made', async () => {
    const { overlay } = await assertTree(
      sheet('Name,Reports to', 'One,Two', 'Two,One', 'Self,Self', 'Lost,9 Bn'),
      'One(Two), Self, Lost',
      ['circular-parent 2', 'circular-parent 4', 'missing-parent 5'],
    );
    assert.deepEqual(
      overlay.graphics.map(({ properties }) => properties?.['Reports to']),
      ['Two', undefined, 'Self', '9 Bn'],
    );
    const chain = Array.from(
      { length: MAX_DEPTH + 2 },
      (_, index) => `U${index},${index ? `U${index - 1}` : ''}`,
    );
    const deep = await whole(sheet('Name,Parent', ...chain));
    assert.deepEqual(placesOf(deep.problems), [`parent-too-deep ${MAX_DEPTH + 2}`]);
    assert.equal(deep.overlay.graphics.length, MAX_DEPTH + 2);
  });

  test('has relationships by every name that the interface gives them', async () => {
    const names = [en, de, fr].flatMap(({ names }) => Object.entries(names));
    const { overlay, problems } = await whole(
      sheet(
        'Name,Parent,Relationship',
        'HQ,,',
        'Odd,HQ,on loan',
        ...names.map(([, name], i) => `U${i},HQ,${name}`),
      ),
    );
    assert.deepEqual(
      overlay.graphics.map(({ relationship }) => relationship),
      [undefined, 'on loan', ...names.map(([relationship]) => relationship)],
    );
    assert.deepEqual(placesOf(problems), ['unread-relationship 3']);
  });

  test('can be chosen, and refused', async () => {
    await assertTree(sheet('Name,Boss', 'HQ,', 'A,HQ'), 'HQ(A)', [], { columns: { Boss: 'parent' } });
    await refuses(sheet('Name,Parent', 'HQ,', 'Alpha,HQ'), 'no-position-column', /./, {
      timeline: true,
      columns: { Parent: 'higherFormation' },
    });
  });
});

describe('level columns', () => {
  const TREE = '1 Bde(1 Bn(A Coy, B Coy), 2 Bn(A Coy))';

  test('give one tree whether they are repeated, written once, staggered or beside names', async () => {
    for (const text of [
      sheet('Brigade,Battalion,Company', '1 Bde,1 Bn,A Coy', '1 Bde,1 Bn,B Coy', '1 bde,2 Bn,A Coy'),
      sheet('Brigade;Bataillon;Kompanie', '1 Bde;1 Bn;A Coy', ';;B Coy', ';2 Bn;A Coy'),
      sheet('Level 1,Level 2,Level 3', '1 Bde,,', ',1 Bn,', ',,A Coy', ',,B Coy', ',2 Bn,', ',,A Coy'),
      sheet('Level 1\tLevel 2\tLevel 3', '1 Bde', '\t1 Bn', '\t\tA Coy', '\t\tB Coy', '\t2 Bn', '\t\tA Coy'),
      sheet(
        'Brigade\tBattalion\tCompany',
        '1 Bde\t\t',
        '\t1 Bn\t',
        '\t\tA Coy',
        '\t\tB Coy',
        '\t2 Bn\t',
        '\t\tA Coy',
      ),
      sheet('Compagnie,Bataillon,Brigade', 'A Coy,1 Bn,1 Bde', 'B Coy,1 Bn,1 Bde', 'A Coy,2 Bn,1 Bde'),
      sheet(
        'Name,Bde,Bn',
        '1 Bde,,',
        '1 Bn,1 Bde,',
        'A Coy,1 Bde,1 Bn',
        'B Coy,1 Bde,1 Bn',
        'A Coy,1 Bde,2 Bn',
      ),
      sheet('Order of battle,,', 'Bde,Bn,Unit', '1 Bde,1 Bn,A Coy', ',,B Coy', ',2 Bn,A Coy'),
      sheet('Bde,Bn,Coy', '1 Bde,1 Bn,', '1 Bde,,A Coy', '1 Bde,,B Coy', '1 Bde,2 Bn,', '1 Bde,,A Coy'),
    ])
      await assertTree(text, TREE);
  });

  test('let a unit skip a level, and keep two sides’ namesakes apart', async () => {
    await assertTree(
      sheet(
        'Brigade,Battalion,Company',
        '1 Bde,1 Bn,A Coy',
        '1 Bde,1 Bn,B Coy',
        '1 Bde,,Sig Coy',
        ',5 Bn,C Coy',
      ),
      '1 Bde(1 Bn(A Coy, B Coy), Sig Coy), 5 Bn(C Coy)',
    );
    await assertTree(
      sheet('Side,Brigade,Battalion', 'Blue,1 Bde,1 Bn', 'Red,1 Bde,2 Bn', 'Blue,1 Bde,3 Bn'),
      '1 Bde(1 Bn, 3 Bn), 1 Bde(2 Bn)',
    );
  });

  test('give a formation without a row its members’ side, and the type and echelon that it is called by', async () => {
    const { overlay, problems } = await whole(
      sheet('Brigade,Battalion,Company,Side,Type,Lat,Lon', 'Iron,1 Mech Inf Bn,A,Red,infantry,50.5,10.5'),
    );
    assert.deepEqual(problems, []);
    assert.deepEqual(
      overlay.graphics.map(({ sidc, geometry }) => [sidc.slice(0, 8), amplifiersOf(sidc).echelon, geometry]),
      [
        ['SHGPU---', 'brigade', null],
        ['SHGPUCIZ', 'battalion', null],
        ['SHGPUCI-', 'company', point(10.5, 50.5)],
      ],
    );
  });

  test('pass a side down to the rows that give none', async () => {
    const text = sheet(
      'Level 1,Level 2,Side,Type,Lat,Lon',
      'Bn,,Red,,,',
      ',Alpha,,infantry,50.5,10.5',
      ',Guides,unknown,,,',
    );
    const { overlay } = await assertTree(text, 'Bn(Alpha, Guides)');
    assert.deepEqual(
      overlay.graphics.map(({ sidc }) => sidc[1]),
      ['H', 'H', 'U'],
    );
    const editor = await editorWith(text);
    await editor.run('import', { file: text.replace('10.5', '10.6'), name: 'units.csv', mode: 'update' });
    assert.equal(named(editor.state, 'Alpha').sidc, 'SHGPUCI--------');
  });

  test('may be merged cells, on a workbook’s second sheet', async () => {
    const rows = [
      ['Brigade', 'Battalion', 'Company'],
      ['1 Bde', '1 Bn', 'A Coy'],
      [undefined, undefined, 'B Coy'],
      [undefined, '2 Bn', 'A Coy'],
    ];
    const files = workbookFiles({ Cover: [['Exercise'], ['Draft']], Units: rows });
    const merges = '<mergeCells><mergeCell ref="A2:A4"/><mergeCell ref="B2:B3"/></mergeCells>';
    files['xl/worksheets/s1.xml'] = files['xl/worksheets/s1.xml'].replace('</sheetData>', `$&${merges}`);
    await assertTree(zipOf(files), TREE, ['other-parts']);
  });

  test('are not seen in a list of firms', async () => {
    const { overlay } = await whole(sheet('Name,Company,Division,Lat,Lon', 'Depot,Acme,North,50.5,10.5'));
    assert.deepEqual(
      overlay.graphics.map(({ properties }) => properties),
      [{ Company: 'Acme', Division: 'North' }],
    );
  });
});

describe('rows without a position', () => {
  const CODE = 'SFGPUCI--------';
  const text = sheet(
    'Name,Parent,SIDC,Lat,Lon',
    `1 Bde,,${CODE},50.5,10.5`,
    `1 Bn,1 Bde,${CODE},,`,
    `A Coy,1 Bn,${CODE},50.6,10.5`,
    `B Coy,1 Bn,${CODE},north,10.5`,
  );

  test('are units in an editor and under `timeline`, and only a faulty position is reported', async () => {
    const { overlay } = await assertTree(text, '1 Bde(1 Bn(A Coy, B Coy))', ['unreadable-position 5']);
    assert.equal(treeOf((await editorWith(text)).state), treeOf(overlay));
  });

  test('are otherwise left out as ever, and the parent is still the label', async () => {
    const { overlay, problems } = await readOverlay(text);
    assert.equal(treeOf(overlay), '1 Bde(A Coy)');
    assert.deepEqual(placesOf(problems), ['no-position 3', 'unreadable-position 5']);
    assert.equal(named(overlay, 'A Coy').labels.higherFormation, '1 Bn');
    const levels = await readOverlay(sheet('Brigade,Battalion,Lat,Lon', '1 Bde,1 Bn,50.5,10.5'));
    assert.deepEqual(
      levels.overlay.graphics.map(({ properties }) => properties),
      [{ Brigade: '1 Bde', Battalion: '1 Bn' }],
    );
  });

  test('make up a whole sheet if it has a tree, or if they are asked for', async () => {
    assert.equal(treeOf((await readOverlay(sheet('Name,Parent', 'HQ,', 'Alpha,HQ'))).overlay), 'HQ(Alpha)');
    const flat = sheet('Name,Type', 'Alpha,infantry');
    await refuses(flat, 'no-position-column', /./, { timeline: true });
    await assertTree(flat, 'Alpha', [], { keepUnplaced: true });
  });
});

describe('a written sheet', () => {
  const rifles = (authorized, onHand) => ({ r: { type: 'equipment', name: 'Rifle', authorized, onHand } });
  const member = (id, name, parent, fields = {}) =>
    unit({ id, parent, labels: name && { uniqueDesignation: name }, geometry: null, ...fields });
  const graphics = [
    member('bn', '=1 Bn', undefined, { properties: { parent: 'mine' }, resources: rifles(10) }),
    member('a', 'A Coy', 'bn', { geometry: point(10.123456789, 50.5), resources: rifles(100, 90) }),
    member('b', 'A Coy', 'bn', { memberOrder: 'Zz', relationship: 'opcon' }),
    member('p', '1 Pl', 'a'),
    member('q', undefined, 'b', { resources: rifles(30, 5) }),
    member('r', 'Sec', 'q'),
  ];
  const TREE = '=1 Bn(A Coy:opcon(?(Sec)), A Coy(1 Pl))';

  for (const options of [{}, { taskOrganization: true }]) {
    test(`reads back as the same tree, and updates nothing (${JSON.stringify(options)})`, async () => {
      const editor = await editorWith((await writeOverlay(overlayOf(graphics))).bytes);
      const written = await writeOverlay(editor.state, 'csv', options);
      assert.doesNotMatch(textOf(written), /(^|,)"?=/m);
      await assertTree(written.bytes, TREE);
      await editor.run('import', { file: written.bytes, name: 'export.csv', mode: 'update' });
      assert.equal(editor.state.notice.summary.message, 'export.csv: 0 added, 0 changed, 6 unchanged.');
    });
  }

  test('reads back whatever the tree, its names and its ids', async () => {
    const names = [
      '1',
      '2',
      'A Coy',
      'a coy',
      'A/1-7',
      'Total',
      'Brigade',
      'Name',
      '+1',
      'N',
      'x,"y"',
      undefined,
    ];
    let seed = 7;
    const below = (limit) => (seed = (seed * 16807) % 2147483647) % limit;
    for (let run = 0; run < 20; run += 1) {
      const state = overlayOf(
        Array.from({ length: 2 + below(14) }, (_, index) =>
          member(
            `${index}`,
            names[below(names.length)],
            index > 0 && below(5) ? `${below(index)}` : undefined,
            {
              sidc: below(3) ? 'SFGPUCI--------' : 'SHGPUCI--------',
              ...(below(2) && { geometry: point(10 + below(100) / 100, 50.5) }),
            },
          ),
        ),
      );
      for (const taskOrganization of [false, true]) {
        const written = await writeOverlay(state, 'csv', { taskOrganization });
        const { overlay, problems } = await whole(written.bytes);
        assert.deepEqual([treeOf(overlay), problems], [treeOf(state), []], textOf(written));
      }
    }
  });

  test('keeps resources, and a property named parent', async () => {
    const written = await writeOverlay(overlayOf(graphics), 'csv');
    assert.match(textOf(written), /^id,layer,kind,sidc,parent,relationship,longitude,/);
    const [first] = (await readOverlay(written.bytes)).overlay.graphics;
    assert.deepEqual(
      [first.properties, first.resources],
      [{ parent: 'mine' }, rifles(10)].map((one) => JSON.parse(JSON.stringify(one))),
    );
    const flat = overlayOf([unit({ id: 'a' }), unit({ properties: { parent: 'a' } })]);
    const [, second] = (await readOverlay((await writeOverlay(flat, 'csv')).bytes)).overlay.graphics;
    assert.deepEqual([second.parent, second.properties], [undefined, { parent: 'a' }]);
  });

  test('takes a parent and a position that were typed into it', async () => {
    const editor = await editorWith((await writeOverlay(overlayOf(graphics))).bytes);
    const text = textOf(await writeOverlay(editor.state, 'csv')).replace(
      /^(p,.*?),a,,,,/m,
      '$1,b,attached,11.5,51.5,',
    );
    await editor.run('import', { file: text, mode: 'update' });
    const { parent, relationship, geometry } = editor.state.graphics.get('p');
    assert.deepEqual([parent, relationship, geometry], ['b', 'attached', point(11.5, 51.5)]);
  });

  test('as a task organisation runs down the tree, with the totals of each formation', async () => {
    const written = await writeOverlay(overlayOf([...graphics, { geometry: point(1, 2) }]), 'csv', {
      taskOrganization: true,
    });
    const lines = textOf(written).trim().split('\r\n');
    assert.match(
      lines[0],
      /^Level 1,Level 2,Level 3,Level 4,Designation,Echelon,Type in words,Side,Relationship,Higher formation,Note,"Total equipment: Rifle, authorised"/,
    );
    assert.deepEqual(
      lines
        .slice(1)
        .map((line) => [0, 1, 2, 3, 8, 6, 11, 12].map((column) => line.split(',')[column]).join()),
      [
        "'=1 Bn,,,,,Infantry,140,105",
        "'=1 Bn,A Coy,,,OPCON,Infantry,30,5",
        "'=1 Bn,A Coy,(Infantry),,,Infantry,30,5",
        "'=1 Bn,A Coy,(Infantry),Sec,,Infantry,,",
        "'=1 Bn,A Coy,,,,Infantry,100,90",
        "'=1 Bn,A Coy,1 Pl,,,Infantry,,",
      ],
    );
    assert.deepEqual(codesOf(written), ['loses-not-units', 'loses-unit-details']);
  });
});

test('a sheet that is no task organisation keeps columns that are named like its totals', async () => {
  const { overlay } = await readOverlay(sheet('Name,Total personnel: all,Lat,Lon', 'X,12,50,10'));
  assert.deepEqual(overlay.graphics[0].properties, { 'Total personnel: all': '12' });
});

test('a task organisation says that it leaves out security markings', async () => {
  const foreign = { classification: 'RESTRICTED' };
  const marked = overlayOf([unit({ foreign })]);
  const { problems } = await writeOverlay({ ...marked, settings: { ...marked.settings, foreign } }, 'csv', {
    taskOrganization: true,
  });
  assert.equal(problems.filter(({ message }) => /security marking/i.test(message)).length, 2);
});
