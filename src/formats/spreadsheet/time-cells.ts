// Reads the times in a sheet as a person would type them, and asks what they leave open.
import { defaultSettings } from '../../model/overlay.js';
import { dateText, DAY, durationText, isDate, momentOf } from '../../model/time/times.js';
import { problem, ProblemError, problemOf, type Problem } from '../../problems/problem.js';
import { readTime } from '../../time-text/time-text.js';
import { typedClock } from '../../time-text/typed-clock.js';
import type { TypedDate } from '../../time-text/typed-date.js';
import { plainText } from '../../time-text/words.js';
import { readZone, zoneOf } from '../../time-text/zones.js';
import type { Columns } from './columns.js';
import { dateIn, isRelative, type TimeColumns } from './time-columns.js';

const MOST_SAMPLED = 300;
const SLASHED = /(?<![\d/-])(\d\d?)([/-])(\d\d?)\2(\d{4}|(?<=\/)\d\d)(?![\d/-])/;

/** Rewrites 3/4/1982 with points, which always means that the day comes first. */
function dayOrder(
  texts: readonly string[],
  column: string,
  { questions }: Columns,
): (text: string) => string {
  const pairs = texts.flatMap((text) => {
    const [, a, , b] = SLASHED.exec(text) ?? [];
    return a && b && a !== b ? { text, a: +a, b: +b } : [];
  });
  const rewritten = (text: string, order: string): string =>
    text.replace(SLASHED, order === 'day-first' ? '$1.$3.$4' : '$3.$1.$4');
  const open = pairs.find(({ a, b }) => a <= 12 && b <= 12);
  const [isDayFirst, isMonthFirst] = [pairs.some(({ a }) => a > 12), pairs.some(({ b }) => b > 12)];
  const answers = ['day-first', 'month-first'] as const;
  const likeliest = isMonthFirst && !isDayFirst ? answers.toReversed() : answers;
  const order = open
    ? questions.ask({
        kind: 'day-order',
        column,
        sample: open.text,
        answers: likeliest,
        isSure: isDayFirst !== isMonthFirst,
        resultOf(answer) {
          const [day, month, year] = /\d+\.\d+\.\d+/.exec(rewritten(open.text, answer))![0].split('.');
          return [year, month, day].map((part) => part!.padStart(2, '0')).join('-');
        },
      })
    : likeliest[0];
  return (text) => rewritten(text, order);
}

/** A moment that supplies what the cells leave out: a century, or the month of a short date-time group. */
function nearMoment(
  dates: readonly (TypedDate & { text: string })[],
  column: string,
  { questions }: Columns,
) {
  const whole = dates.find(({ year, lacksCentury }) => year !== undefined && !lacksCentury);
  const first = whole ?? dates.find(({ lacksCentury }) => lacksCentury);
  if (!first) return undefined;
  const { text: sample, year = 0, month = 1, day } = first;
  const century = whole
    ? 0
    : questions.ask({
        kind: 'century',
        column,
        sample,
        answers: year < 40 ? ['2000', '1900', '1800'] : ['1900', '2000', '1800'],
        resultOf: (answer) => String(+answer + year),
        isSure: year >= 20 && year < 39,
        isAlwaysListed: true,
      });
  return new Date(0).setUTCFullYear(+century + year, month - 1, day);
}

function askAboutZone(
  sample: string,
  column: string,
  { questions, table }: Columns,
  at: number,
  usualZone: string | undefined,
): string {
  // A header such as “Time (UTC)” or “Zulu” settles it.
  const isUtc = /\b(utc|gmt|zulu)\b(?! ?[+-])|[([]z[)\]]/i.test(table.headers[at]!);
  const zone = isUtc ? 'UTC' : zoneOf({ ...defaultSettings, timeZone: usualZone });
  const message = `Column “${column}”: Times such as “${sample}” name no zone, and are taken as ${zone}.`;
  const doubt = isUtc ? undefined : problem('zone-assumed', message, { column, text: sample, zone });
  return readZone(questions.askOpenly({ kind: 'time-zone', column, sample, values: [zone] }, doubt));
}

