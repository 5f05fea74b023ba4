import { clipPath as clipLine } from '../../crs/clip.js';
import { unitVectorOf, dot } from '../../crs/unit-vector.js';
import { longitudeNear } from '../../crs/geodesy.js';
import { extentOf, type Extent } from '../../geometry/extent.js';
import { RADIANS } from '../../geometry/numbers.js';
import type { Position } from '../../geometry/position.js';
import type { Path } from '../../model/geometry.js';
import { clipPath as clipRing } from '../clip.js';
import type { Horizon } from '../projection.js';

type LonLat = readonly [longitude: number, latitude: number];
/** Within the area that a system is meant for, an edge this long bends by about a metre. */
const STEP_DEGREES = 0.25;
const ROUNDING = 1e-11;
/** A place this near the edge of a box is on it. */
const SEAM_DEGREES = 1e-6;

/** Removes the jumps at 180 degrees. A ring then ends where it began, or 360 degrees away if it circles a pole. */
function unwrapLongitudes(path: Path, closed: boolean): LonLat[] {
  let last = path[0]?.[0] ?? 0;
  return (closed ? [...path, ...path.slice(0, 1)] : path).map(([longitude, latitude]) => [
    (last = longitudeNear(longitude, last)),
    latitude,
  ]);
}

function densify(path: Path, stepDegrees: number): Position[] {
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
function closedOverPole(ring: LonLat[]): LonLat[] {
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

/** A horizon between two parallels, and between two meridians unless the world `repeats`. */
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
  /** The copies of the box, 360 degrees apart, that a path reaches. */
  const boxesFor = ([least, , most]: Extent): Extent[] => {
    if (repeats) return [[least - 1, south, most + 1, north]];
    const first = Math.ceil((least - east) / 360);
    return Array.from({ length: Math.floor((most - west) / 360) - first + 1 }, (_, index) => {
      const turn = 360 * (first + index);
      return [west + turn, south, east + turn, north];
    });
  };
  return {
    outline: densify(corners, 1),
    contains: ([longitude, latitude]) =>
      latitude >= south - ROUNDING &&
      latitude <= north + ROUNDING &&
      Math.abs(longitudeNear(longitude, middle) - middle) <= east - middle + SEAM_DEGREES,
    cut(path, closed, stepDegrees = STEP_DEGREES) {
      const places = closed ? closedOverPole(unwrapLongitudes(path, true)) : unwrapLongitudes(path, false);
      const parts = boxesFor(extentOf(places)).flatMap((each): Path[] => {
        if (!closed) return clipLine(places, each);
        const ring = clipRing(places, each, true);
        return ring.length > 2 ? [[...ring, ring[0]!]] : [];
      });
      return parts.map((part) => densify(part, stepDegrees));
    },
  };
}

/** A place relative to the centre of a cap: the cosine of its angular distance, and its bearing in degrees. */
interface PolarPosition {
  readonly place: Position;
  readonly cosDistance: number;
  readonly bearing: number;
}

/** A circular horizon, which holds the spherical cap within `radiusDegrees` of a centre. */
export function capHorizon([longitude, latitude]: Position, radiusDegrees: number): Horizon {
  const up = unitVectorOf([longitude, latitude]);
  const [east, north] = [unitVectorOf([longitude + 90, 0]), unitVectorOf([longitude, latitude + 90])];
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
  const toPolar = (path: Path): PolarPosition[] => {
    let bearing = 0;
    return path.map((place) => {
      const vector = unitVectorOf(place);
      bearing = longitudeNear(Math.atan2(dot(vector, east), dot(vector, north)) / RADIANS, bearing);
      return { place, cosDistance: dot(vector, up), bearing };
    });
  };
  const isInside = ({ cosDistance }: PolarPosition): boolean => cosDistance >= least;
  const crossing = (from: PolarPosition, to: PolarPosition): number =>
    from.bearing +
    ((to.bearing - from.bearing) * (least - from.cosDistance)) / (to.cosDistance - from.cosDistance);

  /** The runs of a path that are inside the cap, and the bearings at which each crosses the rim. */
  const runsInside = (polar: PolarPosition[]) => {
    const runs: { places: Position[]; enters?: number; leaves?: number }[] = [];
    polar.forEach((to, index) => {
      const from = polar[index - 1];
      if (from && isInside(from) !== isInside(to)) {
        const bearing = crossing(from, to);
        if (isInside(to)) runs.push({ places: [], enters: bearing });
        else runs.at(-1)!.leaves = bearing;
        runs.at(-1)!.places.push(rimAt(bearing));
      } else if (!from && isInside(to)) runs.push({ places: [] });
      if (isInside(to)) runs.at(-1)!.places.push(to.place);
    });
    return runs;
  };

  /** Parts outside are replaced by arcs of the rim, so that the ring still encloses the same places inside. */
  const cutRing = (polar: PolarPosition[]): Path[] => {
    const turn = (polar.at(-1)?.bearing ?? 0) - (polar[0]?.bearing ?? 0);
    const area = polar.reduce(
      (sum, { cosDistance, bearing }, index) =>
        sum + (1 - cosDistance) * (bearing - (polar[index - 1]?.bearing ?? bearing)),
      0,
    );
    // A ring around more than half of the globe stands for the rest of it, which holds the antipode.
    const rimTurn = Math.abs(area) > 360 ? -360 * Math.sign(area) : 0;
    const runs = runsInside(polar);
    if (runs.length === 0) return Math.abs(turn + rimTurn) > 180 ? [rimBetween(0, turn + rimTurn)] : [];
    const ring = runs.flatMap(({ places, leaves }, index) => {
      const enters = runs[index + 1]?.enters ?? (runs[0]?.enters ?? 0) + turn;
      return leaves === undefined ? places : [...places, ...rimBetween(leaves, enters)];
    });
    return rimTurn ? [ring, rimBetween(0, rimTurn)] : [ring];
  };

  const outline = rimBetween(0, 360);
  return {
    outline,
    contains: (position) => dot(unitVectorOf(position), up) >= least - ROUNDING,
    cut(path, closed, stepDegrees = STEP_DEGREES) {
      // The outline may enclose more than half of the globe, and `cutRing` would then take it for the other part.
      if (path === outline) return [outline];
      const polar = toPolar(densify(unwrapLongitudes(path, closed), stepDegrees));
      return closed ? cutRing(polar) : runsInside(polar).map(({ places }) => places);
    },
  };
}
