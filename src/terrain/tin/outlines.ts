import {
  edgesOf,
  endOf,
  HARD,
  nextEdge,
  NONE,
  positionOf,
  sideOfNode,
  SOFT,
  startOf,
  triangleOf,
  type Mesh,
} from '../mesh/mesh.js';
import { dataTriangles, floodFill } from '../mesh/search.js';
import type { Point3D } from './elements.js';
import type { Breakline } from './features.js';
import { dataEdges } from './totals.js';

/** Triangles that share edges and a value, as one polygon. */
export interface TinRegion<Value> {
  readonly value: Value;
  /** Closed rings wound as in GeoJSON: the outline anticlockwise, then the holes. */
  readonly rings: Point3D[][];
}

/** The closed loops of nodes around a set of triangles. A loop that touches itself is split there. */
function boundaryLoops(mesh: Mesh, region: Set<number>): number[][] {
  const isBoundary = (edge: number) =>
    mesh.twins[edge] === NONE || !region.has(triangleOf(mesh.twins[edge]!));
  const untraced = new Set([...region].flatMap((triangle) => edgesOf(triangle).filter(isBoundary)));
  const loops: number[][] = [];
  for (let edge of untraced) {
    const path = [startOf(mesh, edge)];
    const onPath = new Set(path);
    while (untraced.delete(edge)) {
      const node = endOf(mesh, edge);
      if (onPath.has(node)) {
        const loop = path.splice(path.lastIndexOf(node));
        for (const passed of loop) onPath.delete(passed);
        loops.push([...loop, node]);
      }
      path.push(node);
      onPath.add(node);
      for (edge = nextEdge(edge); !isBoundary(edge);) edge = nextEdge(mesh.twins[edge]!);
    }
  }
  return loops;
}

function clockwiseArea(mesh: Mesh, loop: number[]): number {
  return loop.slice(1).reduce((sum, node, i) => sum + sideOfNode(mesh, loop[0]!, loop[i]!, node), 0) / 2;
}

export function traceRegions<Value>(
  mesh: Mesh,
  valueOf: (triangle: number) => Value | undefined,
): TinRegion<Value>[] {
  const values = new Array<Value | undefined>(mesh.triangleCount);
  for (const triangle of dataTriangles(mesh)) values[triangle] = valueOf(triangle);
  const regions: TinRegion<Value>[] = [];
  values.forEach((value, seed) => {
    if (value === undefined) return;
    const region = floodFill(mesh, [seed], (edge) => Object.is(values[triangleOf(mesh.twins[edge]!)], value));
    for (const triangle of region) values[triangle] = undefined;
    const rings = boundaryLoops(mesh, region)
      .map((loop) => ({ loop, area: clockwiseArea(mesh, loop) }))
      .sort((a, b) => b.area - a.area)
      .map(({ loop }) => loop.reverse().map((node) => positionOf(mesh, node)));
    regions.push({ value, rings });
  });
  return regions;
}

/** The hard and soft edges of the data area, joined into lines that end at junctions and at changes of type or tag. */
export function traceBreaklines(mesh: Mesh): Required<Breakline>[] {
  const untraced = new Set<number>();
  const edgesAt = new Map<number, number[]>();
  for (const edge of dataEdges(mesh)) {
    if (mesh.edgeTypes[edge]! < SOFT) continue;
    untraced.add(edge);
    for (const node of [startOf(mesh, edge), endOf(mesh, edge)])
      edgesAt.set(node, [...(edgesAt.get(node) ?? []), edge]);
  }
  const tagOf = (edge: number) => mesh.edgeTags?.[edge] ?? 0;
  const follow = (first: number, node: number) => {
    const nodes = [node];
    const continues = (edge: number) =>
      untraced.has(edge) && mesh.edgeTypes[edge] === mesh.edgeTypes[first] && tagOf(edge) === tagOf(first);
    for (;;) {
      const edges = edgesAt.get(node)!;
      const edge = edges.length === 2 ? edges.find(continues) : undefined;
      if (edge === undefined) return nodes;
      untraced.delete(edge);
      node = startOf(mesh, edge) === node ? endOf(mesh, edge) : startOf(mesh, edge);
      nodes.push(node);
    }
  };
  const lines: Required<Breakline>[] = [];
  for (const edge of untraced) {
    untraced.delete(edge);
    const nodes = [...follow(edge, startOf(mesh, edge)).reverse(), ...follow(edge, endOf(mesh, edge))];
    lines.push({
      positions: nodes.map((node) => positionOf(mesh, node)),
      type: mesh.edgeTypes[edge] === HARD ? 'hard' : 'soft',
      tag: tagOf(edge),
    });
  }
  return lines;
}
