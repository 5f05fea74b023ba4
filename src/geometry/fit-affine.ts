import { ProblemError } from '../problems/problem.js';
import { type Affine, affineFromBasis, applyAffine, invertAffine } from './affine.js';
import { checkPosition } from './checks.js';
import { sumBy } from './lists.js';
import { rootMeanSquare } from './numbers.js';
import type { Position } from './position.js';
import {
  cross,
  dot,
  unitVectorAt,
  leftNormal,
  minus,
  norm,
  plus,
  roundingErrorNear,
  times,
  type Vector,
} from './vector.js';

export interface AffineFit {
  readonly coefficients: Affine;
  readonly inverse: Affine;
  /** Whether the transform mirrors, as it does between an image's rows and a map's northings. */
  readonly reflective: boolean;
  /** For each pair, the transformed `from` minus the `to`. */
  readonly residuals: readonly Vector[];
  /** The length of each residual, in the units of `to`. */
  readonly toErrors: readonly number[];
  /** The same errors taken back through the inverse, in the units of `from`. */
  readonly fromErrors: readonly number[];
  /** The root of the mean of the squared errors. */
  readonly toRms: number;
  readonly fromRms: number;
}

/** Points measured from their mean, so that map coordinates in the millions cost no precision. */
interface CenteredPoints {
  readonly mean: Vector;
  readonly offsets: readonly Vector[];
  /** The direction in which the points spread most. */
  readonly longAxis: Vector;
}

const MIN_PAIRS = 3;

function centerPoints(
  positions: readonly Position[],
  side: 'from' | 'to',
  mayBeCollinear: boolean,
): CenteredPoints {
  positions.forEach(checkPosition);
  const first = positions[0]!;
  const shift = times(positions.map((position) => minus(position, first)).reduce(plus), 1 / positions.length);
  const offsets = positions.map((position) => minus(minus(position, first), shift));
  const longAxis = unitVectorAt(
    Math.atan2(
      sumBy(offsets, ([x, y]) => 2 * x * y),
      sumBy(offsets, ([x, y]) => x * x - y * y),
    ) / 2,
  );
  const spreadAlong = (axis: Vector) => rootMeanSquare(offsets.map((offset) => dot(offset, axis)));
  const noise = roundingErrorNear(first) + 1e-10 * spreadAlong(longAxis);
  if (spreadAlong(longAxis) <= noise) {
    const message = `The "${side}" control points are all at one place. Spread them out.`;
    throw new ProblemError('coincident-control-points', message, { side });
  }
  if (!mayBeCollinear && spreadAlong(leftNormal(longAxis)) <= noise) {
    const message = `The "${side}" control points lie on one line. Add one well away from it.`;
    throw new ProblemError('collinear-control-points', message, { side });
  }
  return { mean: plus(first, shift), offsets, longAxis };
}

function conformalBasis(from: CenteredPoints, to: CenteredPoints): [Vector, Vector] {
  const turns = from.offsets.map((offset, index): Vector => [
    dot(offset, to.offsets[index]!),
    cross(offset, to.offsets[index]!),
  ]);
  const xStep = times(turns.reduce(plus), 1 / sumBy(from.offsets, (offset) => dot(offset, offset)));
  return [xStep, leftNormal(xStep)];
}

/**
 * Solves along the points' principal axes, where the unknowns are independent, so that nearly collinear points still
 * fit well.
 */
function affineBasis(from: CenteredPoints, to: CenteredPoints): [Vector, Vector] {
  const responseAlong = (axis: Vector): Vector => {
    const reaches = from.offsets.map((offset) => dot(offset, axis));
    const weighted = to.offsets.map((offset, index) => times(offset, reaches[index]!));
    return times(weighted.reduce(plus), 1 / sumBy(reaches, (reach) => reach * reach));
  };
  const [along, across] = [responseAlong(from.longAxis), responseAlong(leftNormal(from.longAxis))];
  const [cosine, sine] = from.longAxis;
  return [minus(times(along, cosine), times(across, sine)), plus(times(along, sine), times(across, cosine))];
}

/**
 * The least-squares transform from three or more pairs of control points. A `conformal` fit only moves, turns
 * and scales evenly. It never mirrors, so negate an image's rows before fitting them to a map.
 */
export function fitAffine(
  from: readonly Position[],
  to: readonly Position[],
  { conformal = false }: { readonly conformal?: boolean } = {},
): AffineFit {
  if (![from, to].every(Array.isArray)) {
    throw new ProblemError('invalid-control-points', 'Give the control points as two lists of positions.');
  }
  if (from.length !== to.length) {
    const message = `Control points come in pairs, but there are ${from.length} "from" and ${to.length} "to".`;
    throw new ProblemError('unpaired-control-points', message, { from: from.length, to: to.length });
  }
  if (from.length < MIN_PAIRS) {
    const message = `Too few control points: a fit needs at least ${MIN_PAIRS} pairs, but got ${from.length}.`;
    throw new ProblemError('too-few-control-points', message, { count: from.length, fewest: MIN_PAIRS });
  }
  const [source, target] = [centerPoints(from, 'from', conformal), centerPoints(to, 'to', conformal)];
  const [xStep, yStep] = (conformal ? conformalBasis : affineBasis)(source, target);
  const linear = affineFromBasis(xStep, yStep, [0, 0], [0, 0]);
  const fitted = source.offsets.map((offset) => applyAffine(linear, offset));
  if (
    rootMeanSquare(fitted.map(norm)) <= 1e-10 * rootMeanSquare(target.offsets.map(norm)) ||
    Math.abs(cross(xStep, yStep)) <= 1e-13 * norm(xStep) * norm(yStep)
  ) {
    const message = 'The control points contradict each other. Check for swapped pairs or a mirrored source.';
    throw new ProblemError('contradictory-control-points', message);
  }

  const coefficients = affineFromBasis(xStep, yStep, source.mean, target.mean);
  const residuals = fitted.map((place, index) => minus(place, target.offsets[index]!));
  const back = invertAffine(linear);
  const toErrors = residuals.map(norm);
  const fromErrors = residuals.map((residual) => norm(applyAffine(back, residual)));
  return {
    coefficients,
    inverse: invertAffine(coefficients),
    reflective: cross(xStep, yStep) < 0,
    residuals,
    toErrors,
    fromErrors,
    toRms: rootMeanSquare(toErrors),
    fromRms: rootMeanSquare(fromErrors),
  };
}