/** Clock times alone may run through midnight. Gives the latest of those that are on the next day, if any are. */
function lastOfNextDay(texts: readonly string[], column: string, { questions }: Columns): number {
  const clocks = texts.flatMap((text) => {
    const clock = typedClock(plainText(text));
    return clock ? { text, at: clock.milliseconds } : [];
  });
  const sorted = clocks.toSorted((a, b) => a.at - b.at);
  const pauses = sorted.map(({ at }, index) => (sorted[index + 1]?.at ?? sorted[0]!.at + DAY) - at);
  const longest = pauses.lastIndexOf(pauses.reduce((a, b) => Math.max(a, b), 0));
  if (longest === sorted.length - 1) return -Infinity;
  const { text: sample, at } = sorted[longest]!;
  const startsEarly = clocks[0]!.at <= at;
  const answers = ['same-day', 'next-day'] as const;
  const answer = questions.ask({
    kind: 'midnight',
    column,
    sample,
    answers: startsEarly ? answers : answers.toReversed(),
    resultOf: (day) => `${day === 'next-day' ? 'D+1' : 'D'} ${sample}`,
    isSure: startsEarly,
    isAlwaysListed: true,
  });
  return answer === 'next-day' ? at : -Infinity;
}

interface TimeReader {
  readonly timeZone: string | undefined;
  /** ISO 8601, or why the text is no time. */
  readonly timeOf: (text: string) => string | Problem;
  /** A clock time alone among dates, on the day of the time `above`. Undefined for any other text. */
  readonly onDayOf: (text: string, above: string) => string | Problem | undefined;
}

const CLOCK_AT_END = /^(.+)[T ]([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/;

/** Asks what the texts of a column leave open, and gives their reader. */
export function timeReader(
  texts: readonly string[],
  at: TimeColumns,
  columns: Columns,
  usualZone?: string,
): TimeReader {
  const column = columns.header(at[0]!);
  const inOrder = dayOrder(texts, column, columns);
  const stride = Math.ceil(texts.length / MOST_SAMPLED);
  const sampled = texts.filter((_, index) => index % stride === 0);
  const dates = sampled.flatMap((text) => {
    const date = isRelative(text) ? undefined : dateIn(inOrder(text));
    return date?.day === undefined ? [] : { ...date, text };
  });
  const hasDates = dates.length > 0 && dates.length >= sampled.filter(isRelative).length;
  const near = hasDates ? nearMoment(dates, column, columns) : undefined;
  const local = hasDates ? dates.find(({ clock }) => !clock?.zone) : undefined;
  const timeZone = local && askAboutZone(local.text, column, columns, at.at(-1)!, usualZone);
  const context = { settings: { ...defaultSettings, timeZone }, hasDates, isTimed: true, near };
  const clockAlone = hasDates ? undefined : sampled.find((text) => typedClock(plainText(text)));
  if (clockAlone) {
    const message = `Column “${column}”: Times such as “${clockAlone}” have no date, so they count from an H-hour at midnight.`;
    columns.report(problem('times-without-day', message, { column, text: clockAlone }));
  }

  const lastEarly = clockAlone ? lastOfNextDay(texts, column, columns) : -Infinity;

  function read(text: string): string {
    const clock = typedClock(plainText(text));
    if (clock && !hasDates)
      return durationText(clock.milliseconds + (clock.milliseconds <= lastEarly ? DAY : 0));
    if (clock && dateIn(text)?.day === undefined)
      throw new ProblemError(
        'incomplete-date',
        `“${text}” needs its day, its month and a year of four digits.`,
        { text },
      );
    return readTime(inOrder(text), context);
  }
  const known = new Map<string, string | Problem>();
  function cached(text: string): string | Problem {
    try {
      if (!known.has(text)) known.set(text, read(text));
    } catch (error) {
      known.set(text, problemOf(error));
    }
    return known.get(text)!;
  }
  // The zone library is slow, and a log has a time of its own in each row. A day of 24 hours needs it only once.
  function timeOf(text: string): string | Problem {
    if (hasDates && /T.*[Z+]/.test(text) && isDate(text)) return dateText(momentOf(text, 0));
    const [, day, hours = '', minutes = '', seconds = '0'] = CLOCK_AT_END.exec(text) ?? [];
    if (!day || !hasDates) return cached(text);
    const [start, end] = [momentOf(cached(`${day} 00:00`), 0), momentOf(cached(`${day} 24:00`), 0)];
    return end - start === DAY
      ? dateText(start + Math.round(((+hours * 60 + +minutes) * 60 + +seconds) * 1000))
      : cached(text);
  }
  function onDayOf(text: string, above: string): string | Problem | undefined {
    if (!hasDates || !typedClock(plainText(text)) || dateIn(text)?.day !== undefined) return undefined;
    try {
      return readTime(text, { ...context, near: momentOf(above, 0) });
    } catch (error) {
      return problemOf(error);
    }
  }
  return { timeZone, timeOf, onDayOf };
}
