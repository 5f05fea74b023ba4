// Random sequences of what users, pages, servers and browsers do. Each edit leaves a mark of its own in a label, so
// that after every step it can be looked for. FE_SEQUENCES runs more of them, and FE_SEED starts at another.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setImmediate as tick } from 'node:timers/promises';
import { openDB } from 'idb';
import { createEditor } from '../../src/core.js';
import { geoJsonText } from '../../src/formats/geojson/write.js';
import { readOverlay } from '../../src/formats/index.js';
import { brokenLinks } from '../../src/model/broken-links.js';
import { superiorsOf } from '../../src/model/hierarchy.js';
import { replacementChanges } from '../../src/model/replacement.js';
import { DraftLog } from '../../src/storage/draft-log.js';
import { readEntry } from '../../src/storage/entries.js';
import { seeded } from '../snap/support.js';
import { fileOf, inBrowser, unit } from './simulated-browser.js';

const SEQUENCES = Number(process.env.FE_SEQUENCES ?? 30);
const FIRST_SEED = Number(process.env.FE_SEED ?? 1);
const STEPS = 16;
const SOURCES = ['/a', '/b'];

/** A mark names the source that it belongs to, such as `mark-a-7`. */
const marksIn = (value) =>
  (typeof value === 'string' ? value : JSON.stringify(value ?? '')).match(/mark-[ab]-\d+/g) ?? [];
const marksOnMap = (tab) => marksIn([...tab.state.graphics]);

class Model {
  steps = [];
  /** The user's edits that must be somewhere. */
  owed = new Set();
  /** Those that the user has replaced on purpose. They must be in the list of versions while the page is open. */
  replaced = new Set();
  /** The graphics that the server has added, and no tab has shown yet. */
  unseen = new Set();
  /** Edits that a draft has stored, by its names. They must be on its map, until someone removes something. */
  stored = new Map();
  /** The host's calls of `mark-saved` for uploads that the server has taken, but not yet answered. */
  acknowledgements = [];
  #count = 0;

  constructor(browser, seed, hasMoves) {
    this.hasMoves = hasMoves;
    this.browser = browser;
    this.random = seeded(seed);
    for (const src of SOURCES) browser.files.set(src, fileOf(unit(this.mark(src)), unit(this.mark(src), 1)));
    this.failing = new Map();
  }

  pick(items) {
    return items[Math.floor(this.random() * items.length)];
  }

  mark(src) {
    return `mark-${src.slice(1)}-${(this.#count += 1)}`;
  }

  anyNames() {
    return { src: this.pick(['/a', '/a', '/b']), key: this.pick(['k', 'k', 'k', 'k', 'other', undefined]) };
  }

  /** Whatever leaves the map by this action, the user has seen go. */
  discarding(tab, action) {
    const before = marksOnMap(tab);
    action();
    const after = marksOnMap(tab);
    for (const mark of before) if (!after.includes(mark)) this.owed.delete(mark);
  }

  replacing(tab, command, args) {
    tab.answer = this.random() < 0.8;
    void tab.editor.run(command, args);
  }

  edit(tab, changeWith) {
    const mark = this.mark(tab.life.names.src);
    const change = changeWith(mark, this.pick([...tab.state.graphics])?.id);
    if (change && tab.editor.commit([change])) this.owed.add(mark);
  }

  deleteOne({ editor, state }) {
    const id = this.pick([...state.graphics])?.id;
    if (id) editor.commit([{ type: 'remove', id }]);
  }

  /** Puts one unit under another, where that makes no cycle in this editor. */
  moveIn({ state }) {
    const [id, parent] = [0, 1].map(() => this.pick([...state.graphics])?.id);
    const isPossible =
      id !== parent && !superiorsOf(state.present, parent).some((superior) => superior.id === id);
    return isPossible ? [{ type: 'update', id, fields: { parent } }] : [];
  }

