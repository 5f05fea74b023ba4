import type { Editor } from '../../editor/editor.js';
import type { EditorState, LayerContent } from '../../editor/state.js';
import type { Position } from '../../geometry/position.js';
import type { Layer } from '../../model/overlay.js';
import { isLayerShown } from '../../shown/editability.js';
import type { Ground } from './ground/ground.js';
import { defaultSettings, settingsOf, type TerrainSettings } from './source.js';
import { Study } from './study/study.js';
import { isTerrain } from './terrain-layer.js';
import { TerrainModel } from './terrain-model.js';

export interface ShownTerrain {
  readonly layer: Layer;
  readonly ground: Ground;
}

/** One editor's terrain layers, as surfaces. All of its maps and elements share them. */
export class Terrains {
  readonly study: Study;
  /** What the ground does for new vertices. Contours lie so close that snapping to them is asked for. */
  capture = { heights: true, contours: false };
  readonly #models = new Map<LayerContent, TerrainModel>();
  readonly #tried = new WeakMap<LayerContent, TerrainModel>();
  readonly #listeners = new Set<() => void>();
  #followed: Pick<EditorState, 'layers' | 'contents'> | undefined;

  constructor(private readonly editor: Editor) {
    this.study = new Study(editor, this);
    editor.subscribe(({ type }) => {
      if (type === 'feedback') return;
      this.#follow();
      this.study.follow();
    });
  }

  /** Topmost first. */
  get layers(): Layer[] {
    return this.editor.state.layers.filter(isTerrain).reverse();
  }

  /** Those that are ready and not hidden, topmost first. */
  get shown(): ShownTerrain[] {
    return this.layers.flatMap((layer) => {
      const ground = isLayerShown(this.editor.state, layer.id) ? this.modelOf(layer)?.ground : undefined;
      return ground ? [{ layer, ground }] : [];
    });
  }

  /** Undefined while the layer's files are missing. */
  modelOf({ id }: Layer): TerrainModel | undefined {
    this.#follow();
    const content = this.editor.state.contents.get(id);
    return content && this.#models.get(content);
  }

  groundAt(position: Position): Ground | undefined {
    return this.shown.find(({ ground }) => !Number.isNaN(ground.heightAt(position)))?.ground;
  }

  /** In metres, from the topmost layer that has a height there, or NaN. */
  readonly heightAt = (position: Position): number => this.groundAt(position)?.heightAt(position) ?? NaN;

  /** Builds files before any layer shows them. A layer that is given the same content takes the model over. */
  async tryOut(
    content: LayerContent,
    name: string,
    settings: Partial<TerrainSettings>,
  ): Promise<TerrainModel> {
    const model = new TerrainModel(this.editor, content, name, this.changed);
    model.reportsFailure = false;
    model.follow({ ...defaultSettings, ...settings });
    await model.settled();
    model.reportsFailure = true;
    this.#tried.set(content, model);
    return model;
  }

  async settled(): Promise<void> {
    this.#follow();
    await Promise.all(Array.from(this.#models.values(), (model) => model.settled()));
    await this.study.settled();
  }

  /** For what the editor does not hold: surfaces as they are built, and the study. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  readonly changed = (): void => {
    this.study.follow();
    for (const listener of this.#listeners) listener();
    this.editor.redraw();
  };

  #follow(): void {
    const { layers, contents } = this.editor.state;
    if (layers === this.#followed?.layers && contents === this.#followed.contents) return;
    this.#followed = { layers, contents };
    const unused = new Map(this.#models);
    for (const layer of this.layers) {
      const content = contents.get(layer.id);
      if (!content) continue;
      const model =
        this.#models.get(content) ??
        this.#tried.get(content) ??
        new TerrainModel(this.editor, content, layer.source!.name, this.changed);
      this.#models.set(content, model);
      this.#tried.delete(content);
      unused.delete(content);
      model.follow(settingsOf(layer));
    }
    for (const [content, model] of unused) {
      this.#models.delete(content);
      model.dispose();
    }
  }
}

const byEditor = new WeakMap<Editor, Terrains>();

export function terrainsOf(editor: Editor): Terrains {
  if (!byEditor.has(editor)) byEditor.set(editor, new Terrains(editor));
  return byEditor.get(editor)!;
}
