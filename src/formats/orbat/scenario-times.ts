import { Temporal } from 'temporal-polyfill';
import { isDate } from '../../model/time/times.js';
import { zoneNamed } from '../../time-text/zones.js';
import { isZone } from '../reading/check-times.js';
import { holdsItems, layersOf } from './read-item.js';
import { recordOf, recordsOf, timeOf, type Members } from './timeline.js';

/** A scenario spells a military zone's letter out. */
const ZONE_WORD =
  /^([a-ik-z]|al(ph|f)a|bravo|charlie|delta|echo|foxtrot|golf|hotel|india|kilo|lima|mike|november|oscar|papa|quebec|romeo|sierra|tango|uniform|victor|whiske?y|x-?ray|yankee|zulu)$/i;

/** As the overlay's settings have it. Any name but a military one is passed on, and checked with those of all files. */
export function zoneOf(name: unknown): string | undefined {
  if (typeof name !== 'string' || name === '') return undefined;
  return ZONE_WORD.test(name) ? zoneNamed(name.charAt(0)) : name;
}

function attempt<Value>(make: () => Value): Value | undefined {
  try {
    return make();
  } catch {
    return undefined;
  }
}

/** A time without an offset is in the scenario's zone, and never in that of the computer that reads it. */
function momentIn(zone: string, time: unknown): number | undefined {
  if (typeof time === 'number') return attempt(() => isDate(new Date(time).toISOString())) ? time : undefined;
  if (typeof time !== 'string') return undefined;
  if (isDate(time) && /T.*[Z+-]/.test(time)) return timeOf(time);
  const text = time.trim();
  const exact =
    attempt(() => Temporal.Instant.from(text)) ??
    attempt(() => Temporal.PlainDateTime.from(text).toZonedDateTime(zone));
  return exact && momentIn(zone, exact.epochMilliseconds);
}

const TIME_MEMBERS = ['t', 'viaStartTime', 'startTime', 'visibleFromT', 'visibleUntilT'];

/** The texts that are no times, by what had them. */
export type BadTimes = ReadonlyMap<Members, readonly string[]>;

/** Turns every time of a freshly parsed scenario into a moment, in place. What is no time is taken out and returned. */
export function settleTimes(scenario: Members): BadTimes {
  const named = zoneOf(scenario.timeZone);
  const zone = isZone(named) ? named : 'UTC';
  const bad = new Map<Members, string[]>();
  const settle = (members: Record<string, unknown>, owner: Members = members): void => {
    for (const name of TIME_MEMBERS) {
      const time = members[name];
      if (time === undefined || time === null || time === '') continue;
      members[name] = momentIn(zone, time);
      if (members[name] === undefined)
        bad.set(owner, [...(bad.get(owner) ?? []), typeof time === 'string' ? time : JSON.stringify(time)]);
    }
  };
  const settleHolder = (holder: Members): void => {
    settle(holder);
    // Earlier versions keep a feature's times among its `properties`, and later ones in `meta`.
    if (holder.geometry) settle(recordOf(holder.meta ?? holder.properties), holder);
    for (const entry of recordsOf(holder.state)) {
      // An entry with a bad time is kept as written, for the reader to report.
      if (momentIn(zone, entry.t) !== undefined) settle(entry, holder);
      else Object.assign(entry, { t: undefined, unreadTime: entry.t ?? '' });
    }
    for (const inner of [holder.groups, holder.subUnits ?? holder.units, holder.items ?? holder.features])
      recordsOf(inner).forEach(settleHolder);
  };
  settle(scenario);
  [...recordsOf(scenario.sides), ...layersOf(scenario).filter(holdsItems)].forEach(settleHolder);
  for (const event of recordsOf(scenario.events)) settle(event);
  return bad;
}
