import { fieldsOf, isMerged, ownField } from '../model/change.js';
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
      if (parent === undefined && hasMembers(field) && isRecord(my ?? {}) && isRecord(their ?? {})) {
        const members = mergeFields(fieldsOf(before), fieldsOf(my), fieldsOf(their), conflicts, field);
        value = isEmpty(members) ? undefined : members;
      } else conflicts.push(parent === undefined ? field : `${parent}.${field}`);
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
      // The keys of resources mean nothing to the user.
      const paths = fields.map((field) => (field.startsWith('resources.') ? 'resources' : field));
      const named = [...new Set(paths)].filter((field) => field !== 'order');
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
