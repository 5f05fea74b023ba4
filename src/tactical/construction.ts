// How the clicks of a hand, made in the order that comes naturally, become what the standard stores.
import { courseBetween, planeAt } from '../crs/geodesy.js';
import type { Position } from '../geometry/position.js';
import { cross, dot, leftOf, minus, plus, times } from '../geometry/vector.js';
import type { Path } from '../model/geometry.js';
import { LONGEST_RADIUS } from '../model/radius.js';
import { normalBearing, tidied } from '../model/measure.js';
import { axisPoints, lengthOf, offsetFrom, USUAL_WIDTH } from './axis.js';
import type { Click, Form, Step } from './forms.js';
import { layoutThrough, type Layout } from './layout.js';

export interface Construction {
  /** What each click means. The last repeats. */
  readonly steps: readonly Step[];
  /** With this many clicks it may be finished; what is missing gets its usual proportions. */
  readonly least: number;
  /** This many clicks finish it. */
  readonly most: number;
  /** Needs two clicks or more, so that it can be shown from the first move of the pointer. */
  layoutOf(clicks: Path): Layout;
}

const MOST_AXIS_CLICKS = 49;
const MOST_RINGS = 3;
const OUTER_ZONE = 1.5;

/** A click never lands on a whole number by chance, so such a value was typed. */
const isTyped = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-5;

/** Three significant digits, unless typed: a click is no more exact, and these values are printed on the map. */
export function roundedLength(metres: number): number {
  return Math.min(
    LONGEST_RADIUS,
    Math.max(1, isTyped(10 * metres) ? tidied(metres) : Number(metres.toPrecision(3))),
  );
}

/** Whole degrees, unless typed in tenths or in mils. */
export function roundedAngle(degrees: number): number {
  return normalBearing(
    isTyped(10 * degrees) || isTyped((degrees * 6400) / 360) ? degrees : Math.round(degrees),
  );
}

/** The points still to come keep the places that the pattern gives them beside the first two. */
function fixedPoints(pattern: readonly Click[], clicks: Path): Position[] {
  const { toPlane, toGround } = planeAt(clicks[0]!);
  const [first, second] = pattern.map(([, , x, y]): Position => [x, y]) as [Position, Position];
  const [model, real] = [minus(second, first), toPlane(clicks[1]!)];
  const points: Position[] = [];
  pattern.forEach(([, point, x, y], index) => {
    const offset = times(minus([x, y], first), 1 / dot(model, model));
    points[point] =
      clicks[index] ??
      toGround(plus(times(real, dot(model, offset)), times(leftOf(real), cross(model, offset))));
  });
  return points;
}

function withOuterZone(inner: Path): Layout {
  const { toPlane, toGround } = planeAt(inner[0]!);
  const points = inner.map(toPlane);
  const middle = times(points.reduce(plus), 1 / points.length);
  return layoutThrough([
    ...inner,
    ...points.map((point) => toGround(plus(middle, times(minus(point, middle), OUTER_ZONE)))),
  ]);
}

/** The length and bearing from the first click to the second, and how far the third lies to one side. */
function proportionsOf(
  [from, to, side]: Path,
  usual: number,
): { metres: number; azimuth: number; aside: number } {
  const { metres, azimuth } = courseBetween(from!, to!);
  return { metres, azimuth, aside: side ? Math.abs(offsetFrom(from!, to!, side).right) : usual * metres };
}

const about = ([center]: Path, distances: number[], azimuths: number[] = []): Layout => ({
  points: [center!],
  distances: distances.map((metres) => metres && roundedLength(metres)),
  azimuths: azimuths.map(roundedAngle),
});

const open = (steps: Step[], layoutOf: Construction['layoutOf'], least = 2): Construction => ({
  steps,
  least,
  most: Infinity,
  layoutOf,
});
const counted = (steps: Step[], layoutOf: Construction['layoutOf']): Construction => ({
  steps,
  least: 2,
  most: steps.length,
  layoutOf,
});

const radiiOf = ([center, ...edges]: Path): number[] =>
  edges.map((edge) => courseBetween(center!, edge).metres).sort((a, b) => a - b);

const constructions: Record<Exclude<Form['type'], 'fixed'>, Construction> = {
  line: open(['start', 'next'], layoutThrough),
  arrow: open(['tail', 'towards-tip'], (clicks) => layoutThrough([...clicks].reverse())),
  axis: {
    ...open(['tail', 'towards-tip'], (clicks) =>
      layoutThrough(axisPoints(clicks, roundedLength(lengthOf(clicks) * USUAL_WIDTH))),
    ),
    most: MOST_AXIS_CLICKS,
  },
  corridor: open(['start', 'next'], (points) => ({
    points,
    distances: [roundedLength(lengthOf(points) * USUAL_WIDTH)],
    azimuths: [],
  })),
  area: open(['first-corner', 'corner'], layoutThrough, 3),
  zones: open(['first-corner', 'corner'], withOuterZone, 3),
  strip: counted(['start', 'end', 'width'], (clicks) => ({
    points: clicks.slice(0, 2),
    distances: [roundedLength(2 * proportionsOf(clicks, 1 / 4).aside)],
    azimuths: [],
  })),
  circle: counted(['center', 'radius'], (clicks) => about(clicks, radiiOf(clicks))),
  rings: {
    ...open(['center', 'radius', 'outer-radius'], (clicks) => about(clicks, radiiOf(clicks))),
    most: 1 + MOST_RINGS,
  },
  sectors: counted(['center', 'left-limit', 'right-limit'], (clicks) => {
    const { metres, azimuth } = proportionsOf(clicks, 0);
    const right = clicks[2] ? courseBetween(clicks[0]!, clicks[2]).azimuth : azimuth + 60;
    return about(clicks, [0, metres], [azimuth, right]);
  }),
  box: counted(['center', 'length', 'width'], (clicks) => {
    const { metres, azimuth, aside } = proportionsOf(clicks, 1 / 2);
    return about(clicks, [2 * aside || 1, 2 * metres], [azimuth - 90]);
  }),
  ellipse: counted(['center', 'length', 'width'], (clicks) => {
    const { metres, azimuth, aside } = proportionsOf(clicks, 1 / 2);
    return about(clicks, [metres, aside || 1], [90 - azimuth]);
  }),
};

export function constructionOf(form: Form): Construction {
  if (form.type !== 'fixed') return constructions[form.type];
  return counted(
    form.clicks.map(([step]) => step),
    (clicks) => layoutThrough(fixedPoints(form.clicks, clicks)),
  );
}
