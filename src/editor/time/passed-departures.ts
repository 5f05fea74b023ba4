import type { Graphic } from '../../model/graphic.js';
import type { GraphicState } from '../../model/time/state.js';
import { allStates } from '../../model/time/track.js';

/** The moves that began when a removed one ended now begin when it began. Without this, a first move would be a jump. */
export function passedDepartures(
  graphic: Graphic,
  removedId: string,
  hHour: number,
): Record<string, GraphicState> {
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
