import { mergedFields, patched } from './change.js';
import type { Graphic } from './graphic.js';
import { frozenJson, isEmpty, isRecord } from './json.js';
import { checkGraphic } from './validation.js';

const holdsNull = (record: object): boolean => Object.values(record).includes(null);
const isBlank = (members: unknown): boolean => isRecord(members) && (isEmpty(members) || holdsNull(members));

/** A graphic as an overlay holds it: frozen and checked. Throws if it is wrong. */
export function admitted(given: Graphic): Graphic {
  // A patch cannot tell null, or an empty set of labels, from nothing. So that every change has an exact
  // inverse, neither is ever stored.
  const hasBlanks = holdsNull(given) || mergedFields.some((field) => isBlank(given[field]));
  const graphic = frozenJson(hasBlanks ? patched({} as Graphic, given) : given);
  checkGraphic(graphic);
  return graphic;
}

const known = new WeakSet<object>();

/**
 * Notes a graphic that has been admitted, such as one that a file gave in slices or one that undo may bring back,
 * so that the transaction that adds it need not check it again.
 */
export function vouchedFor(graphic: Graphic): Graphic {
  known.add(graphic);
  return graphic;
}

export const isVouchedFor = (given: object): given is Graphic => known.has(given);
