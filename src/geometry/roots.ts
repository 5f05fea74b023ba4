/** Finds by bisection where `f` changes sign between `low` and `high`, to full precision. */
export function bisect(f: (t: number) => number, low: number, high: number): number {
  const risesThroughZero = f(low) < 0;
  for (let step = 0; step < 60; step += 1) {
    const middle = (low + high) / 2;
    const value = f(middle);
    if (value === 0) return middle;
    if (value < 0 === risesThroughZero) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/**
 * The real roots of a polynomial (constant term first) in an interval. A polynomial is monotonic between the
 * roots of its derivative, so each has a bracket of its own, however small the leading term.
 */
export function polynomialRoots(coefficients: readonly number[], low: number, high: number): number[] {
  if (coefficients.length < 2) return [];
  const valueAt = (t: number) => coefficients.reduceRight((sum, coefficient) => sum * t + coefficient, 0);
  const derivative = coefficients.slice(1).map((coefficient, power) => coefficient * (power + 1));
  const stops = [low, ...polynomialRoots(derivative, low, high), high];
  return stops.flatMap((stop, index) => {
    if (valueAt(stop) === 0) return [stop];
    const next = stops[index + 1];
    return next !== undefined && valueAt(stop) * valueAt(next) < 0 ? [bisect(valueAt, stop, next)] : [];
  });
}

/** Finds by ternary search the minimum of `f`, which must have only one between `low` and `high`. */
export function findMinimum(f: (t: number) => number, low: number, high: number): number {
  for (let step = 0; step < 80 && high - low > Number.EPSILON; step += 1) {
    const third = (high - low) / 3;
    if (f(low + third) < f(high - third)) high -= third;
    else low += third;
  }
  return (low + high) / 2;
}
