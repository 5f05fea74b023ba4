import DoubleClickZoom from 'ol/interaction/DoubleClickZoom.js';
import DragPan from 'ol/interaction/DragPan.js';
import MouseWheelZoom from 'ol/interaction/MouseWheelZoom.js';
import PinchZoom from 'ol/interaction/PinchZoom.js';
import OlMap from 'ol/Map.js';
import type { Editor } from '../editor/editor.js';
import { toolInputOf, type ToolInput } from '../editor/internals.js';
import { symbolSizeAt } from '../model/overlay.js';
import { messageOf, problemOf } from '../problems/problem.js';
import { Backdrops } from './backdrops.js';
import { basemapFailure } from './basemap/basemap.js';
import { NaturalEarth } from './basemap/natural-earth.js';
import { CanvasLayer, repaint, type Painter } from './canvas-layer.js';
import { MapCamera } from './map-camera.js';
import { OverlayRenderer } from './overlay-renderer.js';
import { paintFeedback } from './paint/feedback.js';
import { paperPalette, type Palette } from './palette.js';
import type { Scene } from './scene.js';
import { ToolInteraction } from './tool-interaction.js';

/** A host's own layers have the z-index 0 by default: above the basemap and backdrops, below the overlay. */
export const zIndexes = {
  countries: -200,
  tiles: -100,
  backdrops: -90,
  grids: 90,
  background: 100,
  foreground: 110,
  feedback: 120,
} as const;

/** An OpenLayers map that shows an editor's overlay and feeds its tools. */
export class OverlayMap {
  readonly ol: OlMap;
  readonly camera: MapCamera;
  readonly countries: CanvasLayer;
  readonly input: ToolInteraction = new ToolInteraction(
    (input) => this.#tool?.input(input, this.camera) ?? false,
  );
  #palette: Palette = paperPalette;
  #editor: Editor | undefined;
  #renderer: OverlayRenderer | undefined;
  #release: (() => void)[] = [];
  #hasFeedback = false;
  #thinsLabels = true;

  constructor(keyboardEventTarget: HTMLElement) {
    const pan = new DragPan({
      condition: ({ originalEvent }) => 'button' in originalEvent && originalEvent.button <= 2,
    });
    // The last interaction is asked first.
    const interactions = [new DoubleClickZoom(), pan, new PinchZoom(), new MouseWheelZoom(), this.input];
    this.ol = new OlMap({ controls: [], interactions, keyboardEventTarget });
    this.camera = new MapCamera(
      this.ol,
      (pixel, tolerance) => {
        const { scene } = this;
        return scene ? (this.#renderer?.hitTest(pixel, tolerance, scene) ?? []) : [];
      },
      (frame) => {
        const { settings, shown } = this.#editor?.state ?? {};
        if (!settings || !shown) return undefined;
        const symbolSize = symbolSizeAt(frame.metresPerPixel, settings);
        return { ...settings, frame, symbolSize, palette: this.#palette, layers: shown.layers };
      },
    );
    this.ol.getViewport()?.addEventListener('pointerleave', ({ timeStamp: time }) => {
      this.#tool?.input({ type: 'leave', pixel: [0, 0], time }, this.camera);
    });
    this.ol
      .getViewport()
      ?.addEventListener('wheel', () => this.#tool?.prefer(this.camera), { passive: true });
    const followScale = (): void => this.#tool?.followScale();
    const followView = (): void => {
      this.ol.getView().on('change:resolution', followScale);
      followScale();
    };
    followView();
    this.ol.on('change:view', followView);
    this.ol.on('moveend', followScale);
    this.ol.on('moveend', () => this.#editor?.redraw());
    const countries = new NaturalEarth(
      () => this.#palette,
      () => this.ol.render(),
      (error) => this.#editor?.report(problemOf(basemapFailure(messageOf(error)))),
    );
    this.countries = this.addPainter(countries, zIndexes.countries);
    for (const name of ['background', 'foreground'] as const) {
      const paint: Painter['paint'] = (context, _, isBlank) => {
        const { scene } = this;
        if (scene) this.#renderer?.paint(name, context, scene, isBlank);
      };
      const frame = () => this.scene?.frame ?? this.camera.frame;
      this.ol.addLayer(new CanvasLayer({ paint }, frame, zIndexes[name]));
    }
    this.addPainter({ paint: (context) => this.#paintFeedback(context) }, zIndexes.feedback);
  }

  get #tool(): ToolInput | undefined {
    return this.#editor && toolInputOf(this.#editor);
  }

  get scene(): Scene | undefined {
    return this.#renderer?.scene(this.camera.frame, this.#palette, this.#thinsLabels);
  }

  set thinsLabels(thins: boolean) {
    this.#thinsLabels = thins;
    this.ol.render();
  }

  get palette(): Palette {
    return this.#palette;
  }

  set palette(palette: Palette) {
    if (JSON.stringify(palette) === JSON.stringify(this.#palette)) return;
    this.#palette = palette;
    this.ol.render();
  }

  addPainter(painter: Painter, zIndex: number): CanvasLayer {
    const layer = new CanvasLayer(painter, () => this.camera.frame, zIndex);
    this.ol.addLayer(layer);
    return layer;
  }

  /** Shows an editor's overlay in place of the last. With undefined, the map shows none. */
  show(editor: Editor | undefined): void {
    if (editor === this.#editor) return;
    this.#tool?.input({ type: 'cancel', pixel: [0, 0], time: 0 }, this.camera);
    this.#release.forEach((release) => release());
    const renderer = editor && new OverlayRenderer(editor);
    [this.#editor, this.#renderer, this.#release] = [editor, renderer, []];
    this.#showBusy();
    if (!editor) return;
    const backdrops = new Backdrops(this, editor, zIndexes.backdrops);
    const follow = editor.subscribe((update) => {
      renderer?.follow(update);
      backdrops.follow();
      this.#showBusy();
      this.ol.getViewport()?.style.setProperty('cursor', this.#tool?.cursor ?? null);
      this.ol.render();
    });
    this.#release = [
      follow,
      toolInputOf(editor).attach(this.camera),
      () => backdrops.dispose(),
      () => renderer?.dispose(),
    ];
  }

  #showBusy(): void {
    const viewport = this.ol.getViewport();
    if (viewport) viewport.ariaBusy = this.#renderer?.isBehind ? 'true' : null;
  }

  #paintFeedback(context: CanvasRenderingContext2D): void {
    const { frame } = this.camera;
    const items = this.#tool?.feedback(this.camera) ?? [];
    if (items.length === 0 && !this.#hasFeedback) return;
    this.#hasFeedback = items.length > 0;
    repaint(context, frame, () => paintFeedback(context, items, frame, this.#palette));
  }
}
