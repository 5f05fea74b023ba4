import { ProblemError } from '../problems/problem.js';
import { checkFinite, checkPosition, checkPositive, describeValue } from './checks.js';
import type { Position } from './position.js';
import type { Envelope } from './shape.js';
import {
  dot,
  planarDistance,
  unitVectorAt,
  minus,
  norm,
  plus,
  sameXY,
  times,
  type Vector,
} from './vector.js';

/** Takes x, y to a·x + b·y + c, d·x + e·y + f. */
export type Affine = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** A transform as steps, in this order: scale, shear along x, rotate, move. */
export interface AffineSteps {
  readonly xScale: number;
  /** Negative if the transform mirrors. */
  readonly yScale: number;
  /** How far x moves for each unit of y. */
  readonly shear: number;
  readonly rotationRadians: number;
  readonly translation: Vector;
  readonly reflective: boolean;
}

const ORIGIN: Position = [0, 0];

export function checkAffine(affine: Affine): void {
  if (Array.isArray(affine) && affine.length === 6 && affine.every(Number.isFinite)) return;
  const message = `An affine transform is six finite numbers, but got ${describeValue(affine)}.`;
  throw new ProblemError('invalid-affine', message, { value: describeValue(affine) });
}

/** Whether the transform collapses the plane onto a line or a point, so that it has no inverse. */
export function isSingular([a, b, , d, e]: Affine): boolean {
  return Math.abs(a * e - b * d) <= 1e-14 * (Math.abs(a * e) + Math.abs(b * d));
}

/** The determinant. Throws if the transform is invalid or has no inverse. */
export function invertibleDeterminant(affine: Affine): number {
  checkAffine(affine);
  if (isSingular(affine)) {
    throw new ProblemError('singular-affine', 'The transform flattens the plane onto a line or a point.');
  }
  const [a, b, , d, e] = affine;
  return a * e - b * d;
}

/** Transforms one position without validating it. Z, M and id are kept. */
export function applyAffine([a, b, c, d, e, f]: Affine, [x, y, ...rest]: Position): Position {
  return [a * x + b * y + c, d * x + e * y + f, ...rest];
}

/** The transform that maps the unit vectors to `xStep` and `yStep`, and `from` to `to`. */
export function affineFromBasis(xStep: Vector, yStep: Vector, from: Position, to: Position): Affine {
  [from, to].forEach(checkPosition);
  const [c, f] = minus(to, plus(times(xStep, from[0]), times(yStep, from[1])));
  // Adding zero turns -0 into 0, which is what JSON would make of it.
  return [xStep[0] + 0, yStep[0] + 0, c + 0, xStep[1] + 0, yStep[1] + 0, f + 0];
}

export function translation(dx: number, dy: number): Affine {
  return affineFromBasis([1, 0], [0, 1], ORIGIN, [dx, dy]);
}

/** Anticlockwise, with y upwards. */
export function rotation(radians: number, center: Position = ORIGIN): Affine {
  checkFinite('angle', radians);
  const [cosine, sine] = unitVectorAt(radians);
  return affineFromBasis([cosine, sine], [-sine, cosine], center, center);
}

export function scaling(xScale: number, yScale: number = xScale, center: Position = ORIGIN): Affine {
  [xScale, yScale].forEach((scale) => checkFinite('scale', scale));
  return affineFromBasis([xScale, 0], [0, yScale], center, center);
}

/** Mirrors in the line through two positions. */
export function reflection(from: Position, to: Position): Affine {
  [from, to].forEach(checkPosition);
  if (sameXY(from, to))
    throw new ProblemError('no-direction', 'A mirror line needs two different positions.');
  const [x, y] = minus(to, from);
  const [cosine, sine] = [(x * x - y * y) / (x * x + y * y), (2 * x * y) / (x * x + y * y)];
  return affineFromBasis([cosine, sine], [sine, -cosine], from, from);
}

