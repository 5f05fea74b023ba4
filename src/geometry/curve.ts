import { arcCurve } from './arcs.js';
import { bezierCurve } from './bezier.js';
import { checkPosition, unknownChoice } from './checks.js';
import { lineCurve } from './lines.js';
import { minBy } from './lists.js';
import type { Position } from './position.js';
import { isSegment, type Segment, SEGMENT_TYPES } from './shape.js';
import { planarDistance, type Vector } from './vector.js';

/**
 * A segment as a function of a parameter `t` from 0 to 1. The algorithms use only this, whatever the segment's type.
 */
export interface Curve {
  at(t: number): Vector;
  velocity(t: number): Vector;
  acceleration(t: number): Vector;
  /**
   * An upper bound of the acceleration. An interval `h` of `t` deviates from its chord by at most this times h² / 8.
   */
  readonly maxAcceleration: number;
  /** Whether `t` is also the fraction of the length. */
  readonly hasConstantSpeed: boolean;
  /** Each `t` where x or y has a local minimum or maximum. */
  extremes(): number[];
  /** Each `t` where the line to `position` is perpendicular to the curve. */
  perpendicularFeet(position: Position): number[];
  /** The segment from `t` = `start` to `end`. The caller supplies the positions of its ends. */
  piece(start: number, end: number, from: Position, to: Position): Segment;
}

/** Throws if the segment is invalid, so it also serves as validation. */
export function curveOf(segment: Segment): Curve {
  if (!isSegment(segment)) {
    throw unknownChoice('segment type', (segment as { type?: unknown } | null)?.type, SEGMENT_TYPES);
  }
  checkPosition(segment.from);
  checkPosition(segment.to);
  if (segment.type === 'Line') return lineCurve(segment);
  return segment.type === 'CubicBezier' ? bezierCurve(segment) : arcCurve(segment);
}

export function nearestParameter(curve: Curve, position: Position): number {
  return minBy([0, 1, ...curve.perpendicularFeet(position)], (t) => planarDistance(curve.at(t), position))!;
}

export function distanceToCurve(curve: Curve, position: Position): number {
  return planarDistance(curve.at(nearestParameter(curve, position)), position);
}
