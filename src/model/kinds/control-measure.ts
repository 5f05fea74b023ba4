import type { KindDefinition } from '../kind-definition.js';
import { normalizeBearing } from '../measure.js';
import { mapParameters } from '../parameters.js';

/** The standard measures the rotation of its three ellipses anticlockwise. */
const ANTICLOCKWISE_CODES = /^\d{4}25\d{4}200[124]01/;

/**
 * A tactical line or area. The geometry holds its control points, and `sidc` says what is drawn from them. Some
 * codes also need the lists `parameters.distances` and `parameters.azimuths`.
 */
export const controlMeasure: KindDefinition = {
  styleFields: () => ['stroke', 'strokeWidth'],

  transformParameters: (graphic, { length, azimuth }) =>
    mapParameters(graphic, {
      distances: length,
      fullHead: length,
      azimuths: ANTICLOCKWISE_CODES.test(graphic.sidc ?? '')
        ? (degrees) => normalizeBearing(-azimuth(-degrees))
        : azimuth,
    }),
};
