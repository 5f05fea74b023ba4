import { ProblemError } from '../problems/problem.js';
import { checkFinite, checkNotNegative, checkPosition } from './checks.js';
import type { Position } from './position.js';
import { dot, unitVectorAt, minus, plus, sameXY, times, unit } from './vector.js';

/** The index of each ordinate in a position. */
export const ORDINATE_INDEX = { x: 0, y: 1, z: 2, m: 3, id: 4 } as const;

/** One ordinate of a position, or NaN if it has none. JSON turns NaN into null, so null counts as missing too. */
export function ordinateOf(position: Position, name: keyof typeof ORDINATE_INDEX): number {
  return position[ORDINATE_INDEX[name]] ?? NaN;
}

/** `position` with the x and y of `place`. Its Z, M and id are kept. */
export function withXY(position: Position, place: Position): Position {
  return [place[0], place[1], ...position.slice(2)];
}

/** The x and y of `place` with a Z and an M. Trailing values that are NaN are left out. */
export function withZM(place: Position, z: number, m: number): Position {
  const [x, y] = place;
  if (!Number.isNaN(m)) return [x, y, z, m];
  return Number.isNaN(z) ? [x, y] : [x, y, z];
}

/** The x and y of `place`, with Z and M interpolated between two positions. The result has no id. */
export function withInterpolatedZM(
  place: Position,
  from: Position,
  to: Position,
  fraction: number,
): Position {
  const between = (name: 'z' | 'm') =>
    ordinateOf(from, name) + (ordinateOf(to, name) - ordinateOf(from, name)) * fraction;
  return withZM(place, between('z'), between('m'));
}

/**
 * The nearest position on the line that runs through `anchor` at an angle. With `allowOpposite: false`,
 * the line is a ray that starts at the anchor.
 */
export function constrainAngle(
  position: Position,
  anchor: Position,
  radians: number,
  { allowOpposite = true }: { readonly allowOpposite?: boolean } = {},
): Position {
  [position, anchor].forEach(checkPosition);
  checkFinite('angle', radians);
  const direction = unitVectorAt(radians);
  const reach = dot(minus(position, anchor), direction);
  return withXY(position, plus(anchor, times(direction, allowOpposite ? reach : Math.max(reach, 0))));
}

/** The nearest position on the circle around `anchor`. */
export function constrainDistance(position: Position, anchor: Position, radius: number): Position {
  [position, anchor].forEach(checkPosition);
  checkNotNegative('radius', radius);
  if (radius === 0) return withXY(position, anchor);
  if (sameXY(position, anchor)) {
    throw new ProblemError(
      'no-direction',
      'The position is on the anchor, so it has no direction to move in.',
    );
  }
  return withXY(position, plus(anchor, times(unit(minus(position, anchor)), radius)));
}

const COMPARISON_ORDER = ['x', 'y', 'm', 'z', 'id'] as const;

/**
 * Orders by x, y, M, Z and id, for `sort`. A missing value comes first. With a `resolution`, x and y are
 * rounded to that grid.
 */
export function comparePositions(
  a: Position,
  b: Position,
  { resolution = 0 }: { readonly resolution?: number } = {},
): -1 | 0 | 1 {
  [a, b].forEach(checkPosition);
  checkNotNegative('resolution', resolution);
  const rank = (position: Position, name: keyof typeof ORDINATE_INDEX): number => {
    const value = ordinateOf(position, name);
    if (Number.isNaN(value)) return -Infinity;
    return resolution > 0 && (name === 'x' || name === 'y') ? Math.round(value / resolution) : value;
  };
  const deciding = COMPARISON_ORDER.find((name) => rank(a, name) !== rank(b, name));
  if (!deciding) return 0;
  return rank(a, deciding) < rank(b, deciding) ? -1 : 1;
}
