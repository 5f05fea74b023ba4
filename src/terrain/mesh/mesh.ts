import { incircle, orient2d } from 'robust-predicates';
import type { Extent } from '../../geometry/extent.js';
import { clamp } from '../../geometry/numbers.js';

/**
 * A triangulation of the whole convex hull of its nodes, in delaunator's layout: triangle t owns the directed
 * edges 3t to 3t + 2, which run clockwise. Arrays may have spare room beyond the counts while a mesh grows.
 */
export interface Mesh {
  nodeCount: number;
  triangleCount: number;
  xy: Float64Array;
  z: Float64Array;
  /** An edge that leaves each node, or NONE for a point that repeats another. */
  nodeEdges: Int32Array;
  nodeSources: Uint8Array;
  /** The node at which each edge starts. */
  triangles: Uint32Array;
  /** The same edge in the neighbouring triangle, or NONE on the hull. */
  twins: Int32Array;
  edgeTypes: Uint8Array;
  /** 1 for each triangle outside the data area. */
  outside: Uint8Array;
  nodeTags?: Int32Array;
  edgeTags?: Int32Array;
  triangleTags?: Int32Array;
  readonly bounds: Extent;
  /** Distances up to this are rounding error. */
  readonly tolerance: number;
  /** A square grid over the bounds, with a node near each cell. Searches for a point start from its cell's node. */
  landmarks: Int32Array;
}

export const NONE = -1;

/** Edge types, weakest first. A FACE edge is held in place only because the given faces have it. */
export const REGULAR = 0;
export const FACE = 1;
export const SOFT = 2;
export const HARD = 3;

/** Node sources: given by the caller, made where lines cross, or made where a draped line crosses an edge. */
export const ORIGINAL = 0;
export const INTERSECTION = 1;
export const DENSIFIED = 2;

export const nextEdge = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);
export const previousEdge = (edge: number): number => (edge % 3 === 0 ? edge + 2 : edge - 1);
export const triangleOf = (edge: number): number => (edge / 3) | 0;
export const edgesOf = (triangle: number): [number, number, number] => [
  3 * triangle,
  3 * triangle + 1,
  3 * triangle + 2,
];

export const xOf = (mesh: Mesh, node: number): number => mesh.xy[2 * node]!;
export const yOf = (mesh: Mesh, node: number): number => mesh.xy[2 * node + 1]!;
export const startOf = (mesh: Mesh, edge: number): number => mesh.triangles[edge]!;
export const endOf = (mesh: Mesh, edge: number): number => mesh.triangles[nextEdge(edge)]!;
/** The node opposite an edge, in the edge's own triangle. */
export const apexOf = (mesh: Mesh, edge: number): number => mesh.triangles[previousEdge(edge)]!;

export function positionOf(mesh: Mesh, node: number): [x: number, y: number, z: number] {
  return [xOf(mesh, node), yOf(mesh, node), mesh.z[node]!];
}

export function nodesOf({ triangles }: Mesh, triangle: number): [number, number, number] {
  return [triangles[3 * triangle]!, triangles[3 * triangle + 1]!, triangles[3 * triangle + 2]!];
}

export function centroidOf(mesh: Mesh, triangle: number): [x: number, y: number] {
  const [a, b, c] = nodesOf(mesh, triangle);
  return [(xOf(mesh, a) + xOf(mesh, b) + xOf(mesh, c)) / 3, (yOf(mesh, a) + yOf(mesh, b) + yOf(mesh, c)) / 3];
}

/** Whether an edge, which may be NONE, belongs to a triangle of the data area. */
export function isDataEdge(mesh: Mesh, edge: number): boolean {
  return edge !== NONE && !mesh.outside[triangleOf(edge)];
}

/** Twice the area between two nodes and a point: positive when it is right of them. The sign is exact. */
export function side({ xy }: Mesh, from: number, to: number, x: number, y: number): number {
  return orient2d(xy[2 * from]!, xy[2 * from + 1]!, xy[2 * to]!, xy[2 * to + 1]!, x, y);
}

export function sideOfNode(mesh: Mesh, from: number, to: number, node: number): number {
  return side(mesh, from, to, xOf(mesh, node), yOf(mesh, node));
}

