import type { Position } from '../../geometry/position.js';
import { problem, type Problem } from '../../problems/problem.js';
import { constrain } from '../mesh/constrain.js';
import { trimToCounts } from '../mesh/edit.js';
import { DENSIFIED, FACE, HARD, nextEdge, NONE, ORIGINAL, SOFT, xOf, yOf, type Mesh } from '../mesh/mesh.js';
import { placeLandmarks } from '../mesh/locate.js';
import { section } from '../mesh/section.js';
import { nodeFor, triangulate } from '../mesh/triangulate.js';
import type { ProgressOptions } from '../progress.js';
import { applyPolygons, maskHullSlivers, maskToFaces } from './data-area.js';
import { hasHeights, linesOf, type Breakline, type Features } from './features.js';

export interface BuildOptions extends Features, ProgressOptions {
  /** Three point indices for each triangle to keep as it is, wound either way. They are the data area. */
  readonly faces?: Uint32Array;
}

export interface BuiltMesh {
  readonly mesh: Mesh;
  readonly problems: Problem[];
}

interface MeshLine extends Breakline {
  /** For a draped line, the source of each vertex. */
  readonly sources?: readonly number[];
}

const HEIGHT_TOLERANCE = 1e-6;
const STEPS_PER_REPORT = 2048;

/** The points and then the lines' vertices, triangulated without regard to the lines. */
function triangulateAll(xyz: Float64Array, vertices: readonly Position[]): Mesh {
  const pointCount = xyz.length / 3;
  const z = new Float64Array(pointCount + vertices.length);
  const xy = new Float64Array(2 * z.length);
  for (let point = 0; point < pointCount; point++) {
    xy[2 * point] = xyz[3 * point]!;
    xy[2 * point + 1] = xyz[3 * point + 1]!;
    z[point] = xyz[3 * point + 2]!;
  }
  vertices.forEach((vertex, i) => {
    xy.set([vertex[0], vertex[1]], 2 * (pointCount + i));
    z[pointCount + i] = vertex[2]!;
  });
  return triangulate(xy, z);
}

/** Resolves conflicting heights for a node: the first breakline's wins, or else the first point's. */
function createHeightResolver(mesh: Mesh, pointCount: number) {
  const settled = new Set<number>();
  const conflicting = new Set<number>();
  const compare = (node: number, z: number) => {
    if (Math.abs(mesh.z[node]! - z) > HEIGHT_TOLERANCE) conflicting.add(node);
  };
  return {
    compare,
    claim: (node: number, z: number) => {
      compare(node, z);
      if (node < pointCount && !settled.has(node)) mesh.z[node] = z;
      settled.add(node);
    },
    problems(): Problem[] {
      const [node] = conflicting;
      if (node === undefined) return [];
      const params = { count: conflicting.size, x: xOf(mesh, node), y: yOf(mesh, node) };
      const message = `Places given more than one height: ${params.count}, such as ${params.x}, ${params.y}. Each has its first breakline's height, or else its first point's.`;
      return [problem('terrain-height-conflict', message, params)];
    },
  };
}

/** Removes the unused nodes of repeated line vertices. Repeated points stay, because point i must remain node i. */
function dropRepeatedVertices(mesh: Mesh, pointCount: number): void {
  const renumbered = new Uint32Array(mesh.nodeCount - pointCount);
  let kept = pointCount;
  for (let node = pointCount; node < mesh.nodeCount; node++) {
    if (mesh.nodeEdges[node] === NONE) continue;
    mesh.xy.copyWithin(2 * kept, 2 * node, 2 * node + 2);
    for (const values of [mesh.z, mesh.nodeEdges, mesh.nodeSources]) values[kept] = values[node]!;
    renumbered[node - pointCount] = kept++;
  }
  if (kept === mesh.nodeCount) return;
  mesh.nodeCount = kept;
  for (let edge = 0; edge < 3 * mesh.triangleCount; edge++) {
    if (mesh.triangles[edge]! >= pointCount)
      mesh.triangles[edge] = renumbered[mesh.triangles[edge]! - pointCount]!;
  }
  placeLandmarks(mesh);
}

