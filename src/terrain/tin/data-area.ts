import { createCoverTest } from '../mesh/point-in-polygons.js';
import {
  apexOf,
  centroidOf,
  edgeBetween,
  edgesOf,
  endOf,
  nodesOf,
  NONE,
  positionOf,
  sideOfNode,
  SOFT,
  startOf,
  triangleOf,
  type Mesh,
} from '../mesh/mesh.js';
import { hullEdges, isSliver } from '../mesh/search.js';
import type { TinPolygon } from './features.js';

/** Masks the near-vertical slivers that rounding leaves along a straight side of the hull. */
export function maskHullSlivers(mesh: Mesh): void {
  const exposed = new Set(hullEdges(mesh).map(triangleOf));
  for (const triangle of exposed) {
    if (!isSliver(mesh, triangle)) continue;
    mesh.outside[triangle] = 1;
    for (const edge of edgesOf(triangle))
      if (mesh.twins[edge] !== NONE) exposed.add(triangleOf(mesh.twins[edge]!));
  }
}

/** Makes the faces the data area. Returns how many of them are not exactly one triangle of the mesh. */
export function maskToFaces(mesh: Mesh, faces: Uint32Array): number {
  mesh.outside.fill(1);
  const divided = [];
  let changed = 0;
  for (let i = 0; i < faces.length; i += 3) {
    let [a, b] = [faces[i]!, faces[i + 1]!];
    const c = faces[i + 2]!;
    if (sideOfNode(mesh, a, b, c) < 0) [a, b] = [b, a];
    const edge = edgeBetween(mesh, a, b);
    const isIntact = edge !== NONE && startOf(mesh, edge) === a && apexOf(mesh, edge) === c;
    if (!isIntact || !mesh.outside[triangleOf(edge)]) changed++;
    if (isIntact) mesh.outside[triangleOf(edge)] = 0;
    else divided.push([[a, b, c].map((node) => positionOf(mesh, node))]);
  }
  if (divided.length === 0) return changed;
  const covering = createCoverTest(divided);
  for (let triangle = 0; triangle < mesh.triangleCount; triangle++) {
    if (!mesh.outside[triangle] || isSliver(mesh, triangle)) continue;
    if (covering(...centroidOf(mesh, triangle)).length > 0) mesh.outside[triangle] = 0;
  }
  return changed;
}

/** Clips, erases and tags, once the polygons' rings are edges of the mesh. */
export function applyPolygons(mesh: Mesh, polygons: readonly TinPolygon[]): void {
  const covering = createCoverTest(polygons.map(({ rings }) => rings));
  const isClipped = polygons.some(({ type }) => type === 'clip');
  if (polygons.some(({ tag }) => tag)) mesh.triangleTags = new Int32Array(mesh.triangleCount);

  // Triangles that touch a line are tested one by one, because a flood fill could leak around its end at the hull.
  const onLine = new Uint8Array(mesh.nodeCount);
  for (let edge = 0; edge < mesh.edgeTypes.length; edge++) {
    if (mesh.edgeTypes[edge]! >= SOFT) onLine[startOf(mesh, edge)] = onLine[endOf(mesh, edge)] = 1;
  }
  const isClear = (triangle: number) => !nodesOf(mesh, triangle).some((node) => onLine[node]);

  const done = mesh.outside.slice();
  for (let seed = 0; seed < mesh.triangleCount; seed++) {
    if (done[seed]) continue;
    const over = covering(...centroidOf(mesh, seed)).map((polygon) => polygons[polygon]!);
    const isMasked =
      over.some(({ type }) => type === 'erase') || (isClipped && !over.some(({ type }) => type === 'clip'));
    const tag = over.findLast(({ tag }) => tag !== undefined)?.tag ?? 0;
    const region = [seed];
    done[seed] = 1;
    for (let triangle = region.pop(); triangle !== undefined; triangle = region.pop()) {
      if (isMasked) mesh.outside[triangle] = 1;
      if (mesh.triangleTags) mesh.triangleTags[triangle] = tag;
      if (!isClear(triangle)) continue;
      for (const edge of edgesOf(triangle)) {
        const twin = mesh.twins[edge]!;
        if (twin === NONE || done[triangleOf(twin)]) continue;
        done[triangleOf(twin)] = 1;
        region.push(triangleOf(twin));
      }
    }
  }
}
