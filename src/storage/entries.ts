import { difference, fieldsOf, isKeyed, patched, patchesMembers } from '../model/change.js';
import { isEmpty, isList, isRecord } from '../model/json.js';
import { hasLinkField, linkFields } from '../model/link.js';
import { migrated, versionAfter, type Migration } from '../model/migration.js';
import {
  checkRecord,
  type RecordCheck,
  type OverlayRecord,
  type RecordKey,
  type Records,
} from '../model/records.js';

// A draft is a log of entries, each one JSON text. This file is its format.

/** The first turns an entry of version 1 into one of version 2, and so on. Each version keeps a fixture. */
const MIGRATIONS: readonly Migration[] = [];
export const DRAFT_VERSION = versionAfter(MIGRATIONS);

type Fields = Readonly<Record<string, unknown>>;

/** `record` replaces the record, `patch` changes the existing one, and an edit with neither removes it. */
export interface Edit {
  readonly key: RecordKey;
  readonly record?: unknown;
  readonly patch?: unknown;
  /** By field, the states, steps and the like that change. The patch has them all, as the first release replaces such a field. */
  readonly items?: unknown;
  /** What earlier drafts have in place of `items.resources`. */
  readonly lines?: unknown;
}

export interface Entry {
  /** Set if the edits give every record, so that no earlier entry matters. */
  readonly whole?: boolean;
  /** The fingerprint of the draft's base, when that changes. Without `base`, the base is the records after this entry. */
  readonly source?: string;
  /** The base, as the edits that turn the records after this entry into it. */
  readonly base?: {
    readonly edits: readonly Edit[];
    readonly time: number;
    readonly isUpload?: boolean;
    readonly lastLoaded?: string;
    /** The edits that turn those records into what a form last posted. */
    readonly posted?: readonly Edit[];
  };
  /** A random id of the last time that a tab replaced or removed much of the overlay, when that changes. */
  readonly replacement?: string;
  readonly edits: readonly Edit[];
}

export const entryText = (entry: Entry): string => JSON.stringify({ version: DRAFT_VERSION, ...entry });

/** Thrown for data written by a newer version of the editor, which must not be changed. */
export class NewerDraftError extends Error {}

/** Undefined if the entry is damaged. */
export function readEntry(text: unknown): Entry | undefined {
  let data: unknown;
  try {
    data = typeof text === 'string' ? JSON.parse(text) : text;
  } catch {
    return undefined;
  }
  if (!isRecord(data) || typeof data.version !== 'number') return undefined;
  if (data.version > DRAFT_VERSION) throw new NewerDraftError();
  const { whole, source, base, replacement, edits } = migrated(data, data.version, MIGRATIONS);
  if (!isList(edits)) return undefined;
  return {
    whole: whole === true,
    source: typeof source === 'string' ? source : undefined,
    base:
      isRecord(base) && isList(base.edits)
        ? {
            edits: base.edits.map(readEdit),
            time: Number(base.time),
            isUpload: base.isUpload === true,
            lastLoaded: typeof base.lastLoaded === 'string' ? base.lastLoaded : undefined,
            posted: isList(base.posted) ? base.posted.map(readEdit) : undefined,
          }
        : undefined,
    replacement: typeof replacement === 'string' ? replacement : undefined,
    edits: edits.map(readEdit),
  };
}

/** An edit without a key becomes an invalid record, and is reported like any other. */
const readEdit = (edit: unknown): Edit =>
  isRecord(edit) && typeof edit.key === 'string' ? { ...edit, key: edit.key } : { key: '?', record: edit };

/** The edits that turn the stored records into these. Patches let two tabs change different fields of one. */
export function diffRecords(records: Records, stored: (key: RecordKey) => OverlayRecord | undefined): Edit[] {
  return [...records].flatMap(([key, record]): Edit[] => {
    const before = stored(key);
    if (!record) return before ? [{ key }] : [];
    if (!before) return [{ key, record }];
    const patch = difference(before, record);
    return isEmpty(patch) ? [] : [patchEdit(key, patch, fieldsOf(record))];
  });
}

function patchEdit(key: RecordKey, changed: Fields, after: Fields): Edit {
  const patch = { ...changed };
  // A unit's link is written whole, so that it is never mixed with another tab's.
  if (hasLinkField(changed)) for (const field of linkFields) patch[field] = after[field] ?? null;
  const items = Object.entries(changed).filter(
    ([field, value]) => isKeyed(field) && patchesMembers(field, value),
  );
  for (const [field] of items) patch[field] = after[field] ?? null;
  return items.length > 0 ? { key, patch, items: Object.fromEntries(items) } : { key, patch };
}

function withPatch(before: OverlayRecord, patch: Fields, items: Fields): OverlayRecord {
  const replaced = Object.keys(patch).filter((field) => isKeyed(field) && !(field in items));
  const emptied = patched(before, Object.fromEntries(replaced.map((field) => [field, null])));
  return patched(emptied, { ...patch, ...items });
}

/** A record after an edit. Undefined if it is gone; a patch does not bring back what another tab removed. */
export function applyEdit(
  before: OverlayRecord | undefined,
  { key, record, patch, lines, items = lines && { resources: lines } }: Edit,
): RecordCheck | undefined {
  if (record !== undefined) return checkRecord(key, () => record);
  if (patch === undefined || !before) return undefined;
  return checkRecord(key, () => (isRecord(patch) ? withPatch(before, patch, fieldsOf(items)) : patch));
}
