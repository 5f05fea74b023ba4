// The renderer draws a circle with the same 16 to 36 sides at any size. This adds vertices until none shows.
import { mapPairs } from '../geometry/lists.js';
import { RADIANS } from '../geometry/numbers.js';
import { pointBetween } from '../geometry/lines.js';
import { bisect } from '../geometry/roots.js';
import {
  cross,
  dot,
  leftNormal,
  minus,
  norm,
  planarDistance,
  plus,
  times,
  type Vector,
} from '../geometry/vector.js';
import type { Form } from './forms.js';
import type { MeasureKind } from './kinds.js';
import type { PixelLine, Rendering } from './renderer.js';

/** In the other forms, every bend is a corner that the user placed. */
const FORMS_WITH_CURVES: readonly Form['type'][] = [
  'fixed',
  'circle',
  'rings',
  'sectors',
  'ellipse',
  'corridor',
];

/** How far a side may stray from its curve, in pixels. */
const TOLERANCE = 0.15;
const MAX_PIECES = 128;
/** A curve is at least this many bends in a row, all to one side, each gentle and between sides of like length. */
const MIN_BENDS = 3;
const MAX_BEND_RADIANS = 50 * RADIANS;
const MAX_SIDE_RATIO = 2;

/** The signed curvature of the circle through the ends of two sides, or 0 if they meet in a corner. */
function curvatureBetween(before: Vector, after: Vector): number {
  const radians = Math.atan2(cross(before, after), dot(before, after));
  const ratio = norm(before) / norm(after);
  const isGentle = Math.abs(radians) < MAX_BEND_RADIANS && Math.max(ratio, 1 / ratio) < MAX_SIDE_RATIO;
  return isGentle ? (2 * Math.sin(radians)) / norm(plus(before, after)) : 0;
}

/** The curvature at each vertex that lies within a curve, and 0 at the others. */
function curvaturesOf(line: PixelLine): number[] {
  const sides = mapPairs(line, (from, to) => minus(to, from));
  const all = [0, ...mapPairs(sides, curvatureBetween), 0];
  const startsCurve = (start: number): boolean =>
    Array.from({ length: MIN_BENDS }).every((_, step) => all[start + step]! * all[start]! > 0);
  return all.map((curvature, index) =>
    Array.from({ length: MIN_BENDS }).some((_, back) => startsCurve(index - back)) ? curvature : 0,
  );
}

/** The vertices after `from` of a side whose curvature runs from `first` to `last`. With equal ones, it is an arc. */
function bentSide(from: Vector, to: Vector, first: number, last: number): Vector[] {
  const length = planarDistance(from, to);
  const bulge = (Math.max(Math.abs(first), Math.abs(last)) * length ** 2) / 8;
  const pieces = Math.min(MAX_PIECES, Math.ceil(Math.sqrt(bulge / TOLERANCE)));
  if (pieces <= 1) return [to];
  const outwards = times(leftNormal(minus(from, to)), 1 / length);
  return Array.from({ length: pieces }, (_, piece) => {
    const fraction = (piece + 1) / pieces;
    const curvature = first + ((last - first) * (1 + fraction)) / 3;
    const cosineAt = (fromMiddle: number): number =>
      Math.sqrt(Math.max(0, 1 - (curvature * fromMiddle * length) ** 2));
    const height =
      (curvature * fraction * (1 - fraction) * length ** 2) / (cosineAt(fraction - 0.5) + cosineAt(0.5));
    return plus(pointBetween(from, to, fraction), times(outwards, height));
  });
}

function smoothed(given: PixelLine): PixelLine {
  const line = given.filter((point, index) => index === 0 || planarDistance(given[index - 1]!, point) > 0);
  if (line.length < MIN_BENDS + 2) return given;
  const curvatures = curvaturesOf(line);
  return line.flatMap((to, index) => {
    const [first = 0, last = 0] = [curvatures[index - 1], curvatures[index]];
    return index > 0 ? bentSide(line[index - 1]!, to, first || last, last || first) : [to];
  });
}

/** Fix, the obstacles Fix and Bypass Difficult, and Ford Difficult have more zigzags the larger they are. */
const ZIGZAGS = ['341100', '270503', '270602', '271600'];

/**
 * Whether to render all of a kind even when little is in view, because a curve that is cut to one side can no longer
 * be told from a line. These have as many vertices at any size.
 */
export const isRenderedWhole = ({ form, entity }: MeasureKind): boolean =>
  ['fixed', 'rings', 'ellipse'].includes(form.type) && !ZIGZAGS.includes(entity);

/** A line without the end that lies in a circle around the first control point. */
function outside(line: PixelLine, radius: number): PixelLine {
  if (norm(line[0]!) > norm(line.at(-1)!)) return outside(line.toReversed(), radius).toReversed();
  const leaves = line.findIndex((point) => norm(point) >= radius);
  if (leaves < 1) return line;
  const at = (fraction: number): Vector => pointBetween(line[leaves - 1]!, line[leaves]!, fraction);
  return [at(bisect((fraction) => norm(at(fraction)) - radius, 0, 1)), ...line.slice(leaves)];
}

/** Seize and its like have a circle and an arrow, which the renderer starts on a side, and so inside the true circle. */
function withArrowFromRim(lines: readonly PixelLine[]): readonly PixelLine[] {
  const [circle, arrow] = lines;
  return circle && arrow ? lines.with(1, outside(arrow, norm(circle[0]!))) : lines;
}

export function withSmoothCurves(rendering: Rendering, form: Form): Rendering {
  if (!FORMS_WITH_CURVES.includes(form.type)) return rendering;
  const isCircleWithArrow =
    form.type === 'fixed' && form.clicks[0]?.[0] === 'center' && form.clicks[2]?.[0] === 'curve';
  const shapes = rendering.shapes.map((shape, index) => {
    const lines = shape.lines.map(smoothed);
    return { ...shape, lines: isCircleWithArrow && index === 0 ? withArrowFromRim(lines) : lines };
  });
  return { ...rendering, shapes };
}
