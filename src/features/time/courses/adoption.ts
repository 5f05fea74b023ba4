// Turns one graphic's states in a course into common ones that show the same at every moment.
import { patched } from '../../../model/change.js';
import type { Graphic } from '../../../model/graphic.js';
import { groupBy } from '../../../model/group-by.js';
import { unlessEmpty, withRevisedStates } from '../../../model/time/revised-states.js';
import { memberStateFields, type GraphicState } from '../../../model/time/state.js';
import { isPresentAfter, statesOf, withState } from '../../../model/time/track.js';
import { differsIn } from './contents.js';

/** One state in place of two at the same moment. */
function merged(first: GraphicState, second: GraphicState): GraphicState {
  // The way to a position belongs to the state whose position counts.
  const { via, departs, jump } =
    second.geometry !== undefined || first.geometry === undefined ? second : first;
  const members = memberStateFields
    .filter((field) => first[field] && second[field])
    .map((field) => [field, { ...first[field], ...second[field] }] as const);
  const notes = [...new Set([first.notes, second.notes])].filter(Boolean).join('\n') || undefined;
  return { ...first, ...second, ...Object.fromEntries(members), via, departs, jump, notes };
}

/**
 * Null if the graphic is never there in this course. `firstTime` is for what cannot hold from the start, such as the
 * notes of a state.
 */
export function adopted(graphic: Graphic, course: string, hHour: number, firstTime: string): Graphic | null {
  if (!differsIn(graphic, course)) return graphic;
  const listed = statesOf(graphic, hHour, course);
  const states = new Map<string, GraphicState | null>(listed.map(({ id }) => [id, null]));
  let base = graphic.course === course ? patched(graphic, { course: null }) : graphic;
  let isPresent = isPresentAfter(listed, listed.filter(({ moment }) => moment === -Infinity).length);
  let isEverPresent = isPresent;
  for (const [moment, together] of groupBy(listed, (one) => one.moment)) {
    const { id } = together[0]!;
    const whole = together.map(({ state }) => state).reduce(merged);
    if (moment === -Infinity) {
      const { notes, foreign } = whole;
      base = withState(base, whole);
      if (notes ?? foreign) states.set(id, { time: firstTime, notes, foreign });
      continue;
    }
    // The first state to say whether it is there also decides for the time before, so only real changes may say so.
    const present = whole.present === !isPresent ? whole.present : undefined;
    isPresent = present ?? isPresent;
    isEverPresent ||= isPresent;
    const state = { ...whole, present, course: undefined, task: whole.task || undefined };
    if (unlessEmpty(state)) states.set(id, state);
  }
  if (!isEverPresent) return null;
  // What is left of the course are the states that are passed over for a fault. They are kept, as ever.
  return withRevisedStates(
    states.size > 0 ? patched(base, { states: Object.fromEntries(states) }) : base,
    (state) =>
      state.course === course ? { ...state, time: state.time ?? firstTime, course: undefined } : state,
  );
}
