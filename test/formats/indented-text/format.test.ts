import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { createEditor } from '../../../src/core.js';
import { readOverlay, writeOverlay } from '../../../src/formats/index.js';
import { byMemberOrder, relationships } from '../../../src/model/hierarchy.js';
import { affiliations } from '../../../src/symbols/affiliation.js';
import { echelons } from '../../../src/symbols/amplifiers.js';
import { listedMeanings } from '../../../src/vocabulary/meanings.js';
import { withTraits } from '../../../src/vocabulary/traits.js';
import { codesOf, line, overlayOf, textOf, unit } from '../support.js';
import { samples } from './samples.js';

const treeOf = (graphics, parent = undefined) =>
  [...graphics]
    .filter((graphic) => graphic.parent === parent)
    .sort(byMemberOrder)
    .map(({ id, sidc, labels, relationship }) => [sidc, labels, relationship, treeOf(graphics, id)]);

const written = (overlay, options) => writeOverlay(overlay, 'indented-text', options);

describe('the format indented-text', () => {
  it('is written by side, in words wherever they say all', async () => {
    const editor = createEditor();
    const add = (id, sidc, uniqueDesignation, more) => ({
      type: 'add',
      graphic: { id, geometry: null, sidc, labels: { uniqueDesignation }, ...more },
    });
    editor.apply([
      add('enemy', 'SHGPUCA----G---', '15'),
      add('bn', 'SFGPUCIZ---F---', '1'),
      add('a', 'SFGPUCIZ---E---', 'A', { parent: 'bn' }),
      add('b', 'SFGPUCA----E---', 'Iron', { parent: 'bn', relationship: 'opcon' }),
      add('c', 'SFGPUCE--------', '3', { parent: 'bn' }),
    ]);
    const result = await written(editor.state);
    assert.deepEqual(textOf(result).split('\r\n'), [
      'Task organisation',
      'Echelon names: American',
      '',
      'Friendly',
      '    1 Mechanized Infantry Battalion',
      '        A Company',
      '        Armor Company “Iron” (OPCON)',
      '        3 Engineers [SFGPUCE--------]',
      '',
      'Hostile',
      '    15 Armor Regiment',
      '',
    ]);
    assert.deepEqual(result.problems, []);
    const { overlay } = await readOverlay(result.bytes, { echelonNames: 'british' });
    assert.equal(overlay.graphics.at(-1).sidc, 'SHGPUCA----G---');
    assert.doesNotMatch(textOf(await written(editor.state, { sides: ['friend'] })), /Hostile|15/);
  });

  it('opens each sample, and reads back what it writes of it', async () => {
    for (const [name, sample] of Object.entries(samples)) {
      const first = await readOverlay(sample.replace(/ => .*/g, ''), { name: `${name}.txt` });
      assert.equal(first.format, 'indented-text', name);
      const again = await readOverlay((await written(first.overlay)).bytes);
      assert.deepEqual(
        [treeOf(again.overlay.graphics), again.problems],
        [treeOf(first.overlay.graphics), []],
        name,
      );
    }
  });

  it('reads back any tree of codes, names and relationships', async () => {
    const codes = listedMeanings()
      .filter(({ kind }) => kind === 'unit' || kind === 'equipment')
      .map(({ sidc }) => sidc);
    const names = [
      'A',
      '1',
      '1.',
      'a.',
      '1.1',
      '- x',
      'Enemy',
      'Attached',
      '3x',
      '(+)',
      'A/1-7',
      'Tank',
      'a, b: c',
      '"Q"',
      '“Q”',
      'HMS X',
      '[1]',
      '=1+1',
      'Order of battle',
      '1re',
      '51.5, 7.25',
      '第1',
    ];
    const row = fc.record({
      sidc: fc.constantFrom(...codes),
      traits: fc.record(
        {
          side: fc.constantFrom(...affiliations),
          echelon: fc.constantFrom(...echelons),
          headquarters: fc.boolean(),
          taskForce: fc.boolean(),
          status: fc.constantFrom('planned', 'fullyCapable'),
        },
        { requiredKeys: [] },
      ),
      name: fc.option(fc.constantFrom(...names), { nil: undefined }),
      relationship: fc.constantFrom(undefined, ...relationships.slice(1)),
      parent: fc.nat(),
    });
    const readsBack = async (rows) => {
      const overlay = overlayOf(
        rows.map(({ sidc, traits, name, relationship, parent }, at) => ({
          id: `u${at}`,
          kind: 'unit',
          geometry: null,
          sidc: withTraits(sidc, traits),
          ...(name && { labels: { uniqueDesignation: name } }),
          ...(at > 0 && { parent: `u${parent % at}`, ...(relationship && { relationship }) }),
        })),
      );
      const result = await written(overlay);
      const read = await readOverlay(result.bytes);
      assert.deepEqual(
        [treeOf(read.overlay.graphics), read.problems, result.problems],
        [treeOf(overlay.graphics), [], []],
        textOf(result),
      );
    };
    await fc.assert(fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 8 }), readsBack), {
      seed: 1,
      numRuns: 40,
    });
  });

  it('says what it loses', async () => {
    const result = await written(
      overlayOf([
        unit({ labels: { dtg: 'H+2' }, resources: { a: { kind: 'personnel', name: 'All', onHand: 1 } } }),
        { geometry: line([1, 2], [3, 4]) },
      ]),
    );
    assert.deepEqual(codesOf(result).sort(), [
      'loses-not-units',
      'loses-other-labels',
      'loses-positions',
      'loses-resources',
    ]);
  });

  it('is imported, with its flagged lines and the side that was assumed', async () => {
    const { problems, decisions } = await readOverlay('1 Inf Bn\n\tMrotar Pl\n\tMrotar Sect');
    assert.deepEqual(
      problems.map(({ code, params }) => [code, params?.row]),
      [
        ['assumed-side', undefined],
        ['unknown-words', 2],
        ['unknown-words', 3],
      ],
    );
    assert.deepEqual(
      decisions.words.map(({ text, count, isSure }) => [text, count, isSure]),
      [
        ['Inf', 1, true],
        ['Mrotar', 2, false],
      ],
    );
    const editor = createEditor();
    await editor.run('import', {
      file: new File(['1 Inf Bn\n\tMrotar Pl'], 'orbat.txt'),
      words: { Mrotar: 'SUGPUCFM-------' },
    });
    const [battalion, platoon] = editor.state.graphics;
    assert.deepEqual([platoon.sidc, platoon.parent], ['SFGPUCFM---D---', battalion.id]);
  });

  it('does not take a sentence for a unit', async () => {
    await assert.rejects(readOverlay('The company moves at dawn.'), { code: 'unknown-format' });
    await assert.rejects(readOverlay('Dear all\n  The company moves at dawn.\nRegards'));
  });

  it('does not take a letter, a list or code for units because it mentions one', async () => {
    for (const text of [
      'Dear all,\n  the company picnic is on Friday\n  bring food',
      'Shopping\n- milk\n- eggs\n- battery',
      'Agenda\n1. Welcome\n  a) HQ move\n  b) Budget\n2. AOB',
      'Notes:\n - call Bob about the division of work\n - send the report',
      'Order of battle is outdated\nplease send another',
      'function total() {\n  const div = 1;\n  return sum;\n}',
      `A Coy;50°10'N;10°20'E\nB Coy;50°11'N;10°21'E`,
    ])
      await assert.rejects(readOverlay(text), { code: /^(unknown-format|no-position-column)$/ }, text);
  });

  it('takes mere names for units under a formation', async () => {
    const { overlay } = await readOverlay('1 Inf Bde\n  Royal Anglians\n  Black Watch\n  Green Howards');
    assert.equal(overlay.graphics.length, 4);
  });

  it('leaves sheets to the format csv, however they are indented', async () => {
    for (const sheet of [
      'Unit\tLat\tLon\n1 Bn\t50.5\t10.5\n  A Coy\t50.6\t10.6',
      'Order of battle\n\nName;MGRS\n1 Bn;32UNB1234567890\n  A Coy;32UNB1234567891',
      '1 Bn\t32U NB 12345 67890\n  A Coy\t32U NB 12345 67891',
    ])
      assert.equal((await readOverlay(sheet, { name: 'units.txt' })).format, 'csv', sheet);
    await assert.rejects(readOverlay('1 Bn;50,5;10,5\n  A Coy;50,6;10,6'), { code: 'no-position-column' });
  });
});
