import type { Graphic } from '../model/graphic.js';
import type { Overlay } from '../model/overlay.js';
import type { ViewOptions } from '../shown/view-options.js';

/** The stored overlay and one person's way of looking at it. An editor's `state` is one. */
export interface ViewedOverlay extends Overlay {
  readonly viewOptions?: ViewOptions;
}

/** One thing that can be included or left out, such as a layer or a side. */
export interface Category {
  readonly id: string;
  /** What the user has called it. Such a name is itself left out, even if no graphic goes with it. */
  readonly name?: string;
  /** A step's place among those of its course, from 1, by which one without a name is called. */
  readonly number?: number;
  /** Whether the map shows it, which decides unless something else is chosen. */
  readonly isShown: boolean;
  /** A scan, terrain or reference layer has no graphics to count. */
  readonly isBackdrop?: boolean;
}

/** One way of dividing an overlay, such as by layer or by side. */
export interface Dimension {
  /** In the order in which people choose among them. */
  categories(overlay: ViewedOverlay): Category[];
  /** Gives the function that names a graphic's categories. It is handed over only if all of them are included. */
  classifier(overlay: ViewedOverlay): (graphic: Graphic) => readonly string[];
}
