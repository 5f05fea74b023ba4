import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { german } from '../../../src/elements/phrases/de/index.js';
import { english } from '../../../src/elements/phrases/en/index.js';
import { french } from '../../../src/elements/phrases/fr/index.js';
import { fieldsOf, flagsOf, graphicsOf } from '../../../src/formats/indented-text/units.js';
import { loadVocabulary } from '../../../src/vocabulary/vocabulary.js';
import { samples } from './samples.js';
import { compared, labelOf, readText } from './support.js';

const labelsOf = async (...args) => (await readText(...args)).lines.filter(({ unit }) => unit).map(labelOf);
/** A line as it is read under a battalion of mechanized infantry. */
const under = async (line, own) => (await readText(`1 Mech Inf Bn\n\t${line}`, {}, own)).lines[1];

describe('orders of battle as they are written', () => {
  for (const [name, sample] of Object.entries(samples))
    it(name, async () => {
      for (const { text, wanted, found } of await compared(sample)) assert.equal(found, wanted, text);
    });
});

it('the dialog’s example of indented text is understood in each language', async () => {
  for (const { indentedText } of [english, german, french]) {
    const { lines } = await readText(indentedText.example);
    assert.deepEqual(lines.flatMap(flagsOf), []);
    assert.deepEqual(
      lines.map(({ unit }) => unit.sidc.slice(10, 12)),
      ['-F', 'AF', '-E', '-D', '-E', '-E', '-D'],
    );
  }
});

describe('the layout of indented text', () => {
  const tree = [
    '0 | 1 | UCIZ | battalion',
    '1 | A | UCIZ | company',
    '2 | 1 | UCIZ | platoon',
    '1 | B | UCIZ | company',
  ];
  const starts = {
    tabs: ['', '\t', '\t\t', '\t'],
    'single spaces': ['', ' ', '  ', ' '],
    'uneven spaces': ['', '   ', '       ', '    '],
    'a step back that is too short': ['', '  ', '        ', '     '],
    'tabs and spaces': ['', '\t', '\t  ', '        '],
    'no-break spaces': ['', '\u00a0\u00a0', '\u00a0 \u00a0 ', '\u2003\u2003'],
    'all lines indented': ['\t', '\t\t', '\t\t\t', '\t\t'],
    'only the first line indented too far': ['      ', '', '  ', ''],
    'a byte order mark': ['\ufeff', '  ', '    ', '\u200b  '],
    dashes: ['- ', '  – ', '    — ', '  – '],
    'Word’s bullets': ['\uf0b7\t', 'o\t', '\uf0a7\t', 'o\t'],
    'a wiki’s stars': ['*', '** ', '*** ', '**'],
    'Markdown headings': ['# ', '## ', '- ', '## '],
    'decimal numbers': ['1 ', '1.1 ', '1.1.1\t', '1.2. '],
    'the paragraphs of an order': ['1. ', 'a. ', '(1) ', 'b. '],
    'numerals and capitals': ['I.\t', 'A.\t', '1)\t', 'B.\t'],
    'a drawn tree': ['', '├─ ', '│  └─ ', '└─ '],
    'a tree in ASCII': ['', '+-- ', '|   `-- ', '\\-- '],
    'a quoted e-mail': ['> > ', '> >   ', '> >     ', '> >   '],
  };
  const lines = ['1 Mech Inf Bn', 'A Coy', '1 Pl', 'B Coy'];
  for (const [name, start] of Object.entries(starts))
    it(name, async () => {
      for (const end of ['\n', '\r\n\r\n', '\t\t\r', ' \v'])
        assert.deepEqual(await labelsOf(lines.map((line, at) => start[at] + line + end).join('')), tree);
    });

  it('tells a designation from an outline number', async () => {
    const designations = async (text) => (await readText(text)).lines.map(({ unit }) => unit.designation);
    assert.deepEqual(await designations('1.\tKompanie\n2.\tKompanie'), ['1', '2']);
    assert.deepEqual(await designations('1. Infantry Division\n2. Infantry Division'), ['1', '2']);
    assert.deepEqual(await designations('1. Mortar Pl\n2. Recce Pl'), [undefined, undefined]);
    assert.deepEqual(await designations('1. PzBtl 104\n2. PzGrenBtl 112'), ['104', '112']);
    assert.deepEqual(await designations('1. Kompanie, PzBtl 104\n1-7 Cav\n7.62 mm MG Pl'), [
      '1',
      '1-7',
      undefined,
    ]);
  });

  it('flags an indent that neither the layout nor the echelons settle', async () => {
    const { lines } = await readText('1 Inf Bn\n    A Coy\n        1 Pl\n      Scouts');
    assert.deepEqual(
      lines.flatMap(flagsOf).map(({ code }) => code),
      ['uneven-indent'],
    );
  });

  it('gives a heading’s side or relationship to the lines that follow it', async () => {
    assert.deepEqual(
      await labelsOf('Feind:\n1 Tk Bn\n  Attached:\n    Engr Pl\n  A Coy\nOwn troops\n  2 Inf Bn\n    Red'),
      [
        '0 | 1 | UCA | battalion | hostile',
        '1 | | UCE | platoon | attached hostile',
        '1 | A | UCA | company | hostile',
        '0 | 2 | UCI | battalion',
        '1 | Red | UCI | company',
      ],
    );
  });
});

