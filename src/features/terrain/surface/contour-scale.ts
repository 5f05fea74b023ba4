import { contours, type Contour } from '../../../terrain/analysis/contours.js';
import type { HeightField, HeightFieldData } from './height-field.js';
import { samplerFor, type Sample } from './sampling.js';

/** How far apart contours lie on a slope of the mean steepness. */
const SPACING_PIXELS = 7;
/** A chosen interval is thinned once its lines would come closer than this, and merge into a smear. */
const CLOSEST_PIXELS = 1.5;
/** Contours are traced between heights this far apart. */
export const STEP_PIXELS = 2;

export interface ContourScale {
  readonly interval: number;
  /** Every so many lines, one is heavier and labelled. */
  readonly indexEvery: number;
}

/** The least of 1, 2, 5, 10, 20 and so on that is at least `value`. */
export function roundStep(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return Number(([1, 2, 5, 10].find((step) => step * power >= value)! * power).toPrecision(1));
}

export function contourScale(
  heightField: HeightFieldData,
  chosen: number,
  metresPerPixel: number,
): ContourScale {
  const risePerPixel = heightField.steepness * metresPerPixel;
  // However close the view, a finer interval would claim more precision than the data have.
  const finest = Math.max(0.1, (heightField.maxZ - heightField.minZ) / 400);
  const interval = chosen
    ? chosen * roundStep(Math.max(1, (CLOSEST_PIXELS * risePerPixel) / chosen, finest / 20 / chosen))
    : roundStep(Math.max(finest, SPACING_PIXELS * risePerPixel));
  return { interval, indexEvery: /^[0.]*(5|2\.?5)[0.]*$/.test(String(interval)) ? 4 : 5 };
}

/**
 * The contours in a square of `steps` by `steps` heights, whose coordinates count those steps rightwards and
 * downwards from the first. Drawing and snapping both trace them here, so they agree.
 */
export function contoursIn(
  heightField: HeightField,
  { interval, metresPerPixel }: { readonly interval: number; readonly metresPerPixel: number },
  steps: number,
  toPlane: (column: number, row: number, point: Float64Array) => void,
): Contour[] {
  const sampler = samplerFor(heightField, 1.5 * metresPerPixel);
  const heights = new Float32Array(steps * steps);
  const point = new Float64Array(2);
  const sample: Sample = { z: 0, east: 0, north: 0 };
  for (let row = 0; row < steps; row++) {
    for (let column = 0; column < steps; column++) {
      toPlane(column, row, point);
      heights[(steps - 1 - row) * steps + column] = sampler(point[0]!, point[1]!, sample) ? sample.z : NaN;
    }
  }
  const edge = steps - 0.5;
  return contours({ columns: steps, rows: steps, extent: [-0.5, -0.5, edge, edge], heights }, { interval });
}
