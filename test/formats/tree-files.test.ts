import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';
import { codesOf, overlayOf, point, textOf, unit } from './support.js';
import { editorWith, named, placesOf, treeOf } from './trees.js';

const CODE = '10031000161211000000';
const member = (id, parent, fields = {}) =>
  unit({ id, parent, labels: { uniqueDesignation: id }, ...fields });
const resources = { f: { type: 'supplies', name: 'Fuel', authorized: 900, onHand: 450.5, measure: 'l' } };
const battalion = () =>
  overlayOf(
    [
      member('Bn', undefined, { geometry: null, properties: { parent: 'mine' } }),
      member('A', 'Bn', { layer: 'top', resources }),
      member('B', 'Bn', { relationship: 'opcon' }),
      member('C', 'Bn', { geometry: null }),
    ],
    [{ id: 'top', name: 'Top', order: 'a5' }],
  );
const TREE = 'Bn(A, B:opcon, C)';
const update = (editor, file, options = {}) =>
  editor.run('import', { file, name: 'units.csv', mode: 'update', ...options });
const link = (editor, name, parent) =>
  editor.apply([
    { type: 'update', id: named(editor.state, name).id, fields: { parent: named(editor.state, parent).id } },
  ]);

describe('written files', () => {
  test('the saved file keeps all of the tree under `fe`, and opens without a warning', async () => {
    const state = battalion();
    const settings = { ...state.settings, inheritsHigherFormation: true };
    const written = await writeOverlay({ graphics: state.graphics, layers: state.layers, settings });
    const { overlay, problems } = await readOverlay(written.bytes);
    assert.deepEqual([...written.problems, ...problems], []);
    for (const graphic of overlay.graphics) assert.deepEqual(graphic, state.graphics.get(graphic.id));
    assert.deepEqual(overlay.settings, settings);
    const [first, second] = JSON.parse(textOf(written)).features.map(({ properties }) => properties);
    assert.deepEqual(
      [first.parent, first.fe.parent, second.parent, second.fe.parent],
      ['mine', undefined, undefined, 'Bn'],
    );
  });

  for (const format of ['kml', 'nvg']) {
    test(`${format} carries it, and says what other programs do not see`, async () => {
      const written = await writeOverlay(battalion(), format);
      const counts = Object.fromEntries(written.problems.map(({ code, params }) => [code, params.count]));
      assert.deepEqual(
        ['hierarchy', 'resources', 'unplaced', 'fields'].map((loss) => counts[`loses-embedded-${loss}`]),
        [3, 1, 2, undefined],
      );
      const { overlay, problems } = await readOverlay(written.bytes);
      assert.deepEqual([treeOf(overlay), named(overlay, 'A').resources, problems], [TREE, resources, []]);
    });
  }

  test('MilX and GeoJSON as drawn say that it is lost', async () => {
    for (const written of [
      await writeOverlay(battalion(), 'milx'),
      await writeOverlay(battalion(), 'geojson', { asDrawn: true }),
    ]) {
      const { message } = written.problems.find(({ code }) => code === 'loses-hierarchy');
      assert.match(message, /^The order of battle is lost.*: 3 graphics/);
      assert.ok(codesOf(written).includes('loses-resources'));
    }
  });

  test('a part does not name a parent that is left out', async () => {
    const written = await writeOverlay(battalion(), 'geojson', { layers: ['top'] });
    assert.doesNotMatch(textOf(written), /Bn/);
  });

  test('a cycle and a missing parent are reported by feature, and no unit is dropped', async () => {
    const file = JSON.parse(textOf(await writeOverlay(overlayOf(['A', 'B', 'C'].map((id) => member(id))))));
    ['B', 'A', 'gone'].forEach((parent, index) => (file.features[index].properties.fe.parent = parent));
    const { overlay, problems } = await readOverlay(JSON.stringify(file));
    assert.deepEqual(placesOf(problems), ['circular-parent 1', 'missing-parent 3']);
    assert.equal(treeOf(overlay), 'A(B), C');
    assert.deepEqual(
      [overlay.graphics[0].properties, overlay.graphics[2].parent],
      [{ unlinkedParent: 'B' }, 'gone'],
    );
  });
});

