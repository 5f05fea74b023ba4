import { clipPath as clipLine } from '../../crs/clip.js';
import { directionOf, dot } from '../../crs/direction.js';
import { longitudeNear } from '../../crs/geodesy.js';
import { extentOf, type Extent } from '../../geometry/extent.js';
import { RADIANS } from '../../geometry/numbers.js';
import type { Position } from '../../geometry/position.js';
import type { Path } from '../../model/geometry.js';
import { clipPath as clipRing } from '../clip.js';
import type { Horizon } from '../projection.js';

type Place = readonly [longitude: number, latitude: number];
/** Within the area that a system is meant for, an edge this long bends by about a metre. */
const STEP_DEGREES = 0.25;
const ROUNDING = 1e-11;
/** A place this near the edge of a box is on it. */
const SEAM_DEGREES = 1e-6;

/** Longitudes that run on without a jump. A ring ends where it began, or a turn of the globe away. */
function unwrapped(path: Path, closed: boolean): Place[] {
  let last = path[0]?.[0] ?? 0;
  return (closed ? [...path, ...path.slice(0, 1)] : path).map(([longitude, latitude]) => [
    (last = longitudeNear(longitude, last)),
    latitude,
  ]);
}

function stepped(path: Path, stepDegrees: number): Position[] {
  const places = path.slice(0, 1);
  for (let index = 1; index < path.length; index += 1) {
    const [from, to] = [path[index - 1]!, path[index]!];
    const [east, north] = [to[0] - from[0], to[1] - from[1]];
    const steps = Math.ceil(Math.max(Math.abs(east), Math.abs(north)) / stepDegrees);
    for (let step = 1; step < steps; step += 1) {
      places.push([from[0] + (east * step) / steps, from[1] + (north * step) / steps]);
    }
    places.push(to);
  }
  return places;
}

/** A ring that goes round the earth encloses the pole on its smaller side. */
function closedOverPole(ring: Place[]): Place[] {
  const [first, last] = [ring[0], ring.at(-1)];
  if (!first || !last || Math.abs(last[0] - first[0]) < 180) return ring;
  const northness = ring.reduce(
    (sum, [longitude, latitude], index) =>
      sum + Math.sin(latitude * RADIANS) * (longitude - (ring[index - 1] ?? first)[0]),
    0,
  );
  const pole = northness * (last[0] - first[0]) < 0 ? -90 : 90;
  return [...ring, [last[0], pole], [first[0], pole], first];
}

/** Between two parallels, and between two meridians unless the world `repeats`. */
export function boxHorizon(box: Extent, repeats = false): Horizon {
  const [west, south, east, north] = box;
  const middle = (west + east) / 2;
  const corners: Path = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  /** The box in each turn of the globe that a path reaches. */
  const boxesFor = ([least, , most]: Extent): Extent[] => {
    if (repeats) return [[least - 1, south, most + 1, north]];
    const first = Math.ceil((least - east) / 360);
    return Array.from({ length: Math.floor((most - west) / 360) - first + 1 }, (_, index) => {
      const turn = 360 * (first + index);
      return [west + turn, south, east + turn, north];
    });
  };
  return {
    outline: stepped(corners, 1),
    contains: ([longitude, latitude]) =>
      latitude >= south - ROUNDING &&
      latitude <= north + ROUNDING &&
      Math.abs(longitudeNear(longitude, middle) - middle) <= east - middle + SEAM_DEGREES,
    cut(path, closed, stepDegrees = STEP_DEGREES) {
      const places = closed ? closedOverPole(unwrapped(path, true)) : unwrapped(path, false);
      const parts = boxesFor(extentOf(places)).flatMap((each): Path[] => {
        if (!closed) return clipLine(places, each);
        const ring = clipRing(places, each, true);
        return ring.length > 2 ? [[...ring, ring[0]!]] : [];
      });
      return parts.map((part) => stepped(part, stepDegrees));
    },
  };
}

/** A place as seen from the middle of a cap: the cosine of its distance, and its bearing in degrees. */
interface Sighting {
  readonly place: Position;
  readonly nearness: number;
  readonly bearing: number;
}

