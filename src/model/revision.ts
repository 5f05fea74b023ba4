import { ProblemError } from '../problems/problem.js';
import { fieldPatch, fieldsOf, itemsIn, ownField, patched, patchesMembers } from './change.js';
import { frozenMember, isEmpty, isRecord, sameJson, setMember } from './json.js';

type Fields = Record<string, unknown>;

/** A record after a patch, with the smallest patches that lead there and back. All three are frozen. */
export interface Revision<Subject> {
  readonly after: Subject;
  readonly fields: Readonly<Fields>;
  readonly undoFields: Readonly<Fields>;
}

/** A field's value after a patch, or undefined if the patch removes it. */
function valueAfter(field: string, before: unknown, given: unknown): unknown {
  if (given === null) return field === 'geometry' ? null : undefined;
  if (!patchesMembers(field, given)) return frozenMember(field, given);
  const members = patched((field === 'resources' ? fieldsOf : itemsIn)(before), given, false);
  return isEmpty(members) ? undefined : frozenMember(field, members);
}

function withValues(record: Readonly<Fields>, values: Readonly<Fields>): Fields {
  const next: Fields = {};
  for (const field of Object.keys(record)) {
    const value = Object.hasOwn(values, field) ? values[field] : record[field];
    if (value !== undefined) setMember(next, field, value);
  }
  for (const field of Object.keys(values))
    if (!Object.hasOwn(record, field)) setMember(next, field, values[field]);
  return next;
}

/**
 * Applies a patch to a frozen record. The result is that of `patched` and `difference`, but is quicker because
 * only the fields that the patch names are compared. Undefined if the patch changes nothing.
 */
export function revision<Subject extends object>(
  record: Subject,
  patch: unknown,
): Revision<Subject> | undefined {
  if (!isRecord(patch)) throw new ProblemError('invalid-change', 'An update needs an object of fields.');
  if ('id' in patch && 'id' in record && patch.id !== record.id) {
    throw new ProblemError('invalid-change', 'An id cannot be changed.');
  }
  const values: Fields = {};
  const fields: Fields = {};
  const undoFields: Fields = {};
  for (const field of Object.keys(patch)) {
    const given = patch[field];
    if (given === undefined) continue;
    const before = ownField(record as Fields, field);
    const value = valueAfter(field, before, given);
    if (sameJson(before, value)) continue;
    setMember(values, field, value);
    setMember(fields, field, fieldPatch(field, before, value));
    setMember(undoFields, field, fieldPatch(field, value, before));
  }
  if (isEmpty(fields)) return undefined;
  return {
    after: Object.freeze(withValues(record as Fields, values)) as Subject,
    fields: Object.freeze(fields),
    undoFields: Object.freeze(undoFields),
  };
}
