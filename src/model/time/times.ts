// A time is stored as ISO 8601 text: a date, or a duration from H-hour such as “PT2H” or “-P1D”. A plan stores durations,
// so that giving H-hour a date, or another date, rewrites nothing. A moment is either of them in milliseconds from 1970.
import type { OverlaySettings } from '../overlay.js';

export const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];

const DATE = /^((?:[+-]\d\d)?\d{4}-\d\d-(\d\d))(?:T(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;
const DURATION = /^([+-]?)P(?=.)(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;
/** In milliseconds either way, about 10,000 years. A sum of two such is still a date that JavaScript can write. */
const FARTHEST = 3.2e14;

function parse(time: string): number {
  const duration = DURATION.exec(time);
  if (duration) {
    const [days = 0, hours = 0, minutes = 0, seconds = 0] = duration.slice(2).map((part) => +(part ?? 0));
    const length = days * DAY + hours * HOUR + minutes * MINUTE + Math.round(seconds * 1000);
    return duration[1] === '-' ? 0 - length : length;
  }
  const [, date, day, clock = '00:00', offset = 'Z'] = DATE.exec(time) ?? [];
  // JavaScript would take 30 February for a day in March.
  return date && new Date(date).getUTCDate() === +day! ? Date.parse(`${date}T${clock}${offset}`) : NaN;
}

/** The states of a large overlay share a few times. */
const parsed = new Map<string, number>();

/** A date's milliseconds from 1970, or a duration's length. NaN for anything else. A date without an offset is in UTC. */
function millisecondsOf(time: unknown): number {
  if (typeof time !== 'string') return NaN;
  let value = parsed.get(time);
  if (value === undefined) {
    if (parsed.size >= 10_000) parsed.clear();
    value = parse(time);
    parsed.set(time, (value = Math.abs(value) <= FARTHEST ? value : NaN));
  }
  return value;
}

export const isTime = (time: unknown): time is string => !Number.isNaN(millisecondsOf(time));

/** Whether a valid time counts from H-hour. */
export const isDuration = (time: string): boolean => time[0] === 'P' || time[1] === 'P';

export const isDate = (time: unknown): time is string => isTime(time) && !isDuration(time);

/** The moment of H-hour. While it has no date, durations count from 0. */
export const hHourOf = ({ hHour }: OverlaySettings): number => (isDate(hHour) ? millisecondsOf(hHour) : 0);

/** NaN for what is no time. */
export const momentOf = (time: unknown, hHour: number): number =>
  millisecondsOf(time) + (typeof time === 'string' && isDuration(time) ? hHour : 0);

/** The moment of the starting situation. Without a `startTime`, that lies before every time. */
export const startOf = (settings: OverlaySettings): number =>
  isTime(settings.startTime) ? momentOf(settings.startTime, hHourOf(settings)) : -Infinity;

/** The moment that the view option `time` stands for. Without it, that is the start. */
export const momentShown = (settings: OverlaySettings, time: string | undefined): number =>
  isTime(time) ? momentOf(time, hHourOf(settings)) : startOf(settings);

export const dateText = (moment: number): string => new Date(moment).toISOString().replace('.000Z', 'Z');

export function durationText(milliseconds: number): string {
  const length = Math.round(Math.abs(milliseconds));
  const parts = [Math.floor(length / HOUR), Math.floor(length / MINUTE) % 60, (length % MINUTE) / 1000];
  const written = parts.map((part, index) => (part ? part + 'HMS'[index]! : '')).join('');
  return `${milliseconds < 0 && length ? '-' : ''}PT${written || '0S'}`;
}
