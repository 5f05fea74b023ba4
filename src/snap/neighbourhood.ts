import { planarDistance, norm, type Vector } from '../geometry/vector.js';
import { distanceAt, nearestFractionOn, parameterOn, type Chord } from './chord.js';
import { CrossingSearch } from './crossings.js';
import { MAX_CHORD_DEVIATION, NearEdge } from './near-edge.js';
import { NearestCandidate, type SnapMatch, type SnapRules } from './nearest.js';
import type { SnapType } from './snap-types.js';
import type { Probe } from './space.js';
import type { NearRun, Run } from './snap-part.js';

/**
 * The most work that one search may do. It is counted and not timed, so that a busy machine gives the same answers.
 */
export interface SearchBudget {
  readonly runs: number;
  /** The number of straight edges to examine. A curve counts as several. */
  readonly edges: number;
  /** Comparisons of one edge with another. */
  readonly pairs: number;
}

export const quickBudget: SearchBudget = { runs: 2048, edges: 16_384, pairs: 150_000 };
export const unlimitedBudget: SearchBudget = { runs: Infinity, edges: Infinity, pairs: Infinity };

/**
 * The cost against the `edges` budget of keeping an edge, of computing it exactly, and of adding one chord for it.
 */
const COSTS = { keeping: 3, solving: 8, chord: 16 };

/** The search for intersections starts with a circle that holds about this many runs. */
const FIRST_RUNS = 8;

const anyOwner = (): boolean => true;

/** The points and edges within the tolerance of one pointer position, collected once for all snap types. */
export class Neighbourhood<Owner> {
  readonly #points: NearEdge<Owner>[] = [];
  readonly #chords: Chord<Owner>[] = [];
  /** Runs whose edges have not been examined yet, because no search has reached that far from the pointer. */
  #pendingRuns: NearRun<Owner>[] = [];
  readonly #budget: { edges: number; pairs: number };

  constructor(
    private readonly probe: Probe,
    runs: readonly NearRun<Owner>[],
    private readonly rules: SnapRules<Owner>,
    { edges, pairs }: SearchBudget = unlimitedBudget,
  ) {
    this.#budget = { edges, pairs };
    for (const run of runs) {
      if (run.part.role === 'points') this.#gatherPoints(run);
      else this.#pendingRuns.push(run);
    }
  }

