import { geodesicBetween } from '../../crs/geodesy.js';
import { spatialReference, type SpatialReference } from '../../crs/spatial-reference.js';
import { worldWidthOf, xNear } from '../../crs/world-width.js';
import { applyAffine, composeAffines, invertAffine, scaling, type Affine } from '../../geometry/affine.js';
import { fitAffine } from '../../geometry/fit-affine.js';
import { rootMeanSquare } from '../../geometry/numbers.js';
import type { Position } from '../../geometry/position.js';
import { cross, planarDistance, minus } from '../../geometry/vector.js';
import { problem, ProblemError, problemOf, type Problem } from '../../problems/problem.js';
import { placementOf, type Placement } from './placement.js';
import type { ScanSource } from './scan-source.js';

/** How far a pair's point on the placed scan lies from its position. */
export interface Residual {
  /** Measured on the ground. */
  readonly metres: number;
  /** Measured in the scan's own pixels. */
  readonly pixels: number;
}

/** Where a scan lies, and how well its pairs agree with that. */
export interface Registration extends Placement {
  readonly reference: SpatialReference;
  readonly imageToSystem: Affine;
  readonly residuals: readonly Residual[];
  readonly rms?: Residual;
  /** The index of a pair that the others contradict. */
  readonly suspect?: number;
  /** A doubt about the pairs that does not stop the scan from being placed. */
  readonly caution?: Problem;
}

/** Either where the scan lies, or why that is not known. */
export type RegistrationResult =
  | { readonly registration: Registration; readonly obstacle?: undefined }
  | { readonly registration?: undefined; readonly obstacle: Problem };

const MIN_PAIRS = 3;
/** Points clicked along a road are never exactly collinear, but they fix the direction across it no better. */
const MIN_WIDTH_TO_LENGTH = 0.01;
const CLICKING_ERROR_PIXELS = 1.5;

function isNearlyCollinear(points: readonly Position[]): boolean {
  const farthestFrom = (from: Position) =>
    points.reduce((a, b) => (planarDistance(from, b) > planarDistance(from, a) ? b : a));
  const start = farthestFrom(points[0]!);
  const end = farthestFrom(start);
  const limit = MIN_WIDTH_TO_LENGTH * planarDistance(start, end) ** 2;
  return points.every((point) => Math.abs(cross(minus(point, start), minus(end, start))) <= limit);
}

/** The pairs' positions in the system, all in one copy of its world. */
function targetsOf({ pairs }: ScanSource, reference: SpatialReference, near: number | undefined): Position[] {
  const worldWidth = worldWidthOf(reference);
  return pairs.map(({ position }, index) => {
    const point = reference.fromWgs84([position[0], position[1]]);
    if (point) return [xNear(point[0], (near ??= point[0]), worldWidth), point[1]];
    const params = { pair: index + 1, crs: reference.name };
    const message = `Pair ${params.pair} lies beyond what ${params.crs} covers. Remove it, or choose another system.`;
    throw new ProblemError('scan-pair-outside-crs', message, params);
  });
}

function fitOf(images: readonly Position[], targets: readonly Position[], conformal: boolean) {
  for (const [side, points] of [
    ['scan', images],
    ['map', targets],
  ] as const) {
    if (points.every((point) => planarDistance(point, points[0]!) === 0)) {
      const message = `The points on the ${side} are all at one place. Spread them out.`;
      throw new ProblemError('coincident-control-points', message, { side });
    }
    if (!conformal && isNearlyCollinear(points)) {
      const message = `The points on the ${side} lie on one line. Add a pair well away from it, or choose the conformal fit.`;
      throw new ProblemError('collinear-control-points', message, { side });
    }
  }
  // Rows count downwards, and a conformal fit never mirrors.
  const flipRows = scaling(1, -1);
  const fit = fitAffine(
    images.map((point) => applyAffine(flipRows, point)),
    targets,
    { conformal },
  );
  return { ...fit, imageToSystem: composeAffines(flipRows, fit.coefficients) };
}

