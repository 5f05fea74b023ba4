import assert from 'node:assert/strict';
import { it } from 'node:test';
import { seededRandom } from '../../bench/support/frames.js';
import { MAX_DEPTH, superiorsOf } from '../../src/model/hierarchy.js';
import { replacementChanges } from '../../src/model/replacement.js';
import { ProblemError } from '../../src/problems/problem.js';
import { compact } from '../../src/sync/index.js';
import { meet, pair, Person, steppingClock, unit, unreliableNetwork } from './support.js';

const SEEDS = Number(process.env.FE_SEEDS ?? 12);

const adding = (id, parent) => ({
  type: 'add',
  graphic: unit(id, { parent, labels: { uniqueDesignation: id } }),
});
const brigade = () =>
  pair(adding('bde'), adding('1', 'bde'), adding('2', 'bde'), adding('A', '1'), adding('B', '2'));
const parents = ({ graphics }) => Object.fromEntries(graphics.map(({ id, parent }) => [id, parent]));
const START = { bde: undefined, 1: 'bde', 2: 'bde', A: '1', B: '2' };
const noticeOf = ({ state }) => state.notice?.summary.code;
const remove = (id) => ({ type: 'remove', id });

function compacted({ doc }) {
  const person = new Person();
  compact(doc, person.doc);
  return person.join();
}

/** Everyone, a newcomer and a compacted copy have the same. Gives its parents. */
function agreed(...people) {
  meet(...people);
  const newcomer = new Person().hear(people[0]).join();
  for (const person of [...people, compacted(people[0])]) assert.deepEqual(person.overlay, newcomer.overlay);
  return parents(newcomer);
}

it('of two moves that make a cycle, the later is undone and its author is told', (context) => {
  steppingClock(context);
  const [ann, bob] = brigade();
  ann.update('1', { parent: 'B' });
  bob.update('2', { parent: 'A', relationship: 'attached' });
  assert.deepEqual(agreed(ann, bob), { ...START, 1: 'B' });
  assert.equal(bob.get('2').relationship, undefined);
  assert.deepEqual([noticeOf(ann), noticeOf(bob), bob.errors], [undefined, 'shared-move-undone', []]);
  assert.match(bob.state.notice.summary.message, /“2”/);
});

it('an undone move goes back to where its author had moved the unit before', (context) => {
  steppingClock(context);
  const [ann, bob] = brigade();
  meet(ann, bob.update('B', { parent: 'bde', relationship: 'opcon' }));
  ann.update('A', { parent: 'B' });
  bob.update('B', { parent: 'A' }).update('B', { relationship: 'tacon' });
  // Setting a relationship later does not make Ann's the later move.
  ann.update('A', { relationship: 'attached' });
  assert.deepEqual(agreed(ann, bob), { ...START, A: 'B', B: 'bde' });
  assert.equal(ann.get('B').relationship, 'opcon');
});

it('an undone move holds after all if the other is taken back, but no edit brings it back', (context) => {
  steppingClock(context);
  for (const [next, expected] of [
    [(ann) => ann.run('undo'), { ...START, 2: '1' }],
    [(ann) => ann.update('1', { parent: 'bde' }), START],
    [(ann) => ann.apply(remove('1')), { bde: undefined, 2: 'bde', A: '2', B: '2' }],
  ]) {
    const [ann, bob] = brigade();
    meet(ann.update('1', { parent: '2' }), bob.update('2', { parent: '1' }));
    next(ann);
    assert.deepEqual(agreed(ann, bob), expected);
  }
});

it('a read-only editor mends a cycle without writing', (context) => {
  steppingClock(context);
  const [ann, bob] = brigade();
  const viewer = new Person().join();
  viewer.editor.set({ readonly: true });
  viewer.hear(ann.update('1', { parent: '2' })).hear(bob.update('2', { parent: '1' }));
  assert.deepEqual(parents(viewer), { ...START, 1: '2' });
  assert.equal(viewer.doc.store.clients.has(viewer.doc.clientID), false);
});

