import { fromExtent } from 'ol/geom/Polygon.js';
import type OlMap from 'ol/Map.js';
import { wrapLongitude } from '../crs/geodesy.js';
import type { Camera, Pixel } from '../editor/map-view.js';
import { extentOf } from '../geometry/extent.js';
import type { Position } from '../geometry/position.js';
import type { Graphic } from '../model/graphic.js';
import { createView } from './create-view.js';
import { MapFrame } from './map-frame.js';
import { webMercator, type MapPoint, type MapProjection } from './projection.js';

/** Web Mercator's metres per pixel at zoom 0, so that a zoom means the same in every projection. */
const ZOOM_0_METRES = 156543.03392804097;
const CLOSEST_FIT_ZOOM = 15;
/** A view from further out than this shows most of the world, so a change of projection does not keep its place. */
const WORLD_ZOOM = 3;
const ANIMATION_MS = 220;

/** Shifts points by a world's width, so that their extent leaves out the widest gap between them. */
function unwrapAcrossWidestGap(points: MapPoint[], worldWidth: number | undefined): MapPoint[] {
  if (!worldWidth) return points;
  const xs = Float64Array.from(points, ([x]) => x).sort();
  let [west, widest] = [xs[0]!, xs[0]! + worldWidth - xs.at(-1)!];
  xs.forEach((x, index) => {
    const gap = x - (xs[index - 1] ?? x);
    if (gap > widest) [west, widest] = [x, gap];
  });
  return points.map(([x, y]) => [x < west ? x + worldWidth : x, y]);
}

/** The view of one map: its projection, centre and zoom. */
export class MapCamera implements Camera {
  isPinned = false;
  #projection = webMercator;
  /** The last fit, and the view that it gave. */
  #fitted: { readonly positions: readonly Position[]; readonly frame: MapFrame } | undefined;
  #frame: MapFrame | undefined;
  /** A fit that was asked for while the map had no size. */
  #waitingFit: readonly Position[] | undefined;

  constructor(
    private readonly map: OlMap,
    readonly hitTest: (pixel: Pixel, tolerance: number) => Graphic[],
  ) {
    this.#makeView([10, 25], 0);
    map.on('change:size', () => this.#waitingFit && this.fit(this.#waitingFit));
  }

  get projection(): MapProjection {
    return this.#projection;
  }

  /** The view keeps its place and its scale on the ground, if the new projection can show that place. */
  set projection(projection: MapProjection) {
    if (projection === this.#projection) return;
    const [center, before] = [this.center(), this.frame];
    const fitted =
      this.#waitingFit ?? (before.equals(this.#fitted?.frame) ? this.#fitted?.positions : undefined);
    const keepsPlace = before.width > 0 && this.zoom >= WORLD_ZOOM && projection.forward(center);
    this.#projection = projection;
    this.#makeView(center, this.zoom);
    if (fitted?.some((position) => projection.forward(position))) this.fit(fitted);
    else if (keepsPlace) this.map.getView().adjustResolution(before.metresPerPixel / this.metresPerPixel());
    else if (projection.areaOfUse) this.fit(projection.areaOfUse);
  }

  /** The same object for as long as the view stays still. */
  get frame(): MapFrame {
    const { center, resolution } = this.map.getView().getState();
    const [width = 0, height = 0] = this.map.getSize() ?? [];
    const frame = new MapFrame(
      this.projection,
      center as MapPoint,
      resolution,
      width,
      height,
      devicePixelRatio,
    );
    return this.#frame?.equals(frame) ? this.#frame : (this.#frame = frame);
  }

  get zoom(): number {
    return this.map.getView().getZoom() ?? 0;
  }

  toPixel(position: Position): Pixel | undefined {
    return this.frame.toPixel(position);
  }

  toPosition(pixel: Pixel): Position | undefined {
    return this.frame.toPosition(pixel);
  }

  metresPerPixel(): number {
    return this.frame.metresPerPixel;
  }

  center(): Position {
    return this.projection.inverse(this.frame.center) ?? [0, 0];
  }

  lookAt(center: Position | undefined, zoom: number | undefined): void {
    const view = this.map.getView();
    this.#waitingFit = this.#fitted = undefined;
    view.cancelAnimations();
    if (zoom !== undefined) view.setZoom(zoom);
    const point = center && this.projection.forward([wrapLongitude(center[0]), center[1]]);
    if (point) view.setCenterInternal(point);
  }

  zoomBy(levels: number): void {
    const view = this.map.getView();
    // Quick presses add up, instead of each starting from wherever the last animation has got to.
    const from = view.getAnimating() ? (this.#zoomGoal ?? this.zoom) : this.zoom;
    this.#zoomGoal = view.getConstrainedZoom(from + levels);
    view.cancelAnimations();
    view.animate({ zoom: this.#zoomGoal, duration: ANIMATION_MS });
  }

  #zoomGoal: number | undefined;

  panBy(right: number, down: number): void {
    const { center, resolution } = this.frame;
    const target = [center[0] + right * resolution, center[1] - down * resolution];
    this.map.getView().animateInternal({ center: target, duration: ANIMATION_MS / 2 });
  }

  fit(positions: readonly Position[], { animate = false } = {}): void {
    const { width, height } = this.frame;
    this.#waitingFit = width > 0 && height > 0 ? undefined : positions;
    const points = positions
      .map((position) => this.projection.forward(position))
      .filter((point) => point !== undefined);
    if (this.#waitingFit || points.length === 0) return;
    // Room for the symbols and labels at the edge, which reach further sideways.
    const [across, down] = [Math.min(110, width / 6), Math.min(70, height / 7)];
    this.#zoomGoal = undefined;
    this.map
      .getView()
      .fitInternal(fromExtent([...extentOf(unwrapAcrossWidestGap(points, this.projection.worldWidth))]), {
        size: [width, height],
        padding: [down, across, down, across],
        maxZoom: CLOSEST_FIT_ZOOM,
        duration: animate ? ANIMATION_MS : 0,
      });
    this.#fitted = { positions, frame: this.frame };
  }

  #makeView(place: Position, zoom: number): void {
    const { ol: projection, worldWidth } = this.projection;
    const maxResolution = ZOOM_0_METRES / (projection.getMetersPerUnit() ?? 1);
    const center = this.projection.forward(place) ?? [0, 0];
    // A world that does not repeat could be dragged out of sight.
    const limits = worldWidth ? {} : { extent: projection.getExtent(), constrainOnlyCenter: true };
    this.map.setView(
      createView({ projection, center, zoom, maxResolution, maxZoom: 22, enableRotation: false, ...limits }),
    );
  }
}
