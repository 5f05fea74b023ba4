import { Temporal } from 'temporal-polyfill';
import { groupBy } from '../model/group-by.js';
import type { OverlaySettings } from '../model/overlay.js';
import { ProblemError } from '../problems/problem.js';
import { plainText } from './words.js';

/** The military letters, from 12 hours behind UTC to 12 ahead. J is local time, and has no offset of its own. */
const LETTERS = 'YXWVUTSRQPONZABCDEFGHIKLM';

export const twoDigits = (value: number | string): string => String(value).padStart(2, '0');

export const letterOf = (offsetHours: number): string | undefined => LETTERS[offsetHours + 12];

function zoneId(name: string): string | undefined {
  try {
    return new Temporal.ZonedDateTime(0n, name).timeZoneId;
  } catch {
    return undefined;
  }
}

const cityOf = (name: string): string => plainText(name.split('/').at(-1)!).replace(/[_-]/g, ' ');
let zonesByCity: ReadonlyMap<string, readonly string[]> | undefined;

function zoneOfCity(city: string): string | undefined {
  zonesByCity ??= groupBy(Intl.supportedValuesOf('timeZone'), cityOf);
  const [zone, other] = zonesByCity.get(cityOf(city)) ?? [];
  return other ? undefined : zone;
}

/** The name by which Temporal knows a zone. Undefined if it is none. */
export function zoneNamed(name: string): string | undefined {
  const plain = name.trim().replace(/[−–]/g, '-');
  if (/^(z|zulu|utc|gmt)$/i.test(plain)) return 'UTC';
  if (/^[a-ik-y]$/i.test(plain)) {
    const hours = LETTERS.indexOf(plain.toUpperCase()) - 12;
    return `${hours < 0 ? '-' : '+'}${twoDigits(Math.abs(hours))}:00`;
  }
  const [, sign, hours, minutes = '00'] =
    /^(?:utc|gmt)?\s*([+-])\s*(\d\d?)(?::?([0-5]\d))?$/i.exec(plain) ?? [];
  if (hours) return +hours <= 14 ? `${sign}${twoDigits(hours)}:${minutes}` : undefined;
  // Short names such as BST stand for several zones, and the one that a library picks is often not the one meant.
  if (!plain.includes('/')) return plain.length > 3 ? zoneOfCity(plain) : undefined;
  return /^[a-z][\w +-]*(\/[\w +-]+)+$/i.test(plain) ? zoneId(plain.replaceAll(' ', '_')) : undefined;
}

/** An IANA name or its city, an offset or a military letter, as the settings store it. */
export function readZone(typed: string): string {
  // Browsers list some cities only under a former name, such as Kiev and Calcutta.
  const zone = ['', 'Europe/', 'Asia/', 'America/']
    .map((area) => zoneNamed(area + typed.trim()))
    .find(Boolean);
  if (zone) return zone;
  const message = `“${typed}” is not a time zone. Give a name such as Europe/Berlin, an offset such as +02:00, or a letter such as Z.`;
  throw new ProblemError('unknown-time-zone', message, { text: typed });
}

const known = new Map<unknown, string | undefined>([[undefined, 'UTC']]);

function knownZone({ timeZone }: OverlaySettings): string | undefined {
  if (!known.has(timeZone))
    known.set(timeZone, typeof timeZone === 'string' ? (zoneNamed(timeZone) ?? zoneId(timeZone)) : undefined);
  return known.get(timeZone);
}

/** A file may name a zone that does not exist. Its dates are then shown in UTC, and say so. */
export const hasUnknownZone = (settings: OverlaySettings): boolean => !knownZone(settings);

export const zoneOf = (settings: OverlaySettings): string => knownZone(settings) ?? 'UTC';

export const zonedAt = (moment: number, zone: string): Temporal.ZonedDateTime =>
  Temporal.Instant.fromEpochMilliseconds(Math.round(moment)).toZonedDateTimeISO(zone);
