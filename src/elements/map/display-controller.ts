import type { ReactiveController, ReactiveElement } from 'lit';
import { between, crs, flag, optional, position, readArguments } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { command } from '../../editor/extension.js';
import type { Camera } from '../../editor/map-view.js';
import type { Position } from '../../geometry/position.js';
import type { Furnishing, Furniture } from '../../map/grids/furniture.js';
import type { OverlayMap } from '../../map/overlay-map.js';
import { webMercator } from '../../map/projection.js';
import { ProblemError } from '../../problems/problem.js';

type Host = ReactiveElement & Furnishing & { projection?: string | number };

const WEB_MERCATOR = '3857';
const displays = new WeakMap<Camera, DisplayController>();

/** Of the maps that show an editor, the one that was used last first. */
export const displaysOf = ({ cameras }: Editor): DisplayController[] =>
  cameras.flatMap((camera) => displays.get(camera) ?? []);

const mapCommands = () => [
  command('set-map-display', {
    run(editor, args) {
      const host = displaysOf(editor)[0]?.host;
      if (!host) return;
      const [mgrsGrid, graticule, scaleBar] = [optional(flag), optional(flag), optional(flag)];
      const given = readArguments(args, { projection: optional(crs), mgrsGrid, graticule, scaleBar });
      host.projection = given.projection ?? host.projection;
      for (const name of ['mgrsGrid', 'graticule', 'scaleBar'] as const)
        host[name] = given[name] ?? host[name];
    },
  }),
  command('go-to', {
    run(editor, args) {
      const given = readArguments(args, { position, zoom: optional(between(0, 22)) });
      const camera = displaysOf(editor)[0]?.map().camera;
      const [, y = NaN] = camera?.projection.forward(given.position) ?? [];
      const [, bottom = 0, , top = 0] = camera?.projection.ol.getExtent() ?? [];
      if (y >= bottom && y <= top) return camera?.lookAt(given.position, given.zoom);
      throw new ProblemError('beyond-horizon', 'The map’s projection cannot show that place.');
    },
  }),
];

/** Keeps a map in the projection, and with the grids, that its element asks for. Both load on first use. */
export class DisplayController implements ReactiveController {
  /** The text of the projection that the map is in. */
  source = WEB_MERCATOR;
  furniture: Furniture | undefined;
  loading: Promise<void> | undefined;
  #asked = WEB_MERCATOR;
  /** Where the page has aimed the map since its last update, which is meant in the projection to come. */
  #aim: [center?: Position, zoom?: number] = [];
  #furnished = '';
  #editor: Editor | undefined;

  constructor(
    readonly host: Host,
    readonly map: () => OverlayMap,
    private readonly fail: (error: unknown) => void,
  ) {
    host.addController(this);
  }

  offerTo(editor: Editor): () => void {
    this.#editor = editor;
    displays.set(this.map().camera, this);
    return editor.extend(mapCommands());
  }

  aim(center: Position | undefined, zoom: number | undefined): void {
    this.#aim = [center ?? this.#aim[0], zoom ?? this.#aim[1]];
    this.map().camera.lookAt(center, zoom);
    this.host.requestUpdate();
  }

  hostUpdate(): void {
    const asked = String(this.host.projection ?? '').trim() || WEB_MERCATOR;
    if (asked !== this.#asked) this.loading = this.#project((this.#asked = asked));
    if (!this.loading) this.#aim = [];

    const { mgrsGrid, graticule, scaleBar } = this.host;
    const wanted = [mgrsGrid, graticule, scaleBar, this.source !== WEB_MERCATOR && this.source];
    if (!(this.#furnished || wanted.some(Boolean)) || wanted.join() === this.#furnished) return;
    this.#furnished = wanted.join();
    this.#furnish().catch(this.fail);
    this.#editor?.redraw();
  }

  async #furnish(): Promise<void> {
    const { host } = this;
    const { Furniture } = await import('../../map/grids/furniture.js');
    this.furniture ??= new Furniture(this.map(), () =>
      host.renderRoot.querySelectorAll('.controls, .foot > *'),
    );
    host.requestUpdate();
    await this.furniture.show(host);
  }

  async #project(source: string): Promise<void> {
    try {
      const projection = await (source === WEB_MERCATOR
        ? webMercator
        : import('../../map/systems/system-projection.js').then((module) => module.loadProjection(source)));
      if (source !== this.#asked) return;
      const [{ camera }, [center, zoom]] = [this.map(), this.#aim];
      this.source = source;
      camera.projection = projection;
      if (center || zoom !== undefined) camera.lookAt(center, zoom);
    } catch (error) {
      if (source !== this.#asked) return;
      this.fail(error);
    }
    this.loading = undefined;
    this.host.requestUpdate();
  }
}
