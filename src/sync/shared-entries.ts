import type { Doc, Map as YMap, YMapEvent } from 'yjs';
import { isList } from '../model/json.js';
import type { RecordKey } from '../model/records.js';
import { parsePath, recordPath, type Path } from './path.js';
import { compareStamps, UNTIMED, type Stamp } from './stamp.js';

/** Raised only when an older editor would misread the document. Version 1.1 is version 1 with one more map. */
export const SHARED_VERSION = 1.1;

/** The author of what is in the maps of version 1. */
const NOBODY = '';
const LONE_SURROGATE = /\p{Surrogate}/u;

/** One author's value for one path. */
export interface Entry extends Stamp {
  readonly path: Path;
  readonly author: string;
  /** Of one author's values for a path, only that with the highest revision counts. */
  readonly revision: number;
  /** Whether someone else put it back, by undoing a deletion. */
  readonly isCopy: boolean;
  /** JSON text, if it is valid. Null if its author has undone it. */
  readonly value: unknown;
  readonly map: YMap<unknown>;
  readonly name: string;
}

/** Lowest first. The names settle a tie, the same way for everyone. */
const byRank = (a: Entry, b: Entry): number => compareStamps(a, b) || (a.name < b.name ? -1 : 1);

type Stored = readonly [revision: number, time: number, tick: number, value: unknown];

const isStored = (given: unknown): given is Stored =>
  isList(given) &&
  Number.isSafeInteger(given[0]) &&
  Number.isSafeInteger(given[1]) &&
  Number.isSafeInteger(given[2]);

const DAMAGED: Stored = [0, 0, 0, undefined];

/** How many values each document's author has written. It goes on counting when an editor leaves and joins again. */
const revisions = new WeakMap<Doc, { count: number }>();

/**
 * The maps that hold an overlay in a Yjs document, indexed by record. Of two values for one key, Yjs keeps the one
 * from the higher client id and destroys the other. So each author writes under keys of their own, every rival
 * value arrives, and the stamps decide between them.
 *
 * Values are JSON text, which Yjs carries unchanged; its own encoding alters some keys and strings.
 */
export class SharedEntries {
  /** The name under which this editor writes. */
  readonly author: string;
  readonly #revisions: { count: number };
  readonly #metadata: YMap<unknown>;
  readonly #startingRecords: YMap<unknown>;
  readonly #untimedEdits: YMap<unknown>;
  readonly #changes: YMap<unknown>;
  /** The entries of `#untimedEdits` and `#changes`, lowest first. */
  readonly #index = new Map<RecordKey, Entry[]>();
  #hasChanges = false;
  #hasWritten = false;

