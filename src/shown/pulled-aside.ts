import type { Graphic } from '../model/graphic.js';
import type { Orbat } from '../model/hierarchy.js';
import { frozenJson } from '../model/json.js';
import type { Aside } from './asides.js';
import { OverridingStage } from './overriding-stage.js';
import type { RollUp } from './roll-up.js';
import type { GraphicChange, Stage } from './stage.js';

/**
 * A formation opens when most of its symbols have room. Until the others have too, this stage puts each one that would
 * cover another on a leader line.
 */
export class PulledAside extends OverridingStage implements Stage {
  /** By the id of the formation. Most have none, and are not listed. */
  readonly #asides = new Map<string, readonly Aside[]>();
  /** By the id of the unit, which is a symbol both of its own formation and of the one above it. */
  readonly #inOwn = new Map<string, Aside>();
  readonly #inParent = new Map<string, Aside>();
  #size = 0;

  constructor(
    private readonly rollUp: RollUp,
    stored: Orbat,
  ) {
    super(rollUp, stored);
  }

  update(changes: readonly GraphicChange[]): readonly GraphicChange[] {
    const { decided, size } = this.rollUp;
    const stale = new Set<string>();
    const indexOf = (formation: string, { id }: Aside) => (id === formation ? this.#inOwn : this.#inParent);
    // All are taken out before any is put in, since a unit may have gone from one formation to another.
    for (const formation of decided ?? [...this.#asides.keys()]) {
      for (const aside of this.#asides.get(formation) ?? []) {
        indexOf(formation, aside).delete(aside.id);
        stale.add(aside.id);
      }
      this.#asides.delete(formation);
    }
    for (const asides of size === this.#size ? [] : this.#asides.values())
      for (const { id, until } of asides) if (size > until !== this.#size > until) stale.add(id);
    for (const formation of decided ?? []) {
      const asides = this.rollUp.asidesOf(formation);
      if (asides.length > 0) this.#asides.set(formation, asides);
      for (const aside of asides) {
        indexOf(formation, aside).set(aside.id, aside);
        stale.add(aside.id);
      }
    }
    this.#size = size;
    return stale.size + this.overrides.size > 0 ? this.revise(changes, stale) : changes;
  }

  protected show(graphic: Graphic): Graphic {
    const { id, geometry, parameters } = graphic;
    const aside = [this.#inOwn.get(id), this.#inParent.get(id)].find((one) => one && this.#size > one.until);
    return aside && geometry
      ? Object.freeze({ ...graphic, parameters: frozenJson({ ...parameters, leader: aside.leader }) })
      : graphic;
  }
}
