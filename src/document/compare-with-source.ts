import { unusedSourceSettings } from '../formats/import-sources.js';
import { sameJson } from '../model/json.js';
import type { Layer } from '../model/overlay.js';
import { changedRecords, overlayOf, sameRecords } from '../model/record-sets.js';
import { SETTINGS_KEY, type AllRecords } from '../model/records.js';
import type { Base } from '../storage/draft-log.js';
import { fingerprintOf } from '../storage/fingerprint.js';
import { matchIds } from './match-ids.js';
import { mergeRecords, type Conflict } from './merge-records.js';

/** The user's work, and the version of the source that it started from. */
export interface Work {
  readonly records: AllRecords;
  readonly base: Base | undefined;
  /** Stands in for a base that is not known. */
  readonly baseFingerprint?: string;
}

export const hasEdits = ({ records, base, baseFingerprint }: Work): boolean =>
  base ? !sameRecords(base.records, records) : fingerprintOf(records.values()) !== baseFingerprint;

export interface Comparison {
  /**
   * `source`: the work has no edits that the source lacks. `work`: the source has not changed. `merged`: both have
   * changed. `unmerged`: the same, but the base is not known, so the work is shown whole.
   */
  readonly outcome: 'source' | 'work' | 'merged' | 'unmerged';
  /** What is to be shown. */
  readonly records: AllRecords;
  /** The source, with the ids of the work. */
  readonly source: AllRecords;
  /** Gives those ids to another overlay that was made from the source. */
  readonly rename: (records: AllRecords) => AllRecords;
  /** Set if the work has a new base. */
  readonly base?: Base;
  /** Set if the work had gone to the server in a form, so that the source has taken its place. */
  readonly wasPosted?: 'wholly' | 'partly';
  readonly conflicts: readonly Conflict[];
}

/** A page may add terrain at any time before or after it loads its overlay, which is no change to tell anyone of. */
const differInBackdropsOnly = (one: AllRecords, other: AllRecords): boolean =>
  [...changedRecords(one, other)].every(([key, record]) => {
    const isAddedOrRemoved = !record || !one.has(key);
    return isAddedOrRemoved && key.startsWith('layer:') && ((record ?? one.get(key)) as Layer).source;
  });

/** A saved file leaves out the record of an import whose graphics are all gone, which is no change by someone else. */
function withUnusedImports(source: AllRecords, base: AllRecords): AllRecords {
  const { settings, graphics } = overlayOf(base);
  const names = unusedSourceSettings(settings, graphics);
  if (names.length === 0) return source;
  const unused = Object.fromEntries(Object.entries(settings).filter(([name]) => names.includes(name)));
  return new Map(source).set(SETTINGS_KEY, Object.freeze({ ...unused, ...source.get(SETTINGS_KEY)! }));
}

/**
 * How much of a form's post is in the source. A post is taken whole or not at all, so if only a part is there, or
 * the very fields that it changed have changed again, someone has probably edited it since. Undefined if nothing
 * shows that it arrived.
 */
function evidenceOfPost(source: AllRecords, { records, posted }: Base): Comparison['wasPosted'] {
  if (!posted) return undefined;
  const merged = mergeRecords(records, posted, source);
  const inConflict = new Set(merged.conflicts.map(({ key }) => key));
  const keys = [...changedRecords(records, posted).keys()];
  const arrived = keys.filter(
    (key) => !inConflict.has(key) && sameJson(merged.records.get(key), source.get(key)),
  );
  if (arrived.length === keys.length) return 'wholly';
  // Two people often delete the same graphic, so a deletion alone proves nothing.
  const hasSign =
    arrived.some((key) => source.has(key)) || merged.conflicts.some(({ removedBy }) => !removedBy);
  return hasSign ? 'partly' : undefined;
}

/** Decides what to show when a source arrives for a document that has been worked on. `time` is when it was asked for. */
export function compareWithSource(work: Work, arrived: Pick<Base, 'records' | 'time'>): Comparison {
  const { records } = work;
  const baseFingerprint = work.base ? fingerprintOf(work.base.records.values()) : work.baseFingerprint;
  const isEdited = hasEdits(work);
  const isUnchanged = fingerprintOf(arrived.records.values()) === baseFingerprint;
  const rename = matchIds(arrived.records, work.base?.records ?? records, isUnchanged && isEdited);
  const source = rename(withUnusedImports(arrived.records, work.base?.records ?? new Map()));
  const kept = { outcome: 'work', records, source, rename, conflicts: [] } as const;

  // An answer that was on its way while this browser uploaded or loaded a later version must not take that back.
  if (work.base && arrived.time < work.base.time && work.base.time <= Date.now())
    return { ...kept, outcome: isEdited ? 'work' : 'source', source: work.base.records };
  const base = { records: source, time: arrived.time };
  if (work.base && sameRecords(work.base.records, source)) {
    // The source shows that an upload has arrived, and that a post has not.
    const { isUpload, posted, lastLoaded = baseFingerprint } = work.base;
    const isSettled = !posted && lastLoaded === baseFingerprint;
    return {
      ...kept,
      outcome: isEdited ? 'work' : 'source',
      base: isSettled ? undefined : { ...base, isUpload },
    };
  }
  const wasPosted = work.base && evidenceOfPost(source, work.base);
  if (wasPosted) {
    const sincePost = compareWithSource({ records, base: { records: work.base.posted!, time: 0 } }, base);
    return { ...sincePost, rename, base, wasPosted };
  }
  if (!isEdited) return { ...kept, outcome: 'source', records: source, base };
  if (!work.base) return isUnchanged ? { ...kept, base } : { ...kept, outcome: 'unmerged' };

  const merged = mergeRecords(work.base.records, records, source);
  if (merged.conflicts.length === 0 && sameRecords(merged.records, source))
    return { ...kept, outcome: 'source', records: source, base };
  const isMinor = merged.conflicts.length === 0 && differInBackdropsOnly(work.base.records, source);
  return { ...kept, ...merged, outcome: isMinor ? 'work' : 'merged', base };
}
