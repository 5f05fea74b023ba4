import type { Graphic } from '../model/graphic.js';
import { isInOrbat, withMemberIds } from '../model/hierarchy.js';
import { OverridingStage } from './overriding-stage.js';
import { idOf, relinks, type GraphicChange, type Stage } from './stage.js';
import { formationsWith, type ViewOptions } from './view-options.js';

/** Leaves out the formations that this person has hidden, whatever layers their members are on. */
export class HiddenFormations extends OverridingStage implements Stage {
  #formations: ViewOptions['formations'];
  #hidden: ReadonlySet<string> = new Set();

  update(
    changes: readonly GraphicChange[],
    options: ViewOptions,
    edits: readonly GraphicChange[],
  ): readonly GraphicChange[] {
    const before = this.#hidden;
    if (options.formations !== this.#formations) {
      this.#formations = options.formations;
      this.#hidden = new Set(formationsWith(options, 'hidden'));
    }
    const after = this.#hidden;
    if (before.size + after.size === 0) return changes;
    const toggled = [...before, ...after].filter((id) => before.has(id) !== after.has(id));
    const moved = edits.filter(relinks).map(idOf);
    return this.revise(changes, withMemberIds(this.stored, toggled.concat(moved)));
  }

  protected show(graphic: Graphic): Graphic | null {
    let unit: Graphic | undefined = graphic;
    while (unit && !this.#hidden.has(unit.id)) unit = this.stored.hierarchy.parentOf(unit.id);
    return isInOrbat(unit) ? null : graphic;
  }
}
