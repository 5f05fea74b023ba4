import assert from 'node:assert/strict';
import { it } from 'node:test';
import { seededRandom } from '../../bench/support/frames.js';
import { holdsGraphics } from '../../src/model/overlay.js';
import { replacementChanges } from '../../src/model/replacement.js';
import { compact } from '../../src/sync/index.js';
import { meet, Person, point, steppingClock, unit, unreliableNetwork } from './support.js';

const PEOPLE = 5;
const EDITS = 1000;
const SEEDS = Number(process.env.FE_SEEDS ?? 10);

const pickerOf = (random) => (items) => items[Math.floor(random() * items.length)];

/** Each makes one edit, or gives false if it has nothing to work on. */
function editsOf(person, random, serial) {
  const pick = pickerOf(random);
  const layers = person.state.layers.filter(holdsGraphics);
  const [graphic, layer] = [pick(person.graphics), pick(layers)];
  const place = () => point(random() * 360 - 180, random() * 180 - 90);
  const update = (fields) => () => graphic && person.update(graphic.id, fields);
  const adding = () => person.put(unit(`g${serial}`, { layer: layer.id, geometry: place() }));
  const removeLayer = () =>
    person.apply(
      ...person.graphics.filter((each) => each.layer === layer.id).map(({ id }) => ({ type: 'remove', id })),
      { type: 'remove-layer', id: layer.id },
    );
  return pick([
    adding,
    adding,
    adding,
    update({ geometry: place() }),
    update({ labels: { [pick(['speed', 'type', 'dtg'])]: pick([null, `${serial}`]) } }),
    update({ style: pick([null, { scale: 1 + random() }, { stroke: 'red' }]) }),
    update({ layer: layer.id }),
    () => graphic && person.apply({ type: 'remove', id: graphic.id }),
    () =>
      person.apply({
        type: 'add-layer',
        layer: { id: `l${serial}`, name: `Layer ${serial}`, order: pick(['a1', 'a2']) },
      }),
    () => person.apply({ type: 'update-layer', id: layer.id, fields: { opacity: random() } }),
    () => layers.length > 1 && removeLayer(),
    () => person.apply({ type: 'update-settings', fields: { symbolSize: 10 + serial / 10 } }),
    () => person.editor.can('undo') && person.run('undo'),
    () => person.editor.can('redo') && person.run('redo'),
  ]);
}

for (const seed of [1, 2]) {
  it(`five editors converge after 1,000 random edits with random partitions (seed ${seed})`, () => {
    const random = seededRandom(seed);
    const people = Array.from({ length: PEOPLE }, () => new Person().join());
    const [added, deleted] = [new Set(), new Set()];
    const deliverSome = unreliableNetwork(people, random);
    people.forEach(({ editor }) => {
      editor.subscribe(({ changes = [], origin }) => {
        for (const change of origin === 'remote' ? [] : changes) {
          if (change.type === 'add') added.add(change.graphic.id);
          if (change.type === 'remove') deleted.add(change.id);
        }
      });
    });

    for (let serial = 0; serial < EDITS;) {
      if (editsOf(people[Math.floor(random() * PEOPLE)], random, serial)()) serial += 1;
      deliverSome();
    }
    assert.notDeepEqual(people[0].overlay, people[1].overlay);
    meet(...people);

    const newcomer = new Person().join().hear(people[0]);
    for (const person of people) assert.deepEqual([person.overlay, person.errors], [newcomer.overlay, []]);
    const kept = [...added].filter((id) => !deleted.has(id));
    assert.ok(kept.length > 20);
    assert.deepEqual(
      kept.filter((id) => !newcomer.get(id)),
      [],
    );
  });
}

/** Three people with client ids in a random order. */
function company(random) {
  return Array.from({ length: 3 }, (_, index) => {
    const person = new Person();
    person.doc.clientID = Math.floor(random() * 1e6) * 3 + index;
    return person.join();
  });
}

/** Lists each person's edits that are not undone, by what they are of. An edit knows the value that it replaced. */
function editLog(people, clock) {
  const log = new Map();
  for (const person of people) {
    const onScreen = new Map(person.graphics.map(({ id, labels }) => [id, labels]));
    const note = (subject, isUndo, edit) => {
      const edits = log.get(subject) ?? log.set(subject, []).get(subject);
      if (!isUndo) return edits.push({ person, time: clock.time, ...edit });
      // The editor drops the steps for a graphic while it is deleted, and then undoes them with the one before.
      const own = edits.filter((earlier) => earlier.person === person);
      const undone = own.slice(own.findLastIndex(({ replaced }) => replaced === (edit?.value ?? undefined)));
      log.set(
        subject,
        edits.filter((earlier) => !undone.includes(earlier)),
      );
    };
    person.editor.subscribe(({ changes = [], origin }) => {
      for (const { type, id, graphic, fields } of changes) {
        const subject = id ?? graphic.id;
        if (origin !== 'remote' && type !== 'update') note(subject, origin === 'undo');
        if (origin !== 'remote' && type === 'update') {
          for (const [label, value] of Object.entries(fields.labels))
            note(`${id} ${label}`, origin === 'undo', {
              value,
              isRedo: origin === 'redo',
              replaced: onScreen.get(id)?.[label],
            });
        }
        onScreen.set(
          subject,
          type === 'update' ? { ...onScreen.get(id), ...fields.labels } : graphic?.labels,
        );
      }
    });
  }
  return (subject) => log.get(subject) ?? [];
}

