import {
  apexOf,
  circleSide,
  edgesOf,
  endOf,
  nextEdge,
  NONE,
  previousEdge,
  REGULAR,
  sideOfNode,
  startOf,
  triangleOf,
  xOf,
  yOf,
  type Mesh,
} from './mesh.js';

type Numbers = Float64Array | Int32Array | Uint32Array | Uint8Array;

function resized<T extends Numbers>(array: T, length: number): T {
  const copy = new (array.constructor as new (length: number) => T)(length);
  copy.set(array);
  return copy;
}

const grownCapacity = (count: number): number => count + (count >> 2) + 16;

/** Adds a node that is in no triangle yet. */
export function addNode(mesh: Mesh, x: number, y: number, z: number, source: number): number {
  const node = mesh.nodeCount++;
  if (node === mesh.z.length) {
    const capacity = grownCapacity(node);
    mesh.xy = resized(mesh.xy, 2 * capacity);
    mesh.z = resized(mesh.z, capacity);
    mesh.nodeEdges = resized(mesh.nodeEdges, capacity);
    mesh.nodeSources = resized(mesh.nodeSources, capacity);
  }
  mesh.xy[2 * node] = x;
  mesh.xy[2 * node + 1] = y;
  mesh.z[node] = z;
  mesh.nodeEdges[node] = NONE;
  mesh.nodeSources[node] = source;
  return node;
}

/** Gives the first edge of the new triangle, whose edges the caller must link. */
export function addTriangle(mesh: Mesh, a: number, b: number, c: number): number {
  const first = 3 * mesh.triangleCount++;
  if (first === mesh.triangles.length) {
    const capacity = grownCapacity(mesh.triangleCount);
    mesh.triangles = resized(mesh.triangles, 3 * capacity);
    mesh.twins = resized(mesh.twins, 3 * capacity);
    mesh.edgeTypes = resized(mesh.edgeTypes, 3 * capacity);
    mesh.edgeTags &&= resized(mesh.edgeTags, 3 * capacity);
    mesh.outside = resized(mesh.outside, capacity);
  }
  setStart(mesh, first, a);
  setStart(mesh, first + 1, b);
  setStart(mesh, first + 2, c);
  mesh.twins.fill(NONE, first, first + 3);
  return first;
}

/** Cuts off the arrays' spare capacity, so that their lengths match the counts. */
export function trimToCounts(mesh: Mesh): void {
  const { nodeCount, triangleCount } = mesh;
  mesh.xy = mesh.xy.subarray(0, 2 * nodeCount);
  mesh.z = mesh.z.subarray(0, nodeCount);
  mesh.nodeEdges = mesh.nodeEdges.subarray(0, nodeCount);
  mesh.nodeSources = mesh.nodeSources.subarray(0, nodeCount);
  mesh.triangles = mesh.triangles.subarray(0, 3 * triangleCount);
  mesh.twins = mesh.twins.subarray(0, 3 * triangleCount);
  mesh.edgeTypes = mesh.edgeTypes.subarray(0, 3 * triangleCount);
  mesh.edgeTags &&= mesh.edgeTags.subarray(0, 3 * triangleCount);
  mesh.outside = mesh.outside.subarray(0, triangleCount);
}

function setStart(mesh: Mesh, edge: number, node: number): void {
  mesh.triangles[edge] = node;
  mesh.nodeEdges[node] = edge;
}

export function link(mesh: Mesh, edge: number, twin: number): void {
  mesh.twins[edge] = twin;
  if (twin !== NONE) mesh.twins[twin] = edge;
}

/** Sets the type and tag of an edge and its twin. */
export function markEdge(mesh: Mesh, edge: number, type: number, tag: number): void {
  if (tag !== 0) mesh.edgeTags ??= new Int32Array(mesh.triangles.length);
  const twin = mesh.twins[edge] === NONE ? edge : mesh.twins[edge]!;
  mesh.edgeTypes[edge] = mesh.edgeTypes[twin] = type;
  if (mesh.edgeTags) mesh.edgeTags[edge] = mesh.edgeTags[twin] = tag;
}

function copyMark(mesh: Mesh, from: number, to: number): void {
  mesh.edgeTypes[to] = mesh.edgeTypes[from]!;
  if (mesh.edgeTags) mesh.edgeTags[to] = mesh.edgeTags[from]!;
}

function moveEdge(mesh: Mesh, from: number, to: number): void {
  link(mesh, to, mesh.twins[from]!);
  copyMark(mesh, from, to);
}

function linkRegular(mesh: Mesh, edge: number, twin: number): void {
  link(mesh, edge, twin);
  markEdge(mesh, edge, REGULAR, 0);
}

