// Forces breaklines and the sides of given faces into a Delaunay mesh.
import { ProblemError } from '../../problems/problem.js';
import { addNode, flip, insertNode, legalise, markEdge } from './edit.js';
import { walk } from './locate.js';
import {
  apexOf,
  DENSIFIED,
  distanceBetween,
  distanceToNode,
  edgeBetween,
  edgesFrom,
  edgesOf,
  endOf,
  fractionAlong,
  INTERSECTION,
  nextEdge,
  nodesOf,
  NONE,
  pointAlong,
  previousEdge,
  REGULAR,
  sideOfNode,
  startOf,
  triangleOf,
  xOf,
  yOf,
  type Mesh,
} from './mesh.js';

/** A straight run of edges that the mesh must have. */
export interface Constraint {
  readonly from: number;
  readonly to: number;
  readonly type: number;
  readonly tag: number;
  /** Pass through only the nodes that are exactly on the way, so that thin faces survive. */
  readonly exact?: boolean;
  /** Called with the constraint's own height at each node that it passes through. */
  readonly onPass?: (node: number, z: number) => void;
}

/** A guard against endless loops. Each split shortens what is left, so valid input never needs this many. */
const MAX_SPLITS_PER_NODE = 100;

function liesOn(mesh: Mesh, { from, to, exact }: Constraint, node: number): boolean {
  const [x, y] = [xOf(mesh, node), yOf(mesh, node)];
  const isBetween =
    (xOf(mesh, from) - x) * (xOf(mesh, to) - x) + (yOf(mesh, from) - y) * (yOf(mesh, to) - y) < 0;
  if (!isBetween) return false;
  return (
    Math.abs(sideOfNode(mesh, from, to, node)) <=
    (exact ? 0 : mesh.tolerance * distanceBetween(mesh, from, to))
  );
}

type PathTrace =
  { readonly node: number } | { readonly blockingEdge: number } | { readonly crossed: number[] };

/** Follows a constraint to the first node or marked edge in its way, or else lists the edges that it crosses. */
function tracePath(mesh: Mesh, constraint: Constraint): PathTrace {
  const { from, to } = constraint;
  let edge = NONE;
  for (const spoke of edgesFrom(mesh, from)) {
    const left = endOf(mesh, spoke);
    const right = apexOf(mesh, spoke);
    if (liesOn(mesh, constraint, left)) return { node: left };
    if (liesOn(mesh, constraint, right)) return { node: right };
    if (sideOfNode(mesh, from, left, to) > 0 && sideOfNode(mesh, right, from, to) > 0) edge = nextEdge(spoke);
  }
  const crossed: number[] = [];
  while (mesh.edgeTypes[edge] === REGULAR) {
    crossed.push(edge);
    const twin = mesh.twins[edge]!;
    const node = apexOf(mesh, twin);
    if (node === to) return { crossed };
    if (liesOn(mesh, constraint, node)) return { node };
    edge = sideOfNode(mesh, from, to, node) > 0 ? nextEdge(twin) : previousEdge(twin);
  }
  return { blockingEdge: edge };
}

function straddle(mesh: Mesh, from: number, to: number, a: number, b: number): boolean {
  return Math.sign(sideOfNode(mesh, from, to, a)) * Math.sign(sideOfNode(mesh, from, to, b)) < 0;
}

/** Sloan's method: flips each crossed edge whose quadrilateral is convex, and retries the others afterwards. */
function flipCrossedEdges(mesh: Mesh, { from, to }: Constraint, crossed: number[]): void {
  // Flips renumber edges, so they are remembered by their nodes.
  let waiting = crossed.map((edge) => [startOf(mesh, edge), endOf(mesh, edge)] as const);
  while (waiting.length > 0) {
    waiting = waiting.flatMap(([a, b]) => {
      const edge = edgeBetween(mesh, a, b);
      const c = apexOf(mesh, edge);
      const d = apexOf(mesh, mesh.twins[edge]!);
      if (!straddle(mesh, c, d, a, b)) return [[a, b] as const];
      flip(mesh, edge);
      return straddle(mesh, from, to, c, d) ? [[c, d] as const] : [];
    });
  }
}

function markConstrained(mesh: Mesh, edge: number, { type, tag }: Constraint): void {
  markEdge(mesh, edge, Math.max(type, mesh.edgeTypes[edge]!), mesh.edgeTags?.[edge] || tag);
}

