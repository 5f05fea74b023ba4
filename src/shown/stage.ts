import type { Change } from '../model/change.js';
import type { Graphics } from '../model/overlay-store.js';
import type { Overlay } from '../model/overlay.js';
import type { ViewOptions } from './view-options.js';

/** A graphic that comes into view is added, and one that leaves it is removed, whatever the cause. */
export type GraphicChange = Extract<Change, { type: 'add' | 'update' | 'remove' }>;

export const idOf = (change: GraphicChange): string => (change.type === 'add' ? change.graphic : change).id;

/** Whether a change may give a unit, and so all that are under it, other superiors. */
export const relinks = (change: GraphicChange): boolean =>
  change.type !== 'update' || 'parent' in change.fields || 'kind' in change.fields;

/** The scale at which a map draws. It stays the same while the map is panned. */
export interface MapScale {
  readonly metresPerPixel: number;
  /** Set if that holds at the equator, and a pixel covers less ground towards the poles, as in Web Mercator. */
  readonly isMercator?: boolean;
}

/**
 * Why what is shown is being updated, if not for a zoom or a view option. `own-edit` is what this person has just done,
 * and `edit` is any other, an undo included. With `reset`, formations are rolled up as if the overlay had just been opened.
 */
export type Occasion = 'own-edit' | 'edit' | 'reset';

/**
 * One step on the way from the stored overlay to what is shown. A stage reads the overlay before it, and is itself
 * the overlay that the next stage reads.
 */
export interface Stage extends Overlay<Graphics> {
  /**
   * Catches up with its input, whose graphics have had these changes, and with the options. Returns the changes to
   * its own graphics. While the layers and the options stay the same, it looks only at the graphics that changed.
   * `edits` are the changes to the present graphics, which concern the hierarchy even if those are hidden.
   */
  update(
    changes: readonly GraphicChange[],
    options: ViewOptions,
    edits: readonly GraphicChange[],
    scale: MapScale | undefined,
    occasion: Occasion | undefined,
  ): readonly GraphicChange[];
}
