import assert from 'node:assert/strict';
import { it } from 'node:test';
import { Doc, encodeStateAsUpdate } from 'yjs';
import { replacementChanges } from '../../src/model/replacement.js';
import { compact } from '../../src/sync/index.js';
import { meet, pair, Person, point, steppingClock, unit } from './support.js';

const add = (id, fields = {}) => ({ type: 'add', graphic: unit(id, fields) });
const bytesOf = ({ doc }) => Buffer.from(encodeStateAsUpdate(doc));

function compacted({ doc }) {
  const server = new Person();
  compact(doc, server.doc);
  return server.join();
}

it('gives the same overlay, at a size that does not depend on the number of edits', (context) => {
  steppingClock(context);
  const ids = [...'abcdefghij'];
  const [person] = pair(...ids.map((id) => add(id)));
  const moveAll = (x) =>
    person.apply(...ids.map((id) => ({ type: 'update', id, fields: { geometry: point(x, 1) } })));
  const size = bytesOf(compacted(moveAll(-100))).length;
  for (let x = -99; x <= 100; x += 1) moveAll(x);
  const server = compacted(person);
  assert.deepEqual([server.overlay, server.errors], [person.overlay, []]);
  assert.ok(bytesOf(server).length < 1.05 * size && bytesOf(person).length > 3 * size);
});

it('leaves out overwritten values and undone additions', () => {
  const [ann, bob] = pair(add('a', { labels: { speed: 'secret' } }));
  bob.update('a', { labels: { speed: null, type: 'secret' } });
  ann
    .hear(bob)
    .update('a', { labels: { type: 'open' } })
    .put(unit('secret'))
    .run('undo');
  assert.deepEqual(
    [ann, compacted(ann)].map((person) => bytesOf(person).includes('secret')),
    [true, false],
  );
});

it('still outranks a page that loads the original file before it has connected', () => {
  const ann = new Person().apply(add('a'), add('b')).join();
  const original = ann.overlay;
  const server = compacted(ann.update('a', { group: 'edited' }).apply({ type: 'remove', id: 'b' }));
  const page = new Person().join();
  page.editor.apply(replacementChanges(page.state, original), { origin: 'load' });
  meet(page, server);
  assert.deepEqual([page.overlay, server.overlay], [ann.overlay, ann.overlay]);
});

it('merges with an old copy: its later edits are kept, and its older ones take nothing back', (context) => {
  steppingClock(context);
  const [ann, bob] = pair(add('a'), add('b'));
  bob.update('a', { group: 'old', labels: { speed: 'offline' } });
  ann.update('a', { group: 'new', geometry: point(1, 1) }).apply({ type: 'remove', id: 'b' });
  const server = compacted(ann);
  meet(server, bob.update('a', { geometry: point(2, 2) }));
  const { group, labels, geometry } = server.get('a');
  assert.deepEqual(
    [group, labels, geometry, server.get('b')],
    ['new', { speed: 'offline' }, point(2, 2), undefined],
  );
  assert.deepEqual(bob.overlay, server.overlay);
});

it('refuses a newer document, and a target that is in use', () => {
  const [{ doc }, other] = pair(add('a'));
  assert.throws(() => compact(doc, other.doc), { code: 'invalid-document' });
  assert.throws(() => compact(doc, undefined), { code: 'invalid-document' });
  doc.getMap('force-elements').set('version', 2);
  assert.throws(() => compact(doc, new Doc()), { code: 'newer-shared-overlay' });
});
