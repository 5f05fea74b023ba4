import { HOUR, MINUTE } from '../model/time/times.js';
import { withoutRoughly } from './words.js';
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
  /^(\d\d?)\.(\d\d)()( ?(?:h|hrs?\.?|hours)| (?:utc|gmt).*|)$/,
];

const NOON = /^(?:12 ?)?(?:noon|midday|mittags?|midi)(?![a-z])/;
/** It is taken as the end of its day. */
export const MIDNIGHT = /(?:^12 ?)?(?:midnight|mitternacht|minuit)(?![a-z])/;

/** 18.06 is a time of day only beside a date, since it may be the 18th of June. */
export const mayBeDayAndMonth = (text: string): boolean => /^\d\d?\.(0[1-9]|1[0-2])$/.test(text);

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

/** A time of day, such as 14:00, 1400Z, 14h30, 16.30, noon or c. 2 pm, from plain text. */
export function typedClock(plain: string): TypedClock | undefined {
  const text = withoutRoughly(plain).replace(NOON, '12:00').replace(MIDNIGHT, '24:00');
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
