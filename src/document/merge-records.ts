import { fieldsOf, isMerged, ownField } from '../model/change.js';
import { isEmpty, sameJson, setMember } from '../model/json.js';
import { changedRecords, withRecords } from '../model/record-sets.js';
import {
  checkRecord,
  type AllRecords,
  type OverlayRecord,
  type RecordKey,
  type Records,
} from '../model/records.js';

/** Something that both sides changed, each in its own way. */
export interface Conflict {
  readonly key: RecordKey;
  /** The record that the merge kept. */
  readonly record: OverlayRecord;
  /** Which side removed the record, if one did. The other side's record is then kept. */
  readonly removedBy?: 'mine' | 'theirs';
  /** The fields in which my value was kept, such as `geometry` or `labels.speed`. */
  readonly fields: readonly string[];
}

type Fields = Readonly<Record<string, unknown>>;

const hasMembers = (field: string): boolean =>
  isMerged(field) || field === 'properties' || field === 'foreign';

function mergeFields(
  base: Fields,
  mine: Fields,
  theirs: Fields,
  conflicts: string[],
  parent?: string,
): Fields {
  const merged: Record<string, unknown> = {};
  for (const field of new Set([...Object.keys(mine), ...Object.keys(theirs)])) {
    const [before, my, their] = [base, mine, theirs].map((fields) => ownField(fields, field));
    let value = sameJson(before, my) ? their : my;
    if (!sameJson(before, my) && !sameJson(before, their) && !sameJson(my, their)) {
      if (parent === undefined && hasMembers(field)) {
        const members = mergeFields(fieldsOf(before), fieldsOf(my), fieldsOf(their), conflicts, field);
        value = isEmpty(members) ? undefined : members;
      } else conflicts.push(parent === undefined ? field : `${parent}.${field}`);
    }
    if (value !== undefined) setMember(merged, field, value);
  }
  return merged;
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
        mergeFields(fieldsOf(before), { ...my }, { ...their }, fields),
      );
      // Changes that are each right may not be so together, as a new kind and a geometry for the old one.
      const isCoherent = merged && [my, their].some((side) => sortOf(side) === sortOf(merged));
      const record = isCoherent ? merged : my;
      if (!isCoherent) fields.push('kind');
      changed.set(key, record);
      const named = fields.filter((field) => field !== 'order');
      if (named.length > 0) conflicts.push({ key, record, fields: named });
    } else if (their && !sameButForOrder(before, their)) {
      changed.set(key, their);
      conflicts.push({ key, record: their, removedBy: 'mine', fields: [] });
    } else if (my) {
      conflicts.push({ key, record: my, removedBy: 'theirs', fields: [] });
    }
  }
  return { records: withRecords(theirs, changed), conflicts };
}
