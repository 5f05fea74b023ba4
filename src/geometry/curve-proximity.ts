// Finds where two curves come close, by halving both until they are almost straight.
import type { Curve } from './curve.js';
import { distanceBetweenLines, line } from './lines.js';
import { measureSegment } from './measured-segment.js';
import type { Interval, Line, Segment } from './shape.js';
import { planarDistance, roundingErrorNear } from './vector.js';

/** An interval of a curve, which is known to lie within `deviation` of its chord. */
interface Span {
  readonly curve: Curve;
  readonly start: number;
  readonly end: number;
  readonly chord: Line;
  readonly deviation: number;
}

function spanOf(curve: Curve, start: number, end: number): Span {
  const chord = line(curve.at(start), curve.at(end));
  return { curve, start, end, chord, deviation: (curve.maxAcceleration * (end - start) ** 2) / 8 };
}

function halvesOf({ curve, start, end }: Span): Span[] {
  const middle = (start + end) / 2;
  return [spanOf(curve, start, middle), spanOf(curve, middle, end)];
}

/** The pairs to look at next, after halving whichever span is the less straight. */
function splitLessStraight(a: Span, b: Span): [Span, Span][] {
  return a.deviation >= b.deviation
    ? halvesOf(a).map((half) => [half, b])
    : halvesOf(b).map((half) => [a, half]);
}

/** The tolerances with which two segments are compared. */
export interface ContactTolerances {
  /** Curves this close are in contact. It is a billionth of the shorter segment's length, plus rounding error. */
  readonly tolerance: number;
  /**
   * Contacts this close together are merged, because tangent curves stay within the tolerance for about this
   * distance.
   */
  readonly mergeDistance: number;
}

export function contactTolerancesFor(a: Segment, b: Segment): ContactTolerances {
  const lengths = [a, b].map((segment) => measureSegment(segment).length);
  const centers = [a, b].flatMap((segment) => ('center' in segment ? [segment.center] : []));
  const rounding = roundingErrorNear(a.from, a.to, b.from, b.to, ...centers, [Math.max(...lengths), 0]);
  const shorter = Math.min(...lengths);
  return { tolerance: 1e-9 * shorter + rounding, mergeDistance: 1e-5 * shorter + 10 * rounding };
}

/** The least distance between two curves, to within `tolerance`; or `limit`, if that is less. */
export function distanceBetweenCurves(a: Curve, b: Curve, tolerance: number, limit: number): number {
  let least = limit;
  const search = (pairs: [Span, Span][]): void => {
    const measured = pairs.map(([first, second]) => ({
      first,
      second,
      apart: distanceBetweenLines(first.chord, second.chord),
    }));
    for (const { first, second, apart } of measured.sort((one, other) => one.apart - other.apart)) {
      const deviation = first.deviation + second.deviation;
      least = Math.min(least, apart + deviation);
      if (least > tolerance && apart - deviation < least - tolerance)
        search(splitLessStraight(first, second));
    }
  };
  search([[spanOf(a, 0, 1), spanOf(b, 0, 1)]]);
  return least > tolerance ? least : 0;
}

/** The intervals of `a`, within `range` and in order, on which it may come within `tolerance` of `b`. */
export function closeIntervals(
  a: Curve,
  range: Interval,
  b: Curve,
  { tolerance, mergeDistance }: ContactTolerances,
): Interval[] {
  const found: Interval[] = [];
  const search = (first: Span, second: Span): void => {
    const deviation = first.deviation + second.deviation;
    if (distanceBetweenLines(first.chord, second.chord) > deviation + tolerance) return;
    // Even a straight span must be short, or two contacts along it would be taken for one.
    if (deviation > tolerance) splitLessStraight(first, second).forEach((pair) => search(...pair));
    else if (planarDistance(first.chord.from, first.chord.to) > mergeDistance)
      halvesOf(first).forEach((half) => search(half, second));
    else found.push([first.start, first.end]);
  };
  search(spanOf(a, ...range), spanOf(b, 0, 1));
  return joinIntervals(found);
}

/** Sorts the intervals, and merges those that touch or overlap. */
export function joinIntervals(intervals: readonly Interval[]): Interval[] {
  const joined: [number, number][] = [];
  for (const [start, end] of intervals.toSorted((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else joined.push([start, end]);
  }
  return joined;
}
