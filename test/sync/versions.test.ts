// `version-1-offline.yjs` is what an editor of version 1, with client id 1,000,000, sent after these offline edits to
// the whole overlay: it moved `battery` and set its speed, moved `scouts`, deleted `pond`, and added `late`.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { applyUpdate } from 'yjs';
import { recordsOf } from '../../src/model/records.js';
import { Person, point, unit } from './support.js';

const fixture = (path) => readFileSync(`test/fixtures/${path}`);
const versionOf = ({ doc }) => doc.getMap('force-elements').get('version');

function personWith(path, clientID = 5) {
  const person = new Person();
  applyUpdate(Object.assign(person.doc, { clientID }), fixture(path));
  return person.join();
}

it('a document of version 1.1 opens whole', () => {
  const { state, errors } = personWith('shared/version-1.1.yjs');
  assert.deepEqual([recordsOf(state), errors], [recordsOf(JSON.parse(fixture('whole/records.json'))), []]);
});

it('a document stays open to editors of version 1 until the first edit', () => {
  const person = personWith('whole/version-1.yjs');
  assert.equal(versionOf(person), 1);
  assert.equal(versionOf(person.update('scouts', { group: 'g' })), 1.1);
});

it('keeps editors of version 1 out after one of them has started on a blank copy', () => {
  const [person, older] = [new Person().join().put(unit('a')), new Person()];
  older.doc.getMap('force-elements').set('version', 1);
  assert.equal(versionOf(older.hear(person.hear(older))), 1.1);
});

for (const clientID of [5, 2_000_000]) {
  it(`takes in the offline edits of an editor of version 1 (client id ${clientID})`, () => {
    const person = personWith('whole/version-1.yjs', clientID);
    person
      .update('battery', { geometry: point(9, 9) })
      .apply({ type: 'remove', id: 'battery' })
      .run('undo');
    person.update('scouts', { geometry: point(8, 8) }).run('undo');
    person.apply({ type: 'remove', id: 'pond' }).run('undo');
    applyUpdate(person.doc, fixture('shared/version-1-offline.yjs'));
    const [battery, scouts, pond, late] = ['battery', 'scouts', 'pond', 'late'].map((id) => person.get(id));
    assert.deepEqual(
      [battery.geometry, battery.labels.speed, scouts.geometry, pond, late.layer, person.errors],
      [point(9, 9), 'offline', point(2, 2), undefined, 'enemy', []],
    );
    assert.deepEqual(new Person().join().hear(person).overlay, person.overlay);
  });
}
