import Delaunator from 'delaunator';
import { ProblemError } from '../../problems/problem.js';
import { extentOf } from '../extents.js';
import { addTriangle, insertNode, legaliseAll, link } from './edit.js';
import { convexHull } from './hull.js';
import { placeLandmarks, walk } from './locate.js';
import { edgesFrom, nodesOf, NONE, sideOfNode, xOf, yOf, type Mesh } from './mesh.js';

/** How many units in the last place of a coordinate count as rounding error. */
const ROUNDING = 64;

function meshOf(xy: Float64Array, z: Float64Array, triangles: Uint32Array, twins: Int32Array): Mesh {
  const bounds = extentOf(xy, 2);
  const nodeEdges = new Int32Array(z.length).fill(NONE);
  for (let edge = 0; edge < triangles.length; edge++) nodeEdges[triangles[edge]!] = edge;
  return {
    nodeCount: z.length,
    triangleCount: triangles.length / 3,
    xy,
    z,
    nodeEdges,
    nodeSources: new Uint8Array(z.length),
    triangles,
    twins,
    edgeTypes: new Uint8Array(triangles.length),
    outside: new Uint8Array(triangles.length / 3),
    nodeTags: undefined,
    edgeTags: undefined,
    triangleTags: undefined,
    bounds,
    tolerance: ROUNDING * Number.EPSILON * Math.max(...bounds.map(Math.abs)),
    landmarks: new Int32Array(),
  };
}

/** The node of the mesh that is exactly at a point of this triangle. */
function cornerAt(mesh: Mesh, triangle: number, x: number, y: number): number | undefined {
  return nodesOf(mesh, triangle).find((node) => xOf(mesh, node) === x && yOf(mesh, node) === y);
}

/**
 * Inserts a node into the triangles. Of two at one position, the lower index is kept. False if it is beyond the
 * hull.
 */
function attachNode(mesh: Mesh, node: number): boolean {
  const triangle = walk(mesh, xOf(mesh, node), yOf(mesh, node));
  if (triangle < 0) return false;
  const existing = cornerAt(mesh, triangle, xOf(mesh, node), yOf(mesh, node));
  if (existing === undefined) insertNode(mesh, node, triangle);
  else if (existing > node) {
    for (const edge of edgesFrom(mesh, existing)) mesh.triangles[edge] = node;
    // The replaced node may be a landmark, so it keeps its edge until `detachDuplicates`.
    mesh.nodeEdges[node] = mesh.nodeEdges[existing]!;
  }
  return true;
}

/** Marks the nodes that were replaced by a duplicate as belonging to no triangle. */
function detachDuplicates(mesh: Mesh): void {
  mesh.nodeEdges.fill(NONE);
  for (let edge = 0; edge < 3 * mesh.triangleCount; edge++) mesh.nodeEdges[mesh.triangles[edge]!] = edge;
  placeLandmarks(mesh);
}

function isFolded(mesh: Mesh): boolean {
  const { triangles } = mesh;
  for (let edge = 0; edge < triangles.length; edge += 3) {
    if (sideOfNode(mesh, triangles[edge]!, triangles[edge + 1]!, triangles[edge + 2]!) <= 0) return true;
  }
  return false;
}

/** Delaunator's circle test is inexact: among nearly collinear points it can fold triangles or leave points out. */
function triangulateFast(xy: Float64Array, z: Float64Array): Mesh | undefined {
  const { triangles, halfedges } = new Delaunator(xy);
  const mesh = meshOf(xy, z, triangles, halfedges);
  if (mesh.triangleCount === 0 || isFolded(mesh)) return undefined;
  placeLandmarks(mesh);
  const firstUnattached = mesh.nodeEdges.indexOf(NONE);
  if (firstUnattached < 0) return mesh;
  for (let node = firstUnattached; node < mesh.nodeCount; node++) {
    if (mesh.nodeEdges[node] === NONE && !attachNode(mesh, node)) return undefined;
  }
  detachDuplicates(mesh);
  return mesh;
}

/** Triangulates the hull as a fan, then inserts the other nodes one by one with exact tests. */
function triangulateExactly(xy: Float64Array, z: Float64Array): Mesh {
  const hull = convexHull(xy, 2);
  if (hull.length < 3) {
    throw new ProblemError(
      'terrain-no-area',
      `A surface needs three points that are not on one line; these ${z.length} cover no area.`,
      { count: z.length },
    );
  }
  const mesh = meshOf(xy, z, new Uint32Array(), new Int32Array());
  for (let i = 2; i < hull.length; i++) {
    const first = addTriangle(mesh, hull[0]!, hull[i - 1]!, hull[i]!);
    if (first > 0) link(mesh, first, first - 1);
  }
  legaliseAll(mesh);
  // Ever denser samples keep both the walks and the runs of flips short.
  for (let step = 2 ** Math.floor(Math.log2(z.length)); step >= 1; step /= 2) {
    placeLandmarks(mesh);
    for (let node = step - 1; node < z.length; node += 2 * step) {
      if (mesh.nodeEdges[node] === NONE) attachNode(mesh, node);
    }
  }
  detachDuplicates(mesh);
  return mesh;
}

/** The Delaunay triangulation, which takes over both arrays. Of points at one place, the first is the node. */
export function triangulate(xy: Float64Array, z: Float64Array): Mesh {
  return (z.length >= 3 ? triangulateFast(xy, z) : undefined) ?? triangulateExactly(xy, z);
}

/** The node for a point: the point itself, or the earlier one that it repeats. */
export function nodeFor(mesh: Mesh, point: number): number {
  if (mesh.nodeEdges[point] !== NONE) return point;
  const [x, y] = [xOf(mesh, point), yOf(mesh, point)];
  return cornerAt(mesh, walk(mesh, x, y), x, y)!;
}
