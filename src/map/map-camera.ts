import { fromExtent } from 'ol/geom/Polygon.js';
import type OlMap from 'ol/Map.js';
import { wrapLongitude } from '../crs/geodesy.js';
import { pixelsOf, type Camera, type Pixel } from '../editor/map-view.js';
import { extentContains, extentOf, type Extent } from '../geometry/extent.js';
import type { Position } from '../geometry/position.js';
import type { Graphic } from '../model/graphic.js';
import type { MapScale } from '../shown/stage.js';
import { positionsAround, reachOf } from '../tactical/reach.js';
import { createView } from './create-view.js';
import { widenToDrawn } from './fit-view.js';
import { MapFrame } from './map-frame.js';
import { webMercator, type MapPoint, type MapProjection } from './projection.js';
import type { Scene } from './scene.js';

/** Web Mercator's metres per pixel at zoom 0, so that a zoom means the same in every projection. */
const ZOOM_0_METRES = 156543.03392804097;
const CLOSEST_FIT_ZOOM = 15;
/** A view from further out than this shows most of the world, so a change of projection does not keep its place. */
const WORLD_ZOOM = 3;
const ANIMATION_MS = 220;
/** Fingers that hold a pinch change the scale by up to this much, which must not open and close a formation. */
const TREMBLE = 0.08;
const NO_GRAPHICS: readonly Graphic[] = [];