  upload(tab, isAnsweredLater = false) {
    this.acknowledge();
    const [overlay, { src }] = [tab.life.snapshot(), tab.life.names];
    if (!tab.posted || this.failing.has(src)) return;
    this.browser.files.set(src, tab.posted);
    for (const mark of marksIn(tab.posted)) this.owed.delete(mark);
    const acknowledge = () => this.browser.tabs.includes(tab) && tab.editor.run('mark-saved', { overlay });
    if (isAnsweredLater) this.acknowledgements.push(acknowledge);
    else acknowledge();
  }

  submit(tab) {
    this.acknowledge();
    if (!tab.posted) return;
    const arrives = !this.failing.has(tab.life.names.src) && this.random() < 0.7;
    if (arrives) for (const mark of marksIn(tab.posted)) this.owed.delete(mark);
    void tab.submit({ arrives });
  }

  acknowledge() {
    for (const acknowledge of this.acknowledgements.splice(0)) acknowledge();
  }

  /** With nothing else going on, a tab that has uploaded shows just what the server has later. */
  async uploadAndComeBack(tab) {
    const [{ browser }, names] = [this, tab.life.names];
    this.acknowledge();
    await browser.settle();
    const isCalm =
      !browser.isSlow &&
      this.failing.size === 0 &&
      !this.hasFilled &&
      browser.tabs.every((each) => each.posted);
    if (!isCalm || !names.key) return;
    this.upload(tab);
    await browser.settle();
    await this.changeOnServer(names.src);
    this.start(names);
    await browser.settle();
    const marksOnServer = new Set(marksIn(browser.files.get(names.src)));
    assert.deepEqual(
      new Set(marksIn(browser.tabs.at(-1).posted)),
      marksOnServer,
      'A stale draft beats the server.',
    );
    await browser.tabs.at(-1).close();
  }

  async changeOnServer(src) {
    if (this.failing.has(src)) return;
    const editor = createEditor();
    editor.apply(replacementChanges(editor.state, (await readOverlay(this.browser.files.get(src))).overlay));
    const [mark, id] = [this.mark(src), this.pick([...editor.state.graphics])?.id];
    const others = id
      ? [
          { type: 'remove', id },
          { type: 'update', id, fields: { labels: { speed: mark } } },
        ]
      : [];
    const change = this.pick([{ type: 'add', graphic: unit(mark) }, ...others]);
    editor.apply([change]);
    if (this.hasMoves) editor.apply(this.moveIn(editor));
    this.browser.files.set(src, geoJsonText(editor.state));
    if (change.type === 'add') this.unseen.add(mark);
  }

  toggleFailure(src) {
    const { files } = this.browser;
    if (this.failing.has(src)) return void (files.set(src, this.failing.get(src)), this.failing.delete(src));
    this.failing.set(src, files.get(src));
    files.set(src, 500);
  }

  /** The workbench asks before it closes with work at risk, and this user then stays. */
  async close(tab, thenOpens) {
    await this.browser.settle();
    await this.check();
    const { unsaved, autosave } = tab.state;
    if (tab.life.hasWorkSetAside || (unsaved && autosave !== 'stored')) return;
    const losesVersions = tab.versions.list.some(({ isStored }) => !isStored);
    await tab.close();
    const found = await this.everywhere();
    for (const mark of this.replaced) if (!found.has(mark) && losesVersions) this.owed.delete(mark);
    if (thenOpens || this.browser.tabs.length === 0) this.start(tab.life.names);
  }

  start(names) {
    const tab = this.browser.start(names);
    tab.editor.subscribe(
      ({ changes }) => changes && marksIn(changes).forEach((mark) => this.unseen.delete(mark)),
    );
    // What a replacement of the user's own takes off the map, they have given up once its version is gone.
    tab.editor.guard(({ changes, origin }) => {
      if (origin !== 'user' || changes.some(({ type }) => type === 'remove')) this.stored.clear();
      if (changes.some(({ type }) => type === 'remove-layer'))
        for (const mark of marksOnMap(tab)) this.replaced.add(mark);
      return true;
    });
  }

