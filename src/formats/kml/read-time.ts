// KML's times and tracks as states.
import { pointAt, type Geometry } from '../../model/geometry.js';
import { isList, isRecord } from '../../model/json.js';
import type { Layer, OverlaySettings } from '../../model/overlay.js';
import type { GraphicState } from '../../model/time/state.js';
import { dateText, DAY, momentOf } from '../../model/time/times.js';
import { childrenOf, localName, textAt, type Element } from '../../xml/element.js';
import { parseEmbeddedData } from '../geojson/saved-format.js';
import type { Collector } from '../reading/collector.js';
import { normalizeGeometry } from '../reading/normalize-geometry.js';
import { numberIn } from '../syntax/numbers.js';
import { isFalse } from './read-style.js';

/** When a feature applies, as it is written. */
export type Times = Readonly<Partial<Record<'time' | 'begin' | 'end', string>>>;

const DATE_TIME =
  /^(-?)(\d{4,5})(?:-(\d\d)(?:-(\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?)?)? ?(?:Z|([+-]\d\d):?(\d\d)?)?$/i;

/** A year, a month or a day stands for its start, or as an `end` for its end. NaN for what is no time. */
function momentIn(text: string, isEnd = false): number {
  const [, sign, year, month, day, clock, offset, minutes = '00'] = DATE_TIME.exec(text) ?? [];
  if (!year) return NaN;
  const zone = offset ? `${offset}:${minutes}` : 'Z';
  const date = `${sign || '+'}${year.padStart(6, '0')}-${month ?? '01'}-${day ?? '01'}`;
  const start = momentOf(`${date}T${clock ?? '00:00'}${zone}`, 0);
  if (!isEnd || clock || Number.isNaN(start)) return start;
  const next = new Date(date);
  next.setUTCFullYear(
    next.getUTCFullYear() + +!month,
    next.getUTCMonth() + +(!!month && !day),
    next.getUTCDate() + +!!day,
  );
  return start + next.getTime() - Date.parse(date);
}

interface Fix {
  readonly moment: number;
  readonly geometry: Geometry;
  /** Whether it starts a track that is not joined to the one before. */
  readonly jump: boolean;
}

/** Earliest first. Undefined unless the parts are tracks whose positions can all be given their times. */
function fixesOf(parts: readonly Element[], collector: Collector): Fix[] | undefined {
  const tracks = parts.filter((part) => localName(part) === 'Track');
  if (!tracks.some((track) => childrenOf(track, 'when').length > 0)) return undefined;
  const refuse = (code: string, reason: string, params = {}): undefined =>
    void collector.reportItem(code, `${reason} It is drawn as a line, without time.`, params);
  if (tracks.length < parts.length)
    return refuse('track-among-shapes', 'Its track is one of several shapes.');
  const fixes: Fix[] = [];
  for (const track of tracks) {
    const [whens, coords] = [childrenOf(track, 'when'), childrenOf(track, 'coord')];
    const [times, positions] = [whens.length, coords.length];
    if (times !== positions)
      return refuse('uneven-track', `Its track has ${times} times for ${positions} positions.`, {
        times,
        positions,
      });
    let jump = fixes.length > 0 && isFalse(textAt(track.parent, 'interpolate') ?? '0');
    for (const [index, { text }] of coords.entries()) {
      // A time without a position has an empty one, and the track runs straight past it.
      if (!text.trim()) continue;
      const time = whens[index]!.text.trim();
      const moment = momentIn(time);
      if (Number.isNaN(moment))
        return refuse('bad-track-time', `“${time.slice(0, 40)}” in its track is not a time.`, {
          time: time.slice(0, 40),
        });
      const coordinates = text
        .trim()
        .split(/[\s,]+/)
        .map(numberIn);
      const { geometry } = normalizeGeometry({ type: 'Point', coordinates });
      // The line has the same fault, which is reported with it.
      if (geometry?.type !== 'Point') return undefined;
      fixes.push({ moment, geometry: pointAt(geometry.coordinates), jump });
      jump = false;
    }
  }
  return fixes.length > 0 ? fixes.sort((a, b) => a.moment - b.moment) : undefined;
}

export interface Timing {
  readonly states: Record<string, GraphicState> | undefined;
  /** The first position of a track, which takes the place of its line. */
  readonly start: Geometry | undefined;
  /** Whether the states say all that its `TimeStamp` or `TimeSpan` does. */
  readonly hasTimes: boolean;
  readonly earliest: number;
}

/** A graphic appears at its time stamp, at the start of its span or of its track, and stays unless its span ends. */
export function readTiming(
  parts: readonly Element[],
  times: Times | undefined,
  collector: Collector,
): Timing {
  const limit = (text: string | undefined, open: number): number =>
    text === undefined ? open : momentIn(text, open === Infinity);
  const [begin, end] = [times?.begin ?? times?.time, times?.end];
  let [from, to] = [limit(begin, -Infinity), limit(end, Infinity)];
  const hasTimes = from < to || (from === to && Number.isFinite(from));
  if (!hasTimes) {
    const time = [begin, end]
      .filter((text) => text !== undefined)
      .join(' – ')
      .slice(0, 80);
    collector.reportItem(
      'bad-time-span',
      `“${time}” is not a time or a span of time, so it is always shown.`,
      { time },
    );
  }
  // A span of no length is an instant, as a time stamp is.
  if (!hasTimes || from === to) [from, to] = [hasTimes ? from : -Infinity, Infinity];
  const fixes = fixesOf(parts, collector) ?? [];
  if (from === -Infinity && fixes[0] && fixes[0].moment < to) from = fixes[0].moment;
  const changes: [number, GraphicState][] = fixes.map(({ moment, geometry, jump }) => [
    moment,
    { geometry, ...(jump && { jump }) },
  ]);
  if (from > -Infinity && changes[0]?.[0] === from) changes[0][1] = { present: true, ...changes[0][1] };
  else if (from > -Infinity) changes.push([from, { present: true }]);
  if (to < Infinity) changes.push([to, { present: false }]);
  // States of one time go by their ids, which therefore sort as the file does.
  const idOf = (index: number): string => String(index).padStart(String(changes.length).length, '0');
  const states = changes.map(
    ([moment, state], index) => [`k${idOf(index)}`, { time: dateText(moment), ...state }] as const,
  );
  return {
    states: states.length > 0 ? Object.fromEntries(states) : undefined,
    start: fixes[0]?.geometry,
    hasTimes,
    // What only ends must still be there at the start.
    earliest: from > -Infinity ? from : to - DAY,
  };
}

/** The steps, courses and time settings that we embedded in a document. */
export function embeddedTimeOf(
  root: Element,
  layers: readonly Layer[],
): Partial<OverlaySettings> | undefined {
  const data = parseEmbeddedData(textAt(root, 'Document', 'ExtendedData', 'time'));
  if (!isRecord(data?.settings)) return undefined;
  const { steps, courses, startTime, hHour, timeZone } = data.settings;
  const unused = [...layers];
  const ids = new Map(
    (isList(data.layers) ? data.layers : []).filter(isList).flatMap(([id, name]) => {
      const index = unused.findIndex((layer) => layer.name === name);
      return index < 0 ? [] : [[id, unused.splice(index, 1)[0]!.id] as const];
    }),
  );
  const withNewIds = (step: unknown): unknown => {
    if (!isRecord(step) || !isRecord(step.layers)) return step;
    const named = Object.entries(step.layers).flatMap(([id, shown]) =>
      ids.has(id) ? [[ids.get(id)!, shown] as const] : [],
    );
    return { ...step, layers: Object.fromEntries(named) };
  };
  const renamed =
    isRecord(steps) && Object.entries(steps).map(([id, step]) => [id, withNewIds(step)] as const);
  return {
    steps: renamed ? Object.fromEntries(renamed) : steps,
    courses,
    startTime,
    hHour,
    timeZone,
  } as Partial<OverlaySettings>;
}
