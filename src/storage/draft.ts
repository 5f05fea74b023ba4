import { randomId } from '../model/graphic.js';
import { sameJson } from '../model/json.js';
import { changedRecords, withRecords } from '../model/record-sets.js';
import type { AllRecords, OverlayRecord, RecordKey, Records } from '../model/records.js';
import type { DraftDatabase } from './draft-database.js';
import { baseInEntry, DraftLog, type Base } from './draft-log.js';
import { diffRecords, entryText, readEntry, type Edit, type Entry } from './entries.js';

/** The log is rewritten once it is this many times its largest entry, so the amortized cost per edit is constant. */
const MAX_GROWTH_FACTOR = 3;
const MIN_CHARACTERS = 300_000;
/** Reading a small entry takes about as long as this many characters of a large one. */
const ENTRY_OVERHEAD_CHARACTERS = 500;
/** Reading a base means going through all the records, however small its entry is. */
const BASE_CHARACTERS_PER_RECORD = 25;

const isRemoval = ({ record, patch }: Edit): boolean => record === undefined && patch === undefined;

/** What other tabs have done since this one last looked. */
export interface Received {
  readonly keys: ReadonlySet<RecordKey>;
  /** Set if another tab has loaded or uploaded another version of the source. */
  readonly base?: Base;
  /** This tab's records as they were before another tab replaced them, or removed one that was being edited here. */
  readonly replaced?: AllRecords;
  /** Other tabs' records, if this tab has removed one, or stored one whole, before it saw their version of it. */
  readonly overwritten?: AllRecords;
}

/** One tab's copy of the stored records, and its own edits that are not yet stored. */
export class Draft {
  readonly log = new DraftLog();
  readonly #unsent: Records = new Map();
  #unsentBase: Base | undefined;
  #unsentReplacement: string | undefined;
  #characters = 0;
  #largestEntry = MIN_CHARACTERS;

  constructor(private readonly database: DraftDatabase) {}

  get base(): Base | undefined {
    return this.#unsentBase ?? this.log.base;
  }

  set base(base: Base) {
    this.#unsentBase = base;
  }

  get hasUnsentBase(): boolean {
    return this.#unsentBase !== undefined;
  }

  get hasUnsentEdits(): boolean {
    return this.#unsent.size > 0;
  }

  get(key: RecordKey): OverlayRecord | undefined {
    return this.#unsent.has(key) ? this.#unsent.get(key) : this.log.records.get(key);
  }

  set(key: RecordKey, record: OverlayRecord | undefined): void {
    this.#unsent.set(key, record);
  }

