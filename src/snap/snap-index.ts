import { unlimitedBudget, Neighbourhood, quickBudget } from './neighbourhood.js';
import type { SnapRules } from './nearest.js';
import { RunIndex } from './run-index.js';
import type { Probe, Space } from './space.js';
import type { SnapPart } from './snap-part.js';

const arePoints = ({ role }: SnapPart<unknown>): boolean => role === 'points';
const areEdges = ({ role }: SnapPart<unknown>): boolean => role !== 'points';

/** Everything that can be snapped to, under keys by which it is replaced or removed. */
export class SnapIndex<Key, Owner> {
  readonly #byKey = new Map<Key, readonly SnapPart<Owner>[]>();
  // Points have their own index, so that dense edges cannot push a point, which has priority, out of a limited
  // search.
  readonly #points: RunIndex<Owner>;
  readonly #edges: RunIndex<Owner>;

  constructor(space: Space) {
    this.#points = new RunIndex(space);
    this.#edges = new RunIndex(space);
  }

  /** Replaces the parts under each key. An empty list removes the key. */
  set(entries: ReadonlyMap<Key, readonly SnapPart<Owner>[]>): void {
    const before = [...entries.keys()].flatMap((key) => this.#byKey.get(key) ?? []);
    const after = [...entries.values()].flat().filter(({ positions }) => positions.length > 0);
    for (const [key, parts] of entries) {
      if (parts.length > 0) this.#byKey.set(key, parts);
      else this.#byKey.delete(key);
    }
    this.#points.remove(before.filter(arePoints));
    this.#edges.remove(before.filter(areEdges));
    this.#points.add(after.filter(arePoints));
    this.#edges.add(after.filter(areEdges));
  }

  /**
   * What lies around the pointer. Unless `full` is set, the furthest of very dense edges are skipped, to keep within
   * a frame's time.
   */
  around(probe: Probe, rules: SnapRules<Owner>, full: boolean): Neighbourhood<Owner> {
    const budget = full ? unlimitedBudget : quickBudget;
    const points = this.#points.near(probe, rules.admits, budget.runs);
    const edges = this.#edges.near(probe, rules.admits, budget.runs);
    return new Neighbourhood(probe, points.concat(edges), rules, budget);
  }
}
