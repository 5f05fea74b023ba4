import type { Extent } from '../../geometry/extent.js';
import { ProblemError, type Problem } from '../../problems/problem.js';
import { checkExtent, checkFinite, checkPoints, refuseOption } from '../checks.js';
import { locate } from '../mesh/locate.js';
import { distanceToEdge, distanceToNode, NONE, planeHeight, startOf, type Mesh } from '../mesh/mesh.js';
import { dataTriangles, hullEdges, nearestBy, trianglesEncircling } from '../mesh/search.js';
import { buildMesh, type BuildOptions, type BuiltMesh } from './build.js';
import {
  describeEdge,
  describeNode,
  describeTriangle,
  EDGE_TYPES,
  NODE_SOURCES,
  type Point3D,
  type TinEdge,
  type TinNode,
  type TinTriangle,
} from './elements.js';
import { checkFeatures, type Breakline } from './features.js';
import { isForced, naturalWeights } from './natural-neighbours.js';
import { traceBreaklines, traceRegions, type TinRegion } from './outlines.js';
import { dataEdges, dataNodes, measureNodes, measureTriangles, countByValue, volumeAbove } from './totals.js';

export interface TinOptions extends BuildOptions {
  /** Multiplies every height, to bring it to the unit of x and y. */
  readonly zFactor?: number;
  /** A tag for each point. */
  readonly nodeTags?: Int32Array;
}

export type Interpolation = 'linear' | 'natural';

/** A TIN as plain data, which can be posted from a worker and given to `restoreTin`. Do not change it. */
export interface TinData {
  /** x and y of each node. */
  readonly xy: Float64Array;
  readonly z: Float64Array;
  /** Three nodes for each triangle, clockwise. */
  readonly triangles: Uint32Array;
  /** 1 for each triangle outside the data area. */
  readonly outside: Uint8Array;
}

/**
 * An immutable triangulated surface. Its triangles fill the convex hull, and those that are not masked are the data
 * area. Searches, lists and totals cover only the data area. Point i of the input is node i.
 */
export interface Tin {
  readonly nodeCount: number;
  /** Counts twins once. Edge indices run to three times `triangleCount`. */
  readonly edgeCount: number;
  readonly triangleCount: number;
  readonly dataNodeCount: number;
  readonly dataEdgeCount: number;
  readonly dataTriangleCount: number;
  readonly extent: Extent;
  readonly minZ: number;
  readonly maxZ: number;
  readonly area: number;
  readonly area3D: number;
  /** Conflicts that were resolved, and input that was left out, in building it. */
  readonly problems: readonly Problem[];
  readonly data: TinData;

  /** NaN outside the data area. Linear by default. */
  elevationAt(x: number, y: number, interpolation?: Interpolation): number;
  /** Sibson's weights by node; none outside the data area. */
  naturalNeighbours(x: number, y: number): Map<number, number>;
  volumeAbove(z: number): number;

  node(index: number): TinNode;
  edge(index: number): TinEdge;
  triangle(index: number): TinTriangle;
  triangleAt(x: number, y: number): TinTriangle | undefined;
  nearestNode(x: number, y: number): TinNode | undefined;
  nearestEdge(x: number, y: number): TinEdge | undefined;
  /** The triangles, masked or not, whose circumcircle holds a point; none beyond the hull. */
  trianglesEncircling(x: number, y: number): TinTriangle[];

  nodes(extent?: Extent): Iterable<TinNode>;
  /** Gives one of each pair of twins. */
  edges(extent?: Extent): Iterable<TinEdge>;
  triangles(extent?: Extent): Iterable<TinTriangle>;
  countTags(element: 'node' | 'edge' | 'triangle'): Map<number, number>;
  countNodeSources(): Map<TinNode['source'], number>;
  countEdgeTypes(): Map<TinEdge['type'], number>;

  breaklines(): Required<Breakline>[];
  /** The coordinates of a GeoJSON MultiPolygon. */
  dataArea(): Point3D[][][];
  /** Merges neighbours of equal value into polygons, leaving out those whose value is undefined. */
  regions<Value>(valueOf: (triangle: TinTriangle) => Value | undefined): TinRegion<Value>[];
}

function once<T>(compute: () => T): () => T {
  let result: T | undefined;
  return () => (result ??= compute());
}

function checkIndex(index: number, count: number): number {
  if (!(Number.isInteger(index) && index >= 0 && index < count))
    refuseOption('index', index, `a whole number below ${count}`);
  return index;
}

/** What `Tin.data` really holds. Only the members of `TinData` are public. */
type InternalTinData = Mesh & Pick<BuiltMesh, 'problems'>;

export const meshOf = (tin: Tin): Mesh => tin.data as InternalTinData;

