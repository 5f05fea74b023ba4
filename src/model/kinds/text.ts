import { clamp } from '../../geometry/numbers.js';
import type { KindDefinition } from '../kind-definition.js';
import { normalizeBearing, roundToMillionth } from '../measure.js';
import { anyText, optional } from '../rules.js';
import { DEFAULT_TEXT_SIZE, TEXT_FIELDS } from '../style.js';

const LEAST_SIZE = 4;
const MOST_SIZE = 400;

/** Shows `parameters.text`. The geometry is a Point at its centre, or a LineString that it follows. */
export const text: KindDefinition = {
  parameterRules: { text: optional(anyText) },
  styleFields: (geometry) => (geometry?.type === 'Point' ? [...TEXT_FIELDS, 'rotation'] : TEXT_FIELDS),
  hasText: true,
  isSizedInPixels: true,

  // The line that it follows is not drawn.
  snapGeometry: ({ geometry }) =>
    geometry?.type === 'LineString' ? { type: 'MultiPoint', coordinates: geometry.coordinates } : undefined,

  factorLimits: ({ style: { textSize = DEFAULT_TEXT_SIZE } = {} }, isAlone) =>
    isAlone ? [LEAST_SIZE / textSize, MOST_SIZE / textSize] : undefined,

  transformStyle({ style, geometry }, { degrees, factor, isAlone }) {
    const rotation = normalizeBearing((style?.rotation ?? 0) + degrees) || null;
    const textSize = clamp(
      roundToMillionth((style?.textSize ?? DEFAULT_TEXT_SIZE) * factor),
      LEAST_SIZE,
      MOST_SIZE,
    );
    return { ...(geometry?.type === 'Point' && { rotation }), ...(isAlone && factor !== 1 && { textSize }) };
  },
};
