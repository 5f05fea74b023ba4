import type { Path } from '../model/geometry.js';
import type { Graphic } from '../model/graphic.js';
import { measureRules } from '../symbols/measures.generated.js';
import { controlMeasureOf, type ControlMeasure } from './control-measure.js';

type Edge = readonly [from: number, to: number];

/** For the draw rules of fixed forms: the pairs of control points that a straight line is drawn between. */
const EDGES_BY_RULES: readonly (readonly [rules: RegExp, edges: readonly Edge[]])[] = [
  [/^(AREA(8|11|12|13|17|18|24|25|27)|LINE(3|4|5|11|14|16|17|18|19|23|24|25|29|30|31|33))$/, [[0, 1]]],
  [/^AREA7$/, [[1, 2]]],
  [/^(AREA18|LINE(11|16))$/, [[2, 3]]],
  [/^LINE3$/, [[0, 2]]],
];

/** It has the draw rule of the decoys, which are drawn otherwise. */
const AMBUSH = '141700';

function fixedEdges({ kind: { entity, form }, layout: { points } }: ControlMeasure): Path[] {
  // The points of an older edition, which has fewer or more, mean something else.
  if (form.type !== 'fixed' || points.length !== form.clicks.length || entity === AMBUSH) return [];
  const [rule = ''] = measureRules[entity]?.split(' ') ?? [];
  return EDGES_BY_RULES.flatMap(([rules, edges]) => (rules.test(rule) ? edges : [])).map((edge) =>
    edge.map((index) => points[index]!),
  );
}

export interface DrawnEdges {
  readonly points: Path;
  readonly lines: readonly Path[];
  readonly rings: readonly Path[];
}

/**
 * The control points of a control measure, and those edges between them that are drawn. An axis, for one, has no line
 * along its middle, nor from its tail to its barb. Undefined for any graphic that is drawn along its whole geometry.
 */
export function drawnEdgesOf(graphic: Graphic): DrawnEdges | undefined {
  const measure = controlMeasureOf(graphic);
  if (!measure || ['line', 'arrow', 'area'].includes(measure.kind.form.type)) return undefined;
  const { points } = measure.layout;
  if (measure.kind.form.type !== 'zones') return { points, lines: fixedEdges(measure), rings: [] };
  const half = Math.floor(points.length / 2);
  const rings = [points.slice(0, half), points.slice(half)].map((ring) => [...ring, ring[0]!]);
  return { points: [], lines: [], rings };
}
