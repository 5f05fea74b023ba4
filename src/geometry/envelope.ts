import { ProblemError } from '../problems/problem.js';
import { checkFinite, checkNotNegative, checkPosition, describeValue } from './checks.js';
import { curveOf } from './curve.js';
import { AXES, checkEnvelope, type Part, partsOf } from './parts.js';
import { ordinateOf, withZM } from './points.js';
import type { Position } from './position.js';
import type { Envelope, Interval, Shape } from './shape.js';

type Axis = (typeof AXES)[number];

/** An amount for each axis that is to change. */
export type AxisAmounts = { readonly [Name in Axis]?: number };

/** Null if x or y is missing, or if any range has its minimum above its maximum. */
function envelopeFrom(rangeOn: (axis: Axis) => Interval | undefined): Envelope | null {
  const [x, y, z, m] = AXES.map(rangeOn);
  if (!x || !y || [x, y, z, m].some((range) => range && range[0] > range[1])) return null;
  return { type: 'Envelope', x, y, ...(z && { z }), ...(m && { m }) };
}

function rangeOf(positions: readonly Position[], axis: Axis): Interval | undefined {
  let [min, max] = [Infinity, -Infinity];
  for (const position of positions) {
    const value = ordinateOf(position, axis);
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return min <= max ? [min, max] : undefined;
}

function extremePointsOf({ vertices, curved }: Part): readonly Position[] {
  if (!curved) return vertices;
  const curve = curveOf(curved);
  return [...vertices, ...curve.extremes().map((t) => curve.at(t))];
}

export function envelopeAround(positions: readonly Position[]): Envelope | null {
  return envelopeFrom((axis) => rangeOf(positions, axis));
}

/** The smallest envelope that holds the shape, curves included. Null for an empty geometry. */
export function envelopeOf(shape: Shape): Envelope | null {
  const parts = partsOf(shape);
  return shape.type === 'Envelope' ? shape : envelopeAround(parts.flatMap(extremePointsOf));
}

function combine(a: Envelope, b: Envelope, ranges: (a: Interval, b: Interval) => Interval): Envelope | null {
  [a, b].forEach(checkEnvelope);
  return envelopeFrom((axis) => (a[axis] && b[axis] ? ranges(a[axis], b[axis]) : (a[axis] ?? b[axis])));
}

/** The smallest envelope that holds both. A Z or M range that only one has is kept. */
export function unionEnvelopes(a: Envelope, b: Envelope): Envelope {
  return combine(a, b, (one, other) => [Math.min(one[0], other[0]), Math.max(one[1], other[1])])!;
}

/** The intersection, or null if they are apart on any axis that both have. */
export function intersectEnvelopes(a: Envelope, b: Envelope): Envelope | null {
  return combine(a, b, (one, other) => [Math.max(one[0], other[0]), Math.min(one[1], other[1])]);
}

function adjust(
  envelope: Envelope,
  amounts: AxisAmounts,
  change: (range: Interval, amount: number) => Interval,
): Envelope | null {
  checkEnvelope(envelope);
  if (typeof amounts !== 'object' || amounts === null || Array.isArray(amounts)) {
    const message = `Give the amounts by axis, such as { x: 1, y: 2 }, not as ${describeValue(amounts)}.`;
    throw new ProblemError('invalid-amounts', message, { value: describeValue(amounts) });
  }
  return envelopeFrom((axis) => {
    const [range, amount] = [envelope[axis], amounts[axis]];
    if (amount === undefined) return range;
    checkFinite(`amount for ${axis}`, amount);
    return range && change(range, amount);
  });
}

/**
 * Moves both sides outwards by the amount, or with `asRatio` multiplies the size by it, about the centre.
 * Null if the envelope shrinks to less than nothing.
 */
export function expandEnvelope(
  envelope: Envelope,
  amounts: AxisAmounts,
  { asRatio = false }: { readonly asRatio?: boolean } = {},
): Envelope | null {
  return adjust(envelope, amounts, ([min, max], amount) => {
    if (!asRatio) return [min - amount, max + amount];
    checkNotNegative('ratio', amount);
    const [middle, half] = [(min + max) / 2, ((max - min) * amount) / 2];
    return [middle - half, middle + half];
  });
}

export function offsetEnvelope(envelope: Envelope, amounts: AxisAmounts): Envelope {
  return adjust(envelope, amounts, ([min, max], amount) => [min + amount, max + amount])!;
}

/** The middle of every range that the envelope has. */
export function envelopeCenter(envelope: Envelope): Position {
  checkEnvelope(envelope);
  const middle = (range?: Interval) => (range ? (range[0] + range[1]) / 2 : NaN);
  return withZM([middle(envelope.x), middle(envelope.y)], middle(envelope.z), middle(envelope.m));
}

/** The envelope moved so that its centre is `position`, in Z and M too where both have them. */
export function centerEnvelopeAt(envelope: Envelope, position: Position): Envelope {
  checkPosition(position);
  const center = envelopeCenter(envelope);
  const [x, y, z, m] = AXES.map((axis) => ordinateOf(position, axis) - ordinateOf(center, axis) || 0);
  return offsetEnvelope(envelope, { x, y, z, m });
}
