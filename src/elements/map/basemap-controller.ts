import type { ReactiveController, ReactiveElement } from 'lit';
import LayerGroup from 'ol/layer/Group.js';
import type Layer from 'ol/layer/Layer.js';
import { lazy } from '../../async/lazy.js';
import type { Editor } from '../../editor/editor.js';
import { addToSlot } from '../../editor/slot.js';
import {
  basemapFailure,
  mapBasemaps,
  offlineBasemap,
  parseBasemap,
  type Basemap,
  type Credit,
} from '../../map/basemap/basemap.js';
import { zIndexes, type OverlayMap } from '../../map/overlay-map.js';
import { messageOf } from '../../problems/problem.js';

type Host = Pick<ReactiveElement, 'addController' | 'requestUpdate'> & {
  readonly basemap?: string | Layer;
  readonly attribution?: string;
};

const tileLayers = lazy(
  () => import('../../map/basemap/tile-layer.js'),
  () => basemapFailure('Check the connection and reload the page.'),
);

/** Keeps under a map the basemap that its element asks for. Each kind loads on first use. */
export class BasemapController implements ReactiveController {
  #requested: Host['basemap'];
  #basemap = offlineBasemap;
  /** The credit that the source of the tiles names for itself. */
  #sourceCredit: Credit | undefined;
  #removeTiles: (() => void) | undefined;

  constructor(
    private readonly host: Host,
    private readonly map: () => OverlayMap,
    private readonly fail: (error: unknown) => void,
  ) {
    host.addController(this);
  }

  get hasTiles(): boolean {
    return this.#basemap.tiles !== undefined;
  }

  get credit(): Credit | undefined {
    const { attribution } = this.host;
    return attribution ? { text: attribution } : (this.#basemap.credit ?? this.#sourceCredit);
  }

  /** Lets printing find this map's basemap, until the returned function is called. */
  bind(editor: Editor): () => void {
    const current = (): Basemap => ({ ...this.#basemap, credit: this.credit });
    return addToSlot(editor, mapBasemaps, { camera: this.map().camera, current });
  }

  hostUpdate(): void {
    if (this.host.basemap === this.#requested) return;
    this.#requested = this.host.basemap;
    try {
      this.#show({ ...parseBasemap(this.#requested) });
    } catch (error) {
      this.fail(error);
    }
  }

  /** The countries stay under tiles, so that a failing server does not leave the map blank. */
  #show(basemap: Basemap): void {
    this.#removeTiles?.();
    this.#removeTiles = this.#sourceCredit = undefined;
    this.#basemap = basemap;
    this.map().countries.setVisible(basemap.showsCountries);
    if (!basemap.tiles) return;
    this.#addTiles(basemap).catch((error: unknown) => this.#giveUp(basemap, error));
  }

  #giveUp(basemap: Basemap, error: unknown): void {
    if (basemap !== this.#basemap) return;
    this.#show(offlineBasemap);
    this.fail(error);
  }

  async #addTiles(basemap: Basemap): Promise<void> {
    const { createTileLayer, creditOf, guardLayer } = await tileLayers.load();
    const onFailure = (error: Error): void => void (basemap === this.#basemap && this.fail(error));
    const layer = await createTileLayer(basemap, { onFailure });
    if (basemap !== this.#basemap) return;
    const { ol } = this.map();
    const giveUp = (error: unknown): void => this.#giveUp(basemap, basemapFailure(messageOf(error)));
    const unguard = guardLayer(layer, giveUp);
    let lastAttributions = '';
    // A source may learn its credit late, or have another for each place.
    const readCredit = (): void => {
      const attributions = layer.getAttributions(ol.getView());
      if (attributions.join() === lastAttributions) return;
      lastAttributions = attributions.join();
      this.#sourceCredit = creditOf(attributions);
      this.host.requestUpdate();
    };
    // The group gives a host's layer its place without changing it.
    const group = new LayerGroup({ layers: [layer], zIndex: zIndexes.tiles });
    ol.addLayer(group);
    ol.on('postrender', readCredit);
    this.#removeTiles = () => {
      ol.un('postrender', readCredit);
      ol.removeLayer(group);
      group.getLayers().clear();
      unguard();
    };
  }
}
