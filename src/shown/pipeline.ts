import { graphicIdOf, type Change } from '../model/change.js';
import type { Graphic } from '../model/graphic.js';
import { graphicsIn, type Graphics } from '../model/overlay-store.js';
import type { Overlay } from '../model/overlay.js';
import type { GraphicChange, Stage } from './stage.js';
import { defaultViewOptions, type ViewOptions } from './view-options.js';
import { VisibleLayers } from './visible-layers.js';

/** Whatever decides which graphics are shown, or how they differ from the stored ones, is one of these, in order. */
const STAGES: readonly (new (input: Overlay<Graphics>) => Stage)[] = [VisibleLayers];

const isGraphicChange = (change: Change): change is GraphicChange => graphicIdOf(change) !== undefined;

/** Keeps what is shown of a stored overlay up to date. */
export class ShownPipeline {
  /** A live view of the last stage. */
  readonly shown: Overlay<Graphics>;
  readonly #stages: Stage[] = [];

  constructor(stored: Overlay<Graphics>, options: ViewOptions) {
    for (const Stage of STAGES) this.#stages.push(new Stage(this.#stages.at(-1) ?? stored));
    this.shown = this.#stages.at(-1)!;
    this.update([], options);
  }

  /** Takes the changes that the stored overlay has just had, and returns those to the graphics that are shown. */
  update(changes: readonly Change[], options: ViewOptions): readonly GraphicChange[] {
    // Copying a list of 100,000 changes takes a noticeable time, and most have nothing to leave out.
    const ofGraphics = changes.every(isGraphicChange) ? changes : changes.filter(isGraphicChange);
    return this.#stages.reduce<readonly GraphicChange[]>(
      (passed, stage) => stage.update(passed, options),
      ofGraphics,
    );
  }
}

/** The flat overlay that a person with these view options would be shown. Its graphics and layers keep their ids. */
export function shownOverlay(overlay: Overlay, viewOptions: Partial<ViewOptions> = {}): Overlay<Graphic[]> {
  const byId = new Map(Array.from(overlay.graphics, (graphic) => [graphic.id, graphic]));
  const stored = { graphics: graphicsIn(byId), layers: overlay.layers, settings: overlay.settings };
  const options = { layers: viewOptions.layers ?? defaultViewOptions.layers };
  const { graphics, layers, settings } = new ShownPipeline(stored, options).shown;
  return { graphics: [...graphics], layers, settings };
}
