import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { createEditor } from '../../src/core.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { codesOf, textOf } from './support.js';

const fixture = (name) => readFileSync(`test/fixtures/formats/${name}`);
const sidcsOf = ({ overlay }) => overlay.graphics.map(({ sidc }) => sidc);
const sheet = (headers, ...rows) =>
  [`Lat;Lon;${headers}`, ...rows.map((row, at) => `5${at};10;${row}`)].join('\n');
const shapes = (...rows) => ['Type;Side;WKT', ...rows].join('\n');
const [LINE, AREA] = [
  'LINESTRING (10 50, 10.1 50, 10.2 50.1)',
  'POLYGON ((10 50, 10.1 50, 10.1 50.1, 10 50))',
];

describe('the words of a sheet', () => {
  it('give everyday types their symbols', async () => {
    const read = await readOverlay(fixture('words.csv'));
    assert.deepEqual(sidcsOf(read), [
      'SFGPUCA----F---',
      'SFGPUCIA---F---',
      'SFGPUULM---E---',
      'SFGPU-----AH---',
      'SFGPUCR----D---',
      'SFGPUCIS---F---',
      'SFGPUCIZ---E---',
      'SFGPUCI----E---',
      'SFGPUCAA---D---',
      'SHGPUCFHE--E---',
      'SHGPUCDM---E---',
      'SHGPUCM----F---',
    ]);
    assert.deepEqual(codesOf(read), []);
  });

  it('never match the start of a word', async () => {
    const read = await readOverlay(fixture('word-prefix.csv'));
    assert.deepEqual(sidcsOf(read), ['SFGP-----------', 'SFGP-----------', 'SFGPUCIN-------']);
    assert.deepEqual(codesOf(read), ['unknown-symbol', 'unknown-symbol']);
    assert.deepEqual(read.overlay.graphics[0].properties, { Type: 'Battle' });
  });

  it('are listed once each, without what other columns say', async () => {
    const { decisions, problems } = await readOverlay(
      sheet('Type;Side;Echelon', 'Tank;Red;Coy', 'Infantery;Blue;Bn', 'Tank;Blue;Bn'),
    );
    assert.deepEqual(
      decisions.words.map(({ suggestions, side, shape, ...word }) => ({ ...word, first: suggestions[0] })),
      [
        { text: 'Tank', count: 2, sidc: 'SUGPUCA--------', isSure: true, first: undefined },
        { text: 'Infantery', count: 1, sidc: 'SUGPU----------', isSure: false, first: 'SUGPUCI--------' },
      ],
    );
    assert.equal(problems[0].params.nearest, 'Infantry');
    assert.equal(decisions.echelonNames, undefined);
  });

  it('take a correction in every row, under the row’s own side and echelon', async () => {
    const file = sheet('Type;Side;Echelon', 'Camelry;Red;Coy', 'CAMELRY;Blue;Bn');
    const read = await readOverlay(file, { words: { camelry: 'SFGPUCRH' } });
    assert.deepEqual([sidcsOf(read), codesOf(read)], [['SHGPUCRH---E---', 'SFGPUCRH---F---'], []]);
    assert.deepEqual(codesOf(await readOverlay(file, { words: { camelry: 7 } })), [
      'invalid-word',
      'unknown-symbol',
      'unknown-symbol',
    ]);
  });

  it('follow the rule for squadrons, and say which it was', async () => {
    const file = sheet('Type;Side;Echelon', 'Armour;Blue;Sqn');
    const [usual, british] = [await readOverlay(file), await readOverlay(file, { echelonNames: 'british' })];
    assert.deepEqual([sidcsOf(usual), usual.decisions.echelonNames], [['SFGPUCA----F---'], 'american']);
    assert.deepEqual([sidcsOf(british), british.decisions.echelonNames], [['SFGPUCA----E---'], 'british']);
    await assert.rejects(readOverlay(file, { echelonNames: 'martian' }), /echelonNames/);
  });

  it('are flagged where the columns contradict them', async () => {
    const read = await readOverlay(sheet('Type;Side;Echelon', 'Enemy tank coy;Blue;Bn'));
    assert.deepEqual([sidcsOf(read), codesOf(read)], [['SFGPUCA----F---'], ['type-differs', 'type-differs']]);
  });

  it('may be German or French in every column, and may reinforce a unit', async () => {
    const read = await readOverlay(
      sheet('Type;Side;Echelon;Status', 'PzGren;Feind;Kp (+);geplant', 'génie;ami;section;détruit'),
    );
    assert.deepEqual([sidcsOf(read), codesOf(read)], [['SHGAUCIZ---E---', 'SFGXUCE----D---'], []]);
    assert.deepEqual(read.overlay.graphics[0].labels, { reinforcedReduced: '(+)' });
  });

  it('make control measures of lines and areas, and flag what does not fit its shape', async () => {
    const read = await readOverlay(
      shapes(
        `Phase line;Blue;${LINE}`,
        `Minefield;Red;${AREA}`,
        `Road;Blue;${LINE}`,
        'Phase line;Blue;POINT (10 50)',
      ),
    );
    assert.deepEqual(
      read.overlay.graphics.map(({ kind, sidc }) => [kind, sidc]),
      [
        ['control-measure', 'GFGPGLP-------X'],
        ['control-measure', 'GHMPOFD-------X'],
        ['shape', undefined],
        ['unit', 'SFGP-----------'],
      ],
    );
    assert.deepEqual(codesOf(read), ['unknown-symbol', 'unknown-symbol']);
    assert.match(read.problems[1].message, /Phase line”, which needs a line/);
    assert.deepEqual(
      read.decisions.words.map(({ isSure }) => isSure),
      [false, true, false],
    );
  });

  it('keep the name or the number that a type cell has', async () => {
    const read = await readOverlay(
      shapes(`PL GOLD;Blue;${LINE}`, '2 Inf Bn;Blue;POINT (10 50)', 'Inf Bn;Blue;POINT (10 51)'),
    );
    assert.deepEqual(
      read.overlay.graphics.map(({ labels, properties }) => [labels?.uniqueDesignation, properties?.Type]),
      [
        ['GOLD', 'PL GOLD'],
        ['2 Inf Bn', '2 Inf Bn'],
        [undefined, undefined],
      ],
    );
  });

  it('point an axis the way that its line runs, and ask for a look at a task', async () => {
    const read = await readOverlay(shapes(`Main attack;Blue;${LINE}`, `Block;Blue;${LINE}`));
    assert.deepEqual(read.overlay.graphics[0].geometry.coordinates[0], [10.2, 50.1]);
    assert.deepEqual(codesOf(read), ['control-measure-by-name']);
  });

  for (const [before, after, sidc] of [
    ['Destroyed tank', 'Tank', 'SFGPEVAT-------'],
    ['Infantry Bn HQ', 'Infantry Bn', 'SFGPUCI----F---'],
    ['Infantry Bn (+)', 'Infantry Bn', 'SFGPUCI----F---'],
    ['Dummy armor', 'Armor', 'SFGPUCA--------'],
    ['Tank TF', 'Artillery Bn', 'SFGPUCF----F---'],
  ])
    it(`take back on an update what “${before}” said beyond “${after}”`, async () => {
      const editor = createEditor();
      for (const [type, mode] of [
        [before, 'add'],
        [after, 'update'],
      ])
        await editor.run('import', { file: sheet('Name;Type;Side', `A;${type};Blue`), name: 'a.csv', mode });
      const [unit] = editor.state.graphics;
      assert.deepEqual(
        [unit.sidc, unit.labels, unit.properties],
        [sidc, { uniqueDesignation: 'A' }, undefined],
      );
    });

  it('flag a side cell that says more, and a status that contradicts the type', async () => {
    const read = await readOverlay(
      sheet('Type;Side;Status', 'Infantry;Enemy dummy;', 'Destroyed tank;Blue/NATO;Current'),
    );
    assert.deepEqual(codesOf(read), ['unknown-affiliation', 'type-differs']);
    assert.deepEqual(sidcsOf(read), ['SUGPUCI--------', 'SFGPEVAT-------']);
  });

  it('are kept where the symbol’s name does not have them', async () => {
    const types = ['Lancers', 'BMP company', 'Royal Artillery', 'Mech Inf Bn', 'Panzergrenadiere'];
    const { overlay } = await readOverlay(sheet('Type;Side', ...types.map((type) => `${type};Blue`)));
    assert.deepEqual(
      overlay.graphics.flatMap(({ properties }) => properties?.Type ?? []),
      types.slice(0, 3),
    );
  });

  it('ask once what an unknown side or size means', async () => {
    const file = sheet(
      'Type;Side;Echelon',
      'Infantry;Union;pułk',
      'Cavalry;Union;Bde',
      'Infantry;Confederate;pułk',
    );
    const asked = await readOverlay(file);
    assert.deepEqual(
      asked.decisions.questions.map(({ id }) => id),
      ['side:Union', 'echelon:pułk', 'side:Confederate'],
    );
    const answers = { 'side:Union': 'friend', 'side:Confederate': 'hostile', 'echelon:pułk': 'regiment' };
    const read = await readOverlay(file, { answers });
    assert.deepEqual(
      [sidcsOf(read), codesOf(read)],
      [['SFGPUCI----G---', 'SFGPUCRV---H---', 'SHGPUCI----G---'], []],
    );
    assert.deepEqual(read.overlay.graphics[0].properties, { Side: 'Union', Echelon: 'pułk' });
    await assert.rejects(readOverlay(file, { answers: { 'side:Union': 'blue' } }), {
      code: 'unknown-answer',
    });
  });

  it('make a battalion only of a British regiment', async () => {
    const file = sheet('Type;Side', 'Tank Regt;Blue', 'Tank Regt;Red', 'Panzerregiment;Blue', 'Tank Sqn;Red');
    const sizesBy = async (echelonNames) =>
      sidcsOf(await readOverlay(file, { echelonNames }))
        .map((sidc) => sidc[11])
        .join('');
    assert.deepEqual([await sizesBy('british'), await sizesBy('british-friends')], ['FFGE', 'FGGE']);
  });

  it('flag a correction whose size the echelon column overrules', async () => {
    const read = await readOverlay(sheet('Type;Side;Echelon', 'Camelry;Red;Bn'), {
      words: { camelry: 'SFGPUCRH---G' },
    });
    assert.deepEqual([sidcsOf(read), codesOf(read)], [['SHGPUCRH---F---'], ['type-differs']]);
  });

  it('take a section for a platoon throughout a French sheet', async () => {
    const read = await readOverlay('Nom;Type;Camp;Échelon;Latitude;Longitude\nA;Transport;ami;Section;50;10');
    assert.deepEqual(sidcsOf(read), ['SFGPUST----D---']);
  });

  it('change the type of a unit on an update, and nothing where the sheet is the same', async () => {
    const editor = createEditor();
    const file = (type) => `Name;Type;Side;WKT\nA;${type};Blue;POINT (10 50)\nB;Main attack;Blue;${LINE}`;
    await editor.run('import', {
      file: file('Tank Sqn'),
      name: 'a.csv',
      mode: 'add',
      echelonNames: 'british',
    });
    const [, axis] = editor.state.graphics;
    await editor.run('import', { file: file('Sniper'), name: 'a.csv', mode: 'update' });
    const [unit, sameAxis] = editor.state.graphics;
    assert.equal(unit.sidc, '10031000151215000000');
    assert.equal(sameAxis, axis);
  });
});

