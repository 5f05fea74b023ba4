// A browser and a server in one process: tabs with real editors, over an IndexedDB in memory whose clock tests control.
import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { setImmediate as tick } from 'node:timers/promises';
import { createEditor } from '../../src/core.js';
import { lifeOf } from '../../src/document/life.js';
import { versionsOf } from '../../src/document/versions.js';
import { supplyPageServices } from '../../src/editor/page.js';
import { geoJsonText } from '../../src/formats/geojson/write.js';
import { readOverlay, writeOverlay } from '../../src/formats/index.js';

// Code that loads on first use would otherwise arrive at times that no test controls.
await Promise.all([
  import('../../src/document/autosave.js'),
  import('../../src/document/reload-source.js'),
  import('../../src/document/version-actions.js'),
  import('../../src/formats/importing.js'),
  readOverlay('{"type":"FeatureCollection","features":[]}').then(({ overlay }) => writeOverlay(overlay)),
  readOverlay('sidc,lat,lon\nSFGPUCI--------,50,1'),
]);

export const point = (x, y = 50) => ({ type: 'Point', coordinates: [x, y] });

/** A unit whose id is its name too. */
export const unit = (id, x = 0, labels = {}) => ({
  id,
  sidc: 'SFGPUCI--------',
  geometry: point(x),
  labels: { uniqueDesignation: id, ...labels },
});

/** The text of a saved file. */
export function fileOf(...graphics) {
  const editor = createEditor();
  editor.apply(graphics.map((graphic) => ({ type: 'add', graphic })));
  return geoJsonText(editor.state);
}

class Tab {
  errors = [];
  downloads = [];
  questions = [];
  /** What the user says when asked whether to replace work in other tabs. */
  answer = true;
  provider = { names: {}, catchUp() {} };
  editor = createEditor();
  life = lifeOf(this.editor);
  versions = versionsOf(this.editor);

  constructor(browser, names) {
    this.browser = browser;
    this.editor.subscribe(({ type, problem }) => type === 'error' && this.errors.push(problem.code));
    supplyPageServices(this.editor, {
      download: (bytes, name) => this.downloads.push({ name, text: new TextDecoder().decode(bytes) }),
      confirmReplacement: async ({ cause }) => (this.questions.push(cause), this.answer),
    });
    this.life.connect(this.provider);
    this.life.open(names);
  }

  get state() {
    return this.editor.state;
  }

  get names() {
    return [...this.state.graphics].map(({ labels }) => labels?.uniqueDesignation).sort();
  }

  get notice() {
    return this.state.notice?.summary.code;
  }

  get causes() {
    return this.versions.list.map(({ cause }) => cause);
  }

  /** What a form around the editor would post. */
  get posted() {
    const overlay = this.life.formOverlay();
    return overlay && geoJsonText(overlay);
  }

  named(name) {
    return [...this.state.graphics].find(({ labels }) => labels?.uniqueDesignation === name);
  }

  put(...graphics) {
    this.editor.commit(graphics.map((graphic) => ({ type: 'add', graphic })));
    return this.settled();
  }

  update(name, fields) {
    this.editor.commit([{ type: 'update', id: this.named(name).id, fields }]);
    return this.settled();
  }

  remove(...names) {
    this.editor.commit(names.map((name) => ({ type: 'remove', id: this.named(name).id })));
    return this.settled();
  }

  run(command, args) {
    void this.editor.run(command, args);
    return this.settled();
  }

  turnTo(names) {
    this.life.open(names);
    return this.settled();
  }

  /** As a host's Save button does. */
  upload() {
    const overlay = this.life.snapshot();
    this.browser.files.set(this.life.names.src, geoJsonText(overlay));
    return this.run('mark-saved', { overlay });
  }

  /** As a form does. */
  submit({ arrives = true } = {}) {
    if (arrives) this.browser.files.set(this.life.names.src, this.posted);
    this.life.notePost();
    return this.settled();
  }

  async settled() {
    await this.browser.settle();
    return this;
  }

  async close() {
    this.life.disconnect(this.provider);
    this.browser.tabs = this.browser.tabs.filter((tab) => tab !== this);
    return this.settled();
  }

  async reload() {
    return (await this.close()).browser.open(this.life.names);
  }
}

class SimulatedBrowser {
  tabs = [];
  /** The server's files by URL. It answers 404 for any other, and a number is a status to answer with. */
  files = new Map();
  /** While it is set, the server's answers wait for `deliver`. */
  isSlow = false;
  /** Asked at each write, with the number of versions that are stored. */
  isFull = () => false;
  /** While it is set, databases are never opened. */
  isStorageSilent = false;
  #answers = [];
  #timers = new Map();
  #now = new Date(2026, 0, 1, 9).getTime();
  #busy = 0;
  #versions = new Set();
  #restorers = [];

  /** Takes the place of the globals that it simulates, until `stop`. */
  constructor() {
    this.#replace(globalThis, 'indexedDB', () => new IDBFactory());
    this.#replace(Date, 'now', () => () => (this.#now += 1));
    this.#replace(globalThis, 'fetch', () => (url, options) => this.#fetch(url, options));
    this.#simulateTimers();
    this.#simulateChannels();
    this.#watchStorage();
  }

