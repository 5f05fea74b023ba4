import { methodNamed } from '../../crs/projection.js';
import type { SpatialReference } from '../../crs/spatial-reference.js';
import { centralMeridianOf, familyOf, worldWidthOf } from '../../crs/world-width.js';
import type { Horizon } from '../projection.js';
import { boxHorizon, capHorizon } from './horizon-shapes.js';

/** Where Web Mercator's world is square. */
const MERCATOR_LATITUDE = 85.0511;

/** Degrees from the centre, beyond which a map of each family is too stretched to be of use. */
const CAP_RADII: Readonly<Record<string, number>> = {
  stere: 120,
  sterea: 120,
  laea: 150,
  aeqd: 150,
  ortho: 89.9,
  gnom: 70,
  omerc: 60,
  labrd: 60,
  krovak: 60,
  nzmg: 60,
  col_urban: 60,
};

/** Degrees past the equator, on the side away from a cone's apex. */
const CONE_LATITUDES: Readonly<Record<string, number>> = { lcc: 35, aea: 60, eqdc: 60 };

/** Some projections are series that fail far from their centre, so the horizon shrinks until they work on it. */
function widestValidHorizon(
  reference: SpatialReference,
  maxDegrees: number,
  horizonAt: (degrees: number) => Horizon,
): Horizon {
  const isValid = (degrees: number): boolean =>
    horizonAt(degrees).outline.every(
      (place, index) => index % 5 > 0 || Math.abs(place[1]) > 85 || reference.fromWgs84(place),
    );
  let degrees = maxDegrees;
  while (degrees > 1 && !(isValid(degrees) && isValid(degrees / 2))) degrees *= 0.9;
  return horizonAt(degrees);
}

/** The part of the earth that a map in this system shows. */
export function horizonOf(reference: SpatialReference): Horizon {
  const { projection, transformations } = reference;
  const [family, meridian] = [familyOf(reference), centralMeridianOf(reference)];
  if (!projection || worldWidthOf(reference)) {
    const latitude = family === 'merc' ? MERCATOR_LATITUDE : 90;
    return boxHorizon([meridian - 180, -latitude, meridian + 180, latitude], true);
  }
  const { latitudeOfOrigin, standardParallel1 = 0, standardParallel2 = 0 } = projection.parameters;
  const hemisphere = Math.sign(standardParallel1 + standardParallel2);
  const radius = CAP_RADII[family];
  if (radius) {
    const latitude = latitudeOfOrigin ?? 90 * hemisphere;
    return widestValidHorizon(reference, radius, (degrees) => capHorizon([meridian, latitude], degrees));
  }
  const { maxLongitudeOffset: reach } = methodNamed(projection.method);
  const isShifted = transformations.length > 0;
  // The series give no answer at a pole, and there a datum shift can change the longitude by any amount.
  const pole = family in CONE_LATITUDES || (reach && !isShifted) ? 90 : 89.5;
  const beyond = CONE_LATITUDES[family] ?? pole;
  const [south, north] = hemisphere < 0 ? [-pole, beyond] : [-beyond, pole];
  // The edge of the map must stay on its own side of the seam, even after a datum shift.
  const inset = isShifted ? 1 : 1e-7;
  return widestValidHorizon(reference, (reach ?? 180) - inset, (degrees) =>
    boxHorizon([meridian - degrees, south, meridian + degrees, north]),
  );
}
