import type { Temporal } from 'temporal-polyfill';
import type { OverlaySettings } from '../model/overlay.js';
import { DAY, hHourOf, HOUR, isDate, MINUTE } from '../model/time/times.js';
import { NEAR_YEARS } from './moment-of-typed.js';
import { SHORT_MONTHS } from './words.js';
import { hasUnknownZone, letterOf, twoDigits, zonedAt, zoneOf } from './zones.js';

const primary = (language: string): string => language.slice(0, 2).toLowerCase();

/** The minutes of a length, with its seconds if it has any. */
function pastTheHour(length: number, separator: string): string {
  const minutes = twoDigits(Math.floor(length / MINUTE) % 60);
  const seconds = (length % MINUTE) / 1000;
  return seconds ? `${minutes}${separator}${seconds < 10 ? '0' : ''}${seconds}` : minutes;
}

const clockText = ({ hour, minute, second, millisecond }: Temporal.ZonedDateTime, separator = ':'): string =>
  twoDigits(hour) + separator + pastTheHour(minute * MINUTE + second * 1000 + millisecond, separator);

/** Whether clocks show this time twice, because they are put back. */
function comesTwice(zoned: Temporal.ZonedDateTime): boolean {
  const offsetAt = (days: number): number =>
    zonedAt(zoned.epochMilliseconds + days * DAY, zoned.timeZoneId).offsetNanoseconds;
  if (/^([+-]|UTC$)/.test(zoned.timeZoneId) || offsetAt(-1) <= offsetAt(1)) return false;
  const wall = zoned.toPlainDateTime();
  const at = (disambiguation: 'earlier' | 'later') =>
    wall.toZonedDateTime(zoned.timeZoneId, { disambiguation });
  return !at('earlier').equals(at('later'));
}

const BEFORE_CHRIST: Readonly<Record<string, string>> = { de: 'v. Chr.', fr: 'av. J.-C.' };

export function formatDate(moment: number, settings: OverlaySettings, language: string): string {
  let zoned = zonedAt(moment, zoneOf(settings));
  let zoneText = hasUnknownZone(settings) ? ' UTC' : '';
  if (comesTwice(zoned)) {
    // The offset of a local mean time has seconds, which nobody could type.
    if (zoned.offset.length > 6) zoned = zoned.withTimeZone('UTC');
    zoneText = ` UTC${zoned.offset}`;
  }
  const [{ year, month, day }, code] = [zoned, primary(language)];
  const yearText = year > 0 ? String(year).padStart(4, '0') : `${1 - year} ${BEFORE_CHRIST[code] ?? 'BC'}`;
  const date =
    code === 'de'
      ? `${twoDigits(day)}.${twoDigits(month)}.${yearText}`
      : `${day} ${(SHORT_MONTHS[code] ?? SHORT_MONTHS.en!)[month - 1]} ${yearText}`;
  return `${date} ${clockText(zoned)}${zoneText}`;
}

/** In the overlay's zone if that has a letter at the time, and otherwise in Z. Undefined before the year 1. */
export function formatGroup(
  moment: number,
  settings: OverlaySettings,
  near: number | undefined,
): string | undefined {
  const local = zonedAt(moment, zoneOf(settings));
  const letter = letterOf(local.offsetNanoseconds / 1e6 / HOUR);
  const zoned = letter ? local : local.withTimeZone('UTC');
  const { year, month, day } = zoned;
  if (year < 1) return undefined;
  // Nobody would take 15 for 1815.
  const isPlain =
    year >= 1950 && year < 2050 && Math.abs(moment - (near ?? NaN)) < (NEAR_YEARS - 2) * 365 * DAY;
  const yearText = isPlain ? twoDigits(year % 100) : String(year).padStart(4, '0');
  return (
    twoDigits(day) +
    clockText(zoned, '') +
    (letter ?? 'Z') +
    SHORT_MONTHS.en![month - 1]!.toUpperCase() +
    yearText
  );
}

const signed = (count: number): string => (count < 0 ? '' : '+') + count;

/** Up to two days from H-hour in hours, and beyond that in days. */
export function formatRelative(moment: number, settings: OverlaySettings, language: string): string {
  const [length, letter] = [moment - hHourOf(settings), primary(language) === 'fr' ? 'J' : 'D'];
  const hoursText = (part: number): string => {
    const size = Math.abs(part);
    return `H${part < 0 ? '-' : '+'}${Math.floor(size / HOUR)}${size % HOUR ? `:${pastTheHour(size, ':')}` : ''}`;
  };
  const [days, rest] = [Math.trunc(length / DAY), length % DAY];
  if (days !== 0 && rest === 0) return letter + signed(days);
  if (Math.abs(days) < 2) return hoursText(length);
  const zoned = isDate(settings.hHour) && zonedAt(moment, zoneOf(settings));
  if (!zoned || comesTwice(zoned)) return `${letter}${signed(days)} ${hoursText(rest)}`;
  const dDay = zonedAt(hHourOf(settings), zoned.timeZoneId).toPlainDate();
  return `${letter}${signed(zoned.toPlainDate().since(dDay).days)} ${clockText(zoned)}`;
}

/** A length of time in milliseconds, rounded to its two largest units, as in “2 h 30 min”. */
export function formatDuration(milliseconds: number, language = 'en'): string {
  const size = Math.abs(milliseconds);
  const names = [primary(language) === 'fr' ? 'j' : 'd', 'h', 'min', 's'];
  const units = [DAY, HOUR, MINUTE, 1000];
  const smallest = size >= DAY ? HOUR : size >= HOUR ? MINUTE : 1000;
  const rounded = Math.round(size / smallest) * smallest;
  const parts = units.flatMap((unit, index) => {
    const count = Math.floor((rounded % (units[index - 1] ?? Infinity)) / unit);
    return count ? `${count} ${names[index]}` : [];
  });
  return (milliseconds < 0 && rounded ? '-' : '') + (parts.join(' ') || '0 min');
}
