import { unitVectorOf, dot, type UnitVector } from '../../crs/unit-vector.js';
import { distanceToLine } from '../../geometry/lines.js';
import { mapPairs } from '../../geometry/lists.js';
import type { Position } from '../../geometry/position.js';
import type { Path } from '../../model/geometry.js';
import type { Outline } from '../../model/outline.js';

// Positions are handled here as unit vectors from the centre of the earth, so the antimeridian and the poles need no special cases.

/** All that lies within an angle of a place. */
export interface Cap {
  readonly center: UnitVector;
  readonly radians: number;
}

export const EARTH_RADIUS = 6_371_000;

/** Edges of this length, some 6 km, stay within centimetres of their geodesics when they are drawn straight. */
const LONGEST_EDGE_RADIANS = 0.001;

const STRAIGHT_METRES = 0.002;

const cross = (a: UnitVector, b: UnitVector): UnitVector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

function normalised([x, y, z]: UnitVector): UnitVector {
  const length = Math.hypot(x, y, z);
  return length > 0 ? [x / length, y / length, z / length] : [0, 0, 1];
}

export function angleBetween(a: UnitVector, b: UnitVector): number {
  const normal = cross(a, b);
  return Math.atan2(Math.sqrt(dot(normal, normal)), dot(a, b));
}

/** The place that lies an angle away from `from`, on the way to `to`. */
function towards(from: UnitVector, to: UnitVector, radians: number): UnitVector {
  const ahead = normalised(cross(cross(from, to), from));
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return [from[0] * cos + ahead[0] * sin, from[1] * cos + ahead[1] * sin, from[2] * cos + ahead[2] * sin];
}

/** Undefined for an empty outline. */
export function capAround({ points, lines, areas }: Outline): Cap | undefined {
  const places = points.concat(lines.flat(), areas.flat(2)).map(unitVectorOf);
  if (places.length < 2) return places[0] && { center: places[0], radians: 0 };
  const middle = (axis: 0 | 1 | 2): number =>
    places.reduce((least, place) => Math.min(least, place[axis]), 1) +
    places.reduce((most, place) => Math.max(most, place[axis]), -1);
  const center = normalised([middle(0), middle(1), middle(2)]);
  const radians = places.reduce((widest, place) => Math.max(widest, angleBetween(center, place)), 0);
  // Beyond a hemisphere, an edge may leave the cap that holds its ends.
  return { center, radians: radians < Math.PI / 2 ? radians : Math.PI };
}

/** How far the cap stays from the antipode of `center`, in radians. */
export const clearance = (center: UnitVector, cap: Cap): number =>
  Math.PI - angleBetween(center, cap.center) - cap.radians;

const STEPS = [-1, 0, 1];
const CANDIDATE_CENTERS = STEPS.flatMap((x) => STEPS.flatMap((y) => STEPS.map((z) => normalised([x, y, z]))));

/** A centre for a plane whose antipode is clear of outlines that may reach right round the earth. */
export function centerClearOf(...outlines: Outline[]): UnitVector {
  const obstacles = outlines
    .flatMap(({ points, lines, areas }): Path[] => [
      ...points.map((point) => [point]),
      ...lines.flatMap((path) => mapPairs(path, (from, to) => [from, to])),
      ...areas.map((rings) => rings.flat()),
    ])
    .flatMap((points) => capAround({ points, lines: [], areas: [] }) ?? []);
  const margins = CANDIDATE_CENTERS.map((center) =>
    obstacles.reduce((least, cap) => Math.min(least, clearance(center, cap)), Math.PI),
  );
  return CANDIDATE_CENTERS[margins.indexOf(Math.max(...margins))]!;
}

/** Near a pole an outline has a thousand vertices to an edge, nearly all of which lie in line in this plane. */
function simplified(path: Path): Path {
  const kept = path.slice(0, 1);
  const span = (first: number, last: number): void => {
    const [from, to] = [path[first]!, path[last]!];
    const strays = path
      .slice(first + 1, last)
      .some((place) => distanceToLine(from, to, place) > STRAIGHT_METRES);
    if (!strays) return void kept.push(to);
    span(first, (first + last) >> 1);
    span((first + last) >> 1, last);
  };
  span(0, path.length - 1);
  return kept;
}

/** The outline in the stereographic plane at `center`, in metres. That plane breaks only at the antipode. */
export function projectedOutline({ points, lines, areas }: Outline, center: UnitVector): Outline {
  const east = normalised(cross(Math.abs(center[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0], center));
  const north = cross(center, east);
  const project = (place: UnitVector): Position => {
    const scale = (2 * EARTH_RADIUS) / Math.max(1 + dot(place, center), Number.EPSILON);
    return [scale * dot(place, east), scale * dot(place, north)];
  };
  const projectPath = (path: Path): Path =>
    path.map(unitVectorOf).flatMap((to, index, places) => {
      const from = places[index - 1] ?? to;
      const radians = angleBetween(from, to);
      const pieces = Math.ceil(radians / LONGEST_EDGE_RADIANS);
      const between = Array.from({ length: pieces - 1 }, (_, piece) =>
        towards(from, to, (radians * (piece + 1)) / pieces),
      );
      return [...between, to].map(project);
    });
  return {
    points: points.map((point) => project(unitVectorOf(point))),
    lines: lines.map(projectPath).map(simplified),
    areas: areas.map((rings) => rings.map(projectPath).map(simplified)),
  };
}
