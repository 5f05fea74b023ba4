import { checkPosition } from './checks.js';
import type { Curve } from './curve.js';
import { pointBetween } from './lines.js';
import type { CubicBezier } from './shape.js';
import { polynomialRoots } from './roots.js';
import { dot, minus, norm, plus, times, type Vector } from './vector.js';

export function bezierCurve({ from, controls, to }: CubicBezier): Curve {
  checkPosition(controls?.[0]);
  checkPosition(controls[1]);
  // Working from the legs of the control polygon keeps precision far from the origin.
  const legs = [minus(controls[0], from), minus(controls[1], controls[0]), minus(to, controls[1])] as const;
  const turns = [minus(legs[1], legs[0]), minus(legs[2], legs[1])] as const;
  // The curve is from + linear·t + square·t² + cube·t³.
  const [linear, square, cube] = [times(legs[0], 3), times(turns[0], 3), minus(turns[1], turns[0])];

  const at = (t: number): Vector =>
    t === 1 ? [to[0], to[1]] : plus(from, times(plus(linear, times(plus(square, times(cube, t)), t)), t));
  const velocity = (t: number): Vector =>
    times(pointBetween(pointBetween(legs[0], legs[1], t), pointBetween(legs[1], legs[2], t), t), 3);

  return {
    at,
    velocity,
    acceleration: (t) => times(pointBetween(turns[0], turns[1], t), 6),
    maxAcceleration: 6 * Math.max(norm(turns[0]), norm(turns[1])),
    hasConstantSpeed: false,
    extremes: () =>
      ([0, 1] as const).flatMap((axis) =>
        polynomialRoots([linear[axis], 2 * square[axis], 3 * cube[axis]], 0, 1),
      ),
    perpendicularFeet(position) {
      const offset = minus(from, position);
      // (curve − position) · velocity, multiplied out.
      const quintic = [
        dot(offset, linear),
        2 * dot(offset, square) + dot(linear, linear),
        3 * (dot(offset, cube) + dot(linear, square)),
        4 * dot(linear, cube) + 2 * dot(square, square),
        5 * dot(square, cube),
        3 * dot(cube, cube),
      ];
      return polynomialRoots(quintic, 0, 1);
    },
    piece: (start, end, pieceFrom, pieceTo) => ({
      type: 'CubicBezier',
      from: pieceFrom,
      controls: [
        plus(pieceFrom, times(velocity(start), (end - start) / 3)),
        plus(pieceTo, times(velocity(end), (start - end) / 3)),
      ],
      to: pieceTo,
    }),
  };
}
