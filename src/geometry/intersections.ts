import {
  closeIntervals,
  type ContactTolerances,
  contactTolerancesFor,
  joinIntervals,
} from './curve-proximity.js';
import { type Curve, curveOf, distanceToCurve, nearestParameter } from './curve.js';
import { crossingOf, linesCross, nearestFraction } from './lines.js';
import { minBy, mapPairs } from './lists.js';
import { withXY } from './points.js';
import type { Position } from './position.js';
import { findMinimum } from './roots.js';
import { type MeasuredSegment, measureSegment } from './measured-segment.js';
import type { Interval, Segment } from './shape.js';
import { planarDistance } from './vector.js';

/** What two segments share, in order along the first, whose Z and M it has. */
export interface Intersections {
  /** Where they cross or touch, with the distance along each. */
  readonly points: readonly {
    readonly position: Position;
    readonly along: readonly [first: number, second: number];
  }[];
  /** Where they run together. */
  readonly overlaps: readonly Segment[];
}

/** Two different cubics meet at most nine times, so ten shared points prove that they are the same curve. */
const OVERLAP_PROBES = Array.from({ length: 10 }, (_, index) => (index + 1) / 11);

/** The parameters on `a` at which an overlap could start or stop: its ends, and where `b` ends or turns back. */
function overlapLimits(a: Curve, b: Curve, tolerance: number): number[] {
  const onA = [0, 1, ...b.extremes()].flatMap((t) => {
    const place = b.at(t);
    return a.perpendicularFeet(place).filter((foot) => planarDistance(a.at(foot), place) <= tolerance);
  });
  return [0, 1, ...onA];
}

function sharedIntervals(a: MeasuredSegment, b: Curve, knownLimits: number[], tolerance: number): Interval[] {
  const candidates = mapPairs(
    knownLimits.toSorted((one, other) => one - other),
    (start, end): Interval => [start, end],
  );
  const shared = candidates.filter(([start, end]) =>
    OVERLAP_PROBES.every(
      (share) => distanceToCurve(b, a.curve.at(start + (end - start) * share)) <= tolerance,
    ),
  );
  return joinIntervals(shared).filter(
    ([start, end]) => a.distanceAt(end) - a.distanceAt(start) > 10 * tolerance,
  );
}

/** One parameter for each point within `range` where `a` meets `b`. */
function contacts(
  a: Curve,
  range: Interval,
  b: Curve,
  knownLimits: number[],
  tolerances: ContactTolerances,
): number[] {
  const { tolerance } = tolerances;
  const distanceAt = (t: number) => distanceToCurve(b, a.at(t));
  return closeIntervals(a, range, b, tolerances).flatMap(([start, end]) => {
    // A known limit is exact, whereas a search finds a tangent contact to only half the digits.
    const knownLimit = minBy(
      knownLimits.filter((t) => t >= start && t <= end),
      distanceAt,
    );
    const t =
      knownLimit !== undefined && distanceAt(knownLimit) <= tolerance / 1e3
        ? knownLimit
        : findMinimum(distanceAt, start, end);
    return distanceAt(t) <= tolerance ? [t] : [];
  });
}

/** Where two segments meet. Places closer than a billionth of the shorter one's length count as meeting. */
export function intersections(first: Segment, second: Segment): Intersections {
  const [a, b] = [measureSegment(first), measureSegment(second)];
  const pointAt = (t: number, place: Position = a.curve.at(t)) => ({
    position: withXY(a.positionAt(t), place),
    along: [a.distanceAt(t), b.distanceAt(nearestParameter(b.curve, place))] as const,
  });

  const tolerances = contactTolerancesFor(first, second);
  const { tolerance } = tolerances;
  const knownLimits = overlapLimits(a.curve, b.curve, tolerance);
  const shared = sharedIntervals(a, b.curve, knownLimits, tolerance);
  if (first.type === 'Line' && second.type === 'Line' && shared.length === 0 && linesCross(first, second)) {
    const place = crossingOf(first, second);
    return { points: [pointAt(nearestFraction(first.from, first.to, place), place)], overlaps: [] };
  }

  const overlaps = shared.map(([start, end]) => a.between(start, end));
  const limits = [0, ...shared.flat(), 1];
  const remainder = mapPairs(limits, (start, end): Interval => [start, end]).filter(
    (_, index) => index % 2 === 0,
  );
  const found = remainder
    .flatMap((range) => contacts(a.curve, range, b.curve, knownLimits, tolerances))
    .map((t) => pointAt(t));
  // Removes duplicates: a closed or looped segment passes one point twice, and an overlap's own ends are found
  // again.
  const points = found.filter(
    ({ position }, index) =>
      found
        .slice(0, index)
        .every((earlier) => planarDistance(earlier.position, position) > tolerances.mergeDistance) &&
      overlaps.every((overlap) => distanceToCurve(curveOf(overlap), position) > tolerances.mergeDistance),
  );
  return { points, overlaps };
}