/** The node at which a constraint crosses the line from a to b. A new one takes that line's height. */
function crossingNode(mesh: Mesh, { from, to }: Constraint, a: number, b: number): number {
  const reachA = Math.abs(sideOfNode(mesh, from, to, a));
  const reachB = Math.abs(sideOfNode(mesh, from, to, b));
  const [x, y, z] = pointAlong(mesh, a, b, reachA / (reachA + reachB));
  const triangle = walk(mesh, x, y, triangleOf(mesh.nodeEdges[a]!));
  const nearest = [a, b, from, to, ...(triangle < 0 ? [] : nodesOf(mesh, triangle))].reduce((best, node) =>
    distanceToNode(mesh, node, x, y) < distanceToNode(mesh, best, x, y) ? node : best,
  );
  if (triangle < 0 || distanceToNode(mesh, nearest, x, y) <= mesh.tolerance) return nearest;
  const node = addNode(mesh, x, y, z, INTERSECTION);
  insertNode(mesh, node, triangle);
  return node;
}

function splitAtNode(mesh: Mesh, constraint: Constraint, node: number): Constraint[] {
  const { from, to, onPass } = constraint;
  if (node === from || node === to) return [constraint];
  if (mesh.nodeSources[node] === DENSIFIED && onPass) mesh.nodeSources[node] = INTERSECTION;
  onPass?.(
    node,
    pointAlong(mesh, from, to, fractionAlong(mesh, from, to, xOf(mesh, node), yOf(mesh, node)))[2],
  );
  return [
    { ...constraint, from: node },
    { ...constraint, to: node },
  ];
}

/**
 * Handles two constraints that cross. The rounded crossing is exactly on neither, so the existing one is removed,
 * and both are returned as pieces through the new node.
 */
function splitAtCrossing(mesh: Mesh, constraint: Constraint, blockingEdge: number): Constraint[] {
  const blocking = {
    from: startOf(mesh, blockingEdge),
    to: endOf(mesh, blockingEdge),
    type: mesh.edgeTypes[blockingEdge]!,
    tag: mesh.edgeTags?.[blockingEdge] ?? 0,
  };
  markEdge(mesh, blockingEdge, REGULAR, 0);
  legalise(mesh, [blockingEdge]);
  const node = crossingNode(mesh, constraint, blocking.from, blocking.to);
  return [...splitAtNode(mesh, { ...constraint, exact: false }, node), ...splitAtNode(mesh, blocking, node)];
}

/** Inserts a constraint if nothing blocks it. Otherwise returns the pieces to insert instead, last first. */
function insertOrSplit(mesh: Mesh, constraint: Constraint): Constraint[] {
  const existing = edgeBetween(mesh, constraint.from, constraint.to);
  if (existing !== NONE) {
    markConstrained(mesh, existing, constraint);
    return [];
  }
  const found = tracePath(mesh, constraint);
  if ('node' in found) return splitAtNode(mesh, constraint, found.node);
  if ('blockingEdge' in found) return splitAtCrossing(mesh, constraint, found.blockingEdge);
  const changed = [...found.crossed, mesh.twins[found.crossed.at(-1)!]!].map(triangleOf);
  flipCrossedEdges(mesh, constraint, found.crossed);
  markConstrained(mesh, edgeBetween(mesh, constraint.from, constraint.to), constraint);
  legalise(mesh, changed.flatMap(edgesOf));
  return [];
}

/** Forces a constraint into the mesh, splitting it at the nodes and other constraints that it meets. */
export function constrain(mesh: Mesh, constraint: Constraint): void {
  if (constraint.from === constraint.to) return;
  const pending = [constraint];
  for (let stepsLeft = MAX_SPLITS_PER_NODE * mesh.nodeCount; pending.length > 0; stepsLeft--) {
    if (stepsLeft === 0) {
      const [x, y] = [xOf(mesh, constraint.from), yOf(mesh, constraint.from)];
      throw new ProblemError(
        'terrain-tangled-lines',
        `The line from ${x}, ${y} crosses others too closely to be told apart from them.`,
        { x, y },
      );
    }
    pending.push(...insertOrSplit(mesh, pending.pop()!));
  }
}
