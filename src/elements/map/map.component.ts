import { property } from '@lit/reactive-element/decorators/property.js';
import { html, nothing, type PropertyValues } from 'lit';
import type Layer from 'ol/layer/Layer.js';
import type OlMap from 'ol/Map.js';
import { zoomToOverlay } from '../../editor/commands/view-commands.js';
import type { Editor } from '../../editor/editor.js';
import { stoppedSourceTypes } from '../../features/source-types.js';
import type { Position } from '../../geometry/position.js';
import { OverlayMap } from '../../map/overlay-map.js';
import type { Layer as OverlayLayer } from '../../model/overlay.js';
import { problemOf } from '../../problems/problem.js';
import { ProviderElement } from '../binding/provider-element.js';
import { providerAbove } from '../binding/providers.js';
import { shortcutText } from '../binding/shortcuts.js';
import { Crosshair } from '../keyboard/crosshair.js';
import { MapMenus } from '../menu/map-menus.js';
import { namePromptCode, watchPlacements } from '../name-prompt/watch-placements.js';
import { commandButton, type BasicView } from '../shared/controls.js';
import { hintText } from '../shared/hint-text.js';
import { markMapUsed } from '../shared/tool-input.js';
import { connectSnapping } from '../snap-settings/map-snapping.js';
import { optionsStripCode } from '../tool-options/tool-options.component.js';
import { BasemapController } from './basemap-controller.js';
import { parseCenter, parseZoom } from './camera-attributes.js';
import { DisplayController } from './display-controller.js';
import { FileDrop } from './file-drop.js';
import { handleMapKey } from './map-keys.js';
import { mapStyles } from './map.styles.js';
import { renderMessages } from './messages.js';
import { NoticeController } from './notice-controller.js';
import { requireModifierToZoom } from './page-wheel.js';
import { paletteProbes, readPalette } from './palette-probes.js';

/**
 * The map, with the overlay on it. With no other editor to be found, it owns one.
 *
 * @tag fe-map
 * @slot - Content to lay over the map.
 * @csspart controls - The zoom buttons.
 * @csspart hint - The sentence on what the current tool expects.
 * @csspart messages - Progress, results and errors.
 * @csspart scale-bar - The scale bar.
 * @csspart roll-up - The button that says how much is rolled up, for an overlay that has parents.
 * @csspart comparison - The key to the ghosts, and the title of the other course side by side.
 * @csspart menu - The context menu.
 * @csspart name-prompt - The box that takes the name of a new graphic.
 * @csspart shortcuts - The dialog that lists the keyboard shortcuts.
 * @csspart attribution - The basemap's credit.
 * @cssprop --fe-map-land - Land on the offline basemap.
 * @cssprop --fe-map-water - Water on the offline basemap.
 * @cssprop --fe-map-border - Borders on the offline basemap.
 * @cssprop --fe-map-ink - Labels, and what the standard draws in black outside a frame.
 * @cssprop --fe-map-halo - A rim around labels; `transparent` for none.
 * @cssprop --fe-map-highlight - The rim around what is selected.
 */
export class FeMap extends ProviderElement {
  static override styles = mapStyles;

  /**
   * `offline` (the default), `osm`, `none`, or the URL of XYZ tiles, a WMS, a WMTS or a raster PMTiles archive. As a
   * property, also an OpenLayers layer.
   */
  @property() basemap?: string | Layer;

  /** The basemap's credit, in place of any that it names itself. */
  @property() attribution?: string;

  /** With `page`, the wheel scrolls the page, and zooms only while Control or Command is held. */
  @property() wheel?: 'zoom' | 'page';

  /** A WKID such as `3413` or `EPSG:27700`, WKT or a PROJ string. Web Mercator by default. */
  @property({ reflect: true }) projection?: string | number;

  /** Shows the MGRS grid, as fine as the zoom leaves room for. */
  @property({ type: Boolean, reflect: true, attribute: 'mgrs-grid' }) mgrsGrid = false;

  /** Shows meridians and parallels. */
  @property({ type: Boolean, reflect: true }) graticule = false;

  /** Shows a scale bar, true at the middle of the view. */
  @property({ type: Boolean, reflect: true, attribute: 'scale-bar' }) scaleBar = false;

