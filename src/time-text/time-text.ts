// Times as people read and type them. This folder loads the zone library, so the first load must not import it.
import type { OverlaySettings } from '../model/overlay.js';
import { noHHour, timeIn } from '../model/time/reckoning.js';
import { allSteps } from '../model/time/steps.js';
import { dateText, durationText, hHourOf, isDate, isDuration, isTime } from '../model/time/times.js';
import { ProblemError } from '../problems/problem.js';
import { formatDate, formatGroup, formatRelative } from './format.js';
import { momentOfTyped } from './moment-of-typed.js';
import { typedClock } from './typed-clock.js';
import { typedDate } from './typed-date.js';
import { typedRelative } from './typed-relative.js';
import { plainText, withoutRoughly } from './words.js';
import { zoneOf, zonedAt } from './zones.js';

export { formatDuration } from './format.js';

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

const LONGEST_TEXT = 80;

/** Text that `readTime` reads back as the same moment. It has seconds only if the moment has, and is empty for one that is not finite. */
export function formatTime(moment: number, context: TimeContext): string {
  if (!Number.isFinite(moment)) return '';
  const { settings, hasDates, notation = hasDates ? 'date' : 'relative', language = 'en', near } = context;
  const [exact, hasHHour] = [Math.round(moment), isDate(settings.hHour)];
  if (hasHHour ? notation === 'relative' : !hasDates) return formatRelative(exact, settings, language);
  return (notation === 'dtg' && formatGroup(exact, settings, near)) || formatDate(exact, settings, language);
}

/** For a heading, which is never read back: both “H+2” and the date once H-hour has one, the chosen notation first. */
export function formatHeadingTime(moment: number, context: TimeContext): string {
  const [chosen, relative, date] = [context.notation, 'relative' as const, 'date' as const].map((notation) =>
    formatTime(moment, { ...context, notation }),
  );
  return relative === date ? chosen! : `${chosen} · ${chosen === relative ? date : relative}`;
}

function isoOf(typed: string, context: TimeContext, isTimed: boolean): string | undefined {
  const { settings, hasDates, near } = context;
  const iso = typed.trim().toUpperCase();
  if (isTime(iso) && isDuration(iso)) return iso;
  const [text, zone, hasHHour] = [plainText(typed), zoneOf(settings), isDate(settings.hHour)];
  const relative = typedRelative(text);
  if (relative) {
    const { days, length, clock } = relative;
    if (!clock || !hasHHour) {
      if (clock?.zone) throw noHHour();
      return durationText(length);
    }
    if (Math.abs(days) > 1e6) return undefined;
    const { year, month, day } = zonedAt(hHourOf(settings), zone).toPlainDate().add({ days });
    return dateText(momentOfTyped({ year, month, day, clock }, { typed, zone }));
  }
  const digits = withoutRoughly(text);
  const bareClock = /^\d{4}$/.test(digits) ? typedClock(digits) : undefined;
  const date = bareClock ? { clock: bareClock } : typedDate(text);
  if (!date) return undefined;
  const isDated = hasDates || hasHHour;
  if (!isDated && isTimed) throw noHHour();
  // A moment of a plan without dates says nothing about the calendar.
  const known = isDated && Number.isFinite(near) ? near : hasHHour ? hHourOf(settings) : undefined;
  if (bareClock && known === undefined && !digits.startsWith('0'))
    throw new ProblemError(
      'bare-year-or-time',
      `“${digits}” may be a year or a time of day. Give a whole date, as in 18 June 1815 05:30.`,
      { text: digits },
    );
  return dateText(momentOfTyped(date, { typed, zone, near: known }));
}

/** What a person has typed, as ISO 8601 in the form that this overlay stores. Throws a `ProblemError` that says why not. */
export function readTime(typed: string, context: TimeContext): string {
  const { settings, hasDates } = context;
  const isTimed =
    hasDates || (context.isTimed ?? (allSteps(settings).length > 0 || isTime(settings.startTime)));
  const time = typed.length > LONGEST_TEXT ? undefined : isoOf(typed, context, isTimed);
  if (isTime(time)) return timeIn({ settings, hasDates, isTimed }, time);
  const text = typed.trim().slice(0, LONGEST_TEXT);
  throw new ProblemError(
    'invalid-time',
    `${text ? `“${text}” is not a time. ` : ''}Type one such as 05:30, H+2, D-1, 18 June 1815 11:30 or 021400ZAPR82.`,
    { text },
  );
}
