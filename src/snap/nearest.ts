import { withZM } from '../geometry/points.js';
import type { Position } from '../geometry/position.js';
import type { Interval } from '../geometry/shape.js';
import type { NearEdge } from './near-edge.js';
import type { Probe } from './space.js';

/**
 * Which shapes one search may snap to, and how it chooses between them. An owner is the caller's record for a shape.
 */
export interface SnapRules<Owner> {
  readonly admits: (owner: Owner) => boolean;
  /** Of two candidates that are equally near, the one whose owner has the higher rank wins. */
  readonly rankOf: (owner: Owner) => number;
  readonly givesZ: (owner: Owner) => boolean;
  /** A candidate that has a Z must have it in this range. */
  readonly zRange?: Interval | undefined;
  /** The sketch's last vertex, from which tangents are drawn. */
  readonly previous?: Position | undefined;
}

export interface SnapMatch<Owner> {
  /** With a Z if its owner gives one. */
  readonly position: Position;
  readonly owner: Owner;
}

/** Keeps the best of the candidates offered so far. Only the winner's exact position is ever computed. */
export class NearestCandidate<Owner> {
  /** The distance of the best candidate so far, or the tolerance while there is none. */
  distance: number;
  #best: { edge: NearEdge<Owner>; t: number; z: number; place: (() => Position) | undefined } | undefined;

  constructor(
    private readonly probe: Probe,
    private readonly rules: SnapRules<Owner>,
    /** Narrows the search to some of the owners that the rules admit. */
    readonly accepts: (owner: Owner) => boolean,
  ) {
    this.distance = probe.tolerance;
  }

  get found(): SnapMatch<Owner> | undefined {
    if (!this.#best) return undefined;
    const { edge, t, z, place } = this.#best;
    return { position: withZM(place?.() ?? edge.positionAt(t), z, NaN), owner: edge.part.owner };
  }

  isInZRange(edge: NearEdge<Owner>, t: number): boolean {
    const { zRange } = this.rules;
    if (!zRange) return true;
    const z = this.#zOf(edge, t);
    return !(z < zRange[0] || z > zRange[1]);
  }

  /**
   * Offers the point of an edge at `t`. If `place` is given, it computes that position more exactly than the edge
   * can.
   */
  offer(distance: number, edge: NearEdge<Owner>, t: number, place?: () => Position): void {
    const { epsilon } = this.probe;
    if (!(distance <= this.distance + epsilon) || !this.accepts(edge.part.owner)) return;
    if (!this.isInZRange(edge, t)) return;
    const z = this.#zOf(edge, t);
    if (distance >= this.distance - epsilon && !this.#winsTie(edge, z)) return;
    this.distance = distance;
    this.#best = { edge, t, z, place };
  }

  #zOf(edge: NearEdge<Owner>, t: number): number {
    return this.rules.givesZ(edge.part.owner) ? edge.zAt(t) : NaN;
  }

  #winsTie({ part }: NearEdge<Owner>, z: number): boolean {
    if (!this.#best) return true;
    const { rankOf } = this.rules;
    if (Number.isNaN(z) !== Number.isNaN(this.#best.z)) return !Number.isNaN(z);
    return rankOf(part.owner) > rankOf(this.#best.edge.part.owner);
  }
}
