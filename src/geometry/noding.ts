import Flatbush from 'flatbush';
import { extentOfEdge } from './edge-tree.js';
import type { Extent } from './extent.js';
import { crossingOf, distanceToLine, line, linesCross } from './lines.js';
import { mapPairs } from './lists.js';
import type { Part } from './parts.js';
import type { Position } from './position.js';
import type { Line } from './shape.js';
import { dot, planarDistance, minus, sameXY, sideOfLine } from './vector.js';

/** Indexes the extents. The function that it returns lists those within `margin` of a given extent. */
function createExtentSearch(extents: readonly Extent[]): (extent: Extent, margin: number) => number[] {
  if (extents.length === 0) return () => [];
  const index = new Flatbush(extents.length);
  for (const extent of extents) index.add(...extent);
  index.finish();
  return ([west, south, east, north], margin) =>
    index.search(west - margin, south - margin, east + margin, north + margin);
}

const extentOfPoint = ([x, y]: Position): Extent => [x, y, x, y];

/**
 * Merges vertices that are within `tolerance` of each other onto one of them. The order of the parts does not
 * matter.
 */
function clustered(parts: readonly Part[], tolerance: number): Part[] {
  const vertices = parts.flatMap((part) => part.vertices).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const search = createExtentSearch(vertices.map(extentOfPoint));
  const representatives = new Map<Position, Position>();
  for (const vertex of vertices) {
    if (representatives.has(vertex)) continue;
    for (const index of search(extentOfPoint(vertex), tolerance)) {
      const near = vertices[index]!;
      if (!representatives.has(near) && planarDistance(near, vertex) <= tolerance)
        representatives.set(near, vertex);
    }
  }
  return parts.map(({ role, vertices: path }) => ({
    role,
    vertices: path.map((vertex) => representatives.get(vertex)!),
  }));
}

/** Splits each edge at the points that `cutsOf` finds for it, and drops repeated vertices. */
function splitEdges(parts: readonly Part[], cutsOf: (edge: Line) => Position[]): Part[] {
  return parts.map(({ role, vertices }) => {
    if (role === 'points') return { role, vertices };
    const pieces = mapPairs(vertices, (from, to) => {
      const along = minus(to, from);
      const inner = cutsOf(line(from, to)).filter((place) => !sameXY(place, from) && !sameXY(place, to));
      return [...inner.sort((a, b) => dot(minus(a, b), along)), to];
    });
    const path = [...vertices.slice(0, 1), ...pieces.flat()];
    return {
      role,
      vertices: path.filter((vertex, index) => index === 0 || !sameXY(vertex, path[index - 1]!)),
    };
  });
}

/** Splits each edge at the vertices that are within `tolerance` of it, or exactly on it. */
function splitAtVertices(parts: readonly Part[], tolerance: number): Part[] {
  const vertices = parts.flatMap((part) => part.vertices);
  const search = createExtentSearch(vertices.map(extentOfPoint));
  return splitEdges(parts, (edge) =>
    search(extentOfEdge(edge), tolerance)
      .map((index) => vertices[index]!)
      .filter((vertex) =>
        tolerance > 0
          ? distanceToLine(edge.from, edge.to, vertex) <= tolerance
          : sideOfLine(edge.from, edge.to, vertex) === 0,
      ),
  );
}

function splitAtCrossings(parts: readonly Part[]): Part[] {
  const edges = parts.flatMap(({ role, vertices }) => (role === 'points' ? [] : mapPairs(vertices, line)));
  const search = createExtentSearch(edges.map(extentOfEdge));
  return splitEdges(parts, (edge) =>
    search(extentOfEdge(edge), 0)
      .map((index) => edges[index]!)
      .filter((other) => linesCross(edge, other))
      .map((other) => crossingOf(edge, other)),
  );
}

/**
 * The same straight-edged parts, changed so that they meet only at shared vertices and along identical edges.
 * Vertices and edges within `tolerance` of each other are made to meet.
 *
 * Left to itself, jsts rounds each crossing separately, and then misses that edges through it coincide.
 */
export function noded(parts: readonly Part[], tolerance: number): Part[] {
  const exactly = (loose: readonly Part[]) => splitAtCrossings(splitAtVertices(loose, 0));
  // Crossings are found first, so that those within the tolerance of each other merge like any vertices.
  const exact = exactly(parts);
  return tolerance > 0 ? exactly(splitAtVertices(clustered(exact, tolerance), tolerance)) : exact;
}