  all(): AllRecords {
    return withRecords(this.log.records, this.#unsent);
  }

  /** Tells other tabs that the unsent edits replace the overlay. */
  markReplaced(): void {
    this.#unsentReplacement = randomId();
  }

  /** Reads the log for the first time. If there is none, or nothing of it can be read, it starts as this base. */
  async read(base: Base): Promise<void> {
    const [{ log }, { records }] = [this, base];
    const texts = await this.database.appendAndRead(undefined, () =>
      this.#wholeText(log.wholeEntry(records, base)),
    );
    const entries = texts.map(readEntry);
    if (!entries[0]?.whole) {
      for (const [key, record] of records) log.set(key, record);
      log.setBase(base);
    }
    for (const [index, entry] of entries.entries()) {
      this.#countSize(texts[index], entry);
      log.apply(entry);
    }
  }

  /**
   * Stores the unsent edits and reads those of other tabs. `received` is called at once, before the editor can change
   * again. Returns whether it wrote.
   */
  async sync(received: (news: Received) => void): Promise<boolean> {
    const { log } = this;
    const [sent, base]: [Records, Base | undefined] = [new Map(this.#unsent), this.#unsentBase];
    const own: Entry = {
      ...(base && baseInEntry(base, this.all())),
      replacement: this.#unsentReplacement,
      edits: diffRecords(sent, (key) => log.records.get(key)),
    };
    const text = own.edits.length > 0 || base ? entryText(own) : undefined;
    const texts = await this.database.appendAndRead(text, () => this.#wholeText(log.wholeEntry()));
    const theirs = texts.map(readEntry);

    const [keys, baseTime, { baseFingerprint }] = [new Set<RecordKey>(), log.base?.time ?? -1, log];
    const losses = theirs.length > 0 ? this.#takeTheirs(theirs, { ...own, sent }, keys) : undefined;
    if (!losses) {
      for (const [key, record] of sent) {
        log.set(key, record);
        if (this.#unsent.get(key) === record) this.#unsent.delete(key);
      }
      if (base) log.setBase(base);
    }
    if (this.#unsentReplacement === own.replacement) this.#unsentReplacement = undefined;
    if (text !== undefined) log.replacement = own.replacement ?? log.replacement;
    theirs.forEach((entry, index) => this.#countSize(texts[index], entry));
    this.#countSize(text, own);
    const storedTime = log.base?.time ?? -1;
    const isChanged = storedTime !== baseTime || log.baseFingerprint !== baseFingerprint;
    const isTheirs = isChanged && storedTime > (this.#unsentBase?.time ?? -1);
    if (isTheirs || (base === this.#unsentBase && storedTime >= (base?.time ?? 0)))
      this.#unsentBase = undefined;
    received({ ...losses, keys, base: isTheirs ? log.base : undefined });
    return text !== undefined;
  }

  /** Applies other tabs' entries, then the edits that were sent, then later ones, which is the order that the log will have. */
  #takeTheirs(
    theirs: readonly (Entry | undefined)[],
    own: Entry & { readonly sent: Records },
    keys: Set<RecordKey>,
  ): Pick<Received, 'replaced' | 'overwritten'> {
    const [{ log }, unsent] = [this, this.#unsent];
    const later = diffRecords(unsent, (key) => (own.sent.has(key) ? own.sent : log.records).get(key));
    const mine = [...own.edits, ...later];
    const { replacement } = log;
    // An editor of the first release does not say when it replaces the overlay.
    const removesMost =
      !theirs.some((entry) => entry?.whole) &&
      theirs.some((entry) => {
        const count = entry?.edits.filter(isRemoval).length ?? 0;
        return count > 1 && count > (log.records.size - 2) / 2;
      });
    // Copying all records costs too much to do for every edit of another tab's.
    const mayRemoveMine = (entry: Entry | undefined) =>
      entry?.whole ||
      entry?.replacement ||
      entry?.edits.some((edit) => isRemoval(edit) && unsent.has(edit.key));
    const before = removesMost || theirs.some(mayRemoveMine) ? this.all() : undefined;
    // Two tabs add the same record if both have merged the source while the storage was full.
    const whole = mine
      .filter(({ patch }) => !patch)
      .map((edit) => ({ ...edit, seen: log.records.get(edit.key) }));

    for (const entry of theirs) log.apply(entry, keys);
    const losesUnseen = whole.some(({ key, record, seen }) => {
      const stored = log.records.get(key);
      return stored && !sameJson(seen, stored) && !sameJson(record, stored);
    });
    const overwritten = losesUnseen ? new Map(log.records) : undefined;
    log.apply({ ...own, replacement: undefined }, keys);
    unsent.clear();
    for (const edit of later) unsent.set(edit.key, log.withEdit(edit));
    const isEditDropped = mine.some(({ key, patch }) => patch && before?.has(key) && !this.get(key));
    return {
      overwritten,
      replaced: isEditDropped || removesMost || log.replacement !== replacement ? before : undefined,
    };
  }

  /** Whether the log is long or damaged. */
  get needsRewrite(): boolean {
    const isLong = this.#characters > MAX_GROWTH_FACTOR * this.#largestEntry;
    return isLong || this.log.damage.length > 0;
  }

  /**
   * Replaces the log with one entry, and keeps a backup of a damaged one. Returns false, and changes nothing, if
   * another tab has written meanwhile. A merge is stored in this way, so that two tabs never both merge one change
   * of the source.
   */
  async rewrite(next?: { readonly records: AllRecords; readonly base: Base }): Promise<boolean> {
    const { log } = this;
    const [unsentBase, base] = [this.#unsentBase, next?.base ?? this.base];
    const text = this.#wholeText(log.wholeEntry(next?.records, base));
    if (!(await this.database.rewrite(text, log.damage.length > 0))) return false;
    log.damage.length = 0;
    if (base) log.setBase(base);
    if (this.#unsentBase === unsentBase) this.#unsentBase = undefined;
    if (!next) return true;
    for (const [key, record] of changedRecords(log.records, next.records)) log.set(key, record);
    this.#unsent.clear();
    return true;
  }

  #wholeText(entry: Entry): string {
    const text = entryText(entry);
    this.#countSize(text, entry);
    return text;
  }

  #countSize(text: unknown, entry: Entry | undefined): void {
    if (entry?.whole) [this.#characters, this.#largestEntry] = [0, MIN_CHARACTERS];
    if (typeof text !== 'string') return;
    this.#characters += text.length + ENTRY_OVERHEAD_CHARACTERS;
    if (entry?.base && !entry.whole) this.#characters += this.log.records.size * BASE_CHARACTERS_PER_RECORD;
    this.#largestEntry = Math.max(this.#largestEntry, text.length);
  }
}
