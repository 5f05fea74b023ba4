import type { Extent } from '../../geometry/extent.js';
import { clamp } from '../../geometry/numbers.js';
import { clipSegment } from '../extents.js';
import { walk } from './locate.js';
import {
  apexOf,
  circleSide,
  distanceToEdge,
  edgesOf,
  endOf,
  NONE,
  startOf,
  triangleOf,
  xOf,
  yOf,
  type Mesh,
} from './mesh.js';

// A mesh is convex, so the triangles that intersect a convex region are connected, and a flood fill finds them all.

const hulls = new WeakMap<Mesh, number[]>();

/** The edges of a finished mesh that have no neighbour. */
export function hullEdges(mesh: Mesh): number[] {
  let hull = hulls.get(mesh);
  if (!hull) {
    hulls.set(mesh, (hull = []));
    for (let edge = 0; edge < 3 * mesh.triangleCount; edge++) if (mesh.twins[edge] === NONE) hull.push(edge);
  }
  return hull;
}

/** The triangles that can be reached from the seeds over edges that pass a test. */
export function floodFill(
  mesh: Mesh,
  seeds: Iterable<number>,
  passes: (edge: number) => boolean,
): Set<number> {
  const reached = new Set(seeds);
  for (const triangle of reached) {
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (passes(edge) && mesh.twins[edge] !== NONE) reached.add(triangleOf(mesh.twins[edge]!));
    }
  }
  return reached;
}

/** The triangles that meet a convex region, given one of its points and a test of whether an edge meets it. */
export function trianglesIntersecting(
  mesh: Mesh,
  x: number,
  y: number,
  meets: (edge: number) => boolean,
): Set<number> {
  const inner = walk(mesh, x, y);
  return floodFill(mesh, inner >= 0 ? [inner] : hullEdges(mesh).filter(meets).map(triangleOf), meets);
}

export function edgeIntersects(mesh: Mesh, edge: number, extent: Extent): boolean {
  const from = startOf(mesh, edge);
  const to = endOf(mesh, edge);
  return clipSegment(extent, xOf(mesh, from), yOf(mesh, from), xOf(mesh, to), yOf(mesh, to)) !== undefined;
}

/** The data triangles that meet an extent, or all of them, in order. */
export function dataTriangles(mesh: Mesh, extent?: Extent): Uint32Array {
  const isData = (triangle: number) => !mesh.outside[triangle];
  if (!extent) return new Uint32Array(mesh.triangleCount).map((_, triangle) => triangle).filter(isData);
  // The extent may be infinite, so the search starts from its point nearest to a corner of the mesh.
  const x = clamp(mesh.bounds[0], extent[0], extent[2]);
  const y = clamp(mesh.bounds[1], extent[1], extent[3]);
  return Uint32Array.from(trianglesIntersecting(mesh, x, y, (edge) => edgeIntersects(mesh, edge, extent)))
    .filter(isData)
    .sort();
}

/**
 * The edge of a data triangle for which `distanceOf` is least. `distanceOf` must never be less than the distance to
 * the edge.
 */
export function nearestBy(mesh: Mesh, x: number, y: number, distanceOf: (edge: number) => number): number {
  if (!Number.isFinite(x + y)) return NONE;
  let seed = walk(mesh, x, y);
  if (seed < 0) {
    const closer = (best: number, edge: number) =>
      distanceToEdge(mesh, edge, x, y) < distanceToEdge(mesh, best, x, y) ? edge : best;
    seed = triangleOf(hullEdges(mesh).reduce(closer));
  }
  let nearest = NONE;
  let radius = Infinity;
  floodFill(mesh, [seed], (edge) => {
    const distance = mesh.outside[triangleOf(edge)] ? Infinity : distanceOf(edge);
    if (distance < radius) [nearest, radius] = [edge, distance];
    return distanceToEdge(mesh, edge, x, y) <= radius + mesh.tolerance;
  });
  return nearest;
}

/** The triangles whose circumcircle holds a point of the hull, in order. */
export function trianglesEncircling(mesh: Mesh, x: number, y: number, isDelaunay: boolean): number[] {
  const seed = Number.isFinite(x + y) ? walk(mesh, x, y) : NONE;
  if (seed < 0) return [];
  const reaches = (edge: number) => circleSide(mesh, triangleOf(edge), x, y) >= 0;
  // Breaklines can separate such triangles from each other, so all must then be tested.
  const candidates = isDelaunay ? floodFill(mesh, [seed], reaches) : mesh.outside.keys();
  return [...candidates].filter((triangle) => circleSide(mesh, triangle, x, y) > 0).sort((a, b) => a - b);
}

/** Whether a triangle is no thicker than rounding error. */
export function isSliver(mesh: Mesh, triangle: number): boolean {
  return edgesOf(triangle).some((edge) => {
    const apex = apexOf(mesh, edge);
    return distanceToEdge(mesh, edge, xOf(mesh, apex), yOf(mesh, apex)) <= mesh.tolerance;
  });
}
