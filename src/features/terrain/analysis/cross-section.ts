import { geodesicBetween } from '../../../crs/geodesy.js';
import { clamp, RADIANS } from '../../../geometry/numbers.js';
import type { Position } from '../../../geometry/position.js';
import type { Path } from '../../../model/geometry.js';
import type { Profile } from '../../../terrain/analysis/profile.js';
import {
  resolveSight,
  sightAlong,
  type LineOfSight,
  type SightOptions,
} from '../../../terrain/analysis/sight.js';
import type { TerrainSurface } from '../surface/terrain-surface.js';

export interface Sight extends Pick<LineOfSight, 'isVisible' | 'visibility'> {
  /** The distance from the observer to the first crest in the way. */
  readonly blockedAt: number | undefined;
  /** The height of the ray at a distance. It sags, since the chart shows the round earth flat. */
  rayAt(distance: number): number;
}

/** The first and last sample of each run of equal values. A run ends at the sample where the next one starts. */
export function runsOf(values: Uint8Array): { value: number; first: number; last: number }[] {
  const runs: ReturnType<typeof runsOf> = [];
  for (let sample = 1; sample < values.length; sample++) {
    const run = runs.at(-1);
    if (run && run.value === values[sample]) run.last = sample;
    else runs.push({ value: values[sample]!, first: sample - 1, last: sample });
  }
  return runs;
}

/** The heights under a line. Distances are metres on the ellipsoid. */
export class CrossSection {
  readonly length: number;
  readonly lowest: number;
  readonly highest: number;
  readonly climb: number;
  readonly descent: number;

  private constructor(
    readonly surface: TerrainSurface,
    readonly profile: Profile,
  ) {
    this.length = profile.distances.at(-1)!;
    let [lowest, highest, climb, descent] = [Infinity, -Infinity, 0, 0];
    profile.distances.forEach((_, sample) => {
      const z = this.heightOf(sample);
      const rise = z - this.heightOf(sample - 1);
      if (z < lowest) lowest = z;
      if (z > highest) highest = z;
      if (rise > 0) climb += rise;
      if (rise < 0) descent -= rise;
    });
    [this.lowest, this.highest, this.climb, this.descent] = [lowest, highest, climb, descent];
  }

  /** Undefined if the line has no length, or misses the ground. */
  static along(surface: TerrainSurface, path: Path): CrossSection | undefined {
    const line = surface.pathOnPlane(path);
    if (line.length < 2) return undefined;
    const { distances, xyz } = surface.heightField.profile(line);
    const metres = path
      .slice(1)
      .reduce((sum, to, index) => sum + geodesicBetween(path[index]!, to).metres, 0);
    const scale = metres / distances.at(-1)!;
    const section = new CrossSection(surface, {
      distances: distances.map((distance) => distance * scale),
      xyz,
    });
    return section.length > 0 && Number.isFinite(section.lowest) ? section : undefined;
  }

  heightOf(sample: number): number {
    return this.profile.xyz[3 * sample + 2] ?? NaN;
  }

  positionOf(sample: number): Position {
    const { xyz } = this.profile;
    return this.surface.toPosition([xyz[3 * sample]!, xyz[3 * sample + 1]!])!;
  }

  /** The place, height and slope in degrees at a distance along the line. */
  at(distance: number): { position: Position; height: number; slope: number } {
    const { distances, xyz } = this.profile;
    const far = Math.max(
      1,
      distances.findIndex((own) => own >= Math.min(distance, this.length)),
    );
    const run = distances[far]! - distances[far - 1]!;
    const share = (distance - distances[far - 1]!) / run;
    const [x, y, height] = [0, 1, 2].map(
      (axis) => xyz[3 * far - 3 + axis]! * (1 - share) + xyz[3 * far + axis]! * share,
    );
    const slope = Math.atan2(this.heightOf(far) - this.heightOf(far - 1), run) / RADIANS;
    return { position: this.surface.toPosition([x!, y!])!, height: height!, slope };
  }

  /** How far along the line its nearest point is, if that is within so many metres. */
  distanceNear(position: Position, within: number): number | undefined {
    const [x = NaN, y = NaN] = this.surface.toPlane(position) ?? [];
    const { distances, xyz } = this.profile;
    let [least, found]: [number, number | undefined] = [within, undefined];
    for (let far = 1; far < distances.length; far++) {
      const [east, north] = [x - xyz[3 * far - 3]!, y - xyz[3 * far - 2]!];
      const [dx, dy] = [xyz[3 * far]! - xyz[3 * far - 3]!, xyz[3 * far + 1]! - xyz[3 * far - 2]!];
      const share = clamp((east * dx + north * dy) / (dx * dx + dy * dy), 0, 1);
      const gap = Math.hypot(east - share * dx, north - share * dy);
      if (gap <= least) [least, found] = [gap, distances[far - 1]! * (1 - share) + distances[far]! * share];
    }
    return found;
  }

  /** The line of sight from the start of a straight line to its end. Undefined unless there is ground under both. */
  sight(options: SightOptions): Sight | undefined {
    const { profile, length } = this;
    const { observerHeight, targetHeight, sinking } = resolveSight(options);
    const [eye, target] = [this.heightOf(0) + observerHeight, profile.xyz.at(-1)! + targetHeight];
    if (Number.isNaN(eye + target)) return undefined;
    const { isVisible, visibility, obstruction } = sightAlong(profile, options);
    const blocked = obstruction && this.surface.toPosition([obstruction[0], obstruction[1]]);
    return {
      isVisible,
      visibility,
      blockedAt: blocked && this.distanceNear(blocked, Infinity),
      rayAt: (distance) =>
        eye + ((target - eye) * distance) / length - sinking * distance * (length - distance),
    };
  }
}