/** Least squares spreads one mistake over all pairs, so the wrong pair is the one without which the rest agree. */
function findSuspect(
  images: readonly Position[],
  targets: readonly Position[],
  conformal: boolean,
  rms: number,
) {
  if (images.length < (conformal ? 4 : 5) || rms < CLICKING_ERROR_PIXELS) return undefined;
  const rmsWithout = images.map((_, index) => {
    try {
      return fitOf(images.toSpliced(index, 1), targets.toSpliced(index, 1), conformal).fromRms;
    } catch {
      // The rest cannot place the scan, so they cannot contradict this pair either.
      return Infinity;
    }
  });
  const least = Math.min(...rmsWithout);
  return least < rms / 2 ? rmsWithout.indexOf(least) : undefined;
}

function cautionOf(
  { pairs, fit }: ScanSource,
  isMirrored: boolean,
  suspect: number | undefined,
): Problem | undefined {
  if (suspect !== undefined) {
    const pair = suspect + 1;
    return problem('scan-suspect-pair', `Pair ${pair} disagrees with the others. Correct it or remove it.`, {
      pair,
    });
  }
  if (isMirrored)
    return problem('scan-mirrored', 'These pairs mirror the scan. Check whether two are swapped.');
  if (fit === 'conformal' || pairs.length > MIN_PAIRS) return undefined;
  return problem('scan-unchecked', 'Three pairs always fit exactly. Add more to see how good they are.');
}

function registrationIn(scan: ScanSource, reference: SpatialReference): Registration {
  const { pairs, width, height } = scan;
  const worldFile = pairs.length < MIN_PAIRS ? scan.worldFile : undefined;
  const images = pairs.map(({ image }) => image);
  const targets = targetsOf(scan, reference, worldFile?.[2]);
  const conformal = scan.fit === 'conformal';
  const fit = worldFile ? undefined : fitOf(images, targets, conformal);
  const imageToSystem = worldFile ?? fit!.imageToSystem;
  const placement = placementOf(reference, imageToSystem, scan);
  if (worldFile && !placement.toGround([width / 2, height / 2])) {
    const message = `The world file’s numbers lie beyond what ${reference.name} covers. Choose the system they are in.`;
    throw new ProblemError('scan-outside-crs', message, { crs: reference.name });
  }
  const systemToImage = invertAffine(imageToSystem);
  const residuals = pairs.map(({ image, position }, index): Residual => {
    const [fitted, target] = [placement.toGround(image), targets[index]!];
    const nominal = planarDistance(applyAffine(imageToSystem, image), target) * reference.unit.metres;
    return {
      metres: fitted ? geodesicBetween(fitted, position).metres : nominal,
      pixels: planarDistance(applyAffine(systemToImage, target), image),
    };
  });
  const rmsOf = (unit: keyof Residual): number => rootMeanSquare(residuals.map((residual) => residual[unit]));
  const rms = pairs.length > 0 ? { metres: rmsOf('metres'), pixels: rmsOf('pixels') } : undefined;
  const suspect = fit && findSuspect(images, targets, conformal, fit.fromRms);
  const caution = fit && cautionOf(scan, fit.reflective, suspect);
  return { ...placement, reference, imageToSystem, residuals, rms, suspect, caution };
}

async function register(scan: ScanSource): Promise<RegistrationResult> {
  const count = scan.pairs.length;
  if (count < MIN_PAIRS && !scan.worldFile) {
    const missing = MIN_PAIRS - count;
    const message = `Placing the scan takes at least ${MIN_PAIRS} pairs of points: ${missing} to go.`;
    return { obstacle: problem('too-few-control-points', message, { count, fewest: MIN_PAIRS }) };
  }
  if (scan.crs === undefined) {
    const message =
      'A world file does not say which coordinate system it is in. Choose it, or open its .prj file.';
    return { obstacle: problem('scan-crs-missing', message) };
  }
  try {
    return { registration: registrationIn(scan, await spatialReference(scan.crs)) };
  } catch (error) {
    return { obstacle: problemOf(error) };
  }
}

const results = new WeakMap<ScanSource, Promise<RegistrationResult>>();

/** Fits a scan to its pairs, once for each version of its record. It never rejects. */
export function registrationOf(scan: ScanSource): Promise<RegistrationResult> {
  if (!results.has(scan)) results.set(scan, register(scan));
  return results.get(scan)!;
}
