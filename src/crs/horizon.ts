import type { Extent } from '../geometry/extent.js';
import type { SpatialReference } from './spatial-reference.js';

/** Projections that run to infinity are cut off this far from their origin, in metres. */
const MAX_METRES = 1e8;
const MARGIN_METRES = 1e6;
const STEP_DEGREES = 5;

/**
 * A rounded extent that is a little larger than the system's horizon, the area in which its coordinates are defined.
 */
export function horizonExtent(reference: SpatialReference | null): Extent {
  if (!reference) return [-MAX_METRES, -MAX_METRES, MAX_METRES, MAX_METRES];
  const { projection, project, unit, angularUnit, primeMeridian } = reference;
  if (!projection) {
    const limit = 400 / angularUnit.degrees;
    return [-limit, -limit, limit, limit];
  }

  const { centralMeridian = 0, falseEasting = 0, falseNorthing = 0 } = projection.parameters;
  const xs = [falseEasting];
  const ys = [falseNorthing];
  for (let east = -180; east <= 180; east += STEP_DEGREES) {
    for (let north = -90; north <= 90; north += STEP_DEGREES) {
      const longitude = primeMeridian.degrees + centralMeridian + east;
      const point = project([longitude, north]) ?? project([longitude, north * 0.99]);
      if (!point) continue;
      xs.push(point[0] * unit.metres);
      ys.push(point[1] * unit.metres);
    }
  }
  const edge = (origin: number, values: number[], side: -1 | 1): number => {
    const reach = Math.min(MAX_METRES, Math.max(...values.map((value) => side * (value - origin))));
    return Math.round((origin + side * (reach + MARGIN_METRES)) / unit.metres / 100) * 100;
  };
  return [
    edge(falseEasting, xs, -1),
    edge(falseNorthing, ys, -1),
    edge(falseEasting, xs, 1),
    edge(falseNorthing, ys, 1),
  ];
}