  /** The nearest snap of one type, among the owners that pass `accepts`. */
  find(type: SnapType, accepts: (owner: Owner) => boolean = anyOwner): SnapMatch<Owner> | undefined {
    if ((type === 'point' ? this.#points.length : this.#chords.length + this.#pendingRuns.length) === 0)
      return undefined;
    const nearest = new NearestCandidate(this.probe, this.rules, accepts);
    if (type !== 'point' && type !== 'intersection') this.#gatherWithin(1);
    if (type === 'point') for (const point of this.#points) nearest.offer(norm(point.start), point, 0);
    else if (type === 'intersection') this.#offerIntersections(nearest);
    else if (type === 'endpoint' || type === 'vertex') this.#offerVertices(nearest, type === 'endpoint');
    else if (type === 'midpoint') this.#offerMidpoints(nearest);
    else if (type === 'tangent') this.#offerTangents(nearest);
    else this.#offerEdges(nearest);
    return nearest.found;
  }

  /** Makes chords of the edges that may lie within a fraction of the tolerance. */
  #gatherWithin(fraction: number): void {
    if (this.#pendingRuns.length === 0) return;
    const further: NearRun<Owner>[] = [];
    for (const run of this.#pendingRuns) {
      if (run.proximity > fraction ** 2) further.push(run);
      else if (this.#budget.edges > 0) this.#gatherEdges(run);
    }
    this.#pendingRuns = further;
  }

  #gatherPoints({ part, first, last }: Run<Owner>): void {
    for (let index = first; index <= last; index += 1) {
      const place = this.probe.toLocal(part.positions[index]!);
      this.#points.push(new NearEdge(this.probe, part, index, place, place));
    }
  }

  #gatherEdges({ part, first, last }: Run<Owner>): void {
    const { probe } = this;
    const { positions, curves } = part;
    this.#budget.edges -= last - first;
    let end = probe.toLocal(positions[first]!);
    for (let index = first; index < last; index += 1) {
      const start = end;
      end = probe.toLocal(positions[index + 1]!);
      const curved = curves?.get(index);
      const deviation = curved ? NaN : probe.deviationOf(start, end);
      const distance = distanceAt(start, end, nearestFractionOn(start, end));
      if (distance > probe.tolerance + probe.epsilon + deviation) continue;
      const edge = new NearEdge(probe, part, index, start, end, curved);
      this.#budget.edges -= COSTS.keeping;
      if (deviation <= probe.tolerance * MAX_CHORD_DEVIATION) {
        this.#chords.push({ edge, first: 0, last: 1, start, end, deviation, distance });
      } else this.#addChords(edge);
    }
  }

  /** Approximates a curve, or a geodesic that is too long to be straight in local coordinates, by several chords. */
  #addChords(edge: NearEdge<Owner>): void {
    const intervals = edge.intervalsNearPointer();
    this.#budget.edges -= COSTS.solving + COSTS.chord * intervals.length;
    let before: Chord<Owner> | undefined;
    for (const [first, last] of intervals) {
      const start: Vector = before?.last === first ? before.end : edge.localAt(first);
      const end = edge.localAt(last);
      // This is twice the bound that holds in the edge's own plane, because the local projection bends it a little
      // more.
      const deviation =
        2 * MAX_CHORD_DEVIATION * Math.min(this.probe.tolerance, 16 * planarDistance(start, end)) +
        this.probe.epsilon;
      before = {
        edge,
        first,
        last,
        start,
        end,
        deviation,
        distance: distanceAt(start, end, nearestFractionOn(start, end)),
      };
      if (before.distance <= this.probe.tolerance + deviation) this.#chords.push(before);
    }
  }

  /** Searches in growing circles, because among dense edges the first small one nearly always holds the answer. */
  #offerIntersections(nearest: NearestCandidate<Owner>): void {
    const { tolerance, epsilon } = this.probe;
    const runCount = this.#pendingRuns.length + this.#chords.length / 4;
    for (let fraction = Math.sqrt(FIRST_RUNS / runCount); this.#budget.pairs > 0; fraction *= 2) {
      const radius = fraction * tolerance;
      this.#gatherWithin(fraction);
      const chords = this.#chords.filter(
        ({ distance, deviation }) => distance <= radius + deviation + epsilon,
      );
      if (chords.length > 1) new CrossingSearch(this.probe, chords, nearest, this.#budget).run();
      if (fraction >= 1 || nearest.distance <= radius) return;
    }
  }

  #offerVertices(nearest: NearestCandidate<Owner>, onlyEnds: boolean): void {
    for (const { edge } of this.#chords) {
      const { role, positions } = edge.part;
      if (role === 'rim' || (onlyEnds && role === 'ring')) continue;
      if (!onlyEnds || edge.index === 0) nearest.offer(norm(edge.start), edge, 0);
      if (!onlyEnds || edge.index === positions.length - 2) nearest.offer(norm(edge.end), edge, 1);
    }
  }

  #offerMidpoints(nearest: NearestCandidate<Owner>): void {
    let before: NearEdge<Owner> | undefined;
    for (const { edge, first, last, start, end } of this.#chords) {
      if (edge === before || edge.part.role === 'rim') continue;
      before = edge;
      const t = edge.middle;
      nearest.offer(last - first === 1 ? distanceAt(start, end, t) : norm(edge.localAt(t)), edge, t);
    }
  }

  #offerTangents(nearest: NearestCandidate<Owner>): void {
    const { previous } = this.rules;
    if (!previous) return;
    const anchor = this.probe.toLocal(previous);
    for (const { edge, first, last, distance, deviation } of this.#chords) {
      if (!edge.curved || distance > nearest.distance + deviation) continue;
      const t = edge.tangentFrom(previous, first, last);
      if (t === undefined) continue;
      const place = edge.localAt(t);
      // A tangent point at the anchor itself is meaningless, because the anchor is then on the curve.
      if (!(planarDistance(place, anchor) <= deviation)) nearest.offer(norm(place), edge, t);
    }
  }

  #offerEdges(nearest: NearestCandidate<Owner>): void {
    let solved: NearEdge<Owner> | undefined;
    for (const chord of this.#chords) {
      const { edge, start, end, distance, deviation } = chord;
      if (distance > nearest.distance + deviation + this.probe.epsilon) continue;
      // The perpendicular feet are exact where the local projection keeps angles. Elsewhere the chord's nearest
      // point is better.
      const feet = edge.curved && edge !== solved ? edge.perpendicularFeet() : [];
      solved = edge;
      for (const t of [...feet, parameterOn(chord, nearestFractionOn(start, end))]) {
        nearest.offer(edge.curved ? norm(edge.localAt(t)) : distance, edge, t);
      }
    }
  }
}
