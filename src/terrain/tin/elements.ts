import { RADIANS } from '../../geometry/numbers.js';
import { sunDirection, type Light } from '../light.js';
import {
  apexOf,
  centroidOf,
  distanceBetween,
  edgesFrom,
  edgesOf,
  endOf,
  isDataEdge,
  nodesOf,
  NONE,
  positionOf,
  previousEdge,
  sideOfNode,
  startOf,
  triangleOf,
  xOf,
  yOf,
  type Mesh,
} from '../mesh/mesh.js';
import { circumcenter } from './natural-neighbours.js';

export type Point3D = readonly [x: number, y: number, z: number];
type Three<T> = readonly [T, T, T];

interface TinElement {
  readonly index: number;
  /** 0 unless one was given. */
  readonly tag: number;
  readonly isInsideDataArea: boolean;
}

export interface TinNode extends TinElement {
  readonly position: Point3D;
  /** A node was given, or made where lines cross, or made where a draped line crosses an edge. */
  readonly source: 'original' | 'intersection' | 'densified';
  /** The edges that meet here, in turn. All leave the node, except the first of a node on the hull. */
  readonly edges: readonly number[];
  /** The node at the other end of each edge. */
  readonly neighbours: readonly number[];
  readonly triangles: readonly number[];
  readonly degree: number;
  /** How many of the edges are hard or soft. */
  readonly breaklineDegree: number;
  readonly isOnBoundary: boolean;
}

/** An edge runs clockwise round its own triangle, which is on its right. */
export interface TinEdge extends TinElement {
  readonly from: number;
  readonly to: number;
  readonly type: 'regular' | 'soft' | 'hard';
  /** The same edge running the other way. An edge of the hull has no twin and no left triangle. */
  readonly twin: number | undefined;
  readonly leftTriangle: number | undefined;
  readonly rightTriangle: number;
  readonly length: number;
  readonly length3D: number;
}

export interface TinTriangle extends TinElement {
  /** Clockwise. Edge i starts at node i and is shared with neighbour i. */
  readonly nodes: Three<number>;
  readonly edges: Three<number>;
  readonly neighbours: Three<number | undefined>;
  readonly vertices: Three<Point3D>;
  readonly slopeDegrees: number;
  readonly slopePercent: number;
  /** The compass direction of steepest descent, or NaN when level. */
  readonly aspectDegrees: number;
  readonly area: number;
  readonly area3D: number;
  readonly perimeter: number;
  readonly perimeter3D: number;
  /** The upward unit normal. */
  readonly normal: Point3D;
  readonly centroid: Point3D;
  readonly circumcircle: { readonly center: readonly [x: number, y: number]; readonly radius: number };
  /** Brightness from 0 to 1. */
  shade(light?: Light): number;
  /** The corners of the part between two heights, clockwise; none if that has no area. */
  elevationBand(lower: number, upper: number): Point3D[];
}

export const NODE_SOURCES = ['original', 'intersection', 'densified'] as const;
export const EDGE_TYPES = ['regular', 'regular', 'soft', 'hard'] as const;

export function describeNode(mesh: Mesh, index: number): TinNode {
  const spokes = edgesFrom(mesh, index);
  const first = spokes[0];
  const isOnHull = first !== undefined && mesh.twins[previousEdge(first)] === NONE;
  const edges = isOnHull ? [previousEdge(first), ...spokes] : spokes;
  const dataTriangleCount = spokes.filter((edge) => isDataEdge(mesh, edge)).length;
  return {
    index,
    tag: mesh.nodeTags?.[index] ?? 0,
    isInsideDataArea: dataTriangleCount > 0,
    position: positionOf(mesh, index),
    source: NODE_SOURCES[mesh.nodeSources[index]!]!,
    edges,
    neighbours: [...(isOnHull ? [apexOf(mesh, first)] : []), ...spokes.map((edge) => endOf(mesh, edge))],
    triangles: spokes.map(triangleOf),
    degree: edges.length,
    breaklineDegree: edges.filter((edge) => EDGE_TYPES[mesh.edgeTypes[edge]!] !== 'regular').length,
    isOnBoundary: dataTriangleCount > 0 && dataTriangleCount < edges.length,
  };
}

