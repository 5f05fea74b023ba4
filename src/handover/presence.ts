import { countUntil, isPresentAfter, type ListedState, type Track } from '../model/time/track.js';
import type { Period } from './periods.js';

/** Within a period, from when a graphic is first there until it has gone for the last time. Undefined if it never is. */
export function presenceOf({ states }: Track, [from, to]: Period): Period | undefined {
  const turns = states.filter(({ moment, state }) => moment > from && moment <= to && 'present' in state);
  const moments = [from, ...turns.map(({ moment }) => moment)];
  const isThere = moments.map((moment) => isPresentAfter(states, countUntil(states, moment)));
  return isThere.includes(true)
    ? [moments[isThere.indexOf(true)]!, moments[isThere.lastIndexOf(true) + 1] ?? to]
    : undefined;
}

/** Whether the graphic is absent just before the state with this id. */
export const isAppearance = (states: readonly ListedState[], id: string): boolean =>
  !isPresentAfter(
    states,
    states.findIndex((listed) => listed.id === id),
  );
