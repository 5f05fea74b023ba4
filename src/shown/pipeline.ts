import { brokenLinks } from '../model/broken-links.js';
import { graphicIdOf, patched, type Change } from '../model/change.js';
import type { Graphic } from '../model/graphic.js';
import { HierarchyIndex, parentIdsAmong, type Orbat } from '../model/hierarchy.js';
import { graphicsIn, type Graphics } from '../model/overlay-store.js';
import type { Overlay } from '../model/overlay.js';
import { HiddenFormations } from './hidden-formations.js';
import { InheritedLabels } from './inherited-labels.js';
import { CrowdedSymbols } from './crowded-symbols.js';
import { Present } from './present.js';
import { RollUp } from './roll-up.js';
import type { GraphicChange, MapScale, Occasion, Stage } from './stage.js';
import { defaultViewOptions, type ViewOptions } from './view-options.js';
import { VisibleLayers } from './visible-layers.js';

const isGraphicChange = (change: Change): change is GraphicChange => graphicIdOf(change) !== undefined;

/** Keeps what is shown of a stored overlay up to date. Its overlays are live views. */
export class ShownPipeline {
  readonly present: Present;
  /** The present graphics that are not hidden. */
  readonly visible: Overlay<Graphics>;
  /** The same with closed formations as one symbol each. Leaders and labels come later, so these are still the units' own. */
  readonly rolledUp: Overlay<Graphics> & Pick<RollUp, 'keepOpen'>;
  readonly shown: Overlay<Graphics>;
  /** Whatever decides which graphics are shown, or how they differ from the stored ones, is one of these, in order. */
  readonly #stages: readonly Stage[];
  #presentChanges: readonly GraphicChange[] = [];
  #visibleChanges: readonly GraphicChange[] = [];

  constructor(stored: Overlay<Graphics> & Partial<Orbat>, options: ViewOptions, scale?: MapScale) {
    const { graphics, hierarchy = new HierarchyIndex(graphics) } = stored;
    const orbat = (this.present = new Present(stored, { graphics, hierarchy }));
    // The later stages start from the overlay as it is at this time.
    orbat.update([], options);
    const layers = new VisibleLayers(orbat);
    const visible = (this.visible = new HiddenFormations(layers, orbat));
    const rolledUp = (this.rolledUp = new RollUp(visible, orbat));
    const labelled = new InheritedLabels(rolledUp, orbat);
    const shown = (this.shown = new CrowdedSymbols(labelled, orbat, rolledUp));
    this.#stages = [layers, visible, rolledUp, labelled, shown];
    this.update([], options, scale);
  }

  /** Takes the changes that the stored overlay has just had, and returns those to the graphics that are shown. */
  update(
    changes: readonly Change[],
    options: ViewOptions,
    scale?: MapScale,
    occasion?: Occasion,
  ): readonly GraphicChange[] {
    // Copying a list of 100,000 changes takes a noticeable time, and most have nothing to leave out.
    const stored = changes.every(isGraphicChange) ? changes : changes.filter(isGraphicChange);
    const edits = (this.#presentChanges = this.present.update(stored, options));
    let passed = edits;
    for (const stage of this.#stages) {
      passed = stage.update(passed, options, edits, scale, occasion);
      if (stage === this.visible) this.#visibleChanges = passed;
    }
    return passed;
  }

  /** The changes that the last update made to `present` and to `visible`. */
  takeChanges(): Record<'present' | 'visible', readonly GraphicChange[]> {
    const changes = { present: this.#presentChanges, visible: this.#visibleChanges };
    this.#presentChanges = this.#visibleChanges = [];
    return changes;
  }
}

/** A host's overlay has not been through an editor, so its cycles are cut here as one would cut them. */
function graphicsWithoutCycles(graphics: Iterable<Graphic>): Graphics {
  const byId = new Map(Array.from(graphics, (graphic) => [graphic.id, graphic]));
  const parentOf = parentIdsAmong((id) => byId.get(id));
  for (const id of brokenLinks([...byId.keys()].filter(parentOf), parentOf).keys())
    byId.set(id, patched(byId.get(id)!, { parent: null, relationship: null }));
  return graphicsIn(byId);
}

export function pipelineOver(
  { graphics, layers, settings }: Overlay,
  options: Partial<ViewOptions>,
  scale?: MapScale,
) {
  const stored = { graphics: graphicsWithoutCycles(graphics), layers, settings };
  return new ShownPipeline(
    stored,
    { ...options, layers: options.layers ?? defaultViewOptions.layers },
    scale,
  );
}

const copyOf = ({ graphics, layers, settings }: Overlay): Overlay<Graphic[]> => ({
  graphics: [...graphics],
  layers,
  settings,
});

/**
 * The flat overlay that a person with these view options would be shown. Its graphics and layers keep their ids.
 * Formations are rolled up for crowding only if `metresPerPixel` gives the scale on the ground.
 */
export function shownOverlay(
  overlay: Overlay,
  viewOptions: Partial<ViewOptions> & { readonly metresPerPixel?: number } = {},
): Overlay<Graphic[]> {
  const { metresPerPixel } = viewOptions;
  return copyOf(pipelineOver(overlay, viewOptions, metresPerPixel ? { metresPerPixel } : undefined).shown);
}

/** The graphics that these view options do not hide, as they are at their time and in their course. */
export const visibleOverlay = (overlay: Overlay, viewOptions: ViewOptions): Overlay<Graphic[]> =>
  copyOf(pipelineOver(overlay, viewOptions).visible);
