import { expect } from 'chai';
import { describe, it } from 'node:test';
import { applyAwarenessUpdate, Awareness, encodeAwarenessUpdate } from 'y-protocols/awareness';
import { seededRandom } from '../../bench/support/frames.js';
import { shownOverlay } from '../../src/core.js';
import { geoJsonText } from '../../src/formats/geojson/write.js';
import { patched } from '../../src/model/change.js';
import { applyEdit, diffRecords } from '../../src/storage/entries.js';
import { inBrowser } from '../document/simulated-browser.js';
import { meet, pair, Person, unreliableNetwork } from '../sync/support.js';
import { plan, point, unit } from './support.js';

const steps = { one: { name: 'one', time: 'PT1H' }, two: { name: 'two', time: 'PT2H' } };
const courses = { left: { name: 'Left', order: 'a0' } };
const timed = { type: 'update-settings', fields: { steps, courses, startTime: 'PT0S' } };
const add = (id, fields = {}) => ({ type: 'add', graphic: unit(id, [0, 0], fields) });
const moving = { states: { s: { time: 'PT1H', geometry: point(1, 0) } } };

function edit({ editor }, time, fields) {
  editor.run('set-view-options', { time });
  editor.commit([{ type: 'update', id: 'a', fields }]);
}

const story = ({ state }) =>
  [undefined, 'PT1H', 'PT2H'].map((time) => {
    const { geometry, labels } = shownOverlay(state, { time }).graphics.find(({ id }) => id === 'a');
    return `${geometry.coordinates} ${labels?.quantity ?? '-'}`;
  });

const addOwn = ({ editor }, name) =>
  editor.apply([
    {
      type: 'update-settings',
      fields: { steps: { [name]: { name, time: 'PT9H' } }, courses: { [name]: { name, order: 'a1' } } },
    },
  ]);
const listsOf = ({ state: { settings } }) =>
  [settings.steps, settings.courses].map((list) => Object.keys(list).sort());

describe('two people who are apart', () => {
  it('both keep their edits of different phases of one unit, and each undoes only their own', () => {
    const [ann, bob] = pair(add('a'), timed);
    edit(ann, 'PT1H', { geometry: point(1, 0) });
    edit(bob, 'PT2H', { geometry: point(2, 0) });
    meet(ann, bob);
    for (const person of [ann, bob]) expect(story(person)).to.eql(['0,0 -', '1,0 -', '2,0 -']);
    meet(ann.run('undo'), bob);
    for (const person of [ann, bob]) expect(story(person)).to.eql(['0,0 -', '0,0 -', '2,0 -']);
  });

  it('both keep a move and a strength in one phase', () => {
    const [ann, bob] = pair(add('a', moving), timed);
    for (const [x, quantity] of [
      [3, '7'],
      [4, '6'],
    ]) {
      edit(ann, 'PT1H', { geometry: point(x, 0) });
      edit(bob, 'PT1H', { labels: { quantity } });
      meet(ann, bob);
      for (const person of [ann, bob]) expect(story(person)[1]).to.equal(`${x},0 ${quantity}`);
    }
  });

  it('both keep the first steps and courses that they add', () => {
    const [ann, bob] = pair(add('a'));
    addOwn(ann, 'x');
    addOwn(bob, 'y');
    meet(ann, bob);
    for (const person of [ann, bob])
      expect(listsOf(person)).to.eql([
        ['x', 'y'],
        ['x', 'y'],
      ]);
  });

  it('see when and in which course the other is', async (context) => {
    const [ann, bob] = [new Person(), new Person()];
    const [hers, his] = [ann, bob].map(({ doc }) => new Awareness(doc));
    context.after(() => [ann, bob].forEach(({ doc }) => doc.destroy()));
    context.mock.timers.enable({ apis: ['setTimeout'] });
    hers.on('update', () => applyAwarenessUpdate(his, encodeAwarenessUpdate(hers, [ann.doc.clientID]), null));
    meet(
      ann.join({ awareness: hers, user: { name: 'Red cell' } }).apply(add('a'), timed),
      bob.join({ awareness: his }),
    );
    const name = () => (
      context.mock.timers.tick(50),
      bob.feedback.find(({ type }) => type === 'person').name
    );
    ann.move(5, 5);
    expect(name()).to.equal('Red cell');
    ann.run('set-view-options', { time: 'PT2H', course: 'left' });
    expect(name()).to.equal('Red cell · Left · two');
    bob.run('set-view-options', { time: 'PT2H', course: 'left' });
    expect(name()).to.equal('Red cell');
  });
});

