// Finds the parts of a date in what was typed. It knows nothing of the calendar.
import { clockOf, mayBeDayAndMonth, typedClock, type TypedClock } from './typed-clock.js';
import { monthNamed, romanMonth, weekdayNamed, withoutRoughly } from './words.js';
import { zoneNamed } from './zones.js';

/** What is left out, from the year down, comes from a time near it. */
export interface TypedDate {
  /** As ISO 8601 counts: 0 is 1 BC. */
  readonly year?: number;
  /** Set if the year is only its last two digits. */
  readonly lacksCentury?: boolean;
  readonly month?: number;
  readonly day?: number;
  /** Set for 3/4/1982, whose day and month may be the other way round. */
  readonly maySwap?: boolean;
  /** Set for “18 June 1400”, whose year may be a time of day. */
  readonly mayBeClock?: boolean;
  readonly weekday?: number;
  readonly clock?: TypedClock;
}

const BEFORE_CHRIST = / ?(?:b\.?c\.?(?:e\.?)?|v\.? ?chr\.?|av\.? ?j\.?-?c\.?)$/;
const AFTER_CHRIST = / ?(?:a\.?d\.?|c\.?e\.?|n\.? ?chr\.?|apr?\.? ?j\.?-?c\.?)$/;
const GROUP = /^(\d\d) ?(\d\d):?(\d\d)(\d\d(?:\.\d+)?)? ?([a-z][a-z. ]*?) ?(\d\d|\d{4})?$/;

/** 021400ZAPR82. Without a zone's letter, or with J, it is in the overlay's zone. */
function group(text: string): TypedDate | undefined {
  const [, day, hours, minutes, seconds = '0', word = '', year] = GROUP.exec(text) ?? [];
  const letters = word.replace(/[ .]/g, '');
  const [letter, name] = monthNamed(letters) ? ['j', letters] : [letters[0] ?? '', letters.slice(1)];
  const month = monthNamed(name);
  const clock = day && clockOf(+hours!, +minutes!, +seconds, letter === 'j' ? undefined : zoneNamed(letter));
  if (!clock || (!month && (name || year))) return undefined;
  return { day: +day, month, year: year ? +year : undefined, lacksCentury: year?.length === 2, clock };
}

function dayMonthYear(text: string): [day?: string, month?: string, year?: string, maySwap?: boolean] {
  const [, isoYear, , isoMonth, isoDay] = /^([+-]\d{6}|\d{3,4})([-/.])(\d\d?)\2(\d\d?)$/.exec(text) ?? [];
  if (isoYear) return [isoDay, isoMonth, isoYear];
  const dotted = /^(\d\d?)\. ?(\d\d?)\. ?(\d{1,4})?$/.exec(text);
  if (dotted) return [dotted[1], dotted[2], dotted[3]];
  // With dashes and two digits each, any of the three may be the year.
  const [, a, b, year] =
    /^(\d\d?)\/(\d\d?)(?:\/(\d{2,4}))?$/.exec(text) ?? /^(\d\d?)-(\d\d?)-(\d{4})$/.exec(text) ?? [];
  if (a && b) return +b > 12 ? [b, a, year] : [a, b, year, +a <= 12 && +a !== +b];
  const words = text.replace(/(?<=\d)(st|nd|rd|th|er)(?![a-z])/, '');
  const dayFirst = /^(\d\d?)[-./ ]*([a-z]+)[-./ ]*'?(\d{1,4})?$/.exec(words);
  if (dayFirst) return [dayFirst[1], dayFirst[2], dayFirst[3]];
  const monthFirst = /^([a-z]+)[. ]*(\d\d?)(?: '?(\d{1,4}))?$/.exec(words);
  return monthFirst ? [monthFirst[2], monthFirst[1], monthFirst[3]] : [];
}

function calendarDay(text: string): TypedDate | undefined {
  const era = [BEFORE_CHRIST, AFTER_CHRIST].find(
    (pattern) => /\d$/.test(text.replace(pattern, '')) && pattern.test(text),
  );
  const [day, name = '', year, maySwap] = dayMonthYear(era ? text.replace(era, '') : text);
  const isNamed = !/^\d+$/.test(name);
  // “12 x 40” is no date, but 12.X.40 is.
  const mayBeRoman = /^\d\d?(\. ?[ivx]+\.|[-./ ]+[ivx]+[-./ ]+\d{4})/.test(text);
  const month = mayBeRoman ? romanMonth(name) : isNamed ? monthNamed(name) : +name;
  if (!day || month === undefined || (era ? !Number(year) : year?.length === 1)) return undefined;
  return {
    day: +day,
    month,
    year: year === undefined ? undefined : era === BEFORE_CHRIST ? 1 - +year : +year,
    lacksCentury: !era && year?.length === 2,
    maySwap,
    mayBeClock: !era && text.endsWith(` ${year}`) && /^(0\d[0-5]\d|(1\d|2[0-3])[03]0)$/.test(year ?? ''),
  };
}

function dayAndClock(text: string): TypedDate | undefined {
  const whole = group(text) ?? calendarDay(text);
  if (whole) return whole;
  // Four digits alone are as likely a year.
  const alone = /^\d{4}$/.test(text) || mayBeDayAndMonth(text) ? undefined : typedClock(text);
  if (alone) return { clock: alone };
  for (const { index } of text.matchAll(/ /g)) {
    const parts = [text.slice(0, index), text.slice(index + 1)];
    for (const [dayText, clockText] of [parts, parts.toReversed()]) {
      const [day, clock] = [calendarDay(dayText!), typedClock(clockText!)];
      if (day && clock) return { ...day, clock, mayBeClock: false };
    }
  }
  return undefined;
}

/** A date, a time of day or both, from plain text. */
export function typedDate(plain: string): TypedDate | undefined {
  const text = withoutRoughly(plain)
    .replace(/^([+-]?\d{4,6}-\d\d-\d\d)[t ]([\d:.,]+)(?=[-+z]|$)/, '$1 $2 ')
    .replace(/,(?!\d)|(?<!:\d\d),/g, ' ')
    .replace(/(?:^am |(?<=^| )(?:the|of|on|at|den|um|le|a) (?=\d|[a-z]{3}))/g, '')
    .replace(/ +/g, ' ')
    .trim();
  const [head = '', word = ''] = /^([a-z]+)\.? /.exec(text) ?? [];
  const weekday = word ? weekdayNamed(word) : undefined;
  // “Mar” begins an English date, or stands for a French Tuesday.
  const found = dayAndClock(text);
  const after = !found && weekday ? dayAndClock(text.slice(head.length)) : undefined;
  return found ?? (after?.day === undefined ? undefined : { ...after, weekday });
}
