import type { Graphic } from '../model/graphic.js';
import { derivedValue } from './derived-values.js';
import { OverridingStage } from './overriding-stage.js';
import { idOf, type GraphicChange, type Stage } from './stage.js';
import type { ViewOptions } from './view-options.js';

const mayRename = (change: GraphicChange): boolean =>
  change.type !== 'update' || 'labels' in change.fields || 'kind' in change.fields;

/** Labels a unit that has no higher formation of its own with its parent's designation, if the overlay says so. */
export class InheritedLabels extends OverridingStage implements Stage {
  #inherits = false;

  update(
    changes: readonly GraphicChange[],
    _options: ViewOptions,
    edits: readonly GraphicChange[],
  ): readonly GraphicChange[] {
    const inherited = this.#inherits;
    // Files from before this setting may hold anything under its name.
    this.#inherits = this.settings?.inheritsHigherFormation === true;
    if (inherited !== this.#inherits)
      return this.revise(
        changes,
        Array.from(this.input.graphics, ({ id }) => id),
      );
    if (!inherited) return changes;
    const members = edits
      .filter(mayRename)
      .flatMap((edit) => [...this.stored.hierarchy.memberIdsOf(idOf(edit))]);
    return this.revise(changes, new Set(members));
  }

  protected show(graphic: Graphic): Graphic {
    const higherFormation =
      this.#inherits &&
      !graphic.labels?.higherFormation &&
      this.stored.hierarchy.parentOf(graphic.id)?.labels?.uniqueDesignation;
    return higherFormation
      ? Object.freeze({
          ...graphic,
          labels: derivedValue({ ...graphic.labels, higherFormation }, graphic.labels),
        })
      : graphic;
  }
}
