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
/** Residuals above this share of the scan's diagonal are more than folds and a scanner explain. */
const POOR_FIT_SHARE = 0.001;
/** Paper shrinks unevenly, but by well under this share. */
const MAX_DISTORTION = 0.03;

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

/** For each pair, how well the others agree without it, in pixels. */
function rmsWithoutEach(
  images: readonly Position[],
  targets: readonly Position[],
  conformal: boolean,
): number[] {
  return images.map((_, index) => {
    try {
      return fitOf(images.toSpliced(index, 1), targets.toSpliced(index, 1), conformal).fromRms;
    } catch {
      // The rest cannot place the scan, so they cannot contradict this pair either.
      return Infinity;
    }
  });
}

/** By how much more a placement stretches the scan in one direction than in another: 0.1 for a tenth. */
function distortionOf([a, b, , c, d]: Affine): number {
  const [turning, mirroring] = [Math.hypot(a + d, b - c), Math.hypot(a - d, b + c)];
  return (turning + mirroring) / Math.abs(turning - mirroring) - 1;
}

/** What speaks against the pairs, and the one that is to blame if that can be told. */
function doubtsAbout(
  scan: ScanSource,
  targets: readonly Position[],
  fit: ReturnType<typeof fitOf>,
  reference: SpatialReference,
): Pick<Registration, 'suspect' | 'caution'> {
  const images = scan.pairs.map(({ image }) => image);
  const conformal = scan.fit === 'conformal';
  const rms = fit.fromRms;
  const isPoor =
    rms > Math.max(2 * CLICKING_ERROR_PIXELS, POOR_FIT_SHARE * Math.hypot(scan.width, scan.height));
  // Least squares spreads one mistake over all pairs, so the wrong pair is the one without which the rest agree.
  if (images.length >= (conformal ? 4 : 5) && rms >= CLICKING_ERROR_PIXELS) {
    const without = rmsWithoutEach(images, targets, conformal);
    const pair = without.indexOf(Math.min(...without)) + 1;
    const message = `Pair ${pair} disagrees with the others. Correct it or remove it.`;
    if (without[pair - 1]! < rms / 2)
      return { suspect: pair - 1, caution: problem('scan-suspect-pair', message, { pair }) };
  } else if (images.length === 4 && isPoor) {
    // Any three of four pairs have an exact affine fit, but only the right three keep the shape of the sheet.
    const without = rmsWithoutEach(images, targets, true);
    const [least = 0, next = 0] = without.toSorted((a, b) => a - b);
    const pair = without.indexOf(least) + 1;
    const message = `The pairs disagree, most likely because of pair ${pair}. Check it, or add another.`;
    if (least < next / 2)
      return { suspect: pair - 1, caution: problem('scan-likely-pair', message, { pair }) };
  }
  if (fit.reflective)
    return {
      caution: problem('scan-mirrored', 'These pairs mirror the scan. Check whether two are swapped.'),
    };
  if (isPoor) {
    const pixels = Math.round(rms);
    const message = `The pairs are ${pixels} pixels off on average. Check their positions and the coordinate system.`;
    return { caution: problem('scan-poor-fit', message, { pixels }) };
  }
  if (conformal || images.length > MIN_PAIRS) return {};
  // Degrees of longitude are shorter than those of latitude, so in them a true sheet is stretched too.
  const distortion = reference.kind === 'projected' ? distortionOf(fit.imageToSystem) : 0;
  const percent = Math.round(100 * distortion);
  return {
    caution:
      distortion > MAX_DISTORTION
        ? problem(
            'scan-distorted',
            `These pairs distort the scan by ${percent}%. Check their positions, or add another.`,
            { percent },
          )
        : problem('scan-unchecked', 'Three pairs always fit exactly. Add more to see how good they are.'),
  };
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
  const doubts = fit && doubtsAbout(scan, targets, fit, reference);
  return { ...placement, reference, imageToSystem, residuals, rms, ...doubts };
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
