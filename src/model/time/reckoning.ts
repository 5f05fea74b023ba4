import { ProblemError } from '../../problems/problem.js';
import type { OverlaySettings } from '../overlay.js';
import { dateText, durationText, hHourOf, isDate, momentOf } from './times.js';

/** What decides whether an overlay stores dates or durations from H-hour. `state.present` is one. */
export interface Reckoning {
  readonly settings: OverlaySettings;
  readonly hasDates: boolean;
  readonly isTimed: boolean;
}

export const noHHour = (): ProblemError =>
  new ProblemError('no-h-hour', 'To use both dates and times such as H+2, give H-hour a date first.');

/** A time in the form that an overlay stores. Only the date of H-hour relates dates to durations, so without it this may throw. */
export function timeIn({ settings, hasDates, isTimed }: Reckoning, time: string): string {
  if (isDate(time) === hasDates) return time;
  const hHour = hHourOf(settings);
  const moment = momentOf(time, hHour);
  if (isDate(settings.hHour)) return hasDates ? dateText(moment) : durationText(moment - hHour);
  if (!isTimed) return time;
  throw noHHour();
}
