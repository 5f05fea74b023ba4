import type { Change } from '../model/change.js';
import type { Graphics } from '../model/overlay-store.js';
import type { Overlay } from '../model/overlay.js';
import type { ViewOptions } from './view-options.js';

/** A graphic that comes into view is added, and one that leaves it is removed, whatever the cause. */
export type GraphicChange = Extract<Change, { type: 'add' | 'update' | 'remove' }>;

/**
 * One step on the way from the stored overlay to what is shown. A stage reads the overlay before it, and is itself
 * the overlay that the next stage reads.
 */
export interface Stage extends Overlay<Graphics> {
  /**
   * Catches up with its input, whose graphics have had these changes, and with the options. Returns the changes to
   * its own graphics. While the layers and the options stay the same, it looks only at the graphics that changed.
   */
  update(changes: readonly GraphicChange[], options: ViewOptions): readonly GraphicChange[];
}
