import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { createEditor } from '../../src/core.js';
import { inferLinks } from '../../src/features/formations/inference/certain-links.js';
import { questionsAbout } from '../../src/features/formations/inference/questions.js';
import { parentsByTitle } from '../../src/features/formations/inference/title-paths.js';

const LETTERS = { platoon: 'D', company: 'E', battalion: 'F', brigade: 'H', none: '-' };

/** Each row is an id, an echelon, a designation, a higher formation and any other fields. */
function editorWith(...rows) {
  const editor = createEditor();
  editor.apply([
    { type: 'add-layer', layer: { id: 'held', name: 'Held', order: 'Zz', locked: true } },
    ...rows.map(([id, echelon, uniqueDesignation, higherFormation, { side = 'F', ...more } = {}]) => ({
      type: 'add',
      graphic: {
        id,
        sidc: `S${side}GPUCI----${LETTERS[echelon]}---`,
        labels: { uniqueDesignation, higherFormation },
        geometry: null,
        ...more,
      },
    })),
  ]);
  return editor;
}

const linksOf = ({ state }) =>
  Object.fromEntries([...state.graphics].flatMap(({ id, parent }) => (parent ? [[id, parent]] : [])));

async function inferred(...rows) {
  const editor = editorWith(...rows);
  assert.equal(await editor.run('infer-hierarchy'), true);
  return [linksOf(editor), editor.state.notice.details.map(({ code, params }) => `${code} ${params.label}`)];
}

const suggestions = ({ state }) =>
  questionsAbout(state, inferLinks(state)).map(({ units, suggestion }) => [
    units.map(({ unit }) => unit.id).join(' '),
    suggestion?.unit.id,
  ]);

