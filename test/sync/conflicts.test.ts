import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { encodeStateAsUpdate } from 'yjs';
import { replacementChanges } from '../../src/model/replacement.js';
import { meet, pair, Person, point, steppingClock, unit } from './support.js';

const YEAR = 365 * 86_400_000;
const add = (graphic) => ({ type: 'add', graphic });
const remove = (id) => ({ type: 'remove', id });
const addLayer = (id, order = 'a1') => ({ type: 'add-layer', layer: { id, name: id, order } });
const removeLayer = (id) => ({ type: 'remove-layer', id });
const rename = (id, name) => ({ type: 'update-layer', id, fields: { name } });
const move = (person, x) => person.update('a', { geometry: point(x, 0) });
const where = (person) => person.get('a')?.geometry.coordinates[0];
const layerNames = ({ state }) => state.layers.map(({ name }) => name);
const START = 10;

/**
 * Runs a story twice, so that each of the two has the higher client id once. It starts with a unit `a` and a layer
 * `plan`. Afterwards they meet, and must agree with each other and with a newcomer on what `look` gives.
 */
function story(name, play, look, expected) {
  it(name, (context) => {
    const clock = steppingClock(context);
    for (const isReversed of [false, true]) {
      const people = pair(add(unit('a')), addLayer('plan'));
      const [ann, bob] = isReversed ? people.reverse() : people;
      play(ann, bob, clock);
      clock.error = 0;
      meet(ann, bob);
      const newcomer = new Person().join().hear(ann);
      assert.deepEqual(look(newcomer), expected);
      for (const person of people) assert.deepEqual([person.overlay, person.errors], [newcomer.overlay, []]);
    }
  });
}

describe('the later edit wins', () => {
  story('of two moves', (ann, bob) => [move(ann, 1), move(bob, 2)], where, 2);

  story(
    'however many came before it',
    (ann, bob) => [Array.from({ length: 50 }, (_, x) => move(ann, x)), move(bob, 77)],
    where,
    77,
  );

  story(
    'over one old offline edit',
    (ann, bob) => [move(ann, 77), Array.from({ length: 50 }, (_, x) => move(bob, x))],
    where,
    49,
  );

  story(
    'of two names for a layer',
    (ann, bob) => [ann.apply(rename('plan', 'early')), bob.apply(rename('plan', 'late'))],
    layerNames,
    ['Overlay', 'late'],
  );

  story(
    'of two additions with one id',
    (ann, bob) => [ann.put(unit('b', { group: 'early' })), bob.put(unit('b', { group: 'late' }))],
    (person) => person.get('b').group,
    'late',
  );

  story(
    'when it is a redo',
    (ann, bob) => [move(ann, 1).run('undo'), move(bob, 2), ann.run('redo')],
    where,
    1,
  );

  story(
    'but no edit brings back what is deleted',
    (ann, bob) => [ann.apply(remove('a')), move(bob, 2)],
    where,
    undefined,
  );
});

describe('with a wrong clock', () => {
  for (const error of [YEAR, -YEAR]) {
    const wrongly = (clock, act) => [(clock.error = error), act(), (clock.error = 0)];
    story(
      `an edit wins over one that it has seen, ${error > 0 ? 'ahead' : 'behind'}`,
      (ann, bob, clock) => {
        wrongly(clock, () => move(ann, 1));
        move(bob.hear(ann), 2);
        assert.equal(where(ann.hear(bob)), 2);
        wrongly(clock, () => move(ann, 3));
      },
      where,
      3,
    );

    story(
      `deleting and adding again take effect, ${error > 0 ? 'ahead' : 'behind'}`,
      (ann, bob, clock) => {
        wrongly(clock, () => ann.apply(remove('a')));
        bob.hear(ann).put(unit('a'));
        assert.equal(where(ann.hear(bob)), START);
        wrongly(clock, () => ann.apply(remove('a')));
      },
      where,
      undefined,
    );
  }

  story(
    'the edits after one from the future are still ordered by time',
    (ann, bob, clock) => {
      clock.error = YEAR;
      meet(ann, bob, move(new Person().join().hear(ann), 1));
      clock.error = 0;
      for (const x of [2, 3, 4]) move(ann, x);
      move(bob, 5);
    },
    where,
    5,
  );
});

