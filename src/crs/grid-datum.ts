// UTM and MGRS as older maps have them: on the ellipsoid of their own datum.
import type { GridDatum } from './parse-grid-reference.js';
import { spheroidTerms } from './projector.js';
import type { SpatialReference } from './spatial-reference.js';
import { fromGrid, gridPlanes } from './utm.js';

/** The semi-major axes of Clarke 1866, Clarke 1880, Bessel 1841 and Bessel (Namibia), in whole metres. */
const AXES_WITH_OLD_LETTERS = [6378206, 6378249, 6377397, 6377484];

/** Undefined for a system with a grid of its own, since choosing that says nothing about UTM. */
export function gridDatumOf({
  datum,
  projection,
  project,
  toWgs84,
}: SpatialReference): GridDatum | undefined {
  if (projection && projection.parameters.scaleFactor !== 0.9996) return undefined;
  const planes = gridPlanes(spheroidTerms(datum.spheroid));
  return {
    hasOldLetters: AXES_WITH_OLD_LETTERS.includes(Math.round(datum.spheroid.semiMajorAxis)),
    toWgs84(point) {
      const own = project(fromGrid(point, planes));
      return own && toWgs84(own);
    },
  };
}
