import { pointBetween } from '../geometry/lines.js';
import { clamp } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';
import { cross, planarDistance, minus, norm, times, unit, type Vector } from '../geometry/vector.js';
import { parameterOn, type Chord } from './chord.js';
import { exactCrossing } from './exact-crossing.js';
import type { NearEdge } from './near-edge.js';
import type { NearestCandidate } from './nearest.js';
import type { Probe } from './space.js';

/** Edges whose angle has a smaller sine than this count as parallel. */
const MIN_SINE = 1e-6;
/** Edges that leave a vertex within this angle of each other count as one direction. */
const SAME_DIRECTION_RADIANS = 1e-3;
const MAX_NEWTON_STEPS = 12;
/** The cost of each operation against the budget, in comparisons of boxes. */
const COSTS = { pair: 8, refinement: 2000 };

const clamped = (t: number): number => clamp(t, 0, 1);

/** How far along each of two lines they cross, as multiples of their directions. Undefined if they are parallel. */
function lineIntersection(
  start: Vector,
  direction: Vector,
  otherStart: Vector,
  otherDirection: Vector,
): Vector | undefined {
  const turn = cross(direction, otherDirection);
  if (!(Math.abs(turn) > MIN_SINE * norm(direction) * norm(otherDirection))) return undefined;
  const between = minus(otherStart, start);
  return [cross(between, otherDirection) / turn, cross(between, direction) / turn];
}

/** The derivative of an edge's local coordinates with respect to `t`. `point` is the edge's point at `t`. */
function derivativeOf({ edge, first, last, start, end }: Chord<unknown>, t: number, point: Vector): Vector {
  if (!edge.curved) return times(minus(end, start), 1 / (last - first));
  const step = (last - first) * 1e-4;
  return times(minus(edge.localAt(t + step), point), 1 / step);
}

/** Refines the crossing of two chords to that of their edges by Newton's method. Undefined if those do not cross. */
function refineCrossing(
  a: Chord<unknown>,
  s: number,
  b: Chord<unknown>,
  t: number,
  epsilon: number,
): Vector | undefined {
  for (let step = 0; step < MAX_NEWTON_STEPS; step += 1) {
    const [onA, onB] = [a.edge.localAt(s), b.edge.localAt(t)];
    const change = lineIntersection(onA, derivativeOf(a, s, onA), onB, derivativeOf(b, t, onB));
    if (!change) return undefined;
    [s, t] = [s + change[0], t + change[1]];
    if (planarDistance(onA, onB) <= epsilon) return [s, t];
  }
  return undefined;
}

/** Whether two chords are consecutive in one part, so that they can meet only at their shared end. */
function areNeighbours(a: Chord<unknown>, b: Chord<unknown>): boolean {
  if (a.edge.part !== b.edge.part) return false;
  return a.edge.index + a.last === b.edge.index + b.first || b.edge.index + b.last === a.edge.index + a.first;
}

/**
 * Finds intersections, which are points where edges leave in three or more directions. So crossings and junctions
 * count, with or without a vertex, while a plain corner and a border that two areas share do not.
 */
export class CrossingSearch<Owner> {
  constructor(
    private readonly probe: Probe,
    private readonly chords: readonly Chord<Owner>[],
    private readonly nearest: NearestCandidate<Owner>,
    /** The work that is left. All searches for one pointer position share it. */
    private readonly budget: { pairs: number },
  ) {}

  /** Sweeps across the chords, comparing those whose boxes overlap. */
  run(): void {
    const { chords, budget } = this;
    const boxes = chords.map((chord) => {
      const { start, end } = chord;
      const margin = chord.deviation + this.probe.epsilon;
      return {
        chord,
        minX: Math.min(start[0], end[0]) - margin,
        minY: Math.min(start[1], end[1]) - margin,
        maxX: Math.max(start[0], end[0]) + margin,
        maxY: Math.max(start[1], end[1]) + margin,
      };
    });
    boxes.sort((a, b) => a.minX - b.minX);
    for (let index = 0; index < boxes.length; index += 1) {
      const one = boxes[index]!;
      for (let next = index + 1; next < boxes.length && boxes[next]!.minX <= one.maxX; next += 1) {
        if ((budget.pairs -= 1) < 0) return;
        const other = boxes[next]!;
        if (other.minY > one.maxY || other.maxY < one.minY || areNeighbours(one.chord, other.chord)) continue;
        this.#compare(one.chord, other.chord);
      }
    }
  }