describe('importing a tree', () => {
  test('twice gives two trees, each in its order', async () => {
    const { bytes } = await writeOverlay(battalion());
    const editor = await editorWith(bytes);
    await editor.run('import', { file: bytes });
    assert.equal(treeOf(editor.state), `${TREE}, ${TREE}`);
  });

  test('again follows its parents, keeps the user’s links, and is one undo step', async () => {
    const editor = await editorWith(
      'Name,Parent,Relationship\n1 Bn,,\nAlpha,1 Bn,attached\nBravo,1 Bn,\nRecce,,',
    );
    link(editor, 'Recce', 'Bravo');
    const before = treeOf(editor.state);
    await update(
      editor,
      'Name,Parent,Relationship\n1 Bn,,\nAlpha,2 Bn,\nBravo,1 Bn,DS\nRecce,,\n2 Bn,,\nNew,Alpha,',
    );
    assert.equal(treeOf(editor.state), '1 Bn(Bravo:direct-support(Recce)), 2 Bn(Alpha(New))');
    editor.run('undo');
    assert.equal(treeOf(editor.state), before);
  });

  test('again keeps a unit that the user has moved, if asked to and its row is as it was', async () => {
    const text = 'Id,Name,Parent id\n1,One,\n2,Two,\n3,Alpha,1';
    const editor = await editorWith(text);
    link(editor, 'Alpha', 'Two');
    await update(editor, text, { edited: 'keep' });
    assert.equal(treeOf(editor.state), 'One, Two(Alpha)');
    await update(editor, text.replace(/1$/, '-'), { edited: 'keep' });
    assert.equal(treeOf(editor.state), 'One, Two, Alpha');
  });

  test('again finds a parent on the overlay for a list of changes', async () => {
    const editor = await editorWith('Name,Parent\nOne,\nTwo,\nAlpha,One');
    await update(editor, 'Name,Reports to\nAlpha,two\nNew,One');
    assert.equal(treeOf(editor.state), 'One(New), Two(Alpha)');
    assert.deepEqual(
      [...editor.state.graphics].filter(({ properties }) => properties),
      [],
    );
    assert.deepEqual(editor.state.notice.details, []);
  });

  test('again gives up a link of the user’s that would make a cycle, and says so', async () => {
    const editor = await editorWith('Name,Parent\nOne,\nTwo,');
    link(editor, 'Two', 'One');
    await update(editor, 'Name,Parent\nOne,Two\nTwo,');
    assert.equal(treeOf(editor.state), 'Two(One)');
    assert.deepEqual(placesOf(editor.state.notice.details), ['unlinked-unit']);
  });

  test('again knows namesakes by their formations, also in a company that has moved', async () => {
    const levels = (bn) => `Bn,Coy,Pl\n1 Bn,A Coy,1 Pl\n${bn},B Coy,1 Pl\n2 Bn,A Coy,1 Pl`;
    const editor = await editorWith(levels('1 Bn'));
    const ids = Array.from(editor.state.graphics, ({ id }) => id);
    await update(editor, levels('1 Bn'));
    assert.equal(editor.state.notice.summary.params.unchanged, 8);
    await update(editor, levels('2 Bn'));
    assert.equal(treeOf(editor.state), '1 Bn(A Coy(1 Pl)), 2 Bn(B Coy(1 Pl), A Coy(1 Pl))');
    assert.deepEqual(
      Array.from(editor.state.graphics, ({ id }) => id),
      ids,
    );
  });
});

