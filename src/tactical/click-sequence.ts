// Turns a user's clicks, made in the natural order, into the control points and sizes that the standard stores.
import { geodesicBetween, planeAt } from '../crs/geodesy.js';
import type { Position } from '../geometry/position.js';
import { cross, dot, leftNormal, minus, plus, times } from '../geometry/vector.js';
import type { Path } from '../model/geometry.js';
import { LONGEST_RADIUS } from '../model/radius.js';
import { normalizeBearing, roundToMillionth } from '../model/measure.js';
import { axisLayout, lengthOf, offsetFrom, DEFAULT_WIDTH_RATIO } from './axis.js';
import type { Click, Form, ClickRole } from './forms.js';
import { layoutOfPoints, type MeasureLayout } from './layout.js';

export interface ClickSequence {
  /** What each click means. The last repeats. */
  readonly steps: readonly ClickRole[];
  /** The fewest clicks with which it may be finished. What is missing gets default proportions. */
  readonly least: number;
  /** The number of clicks that finishes it automatically. */
  readonly most: number;
  /** The layout for two or more clicks, so that a preview can be shown from the first move of the pointer. */
  layoutOf(clicks: Path): MeasureLayout;
}

const MAX_AXIS_CLICKS = 49;
const MAX_RINGS = 3;
const OUTER_ZONE_SCALE = 1.5;

/** Whether a value must have been typed, because a click never gives a whole number by chance. */
const isTyped = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-5;

/**
 * Rounds to three significant digits unless typed, in metres or in feet, because a click is no more exact and the value is printed on the
 * map.
 */
export function roundedLength(metres: number): number {
  return Math.min(
    LONGEST_RADIUS,
    Math.max(
      1,
      [10, 1000, 10 / 0.3048].some((perMetre) => isTyped(perMetre * metres))
        ? roundToMillionth(metres)
        : Number(metres.toPrecision(3)),
    ),
  );
}

/** Rounds to whole degrees, unless the angle was typed in hundredths of a degree or in mils. */
export function roundedAngle(degrees: number): number {
  return normalizeBearing(
    isTyped(100 * degrees) || isTyped((degrees * 6400) / 360) ? degrees : Math.round(degrees),
  );
}

/**
 * The control points of a fixed form. Those not yet clicked follow the pattern, scaled and rotated to fit the first
 * two clicks.
 */
function fixedPoints(pattern: readonly Click[], clicks: Path): Position[] {
  const { toPlane, toGround } = planeAt(clicks[0]!);
  const [first, second] = pattern.map(([, , x, y]): Position => [x, y]) as [Position, Position];
  const [model, real] = [minus(second, first), toPlane(clicks[1]!)];
  const points: Position[] = [];
  pattern.forEach(([, point, x, y], index) => {
    const offset = times(minus([x, y], first), 1 / dot(model, model));
    points[point] =
      clicks[index] ??
      toGround(plus(times(real, dot(model, offset)), times(leftNormal(real), cross(model, offset))));
  });
  return points;
}

function withOuterZone(inner: Path): MeasureLayout {
  const { toPlane, toGround } = planeAt(inner[0]!);
  const points = inner.map(toPlane);
  const middle = times(points.reduce(plus), 1 / points.length);
  return layoutOfPoints([
    ...inner,
    ...points.map((point) => toGround(plus(middle, times(minus(point, middle), OUTER_ZONE_SCALE)))),
  ]);
}

/** The length and bearing from the first click to the second, and how far the third lies to one side. */
function dimensionsOf(
  [from, to, side]: Path,
  defaultRatio: number,
): { metres: number; azimuth: number; sideways: number } {
  const { metres, azimuth } = geodesicBetween(from!, to!);
  return {
    metres,
    azimuth,
    sideways: side ? Math.abs(offsetFrom(from!, to!, side).right) : defaultRatio * metres,
  };
}

/** A layout with one control point, its centre, and rounded sizes. */
const centeredLayout = ([center]: Path, distances: number[], azimuths: number[] = []): MeasureLayout => ({
  points: [center!],
  distances: distances.map((metres) => metres && roundedLength(metres)),
  azimuths: azimuths.map(roundedAngle),
});

/** A form that takes any number of clicks. */
const openEnded = (steps: ClickRole[], layoutOf: ClickSequence['layoutOf'], least = 2): ClickSequence => ({
  steps,
  least,
  most: Infinity,
  layoutOf,
});
/** A form that takes one click for each step. */
const fixedCount = (steps: ClickRole[], layoutOf: ClickSequence['layoutOf']): ClickSequence => ({
  steps,
  least: 2,
  most: steps.length,
  layoutOf,
});

const radiiOf = ([center, ...edges]: Path): number[] =>
  edges.map((edge) => geodesicBetween(center!, edge).metres).sort((a, b) => a - b);

const constructions: Record<Exclude<Form['type'], 'fixed'>, ClickSequence> = {
  line: openEnded(['start', 'next'], layoutOfPoints),
  arrow: openEnded(['tail', 'towards-tip'], (clicks) => layoutOfPoints([...clicks].reverse())),
  axis: {
    ...openEnded(['tail', 'towards-tip'], (clicks) =>
      axisLayout(clicks, roundedLength(lengthOf(clicks) * DEFAULT_WIDTH_RATIO)),
    ),
    most: MAX_AXIS_CLICKS,
  },
  corridor: openEnded(['start', 'next'], (points) => ({
    points,
    distances: [roundedLength(lengthOf(points) * DEFAULT_WIDTH_RATIO)],
    azimuths: [],
  })),
  area: openEnded(['first-corner', 'corner'], layoutOfPoints, 3),
  zones: openEnded(['first-corner', 'corner'], withOuterZone, 3),
  strip: fixedCount(['start', 'end', 'width'], (clicks) => ({
    points: clicks.slice(0, 2),
    distances: [roundedLength(2 * dimensionsOf(clicks, 1 / 4).sideways)],
    azimuths: [],
  })),
  circle: fixedCount(['center', 'radius'], (clicks) => centeredLayout(clicks, radiiOf(clicks))),
  rings: {
    ...openEnded(['center', 'radius', 'outer-radius'], (clicks) => centeredLayout(clicks, radiiOf(clicks))),
    most: 1 + MAX_RINGS,
  },
  sectors: fixedCount(['center', 'left-limit', 'right-limit'], (clicks) => {
    const { metres, azimuth } = dimensionsOf(clicks, 0);
    const right = clicks[2] ? geodesicBetween(clicks[0]!, clicks[2]).azimuth : azimuth + 60;
    return centeredLayout(clicks, [0, metres], [azimuth, right]);
  }),
  box: fixedCount(['center', 'length', 'width'], (clicks) => {
    const { metres, azimuth, sideways } = dimensionsOf(clicks, 1 / 2);
    return centeredLayout(clicks, [2 * sideways || 1, 2 * metres], [azimuth - 90]);
  }),
  ellipse: fixedCount(['center', 'length', 'width'], (clicks) => {
    const { metres, azimuth, sideways } = dimensionsOf(clicks, 1 / 2);
    return centeredLayout(clicks, [metres, sideways || 1], [90 - azimuth]);
  }),
};

export function clickSequenceOf(form: Form): ClickSequence {
  if (form.type !== 'fixed') return constructions[form.type];
  return fixedCount(
    form.clicks.map(([step]) => step),
    (clicks) => layoutOfPoints(fixedPoints(form.clicks, clicks)),
  );
}