const [IDS, LABELS] = [[...'abcd'], ['speed', 'type']];

/** Random edits, deletions, undo and redo among people who are often apart. Calls `check` for each label. */
function playLabels(seed, clock, clockErrors, check) {
  const random = seededRandom(seed);
  const [pick, people] = [pickerOf(random), company(random)];
  people[0].editor.apply(
    IDS.map((id) => ({ type: 'add', graphic: unit(id) })),
    { undoable: false },
  );
  meet(...people);
  const [editsOn, deliverSome] = [editLog(people, clock), unreliableNetwork(people, random)];
  for (let serial = 0; serial < 150; serial += 1) {
    const [person, id, chance] = [pick(people), pick(IDS), random()];
    clock.error = clockErrors[people.indexOf(person)];
    if (chance < 0.4) person.run(chance < 0.3 ? 'undo' : 'redo');
    else if (person.get(id) && chance < 0.45) {
      person.apply({ type: 'remove', id });
      deliverSome();
      if (random() < 0.9) person.run('undo');
    } else if (person.get(id)) person.update(id, { labels: { [pick(LABELS)]: `${serial}` } });
    deliverSome();
  }
  meet(...people);
  const newcomer = new Person().join().hear(people[0]);
  for (const person of people) assert.deepEqual([person.overlay, person.errors], [newcomer.overlay, []]);
  for (const id of IDS) {
    const graphic = newcomer.get(id);
    assert.equal(graphic === undefined, editsOn(id).length > 0, `seed ${seed}`);
    if (graphic) for (const label of LABELS) check(graphic.labels?.[label], editsOn(`${id} ${label}`));
  }
}

it('each field ends with the latest edit that was not undone, and only real deletions stand', (context) => {
  const clock = steppingClock(context);
  for (let seed = 1; seed <= SEEDS; seed += 1)
    playLabels(seed, clock, [0, 0, 0], (value, edits) =>
      assert.equal(value, edits.at(-1)?.value, `seed ${seed}`),
    );
});

it('with wrong clocks, each field ends with a real edit that nobody has seen and replaced', (context) => {
  const clock = steppingClock(context);
  for (let seed = 1; seed <= SEEDS; seed += 1) {
    playLabels(seed, clock, [0, 1e9, -1e9], (value, edits) => {
      if (edits.length === 0) return assert.equal(value, undefined, `seed ${seed}`);
      // A redo has the value of the edit that it repeats, which may be the one that was replaced.
      const isReplaced = ({ time, isRedo }) =>
        !isRedo && edits.some((edit) => edit.replaced === value && edit.time > time);
      assert.ok(
        edits.some((edit) => edit.value === value && !isReplaced(edit)),
        `seed ${seed}`,
      );
    });
  }
});

/** Writes something invalid, or valid and unexpected, straight into the document. */
function writeStray({ doc, state, graphics }, pick) {
  const [layer, graphic] = [pick(state.layers), pick(graphics) ?? { id: 'none' }];
  const [path, value] = pick([
    [`layer:${layer.id}`, pick([{ id: layer.id }, 5, { ...layer, source: { type: 'scan', name: 'x' } }])],
    [[`layer:${layer.id}`, pick(['order', 'name', 'source'])], pick([null, 7, 'a3'])],
    [[`layer:${layer.id}`], null],
    [`graphic:${graphic.id}`, pick([{}, { ...graphic, layer: 'unknown' }])],
    [[`graphic:${graphic.id}`, pick(['layer', 'geometry', 'kind'])], pick([null, 'circle', 'unknown'])],
    [['settings', 'symbolSize'], 0],
  ]);
  const [name, text] = [JSON.stringify(path), JSON.stringify(value)];
  if (pick([true, false]))
    doc.getMap('force-elements/changes').set(`x ${name}`, pick([[1, Date.now(), 0, text], text]));
  else if (typeof path === 'string') doc.getMap('force-elements/records').set(path, text);
  else doc.getMap('force-elements/edits').set(name, text);
}

it('with invalid records and opened files, everyone has what a newcomer or a compacted copy gives', (context) => {
  steppingClock(context);
  for (let seed = 1; seed <= SEEDS; seed += 1) {
    const random = seededRandom(seed);
    const [pick, people] = [pickerOf(random), company(random)];
    const [deliverSome, files] = [unreliableNetwork(people, random), []];
    const assertAsNewcomer = (person) =>
      assert.deepEqual(person.overlay, new Person().hear(person).join().overlay, `seed ${seed}`);
    for (let serial = 0; serial < 120; serial += 1) {
      const [person, chance] = [pick(people), random()];
      files.push(person.overlay);
      if (chance < 0.08) writeStray(person, pick);
      else if (chance < 0.12) person.apply(...replacementChanges(person.state, pick(files)));
      else if (chance < 0.25) person.run('undo');
      else editsOf(person, random, serial)();
      if (serial % 10 === 0) assertAsNewcomer(person);
      deliverSome();
    }
    meet(...people);
    const compacted = new Person();
    compact(people[0].doc, compacted.doc);
    compacted.join();
    for (const { overlay, errors } of people) {
      // An undo is refused if it would put a graphic on a layer that has become a scan.
      const others = errors.filter(({ code }) => !['invalid-shared-records', 'unknown-layer'].includes(code));
      assert.deepEqual([overlay, others], [compacted.overlay, []], `seed ${seed}`);
    }
    assertAsNewcomer(people[0]);
  }
});