/** One transform that does all of these, the first one first. With none, it changes nothing. */
export function composeAffines(...steps: readonly Affine[]): Affine {
  steps.forEach(checkAffine);
  return steps.reduce(
    ([a, b, c, d, e, f], next) => {
      const turned = (step: Vector): Vector => [dot([next[0], next[1]], step), dot([next[3], next[4]], step)];
      return affineFromBasis(turned([a, d]), turned([b, e]), ORIGIN, applyAffine(next, [c, f]));
    },
    translation(0, 0),
  );
}

export function invertAffine(affine: Affine): Affine {
  const determinant = invertibleDeterminant(affine);
  const [a, b, c, d, e, f] = affine;
  return affineFromBasis(
    [e / determinant, -d / determinant],
    [-b / determinant, a / determinant],
    [c, f],
    ORIGIN,
  );
}

export function decomposeAffine(affine: Affine): AffineSteps {
  const determinant = invertibleDeterminant(affine);
  const [a, b, c, d, e, f] = affine;
  const xScale = Math.hypot(a, d);
  return {
    xScale,
    yScale: determinant / xScale,
    shear: (a * b + d * e) / determinant + 0,
    rotationRadians: Math.atan2(d, a),
    translation: [c, f],
    reflective: determinant < 0,
  };
}

/**
 * Stretches one envelope onto another. With `keepAspect` it is fitted inside and centred instead; `flipY` turns it
 * upside down, as between an image and a map.
 */
export function affineFromEnvelopes(
  from: Envelope,
  to: Envelope,
  { keepAspect = false, flipY = false }: { readonly keepAspect?: boolean; readonly flipY?: boolean } = {},
): Affine {
  const measure = (envelope: Envelope) => {
    const [west, east, south, north] = [envelope?.x, envelope?.y].flat() as [number, number, number, number];
    checkPositive('width of an envelope', east - west);
    checkPositive('height of an envelope', north - south);
    return {
      width: east - west,
      height: north - south,
      center: [(west + east) / 2, (south + north) / 2] as const,
    };
  };
  const [source, target] = [measure(from), measure(to)];
  const scales = [target.width / source.width, target.height / source.height] as const;
  const [xScale, yScale] = keepAspect ? [Math.min(...scales), Math.min(...scales)] : scales;
  return affineFromBasis([xScale, 0], [0, flipY ? -yScale : yScale], source.center, target.center);
}

/** Converts a position to another spatial reference. Gives null or undefined where that is not defined. */
export type Projection = (position: Position) => Position | null | undefined;

/** The affine transform that agrees with `project` at and around `near`. */
function linearised(project: Projection, near: Position): Affine {
  const unprojectable = () => {
    const message = `The other spatial reference ends or breaks at ${describeValue(near)}, so a transform cannot be carried there.`;
    return new ProblemError('outside-projection', message, { position: describeValue(near) });
  };
  const projected = (position: Position): Position => {
    const result = project(position);
    if (result && Number.isFinite(result[0]) && Number.isFinite(result[1])) return result;
    throw unprojectable();
  };
  // In degrees, metres or feet alike, this step is far above rounding error and far below the size of the earth.
  const stepSize = 1e-5 * Math.max(norm(near), 100);
  const center = projected(near);
  const slope = (step: Vector): Vector => {
    const ahead = minus(projected(plus(near, step)), center);
    const behind = minus(center, projected(minus(near, step)));
    if (planarDistance(ahead, behind) > norm(ahead) / 2) throw unprojectable();
    return times(plus(ahead, behind), 1 / (2 * stepSize));
  };
  return affineFromBasis(slope([stepSize, 0]), slope([0, stepSize]), near, center);
}

/**
 * The same transform in another spatial reference. A move means different things in different places, so the
 * result is exact at `origin` (in the transform's present coordinates) and close around it.
 */
export function projectAffine(affine: Affine, origin: Position, project: Projection): Affine {
  checkAffine(affine);
  checkPosition(origin);
  const back = invertAffine(linearised(project, origin));
  return composeAffines(back, affine, linearised(project, applyAffine(affine, origin)));
}
