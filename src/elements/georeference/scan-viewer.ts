import DragPan from 'ol/interaction/DragPan.js';
import KeyboardPan from 'ol/interaction/KeyboardPan.js';
import KeyboardZoom from 'ol/interaction/KeyboardZoom.js';
import MouseWheelZoom from 'ol/interaction/MouseWheelZoom.js';
import PinchZoom from 'ol/interaction/PinchZoom.js';
import OlMap from 'ol/Map.js';
import { addCoordinateTransforms, getUserProjection } from 'ol/proj.js';
import Projection from 'ol/proj/Projection.js';
import type { Marker } from '../../editor/feedback.js';
import type { Position } from '../../geometry/position.js';
import { CanvasLayer, repaint } from '../../map/canvas-layer.js';
import { createView } from '../../map/create-view.js';
import { MapFrame } from '../../map/map-frame.js';
import { paintFeedback } from '../../map/paint/feedback.js';
import { paperPalette } from '../../map/palette.js';
import type { MapPoint, MapProjection } from '../../map/projection.js';
import { paintRaster } from '../../map/scan/raster.js';

/** A map whose positions are an image's columns and rows. */
const imagePlane: MapProjection = {
  ol: new Projection({ code: 'fe-scan', units: 'pixels' }),
  forward: ([column, row]) => [column, -row],
  inverse: ([x, y]) => [x, -y],
};

const CLOSEST_RESOLUTION = 1 / 16;
const KEY_STEP_PIXELS = 40;

/** A scan as it is, to pan, zoom and pick points on. With the keyboard, Enter picks the middle. */
export class ScanViewer {
  readonly element = Object.assign(document.createElement('div'), {
    className: 'viewer',
    tabIndex: 0,
    role: 'application',
  });
  readonly #map: OlMap;
  #image: ImageBitmap | undefined;
  #signs: readonly Marker[] = [];
  /** The view that showed the whole scan. Until the user leaves it, the scan is fitted to each new size. */
  #fittedViewKey: string | undefined;

  constructor(private readonly pick: (point: Position) => void) {
    const { element } = this;
    const finePan = new KeyboardPan({
      pixelDelta: 1,
      duration: 0,
      condition: ({ originalEvent }) => originalEvent.shiftKey,
    });
    const interactions = [new DragPan(), new PinchZoom(), new MouseWheelZoom(), new KeyboardZoom(), finePan];
    interactions.push(new KeyboardPan({ pixelDelta: KEY_STEP_PIXELS }));
    this.#map = new OlMap({ controls: [], interactions, keyboardEventTarget: element, moveTolerance: 3 });
    const addLayer = (paint: (context: CanvasRenderingContext2D, frame: MapFrame) => void): void =>
      this.#map.addLayer(new CanvasLayer({ paint }, () => this.#frame, 0));
    addLayer((context, frame) => {
      context.clearRect(0, 0, context.canvas.width, context.canvas.height);
      if (this.#image) paintRaster(context, frame, this.#image, { toImage: (point) => point });
    });
    addLayer((context, frame) =>
      repaint(context, frame, () => paintFeedback(context, this.#signs, frame, paperPalette)),
    );
    this.#map.on(
      'change:size',
      () => (!this.#fittedViewKey || this.#fittedViewKey === this.#viewKey) && this.fit(),
    );
    this.#map.on('click', ({ coordinate }) => this.#pickAt(coordinate));
    element.addEventListener('pointerdown', () => element.focus({ preventScroll: true }));
    element.addEventListener('keydown', (event) => this.#keyPressed(event));
  }

  show(image: ImageBitmap, signs: readonly Marker[]): void {
    // After a host's `useGeographic()`, OpenLayers wants to turn every pointer position into degrees.
    const [userProjection, same] = [getUserProjection(), (point: number[]) => point];
    if (userProjection) addCoordinateTransforms(userProjection, imagePlane.ol, same, same);
    this.#map.setTarget(this.element);
    const isNew = image !== this.#image;
    if (!isNew && JSON.stringify(signs) === JSON.stringify(this.#signs)) return;
    [this.#image, this.#signs] = [image, signs];
    this.#map.render();
    if (!isNew) return;
    const extent = [0, -image.height, image.width, 0];
    const limits = {
      maxResolution: Math.max(image.width, image.height, 100) / 100,
      minResolution: CLOSEST_RESOLUTION,
    };
    this.#map.setView(
      createView({
        projection: imagePlane.ol,
        center: [0, 0],
        resolution: 1,
        extent,
        constrainOnlyCenter: true,
        enableRotation: false,
        ...limits,
      }),
    );
    this.fit();
  }

  release(): void {
    this.#map.setTarget(undefined);
  }

  fit(): void {
    const [width = 0, height = 0] = this.#map.getSize() ?? [];
    this.#fittedViewKey = undefined;
    if (width === 0 || height === 0 || !this.#image) return;
    this.#map
      .getView()
      .fit([0, -this.#image.height, this.#image.width, 0], { size: [width - 16, height - 16] });
    this.#fittedViewKey = this.#viewKey;
  }

  zoomBy(levels: number): void {
    this.#map.getView().adjustZoom(levels);
  }

  centerOn(point: Position): void {
    this.#map.getView().setCenter(imagePlane.forward(point));
  }

  get #viewKey(): string {
    const { center, resolution } = this.#frame;
    return [center, resolution].join();
  }

  get #frame(): MapFrame {
    const { center, resolution } = this.#map.getView().getState();
    const [width = 0, height = 0] = this.#map.getSize() ?? [];
    return new MapFrame(imagePlane, center as MapPoint, resolution, width, height, devicePixelRatio);
  }

  #pickAt([x = NaN, y = NaN]: readonly number[]): void {
    const { width = 0, height = 0 } = this.#image ?? {};
    if (x >= 0 && x <= width && y <= 0 && y >= -height) this.pick([x, -y]);
  }

  #keyPressed(event: KeyboardEvent): void {
    // These would also zoom the map.
    if (['+', '-', '='].includes(event.key)) event.stopPropagation();
    if (event.key !== 'Enter') return;
    event.preventDefault();
    this.#pickAt(this.#frame.center);
  }
}
