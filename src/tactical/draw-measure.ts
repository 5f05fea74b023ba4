import type { Extent } from '../geometry/extent.js';
import { RADIANS } from '../geometry/numbers.js';
import type { Position } from '../geometry/position.js';
import { gap, minus, norm, plus, times, type Vector } from '../geometry/vector.js';
import { FILL_OPACITY } from '../model/full-style.js';
import type { Drawing, DrawnPath, DrawnText } from './drawing.js';
import { lettered } from './lettering.js';
import { strokeIn } from './stroke.js';
import type { Measure } from './measure.js';
import { mended } from './mending.js';
import {
  LABEL_SIZE,
  type Ink,
  type Label,
  type Line,
  type Order,
  type Renderer,
  type Shape,
} from './renderer.js';

export interface DrawOptions {
  /** The scale, which decides how large labels, teeth and arrowheads are on the ground. */
  readonly metresPerPixel: number;
  /** The colour of what the standard draws in black. */
  readonly ink: string;
  /** The part that is wanted, in metres east and north of the first control point. */
  readonly window?: Extent;
}

const LINE_OF_CONTACT = '140200';
const OBSTACLE_GREEN = '#14a03c';
/** A graphic of fewer pixels than this would be lost under its labels. */
const SMALLEST_LABELLED = 14;
/** Beyond this many metres from the origin, the plate's up is not north to within a degree everywhere. */
const FLAT_REACH = 20_000;

/** An edge that is shorter than either of these is straight enough in any projection. */
const STRAIGHT_PIXELS = 32;
const STRAIGHT_METRES = 3000;

function divided(line: Line, longest: number): Line {
  return line.flatMap((to, index) => {
    const from = line[index - 1] ?? to;
    const pieces = Math.ceil(gap(from, to) / longest);
    if (pieces <= 1) return [to];
    return Array.from({ length: pieces }, (_, piece) =>
      plus(from, times(minus(to, from), (piece + 1) / pieces)),
    );
  });
}

/** Nothing if the renderer can make nothing of its points, as when two coincide. */
export function drawMeasure(render: Renderer, measure: Measure, options: DrawOptions): Drawing | undefined {
  const { graphic, kind, layout, plane } = measure;
  const { style = {}, labels = {} } = graphic;
  // A line of contact shows both sides, whoever draws it.
  const line = strokeIn(options.ink, kind.entity === LINE_OF_CONTACT ? { style } : graphic);
  // Its type has one size, so larger labels come from a smaller plate that is then enlarged.
  const zoom = (style.textSize ?? LABEL_SIZE) / LABEL_SIZE;
  const scale = options.metresPerPixel * zoom;
  const { window: box } = options;
  const order: Order = {
    ...layout,
    kind,
    labels,
    points: measure.points.map(([east, north]) => [east / scale, -north / scale]),
    metresPerPixel: scale,
    lineWidth: Math.max(0.5, line.width / zoom),
    isFilled: style.fill !== undefined,
    window: box && [box[0] / scale, -box[3] / scale, box[2] / scale, -box[1] / scale],
  };
  const plate = mended(render(order), order);
  if (plate.shapes.length === 0) return box ? [] : undefined;
  const isTiny = measure.reach / scale < SMALLEST_LABELLED;
  const finished = lettered(isTiny ? { ...plate, labels: [], emblems: [] } : plate);

  const toGround = ([x, y]: Vector): Position => plane.toGround([x * scale, -y * scale]);
  const longestEdge = Math.max(STRAIGHT_PIXELS, STRAIGHT_METRES / scale);
  const inks = { line: line.color, obstacle: style.stroke ?? OBSTACLE_GREEN, fill: style.fill };
  const colorOf = (ink: Ink): string => inks[ink as keyof typeof inks] ?? ink;
  const pathOf = ({ lines, stroke, fill }: Shape): DrawnPath => ({
    type: 'path',
    paths: lines.map((points) => divided(points, longestEdge).map(toGround)),
    closed: fill !== undefined,
    stroke: stroke && {
      color: colorOf(stroke.ink),
      width: stroke.width * zoom,
      // Round caps eat into the gaps.
      dash:
        stroke.dash?.map((length, index) => (length + (index % 2) * stroke.width) * zoom) ??
        (fill ? [] : line.dash),
    },
    fill: fill && {
      color: colorOf(fill.ink),
      opacity: fill.ink === 'fill' ? (style.fillOpacity ?? FILL_OPACITY) : fill.opacity,
    },
  });
  const textOf = ({ text, at, align, rotation, size, ink }: Label): DrawnText => {
    const position = toGround(at);
    const isFar = norm(at) * scale > FLAT_REACH;
    const north = isFar
      ? minus(plane.toPlane([position[0], position[1] + 1e-6]), plane.toPlane(position))
      : [0, 1];
    const turn = Math.atan2(north[0], north[1]) / RADIANS || 0;
    const color = style.textColor ?? colorOf(ink);
    return { type: 'text', text, position, align, size: size * zoom, color, rotation: rotation - turn };
  };
  return [
    ...finished.shapes.filter(({ lines }) => lines.length > 0).map(pathOf),
    ...finished.labels.map(textOf),
  ];
}
