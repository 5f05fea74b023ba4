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
  /** Whether someone else put it back, by undoing a deletion. */
  readonly isCopy: boolean;
  /** JSON text, if it is valid. Null if its author has undone it. */
  readonly value: unknown;
  readonly map: YMap<unknown>;
  readonly name: string;
}

/** Lowest first. The names settle a tie, the same way for everyone. */
const byRank = (a: Entry, b: Entry): number => compareStamps(a, b) || (a.name < b.name ? -1 : 1);

const isStamped = (stored: unknown): stored is readonly [time: number, tick: number, value: unknown] =>
  isList(stored) && Number.isSafeInteger(stored[0]) && Number.isSafeInteger(stored[1]);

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
  readonly #metadata: YMap<unknown>;
  readonly #startingRecords: YMap<unknown>;
  readonly #untimedEdits: YMap<unknown>;
  readonly #changes: YMap<unknown>;
  /** The entries of `#untimedEdits` and `#changes`, lowest first. */
  readonly #index = new Map<RecordKey, Entry[]>();
  #hasChanges = false;

  constructor(private readonly doc: Doc) {
    this.author = doc.clientID.toString(36);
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

  /** The entries of a record that count, lowest first: none that is undone, and no copy whose author has a newer say. */
  of(key: RecordKey): readonly Entry[] {
    const all = this.#all(key);
    if (all.every(({ value, isCopy }) => value !== null && !isCopy)) return all;
    const isSuperseded = ({ author, path }: Entry): boolean =>
      all.some((other) => !other.isCopy && other.author === author && other.path.text === path.text);
    return all.filter((entry) => entry.value !== null && !(entry.isCopy && isSuperseded(entry)));
  }

  /** Everything that `work` writes reaches the others together. */
  transact(work: () => void): void {
    this.doc.transact(work, this);
  }

  /** Sets this author's value for a path. */
  put(path: Path, { time, tick }: Stamp, value: unknown): void {
    this.#set(this.#changes, `${this.author} ${path.text}`, [time, tick, value], path);
  }

  /** Leaves a mark in place of this author's value, so that a copy of that value stops counting too. */
  withdraw(path: Path): void {
    this.#set(this.#changes, `${this.author} ${path.text}`, null, path);
  }

  /** Sets a record or a removal that ranks below every edit, whenever that was made. */
  putUntimed(path: Path, value: string): void {
    if (path.type !== 'record') this.#set(this.#untimedEdits, path.text, value, path);
    // Yjs would alter such a key, and the record would no longer match it.
    else if (LONE_SURROGATE.test(path.key)) this.put(path, UNTIMED, value);
    else this.#set(this.#startingRecords, path.key, value, path);
  }

  /** Takes a record's entries out of the document, and returns those that counted, for `restore`. */
  erase(key: RecordKey, isErased: (entry: Entry) => boolean): Entry[] {
    const counted = this.of(key).filter(isErased);
    for (const { map, name, path } of this.#all(key).filter(isErased)) {
      map.delete(name);
      if (map !== this.#startingRecords) this.#refresh(map, name, path);
    }
    return counted;
  }

  /** Another author's entry comes back as a copy, since they may be writing under their own key meanwhile. */
  restore(entries: readonly Entry[]): void {
    for (const { author, path, time, tick, value } of entries) {
      const writer = author === this.author ? author : `${author}/${this.author}`;
      this.#set(this.#changes, `${writer} ${path.text}`, [time, tick, value], path);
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
    if (!this.#startingRecords.has(key)) return indexed;
    return withEntry(indexed.slice(), this.#entryAt(this.#startingRecords, key, recordPath(key)));
  }

  #raiseVersion(): void {
    if (this.version < SHARED_VERSION) this.#metadata.set('version', SHARED_VERSION);
  }

  #set(map: YMap<unknown>, name: string, stored: unknown, path: Path): void {
    this.#raiseVersion();
    map.set(name, stored);
    if (map !== this.#startingRecords) this.#refresh(map, name, path);
  }

  #entryAt(map: YMap<unknown>, name: string, path: Path): Entry {
    const stored = map.get(name);
    // Null is the mark of an undone change. In the other maps it is as invalid as any value that is not text.
    if (map !== this.#changes)
      return { path, author: NOBODY, isCopy: false, time: 0, tick: 0, value: stored ?? undefined, map, name };
    const writer = name.slice(0, name.indexOf(' '));
    const slash = writer.indexOf('/');
    const author = slash < 0 ? writer : writer.slice(0, slash);
    const [time, tick, value] = isStamped(stored) ? stored : [0, 0, stored === null ? null : undefined];
    return { path, author, isCopy: slash >= 0, time, tick, value, map, name };
  }

  /** Brings the index up to date for one name, and gives the key of its record. */
  #refresh(map: YMap<unknown>, name: string, known?: Path): RecordKey {
    const isChange = map === this.#changes;
    const path = known ?? parsePath(isChange ? name.slice(name.indexOf(' ') + 1) : name);
    const others = this.#index.get(path.key)?.filter((entry) => entry.name !== name || entry.map !== map);
    const entries = map.has(name) ? withEntry(others ?? [], this.#entryAt(map, name, path)) : others;
    if (entries?.length) this.#index.set(path.key, entries);
    else this.#index.delete(path.key);
    this.#hasChanges ||= isChange;
    return path.key;
  }
}

/** Inserts an entry at its rank, which is nearly always the end. */
function withEntry(entries: Entry[], entry: Entry): Entry[] {
  let index = entries.length;
  for (; index > 0 && byRank(entries[index - 1]!, entry) > 0; index -= 1) entries[index] = entries[index - 1]!;
  entries[index] = entry;
  return entries;
}
