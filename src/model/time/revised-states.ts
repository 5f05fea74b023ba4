// Graphics and states with something changed or taken out.
import { fieldsOf, ownField, patched } from '../change.js';
import type { Graphic } from '../graphic.js';
import { isEmpty } from '../json.js';
import { isState, type GraphicState } from './state.js';

/** A field, or one member of a field such as `labels`. */
export interface Part {
  readonly field: string;
  readonly member?: string;
}

export type StateEntry = readonly [id: string, state: GraphicState];

/** In no order, and with those that are passed over for a fault. */
export const stateEntries = ({ states }: Pick<Graphic, 'states'>): StateEntry[] =>
  Object.entries(fieldsOf(states)).filter((entry): entry is [string, GraphicState] => isState(entry[1]));

/** The graphic with each state replaced by what `revise` gives. Null removes one. */
export function withRevisedStates<Timed extends Pick<Graphic, 'states'>>(
  graphic: Timed,
  revise: (state: GraphicState) => GraphicState | null,
): Timed {
  const revised = stateEntries(graphic).flatMap(([id, state]) => {
    const after = revise(state);
    return after === state ? [] : [[id, after] as const];
  });
  return revised.length > 0 ? patched(graphic, { states: Object.fromEntries(revised) }) : graphic;
}

/** Null for a state that says nothing but when and in which course. */
export const unlessEmpty = (state: GraphicState): GraphicState | null =>
  Object.entries(state).some(
    ([field, value]) => value !== undefined && field !== 'time' && field !== 'course',
  )
    ? state
    : null;

const omitting = (record: object, names: readonly string[]) =>
  Object.fromEntries(Object.entries(record).filter(([name]) => !names.includes(name)));

/** With a position goes the way to it. */
export function withoutPart(state: GraphicState, { field, member }: Part): GraphicState {
  const left = member === undefined ? {} : omitting(fieldsOf(ownField(fieldsOf(state), field)), [member]);
  const others = omitting(state, field === 'geometry' ? [field, 'via', 'departs', 'jump'] : [field]);
  return isEmpty(left) ? others : { ...others, [field]: left };
}
