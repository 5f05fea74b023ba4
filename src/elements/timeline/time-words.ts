import { isDate } from '../../model/time/times.js';
import { formatTime, type TimeNotation } from '../../time-text/time-text.js';
import type { View } from '../shared/controls.js';
import { timeContextOf } from '../shared/time-box.js';

/** Undefined for a start that has no time. */
export const timeInWords = (view: View, moment: number): string | undefined =>
  moment > -Infinity ? formatTime(moment, timeContextOf(view)) : undefined;

export const joined = (...parts: (string | false | undefined)[]): string =>
  [...new Set(parts)].filter(Boolean).join(' · ');

/** The notation in which times are written, which is not the chosen one if the overlay cannot give that. */
export function notationShown(view: View): TimeNotation {
  const { settings, hasDates, notation } = timeContextOf(view);
  const isPossible = isDate(settings.hHour) || hasDates === (notation !== 'relative');
  return notation && isPossible ? notation : hasDates ? 'date' : 'relative';
}
