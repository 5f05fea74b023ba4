import type { Graphic } from '../graphic.js';
import type { KindDefinition } from '../kind-definition.js';
import { normalizeBearing } from '../measure.js';
import { mapParameters } from '../parameters.js';

/** The standard measures the rotation of its three ellipses anticlockwise. */
const ANTICLOCKWISE_CODES = /^\d{4}25\d{4}200[124]01/;

/** Those, and the two rectangles that are stored by their centre. */
const TURNED_CODES = /^(\d{4}25\d{4}(200[124]01|200600|240802)|G.F.ATR)/;

/** A file may leave out an azimuth of zero, which must turn like any other. */
const withAzimuths = ({ sidc = '', geometry, parameters }: Graphic): Pick<Graphic, 'parameters'> => ({
  parameters:
    geometry?.type === 'Point' && TURNED_CODES.test(sidc) ? { azimuths: [0], ...parameters } : parameters,
});

/**
 * A tactical line or area. The geometry holds its control points, and `sidc` says what is drawn from them. Some
 * codes also need the lists `parameters.distances` and `parameters.azimuths`.
 */
export const controlMeasure: KindDefinition = {
  styleFields: () => ['stroke', 'strokeWidth'],

  transformParameters: (graphic, { length, azimuth }) =>
    mapParameters(withAzimuths(graphic), {
      distances: length,
      fullHead: length,
      azimuths: ANTICLOCKWISE_CODES.test(graphic.sidc ?? '')
        ? (degrees) => normalizeBearing(-azimuth(-degrees))
        : azimuth,
    }),
};
