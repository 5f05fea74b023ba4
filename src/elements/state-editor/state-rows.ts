import { fieldsOf } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import { isRecord } from '../../model/json.js';
import { isState, type GraphicState } from '../../model/time/state.js';
import { momentOf } from '../../model/time/times.js';
import { allStates, stateFault, type ListedState } from '../../model/time/track.js';

export interface StateRow extends ListedState {
  /** Why it is passed over, in English. Its moment is NaN if it has no usable time. */
  readonly fault?: string;
}

/** A graphic's states in all courses, earliest first, and then those that cannot be used. */
export function rowsOf(graphic: Graphic, hHour: number): StateRow[] {
  const usable = allStates(graphic, hHour);
  const ids = new Set(usable.map(({ id }) => id));
  const faulty = Object.entries(fieldsOf(graphic.states)).flatMap(([id, value]) => {
    // Anything without a time is a host's own data.
    if (ids.has(id) || !isRecord(value) || !(isState(value) || 'time' in value)) return [];
    const state = value as GraphicState;
    const fault = isState(value) ? stateFault(graphic, state) : 'time must be an ISO 8601 time';
    return { id, state, fault, moment: momentOf(state.time, hHour) };
  });
  return [...usable, ...faulty];
}

export const isInCourse = ({ state, fault }: StateRow, course: string | undefined): boolean =>
  !fault && (state.course === undefined || state.course === course);
