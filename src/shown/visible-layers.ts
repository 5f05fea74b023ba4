import { graphicIdOf } from '../model/change.js';
import type { Graphic } from '../model/graphic.js';
import type { Graphics } from '../model/overlay-store.js';
import type { Layer, Overlay, OverlaySettings } from '../model/overlay.js';
import type { GraphicChange, Stage } from './stage.js';
import { hiddenForSelf, type ViewOptions } from './view-options.js';

const isHidden = (layer: Layer, options: ViewOptions): boolean =>
  hiddenForSelf(options, layer.id) ?? layer.hidden ?? false;

/** A layer that one person has shown for themselves must not look hidden to whatever is given it. */
function asShown(layer: Layer): Layer {
  const { hidden, ...rest } = layer;
  return hidden ? Object.freeze(rest) : layer;
}

/** Leaves out hidden layers and their graphics. It copies no graphic, and only notes the ids of those that it hides. */
export class VisibleLayers implements Stage {
  readonly graphics: Graphics;
  layers: readonly Layer[] = [];
  #hiddenLayers: ReadonlySet<string> = new Set();
  readonly #hiddenGraphics = new Set<string>();
  #followed: { readonly layers: readonly Layer[]; readonly options: ViewOptions } | undefined;

  constructor(private readonly input: Overlay<Graphics>) {
    const [all, hidden] = [input.graphics, this.#hiddenGraphics];
    this.graphics = {
      get size() {
        return all.size - hidden.size;
      },
      get: (id) => (hidden.size > 0 && hidden.has(id) ? undefined : all.get(id)),
      [Symbol.iterator]: () =>
        (hidden.size === 0 ? all : [...all].filter(({ id }) => !hidden.has(id)))[Symbol.iterator](),
    };
  }

  get settings(): OverlaySettings {
    return this.input.settings;
  }

  update(changes: readonly GraphicChange[], options: ViewOptions): readonly GraphicChange[] {
    const passed = this.#hiddenLayers.size === 0 ? changes : this.#filter(changes);
    if (!this.#updateLayers(options)) return passed;
    const toggled = [...this.input.graphics].flatMap(
      (graphic) => this.#updateVisibility(graphic.id, graphic, !this.#hiddenGraphics.has(graphic.id)) ?? [],
    );
    return passed.concat(toggled);
  }

  /** Returns whether a different set of layers is now hidden. */
  #updateLayers(options: ViewOptions): boolean {
    const { layers } = this.input;
    if (layers === this.#followed?.layers && options === this.#followed.options) return false;
    const before = this.#hiddenLayers;
    const hidden = new Set(layers.filter((layer) => isHidden(layer, options)).map(({ id }) => id));
    const differs = hidden.size !== before.size || [...hidden].some((id) => !before.has(id));
    // A new list makes every map paint all of its picture again, so the old one is kept while it is right.
    if (differs || layers !== this.#followed?.layers)
      this.layers = Object.freeze(layers.filter(({ id }) => !hidden.has(id)).map(asShown));
    [this.#followed, this.#hiddenLayers] = [{ layers, options }, hidden];
    return differs;
  }

  /**
   * The changes to graphics that were shown, and then those that bring a graphic into view or take it out. Several
   * changes may concern one graphic, so each is judged only by where it was before all of them and is after them.
   */
  #filter(changes: readonly GraphicChange[]): GraphicChange[] {
    const isVisible = (id: string): boolean => {
      const graphic = this.input.graphics.get(id);
      return graphic !== undefined && !this.#hiddenLayers.has(graphic.layer);
    };
    const wasVisible = new Map<string, boolean>();
    const passed: GraphicChange[] = [];
    for (const change of changes) {
      const id = graphicIdOf(change)!;
      if (!wasVisible.has(id)) wasVisible.set(id, change.type !== 'add' && !this.#hiddenGraphics.has(id));
      if (wasVisible.get(id) && isVisible(id)) passed.push(change);
    }
    for (const [id, was] of wasVisible) {
      const change = this.#updateVisibility(id, this.input.graphics.get(id), was);
      if (change) passed.push(change);
    }
    return passed;
  }

  /**
   * Notes whether a graphic, which may be gone, is now hidden. Returns the change if that takes it into view or out.
   */
  #updateVisibility(
    id: string,
    graphic: Graphic | undefined,
    wasVisible: boolean,
  ): GraphicChange | undefined {
    const hides = graphic !== undefined && this.#hiddenLayers.has(graphic.layer);
    if (hides) this.#hiddenGraphics.add(id);
    else this.#hiddenGraphics.delete(id);
    if (graphic && !hides) return wasVisible ? undefined : { type: 'add', graphic };
    return wasVisible ? { type: 'remove', id } : undefined;
  }
}
