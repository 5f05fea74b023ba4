import { get as getProjection, transformExtent } from 'ol/proj.js';
import type VectorSource from 'ol/source/Vector.js';
import { TimeSlicer } from '../../async/time-slicer.js';
import type { Pixel } from '../../editor/map-view.js';
import { projectionOf, type LiveContent } from '../../features/reference/live-source.js';
import { referenceDataOf, type ReferenceData } from '../../features/reference/reference-data.js';
import type { Graphic } from '../../model/graphic.js';
import { outlineOf } from '../../model/outline.js';
import type { BackdropContext, BackdropPainter } from '../backdrop-painters.js';
import type { MapFrame } from '../map-frame.js';

/** A brown that reads on land and water, light and dark, and is not the colour of any side. */
const REFERENCE_COLOR = '#a5794a';
const LINE_WIDTH = 1.25;
const DOT_RADIUS = 2.5;
const VERTICES_PER_DOT = 8;
/** A larger layer is painted in several batches, between which the page can answer. */
const VERTICES_PER_BATCH = 30_000;
/** A canvas takes much longer over one huge path than over the same lines in several. */
const VERTICES_PER_STROKE = 500;

/** Leaves out the vertices that are less than a pixel from the last one drawn. */
function traceSimplified(context: CanvasPath, path: readonly Pixel[]): void {
  let [lastX, lastY] = path[0] ?? [0, 0];
  context.moveTo(lastX, lastY);
  for (let index = 1; index < path.length; index += 1) {
    const { 0: x, 1: y } = path[index]!;
    if (index < path.length - 1 && Math.abs(x - lastX) + Math.abs(y - lastY) < 1) continue;
    context.lineTo((lastX = x), (lastY = y));
  }
}

/** Traces the graphic's parts one by one, and gives about how many vertices each took. */
function* traceParts(context: CanvasPath, graphic: Graphic, frame: MapFrame): Generator<number> {
  const { points, lines, areas } = outlineOf(graphic);
  for (const point of points) {
    const [x = NaN, y = NaN] = frame.toPixel(point) ?? [];
    const isInView = Math.min(x, y, frame.width - x, frame.height - y) > -DOT_RADIUS;
    if (isInView) {
      context.moveTo(x + DOT_RADIUS, y);
      context.arc(x, y, DOT_RADIUS, 0, 2 * Math.PI);
    }
    yield isInView ? VERTICES_PER_DOT : 1;
  }
  // Areas are not filled, so their rings are lines like any other.
  for (const line of [...lines, ...areas.flat()]) {
    const paths = frame.toPixelPaths(line, false);
    for (const path of paths) traceSimplified(context, path);
    yield paths.reduce((sum, { length }) => sum + length, 1);
  }
}

/** Paints the graphics, and pauses after each batch. */
function* paintBatches(
  context: CanvasRenderingContext2D,
  graphics: readonly Graphic[],
  frame: MapFrame,
): Generator<void> {
  let color = REFERENCE_COLOR;
  let [inStroke, inBatch] = [0, 0];
  const stroke = (): void => {
    // A canvas ignores a colour that it does not know, and keeps the one before.
    context.strokeStyle = REFERENCE_COLOR;
    context.strokeStyle = color;
    context.stroke();
    context.beginPath();
    inStroke = 0;
  };
  for (const graphic of graphics) {
    const own = graphic.style?.stroke ?? REFERENCE_COLOR;
    if (own !== color) stroke();
    color = own;
    for (const vertices of traceParts(context, graphic, frame)) {
      inBatch += vertices;
      if ((inStroke += vertices) < VERTICES_PER_STROKE) continue;
      stroke();
      if (inBatch < VERTICES_PER_BATCH) continue;
      inBatch = 0;
      yield;
    }
  }
  stroke();
}

/** A source with a URL or a loader fetches features only when it is asked for an extent. */
function loadFeatures(
  content: LiveContent,
  { center: [x, y], resolution, width, height, projection }: MapFrame,
): void {
  const own = getProjection(projectionOf(content));
  if (!own || width === 0) return;
  const [across, up] = [(width / 2) * resolution, (height / 2) * resolution];
  const inView = [x - across, y - up, x + across, y + up];
  const isSame = own.getCode() === projection.ol.getCode();
  // OpenLayers cannot transform from the map's other projections, so there the whole extent is loaded.
  const isKnown = projection.ol.getCode() === 'EPSG:3857';
  const extent = isSame ? inView : isKnown ? transformExtent(inView, projection.ol, own) : own.getExtent();
  if (!extent) return;
  (content.source as unknown as VectorSource).loadFeatures(extent, (extent[2]! - extent[0]!) / width, own);
}

class ReferencePainter implements BackdropPainter {
  #painted: { readonly frame: MapFrame; readonly graphics: readonly Graphic[] } | undefined;
  #slicer: TimeSlicer | undefined;
  #work = Promise.resolve();

  constructor(
    private readonly reference: ReferenceData,
    private readonly live: LiveContent | undefined,
  ) {}

  paint(context: CanvasRenderingContext2D, frame: MapFrame, isBlank: boolean): void {
    const hasMoved = !frame.equals(this.#painted?.frame);
    if (this.live && hasMoved) loadFeatures(this.live, frame);
    const { graphics } = this.reference;
    if (!isBlank && !hasMoved && graphics === this.#painted?.graphics) return;
    this.#painted = { frame, graphics };
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    this.#work = this.#paintInBatches(context, graphics, frame);
  }

  settled(): Promise<void> {
    return this.#work;
  }

  dispose(): void {
    this.#painted = undefined;
    this.#slicer?.cancel();
  }

  /** Batches are counted in vertices and not timed, since a canvas does most of its work after the calls return. */
  async #paintInBatches(context: CanvasRenderingContext2D, graphics: readonly Graphic[], frame: MapFrame) {
    this.#slicer?.cancel();
    const slicer = (this.#slicer = new TimeSlicer());
    const batches = paintBatches(context, graphics, frame);
    do {
      context.save();
      context.scale(frame.ratio, frame.ratio);
      context.lineWidth = LINE_WIDTH;
      context.lineJoin = 'bevel';
      context.beginPath();
      const { done } = batches.next();
      context.restore();
      if (done) return;
    } while (await slicer.nextSlice());
  }
}

export async function createReferencePainter({ content }: BackdropContext): Promise<BackdropPainter> {
  return new ReferencePainter(await referenceDataOf(content), content.live as LiveContent | undefined);
}
