// Round times: those at which an axis has ticks, and at which playing and scrubbing come to rest.
import { Temporal } from 'temporal-polyfill';
import type { OverlaySettings } from '../../model/overlay.js';
import { DAY, hHourOf, HOUR, MINUTE } from '../../model/time/times.js';
import { zoneOf } from '../../time-text/zones.js';

const LENGTHS = {
  second: 1000,
  minute: MINUTE,
  hour: HOUR,
  day: DAY,
  month: 30.4375 * DAY,
  year: 365.25 * DAY,
};
type Unit = keyof typeof LENGTHS;

/** The distance between round times, such as a quarter of an hour. */
export interface Interval {
  readonly count: number;
  readonly unit: Unit;
  /** In milliseconds. For months and years, it is the average. */
  readonly length: number;
}

/** Round times are those of the clock and calendar in a zone, or else are counted from H-hour. */
export type Reckoning = { readonly zone: string } | { readonly hHour: number };

const intervalsOf = (counts: Partial<Record<Unit, number[]>>): Interval[] =>
  (Object.entries(counts) as [Unit, number[]][]).flatMap(([unit, all]) =>
    all.map((count) => ({ count, unit, length: count * LENGTHS[unit] })),
  );

const CLOCK = { second: [1, 5, 15, 30], minute: [1, 5, 10, 15, 30], hour: [1, 2, 3, 6, 12] };
const DECIMAL = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000];
const OF_CALENDAR = intervalsOf({ ...CLOCK, day: [1, 2, 7, 15], month: [1, 3, 6], year: DECIMAL });
const OF_PLAN = intervalsOf({ ...CLOCK, day: [...DECIMAL, 1e4, 1e5, 1e6] });

export const reckoningOf = (settings: OverlaySettings, byCalendar: boolean): Reckoning =>
  byCalendar ? { zone: zoneOf(settings) } : { hHour: hHourOf(settings) };

/** The shortest interval that is at least so many milliseconds long. */
export function intervalFor(least: number, reckoning: Reckoning): Interval {
  const intervals = 'zone' in reckoning ? OF_CALENDAR : OF_PLAN;
  return intervals.find(({ length }) => length >= least) ?? intervals.at(-1)!;
}

export const clockAt = (moment: number, zone: string): Temporal.PlainDateTime =>
  Temporal.Instant.fromEpochMilliseconds(Math.round(moment)).toZonedDateTimeISO(zone).toPlainDateTime();

const floorTo = (value: number, count: number): number => Math.floor(value / count) * count;

/** The round time at or before a time on the clock, and the one after that. */
function roundClocks(clock: Temporal.PlainDateTime, { count, unit }: Interval): Temporal.PlainDateTime[] {
  const midnight = clock.withPlainTime();
  if (unit === 'day') {
    // Days are counted within their month, whose last interval takes up the odd days.
    const lastDay = 1 + floorTo(clock.daysInMonth - 1 - Math.floor(count * 0.75), count);
    const before = midnight.with({ day: Math.min(lastDay, 1 + floorTo(clock.day - 1, count)) });
    const isLast = before.day === lastDay;
    return [before, isLast ? before.with({ day: 1 }).add({ months: 1 }) : before.add({ days: count })];
  }
  const before =
    unit === 'year'
      ? midnight.with({ year: floorTo(clock.year, count), month: 1, day: 1 })
      : unit === 'month'
        ? midnight.with({ month: 1 + floorTo(clock.month - 1, count), day: 1 })
        : clock.round({ smallestUnit: unit, roundingIncrement: count, roundingMode: 'floor' });
  return [before, before.add({ [`${unit}s`]: count })];
}

/** The round moment at or before a moment, and the first one after it. */
export function roundAround(moment: number, interval: Interval, reckoning: Reckoning): [number, number] {
  const { length } = interval;
  if ('hHour' in reckoning) {
    const before = reckoning.hHour + floorTo(moment - reckoning.hHour, length);
    return [before, before + length];
  }
  // Where the clocks are changed, a time on them may come twice or not at all.
  const moments = roundClocks(clockAt(moment, reckoning.zone), interval).flatMap((clock) =>
    (['earlier', 'later'] as const).map(
      (disambiguation) => clock.toZonedDateTime(reckoning.zone, { disambiguation }).epochMilliseconds,
    ),
  );
  const before = Math.max(...moments.filter((one) => one <= moment));
  const after = Math.min(...moments.filter((one) => one > moment));
  return [before, interval.length <= HOUR ? Math.min(after, before + length) : after];
}

export function nearestRound(moment: number, interval: Interval, reckoning: Reckoning): number {
  const [before, after] = roundAround(moment, interval, reckoning);
  return moment - before <= after - moment ? before : after;
}

/** The round moments from one moment to another. */
export function roundBetween(from: number, to: number, interval: Interval, reckoning: Reckoning): number[] {
  const moments: number[] = [];
  for (let at = from - 1; (at = roundAround(at, interval, reckoning)[1]) <= to;) moments.push(at);
  return moments;
}