describe('the words that an editor knows', () => {
  const file = sheet('Name;Type;Side', 'A;Camelry Sqn;Red');
  const sidcsIn = ({ state }) => [...state.graphics].map(({ sidc }) => sidc);

  it('include a host’s, for as long as they are installed', async () => {
    const editor = createEditor();
    const remove = editor.extend([{ type: 'words', id: 'desert', words: { camelry: 'S*GPUCRH' } }]);
    await editor.run('import', { file, name: 'a.csv', mode: 'replace' });
    assert.deepEqual(sidcsIn(editor), ['SHGPUCRH---F---']);
    remove();
    await editor.run('import', { file, name: 'a.csv', mode: 'replace' });
    assert.deepEqual(sidcsIn(editor), ['SHGPU------F---']);
  });

  it('go with the saved file, so that a colleague’s update reads the sheet in the same way', async () => {
    const [author, colleague] = [createEditor(), createEditor()];
    const choices = { words: { 'Camelry Sqn': 'SUGPUCRH', unused: 'SUGPUCI' }, echelonNames: 'british' };
    const twoRows = `${file}\n51;10;B;Tank Sqn;Red`;
    await author.run('import', { file: twoRows, name: 'a.csv', mode: 'add', ...choices });
    const saved = textOf(await writeOverlay(author.state));
    assert.doesNotMatch(saved, /unused/);
    await colleague.run('import', { file: saved, name: 'plan.geojson', mode: 'replace' });
    await colleague.run('import', {
      file: `${twoRows}\n52;10;C;Camelry Sqn;Blue`,
      name: 'a.csv',
      mode: 'update',
    });
    assert.deepEqual(sidcsIn(colleague), ['SHGPUCRH---E---', 'SHGPUCA----E---', 'SFGPUCRH---E---']);
  });
});