describe('an undone edit never beats a real one', () => {
  story('a move', (ann, bob) => [move(bob, 2), move(ann, 1).run('undo')], where, 2);
  story('a redo', (ann, bob) => [move(bob, 2), move(ann, 1).run('undo').run('redo').run('undo')], where, 2);
  story('a deletion', (ann, bob) => [move(bob, 2), ann.apply(remove('a')).run('undo')], where, 2);

  story(
    'a deletion, against a real deletion',
    (ann, bob) => [bob.apply(remove('a')), ann.apply(remove('a')).run('undo')],
    where,
    undefined,
  );

  story(
    'a deletion, which leaves earlier edits their rank',
    (ann, bob) => [move(bob, 2), move(ann, 1).apply(remove('a')).run('undo')],
    where,
    1,
  );

  story(
    'a deletion, which does not bring back what another has undone',
    (ann, bob) => [ann.hear(move(bob, 2)), bob.run('undo'), ann.apply(remove('a')).run('undo')],
    where,
    START,
  );

  story(
    'a move that had won until it was undone',
    (ann, bob) => [move(bob, 2), move(ann, 1), meet(ann, bob), ann.run('undo')],
    where,
    2,
  );

  story(
    'the edit before it keeps its own time',
    (ann, bob) => [move(ann, 1), move(bob, 2), move(ann, 3).run('undo')],
    where,
    2,
  );

  story(
    'and the edit before it still beats an older one',
    (ann, bob) => [move(bob, 2), move(ann, 1), move(ann, 3).run('undo')],
    where,
    1,
  );

  story(
    'typing that went back and forth in one step',
    (ann, bob) => {
      bob.update('a', { labels: { speed: 'real' } });
      for (const speed of ['1', null, '2', null])
        ann.editor.apply([{ type: 'update', id: 'a', fields: { labels: { speed } } }], { group: 'typing' });
      ann.run('undo');
    },
    (person) => person.get('a').labels,
    { speed: 'real' },
  );

  story(
    'an addition, against one with the same id',
    (ann, bob) => [
      bob.put(unit('b', { group: 'real' })),
      ann.put(unit('b', { group: 'undone' })).run('undo'),
    ],
    (person) => person.get('b').group,
    'real',
  );

  story(
    'an addition, against an edit that had not arrived',
    (ann, bob) => [bob.hear(ann.put(unit('b'))).update('b', { group: 'real' }), ann.run('undo')],
    (person) => person.get('b').group,
    'real',
  );

  story(
    'a change of layer',
    (ann, bob) => {
      bob.apply(addLayer('other'), { type: 'update', id: 'a', fields: { layer: 'other' } });
      ann.update('a', { layer: 'plan' }).run('undo');
    },
    (person) => person.get('a').layer,
    'other',
  );

  story(
    'drawing on a layer that another has deleted, even if the drawing arrives first',
    (ann, bob) => {
      bob.apply(removeLayer('plan')).hear(ann.update('a', { layer: 'plan' }));
      ann.run('undo');
    },
    layerNames,
    ['Overlay'],
  );

  story(
    'renaming, deleting and resizing',
    (ann, bob) => {
      bob.apply(rename('plan', 'real'), { type: 'update-settings', fields: { symbolSize: 40 } });
      ann.apply(rename('plan', 'undone'), { type: 'update-settings', fields: { symbolSize: 50 } });
      ann.apply(removeLayer('plan')).run('undo').run('undo');
    },
    (person) => [layerNames(person), person.state.settings.symbolSize],
    [['Overlay', 'real'], 40],
  );

  for (const isHeard of [false, true]) {
    story(
      `opening a file, ${isHeard ? 'after' : 'before'} the other's edit arrives`,
      (ann, bob) => {
        const file = {
          ...ann.overlay,
          graphics: [{ ...ann.get('a'), geometry: point(1, 0), group: 'file' }],
        };
        ann.apply(...replacementChanges(ann.state, file));
        move(bob, 2);
        if (isHeard) ann.hear(bob);
        ann.run('undo');
      },
      (person) => [where(person), person.get('a').group],
      [2, undefined],
    );
  }

  story(
    'opening a file, against the deletion of a graphic that both files have',
    (ann, bob) => {
      ann.apply(...replacementChanges(ann.state, ann.overlay));
      ann.hear(bob.apply(remove('a'))).run('undo');
    },
    where,
    undefined,
  );

  it('an edit that was made before joining', () => {
    const ann = move(new Person().put(unit('a')), 1).join();
    const bob = move(new Person().join().hear(ann), 2);
    assert.equal(where(ann.run('undo')), START);
    meet(ann, bob);
    assert.deepEqual([where(ann), where(bob)], [2, 2]);
  });
});

