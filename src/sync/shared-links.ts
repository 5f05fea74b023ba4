// What the entries of one unit say of its place in the order of battle.
import { fieldsOf, patched } from '../model/change.js';
import { isRecord } from '../model/json.js';
import { linkOf, type Link } from '../model/link.js';
import type { Move } from '../model/mend-links.js';
import type { RecordKey } from '../model/records.js';
import { isLinkPath, parseJsonText } from './path.js';
import type { Entry, SharedEntries } from './shared-entries.js';
import { highest, isDeleted, isPresent, readEvenIfRemoved } from './shared-records.js';
import type { Stamp } from './stamp.js';

/** An invalid value is reported when its record is read. */
function fieldsIn(entry: Entry | undefined): Readonly<Record<string, unknown>> {
  try {
    return fieldsOf(parseJsonText(entry?.value));
  } catch {
    return {};
  }
}

/** A patch that leaves out nulls, as records do. */
const linkIn = (fields: object): Link => patched({}, linkOf(fields));

/** False only if none of them names a parent. It is much quicker than reading the record. */
export const mayNameParent = (entries: readonly Entry[]): boolean =>
  entries.some(
    ({ path, value }) => path.field === 'parent' || (typeof value === 'string' && value.includes('"parent"')),
  );

const winningLink = (entries: readonly Entry[]): Entry | undefined =>
  entries.findLast(({ path }) => isLinkPath(path));

/** Whether it was this person who put the unit where the document has it. */
export function isOwnLink(key: RecordKey, all: SharedEntries): boolean {
  const entries = all.of(key);
  return (winningLink(entries) ?? highest(entries, 'record'))?.author === all.author;
}

export const storedLink = (key: RecordKey, entries: readonly Entry[]): Link =>
  linkOf(readEvenIfRemoved(key, entries).record);

export function lastMove(entries: readonly Entry[]): Move | undefined {
  const { time, tick, from } = fieldsOf(fieldsIn(winningLink(entries)).move);
  const isValid = typeof time === 'number' && typeof tick === 'number' && isRecord(from);
  return isValid ? { time, tick, from: linkIn(from) } : undefined;
}

/** The value of a link's entry. A new relationship or place among the members is no move, and keeps the last one. */
export function linkValue(entries: readonly Entry[], from: Link, to: Link, { time, tick }: Stamp): string {
  return JSON.stringify({
    ...to,
    move: from.parent === to.parent ? lastMove(entries) : { time, tick, from },
  });
}

/** A removal names the unit's parent, for any member that someone gives the unit meanwhile. */
export const removalValue = ({ parent }: Link): string =>
  JSON.stringify(typeof parent === 'string' ? { parent } : null);

/** Where a graphic stood when it was deleted, or its addition undone. Undefined if neither has happened. */
export function removedLink(key: RecordKey, entries: readonly Entry[]): Link | undefined {
  if (isDeleted(entries)) return linkOf(fieldsIn(highest(entries, 'removal')));
  return highest(entries, 'record') && !isPresent(key, entries) ? storedLink(key, entries) : undefined;
}

/** Every parent that a mend may look up for this unit. */
export function namedParents(key: RecordKey, entries: readonly Entry[]): string[] {
  if (!mayNameParent(entries)) return [];
  const links = [removedLink(key, entries) ?? storedLink(key, entries), lastMove(entries)?.from];
  return links.flatMap((link) => (typeof link?.parent === 'string' ? link.parent : []));
}
