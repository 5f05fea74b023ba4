import { Backlog } from '../async/backlog.js';
import type { Editor } from '../editor/editor.js';
import type { Pixel } from '../editor/map-view.js';
import type { EditorUpdate, Preview } from '../editor/state.js';
import { graphicIdOf } from '../model/change.js';
import type { Graphic } from '../model/graphic.js';
import { symbolSizeAt } from '../model/overlay.js';
import { messageOf, problem } from '../problems/problem.js';
import type { SymbolStandard } from '../symbols/standard.js';
import { DrawingQueue } from './drawing-queue.js';
import type { MapFrame } from './map-frame.js';
import type { Palette } from './palette.js';
import { sameScene, type Scene } from './scene.js';
import { OverlayCanvas } from './overlay-canvas.js';
import { SizeSliderStretch } from './size-slider-stretch.js';
import { Travellers } from './travellers.js';

/**
 * Draws an editor's overlay for one map, on two canvases. What is selected, being changed or travelling goes on the
 * foreground one, so a drag or a frame of playback repaints little however full the background is.
 */
export class OverlayRenderer {
  readonly #canvases = { background: new OverlayCanvas(), foreground: new OverlayCanvas() };
  readonly #backlog = new Backlog(
    (ids) => ids.forEach((id) => this.#updateGraphic(id)),
    () => this.editor.redraw(),
  );
  #preview: Preview;
  #standard: SymbolStandard | undefined;
  #scene: Scene | undefined;
  readonly #sliderStretch = new SizeSliderStretch(() => this.editor.redraw());
  readonly #travellers = new Travellers((ids) => {
    this.#backlog.add(ids);
    this.editor.redraw();
  });
  readonly #drawingQueue = new DrawingQueue();
  readonly #unsubscribe: () => void;
  readonly #awaited = new WeakSet<Promise<unknown>>();

  constructor(private readonly editor: Editor) {
    this.#preview = editor.preview;
    this.#standard = editor.state.settings.symbolStandard;
    this.#backlog.add(Array.from(editor.state.shown.graphics, ({ id }) => id));
    this.#backlog.add([...editor.preview.graphics.keys()]);
    this.#unsubscribe = editor.state.shown.subscribe((changes) => {
      const ids = changes.map((change) => graphicIdOf(change)!);
      this.#travellers.follow(changes, editor.state.present.moment, editor.state.shown.graphics.size);
      this.#backlog.add(ids);
    });
  }

  dispose(): void {
    this.#unsubscribe();
    this.#backlog.cancel();
    this.#travellers.cancel();
    this.#drawingQueue.cancel();
  }

  /** Whether it has yet to catch up with a very large change. */
  get isBehind(): boolean {
    return this.#backlog.isBehind;
  }

  follow(update: EditorUpdate): void {
    const { preview, state } = this.editor;
    if (state.settings.symbolStandard !== this.#standard) {
      this.#standard = state.settings.symbolStandard;
      this.#backlog.add(Array.from(state.shown.graphics, ({ id }) => id));
    }
    if (update.type === 'selection') {
      const { selection } = state;
      this.#backlog.add([...update.previous].filter((id) => !selection.has(id)).concat([...selection]));
    } else if (preview !== this.#preview) {
      const previous = this.#preview;
      this.#preview = preview;
      if (preview.settings) this.#sliderStretch.moved();
      else this.#sliderStretch.released();
      for (const id of [...previous.graphics.keys(), ...preview.graphics.keys()]) this.#updateGraphic(id);
    }
  }

  /** The same object for as long as nothing in it changes. */
  scene(frame: MapFrame, palette: Palette, thinsLabels: boolean): Scene {
    const { state, preview } = this.editor;
    const settings = preview.settings ?? state.settings;
    const { symbolRotation, symbolStandard } = settings;
    const symbolSize = symbolSizeAt(frame.metresPerPixel, settings);
    const stretch = this.#sliderStretch.stretchFor(symbolSize, this.#canvases.background.visibleMarkCount);
    const scene = {
      frame: frame.stretched(stretch),
      palette,
      layers: state.shown.layers,
      symbolSize,
      symbolRotation,
      symbolStandard,
      thinsLabels,
      repaintAfter: this.#repaintAfter,
      drawingQueue: this.#drawingQueue,
    };
    return this.#scene && sameScene(scene, this.#scene) ? this.#scene : (this.#scene = scene);
  }

  paint(
    name: 'background' | 'foreground',
    context: CanvasRenderingContext2D,
    scene: Scene,
    isBlank: boolean,
  ): void {
    if (this.isBehind) this.#canvases[name].paintWhileBehind(context, scene, isBlank);
    else this.#canvases[name].paint(context, scene, isBlank);
  }

  hitTest(pixel: Pixel, tolerance: number, scene: Scene): Graphic[] {
    this.#backlog.finish();
    const { foreground, background } = this.#canvases;
    return [...foreground.hits(pixel, tolerance, scene), ...background.hits(pixel, tolerance, scene)]
      .sort((a, b) => b.hit - a.hit)
      .flatMap(({ graphic }) => this.editor.state.pickable.get(graphic.id) ?? []);
  }

  readonly #repaintAfter = (work: Promise<unknown>): void => {
    if (this.#awaited.has(work)) return;
    this.#awaited.add(work);
    const repaint = (): void => {
      this.#scene = undefined;
      this.editor.redraw();
    };
    work.then(repaint, (error) => {
      const cause = messageOf(error);
      const message = `Some graphics are shown as plain shapes, because the code that draws them could not be loaded: ${cause}`;
      this.editor.report(problem('drawing-not-loaded', message, { cause }));
    });
  };

  #updateGraphic(id: string): void {
    const { shown, selection, settings } = this.editor.state;
    const previewed = this.#preview.graphics.get(id);
    const graphic = previewed ?? shown.graphics.get(id);
    const isSelected = selection.has(id);
    const isTravelling = this.#travellers.has(id);
    const { foreground, background } = this.#canvases;
    const canvas = previewed || isSelected || isTravelling ? foreground : background;
    (canvas === foreground ? background : foreground).remove(id);
    if (graphic) canvas.put(graphic, isSelected, settings.symbolStandard, isTravelling);
    else canvas.remove(id);
  }
}