  stop() {
    for (const restore of this.#restorers.reverse()) restore();
  }

  /** Opens a tab, and does not wait for it. */
  start(names) {
    this.tabs = [...this.tabs, new Tab(this, names)];
    return this.tabs.at(-1);
  }

  open(names) {
    return this.start(names).settled();
  }

  /** Sends the answers that have waited. Each says what the server had when it was asked. */
  deliver() {
    this.isSlow = false;
    for (const send of this.#answers.splice(0)) send();
    return this.settle();
  }

  wait(minutes) {
    this.#now += minutes * 60_000;
    for (const [id, { due, run }] of [...this.#timers])
      if (due <= this.#now && this.#timers.delete(id)) run();
    return this.settle();
  }

  /** Resolves when nothing more will happen by itself. */
  async settle() {
    for (let quiet = 0; quiet < 3; quiet = this.#busy > 0 ? 0 : quiet + 1) await tick();
  }

  #replace(object, name, make) {
    const original = object[name];
    object[name] = make(original);
    this.#restorers.push(() => (object[name] = original));
  }

  #soon(run) {
    this.#busy += 1;
    setImmediate(() => ((this.#busy -= 1), run()));
  }

  #fetch(url, { signal }) {
    const file = this.files.get(url) ?? 404;
    const bytes = new TextEncoder().encode(file).buffer;
    const response = { ok: typeof file === 'string', status: file, arrayBuffer: async () => bytes };
    return new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      if (this.isSlow) this.#answers.push(() => resolve(response));
      else this.#soon(() => resolve(response));
    });
  }

  #simulateTimers() {
    this.#replace(globalThis, 'setTimeout', () => (run, delay = 0) => {
      const id = {};
      this.#timers.set(id, { run, due: this.#now + delay });
      if (delay === 0) this.#soon(() => this.#timers.delete(id) && run());
      return id;
    });
    this.#replace(globalThis, 'clearTimeout', (clear) => (id) => this.#timers.delete(id) || clear(id));
    // Node reads a file's bytes in another thread.
    this.#replace(Blob.prototype, 'arrayBuffer', (read) => this.#counted(read));
    this.#replace(Blob.prototype, 'text', (read) => this.#counted(read));
  }

  #counted(work) {
    const count = (step) => (this.#busy += step);
    return function (...values) {
      count(1);
      return work.apply(this, values).finally(() => count(-1));
    };
  }

  #simulateChannels() {
    const [open, soon] = [new Set(), (run) => this.#soon(run)];
    class Channel {
      constructor(name) {
        this.name = name;
        open.add(this);
      }
      postMessage(data) {
        for (const other of open)
          if (other !== this && other.name === this.name) soon(() => other.onmessage?.({ data }));
      }
      close() {
        open.delete(this);
      }
    }
    this.#replace(globalThis, 'BroadcastChannel', () => Channel);
  }

  #watchStorage() {
    const [versions, isFull] = [this.#versions, () => this.isFull(this.#versions.size)];
    const busyUntil = (target, ...ends) => {
      this.#busy += 1;
      for (const end of ends) target.addEventListener(end, () => (this.#busy -= 1));
      return target;
    };
    const watching =
      (...ends) =>
      (start) =>
        function (...values) {
          return busyUntil(start.apply(this, values), ...ends);
        };
    this.#replace(IDBDatabase.prototype, 'transaction', watching('complete', 'abort'));
    this.#replace(IDBFactory.prototype, 'open', watching('success', 'error'));
    const isSilent = () => this.isStorageSilent;
    this.#replace(
      IDBFactory.prototype,
      'open',
      (open) =>
        function (...values) {
          return isSilent() ? new IDBOpenDBRequest() : open.apply(this, values);
        },
    );
    const refuse = () => {
      throw new DOMException('The quota is used up.', 'QuotaExceededError');
    };
    const withQuota = (write) =>
      function (value, key) {
        // The library has no quota, and no public way to make a request fail.
        if (isFull()) return this.transaction._execRequestAsync({ operation: refuse, source: this });
        if (key?.[0] === 'version') this.transaction.addEventListener('complete', () => versions.add(key[1]));
        return write.call(this, value, key);
      };
    this.#replace(IDBObjectStore.prototype, 'add', withQuota);
    this.#replace(IDBObjectStore.prototype, 'put', withQuota);
    this.#replace(
      IDBObjectStore.prototype,
      'delete',
      (remove) =>
        function (key) {
          if (key?.[0] === 'version')
            this.transaction.addEventListener('complete', () => versions.delete(key[1]));
          return remove.call(this, key);
        },
    );
  }
}

/** A test that is given a browser of its own. */
export const inBrowser = (test) => async () => {
  const browser = new SimulatedBrowser();
  try {
    await test(browser);
  } finally {
    await browser.settle();
    browser.stop();
  }
};
