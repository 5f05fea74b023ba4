import { ProblemError } from '../problems/problem.js';
import { describeValue } from './checks.js';
import { nonEmptyPartsOf } from './distance.js';
import { minEdgeDistance } from './edge-tree.js';
import { mapPairs, sumBy } from './lists.js';
import { edgesOf, type Part, type Path, polygonsOf, straightened } from './parts.js';
import { ordinateOf } from './points.js';
import type { Position } from './position.js';
import { encloses } from './rings.js';
import type { Envelope, Segment, Shape } from './shape.js';

type Vector3 = readonly [number, number, number];

const vector3 = (at: (axis: 0 | 1 | 2) => number): Vector3 => [at(0), at(1), at(2)];
const minus = (a: Position, b: Position) => vector3((axis) => a[axis]! - b[axis]!);
const addScaled = (from: Position, step: Vector3, fraction: number) =>
  vector3((axis) => from[axis]! + step[axis] * fraction);
const dot = (a: Vector3, b: Vector3) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Vector3, b: Vector3): Vector3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

function boxOfEdge({ from, to }: Segment): number[] {
  return [Math.min, Math.max].flatMap((pick) => vector3((axis) => pick(from[axis]!, to[axis]!)));
}

function distanceToEdge({ from, to }: Segment, position: Position): number {
  const [step, offset] = [minus(to, from), minus(position, from)];
  const fraction = dot(offset, step) / dot(step, step);
  return Math.hypot(...addScaled(offset, step, fraction > 0 ? -Math.min(fraction, 1) : 0));
}

function distanceBetweenEdges(a: Segment, b: Segment): number {
  const [alongA, alongB] = [minus(a.to, a.from), minus(b.to, b.from)];
  const normal = cross(alongA, alongB);
  // Where the infinite line through `a` passes closest to the one through `b`. NaN if they are parallel.
  const fraction = dot(cross(minus(b.from, a.from), alongB), normal) / dot(normal, normal);
  const passing =
    fraction > 0 && fraction < 1 ? distanceToEdge(b, addScaled(a.from, alongA, fraction)) : Infinity;
  return Math.min(
    passing,
    distanceToEdge(a, b.from),
    distanceToEdge(a, b.to),
    distanceToEdge(b, a.from),
    distanceToEdge(b, a.to),
  );
}

/** The least distance from the edges to the inside of a polygon, which is taken to lie in its mean plane. */
function distanceToFace(rings: readonly Path[], edges: readonly Segment[]): number {
  const corners = rings[0]!.slice(1);
  const center = vector3((axis) => sumBy(corners, (corner) => corner[axis]!) / corners.length);
  const fan = mapPairs(rings[0]!, (from, to) => cross(minus(from, center), minus(to, center)));
  const area = vector3((axis) => sumBy(fan, (each) => each[axis]));
  const size = Math.hypot(...area);
  if (size === 0) return Infinity;
  const normal = vector3((axis) => area[axis] / size);

  // Projecting along the axis nearest to the normal keeps the polygon's inside and outside, so a 2D test will do.
  const facing = normal.map(Math.abs).indexOf(Math.max(...normal.map(Math.abs)));
  const projected = (position: Position): Position => [
    position[(facing + 1) % 3]!,
    position[(facing + 2) % 3]!,
  ];
  const outline = rings.map((ring) => ring.map(projected));

  let least = Infinity;
  for (const { from, to } of edges) {
    const [start, end] = [dot(minus(from, center), normal), dot(minus(to, center), normal)];
    if (
      start * end < 0 &&
      encloses(outline, projected(addScaled(from, minus(to, from), start / (start - end))))
    )
      return 0;
    for (const [vertex, height] of [
      [from, start],
      [to, end],
    ] as const) {
      if (Math.abs(height) < least && encloses(outline, projected(addScaled(vertex, normal, -height))))
        least = Math.abs(height);
    }
  }
  return least;
}

function missingZ(where: string): ProblemError {
  return new ProblemError('missing-z', `A distance in 3D needs Z everywhere, but ${where} has none.`, {
    where,
  });
}

function facesOfBox({ x, y, z }: Envelope): Part[] {
  if (!z) throw missingZ('an envelope');
  const ranges = [x, y, z] as const;
  const square = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
    [0, 0],
  ];
  return [0, 1, 2, 3, 4, 5].map((face) => ({
    role: 'shell',
    vertices: square.map((corner) =>
      vector3((axis) => ranges[axis][[face % 2, ...corner][(axis + face) % 3]!]!),
    ),
  }));
}

function partsIn3D(shape: Shape): Part[] {
  const parts = nonEmptyPartsOf(shape);
  if (shape.type === 'Envelope') return facesOfBox(shape);
  const flat = parts
    .flatMap(({ vertices }) => vertices)
    .find((vertex) => !Number.isFinite(ordinateOf(vertex, 'z')));
  if (flat) throw missingZ(describeValue(flat));
  return parts.map(straightened);
}

function boxContainsVertex(shape: Shape, edges: readonly Segment[]): boolean {
  if (shape.type !== 'Envelope') return false;
  const ranges = [shape.x, shape.y, shape.z!];
  return edges.some(({ from }) =>
    ranges.every(([min, max], axis) => from[axis]! >= min && from[axis]! <= max),
  );
}

/** The least distance in 3D. A polygon is a flat surface, and an envelope a solid box. */
export function distance3D(a: Shape, b: Shape): number {
  const [first, second] = [partsIn3D(a), partsIn3D(b)];
  const [firstEdges, secondEdges] = [first.flatMap(edgesOf), second.flatMap(edgesOf)];
  if (boxContainsVertex(a, secondEdges) || boxContainsVertex(b, firstEdges)) return 0;
  return [
    ...polygonsOf(first).map((rings) => distanceToFace(rings, secondEdges)),
    ...polygonsOf(second).map((rings) => distanceToFace(rings, firstEdges)),
  ].reduce(
    (least, each) => Math.min(least, each),
    minEdgeDistance(firstEdges, secondEdges, boxOfEdge, distanceBetweenEdges),
  );
}