it('people at different times converge after random edits, and each is shown what a newcomer would be', () => {
  const ids = [...'abcde'];
  for (let seed = 1; seed <= 8; seed += 1) {
    const random = seededRandom(seed);
    const pick = (items) => items[Math.floor(random() * items.length)];
    const people = [new Person().join(), new Person().join(), new Person().join()];
    const named = (id) => add(id, { labels: { uniqueDesignation: id, higherFormation: 'a' } });
    people[0].editor.apply([...ids.map(named), timed], { undoable: false });
    meet(...people);
    const deliverSome = unreliableNetwork(people, random);
    const byId = (graphics) => Object.fromEntries(Array.from(graphics, (one) => [one.id, one]));
    const told = people.map(({ state }) => {
      const graphics = byId(state.present.graphics);
      state.subscribeToPresent((changes) => {
        for (const { type, id, graphic, fields } of changes)
          if (type === 'remove') delete graphics[id];
          else graphics[id ?? graphic.id] = graphic ?? patched(graphics[id], fields);
      });
      return graphics;
    });
    for (let serial = 0; serial < 120; serial += 1) {
      const person = pick(people);
      const [{ editor, state }, [id, other]] = [
        person,
        [0, 1].map(() => pick([...person.state.present.graphics])?.id),
      ];
      const update = (fields) => () => id && editor.commit([{ type: 'update', id, fields }]);
      const time = pick([null, 'PT30M', 'PT1H', 'PT2H']);
      pick([
        () => editor.run('set-view-options', { time, course: pick([null, 'left']) }),
        () => editor.run('set-view-options', { time }),
        update({ geometry: point(pick([0, 1, 2]), 0) }),
        update({ sidc: pick(['SFGDUCI--------', 'SHGPUCA--------']) }),
        update({ labels: { [pick(['quantity', 'uniqueDesignation'])]: pick([null, `${serial}`]) } }),
        () => id && editor.run('set-parent', { ids: [id], parent: pick([other, other, null]) }),
        () => id && random() < 0.4 && editor.run('delete', { ids: [id] }),
        () => editor.commit([add(`g${serial}`)]),
        () => editor.run('add-step', { id: `s${serial}` }),
        () => editor.run(pick(['undo', 'undo', 'redo'])),
      ])();
      deliverSome();
      const options = { ...state.viewOptions, rollUp: false };
      expect(byId(state.shown.graphics), `seed ${seed}`).to.eql(byId(shownOverlay(state, options).graphics));
    }
    meet(...people);
    const newcomer = new Person().join().hear(people[0]);
    people.forEach(({ overlay, errors, state }, index) => {
      expect(overlay, `seed ${seed}`).to.eql(newcomer.overlay);
      expect(told[index]).to.eql(byId(state.present.graphics));
      const others = errors.filter(({ code }) => !['parent-cycle', 'move-outdated'].includes(code));
      expect(others).to.eql([]);
    });
  }
});

describe('a draft with time', () => {
  const NAMES = { src: '/a', key: 'k' };
  function fileWith(change = () => undefined) {
    const desk = plan([unit('a', [0, 0], moving)]);
    desk.editor.apply([{ type: 'update-settings', fields: { courses } }]);
    change(desk);
    return geoJsonText(desk.editor.state);
  }

  it(
    'keeps what two tabs do at once to different phases, steps and courses',
    inBrowser(async (browser) => {
      browser.files.set('/a', fileWith());
      const tabs = [await browser.open(NAMES), await browser.open(NAMES)];
      edit(tabs[0], 'PT1H', { geometry: point(3, 0) });
      edit(tabs[1], 'PT2H', { labels: { quantity: '7' } });
      tabs.forEach((tab, index) => addOwn(tab, 'xy'[index]));
      await browser.settle();
      for (const tab of [...tabs, await browser.open(NAMES)]) {
        expect(story(tab)).to.eql(['0,0 -', '3,0 -', '3,0 7']);
        expect(listsOf(tab)).to.eql([
          ['one', 'three', 'two', 'x', 'y'],
          ['left', 'x', 'y'],
        ]);
      }
    }),
  );

  for (const [theirs, expected, conflicts] of [
    [{ labels: { quantity: '7' } }, '3,0 7', []],
    [{ geometry: point(4, 0) }, '3,0 -', ['states']],
  ])
    it(
      `is merged with a newer source that sets the ${Object.keys(theirs)} in the same state`,
      inBrowser(async (browser) => {
        browser.files.set('/a', fileWith());
        const tab = await browser.open(NAMES);
        edit(tab, 'PT1H', { geometry: point(3, 0) });
        addOwn(tab, 'x');
        await browser.settle();
        browser.files.set(
          '/a',
          fileWith((desk) => [edit(desk, 'PT1H', theirs), addOwn(desk, 'y')]),
        );
        const again = await tab.reload();
        expect(story(again)[1]).to.equal(expected);
        expect(listsOf(again)[1]).to.eql(['left', 'x', 'y']);
        expect(again.state.notice.details.map(({ params }) => params.fields)).to.eql(conflicts);
      }),
    );

  it('has all states in its patches for the first release, and still reads the lines of earlier drafts', () => {
    const before = plan([unit('a', [0, 0], moving)]).stored('a');
    const after = patched(before, { states: { t: { time: 'PT2H', present: false } } });
    const [written] = diffRecords(new Map([['graphic:a', after]]), () => before);
    expect([written.patch.states, applyEdit(before, written).record]).to.eql([after.states, after]);
    const [tank, gun] = ['Tank', 'Gun'].map((name) => ({ type: 'equipment', name, authorized: 1 }));
    const old = { key: 'graphic:a', patch: { resources: { gun } }, lines: { gun } };
    expect(applyEdit({ ...before, resources: { tank } }, old).record.resources).to.eql({ tank, gun });
  });
});
