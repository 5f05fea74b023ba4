import { patched } from '../model/change.js';
import type { Graphic } from '../model/graphic.js';
import type { Orbat } from '../model/hierarchy.js';
import { isEmpty } from '../model/json.js';
import type { Graphics } from '../model/overlay-store.js';
import type { Overlay } from '../model/overlay.js';
import { withoutReportLabels } from '../symbols/rolled-up-drawing.js';
import type { Adjustment } from './adjustments.js';
import { passesLimit } from './crowding.js';
import { derivedValue } from './derived-values.js';
import { OverridingStage } from './overriding-stage.js';
import type { RollUp } from './roll-up.js';
import { idOf, type GraphicChange, type Stage } from './stage.js';

/**
 * A formation may open before all its symbols have room. Until they have, this stage lifts each one that would cover
 * another onto a leader line, and leaves out the lesser labels that would run into a neighbour.
 */
export class CrowdedSymbols extends OverridingStage implements Stage {
  /** By the id of the formation. Most have none, and are not listed. */
  readonly #adjustments = new Map<string, readonly Adjustment[]>();
  /** By the id of the unit, which is a symbol both of its own formation and of the one above it. */
  readonly #inOwn = new Map<string, Adjustment>();
  readonly #inParent = new Map<string, Adjustment>();
  #size = 0;

  constructor(
    input: Overlay<Graphics>,
    stored: Orbat,
    private readonly rollUp: RollUp,
  ) {
    super(input, stored);
  }

  update(changes: readonly GraphicChange[]): readonly GraphicChange[] {
    const { decided, size } = this.rollUp;
    const stale = new Set<string>();
    const indexOf = (formation: string, { id }: Adjustment) =>
      id === formation ? this.#inOwn : this.#inParent;
    // All are taken out before any is put in, since a unit may have gone from one formation to another.
    for (const formation of decided ?? [...this.#adjustments.keys()]) {
      for (const adjustment of this.#adjustments.get(formation) ?? []) {
        indexOf(formation, adjustment).delete(adjustment.id);
        stale.add(adjustment.id);
      }
      this.#adjustments.delete(formation);
    }
    const isCrossed = (limit: number): boolean => passesLimit(this.#size, size, limit);
    for (const adjustments of size === this.#size ? [] : this.#adjustments.values())
      for (const { id, liftedAbove, briefAbove, bareAbove } of adjustments)
        if (isCrossed(liftedAbove) || isCrossed(briefAbove) || isCrossed(bareAbove)) stale.add(id);
    for (const formation of decided ?? []) {
      const adjustments = this.rollUp.adjustmentsIn(formation);
      if (adjustments.length > 0) this.#adjustments.set(formation, adjustments);
      for (const adjustment of adjustments) {
        indexOf(formation, adjustment).set(adjustment.id, adjustment);
        stale.add(adjustment.id);
      }
    }
    this.#size = size;
    if (stale.size + this.overrides.size === 0) return changes;
    // A zoom may change 100,000 graphics, of which few are adjusted.
    const [passed, own]: [GraphicChange[], GraphicChange[]] = [[], []];
    for (const change of changes) {
      const id = idOf(change);
      (stale.has(id) || this.#inParent.has(id) || this.#inOwn.has(id) ? own : passed).push(change);
    }
    return passed.concat(this.revise(own, stale));
  }

  protected show(graphic: Graphic): Graphic {
    const { id, geometry, labels, parameters } = graphic;
    const both = [this.#inParent.get(id), this.#inOwn.get(id)];
    const lift = Math.max(...both.map((one) => (one && this.#size > one.liftedAbove ? one.lift : 0)));
    const isBrief = !graphic.rolledUp && both.some((one) => one && this.#size > one.briefAbove);
    const isBare = both.some((one) => one && this.#size > one.bareAbove);
    if (!geometry || !(lift > 0 || isBrief || isBare)) return graphic;
    const brief = isBrief ? withoutReportLabels(labels) : labels;
    const kept = brief && isBare ? patched(brief, { higherFormation: null }) : brief;
    const shown: { -readonly [Field in keyof Graphic]: Graphic[Field] } = { ...graphic };
    if (lift > 0)
      shown.parameters = Object.freeze({ ...parameters, leader: derivedValue([0, -lift], undefined) });
    // No change can tell a reader of an empty object, so a graphic that has no label left has no `labels`.
    if (!kept || isEmpty(kept)) delete shown.labels;
    else if (kept !== labels) shown.labels = derivedValue(kept, labels);
    return Object.freeze(shown);
  }
}