describe('infer-hierarchy', () => {
  test('links by label and by path, as one undo step', async () => {
    const editor = editorWith(
      ['p', 'platoon', '1', 'A/1-7'],
      ['q', 'platoon', '1', 'A/2-7/3'],
      ['a1', 'company', 'A', '1-7'],
      ['a2', 'company', 'A', '2-7'],
      ['bn1', 'battalion', '1-7', '3'],
      ['bn2', 'battalion', '2-7', '3'],
      ['bde', 'brigade', '3'],
    );
    await editor.run('infer-hierarchy');
    assert.deepEqual(linksOf(editor), { p: 'a1', q: 'a2', a1: 'bn1', a2: 'bn2', bn1: 'bde', bn2: 'bde' });
    assert.deepEqual(editor.state.notice.summary.params, { linked: 6, left: 0 });
    editor.run('undo');
    assert.deepEqual([linksOf(editor), editor.state.notice], [{}, undefined]);
  });

  test('takes no notice of case, spaces, full stops and the kind of dash, but keeps numbers apart', async () => {
    const found = await inferred(
      ['bn', 'battalion', '1–7 Cav.'],
      ['a', 'company', '2.', ' 1 - 7CAV'],
      ['p', 'platoon', 'I', '2 / 1-7 cav'],
      ['other', 'battalion', '12'],
      ['b', 'company', 'B', '1.2'],
    );
    assert.deepEqual(found, [{ a: 'bn', p: 'a' }, ['formation-not-found 1.2']]);
  });

  test('reads a designation that is a path', async () => {
    const [links] = await inferred(
      ['bde', 'brigade', '3'],
      ['bn', 'battalion', '1/7', '3'],
      ['a', 'company', 'A/1/7'],
      ['b', 'company', 'B/1/7', '1/7'],
      ['p', 'platoon', '1', 'B/1/7'],
    );
    assert.deepEqual(links, { bn: 'bde', a: 'bn', b: 'bn', p: 'b' });
  });

  test('tells units of one name apart by side and echelon', async () => {
    const [links] = await inferred(
      ['blue', 'battalion', '1'],
      ['red', 'battalion', '1', undefined, { side: 'H' }],
      ['first', 'company', '1', '1'],
      ['enemy', 'company', '1', '1', { side: 'H' }],
    );
    assert.deepEqual(links, { first: 'blue', enemy: 'red' });
  });

  test('lists what is ambiguous, missing, not above, circular or locked, and links none of it', async () => {
    const found = await inferred(
      ['a1', 'company', 'A'],
      ['a2', 'company', 'A', '9'],
      ['p', 'platoon', '1', 'A'],
      ['q', 'platoon', '2', 'A/4'],
      ['bn', 'battalion', '5', 'A'],
      ['x', 'none', 'X', 'Y'],
      ['y', 'none', 'Y', 'X'],
      ['self', 'none', 'Z', 'Z'],
      ['b', 'company', 'B', '5', { layer: 'held' }],
    );
    const listed = ['not-found 9', 'ambiguous A', 'not-found A/4', 'not-above A', 'circular Y', 'circular X'];
    assert.deepEqual(found, [{}, [...listed, 'not-found Z', 'locked 5'].map((end) => `formation-${end}`)]);
  });

  test('a bare name means the unit without a path, where the others are called by theirs', async () => {
    const [links] = await inferred(
      ['bde', 'brigade', '1'],
      ['coy', 'company', '1', '101'],
      ['own', 'platoon', 'I', '1/101'],
      ['guard', 'platoon', 'II', '1'],
    );
    assert.deepEqual(links, { own: 'coy', guard: 'bde' });
  });

  test('leaves a parent that is set, and counts it as part of a path', async () => {
    const [links] = await inferred(
      ['bn1', 'battalion', '1'],
      ['bn2', 'battalion', '2'],
      ['lent', 'company', 'C', '1', { parent: 'bn2' }],
      ['a', 'company', 'A', undefined, { parent: 'bn1' }],
      ['p', 'platoon', 'I', 'A/1'],
    );
    assert.deepEqual(links, { lent: 'bn2', a: 'bn1', p: 'a' });
  });

  test('takes answers in the same step, refuses one that names no unit, and is off when read-only', async () => {
    const editor = editorWith(
      ['bn', 'battalion', '1'],
      ['a', 'company', 'A', '1'],
      ['b', 'company', 'B', '7'],
    );
    assert.equal(await editor.run('infer-hierarchy', { parents: { b: 'gone' } }), false);
    assert.deepEqual([linksOf(editor), editor.state.notice.summary.code], [{}, 'unknown-graphic']);
    await editor.run('infer-hierarchy', { parents: { b: 'bn' } });
    assert.deepEqual(linksOf(editor), { a: 'bn', b: 'bn' });
    editor.set({ readonly: true });
    assert.equal(editor.can('infer-hierarchy'), false);
  });

  test('a title that is a path suggests a nearer parent, but no other than the user has chosen', () => {
    const titled = (title, more = {}) => ({ properties: { title }, ...more });
    const { state } = editorWith(
      ['bn', 'battalion', '101', undefined, titled('Bn')],
      ['other', 'battalion', '102', undefined, titled('Other')],
      ['staff', 'company', 'HQ', '101', titled('Bn/HQ')],
      ['medics', 'platoon', undefined, '101', titled('Bn/HQ/Medics')],
      ['loose', 'platoon', undefined, undefined, titled('Bn/HQ/Signals')],
      ['lent', 'platoon', undefined, '101', titled('Bn/HQ/Supply', { parent: 'other' })],
      ['enemy', 'platoon', undefined, undefined, titled('Bn/HQ/Scouts', { side: 'H' })],
    );
    assert.deepEqual(Object.fromEntries(parentsByTitle(state, inferLinks(state))), {
      medics: 'staff',
      loose: 'staff',
    });
  });

  test('suggests a nameless battalion, a near name, the next formation in a path, and the only brigade', () => {
    const editor = editorWith(
      ['bde', 'brigade', '3'],
      ['nameless', 'battalion', undefined, '104'],
      ['one', 'company', '1', '104'],
      ['cav', 'battalion', '1-7 Cav'],
      ['a', 'company', 'A', '1-7'],
      ['inf', 'battalion', '2-5', '3'],
      ['p', 'platoon', '1', 'D/2-5'],
      ['lone', 'company', 'Recce'],
    );
    assert.deepEqual(suggestions(editor), [
      ['one', 'nameless'],
      ['a', 'cav'],
      ['p', 'inf'],
      ['nameless cav', 'bde'],
      ['lone', undefined],
    ]);
  });
});
