// What the entries of one record add up to. The result depends on the entries alone, so everyone reads the same
// record and sets aside the same things.
import { fieldsOf, patched } from '../model/change.js';
import { linkOf, withoutLink } from '../model/link.js';
import { defaultLayer, defaultSettings } from '../model/overlay.js';
import { checkRecord, layerKey, SETTINGS_KEY, type OverlayRecord, type RecordKey } from '../model/records.js';
import { isLinkPath, parseJsonText, type Path } from './path.js';
import type { Entry } from './shared-entries.js';
import { compareStamps, type Stamp } from './stamp.js';

/** Every overlay starts with these, so joining writes nothing that could compete with others' work. */
export const DEFAULT_RECORDS: ReadonlyMap<RecordKey, OverlayRecord> = new Map<RecordKey, OverlayRecord>([
  [SETTINGS_KEY, defaultSettings],
  [layerKey(defaultLayer.id), defaultLayer],
]);

/** The stamp of a record whose addition was undone. It is kept in case someone is editing it unawares. */
export const UNDONE_ADDITION: Stamp = { time: -1, tick: 0 };

export interface Reading {
  readonly record: OverlayRecord | undefined;
  /** Why the record, or an edit of it, was set aside. */
  readonly fault?: string;
}

export const isField = ({ path }: Entry): boolean => path.type === 'field';

export const highest = (entries: readonly Entry[], type: Path['type']): Entry | undefined =>
  entries.findLast(({ path }) => path.type === type);

export const isUndoneAddition = (entry: Entry): boolean => entry.time === UNDONE_ADDITION.time;

/** Whether it was deleted and not added again since. An edit of a field does not bring it back. */
export function isDeleted(entries: readonly Entry[]): boolean {
  const removal = highest(entries, 'removal');
  const added = removal && highest(entries, 'record');
  return removal !== undefined && !(added && compareStamps(added, removal) > 0);
}

/** Whether the record is part of the overlay, if it is valid. */
export function isPresent(key: RecordKey, entries: readonly Entry[]): boolean {
  if (isDeleted(entries)) return false;
  const added = highest(entries, 'record');
  return (
    DEFAULT_RECORDS.has(key) || (added !== undefined && (!isUndoneAddition(added) || entries.some(isField)))
  );
}

/** The edit that wins each field. */
export function winningEdits(entries: readonly Entry[]): Entry[] {
  const edits = entries.filter(isField);
  return edits.filter(
    ({ path }, index) => edits.findLastIndex((edit) => edit.path.text === path.text) === index,
  );
}

function withEdit(record: OverlayRecord, { path, value: text }: Entry): OverlayRecord {
  const [{ field, member }, value] = [path, parseJsonText(text)];
  if (isLinkPath(path)) return patched(withoutLink(record), linkOf(fieldsOf(value)));
  // Version 1 writes `resources`, `states` and the like whole, and so does this one where they are another program's data.
  if (member === undefined) return patched(record, { [field!]: value }, false);
  return patched(record, { [field!]: { [member]: value } });
}

export function readAsAdded(key: RecordKey, entries: readonly Entry[]): Reading {
  let fault: string | undefined;
  for (let index = entries.length - 1; index >= 0; index -= 1) {
    const { path, value } = entries[index]!;
    if (path.type !== 'record') continue;
    const check = checkRecord(key, () => parseJsonText(value));
    if (check.record) return { record: check.record, fault };
    fault ??= check.fault;
  }
  return { record: DEFAULT_RECORDS.get(key), fault };
}

/** Edits outrank additions, so two people who open the same file cannot overwrite each other's later changes. */
export function readEvenIfRemoved(key: RecordKey, entries: readonly Entry[]): Reading {
  const added = readAsAdded(key, entries);
  let { record, fault } = added;
  if (!record || !entries.some(isField)) return added;
  const edited = (start: OverlayRecord, edits: Entry[]) =>
    checkRecord(key, () => edits.reduce(withEdit, start));
  const winners = winningEdits(entries);
  const whole = edited(record, winners);
  if (whole.record) return { record: whole.record, fault };
  for (const edit of entries.filter(isField)) {
    const next = edited(record, [edit]);
    record = next.record ?? record;
    if (winners.includes(edit)) fault ??= next.fault;
  }
  return { record, fault: fault ?? whole.fault };
}

export function readRecord(key: RecordKey, entries: readonly Entry[]): Reading {
  if (isPresent(key, entries)) return readEvenIfRemoved(key, entries);
  return { record: undefined, fault: highest(entries, 'invalid') && 'it names no field' };
}
