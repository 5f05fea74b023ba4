// Finds the columns of a sheet that say when each row holds, and reads them as a person would type a time.
import { defaultSettings } from '../../model/overlay.js';
import { dateText, DAY, durationText, isDate, isDuration, isTime, momentOf } from '../../model/time/times.js';
import { problem, ProblemError, problemOf, type Problem } from '../../problems/problem.js';
import { readTime } from '../../time-text/time-text.js';
import { typedClock } from '../../time-text/typed-clock.js';
import { typedDate, type TypedDate } from '../../time-text/typed-date.js';
import { typedRelative } from '../../time-text/typed-relative.js';
import { plainText } from '../../time-text/words.js';
import { readZone } from '../../time-text/zones.js';
import { mostly } from './cell-kinds.js';
import type { Columns } from './columns.js';

const TIME_HEADER =
  /time|date|\bday\b|dtg|when|phase|zeit|datum|\btag\b|heure|\bjour\b|horodat|^(t|ts|utc|gmt|zulu)$/i;
/** The day that a spreadsheet counts from. */
const DAY_ZERO = Date.UTC(1899, 11, 30);
const MOST_SAMPLED = 300;

/** The year, month and day, perhaps with the hour, minute and second, and nothing between them. */
const COMPACT = /^(1[89]\d\d|20\d\d)(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])(?:([01]\d|2[0-3])([0-5]\d)?([0-5]\d)?)?$/;

function fromCompact(cell: string): string {
  const [, year, month, day, hours, minutes = '00', seconds = '00'] = COMPACT.exec(cell) ?? [];
  return year ? `${year}-${month}-${day}${hours ? `T${hours}:${minutes}:${seconds}` : ''}` : cell;
}

/** A spreadsheet's count of days from 1927 to 2173, or seconds or milliseconds from 1970, as ISO 8601. */
function fromCount(cell: string): string {
  if (!/^\d{5}([.,]\d+)?$|^\d{9,10}(\.\d+)?$|^\d{12,13}$/.test(cell)) return cell;
  const value = Number(cell.replace(',', '.'));
  if (value >= 1e5) return dateText(Math.round(value < 1e11 ? value * 1000 : value));
  return dateText(DAY_ZERO + Math.round((value * DAY) / 1000) * 1000).replace(/(T00:00:00)?Z$/, '');
}

/** A single count of seconds may look like a compact date by chance, so the column as a whole decides. */
const numberReader = (samples: readonly string[]): ((cell: string) => string) =>
  mostly(samples, (cell) => COMPACT.test(cell)) ? fromCompact : fromCount;

const dateIn = (cell: string): TypedDate | undefined =>
  cell.length > 80 ? undefined : typedDate(plainText(cell));
const isRelative = (cell: string): boolean =>
  (isTime(cell) && isDuration(cell)) || typedRelative(plainText(cell.slice(0, 80))) !== undefined;

/** A spreadsheet shows 0800 as 800. */
const padded = (cell: string): string => (/^(0|\d{3})$/.test(cell) ? cell.padStart(4, '0') : cell);

type Sort = 'whole' | 'day' | 'clock';

/** Bare numbers and letters may be anything, so they need a header that speaks of time. */
function sortOf(cell: string, isNamed: boolean, fromNumber: (cell: string) => string): Sort | undefined {
  if (!isNamed && /^([\d.,/]{1,14}|\D*)$/.test(cell) && !/^\d\d?([./])\d\d?\1\d{4}$/.test(cell))
    return undefined;
  if (isRelative(cell)) return /^[dj]\W*\d*$/i.test(cell) ? 'day' : 'whole';
  const date = dateIn(fromNumber(cell));
  if (date?.day !== undefined) return date.clock ? 'whole' : 'day';
  return date || typedClock(plainText(padded(cell))) ? 'clock' : undefined;
}

/** One column, or a day's and a clock's. */
export type TimeColumns = readonly number[];

/** Each way in which the table may give times, the likeliest first. */
export function timeColumnsOf({ table, roles, treeRoles, partOf }: Columns): TimeColumns[] {
  const found = roles.flatMap((role, column) => {
    if ((role !== 'property' && role !== 'dtg') || treeRoles[column] || partOf.has(column)) return [];
    const isNamed = role === 'dtg' || TIME_HEADER.test(table.headers[column]!);
    const samples = table.samples[column]!;
    const fromNumber = numberReader(samples);
    const sorts = new Set(samples.map((cell) => sortOf(cell, isNamed, fromNumber)));
    const sort = (['whole', 'day', 'clock'] as const).find((one) => sorts.has(one));
    return mostly(samples, (cell) => sortOf(cell, isNamed, fromNumber) !== undefined) ? { column, sort, isNamed } : [];
  });
  const ways = found.flatMap(({ column, sort, isNamed }, index) => {
    const [before, next] = [found[index - 1], found[index + 1]];
    if (sort === 'clock' && before?.sort === 'day') return [];
    const isAlone = (other: typeof next): boolean => other?.sort === 'clock' && found.length === 2;
    const clock = sort === 'day' && (next?.sort === 'clock' ? next : isAlone(before) && before);
    if (sort === 'clock' && next?.sort === 'day' && found.length === 2) return [];
    return { columns: clock ? [column, clock.column] : [column], isNamed };
  });
  return ways.sort((a, b) => +b.isNamed - +a.isNamed).map(({ columns }) => columns);
}

/** Gives the function that makes one text of what a row has in these columns. */
export function timeTextIn({ table }: Columns, at: TimeColumns): (cells: readonly string[]) => string {
  const readers = at.map((column) => numberReader(table.samples[column]!));
  return (cells) =>
    at
      .map((column, index) => padded(readers[index]!(cells[column] ?? '')))
      .join(' ')
      .trim();
}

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

function askAboutZone(sample: string, column: string, { questions, table }: Columns, at: number): string {
  // A header such as “Time (UTC)” or “Zulu” settles it.
  const isUtc = /\b(utc|gmt|zulu)\b(?! ?[+-])|[([]z[)\]]/i.test(table.headers[at]!);
  const message = `Column “${column}”: Times such as “${sample}” name no zone, and are taken as UTC.`;
  const doubt = isUtc ? undefined : problem('zone-assumed', message, { column, text: sample });
  return readZone(questions.askOpenly({ kind: 'time-zone', column, sample, values: ['UTC'] }, doubt));
}

interface TimeReader {
  readonly timeZone: string | undefined;
  /** ISO 8601, or why the text is no time. */
  readonly timeOf: (text: string) => string | Problem;
}

const CLOCK_AT_END = /^(.+)[T ]([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/;

/** Asks what the texts of a column leave open, and gives their reader. */
export function timeReader(texts: readonly string[], at: TimeColumns, columns: Columns): TimeReader {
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
  const timeZone = local && askAboutZone(local.text, column, columns, at.at(-1)!);
  const context = { settings: { ...defaultSettings, timeZone }, hasDates, isTimed: true, near };
  const clockAlone = hasDates ? undefined : sampled.find((text) => typedClock(plainText(text)));
  if (clockAlone) {
    const message = `Column “${column}”: Times such as “${clockAlone}” have no date, so they count from an H-hour at midnight.`;
    columns.report(problem('times-without-day', message, { column, text: clockAlone }));
  }

  function read(text: string): string {
    const clock = typedClock(plainText(text));
    if (clock && !hasDates) return durationText(clock.milliseconds);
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
  return { timeZone, timeOf };
}
