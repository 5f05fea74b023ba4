import { ProblemError } from '../problems/problem.js';
import { finenessFor, gapBetweenCurves } from './approach.js';
import { curveOf, gapToCurve } from './curve.js';
import { extentOfEdge, leastGap } from './edge-tree.js';
import { intersections } from './intersections.js';
import { gapBetweenLines } from './lines.js';
import { edgesOf, type Part, partsOf, polygonsOf } from './parts.js';
import { encloses } from './rings.js';
import type { CircularArc, Segment, Shape } from './shape.js';
import { samePlace } from './vector.js';

export function nonEmptyPartsOf(shape: Shape): Part[] {
  const parts = partsOf(shape).filter(({ vertices }) => vertices.length > 0);
  if (parts.length > 0) return parts;
  throw new ProblemError('empty-geometry', `An empty ${shape.type} has no distance to anything.`, {
    type: shape.type,
  });
}

/** The shortest way to a circle points at its centre, which leaves only a few places to try. */
function gapToCircularArc(arc: CircularArc, other: Segment): number {
  const { points, overlaps } = intersections(other, arc);
  if (points.length + overlaps.length > 0) return 0;
  const [round, curve] = [curveOf(arc), curveOf(other)];
  return Math.min(
    ...[0, 1, ...curve.feet(arc.center)].map((t) => gapToCurve(round, curve.at(t))),
    ...[arc.from, arc.to].map((end) => gapToCurve(curve, end)),
  );
}

const isPoint = (edge: Segment) => edge.type === 'Line' && samePlace(edge.from, edge.to);

function gapBetweenEdges(a: Segment, b: Segment, limit: number): number {
  if (a.type === 'Line' && b.type === 'Line') return gapBetweenLines(a, b);
  if (isPoint(a)) return gapToCurve(curveOf(b), a.from);
  if (isPoint(b)) return gapToCurve(curveOf(a), b.from);
  if (a.type === 'CircularArc') return gapToCircularArc(a, b);
  if (b.type === 'CircularArc') return gapToCircularArc(b, a);
  return gapBetweenCurves(curveOf(a), curveOf(b), finenessFor(a, b).tolerance, limit);
}

/** A path that crosses no outline is wholly inside or wholly outside, so one of its vertices tells which. */
function holdsSomeOf(holder: readonly Part[], parts: readonly Part[]): boolean {
  const probes = parts.flatMap(({ role, vertices }) => (role === 'points' ? vertices : vertices.slice(0, 1)));
  return polygonsOf(holder).some((rings) => probes.some((probe) => encloses(rings, probe)));
}

/** The least distance in the plane, which is zero if the shapes meet or one holds the other. */
export function distance(a: Shape, b: Shape): number {
  const [first, second] = [nonEmptyPartsOf(a), nonEmptyPartsOf(b)];
  if (holdsSomeOf(first, second) || holdsSomeOf(second, first)) return 0;
  return leastGap(first.flatMap(edgesOf), second.flatMap(edgesOf), extentOfEdge, gapBetweenEdges);
}
