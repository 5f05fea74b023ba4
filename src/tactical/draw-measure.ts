import type { Extent } from '../geometry/extent.js';
import { RADIANS } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';
import { planarDistance, minus, norm, plus, times, type Vector } from '../geometry/vector.js';
import { FILL_OPACITY } from '../model/full-style.js';
import type { SymbolStandard } from '../symbols/standard.js';
import { withoutCaptions } from './captions.js';
import type { Drawing, DrawnPath, DrawnText } from './drawing.js';
import { placeLabelsAndGaps } from './label-placement.js';
import { isRenderedWhole, withSmoothCurves } from './smooth-curves.js';
import { graphicStroke } from './stroke.js';
import type { ControlMeasure } from './control-measure.js';
import { inApp6 } from './kinds.js';
import { correctLabels } from './label-corrections.js';
import {
  LABEL_SIZE,
  type ColorRole,
  type RenderedLabel,
  type PixelLine,
  type RenderRequest,
  type Renderer,
  type RenderedShape,
} from './renderer.js';

export interface DrawOptions {
  /** The scale, which decides how large labels, teeth and arrowheads are on the ground. */
  readonly metresPerPixel: number;
  /** The colour of what the standard draws in black. */
  readonly ink: string;
  readonly standard?: SymbolStandard;
  /** The area to draw, in metres east and north of the first control point. Everything by default. */
  readonly window?: Extent;
}

const LINE_OF_CONTACT = '140200';
const OBSTACLE_GREEN = '#14a03c';
/** A graphic smaller than this is drawn without labels, which would cover it. */
const MIN_LABELLED_PIXELS = 14;
/** Beyond this distance from the first control point, up in the rendering may differ from north by over a degree. */
const NORTH_UP_METRES = 20_000;

/** An edge that is shorter than either of these looks straight in any projection, and needs no extra vertices. */
const STRAIGHT_PIXELS = 32;
const STRAIGHT_METRES = 3000;

function densified(line: PixelLine, longest: number): PixelLine {
  return line.flatMap((to, index) => {
    const from = line[index - 1] ?? to;
    const pieces = Math.ceil(planarDistance(from, to) / longest);
    if (pieces <= 1) return [to];
    return Array.from({ length: pieces }, (_, piece) =>
      plus(from, times(minus(to, from), (piece + 1) / pieces)),
    );
  });
}

/** Draws a control measure at one scale. Undefined if its points cannot be drawn, as when two coincide. */
export function drawMeasure(
  render: Renderer,
  measure: ControlMeasure,
  options: DrawOptions,
): Drawing | undefined {
  const { graphic, kind, layout, plane } = measure;
  const { style = {}, labels = {} } = graphic;
  // A line of contact stands for both sides, so it does not take the colour of its affiliation.
  const line = graphicStroke(options.ink, kind.entity === LINE_OF_CONTACT ? { style } : graphic);
  // The renderer has one font size, so for larger labels the graphic is rendered smaller and then enlarged.
  const zoom = (style.textSize ?? LABEL_SIZE) / LABEL_SIZE;
  const scale = options.metresPerPixel * zoom;
  const box = isRenderedWhole(kind) ? undefined : options.window;
  const drawnKind = options.standard === 'APP-6' ? inApp6(kind) : kind;
  const request: RenderRequest = {
    ...layout,
    kind: drawnKind,
    labels: withoutCaptions(render, drawnKind, labels),
    points: measure.points.map(([east, north]) => [east / scale, -north / scale]),
    metresPerPixel: scale,
    lineWidth: Math.max(0.5, line.width / zoom),
    isFilled: style.fill !== undefined,
    window: box && [box[0] / scale, -box[3] / scale, box[2] / scale, -box[1] / scale],
  };
  const rendering = withSmoothCurves(correctLabels(render(request), request), kind.form);
  if (rendering.shapes.length === 0) return box ? [] : undefined;
  const isTooSmallForLabels = measure.reach / scale < MIN_LABELLED_PIXELS;
  const finished = placeLabelsAndGaps(
    isTooSmallForLabels ? { ...rendering, labels: [], icons: [] } : rendering,
  );

  const toGround = ([x, y]: Vector): Position => plane.toGround([x * scale, -y * scale]);
  const longestEdge = Math.max(STRAIGHT_PIXELS, STRAIGHT_METRES / scale);
  const colors = { line: line.color, obstacle: style.stroke ?? OBSTACLE_GREEN, fill: style.fill };
  const colorOf = (role: ColorRole): string => colors[role as keyof typeof colors] ?? role;
  const pathOf = ({ lines, stroke, fill }: RenderedShape): DrawnPath => ({
    type: 'path',
    paths: lines.map((points) => densified(points, longestEdge).map(toGround)),
    closed: fill !== undefined,
    stroke: stroke && {
      color: colorOf(stroke.color),
      width: stroke.width * zoom,
      // Round caps shorten each gap by the line's width, so that is added to it.
      dash:
        stroke.dash?.map((length, index) => (length + (index % 2) * stroke.width) * zoom) ??
        (fill ? [] : line.dash),
    },
    fill: fill && {
      color: colorOf(fill.color),
      opacity: fill.color === 'fill' ? (style.fillOpacity ?? FILL_OPACITY) : fill.opacity,
    },
  });
  const textOf = ({ text, at, align, rotation, size, color: role }: RenderedLabel): DrawnText => {
    const position = toGround(at);
    const isFar = norm(at) * scale > NORTH_UP_METRES;
    const north = isFar
      ? minus(plane.toPlane([position[0], position[1] + 1e-6]), plane.toPlane(position))
      : [0, 1];
    const turn = Math.atan2(north[0], north[1]) / RADIANS || 0;
    const color = style.textColor ?? colorOf(role);
    return { type: 'text', text, position, align, size: size * zoom, color, rotation: rotation - turn };
  };
  return [
    ...finished.shapes.filter(({ lines }) => lines.length > 0).map(pathOf),
    ...finished.labels.map(textOf),
  ];
}