  #compare(a: Chord<Owner>, b: Chord<Owner>): void {
    const { nearest, budget } = this;
    const { epsilon } = this.probe;
    budget.pairs -= COSTS.pair;
    const [directionA, directionB] = [minus(a.end, a.start), minus(b.end, b.start)];
    const fractions = lineIntersection(a.start, directionA, b.start, directionB);
    if (!fractions) return;
    const [alongA, alongB] = [clamped(fractions[0]), clamped(fractions[1])];
    const point = pointBetween(a.start, a.end, alongA);
    const deviation = a.deviation + b.deviation;
    // The shallower the angle, the further a small deviation moves the crossing.
    const uncertainty =
      epsilon + (deviation * norm(directionA) * norm(directionB)) / Math.abs(cross(directionA, directionB));
    if (planarDistance(point, pointBetween(b.start, b.end, alongB)) > uncertainty) return;
    if (norm(point) > nearest.distance + uncertainty) return;
    if (!nearest.accepts(a.edge.part.owner) && !nearest.accepts(b.edge.part.owner)) return;
    const [s, t] = [parameterOn(a, alongA), parameterOn(b, alongB)];
    const isCorner = this.#endAt(a.edge, point) !== undefined && this.#endAt(b.edge, point) !== undefined;
    if (deviation === 0 || isCorner) return this.#offer(point, a.edge, s, b.edge, t);
    budget.pairs -= COSTS.refinement;
    const exact = refineCrossing(a, s, b, t, epsilon);
    if (!exact || (a.edge === b.edge && Math.abs(exact[0] - exact[1]) < MIN_SINE)) return;
    const [exactS, exactT] = [clamped(exact[0]), clamped(exact[1])];
    const onA = a.edge.localAt(exactS);
    const isOnBoth =
      (exactS === exact[0] && exactT === exact[1]) || planarDistance(onA, b.edge.localAt(exactT)) <= epsilon;
    if (isOnBoth) this.#offer(onA, a.edge, exactS, b.edge, exactT);
  }

  #offer(point: Vector, a: NearEdge<Owner>, s: number, b: NearEdge<Owner>, t: number): void {
    const { nearest } = this;
    const [endA, endB] = [this.#endAt(a, point), this.#endAt(b, point)];
    if (endA !== undefined && endB !== undefined && !this.#isJunction(point)) return;
    if (!nearest.isInZRange(a, s) || !nearest.isInZRange(b, t)) return;
    const exactly = (): Position => {
      if (endA !== undefined) return a.positionAt(endA);
      if (endB !== undefined) return b.positionAt(endB);
      return exactCrossing([a, s], [b, t], this.probe.space.isPlanar);
    };
    nearest.offer(norm(point), a, endA ?? s, exactly);
    nearest.offer(norm(point), b, endB ?? t, exactly);
  }

  #endAt({ start, end }: NearEdge<Owner>, point: Vector): 0 | 1 | undefined {
    if (planarDistance(start, point) <= this.probe.epsilon) return 0;
    return planarDistance(end, point) <= this.probe.epsilon ? 1 : undefined;
  }

  #isJunction(point: Vector): boolean {
    const { epsilon } = this.probe;
    const directions: Vector[] = [];
    const addDirection = (near: Vector, far: Vector): void => {
      if (planarDistance(near, point) > epsilon || planarDistance(far, point) <= epsilon) return;
      const direction = unit(minus(far, near));
      if (directions.every((other) => planarDistance(other, direction) > SAME_DIRECTION_RADIANS))
        directions.push(direction);
    };
    this.budget.pairs -= this.chords.length;
    return this.chords.some(({ start, end }) => {
      addDirection(start, end);
      addDirection(end, start);
      return directions.length > 2;
    });
  }
}
