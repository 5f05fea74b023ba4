import { HOUR, MINUTE } from '../model/time/times.js';
import { zoneNamed } from './zones.js';

export interface TypedClock {
  /** As a clock shows them since midnight. 24:00 is the end of the day. */
  readonly milliseconds: number;
  readonly zone?: string;
}

/** Each gives hours, minutes, seconds, and what follows them. */
const FORMS = [
  /^(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?(?!\d)(.*)$/,
  /^(\d\d)(\d\d)()(?!\d)(.*)$/,
  /^(\d\d?) ?(?:h|heures?|uhr) ?(\d\d)?()(?![\da-z])(.*)$/,
  /^(\d\d?)(?:\.(\d\d))?()(?= ?(?:uhr|[ap]\.?m))(.*)$/,
];

/** A word for “o'clock”, or the half of the day, and then perhaps a zone. */
const ENDING = /^(?: ?(?:([ap])\.?m\.?|uhr|hours|hrs?\.?|h)(?![a-z]))?(.*)$/;

export const clockOf = (
  hours: number,
  minutes: number,
  seconds: number,
  zone?: string,
): TypedClock | undefined => {
  const milliseconds = hours * HOUR + minutes * MINUTE + Math.round(seconds * 1000);
  return minutes < 60 && seconds < 60 && milliseconds <= 24 * HOUR ? { milliseconds, zone } : undefined;
};

/** A time of day, such as 14:00, 1400Z, 14h30 or 2 pm, from plain text. */
export function typedClock(text: string): TypedClock | undefined {
  const [, hours, minutes, seconds, rest = ''] = FORMS.map((form) => form.exec(text)).find(Boolean) ?? [];
  if (!hours) return undefined;
  const [, half, zoneText = ''] = ENDING.exec(rest)!;
  const name = zoneText.trim().replace(/^[([](.*)[)\]]$/, '$1');
  // “10:00-12:00” is more likely a span than an offset, and “11:30a” the morning than zone A.
  if (/^(-|\s*- )/.test(zoneText) || (/^[ap]$/.test(name) && text.includes(':'))) return undefined;
  const isLocal = name === '' || name === 'j';
  const zone = isLocal ? undefined : zoneNamed(name);
  if ((!isLocal && !zone) || (half && (+hours < 1 || +hours > 12))) return undefined;
  const hour = half ? (+hours % 12) + (half === 'p' ? 12 : 0) : +hours;
  return clockOf(hour, +(minutes ?? 0), +(seconds ?? '').replace(',', '.'), zone);
}
