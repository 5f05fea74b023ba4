import type { Layer } from '../model/overlay.js';
import {
  invalidRecord,
  parseRecordKey,
  type OverlayRecord,
  type RecordKey,
  type Records,
} from '../model/records.js';
import { problem, type Problem } from '../problems/problem.js';
import type { DraftDatabase } from './draft-database.js';
import {
  applyEdit,
  diffRecords,
  entryText,
  readEntry,
  snapshotEntry,
  type Edit,
  type Entry,
} from './entries.js';

/** The log is rewritten once it is this many times its largest entry, so the amortized cost per edit is constant. */
const MAX_GROWTH_FACTOR = 3;
const MIN_CHARACTERS = 300_000;
/** Reading a small entry takes about as long as this many characters of a large one. */
const ENTRY_OVERHEAD_CHARACTERS = 500;

/** One tab's copy of the stored records, and its own edits that are not yet stored. */
export class Draft {
  /** The problems found in the log. They are cleared once the log has been backed up and rewritten. */
  readonly damage: Problem[] = [];
  readonly #unsent: Records = new Map();
  readonly #removedLayers = new Map<string, Layer>();
  #unsentSource: string | undefined;
  #hasRead = false;
  #characters = 0;
  #largestEntry = MIN_CHARACTERS;

  /** If there is no log yet, the records and the source given here become its first entry. */
  constructor(
    private readonly database: DraftDatabase,
    private readonly stored: Map<RecordKey, OverlayRecord>,
    private storedSource: string | undefined,
  ) {}

  /** The fingerprint of the overlay that the draft began from. */
  get source(): string | undefined {
    return this.#unsentSource ?? this.storedSource;
  }

  set source(source: string | undefined) {
    this.#unsentSource = source === this.source ? this.#unsentSource : source;
  }

  get(key: RecordKey): OverlayRecord | undefined {
    return this.#unsent.has(key) ? this.#unsent.get(key) : this.stored.get(key);
  }

  set(key: RecordKey, record: OverlayRecord | undefined): void {
    this.#unsent.set(key, record);
  }

  all(): Map<RecordKey, OverlayRecord> {
    const records = new Map(this.stored);
    for (const [key, record] of this.#unsent) {
      if (record) records.set(key, record);
      else records.delete(key);
    }
    return records;
  }

  readonly removedLayer = (id: string): Layer | undefined => this.#removedLayers.get(id);

  /**
   * Stores the unsent edits and reads those of other tabs. `received` is called at once with the keys of the records
   * that other tabs changed, before the editor can change again.
   */
  async sync(received: (keys: ReadonlySet<RecordKey>) => void): Promise<{ wrote: boolean }> {
    // Nothing is added to a log until it is known not to be a newer editor's.
    const sent: Records = new Map(this.#hasRead ? this.#unsent : []);
    const own = { source: this.#unsentSource, edits: diffRecords(sent, (key) => this.stored.get(key)) };
    const text = own.edits.length > 0 || own.source !== undefined ? entryText(own) : undefined;
    const texts = await this.database.appendAndRead(text, () => this.#snapshotText());
    const theirs = texts.map(readEntry);
    this.#hasRead = true;

    for (const [key, record] of sent) if (this.#unsent.get(key) === record) this.#unsent.delete(key);
    if (this.#unsentSource === own.source) this.#unsentSource = undefined;
    const touched = new Set<RecordKey>();
    if (theirs.length === 0) {
      for (const [key, record] of sent) this.#setStored(key, record);
      this.storedSource = own.source ?? this.storedSource;
    } else {
      // Edits made during the write are reapplied after the other tabs' edits, which is the order that the log
      // will have.
      const later = diffRecords(this.#unsent, (key) =>
        sent.has(key) ? sent.get(key) : this.stored.get(key),
      );
      theirs.forEach((entry, index) => this.#applyEntry(entry, texts[index], touched));
      this.#applyEntry(own, undefined, touched);
      this.#unsent.clear();
      for (const edit of later) this.#unsent.set(edit.key, this.#withEdit(edit));
    }
    this.#countSize(text);
    received(touched);
    return { wrote: text !== undefined };
  }

  /** Rewrites a log that is long or damaged, and keeps a backup of a damaged one. Returns whether it rewrote. */
  async compact(): Promise<boolean> {
    const isDamaged = this.damage.length > 0;
    if (!isDamaged && this.#characters <= MAX_GROWTH_FACTOR * this.#largestEntry) return false;
    const isRewritten = await this.database.rewrite(this.#snapshotText(), isDamaged);
    if (isRewritten) this.damage.length = 0;
    return isRewritten;
  }

  #snapshotText(): string {
    const text = entryText(snapshotEntry(this.stored, this.storedSource));
    this.#countSize(text, true);
    return text;
  }

  #countSize(text: unknown, isWhole = false): void {
    if (isWhole) [this.#characters, this.#largestEntry] = [0, MIN_CHARACTERS];
    if (typeof text !== 'string') return;
    this.#characters += text.length + ENTRY_OVERHEAD_CHARACTERS;
    this.#largestEntry = Math.max(this.#largestEntry, text.length);
  }

  #applyEntry(entry: Entry | undefined, text: unknown, touched: Set<RecordKey>): void {
    this.#countSize(text, entry?.whole);
    if (!entry)
      return void this.damage.push(problem('draft-entry-damaged', 'One stored change cannot be read.'));
    if (entry.whole) {
      for (const key of [...this.stored.keys()]) {
        touched.add(key);
        this.#setStored(key, undefined);
      }
    }
    this.storedSource = entry.source ?? this.storedSource;
    for (const edit of entry.edits) {
      touched.add(edit.key);
      this.#setStored(edit.key, this.#withEdit(edit));
    }
  }

  /** The stored record with an edit applied. An edit that would make it invalid is reported and ignored. */
  #withEdit(edit: Edit): OverlayRecord | undefined {
    const before = this.stored.get(edit.key);
    const after = applyEdit(before, edit);
    if (after?.fault === undefined) return after?.record;
    this.damage.push(invalidRecord(edit.key, after.fault));
    return before;
  }

  #setStored(key: RecordKey, record: OverlayRecord | undefined): void {
    if (record) return void this.stored.set(key, record);
    const { type, id } = parseRecordKey(key);
    if (type === 'layer' && this.stored.has(key)) this.#removedLayers.set(id, this.stored.get(key) as Layer);
    this.stored.delete(key);
  }
}
