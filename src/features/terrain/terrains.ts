import type { Editor } from '../../editor/editor.js';
import type { EditorState, LayerContent } from '../../editor/state.js';
import type { Position } from '../../geometry/position.js';
import type { Layer } from '../../model/overlay.js';
import { isLayerShown } from '../../shown/editability.js';
import { TerrainAnalysis } from './analysis/terrain-analysis.js';
import { defaultSettings, settingsOf, type TerrainSettings } from './settings.js';
import { terrainState } from './state.js';
import type { TerrainSurface } from './surface/terrain-surface.js';
import { isTerrain } from './terrain-layer.js';
import { TerrainModel } from './terrain-model.js';

export interface ShownTerrain {
  readonly layer: Layer;
  readonly surface: TerrainSurface;
}

/** One editor's terrain layers, as surfaces. All of its maps and elements share them. */
export class Terrains {
  readonly analysis: TerrainAnalysis;
  /** Whether new vertices take the surface's height, and snap to contours. Those lie too close to be on by default. */
  capture = { heights: true, contours: false };
  readonly #models = new Map<LayerContent, TerrainModel>();
  readonly #preloaded = new WeakMap<LayerContent, TerrainModel>();
  #pendingPreloads = 0;
  #lastSeen: Pick<EditorState, 'layers' | 'contents'> | undefined;

  /** `signal` aborts when the service stops, which ends all work for good. */
  constructor(
    readonly editor: Editor,
    readonly signal: AbortSignal,
  ) {
    this.analysis = new TerrainAnalysis(this);
    signal.addEventListener('abort', () => this.#models.clear());
  }

  /** Topmost first. */
  get layers(): Layer[] {
    return this.editor.state.layers.filter(isTerrain).reverse();
  }

  /** The layers that are built and not hidden, topmost first. */
  get shown(): ShownTerrain[] {
    return this.layers.flatMap((layer) => {
      const surface = isLayerShown(this.editor.state, layer.id) ? this.modelOf(layer)?.surface : undefined;
      return surface ? [{ layer, surface }] : [];
    });
  }

  /** Those that are built: first the shown ones and then the hidden, each topmost first. */
  get surfaces(): TerrainSurface[] {
    const built = this.layers.flatMap((layer) => this.modelOf(layer)?.surface ?? []);
    return [...new Set([...this.shown.map(({ surface }) => surface), ...built])];
  }

  /** Whether a surface is being built, for a layer or for files that have none yet. */
  get isBuilding(): boolean {
    return (
      this.#pendingPreloads > 0 || this.layers.some((layer) => this.modelOf(layer)?.status === 'loading')
    );
  }

  /** Undefined while the layer's files are missing. */
  modelOf({ id }: Layer): TerrainModel | undefined {
    this.#updateModels();
    const content = this.editor.state.contents.get(id);
    return content && this.#models.get(content);
  }

  surfaceAt(position: Position): TerrainSurface | undefined {
    return this.shown.find(({ surface }) => !Number.isNaN(surface.heightAt(position)))?.surface;
  }

  /** In metres, from the topmost layer that has a height there, or NaN. */
  readonly heightAt = (position: Position): number => this.surfaceAt(position)?.heightAt(position) ?? NaN;

  /** Builds a model before it has a layer. A layer that is later given the same content uses that model. */
  async preload(
    content: LayerContent,
    name: string,
    settings: Partial<TerrainSettings>,
  ): Promise<TerrainModel> {
    const model = new TerrainModel(this, content, name);
    model.reportsFailure = false;
    model.update({ ...defaultSettings, ...settings });
    this.#pendingPreloads += 1;
    await model.settled().finally(() => (this.#pendingPreloads -= 1));
    model.reportsFailure = true;
    this.#preloaded.set(content, model);
    return model;
  }

  /** Resolves when no surface, mesh or viewshed is being built. */
  async settled(): Promise<void> {
    this.#updateModels();
    await Promise.all(Array.from(this.#models.values(), (model) => model.settled()));
    await this.analysis.settled();
  }

  /** Brings the surfaces and the analysis up to date with the editor's layers and graphics. */
  update(): void {
    this.#updateModels();
    this.analysis.update();
  }

  /** Tells the editor's subscribers that a surface, the analysis or `capture` has changed. */
  notify(): void {
    const { editor, signal } = this;
    if (signal.aborted) return;
    this.analysis.update();
    editor.writeSlot(terrainState, { signal, terrains: this });
  }

  #updateModels(): void {
    if (this.signal.aborted) return;
    const { layers, contents } = this.editor.state;
    if (layers === this.#lastSeen?.layers && contents === this.#lastSeen.contents) return;
    this.#lastSeen = { layers, contents };
    const unused = new Map(this.#models);
    for (const layer of this.layers) {
      const content = contents.get(layer.id);
      if (!content) continue;
      const model =
        this.#models.get(content) ??
        this.#preloaded.get(content) ??
        new TerrainModel(this, content, layer.source!.name);
      this.#models.set(content, model);
      this.#preloaded.delete(content);
      unused.delete(content);
      model.update(settingsOf(layer));
    }
    for (const [content, model] of unused) {
      this.#models.delete(content);
      model.dispose();
    }
  }
}
