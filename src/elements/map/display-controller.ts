import type { ReactiveController, ReactiveElement } from 'lit';
import type { Editor } from '../../editor/editor.js';
import { supplyPageServices, type MapDisplay } from '../../editor/page.js';
import { addToSlot, listSlot } from '../../editor/slot.js';
import type { Position } from '../../geometry/position.js';
import type { GridsAndScaleBarOptions, GridsAndScaleBar } from '../../map/grids/grids-and-scale-bar.js';
import type { OverlayMap } from '../../map/overlay-map.js';
import { webMercator } from '../../map/projection.js';
import { ProblemError } from '../../problems/problem.js';

type Host = ReactiveElement & GridsAndScaleBarOptions & { projection?: string | number; allLabels: boolean };

const WEB_MERCATOR = '3857';
export const MAP_SWITCHES = ['mgrsGrid', 'graticule', 'scaleBar', 'allLabels'] as const;

/** The maps that show an editor, in the order in which they came. */
export const displays = listSlot<DisplayController>();

/** Of the maps that show an editor, the one that was used last first. */
export const displaysOf = (editor: Editor): DisplayController[] =>
  editor.cameras.flatMap((camera) => editor.readSlot(displays).filter(({ map }) => map().camera === camera));

/** Keeps a map in the projection, and with the grids, that its element asks for. Both load on first use. */
export class DisplayController implements ReactiveController {
  /** The WKID or definition of the projection that the map is in. */
  projectionSource = WEB_MERCATOR;
  gridsAndScaleBar: GridsAndScaleBar | undefined;
  loading: Promise<void> | undefined;
  #requestedProjection = WEB_MERCATOR;
  /** The centre and zoom that the page has set since the last update. They are set again once a new projection has loaded. */
  #requestedView: [center?: Position, zoom?: number] = [];
  #gridSettings = '';
  #editor: Editor | undefined;

  constructor(
    readonly host: Host,
    readonly map: () => OverlayMap,
    private readonly fail: (error: unknown) => void,
  ) {
    host.addController(this);
  }

  /** Returns the function that withdraws this map from the editor's commands. */
  bind(editor: Editor): () => void {
    this.#editor = editor;
    const lastUsed = (): DisplayController => displaysOf(editor)[0] ?? this;
    const remove = addToSlot(editor, displays, this);
    const withdraw = supplyPageServices(editor, {
      setMapDisplay: (display) => lastUsed().setDisplay(display),
      goTo: (position, zoom) => lastUsed().#goTo(position, zoom),
    });
    return () => {
      withdraw();
      remove();
    };
  }

  setDisplay(display: MapDisplay): void {
    // A workbench is told too. It would otherwise see no change when its page asks for the earlier value again.
    const { host: around } = this.host.getRootNode() as Partial<ShadowRoot>;
    for (const element of around?.localName === 'fe-workbench' ? [this.host, around] : [this.host])
      for (const name of ['projection', ...MAP_SWITCHES] as const)
        if (display[name] !== undefined) Object.assign(element, { [name]: display[name] });
    this.#editor?.redraw();
  }

  #goTo(position: Position, zoom: number | undefined): void {
    const { camera } = this.map();
    const [, y = NaN] = camera.projection.forward(position) ?? [];
    const [, bottom = 0, , top = 0] = camera.projection.ol.getExtent() ?? [];
    if (y >= bottom && y <= top) return camera.lookAt(position, zoom);
    throw new ProblemError('beyond-horizon', 'The map’s projection cannot show that place.');
  }

  setView(center: Position | undefined, zoom: number | undefined): void {
    this.#requestedView = [center ?? this.#requestedView[0], zoom ?? this.#requestedView[1]];
    this.map().camera.lookAt(center, zoom);
    this.host.requestUpdate();
  }

  hostUpdate(): void {
    const asked = String(this.host.projection ?? '').trim() || WEB_MERCATOR;
    if (asked !== this.#requestedProjection)
      this.loading = this.#loadProjection((this.#requestedProjection = asked));
    if (!this.loading) this.#requestedView = [];

    const { mgrsGrid, graticule, scaleBar } = this.host;
    const wanted = [
      mgrsGrid,
      graticule,
      scaleBar,
      this.projectionSource !== WEB_MERCATOR && this.projectionSource,
    ];
    if (!(this.#gridSettings || wanted.some(Boolean)) || wanted.join() === this.#gridSettings) return;
    this.#gridSettings = wanted.join();
    this.#showGrids().catch(this.fail);
    this.#editor?.redraw();
  }

  async #showGrids(): Promise<void> {
    const { host } = this;
    const { GridsAndScaleBar } = await import('../../map/grids/grids-and-scale-bar.js');
    this.gridsAndScaleBar ??= new GridsAndScaleBar(this.map(), () =>
      host.renderRoot.querySelectorAll('.controls, .foot > *'),
    );
    host.requestUpdate();
    await this.gridsAndScaleBar.show(host);
  }

  async #loadProjection(source: string): Promise<void> {
    try {
      const projection = await (source === WEB_MERCATOR
        ? webMercator
        : import('../../map/systems/system-projection.js').then((module) => module.loadProjection(source)));
      if (source !== this.#requestedProjection) return;
      const [{ camera }, [center, zoom]] = [this.map(), this.#requestedView];
      this.projectionSource = source;
      camera.projection = projection;
      if (center || zoom !== undefined) camera.lookAt(center, zoom);
    } catch (error) {
      if (source !== this.#requestedProjection) return;
      this.fail(error);
    }
    this.loading = undefined;
    this.host.requestUpdate();
  }
}