/** Gives a TIN its methods back after `data` has been cloned, without triangulating again. */
export function restoreTin(data: TinData): Tin {
  if (!('landmarks' in data)) refuseOption('data', 'a part of it', "the whole of a TIN's data");
  const mesh = data as InternalTinData;
  const nodeTotals = once(() => measureNodes(mesh));
  const triangleTotals = once(() => measureTriangles(mesh));
  const isDelaunay = once(() => !mesh.edgeTypes.some((_, edge) => isForced(mesh, edge)));
  const list =
    <T>(
      find: (mesh: Mesh, extent?: Extent) => Iterable<number>,
      describe: (mesh: Mesh, index: number) => T,
    ) =>
    (extent?: Extent): Iterable<T> => {
      if (extent) checkExtent(extent);
      return {
        *[Symbol.iterator]() {
          for (const index of find(mesh, extent)) yield describe(mesh, index);
        },
      };
    };

  return {
    nodeCount: mesh.nodeCount,
    edgeCount: (3 * mesh.triangleCount + hullEdges(mesh).length) / 2,
    triangleCount: mesh.triangleCount,
    dataTriangleCount: mesh.outside.reduce((count, isOutside) => count - isOutside, mesh.triangleCount),
    get dataNodeCount() {
      return nodeTotals().count;
    },
    get dataEdgeCount() {
      return triangleTotals().edgeCount;
    },
    get extent() {
      return nodeTotals().extent;
    },
    get minZ() {
      return nodeTotals().minZ;
    },
    get maxZ() {
      return nodeTotals().maxZ;
    },
    get area() {
      return triangleTotals().area;
    },
    get area3D() {
      return triangleTotals().area3D;
    },
    problems: mesh.problems,
    data,

    elevationAt(x, y, interpolation = 'linear') {
      if (interpolation === 'linear') {
        const triangle = locate(mesh, x, y);
        return triangle === NONE ? NaN : planeHeight(mesh, triangle, x, y);
      }
      if (interpolation !== 'natural') refuseOption('interpolation', interpolation, 'linear or natural');
      const weights = [...naturalWeights(mesh, x, y)];
      return weights.length === 0
        ? NaN
        : weights.reduce((z, [node, weight]) => z + weight * mesh.z[node]!, 0);
    },
    naturalNeighbours: (x, y) => naturalWeights(mesh, x, y),
    volumeAbove: (z) => volumeAbove(mesh, z),

    node: (index) => describeNode(mesh, checkIndex(index, mesh.nodeCount)),
    edge: (index) => describeEdge(mesh, checkIndex(index, 3 * mesh.triangleCount)),
    triangle: (index) => describeTriangle(mesh, checkIndex(index, mesh.triangleCount)),
    triangleAt(x, y) {
      const triangle = locate(mesh, x, y);
      return triangle === NONE ? undefined : describeTriangle(mesh, triangle);
    },
    nearestNode(x, y) {
      const edge = nearestBy(mesh, x, y, (edge) => distanceToNode(mesh, startOf(mesh, edge), x, y));
      return edge === NONE ? undefined : describeNode(mesh, startOf(mesh, edge));
    },
    nearestEdge(x, y) {
      const edge = nearestBy(mesh, x, y, (edge) => distanceToEdge(mesh, edge, x, y));
      return edge === NONE ? undefined : describeEdge(mesh, edge);
    },
    trianglesEncircling: (x, y) =>
      trianglesEncircling(mesh, x, y, isDelaunay()).map((triangle) => describeTriangle(mesh, triangle)),

    nodes: list(dataNodes, describeNode),
    edges: list(dataEdges, describeEdge),
    triangles: list(dataTriangles, describeTriangle),
    countTags(element) {
      const find = { node: dataNodes, edge: dataEdges, triangle: dataTriangles }[element];
      return countByValue(find(mesh), (index) => mesh[`${element}Tags`]?.[index] ?? 0);
    },
    countNodeSources: () => countByValue(dataNodes(mesh), (node) => NODE_SOURCES[mesh.nodeSources[node]!]!),
    countEdgeTypes: () => countByValue(dataEdges(mesh), (edge) => EDGE_TYPES[mesh.edgeTypes[edge]!]!),

    breaklines: () => traceBreaklines(mesh),
    dataArea: () => traceRegions(mesh, () => true).map(({ rings }) => rings),
    regions: (valueOf) => traceRegions(mesh, (triangle) => valueOf(describeTriangle(mesh, triangle))),
  };
}

export function tinOf({ mesh, problems }: BuiltMesh): Tin {
  return restoreTin({ ...mesh, problems } as InternalTinData);
}

function checkFaces(faces: Uint32Array, pointCount: number): void {
  if (faces.length % 3 !== 0) refuseOption('faces', `${faces.length} indices`, 'three indices for each face');
  const corner = faces.findIndex((point) => !(point >= 0 && point < pointCount));
  if (corner < 0) return;
  const params = { face: Math.floor(corner / 3), point: faces[corner]!, pointCount };
  throw new ProblemError(
    'terrain-invalid-face',
    `The face at index ${params.face} uses point ${params.point}, but there are only ${pointCount}.`,
    params,
  );
}

/** Triangulates points given as x, y and z in turn, in a planar coordinate system. The input is copied. */
export function createTin(xyz: Float64Array, options: TinOptions = {}): Tin {
  const { zFactor = 1, nodeTags, faces } = options;
  checkPoints(xyz);
  checkFeatures(options);
  checkFinite({ zFactor });
  if (faces) checkFaces(faces, xyz.length / 3);
  if (nodeTags && nodeTags.length !== xyz.length / 3)
    refuseOption('nodeTags', `${nodeTags.length} tags`, 'one tag for each point');

  const built = buildMesh(xyz, options);
  const { mesh } = built;
  if (zFactor !== 1) mesh.z = mesh.z.map((z) => z * zFactor);
  if (nodeTags) (mesh.nodeTags = new Int32Array(mesh.nodeCount)).set(nodeTags);
  return tinOf(built);
}
