import { wrapLongitude } from '../../crs/geodesy.js';
import { RADIANS } from '../../geometry/numbers.js';
import type { Position } from '../../geometry/position.js';
import { orderBetween } from '../../model/draw-order.js';
import { positionsOf } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { isList } from '../../model/json.js';
import type { Step } from '../../model/time/steps.js';
import { dateText } from '../../model/time/times.js';
import { Track } from '../../model/time/track.js';
import { normalizeGeometry } from '../reading/normalize-geometry.js';
import { EVENT_TEXTS, foreignOf, notesOf } from './kept.js';
import { textOf } from './read-unit.js';
import type { BadTimes } from './scenario-times.js';
import { recordOf, recordsOf, timeOf, type Members } from './timeline.js';

/** In degrees of latitude, about 5 km. A single place is shown with this much on every side. */
const LEAST_MARGIN = 0.05;

/** The narrowest box, which may cross the antimeridian, with room for the symbols at its edges. */
function boxAround(positions: readonly Position[]): Step['view'] {
  const sorted = (axis: number): number[] => positions.map((one) => one[axis]!).sort((a, b) => a - b);
  const [longitudes, latitudes] = [sorted(0), sorted(1)];
  const gaps = longitudes.map((west, index) => west - (longitudes[index - 1] ?? longitudes.at(-1)! - 360));
  const widest = gaps.reduce((best, gap, index) => (gap > gaps[best]! ? index : best), 0);
  const [west, width] = [longitudes[widest]!, 360 - gaps[widest]!];
  const [south, north] = [latitudes[0]!, latitudes.at(-1)!];
  const squeeze = Math.max(0.05, Math.cos(((south + north) / 2) * RADIANS));
  const margin = Math.max(LEAST_MARGIN, 0.15 * Math.max(north - south, width * squeeze));
  const beside = Math.min(margin / squeeze, (359 - width) / 2);
  const [left, right] = [wrapLongitude(west - beside), wrapLongitude(west + width + beside)];
  return [left, Math.max(-90, south - margin), right, Math.min(90, north + margin)];
}

function viewOf(where: Members, moment: number, units: ReadonlyMap<unknown, Graphic>): Step['view'] {
  const positions = isList(where.units)
    ? where.units.flatMap((id) => {
        const unit = units.get(id);
        return unit ? positionsOf(new Track(unit, 0, undefined).at(moment)?.geometry ?? null) : [];
      })
    : positionsOf(normalizeGeometry(where.geometry).geometry);
  if (positions.length === 0) return undefined;
  // Four corners are the view itself, which is also how a step's view is written.
  const [first, , third] = positions;
  const isCorner = ([x, y]: Position): boolean =>
    (x === first![0] || x === third![0]) && (y === first![1] || y === third![1]);
  if (where.units || positions.length !== 5 || !positions.every(isCorner)) return boxAround(positions);
  const [[west, east], [south, north]] = [0, 1].map((axis) =>
    [first![axis]!, third![axis]!].sort((a, b) => a - b),
  ) as [[number, number], [number, number]];
  const given = (recordOf(where.geometry).coordinates as Position[][] | undefined)?.[0];
  const isAcross = isList(given) && given.some((corner) => isList(corner) && Math.abs(corner[0]) > 180);
  return isAcross ? [east, south, west, north] : [west, south, east, north];
}

/** An event whose time is bad keeps it as written, for the check of all files to report. */
export function stepsOfEvents(
  { events }: Members,
  units: ReadonlyMap<unknown, Graphic>,
  badTimes: BadTimes,
): Record<string, Step> | undefined {
  const steps = new Map<string, Step>();
  let order: string | undefined;
  recordsOf(events).forEach((event, index) => {
    const moment = timeOf(event.startTime);
    const view = viewOf(recordOf(event.where), moment, units);
    const { notes, parts } = notesOf(event, EVENT_TEXTS);
    let id = textOf(event.id) ?? `event-${index + 1}`;
    while (steps.has(id)) id += `~${index}`;
    steps.set(id, {
      name: textOf(event.title) ?? '',
      time: Number.isNaN(moment) ? (badTimes.get(event)?.[0] ?? '') : dateText(moment),
      order: (order = orderBetween(order, undefined)),
      notes,
      view,
      foreign: foreignOf({ ...event, parts, view }, ['id', 'title', 'startTime', ...EVENT_TEXTS]),
    });
  });
  return steps.size > 0 ? Object.fromEntries(steps) : undefined;
}
