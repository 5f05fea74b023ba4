import { extentContains, type Extent } from '../../geometry/extent.js';
import { extentOf } from '../extents.js';
import { edgesOf, isDataEdge, nodesOf, positionOf, xOf, yOf, type Mesh } from '../mesh/mesh.js';
import { dataTriangles, edgeIntersects } from '../mesh/search.js';
import { areaVector, cutAt, type Point3D } from './elements.js';

/** The nodes of the data area that are in an extent, or all of them, in order. */
export function dataNodes(mesh: Mesh, extent?: Extent): Uint32Array {
  if (extent) {
    const corners = new Set([...dataTriangles(mesh, extent)].flatMap((triangle) => nodesOf(mesh, triangle)));
    return Uint32Array.from(corners)
      .filter((node) => extentContains(extent, xOf(mesh, node), yOf(mesh, node)))
      .sort();
  }
  const used = new Uint32Array(mesh.nodeCount);
  for (let edge = 0; edge < mesh.triangles.length; edge++)
    if (isDataEdge(mesh, edge)) used[mesh.triangles[edge]!] = 1;
  return used.map((_, node) => node).filter((node) => used[node]);
}

/** The edges of the data area that meet an extent, or all of them. Of two twins, one is given. */
export function* dataEdges(mesh: Mesh, extent?: Extent): Generator<number> {
  for (const triangle of dataTriangles(mesh, extent)) {
    for (const edge of edgesOf(triangle)) {
      const twin = mesh.twins[edge]!;
      if ((edge < twin || !isDataEdge(mesh, twin)) && (!extent || edgeIntersects(mesh, edge, extent)))
        yield edge;
    }
  }
}

export function measureNodes(mesh: Mesh): { count: number; extent: Extent; minZ: number; maxZ: number } {
  const nodes = dataNodes(mesh);
  const xy = new Float64Array(2 * nodes.length);
  let [minZ, maxZ] = [Infinity, -Infinity];
  nodes.forEach((node, i) => {
    xy[2 * i] = xOf(mesh, node);
    xy[2 * i + 1] = yOf(mesh, node);
    minZ = Math.min(minZ, mesh.z[node]!);
    maxZ = Math.max(maxZ, mesh.z[node]!);
  });
  return { count: nodes.length, extent: extentOf(xy, 2), minZ, maxZ };
}

export function measureTriangles(mesh: Mesh): { edgeCount: number; area: number; area3D: number } {
  const totals = { edgeCount: 0, area: 0, area3D: 0 };
  for (const triangle of dataTriangles(mesh)) {
    const vector = areaVector(mesh, triangle);
    totals.area += vector[2];
    totals.area3D += Math.hypot(...vector);
    for (const edge of edgesOf(triangle)) totals.edgeCount += isDataEdge(mesh, mesh.twins[edge]!) ? 0.5 : 1;
  }
  return totals;
}

function prismVolume(a: Point3D, b: Point3D, c: Point3D, base: number): number {
  const area = ((c[0] - a[0]) * (b[1] - a[1]) - (c[1] - a[1]) * (b[0] - a[0])) / 2;
  return area * ((a[2] + b[2] + c[2]) / 3 - base);
}

export function volumeAbove(mesh: Mesh, z: number): number {
  let volume = 0;
  for (const triangle of dataTriangles(mesh)) {
    const ring = cutAt(
      nodesOf(mesh, triangle).map((node) => positionOf(mesh, node)),
      z,
      1,
    );
    for (let i = 2; i < ring.length; i++) volume += prismVolume(ring[0]!, ring[i - 1]!, ring[i]!, z);
  }
  return volume;
}

/** How many elements have each value, by rising value. */
export function countByValue<Value extends number | string>(
  elements: Iterable<number>,
  valueOf: (element: number) => Value,
): Map<Value, number> {
  const counts = new Map<Value, number>();
  for (const element of elements) {
    const value = valueOf(element);
    counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return new Map([...counts].sort(([a], [b]) => (a < b ? -1 : 1)));
}