/** Positive inside a triangle's circumcircle, and zero on it. The sign is exact. */
export function circleSide({ xy, triangles }: Mesh, triangle: number, x: number, y: number): number {
  const a = 2 * triangles[3 * triangle]!;
  const b = 2 * triangles[3 * triangle + 1]!;
  const c = 2 * triangles[3 * triangle + 2]!;
  return -incircle(xy[a]!, xy[a + 1]!, xy[b]!, xy[b + 1]!, xy[c]!, xy[c + 1]!, x, y);
}

export function distanceToNode(mesh: Mesh, node: number, x: number, y: number): number {
  return Math.sqrt((xOf(mesh, node) - x) ** 2 + (yOf(mesh, node) - y) ** 2);
}

export function distanceBetween(mesh: Mesh, a: number, b: number): number {
  return distanceToNode(mesh, a, xOf(mesh, b), yOf(mesh, b));
}

/** How far from one node to another the nearest point to x, y lies, from 0 to 1. */
export function fractionAlong(mesh: Mesh, from: number, to: number, x: number, y: number): number {
  const dx = xOf(mesh, to) - xOf(mesh, from);
  const dy = yOf(mesh, to) - yOf(mesh, from);
  const along = (x - xOf(mesh, from)) * dx + (y - yOf(mesh, from)) * dy;
  return clamp(along / (dx * dx + dy * dy), 0, 1);
}

export function pointAlong(
  mesh: Mesh,
  from: number,
  to: number,
  fraction: number,
): [x: number, y: number, z: number] {
  if (fraction === 1) return positionOf(mesh, to);
  const [x, y, z] = positionOf(mesh, from);
  return [
    x + fraction * (xOf(mesh, to) - x),
    y + fraction * (yOf(mesh, to) - y),
    z + fraction * (mesh.z[to]! - z),
  ];
}

export function distanceToEdge(mesh: Mesh, edge: number, x: number, y: number): number {
  const from = startOf(mesh, edge);
  const to = endOf(mesh, edge);
  const [nearestX, nearestY] = pointAlong(mesh, from, to, fractionAlong(mesh, from, to, x, y));
  return Math.sqrt((nearestX - x) ** 2 + (nearestY - y) ** 2);
}

/** The edges that leave a node, in turn: one in each triangle around it. */
export function edgesFrom(mesh: Mesh, node: number): number[] {
  const first = mesh.nodeEdges[node]!;
  const edges: number[] = [];
  if (first === NONE) return edges;
  let edge = first;
  do {
    edges.push(edge);
    const twin = mesh.twins[edge]!;
    edge = twin === NONE ? NONE : nextEdge(twin);
  } while (edge !== first && edge !== NONE);
  if (edge === first) return edges;
  // The hull was reached before a full turn, so the remaining edges lie in the other direction.
  for (edge = mesh.twins[previousEdge(first)]!; edge !== NONE; edge = mesh.twins[previousEdge(edge)]!)
    edges.unshift(edge);
  return edges;
}

/** The edge between two nodes, or NONE. On the hull it may run the other way. */
export function edgeBetween(mesh: Mesh, from: number, to: number): number {
  for (const edge of edgesFrom(mesh, from)) {
    if (endOf(mesh, edge) === to) return edge;
    if (apexOf(mesh, edge) === to && mesh.twins[previousEdge(edge)] === NONE) return previousEdge(edge);
  }
  return NONE;
}

/** The height of a triangle's plane at x, y. */
export function planeHeight(mesh: Mesh, triangle: number, x: number, y: number): number {
  const { triangles, z } = mesh;
  const a = triangles[3 * triangle]!;
  const b = triangles[3 * triangle + 1]!;
  const c = triangles[3 * triangle + 2]!;
  // A point that rounding put just outside must not be extrapolated from a thin triangle.
  const weightA = Math.max(0, side(mesh, b, c, x, y));
  const weightB = Math.max(0, side(mesh, c, a, x, y));
  const weightC = Math.max(0, side(mesh, a, b, x, y));
  const total = weightA + weightB + weightC;
  return z[a]! + (weightB / total) * (z[b]! - z[a]!) + (weightC / total) * (z[c]! - z[a]!);
}
