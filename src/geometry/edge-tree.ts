import { envelopeOf } from './envelope.js';
import type { Extent } from './extent.js';
import type { Segment } from './shape.js';

/** The least value on each axis, then the greatest on each. */
type Box = readonly number[];

/**
 * A node of a bounding box tree. Consecutive edges lie close together, so halving their list gives tight boxes
 * without sorting.
 */
interface TreeNode {
  readonly box: Box;
  readonly edges: readonly Segment[];
  readonly halves: readonly TreeNode[];
}

const EDGES_PER_LEAF = 4;

export function extentOfEdge(edge: Segment): Extent {
  if (edge.type === 'Line') {
    const { from, to } = edge;
    return [
      Math.min(from[0], to[0]),
      Math.min(from[1], to[1]),
      Math.max(from[0], to[0]),
      Math.max(from[1], to[1]),
    ];
  }
  const { x, y } = envelopeOf(edge)!;
  return [x[0], y[0], x[1], y[1]];
}

function merged(a: Box, b: Box): Box {
  return a.map((value, index) => (index < a.length / 2 ? Math.min : Math.max)(value, b[index]!));
}

function buildTree(edges: readonly Segment[], boxOf: (edge: Segment) => Box): TreeNode {
  if (edges.length <= EDGES_PER_LEAF) return { box: edges.map(boxOf).reduce(merged), edges, halves: [] };
  const middle = edges.length >> 1;
  const halves = [buildTree(edges.slice(0, middle), boxOf), buildTree(edges.slice(middle), boxOf)] as const;
  return { box: merged(halves[0].box, halves[1].box), edges, halves };
}

function distanceBetweenBoxes(a: Box, b: Box): number {
  const axes = a.length / 2;
  let squared = 0;
  for (let axis = 0; axis < axes; axis += 1)
    squared += Math.max(a[axis]! - b[axis + axes]!, b[axis]! - a[axis + axes]!, 0) ** 2;
  return Math.sqrt(squared);
}

/**
 * The least `measure` between an edge of `a` and one of `b`, neither of which may be empty. `measure` must never be
 * less than the distance between the edges' boxes, and need not be exact above the `limit` that it is given.
 */
export function minEdgeDistance(
  a: readonly Segment[],
  b: readonly Segment[],
  boxOf: (edge: Segment) => Box,
  measure: (a: Segment, b: Segment, limit: number) => number,
): number {
  let least = Infinity;
  const search = (one: TreeNode, other: TreeNode): void => {
    const [larger, smaller] = one.edges.length >= other.edges.length ? [one, other] : [other, one];
    if (larger.halves.length === 0) {
      for (const first of one.edges) {
        for (const second of other.edges) least = Math.min(least, measure(first, second, least));
      }
      return;
    }
    const boxDistance = (half: TreeNode) => distanceBetweenBoxes(half.box, smaller.box);
    for (const half of larger.halves.toSorted((first, second) => boxDistance(first) - boxDistance(second))) {
      if (boxDistance(half) < least) search(half, smaller);
    }
  };
  search(buildTree(a, boxOf), buildTree(b, boxOf));
  return least;
}
