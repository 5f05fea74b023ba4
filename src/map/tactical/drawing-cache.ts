import type { Extent } from '../../geometry/extent.js';
import { drawMeasure, type DrawOptions } from '../../tactical/draw-measure.js';
import type { Drawing } from '../../tactical/drawing.js';
import type { ControlMeasure } from '../../tactical/control-measure.js';
import type { Renderer } from '../../tactical/renderer.js';
import type { MapFrame } from '../map-frame.js';
import type { Scene } from '../scene.js';

/** Drawings are made at this many scales for each doubling, and stretched by up to 9% between them. */
const SCALES_PER_LEVEL = 8;
/** Enough for two maps, or for zooming in and back. */
const MAX_CACHED_DRAWINGS = 4;
/** Of a graphic that reaches farther than this many pixels, only the part around the view is drawn. */
const MAX_UNCLIPPED_PIXELS = 3000;
const WINDOW_STEP = 512;

const drawings = new WeakMap<ControlMeasure, Map<string, Drawing | undefined>>();

/** The part of a large graphic to draw. It moves in steps, so that a short pan reuses the cached drawing. */
function windowOf({ reach, plane }: ControlMeasure, frame: MapFrame, scale: number): Extent | undefined {
  const isCut = !frame.keepsLinesWhole && reach > MAX_UNCLIPPED_PIXELS * scale;
  const center = isCut && frame.toPosition([frame.width / 2, frame.height / 2]);
  if (!center) return undefined;
  const step = WINDOW_STEP * scale;
  const [east = 0, north = 0] = plane.toPlane(center).map((metres) => step * Math.round(metres / step));
  const half = (Math.hypot(frame.width, frame.height) / 2) * scale + step;
  return [east - half, north - half, east + half, north + half];
}

/** While the scene's drawing queue is busy, this gives a drawing at another scale, or none, and repaints later. */
export function cachedDrawing(
  render: Renderer,
  measure: ControlMeasure,
  scene: Scene,
  metresPerPixel: number,
): Drawing | undefined {
  const scale = 2 ** (Math.ceil(Math.log2(metresPerPixel) * SCALES_PER_LEVEL) / SCALES_PER_LEVEL);
  const options: DrawOptions = {
    metresPerPixel: scale,
    ink: scene.palette.ink,
    standard: scene.symbolStandard,
    window: windowOf(measure, scene.frame, scale),
  };
  const key = `${scale} ${options.ink} ${options.standard} ${options.window?.join()}`;
  const known = drawings.get(measure) ?? new Map<string, Drawing | undefined>();
  if (known.has(key)) return known.get(key);
  const draw = (): void => {
    const drawing = drawMeasure(render, measure, options);
    if (known.size >= MAX_CACHED_DRAWINGS) known.delete(known.keys().next().value!);
    drawings.set(measure, known.set(key, drawing));
  };
  const later = scene.drawingQueue ? scene.drawingQueue.add(measure, draw) : void draw();
  if (later) scene.repaintAfter?.(later);
  return [...known.values()].at(-1);
}
