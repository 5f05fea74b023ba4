import { ProblemError } from '../problems/problem.js';
import { contactTolerancesFor, distanceBetweenCurves } from './curve-proximity.js';
import { curveOf, distanceToCurve } from './curve.js';
import { extentOfEdge, minEdgeDistance } from './edge-tree.js';
import { intersections } from './intersections.js';
import { distanceBetweenLines } from './lines.js';
import { edgesOf, type Part, partsOf, polygonsOf } from './parts.js';
import { encloses } from './rings.js';
import type { CircularArc, Segment, Shape } from './shape.js';
import { sameXY } from './vector.js';

export function nonEmptyPartsOf(shape: Shape): Part[] {
  const parts = partsOf(shape).filter(({ vertices }) => vertices.length > 0);
  if (parts.length > 0) return parts;
  throw new ProblemError('empty-geometry', `An empty ${shape.type} has no distance to anything.`, {
    type: shape.type,
  });
}

/** The shortest line to a circle points at its centre, which leaves only a few candidates to try. */
function distanceToCircularArc(arc: CircularArc, other: Segment): number {
  const { points, overlaps } = intersections(other, arc);
  if (points.length + overlaps.length > 0) return 0;
  const [round, curve] = [curveOf(arc), curveOf(other)];
  return Math.min(
    ...[0, 1, ...curve.perpendicularFeet(arc.center)].map((t) => distanceToCurve(round, curve.at(t))),
    ...[arc.from, arc.to].map((end) => distanceToCurve(curve, end)),
  );
}

const isPoint = (edge: Segment) => edge.type === 'Line' && sameXY(edge.from, edge.to);

function distanceBetweenEdges(a: Segment, b: Segment, limit: number): number {
  if (a.type === 'Line' && b.type === 'Line') return distanceBetweenLines(a, b);
  if (isPoint(a)) return distanceToCurve(curveOf(b), a.from);
  if (isPoint(b)) return distanceToCurve(curveOf(a), b.from);
  if (a.type === 'CircularArc') return distanceToCircularArc(a, b);
  if (b.type === 'CircularArc') return distanceToCircularArc(b, a);
  return distanceBetweenCurves(curveOf(a), curveOf(b), contactTolerancesFor(a, b).tolerance, limit);
}

/** A path that crosses no outline is wholly inside or wholly outside, so one of its vertices tells which. */
function containsSomeOf(container: readonly Part[], parts: readonly Part[]): boolean {
  const probes = parts.flatMap(({ role, vertices }) => (role === 'points' ? vertices : vertices.slice(0, 1)));
  return polygonsOf(container).some((rings) => probes.some((probe) => encloses(rings, probe)));
}

/** The least distance in the plane, which is zero if the shapes meet or one holds the other. */
export function distance(a: Shape, b: Shape): number {
  const [first, second] = [nonEmptyPartsOf(a), nonEmptyPartsOf(b)];
  if (containsSomeOf(first, second) || containsSomeOf(second, first)) return 0;
  return minEdgeDistance(first.flatMap(edgesOf), second.flatMap(edgesOf), extentOfEdge, distanceBetweenEdges);
}