  actions(tab) {
    const { browser } = this;
    const { src, key } = tab.life.names;
    const fill = (isFull) => ((browser.isFull = isFull), (this.hasFilled = true));
    return [
      [5, 'add', () => this.edit(tab, (mark) => ({ type: 'add', graphic: unit(mark) }))],
      [
        5,
        'label',
        () => this.edit(tab, (mark, id) => id && { type: 'update', id, fields: { labels: { [mark]: 'x' } } }),
      ],
      [this.hasMoves ? 10 : 0, 'move', () => tab.editor.commit(this.moveIn(tab.editor))],
      [2, 'undo', () => this.discarding(tab, () => tab.editor.run(this.pick(['undo', 'undo', 'redo'])))],
      [2, 'open a file', () => this.replacing(tab, 'open', { file: fileOf(unit(this.mark(src))) })],
      [1, 'start over', () => this.replacing(tab, 'start-over')],
      [1, 'restore', () => this.replacing(tab, 'restore-version', { id: this.pick(tab.versions.list)?.id })],
      [1, 'dismiss', () => tab.editor.run('dismiss-notice')],
      [1, 'save a file', () => void tab.editor.run('save')],
      [2, 'upload', () => this.upload(tab, this.random() < 0.3)],
      [1, 'submit a form', () => this.submit(tab)],
      [1, 'answer uploads', () => this.acknowledge()],
      [1, 'upload and come back', () => this.uploadAndComeBack(tab)],
      [1, 'delete', () => this.discarding(tab, () => this.deleteOne(tab))],
      [3, 'change on the server', () => this.changeOnServer(src)],
      [1, 'load again', () => void tab.editor.run('reload-source')],
      [1, 'fail or recover', () => this.toggleFailure(this.pick(SOURCES))],
      [2, 'slow down or answer', () => (browser.isSlow ? browser.deliver() : (browser.isSlow = true))],
      [1, 'cancel', () => tab.editor.run('cancel-operation')],
      [1, 'change src', () => tab.life.open({ src: src === '/a' ? '/b' : '/a', key })],
      [2, 'change names', () => tab.life.open(this.anyNames())],
      [
        3,
        'open a tab',
        () => browser.tabs.length < 3 && this.start(this.pick([{ src, key }, { src, key }, this.anyNames()])),
      ],
      [3, 'reload', () => this.close(tab, true)],
      [1, 'close', () => this.close(tab, false)],
      [1, 'fill storage', () => fill(this.pick([() => true, (versions) => versions > 0]))],
      [1, 'free storage', () => (browser.isFull = () => false)],
      [1, 'wait', () => browser.settle().then(() => browser.wait(3))],
    ];
  }

  /** One action, or two so close together that the first is still being stored. */
  async step() {
    for (let left = this.pick([1, 1, 2]); left > 0; left -= 1) {
      const tab = this.pick(this.browser.tabs);
      const [, name, act] = this.pick(this.actions(tab).flatMap((action) => Array(action[0]).fill(action)));
      this.steps.push(
        `${name} in tab ${this.browser.tabs.indexOf(tab)} ${JSON.stringify(tab.life.names)}${left > 1 ? ', and at once' : ''}`,
      );
      await act();
      for (let ticks = this.pick([0, 1, 3, 8]); ticks > 0; ticks -= 1) await tick();
    }
    await this.browser.settle();
    await this.check();
  }

  /** The marks in each database's draft and versions. */
  async inDatabases() {
    const all = [];
    for (const { name } of await indexedDB.databases()) {
      const database = await openDB(name);
      const [entries, versions] = await Promise.all([database.getAll('entries'), database.getAll('files')]);
      database.close();
      const log = new DraftLog();
      for (const text of entries) log.apply(readEntry(text));
      assert.deepEqual(log.damage, []);
      all.push(marksIn([...log.records.values(), versions]));
    }
    return all;
  }

  async listed(tab) {
    const snapshots = await Promise.all(tab.versions.list.map((version) => tab.versions.read(version)));
    return marksIn(snapshots.map(({ overlay }) => overlay));
  }

  async everywhere() {
    const marks = await this.inDatabases();
    for (const ofOneDraft of marks)
      assert.ok(new Set(ofOneDraft.map((mark) => mark[5])).size <= 1, 'A draft holds two overlays.');
    for (const tab of this.browser.tabs) {
      if (tab.life.snapshot()) marks.push(marksOnMap(tab));
      if (tab.versions.list.some(({ isStored }) => !isStored)) marks.push(await this.listed(tab));
    }
    return new Set(marks.flat());
  }

