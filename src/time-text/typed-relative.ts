import { DAY, HOUR, MINUTE } from '../model/time/times.js';
import { typedClock, type TypedClock } from './typed-clock.js';

export interface TypedRelative {
  /** From D-Day. */
  readonly days: number;
  /** The time of day, if one follows the day. */
  readonly clock?: TypedClock;
  /** All of it in milliseconds from H-hour, with a time of day counted as if D-Day began at H-hour. */
  readonly length: number;
}

const DAYS = /^(?:jour j|[dj](?: ?-? ?(?:day|tag))?)(?![a-z]) ?(?:([+-]) ?(\d+)(?![\d:.])|(?=$|[ ,a-z\d]))/;
const HOURS = /^(?:heure h|h(?: ?-? ?(?:hour|zeit|stunde))?)(?: ?([+-]) ?(.+))?$/;

/** “2.30” is left out, since it may mean half past, and so is “1200”, which may mean twelve hours. */
const NUMBER = String.raw`(?:0|[1-9]\d{0,2}|0\d)(?:[.,](?:\d|25|75))?`;
const IN_UNITS = new RegExp(
  String.raw`^(?:(${NUMBER})(?:d|j|days?|tage?|jours?))?(?:(${NUMBER}|\d+)(?:h|hrs?|hours?|std\.?|stunden?|heures?))?` +
    String.raw`(?:(\d+)(?:m|mn|mins?\.?|minutes?|minuten|'))?(?:(\d+)(?:s|secs?|sek\.?|seconds?|sekunden?|secondes?))?$`,
);

function lengthOf(spaced: string): number | undefined {
  if (/\d \d/.test(spaced)) return undefined;
  const text = spaced
    .replaceAll(' ', '')
    .replace(/^(\d+)h(\d\d)$/, '$1:$2')
    .replace(/^(0\d)(\d\d)$/, '$1:$2');
  const [, ...byColons] = /^()(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?$/.exec(text) ?? [];
  const [, ...byUnits] = IN_UNITS.exec(new RegExp(`^${NUMBER}$`).test(text) ? `${text}h` : text) ?? [];
  const parts: (string | undefined)[] = byColons.length > 0 ? byColons : byUnits;
  if (parts.length === 0) return undefined;
  const units = [DAY, HOUR, MINUTE, 1000];
  return Math.round(units.reduce((sum, unit, at) => sum + unit * +(parts[at] ?? '').replace(',', '.'), 0));
}

/** H+2, H-0:30, D-1, D+2 H+6 or D+2 06:00, from plain text. French counts days from J. */
export function typedRelative(text: string): TypedRelative | undefined {
  const [head = '', daySign = '', count = '0'] = DAYS.exec(text) ?? [];
  const days = Number(daySign + count);
  const rest = text.slice(head.length).replace(/^[ ,]*(?:(?:at|um|a) )?/, '');
  if (head && !rest) return { days, length: days * DAY };
  const clock = head ? typedClock(rest) : undefined;
  if (clock) return { days, clock, length: days * DAY + clock.milliseconds };
  const [hour, sign, amount] = HOURS.exec(rest) ?? [];
  const length = amount === undefined ? 0 : lengthOf(amount);
  if (!hour || length === undefined) return undefined;
  return { days, length: days * DAY + (sign === '-' ? -length : length) };
}
