import { geodesicBetween, positionAlong } from '../../crs/geodesy.js';
import type { Position } from '../../geometry/position.js';
import { positionFault } from '../../model/geometry.js';
import { isList, isRecord, setMember } from '../../model/json.js';

export type Members = Readonly<Record<string, unknown>>;

export const recordOf = (value: unknown): Members => (isRecord(value) ? value : {});
export const recordsOf = (value: unknown): Members[] => (isList(value) ? value.filter(isRecord) : []);

/** Milliseconds from 1970, or NaN. */
export const timeOf = (value: unknown): number =>
  typeof value === 'string' || typeof value === 'number' ? new Date(value).getTime() : NaN;

export function statesOf({ state }: Members): { time: number; entry: Members }[] {
  const timed = recordsOf(state).map((entry) => ({ time: timeOf(entry.t), entry }));
  return timed.filter(({ time }) => !Number.isNaN(time)).sort((a, b) => a.time - b.time);
}

function alongPath(path: readonly Position[], fraction: number): Position {
  const legs = path.slice(1).map((to, index) => geodesicBetween(path[index]!, to).metres);
  let left = fraction * legs.reduce((sum, metres) => sum + metres, 0);
  for (const [index, metres] of legs.entries()) {
    if (left < metres)
      return left === 0 ? path[index]! : positionAlong(path[index]!, path[index + 1]!, left / metres);
    left -= metres;
  }
  return path.at(-1)!;
}

export function applyEntry(now: Record<string, unknown>, entry: Members): void {
  for (const key of ['location', 'sidc', 'symbolRotation', 'reinforcedStatus', 'geometry'])
    if (entry[key] !== undefined) now[key] = entry[key];
  for (const key of ['symbolOptions', 'textAmplifiers'])
    now[key] = { ...recordOf(now[key]), ...recordOf(entry[key]) };
  // The states of drawn items keep what changes in a member of its own.
  for (const [key, value] of Object.entries(recordOf(entry.patch))) setMember(now, key, value);
}

/** A unit or feature at a moment: its states until then are applied, and its position is interpolated to the next. */
export function stateAt(item: Members, moment: number): Members {
  const now: Record<string, unknown> = { ...item };
  let since = NaN;
  for (const { time, entry } of statesOf(item)) {
    if (time > moment) {
      const path = [now.location, ...(isList(entry.via) ? entry.via : []), entry.location];
      const start = timeOf(entry.viaStartTime) || since;
      const isMoving = entry.interpolate !== false && moment > start && !path.some(positionFault);
      if (isMoving) now.location = alongPath(path as Position[], (moment - start) / (time - start));
      break;
    }
    applyEntry(now, entry);
    since = time;
  }
  return now;
}

/** The start, and each moment at which some unit changes, with the number of units then on the map. */
export function momentsOf(units: readonly Members[], start: unknown): { moment: string; placed: number }[] {
  const changes = new Map<number, { moment: string; gain: number }>();
  const note = (time: number, written: unknown, gain: number): void => {
    const change = changes.get(time) ?? {
      moment: typeof written === 'string' ? written : new Date(time).toISOString(),
      gain: 0,
    };
    changes.set(time, { ...change, gain: change.gain + gain });
  };
  if (!Number.isNaN(timeOf(start))) note(timeOf(start), start, 0);
  let placed = 0;
  for (const unit of units) {
    let isPlaced = isList(unit.location);
    placed += +isPlaced;
    for (const { time, entry } of statesOf(unit)) {
      const wasPlaced = isPlaced;
      if (entry.location !== undefined) isPlaced = isList(entry.location);
      note(time, entry.t, +isPlaced - +wasPlaced);
    }
  }
  return [...changes]
    .sort(([a], [b]) => a - b)
    .map(([, { moment, gain }]) => ({ moment, placed: (placed += gain) }));
}
