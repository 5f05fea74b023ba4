import { curveOf, type Curve } from '../geometry/curve.js';
import { distanceToLine } from '../geometry/lines.js';
import { ordinateOf } from '../geometry/points.js';
import type { Position } from '../geometry/position.js';
import { bisect } from '../geometry/roots.js';
import { measureSegment, type MeasuredSegment } from '../geometry/measured-segment.js';
import type { Interval } from '../geometry/shape.js';
import { cross, planarDistance, minus, type Vector } from '../geometry/vector.js';
import type { Probe } from './space.js';
import type { ExactEdge, SnapPart } from './snap-part.js';

/** A chord may replace an edge if it deviates by no more than this fraction of the tolerance. */
export const MAX_CHORD_DEVIATION = 1 / 256;
/** Even a curve that is tiny beside the tolerance needs this many chords for its crossings to be found. */
const MIN_CHORDS = 16;
const MIN_SPAN = 2 ** -40;

/** Cached, because measuring a Bezier curve takes longer than a whole search. */
const measuredEdges = new WeakMap<ExactEdge, MeasuredSegment>();

/** The intervals of a curve that may come within `reach` of a position, each short and almost straight. */
function intervalsNear(curve: Curve, place: Position, reach: number): Interval[] {
  const intervals: Interval[] = [];
  const visit = (first: number, start: Vector, last: number, end: Vector): void => {
    const span = last - first;
    const deviation = (curve.maxAcceleration * span ** 2) / 8;
    if (distanceToLine(start, end, place) > reach + deviation) return;
    const isFlat = deviation === 0 || (deviation <= reach * MAX_CHORD_DEVIATION && span <= 1 / MIN_CHORDS);
    if (span < MIN_SPAN || (isFlat && planarDistance(start, end) <= 4 * reach)) {
      intervals.push([first, last]);
      return;
    }
    const middle = first + span / 2;
    const halfway = curve.at(middle);
    visit(first, start, middle, halfway);
    visit(middle, halfway, last, end);
  };
  visit(0, curve.at(0), 1, curve.at(1));
  return intervals;
}

/**
 * An edge close to the pointer, as a function of `t` from 0 to 1. Its exact geometry is computed on first use, which
 * most edges never reach. A single point is an edge of zero length.
 */
export class NearEdge<Owner> {
  readonly from: Position;
  readonly to: Position;
  #cachedEdge: ExactEdge | undefined;
  #cachedCurve: Curve | undefined;

  constructor(
    private readonly probe: Probe,
    readonly part: SnapPart<Owner>,
    readonly index: number,
    /** The two ends, in the probe's local coordinates. */
    readonly start: Vector,
    readonly end: Vector,
    readonly curved?: ExactEdge,
  ) {
    this.from = part.positions[index]!;
    this.to = part.role === 'points' ? this.from : part.positions[index + 1]!;
  }

  get #plane(): ExactEdge['plane'] {
    return this.#exactEdge.plane;
  }

  get #exactEdge(): ExactEdge {
    return (this.#cachedEdge ??= this.curved ?? this.probe.space.straightEdge(this.from, this.to));
  }

  get #curve(): Curve {
    return (this.#cachedCurve ??= curveOf(this.#exactEdge.segment));
  }

  get #measured(): MeasuredSegment {
    if (!measuredEdges.has(this.#exactEdge))
      measuredEdges.set(this.#exactEdge, measureSegment(this.#exactEdge.segment));
    return measuredEdges.get(this.#exactEdge)!;
  }

  /** The `t` halfway along its length. */
  get middle(): number {
    return this.curved ? this.#measured.parameterAt(this.#measured.length / 2) : 0.5;
  }

  /** The exact position at `t`. At 0 and 1 it is the edge's own vertex, without rounding. */
  positionAt(t: number): Position {
    if (t === 0 || t === 1) return t === 0 ? this.from : this.to;
    return this.#plane.toGround(this.#curve.at(t));
  }

  /** The position at `t`, in the probe's local coordinates. */
  localAt(t: number): Vector {
    if (t === 0 || t === 1) return t === 0 ? this.start : this.end;
    return this.probe.toLocal(this.positionAt(t));
  }

  /** The position at `t`, in the plane in which an edge is exact. */
  inPlaneOf(edge: NearEdge<Owner>, t: number): Position {
    return edge === this ? this.#curve.at(t) : edge.#plane.toPlane(this.positionAt(t));
  }

  /** Z is interpolated by the distance along the edge. NaN if an end has none. */
  zAt(t: number): number {
    const [first, last] = [ordinateOf(this.from, 'z'), ordinateOf(this.to, 'z')];
    if (t === 0 || t === 1 || first === last) return t === 0 ? first : last;
    const isUneven = this.curved && !Number.isNaN(last - first);
    return first + (last - first) * (isUneven ? this.#measured.distanceAt(t) / this.#measured.length : t);
  }

  intervalsNearPointer(): Interval[] {
    const pointer = this.#plane.toPlane(this.probe.position);
    return intervalsNear(this.#curve, pointer, this.probe.toleranceAt(pointer));
  }

  /** Each `t` where the line to the pointer is perpendicular to the edge. */
  perpendicularFeet(): number[] {
    return this.#curve.perpendicularFeet(this.#plane.toPlane(this.probe.position));
  }

  /** The `t` between `first` and `last` at which a straight edge from `anchor` would be tangent to this one. */
  tangentFrom(anchor: Position, first: number, last: number): number | undefined {
    const curve = this.#curve;
    const side = (t: number): number => {
      const onward = this.#plane.toPlane(this.probe.space.towards(this.positionAt(t), anchor));
      return cross(curve.velocity(t), minus(onward, curve.at(t)));
    };
    const [before, after] = [side(first), side(last)];
    if (before === after) return undefined;
    if (before === 0 || after === 0) return before === 0 ? first : last;
    return before * after < 0 ? bisect(side, first, last) : undefined;
  }
}
