// The round times on which playing comes to rest, and by which it is read meanwhile.
import type { Editor } from '../../editor/editor.js';
import type { Slot } from '../../editor/slot.js';
import { stepsOf } from '../../model/time/steps.js';
import { isPlaying } from './playback.js';
import { intervalFor, nearestRound, reckoningOf, roundAround } from './round-times.js';
import { speedOf } from './speeds.js';

/** They are at least this many milliseconds of playing apart. */
const ROUNDING = 100;

function roundingOf(editor: Editor) {
  const { settings, present } = editor.state;
  const reckoning = reckoningOf(settings, present.hasDates);
  return [intervalFor(ROUNDING * speedOf(editor), reckoning), reckoning] as const;
}

/** A step or an end that is close to the present time, or else a round time. */
export function restingMoment(editor: Editor): number {
  const { present, settings, viewOptions } = editor.state;
  const { moment, span = [moment, moment] } = present;
  const [interval, reckoning] = roundingOf(editor);
  const distance = (other: number): number => Math.abs(other - moment);
  const [close] = [...span, ...stepsOf(settings, viewOptions.course).map((step) => step.moment)]
    .filter((other) => distance(other) <= interval.length)
    .sort((a, b) => distance(a) - distance(b));
  return close ?? nearestRound(moment, interval, reckoning);
}

/** Zones are slow to consult, and most frames lie between the same two round times as the one before. */
const lastRounded: Slot<{ around: readonly [number, number]; speed: number }> = {
  initial: () => ({ around: [0, 0], speed: 0 }),
};

/** The present time. While it plays, that is the last round one, so that no digits flicker. */
export function readableMoment(editor: Editor): number {
  const { moment } = editor.state.present;
  if (!isPlaying(editor)) return moment;
  const [last, speed] = [editor.readSlot(lastRounded), speedOf(editor)];
  if (speed !== last.speed || moment < last.around[0] || moment >= last.around[1])
    Object.assign(last, { speed, around: roundAround(moment, ...roundingOf(editor)) });
  return last.around[0];
}
