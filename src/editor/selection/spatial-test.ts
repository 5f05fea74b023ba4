import Flatbush from 'flatbush';
import { extentOfEdge } from '../../geometry/edge-tree.js';
import { distanceBetweenLines, line } from '../../geometry/lines.js';
import { mapPairs } from '../../geometry/lists.js';
import { encloses } from '../../geometry/rings.js';
import type { Geometry, Line } from '../../geometry/shape.js';
import type { Path } from '../../model/geometry.js';
import type { Outline } from '../../model/outline.js';
import { ProblemError } from '../../problems/problem.js';
import {
  angleBetween,
  capAround,
  centerClearOf,
  clearance,
  EARTH_RADIUS,
  projectedOutline,
} from './globe.js';

export const relations = [
  'intersects',
  'disjoint',
  'within',
  'contains',
  'crosses',
  'overlaps',
  'touches',
] as const;

/** As in OGC Simple Features, with the graphic first: `within` finds graphics that lie within the shape. */
export type Relation = (typeof relations)[number];

/** Metres. What was snapped to an edge meets it, in spite of rounding. */
const TOLERANCE = 0.1;

/** Nearer to its antipode than this, a plane may tear lines and turn areas inside out. */
const LEAST_CLEARANCE_RADIANS = 0.05;

const pathsOf = ({ points, lines, areas }: Outline): Path[] => [
  ...points.map((point) => [point, point]),
  ...lines,
  ...areas.flat(),
];

const edgesOf = (outline: Outline): Line[] => pathsOf(outline).flatMap((path) => mapPairs(path, line));

/** For each path of `outline` that stays clear of the other's edges, whether it lies in one of its areas. */
const pathsInside = (outline: Outline, { areas }: Outline): boolean[] =>
  pathsOf(outline).map(([start]) => areas.some((rings) => encloses(rings, start!)));

const geometryOf = ({ points, lines, areas }: Outline): Geometry => ({
  type: 'GeometryCollection',
  geometries: [
    { type: 'MultiPoint', coordinates: points },
    { type: 'MultiLineString', coordinates: lines },
    { type: 'MultiPolygon', coordinates: areas },
  ],
});

/** Tells whether an outline's points or edges meet those of `shape`. */
function contactTest(shape: Outline): (outline: Outline) => boolean {
  const edges = edgesOf(shape);
  const index = new Flatbush(edges.length);
  for (const edge of edges) index.add(...extentOfEdge(edge));
  index.finish();
  return (outline) =>
    edgesOf(outline).some((edge) => {
      const [west, south, east, north] = extentOfEdge(edge);
      return index
        .search(west - TOLERANCE, south - TOLERANCE, east + TOLERANCE, north + TOLERANCE)
        .some((near) => distanceBetweenLines(edge, edges[near]!) <= TOLERANCE);
    });
}

/** Nearly every graphic stays clear of the shape's edges, and is judged without working out any topology. */
async function planarTest(relation: Exclude<Relation, 'disjoint'>) {
  const exact =
    relation === 'intersects' ? undefined : (await import('../../geometry/relations.js'))[relation];
  return (shape: Outline) => {
    const isInContact = contactTest(shape);
    return (outline: Outline): boolean => {
      if (!isInContact(outline)) {
        const [inShape, inOutline] = [pathsInside(outline, shape), pathsInside(shape, outline)];
        const [enters, encircles] = [inShape.includes(true), inOutline.includes(true)];
        if (!enters && !encircles) return false;
        if (!encircles && inShape.every(Boolean)) return !exact || relation === 'within';
        if (!enters && inOutline.every(Boolean)) return !exact || relation === 'contains';
      }
      try {
        return exact?.(geometryOf(outline), geometryOf(shape), { tolerance: TOLERANCE }) ?? true;
      } catch (error) {
        if (!(error instanceof ProblemError)) throw error;
        // An area that crosses itself, as freehand ones do, is taken to be cut by what meets its outline.
        return relation === (outline.areas.length > 0 && shape.areas.length > 0 ? 'overlaps' : 'crosses');
      }
    };
  };
}

/** Tells whether an outline stands in a relation to `shape`, anywhere on the earth. An empty one never does. */
export async function spatialTest(
  shape: Outline,
  relation: Relation,
): Promise<(outline: Outline) => boolean> {
  const wantsDisjoint = relation === 'disjoint';
  const testAgainst = await planarTest(wantsDisjoint ? 'intersects' : relation);
  const shapeCap = capAround(shape);
  if (!shapeCap) return () => false;
  const shapeCenter = shapeCap.radians < Math.PI ? shapeCap.center : centerClearOf(shape);
  const testInShapePlane = testAgainst(projectedOutline(shape, shapeCenter));
  return (outline) => {
    const cap = capAround(outline);
    if (!cap) return false;
    const apart = angleBetween(shapeCap.center, cap.center);
    if (apart > shapeCap.radians + cap.radians + TOLERANCE / EARTH_RADIUS) return wantsDisjoint;
    if (cap.radians === 0 || clearance(shapeCenter, cap) > LEAST_CLEARANCE_RADIANS)
      return testInShapePlane(projectedOutline(outline, shapeCenter)) !== wantsDisjoint;
    const center = centerClearOf(shape, outline);
    return testAgainst(projectedOutline(shape, center))(projectedOutline(outline, center)) !== wantsDisjoint;
  };
}
