import RelateOp from 'jsts/org/locationtech/jts/operation/relate/RelateOp.js';
import { messageOf, ProblemError } from '../problems/problem.js';
import { checkNotNegative, describeValue } from './checks.js';
import { envelopeAround } from './envelope.js';
import { sumBy } from './lists.js';
import { noded } from './noding.js';
import { partsOf, straighteningError } from './parts.js';
import {
  hasBoundary,
  type Operand,
  operandOf,
  planarParts,
  startedAwayFrom,
  toJsts,
} from './relation-operand.js';
import type { Shape } from './shape.js';
import { roundingErrorNear } from './vector.js';

export interface RelateOptions {
  /** Vertices and edges that are no further apart than this are taken to meet. None by default. */
  readonly tolerance?: number;
}

/** The cells of a matrix for each shape's boundary against the other's exterior. */
const BOUNDARY_OUTSIDE = [5, 7] as const;

function matrixOf(operands: readonly [Operand, Operand]): string {
  const [a, b] = operands;
  const cells = [
    ...RelateOp.relate(toJsts(startedAwayFrom(a, b.points)), toJsts(startedAwayFrom(b, a.points))).toString(),
  ];
  // When the shapes are far apart, jsts wrongly gives a boundary to lines that together form a closed loop.
  operands.forEach((operand, index) => {
    if (operand.polygons.length === 0 && !hasBoundary(operand)) cells[BOUNDARY_OUTSIDE[index]!] = 'F';
  });
  return cells.join('');
}

/**
 * The DE-9IM matrix: how the interior, boundary and exterior of `a` each meet those of `b`, as nine characters
 * that are F (not at all), 0 (in points), 1 (in lines) or 2 (in areas).
 */
export function relate(a: Shape, b: Shape, { tolerance = 0 }: RelateOptions = {}): string {
  checkNotNegative('tolerance', tolerance);
  const [first, second] = [partsOf(a), partsOf(b)];
  // What touches a curve must still touch the straight edges that approximate it.
  const reach = Math.max(tolerance, 2 * sumBy([...first, ...second], straighteningError));
  const planar = planarParts([...first, ...second], reach);
  const matrixWithin = (margin: number): string => {
    const parts = noded(planar, margin);
    return matrixOf([operandOf(parts.slice(0, first.length)), operandOf(parts.slice(first.length))]);
  };
  try {
    return matrixWithin(reach);
  } catch {
    // Rounding can put a crossing on the wrong side of a very close edge, and jsts then throws. A slightly larger
    // tolerance merges the two.
    const { x, y } = envelopeAround(planar.flatMap(({ vertices }) => vertices))!;
    try {
      return matrixWithin(reach + 100 * roundingErrorNear([x[0], y[0]], [x[1], y[1]]));
    } catch (error) {
      const reason = messageOf(error);
      const message = `The shapes have edges too close together to tell apart (${reason}). Try another tolerance.`;
      throw new ProblemError('unresolved-topology', message, { reason });
    }
  }
}

function matches(matrix: string, pattern: string): boolean {
  return [...pattern].every(
    (wanted, cell) => wanted === '*' || wanted === matrix[cell] || (wanted === 'T' && matrix[cell] !== 'F'),
  );
}

/** Whether the matrix fits a pattern, in which T stands for 0, 1 or 2, and * for anything. */
export function relates(a: Shape, b: Shape, pattern: string, options?: RelateOptions): boolean {
  if (typeof pattern !== 'string' || !/^[TF012*]{9}$/i.test(pattern)) {
    const message = `A DE-9IM pattern is nine of T, F, 0, 1, 2 and *, but got ${describeValue(pattern)}.`;
    throw new ProblemError('invalid-pattern', message, { pattern: describeValue(pattern) });
  }
  return matches(relate(a, b, options), pattern.toUpperCase());
}

/** The dimension of each shape, which is the highest in which its interior meets anything; -1 if it is empty. */
function dimensionsIn(matrix: string): [number, number] {
  const highest = (cells: number[]) => Math.max(...cells.map((cell) => '012'.indexOf(matrix[cell]!)));
  return [highest([0, 1, 2]), highest([0, 3, 6])];
}

type Predicate = (a: Shape, b: Shape, options?: RelateOptions) => boolean;

/** True when any of the patterns for the shapes' dimensions fits. */
function predicate(patternsFor: (first: number, second: number) => string[]): Predicate {
  return (a, b, options) => {
    const matrix = relate(a, b, options);
    return patternsFor(...dimensionsIn(matrix)).some((pattern) => matches(matrix, pattern));
  };
}

/** The same set of points, however it is written. */
export const equals = predicate(() => ['**F**FFF*']);

/** No point in common. */
export const disjoint = predicate(() => ['FF*FF****']);

/** Some point in common. */
export const intersects: Predicate = (a, b, options) => !disjoint(a, b, options);

/** They meet, but their interiors do not. */
export const touches = predicate(() => ['FT*******', 'F**T*****', 'F***T****']);

/** No point of `b` is outside `a`, and their interiors meet: a polygon does not contain its own outline. */
export const contains = predicate(() => ['T*****FF*']);

/** `b` contains `a`. */
export const within: Predicate = (a, b, options) => contains(b, a, options);

/** They meet, and no point of `b` is outside `a`. */
export const covers = predicate(() => ['T*****FF*', '*T****FF*', '***T**FF*', '****T*FF*']);

/** `b` covers `a`. */
export const coveredBy: Predicate = (a, b, options) => covers(b, a, options);

/** The shape of lower dimension is partly inside the other and partly outside, or two lines meet in points. */
export const crosses = predicate((first, second) => {
  if (first === second) return first === 1 ? ['0********'] : [];
  return [first < second ? 'T*T******' : 'T*****T**'];
});

/** They have one dimension, share a part of that dimension, and each has a part of its own. */
export const overlaps = predicate((first, second) => (first === second ? [`${first}*T***T**`] : []));