  async check() {
    for (const tab of this.browser.tabs) {
      for (const { text } of tab.downloads.splice(0))
        for (const mark of marksIn(text)) this.owed.delete(mark);
      const foreign = marksIn(tab.posted).filter((mark) => mark[5] !== tab.life.names.src[1]);
      assert.deepEqual(foreign, [], 'One overlay would be posted as another.');
      assert.deepEqual(
        tab.errors.filter(
          (code) => /failed$|unexpected|unavailable/.test(code) && code !== 'download-failed',
        ),
        [],
      );
    }
    this.checkMaps();
    const found = await this.everywhere();
    assert.deepEqual(
      [...this.owed].filter((mark) => !found.has(mark)),
      [],
      'Edits are lost.',
    );
  }

  checkMaps() {
    const { tabs } = this.browser;
    const isStored = ({ posted, state }) => posted && state.autosave === 'stored';
    for (const tab of tabs.filter(isStored)) {
      const [names, shown] = [JSON.stringify(tab.life.names), marksOnMap(tab)];
      const expected = (this.stored.get(names) ?? []).filter((mark) => this.owed.has(mark));
      assert.deepEqual(
        expected.filter((mark) => !shown.includes(mark)),
        [],
        'Edits have left the map.',
      );
      const parentOf = (id) => tab.state.graphics.get(id)?.parent;
      assert.equal(
        brokenLinks(
          Array.from(tab.state.graphics, ({ id }) => id),
          parentOf,
        ).size,
        0,
        'A map has a cycle.',
      );
      const twin = tabs.find((other) => isStored(other) && JSON.stringify(other.life.names) === names);
      if (tabs.every(isStored))
        for (const { id, parent } of twin.state.graphics)
          assert.equal(parentOf(id), parent, 'Two tabs have different trees.');
      // A tab that cannot store may hold a removal that is yet to arrive.
      if (tabs.every(isStored)) this.stored.set(names, shown);
    }
    if (this.browser.isSlow) return;
    for (const { life, state } of tabs) assert.ok(!life.isLoading && !state.operation, 'A tab is stuck.');
  }

  /** With everything working again, a user can reach all that is owed, and sees all that is new on the server. */
  async finish() {
    const { browser } = this;
    for (const src of [...this.failing.keys()]) this.toggleFailure(src);
    browser.isFull = () => false;
    this.acknowledge();
    await browser.deliver();
    await browser.wait(1);
    await this.check();
    for (const src of SOURCES) {
      const news = marksIn(browser.files.get(src)).filter((mark) => this.unseen.has(mark));
      for (const key of ['k', 'other']) {
        const shown = marksOnMap(await browser.open({ src, key }));
        assert.deepEqual(
          news.filter((mark) => !shown.includes(mark)),
          [],
          'A draft hides a change on the server.',
        );
      }
    }
    const reached = [];
    for (const tab of browser.tabs) reached.push(...marksOnMap(tab), ...(await this.listed(tab)));
    assert.deepEqual(
      [...this.owed].filter((mark) => !reached.includes(mark)),
      [],
      'Edits are out of reach.',
    );
  }
}

const sequence = (seed, hasMoves = false) =>
  inBrowser(async (browser) => {
    const model = new Model(browser, seed, hasMoves);
    try {
      model.start({ src: '/a', key: 'k' });
      for (let step = 0; step < STEPS; step += 1) await model.step();
      await model.finish();
    } catch (error) {
      throw new Error(`Seed ${seed}: ${error.message}\n${model.steps.join('\n')}`, { cause: error });
    }
  });

it(`loses no edit and mixes no overlays in ${SEQUENCES} random sequences`, async () => {
  for (let seed = FIRST_SEED; seed < FIRST_SEED + SEQUENCES; seed += 1)
    await sequence(seed, seed % 2 === 0)();
});

it('tells other tabs of a version that gives way after this tab has left the document', sequence(50085));

it('keeps an edit of a graphic that two tabs have merged while the storage was full', sequence(51403));
