import { geodesicBetween, densify, destination, planeAt } from '../../crs/geodesy.js';
import type { Feedback } from '../../editor/feedback.js';
import type { Construction, ShapeConstructor } from '../../editor/sketch/shape-constructor.js';
import { minBy } from '../../geometry/lists.js';
import { RADIANS } from '../../geometry/numbers.js';
import type { Position } from '../../geometry/position.js';
import { cross, minus } from '../../geometry/vector.js';
import { ellipseRing } from '../../model/edges.js';
import { problem } from '../../problems/problem.js';

/** Two known places, each followed by one that gives the direction or the distance from it. */
type Observations = readonly [Position, Position, Position, Position];

const areObservations = (clicks: readonly Position[]): clicks is Observations => clicks.length >= 4;

/** Improves an answer that was worked out in a plane until it holds on the ellipsoid, by the secant method. */
function refined(guess: number, errorAt: (value: number) => number): number {
  let [before, value] = [guess + 1e-4 * (Math.abs(guess) + 1), guess];
  for (let round = 0; round < 12 && Math.abs(errorAt(value)) > 1e-7; round += 1) {
    const step = (errorAt(value) * (value - before)) / (errorAt(value) - errorAt(before));
    if (!Number.isFinite(step)) break;
    [before, value] = [value, value - step];
  }
  return value;
}

/** Further off than this, two bearings are as good as parallel. */
const FURTHEST_METRES = 2e6;

function intersectionOfBearings([a, towardsA, b, towardsB]: Observations): Position | undefined {
  const { toPlane } = planeAt(a);
  const [first, second] = [geodesicBetween(a, towardsA), geodesicBetween(b, towardsB)];
  const along = minus(toPlane(towardsB), toPlane(b));
  const guess = (first.metres * cross(toPlane(b), along)) / cross(toPlane(towardsA), along);
  if (!(Math.abs(guess) < FURTHEST_METRES)) return undefined;
  const placeAt = (metres: number): Position => destination(a, first.azimuth, metres);
  const errorAt = (metres: number): number => {
    const course = geodesicBetween(b, placeAt(metres));
    return course.metres * Math.sin((course.azimuth - second.azimuth) * RADIANS);
  };
  return placeAt(refined(guess, errorAt));
}

function intersectionsOfCircles([a, rimA, b, rimB]: Observations): Position[] {
  const [first, second] = [geodesicBetween(a, rimA).metres, geodesicBetween(b, rimB).metres];
  const { metres: apart, azimuth } = geodesicBetween(a, b);
  const spread = Math.acos((first ** 2 + apart ** 2 - second ** 2) / (2 * first * apart)) / RADIANS;
  const placeAt = (bearing: number): Position => destination(a, bearing, first);
  const errorAt = (bearing: number): number => geodesicBetween(b, placeAt(bearing)).metres - second;
  const bearings = [azimuth - spread, azimuth + spread].map((guess) => refined(guess, errorAt));
  return bearings.filter((bearing) => Math.abs(errorAt(bearing)) < 0.01).map(placeAt);
}

/** A guide for each pair of clicks. */
function guides(
  clicks: readonly Position[],
  pathOf: (from: Position, to: Position) => readonly Position[],
): Feedback[] {
  return [0, 2].flatMap((index) => {
    const [from, to] = clicks.slice(index);
    return from && to ? [{ type: 'guide', path: pathOf(from, to) }] : [];
  });
}

const marks = (places: readonly Position[]): Feedback[] =>
  places.map((position) => ({ type: 'handle', position, shape: 'round', active: true }));

const hints = {
  first: problem('hint-first-station', 'Click the first known place.'),
  second: problem('hint-second-station', 'Click the second known place.'),
  direction: problem('hint-direction', 'Click in the direction from it, or type the bearing.'),
  distance: problem('hint-distance', 'Click at the distance from it, or type the length.'),
  which: problem('hint-which-meeting', 'Click near the one of the two crossings that you want.'),
};

const directionDirection: ShapeConstructor = {
  type: 'shape-constructor',
  id: 'direction-direction',
  shortcuts: ['D'],
  starts: true,
  hints: [hints.first, hints.direction, hints.second, hints.direction],
  construct({ clicks, pointer, view }): Construction {
    const all = [...clicks, pointer];
    const reach = Math.min(FURTHEST_METRES, 3000 * view.metresPerPixel());
    const feedback = guides(all, (from, to) =>
      densify(
        [-reach, 0, reach].map((metres) => destination(from, geodesicBetween(from, to).azimuth, metres)),
      ),
    );
    if (!areObservations(all)) return { vertices: [], unfinished: true, feedback };
    const position = intersectionOfBearings(all);
    return position
      ? { vertices: [{ position }], feedback: [...feedback, ...marks([position])] }
      : {
          vertices: [],
          feedback,
          refusal: problem('parallel-directions', 'The two directions are parallel, so they do not meet.'),
        };
  },
};

const distanceDistance: ShapeConstructor = {
  type: 'shape-constructor',
  id: 'distance-distance',
  shortcuts: ['I'],
  starts: true,
  hints: [hints.first, hints.distance, hints.second, hints.distance, hints.which],
  construct({ clicks, pointer }): Construction {
    const all = [...clicks, pointer];
    const circles = guides(all, (center, rim) => {
      const { metres } = geodesicBetween(center, rim);
      return ellipseRing({ center, semiMajor: metres, semiMinor: metres, azimuth: 0 });
    });
    if (!areObservations(all)) return { vertices: [], unfinished: true, feedback: circles };
    const places = intersectionsOfCircles(all);
    const feedback = [...circles, ...marks(places)];
    const position = minBy(places, (place) => geodesicBetween(place, pointer).metres);
    if (!position)
      return {
        vertices: [],
        feedback,
        refusal: problem('circles-apart', 'No place is at both of those distances.'),
      };
    return clicks.length < 4
      ? { vertices: [], unfinished: true, feedback }
      : { vertices: [{ position }], feedback };
  },
};

export const intersectionConstructors = [directionDirection, distanceDistance];
