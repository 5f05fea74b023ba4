import type { Editor } from '../../editor/editor.js';
import { previewedRecords } from '../../editor/time/previewed-records.js';
import type { Ghost } from '../../shown/movement/ghosts.js';
import { movementIn, type Movement } from '../../shown/movement/movement.js';
import { Routes } from '../../shown/movement/routes.js';
import { selectedRoutes, type ShownRoute } from '../../shown/movement/selected-routes.js';
import { repaint, type CanvasLayer } from '../canvas-layer.js';
import { OverlayCanvas } from '../overlay-canvas.js';
import { zIndexes, type OverlayMap } from '../overlay-map.js';
import type { Scene } from '../scene.js';
import { GHOST_OPACITY, paintMovementLines } from './paint-movement.js';
import { paintRoutes } from './paint-routes.js';
import { paintRouteLabels, routeLabels, type RouteTexts } from './route-labels.js';

/** Gives the same value for as long as its inputs are the same objects. */
function remembered<Value>(inputsOf: () => readonly unknown[], find: () => Value): () => Value {
  let [last, value]: [readonly unknown[] | undefined, Value | undefined] = [undefined, undefined];
  return () => {
    const inputs = inputsOf();
    if (!last || inputs.some((input, index) => input !== last![index])) value = find();
    last = inputs;
    return value!;
  };
}

/** The canvases of one map for ghosts, trails and routes. One that has nothing on it is not in the page. */
export class MovementLayers {
  readonly #layers: readonly (readonly [layer: CanvasLayer, isNeeded: () => boolean])[];
  readonly #releases: readonly (() => void)[];
  readonly #ghostCanvas = new OverlayCanvas();
  #ghosts: readonly Ghost[] = [];
  /** These count the changes to the stored overlay, and to what is shown. */
  #edits = 0;
  #pictures = 0;

  readonly #routes = remembered(
    () => {
      const { course, layers, formations } = this.editor.state.viewOptions;
      return [this.#edits, course, JSON.stringify([layers, formations])];
    },
    () => new Routes(this.editor.state),
  );

  readonly #movement: () => Movement = remembered(
    () => [this.#routes(), this.#pictures, this.editor.state.viewOptions],
    () => movementIn(this.#routes()),
  );

  readonly #selected: () => readonly ShownRoute[] = remembered(
    () => {
      const { state, preview } = this.editor;
      return [this.#routes(), this.#pictures, state.viewOptions, state.selection, preview];
    },
    () => {
      const { editor } = this;
      const records = previewedRecords(editor);
      return selectedRoutes(
        records ? new Routes(editor.state, records) : this.#routes(),
        editor.state.selection,
      );
    },
  );

  /** `texts` gives another object when the words have changed. */
  constructor(
    private readonly map: OverlayMap,
    private readonly editor: Editor,
    texts: () => RouteTexts | undefined,
  ) {
    const { state } = editor;
    const ghosts = map.addPainter(
      { paint: (context, _, isBlank) => this.#paintGhosts(context, isBlank) },
      zIndexes.background - 3,
    );
    ghosts.setOpacity(GHOST_OPACITY);
    const lines = this.#addLayer(
      zIndexes.background - 4,
      () => [this.#movement()],
      (context, scene) => paintMovementLines(context, this.#movement(), scene),
    );
    const routes = this.#addLayer(
      zIndexes.foreground - 1,
      () => [this.#selected(), texts()],
      (context, scene) => {
        const [selected, words, { moment }] = [this.#selected(), texts(), state.present];
        paintRoutes(context, selected, moment, scene);
        if (words) paintRouteLabels(context, routeLabels(selected, moment, scene, words), scene);
      },
    );
    const hasGhosts = (): boolean =>
      Boolean(state.viewOptions.ghosts) || state.viewOptions.compare?.as === 'ghosts';
    this.#layers = [
      [ghosts, hasGhosts],
      [lines, () => hasGhosts() || Boolean(state.viewOptions.trails)],
      [routes, () => state.selection.size > 0 && this.#selected().length > 0],
    ];
    this.#releases = [
      state.shown.subscribe(() => (this.#pictures += 1)),
      editor.subscribe(({ type }) => {
        if (type === 'change') this.#edits += 1;
        this.#showNeeded();
      }),
    ];
    this.#showNeeded();
  }

  remove(): void {
    this.#releases.forEach((release) => release());
    for (const [layer] of this.#layers) this.map.ol.removeLayer(layer);
  }

  #showNeeded(): void {
    for (const [layer, isNeeded] of this.#layers) layer.setVisible(isNeeded());
  }

  /** The map renders at every move of the pointer, so a layer is painted only when its inputs have changed. */
  #addLayer(
    zIndex: number,
    inputsOf: () => readonly unknown[],
    paint: (context: CanvasRenderingContext2D, scene: Scene) => void,
  ): CanvasLayer {
    const { map } = this;
    const picture = remembered(
      () => [map.scene, ...inputsOf()],
      () => ({ isPainted: false }),
    );
    return map.addPainter(
      {
        paint(context, frame, isBlank) {
          const [{ scene }, wanted] = [map, picture()];
          if (scene && (isBlank || !wanted.isPainted)) repaint(context, frame, () => paint(context, scene));
          wanted.isPainted = true;
        },
      },
      zIndex,
    );
  }

  /** Ghosts have a canvas like the overlay's, so those that stand still cost nothing while time plays. */
  #paintGhosts(context: CanvasRenderingContext2D, isBlank: boolean): void {
    const [{ scene, camera }, { ghosts }] = [this.map, this.#movement()];
    // While the size slider moves, the scene is for a stretched canvas, which this is not.
    if (!scene?.frame.equals(camera.frame)) return;
    if (ghosts !== this.#ghosts) {
      const ids = new Set(ghosts.map(({ graphic }) => graphic.id));
      for (const { graphic } of this.#ghosts) if (!ids.has(graphic.id)) this.#ghostCanvas.remove(graphic.id);
      for (const { graphic } of ghosts) this.#ghostCanvas.put(graphic, false, scene.symbolStandard);
      this.#ghosts = ghosts;
    }
    this.#ghostCanvas.paint(context, scene, isBlank);
  }
}
