import { mergedFields, patched } from './change.js';
import type { Graphic } from './graphic.js';
import { frozenJson, isEmpty, isRecord } from './json.js';
import { checkGraphic } from './validation.js';

const hasNullMember = (record: object): boolean => Object.values(record).includes(null);
const isEmptyOrHasNull = (members: unknown): boolean =>
  isRecord(members) && (isEmpty(members) || hasNullMember(members));

/**
 * A patch cannot tell a null or an empty object from a missing field. Neither is stored, so that every change has
 * an exact inverse. `resources` and `states` are left as they are, since they may be another program's data.
 */
export const needsCleaning = (given: Graphic): boolean =>
  hasNullMember(given) || mergedFields.some((field) => isEmptyOrHasNull(given[field]));

/** The graphic as an overlay stores it: frozen and validated. Throws if it is not valid. */
export function validatedGraphic(given: Graphic): Graphic {
  const graphic = frozenJson(needsCleaning(given) ? patched({} as Graphic, given) : given);
  checkGraphic(graphic);
  return graphic;
}

const validated = new WeakSet<object>();

/**
 * Records that a graphic is already frozen and valid, so that the transaction that adds it need not check it
 * again. A file's graphics are validated while it is read, and one that undo restores was valid when removed.
 */
export function markValidated(graphic: Graphic): Graphic {
  validated.add(graphic);
  return graphic;
}

export const isValidated = (given: object): given is Graphic => validated.has(given);
