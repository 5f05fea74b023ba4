import { fieldsOf, isKeyed, isMerged, ownField } from '../model/change.js';
import { isEmpty, isRecord, sameJson, setMember } from '../model/json.js';
import type { Graphic } from '../model/graphic.js';
import { linkOf, withLink, withoutLink } from '../model/link.js';
import type { Mend } from '../model/mend-links.js';
import { changedRecords, withRecords } from '../model/record-sets.js';
import {
  checkRecord,
  graphicKey,
  type AllRecords,
  type OverlayRecord,
  type RecordKey,
  type Records,
} from '../model/records.js';
import { mendsOfMerge } from './merge-links.js';

/** Something that both sides changed, each in its own way. */
export interface Conflict {
  readonly key: RecordKey;
  /** The record that the merge kept. */
  readonly record: OverlayRecord;
  /** Which side removed the record, if one did. The other side's record is then kept. */
  readonly removedBy?: 'mine' | 'theirs';
  /** The fields in which my value was kept, such as `geometry` or `labels.speed`. */
  readonly fields: readonly string[];
  /** Set for a unit that could not stay where one side put it, because of the other's changes. */
  readonly mend?: Mend['fault'];
}

type Fields = Readonly<Record<string, unknown>>;

const hasMembers = (field: string): boolean =>
  isMerged(field) || field === 'properties' || field === 'foreign';

/** Whether what both sides changed here is merged part by part. So is a state, a step or a course that both still have. */
function hasParts(
  [field, item, itemField, ...deeper]: readonly string[],
  my: unknown,
  their: unknown,
): boolean {
  if (!isRecord(my ?? {}) || !isRecord(their ?? {}) || deeper.length > 0) return false;
  if (item === undefined) return hasMembers(field!);
  if (!isKeyed(field!) || field === 'resources') return false;
  return itemField === undefined ? my !== undefined && their !== undefined : hasMembers(itemField);
}

function mergeFields(
  base: Fields,
  mine: Fields,
  theirs: Fields,
  conflicts: string[],
  above: readonly string[] = [],
): Fields {
  const merged: Record<string, unknown> = {};
  for (const field of new Set([...Object.keys(mine), ...Object.keys(theirs)])) {
    const [before, my, their] = [base, mine, theirs].map((fields) => ownField(fields, field));
    let value = sameJson(before, my) ? their : my;
    if (!sameJson(before, my) && !sameJson(before, their) && !sameJson(my, their)) {
      const path = [...above, field];
      if (hasParts(path, my, their)) {
        const members = mergeFields(fieldsOf(before), fieldsOf(my), fieldsOf(their), conflicts, path);
        value = isEmpty(members) ? undefined : members;
      } else {
        // The keys of states and the like mean nothing to the user.
        conflicts.push(isKeyed(path[0]!) ? path[0]! : path.join('.'));
      }
    }
    if (value !== undefined) setMember(merged, field, value);
  }
  return merged;
}

/** A unit's link is taken whole from one side. */
function mergeRecord(base: Fields, mine: Fields, theirs: Fields, conflicts: string[]): Fields {
  const [before, my, their] = [linkOf(base), linkOf(mine), linkOf(theirs)];
  if (!sameJson(before, my) && !sameJson(before, their) && !sameJson(my, their)) conflicts.push('parent');
  const rest = mergeFields(base, withoutLink(mine), withoutLink(theirs), conflicts);
  return { ...rest, ...(sameJson(before, my) ? their : my) };
}

/** A place in the draw order also changes when another graphic is put into a file, so it is nobody's edit. */
const sameButForOrder = (one: object | undefined, other: object): boolean =>
  sameJson({ ...one, order: null }, { ...other, order: null });

const sortOf = (record: OverlayRecord): string =>
  'kind' in record ? `${record.kind} ${record.geometry?.type}` : '';

/** Both sides' changes since `base`, by id and field. Where they conflict, mine stay, and nothing edited is removed. */
export function mergeRecords(
  base: AllRecords,
  mine: AllRecords,
  theirs: AllRecords,
): { records: AllRecords; conflicts: Conflict[] } {
  const changed: Records = changedRecords(base, mine);
  const conflicts: Conflict[] = [];
  for (const [key, my] of changed) {
    const [before, their] = [base.get(key), theirs.get(key)];
    if (sameJson(before, their) || sameJson(my, their)) continue;
    if (my && their) {
      const fields: string[] = [];
      const { record: merged } = checkRecord(key, () =>
        mergeRecord(fieldsOf(before), { ...my }, { ...their }, fields),
      );
      // Changes that are each right may not be so together, as a new kind and a geometry for the old one.
      const isCoherent = merged && [my, their].some((side) => sortOf(side) === sortOf(merged));
      const record = isCoherent ? merged : my;
      if (!isCoherent) fields.push('kind');
      changed.set(key, record);
      const named = [...new Set(fields)].filter((field) => field !== 'order');
      if (named.length > 0) conflicts.push({ key, record, fields: named });
    } else if (their && !sameButForOrder(before, their)) {
      changed.set(key, their);
      conflicts.push({ key, record: their, removedBy: 'mine', fields: [] });
    } else if (my) {
      conflicts.push({ key, record: my, removedBy: 'theirs', fields: [] });
    }
  }
  const records = withRecords(theirs, changed);
  const mended: Records = new Map();
  for (const [id, { link, fault }] of mendsOfMerge(records, mine, theirs)) {
    const key = graphicKey(id);
    const record = withLink(records.get(key) as Graphic, link);
    mended.set(key, record);
    conflicts.push({ key, record, fields: [], mend: fault });
  }
  return { records: mended.size > 0 ? withRecords(records, mended) : records, conflicts };
}
