import type { Doc, Map as YMap, YMapEvent } from 'yjs';
import { difference, mergedFields, patched } from '../model/change.js';
import { isList, isRecord, sameJson } from '../model/json.js';
import { defaultLayer, defaultSettings } from '../model/overlay.js';
import {
  checkRecord,
  layerKey,
  parseRecordKey,
  SETTINGS_KEY,
  type OverlayRecord,
  type RecordKey,
} from '../model/records.js';

/** Raised only when an older editor would misread the document. */
export const SHARED_VERSION = 1;

/** Every overlay starts with these, so joining writes nothing that could compete with others' work. */
const DEFAULT_RECORDS = new Map<RecordKey, OverlayRecord>([
  [SETTINGS_KEY, defaultSettings],
  [layerKey(defaultLayer.id), defaultLayer],
]);

/** What an edit is to: a record, then a field, then a member of that. The record alone means its removal. */
type EditPath = readonly [key: RecordKey, field?: string, member?: string];

export interface Reading {
  readonly record: OverlayRecord | undefined;
  /** Why the record, or an edit of it, was set aside. */
  readonly fault?: string;
}

const isMerged = (field: string): boolean => mergedFields.some((merged) => merged === field);

function parse(text: unknown): unknown {
  try {
    if (typeof text === 'string') return JSON.parse(text);
  } catch {
    // Invalid JSON gets the same message as a value that is not text.
  }
  throw new Error('it is not JSON text');
}

function pathOf(name: string): EditPath | undefined {
  try {
    const path = parse(name);
    if (!isList(path) || !path.every((part): part is string => typeof part === 'string')) return undefined;
    const [key, field, member] = path;
    const fits = path.length === (field === undefined ? 1 : member !== undefined && isMerged(field) ? 3 : 2);
    return key !== undefined && fits ? [key, field, member] : undefined;
  } catch {
    return undefined;
  }
}

const nameOf = (...path: EditPath): string => JSON.stringify(path);

/**
 * An overlay's records in a Yjs document: each as it was added in one map, and every later edit of a field in
 * another. A nested map for each graphic would lose edits whenever two people added the same one, as they do when
 * both load one file before they meet. Here the additions compete only with each other, and the edits outlive both.
 *
 * Values are JSON text, which Yjs carries unchanged; its own encoding alters some keys and strings.
 */
export class SharedRecords {
  readonly #metadata: YMap<unknown>;
  readonly #added: YMap<unknown>;
  readonly #edits: YMap<unknown>;
  /** The names in `#edits` that each record has or has had. */
  readonly #editNames = new Map<RecordKey, Set<string>>();