/** Swaps the diagonal of the two triangles at an edge. The new diagonal is `previousEdge(edge)`. */
export function flip(mesh: Mesh, edge: number): void {
  const twin = mesh.twins[edge]!;
  mesh.nodeEdges[startOf(mesh, edge)] = nextEdge(twin);
  mesh.nodeEdges[startOf(mesh, twin)] = nextEdge(edge);
  setStart(mesh, edge, apexOf(mesh, twin));
  setStart(mesh, twin, apexOf(mesh, edge));
  moveEdge(mesh, previousEdge(twin), edge);
  moveEdge(mesh, previousEdge(edge), twin);
  linkRegular(mesh, previousEdge(edge), previousEdge(twin));
}

function westernmost(mesh: Mesh, a: number, b: number): number {
  return (xOf(mesh, a) - xOf(mesh, b) || yOf(mesh, a) - yOf(mesh, b)) < 0 ? a : b;
}

function shouldFlip(mesh: Mesh, edge: number): boolean {
  const twin = mesh.twins[edge]!;
  if (twin === NONE || mesh.edgeTypes[edge] !== REGULAR) return false;
  const far = apexOf(mesh, twin);
  const depth = circleSide(mesh, triangleOf(edge), xOf(mesh, far), yOf(mesh, far));
  if (depth !== 0) return depth > 0;
  // The four nodes are on one circle, as in every grid. Deciding by position gives the same mesh for any order of
  // insertion.
  const otherDiagonalEnd = westernmost(mesh, far, apexOf(mesh, edge));
  return (
    westernmost(mesh, otherDiagonalEnd, westernmost(mesh, startOf(mesh, edge), endOf(mesh, edge))) ===
    otherDiagonalEnd
  );
}

/** Flips regular edges until they are Delaunay, working outwards from `edgesToCheck`, which it empties. */
export function legalise(mesh: Mesh, edgesToCheck: number[]): void {
  for (let edge = edgesToCheck.pop(); edge !== undefined; edge = edgesToCheck.pop()) {
    if (!shouldFlip(mesh, edge)) continue;
    const twin = mesh.twins[edge]!;
    flip(mesh, edge);
    edgesToCheck.push(edge, nextEdge(edge), twin, nextEdge(twin));
  }
}

export function legaliseAll(mesh: Mesh): void {
  for (let edge = 0; edge < 3 * mesh.triangleCount; edge++) {
    if (mesh.twins[edge]! > edge && shouldFlip(mesh, edge)) legalise(mesh, [edge]);
  }
}

/** Cuts one triangle in two at a node on its edge, and gives the far half of that edge. */
function splitAtEdgeNode(mesh: Mesh, edge: number, node: number): number {
  const farHalf = addTriangle(mesh, node, endOf(mesh, edge), apexOf(mesh, edge));
  copyMark(mesh, edge, farHalf);
  moveEdge(mesh, nextEdge(edge), farHalf + 1);
  setStart(mesh, nextEdge(edge), node);
  linkRegular(mesh, nextEdge(edge), farHalf + 2);
  return farHalf;
}

function splitEdge(mesh: Mesh, edge: number, node: number): number[] {
  const twin = mesh.twins[edge]!;
  const farHalf = splitAtEdgeNode(mesh, edge, node);
  if (twin === NONE) return [previousEdge(edge), farHalf + 1];
  const nearHalf = splitAtEdgeNode(mesh, twin, node);
  link(mesh, edge, nearHalf);
  link(mesh, twin, farHalf);
  return [previousEdge(edge), farHalf + 1, previousEdge(twin), nearHalf + 1];
}

function splitTriangle(mesh: Mesh, triangle: number, node: number): number[] {
  const [ab, bc, ca] = edgesOf(triangle);
  const second = addTriangle(mesh, startOf(mesh, bc), startOf(mesh, ca), node);
  const third = addTriangle(mesh, startOf(mesh, ca), startOf(mesh, ab), node);
  moveEdge(mesh, bc, second);
  moveEdge(mesh, ca, third);
  setStart(mesh, ca, node);
  linkRegular(mesh, bc, second + 2);
  linkRegular(mesh, second + 1, third + 2);
  linkRegular(mesh, third + 1, ca);
  return [ab, second, third];
}

/** Joins a node to the triangle that holds it. It must not coincide with a corner. */
export function insertNode(mesh: Mesh, node: number, triangle: number): void {
  const edge = edgesOf(triangle).find(
    (edge) => sideOfNode(mesh, startOf(mesh, edge), endOf(mesh, edge), node) === 0,
  );
  legalise(mesh, edge === undefined ? splitTriangle(mesh, triangle, node) : splitEdge(mesh, edge, node));
}
