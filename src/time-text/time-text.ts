// Times as people read and type them. This folder loads the zone library, so the first load must not import it.
import { Temporal } from 'temporal-polyfill';
import type { OverlaySettings } from '../model/overlay.js';
import { hHourOf, HOUR, isDate, isTime, MINUTE, momentOf } from '../model/time/times.js';
import { ProblemError } from '../problems/problem.js';

/** A date in the overlay's zone, a date-time group, or H+2 and D-1. */
export type TimeNotation = 'date' | 'dtg' | 'relative';

export interface TimeContext {
  readonly settings: OverlaySettings;
  readonly hasDates: boolean;
  /** Whether the overlay has any time yet. Without this, its steps and its start tell. */
  readonly isTimed?: boolean;
  /** Without it, a plan counts from H-hour and anything else has dates. One that the overlay cannot give is passed over. */
  readonly notation?: TimeNotation;
  /** Such as `de`. */
  readonly language?: string;
  /** Supplies what a typed time leaves out, such as its day. */
  readonly near?: number;
}

/** Text that `readTime` reads back as the same moment. */
export function formatTime(moment: number, { settings, hasDates, notation }: TimeContext): string {
  const isDated = hasDates || isDate(settings.hHour);
  if (isDated && (notation ? notation !== 'relative' : hasDates)) {
    const zoned = Temporal.Instant.fromEpochMilliseconds(Math.round(moment)).toZonedDateTimeISO(
      settings.timeZone ?? 'UTC',
    );
    return zoned.toPlainDateTime().toString({ smallestUnit: 'minute' }).replace('T', ' ');
  }
  const length = moment - hHourOf(settings);
  const minutes = Math.floor(Math.abs(length) / MINUTE) % 60;
  const hours = Math.floor(Math.abs(length) / HOUR);
  return `H${length < 0 ? '-' : '+'}${hours}${minutes ? `:${String(minutes).padStart(2, '0')}` : ''}`;
}

/** What a person has typed, as ISO 8601 in the form that this overlay stores. Throws a `ProblemError` that says why not. */
export function readTime(typed: string, { settings }: TimeContext): string {
  const [, sign, hours, minutes = '0'] = /^H([+-])(\d+)(?::(\d\d))?$/i.exec(typed.trim()) ?? [];
  const time = hours ? `${sign === '-' ? '-' : ''}PT${hours}H${minutes}M` : typed.trim().replace(' ', 'T');
  if (isTime(time) && Number.isFinite(momentOf(time, hHourOf(settings)))) return time;
  throw new ProblemError('invalid-time', `“${typed}” is not a time.`, { text: typed });
}

/** Such as “2 h 30 min”. */
export function formatDuration(milliseconds: number, language?: string): string {
  const minutes = Math.round(Math.abs(milliseconds) / MINUTE);
  return `${Math.floor(minutes / 60).toLocaleString(language)} h ${minutes % 60} min`;
}