  constructor(private readonly doc: Doc) {
    this.#metadata = doc.getMap('force-elements');
    this.#added = doc.getMap('force-elements/records');
    this.#edits = doc.getMap('force-elements/edits');
    for (const name of this.#edits.keys()) this.#index(name);
  }

  get version(): number {
    return Number(this.#metadata.get('version') ?? SHARED_VERSION);
  }

  /** Whether anyone has put anything here yet. */
  get isBlank(): boolean {
    return !this.#metadata.has('version');
  }

  keys(): RecordKey[] {
    return [...this.#added.keys(), ...this.#editNames.keys()];
  }

  isRemoved(key: RecordKey): boolean {
    return this.#edits.has(nameOf(key));
  }

  read(key: RecordKey): Reading {
    if (this.#edits.has(key) && !pathOf(key)) return { record: undefined, fault: 'it names no field' };
    return this.isRemoved(key) ? { record: undefined } : this.readEvenIfRemoved(key);
  }

  /** The result depends on the document alone, so everyone sets aside the same things. */
  readEvenIfRemoved(key: RecordKey): Reading {
    const first = this.#added.has(key) ? checkRecord(key, () => parse(this.#added.get(key))) : undefined;
    let record = first?.record ?? DEFAULT_RECORDS.get(key);
    let fault = first?.fault;
    const names = [...(this.#editNames.get(key) ?? [])].filter((name) => this.#edits.has(name)).sort();
    if (!record || names.length === 0) return { record, fault };
    const edited = (start: OverlayRecord, some: string[]) =>
      checkRecord(key, () => some.reduce((sum, name) => this.#withEdit(sum, name), start));
    const whole = edited(record, names);
    if (whole.record) return { record: whole.record, fault };
    for (const name of names) {
      const next = edited(record, [name]);
      record = next.record ?? record;
      fault ??= next.fault;
    }
    return { record, fault };
  }

  /** Makes these the document's records, in one Yjs transaction that writes only what differs. */
  write(records: Iterable<readonly [RecordKey, OverlayRecord | undefined]>): void {
    this.doc.transact(() => {
      for (const [key, record] of records) {
        if (record) this.#put(key, record);
        else if (this.read(key).record) this.#remove(key);
      }
    }, this);
  }

  /** Adds the records that the document has never had. They rank below every edit, whenever that was made. */
  addMissing(records: Iterable<readonly [RecordKey, OverlayRecord | undefined]>): void {
    this.doc.transact(() => {
      for (const [key, record] of records) {
        const isKnown =
          this.#added.has(key) || this.isRemoved(key) || sameJson(record, DEFAULT_RECORDS.get(key));
        if (record && !isKnown) this.#set(this.#added, key, record);
      }
    }, this);
  }

  /** Tells which records anyone else has touched. Returns the function that stops. */
  observe(touched: (keys: RecordKey[]) => void): () => void {
    let keys: RecordKey[] | undefined;
    const note = ({ target, keysChanged, transaction }: YMapEvent<unknown>): void => {
      if (transaction.origin === this) return;
      keys ??= [];
      if (target === this.#metadata) return;
      for (const name of keysChanged as Set<string>)
        keys.push(target === this.#edits ? this.#index(name) : name);
    };
    // One transaction may reach several of the maps, and must reach the editor as one.
    const flush = (): void => {
      const changed = keys;
      keys = undefined;
      if (changed) touched(changed);
    };
    const maps = [this.#metadata, this.#added, this.#edits];
    for (const map of maps) map.observe(note);
    this.doc.on('afterTransaction', flush);
    return () => {
      for (const map of maps) map.unobserve(note);
      this.doc.off('afterTransaction', flush);
    };
  }

  /** Gives the key of the edit's record. A name that makes no sense is its own key, to be reported under. */
  #index(name: string): RecordKey {
    const key = pathOf(name)?.[0] ?? name;
    this.#editNames.set(key, (this.#editNames.get(key) ?? new Set<string>()).add(name));
    return key;
  }

  #withEdit(record: OverlayRecord, name: string): OverlayRecord {
    const [, field, member] = pathOf(name) ?? [];
    if (field === undefined) return record;
    const value = parse(this.#edits.get(name));
    return patched(record, { [field]: member === undefined ? value : { [member]: value } });
  }

  #set(map: YMap<unknown>, name: string, value: unknown): void {
    if (this.isBlank) this.#metadata.set('version', SHARED_VERSION);
    if (map === this.#edits) this.#index(name);
    map.set(name, JSON.stringify(value));
  }

  #forgetEdits(key: RecordKey): void {
    for (const name of this.#editNames.get(key) ?? []) this.#edits.delete(name);
  }

  #put(key: RecordKey, record: OverlayRecord): void {
    this.#edits.delete(nameOf(key));
    const present = this.read(key).record;
    if (!present) {
      this.#forgetEdits(key);
      return this.#set(this.#added, key, record);
    }
    for (const [field, value] of Object.entries(difference(present, record))) {
      if (!isMerged(field) || !isRecord(value)) this.#set(this.#edits, nameOf(key, field), value);
      else for (const member in value) this.#set(this.#edits, nameOf(key, field, member), value[member]);
    }
  }

  /** A graphic leaves only its key behind. A layer is kept whole, as someone may still be drawing on it. */
  #remove(key: RecordKey): void {
    if (parseRecordKey(key).type === 'graphic') {
      this.#added.delete(key);
      this.#forgetEdits(key);
    }
    this.#set(this.#edits, nameOf(key), null);
  }
}
