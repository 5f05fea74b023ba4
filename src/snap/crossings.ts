import { crossingOf, line, linesCross, placeBetween } from '../geometry/lines.js';
import { clamp } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';
import { cross, gap, minus, norm, times, unit, type Vector } from '../geometry/vector.js';
import { parameterOn, type Chord } from './chord.js';
import type { NearEdge } from './near-edge.js';
import type { Nearest } from './nearest.js';
import type { Probe } from './space.js';

/** Edges that meet at a smaller angle than this run together. */
const LEAST_SINE = 1e-6;
/** Edges that leave a vertex within this many radians of each other leave it the same way. */
const SAME_WAY = 1e-3;
const MOST_STEPS = 12;
/** What each step takes, as a number of comparisons of boxes. */
const COSTS = { pair: 8, refinement: 2000 };

const clamped = (t: number): number => clamp(t, 0, 1);

/** How far along each of two lines they cross, as multiples of their directions. Nothing if they run together. */
function meetingOf(start: Vector, way: Vector, otherStart: Vector, otherWay: Vector): Vector | undefined {
  const turn = cross(way, otherWay);
  if (!(Math.abs(turn) > LEAST_SINE * norm(way) * norm(otherWay))) return undefined;
  const between = minus(otherStart, start);
  return [cross(between, otherWay) / turn, cross(between, way) / turn];
}

/** How the place on the chart changes with `t`, where it is `place`. */
function velocityOf({ edge, first, last, start, end }: Chord<unknown>, t: number, place: Vector): Vector {
  if (!edge.curved) return times(minus(end, start), 1 / (last - first));
  const step = (last - first) * 1e-4;
  return times(minus(edge.chartAt(t + step), place), 1 / step);
}

/** Newton's method takes the crossing of two chords to that of their edges, if those cross at all. */
function refined(
  a: Chord<unknown>,
  s: number,
  b: Chord<unknown>,
  t: number,
  grain: number,
): Vector | undefined {
  for (let step = 0; step < MOST_STEPS; step += 1) {
    const [onA, onB] = [a.edge.chartAt(s), b.edge.chartAt(t)];
    const change = meetingOf(onA, velocityOf(a, s, onA), onB, velocityOf(b, t, onB));
    if (!change) return undefined;
    [s, t] = [s + change[0], t + change[1]];
    if (gap(onA, onB) <= grain) return [s, t];
  }
  return undefined;
}

/** Whether two chords follow one another along a strand, so that they can meet only at their joint. */
function areNeighbours(a: Chord<unknown>, b: Chord<unknown>): boolean {
  if (a.edge.strand !== b.edge.strand) return false;
  return a.edge.index + a.last === b.edge.index + b.first || b.edge.index + b.last === a.edge.index + a.first;
}

/**
 * Looks for intersections: places from which three or more ways lead. So crossings and junctions count, whether
 * or not they have a vertex, while a mere corner and a border that two areas share do not.
 */
export class CrossingSearch<Owner> {
  constructor(
    private readonly probe: Probe,
    private readonly chords: readonly Chord<Owner>[],
    private readonly nearest: Nearest<Owner>,
    /** Counts down. Searches for one pointer position share it. */
    private readonly allowance: { pairs: number },
  ) {}

  /** Sweeps across the chords, comparing those whose boxes overlap. */
  run(): void {
    const { chords, allowance } = this;
    const boxes = chords.map((chord) => {
      const { start, end } = chord;
      const margin = chord.slack + this.probe.grain;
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
        if ((allowance.pairs -= 1) < 0) return;
        const other = boxes[next]!;
        if (other.minY > one.maxY || other.maxY < one.minY || areNeighbours(one.chord, other.chord)) continue;
        this.#compare(one.chord, other.chord);
      }
    }
  }

  #compare(a: Chord<Owner>, b: Chord<Owner>): void {
    const { nearest, allowance } = this;
    const { grain } = this.probe;
    allowance.pairs -= COSTS.pair;
    const [wayA, wayB] = [minus(a.end, a.start), minus(b.end, b.start)];
    const fractions = meetingOf(a.start, wayA, b.start, wayB);
    if (!fractions) return;
    const [alongA, alongB] = [clamped(fractions[0]), clamped(fractions[1])];
    const place = placeBetween(a.start, a.end, alongA);
    const slack = a.slack + b.slack;
    // The shallower the angle, the further a little slack moves the crossing.
    const doubt = grain + (slack * norm(wayA) * norm(wayB)) / Math.abs(cross(wayA, wayB));
    if (gap(place, placeBetween(b.start, b.end, alongB)) > doubt) return;
    if (norm(place) > nearest.distance + doubt) return;
    if (!nearest.accepts(a.edge.strand.owner) && !nearest.accepts(b.edge.strand.owner)) return;
    const [s, t] = [parameterOn(a, alongA), parameterOn(b, alongB)];
    const isCorner = this.#endAt(a.edge, place) !== undefined && this.#endAt(b.edge, place) !== undefined;
    if (slack === 0 || isCorner) return this.#offer(place, a.edge, s, b.edge, t);
    allowance.pairs -= COSTS.refinement;
    const exact = refined(a, s, b, t, grain);
    if (!exact || (a.edge === b.edge && Math.abs(exact[0] - exact[1]) < LEAST_SINE)) return;
    const [exactS, exactT] = [clamped(exact[0]), clamped(exact[1])];
    const onA = a.edge.chartAt(exactS);
    const isOnBoth =
      (exactS === exact[0] && exactT === exact[1]) || gap(onA, b.edge.chartAt(exactT)) <= grain;
    if (isOnBoth) this.#offer(onA, a.edge, exactS, b.edge, exactT);
  }

  #offer(place: Vector, a: NearEdge<Owner>, s: number, b: NearEdge<Owner>, t: number): void {
    const { nearest } = this;
    const [endA, endB] = [this.#endAt(a, place), this.#endAt(b, place)];
    if (endA !== undefined && endB !== undefined && !this.#isJunction(place)) return;
    if (!nearest.isInCylinder(a, s) || !nearest.isInCylinder(b, t)) return;
    const exactly = (): Position => {
      if (endA !== undefined) return a.placeAt(endA);
      if (endB !== undefined) return b.placeAt(endB);
      const lines = [line(a.from, a.to), line(b.from, b.to)] as const;
      const arePlainLines = this.probe.space.isFlat && !a.curved && !b.curved;
      return arePlainLines && linesCross(...lines) ? crossingOf(...lines) : a.placeAt(s);
    };
    nearest.offer(norm(place), a, endA ?? s, exactly);
    nearest.offer(norm(place), b, endB ?? t, exactly);
  }

  #endAt({ start, end }: NearEdge<Owner>, place: Vector): 0 | 1 | undefined {
    if (gap(start, place) <= this.probe.grain) return 0;
    return gap(end, place) <= this.probe.grain ? 1 : undefined;
  }

  #isJunction(place: Vector): boolean {
    const { grain } = this.probe;
    const ways: Vector[] = [];
    const note = (near: Vector, far: Vector): void => {
      if (gap(near, place) > grain || gap(far, place) <= grain) return;
      const way = unit(minus(far, near));
      if (ways.every((other) => gap(other, way) > SAME_WAY)) ways.push(way);
    };
    this.allowance.pairs -= this.chords.length;
    return this.chords.some(({ start, end }) => {
      note(start, end);
      note(end, start);
      return ways.length > 2;
    });
  }
}
