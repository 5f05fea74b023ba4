import { extentsIntersect, type Extent } from '../../geometry/extent.js';
import { addNode, insertNode } from '../mesh/edit.js';
import { walk } from '../mesh/locate.js';
import {
  distanceToEdge,
  distanceToNode,
  edgesFrom,
  edgesOf,
  nodesOf,
  NONE,
  ORIGINAL,
  planeHeight,
  REGULAR,
  triangleOf,
  xOf,
  yOf,
  type Mesh,
} from '../mesh/mesh.js';
import type { Tile } from './tiles.js';

/**
 * Greedy refinement: inserts the points with the largest height error. A tile's points are considered only once the
 * mesh has changed over it.
 */
export interface Refiner {
  /** Reports that the mesh has changed in an extent, which makes candidates of the points of the tiles there. */
  markChanged(extent: Extent): void;
  addCandidates(tile: Tile): void;
  /** Inserts points until none is farther from the mesh than the tolerance, or the mesh has `maxNodes`. */
  refine(zTolerance: number, maxNodes?: number): void;
}

/** Each round lowers the threshold by this factor, which comes close to always taking the worst point first. */
const ROUND_FACTOR = 0.7;

export function triangleExtent(mesh: Mesh, triangle: number): Extent {
  const [a, b, c] = nodesOf(mesh, triangle);
  const xs = [xOf(mesh, a), xOf(mesh, b), xOf(mesh, c)];
  const ys = [yOf(mesh, a), yOf(mesh, b), yOf(mesh, c)];
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

/** Whether a node or a breakline already decides the height at a point, as it does at full resolution. */
function hasFixedHeight(mesh: Mesh, triangle: number, x: number, y: number): boolean {
  return (
    nodesOf(mesh, triangle).some((node) => distanceToNode(mesh, node, x, y) === 0) ||
    edgesOf(triangle).some(
      (edge) => mesh.edgeTypes[edge] !== REGULAR && distanceToEdge(mesh, edge, x, y) <= mesh.tolerance,
    )
  );
}

export function createRefiner(
  mesh: Mesh,
  tiles: readonly Tile[],
  onInsert: (tile: Tile, point: number) => void,
): Refiner {
  const unexamined = new Set(tiles);
  const examined: { tile: Tile; first: number }[] = [];
  const capacity = tiles.reduce((count, tile) => count + tile.xyz.length / 3, 0);
  // The points of examined tiles are candidates, kept in a linked list for each triangle.
  const xyz = new Float64Array(3 * capacity);
  const errors = new Float64Array(capacity);
  const following = new Int32Array(capacity);
  const heads = new Int32Array(mesh.triangleCount + 2 * capacity).fill(NONE);
  const worst = heads.slice();
  let candidateCount = 0;

  const errorIn = (triangle: number) => (worst[triangle] === NONE ? 0 : errors[worst[triangle]!]!);

  function assignToTriangle(candidate: number, near?: number): void {
    const x = xyz[3 * candidate]!;
    const y = xyz[3 * candidate + 1]!;
    const triangle = walk(mesh, x, y, near);
    const error = (errors[candidate] = Math.abs(xyz[3 * candidate + 2]! - planeHeight(mesh, triangle, x, y)));
    if (error > errorIn(triangle)) {
      if (hasFixedHeight(mesh, triangle, x, y)) return;
      worst[triangle] = candidate;
    }
    following[candidate] = heads[triangle]!;
    heads[triangle] = candidate;
  }

  function addCandidates(tile: Tile): void {
    if (!unexamined.delete(tile)) return;
    examined.push({ tile, first: candidateCount });
    xyz.set(tile.xyz, 3 * candidateCount);
    for (let point = 0; point < tile.xyz.length / 3; point++) assignToTriangle(candidateCount++);
  }

  function markChanged(extent: Extent): void {
    for (const tile of unexamined) if (extentsIntersect(tile.extent, extent)) addCandidates(tile);
  }

  /** Of several points at one position the first is the one to insert, even if another has the larger error. */
  function firstAtWorst(triangle: number): number {
    let chosen = worst[triangle]!;
    for (let other = heads[triangle]!; other !== NONE; other = following[other]!) {
      if (other < chosen && xyz[3 * other] === xyz[3 * chosen] && xyz[3 * other + 1] === xyz[3 * chosen + 1])
        chosen = other;
    }
    return chosen;
  }

  function insertWorst(triangle: number): void {
    const chosen = firstAtWorst(triangle);
    const node = addNode(mesh, xyz[3 * chosen]!, xyz[3 * chosen + 1]!, xyz[3 * chosen + 2]!, ORIGINAL);
    insertNode(mesh, node, triangle);
    const { tile, first } = examined.findLast(({ first }) => first <= chosen)!;
    onInsert(tile, chosen - first);

    // The triangles that changed are exactly those round the new node.
    const changed = edgesFrom(mesh, node).map(triangleOf);
    const lists = changed.map((triangle) => heads[triangle]!);
    for (const triangle of changed) heads[triangle] = worst[triangle] = NONE;
    lists.forEach((head, i) => {
      for (let candidate = head, next; candidate !== NONE; candidate = next) {
        next = following[candidate]!;
        if (candidate !== chosen) assignToTriangle(candidate, changed[i]);
      }
    });
    if (unexamined.size > 0) for (const triangle of changed) markChanged(triangleExtent(mesh, triangle));
  }

  function refine(zTolerance: number, maxNodes = Infinity): void {
    while (mesh.nodeCount < maxNodes) {
      let greatest = 0;
      for (let triangle = 0; triangle < mesh.triangleCount; triangle++)
        greatest = Math.max(greatest, errorIn(triangle));
      if (greatest <= zTolerance) return;
      const threshold = Math.max(zTolerance, greatest * ROUND_FACTOR);
      for (let triangle = 0; triangle < mesh.triangleCount; triangle++) {
        while (errorIn(triangle) > threshold && mesh.nodeCount < maxNodes) insertWorst(triangle);
      }
    }
  }

  return { markChanged, addCandidates, refine };
}
