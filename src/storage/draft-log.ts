import type { Graphic } from '../model/graphic.js';
import { isInOrbat } from '../model/hierarchy.js';
import type { Link } from '../model/link.js';
import type { Layer } from '../model/overlay.js';
import { changedRecords, withRecords } from '../model/record-sets.js';
import {
  invalidRecord,
  parseRecordKey,
  type AllRecords,
  type OverlayRecord,
  type RecordKey,
} from '../model/records.js';
import { problem, type Problem } from '../problems/problem.js';
import { applyEdit, diffRecords, type Edit, type Entry } from './entries.js';
import { fingerprintOf } from './fingerprint.js';

/** The version of its source that a draft started from: the last one that was loaded or uploaded. */
export interface Base {
  readonly records: AllRecords;
  /** When the source was known to be this, in milliseconds since 1970. */
  readonly time: number;
  /** Set if it is work from this browser, which the page has marked as saved. */
  readonly isUpload?: boolean;
  /** Of an upload that no load has confirmed: the fingerprint of the source as it was last loaded. */
  readonly lastLoaded?: string;
  /** What a form has posted since. It is the true base if the server took it. */
  readonly posted?: AllRecords;
}

/** The members of an entry that give a base, where the entry ends with these records. */
export function baseInEntry(
  { records, posted, ...rest }: Base,
  after: AllRecords,
): Pick<Entry, 'source' | 'base'> {
  const editsTo = (other: AllRecords) => diffRecords(changedRecords(after, other), (key) => after.get(key));
  return {
    source: fingerprintOf(records.values()),
    base: { ...rest, edits: editsTo(records), posted: posted && editsTo(posted) },
  };
}

/** What a list of entries adds up to. */
export class DraftLog {
  readonly records = new Map<RecordKey, OverlayRecord>();
  /** The problems found in the entries. */
  readonly damage: Problem[] = [];
  /** Undefined if the entries give only its fingerprint, as they may when an earlier editor wrote them. */
  base: Base | undefined;
  baseFingerprint: string | undefined;
  replacement: string | undefined;
  readonly #removedLayers = new Map<string, Layer>();
  readonly #removedLinks = new Map<string, Link>();

  readonly removedLayer = (id: string): Layer | undefined => this.#removedLayers.get(id);
  /** The parent that a unit had when it was removed. */
  readonly removedLink = (id: string): Link | undefined => this.#removedLinks.get(id);

  /** `entry` is undefined if it could not be read. The keys of the records that it concerns are added to `touched`. */
  apply(entry: Entry | undefined, touched?: Set<RecordKey>): void {
    if (!entry)
      return void this.damage.push(problem('draft-entry-damaged', 'One stored change cannot be read.'));
    if (entry.whole) {
      for (const key of [...this.records.keys()]) {
        touched?.add(key);
        this.set(key, undefined);
      }
    }
    for (const edit of entry.edits) {
      touched?.add(edit.key);
      this.set(edit.key, this.withEdit(edit));
    }
    this.replacement = entry.replacement ?? this.replacement;
    if (entry.source !== undefined) this.#readBase(entry, entry.source);
  }

  #readBase({ whole, base: given }: Entry, fingerprint: string): void {
    const { edits = [], posted, ...rest } = given ?? { time: 0 };
    const recordsAfter = (more: readonly Edit[]) =>
      withRecords(this.records, new Map(more.map((edit) => [edit.key, this.withEdit(edit)])));
    const base = { ...rest, records: recordsAfter(edits), posted: posted && recordsAfter(posted) };
    const isRight = fingerprintOf(base.records.values()) === fingerprint;
    // Another tab may have written just before this entry. Its writer then sees that too, and sends the base again.
    if (given && !whole && (!isRight || base.time < (this.base?.time ?? 0))) return;
    this.baseFingerprint = fingerprint;
    this.base = isRight ? base : undefined;
  }

  setBase(base: Base): void {
    this.base = base;
    this.baseFingerprint = fingerprintOf(base.records.values());
  }

  /** The record with an edit applied. An edit that would make it invalid is reported and ignored. */
  withEdit(edit: Edit): OverlayRecord | undefined {
    const before = this.records.get(edit.key);
    const after = applyEdit(before, edit);
    if (after?.fault === undefined) return after?.record;
    this.damage.push(invalidRecord(edit.key, after.fault));
    return before;
  }

  set(key: RecordKey, record: OverlayRecord | undefined): void {
    if (record) return void this.records.set(key, record);
    const { type, id } = parseRecordKey(key);
    if (type === 'layer' && this.records.has(key))
      this.#removedLayers.set(id, this.records.get(key) as Layer);
    const unit = this.records.get(key) as Graphic | undefined;
    if (isInOrbat(unit)) this.#removedLinks.set(id, { parent: unit.parent });
    this.records.delete(key);
  }

  /** One entry that says all that these do, or the same with other records or another base. */
  wholeEntry(records: AllRecords = this.records, base = this.base): Entry {
    return {
      whole: true,
      ...(base ? baseInEntry(base, records) : { source: this.baseFingerprint }),
      replacement: this.replacement,
      edits: Array.from(records, ([key, record]) => ({ key, record })),
    };
  }
}
