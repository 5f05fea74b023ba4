import { locate } from '../mesh/locate.js';
import {
  apexOf,
  circleSide,
  distanceToEdge,
  distanceToNode,
  edgesOf,
  endOf,
  fractionAlong,
  HARD,
  isDataEdge,
  nextEdge,
  nodesOf,
  NONE,
  previousEdge,
  REGULAR,
  side,
  sideOfNode,
  startOf,
  triangleOf,
  xOf,
  yOf,
  type Mesh,
} from '../mesh/mesh.js';

type Vector = readonly [x: number, y: number];

const cross = (a: Vector, b: Vector): number => a[0] * b[1] - a[1] * b[0];

/** The centre of the circle through the origin and two other points. */
function centerThroughOrigin(a: Vector, b: Vector): Vector {
  const [squareA, squareB] = [a[0] ** 2 + a[1] ** 2, b[0] ** 2 + b[1] ** 2];
  const divisor = 2 * cross(a, b);
  return [(squareA * b[1] - squareB * a[1]) / divisor, (squareB * a[0] - squareA * b[0]) / divisor];
}

function offset(mesh: Mesh, node: number, x: number, y: number): Vector {
  return [xOf(mesh, node) - x, yOf(mesh, node) - y];
}

/** A triangle's circumcentre, measured from x, y. */
export function circumcenter(mesh: Mesh, triangle: number, x: number, y: number): Vector {
  const [a, b, c] = nodesOf(mesh, triangle);
  const [ax, ay] = [xOf(mesh, a), yOf(mesh, a)];
  const center = centerThroughOrigin(offset(mesh, b, ax, ay), offset(mesh, c, ax, ay));
  return [ax - x + center[0], ay - y + center[1]];
}

function cotangentOpposite(mesh: Mesh, edge: number): number {
  const apex = apexOf(mesh, edge);
  const a = offset(mesh, startOf(mesh, edge), xOf(mesh, apex), yOf(mesh, apex));
  const b = offset(mesh, endOf(mesh, edge), xOf(mesh, apex), yOf(mesh, apex));
  return (a[0] * b[0] + a[1] * b[1]) / sideOfNode(mesh, startOf(mesh, edge), endOf(mesh, edge), apex);
}

/** Whether an edge is there only because it was forced: by more than rounding, it is not Delaunay. */
export function isForced(mesh: Mesh, edge: number): boolean {
  const twin = mesh.twins[edge]!;
  if (twin === NONE || mesh.edgeTypes[edge] === REGULAR) return false;
  return cotangentOpposite(mesh, edge) + cotangentOpposite(mesh, twin) < -1e-9;
}

/**
 * Whether the search for neighbours stops at an edge. Crossing a forced edge, even a soft one, would put steps in
 * the surface.
 */
function isBarrier(mesh: Mesh, edge: number): boolean {
  return mesh.edgeTypes[edge] === HARD || !isDataEdge(mesh, mesh.twins[edge]!) || isForced(mesh, edge);
}

/** Whether inserting a node at x, y would replace the triangle of an edge, and see it through that edge. */
function wouldReplace(mesh: Mesh, edge: number, x: number, y: number): boolean {
  const apex = apexOf(mesh, edge);
  return (
    circleSide(mesh, triangleOf(edge), x, y) > 0 &&
    side(mesh, endOf(mesh, edge), apex, x, y) > 0 &&
    side(mesh, apex, startOf(mesh, edge), x, y) > 0
  );
}

/** The weights where Sibson's areas are undefined: at a node, and on a barrier. */
function limitWeights(mesh: Mesh, triangle: number, x: number, y: number): Map<number, number> | undefined {
  const node = nodesOf(mesh, triangle).find((node) => distanceToNode(mesh, node, x, y) <= mesh.tolerance);
  if (node !== undefined) return new Map([[node, 1]]);
  const barrier = edgesOf(triangle).find(
    (edge) => distanceToEdge(mesh, edge, x, y) <= mesh.tolerance && isBarrier(mesh, edge),
  );
  if (barrier === undefined) return undefined;
  const [from, to] = [startOf(mesh, barrier), endOf(mesh, barrier)];
  const fraction = fractionAlong(mesh, from, to, x, y);
  return new Map([
    [from, 1 - fraction],
    [to, fraction],
  ]);
}

/**
 * Sibson's weights by node: the share of a new Voronoi cell at x, y that would be taken from each.
 * Each side of a taken piece is dual to one edge, so the shoelace sums can be gathered edge by edge.
 */
export function naturalWeights(mesh: Mesh, x: number, y: number): Map<number, number> {
  const triangle = locate(mesh, x, y);
  if (triangle === NONE) return new Map();
  const limit = limitWeights(mesh, triangle, x, y);
  if (limit) return limit;

  const areas = new Map<number, number>();
  const add = (node: number, area: number) => areas.set(node, (areas.get(node) ?? 0) + area);
  const start = circumcenter(mesh, triangle, x, y);
  const pending = edgesOf(triangle).map((edge) => ({ edge, center: start }));
  for (const { edge, center } of pending) {
    const [from, to, twin] = [startOf(mesh, edge), endOf(mesh, edge), mesh.twins[edge]!];
    let beyond: Vector;
    if (!isBarrier(mesh, edge) && wouldReplace(mesh, twin, x, y)) {
      beyond = circumcenter(mesh, triangleOf(twin), x, y);
      pending.push({ edge: nextEdge(twin), center: beyond }, { edge: previousEdge(twin), center: beyond });
    } else {
      const [a, b] = [offset(mesh, from, x, y), offset(mesh, to, x, y)];
      beyond = centerThroughOrigin(a, b);
      add(from, cross(beyond, a) / 2);
      add(to, -cross(beyond, b) / 2);
    }
    add(from, cross(center, beyond));
    add(to, -cross(center, beyond));
  }
  const total = [...areas.values()].reduce((sum, area) => sum + area);
  return new Map([...areas].map(([node, area]) => [node, area / total]));
}
