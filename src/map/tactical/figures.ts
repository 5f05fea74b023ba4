import { lazy } from '../../async/lazy.js';
import type { Pixel } from '../../editor/map-view.js';
import { isUnit, type Graphic, type Unit } from '../../model/graphic.js';
import { positionsOf } from '../../model/geometry.js';
import { drawRings } from '../../tactical/draw-rings.js';
import { controlMeasureOf, type ControlMeasure } from '../../tactical/control-measure.js';
import { LABEL_SIZE, loadRenderer } from '../../tactical/renderer.js';
import { leaderOf } from '../../tactical/unit-parameters.js';
import { shapeFigure } from '../figures/shape.js';
import { dot } from '../figures/strokes.js';
import type { MapFrame } from '../map-frame.js';
import type { Figure } from '../paint/figure.js';
import type { Scene } from '../scene.js';
import { cachedDrawing } from './drawing-cache.js';
import { drawingFigure, metresPerPixelAt } from './drawing-figure.js';

/** A graphic of fewer pixels than this looks the same without the renderer. */
const MIN_DRAWN_PIXELS = 3;
/** Pixels that labels and arrowheads may reach beyond the control points. */
const OVERHANG_PIXELS = 200;
/** Over more metres than this, a projection's scale varies too much to judge what is in view. */
const MAX_CULLED_METRES = 200_000;
const FLAG_COLOR = '#b45309';

export const renderer = lazy(loadRenderer);

function unitFigure(unit: Unit, { frame, palette, symbolSize }: Scene): Figure {
  const { coordinates } = unit.geometry;
  const metresPerPixel = metresPerPixelAt(frame, coordinates);
  const rings = drawingFigure(drawRings(unit, { metresPerPixel, ink: palette.ink }), frame);
  const [leader, foot] = [leaderOf(unit), frame.toPixel(coordinates)];
  if (!leader || !foot) return rings;
  const symbol: Pixel = [foot[0] + leader[0] * symbolSize, foot[1] + leader[1] * symbolSize];
  const color = palette.ink;
  return [
    ...rings,
    { type: 'path', paths: [[foot, symbol]], closed: false, stroke: { color, width: 1.25 } },
    dot(foot, 2.5, color),
  ];
}

/** A code that has no drawing: the plain shape with its name or code, and a question mark that says so. */
function unknownCodeFigure(graphic: Graphic, scene: Scene): Figure {
  const [place] = positionsOf(graphic.geometry);
  const pixel = place && scene.frame.toPixel(place);
  const plain = shapeFigure(
    { ...graphic, labels: { uniqueDesignation: graphic.sidc, ...graphic.labels } },
    scene,
  );
  if (!pixel || plain.length === 0) return plain;
  const flag = {
    type: 'text',
    text: '?',
    align: 'center',
    size: LABEL_SIZE,
    bold: true,
    halo: false,
  } as const;
  return [
    ...plain,
    dot(pixel, 8, FLAG_COLOR),
    { ...flag, pixel: [pixel[0], pixel[1] + 1], color: '#ffffff' },
  ];
}

function isOutOfView({ reach, layout }: ControlMeasure, frame: MapFrame, metresPerPixel: number): boolean {
  const origin = reach < MAX_CULLED_METRES && frame.toPixel(layout.points[0]!);
  if (!origin) return false;
  const pixels = (1.5 * reach) / metresPerPixel + OVERHANG_PIXELS;
  const [x, y] = origin;
  return Math.hypot(Math.max(0, -x, x - frame.width), Math.max(0, -y, y - frame.height)) > pixels;
}

export function figureOf(graphic: Graphic, scene: Scene): Figure {
  if (isUnit(graphic)) return unitFigure(graphic, scene);
  const measure = controlMeasureOf(graphic);
  if (!measure) return unknownCodeFigure(graphic, scene);
  const { frame } = scene;
  const metresPerPixel = metresPerPixelAt(frame, measure.layout.points[0]!);
  if (isOutOfView(measure, frame, metresPerPixel)) return [];
  const render = renderer.value;
  if (!render && !renderer.hasFailed) scene.repaintAfter?.(renderer.load());
  const isLegible = measure.reach >= MIN_DRAWN_PIXELS * metresPerPixel;
  const drawing = render && isLegible && cachedDrawing(render, measure, scene, metresPerPixel);
  return drawing ? drawingFigure(drawing, frame) : shapeFigure(graphic, scene);
}