  /** Writes every label, even those that other symbols and labels lie on. */
  @property({ type: Boolean, reflect: true, attribute: 'all-labels' }) allLabels = false;

  #createdMap: OverlayMap | undefined;
  #surface: HTMLElement | undefined;
  #pendingErrors: unknown[] = [];
  readonly #basemap = new BasemapController(
    this,
    () => this.#overlayMap,
    (error) => this.#fail(error),
  );
  readonly #display = new DisplayController(
    this,
    () => this.#overlayMap,
    (error) => this.#fail(error),
  );
  readonly #crosshair: Crosshair = new Crosshair(this, () => this.view);
  readonly #fileDrop = new FileDrop(this, () => this.view);
  readonly #menus = new MapMenus(this, () => this.view);

  constructor() {
    super();
    this.addController(
      new NoticeController(
        this,
        () => this.#overlayMap,
        () => this.bound,
      ),
    );
  }

  /** The OpenLayers map, for adding layers and controls of your own. */
  get map(): OlMap {
    return this.#overlayMap.ol;
  }

  /** Longitude and latitude of the middle of the view; as an attribute, `center="13.9, 47.9"`. */
  @property()
  get center(): Position {
    return this.#overlayMap.camera.center();
  }

  set center(center: Position | string | null | undefined) {
    this.#setView(() => [parseCenter(center), undefined]);
  }

  /** The zoom level, as on web maps: 0 shows the world, 12 a town. */
  @property()
  get zoom(): number {
    return this.#overlayMap.camera.zoom;
  }

  set zoom(zoom: number | string | null | undefined) {
    this.#setView(() => [undefined, parseZoom(zoom)]);
  }

  protected override get standsAlone(): boolean {
    return super.standsAlone && !providerAbove(this);
  }

  /** Made on first use, since a server that renders the element has no canvas. */
  get #overlayMap(): OverlayMap {
    if (!this.#createdMap) {
      // Focus belongs on this inner element: on a host in another shadow root, OpenLayers cannot see it.
      const surface = Object.assign(document.createElement('div'), {
        className: 'surface',
        tabIndex: 0,
        role: 'application',
      });
      this.#createdMap = new OverlayMap(surface);
      this.#crosshair.watch(surface, this.#createdMap.camera);
      surface.addEventListener('pointerdown', () => surface.focus({ preventScroll: true }));
      surface.addEventListener(
        'keydown',
        (event) => this.view && handleMapKey(event, this.view, this.#overlayMap.camera),
      );
      this.#surface = surface;
      requireModifierToZoom(
        this.#createdMap.ol,
        () => this.wheel === 'page',
        () => this.renderRoot.querySelector('.reminder'),
      );
      this.#menus.watch(surface, this.#createdMap.camera);
    }
    return this.#createdMap;
  }

  #setView(parse: () => [Position | undefined, number | undefined]): void {
    try {
      const [center, zoom] = parse();
      this.#overlayMap.camera.isPinned = center !== undefined || zoom !== undefined;
      this.#display.setView(center, zoom);
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): void {
    this.#pendingErrors.push(error);
    this.requestUpdate();
  }

  /** Also waits for the projection. */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#display.loading;
    return super.getUpdateComplete();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#overlayMap.ol.setTarget(undefined);
  }

  protected override bind(editor: Editor): () => void {
    const overlayMap = this.#overlayMap;
    const releases = [
      super.bind(editor),
      this.#display.bind(editor),
      this.#basemap.bind(editor),
      this.#menus.bind(editor),
      this.#crosshair.bind(editor),
      watchPlacements(editor, { host: this, map: overlayMap, view: () => this.view }),
    ];
    overlayMap.show(editor);
    const binding = new AbortController();
    releases.push(() => binding.abort());
    overlayMap.ol.once('postrender', () => this.#loadAhead(binding.signal));
    const { state } = editor;
    const given = [this, overlayMap, editor, () => this.view, binding.signal] as const;
    const startWhen = (
      isNeeded: () => unknown,
      load: () => Promise<(...all: typeof given) => void>,
    ): void => {
      let loading: Promise<unknown> | undefined;
      const check = (): void => {
        if (loading || !isNeeded()) return;
        loading = load().then(
          (start) => binding.signal.aborted || start(...given),
          (error: unknown) => this.#fail(error),
        );
      };
      check();
      releases.push(editor.subscribe(check));
    };
    startWhen(
      () => !state.present.hierarchy.isFlat,
      async () => (await import('../roll-up/map-formations.js')).showFormations,
    );
    startWhen(
      () => state.present.isTimed || state.settings.courses,
      async () => (await import('../movement/map-movement.js')).showMovement,
    );
    releases.push(connectSnapping(overlayMap, editor, () => this.phrases, this.ownerDocument));
    if (!this.hasUpdated && !overlayMap.camera.isPinned) zoomToOverlay(overlayMap.camera, state);
    return () => {
      releases.forEach((release) => release());
      overlayMap.show(undefined);
    };
  }

  /**
   * Fetches, after the first picture, what a gesture should not have to wait for. If that fails, the tool's options and
   * the name prompt try again when they are needed, and the map only keeps its centre when its size changes.
   */
  #loadAhead(signal: AbortSignal): void {
    void Promise.allSettled([
      optionsStripCode.load(),
      namePromptCode.load(),
      import('../../map/hold-still.js').then(
        ({ holdStill }) => signal.aborted || holdStill(this.#overlayMap, this.#surface!, signal),
      ),
    ]);
  }

  protected override updated(changed: PropertyValues): void {
    const { ol } = this.#overlayMap;
    if (changed.has('allLabels')) this.#overlayMap.thinsLabels = !this.allLabels;
    this.#surface?.setAttribute('aria-label', this.phrases.map.name);
    // A map that starts in another projection must not show Web Mercator first.
    if (this.isConnected && (ol.getTarget() ? changed.has('basemap') : !this.#display.loading)) {
      this.#readPalette();
      ol.setTarget(this.#surface);
    }
    const editor = this.bound;
    if (editor)
      for (const fault of this.#pendingErrors.splice(0))
        queueMicrotask(() => editor.report(problemOf(fault)));
  }

  /** Tiles and scans are light whatever the theme, so what is drawn on them must be dark. */
  get #hasLightBackground(): boolean {
    const { bound: editor } = this;
    const drawsScans = editor !== undefined && !stoppedSourceTypes(editor).includes('scan');
    const isLoadedScan = ({ id, source }: OverlayLayer) =>
      source?.type === 'scan' && editor?.state.contents.has(id);
    return (drawsScans && editor.state.shown.layers.some(isLoadedScan)) || this.#basemap.hasTiles;
  }

  #readPalette(): void {
    this.#overlayMap.palette = readPalette(this.renderRoot) ?? this.#overlayMap.palette;
  }

  protected override render() {
    const { view } = this;
    void this.#overlayMap;
    return html`
      ${this.#surface}
      <div class="probes ${this.#hasLightBackground ? 'on-paper' : ''}" @transitionend=${this.#readPalette}>
        ${paletteProbes}
      </div>
      ${view ? this.#renderControls(view) : nothing}
      <div class="foot">
        ${this.#display.gridsAndScaleBar?.scaleBar}
        <p class="hint" part="hint">${view && hintText(view)}</p>
        ${this.#renderCredit()}
      </div>
      <p class="reminder">${this.phrases.map.wheelReminder(shortcutText('Mod', this.phrases))}</p>
      <slot></slot>
      <div class="drop" ?hidden=${!this.#fileDrop.isOver}><span>${this.phrases.map.dropHere}</span></div>
    `;
  }

  #renderControls(view: BasicView) {
    // These buttons are this map's own, whichever map was used last.
    const own = (id: string) =>
      commandButton(view, id, {
        run: () => {
          markMapUsed(view.editor, this.#overlayMap.camera);
          view.request(id);
        },
      });
    return html`
      <div class="controls" part="controls">
        <div>${own('zoom-in')}${own('zoom-out')}</div>
        <div>${own('zoom-to-all')}${own('zoom-to-selection')}</div>
      </div>
      ${this.#crosshair.render(view)} ${renderMessages(view)}
    `;
  }

  #renderCredit() {
    const { text, href } = this.#basemap.credit ?? {};
    if (!text) return nothing;
    const credit = href ? html`<a href=${href} target="_blank" rel="noopener">${text}</a>` : text;
    return html`<p class="attribution" part="attribution">${credit}</p>`;
  }
}