it('units put under one that is deleted meanwhile move up, and back if that is undone', () => {
  const [ann, bob] = brigade();
  ann.apply(remove('A')).apply(remove('1'));
  bob.update('B', { parent: 'A' }).apply(adding('new', '1'));
  assert.deepEqual(agreed(ann, bob), { bde: undefined, 2: 'bde', B: 'bde', new: 'bde' });
  assert.deepEqual([noticeOf(ann), noticeOf(bob)], [undefined, 'shared-moves-undone']);
  ann.run('undo').run('undo');
  assert.deepEqual(agreed(ann, bob), { ...START, B: 'A', new: '1' });
});

it('a unit put under one whose addition is undone meanwhile moves up', () => {
  const [ann, bob] = brigade();
  meet(ann.apply(adding('C', '1')), bob);
  ann.run('undo');
  bob.update('B', { parent: 'C' });
  assert.deepEqual(agreed(ann, bob), { ...START, B: '1' });
  assert.equal(noticeOf(bob), 'shared-parent-deleted');
});

it('two chains that are joined at once are cut at the limit', () => {
  const chain = (name) =>
    Array.from({ length: 12 }, (_, at) => adding(name + at, at ? name + (at - 1) : undefined));
  const [ann, bob] = pair(...chain('a'), ...chain('b'), ...chain('c'));
  const found = agreed(ann.update('b0', { parent: 'a11' }), bob.update('c0', { parent: 'b11' }));
  assert.deepEqual([found.c8, superiorsOf(ann.state.present, 'c7').length], [undefined, MAX_DEPTH - 1]);
});

it('parent, relationship and place come from one person', (context) => {
  steppingClock(context);
  const [ann, bob] = brigade();
  ann.update('A', { parent: '2', relationship: 'opcon', memberOrder: 'a5' });
  bob.update('A', { parent: 'bde' });
  agreed(ann, bob);
  const { parent, relationship, memberOrder } = ann.get('A');
  assert.deepEqual([parent, relationship, memberOrder], ['bde', undefined, undefined]);
  assert.deepEqual([agreed(ann, bob.run('undo')).A, bob.get('A').relationship], ['2', 'opcon']);
});

it('an undo that would make a cycle says so and takes back the rest, and the next undo works', () => {
  const [ann, bob] = brigade();
  meet(ann.update('B', { labels: { speed: '5' } }).update('A', { parent: '2', group: 'g' }), bob);
  meet(ann, bob.update('1', { parent: 'A' }));
  assert.equal(ann.editor.run('undo'), true);
  assert.deepEqual([noticeOf(ann), agreed(ann, bob)], ['move-outdated', { ...START, A: '2', 1: 'A' }]);
  assert.equal(bob.get('A').group, undefined);
  assert.equal(ann.run('undo').get('B').labels.speed, undefined);
});

it('lines of resources are merged and undone one by one', () => {
  const line = (name, authorized) => ({ type: 'equipment', name, authorized });
  const [ann, bob] = brigade();
  meet(ann.update('A', { resources: { a: line('Tank', 14), b: line('Truck', 2) } }), bob);
  ann.update('A', { resources: { a: line('Tank', 10) } });
  bob.update('A', { resources: { b: null, c: line('Radio', 9) } });
  agreed(ann, bob);
  assert.deepEqual(bob.get('A').resources, { a: line('Tank', 10), c: line('Radio', 9) });
  agreed(ann.run('undo'), bob);
  assert.deepEqual(bob.get('A').resources, { a: line('Tank', 14), c: line('Radio', 9) });
});

it('version 1 replaces `resources` whole, and its cycles are cut', () => {
  const person = new Person();
  const records = person.doc.getMap('force-elements/records');
  const edits = person.doc.getMap('force-elements/edits');
  const stored = (id, fields) =>
    JSON.stringify(unit(id, { kind: 'unit', layer: 'default', order: 'a0', ...fields }));
  records.set('graphic:a', stored('a', { resources: { fuel: 1 }, parent: 'b' }));
  records.set('graphic:b', stored('b'));
  edits.set('["graphic:a","resources"]', '{"water":2}');
  edits.set('["graphic:b","parent"]', '"a"');
  assert.deepEqual(
    [parents(person.join()), person.get('a').resources],
    [{ a: undefined, b: 'a' }, { water: 2 }],
  );
});

