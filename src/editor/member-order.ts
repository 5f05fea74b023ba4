import { generateNKeysBetween } from 'fractional-indexing';
import type { EditorState } from './state.js';
import type { Change } from '../model/change.js';
import { isOrderKey } from '../model/draw-order.js';
import type { Graphic } from '../model/graphic.js';
import { byMemberOrder, memberOrderOf, membersOfUnit } from '../model/hierarchy.js';

/** The members of a parent in their order, or the units at the top. */
export const unitsUnder = (state: EditorState, parent: string | undefined): Graphic[] =>
  parent === undefined
    ? state.present.hierarchy.tops().sort(byMemberOrder)
    : membersOfUnit(state.present, parent);

/** A key so little above this one that a sibling's hardly ever lies between them. */
export const keyJustAfter = (key: string): string => `${key}01`;

/** Gives the units keys between two others. */
export const keyChanges = (units: readonly { id: string }[], below?: string, above?: string): Change[] =>
  generateNKeysBetween(below, above, units.length).map((memberOrder, index) => ({
    type: 'update',
    id: units[index]!.id,
    fields: { memberOrder },
  }));

/**
 * Puts units at an index among their siblings. Two people may have given theirs one key, and a file may hold anything
 * there, so the neighbours that leave no room get new keys too.
 */
export function insertion(siblings: readonly Graphic[], index: number, units: readonly { id: string }[]) {
  const keys = siblings.map(memberOrderOf);
  let [from, to] = [index, index];
  while (from > 0 && !isOrderKey(keys[from - 1])) from -= 1;
  while (to < keys.length && !(isOrderKey(keys[to]) && keys[to]! > (keys[from - 1] ?? ''))) to += 1;
  const rekeyed = [...siblings.slice(from, index), ...units, ...siblings.slice(index, to)];
  return keyChanges(rekeyed, keys[from - 1], keys[to]);
}
