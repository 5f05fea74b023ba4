import { Temporal } from 'temporal-polyfill';
import { DAY } from '../model/time/times.js';
import { ProblemError } from '../problems/problem.js';
import type { TypedDate } from './typed-date.js';
import { zonedAt } from './zones.js';

interface Circumstances {
  /** The text as it was typed, for messages. */
  readonly typed: string;
  /** The overlay's zone. */
  readonly zone: string;
  readonly near?: number;
}

/** A year of two digits is read only if that puts it within so many years of a time that is known. */
export const NEAR_YEARS = 25;

function dayOf(year: number, month: number, day: number): Temporal.PlainDate | undefined {
  try {
    return Math.abs(year) < 10_000
      ? Temporal.PlainDate.from({ year, month, day }, { overflow: 'reject' })
      : undefined;
  } catch {
    return undefined;
  }
}

/** The days that a date may mean, with the one nearest to `near` first. Undefined if it says too little. */
function daysMeant(date: TypedDate, near: Temporal.PlainDate | undefined): Temporal.PlainDate[] | undefined {
  const { year, month, day, lacksCentury } = date;
  if (year !== undefined && !lacksCentury) return [dayOf(year, month!, day!) ?? []].flat();
  if (!near) return undefined;
  if (day === undefined) return [near];
  if (year !== undefined) {
    const whole = year + 100 * Math.round((near.year - year) / 100);
    return Math.abs(whole - near.year) > NEAR_YEARS ? undefined : [dayOf(whole, month!, day) ?? []].flat();
  }
  const around = [0, 1, -1].map((step) => near.add(month === undefined ? { months: step } : { years: step }));
  const distance = (other: Temporal.PlainDate): number => Math.abs(other.since(near).days);
  const days = around.map((one) => dayOf(one.year, month ?? one.month, day));
  // A day that this month lacks is more likely a slip than a day of another month.
  const isSlip = !days[0] && !days.some((other) => other && distance(other) < 8);
  return isSlip ? [] : days.filter((one) => one !== undefined).sort((a, b) => distance(a) - distance(b));
}

/** Throws a `ProblemError` where the text means no moment, or may mean two. */
export function momentOfTyped(date: TypedDate, { typed, zone: usualZone, near }: Circumstances): number {
  const [text, { clock }] = [typed.trim(), date];
  const zone = clock?.zone ?? usualZone;
  const nearDay = near === undefined ? undefined : zonedAt(near, zone).toPlainDate();
  if (date.maySwap)
    throw new ProblemError(
      'day-or-month',
      `“${text}” does not say which is the day and which the month. Write the month as a word.`,
      { text },
    );
  if (date.mayBeClock && nearDay && Math.abs(date.year! - nearDay.year) > NEAR_YEARS)
    throw new ProblemError(
      'year-or-time',
      `“${text}” may end with a year or with a time of day. Give both, as in 18 June 1815 11:30.`,
      { text },
    );
  const days = daysMeant(date, nearDay);
  if (!days)
    throw new ProblemError(
      'incomplete-date',
      `“${text}” needs its day, its month and a year of four digits.`,
      { text },
    );
  const [day] = days;
  if (!day) throw new ProblemError('no-such-day', `The calendar has no such day as “${text}”.`, { text });
  if (date.weekday && date.weekday !== day.dayOfWeek)
    throw new ProblemError('wrong-weekday', `In “${text}”, the date does not fall on that day of the week.`, {
      text,
    });
  // Where clocks are put forward at midnight, a day begins at one o'clock.
  if (!clock || clock.milliseconds === DAY)
    return day.add({ days: clock ? 1 : 0 }).toZonedDateTime(zone).epochMilliseconds;

  const wall = day.toPlainDateTime().add({ milliseconds: clock.milliseconds });
  const earlier = wall.toZonedDateTime(zone, { disambiguation: 'earlier' });
  const later = wall.toZonedDateTime(zone, { disambiguation: 'later' });
  if (earlier.equals(later)) return earlier.epochMilliseconds;
  if (!earlier.toPlainDateTime().equals(wall))
    throw new ProblemError(
      'skipped-time',
      `Clocks in ${zone} were put forward over “${text}”, so there is no such time.`,
      { text, zone },
    );
  const [first, second] = [`UTC${earlier.offset}`, `UTC${later.offset}`];
  throw new ProblemError(
    'repeated-time',
    `Clocks in ${zone} were put back, so “${text}” came twice. Add ${first} for the first, or ${second} for the second.`,
    { text, zone, first, second },
  );
}