function leftTriangleOf(mesh: Mesh, edge: number): number | undefined {
  return mesh.twins[edge] === NONE ? undefined : triangleOf(mesh.twins[edge]!);
}

export function describeEdge(mesh: Mesh, index: number): TinEdge {
  const [from, to] = [startOf(mesh, index), endOf(mesh, index)];
  const length = distanceBetween(mesh, from, to);
  return {
    index,
    tag: mesh.edgeTags?.[index] ?? 0,
    isInsideDataArea: isDataEdge(mesh, index),
    from,
    to,
    type: EDGE_TYPES[mesh.edgeTypes[index]!]!,
    twin: mesh.twins[index] === NONE ? undefined : mesh.twins[index],
    leftTriangle: leftTriangleOf(mesh, index),
    rightTriangle: triangleOf(index),
    length,
    length3D: Math.hypot(length, mesh.z[to]! - mesh.z[from]!),
  };
}

/** The upward normal whose length is a triangle's surface area; its Z is the area on the map. */
export function areaVector(mesh: Mesh, triangle: number): Point3D {
  const [a, b, c] = nodesOf(mesh, triangle);
  const [bx, by, bz] = [xOf(mesh, b) - xOf(mesh, a), yOf(mesh, b) - yOf(mesh, a), mesh.z[b]! - mesh.z[a]!];
  const [cx, cy, cz] = [xOf(mesh, c) - xOf(mesh, a), yOf(mesh, c) - yOf(mesh, a), mesh.z[c]! - mesh.z[a]!];
  return [(cy * bz - cz * by) / 2, (cz * bx - cx * bz) / 2, sideOfNode(mesh, a, b, c) / 2];
}

/** The part of a convex ring that is above a height (direction 1) or below it (-1). */
export function cutAt(ring: readonly Point3D[], z: number, direction: 1 | -1): Point3D[] {
  return ring.flatMap((from, i) => {
    const to = ring[(i + 1) % ring.length]!;
    const kept = (from[2] - z) * direction >= 0 ? [from] : [];
    if ((from[2] - z) * (to[2] - z) >= 0) return kept;
    const fraction = (z - from[2]) / (to[2] - from[2]);
    return [...kept, [from[0] + fraction * (to[0] - from[0]), from[1] + fraction * (to[1] - from[1]), z]];
  });
}

export function describeTriangle(mesh: Mesh, index: number): TinTriangle {
  const nodes = nodesOf(mesh, index);
  const edges = edgesOf(index);
  const [a, b, c] = [positionOf(mesh, nodes[0]), positionOf(mesh, nodes[1]), positionOf(mesh, nodes[2])];
  const [ab, bc, ca] = [
    describeEdge(mesh, edges[0]),
    describeEdge(mesh, edges[1]),
    describeEdge(mesh, edges[2]),
  ];
  const [east, north, area] = areaVector(mesh, index);
  const tilt = Math.hypot(east, north);
  const area3D = Math.hypot(tilt, area);
  const center = circumcenter(mesh, index, a[0], a[1]);
  return {
    index,
    tag: mesh.triangleTags?.[index] ?? 0,
    isInsideDataArea: !mesh.outside[index],
    nodes,
    edges,
    neighbours: [ab.leftTriangle, bc.leftTriangle, ca.leftTriangle],
    vertices: [a, b, c],
    slopeDegrees: Math.atan2(tilt, area) / RADIANS,
    slopePercent: (100 * tilt) / area,
    aspectDegrees: tilt === 0 ? NaN : (Math.atan2(east, north) / RADIANS + 360) % 360,
    area,
    area3D,
    perimeter: ab.length + bc.length + ca.length,
    perimeter3D: ab.length3D + bc.length3D + ca.length3D,
    normal: [east / area3D, north / area3D, area / area3D],
    centroid: [...centroidOf(mesh, index), (a[2] + b[2] + c[2]) / 3],
    circumcircle: { center: [a[0] + center[0], a[1] + center[1]], radius: Math.hypot(...center) },
    shade(light = {}) {
      const sun = sunDirection(light);
      return Math.max(0, (east * sun[0] + north * sun[1] + area * sun[2]) / area3D);
    },
    elevationBand(lower, upper) {
      const band = cutAt(cutAt([a, b, c], lower, 1), upper, -1);
      return band.length < 3 ? [] : band;
    },
  };
}
