import type { Editor } from '../editor/editor.js';
import type { EditorState, LayerContent } from '../editor/state.js';
import type { Layer } from '../model/overlay.js';
import { problemOf } from '../problems/problem.js';
import { isLayerShown } from '../shown/editability.js';
import { backdropPainters, type BackdropPainter } from './backdrop-painters.js';
import type { CanvasLayer } from './canvas-layer.js';
import type { OverlayMap } from './overlay-map.js';

interface Backdrop {
  readonly content: LayerContent;
  layer: Layer;
  shown?: { readonly painter: BackdropPainter; readonly canvas: CanvasLayer };
}

/** The scans, terrain and reference layers on one map. They lie below all graphics, in the order of their layers. */
export class Backdrops {
  readonly #byId = new Map<string, Backdrop>();
  #followed: Pick<EditorState, 'layers' | 'contents'> | undefined;
  #shownLayers: readonly Layer[] | undefined;

  constructor(
    private readonly map: Pick<OverlayMap, 'ol' | 'palette' | 'addPainter'>,
    private readonly editor: Editor,
    private readonly zIndex: number,
  ) {
    this.follow();
  }

  follow(): void {
    const { contents, shown } = this.editor.state;
    const layers = this.editor.preview.layers ?? this.editor.state.layers;
    const isSame = layers === this.#followed?.layers && contents === this.#followed.contents;
    if (isSame && shown.layers === this.#shownLayers) return;
    [this.#followed, this.#shownLayers] = [{ layers, contents }, shown.layers];
    for (const [id, backdrop] of this.#byId) {
      const layer = layers.find((candidate) => candidate.id === id);
      if (layer?.source && contents.get(id) === backdrop.content) backdrop.layer = layer;
      else this.#remove(id);
    }
    for (const layer of layers) {
      const content = layer.source && contents.get(layer.id);
      if (content && !this.#byId.has(layer.id)) void this.#add({ content, layer });
    }
    this.#arrange();
  }

  dispose(): void {
    for (const id of this.#byId.keys()) this.#remove(id);
  }

  async #add(backdrop: Backdrop): Promise<void> {
    const { map, editor } = this;
    const { id, source } = backdrop.layer;
    this.#byId.set(id, backdrop);
    try {
      const painter = await backdropPainters.get(source?.type ?? '')?.({
        editor,
        content: backdrop.content,
        layer: () => backdrop.layer,
        palette: () => map.palette,
        repaint: () => map.ol.render(),
      });
      if (this.#byId.get(id) !== backdrop) return painter?.dispose?.();
      backdrop.shown = painter && { painter, canvas: map.addPainter(painter, this.zIndex) };
      this.#arrange();
    } catch (error) {
      editor.report(problemOf(error));
    }
  }

  #remove(id: string): void {
    const { painter, canvas } = this.#byId.get(id)?.shown ?? {};
    this.#byId.delete(id);
    painter?.dispose?.();
    if (canvas) this.map.ol.removeLayer(canvas);
  }

  #arrange(): void {
    this.#followed?.layers.forEach(({ id, opacity = 1 }, rank, { length }) => {
      const canvas = this.#byId.get(id)?.shown?.canvas;
      canvas?.setZIndex(this.zIndex + rank / length);
      canvas?.setVisible(isLayerShown(this.editor.state, id));
      canvas?.setOpacity(opacity);
    });
  }
}