/** Gives the edit's result, or false if it was refused for making a cycle. */
function tryEdit(edit) {
  try {
    return edit();
  } catch (error) {
    if (!(error instanceof ProblemError) || error.code !== 'parent-cycle') throw error;
    return false;
  }
}

it('after random moves, deletions and undo, three editors hold one tree with every unit', (context) => {
  steppingClock(context);
  const notices = new Set();
  for (let seed = 1; seed <= SEEDS; seed += 1) {
    const random = seededRandom(seed);
    const pick = (items) => items[Math.floor(random() * items.length)];
    const people = [...brigade(), new Person().join()];
    meet(...people);
    const [deliverSome, files] = [unreliableNetwork(people, random), []];
    const [added, deleted] = [new Set(Object.keys(START)), new Set()];
    for (const { editor, state } of people)
      editor.subscribe(({ changes = [], origin }) => {
        notices.add(state.notice?.summary.code);
        for (const { type, id, graphic } of origin === 'remote' ? [] : changes)
          if (type !== 'update')
            (type === 'add' ? added : type === 'remove' ? deleted : new Set()).add(id ?? graphic?.id);
      });
    for (let serial = 0; serial < 120; serial += 1) {
      const person = pick(people);
      const [id, parent] = [pick(person.graphics)?.id, pick(person.graphics)?.id];
      const update = (fields) => () => id && person.update(id, fields);
      const move = update({ parent, relationship: `to ${parent}` });
      const edit = pick([
        ...[move, move, move, move, move],
        update({ parent: null, relationship: null }),
        update({ memberOrder: `a${serial % 10}` }),
        update({ resources: { [pick(['x', 'y'])]: pick([null, { type: 'supplies', name: `${serial}` }]) } }),
        () => person.apply(adding(`u${serial}`, parent)),
        () => id && person.apply(remove(id)),
        () =>
          random() < 0.2 && person.apply(...replacementChanges(person.state, pick(files) ?? person.overlay)),
      ]);
      // A parent may be yet to arrive, and opening such a file is rightly corrected once it is deleted.
      if (person.graphics.every(({ parent }) => !parent || person.get(parent))) files.push(person.overlay);
      if (random() < 0.25) person.run(pick(['undo', 'undo', 'redo']));
      else {
        // An edit does just what it does in an editor that is not shared.
        let isCorrected = false;
        const stop = person.editor.subscribe(({ origin }) => origin === 'remote' && (isCorrected = true));
        tryEdit(edit);
        stop();
        assert.equal(isCorrected, false, `seed ${seed}, edit ${serial}`);
      }
      deliverSome();
      if (serial % 6 === 0)
        assert.deepEqual(
          person.overlay,
          new Person().hear(person).join().overlay,
          `seed ${seed}, edit ${serial}`,
        );
    }
    const found = agreed(...people);
    for (const [id, parent] of Object.entries(found))
      assert.ok(parent === undefined || parent in found, `seed ${seed}: ${id} is under ${parent}`);
    // Each relationship names the parent that it was set for, which only a deletion may have changed.
    for (const { id, parent, relationship } of people[0].graphics.filter((each) => each.relationship))
      assert.ok(
        relationship === `to ${parent}` || deleted.has(relationship.slice(3)),
        `seed ${seed}: ${id} is mixed`,
      );
    for (const id of added) assert.ok(id in found || deleted.has(id), `seed ${seed}: ${id} is lost`);
    for (const { errors } of people)
      assert.deepEqual(
        errors.filter(({ code }) => code !== 'move-outdated'),
        [],
        `seed ${seed}`,
      );
  }
  for (const code of ['shared-move-undone', 'shared-parent-deleted']) assert.ok(notices.has(code), code);
});

it('a new place among the members, such as restacking gives, does not outrank a move', (context) => {
  steppingClock(context);
  const [ann, bob] = brigade();
  ann.update('A', { parent: '2' });
  bob.tool('edit').select('A').run('bring-to-front');
  assert.notEqual(bob.get('A').memberOrder, undefined);
  assert.deepEqual(agreed(ann, bob), { ...START, A: '2' });
  meet(ann, bob.update('A', { memberOrder: 'a9' }));
  assert.deepEqual([agreed(ann, bob).A, ann.get('A').memberOrder], ['2', 'a9']);
});
