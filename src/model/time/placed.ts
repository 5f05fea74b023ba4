import type { Graphic } from '../graphic.js';
import { countUntil, isPresentAfter, type ListedState } from './track.js';

/** Whether a stored graphic with these states is on the map at a moment: it is there, and has a position. */
export function isPlacedAt(graphic: Graphic, states: readonly ListedState[], moment: number): boolean {
  const count = countUntil(states, moment);
  const last = states.findLast(({ state }, index) => index < count && state.geometry !== undefined);
  return Boolean((last?.state ?? graphic).geometry) && isPresentAfter(states, count);
}
