import { difference, fieldsOf } from '../change.js';
import type { NewGraphic } from '../graphic.js';
import { isEmpty, sameJson } from '../json.js';
import { memberStateFields, wholeStateFields, type GraphicState } from './state.js';

/** What a state must say to turn one version of a graphic into another. */
export function stateBetween(before: NewGraphic, after: NewGraphic): GraphicState {
  const state: Record<string, unknown> = {};
  for (const field of wholeStateFields)
    if (!sameJson(before[field], after[field]) && (field !== 'sidc' || after.sidc !== undefined))
      state[field] = after[field] ?? null;
  for (const field of memberStateFields) {
    if (before[field] === after[field]) continue;
    const members = difference(fieldsOf(before[field]), fieldsOf(after[field]), false);
    if (!isEmpty(members)) state[field] = members;
  }
  return state;
}