/** Within an angle of a place. */
export function capHorizon([longitude, latitude]: Position, radiusDegrees: number): Horizon {
  const up = directionOf([longitude, latitude]);
  const [east, north] = [directionOf([longitude + 90, 0]), directionOf([longitude, latitude + 90])];
  const [least, width] = [Math.cos(radiusDegrees * RADIANS), Math.sin(radiusDegrees * RADIANS)];

  const rimAt = (bearing: number): Position => {
    const [right, ahead] = [width * Math.sin(bearing * RADIANS), width * Math.cos(bearing * RADIANS)];
    const along = (axis: 0 | 1 | 2): number => least * up[axis] + right * east[axis] + ahead * north[axis];
    const [x, y, z] = [along(0), along(1), along(2)];
    return [Math.atan2(y, x) / RADIANS, Math.atan2(z, Math.hypot(x, y)) / RADIANS];
  };
  const rimBetween = (from: number, to: number): Position[] => {
    const steps = Math.max(1, Math.ceil(Math.abs(to - from)));
    return Array.from({ length: steps + 1 }, (_, step) => rimAt(from + ((to - from) * step) / steps));
  };
  const sightingsOf = (path: Path): Sighting[] => {
    let bearing = 0;
    return path.map((place) => {
      const vector = directionOf(place);
      bearing = longitudeNear(Math.atan2(dot(vector, east), dot(vector, north)) / RADIANS, bearing);
      return { place, nearness: dot(vector, up), bearing };
    });
  };
  const isInside = ({ nearness }: Sighting): boolean => nearness >= least;
  const crossing = (from: Sighting, to: Sighting): number =>
    from.bearing + ((to.bearing - from.bearing) * (least - from.nearness)) / (to.nearness - from.nearness);

  /** The stretches inside, and the bearings at which each meets the rim. */
  const stretchesOf = (sightings: Sighting[]) => {
    const stretches: { places: Position[]; enters?: number; leaves?: number }[] = [];
    sightings.forEach((to, index) => {
      const from = sightings[index - 1];
      if (from && isInside(from) !== isInside(to)) {
        const bearing = crossing(from, to);
        if (isInside(to)) stretches.push({ places: [], enters: bearing });
        else stretches.at(-1)!.leaves = bearing;
        stretches.at(-1)!.places.push(rimAt(bearing));
      } else if (!from && isInside(to)) stretches.push({ places: [] });
      if (isInside(to)) stretches.at(-1)!.places.push(to.place);
    });
    return stretches;
  };

  /** What lies outside is pressed on to the rim, which keeps the ring's turns around every place inside. */
  const cutRing = (sightings: Sighting[]): Path[] => {
    const turn = (sightings.at(-1)?.bearing ?? 0) - (sightings[0]?.bearing ?? 0);
    const area = sightings.reduce(
      (sum, { nearness, bearing }, index) =>
        sum + (1 - nearness) * (bearing - (sightings[index - 1]?.bearing ?? bearing)),
      0,
    );
    // A ring around more than half of the globe stands for the rest of it, which holds the antipode.
    const rimTurn = Math.abs(area) > 360 ? -360 * Math.sign(area) : 0;
    const stretches = stretchesOf(sightings);
    if (stretches.length === 0) return Math.abs(turn + rimTurn) > 180 ? [rimBetween(0, turn + rimTurn)] : [];
    const ring = stretches.flatMap(({ places, leaves }, index) => {
      const enters = stretches[index + 1]?.enters ?? (stretches[0]?.enters ?? 0) + turn;
      return leaves === undefined ? places : [...places, ...rimBetween(leaves, enters)];
    });
    return rimTurn ? [ring, rimBetween(0, rimTurn)] : [ring];
  };

  const outline = rimBetween(0, 360);
  return {
    outline,
    contains: (position) => dot(directionOf(position), up) >= least - ROUNDING,
    cut(path, closed, stepDegrees = STEP_DEGREES) {
      // Any other ring as large as this one may be would stand for what lies outside it.
      if (path === outline) return [outline];
      const sightings = sightingsOf(stepped(unwrapped(path, closed), stepDegrees));
      return closed ? cutRing(sightings) : stretchesOf(sightings).map(({ places }) => places);
    },
  };
}