describe('undo', () => {
  story(
    'removes an addition with the edits that have arrived, and redo brings both back',
    (ann, bob) => {
      ann.hear(bob.hear(ann.put(unit('b'))).update('b', { group: 'seen' }));
      assert.equal(bob.hear(ann.run('undo')).get('b'), undefined);
      ann.run('redo');
    },
    (person) => person.get('b').group,
    'seen',
  );

  story(
    'brings a graphic back to the active layer when another has deleted its own',
    (ann, bob) => {
      ann.update('a', { layer: 'plan' }).apply(remove('a'));
      ann.hear(bob.hear(ann).apply(removeLayer('plan'))).run('undo');
    },
    (person) => [person.get('a').layer, layerNames(person)],
    ['default', ['Overlay']],
  );
});

story(
  'a deleted layer that has come back stays when it is emptied',
  (ann, bob) => {
    ann.apply(removeLayer('plan'));
    meet(ann, bob.update('a', { layer: 'plan' }));
    ann.apply(remove('a'));
  },
  layerNames,
  ['Overlay', 'plan'],
);

story(
  'an edit is kept when another arrives before the editor has told of it',
  (ann, bob) => {
    bob.update('a', { group: 'other' });
    ann.editor.extend([{ type: 'command', id: 'both', run: () => move(ann, 1).hear(bob) }]);
    ann.run('both');
  },
  (person) => [where(person), person.get('a').group],
  [1, 'other'],
);

it('a deleted graphic leaves no value of anybody’s in the document', () => {
  const [ann, bob] = pair(add(unit('a', { group: 'secret' })));
  ann.hear(bob.update('a', { labels: { type: 'secret' } })).apply(remove('a'));
  assert.ok(!Buffer.from(encodeStateAsUpdate(bob.hear(ann).doc)).includes('secret'));
});

describe('a late joiner has the same layers', () => {
  const change = (person, path, value) =>
    person.doc
      .getMap('force-elements/changes')
      .set(`x ${JSON.stringify(path)}`, [1, Date.now() + 1, 0, value]);
  const records = ({ doc }) => doc.getMap('force-elements/records');
  const assertAgreement = (person, names) => {
    assert.deepEqual(new Person().join().hear(person).overlay, person.overlay);
    assert.deepEqual(layerNames(person), names);
  };
  const withPlan = () =>
    new Person()
      .apply(addLayer('plan', 'a5'), addLayer('top', 'a3'), add(unit('a', { layer: 'plan' })))
      .join();

  it('when a layer with graphics becomes invalid, and when it is mended', () => {
    const person = withPlan();
    records(person).set('layer:plan', '{"id":"plan","name":5}');
    assertAgreement(person, ['Overlay', 'Overlay', 'top']);
    records(person).set('layer:plan', '{"id":"plan","name":"mended","order":"a9"}');
    assertAgreement(person, ['Overlay', 'top', 'mended']);
  });

  it('when the last graphic leaves an invalid layer', () => {
    const person = withPlan();
    records(person).set('layer:plan', '[]');
    assertAgreement(person.update('a', { layer: 'top' }), ['Overlay', 'top']);
  });

  it('when an invalid record is laid over a valid one', () => {
    const person = withPlan();
    change(person, 'layer:plan', '{"id":"plan"}');
    change(person, ['layer:top', 'order'], '7');
    assertAgreement(person, ['Overlay', 'top', 'plan']);
  });

  it('when no valid layer is left', () => {
    const person = new Person().apply(addLayer('one'), addLayer('two', 'a2'), removeLayer('default')).join();
    records(person).set('layer:one', '1');
    records(person).set('layer:two', '2');
    assertAgreement(person, ['Overlay']);
  });
});
