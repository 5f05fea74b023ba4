import { ProblemError } from '../problems/problem.js';
import { shown } from './checks.js';
import { nonEmptyPartsOf } from './distance.js';
import { leastGap } from './edge-tree.js';
import { mapPairs, sumOf } from './lists.js';
import { edgesOf, type Part, type Path, polygonsOf, straightened } from './parts.js';
import { valueOf } from './points.js';
import type { Position } from './position.js';
import { encloses } from './rings.js';
import type { Envelope, Segment, Shape } from './shape.js';

type Triple = readonly [number, number, number];

const triple = (at: (axis: 0 | 1 | 2) => number): Triple => [at(0), at(1), at(2)];
const minus = (a: Position, b: Position) => triple((axis) => a[axis]! - b[axis]!);
const stepped = (from: Position, step: Triple, share: number) =>
  triple((axis) => from[axis]! + step[axis] * share);
const dot = (a: Triple, b: Triple) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Triple, b: Triple): Triple => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

function boxOfEdge({ from, to }: Segment): number[] {
  return [Math.min, Math.max].flatMap((pick) => triple((axis) => pick(from[axis]!, to[axis]!)));
}

function gapToEdge({ from, to }: Segment, position: Position): number {
  const [step, offset] = [minus(to, from), minus(position, from)];
  const share = dot(offset, step) / dot(step, step);
  return Math.hypot(...stepped(offset, step, share > 0 ? -Math.min(share, 1) : 0));
}

function gapBetweenEdges(a: Segment, b: Segment): number {
  const [alongA, alongB] = [minus(a.to, a.from), minus(b.to, b.from)];
  const normal = cross(alongA, alongB);
  // Where the endless line through `a` passes closest to the one through `b`. NaN if they are parallel.
  const share = dot(cross(minus(b.from, a.from), alongB), normal) / dot(normal, normal);
  const passing = share > 0 && share < 1 ? gapToEdge(b, stepped(a.from, alongA, share)) : Infinity;
  return Math.min(
    passing,
    gapToEdge(a, b.from),
    gapToEdge(a, b.to),
    gapToEdge(b, a.from),
    gapToEdge(b, a.to),
  );
}

/** The least gap from the edges to the inside of a polygon, which is taken to lie in its mean plane. */
function gapToFace(rings: readonly Path[], edges: readonly Segment[]): number {
  const corners = rings[0]!.slice(1);
  const center = triple((axis) => sumOf(corners, (corner) => corner[axis]!) / corners.length);
  const fan = mapPairs(rings[0]!, (from, to) => cross(minus(from, center), minus(to, center)));
  const area = triple((axis) => sumOf(fan, (each) => each[axis]));
  const size = Math.hypot(...area);
  if (size === 0) return Infinity;
  const normal = triple((axis) => area[axis] / size);

  // Seen along the axis that it faces most, the polygon keeps its inside and outside.
  const facing = normal.map(Math.abs).indexOf(Math.max(...normal.map(Math.abs)));
  const seen = (position: Position): Position => [position[(facing + 1) % 3]!, position[(facing + 2) % 3]!];
  const outline = rings.map((ring) => ring.map(seen));

  let least = Infinity;
  for (const { from, to } of edges) {
    const [start, end] = [dot(minus(from, center), normal), dot(minus(to, center), normal)];
    if (start * end < 0 && encloses(outline, seen(stepped(from, minus(to, from), start / (start - end)))))
      return 0;
    for (const [vertex, height] of [
      [from, start],
      [to, end],
    ] as const) {
      if (Math.abs(height) < least && encloses(outline, seen(stepped(vertex, normal, -height))))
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
      triple((axis) => ranges[axis][[face % 2, ...corner][(axis + face) % 3]!]!),
    ),
  }));
}

function solidPartsOf(shape: Shape): Part[] {
  const parts = nonEmptyPartsOf(shape);
  if (shape.type === 'Envelope') return facesOfBox(shape);
  const flat = parts
    .flatMap(({ vertices }) => vertices)
    .find((vertex) => !Number.isFinite(valueOf(vertex, 'z')));
  if (flat) throw missingZ(shown(flat));
  return parts.map(straightened);
}

function boxHolds(shape: Shape, edges: readonly Segment[]): boolean {
  if (shape.type !== 'Envelope') return false;
  const ranges = [shape.x, shape.y, shape.z!];
  return edges.some(({ from }) =>
    ranges.every(([min, max], axis) => from[axis]! >= min && from[axis]! <= max),
  );
}

/** The least distance in space. A polygon is a flat sheet, and an envelope a solid box. */
export function distance3D(a: Shape, b: Shape): number {
  const [first, second] = [solidPartsOf(a), solidPartsOf(b)];
  const [firstEdges, secondEdges] = [first.flatMap(edgesOf), second.flatMap(edgesOf)];
  if (boxHolds(a, secondEdges) || boxHolds(b, firstEdges)) return 0;
  return [
    ...polygonsOf(first).map((rings) => gapToFace(rings, secondEdges)),
    ...polygonsOf(second).map((rings) => gapToFace(rings, firstEdges)),
  ].reduce(
    (least, each) => Math.min(least, each),
    leastGap(firstEdges, secondEdges, boxOfEdge, gapBetweenEdges),
  );
}
