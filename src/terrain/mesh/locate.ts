import { clamp } from '../../geometry/numbers.js';
import {
  distanceBetween,
  distanceToEdge,
  edgesOf,
  endOf,
  isDataEdge,
  NONE,
  side,
  startOf,
  triangleOf,
  xOf,
  yOf,
  type Mesh,
} from './mesh.js';

const NODES_PER_LANDMARK = 4;

function landmarkCell({ bounds, landmarks }: Mesh, x: number, y: number): number {
  const size = Math.sqrt(landmarks.length);
  const column = Math.floor(((x - bounds[0]) / (bounds[2] - bounds[0])) * size);
  const row = Math.floor(((y - bounds[1]) / (bounds[3] - bounds[1])) * size);
  return clamp(row, 0, size - 1) * size + clamp(column, 0, size - 1);
}

/** Chooses the landmarks, the nodes from which walks start. Unlike triangles, they stay valid when edges are flipped. */
export function placeLandmarks(mesh: Mesh): void {
  const size = Math.ceil(Math.sqrt(mesh.triangleCount / 2 / NODES_PER_LANDMARK));
  const landmarks = (mesh.landmarks = new Int32Array(size * size).fill(NONE));
  for (let node = 0; node < mesh.nodeCount; node++) {
    if (mesh.nodeEdges[node] !== NONE) landmarks[landmarkCell(mesh, xOf(mesh, node), yOf(mesh, node))] = node;
  }
  let last = startOf(mesh, 0);
  for (let cell = 0; cell < landmarks.length; cell++) {
    if (landmarks[cell] === NONE) landmarks[cell] = last;
    else last = landmarks[cell]!;
  }
}

/**
 * Walks towards a point. Gives the triangle that holds it or, when it is beyond the hull, the complement (~)
 * of the triangle where the walk ended.
 */
export function walk(mesh: Mesh, x: number, y: number, start?: number): number {
  let triangle = start ?? triangleOf(mesh.nodeEdges[mesh.landmarks[landmarkCell(mesh, x, y)]!]!);
  let entry = NONE;
  // Trying edges in a fixed order can circle for ever once breaklines have made the mesh non-Delaunay.
  for (let shuffle = 1; ; shuffle = (Math.imul(shuffle, 1664525) + 1013904223) | 0) {
    let exit = NONE;
    let beyondHull = false;
    for (let i = 0; i < 3 && exit === NONE; i++) {
      const edge = 3 * triangle + (((shuffle >>> 16) + i) % 3);
      if (edge === entry) continue;
      const from = startOf(mesh, edge);
      const to = endOf(mesh, edge);
      const area = side(mesh, from, to, x, y);
      if (area >= 0) continue;
      exit = mesh.twins[edge]!;
      if (exit !== NONE) break;
      if (-area > mesh.tolerance * distanceBetween(mesh, from, to)) return ~triangle;
      beyondHull = true;
    }
    if (exit === NONE) return beyondHull ? ~triangle : triangle;
    entry = exit;
    triangle = triangleOf(exit);
  }
}

/** The data triangle at a point, or NONE. The boundary of the data area counts as inside. */
export function locate(mesh: Mesh, x: number, y: number): number {
  if (!Number.isFinite(x + y)) return NONE;
  const found = walk(mesh, x, y);
  if (found >= 0 && !mesh.outside[found]) return found;
  const touching = new Set([found < 0 ? ~found : found]);
  for (const triangle of touching) {
    for (const edge of edgesOf(triangle)) {
      if (distanceToEdge(mesh, edge, x, y) > mesh.tolerance) continue;
      if (isDataEdge(mesh, edge)) return triangle;
      if (mesh.twins[edge] !== NONE) touching.add(triangleOf(mesh.twins[edge]!));
    }
  }
  return NONE;
}