describe('a line of indented text', () => {
  const cases = {
    HQ: '| UCIZ | battalion | headquarters',
    'Fwd CP': 'Fwd | UCIZ | battalion | headquarters',
    'Sp Coy': 'Sp | UCIZ | company',
    'Red Platoon': 'Red | UCIZ | platoon',
    'No. 1 Company': '1 | UCIZ | company',
    '2 Tp': '2 | UCIZ | platoon',
    'Team Bravo': 'Bravo | UCIZ | company | taskForce',
    'Rifle Coy': '| UCIZ | company',
    'A Bty': 'A | UCF | company',
    'Battery K, 3rd Battalion, 12th Marines': 'K | UCF | company',
    'att C Coy': 'C | UCIZ | company | attached',
    'C Coy (attached 12 Jul)': 'C | UCIZ | company | attached',
    'D Coy (det)': 'D | UCIZ | company',
    'D Coy (OPCON to 2 Bde)': 'D | UCIZ | company',
    'B Coy(–)(DS)': 'B | UCIZ | company | (-) direct-support',
    'L Coy (Armd)': 'L | UCA | company',
    'A Coy (Capt Gunner)': 'A | UCIZ | company',
    '"Tank" Company': 'Tank | UCIZ | company',
    '1 Tp 9 Para Sqn RE': '1 | UCECA | platoon',
    'Enemy Tank Coy': '| UCA | company | hostile',
    'G Coy [SHGPUCA----E---]': 'G | UCA | company | hostile',
  };
  for (const [line, label] of Object.entries(cases))
    it(line, async () => assert.equal(labelOf(await under(line)), `1 | ${label}`));

  it('is flagged where its words are unknown, unsure or several units', async () => {
    for (const [line, code] of [
      ['Mrotar Pl', 'unknown-words'],
      ['Iron Horse Company', 'unknown-words'],
      ['1-й батальон', 'unknown-words'],
      ['Black Horse Troop', 'unsure-words'],
      ['TF Ranger', 'unsure-words'],
      ['A Coy, B Coy', 'several-units'],
      ['A and B Coys', 'several-units'],
      ['2 Bn: A Coy, B Coy', 'several-units'],
    ])
      assert.deepEqual(
        flagsOf(await under(line)).map((flag) => flag.code),
        [code],
        line,
      );
  });

  it('suggests what a slip may mean, and the parent’s arm for what may be a name', async () => {
    assert.equal((await under('Mrotar Pl')).unit.doubt.suggestions[0], 'SUGPUCFM---D---');
    assert.equal((await under('Black Horse Coy')).unit.doubt.suggestions.at(-1), 'SFGPUCIZ---E---');
  });

  it('is settled by a correction, or by confirming it', async () => {
    const words = { Mrotar: 'SUGPUCFM-------', Ranger: 'SUGPUCR--------' };
    assert.equal(labelOf(await under('2 Mrotar Pl', { words })), '1 | 2 | UCFM | platoon');
    assert.equal(labelOf(await under('TF Ranger', { words })), '1 | Ranger | UCR | company | taskForce');
    assert.equal(labelOf(await under('Anzio Coy', { confirmed: ['anzio'] })), '1 | Anzio | UCIZ | company');
  });

  it('is no name once it is corrected as a slip, but stays one if it is given another symbol', async () => {
    const fields = async (line, words) => fieldsOf((await under(line, { words })).unit);
    assert.deepEqual(await fields('Mrotar Pl', { Mrotar: 'SUGPUCFM-------' }), { sidc: 'SFGPUCFM---D---' });
    for (const [line, words, designation] of [
      ['B Mech Infantrey Coy', { 'Mech Infantrey': 'SUGPUCIZ-------' }, 'B'],
      ['Mrotar Pl', { Mrotar: 'SUGPUCR--------' }, 'Mrotar'],
      ['Anzio Tank Coy', { 'Anzio Tank': 'SUGPUCA--------' }, 'Anzio Tank'],
    ])
      assert.equal((await fields(line, words)).labels.uniqueDesignation, designation);
  });

  it('says what it took from its parent', async () => {
    const taken = async (line) =>
      (({ inheritsType, assumesEchelon }) => [inheritsType, assumesEchelon])((await under(line)).unit);
    assert.deepEqual(
      [await taken('A'), await taken('Scouts'), await taken('1 Pl')],
      [
        [true, true],
        [false, true],
        [true, false],
      ],
    );
  });

  it('is repeated with its members by a count, which for equipment is a quantity', async () => {
    const graphics = graphicsOf(await readText('2x Tk Coy\n\t3 tank platoons\n\t14x Leopard 2'));
    assert.equal(graphics.length, 10);
    assert.deepEqual(
      graphics.filter(({ parent }) => parent === graphics[5].id).map(({ labels }) => labels),
      [undefined, undefined, undefined, { quantity: '14' }],
    );
  });

  it('keeps its words', async () => {
    const [{ labels, properties }] = graphicsOf(await readText('2./PzGrenBtl 112 (+) (Hptm <b>) – 120 Mann'));
    assert.deepEqual(labels, { uniqueDesignation: '2', higherFormation: '112', reinforcedReduced: '(+)' });
    assert.deepEqual(properties, { name: '2./PzGrenBtl 112', note: 'Hptm <b>; 120 Mann' });
  });

  it('does not take a troop for a target reference point', async () => {
    const vocabulary = await loadVocabulary();
    assert.equal(vocabulary.understand('A Troop').sidc, 'SUGPU------E---');
    assert.equal(vocabulary.understand('TRP 1').sidc, 'GUGPDPT-------X');
  });
});

describe('indented text past a limit', () => {
  const chain = (levels) => Array.from({ length: levels }, (_, at) => `${'\t'.repeat(at)}Unit`).join('\n');
  it('is refused, with the line', async () => {
    assert.equal((await readText(chain(32))).unitCount, 32);
    await assert.rejects(readText(chain(33)), { code: 'too-many-levels', params: { row: 33, limit: 32 } });
    await assert.rejects(readText(chain(3), { parent: { depth: 30 } }), { code: 'too-many-levels' });
    await assert.rejects(readText('A Coy\n'.repeat(20_001)), { code: 'too-many-lines' });
    await assert.rejects(readText('999x Bn\n\t999x Coy'), { code: 'too-many-lines' });
    await assert.rejects(readText(`A Coy\n${'('.repeat(1001)}`), { code: 'line-too-long' });
  });
});