function buildWithLines(
  xyz: Float64Array,
  lines: readonly MeshLine[],
  { faces, onProgress }: BuildOptions,
): BuiltMesh {
  const pointCount = xyz.length / 3;
  const vertices = lines.flatMap(({ positions }) => positions);
  const mesh = triangulateAll(xyz, vertices);
  const stepCount = vertices.length + (faces?.length ?? 0);
  let steps = 0;
  const step = () => {
    if (steps++ % STEPS_PER_REPORT === 0) onProgress?.(0.5 + (0.45 * (steps - 1)) / stepCount);
  };

  const heights = createHeightResolver(mesh, pointCount);
  for (let point = 0; point < pointCount; point++) {
    if (mesh.nodeEdges[point] === NONE) heights.compare(nodeFor(mesh, point), mesh.z[point]!);
  }
  let vertex = pointCount;
  const paths = lines.map(({ positions, sources }) =>
    positions.map((position, i) => {
      if (sources) mesh.nodeSources[vertex] = sources[i]!;
      const node = nodeFor(mesh, vertex++);
      if (!sources) heights.claim(node, position[2]!);
      return node;
    }),
  );
  lines.forEach(({ type, tag = 0, sources }, line) => {
    const style = { type: type === 'soft' ? SOFT : HARD, tag, onPass: sources ? undefined : heights.claim };
    paths[line]!.forEach((to, i, path) => {
      step();
      if (i > 0) constrain(mesh, { from: path[i - 1]!, to, ...style });
    });
  });

  const faceNodes = faces?.map((point) => nodeFor(mesh, point));
  const exact = !lines.some(({ sources }) => sources);
  faceNodes?.forEach((from, corner) => {
    step();
    constrain(mesh, { from, to: faceNodes[nextEdge(corner)]!, type: FACE, tag: 0, exact });
  });
  dropRepeatedVertices(mesh, pointCount);
  trimToCounts(mesh);

  const problems = heights.problems();
  const count = faceNodes ? maskToFaces(mesh, faceNodes) : 0;
  if (!faceNodes) maskHullSlivers(mesh);
  if (count > 0 && exact) {
    const message = `Faces that were divided or merged, because they have no area or overlap a face, point or line: ${count}.`;
    problems.push(problem('terrain-faces-changed', message, { count }));
  }
  return { mesh, problems };
}

/** Drapes a line without heights on the surface, as pieces with a vertex wherever the surface bends. */
function drape(mesh: Mesh, line: Breakline): MeshLine[] {
  return line.positions.slice(1).flatMap((to, i) => {
    const points = section(mesh, line.positions[i]!, to);
    const sources = points.map(({ isEnd }) => (isEnd ? ORIGINAL : DENSIFIED));
    return points.length > 1 ? [{ ...line, positions: points.map(({ position }) => position), sources }] : [];
  });
}

/** Builds a mesh from input that has been checked. */
export function buildMesh(xyz: Float64Array, options: BuildOptions): BuiltMesh {
  const { breaklines = [], polygons = [], faces, onProgress } = options;
  const lines = linesOf(options);
  const withHeights = lines.filter(hasHeights);
  const withoutHeights = lines.filter((line) => !hasHeights(line));
  const passes = withoutHeights.length > 0 ? 2 : 1;
  const pass = (index: number) => ({
    faces,
    onProgress: (fraction: number) => onProgress?.((index + fraction) / passes),
  });

  onProgress?.(0);
  let built = buildWithLines(xyz, withHeights, pass(0));
  if (withoutHeights.length > 0) {
    // Draped vertices can fall on the hull, and only a fresh triangulation keeps that exactly convex.
    const draped = new Map(withoutHeights.map((line) => [line, drape(built.mesh, line)]));
    built = {
      mesh: buildWithLines(xyz, [...withHeights, ...[...draped.values()].flat()], pass(1)).mesh,
      problems: built.problems,
    };
    const count = breaklines.filter((line) => draped.get(line)?.length === 0).length;
    if (count > 0) {
      const message = `Breaklines left out because they have no heights and miss the surface: ${count}.`;
      built.problems.push(problem('terrain-line-outside', message, { count }));
    }
  }
  if (polygons.length > 0) applyPolygons(built.mesh, polygons);
  onProgress?.(1);
  return built;
}
