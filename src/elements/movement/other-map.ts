import type { ReactiveElement } from 'lit';
import type Layer from 'ol/layer/Layer.js';
import { unByKey } from 'ol/Observable.js';
import View from 'ol/View.js';
import type { Editor } from '../../editor/editor.js';
import { mirrorOf } from '../../kit/mirror-editor.js';
import { copyOfLayer } from '../../map/basemap/host-layer.js';
import { GridsAndScaleBar } from '../../map/grids/grids-and-scale-bar.js';
import { MovementLayers } from '../../map/movement/movement-layers.js';
import type { RouteTexts } from '../../map/movement/route-labels.js';
import { OverlayMap } from '../../map/overlay-map.js';
import { problemOf } from '../../problems/problem.js';
import { BasemapController } from '../map/basemap-controller.js';
import type { FeMap } from '../map/map.component.js';
import { requireModifierToZoom } from '../map/page-wheel.js';

/** The look-only half of a comparison: a second map that shares the first one's view and follows its settings. */
export class OtherMap {
  readonly element = Object.assign(document.createElement('div'), { className: 'other-map' });
  readonly mirror: Editor;
  readonly #map = new OverlayMap(this.element);
  readonly #grids = new GridsAndScaleBar(this.#map, () => []);
  readonly #basemap: BasemapController;
  /** What the basemap's controller takes for its element. */
  readonly #basemapHost: Pick<ReactiveElement, 'addController' | 'requestUpdate'> & {
    basemap?: string | Layer;
  } = {
    addController: () => undefined,
    requestUpdate: () => undefined,
  };
  readonly #running = new AbortController();
  #hostBasemap: string | Layer | undefined;
  #settings = '';

  constructor(
    private readonly host: FeMap,
    private readonly first: OverlayMap,
    private readonly editor: Editor,
    textsOf: (mirror: Editor) => () => RouteTexts | undefined,
  ) {
    const [map, { signal }] = [this.#map, this.#running];
    const mirror = (this.mirror = mirrorOf(editor, signal));
    // The first map has the same basemap, and reports what is wrong with it.
    this.#basemap = new BasemapController(
      this.#basemapHost,
      () => map,
      () => undefined,
    );
    map.ol.removeInteraction(map.input);
    requireModifierToZoom(
      map.ol,
      () => host.wheel === 'page',
      () => host.renderRoot.querySelector('.reminder'),
    );
    this.follow();
    map.show(mirror);
    map.ol.setTarget(this.element);
    const layers = new MovementLayers(map, mirror, textsOf(mirror));
    const key = first.ol.on('precompose', () => this.follow());
    signal.addEventListener('abort', () => {
      unByKey(key);
      layers.remove();
      map.show(undefined);
      this.#basemapHost.basemap = undefined;
      this.#basemap.hostUpdate();
      map.ol.setTarget(undefined);
      // The shared view would otherwise go on telling this map of its changes.
      map.ol.setView(new View());
    });
  }

  remove(): void {
    this.#running.abort();
  }

  follow(): void {
    const [{ host, first }, map] = [this, this.#map];
    map.camera.projection = first.camera.projection;
    if (map.ol.getView() !== first.ol.getView()) map.ol.setView(first.ol.getView());
    if (map.palette !== first.palette) map.palette = first.palette;
    const { basemap, mgrsGrid, graticule, allLabels } = host;
    if (basemap !== this.#hostBasemap) {
      this.#hostBasemap = basemap;
      this.#basemapHost.basemap = typeof basemap === 'object' && basemap ? copyOfLayer(basemap) : basemap;
      this.#basemap.hostUpdate();
    }
    const settings = [mgrsGrid, graticule, allLabels, first.camera.projection.ol.getCode()].join();
    if (settings === this.#settings) return;
    this.#settings = settings;
    map.thinsLabels = !allLabels;
    this.#grids
      .show({ mgrsGrid, graticule, scaleBar: false })
      .catch((error) => this.editor.report(problemOf(error)));
  }
}
