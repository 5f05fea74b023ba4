import { geodesicBetween } from '../crs/geodesy.js';
import { positionsOf } from '../model/geometry.js';
import type { Graphic } from '../model/graphic.js';
import { normalizeBearing } from '../model/measure.js';
import type { LabelField } from '../symbols/label-fields.js';
import { BOUNDARY, measureKindOf } from './kinds.js';

const compassSides = ['north', 'east', 'south', 'west'] as const;

/** Left and right are as seen from the first point, in the direction of drawing. */
export type BoundarySide = (typeof compassSides)[number] | 'left' | 'right';

/**
 * The side of a boundary on which a field is written, if it is one of its two names. Nobody remembers which way a
 * line was drawn, so for a single one that is on the map this is a point of the compass.
 */
export function boundarySideOf(
  field: LabelField,
  sidc: string,
  boundaries: readonly Partial<Graphic>[],
): BoundarySide | undefined {
  const isLeft = field === 'uniqueDesignation';
  if (measureKindOf(sidc)?.entity !== BOUNDARY || !(isLeft || field === 'uniqueDesignation1'))
    return undefined;
  const path = boundaries.length === 1 ? positionsOf(boundaries[0]?.geometry ?? null) : [];
  const course = path.length > 1 ? geodesicBetween(path[0]!, path.at(-1)!) : undefined;
  if (!course?.metres) return isLeft ? 'left' : 'right';
  return compassSides[Math.round(normalizeBearing(course.azimuth + (isLeft ? -90 : 90)) / 90) % 4];
}