describe('an ORBAT Mapper scenario', () => {
  const [EARLY, LATE] = ['2020-01-01T00:00Z', '2020-01-02T00:00Z'];
  const entry = (id, fields = {}) => ({ id, name: id, sidc: CODE, ...fields });
  const moving = (targetId, placement) => ({ state: [{ t: LATE, hierarchy: { targetId, placement } }] });
  const tanks = {
    location: [10, 50],
    equipment: [{ name: 'Tank', count: '14' }],
    supplies: [{ name: 'Fuel', count: 900, onHand: 800 }],
    state: [
      {
        t: LATE,
        update: { supplies: [{ name: 'Fuel', onHand: 100 }] },
        diff: { equipment: [{ name: 'Tank', onHand: -3 }] },
      },
    ],
  };
  const subUnits = [
    entry('Bn', {
      ...moving('A', 'on'),
      subUnits: [entry('A', tanks), entry('B', moving('A', 'above')), entry('C', moving('g', 'on'))],
    }),
    entry('D', moving('Bn', 'on')),
  ];
  const file = JSON.stringify({
    type: 'ORBAT-mapper',
    startTime: EARLY,
    supplyCategories: [{ name: 'Fuel', uom: 'Litre' }],
    sides: [{ name: 'Red', standardIdentity: '6', groups: [{ id: 'g', name: 'Army', subUnits }] }],
  });
  const amountsOf = (overlay) => Object.values(named(overlay, 'A').resources);

  test('is read whole under `timeline`, as it stands at the moment', async () => {
    const early = await readOverlay(file, { timeline: true, moment: EARLY });
    assert.equal(treeOf(early.overlay), 'Bn(A, B, C), D');
    assert.deepEqual(codesOf(early), ['one-moment']);
    assert.ok(early.overlay.graphics.every(({ sidc }) => sidc[3] === '6'));
    assert.deepEqual(named(early.overlay, 'A').geometry, point(10, 50));
    const late = await readOverlay(file, { timeline: true, moment: LATE });
    assert.equal(treeOf(late.overlay), 'Bn(B, A, D), C');
    assert.deepEqual(placesOf(late.problems), ['unusable-move 1']);
    assert.deepEqual(amountsOf(late.overlay), [
      { type: 'equipment', name: 'Tank', authorized: 14, onHand: 11 },
      { type: 'supplies', name: 'Fuel', authorized: 900, onHand: 100, measure: 'Litre' },
    ]);
  });

  test('gives only its placed units otherwise, with the parent as a property', async () => {
    const [only, ...others] = (await readOverlay(file)).overlay.graphics;
    assert.deepEqual(
      [others, only.parent, only.resources, only.properties.parent],
      [[], undefined, undefined, 'Bn'],
    );
  });

  test('opens whole in an editor, and a later moment updates its tree', async () => {
    const editor = await editorWith(file);
    await update(editor, file, { moment: LATE });
    assert.equal(treeOf(editor.state), 'Bn(A, B, D), C');
    assert.equal(amountsOf(editor.state)[0].onHand, 11);
  });
});

describe('a Spatial Illusions tree', () => {
  const node = (uniqueDesignation, options = {}, subOrganizations = undefined) => ({
    options: { sidc: CODE, uniqueDesignation, ...options },
    subOrganizations,
  });
  const tree = node('Bn', {}, [
    node('A', { fillColor: '#5aaa5a', reinforced: '(+)', stack: 2 }, [node('1')]),
    node('B'),
  ]);

  test('opens with its labels and colours, and says where its units are', async () => {
    const { overlay, problems, format } = await readOverlay(JSON.stringify(tree));
    assert.deepEqual([format, treeOf(overlay), problems], ['spatial-illusions', 'Bn(A(1), B)', []]);
    const { labels, style, properties, geometry } = named(overlay, 'A');
    assert.deepEqual(
      [labels.reinforcedReduced, style, properties, geometry],
      ['(+)', { fill: '#5aaa5a' }, { stack: 2 }, null],
    );
    const { notice } = (await editorWith(JSON.stringify(tree), 'tree.json')).state;
    assert.equal(notice.severity, 'info');
    assert.match(notice.summary.message, /0 placed\. Units without a position are in the order of battle: 4/);
  });

  test('has its codes of version 30 read as version 10', async () => {
    const { overlay, problems } = await readOverlay(
      JSON.stringify(node('Bn', { sidc: `30${CODE.slice(2)}` })),
    );
    assert.deepEqual([overlay.graphics[0].sidc, problems], [CODE, []]);
  });

  test('may be a list, lack codes or hold other things', async () => {
    const { overlay, problems } = await readOverlay(
      JSON.stringify([{ subOrganizations: [7, node('A')] }, node('B')]),
    );
    assert.deepEqual([treeOf(overlay), placesOf(problems)], ['?(A), B', ['no-sidc 1', 'not-a-feature 2']]);
  });
});
