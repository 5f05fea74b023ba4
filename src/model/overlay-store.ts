import type { Graphic } from './graphic.js';
import { HierarchyIndex } from './hierarchy.js';
import { defaultLayer, defaultSettings, type Layer, type Overlay, type OverlaySettings } from './overlay.js';

/** A live view of an overlay's graphics, in no particular order. */
export interface Graphics extends Iterable<Graphic> {
  readonly size: number;
  get(id: string): Graphic | undefined;
}

/** Lets a map of graphics by id be read, but not changed. */
export const graphicsIn = (byId: ReadonlyMap<string, Graphic>): Graphics => ({
  get size() {
    return byId.size;
  },
  get: (id) => byId.get(id),
  [Symbol.iterator]: () => byId.values(),
});

/** The current overlay. Only a `Transaction` writes to it. */
export class OverlayStore implements Overlay {
  readonly byId = new Map<string, Graphic>();
  layers: readonly Layer[] = Object.freeze([defaultLayer]);
  settings: OverlaySettings = defaultSettings;
  /** No graphic has ever had a higher key, so a new one goes on top, and last among its siblings, without a search. */
  topOrder: string | undefined;

  readonly graphics = graphicsIn(this.byId);
  readonly hierarchy = new HierarchyIndex(this.graphics);
}
