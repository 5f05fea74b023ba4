import { withPassedDepartures } from '../../editor/time/passed-departures.js';
import { patched } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import { unlessEmpty } from '../../model/time/revised-states.js';
import type { GraphicState } from '../../model/time/state.js';
import { allStates, isPresentAfter, statesOf, type ListedState } from '../../model/time/track.js';
import { ProblemError } from '../../problems/problem.js';

type StatesPatch = ReadonlyMap<string, GraphicState | null>;

export const withPatchedStates = (graphic: Graphic, patch: StatesPatch): Graphic => ({
  ...graphic,
  states: patched(graphic.states ?? {}, Object.fromEntries(patch), false),
});

/** The common situation, and then each course in which a graphic has states. */
export const coursesIn = (graphic: Graphic, hHour: number): Set<string | undefined> =>
  new Set([undefined, ...allStates(graphic, hHour).map(({ state }) => state.course)]);

const isThereAtFirst = (graphic: Graphic, hHour: number, course: string | undefined): boolean =>
  isPresentAfter(statesOf(graphic, hHour, course), 0);

/**
 * Completes a patch that takes away a “disappears”. The graphic's coming back goes too, since that would now be its
 * first appearance, and leave it out of all that is before.
 */
function keepingPresence(
  graphic: Graphic,
  patch: StatesPatch,
  hHour: number,
): Record<string, GraphicState | null> {
  const whole = new Map(patch);
  for (const course of coursesIn(graphic, hHour)) {
    if (!isThereAtFirst(graphic, hHour, course)) continue;
    for (const { id, state } of statesOf(withPatchedStates(graphic, whole), hHour, course)) {
      const { present, ...rest } = state;
      if (present === false || (present && course !== state.course)) break;
      if (present) whole.set(id, unlessEmpty(rest));
    }
  }
  return Object.fromEntries(whole);
}

/** Completes a patch that takes something out of states, so that what is left of them means what it did. */
export const keepingTheRest = (graphic: Graphic, patch: StatesPatch, hHour: number) =>
  keepingPresence(
    graphic,
    new Map(Object.entries(withPassedDepartures(graphic, Object.fromEntries(patch), hHour))),
    hHour,
  );

/** The state before which a graphic is not there, and the one after which it never is again. */
export function presenceOf(
  graphic: Graphic,
  hHour: number,
  course: string | undefined,
): { appears?: ListedState; disappears?: ListedState } {
  const saying = statesOf(graphic, hHour, course).filter(({ state }) => typeof state.present === 'boolean');
  const [first, last] = [saying[0], saying.at(-1)];
  return {
    appears: first?.state.present ? first : undefined,
    disappears: last?.state.present ? undefined : last,
  };
}

export const presenceOutOfOrder = (): ProblemError =>
  new ProblemError(
    'presence-out-of-order',
    'That would change the order in which this graphic appears and disappears.',
  );