  constructor(private readonly doc: Doc) {
    this.author = doc.clientID.toString(36);
    revisions.set(doc, (this.#revisions = revisions.get(doc) ?? { count: 0 }));
    this.#metadata = doc.getMap('force-elements');
    this.#startingRecords = doc.getMap('force-elements/records');
    this.#untimedEdits = doc.getMap('force-elements/edits');
    this.#changes = doc.getMap('force-elements/changes');
    for (const map of [this.#untimedEdits, this.#changes])
      for (const name of map.keys()) this.#refresh(map, name);
  }

  get version(): number {
    return Number(this.#metadata.get('version') ?? 1);
  }

  /** Whether anyone has put anything here yet. */
  get isBlank(): boolean {
    return !this.#metadata.has('version');
  }

  keys(): RecordKey[] {
    return [...this.#startingRecords.keys(), ...this.#index.keys()];
  }

  /** The entries of a record that count, lowest first. The list holds only until the next write. */
  of(key: RecordKey): readonly Entry[] {
    const latest = latestRevisions(this.#all(key));
    return latest.some(isWithdrawn) ? latest.filter((entry) => !isWithdrawn(entry)) : latest;
  }

  /** Whether the record has any entry, even one that does not count. */
  has(key: RecordKey): boolean {
    return this.#startingRecords.has(key) || Boolean(this.#index.get(key)?.length);
  }

  /** Everything that `work` writes reaches the others together. */
  transact(work: () => void): void {
    this.doc.transact(() => {
      this.#hasWritten = false;
      work();
      if (this.#hasWritten) this.#raiseVersion();
    }, this);
  }

  /** Sets this author's value for a path. */
  put(path: Path, { time, tick }: Stamp, value: unknown): void {
    this.#set(
      this.#changes,
      `${this.author} ${path.text}`,
      [(this.#revisions.count += 1), time, tick, value],
      path,
    );
  }

  /** Leaves a mark in place of this author's value, so that a copy of that value stops counting too. */
  withdraw(path: Path): void {
    this.put(path, UNTIMED, null);
  }

  /** Sets a record or a removal that ranks below every edit, whenever that was made. */
  putUntimed(path: Path, value: string): void {
    if (path.type !== 'record') this.#set(this.#untimedEdits, path.text, value, path);
    // Yjs would alter such a key, and the record would no longer match it.
    else if (LONE_SURROGATE.test(path.key)) this.put(path, UNTIMED, value);
    else this.#set(this.#startingRecords, path.key, value, path);
  }

  /** Takes some of a record's entries out of the document, and returns what `restore` needs to put them back. */
  erase(key: RecordKey, isErased: (entry: Entry) => boolean): readonly Entry[] {
    const erased = this.#all(key).filter(isErased);
    const indexed = this.#index.get(key) ?? [];
    for (const { map, name } of erased) {
      map.delete(name);
      removeNamed(indexed, map, name);
    }
    return latestRevisions(erased);
  }

  /** Another author's entry comes back as a copy, since they may be writing under their own key meanwhile. */
  restore(entries: readonly Entry[]): void {
    for (const entry of entries) {
      const { author, path, time, tick, value } = entry;
      // Version 1 has no revisions, so whatever turns up in its maps is taken to be newer than the copy.
      const revision = author === NOBODY ? -1 : entry.revision;
      if (author === this.author) this.put(path, entry, value);
      else
        this.#set(
          this.#changes,
          `${author}/${this.author} ${path.text}`,
          [revision, time, tick, value],
          path,
        );
    }
  }

  /** An editor of version 1 that starts on a blank copy writes its own version, which Yjs may prefer to ours. */
  repairVersion(): void {
    if (this.#hasChanges && this.version < SHARED_VERSION) this.transact(() => this.#raiseVersion());
  }

  /** Tells which records anyone else has touched. Returns the function that stops. */
  observe(touched: (keys: RecordKey[]) => void): () => void {
    let keys: RecordKey[] | undefined;
    const note = ({ target, keysChanged, transaction }: YMapEvent<unknown>): void => {
      if (transaction.origin === this) return;
      keys ??= [];
      if (target === this.#metadata) return;
      for (const name of keysChanged as Set<string>)
        keys.push(target === this.#startingRecords ? name : this.#refresh(target, name));
    };
    // One transaction may reach several of the maps, and must reach the editor as one.
    const flush = (): void => {
      const changed = keys;
      keys = undefined;
      if (changed) touched(changed);
    };
    const maps = [this.#metadata, this.#startingRecords, this.#untimedEdits, this.#changes];
    for (const map of maps) map.observe(note);
    this.doc.on('afterTransaction', flush);
    return () => {
      for (const map of maps) map.unobserve(note);
      this.doc.off('afterTransaction', flush);
    };
  }

  #all(key: RecordKey): readonly Entry[] {
    const indexed = this.#index.get(key) ?? [];
    const map = this.#startingRecords;
    if (!map.has(key)) return indexed;
    return insertByRank(indexed.slice(), this.#entryOf(map, key, recordPath(key), map.get(key)));
  }

  #raiseVersion(): void {
    if (this.version < SHARED_VERSION) this.#metadata.set('version', SHARED_VERSION);
  }

  #set(map: YMap<unknown>, name: string, stored: unknown, path: Path): void {
    this.#hasWritten = true;
    map.set(name, stored);
    if (map !== this.#startingRecords) this.#addToIndex(this.#entryOf(map, name, path, stored));
  }

  #entryOf(map: YMap<unknown>, name: string, path: Path, given: unknown): Entry {
    const isChange = map === this.#changes;
    const writer = isChange ? name.slice(0, name.indexOf(' ')) : NOBODY;
    const slash = writer.indexOf('/');
    // In the maps of version 1, null marks nothing as undone. It is as invalid as any value that is not text.
    const stored: Stored = isChange ? (isStored(given) ? given : DAMAGED) : [0, 0, 0, given ?? undefined];
    const { 0: revision, 1: time, 2: tick, 3: value } = stored;
    const author = slash < 0 ? writer : writer.slice(0, slash);
    return { path, author, revision, isCopy: slash >= 0, time, tick, value, map, name };
  }

  /** Brings the index up to date for a name that someone else has written, and gives the key of its record. */
  #refresh(map: YMap<unknown>, name: string): RecordKey {
    const path = parsePath(map === this.#changes ? name.slice(name.indexOf(' ') + 1) : name);
    const stored = map.get(name);
    if (stored !== undefined || map.has(name)) this.#addToIndex(this.#entryOf(map, name, path, stored));
    else removeNamed(this.#index.get(path.key) ?? [], map, name);
    return path.key;
  }

  #addToIndex(entry: Entry): void {
    this.#hasChanges ||= entry.map === this.#changes;
    const entries = this.#index.get(entry.path.key);
    if (!entries) return void this.#index.set(entry.path.key, [entry]);
    removeNamed(entries, entry.map, entry.name);
    insertByRank(entries, entry);
  }
}

const isWithdrawn = ({ value }: Entry): boolean => value === null;

function latestRevisions(entries: readonly Entry[]): readonly Entry[] {
  if (entries.length < 2 || !entries.some(({ isCopy }) => isCopy)) return entries;
  const isOutdated = ({ author, path, revision }: Entry): boolean =>
    entries.some(
      (other) => other.revision > revision && other.author === author && other.path.text === path.text,
    );
  return entries.filter((entry) => !isOutdated(entry));
}

function removeNamed(entries: Entry[], map: YMap<unknown>, name: string): void {
  const index = entries.findIndex((entry) => entry.name === name && entry.map === map);
  if (index >= 0) entries.splice(index, 1);
}

/** Its place is nearly always the end. */
function insertByRank(entries: Entry[], entry: Entry): Entry[] {
  let index = entries.length;
  for (; index > 0 && byRank(entries[index - 1]!, entry) > 0; index -= 1)
    entries[index] = entries[index - 1]!;
  entries[index] = entry;
  return entries;
}
