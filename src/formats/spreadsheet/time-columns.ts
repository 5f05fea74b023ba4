// Finds the columns of a sheet that say when each row holds.
import { dateText, DAY, isDuration, isTime } from '../../model/time/times.js';
import { mayBeDayAndMonth, typedClock } from '../../time-text/typed-clock.js';
import { typedDate, type TypedDate } from '../../time-text/typed-date.js';
import { typedRelative } from '../../time-text/typed-relative.js';
import { plainText } from '../../time-text/words.js';
import { mostly } from './cell-kinds.js';
import type { Columns } from './columns.js';

const TIME_HEADER =
  /time|date|\bday\b|dtg|when|phase|zeit|datum|\btag\b|heure|\bjour\b|horodat|^(t|ts|utc|gmt|zulu)$/i;
/** Under such a header, 1941 is a year and no time of day. */
const DATE_HEADER = /^(?!.*(time|zeit|heure)).*(date|datum)/i;
/** The day that a spreadsheet counts from. */
const DAY_ZERO = Date.UTC(1899, 11, 30);

/** The year, month and day, perhaps with a clock and a zone, and nothing or only a T between them. */
const COMPACT =
  /^(1[89]\d\d|20\d\d)(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])(?:T?([01]\d|2[0-3])([0-5]\d)?([0-5]\d)?(Z)?)?$/;

function fromCompact(cell: string): string {
  const [, year, month, day, hours, minutes = '00', seconds = '00', zone = ''] = COMPACT.exec(cell) ?? [];
  return year ? `${year}-${month}-${day}${hours ? `T${hours}:${minutes}:${seconds}${zone}` : ''}` : cell;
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

export const dateIn = (cell: string): TypedDate | undefined =>
  cell.length > 80 ? undefined : typedDate(plainText(cell));
export const isRelative = (cell: string): boolean =>
  (isTime(cell) && isDuration(cell)) || typedRelative(plainText(cell.slice(0, 80))) !== undefined;

/** A spreadsheet shows 0800 as 800. */
const padded = (cell: string): string => (/^(0|\d{3})$/.test(cell) ? cell.padStart(4, '0') : cell);

export const isDitto = (cell: string): boolean => /^(-?["“”„〃]-?|''|do\.?|dto\.?|ditt?o|idem)$/i.test(cell);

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
    const samples = table.samples[column]!.filter((cell) => !isDitto(cell));
    if (DATE_HEADER.test(table.headers[column]!) && mostly(samples, (cell) => /^\d{3,4}$/.test(cell)))
      return [];
    const fromNumber = numberReader(samples);
    const sorts = new Set(samples.map((cell) => sortOf(cell, isNamed, fromNumber)));
    const sort = (['whole', 'day', 'clock'] as const).find((one) => sorts.has(one));
    return mostly(samples, (cell) => sortOf(cell, isNamed, fromNumber) !== undefined)
      ? { column, sort, isNamed }
      : [];
  });
  const ways = found.flatMap(({ column, sort, isNamed }, index) => {
    const [before, next] = [found[index - 1], found[index + 1]];
    if (sort === 'clock' && before?.sort === 'day') return [];
    const isAlone = (other: typeof next): boolean => other?.sort === 'clock' && found.length === 2;
    const clock = sort === 'day' && (next?.sort === 'clock' ? next : isAlone(before) && before);
    if (sort === 'clock' && next?.sort === 'day' && found.length === 2) return [];
    if (sort === 'clock' && mostly(table.samples[column]!, mayBeDayAndMonth)) return [];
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