interface FitTarget {
  readonly positions: readonly Position[];
  readonly graphics: readonly Graphic[];
  readonly onArrival?: () => void;
  readonly isTight?: boolean;
}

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
  #fitted: (FitTarget & { readonly frame: MapFrame }) | undefined;
  #frame: MapFrame | undefined;
  /** A fit that was asked for while the map had no size. */
  #waitingFit: FitTarget | undefined;
  /** Pixels at the top that a fit keeps free. */
  #roomAbove = 0;
  /** Whether the view has jumped to a fit that has not been painted yet. */
  #isFitUnseen = false;

  constructor(
    private readonly map: OlMap,
    readonly hitTest: (pixel: Pixel, tolerance: number) => Graphic[],
    /** How the overlay would be drawn in another view. */
    private readonly sceneIn: (frame: MapFrame) => Scene | undefined,
  ) {
    this.#makeView([10, 25], 0);
    // OpenLayers calls no further listener after one that returns false.
    map.on('postrender', () => void (this.#isFitUnseen = false));
    map.on('change:size', () => this.#waitingFit && this.fit(this.#waitingFit.positions, this.#waitingFit));
  }

  /** The element that the map fills, while it is in a page. */
  get surface(): HTMLElement | null | undefined {
    return this.map.getTargetElement();
  }

  /** Gives the map the keyboard's focus. */
  focus(): void {
    this.surface?.focus({ preventScroll: true });
  }

  get projection(): MapProjection {
    return this.#projection;
  }

  /** The view keeps its place and its scale on the ground, if the new projection can show that place. */
  set projection(projection: MapProjection) {
    if (projection === this.#projection) return;
    const [center, before] = [this.center(), this.frame];
    const fitted = this.#waitingFit ?? (before.equals(this.#fitted?.frame) ? this.#fitted : undefined);
    const keepsPlace = before.width > 0 && this.zoom >= WORLD_ZOOM && projection.forward(center);
    this.#projection = projection;
    this.#makeView(center, this.zoom);
    if (fitted?.positions.some((position) => projection.forward(position)))
      this.fit(fitted.positions, fitted);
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

  /** In the map's own units, since the scale on the ground at the centre of the view changes with every pan. */
  get scale(): MapScale {
    const { ol, reference } = this.projection;
    const view = this.map.getView();
    const metres = view.getState().resolution * (ol.getMetersPerUnit() ?? 1);
    if (!view.getInteracting() || Math.abs(metres / this.#steadyMetres - 1) > TREMBLE)
      this.#steadyMetres = metres;
    return { metresPerPixel: this.#steadyMetres, isMercator: !reference };
  }

  #steadyMetres = 0;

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

  showsNoneOf(positions: readonly Position[]): boolean {
    const { frame } = this;
    const view: Extent = [0, 0, frame.width, frame.height];
    return frame.width > 0 && !pixelsOf(frame, positions).some((pixel) => extentContains(view, ...pixel));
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

  /** Has fits keep the top free for a message. One that came with the message is made again, before it is seen. */
  leaveRoomAbove(pixels: number): void {
    const fitted = this.#fitted;
    this.#roomAbove = pixels;
    if (pixels > 0 && fitted && this.#isFitUnseen && this.frame.equals(fitted.frame))
      this.fit(fitted.positions, fitted);
  }

  /** For a map whose size has changed: makes the last fit again, unless the view has moved since. Returns whether it did. */
  fitAgain(): boolean {
    const [fitted, { center, resolution }] = [this.#fitted, this.frame];
    const hasStayed =
      fitted?.frame.resolution === resolution &&
      fitted.frame.center.every((value, axis) => value === center[axis]);
    if (!hasStayed || this.map.getView().getAnimating()) return false;
    this.fit(fitted.positions, fitted);
    return true;
  }

  fit(
    positions: readonly Position[],
    { animate = false, graphics = NO_GRAPHICS, onArrival, isTight }: Parameters<Camera['fit']>[1] = {},
  ): void {
    const { width, height } = this.frame;
    const target = { positions, graphics, onArrival, isTight };
    this.#waitingFit = width > 0 && height > 0 ? undefined : target;
    const points = positions
      .concat(graphics.filter((graphic) => reachOf(graphic) > 0).flatMap(positionsAround))
      .map((position) => this.projection.forward(position))
      .filter((point) => point !== undefined);
    if (this.#waitingFit || points.length === 0) return;
    // Room for the usual symbols and labels at the edge, which reach further sideways. On a phone, a quarter of the
    // width keeps a symbol clear of the zoom buttons.
    const [across, down] = [Math.min(110, width / 4), Math.min(70, height / 7)];
    const above = down + Math.min(this.#roomAbove, height / 3);
    const view = this.map.getView();
    const loads = new Set<Promise<unknown>>();
    const sceneOf = ([left, bottom, right, top]: Extent): Scene | undefined => {
      const resolution = Math.max(
        (right - left) / (width - 2 * across),
        (top - bottom) / (height - above - down),
        view.getResolutionForZoom(CLOSEST_FIT_ZOOM),
      );
      const center = [(left + right) / 2, (bottom + top) / 2] as const;
      const scene = this.sceneIn(new MapFrame(this.projection, center, resolution, width, height, 1));
      return scene && { ...scene, repaintAfter: (load) => loads.add(load) };
    };
    const ground = extentOf(unwrapAcrossWidestGap(points, this.projection.worldWidth));
    const fitted = { ...target, frame: this.frame };
    this.#zoomGoal = undefined;
    view.fitInternal(fromExtent([...widenToDrawn(ground, graphics, sceneOf)]), {
      size: [width, height],
      ...(!isTight && { padding: [above, across, down, across], maxZoom: CLOSEST_FIT_ZOOM }),
      duration: animate ? ANIMATION_MS : 0,
      callback: (isComplete) => isComplete && animate && this.#settle(fitted, loads),
    });
    this.#fitted = fitted;
    this.#isFitUnseen = !animate;
    if (!animate) this.#settle(fitted, loads);
  }

  /** Control measures cannot be measured until their code has loaded, so a view that has stayed is then fitted again. */
  #settle(fitted: FitTarget & { frame: MapFrame }, loads: ReadonlySet<Promise<unknown>>): void {
    fitted.frame = this.frame;
    fitted.onArrival?.();
    if (loads.size === 0) return;
    void Promise.allSettled(loads).then(() => {
      const hasStayed =
        this.#fitted === fitted && this.frame.equals(fitted.frame) && !this.map.getView().getAnimating();
      if (hasStayed) this.fit(fitted.positions, fitted);
    });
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
