import { patched } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import type { GraphicState } from '../../model/time/state.js';
import { allStates } from '../../model/time/track.js';

/** The moves that began when a removed one ended now begin when it began. Without this, a first move would be a jump. */
function passedDepartures(graphic: Graphic, removedId: string, hHour: number): Record<string, GraphicState> {
  const states = allStates(graphic, hHour);
  const removed = states.find(({ id }) => id === removedId);
  if (!removed) return {};
  const { departs, course } = removed.state;
  const later = states.filter(
    ({ moment, state }) =>
      moment > removed.moment &&
      state.geometry !== undefined &&
      (course === undefined || state.course === course),
  );
  const next = later.filter(({ state, moment }) =>
    later.every((other) => other.moment >= moment || (other.state.course ?? state.course) !== state.course),
  );
  return Object.fromEntries(
    next.flatMap(({ id, state }) => (departs && !state.departs ? [[id, { ...state, departs }]] : [])),
  );
}

type StatesPatch = Readonly<Record<string, GraphicState | null>>;

/** Completes a patch of a graphic's states that may take positions away. */
export function withPassedDepartures(graphic: Graphic, patch: StatesPatch, hHour: number): StatesPatch {
  let whole: StatesPatch = {};
  for (const [id, state] of Object.entries(patch)) {
    const soFar = { ...graphic, states: patched(graphic.states ?? {}, whole, false) };
    const losesPosition = graphic.states?.[id]?.geometry !== undefined && state?.geometry === undefined;
    whole = { ...whole, ...(losesPosition && passedDepartures(soFar, id, hHour)), [id]: state };
  }
  return whole;
}
