import type { Editor } from '../editor/editor.js';
import type { LayerContent } from '../editor/state.js';
import { stoppedSourceTypes } from '../features/source-types.js';
import type { Layer } from '../model/overlay.js';
import { problemOf } from '../problems/problem.js';
import { isLayerShown } from '../shown/editability.js';
import { backdropPainters, type BackdropPainter } from './backdrop-painters.js';
import type { CanvasLayer } from './canvas-layer.js';
import type { OverlayMap } from './overlay-map.js';

interface Backdrop {
  readonly content: LayerContent;
  layer: Layer;
  painted?: { readonly painter: BackdropPainter; readonly canvas: CanvasLayer };
}

/** The scans, terrain and reference layers on one map. They lie below all graphics, in the order of their layers. */
export class Backdrops {
  readonly #byId = new Map<string, Backdrop>();
  #layers: readonly Layer[] = [];
  /** All that the last update depended on. Most updates of the editor change none of it. */
  #inputs: readonly unknown[] = [];

  constructor(
    private readonly map: Pick<OverlayMap, 'ol' | 'palette' | 'addPainter'>,
    private readonly editor: Editor,
    private readonly zIndex: number,
  ) {
    this.follow();
  }

  /** Call this after every update of the editor. */
  follow(): void {
    const { contents, shown } = this.editor.state;
    const layers = this.editor.preview.layers ?? this.editor.state.layers;
    const stopped = stoppedSourceTypes(this.editor);
    const inputs = [layers, contents, shown.layers, stopped.join()];
    if (inputs.every((input, index) => input === this.#inputs[index])) return;
    [this.#inputs, this.#layers] = [inputs, layers];
    const contentOf = ({ id, source }: Layer): LayerContent | undefined =>
      source && !stopped.includes(source.type) ? contents.get(id) : undefined;
    for (const [id, backdrop] of this.#byId) {
      const layer = layers.find((candidate) => candidate.id === id);
      if (layer && contentOf(layer) === backdrop.content) backdrop.layer = layer;
      else this.#remove(id);
    }
    for (const layer of layers) {
      const content = contentOf(layer);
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
      backdrop.painted = painter && { painter, canvas: map.addPainter(painter, this.zIndex) };
      this.#arrange();
    } catch (error) {
      editor.report(problemOf(error));
    }
  }

  #remove(id: string): void {
    const { painter, canvas } = this.#byId.get(id)?.painted ?? {};
    this.#byId.delete(id);
    painter?.dispose?.();
    if (canvas) this.map.ol.removeLayer(canvas);
  }

  #arrange(): void {
    this.#layers.forEach(({ id, opacity = 1 }, rank, { length }) => {
      const canvas = this.#byId.get(id)?.painted?.canvas;
      canvas?.setZIndex(this.zIndex + rank / length);
      canvas?.setVisible(isLayerShown(this.editor.state, id));
      canvas?.setOpacity(opacity);
    });
  }
}
