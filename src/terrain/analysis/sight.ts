import type { Position } from '../../geometry/position.js';
import { ProblemError } from '../../problems/problem.js';
import { checkFinite } from '../checks.js';
import type { Point3D } from '../tin/elements.js';
import { elevationAt, type Surface } from './grid.js';
import { profile, type Profile } from './profile.js';

/** Horizontal coordinates and heights must both be in metres. */
export interface SightOptions {
  /** The eye's height above the ground, 2 by default. */
  readonly observerHeight?: number;
  /** The target's height above the ground, 0 by default. */
  readonly targetHeight?: number;
  /** False for a flat earth, without refraction. */
  readonly curvature?: boolean;
  /** The share of the earth's curvature that a ray follows: 0.13, the default, for light, and 0.25 for radio. */
  readonly refraction?: number;
}

export interface LineOfSight extends Profile {
  readonly isVisible: boolean;
  /** The first crest that rises above the ray to the target. */
  readonly obstruction: Point3D | undefined;
  /** For each sample, 1 if a target there is hidden, 2 if it is seen, and 0 for no data. */
  readonly visibility: Uint8Array;
}

export const HIDDEN = 1;
export const VISIBLE = 2;

const EARTH_RADIUS = 6_371_008.8;

/** A ray that only grazes the ground, to within rounding, is not blocked. */
export const GRAZING_SLOPE = 1e-9;

export function resolveSight({
  observerHeight = 2,
  targetHeight = 0,
  curvature = true,
  refraction = 0.13,
}: SightOptions) {
  checkFinite({ observerHeight, targetHeight, refraction });
  /** The earth's curvature lowers the ground by this factor times the square of its distance. */
  const sinking = curvature ? (1 - refraction) / (2 * EARTH_RADIUS) : 0;
  return { observerHeight, targetHeight, sinking };
}

export function requiredElevationAt(surface: Surface, [x, y]: Position, role: 'observer' | 'target'): number {
  const z = elevationAt(surface, x, y);
  if (Number.isNaN(z))
    throw new ProblemError(
      `terrain-${role}-outside`,
      `There is no height at the ${role}'s position, ${x}, ${y}.`,
      { x, y },
    );
  return z;
}

/**
 * The fraction of the way from the previous sample to this one at which the ground appears highest. On a curved
 * earth that can lie between them even on an even slope, where a ray from the eye is tangent to it.
 */
function crestFraction({ distances, xyz }: Profile, sample: number, eye: number, sinking: number): number {
  const [near, far] = [distances[sample - 1]!, distances[sample]!];
  const gradient = (xyz[3 * sample + 2]! - xyz[3 * sample - 1]!) / (far - near);
  const clearance = eye - (xyz[3 * sample - 1]! - gradient * near);
  const tangent = Math.sqrt(clearance / sinking);
  return tangent > near && tangent < far ? (tangent - near) / (far - near) : 1;
}

/** Whether an observer sees a target, and which of the ground between them. Gaps in the data hide nothing. */
export function lineOfSight(
  surface: Surface,
  observer: Position,
  target: Position,
  options: SightOptions = {},
): LineOfSight {
  requiredElevationAt(surface, observer, 'observer');
  requiredElevationAt(surface, target, 'target');
  return sightAlong(profile(surface, [observer, target]), options);
}

/** `lineOfSight` for a profile that has been sampled already. It must have heights at both ends. */
export function sightAlong(ground: Profile, options: SightOptions): LineOfSight {
  const { observerHeight, targetHeight, sinking } = resolveSight(options);
  const { distances, xyz } = ground;
  const eye = xyz[2]! + observerHeight;
  const targetZ = xyz.at(-1)! + targetHeight;
  const slopeTo = (z: number, distance: number) => (z - eye) / distance - sinking * distance;
  const ray = slopeTo(targetZ, distances.at(-1)!);

  const visibility = new Uint8Array(distances.length);
  visibility[0] = VISIBLE;
  let obstruction: Point3D | undefined;
  for (let sample = 1, horizon = -Infinity; sample < distances.length; sample++) {
    const z = xyz[3 * sample + 2]!;
    if (Number.isNaN(z)) continue;
    const fraction = crestFraction(ground, sample, eye, sinking);
    const atCrest = (values: Float64Array, index: number, stride: number) =>
      fraction === 1 ? values[index]! : values[index - stride]! * (1 - fraction) + values[index]! * fraction;
    const crest = [
      atCrest(xyz, 3 * sample, 3),
      atCrest(xyz, 3 * sample + 1, 3),
      atCrest(xyz, 3 * sample + 2, 3),
    ] as const;
    horizon = Math.max(horizon, slopeTo(crest[2], atCrest(distances, sample, 1)) - GRAZING_SLOPE);
    visibility[sample] = slopeTo(z + targetHeight, distances[sample]!) >= horizon ? VISIBLE : HIDDEN;
    if (ray < horizon) obstruction ??= crest;
  }
  return { distances, xyz, isVisible: obstruction === undefined, obstruction, visibility };
}
