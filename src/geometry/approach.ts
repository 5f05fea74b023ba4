import type { Curve } from './curve.js';
import { gapBetweenLines, line } from './lines.js';
import { rulerOf } from './ruler.js';
import type { Interval, Line, Segment } from './shape.js';
import { gap, roundingNear } from './vector.js';

/** A stretch of a curve, known to lie within `slack` of its chord. */
interface Span {
  readonly curve: Curve;
  readonly start: number;
  readonly end: number;
  readonly chord: Line;
  readonly slack: number;
}

function spanOf(curve: Curve, start: number, end: number): Span {
  const chord = line(curve.at(start), curve.at(end));
  return { curve, start, end, chord, slack: (curve.bend * (end - start) ** 2) / 8 };
}

function halvesOf({ curve, start, end }: Span): Span[] {
  const middle = (start + end) / 2;
  return [spanOf(curve, start, middle), spanOf(curve, middle, end)];
}

/** The pairs to look at next, after halving whichever span is the less straight. */
function refined(a: Span, b: Span): [Span, Span][] {
  return a.slack >= b.slack ? halvesOf(a).map((half) => [half, b]) : halvesOf(b).map((half) => [a, half]);
}

/** How closely two segments are compared. */
export interface Fineness {
  /** A gap no wider than this is contact: a billionth of the shorter segment, or rounding if that is more. */
  readonly tolerance: number;
  /** Contacts no further apart than this are one. Curves that touch stay within the tolerance for about this far. */
  readonly grain: number;
}

export function finenessFor(a: Segment, b: Segment): Fineness {
  const lengths = [a, b].map((segment) => rulerOf(segment).length);
  const centers = [a, b].flatMap((segment) => ('center' in segment ? [segment.center] : []));
  const rounding = roundingNear(a.from, a.to, b.from, b.to, ...centers, [Math.max(...lengths), 0]);
  const shorter = Math.min(...lengths);
  return { tolerance: 1e-9 * shorter + rounding, grain: 1e-5 * shorter + 10 * rounding };
}

/** The least distance between two curves, to within `tolerance`; or `limit`, if that is less. */
export function gapBetweenCurves(a: Curve, b: Curve, tolerance: number, limit: number): number {
  let least = limit;
  const search = (pairs: [Span, Span][]): void => {
    const measured = pairs.map(([first, second]) => ({
      first,
      second,
      apart: gapBetweenLines(first.chord, second.chord),
    }));
    for (const { first, second, apart } of measured.sort((one, other) => one.apart - other.apart)) {
      const slack = first.slack + second.slack;
      least = Math.min(least, apart + slack);
      if (least > tolerance && apart - slack < least - tolerance) search(refined(first, second));
    }
  };
  search([[spanOf(a, 0, 1), spanOf(b, 0, 1)]]);
  return least > tolerance ? least : 0;
}

/** The stretches of `a`, within `range` and in order, along which it may come within `tolerance` of `b`. */
export function closeStretches(
  a: Curve,
  range: Interval,
  b: Curve,
  { tolerance, grain }: Fineness,
): Interval[] {
  const found: Interval[] = [];
  const search = (first: Span, second: Span): void => {
    const slack = first.slack + second.slack;
    if (gapBetweenLines(first.chord, second.chord) > slack + tolerance) return;
    // Even a straight span must be short, or two contacts along it would be taken for one.
    if (slack > tolerance) refined(first, second).forEach((pair) => search(...pair));
    else if (gap(first.chord.from, first.chord.to) > grain)
      halvesOf(first).forEach((half) => search(half, second));
    else found.push([first.start, first.end]);
  };
  search(spanOf(a, ...range), spanOf(b, 0, 1));
  return joinIntervals(found);
}

/** In order, with those that touch or overlap made one. */
export function joinIntervals(intervals: readonly Interval[]): Interval[] {
  const joined: [number, number][] = [];
  for (const [start, end] of intervals.toSorted((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else joined.push([start, end]);
  }
  return joined;
}
